//! One solved column of ground, as the notices and the steps see it.

use crate::calculators::parts::layers::Names;
use crate::mechanics::consolidation::{Ground, Residual, Solution};

/// One column of the ground, solved.
#[derive(Clone, Copy)]
pub struct Column<'a> {
    pub names: Names<'a>,
    pub ground: &'a Ground,
    pub solution: &'a Solution,
    pub residual: Option<&'a Residual>,
}
