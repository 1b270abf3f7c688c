//! What headers say: the names of columns, and their units.

pub mod names;
pub mod units;
