//! The load cases, each with the earth pressure on its back plane.

use super::{Factored, GravityWall, Loads};
use crate::mechanics::active_wedge::Geometry;
use crate::mechanics::earth_pressure::{CannotStand, Layer, Method, Pressures, SAME_DEPTH, Slice, Wall};
use crate::mechanics::strength::{Strength, slip_angle};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Normal,
    Seismic,
    Uncured,
    Flooded,
    Softened,
    Liquefied,
    /// The wall and its treated block as one body, with liquefied ground behind it.
    Block,
}

impl Kind {
    pub const ALL: [Self; 7] =
        [Self::Normal, Self::Seismic, Self::Uncured, Self::Flooded, Self::Softened, Self::Liquefied, Self::Block];

    pub const fn is_seismic(self) -> bool {
        matches!(self, Self::Seismic | Self::Liquefied | Self::Block)
    }
}

/// The soil within the treated width.
#[derive(Clone, Copy, Debug)]
pub struct Block {
    /// Back from the base's rear corner.
    pub width: f64,
    /// False if a layer within it liquefies. Then nothing that bears on the block gives friction.
    pub is_supported: bool,
}

/// The plane on which the earth pressure acts.
#[derive(Clone, Copy, Debug)]
pub enum Back {
    /// The wall's own back.
    Wall,
    /// The vertical through the base's rear corner. The soil in front of it is part of the body.
    Virtual,
    /// The vertical at the far end of the treated block.
    Block(Block),
}

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub is_seismic: bool,
    pub sliding: f64,
    pub overturning: f64,
    /// A share of the width.
    pub eccentricity: f64,
    pub pressure: Option<f64>,
    pub bearing: f64,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub kind: Kind,
    pub back: Back,
    pub plane: Wall,
    pub pressures: Pressures,
    pub seismic_coefficient: f64,
    /// On the body. Under partial factors the plane has another.
    pub surcharge: f64,
    pub bollard_pull: f64,
    /// Those that are full of water.
    pub cracks: Vec<Crack>,
    pub limits: Limits,
    /// Under each combination of partial factors that applies to it.
    pub factored: Vec<Factored>,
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
    pub kind: Kind,
    pub plane: Box<Wall>,
    pub failure: CannotStand,
}

impl GravityWall {
    pub fn back(&self) -> Back {
        let is_coulomb = matches!(self.backfill.method, Method::Coulomb { .. });
        if is_coulomb && self.shape.heel == 0.0 { Back::Wall } else { Back::Virtual }
    }

    /// The geometry of `back`, and the height of its top above the crest.
    fn geometry(&self, back: Back) -> (Geometry, f64) {
        let given = self.backfill.method.geometry();
        let vertical = Geometry { wall_friction: self.virtual_back_friction, wall_batter: 0.0, ..given };
        match back {
            Back::Wall => (Geometry { wall_batter: self.shape.back_batter, ..given }, 0.0),
            Back::Virtual => (vertical, self.rise(0.0)),
            Back::Block(block) => (vertical, self.rise(block.width)),
        }
    }

    pub(super) fn case(&self, kind: Kind, back: Back, ground: Wall) -> Result<Case, Collapse> {
        let Loads { surcharge, bollard_pull } = match kind {
            Kind::Uncured => self.uncured,
            _ if kind.is_seismic() => Loads { surcharge: self.seismic_surcharge, bollard_pull: 0.0 },
            _ => Loads { surcharge: self.backfill.surcharge, bollard_pull: self.bollard_pull },
        };
        let (seismic_coefficient, limits) =
            if kind.is_seismic() { (self.seismic_coefficient, self.seismic_limits) } else { (0.0, self.limits) };
        let (geometry, rise) = self.geometry(back);
        let method = match ground.method {
            Method::AtRest { .. } => ground.method,
            Method::Rankine if !kind.is_seismic() => ground.method,
            _ => Method::Coulomb { geometry, seismic_coefficient },
        };
        let water_depth = ground.water_depth.map(|depth| depth + rise);
        let is_liquefied = matches!(kind, Kind::Liquefied | Kind::Block);
        let mut plane = Wall { method, surcharge, water_depth, is_liquefied, ..ground };
        plane.layers[0].thickness += rise;
        match plane.pressures() {
            Ok(pressures) => Ok(Case {
                kind,
                back,
                plane,
                pressures,
                seismic_coefficient,
                surcharge,
                bollard_pull,
                cracks: Vec::new(),
                limits,
                factored: Vec::new(),
            }),
            Err(failure) => Err(Collapse { kind, plane: Box::new(plane), failure }),
        }
    }

