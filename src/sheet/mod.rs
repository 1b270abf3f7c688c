//! The vocabulary that calculators are written in: fields going in, and a report coming out.

mod calculator;
pub mod chart;
mod check;
mod contours;
mod design;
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
mod table;
mod value;

pub use calculator::{Calculator, Example, Link, Section};
pub use check::{Check, Limit, Verdict};
pub use design::{Curve, Design, Question};
pub use explanation::{Explanation, Step};
pub use faults::{NOT_AN_OBJECT, NOT_TEXT, number as read_number, out_of_range, unknown_name, unreadable, unusual};
pub use field::{Choice, Field, Kind, Number};
pub use formula::Expression;
pub use message::{Locale, Message};
pub use problem::{Cause, Problem, Problems};
pub use read::{read_fields, read_inputs};
pub use record::Record;
pub use report::{Notice, Output, Report, Severity};
pub use table::{Cell, Table, TableOutput};
pub use value::Value;

/// Everything that a calculator's modules need.
pub mod prelude {
    pub use super::chart::Pen;
    pub use super::chart::{Align, Tone};
    pub use super::contours::{Grid, round_levels, round_log_levels};
    pub use super::plot::{Plot, Scale, log_spaced, spaced};
    pub use super::source::Reference;
    pub use super::{
        Calculator, Cause, Cell, Check, Choice, Curve, Design, Example, Explanation, Field, Limit, Link, Message,
        Notice, Output, Problem, Problems, Question, Record, Report, Section, TableOutput,
    };
    pub use crate::text::{Text, t};
    pub use crate::units::Measure;
    pub use crate::units::Measure::*;
}
