//! The declarations of results.

use crate::sheet::{Field, Record};
use crate::text::Text;
use crate::units::Measure;

/// The declaration of a result, or of a column of a result table.
#[derive(Clone, Copy, Debug)]
pub struct Output {
    pub key: &'static str,
    pub symbol: &'static str,
    pub measure: Measure,
    pub label: Text,
    pub headline: bool,
    safer: Safer,
    /// The key of an optional input without which there is no such result.
    pub needs: Option<&'static str>,
}

/// Which way a solve rounds: a capacity up, and anything else down.
#[derive(Clone, Copy, Debug)]
enum Safer {
    Less,
    More,
    MoreFor(&'static Field, &'static str),
}

impl Output {
    pub const fn new(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Self {
        Self { key, symbol, measure, label, headline: false, safer: Safer::Less, needs: None }
    }

    pub const fn more_is_safer(self) -> Self {
        Self { safer: Safer::More, ..self }
    }

    /// A load under most options of `choice` and a capacity under one, as a thrust is when it is passive.
    pub const fn more_is_safer_for(self, choice: &'static Field, option: &'static str) -> Self {
        Self { safer: Safer::MoreFor(choice, option), ..self }
    }

    pub fn is_capacity(&self, inputs: &Record) -> bool {
        match self.safer {
            Safer::Less => false,
            Safer::More => true,
            Safer::MoreFor(choice, option) => inputs.choice(choice) == option,
        }
    }

    pub const fn needs(self, input: &Field) -> Self {
        Self { needs: Some(input.key), ..self }
    }

    pub const fn headline(self) -> Self {
        Self { headline: true, ..self }
    }
}

pub struct TableOutput {
    pub key: &'static str,
    pub title: Text,
    pub columns: &'static [&'static Output],
}
