//! One input that follows a result, or an input, of another calculation.

use crate::framework::{Calculator, Field, Value};

#[derive(Clone)]
pub struct Link<'a> {
    /// The path of the input that follows.
    pub field: String,
    /// The id of the calculation that it follows.
    pub from: &'a str,
    pub source: Source<'a>,
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// By its key.
    Result(&'a str),
    /// By its path.
    Input(&'a str),
}

impl<'a> Link<'a> {
    pub fn read(link: &'a Value) -> Option<Self> {
        let text = |key| link.get(key).and_then(Value::as_text);
        let source = match (text("result"), text("input")) {
            (Some(key), None) => Source::Result(key),
            (None, Some(path)) => Source::Input(path),
            _ => return None,
        };
        Some(Self { field: text("field")?.to_owned(), from: text("from")?, source })
    }

    pub fn write(&self) -> Value {
        let source = match self.source {
            Source::Result(key) => ("result", key.into()),
            Source::Input(path) => ("input", path.into()),
        };
        Value::map([("field", self.field.as_str().into()), ("from", self.from.into()), source])
    }
}

/// Where an input is: at a key, or in a cell of the table at that key.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub key: &'a str,
    pub cell: Option<(usize, &'a str)>,
}

impl<'a> Place<'a> {
    pub fn of(path: &'a str) -> Self {
        let in_table = || {
            let (key, cell) = path.split_once('.')?;
            let (row, column) = cell.split_once('.')?;
            Some(Self { key, cell: Some((row.parse().ok()?, column)) })
        };
        in_table().unwrap_or(Self { key: path, cell: None })
    }

    pub fn field(self, calculator: &Calculator) -> Option<&'static Field> {
        let field = calculator.fields().find(|field| field.key == self.key)?;
        self.cell.map_or(Some(field), |(_, key)| field.columns().iter().copied().find(|column| column.key == key))
    }

    /// `None` if there is no such row. A blank is null.
    pub fn value(self, inputs: &Value) -> Option<Value> {
        let (holder, key) = match self.cell {
            Some((row, column)) => (inputs.get(self.key)?.items().get(row)?, column),
            None => (inputs, self.key),
        };
        Some(holder.get(key).cloned().unwrap_or_default())
    }

    /// `None` if there is no such row.
    pub fn set(self, inputs: &mut Value, value: Value) -> Option<()> {
        match self.cell {
            Some((row, column)) => inputs.items_at_mut(self.key).get_mut(row)?.replace(column, value),
            None => inputs.replace(self.key, value),
        }
        Some(())
    }
}
