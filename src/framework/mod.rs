//! The vocabulary that calculators are written in: fields going in, and a report coming out.

mod declaration;
mod input;
mod json;
mod locale;
mod message;
mod percent;
mod report;

pub use declaration::*;
pub use input::*;
pub use json::to_json;
pub use locale::Locale;
pub use message::Message;
pub use report::*;

/// Everything that a calculator's modules need.
pub mod prelude {
    pub use super::chart::{
        Align, DragHandle, Grid, Pen, Plot, Scale, Tone, log_spaced, round_levels, round_log_levels, spaced,
    };
    pub(crate) use super::choices;
    pub use super::percent::percent;
    pub use super::{
        Calculator, Cause, Cell, Checks, Choice, Combination, Curve, Delivery, Design, Example, Explanation, Factor,
        Field, Inputs, Intake, Limit, Link, Message, Notice, Output, Problem, Problems, Procedure, Question, Reference,
        Report, Section, Situation, SuggestedEdit, TableOutput,
    };
    pub use super::{Choices, Defaulted, Flag, Name, Optional, Required, Rows};
    pub(crate) use crate::text::{Text, t};
    pub use crate::units::Measure::*;
    pub use crate::units::{Digits, Measure};
}
