//! Brings the calculations of an older project up to the present format, so that each means what it meant.

use super::{relinking, text};
use crate::calculators::slope_stability;
use crate::framework::{Value, read_partly};

/// The release that wrote format versions 1 and 2.
const OLD_RELEASE: &str = "0.1.0";

/// The calculators whose defaults or rules changed with version 3.
const MOVED: [&str; 9] = [
    "slope-stability",
    "embankment",
    "consolidation",
    "sand-drain",
    "gravity-wall",
    "liquefaction",
    "proctor",
    "monitoring",
    "settlement-forecast",
];

/// Version 1 lacks ids and links, and is otherwise version 2.
pub fn to_version_three(calculations: &mut [Value]) {
    relinking::to_wholes(calculations);
    for calculation in calculations {
        keep_standing_water(calculation);
        // With no results to compare, its user is still told that they may have moved.
        if MOVED.contains(&text(calculation, "calculator")) && calculation.get("recorded").is_none() {
            calculation.set("recorded", Value::map([("version", OLD_RELEASE.into()), ("results", Value::map([]))]));
        }
    }
}

/// A water level above the ground used to be standing water. Now that takes `flooded`.
fn keep_standing_water(calculation: &mut Value) {
    let is_slope = text(calculation, "calculator") == slope_stability::CALCULATOR.id;
    let Some(mut inputs) = calculation.get("inputs").filter(|_| is_slope).cloned() else { return };
    let section = read_partly(&slope_stability::CALCULATOR, &inputs);
    if slope_stability::has_water_above_ground(&section) && !slope_stability::is_flooded(&section) {
        inputs.set("flooded", Value::Bool(true));
        calculation.set("inputs", inputs);
    }
}
