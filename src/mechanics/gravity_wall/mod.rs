//! A wall that stands by its weight. x runs back from the toe and y up from the base; forces are per unit of its run.

mod assessment;
mod block;
mod case;
mod factoring;
mod forces;
mod shaking;
mod shape;
mod stability;
mod width;

pub use assessment::{Assessment, greatest};
pub use case::{Back, Block, Case, Collapse, Kind, Limits};
pub use factoring::{Arrangement, Factored, Loading, PartialFactors};
pub use forces::{Action, Force, Totals};
pub use shape::Shape;
pub use stability::{Factoring, Foundation, Mode, Stability};

use super::earth_pressure::Wall;
use super::numeric::tan;
use super::strength::Strength;

#[derive(Clone, Copy, Debug)]
pub struct Loads {
    pub surcharge: f64,
    pub bollard_pull: f64,
}

#[derive(Clone, Debug)]
pub struct GravityWall {
    pub shape: Shape,
    pub unit_weight: f64,
    pub base_friction: f64,
    /// From the crest to the base, with the normal surcharge.
    pub backfill: Wall,
    /// The friction angle on a vertical back plane through the soil.
    pub virtual_back_friction: f64,
    /// Whether its saturated sand would liquefy if it were not treated.
    pub is_backfill_loose: bool,
    pub seismic_coefficient: f64,
    pub seismic_surcharge: f64,
    pub bollard_pull: f64,
    /// Above the crest.
    pub bollard_height: f64,
    pub uncured: Loads,
    /// Above the base.
    pub front_water: f64,
    /// Below the base.
    pub seabed_depth: f64,
    pub cracks_fill: bool,
    /// Back from the base's rear corner. With none, the treatment is as wide as it needs to be.
    pub treated_width: Option<f64>,
    pub foundation: Option<Foundation>,
    pub limits: Limits,
    pub seismic_limits: Limits,
    pub combinations: Vec<PartialFactors>,
}

/// The load cases that a wall must pass.
pub struct Design {
    /// With plain layers, if the treated block is too narrow to count.
    pub wall: GravityWall,
    pub cases: Vec<Case>,
    /// With a treated layer.
    pub wedge: Option<Wedge>,
}

/// The ground that would slip behind a treated wall.
#[derive(Clone, Copy, Debug)]
pub struct Wedge {
    pub slip_angle: f64,
    pub width: f64,
    pub is_all_treated: bool,
}

impl GravityWall {
    /// The residual water level, above the base.
    pub fn back_water(&self) -> f64 {
        self.backfill.water_depth.map_or(0.0, |depth| (self.shape.height - depth).max(0.0))
    }

    /// Of the ground above the crest, at a distance `behind` the base's rear corner.
    pub fn rise(&self, behind: f64) -> f64 {
        (self.shape.setback() + behind) * tan(self.backfill.method.geometry().ground_slope)
    }

    /// Whether an earthquake shakes saturated sand behind the wall.
    pub fn may_liquefy(&self) -> bool {
        self.seismic_coefficient > 0.0 && self.backfill.saturated_sands().next().is_some()
    }

    pub fn liquefies(&self) -> bool {
        self.is_backfill_loose && self.may_liquefy()
    }

    pub fn has_bearing_limit(&self) -> bool {
        self.foundation.is_some() || self.limits.pressure.is_some()
    }

    pub fn is_treated(&self) -> bool {
        self.backfill.layers.iter().any(|layer| layer.treated)
    }

    /// The same wall with plain sand for its treated layers.
    pub fn plain(&self) -> Self {
        let mut backfill = self.backfill.untreated();
        backfill.layers.iter_mut().for_each(|layer| layer.treated = false);
        Self { backfill, combinations: self.combinations.clone(), ..*self }
    }

    /// The same wall with one unconfined strength in all its treated layers.
    pub fn treated_to(&self, strength: f64) -> Self {
        let mut wall = self.clone();
        for layer in wall.backfill.layers.iter_mut().filter(|layer| layer.treated) {
            layer.strength = Strength::new(None, Some(strength), layer.friction_angle);
        }
        wall
    }

    pub fn design(self) -> Result<Design, Collapse> {
        let mut cases = self.loaded_cases()?;
        let wedge = self.is_treated().then(|| self.wedge(&cases)).transpose()?;
        if wedge.is_some_and(|wedge| !wedge.is_all_treated) {
            return Ok(Design { wedge, ..self.plain().design()? });
        }
        cases.extend(self.uncured_case()?);
        cases.extend(self.flooded_case(&cases[0]).filter(|_| self.cracks_fill));
        cases.extend(self.softened_case()?);
        cases.extend(self.liquefied_case()?);
        cases = cases.into_iter().map(|case| self.factored(case)).collect();
        if let Some(treated_width) = self.treated_width.filter(|_| self.is_treated()) {
            cases.extend(self.block_case(treated_width)?);
        }
        Ok(Design { wall: self, cases, wedge })
    }

    fn wedge(&self, cases: &[Case]) -> Result<Wedge, Collapse> {
        let slip_angle = cases.iter().chain(&self.yielding_case()?).map(Case::flattest_slip).fold(90.0, f64::min);
        let ground = tan(self.backfill.method.geometry().ground_slope);
        let width = (self.shape.height + self.rise(0.0)) / (tan(slip_angle) - ground).max(1e-9);
        let is_all_treated = self.treated_width.is_none_or(|treated| treated >= width - 1e-8);
        Ok(Wedge { slip_angle, width, is_all_treated })
    }
}

impl Design {
    pub fn case(&self, kind: Kind) -> Option<&Case> {
        self.cases.iter().find(|case| case.kind == kind)
    }

    /// The case with the check that is nearest its limit.
    pub fn governing(&self, width: f64) -> Assessment<'_> {
        let cases = self.cases.iter().map(|case| self.wall.assess(case, width));
        greatest(cases, Assessment::usage).expect("every design has the normal case")
    }
}
