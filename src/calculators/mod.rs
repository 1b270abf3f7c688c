//! One module a calculator: its fields, its examples, and mechanics turned into a report.

mod common;
mod earth_pressure;
mod references;

use crate::sheet::Calculator;

pub static ALL: &[&Calculator] = &[&earth_pressure::CALCULATOR];
