//! Layered ground that consolidates: how it is entered, read, doubted and explained, whatever loads it.

pub mod fields;
mod layer_notices;
pub mod notices;
pub mod reading;
pub mod residual;
pub mod working;

use fields::*;

use super::layer_compression::*;
use super::layers::{Names, THICKNESS};
use crate::mechanics::consolidation::{Ground, Residual, Settles, Soil, Solution};
use crate::sheet::prelude::*;

/// One column of the ground, solved.
#[derive(Clone, Copy)]
pub struct Column<'a> {
    pub names: Names<'a>,
    pub ground: &'a Ground,
    pub solution: &'a Solution,
    /// For each layer.
    pub is_sand: &'a [bool],
    pub residual: Option<&'a Residual>,
}

impl Column<'_> {
    /// The first clay that has no secondary index.
    pub fn clay_without_creep(&self) -> Option<usize> {
        let creeps =
            |layer: usize| matches!(self.ground.layers[layer].soil, Soil::Clay(clay) if clay.secondary_index > 0.0);
        (0..self.ground.layers.len()).find(|&layer| !self.is_sand[layer] && !creeps(layer))
    }
}
