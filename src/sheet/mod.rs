//! The vocabulary that calculators are written in: fields going in, and a report coming out.

mod calculator;
pub mod chart;
mod contours;
mod explanation;
mod faults;
mod field;
mod formula;
mod message;
mod plot;
mod problem;
mod read;
mod record;
mod report;
mod source;
mod value;

pub use calculator::{Calculator, Example, Link, Section};
pub use explanation::{Explanation, Step};
pub use faults::{out_of_range, unknown_name, unreadable};
pub use field::{Choice, Field, Kind, Number};
pub use formula::Expression;
pub use message::{Locale, Message};
pub use problem::{Problem, Problems};
pub use read::read_inputs;
pub use record::Record;
pub use report::{Cell, Limit, Notice, Output, Report, Severity, TableOutput};
pub use value::Value;

/// Everything that a calculator's modules need.
pub mod prelude {
    pub use super::chart::Pen;
    pub use super::chart::{Align, Tone};
    pub use super::contours::{Grid, round_levels, round_log_levels};
    pub use super::plot::{Plot, Scale, log_spaced, spaced};
    pub use super::source::Reference;
    pub use super::{
        Calculator, Cell, Choice, Example, Explanation, Field, Limit, Link, Message, Notice, Output, Problem, Problems,
        Record, Report, Section, TableOutput,
    };
    pub use crate::text::{Text, t};
    pub use crate::units::Measure;
    pub use crate::units::Measure::*;
}
