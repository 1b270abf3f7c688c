//! Field density tests. A place can be tested twice in a day, so a test is known by its values too.

use std::collections::{BTreeMap, BTreeSet};

use super::cell::{Cell, Key};
use super::merge::Merge;
use crate::framework::Value;

pub fn take(merge: &mut Merge, incoming: &[Value]) {
    let (table, places) = (merge.table, merge.places());
    let identity = |row: &Value| {
        let values: Vec<_> = Cell::all(table, row).map(|cell| (cell.field.key, cell.written())).collect();
        (Key::of(table, row), values)
    };
    let mut held: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (at, row) in merge.rows.iter().enumerate() {
        held.entry(identity(row)).or_default().push(at);
    }
    let (mut spoken_for, mut rest) = (BTreeSet::new(), Vec::new());
    for row in incoming {
        match held.get_mut(&identity(row)).and_then(Vec::pop) {
            Some(at) => spoken_for.extend([at]),
            None => rest.push(row),
        }
    }
    merge.repeated = spoken_for.len();
    // A day's file that comes again may have been corrected. A file that repeats none of that day has retests.
    let repeated_days: BTreeSet<_> = spoken_for.iter().map(|&at| Key::of(table, &merge.rows[at]).moment).collect();
    for row in rest {
        let key = Key::of(table, row);
        let is_known = key.moment.is_some() && !row.text_at("name").is_empty();
        let alike = places.get(&key).filter(|_| is_known).map_or(&[][..], Vec::as_slice);
        match alike.iter().copied().find(|at| !spoken_for.contains(at)) {
            Some(twin) if repeated_days.contains(&key.moment) => {
                spoken_for.insert(twin);
                merge.change(merge.differences(twin, row));
            }
            twin => {
                merge.retests.extend(twin.map(|_| key.written()));
                merge.add(row.clone());
            }
        }
    }
}
