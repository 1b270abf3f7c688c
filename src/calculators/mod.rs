//! One module a calculator: its fields, its examples, and mechanics turned into a report.

mod aged_k0;
mod compacted_fill;
mod consolidation;
mod deep_mixing;
mod earth_pressure;
mod embankment;
mod gravity_wall;
mod ground_profile;
mod liquefaction;
mod monitoring;
mod oedometer;
pub mod parts;
mod proctor;
mod root_time;
mod sand_drain;
mod settlement_forecast;
pub mod slope_stability;
mod strength_statistics;
mod treated_sand;

use crate::framework::Calculator;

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
    &ground_profile::CALCULATOR,
    &slope_stability::CALCULATOR,
    &embankment::CALCULATOR,
    &liquefaction::CALCULATOR,
    &gravity_wall::CALCULATOR,
    &monitoring::CALCULATOR,
];
