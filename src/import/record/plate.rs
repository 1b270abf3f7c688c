//! One plate's readings. Their table has no names, so only the values can show that a file is of another plate.

use super::cell::Key;
use super::merge::Merge;
use crate::framework::{Notice, Value};
use crate::text::t;

/// Says so, if the file cannot be more of the `existing` record, and must take its place.
pub fn another(merge: &Merge, existing: &[Value], incoming: &[Value]) -> Option<Notice> {
    let is_dated = |rows: &[Value]| rows.iter().find_map(|row| Key::of(merge.table, row).moment).map(|moment| moment.0);
    let message = if is_dated(existing).zip(is_dated(incoming)).is_some_and(|(own, other)| own != other) {
        t!(
            "Dates and elapsed times cannot share a table, so the file's readings replace the table's.",
            "日付と経過時間は同じ表に混在できないため、表の測定値をファイルの測定値に置き換えます。",
        )
    } else if merge.changed > 1 && 2 * merge.changed > existing.len() {
        t!(
            "The file disagrees with most of the table's readings, so it is taken as another plate and replaces them.",
            "表の測定値の大半と一致しないため、別の沈下板とみなして表を置き換えます。",
        )
    } else {
        return None;
    };
    Some(Notice::caution("record-replaced", message))
}

/// Warns of new readings that fall between the `existing` ones, in a file that shares no more than a zero with them.
pub fn interleaved(merge: &Merge, existing: &[Value]) -> Option<Notice> {
    let moments = |rows: &[Value]| rows.iter().filter_map(|row| Key::of(merge.table, row).moment).collect::<Vec<_>>();
    let (old, new) = (moments(existing), moments(&merge.rows[existing.len()..]));
    let span = old.iter().min()?..old.iter().max()?;
    let message = t!(
        "The new readings fall between those in the table. If they are of another plate, replace the table instead.",
        "新しい測定値が表の測定値の間に入ります。別の沈下板の場合は、追加せずに表を置き換えてください。",
    );
    (merge.repeated <= 1 && new.iter().any(|moment| span.contains(&moment)))
        .then(|| Notice::caution("readings-interleave", message))
}
