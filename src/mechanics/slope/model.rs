//! A slope as an engineer describes it.

use std::rc::Rc;

use super::{Consolidated, Direction, Outline};
use crate::mechanics::overburden::UnitWeights;
use crate::mechanics::partial_factors::StrengthFactors;

#[derive(Clone)]
pub struct Slope {
    pub surface: Outline,
    /// No slip passes below it.
    pub base_level: f64,
    /// A point is in the last one whose top is at or above it.
    pub layers: Vec<Layer>,
    pub water_table: Option<Outline>,
    pub water_unit_weight: f64,
    pub loads: Vec<Load>,
    pub pushes: Vec<Push>,
    pub crack_depth: f64,
    /// The share of the crack that is full of water.
    pub crack_water: f64,
    /// Whether the water table fills the crack too.
    pub table_fills_crack: bool,
    pub seismic_coefficient: f64,
    /// They do not overlap.
    pub zones: Vec<Zone>,
    pub sheets: Vec<Sheet>,
    pub consolidated: Option<Rc<Consolidated>>,
    /// What its strengths have been divided by.
    pub divided_by: StrengthFactors,
}

#[derive(Clone)]
pub struct Layer {
    pub top: Outline,
    pub weights: UnitWeights,
    pub cohesion: f64,
    /// With depth below the datum, or else below the layer's top.
    pub cohesion_gradient: f64,
    pub cohesion_datum: Option<f64>,
    /// tan φ.
    pub friction: f64,
    pub pore_pressure_ratio: f64,
    /// Its cohesion takes the partial factor of an undrained strength, even with friction.
    pub is_cemented: bool,
}

/// A vertical pressure between two values of x.
#[derive(Clone, Copy)]
pub struct Load {
    pub span: (f64, f64),
    pub pressure: f64,
    pub action: Action,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Permanent,
    /// It acts only where it lowers the factor of safety.
    Variable,
    /// Variable, but acting over its whole span.
    VariableThroughout,
}

/// A horizontal line load, positive to the right. It acts only on a slip that slides its way.
#[derive(Clone, Copy)]
pub struct Push {
    pub x: f64,
    pub force: f64,
    /// Above the ground.
    pub height: f64,
}

/// A rectangle of improved ground.
#[derive(Clone, Copy)]
pub struct Zone {
    pub span: (f64, f64),
    pub bottom: f64,
    pub top: f64,
    pub improvement: Improvement,
}

/// A material that takes the place of a share of the soil.
#[derive(Clone, Copy)]
pub struct Improvement {
    pub ratio: f64,
    pub cohesion: f64,
    pub friction: f64,
    pub weights: Option<UnitWeights>,
    /// The share of the soil's strength that is reached when the material fails.
    pub soil_factor: f64,
    /// How many times the soil's stress the material carries.
    pub stress_ratio: f64,
    /// Added to the soil's cohesion, where it has no friction.
    pub strength_gain: f64,
    /// Whether the gain is in proportion to the height of the fill above, rather than uniform.
    pub gain_tapers: bool,
    /// Columns that stand apart, and so bend before they shear.
    pub is_isolated: bool,
    pub role: Role,
}

/// The most shear strength that an isolated column is credited with, in kPa.
pub const ISOLATED_COLUMN_STRENGTH: f64 = 72.0;

/// What is left of a zone when the treatment is taken away.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Nothing.
    Inclusion,
    /// The sand that it was made of.
    Fill,
    /// All of it.
    Wall,
}

/// A level geotextile.
#[derive(Clone, Copy)]
pub struct Sheet {
    pub span: (f64, f64),
    pub level: f64,
    pub tension: f64,
    /// Of both faces together. With none, it comes from the soil and the overburden.
    pub pullout_resistance: Option<f64>,
    /// Wrapped or fixed at the face, so that it can pull out only from behind a slip.
    pub is_wrapped: bool,
}

impl Direction {
    pub(super) fn span(self, (left, right): (f64, f64)) -> (f64, f64) {
        match self {
            Self::Right => (left, right),
            Self::Left => (-right, -left),
        }
    }
}

impl Slope {
    /// As seen from the side on which a slip in `direction` slides to the right.
    pub(super) fn facing(&self, direction: Direction) -> Self {
        let mut seen = self.clone();
        let tops = seen.layers.iter_mut().map(|layer| &mut layer.top);
        for outline in tops.chain([&mut seen.surface]).chain(&mut seen.water_table) {
            *outline = outline.facing(direction);
        }
        let spans = (seen.loads.iter_mut().map(|load| &mut load.span))
            .chain(seen.zones.iter_mut().map(|zone| &mut zone.span))
            .chain(seen.sheets.iter_mut().map(|sheet| &mut sheet.span));
        spans.for_each(|span| *span = direction.span(*span));
        for push in seen.pushes.iter_mut().filter(|_| direction == Direction::Left) {
            (push.x, push.force) = (-push.x, -push.force);
        }
        seen
    }

    /// Without its treatment and its sheets, if it has any.
    pub fn untreated(&self) -> Option<Self> {
        let left = |zone: &Zone| match zone.improvement.role {
            Role::Inclusion => None,
            Role::Fill => Some(Zone { improvement: Improvement { cohesion: 0.0, ..zone.improvement }, ..*zone }),
            Role::Wall => Some(*zone),
        };
        let is_treated = !self.sheets.is_empty() || self.zones.iter().any(|zone| zone.improvement.role != Role::Wall);
        is_treated.then(|| Self {
            zones: self.zones.iter().filter_map(left).collect(),
            sheets: Vec::new(),
            ..self.clone()
        })
    }

    /// The highest level of the ground less the lowest.
    pub fn height(&self) -> f64 {
        let (lowest, highest) = self.surface.levels();
        highest - lowest
    }

    /// The greatest depth of water over the ground.
    pub fn free_water(&self) -> f64 {
        self.water_table.as_ref().map_or(0.0, |table| self.surface.depth_under(table))
    }
}
