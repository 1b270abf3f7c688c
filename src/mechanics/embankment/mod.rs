//! A fill on soft ground, stage by stage.
//!
//! The ground is a row of consolidating columns with no flow between them. What they have gained at any time is the
//! strength on which a slip is searched for. Both solvers are their own modules'; this one only joins them.

mod as_built;
mod columns;
mod criterion;
mod neighbour;
mod plate;
mod programme;
mod replan;
mod scheme;
mod section;
mod settlement;
mod stability;

pub use as_built::{AsBuilt, ON_PLAN};
pub use columns::{Columns, Instant};
pub use criterion::Criterion;
pub use neighbour::{Disturbance, Neighbour};
pub use plate::{Agreement, Factors, Plate};
pub use programme::{Pace, Programme};
pub use replan::Removal;
pub use scheme::{Aims, Hold, Preload, Scheme};
pub use settlement::Settlement;
pub use stability::{Condition, LEAST_PENETRATION, NEAR_THE_LEAST, Stability, Standing};

use super::consolidation::{Action, Drains, Footprint, Ground, Layer, Loading, Soil};
use super::fill::{Berm, Fill};
use super::numeric::interpolate;
use super::slope::{Improvement, Method, SlopeFactors};

/// The least undrained strength of a clay that can serve as a firm base, in kPa.
const FIRM_CLAY: f64 = 50.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stage {
    pub time: f64,
    /// Of the fill in place.
    pub thickness: f64,
    pub vacuum: f64,
}

/// A layer's, before loading.
#[derive(Clone, Copy, Debug)]
pub enum Strength {
    /// Undrained. If its drained strength is known too, the long term is checked with that.
    Clay {
        at_top: f64,
        gradient: f64,
        drained: Option<Drained>,
    },
    Sand(Drained),
}

/// c′ and φ′.
#[derive(Clone, Copy, Debug)]
pub struct Drained {
    pub cohesion: f64,
    pub friction_angle: f64,
}

impl Strength {
    pub const fn is_clay(self) -> bool {
        matches!(self, Self::Clay { .. })
    }

    const fn has_both(self) -> bool {
        matches!(self, Self::Clay { drained: Some(_), .. })
    }

