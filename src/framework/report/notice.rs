//! What to know before using the numbers.

use serde::Serialize;

use crate::framework::{Field, Message, SuggestedEdit};

/// How much a notice matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Severity {
    /// The numbers may not be safe to use as they stand.
    Caution,
    /// Worth knowing when using them.
    Note,
}

#[derive(Clone)]
pub struct Notice {
    pub code: &'static str,
    pub severity: Severity,
    /// The input that it is about, if it is about one.
    pub path: Option<String>,
    pub message: Message,
    /// A change of inputs that would answer it.
    pub suggestion: Option<SuggestedEdit>,
}

impl Notice {
    pub fn caution(code: &'static str, message: impl Into<Message>) -> Self {
        Self { code, severity: Severity::Caution, path: None, message: message.into(), suggestion: None }
    }

    pub fn note(code: &'static str, message: impl Into<Message>) -> Self {
        Self { severity: Severity::Note, ..Self::caution(code, message) }
    }

    pub fn suggesting(self, suggestion: SuggestedEdit) -> Self {
        Self { suggestion: Some(suggestion), ..self }
    }

    pub fn at(self, field: &Field) -> Self {
        Self { path: Some(field.key.to_owned()), ..self }
    }

    pub fn in_row(self, table: &Field, row: usize, column: &Field) -> Self {
        Self { path: Some(table.cell(row, column)), ..self }
    }
}
