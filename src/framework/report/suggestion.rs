//! A change of inputs that the page offers as a button.

use serde::{Deserialize, Serialize};

use crate::framework::{Field, Locale, Message, Value, to_json};
use crate::text::t;

#[derive(Clone)]
pub struct SuggestedEdit {
    label: Message,
    /// Each a path and its value in base units, in order.
    changes: Vec<Value>,
    as_copy: bool,
    asks: String,
}

/// A suggested edit as the page gets it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "SuggestedEdit"))]
pub struct Button {
    pub label: String,
    /// As JSON, which a packed chart can carry.
    pub changes: String,
    /// Where there is a project, the changes go into a new calculation that is named after the button.
    pub copies: bool,
    /// The path of the box that the cursor then goes to, if any.
    pub asks: String,
}

impl SuggestedEdit {
    pub fn new(label: impl Into<Message>) -> Self {
        Self { label: label.into(), changes: Vec::new(), as_copy: false, asks: String::new() }
    }

    /// Leads to the box of `field`.
    pub fn enter<T: ?Sized>(field: &Field<T>) -> Self {
        Self::new(t!("Enter “{label}”", "「{label}」を入力").with("label", field.label))
            .asking_for(field.key.to_owned())
    }

    /// Leads to one cell of a table.
    pub fn enter_cell(table: &Field, row: usize, column: &Field) -> Self {
        Self::enter(column).asking_for(table.cell(row, column))
    }

    /// The path of the input that it asks for, or else of the first that it changes.
    pub fn path(&self) -> Option<&str> {
        let changed = || self.changes.first()?.items().first()?.as_text();
        if self.asks.is_empty() { changed() } else { Some(&self.asks) }
    }

    pub fn on_a_copy(self) -> Self {
        Self { as_copy: true, ..self }
    }

    /// For a value that only the user knows.
    pub fn asking_for(self, path: String) -> Self {
        Self { asks: path, ..self }
    }

    pub fn set(mut self, path: impl Into<String>, value: impl Into<Value>) -> Self {
        self.changes.push(Value::List(vec![Value::Text(path.into()), value.into()]));
        self
    }

    pub fn clear(self, path: impl Into<String>) -> Self {
        self.set(path, Value::Null)
    }

    /// A new row, before the one that is now at `row`.
    pub fn insert(self, table: &Field, row: usize, cells: Value) -> Self {
        self.set(format!("{}.{row}", table.key), cells)
    }

    pub fn button(self, locale: Locale) -> Button {
        let changes = to_json(&Value::List(self.changes));
        Button { label: locale.say(self.label), changes, copies: self.as_copy, asks: self.asks }
    }
}
