//! The layers with their stresses, which the table, the steps and the drawing share.

use crate::calculators::parts::layers::Names;
use crate::mechanics::overburden::{Level, UnitWeights, WaterTable};

pub struct Profile<'a> {
    pub names: Names<'a>,
    pub water: WaterTable,
    pub strata: Vec<Stratum>,
    pub base: Level,
}

/// A layer in its place.
pub struct Stratum {
    pub thickness: f64,
    pub weights: UnitWeights,
    pub top: Level,
    pub base: Level,
}
