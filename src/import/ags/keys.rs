//! Which rows belong together, by the key headings of the AGS dictionary.

use std::collections::BTreeMap;

use super::group::Entry;
use crate::mechanics::numeric::sort_by;
use crate::units::decimal;

/// Each key extends the one before it.
pub const TEST: &[&str] =
    &["LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID", "SPEC_REF", "SPEC_DPTH", "CMPG_TESN"];
pub const SPECIMEN: &[&str] = TEST.split_at(7).0;
pub const SAMPLE: &[&str] = TEST.split_at(5).0;
pub const LOCATION: &[&str] = TEST.split_at(1).0;

pub const SERIES: &[&str] = &["LOCA_ID", "MONG_ID", "MONG_DIS", "MOND_TYPE"];
pub const INSTRUMENT: &[&str] = SERIES.split_at(3).0;

/// A depth of 4.0 is one of 4.00, but reference 1.1 is not 1.10.
pub fn key_part<'a>(entry: Entry<'a>, heading: &str) -> &'a str {
    let text = entry.text(heading);
    let is_decimal = matches!(heading, "SAMP_TOP" | "SPEC_DPTH" | "MONG_DIS") && text.contains('.');
    if is_decimal { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// Entries gathered by a key. The lots, and the entries of each, are in the file's order.
pub struct Lots<'a> {
    key: &'static [&'static str],
    places: BTreeMap<Vec<&'a str>, usize>,
    pub all: Vec<Vec<Entry<'a>>>,
}

impl<'a> Lots<'a> {
    pub fn new(entries: Vec<Entry<'a>>, key: &'static [&'static str]) -> Self {
        let mut lots = Self { key, places: BTreeMap::new(), all: Vec::new() };
        for entry in entries {
            let place = *lots.places.entry(lots.key_of(entry)).or_insert(lots.all.len());
            lots.all.resize_with(lots.places.len(), Vec::new);
            lots.all[place].push(entry);
        }
        lots
    }

    fn key_of(&self, entry: Entry<'a>) -> Vec<&'a str> {
        self.key.iter().map(|heading| key_part(entry, heading)).collect()
    }

    /// Those with the same key as `entry`, which may be of another group.
    pub fn matching(&self, entry: Entry<'a>) -> &[Entry<'a>] {
        self.places.get(&self.key_of(entry)).map_or(&[], |&place| &self.all[place])
    }

    /// Each lot with a name: the first `shown` parts of its key, and any others that tell it from its namesakes.
    pub fn named(&self, shown: usize) -> impl Iterator<Item = (String, &[Entry<'a>])> {
        let (always, others) = self.key.split_at(shown);
        let namesakes = Lots::new(self.all.iter().map(|lot| lot[0]).collect(), always);
        let telling = |lot: &Vec<Entry>| {
            let differs =
                |heading: &&str| lot.iter().any(|other| key_part(*other, heading) != key_part(lot[0], heading));
            always.iter().copied().chain(others.iter().copied().filter(differs)).collect::<Vec<_>>()
        };
        let headings: Vec<_> = namesakes.all.iter().map(telling).collect();
        self.all.iter().map(move |lot| (name(lot[0], &headings[namesakes.places[&namesakes.key_of(lot[0])]]), &lot[..]))
    }
}

pub fn name(entry: Entry, headings: &[&str]) -> String {
    headings.iter().map(|heading| entry.text(heading)).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

pub fn sorted_by<'a>(entries: &[Entry<'a>], heading: &str) -> Vec<Entry<'a>> {
    let mut sorted = entries.to_vec();
    sort_by(&mut sorted, |entry| decimal(entry.text(heading)).unwrap_or(0.0));
    sorted
}
