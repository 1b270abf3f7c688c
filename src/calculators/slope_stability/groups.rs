//! The groups in which the drawing is edited.

use crate::framework::prelude::*;

pub const GROUND: Text = t!("Ground", "地形");
pub const STRATA: Text = t!("Layers", "土層");
pub const WATER: Text = t!("Water", "水位");
pub const LOADS: Text = t!("Loads", "荷重");
pub const WORKS: Text = t!("Ground improvement", "改良");
pub const THE_SLIP: Text = t!("Slip surface", "すべり面");
