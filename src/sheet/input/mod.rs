//! How inputs are read: from what was typed to a checked record, or to the problems with it.

mod faults;
mod problem;
mod read;
mod record;
mod value;

pub use faults::{NOT_AN_OBJECT, NOT_TEXT, number as read_number, out_of_range, unknown_name, unreadable, unusual};
pub use problem::{Cause, Problem, Problems};
pub use read::{read_fields, read_inputs, read_partly};
pub use record::Record;
pub use value::Value;
