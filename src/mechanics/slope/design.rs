//! A slope with design values, from one with characteristic values.

use std::rc::Rc;

use super::{Action, Change, Improvement, Layer, Role, Slope};
use crate::mechanics::overburden::UnitWeights;
use crate::mechanics::partial_factors::StrengthFactors;

/// What one combination does to a slope.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SlopeFactors {
    /// One source: it multiplies every unit weight, water pressure and permanent load.
    pub permanent: f64,
    pub variable: f64,
    pub strength: StrengthFactors,
}

impl SlopeFactors {
    pub const NONE: Self = Self { permanent: 1.0, variable: 1.0, strength: StrengthFactors::NONE };

    fn on_weights(self, UnitWeights { bulk, saturated }: UnitWeights) -> UnitWeights {
        UnitWeights { bulk: self.permanent * bulk, saturated: self.permanent * saturated }
    }
}

impl Slope {
    /// The crack keeps its depth, so whoever assumed that depth must find it again from the design values.
    pub fn factored(mut self, factors: SlopeFactors) -> Self {
        let SlopeFactors { permanent, variable, strength } = factors;
        for layer in &mut self.layers {
            let divisor = layer.cohesion_divisor(strength);
            layer.weights = factors.on_weights(layer.weights);
            layer.cohesion /= divisor;
            layer.cohesion_gradient /= divisor;
            layer.friction /= strength.friction;
        }
        for material in self.zones.iter_mut().map(|zone| &mut zone.improvement) {
            material.weights = material.weights.map(|weights| factors.on_weights(weights));
            material.friction /= strength.friction;
            material.strength_gain /= strength.undrained;
            // A wall's cohesion is no strength: it only turns slips aside.
            if material.role != Role::Wall {
                material.cohesion /= strength.undrained;
            }
        }
        for resistance in self.sheets.iter_mut().filter_map(|sheet| sheet.pullout_resistance.as_mut()) {
            *resistance /= strength.friction;
        }
        for load in &mut self.loads {
            load.pressure *= if load.action == Action::Permanent { permanent } else { variable };
        }
        for push in &mut self.pushes {
            push.force *= variable;
        }
        let design = |change: Change| Change {
            strength_gain: change.strength_gain / strength.undrained,
            excess_pore_pressure: change.excess_pore_pressure * permanent,
        };
        Self {
            water_unit_weight: self.water_unit_weight * permanent,
            consolidated: self.consolidated.map(|ground| Rc::new(ground.map(design))),
            divided_by: strength,
            ..self
        }
    }

    /// The cohesion of `material`, where it stands in `layer` and that has the cohesion `soil`.
    #[inline]
    pub(super) fn cohesion_of(&self, material: &Improvement, layer: &Layer, soil: f64) -> f64 {
        if !material.is_isolated {
            return material.cohesion;
        }
        // The limit is on characteristic values, and is then divided as the column's own strength is.
        let limit = (soil * layer.cohesion_divisor(self.divided_by)).max(super::ISOLATED_COLUMN_STRENGTH);
        material.cohesion.min(limit / self.divided_by.undrained)
    }
}

impl Layer {
    fn cohesion_divisor(&self, factors: StrengthFactors) -> f64 {
        factors.on_cohesion(self.friction, self.is_cemented)
    }
}
