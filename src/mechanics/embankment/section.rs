//! The section that slips are searched in: the whole outline as if nothing had settled, on the ground as it then is.

use std::rc::Rc;

use super::columns::Course;
use super::{Drained, Embankment, Instant, Material, Strength};
use crate::mechanics::consolidation::{Body, Cell, Soil};
use crate::mechanics::numeric::tan;
use crate::mechanics::overburden::UnitWeights;
use crate::mechanics::partial_factors::StrengthFactors;
use crate::mechanics::slope::{Action, Layer, Load, Outline, Slope, SlopeFactors, Zone};
use crate::mechanics::strength::free_standing_height;

/// Shaking drives the level ground as well as the fill, so a slip may come out this many times as far from the toe.
const SHAKEN_REACH: f64 = 4.0;

impl Material {
    /// The depth to which it can stand open under `load`.
    fn crack_depth(self, thickness: f64, load: f64) -> f64 {
        let Self { unit_weight, cohesion, friction_angle } = self;
        (free_standing_height(cohesion, friction_angle, unit_weight) / 2.0 - load / unit_weight).clamp(0.0, thickness)
    }
}

impl Embankment {
    pub(super) fn far_side(&self, instant: Instant) -> f64 {
        let (toe, reach) = (self.fill().toe(), self.reach() * if instant.is_shaken { SHAKEN_REACH } else { 1.0 });
        self.treated_edge().clamp(toe, toe + reach) + reach
    }

    pub(super) fn fill_alone(&self, instant: Instant) -> Slope {
        self.with_design_values(self.bare_fill(instant), instant)
    }

    /// The crack follows the design values of the fill and its load.
    fn with_design_values(&self, slope: Slope, instant: Instant) -> Slope {
        if self.partial_factors == SlopeFactors::NONE {
            return slope;
        }
        let slope = slope.factored(self.partial_factors);
        let Layer { weights, cohesion, friction, .. } = slope.layers[0];
        let material = Material { unit_weight: weights.bulk, cohesion, friction_angle: friction.atan().to_degrees() };
        let load = slope.loads.first().map_or(0.0, |load| load.pressure);
        Slope { crack_depth: material.crack_depth(instant.thickness, load), ..slope }
    }

    /// The fill on a firm base.
    fn bare_fill(&self, instant: Instant) -> Slope {
        let Instant { thickness, load, is_shaken, .. } = instant;
        let (fill, far) = (self.fill(), self.far_side(instant));
        let surface = Outline::new([&[(-far, 0.0)], &fill.corners(thickness)[..], &[(far, 0.0)]].concat());
        let (brow, weights) = (fill.half_width(thickness), UnitWeights::uniform(fill.unit_weight));
        Slope {
            layers: vec![Layer {
                cohesion: self.material.cohesion,
                ..soil(surface.clone(), weights, self.material.friction_angle)
            }],
            surface,
            base_level: 0.0,
            water_table: None,
            water_unit_weight: self.ground.water_unit_weight,
            pushes: Vec::new(),
            loads: (load > 0.0)
                .then_some(Load { span: (-brow, brow), pressure: load, action: Action::VariableThroughout })
                .into_iter()
                .collect(),
            crack_depth: self.material.crack_depth(thickness, load),
            crack_water: 0.0,
            table_fills_crack: true,
            seismic_coefficient: if is_shaken { self.seismic_coefficient } else { 0.0 },
            zones: Vec::new(),
            sheets: Vec::new(),
            consolidated: None,
            divided_by: StrengthFactors::NONE,
        }
    }

    pub(super) fn section(&self, offsets: &[f64], columns: &[Course], instant: Instant) -> Slope {
        let mut slope = self.bare_fill(instant);
        let (span, edge) = (slope.surface.span(), self.treated_edge());
        let level = |depth: f64| Outline::level(-depth, span);
        for (index, (top, strength)) in self.tops().into_iter().zip(&self.strengths).enumerate() {
            let weights = self.weights(index, columns[0].cells);
            slope.layers.push(match strength.acting(instant.is_long_term) {
                Strength::Sand(Drained { cohesion, friction_angle }) => {
                    Layer { cohesion, ..soil(level(top), weights, friction_angle) }
                }
                Strength::Clay { at_top, gradient, .. } => {
                    Layer { cohesion: at_top, cohesion_gradient: gradient, ..soil(level(top), weights, 0.0) }
                }
            });
        }
        let zone = |improvement| Zone { span: (-edge, edge), bottom: -self.treated_depth(), top: 0.0, improvement };
        let slope = Slope {
            base_level: -self.ground.thickness(),
            water_table: Some(level(self.ground.water_depth)),
            zones: self.piles.map(zone).into_iter().collect(),
            consolidated: Some(Rc::new(self.consolidated(offsets, columns, instant))),
            ..slope
        };
        self.with_design_values(slope, instant)
    }

    /// A clay with none given weighs what its void ratio at mid-depth implies.
    fn weights(&self, layer: usize, cells: &[Cell]) -> UnitWeights {
        let clay = match self.ground.layers[layer].soil {
            Soil::Linear { weights, .. } => return weights,
            Soil::Clay(clay) => clay,
        };
        let void_ratio = match cells.iter().find(|cell| cell.layer == layer).map(|cell| cell.body) {
            Some(Body::Clay { lines, .. }) => lines.middle.void_ratio,
            _ => clay.void_ratio,
        };
        clay.weights.unwrap_or(UnitWeights::uniform(clay.saturated_weight(void_ratio, self.ground.water_unit_weight)))
    }
}

fn soil(top: Outline, weights: UnitWeights, friction_angle: f64) -> Layer {
    let friction = tan(friction_angle);
    Layer {
        top,
        weights,
        cohesion: 0.0,
        cohesion_gradient: 0.0,
        cohesion_datum: None,
        friction,
        pore_pressure_ratio: 0.0,
        is_cemented: false,
    }
}
