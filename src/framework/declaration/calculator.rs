//! What a calculator is.

use super::{Checks, Intake, Link, Reference};
use crate::framework::{Design, Field, Inputs, Output, Problem, Problems, Report, TableOutput, Value};
use crate::text::Text;

pub struct Calculator {
    pub id: &'static str,
    pub title: Text,
    /// What the engineer comes to it to find out.
    pub question: Text,
    pub summary: Text,
    pub sections: &'static [Section],
    /// In the order shown. The first three headline results that a calculation gives lead the page.
    pub results: &'static [&'static Output],
    pub tables: &'static [&'static TableOutput],
    pub examples: &'static [Example],
    pub references: &'static [&'static Reference],
    pub links: &'static [Link],
    /// Where two give the same input, the later one holds.
    pub takes: &'static [Intake],
    pub checks: Checks,
    pub design: Design,
    pub procedure: Procedure,
}

impl Calculator {
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        Section::fields_of(self.sections)
    }

    /// Whether the chosen method uses `field`.
    pub fn uses(&self, field: &Field, inputs: &Value) -> bool {
        field.is_chosen(self.fields(), inputs)
    }
}

/// Checks between fields. They run even when some fields were refused, so that all errors come at once.
type Rules = fn(&Inputs, &mut Problems);
type Run = fn(&Inputs, &mut Report) -> Result<(), Problem>;

/// What a calculator does with its inputs, and where.
pub struct Procedure {
    pub rules: Rules,
    pub run: Run,
    /// Whether the light build leaves it out, so that it runs in a worker.
    pub is_heavy: bool,
    /// Whether a run takes long enough for a study to make fewer of them.
    pub is_costly: bool,
}

impl Procedure {
    /// Quick enough to follow each keystroke on the page's own thread.
    pub const fn quick(rules: Rules, run: Run) -> Self {
        Self { rules, run, is_heavy: false, is_costly: false }
    }

    /// Quick, but run in a worker like a heavy one, to keep the first download small.
    pub const fn deferred(rules: Rules, run: Run) -> Self {
        Self { is_costly: false, ..Self::heavy(rules, run) }
    }

    /// For the whole engine, in a worker. The light build keeps the form and drops the code.
    pub const fn heavy(rules: Rules, run: Run) -> Self {
        fn left_out(_: &Inputs, _: &mut Report) -> Result<(), Problem> {
            Err(Problem::new("calculator", "left-out", Text::NONE))
        }
        if cfg!(all(target_arch = "wasm32", feature = "light")) {
            Self { rules: |_, _| (), run: left_out, is_heavy: true, is_costly: true }
        } else {
            Self { rules, run, is_heavy: true, is_costly: true }
        }
    }
}

/// A group of fields on the form.
pub struct Section {
    pub title: Text,
    pub folded: bool,
    pub fields: &'static [&'static Field],
}

impl Section {
    pub fn fields_of(sections: &'static [Self]) -> impl Iterator<Item = &'static Field> {
        sections.iter().flat_map(|section| section.fields).copied()
    }

    pub const fn open(title: Text, fields: &'static [&'static Field]) -> Self {
        Self { title, folded: false, fields }
    }

    pub const fn folded(title: Text, fields: &'static [&'static Field]) -> Self {
        Self { title, folded: true, fields }
    }
}

pub struct Example {
    pub id: &'static str,
    pub name: Text,
    /// Where its numbers come from, and which are illustrative or assumed.
    pub note: Text,
    /// The inputs, as JSON.
    pub json: &'static str,
}

impl Example {
    pub fn inputs(&self) -> Value {
        serde_json::from_str(self.json).unwrap_or_default()
    }
}
