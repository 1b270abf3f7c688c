//! One-dimensional consolidation of layered ground under staged load, with drains to any depth.
//!
//! Linear ground is solved exactly in the Laplace domain (`linear`). Ground with an e–log p layer is stepped through
//! time on a mesh that is refined until the answer stops changing (`finite_strain`).

mod cells;
mod contour;
mod finite_strain;
pub mod fit;
mod linear;
mod loading;
mod march;
mod stepper;
#[cfg(test)]
mod tests;

pub use cells::{Clay, Flow, Yield};
pub use finite_strain::{FiniteStrain, TOLERANCE};
pub use linear::Linear;
pub use loading::Loading;

use super::numeric::root;

#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub thickness: f64,
    pub soil: Soil,
    /// Horizontal over vertical permeability.
    pub anisotropy: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Soil {
    /// `buoyant_weight` matters only as a load on an e–log p layer below.
    Linear {
        mv: f64,
        cv: f64,
        buoyant_weight: f64,
    },
    Clay(Clay),
}

#[derive(Clone, Copy, Debug)]
pub struct Drains {
    pub length: f64,
    /// 8/(μ de²).
    pub sink: f64,
    /// The settlement factor: the share of the load that the clay between the piles carries.
    pub load_share: f64,
}

#[derive(Clone, Debug)]
pub struct Ground {
    pub layers: Vec<Layer>,
    pub top_drained: bool,
    pub bottom_drained: bool,
    pub drains: Option<Drains>,
    pub loading: Loading,
    /// Effective stress already on the surface.
    pub initial_stress: f64,
    pub water_unit_weight: f64,
    /// If given, fill that sinks below the original surface is buoyed up.
    pub fill_unit_weight: Option<f64>,
}

/// A layer, or the part of it above or below the drains' tips.
#[derive(Clone, Copy, Debug)]
struct Stratum {
    layer: usize,
    top: f64,
    thickness: f64,
    sink: f64,
    load_share: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The error could not be brought within the tolerance.
    NotConverged,
    /// This layer's compression line reaches a void ratio of zero.
    NoVoids(usize),
}

/// The state at one depth.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub layer: usize,
    /// Below the original surface, where this soil started.
    pub depth: f64,
    /// The original thickness that the sample stands for.
    pub thickness: f64,
    pub pore_pressure: f64,
    pub settlement: f64,
    /// Effective stress gained beyond any yield stress.
    pub virgin_gain: f64,
    /// At the start and now, in an e–log p layer.
    pub void_ratio: Option<(f64, f64)>,
}

pub enum Solution {
    Linear(Linear),
    FiniteStrain(FiniteStrain),
}

impl Ground {
    pub fn thickness(&self) -> f64 {
        self.layers.iter().map(|layer| layer.thickness).sum()
    }

    fn strata(&self) -> Vec<Stratum> {
        let tips = self.drains.map_or(0.0, |drains| drains.length);
        let (mut strata, mut top) = (Vec::with_capacity(self.layers.len() + 1), 0.0);
        for (layer, &Layer { thickness, .. }) in self.layers.iter().enumerate() {
            let drained = (tips - top).clamp(0.0, thickness);
            for (part, drains) in [(drained, self.drains), (thickness - drained, None)] {
                if part > 1e-9 * thickness {
                    let (sink, load_share) = drains.map_or((0.0, 1.0), |drains| (drains.sink, drains.load_share));
                    strata.push(Stratum { layer, top, thickness: part, sink, load_share });
                    top += part;
                }
            }
        }
        strata
    }

    pub fn solve(&self) -> Result<Solution, Failure> {
        Linear::new(self).map_or_else(
            || FiniteStrain::converged(self).map(Solution::FiniteStrain),
            |linear| Ok(Solution::Linear(linear)),
        )
    }
}

impl Solution {
    /// Primary settlement alone.
    pub fn settlement(&self, time: f64) -> f64 {
        match self {
            Self::Linear(linear) => linear.settlement(time),
            Self::FiniteStrain(stepped) => stepped.settlement(time),
        }
    }

    /// Each layer's settlement once the last load has wholly consolidated.
    pub fn final_settlements(&self) -> &[f64] {
        match self {
            Self::Linear(linear) => &linear.finals,
            Self::FiniteStrain(stepped) => &stepped.finals,
        }
    }

    pub fn secondary(&self, time: f64) -> f64 {
        if let Self::FiniteStrain(stepped) = self { stepped.secondary(time) } else { 0.0 }
    }

    pub fn profile(&self, time: f64) -> Vec<Sample> {
        match self {
            Self::Linear(linear) => linear.profile(time),
            Self::FiniteStrain(stepped) => stepped.profile(time),
        }
    }

    /// When the primary settlement first reaches `target`.
    pub fn time_to(&self, target: f64, loading: &Loading) -> Option<f64> {
        // Under a load that only rises so does the settlement, and the ends of the stages bracket it.
        let looks = if loading.ever_falls() { 24 } else { 1 };
        let within = loading.points.windows(2).flat_map(|pair| {
            (1..=looks).map(|look| pair[0].0 + (pair[1].0 - pair[0].0) * f64::from(look) / f64::from(looks))
        });
        let growth: f64 = if looks > 1 { 1.5 } else { 4.0 };
        let after = (0..120).map(|step| loading.end() + growth.powi(step));
        let mut before = 0.0;
        let reached = within.chain(after).find(|&time| {
            self.settlement(time) >= target || {
                before = time;
                false
            }
        })?;
        root(before, reached, |time| self.settlement(time) - target)
    }
}