    /// The one that a slip meets, in the long term or before it.
    const fn acting(self, is_long_term: bool) -> Self {
        match self {
            Self::Clay { drained: Some(drained), .. } if is_long_term => Self::Sand(drained),
            _ => self,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Material {
    pub unit_weight: f64,
    pub cohesion: f64,
    pub friction_angle: f64,
}

#[derive(Clone)]
pub struct Embankment {
    /// By design, once it has settled.
    pub height: f64,
    pub crest_width: f64,
    pub side_slope: f64,
    pub berm: Option<Berm>,
    pub material: Material,
    /// At least one, in order of time.
    pub stages: Vec<Stage>,
    /// As it is within the treated width, and unloaded. Mixed columns are drains that take load and no water.
    pub ground: Ground,
    pub strengths: Vec<Strength>,
    /// The strength gained for each unit of effective stress.
    pub strength_ratio: f64,
    /// Toe to toe, if not given.
    pub treated_width: Option<f64>,
    /// What a slip must shear besides the soil, down to the tips of the drains.
    pub piles: Option<Improvement>,
    /// For circles.
    pub method: Method,
    /// Whether slips of any shape are searched for, as well as circles.
    pub searches_polylines: bool,
    pub construction_load: f64,
    pub traffic: f64,
    /// In service. At zero, no earthquake is checked.
    pub seismic_coefficient: f64,
    pub handover: f64,
    pub service_life: f64,
    /// If the work is under way. What was built before is neither checked nor planned again.
    pub today: Option<f64>,
    pub neighbours: Vec<Neighbour>,
    /// They act on slips and on the greatest pressure, and never on settlement or on the strength that is gained.
    pub partial_factors: SlopeFactors,
}

impl Embankment {
    pub fn under(&self, partial_factors: SlopeFactors) -> Self {
        Self { partial_factors, ..self.clone() }
    }

    pub fn fill(&self) -> Fill {
        Fill {
            shoulder: self.crest_width / 2.0,
            crest_level: self.height.max(self.last().thickness),
            side_slope: self.side_slope,
            berm: self.berm,
            unit_weight: self.material.unit_weight,
        }
    }

    pub fn last(&self) -> Stage {
        self.stages[self.stages.len() - 1]
    }

    pub fn greatest_thickness(&self) -> f64 {
        self.stages.iter().map(|stage| stage.thickness).fold(0.0, f64::max)
    }

    pub fn greatest_vacuum(&self) -> f64 {
        self.stages.iter().map(|stage| stage.vacuum).fold(0.0, f64::max)
    }

    /// Just after `time`, if there is a sudden change then.
    pub fn thickness_at(&self, time: f64) -> f64 {
        let rows = self.stages.iter().map(|stage| (stage.time, stage.thickness));
        interpolate(&[(self.stages[0].time, 0.0)].into_iter().chain(rows).collect::<Vec<_>>(), time)
    }

    pub fn treated_edge(&self) -> f64 {
        self.treated_width.map_or(self.fill().toe(), |width| width / 2.0)
    }

    /// How far down the drains, piles or columns go within the layers.
    pub fn treated_depth(&self) -> f64 {
        self.ground.drains.map_or(0.0, |drains| drains.length.min(self.ground.thickness()))
    }

    /// How far past the toe the fill is felt, and a slip may come out.
    pub fn reach(&self) -> f64 {
        3.0 * (self.ground.thickness() + self.greatest_thickness())
    }

    fn is_treated(&self, offset: f64) -> bool {
        offset <= self.treated_edge() * (1.0 + 1e-12)
    }

    fn action(&self, stage: Stage, offset: f64) -> Action {
        let vacuum = if self.is_treated(offset) { stage.vacuum } else { 0.0 };
        Action { time: stage.time, load: self.material.unit_weight * stage.thickness, vacuum }
    }

    /// The ground at `offset` from the centre line, under `stages`.
    pub fn column(&self, offset: f64, stages: &[Stage]) -> Ground {
        // Drains that do nothing keep the cells at the same depths in every column.
        let idle = |drains: Drains| Drains { cell: None, load_share: 1.0, installed: 0.0, ..drains };
        Ground {
            drains: self.ground.drains.map(|drains| if self.is_treated(offset) { drains } else { idle(drains) }),
            loading: Loading::of(&stages.iter().map(|stage| self.action(*stage, offset)).collect::<Vec<_>>()),
            handover: Some(self.handover),
            footprint: Some(Footprint { fill: self.fill(), offset }),
            ..self.ground.clone()
        }
    }

    /// Of the fill and its load, during construction or in service.
    pub fn greatest_pressure(&self) -> f64 {
        let SlopeFactors { permanent, variable, .. } = self.partial_factors;
        let pressure = |thickness: f64, load: f64| permanent * self.material.unit_weight * thickness + variable * load;
        pressure(self.greatest_thickness(), self.construction_load).max(pressure(self.last().thickness, self.traffic))
    }

    /// Whether the layers themselves show that firm ground lies below: they end on a drained face, in sand, or in a clay
    /// so strong that a slip through it has a factor of about 1.3 at any depth.
    pub fn ends_on_firm_ground(&self) -> bool {
        let last = self.strengths.len() - 1;
        let Strength::Clay { at_top, gradient, .. } = self.strengths[last] else { return true };
        let at_base = at_top + gradient * self.ground.layers[last].thickness;
        self.ground.bottom_drained || at_base >= FIRM_CLAY.max(self.greatest_pressure() / 4.0) * (1.0 - 1e-9)
    }

    /// The fill that is placed only to be taken off.
    pub fn surcharge_volume(&self) -> f64 {
        self.fill().area(self.greatest_thickness()) - self.fill().area(self.last().thickness)
    }

    /// Whether the fill fits inside its outline, and leaves every linear layer some thickness.
    pub fn is_possible(&self) -> bool {
        let load = |stage: &Stage| self.material.unit_weight * stage.thickness + stage.vacuum;
        let greatest = self.stages.iter().map(load).fold(0.0, f64::max);
        let vanishes = |layer: &Layer| matches!(layer.soil, Soil::Linear { mv, .. } if mv * greatest >= 1.0);
        self.greatest_thickness() < self.fill().apex() && !self.ground.layers.iter().any(vanishes)
    }

    /// With every stage's thickness in proportion to a last one of `thickness`.
    pub fn scaled_to(&self, thickness: f64) -> Self {
        let scale = thickness / self.last().thickness;
        let stages = self.stages.iter().map(|stage| Stage { thickness: scale * stage.thickness, ..*stage });
        Self { stages: stages.collect(), ..self.clone() }
    }
}
