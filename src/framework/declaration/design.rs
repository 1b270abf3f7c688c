//! What a calculator tells the studies about itself.

use crate::framework::{Field, Inputs, Output};
use crate::text::Text;

pub struct Design {
    /// What engineers usually solve it for.
    pub questions: &'static [Question],
    pub curve: Option<Curve>,
    /// It has a dashboard, which prints as a day's report.
    pub is_daily: bool,
    /// Whether a run of these inputs is a search, of which a study can afford only some dozens.
    pub is_slow: fn(&Inputs) -> bool,
}

impl Design {
    pub const NONE: Self = Self::asking(&[]);
    pub const DAILY: Self = Self { is_daily: true, ..Self::NONE };

    pub const fn asking(questions: &'static [Question]) -> Self {
        Self { questions, curve: None, is_daily: false, is_slow: |_| false }
    }

    pub const fn slow_if(self, is_slow: fn(&Inputs) -> bool) -> Self {
        Self { is_slow, ..self }
    }
}

pub struct Question {
    pub label: Text,
    /// A path, in which `*` stands for the lowest row.
    pub vary: &'static str,
    pub result: &'static Output,
    /// A starting point, which is illustrative.
    pub target: f64,
    /// The key of an input that holds the target, used instead if it is given.
    pub target_input: &'static str,
    /// Under partial factors the question is instead about this result, whose target is 1.
    pub utilisation: Option<&'static Output>,
}

impl Question {
    pub const fn new(label: Text, vary: &'static str, result: &'static Output, target: f64) -> Self {
        Self { label, vary, result, target, target_input: "", utilisation: None }
    }

    pub const fn or_from(self, target_input: &'static str) -> Self {
        Self { target_input, ..self }
    }

    pub const fn or_when_factored(self, utilisation: &'static Output) -> Self {
        Self { utilisation: Some(utilisation), ..self }
    }
}

/// Something that grows with time.
pub struct Curve {
    /// A number, or a table of times.
    pub time: &'static Field,
    /// A result, or with a table of times a column of the result table `table`.
    pub value: &'static Output,
    pub table: &'static str,
    /// A result that gives the scale of time.
    pub until: &'static Output,
}
