//! Questions about a calculator as a whole: solve, sweep and reliability. None knows which calculator it is asking.

mod band;
mod caveats;
mod finding;
mod model;
mod odds;
mod ranking;
mod reliability;
mod roots;
mod sampling;
mod solve;
mod surrogate;
mod sweep;
mod tally;

pub use finding::{Finding, Listing};
pub use model::Subject;

use crate::framework::{Problems, Spec};

#[derive(Clone, Copy)]
pub struct Study {
    /// The keys that its request has beside those of `calculate`.
    pub keys: &'static [&'static str],
    pub run: fn(&Subject, &Spec, &mut Finding) -> Result<(), Problems>,
}

pub const SOLVE: Study = Study { keys: &["vary", "between", "target"], run: solve::run };
pub const SWEEP: Study = Study { keys: &["fields", "result", "failure", "style"], run: sweep::run };
pub const RELIABILITY: Study =
    Study { keys: &["uncertain", "correlations", "failure", "samples", "seed", "method"], run: reliability::run };
