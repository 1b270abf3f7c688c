//! Soil mechanics as plain typed functions: metres, kilonewtons, days, degrees, and fractions rather than percent.
//! Nothing here knows about text, units of display or the web.

pub mod active_wedge;
pub mod aged_clay;
pub mod bearing;
pub mod calibration;
pub mod compacted_soil;
pub mod consolidation;
pub mod drain;
pub mod earth_pressure;
pub mod embankment;
pub mod fill;
pub mod filling;
pub mod forecast;
pub mod gravity_wall;
pub mod liquefaction;
pub mod monitoring;
pub mod numeric;
pub mod oedometer;
pub mod overburden;
pub mod packed_pile;
pub mod partial_factors;
pub mod phases;
pub mod root_time;
pub mod second_plane;
pub mod size_effect;
pub mod slope;
pub mod strength;
pub mod terzaghi;
pub mod trial_mixes;
