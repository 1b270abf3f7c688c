//! What a calculator declares: its inputs, its results, its examples and its sources.

mod calculator;
mod checks;
mod design;
mod field;
mod link;
mod output;
mod reading;
mod source;

pub use calculator::{Calculator, Example, Procedure, Section};
pub use checks::{Checks, Factor, Omitted, Situation};
pub use design::{Curve, Design, Question};
pub use field::{Field, Kind, Number, Role};
pub use link::{Content, Delivery, Intake, Link, Part, Settings, Whole};
pub use output::{Output, TableOutput};
pub(crate) use reading::choices;
pub use reading::{AlwaysGiven, Choice, Choices, Defaulted, Flag, Name, Optional, Reading, Required, Rows};
pub use source::{Reference, Source};
