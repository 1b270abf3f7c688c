//! What a factor of safety is held to, and the margin of one trial after another against several such criteria.

use super::{Embankment, Standing};
use crate::mechanics::slope::SlopeFactors;

/// The factor of safety that is `required` with these partial `factors`.
#[derive(Clone, Copy, Debug)]
pub struct Criterion {
    pub factors: SlopeFactors,
    pub required: f64,
}

/// Each criterion with its last failure, whose slips are tried first.
pub(super) struct Margins(Vec<(Criterion, Option<Standing>)>);

impl Margins {
    pub fn against(criteria: &[Criterion]) -> Self {
        Self(criteria.iter().map(|criterion| (*criterion, None)).collect())
    }

    /// For a fill of another shape.
    pub fn forget_failures(&mut self) {
        for (_, failed) in &mut self.0 {
            *failed = None;
        }
    }

    /// The least `margin` of any criterion, or that of the first to fail, which is then the first to be tried.
    /// `margin` is given the factored embankment, the required factor and the last failure.
    pub fn least(
        &mut self,
        embankment: &Embankment,
        margin: impl Fn(&Embankment, f64, &mut Option<Standing>) -> f64,
    ) -> f64 {
        let mut least = f64::INFINITY;
        for (index, (criterion, failed)) in self.0.iter_mut().enumerate() {
            least = least.min(margin(&embankment.under(criterion.factors), criterion.required, failed));
            if least < 0.0 {
                self.0[..=index].rotate_right(1);
                break;
            }
        }
        least
    }
}
