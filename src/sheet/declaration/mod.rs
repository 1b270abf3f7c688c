//! What a calculator declares: its inputs, its results, its examples and its sources.

mod calculator;
mod design;
mod field;
mod output;
mod source;

pub use calculator::{Calculator, Example, Link, Procedure, Section};
pub use design::{Curve, Design, Question};
pub use field::{Choice, Field, Kind, Number};
pub use output::{Output, TableOutput};
pub use source::Reference;
