//! Whether a field test is near enough to the optimum water content for its density to show that it is well compacted.

use super::fields::*;
use crate::framework::prelude::*;
use crate::mechanics::phases::water_content;

/// Typical of a compaction curve's peak, in percent.
pub const PEAK_SATURATION: f64 = 80.0;
const USUAL_GRAVITY: f64 = 2.7;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Dry,
    Wet,
}

impl Side {
    /// The input that limits the water content on this side.
    pub fn limit(self) -> &'static Field {
        match self {
            Self::Dry => &LEAST_WATER,
            Self::Wet => &MOST_WATER,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Optimum {
    /// In percent.
    pub water: f64,
    /// If it is an estimate, the specific gravity that it rests on.
    pub estimated_with: Option<f64>,
}

impl Optimum {
    pub fn new(inputs: &Inputs, known: Option<f64>, maximum: f64) -> Self {
        let gravity = inputs.optional(&SPECIFIC_GRAVITY).unwrap_or(USUAL_GRAVITY);
        let water = known.unwrap_or_else(|| water_content(PEAK_SATURATION, maximum, gravity).max(0.0));
        Self { water, estimated_with: known.is_none().then_some(gravity) }
    }

    /// The side on which a test lies far from the optimum, unless a limit there or its own density settles the doubt.
    pub fn doubts(self, inputs: &Inputs, water: f64, compaction: f64) -> Option<Side> {
        let side = if water < self.water { Side::Dry } else { Side::Wet };
        let is_near = Limit::AtMost((self.water / 4.0).max(4.0)).allows((water - self.water).abs());
        let is_limited = [side.limit(), &MOST_AIR, &LEAST_SATURATION].iter().any(|limit| inputs.has(limit));
        let is_dense_granular = side == Side::Dry && Limit::AtLeast(95.0).allows(compaction) && self.water <= 15.0;
        (!is_near && !is_limited && !is_dense_granular).then_some(side)
    }
}
