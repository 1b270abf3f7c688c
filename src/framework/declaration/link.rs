//! What one calculation can hand to another: single values, or a whole such as a ground or a treatment.

use std::any::Any;

use crate::framework::{Field, Report, Value};
use crate::text::Text;

/// Inputs that are set when a link is made, so that what it brings takes effect: each a path and its value as JSON.
pub type Settings = &'static [(&'static str, &'static str)];

/// Single values that another calculator can follow. It is declared by their source.
#[derive(Debug)]
pub struct Link {
    pub to: &'static str,
    pub label: Text,
    /// Each key, of a result or else of an input, and the path that follows it. A `*` stands for a row that the user can choose.
    pub sends: &'static [(&'static str, &'static str)],
    pub sets: Settings,
}

impl Link {
    /// The same values, for another calculator that has the same inputs.
    pub const fn also_to(self, to: &'static str, label: Text) -> Self {
        Self { to, label, ..self }
    }
}

/// Something that is handed over in one piece. A saved link names only its key, so it never falls behind what it holds.
pub struct Whole {
    pub key: &'static str,
    pub name: Text,
    /// The id of the calculator that gives it.
    pub from: &'static str,
    /// Whether a follower can go on while the source is unfinished. What the source has yet to find is then blank.
    pub may_be_unfinished: bool,
}

/// How a calculator takes a whole into its inputs.
pub struct Intake {
    pub whole: &'static Whole,
    /// Of the button, on the source's page, that makes the link.
    pub label: Text,
    pub take: fn(&mut Delivery),
    pub sets: Settings,
}

/// One of the follower's inputs, and where its value comes from.
pub struct Part {
    pub key: &'static str,
    pub content: Content,
}

pub enum Content {
    /// The source's input of the same key, as it was typed.
    Input,
    /// The source's result of the same key.
    Result,
    Value(Value),
    /// The first rows of a table, to which the follower may add its own.
    Rows(Vec<Value>),
    /// A column of a table that the whole stands in for, and so keeps blank.
    BlankColumn(&'static str),
    /// Why the source, though it has an answer, cannot give the whole. It has a place for the `source`.
    Lacking(Text),
}

/// What an intake is given, and what it makes of it.
pub struct Delivery<'a> {
    inputs: &'a Value,
    report: Option<&'a Report>,
    follower: &'a Value,
    parts: Vec<Part>,
}

impl Intake {
    /// From a source with these `inputs`, which has a `report` unless it is unfinished, for the `follower`'s inputs.
    pub fn parts(&self, inputs: &Value, report: Option<&Report>, follower: &Value) -> Vec<Part> {
        let mut delivery = Delivery { inputs, report, follower, parts: Vec::new() };
        (self.take)(&mut delivery);
        delivery.parts
    }
}

impl<'a> Delivery<'a> {
    /// What the source passed to `Report::hand_over`.
    pub fn handed<T: Any>(&self) -> Option<&'a T> {
        self.report?.handed_over.as_ref()?.downcast_ref()
    }

    pub fn is_given(&self, field: &Field) -> bool {
        self.inputs.get(field.key).is_some_and(|value| !value.is_blank())
    }

    /// The follower's input as it stands.
    pub fn own(&self, field: &Field) -> &'a Value {
        self.follower.get(field.key).unwrap_or(&Value::Null)
    }

    /// They stay linked, with the values that they have.
    pub fn keep(&mut self, fields: &[&Field]) {
        for field in fields {
            self.set(field, self.own(field).clone());
        }
    }

    /// Leaves the follower without an answer.
    pub fn lacks(&mut self, reason: Text) {
        self.parts.push(Part { key: "", content: Content::Lacking(reason) });
    }

    pub fn copy(&mut self, fields: &[&Field]) {
        self.parts.extend(fields.iter().map(|field| Part { key: field.key, content: Content::Input }));
    }

    pub fn result(&mut self, field: &Field) {
        self.parts.push(Part { key: field.key, content: Content::Result });
    }

    pub fn set(&mut self, field: &Field, value: impl Into<Value>) {
        self.parts.push(Part { key: field.key, content: Content::Value(value.into()) });
    }

    pub fn rows(&mut self, table: &Field, rows: impl IntoIterator<Item = Value>) {
        self.parts.push(Part { key: table.key, content: Content::Rows(rows.into_iter().collect()) });
    }

    pub fn blank_column(&mut self, table: &Field, column: &Field) {
        self.parts.push(Part { key: table.key, content: Content::BlankColumn(column.key) });
    }
}
