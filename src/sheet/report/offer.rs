//! A change of inputs that the page offers as a button.

use serde::{Deserialize, Serialize};

use crate::sheet::{Field, Locale, Message, Value};

#[derive(Clone)]
pub struct Offer {
    label: Message,
    /// Each a path and its value in base units, in order.
    changes: Vec<Value>,
    as_copy: bool,
}

/// An offer as the page gets it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Button {
    pub label: String,
    /// As JSON, which a packed chart can carry.
    pub changes: String,
    /// Where there is a project, the changes go into a new calculation that is named after the button.
    pub copies: bool,
}

impl Offer {
    pub fn new(label: impl Into<Message>) -> Self {
        Self { label: label.into(), changes: Vec::new(), as_copy: false }
    }

    pub fn on_a_copy(self) -> Self {
        Self { as_copy: true, ..self }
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
        Button {
            label: locale.say(self.label),
            changes: serde_json::to_string(&Value::List(self.changes)).unwrap_or_default(),
            copies: self.as_copy,
        }
    }
}
