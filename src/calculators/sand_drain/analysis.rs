//! The cell, its rates of drainage and its pile, from the inputs.

use super::fields::*;
use crate::calculators::parts::drain_layout::{self, DRAINAGE, Outlets};
use crate::calculators::parts::settling::{CH, CV, TARGET_DEGREE};
use crate::calculators::parts::smear;
use crate::framework::prelude::*;
use crate::mechanics::drain::{Drainage, UnitCell};
use crate::mechanics::packed_pile::{Lame, PackedPile};

pub struct Analysis {
    pub cell: UnitCell,
    /// l: the thickness, halved if both faces drain.
    pub path: f64,
    pub ch: f64,
    pub drainage: Drainage,
    pub target: f64,
    pub target_time: f64,
    pub pile: Option<PackedPile>,
}

impl Analysis {
    pub fn new(inputs: &Inputs, cell: UnitCell) -> Self {
        let (faces, cv) = (inputs.choice(&DRAINAGE), inputs.number(&CV));
        let (path, _) = drain_layout::drainage_path(inputs, inputs.number(&THICKNESS));
        let ch = inputs.optional(&CH).unwrap_or(cv);
        let cell =
            UnitCell { permeability_ratio: smear::permeability_ratio(inputs, ch / cv), ..smear::around(inputs, cell) };
        let vertical_rate = if faces == Outlets::RadialOnly { 0.0 } else { cv / (path * path) };
        let drainage = Drainage { radial_rate: ch * cell.sink(path), vertical_rate };
        let pile = inputs.optional(&SAND_MODULUS).zip(inputs.optional(&CLAY_MODULUS)).map(|(sand, clay)| PackedPile {
            sand: Lame::new(sand, inputs.number(&SAND_POISSON)),
            clay: Lame::new(clay, inputs.number(&CLAY_POISSON)),
            replacement_ratio: cell.replacement_ratio(),
            diameter: cell.drain_diameter,
            bag_stiffness: inputs.optional(&BAG_STIFFNESS).unwrap_or(0.0),
        });
        let target = inputs.number(&TARGET_DEGREE);
        Self { cell, path, ch, drainage, target, target_time: drainage.time(target), pile }
    }
}
