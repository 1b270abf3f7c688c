//! Which hole a laboratory's results are of. Logs and laboratories spell a hole's name in their own ways, and every job
//! has a No. 1.

use roxmltree::Node;

use crate::import::borehole::xml::text_in;
use crate::units::{decimal, normalise};

/// In seconds of arc, about 30 m.
const SAME_SPOT: f64 = 1.0;
/// Wider than the 450 m between Japan's two datums.
const SAME_SITE: f64 = 60.0;

/// A hole, as one file knows it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Location {
    pub name: String,
    spelling: String,
    /// The file's path within the delivery.
    file: String,
    /// Its number in a Japanese delivery: 3 for `BED0003.XML` and `BRG0003`.
    serial: Option<u32>,
    /// Latitude and longitude, in seconds of arc.
    position: Option<[f64; 2]>,
}

impl Location {
    pub fn named(name: &str) -> Self {
        Self { name: name.to_owned(), spelling: spelling(name), ..Self::default() }
    }

    /// Japan's logs and soil tests give a position alike, somewhere within `element`.
    pub fn in_xml(name: &str, element: Node) -> Self {
        let text = |name: &str| normalise(&text_in(element.descendants().find(|node| node.has_tag_name(name))));
        let angle = |axis: &str| {
            let part = |unit: &str| decimal(&text(&format!("{axis}_{unit}")));
            Some(3600.0 * part("度").filter(|degrees| *degrees > 0.0)? + 60.0 * part("分")? + part("秒")?)
        };
        let serial = text("ボーリング連番").parse().ok();
        Self {
            serial: serial.or_else(|| text("フォルダ名").to_uppercase().strip_prefix("BRG")?.parse().ok()),
            position: angle("緯度").zip(angle("経度")).map(Into::into),
            ..Self::named(name)
        }
    }

    pub fn in_file(self, file: &str) -> Self {
        Self { file: file.to_owned(), ..self }
    }

    pub fn is_namesake_of(&self, other: &Self) -> bool {
        self.spelling == other.spelling
    }

    /// The one of `logs` that this is, if only one can be.
    pub fn among(&self, logs: &[Self]) -> Option<usize> {
        let likeness: Vec<_> = logs.iter().map(|log| self.likeness(log)).collect();
        let best = likeness.iter().flatten().max()?;
        let mut likest = (0..logs.len()).filter(|&index| likeness[index] == Some(*best));
        likest.next().filter(|_| likest.next().is_none())
    }

    /// The evidence that they are one hole, weightiest first. `None` if they cannot be.
    fn likeness(&self, log: &Self) -> Option<(bool, usize, bool, bool, bool)> {
        let apart = self.position.zip(log.position).map(|(a, b)| (a[0] - b[0]).abs().max((a[1] - b[1]).abs()));
        let is_on_the_spot = apart.is_some_and(|apart| apart <= SAME_SPOT);
        let is_namesake = self.is_namesake_of(log) && apart.is_none_or(|apart| apart <= SAME_SITE);
        let has_its_serial = self.serial.is_some() && self.serial == log.serial;
        let shared_folders = || self.file.split('/').zip(log.file.split('/')).take_while(|(a, b)| a == b).count();
        (is_namesake || (has_its_serial && is_on_the_spot))
            .then(|| (is_namesake, shared_folders(), self.name == log.name, is_on_the_spot, has_its_serial))
    }
}

/// "Ｂ－１" and "b 1" are one name, but "1-11" and "11-1" are two.
fn spelling(name: &str) -> String {
    let mut spelling = String::new();
    for word in normalise(name).to_uppercase().split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
        let parts_numbers = spelling.ends_with(char::is_numeric) && word.starts_with(char::is_numeric);
        spelling.extend(parts_numbers.then_some('-').into_iter().chain(word.chars()));
    }
    spelling
}
