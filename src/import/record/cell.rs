//! A row's cells as they are compared, whether they were typed or read from a file.

use crate::framework::{Field, Kind, Value};
use crate::import::vocabulary::names::INSTRUMENT;
use crate::units::{date, plain};

const NAMING: [&str; 3] = [INSTRUMENT, "lift", "name"];
const CLOCKS: [&str; 2] = ["date", "time"];
pub const OMIT: &str = "omit";
pub const CHECKED: &str = "checked";
/// For each reading in a site's record, the mark that excludes it and leaves the rest of its row in use.
pub const EXCLUSIONS: [(&str, &str); 5] = [
    ("fill", "omitFill"),
    ("settlement", "omitSettlement"),
    ("level", "omitSettlement"),
    ("displacement", "omitDisplacement"),
    ("porePressure", "omitPorePressure"),
];

/// What a row is known by.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    pub names: [String; 3],
    /// Whether it is a date, and its time in seconds.
    pub moment: Option<(bool, i64)>,
}

impl Key {
    pub fn of(table: &Field, row: &Value) -> Self {
        let mut clocks = table.columns().iter().filter(|field| CLOCKS.contains(&field.key));
        let moment =
            clocks.find_map(|field| Some((field.key == "date", (number(row, field)? * 86_400.0).round() as i64)));
        Self { names: NAMING.map(|key| row.text_at(key).trim().to_owned()), moment }
    }

    /// As in "P2, 2026-05-02".
    pub fn written(&self) -> String {
        let when = self.moment.map(|(is_dated, seconds)| {
            let time = seconds as f64 / 86_400.0;
            if is_dated { date::format(time) } else { plain(time, 8) }
        });
        self.names.iter().filter(|name| !name.is_empty()).cloned().chain(when).collect::<Vec<_>>().join(", ")
    }
}

/// Something that a row says, other than what it is known by and how it is marked.
#[derive(Clone)]
pub struct Cell {
    pub field: &'static Field,
    /// A number in the base unit, a name, or a flag that is set.
    pub value: Value,
}

impl Cell {
    pub fn of(row: &Value, field: &'static Field) -> Option<Self> {
        let value = match field.kind {
            Kind::Number(_) => number(row, field)?.into(),
            Kind::Flag => is_marked(row, field.key).then_some(true)?.into(),
            _ => Some(row.text_at(field.key).trim()).filter(|text| !text.is_empty())?.into(),
        };
        Some(Self { field, value })
    }

    pub fn all(table: &'static Field, row: &Value) -> impl Iterator<Item = Self> {
        let is_content =
            |key: &str| !NAMING.contains(&key) && !CLOCKS.contains(&key) && !key.starts_with(OMIT) && key != CHECKED;
        table.columns().iter().filter(move |field| is_content(field.key)).filter_map(|field| Self::of(row, field))
    }

    /// To the digits that an export keeps.
    pub fn is_in(&self, row: &Value) -> bool {
        Self::of(row, self.field).is_some_and(|own| match (&own.value, &self.value) {
            (Value::Number(own), Value::Number(other)) => (own - other).abs() <= 1e-7 * own.abs().max(other.abs()),
            (own, other) => own == other,
        })
    }

    pub fn written(&self) -> String {
        match (&self.value, self.field.as_number()) {
            (Value::Number(value), Some(number)) => format!("{} {}", plain(*value, 7), number.measure.base().symbol),
            (value, _) => value.as_text().unwrap_or("✓").to_owned(),
        }
    }

    pub fn exclusion(&self) -> Option<&'static str> {
        EXCLUSIONS.into_iter().find(|(key, _)| *key == self.field.key).map(|(_, mark)| mark)
    }

    pub fn is_excluded_in(&self, row: &Value) -> bool {
        is_marked(row, OMIT) || self.exclusion().is_some_and(|mark| is_marked(row, mark))
    }
}

fn number(row: &Value, field: &Field) -> Option<f64> {
    row.get(field.key)?.as_number(field.as_number()?.measure)
}

pub fn is_marked(row: &Value, mark: &str) -> bool {
    row.get(mark).and_then(Value::as_flag) == Some(true)
}
