//! From the inputs to the slope's loads, zones and sheets.

use super::ground_fields::*;
use super::works_fields::*;
use crate::calculators::parts::layers::unit_weights;
use crate::calculators::parts::slip::fields::has_isolated_columns;
use crate::framework::prelude::*;
use crate::mechanics::numeric::tan;
use crate::mechanics::slope::{Action, Improvement, Load, Push, Role, Section, Sheet, Slope, Zone};
use crate::mechanics::strength::cohesion_from;

/// A cohesion that turns every slip aside.
const UNBREAKABLE: f64 = 1e4;

/// The left and right of a surcharge, a zone or a sheet.
pub fn span(row: &Inputs) -> Option<(f64, f64)> {
    let right = row.optional(&RIGHT)?;
    Some((row.optional(&LEFT).or_else(|| Some(right - row.optional(&ZONE_WIDTH)?))?, right))
}

/// The surcharges, and then the line loads.
pub fn loads(inputs: &Inputs) -> Vec<Load> {
    let action = |row: &Inputs| if row.flag(&PERMANENT) { Action::Permanent } else { Action::Variable };
    let surcharge = |row: &Inputs| Load {
        span: span(row).unwrap_or_default(),
        pressure: row.number(&PRESSURE),
        action: action(row),
    };
    let strip = |row: &Inputs| {
        let (x, width) = (row.number(&X), row.number(&LOAD_WIDTH));
        Load { span: (x - width / 2.0, x + width / 2.0), pressure: row.number(&FORCE) / width, action: action(row) }
    };
    inputs.rows(&SURCHARGES).iter().map(surcharge).chain(inputs.rows(&LINE_LOADS).iter().map(strip)).collect()
}

/// A horizontal load is always one.
pub fn has_variable_loads(inputs: &Inputs) -> bool {
    inputs.has(&HORIZONTAL_LOADS) || loads(inputs).iter().any(|load| load.action != Action::Permanent)
}

pub fn push(row: &Inputs) -> Push {
    Push { x: row.number(&X), force: row.number(&PULL), height: row.number(&PULL_HEIGHT) }
}

/// A cell that the zone's kind does not use has not been read, so its default stands.
pub fn zone(row: &Inputs) -> Zone {
    let angle = row.optional(&ZONE_FRICTION).unwrap_or(0.0);
    let from_strength = row.optional(&ZONE_STRENGTH).map(|strength| cohesion_from(strength, angle));
    let cohesion = row.optional(&ZONE_COHESION).or(from_strength).unwrap_or(0.0);
    let (role, ratio, cohesion) = match row.choice(&KIND) {
        Works::TreatedFill => (Role::Fill, 1.0, cohesion),
        Works::Wall => (Role::Wall, 1.0, UNBREAKABLE),
        Works::Columns | Works::SandPiles | Works::Drains => {
            (Role::Inclusion, row.optional(&IMPROVEMENT_RATIO).unwrap_or(0.0), cohesion)
        }
    };
    let improvement = Improvement {
        ratio,
        cohesion,
        friction: tan(angle),
        weights: unit_weights(row),
        soil_factor: row.number(&SOIL_FACTOR),
        stress_ratio: row.number(&STRESS_RATIO),
        strength_gain: row.number(&STRENGTH_GAIN),
        gain_tapers: !row.flag(&UNIFORM_GAIN),
        is_isolated: row.is(&KIND, Works::Columns) && has_isolated_columns(row),
        role,
    };
    Zone {
        span: span(row).unwrap_or_default(),
        bottom: row.number(&ZONE_BOTTOM),
        top: row.number(&ZONE_TOP),
        improvement,
    }
}

pub fn sheet(row: &Inputs) -> Sheet {
    Sheet {
        span: span(row).unwrap_or_default(),
        level: row.number(&SHEET_LEVEL),
        tension: row.number(&TENSION),
        pullout_resistance: row.optional(&PULLOUT),
        is_wrapped: row.flag(&WRAPPED),
    }
}

pub fn kind_name(row: &Inputs) -> Text {
    row.choice(&KIND).option().1
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, slope: &Slope) {
    for (index, (row, Zone { improvement, .. })) in inputs.rows(&ZONES).iter().zip(&slope.zones).enumerate() {
        page.derive_in(
            inputs,
            (&ZONES, index),
            &ZONE_COHESION,
            row.has(&ZONE_STRENGTH).then_some(improvement.cohesion),
        );
        page.derive_in(inputs, (&ZONES, index), &ZONE_SATURATED_WEIGHT, improvement.weights.map(|w| w.saturated));
    }
    for (index, (sheet, anchorage)) in slope.sheets.iter().zip(Section::new(slope.clone()).anchorages).enumerate() {
        page.derive_in(inputs, (&SHEETS, index), &PULLOUT, anchorage.mean_resistance(sheet));
    }
}
