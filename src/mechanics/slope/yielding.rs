//! The seismic coefficient at which a slope starts to slide.

use super::equilibrium::Judge;
use super::{Found, NoSlip, Slope, Study};
use crate::mechanics::numeric::root;

const CLOSE_ENOUGH: f64 = 5e-4;
const MOST_SEARCHES: usize = 12;
const SLIPS_SHAKEN: usize = 3;

impl Study {
    /// The coefficient from 0 to 1 at which the least factor is 1. `known` was critical at any other.
    ///
    /// Each slip fails at a coefficient of its own, which is an upper bound. A search there finds a slip that fails
    /// sooner, or shows that none does.
    pub fn yield_coefficient(&self, slope: &Slope, known: &Found) -> Option<f64> {
        let mut bound = self.fails_at(slope, known, 1.0).unwrap_or(1.0);
        for _ in 0..MOST_SEARCHES {
            let slips = self.slips(&Slope { seismic_coefficient: bound, ..slope.clone() }).ok()?;
            if slips[0].factor > 1.0 - CLOSE_ENOUGH {
                return Some(bound).filter(|bound| *bound < 1.0);
            }
            let own = slips.iter().take(SLIPS_SHAKEN).filter_map(|found| self.fails_at(slope, found, bound));
            bound = own.reduce(f64::min)?;
        }
        None
    }

    /// None, unless the slip stands with no earthquake and fails at `most`.
    fn fails_at(&self, slope: &Slope, found: &Found, most: f64) -> Option<f64> {
        let mut section = self.section(slope, found.direction);
        // 1/F is nearly straight in k.
        let mut excess = |seismic_coefficient: f64| {
            section.slope.seismic_coefficient = seismic_coefficient;
            match Judge::new(&section, found.method, self.slice_count).factor(&found.slip) {
                Ok(factor) => 1.0 / factor - 1.0,
                Err(NoSlip::NotDriven) => -1.0,
                // Strong shaking can take a polyline's root away, well after it has failed.
                Err(_) => 1.0,
            }
        };
        let near_zero = |excess: f64| if excess.abs() < CLOSE_ENOUGH / 10.0 { 0.0 } else { excess };
        // A jump across F = 1 is no root.
        root(0.0, most, |k| near_zero(excess(k))).filter(|&k| excess(k).abs() < 0.01)
    }
}
