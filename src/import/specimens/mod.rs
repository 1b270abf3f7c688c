//! What a laboratory measured on a hole's specimens, whichever format it came in.

mod cells;
mod placing;

pub use placing::place;

use crate::mechanics::numeric::tidy;
use crate::units::{Measure, unit_factor};
use Property::*;

/// A specimen with one depth is taken to reach this far below it, so that one on a boundary is of the layer beneath.
const SHORTEST: f64 = 0.01;
const LONGEST_NAME: usize = 40;

/// A result that a layer or a test has a column for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Fines,
    Plasticity,
    D50,
    D10,
    UnitWeight,
    SaturatedUnitWeight,
    UndrainedStrength,
    FrictionAngle,
    Cohesion,
    CompressionIndex,
    VoidRatio,
    YieldStress,
    Mv,
    Cv,
}

impl Property {
    /// Its column's key, and the range outside which a value is a placeholder or a slip.
    const fn column(self) -> (&'static str, f64, f64) {
        match self {
            Fines => ("finesContent", 0.0, 100.0),
            Plasticity => ("plasticityIndex", 0.0, 900.0),
            D50 => ("d50", 1e-4, 300.0),
            D10 => ("d10", 1e-4, 300.0),
            UnitWeight => ("unitWeight", 5.0, 35.0),
            SaturatedUnitWeight => ("saturatedUnitWeight", 5.0, 35.0),
            UndrainedStrength => ("undrainedStrength", 0.1, 5000.0),
            FrictionAngle => ("frictionAngle", 1.0, 60.0),
            Cohesion => ("cohesion", 0.0, 900.0),
            CompressionIndex => ("compressionIndex", 0.001, 20.0),
            VoidRatio => ("voidRatio", 0.05, 50.0),
            YieldStress => ("yieldStress", 1.0, 1e5),
            Mv => ("mv", 1e-7, 0.1),
            Cv => ("cv", 1e-7, 1e3),
        }
    }

    const fn key(self) -> &'static str {
        self.column().0
    }

    /// Less is on the safe side: a design on it errs towards liquefaction, failure and settlement.
    fn favour(self, value: f64) -> f64 {
        if matches!(self, CompressionIndex | Mv) { -value } else { value }
    }
}

#[derive(Clone, Debug)]
pub struct Specimen {
    name: String,
    top: f64,
    bottom: f64,
    results: Vec<(Property, f64)>,
}

impl Specimen {
    pub fn new(name: &str, top: f64, bottom: Option<f64>) -> Self {
        let name = name.chars().take(LONGEST_NAME).collect();
        Self { name, top, bottom: bottom.unwrap_or(top).max(top), results: Vec::new() }
    }

    /// `value` is in the base unit. Of repeated determinations, the one on the safe side is kept.
    pub fn record(&mut self, property: Property, value: Option<f64>) {
        let (_, least, most) = property.column();
        let Some(value) = value.map(four_figures).filter(|value| (least..=most).contains(value)) else { return };
        if self.get(property).is_none_or(|known| property.favour(value) < property.favour(known)) {
            self.results.retain(|(known, _)| *known != property);
            self.results.push((property, value));
        }
    }

    /// A bulk density in g/cm³. Soaking could only add to it, so it stands for the saturated weight too.
    pub fn record_density(&mut self, density: Option<f64>) {
        let weight = density.zip(unit_factor("g/cm3", Measure::UnitWeight).ok()).map(|(density, g)| density * g);
        self.record(UnitWeight, weight);
        self.record(SaturatedUnitWeight, weight);
    }

    pub fn has_results(&self) -> bool {
        !self.results.is_empty()
    }

    /// As in "T-1, 3–3.8 m", which reads alike in both languages.
    pub fn label(&self) -> String {
        let [top, bottom] = [self.top, self.bottom].map(|depth| tidy((depth * 100.0).round() / 100.0));
        let depths = if bottom > top { format!("{top}–{bottom} m") } else { format!("{top} m") };
        if self.name.is_empty() { depths } else { format!("{}, {depths}", self.name) }
    }

    fn get(&self, property: Property) -> Option<f64> {
        self.results.iter().find(|(known, _)| *known == property).map(|(_, value)| *value)
    }

    fn distance_to(&self, depth: f64) -> f64 {
        (self.top - depth).max(depth - self.bottom).max(0.0)
    }

    /// The share of its length that is between two depths.
    fn share_between(&self, top: f64, bottom: f64) -> f64 {
        let end = self.bottom.max(self.top + SHORTEST);
        (end.min(bottom) - self.top.max(top)) / (end - self.top)
    }
}

/// No laboratory reports more, and a conversion should not seem to.
fn four_figures(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}
