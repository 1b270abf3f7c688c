//! Why a calculation was refused.

use crate::framework::{Field, Message};
use crate::text::t;

/// What a refusal says about the design. A study must not mistake one kind for another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// No such ground or structure can exist.
    Impossible,
    /// It can exist, but the method gives no number for it.
    Uncomputed,
    /// It can exist, and it gives way.
    Collapse,
}

#[derive(Clone, Debug)]
pub struct Problem {
    /// Where it is: `layers.0.thickness`.
    pub path: String,
    pub code: &'static str,
    /// What is wrong and how to mend it.
    pub message: Message,
    pub cause: Cause,
}

impl Problem {
    pub fn new(path: impl Into<String>, code: &'static str, message: impl Into<Message>) -> Self {
        Self { path: path.into(), code, message: message.into(), cause: Cause::Impossible }
    }

    pub fn at(field: &Field, code: &'static str, message: impl Into<Message>) -> Self {
        Self::new(field.key, code, message)
    }

    pub fn required<T: ?Sized>(field: &Field<T>) -> Self {
        Self::new(
            field.key,
            "required",
            t!("Enter “{label}”.", "「{label}」を入力してください。").with("label", field.label),
        )
    }

    /// Neither of two ways to give one thing was taken.
    pub fn required_or(field: &Field, other: &Field) -> Self {
        let message = t!("Enter “{label}” or “{other}”.", "「{label}」か「{other}」を入力してください。");
        Self::at(field, "required", message.with("label", field.label).with("other", other.label))
    }

    pub fn because(self, cause: Cause) -> Self {
        Self { cause, ..self }
    }

    /// Moves a problem with a column's value into its row of `table`.
    pub fn in_row(mut self, table: &Field, row: usize) -> Self {
        self.path = format!("{}.{row}.{}", table.key, self.path);
        self
    }
}

pub type Problems = Vec<Problem>;

impl From<Problem> for Problems {
    fn from(problem: Problem) -> Self {
        vec![problem]
    }
}
