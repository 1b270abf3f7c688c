//! Checked inputs, in base units: a calculator's whole set, or one row of a table.

use std::rc::Rc;

use crate::framework::percent::PERCENT_IN_ONE;
use crate::framework::{AlwaysGiven, Choices, Combination, Field, Flag, Name, Optional, Problem, Situation};
use crate::units::Quantity;

#[derive(Clone, Debug, Default)]
pub struct Inputs {
    entries: Vec<(&'static Field, Entry)>,
    /// For a row: its table's key, and its index there.
    place: Option<(&'static str, usize)>,
    /// Those of the design basis, sorted by name.
    combinations: Option<Rc<[Combination]>>,
}

#[derive(Clone, Debug)]
pub enum Entry {
    Number(f64),
    /// In a field that takes a time or a date.
    Date(f64),
    Choice(&'static str),
    Flag(bool),
    Name(String),
    Rows(Vec<Inputs>),
    /// Given but refused. Only rules see this, as a value that is not there.
    Invalid,
}

impl Inputs {
    pub(super) fn with_room(entries: usize, place: Option<(&'static str, usize)>) -> Self {
        Self { entries: Vec::with_capacity(entries), place, combinations: None }
    }

    pub fn under(self, combinations: &Rc<[Combination]>) -> Self {
        Self { combinations: (!combinations.is_empty()).then(|| combinations.clone()), ..self }
    }

    /// Whether the design basis has combinations for any situation.
    pub const fn is_factored(&self) -> bool {
        self.combinations.is_some()
    }

    /// A situation with none keeps its global factors.
    pub fn combinations(&self, situation: Situation) -> impl Iterator<Item = &Combination> + Clone {
        self.combinations.as_deref().unwrap_or_default().iter().filter(move |each| each.situation == situation)
    }

    /// The path of the input or the cell that `key` names here.
    pub fn path(&self, key: &str) -> String {
        self.place.map_or_else(|| key.to_owned(), |(table, row)| format!("{table}.{row}.{key}"))
    }

    pub(super) fn insert(&mut self, field: &'static Field, entry: Entry) {
        self.entries.push((field, entry));
    }

    /// Sets a number, here or in a row that the table has.
    pub fn set_number(&mut self, row: Option<(&Field, usize)>, field: &'static Field, number: f64) {
        let key = row.map_or(field.key, |(table, _)| table.key);
        match (self.entries.iter_mut().find(|(known, _)| known.key == key), row) {
            (Some((_, Entry::Rows(rows))), Some((_, row))) => rows[row].set_number(None, field, number),
            (Some((_, entry)), None) => *entry = Entry::Number(number),
            (None, None) => self.insert(field, Entry::Number(number)),
            _ => debug_assert!(false, "{key} has no such row"),
        }
    }

    pub fn set_flag(&mut self, field: &'static Field<Flag>) {
        self.clear(field);
        self.insert(field, Entry::Flag(true));
    }

    pub fn clear(&mut self, field: &Field) {
        self.entries.retain(|(known, _)| known.key != field.key);
    }

    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries.iter().find(|(field, _)| field.key == key).map(|(_, entry)| entry)
    }

    pub fn has<T: ?Sized>(&self, field: &Field<T>) -> bool {
        self.entry(field.key).is_some()
    }

    /// The number given, or else the field's default, as the calculator reads it.
    pub fn optional<T: ?Sized>(&self, field: &Field<T>) -> Option<f64> {
        let number = self.in_base_unit(field)?;
        Some(if field.as_number()?.is_fraction { number / PERCENT_IN_ONE } else { number })
    }

    /// The same as programs see it and as `set_number` takes it, with every percentage in percent.
    pub fn in_base_unit<T: ?Sized>(&self, field: &Field<T>) -> Option<f64> {
        match self.entry(field.key) {
            Some(Entry::Number(number)) => Some(*number),
            Some(_) => None,
            None => field.as_number()?.default,
        }
    }

    /// For inputs that have passed their checks. Rules run before that, and so use `optional`.
    pub fn number(&self, field: &Field<impl AlwaysGiven>) -> f64 {
        self.optional(field).expect("checked inputs have every required number")
    }

    /// A number that a rule or a choice demands at this point.
    pub fn needed(&self, field: &Field<Optional>) -> Result<f64, Problem> {
        self.optional(field).ok_or_else(|| Problem::required(field))
    }

    pub fn date(&self, field: &Field) -> Option<f64> {
        if let Some(Entry::Date(date)) = self.entry(field.key) { Some(*date) } else { None }
    }

    pub fn option_key(&self, field: &Field) -> Option<&'static str> {
        match self.entry(field.key) {
            Some(Entry::Choice(key)) => Some(key),
            Some(_) => None,
            None => field.default_option(),
        }
    }

    /// The option given, or else the field's default. A rule sees `None` for one that was refused.
    pub fn chosen<T: Choices>(&self, field: &Field<T>) -> Option<T> {
        let key = self.option_key(field)?;
        T::OPTIONS.iter().position(|option| option.0 == key).map(|place| T::ALL[place])
    }

    /// For inputs that have passed their checks. Rules run before that, and so use `chosen` or `is`.
    pub fn choice<T: Choices>(&self, field: &Field<T>) -> T {
        self.chosen(field).expect("checked inputs have every choice")
    }

    pub fn is<T: Choices>(&self, field: &Field<T>, option: T) -> bool {
        self.chosen(field) == Some(option)
    }

    pub fn flag(&self, field: &Field<Flag>) -> bool {
        if let Some(Entry::Flag(flag)) = self.entry(field.key) { *flag } else { field.is_on }
    }

    pub fn name(&self, field: &Field<Name>) -> Option<&str> {
        if let Some(Entry::Name(name)) = self.entry(field.key) { Some(name) } else { None }
    }

    pub fn rows(&self, field: &Field) -> &[Self] {
        if let Some(Entry::Rows(rows)) = self.entry(field.key) { rows } else { &[] }
    }

    /// Two required columns of a table. A row in which either was refused is left out.
    pub fn points(&self, table: &Field, x: &Field, y: &Field) -> Vec<(f64, f64)> {
        self.rows(table).iter().filter_map(|row| row.optional(x).zip(row.optional(y))).collect()
    }

    pub fn quantity<T: ?Sized>(&self, field: &Field<T>) -> Option<Quantity> {
        Some(field.as_number()?.measure.of(self.in_base_unit(field)?))
    }

    /// This row with its blank cells filled from `above`.
    pub fn over(&self, above: &Self) -> Self {
        let is_replaced = |field: &Field| self.has(field) || field.alternatives.iter().any(|k| self.entry(k).is_some());
        let inherited =
            above.entries.iter().filter(|(field, entry)| !is_replaced(field) && !matches!(entry, Entry::Rows(_)));
        let entries = self.entries.iter().chain(inherited).cloned().collect();
        Self { entries, place: self.place, combinations: above.combinations.clone() }
    }
}
