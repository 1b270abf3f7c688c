//! A group's rows, read by heading.

use std::cell::RefCell;

use crate::framework::Problem;
use crate::import::problems::refuse;
use crate::import::text::grid::Row;
use crate::import::vocabulary::units::factor;
use crate::text::t;
use crate::units::{Measure, decimal};

pub struct Groups<'a>(pub Vec<Group<'a>>);

impl Groups<'_> {
    /// The rows of every group called `name`, since files are sometimes joined end to end.
    pub fn entries(&self, name: &str) -> Vec<Entry<'_>> {
        self.0.iter().filter(|group| group.name == name).flat_map(Group::entries).collect()
    }

    /// Refuses the file if a number that was asked for is in a unit that cannot be converted.
    pub fn check_units(&self) -> Result<(), Problem> {
        let Some((heading, unit)) = self.0.iter().find_map(|group| group.unknown_unit.take()) else { return Ok(()) };
        let message = t!(
            "“{unit}” is not a unit of {heading}. Correct it in the file.",
            "「{unit}」は {heading} の単位として読めません。ファイルを修正してください。",
        );
        Err(refuse("unknown-unit", message.with("unit", &*unit).with("heading", heading)))
    }
}

#[derive(Default)]
pub struct Group<'a> {
    pub name: &'a str,
    pub headings: Vec<&'a str>,
    pub units: Vec<&'a str>,
    records: Vec<Record<'a>>,
    unknown_unit: RefCell<Option<(&'static str, String)>>,
}

struct Record<'a> {
    row: Row<'a>,
    width: usize,
    /// The cells that `<CONT>` rows add to, whole, by column.
    continued: Vec<(usize, String)>,
}

impl Record<'_> {
    fn cell(&self, column: usize) -> &str {
        match self.continued.iter().find(|(known, _)| *known == column) {
            Some((_, whole)) => whole,
            None if column < self.width => self.row.cell(column),
            None => "",
        }
    }
}

impl<'a> Group<'a> {
    pub fn new(name: &'a str) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    /// The first `width` cells of `row`.
    pub fn push(&mut self, row: Row<'a>, width: usize) {
        self.records.push(Record { row, width, continued: Vec::new() });
    }

    pub fn continue_last(&mut self, cells: impl Iterator<Item = &'a str>) {
        let Some(record) = self.records.last_mut() else { return };
        for (column, more) in cells.enumerate().skip(1).filter(|(_, more)| !more.is_empty()) {
            match record.continued.iter_mut().find(|(known, _)| *known == column) {
                Some((_, whole)) => whole.push_str(more),
                None => record.continued.push((column, [record.cell(column), more].concat())),
            }
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.records.iter().map(|record| Entry { group: self, record })
    }
}

/// One row of data with its group's headings and units.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    group: &'a Group<'a>,
    record: &'a Record<'a>,
}

impl<'a> Entry<'a> {
    pub fn line(self) -> usize {
        self.record.row.line
    }

    /// With more cells than headings, its values may be under the wrong ones.
    pub fn overflows(self) -> bool {
        self.record.width > self.group.headings.len()
    }

    pub fn repeats(self, other: Self) -> bool {
        self.record.row.cells().eq(other.record.row.cells()) && self.record.continued == other.record.continued
    }

    fn column(self, heading: &str) -> Option<usize> {
        self.group.headings.iter().position(|known| *known == heading)
    }

    pub fn text(self, heading: &str) -> &'a str {
        self.column(heading).map_or("", |column| self.record.cell(column))
    }

    /// As the file states it, which may be blank.
    pub fn unit(self, heading: &str) -> &'a str {
        self.column(heading).and_then(|column| self.group.units.get(column)).map_or("", |unit| unit)
    }

    /// In the base unit. `usual` is the dictionary's unit, for a file that leaves it out.
    pub fn number(self, heading: &'static str, measure: Measure, usual: &str) -> Option<f64> {
        self.number_in(heading, measure, Some(self.unit(heading)).filter(|unit| !unit.is_empty()).unwrap_or(usual))
    }

    /// In the base unit, from `unit`. A `#` marks an assumed value.
    pub fn number_in(self, heading: &'static str, measure: Measure, unit: &str) -> Option<f64> {
        let number = decimal(self.text(heading).trim_start_matches('#'))?;
        let factor = factor(unit, measure);
        if factor.is_none() {
            self.group.unknown_unit.replace(Some((heading, unit.to_owned())));
        }
        Some(number * factor?).filter(|number| number.is_finite())
    }
}
