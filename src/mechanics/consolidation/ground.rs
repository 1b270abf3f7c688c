//! The layers, the drains, the water and the load.

use std::ops::Range;

use super::{Clay, Loading};
use crate::mechanics::drain::UnitCell;
use crate::mechanics::fill::Fill;
use crate::mechanics::overburden::{UnitWeights, WaterTable};

#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub thickness: f64,
    pub soil: Soil,
    /// Horizontal over vertical permeability.
    pub anisotropy: f64,
    /// Its horizontal permeability over that of the smear zone around a drain.
    pub smear_permeability_ratio: f64,
    /// It reaches an outlet, so it holds no excess pore pressure and drains its neighbours.
    pub is_free_draining: bool,
}

/// How fast a linear layer creeps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CreepRate {
    /// The strain for each tenfold of time, Cα/(1 + e0).
    Given(f64),
    /// That of an ordinary clay with the layer's mv.
    FromMv,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Soil {
    Linear { mv: f64, cv: f64, weights: UnitWeights, creep: CreepRate },
    Clay(Clay),
}

#[derive(Clone, Copy, Debug)]
pub struct Drains {
    pub length: f64,
    /// With none, they are columns that take load and no water.
    pub cell: Option<UnitCell>,
    /// The longest way that water travels in a drain.
    pub flow_length: f64,
    /// The settlement factor: the share of the load that the clay between the piles carries.
    pub load_share: f64,
    /// When they start to drain.
    pub installed: f64,
}

impl Drains {
    /// With the smear that `layer` has.
    pub fn cell_in(&self, layer: &Layer) -> Option<UnitCell> {
        self.cell.map(|cell| UnitCell { permeability_ratio: layer.smear_permeability_ratio, ..cell })
    }

    /// 8/(μ de²).
    pub fn sink(&self, layer: &Layer) -> f64 {
        self.cell_in(layer).map_or(0.0, |cell| cell.sink(self.flow_length))
    }
}

/// Where the ground lies under a fill whose thickness is the load over its unit weight.
#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    pub fill: Fill,
    pub offset: f64,
}

#[derive(Clone, Debug)]
pub struct Ground {
    pub layers: Vec<Layer>,
    pub top_drained: bool,
    pub bottom_drained: bool,
    pub drains: Option<Drains>,
    pub loading: Loading,
    /// Only what the clay has borne by then slows its creep. With none, it is the loading's last point.
    pub handover: Option<f64>,
    /// With none the load is wide, and reaches every depth whole.
    pub footprint: Option<Footprint>,
    /// Effective stress already on the surface.
    pub initial_stress: f64,
    /// Of the water table, below the original surface.
    pub water_depth: f64,
    pub water_unit_weight: f64,
    /// If given, fill that sinks below the water table is buoyed up.
    pub fill_unit_weight: Option<f64>,
}

/// A layer, or the part of it above or below the drains' tips.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stratum {
    pub layer: usize,
    pub top: f64,
    pub thickness: f64,
    pub sink: f64,
    pub load_share: f64,
}

impl Ground {
    pub fn thickness(&self) -> f64 {
        self.layers.iter().map(|layer| layer.thickness).sum()
    }

    /// The unit cell in each layer that the drains enter, from the top.
    pub fn drain_cells(&self) -> Vec<UnitCell> {
        let entered = self.strata().into_iter().filter(|stratum| stratum.sink > 0.0);
        entered.filter_map(|stratum| self.drains?.cell_in(&self.layers[stratum.layer])).collect()
    }

    /// Whether water that reaches `depth` in a drain can leave there.
    pub fn has_outlet_at(&self, depth: f64) -> bool {
        let (mut top, near) = (0.0, 1e-9 * self.thickness());
        for layer in &self.layers {
            if layer.is_free_draining && (top - near..top + layer.thickness + near).contains(&depth) {
                return true;
            }
            top += layer.thickness;
        }
        depth >= top - near && (self.bottom_drained || self.layers.last().is_some_and(|last| last.is_free_draining))
    }

    /// The share of `load` that reaches `depth`.
    pub fn spread(&self, load: f64, depth: f64) -> f64 {
        match self.footprint {
            Some(Footprint { fill, offset }) if load > 0.0 => {
                fill.stress(load / fill.unit_weight, offset, depth) / load
            }
            _ => 1.0,
        }
    }

    pub(super) fn strata(&self) -> Vec<Stratum> {
        let tips = self.drains.map_or(0.0, |drains| drains.length);
        let (mut strata, mut top) = (Vec::with_capacity(self.layers.len() + 1), 0.0);
        for (index, layer @ &Layer { thickness, .. }) in self.layers.iter().enumerate() {
            let drained = (tips - top).clamp(0.0, thickness);
            for (part, drains) in [(drained, self.drains), (thickness - drained, None)] {
                if part > 1e-9 * thickness {
                    let (sink, load_share) =
                        drains.map_or((0.0, 1.0), |drains| (drains.sink(layer), drains.load_share));
                    strata.push(Stratum { layer: index, top, thickness: part, sink, load_share });
                    top += part;
                }
            }
        }
        strata
    }

    /// The run of layers around `layer` that are all one soil. However it is cut into rows, it has one mid-depth.
    pub fn deposit(&self, layer: usize) -> Range<usize> {
        let is_same = |other: &&Layer| other.soil == self.layers[layer].soil;
        let (above, below) = self.layers.split_at(layer);
        layer - above.iter().rev().take_while(is_same).count()..layer + below.iter().take_while(is_same).count()
    }

    pub(super) const fn water(&self) -> WaterTable {
        WaterTable { depth: self.water_depth, unit_weight: self.water_unit_weight }
    }

    /// The effective stress that a slice of `soil` adds. A clay with no unit weights is at the void ratio given for it.
    pub(super) fn effective_weight(&self, soil: &Soil, top: f64, thickness: f64) -> f64 {
        let water = self.water();
        let weights = match *soil {
            Soil::Linear { weights, .. } | Soil::Clay(Clay { weights: Some(weights), .. }) => weights,
            Soil::Clay(clay) => UnitWeights::uniform(clay.saturated_weight(clay.void_ratio, water.unit_weight)),
        };
        water.effective_weight(weights, top, thickness)
    }

    /// How much more than its buoyant weight a slice weighs, for the part of it that is above the water table.
    pub(super) fn lost_buoyancy(&self, top: f64, thickness: f64) -> f64 {
        self.water_unit_weight * self.water().split(top, thickness).0
    }

    /// What is left of `load` after `settlement`, and how much more it loses for each metre more.
    pub fn buoyed(&self, load: f64, settlement: f64) -> (f64, f64) {
        let (sunk, height) = (settlement - self.water_depth, self.fill_unit_weight.map_or(0.0, |weight| load / weight));
        let relief = if sunk > 0.0 && sunk < height { self.water_unit_weight } else { 0.0 };
        (load - self.water_unit_weight * sunk.min(height).max(0.0), relief)
    }
}
