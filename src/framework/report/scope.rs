//! How much of a report is wanted, and who is waiting for it. A calculator asks where it would save a study time.

use std::rc::Rc;

use crate::framework::Output;

#[derive(Clone, Copy, Default)]
pub enum Scope {
    #[default]
    Whole,
    /// Every result, and the tables that a link can follow.
    Results,
    /// The leading results.
    Headline,
    /// One result, with the checks and the notices.
    Judged(&'static Output),
    /// One result, with the checks.
    Checked(&'static Output),
    /// One result.
    Alone(&'static Output),
    /// One result, which may be estimated from `Report::memory` of a design that differs only a little.
    Estimated(&'static Output),
}

/// Told the share of the work that is done.
#[derive(Clone, Default)]
pub struct Progress(Option<Rc<dyn Fn(f64)>>);

impl Progress {
    pub fn to(listener: impl Fn(f64) + 'static) -> Self {
        Self(Some(Rc::new(listener)))
    }

    /// For a part of the work that runs from the share `from` to the share `to`.
    pub fn part(&self, from: f64, to: f64) -> impl Fn(f64) + use<> {
        let listener = self.0.clone();
        move |share| listener.iter().for_each(|tell| tell(from + share * (to - from)))
    }
}
