//! Inputs as they arrive, before any checking.

use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::{Serialize, Serializer};

use crate::units::{Measure, parse};

/// A JSON-like value. Unlike `serde_json::Value` it keeps NaN, so that NaN can be refused rather than read as absent.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    #[default]
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Value>),
    Map(Vec<(String, Value)>),
    /// A list of rows of numbers alone, on its way from a program to be read. It saves two allocations a row.
    Numbers(Box<(Vec<String>, Vec<f64>)>),
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Bool(flag)
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl Value {
    /// Only absurd nesting fails here, and is then refused like anything else that is not an object.
    pub fn from_json(json: serde_json::Value) -> Self {
        Self::deserialize(json).unwrap_or(Self::Bool(false))
    }

    pub fn map<const COUNT: usize>(entries: [(&str, Self); COUNT]) -> Self {
        let mut map = Self::Null;
        for (key, value) in entries {
            map.set(key, value);
        }
        map
    }

    /// Anything but an object becomes one first.
    pub fn set(&mut self, key: &str, value: Self) {
        let mut entries = if let Self::Map(entries) = std::mem::take(self) { entries } else { Vec::new() };
        entries.retain(|(name, _)| name != key);
        entries.push((key.to_owned(), value));
        *self = Self::Map(entries);
    }

    /// Like `set`, but a key keeps its place, and a blank takes it away.
    pub fn replace(&mut self, key: &str, value: Self) {
        let Self::Map(entries) = self else { return self.set(key, value) };
        match entries.iter().position(|(name, _)| name == key) {
            Some(at) if value.is_blank() => drop(entries.remove(at)),
            Some(at) => entries[at].1 = value,
            None if value.is_blank() => {}
            None => entries.push((key.to_owned(), value)),
        }
    }

    pub fn items_at(&self, key: &str) -> &[Self] {
        self.get(key).map_or(&[], Self::items)
    }

    pub fn items_at_mut(&mut self, key: &str) -> &mut [Self] {
        let Self::Map(entries) = self else { return &mut [] };
        let Some((_, Self::List(items))) = entries.iter_mut().find(|(name, _)| name == key) else { return &mut [] };
        items
    }

    pub fn text_at(&self, key: &str) -> &str {
        self.get(key).and_then(Self::as_text).unwrap_or_default()
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries().iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    pub fn entries(&self) -> &[(String, Self)] {
        if let Self::Map(entries) = self { entries } else { &[] }
    }

    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn row_count(&self) -> usize {
        if let Self::Numbers(table) = self { table.1.len() / table.0.len() } else { self.items().len() }
    }

    /// Shows `read` each item of a list, or each row of `Numbers`.
    pub fn read_rows(&self, read: &mut dyn FnMut(&Self)) {
        let Self::Numbers(table) = self else { return self.items().iter().for_each(read) };
        let (columns, cells) = &**table;
        let mut row = Self::Map(columns.iter().map(|column| (column.clone(), Self::Null)).collect());
        for cells in cells.chunks(columns.len()) {
            if let Self::Map(entries) = &mut row {
                entries.iter_mut().zip(cells).for_each(|(entry, cell)| entry.1 = Self::Number(*cell));
            }
            read(&row);
        }
    }

    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// What was typed, and the unit of the box that it was typed in.
    #[inline]
    pub fn as_typed(&self) -> Option<(&str, Option<&str>)> {
        match self {
            Self::Text(text) => Some((text, None)),
            Self::Map(entries) => self.text_and_unit(entries.len()),
            _ => None,
        }
    }

    /// Apart, so that `as_typed` passes a bare number without a call.
    #[inline(never)]
    fn text_and_unit(&self, keys: usize) -> Option<(&str, Option<&str>)> {
        // An imported value may also name the specimen that it was measured on.
        let is_entry = keys == 2 + usize::from(self.get("specimen").is_some());
        is_entry.then_some((self.get("text")?.as_text()?, Some(self.get("unit")?.as_text()?)))
    }

    /// In the base unit.
    pub fn as_number(&self, measure: Measure) -> Option<f64> {
        if let Self::Number(number) = self {
            return Some(*number);
        }
        let (text, implied) = self.as_typed()?;
        parse(text, measure, implied).ok()
    }

    /// True or false, also as a spreadsheet's cell would say it.
    pub fn as_flag(&self) -> Option<bool> {
        let word = match self {
            Self::Bool(flag) => return Some(*flag),
            Self::Number(number) => return [0.0, 1.0].contains(number).then_some(*number > 0.0),
            _ => self.as_text()?.trim().to_ascii_lowercase(),
        };
        match word.as_str() {
            "true" | "yes" | "y" | "1" | "✓" | "○" | "〇" | "はい" | "有" | "あり" => Some(true),
            "false" | "no" | "n" | "0" | "-" | "×" | "いいえ" | "無" | "なし" => Some(false),
            _ => None,
        }
    }

    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Null) || self.as_typed().is_some_and(|(text, _)| text.trim().is_empty())
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(flag) => serializer.serialize_bool(*flag),
            // 18 rather than 18.0, for files that people read.
            Self::Number(number) if number.fract() == 0.0 && number.abs() < 1e15 => {
                serializer.serialize_i64(*number as i64)
            }
            Self::Number(number) => serializer.serialize_f64(*number),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Map(entries) => serializer.collect_map(entries.iter().map(|(key, value)| (key, value))),
            Self::Numbers(_) => Err(serde::ser::Error::custom("a table of numbers is only read")),
        }
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Nesting { levels_left: 64 }.deserialize(deserializer)
    }
}

/// Bounds the depth, since a JavaScript object can contain itself.
#[derive(Clone, Copy)]
struct Nesting {
    levels_left: u8,
}

impl Nesting {
    fn deeper<E: de::Error>(self) -> Result<Self, E> {
        let levels_left = self.levels_left.checked_sub(1).ok_or_else(|| E::custom("nested too deeply"))?;
        Ok(Self { levels_left })
    }
}

impl<'de> DeserializeSeed<'de> for Nesting {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Nesting {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("plain data")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
        Ok(Value::Bool(flag))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(Value::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
        Ok(Value::Number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(Value::Number(number))
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        Ok(Value::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        // Five times the longest table: a sparse array of a billion holes costs its sender nothing.
        const MOST_ITEMS: usize = 1_000_000;
        let (inner, mut items) = (self.deeper()?, Vec::new());
        while let Some(item) = access.next_element_seed(inner)? {
            if items.len() == MOST_ITEMS {
                return Err(de::Error::custom("a list has more than 1000000 items"));
            }
            items.push(item);
        }
        Ok(Value::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let (inner, mut entries) = (self.deeper()?, Vec::new());
        while let Some(key) = access.next_key()? {
            entries.push((key, access.next_value_seed(inner)?));
        }
        Ok(Value::Map(entries))
    }
}
