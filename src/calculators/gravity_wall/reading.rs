//! From the inputs to the wall.

use super::factors;
use super::fields::*;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::{backfill, layers};
use crate::framework::prelude::*;
use crate::mechanics::active_wedge::Geometry;
use crate::mechanics::earth_pressure::Method;
use crate::mechanics::gravity_wall::{Foundation, GravityWall, Limits, Loads, Shape};

/// None, if one of its values was refused.
pub fn shape(inputs: &Inputs) -> Option<Shape> {
    let reach = layers::reach(inputs.rows(&LAYERS));
    Some(Shape {
        height: if inputs.has(&HEIGHT) { inputs.optional(&HEIGHT) } else { reach.filter(|reach| *reach > 0.0) }?,
        toe: inputs.optional(&TOE)?,
        heel: inputs.optional(&HEEL)?,
        footing: inputs.optional(&FOOTING)?,
        front_batter: inputs.optional(&FRONT_BATTER)?,
        back_batter: inputs.optional(&BACK_BATTER)?,
    })
}

pub fn wall(inputs: &Inputs, rows: &[Inputs], shape: Shape, is_foundation_cemented: bool) -> GravityWall {
    let (wall_friction, ground_slope) = (inputs.number(&WALL_FRICTION), inputs.number(&GROUND_SLOPE));
    let method = match inputs.choice(&METHOD) {
        Theory::Coulomb => Method::Coulomb {
            geometry: Geometry { wall_friction, wall_batter: 0.0, ground_slope },
            seismic_coefficient: 0.0,
        },
        Theory::AtRest => Method::AtRest { curing_factor: inputs.number(&CURING_FACTOR) },
        Theory::Passive => Method::Passive,
        Theory::Rankine => Method::Rankine,
    };
    let or_else = |field: &Field, normal| inputs.optional(field).unwrap_or_else(|| inputs.number(normal));
    let limits = |fields: &[Field<Defaulted>; 4], is_seismic, pressure| {
        let [sliding, overturning, eccentricity, bearing] = fields.each_ref().map(|field| inputs.number(field));
        Limits { is_seismic, sliding, overturning, eccentricity, pressure, bearing }
    };
    let allowable = inputs.optional(&ALLOWABLE);
    GravityWall {
        shape,
        unit_weight: inputs.number(&WALL_WEIGHT),
        base_friction: inputs.number(&BASE_FRICTION),
        backfill: backfill::read(inputs, rows, method, &WATER_DEPTH),
        virtual_back_friction: inputs.optional(&VIRTUAL_FRICTION).unwrap_or(wall_friction.min(ground_slope)),
        is_backfill_loose: inputs.has(&LIQUEFIES) && inputs.is(&LIQUEFIES, Liquefies::Yes),
        seismic_coefficient: inputs.number(&SEISMIC),
        seismic_surcharge: or_else(&SEISMIC_SURCHARGE, &SURCHARGE),
        bollard_pull: inputs.number(&BOLLARD),
        bollard_height: inputs.number(&BOLLARD_HEIGHT),
        uncured: Loads {
            surcharge: or_else(&UNCURED_SURCHARGE, &SURCHARGE),
            bollard_pull: or_else(&UNCURED_BOLLARD, &BOLLARD),
        },
        front_water: inputs.number(&FRONT_WATER),
        seabed_depth: inputs.number(&SEABED),
        cracks_fill: inputs.flag(&CRACK_WATER),
        treated_width: inputs.optional(&TREATED_WIDTH),
        foundation: inputs.optional(&FOUNDATION_FRICTION).zip(foundation_weight(inputs, shape)).map(
            |(angle, weight)| {
                Foundation::new(
                    angle,
                    inputs.number(&FOUNDATION_COHESION),
                    is_foundation_cemented,
                    weight,
                    inputs.number(&EMBEDMENT),
                )
            },
        ),
        limits: limits(&LIMITS, false, allowable),
        seismic_limits: limits(&SEISMIC_LIMITS, true, inputs.optional(&SEISMIC_ALLOWABLE).or(allowable)),
        combinations: factors::read(inputs),
    }
}

/// γ′.
pub fn foundation_weight(inputs: &Inputs, shape: Shape) -> Option<f64> {
    let is_dry =
        inputs.flag(&DRY_FOUNDATION) && inputs.optional(&WATER_DEPTH).is_none_or(|depth| depth >= shape.height);
    Some(inputs.optional(&FOUNDATION_WEIGHT)? - if is_dry { 0.0 } else { inputs.optional(&WATER_UNIT_WEIGHT)? })
}
