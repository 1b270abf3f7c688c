//! The words that the cells of the result tables can hold.

use super::fields::*;
use crate::framework::prelude::*;

pub static VERDICTS: [Choice; 4] = [
    Choice("go", t!("Go on", "継続可")),
    Choice("watch", t!("Watch", "要注意")),
    Choice("unknown", t!("Cannot tell", "判定不能")),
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
    Choice("step", t!("Step", "段差")),
    Choice("rebound", t!("Rebound", "逆戻り")),
    Choice("jump", t!("Jump", "急変")),
    Choice("repeat", t!("Repeats disagree", "再測値の不一致")),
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
    Choice("limit", t!("Limit reached", "基準値に到達")),
    Choice("accelerating", t!("Speeding up", "加速")),
    Choice("spreading", t!("Spreading", "側方変位が卓越")),
    Choice("doubtful", t!("Doubtful reading", "疑わしい測定値")),
    Choice("old", t!("Old or missing", "測定値が古い・不足")),
    Choice("unpaired", t!("Unpaired", "対応づけなし")),
    Choice("retired", RETIRED.label),
    Choice("heave", HEAVE_NAME),
    Choice("pressure-rising", t!("Rising pore pressure", "間隙水圧の上昇")),
    Choice("overfill", t!("Overfill", "計画を超える盛土")),
];
