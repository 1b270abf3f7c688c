//! Requirements and their verdicts.

use serde::Serialize;

use crate::sheet::{Locale, Message};
use crate::text::Text;
use crate::units::Quantity;

/// What a check found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// The requirement is met.
    Pass,
    /// It is not met.
    Fail,
    /// The data cannot show that it is met. This is never a pass.
    Undecided,
}

/// A requirement on a value.
pub struct Check {
    pub code: &'static str,
    pub label: Text,
    pub value: Quantity,
    pub limit: Limit,
    /// The verdict in the trade's own words, where "OK" and "Not OK" would say less.
    pub title: Option<Text>,
    /// Why the comparison settles nothing, and what would.
    doubt: Option<Message>,
}

impl Check {
    pub(super) fn new(code: &'static str, label: Text, value: Quantity, limit: Limit) -> Self {
        Self { code, label, value, limit, title: None, doubt: None }
    }

    pub fn titled(&mut self, title: Text) -> &mut Self {
        self.title = Some(title);
        self
    }

    /// Withholds the verdict. `doubt` is shown in place of the comparison.
    pub fn undecided(&mut self, doubt: impl Into<Message>) -> &mut Self {
        self.doubt = Some(doubt.into());
        self
    }

    pub fn verdict(&self) -> Verdict {
        match self.doubt {
            Some(_) => Verdict::Undecided,
            None if self.limit.allows(self.value.value) => Verdict::Pass,
            None => Verdict::Fail,
        }
    }

    pub fn passes(&self) -> bool {
        self.verdict() == Verdict::Pass
    }

    /// The comparison with its numbers, or the doubt about it.
    pub fn grounds(&self, locale: Locale) -> String {
        if let Some(doubt) = &self.doubt {
            return locale.say(doubt.clone());
        }
        let (signs, limit) = match self.limit {
            Limit::AtMost(limit) => ([">", "≤"], self.value.measure.of(limit)),
            Limit::AtLeast(limit) => (["<", "≥"], self.value.measure.of(limit)),
        };
        let (value, limit) = if self.passes() {
            (locale.quantity(self.value), locale.quantity(limit))
        } else {
            locale.told_apart(self.value, limit)
        };
        format!("{}: {value} {} {limit}", locale.text(self.label), signs[usize::from(self.passes())])
    }
}

#[derive(Clone, Copy)]
pub enum Limit {
    AtMost(f64),
    AtLeast(f64),
}

impl Limit {
    pub const fn value(self) -> f64 {
        let (Self::AtMost(limit) | Self::AtLeast(limit)) = self;
        limit
    }

    /// Rounding in a unit conversion must not fail a value that is exactly on its limit.
    pub fn allows(self, value: f64) -> bool {
        match self {
            Self::AtMost(limit) => value <= limit + 1e-12 * limit.abs(),
            Self::AtLeast(limit) => value >= limit - 1e-12 * limit.abs(),
        }
    }
}
