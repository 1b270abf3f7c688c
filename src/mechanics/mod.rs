//! Soil mechanics as plain typed functions: metres, kilonewtons, days, degrees, and fractions rather than percent.
//! Nothing here knows about text, units of display or the web.

pub mod active_wedge;
pub mod numeric;
pub mod strength;
pub mod wall;
