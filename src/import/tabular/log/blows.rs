//! Blows and their penetration as an N-value, at the middle of the drive.

use super::{number, take};
use crate::framework::Notice;
use crate::import::penetration::{DRIVE, n_value};
use crate::import::problems::listing;
use crate::import::tabular::columns::mapping::Mapping;
use crate::import::tabular::groups::Rows;
use crate::import::vocabulary::auxiliary::{FROM, PENETRATION, TO};
use crate::mechanics::numeric::tidy;
use crate::text::t;
use crate::units::split_number;

pub fn to_n_values(mapping: &Mapping, rows: &mut Rows, notices: &mut Vec<Notice>) {
    let (mut scaled, mut worded) = (Vec::new(), Vec::new());
    for (row, cells) in rows {
        let [from, to, drive] = [FROM.key, TO.key, PENETRATION.key].map(|key| take(cells, key));
        let middle = match (from, to) {
            (Some(from), Some(to)) => Some(from.midpoint(to)),
            (Some(from), None) => Some(from + drive.map_or(0.0, |drive| drive / 2.0)),
            (None, to) => to,
        };
        if let Some(depth) = middle.filter(|_| number(cells, "depth").is_none()) {
            cells.insert(0, ("depth".to_owned(), tidy(depth).into()));
        }
        let Some(blows) = take(cells, "blowCount") else { continue };
        let count = n_value(blows, drive.unwrap_or(DRIVE));
        cells.push(("blowCount".to_owned(), tidy(count).into()));
        scaled.extend((count < blows).then_some(row.line));
        let as_written = mapping.index("blowCount").map(|index| split_number(row.cell(index)));
        worded.extend((as_written != Some(Ok((blows, String::new())))).then_some(row.line));
    }
    let messages = [
        (
            scaled,
            "blows-scaled",
            t!(
                "Blows over a drive of more than 300 mm are scaled down to 300 mm ({count}), at lines {lines}.",
                "貫入量が 300 mm を超える試験は、300 mm 当たりの打撃回数に換算しました（{count}件）。該当する行：{lines}",
            ),
        ),
        (
            worded,
            "blows-in-words",
            t!(
                "Rods that sank are read as N = 0, and a refusal as its blows, or as 50 if it gives none ({count}), at lines {lines}.",
                "自沈は N = 0、貫入不能はその打撃回数（記載がなければ 50）としました（{count}件）。該当する行：{lines}",
            ),
        ),
    ];
    let given = messages.into_iter().filter(|(lines, ..)| !lines.is_empty());
    notices.extend(given.map(|(lines, code, message)| Notice::caution(code, listing(message, &lines))));
}
