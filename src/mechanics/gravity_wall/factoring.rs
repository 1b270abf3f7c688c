//! Partial factors. A load case is built again with design strengths, and its forces are summed in every arrangement
//! of the load factors. The formulas that then judge it are those of the unfactored case.

use super::{Action, Back, Case, Foundation, GravityWall, Limits};
use crate::mechanics::active_wedge::Geometry;
use crate::mechanics::earth_pressure::{CannotStand, Layer, Method, Wall};
use crate::mechanics::partial_factors::StrengthFactors;
use crate::mechanics::strength::Strength;

/// One combination. A pair is a permanent action's unfavourable factor, then its favourable one.
#[derive(Clone, Debug)]
pub struct PartialFactors {
    pub name: String,
    /// Whether it is for the load cases that have seismic limits, or for the others.
    pub is_seismic: bool,
    pub wall: [f64; 2],
    pub soil: [f64; 2],
    pub earth: [f64; 2],
    pub water: [f64; 2],
    pub surcharge: f64,
    pub bollard: f64,
    pub strength: StrengthFactors,
    pub sliding: f64,
    pub bearing: f64,
    /// The limit, as a share of the width.
    pub eccentricity: f64,
}

/// One factor for each source of load.
#[derive(Clone, Copy, Debug)]
pub struct Arrangement {
    pub wall: f64,
    pub soil: f64,
    pub earth: f64,
    pub water: f64,
    pub surcharge: f64,
    pub bollard: f64,
}

impl Arrangement {
    pub const fn factor_on(&self, action: Action) -> f64 {
        use Action::*;
        match action {
            Wall => self.wall,
            Soil | BlockWeight => self.soil,
            Earth | EarthDownward | SeismicIncrement | Fluid | MovingFluid => self.earth,
            NetWater | CrackWater => self.water,
            Surcharge | SurchargeInertia => self.surcharge,
            Bollard => self.bollard,
            Buoyancy | BlockBuoyancy | CrackUplift | LesserUplift | Inertia | BlockInertia | MovingWater => 1.0,
        }
    }
}

/// A load case under one combination.
#[derive(Clone, Debug)]
pub struct Factored {
    pub factors: PartialFactors,
    /// With the design strengths of its base and its foundation.
    pub wall: GravityWall,
    pub loadings: Result<Vec<Loading>, CannotStand>,
}

/// The arrangements that share one earth pressure, and the case with that pressure.
#[derive(Clone, Debug)]
pub struct Loading {
    pub case: Case,
    pub arrangements: Vec<Arrangement>,
}

impl GravityWall {
    /// `case` with the combinations that apply to it. They replace its global factors, but however lenient they are,
    /// its unfactored factors of safety must still reach 1.
    pub(super) fn factored(&self, mut case: Case) -> Case {
        let applies = |factors: &&PartialFactors| factors.is_seismic == case.limits.is_seismic;
        case.factored = self.combinations.iter().filter(applies).map(|factors| factors.apply(self, &case)).collect();
        if case.is_factored() {
            case.limits = Limits { sliding: 1.0, overturning: 1.0, eccentricity: 0.5, bearing: 1.0, ..case.limits };
        }
        case
    }
}

impl PartialFactors {
    fn apply(&self, wall: &GravityWall, case: &Case) -> Factored {
        let base_friction = wall.base_friction / self.strength.friction;
        let foundation = wall.foundation.map(|foundation| foundation.at_design_strength(self.strength));
        let wall = GravityWall { base_friction, foundation, ..wall.clone() };
        Factored { factors: self.clone(), wall, loadings: self.loadings(case) }
    }

    /// The variable actions are tried together: factored, and then left off.
    fn loadings(&self, case: &Case) -> Result<Vec<Loading>, CannotStand> {
        let has_variable = case.surcharge > 0.0 || case.bollard_pull > 0.0;
        let variables = [(self.surcharge, self.bollard)].into_iter().chain(has_variable.then_some((0.0, 0.0)));
        let limits =
            Limits { sliding: self.sliding, eccentricity: self.eccentricity, bearing: self.bearing, ..case.limits };
        let mut loadings = Vec::new();
        for (surcharge, bollard) in variables {
            for earth in either(self.earth) {
                // The whole thrust is multiplied by `earth`, which leaves the surcharge with its own factor.
                let plane = Wall { surcharge: case.surcharge * surcharge / earth, ..self.design_plane(case) };
                let pressures = plane.pressures()?;
                let weights = either(self.wall).flat_map(|wall| either(self.soil).map(move |soil| (wall, soil)));
                let arrangements = weights.flat_map(|(wall, soil)| {
                    either(self.water).map(move |water| Arrangement { wall, soil, earth, water, surcharge, bollard })
                });
                let case = Case { plane, pressures, limits, ..case.clone() };
                loadings.push(Loading { case, arrangements: arrangements.collect() });
            }
        }
        Ok(loadings)
    }

    fn design_plane(&self, case: &Case) -> Wall {
        let mut method = case.plane.method;
        if let Method::Coulomb { geometry, .. } = &mut method {
            let Geometry { wall_friction, ground_slope, .. } = *geometry;
            // Up to the ground slope, the angle on a virtual back is the thrust's inclination and takes no strength.
            let inclination = if matches!(case.back, Back::Wall) { 0.0 } else { wall_friction.min(ground_slope) };
            geometry.wall_friction = self.strength.design_angle(wall_friction).max(inclination);
        }
        let layers = case.plane.layers.iter().map(|layer| layer.at_design_strength(self.strength));
        Wall { method, layers: layers.collect(), ..case.plane }
    }
}

/// Both of a pair, unless they are the same.
fn either(pair: [f64; 2]) -> impl Iterator<Item = f64> {
    pair.into_iter().take(if pair[0].total_cmp(&pair[1]).is_eq() { 1 } else { 2 })
}

impl Layer {
    pub fn factor_on_cohesion(&self, factors: StrengthFactors) -> f64 {
        factors.on_cohesion(self.friction_angle, self.is_cemented)
    }

    fn at_design_strength(&self, factors: StrengthFactors) -> Self {
        let strength = Strength {
            cohesion: self.strength.cohesion / self.factor_on_cohesion(factors),
            unconfined: self.strength.unconfined / factors.undrained,
        };
        Self { friction_angle: factors.design_angle(self.friction_angle), strength, ..*self }
    }
}

impl Foundation {
    pub fn factor_on_cohesion(&self, factors: StrengthFactors) -> f64 {
        factors.on_cohesion(self.friction_angle, self.is_cemented)
    }

    fn at_design_strength(self, factors: StrengthFactors) -> Self {
        let (angle, cohesion) =
            (factors.design_angle(self.friction_angle), self.cohesion / self.factor_on_cohesion(factors));
        Self::new(angle, cohesion, self.is_cemented, self.unit_weight, self.embedment)
    }
}
