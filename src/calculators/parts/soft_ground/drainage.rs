//! How freely a layer drains.

use crate::calculators::parts::clay_bearing;
use crate::calculators::parts::drain_layout::SECONDS_PER_DAY;
use crate::calculators::parts::layer_compression::{CV, MV, PERMEABILITY};
use crate::calculators::parts::layer_strength::FRICTION_ANGLE;
use crate::framework::prelude::*;

/// Whether the layer has a friction angle and no undrained strength. Engineers write a clay's friction angle as 0.
pub fn is_sand(row: &Inputs) -> bool {
    !row.has(&clay_bearing::UNDRAINED_STRENGTH)
        && row.has(&FRICTION_ANGLE)
        && row.optional(&FRICTION_ANGLE) != Some(0.0)
}

/// In metres a day.
pub(super) fn permeability(row: &Inputs) -> Option<f64> {
    row.optional(&PERMEABILITY).map(|per_second| per_second * SECONDS_PER_DAY)
}

/// Of a layer with mv.
pub(super) fn linear_cv(row: &Inputs, water: f64) -> Option<f64> {
    permeability(row)
        .map_or_else(|| row.optional(&CV), |permeability| Some(permeability / (row.optional(&MV)? * water)))
}
