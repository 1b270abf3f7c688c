//! How inputs are read: from what was typed to checked values, or to the problems with them.

mod checked;
mod combination;
mod faults;
mod problem;
mod read;
mod spec;
mod value;

pub use checked::{Entry, Inputs};
pub use combination::Combination;
pub use faults::{NOT_AN_OBJECT, NOT_TEXT, number as read_number, out_of_range, unknown_name, unreadable, unusual};
pub use problem::{Cause, Problem, Problems};
pub use read::{read_entry, read_fields, read_inputs, read_partly};
pub use spec::Spec;
pub use value::Value;
