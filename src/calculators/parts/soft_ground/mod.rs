//! Layered ground that consolidates: how it is entered, read, doubted and explained, whatever loads it.

pub mod creep;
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
    pub residual: Option<&'a Residual>,
}
