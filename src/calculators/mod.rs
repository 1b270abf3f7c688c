//! One module a calculator: its fields, its examples, and mechanics turned into a report.

mod aged_k0;
mod bearing;
mod common;
mod compacted_fill;
mod consolidation;
mod d_value;
mod deep_mixing;
mod drains;
mod earth_pressure;
mod oedometer;
mod plate;
mod proctor;
mod readings;
mod references;
mod root_time;
mod sand_drain;
mod scatter;
mod settlement_forecast;
mod strength_statistics;
mod treated_sand;

use crate::sheet::Calculator;

pub static ALL: &[&Calculator] = &[
    &earth_pressure::CALCULATOR,
    &treated_sand::CALCULATOR,
    &aged_k0::CALCULATOR,
    &sand_drain::CALCULATOR,
    &consolidation::CALCULATOR,
    &deep_mixing::CALCULATOR,
    &compacted_fill::CALCULATOR,
    &settlement_forecast::CALCULATOR,
    &root_time::CALCULATOR,
    &oedometer::CALCULATOR,
    &proctor::CALCULATOR,
    &strength_statistics::CALCULATOR,
];
