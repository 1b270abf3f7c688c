//! What headers say: the names of columns, and their units.

pub mod auxiliary;
pub mod names;
pub mod units;
pub mod water;
