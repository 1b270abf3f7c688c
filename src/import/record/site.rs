//! A site's record: each row gets its instrument's name and joins those already there, and so does any list of instruments.

use std::collections::BTreeSet;

use super::cell::Cell;
use super::merge::Merge;
use super::{Addition, water};
use crate::framework::{Field, Notice, Problem, Problems, Value};
use crate::import::dataset::Dataset;
use crate::import::problems::{first_few, no_data};
use crate::import::vocabulary::names::{INSTRUMENT, listing_among};
use crate::text::t;

/// Gives the rows that still have no instrument their dataset's name.
pub fn stamp(mut datasets: Vec<Dataset>, table: &Field) -> Vec<Dataset> {
    for Dataset { name, inputs, .. } in &mut datasets {
        let unnamed = inputs.items_at_mut(table.key).iter_mut().filter(|row| name_in(row).is_empty());
        unnamed.for_each(|row| row.replace(INSTRUMENT, name.as_str().into()));
    }
    datasets
}

fn name_in(row: &Value) -> &str {
    row.text_at(INSTRUMENT).trim()
}

/// One dataset: the existing rows, with whatever the file adds to them.
pub fn join(
    datasets: &[Dataset],
    table: &'static Field,
    fields: &[&'static Field],
    addition: &Addition,
    notices: &mut Vec<Notice>,
) -> Result<Dataset, Problems> {
    let rows_for = |table: &'static Field| datasets.iter().flat_map(|dataset| dataset.inputs.items_at(table.key));
    let has_reading = |row: &&Value| Cell::all(table, row).next().is_some() || water::has_level(row);
    let mut readings: Vec<_> = rows_for(table).filter(has_reading).cloned().collect();
    let listing = listing_among(fields).map(|listing| (listing, rows_for(listing).cloned().collect::<Vec<_>>()));
    let listing = listing.filter(|(_, listed)| !listed.is_empty());
    if readings.is_empty() && listing.is_none() {
        return Err(no_data().into());
    }
    name_the_rest(&mut readings, &addition.name, notices)?;
    notices.extend(water::to_pressures(&mut readings));
    notices.extend(newcomers(&addition.existing, &readings));
    let mut record = Merge::new(table, &addition.existing, addition.replaces);
    record.take(&readings);
    let mut account: Vec<_> = record.account().filter(|_| !readings.is_empty()).collect();
    let mut merges = vec![record];
    if let Some((listing, listed)) = listing {
        let mut instruments = Merge::new(listing, &addition.existing_instruments, addition.replaces);
        instruments.take(&listed);
        merges.push(instruments);
        let message = t!("Instruments that the file lists: {count}.", "ファイルの計器一覧：{count}台。");
        account.push(Notice::note("instruments-listed", message.with("count", listed.len())));
    }
    // One answer settles both tables, so the user sees what differs in each.
    let (mut inputs, mut questions) = (Value::Null, Problems::new());
    for merge in merges {
        let key = merge.table.key;
        merge.finish().map_or_else(|problems| questions.extend(problems), |rows| inputs.set(key, rows));
    }
    if !questions.is_empty() {
        return Err(questions);
    }
    notices.extend(account);
    Ok(Dataset { inputs, adds: true, ..Dataset::default() })
}

fn name_the_rest(rows: &mut [Value], name: &str, notices: &mut Vec<Notice>) -> Result<(), Problem> {
    if rows.iter().all(|row| !name_in(row).is_empty()) {
        return Ok(());
    }
    if name.trim().is_empty() {
        return Err(Problem::new(
            "name",
            "which-name",
            t!("Which instrument are these readings of?", "どの計器の測定値ですか。"),
        ));
    }
    let message = t!(
        "The file names no instrument, so it is read as “{name}”.",
        "ファイルに計器名がないため、「{name}」として読み込みます。"
    );
    notices.push(Notice::caution("name-assumed", message.with("name", name.trim())));
    rows.iter_mut().filter(|row| name_in(row).is_empty()).for_each(|row| row.replace(INSTRUMENT, name.trim().into()));
    Ok(())
}

/// A name that is spelt another way would silently start a second record.
fn newcomers(existing: &[Value], incoming: &[Value]) -> Option<Notice> {
    let mut known: BTreeSet<_> = existing.iter().map(name_in).collect();
    let names: Vec<_> = incoming.iter().map(name_in).filter(|name| known.insert(name)).collect();
    let count = names.len();
    let message = t!("New instruments ({count}): {names}.", "新しい計器（{count}台）：{names}");
    (count > 0)
        .then(|| Notice::note("new-instruments", message.with("count", count).with("names", &*first_few(&names))))
}