    /// A case on the wall's own back plane, if it `applies`.
    fn case_if(&self, applies: bool, kind: Kind, ground: impl FnOnce() -> Wall) -> Result<Option<Case>, Collapse> {
        applies.then(|| self.case(kind, self.back(), ground())).transpose()
    }

    /// The normal case, and the seismic one if there is shaking.
    pub(super) fn loaded_cases(&self) -> Result<Vec<Case>, Collapse> {
        let mut cases = vec![self.case(Kind::Normal, self.back(), self.backfill.clone())?];
        cases.extend(self.case_if(self.seismic_coefficient > 0.0, Kind::Seismic, || self.backfill.clone())?);
        Ok(cases)
    }

    /// The seismic case that a wall at rest would have if it yielded. It shows how far back the shaken ground can slip.
    pub(super) fn yielding_case(&self) -> Result<Option<Case>, Collapse> {
        let applies = self.seismic_coefficient > 0.0 && !self.backfill.method.is_active();
        self.case_if(applies, Kind::Seismic, || Wall { method: Method::Rankine, ..self.backfill.clone() })
    }

    pub(super) fn uncured_case(&self) -> Result<Option<Case>, Collapse> {
        self.case_if(self.is_treated(), Kind::Uncured, || self.plain().backfill)
    }

    /// Undrained clay is left as it is, since its pressure already has a floor.
    pub(super) fn softened_case(&self) -> Result<Option<Case>, Collapse> {
        let softens = |layer: &Layer| !layer.treated && layer.friction_angle > 0.0 && layer.strength.cohesion > 0.0;
        self.case_if(self.backfill.layers.iter().any(softens), Kind::Softened, || {
            let mut ground = self.backfill.clone();
            for layer in ground.layers.iter_mut().filter(|layer| softens(layer)) {
                layer.strength = Strength::default();
            }
            ground
        })
    }

    pub(super) fn liquefied_case(&self) -> Result<Option<Case>, Collapse> {
        self.case_if(self.liquefies(), Kind::Liquefied, || self.backfill.clone())
    }

    /// The uncured case already holds treated fill to the normal limits with no cohesion, so its cracks get the lower.
    pub(super) fn flooded_case(&self, normal: &Case) -> Option<Case> {
        let cracks = normal.open_cracks();
        let limits = if cracks.iter().all(|crack| crack.is_all_treated) { self.seismic_limits } else { self.limits };
        (!cracks.is_empty()).then(|| Case { kind: Kind::Flooded, cracks, limits, ..normal.clone() })
    }
}

impl Case {
    pub const fn is_factored(&self) -> bool {
        !self.factored.is_empty()
    }

    pub const fn block(&self) -> Option<Block> {
        if let Back::Block(block) = self.back { Some(block) } else { None }
    }

    /// Rankine's, for a wall at rest.
    pub(super) fn flattest_slip(&self) -> f64 {
        let at_foot = |slice: &Slice| {
            let rankine = slip_angle(self.plane.layers[slice.layer].friction_angle);
            self.plane.slip_angle(slice, slice.bottom).unwrap_or(rankine)
        };
        self.pressures.slices.iter().map(at_foot).fold(90.0, f64::min)
    }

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
