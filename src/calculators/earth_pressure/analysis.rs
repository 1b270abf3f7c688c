//! From the inputs to the wall and its pressures.

use super::fields::*;
use crate::calculators::parts::backfill;
use crate::calculators::parts::layers::Names;
use crate::framework::prelude::*;
use crate::mechanics::active_wedge::Geometry;
use crate::mechanics::earth_pressure::{CannotStand, Method, Pressures, Wall};

/// A wall with its pressures, as built and with its treatment taken away.
pub struct Analysis<'a> {
    pub names: Names<'a>,
    pub wall: Wall,
    pub pressures: Pressures,
    /// `None` when no layer is treated, or no comparison is wanted.
    pub untreated: Option<Result<Pressures, CannotStand>>,
}

impl<'a> Analysis<'a> {
    pub fn new(inputs: &'a Inputs, compares: bool) -> Result<Self, Problem> {
        let rows = inputs.rows(&LAYERS);
        let (wall, names) = (backfill::read(inputs, rows, method(inputs), &WATER_DEPTH), Names(rows));
        let pressures = wall.pressures().map_err(|failure| backfill::cannot_stand(&wall, names, failure))?;
        let untreated =
            (compares && wall.layers.iter().any(|layer| layer.treated)).then(|| wall.untreated().pressures());
        Ok(Self { names, wall, pressures, untreated })
    }

    pub fn comparison(&self) -> Option<&Pressures> {
        self.untreated.as_ref()?.as_ref().ok()
    }
}

fn method(inputs: &Inputs) -> Method {
    match inputs.choice(&METHOD) {
        Theory::Coulomb => Method::Coulomb {
            geometry: Geometry {
                wall_friction: inputs.number(&WALL_FRICTION),
                wall_batter: inputs.number(&WALL_BATTER),
                ground_slope: inputs.number(&GROUND_SLOPE),
            },
            seismic_coefficient: inputs.number(&SEISMIC),
        },
        Theory::AtRest => Method::AtRest { curing_factor: inputs.number(&CURING_FACTOR) },
        Theory::Passive => Method::Passive,
        Theory::Rankine => Method::Rankine,
    }
}
