//! The wall and its treated block as one body, which liquefied ground pushes from behind.

use super::width::{centimetres, metres};
use super::{Back, Block, Case, Collapse, GravityWall, Kind, Mode};

/// The widest block that is tried, in wall heights.
const WIDEST: f64 = 10.0;
/// The number of widths that are tried before the search closes in.
const STRIDES: usize = 80;

impl GravityWall {
    /// There is none unless the backfill liquefies. `treated_width` must cover the wedge.
    pub fn block_case(&self, treated_width: f64) -> Result<Option<Case>, Collapse> {
        let is_supported = self.backfill.saturated_sands().all(|(_, layer)| layer.treated);
        let back = Back::Block(Block { width: treated_width, is_supported });
        self.liquefies()
            .then(|| self.case(Kind::Block, back, self.plain().backfill).map(|case| self.factored(case)))
            .transpose()
    }

    /// The least whole centimetre that covers the wedge and holds the block, behind a wall of `width`.
    ///
    /// Under sloping ground a wider block takes more thrust and can slide again. So the search strides up to the first
    /// width that holds, and bisects only that last stride.
    pub fn required_treated_width(&self, width: f64, wedge_width: f64) -> Option<f64> {
        let holds = |treated: usize| {
            let case = self.block_case(metres(treated));
            case.is_ok_and(|case| case.is_none_or(|case| self.assess(&case, width).passes(Mode::Sliding)))
        };
        let range = centimetres(wedge_width, WIDEST * self.shape.height);
        let (mut low, widest) = (*range.start(), *range.end());
        let stride = widest.checked_sub(low)? / STRIDES + 1;
        let mut high = range.step_by(stride).chain([widest]).find(|&treated| holds(treated))?;
        low = low.max(high.saturating_sub(stride));
        while low < high {
            let middle = low.midpoint(high);
            (low, high) = if holds(middle) { (low, middle) } else { (middle + 1, high) };
        }
        Some(metres(high))
    }
}
