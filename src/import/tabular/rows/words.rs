//! Cells that say more than a number: NP, WOH, 50/12cm, or a range of depths.

use crate::framework::{Field, Kind, out_of_range};
use crate::import::penetration::{self, REFUSAL, says_refused, says_sank};
use crate::import::text::grid::{MOST_COLUMNS, Row};
use crate::import::vocabulary::auxiliary::{FROM, PENETRATION, TO};
use crate::import::vocabulary::names::{is_blank, is_non_plastic};
use crate::text::Language;
use crate::units::normalise;

/// The values, by key and in base units, that `text` stands for. `None` for a cell to be read in the ordinary way.
pub fn values(field: &Field, text: &str, row: Row) -> Option<Vec<(&'static str, f64)>> {
    let remarks = || row.cells().take(MOST_COLUMNS);
    match field.key {
        "plasticityIndex" if is_non_plastic(text) && out_of_range(field.as_number()?, 0.0).is_none() => {
            Some(vec![(field.key, 0.0)])
        }
        "plasticityIndex" | "liquidLimit" if is_non_plastic(text) => Some(Vec::new()),
        "penetration" if says_sank(text) || says_refused(text) => Some(Vec::new()),
        "blowCount" if is_blank(text) && remarks().any(says_sank) => Some(vec![(field.key, 0.0)]),
        "blowCount" if (is_blank(text) || text == "0") && remarks().any(says_refused) && !remarks().any(says_sank) => {
            Some(vec![(field.key, REFUSAL)])
        }
        "blowCount" => {
            let (blows, drive) = penetration::written(text).filter(|(blows, _)| (0.0..=1000.0).contains(blows))?;
            Some([(field.key, blows)].into_iter().chain(drive.map(|drive| (PENETRATION.key, drive))).collect())
        }
        _ => None,
    }
}

/// The two ends of "1.5-4.0" or "1.5～4.0 m", each with its key and any unit.
pub fn depth_range(text: &str) -> Option<[(&'static str, String); 2]> {
    let text = normalise(text).replace(" to ", "~");
    let (from, to) = text.split_once(['~', '〜', '-'])?;
    let (from, to) = (from.trim(), to.trim());
    let unit = to.trim_start_matches(|c: char| !c.is_alphabetic());
    let is_bare = from.ends_with(|c: char| c.is_ascii_digit());
    let are_depths = [from, to].iter().all(|end| end.starts_with(|c: char| c.is_ascii_digit())) && !to.contains('-');
    (are_depths && !from.ends_with(['e', 'E']))
        .then(|| [(FROM.key, format!("{from}{}", if is_bare { unit } else { "" })), (TO.key, to.to_owned())])
}

/// The key of the option that `text` is the label of, in either language.
pub fn option(field: &Field, text: &str) -> Option<&'static str> {
    let Kind::Choice(options) = field.kind else { return None };
    let languages = [Language::English, Language::Japanese];
    options
        .iter()
        .find(|option| languages.iter().any(|&language| option.1.get(language).eq_ignore_ascii_case(text)))
        .map(|option| option.0)
}
