//! Checked inputs, in base units: a calculator's whole set, or one row of a table.

use crate::sheet::{Field, Kind};
use crate::units::Quantity;

#[derive(Clone, Debug, Default)]
pub struct Record {
    entries: Vec<(&'static Field, Entry)>,
    /// The `mark` of every key that it has held. Most fields asked for are blank, and this says so at once.
    marks: u64,
}

#[derive(Clone, Debug)]
pub enum Entry {
    Number(f64),
    /// In a field that takes a time or a date.
    Date(f64),
    Choice(&'static str),
    Flag(bool),
    Name(String),
    Rows(Vec<Record>),
    /// Given but refused. Only rules see this, as a value that is not there.
    Invalid,
}

/// One of 64 bits. For a declared field it is worked out when compiling.
#[inline]
fn mark(key: &str) -> u64 {
    let letter = |letter: Option<&u8>| letter.map_or(0, |letter| usize::from(*letter));
    1 << ((7 * key.len() + 3 * letter(key.as_bytes().first()) + letter(key.as_bytes().last())) % 64)
}

impl Record {
    pub(super) fn with_room(entries: usize) -> Self {
        Self { entries: Vec::with_capacity(entries), marks: 0 }
    }

    pub(super) fn insert(&mut self, field: &'static Field, entry: Entry) {
        self.marks |= mark(field.key);
        self.entries.push((field, entry));
    }

    /// Sets a number, here or in a row that the table has.
    pub fn set_number(&mut self, row: Option<(&Field, usize)>, field: &'static Field, number: f64) {
        let key = row.map_or(field.key, |(table, _)| table.key);
        match (self.place(key).map(|place| &mut self.entries[place]), row) {
            (Some((_, Entry::Rows(rows))), Some((_, row))) => rows[row].set_number(None, field, number),
            (Some((_, entry)), None) => *entry = Entry::Number(number),
            (None, None) => self.insert(field, Entry::Number(number)),
            _ => debug_assert!(false, "{key} has no such row"),
        }
    }

    pub fn clear(&mut self, field: &Field) {
        self.entries.retain(|(known, _)| known.key != field.key);
    }

    #[inline]
    pub(super) fn entry(&self, key: &str) -> Option<&Entry> {
        if self.marks & mark(key) == 0 { None } else { self.place(key).map(|place| &self.entries[place].1) }
    }

    /// A key is nearly always the very string that was declared, which is far sooner found.
    fn place(&self, key: &str) -> Option<usize> {
        let keys = || self.entries.iter().map(|(field, _)| field.key);
        keys().position(|known| std::ptr::eq(known, key)).or_else(|| keys().position(|known| known == key))
    }

    #[inline]
    pub fn has(&self, field: &Field) -> bool {
        self.entry(field.key).is_some()
    }

    /// The number given, or else the field's default.
    #[inline]
    pub fn optional(&self, field: &Field) -> Option<f64> {
        match self.entry(field.key) {
            Some(Entry::Number(number)) => Some(*number),
            Some(_) => None,
            None => field.as_number()?.default,
        }
    }

    /// A number that checking has shown to be there.
    #[inline]
    pub fn number(&self, field: &Field) -> f64 {
        let number = self.optional(field);
        debug_assert!(number.is_some(), "{} is read as if it were required", field.key);
        // In a release, the check that every result is finite turns this slip into a refusal.
        number.unwrap_or(f64::NAN)
    }

    pub fn date(&self, field: &Field) -> Option<f64> {
        if let Some(Entry::Date(date)) = self.entry(field.key) { Some(*date) } else { None }
    }

    pub fn choice(&self, field: &Field) -> &'static str {
        match (self.entry(field.key), field.kind) {
            (Some(Entry::Choice(choice)), _) => choice,
            (None, Kind::Choice([first, ..])) if field.optional => first.0,
            _ => "",
        }
    }

    pub fn flag(&self, field: &Field) -> bool {
        if let Some(Entry::Flag(flag)) = self.entry(field.key) { *flag } else { field.is_on }
    }

    pub fn name(&self, field: &Field) -> Option<&str> {
        if let Some(Entry::Name(name)) = self.entry(field.key) { Some(name) } else { None }
    }

    pub fn rows(&self, field: &Field) -> &[Self] {
        if let Some(Entry::Rows(rows)) = self.entry(field.key) { rows } else { &[] }
    }

    /// Two required columns of a table. A row in which either was refused is left out.
    pub fn points(&self, table: &Field, x: &Field, y: &Field) -> Vec<(f64, f64)> {
        self.rows(table).iter().filter_map(|row| row.optional(x).zip(row.optional(y))).collect()
    }

    pub(in crate::sheet) fn quantity(&self, field: &Field) -> Option<Quantity> {
        Some(field.as_number()?.measure.of(self.optional(field)?))
    }

    /// This row with its blank cells filled from `above`.
    pub fn over(&self, above: &Self) -> Self {
        let is_replaced = |field: &Field| self.has(field) || field.alternatives.iter().any(|k| self.entry(k).is_some());
        let inherited =
            above.entries.iter().filter(|(field, entry)| !is_replaced(field) && !matches!(entry, Entry::Rows(_)));
        Self { entries: self.entries.iter().chain(inherited).cloned().collect(), marks: self.marks | above.marks }
    }
}
