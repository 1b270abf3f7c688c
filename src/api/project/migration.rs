//! Brings the calculations of an older project up to the present format, so that each means what it meant.

use super::link::{Link, Source};
use super::text;
use crate::calculators::slope_stability;
use crate::framework::{Value, read_partly};
use crate::units::Measure;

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
    let links: Vec<_> = calculations.iter().map(|calculation| new_links(calculation, calculations)).collect();
    for (calculation, added) in calculations.iter_mut().zip(links) {
        if !added.is_empty() {
            calculation.set("links", Value::List([calculation.items_at("links"), &added].concat()));
        }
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

/// A ground profile now passes on `firmBase`, and a wall its earthquake and the slope of its ground.
fn new_links(follower: &Value, project: &[Value]) -> Vec<Value> {
    let links: Vec<_> = follower.items_at("links").iter().filter_map(Link::read).collect();
    let source_of = |field: &str, calculator: &str| {
        let from = links.iter().find(|link| link.field == field)?.from;
        project.iter().find(|source| text(source, "id") == from && text(source, "calculator") == calculator)
    };
    let wanted: &[_] = match text(follower, "calculator") {
        "slope-stability" => &[
            ("firmBase", source_of("layers", "ground-profile")),
            ("seismicCoefficient", source_of("height", "gravity-wall")),
            ("groundSlope", source_of("height", "gravity-wall")),
        ],
        "embankment" | "liquefaction" => &[("firmBase", source_of("layers", "ground-profile"))],
        _ => &[],
    };
    let link = |&(key, source): &(&str, Option<&Value>)| {
        let source = source
            .filter(|source| links.iter().all(|link| link.field != key) && !keeps_its_own(follower, source, key))?;
        Some(Link { field: key.to_owned(), from: text(source, "id"), source: Source::Input(key) }.write())
    };
    wanted.iter().filter_map(link).collect()
}

/// A value that was entered stays, unless the source's is greater, as a stronger earthquake is.
fn keeps_its_own(follower: &Value, source: &Value, key: &str) -> bool {
    let entry = |calculation: &Value| calculation.get("inputs")?.get(key).filter(|value| !value.is_blank()).cloned();
    let number = |calculation: &Value| entry(calculation)?.as_number(Measure::Ratio);
    entry(follower).is_some() && number(follower) >= number(source)
}
