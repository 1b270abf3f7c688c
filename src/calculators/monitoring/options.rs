//! The words that the cells of the result tables can hold.

use super::fields::*;
use crate::framework::prelude::*;

pub static VERDICTS: [Choice; 4] = [
    Choice("go", t!("Continue", "継続可")),
    Choice("watch", t!("Alert", "要注意")),
    Choice("unknown", t!("Undecided", "判定不能")),
    Choice("stop", t!("Stop", "中止")),
];

pub static QUANTITIES: [Choice; 4] = [
    Choice("fill", FILL.label),
    Choice("settlement", SETTLEMENT.label),
    Choice("displacement", DISPLACEMENT.label),
    Choice("porePressure", PRESSURE.label),
];

pub static FAULTS: [Choice; 5] = [
    Choice("spike", t!("Spike", "単発の異常値")),
    Choice("step", t!("Step change", "段差")),
    Choice("rebound", t!("Rebound", "逆戻り")),
    Choice("jump", t!("Sudden change", "急変")),
    Choice("repeat", t!("Repeat readings differ", "再測値の不一致")),
];

pub static KINDS: [Choice; 4] = [
    Choice("plate", t!("Settlement plate", "沈下板")),
    Choice("marker", TOE_MARKER),
    Choice("peg", t!("Toe peg", "変位杭")),
    Choice("piezometer", t!("Piezometer", "間隙水圧計")),
];
pub const HEAVE_NAME: Text = t!("Heave", "隆起");
pub const TOE_MARKER: Text = t!("Toe marker", "のり尻測点");

/// For a `Slope` that is not significant, and for one that is.
pub static SIGNIFICANCE: [Choice; 2] = [
    Choice("within-tolerance", t!("within tolerance", "許容誤差内")),
    Choice("significant", t!("significant", "有意")),
];

pub static REASONS: [Choice; 10] = [
    Choice("limit", t!("Trigger level reached", "基準値に到達")),
    Choice("accelerating", t!("Accelerating", "加速")),
    Choice("spreading", t!("Lateral spreading", "水平変位が卓越")),
    Choice("doubtful", t!("Suspect reading", "疑わしい測定値")),
    Choice("old", t!("Overdue or missing", "測定値が古い・不足")),
    Choice("unpaired", t!("Unpaired", "対応づけなし")),
    Choice("retired", RETIRED.label),
    Choice("heave", HEAVE_NAME),
    Choice("pressure-rising", t!("Rising pore pressure", "間隙水圧の上昇")),
    Choice("overfill", t!("Overfilling", "計画を超える盛土")),
];
