//! Columns of a piezometer's water level, which must never be taken for a plate's.

use crate::framework::{Field, Problem};
use crate::import::tabular::layout::Layout;
use crate::import::text::grid::is_value;
use crate::import::vocabulary::auxiliary::{DEPTH_TO_WATER, WATER_LEVEL};
use crate::import::vocabulary::units::{factor, header_unit};
use crate::import::vocabulary::water::{is_measured_upwards, is_water_level, mentions};
use crate::text::t;
use crate::units::Measure;

/// Without a unit, a piezometer's name alone does not make its readings levels.
pub fn holds_level(layout: &Layout, index: usize) -> bool {
    let heading = layout.heading(index);
    let is_level = || is_measured_upwards(heading).is_some() || mentions(heading, "level lvl 水位");
    is_water_level(heading)
        && !has_unit_of(heading, Measure::Pressure)
        && (has_unit_of(heading, Measure::Length) || is_level())
        && layout.column(index).take(1000).any(is_value)
}

/// What a column of water levels is to be read as, if the file shows that.
pub fn direction(layout: &Layout, index: usize) -> Option<&'static Field> {
    let is_upwards = is_measured_upwards(layout.heading(index)).filter(|_| holds_level(layout, index))?;
    if is_upwards { Some(&WATER_LEVEL) } else { (!is_negative(layout, index)).then_some(&DEPTH_TO_WATER) }
}

pub fn has_unit_of(heading: &str, measure: Measure) -> bool {
    header_unit(heading, measure).is_some_and(|unit| factor(&unit, measure).is_some())
}

/// Depths below the ground are often written with a minus sign, and so are elevations under another name.
fn is_negative(layout: &Layout, index: usize) -> bool {
    layout.column(index).any(|cell| cell.starts_with(['-', '−', '－']) && cell.contains(char::is_numeric))
        && !layout.column(index).any(|cell| cell.starts_with(char::is_numeric) && cell.parse() != Ok(0.0))
}

pub fn which_way(layout: &Layout, index: usize) -> Problem {
    let message = t!(
        "“{name}” is a water level. Choose it as “Water elevation” if it grows as the water rises, or as “Depth to \
         water” if it shrinks.",
        "「{name}」は水位です。水位の上昇で値が増える場合は「水位標高」、減る場合は「水位の深さ」にこの列を指定してください。",
    );
    Problem::new(format!("columns.{}", WATER_LEVEL.key), "which-column", message.with("name", &*layout.title(index)))
}
