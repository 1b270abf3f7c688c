//! The load cases, each with the earth pressure on its back plane.

use super::{GravityWall, Limits, Loads};
use crate::mechanics::active_wedge::Geometry;
use crate::mechanics::numeric::tan;
use crate::mechanics::strength::slip_angle;
use crate::mechanics::wall::{CannotStand, Method, Pressures, SAME_DEPTH, Slice, Wall};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Normal,
    Seismic,
    Uncured,
    Flooded,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Normal, Self::Seismic, Self::Uncured, Self::Flooded];
}

#[derive(Clone, Debug)]
pub struct Case {
    pub kind: Kind,
    pub plane: Wall,
    pub pressures: Pressures,
    pub bollard_pull: f64,
    /// Those that are full of water.
    pub cracks: Vec<Crack>,
    pub limits: Limits,
}

/// A stretch of the plane on which cohesion leaves no pressure, by its depths.
#[derive(Clone, Copy, Debug)]
pub struct Crack {
    pub top: f64,
    pub bottom: f64,
    pub is_all_treated: bool,
}

/// Ground that cannot stand, whatever the wall.
#[derive(Clone, Debug)]
pub struct Collapse {
    pub plane: Wall,
    pub failure: CannotStand,
}

impl Case {
    pub fn seismic_coefficient(&self) -> f64 {
        if let Method::Coulomb { seismic_coefficient, .. } = self.plane.method { seismic_coefficient } else { 0.0 }
    }

    /// Rankine's, for a wall at rest.
    pub(super) fn flattest_slip(&self) -> f64 {
        let at_foot = |slice: &Slice| {
            let rankine = slip_angle(self.plane.layers[slice.layer].friction_angle);
            self.plane.slip_angle(slice, slice.bottom).unwrap_or(rankine)
        };
        self.pressures.slices.iter().map(at_foot).fold(90.0, f64::min)
    }
}

impl GravityWall {
    /// Otherwise the plane is the upright through the base's rear corner, and the soil in front of it is carried.
    pub fn is_pressed_on_its_back(&self) -> bool {
        matches!(self.backfill.method, Method::Coulomb { .. }) && self.shape.heel == 0.0
    }

    /// Of the plane's top above the crest.
    pub fn rise(&self) -> f64 {
        let slope = tan(self.backfill.method.geometry().ground_slope);
        if self.is_pressed_on_its_back() { 0.0 } else { self.shape.setback() * slope }
    }

    fn case(&self, kind: Kind, ground: Wall, loads: Loads) -> Result<Case, Collapse> {
        let wall_batter = if self.is_pressed_on_its_back() { self.shape.back_batter } else { 0.0 };
        let geometry = Geometry { wall_batter, ..ground.method.geometry() };
        let (method, limits) = match (kind, ground.method) {
            (Kind::Seismic, _) => {
                (Method::Coulomb { geometry, seismic_coefficient: self.seismic_coefficient }, self.seismic_limits)
            }
            (_, Method::Coulomb { .. }) => (Method::Coulomb { geometry, seismic_coefficient: 0.0 }, self.limits),
            (_, method) => (method, self.limits),
        };
        let water_depth = ground.water_depth.map(|depth| depth + self.rise());
        let mut plane = Wall { method, surcharge: loads.surcharge, water_depth, ..ground };
        plane.layers[0].thickness += self.rise();
        match plane.pressures() {
            Ok(pressures) => {
                Ok(Case { kind, plane, pressures, bollard_pull: loads.bollard_pull, cracks: Vec::new(), limits })
            }
            Err(failure) => Err(Collapse { plane, failure }),
        }
    }

    /// The normal case, and the seismic one if there is shaking.
    pub(super) fn loaded_cases(&self) -> Result<Vec<Case>, Collapse> {
        let normal = Loads { surcharge: self.backfill.surcharge, bollard_pull: self.bollard_pull };
        let mut cases = vec![self.case(Kind::Normal, self.backfill.clone(), normal)?];
        if self.seismic_coefficient > 0.0 {
            let shaken = Loads { surcharge: self.seismic_surcharge, bollard_pull: 0.0 };
            cases.push(self.case(Kind::Seismic, self.backfill.clone(), shaken)?);
        }
        Ok(cases)
    }

    pub(super) fn uncured_case(&self) -> Result<Option<Case>, Collapse> {
        self.is_treated().then(|| self.case(Kind::Uncured, self.plain().backfill, self.uncured)).transpose()
    }

    /// The uncured case already holds treated fill to the normal limits with no cohesion, so its cracks get the lower.
    pub(super) fn flooded_case(&self, normal: &Case) -> Option<Case> {
        let cracks = normal.open_cracks();
        let limits = if cracks.iter().all(|crack| crack.is_all_treated) { self.seismic_limits } else { self.limits };
        (!cracks.is_empty()).then(|| Case { kind: Kind::Flooded, cracks, limits, ..normal.clone() })
    }
}

impl Case {
    /// With the surcharge off, those that start above the water table.
    pub fn open_cracks(&self) -> Vec<Crack> {
        let Wall { method, layers, water_depth, .. } = &self.plane;
        let can_crack = method.is_active() && layers.iter().any(|layer| layer.strength.cohesion > 0.0);
        let unloaded = can_crack.then(|| Wall { surcharge: 0.0, ..self.plane.clone() }.pressures().ok()).flatten();
        let Some(Pressures { slices, stretches, .. }) = unloaded else { return Vec::new() };
        let mut cracks: Vec<Crack> = Vec::new();
        for stretch in stretches.iter().filter(|stretch| stretch.thrust == 0.0) {
            let layer = &layers[slices[stretch.slice].layer];
            match cracks.last_mut() {
                _ if layer.strength.cohesion == 0.0 => {}
                Some(crack) if stretch.top <= crack.bottom + SAME_DEPTH => {
                    crack.bottom = stretch.bottom;
                    crack.is_all_treated &= layer.treated;
                }
                _ => cracks.push(Crack { top: stretch.top, bottom: stretch.bottom, is_all_treated: layer.treated }),
            }
        }
        cracks.retain(|crack| water_depth.is_none_or(|water| crack.top < water - SAME_DEPTH));
        cracks
    }
}
