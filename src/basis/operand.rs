//! The values that a formula may name.

use std::cell::OnceCell;

use crate::framework::{Calculator, Detail, Field, Inputs, Locale, Message, Output, Report, unknown_name};
use crate::text::t;
use crate::units::{Measure, Quantity};

pub enum Operand {
    Input {
        row: Option<(&'static Field, usize)>,
        field: &'static Field,
    },
    Result(&'static Output),
    /// By its place among the section's extra results.
    Extra(usize),
}

/// What may be named.
pub struct Vocabulary<'a> {
    pub calculator: &'static Calculator,
    /// The keys of the extra results, each with its measure.
    pub extras: &'a [(&'a str, Measure)],
}

impl Vocabulary<'_> {
    pub fn find(&self, name: &str) -> Result<(Operand, Measure), Message> {
        let row = name.split('.').nth(2).and_then(|row| row.parse().ok()).unwrap_or(0);
        let mut known = self.all(row);
        match known.iter().position(|(known, ..)| known == name) {
            Some(place) => Ok(known.swap_remove(place)).map(|(_, operand, measure)| (operand, measure)),
            None => Err(unknown_name(name, known.iter().map(|(known, ..)| &**known))),
        }
    }

    /// With the cells of each table's `row`, if it can have so many.
    fn all(&self, row: usize) -> Vec<(String, Operand, Measure)> {
        let input = |row: Option<(&'static Field, usize)>, field: &'static Field| {
            Some((format!("input.{}", path(row, field)), Operand::Input { row, field }, field.as_number()?.measure))
        };
        let mut all = Vec::new();
        for field in self.calculator.fields() {
            all.extend(input(None, field));
            all.extend(field.columns().iter().filter_map(|column| input(Some((field, row)), column)));
        }
        for &output in self.calculator.results {
            all.push((format!("result.{}", output.key), Operand::Result(output), output.measure));
        }
        for (place, &(key, measure)) in self.extras.iter().enumerate() {
            all.push((key.to_owned(), Operand::Extra(place), measure));
        }
        all
    }
}

fn path(row: Option<(&Field, usize)>, field: &Field) -> String {
    row.map_or_else(|| field.key.to_owned(), |(table, row)| table.cell(row, field))
}

/// One calculation's values.
pub struct Values<'a> {
    calculator: &'static Calculator,
    inputs: &'a Inputs,
    report: &'a Report,
    /// Each extra result, or why there is none.
    pub extras: Vec<Result<f64, Absence>>,
    derived: OnceCell<Vec<(String, Quantity)>>,
}

/// Why a formula has no value.
#[derive(Clone)]
pub enum Absence {
    /// An operand has none.
    Missing(Message),
    NotFinite,
}

impl Absence {
    pub fn cause(self) -> Message {
        match self {
            Self::Missing(label) => t!("“{label}” has no value", "「{label}」の値がない").with("label", label),
            Self::NotFinite => t!(
                "a step of the formula has no finite value, as in a division by zero",
                "ゼロ除算などで式の途中の値が求まらない",
            )
            .into(),
        }
    }
}

impl<'a> Values<'a> {
    pub fn new(calculator: &'static Calculator, inputs: &'a Inputs, report: &'a Report) -> Self {
        Self { calculator, inputs, report, extras: Vec::new(), derived: OnceCell::new() }
    }

    pub fn of(&self, operand: &Operand) -> Result<f64, Absence> {
        match *operand {
            Operand::Input { row, field } => self.input(row, field).ok_or(Absence::Missing(field.label.into())),
            Operand::Result(output) => self.report.value(output.key).ok_or(Absence::Missing(output.label.into())),
            Operand::Extra(place) => self.extras[place].clone(),
        }
    }

    fn input(&self, row: Option<(&Field, usize)>, field: &Field) -> Option<f64> {
        let holder = match row {
            Some((table, row)) => self.inputs.rows(table).get(row)?,
            None => self.inputs,
        };
        let is_used = field.only_for.is_none_or(|(key, options)| {
            let column = row.and_then(|(table, _)| table.columns().iter().find(|column| column.key == key));
            let chosen = match column {
                Some(column) => holder.option_key(column),
                None => {
                    self.inputs.option_key(self.calculator.fields().find(|field| field.key == key).unwrap_or(field))
                }
            };
            chosen.is_some_and(|chosen| options.contains(&chosen))
        });
        let derived = || {
            let path = field.is_derived.then(|| path(row, field))?;
            self.derived().iter().find(|(known, _)| *known == path).map(|(_, quantity)| quantity.value)
        };
        is_used.then(|| holder.in_base_unit(field).or_else(derived)).flatten()
    }

    /// A calculator says what it worked out for a blank only in an explained run, so one is made if this was none.
    fn derived(&self) -> &[(String, Quantity)] {
        if let Some(page) = self.report.explained_page() {
            return &page.derived;
        }
        self.derived.get_or_init(|| {
            let mut again = Report::explained(Locale::default(), Detail::Charts);
            let page = (self.calculator.procedure.run)(self.inputs, &mut again).ok().and(again.explanation);
            page.map(|page| page.derived).unwrap_or_default()
        })
    }
}
