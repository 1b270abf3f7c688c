//! A link as a project holds it.

use crate::framework::{Calculator, Field, Value};

#[derive(Clone)]
pub struct Link<'a> {
    /// The id of the calculation that is followed.
    pub from: &'a str,
    pub carries: Carries<'a>,
}

#[derive(Clone)]
pub enum Carries<'a> {
    /// One value or table, for the input at a path.
    Value(String, Source<'a>),
    Whole(Taken<'a>),
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// By its key.
    Result(&'a str),
    /// By its path.
    Input(&'a str),
}

/// A whole, as its follower has taken it.
#[derive(Clone, Default)]
pub struct Taken<'a> {
    pub key: &'a str,
    /// For each table that it shares with the follower, how many of the first rows it brought.
    pub rows: Vec<(&'a str, usize)>,
    /// The keys of inputs for which the follower keeps a value of its own.
    pub except: Vec<&'a str>,
}

impl Taken<'_> {
    pub fn rows_in(&self, table: &str) -> usize {
        self.rows.iter().find(|(key, _)| *key == table).map_or(0, |(_, count)| *count)
    }
}

impl<'a> Link<'a> {
    pub fn read(link: &'a Value) -> Option<Self> {
        let text = |key| link.get(key).and_then(Value::as_text);
        let count = |(table, count): &'a (String, Value)| match count {
            Value::Number(count) => Some((table.as_str(), *count as usize)),
            _ => None,
        };
        let carries = match (text("field"), text("result"), text("input"), text("whole")) {
            (Some(field), Some(key), None, None) => Carries::Value(field.to_owned(), Source::Result(key)),
            (Some(field), None, Some(path), None) => Carries::Value(field.to_owned(), Source::Input(path)),
            (None, None, None, Some(key)) => Carries::Whole(Taken {
                key,
                rows: link.get("rows").map_or(&[][..], Value::entries).iter().map(count).collect::<Option<_>>()?,
                except: link.items_at("except").iter().map(Value::as_text).collect::<Option<_>>()?,
            }),
            _ => return None,
        };
        Some(Self { from: text("from")?, carries })
    }

    pub fn write(&self) -> Value {
        let from = ("from", self.from.into());
        match &self.carries {
            Carries::Value(field, source) => {
                let source = match *source {
                    Source::Result(key) => ("result", key.into()),
                    Source::Input(path) => ("input", path.into()),
                };
                Value::map([("field", field.as_str().into()), from, source])
            }
            Carries::Whole(Taken { key, rows, except }) => {
                let mut link = Value::map([("whole", (*key).into()), from]);
                if !rows.is_empty() {
                    link.set(
                        "rows",
                        Value::Map(rows.iter().map(|&(table, count)| (table.into(), (count as f64).into())).collect()),
                    );
                }
                if !except.is_empty() {
                    link.set("except", Value::List(except.iter().map(|&key| key.into()).collect()));
                }
                link
            }
        }
    }

    /// The path of the input that follows. A whole has none.
    pub fn field(&self) -> &str {
        if let Carries::Value(field, _) = &self.carries { field } else { "" }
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
