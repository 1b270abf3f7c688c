//! The ground behind a wall: its layers, and the working and the limits of its pressure.

pub mod fields;
pub mod notices;
mod second_plane;
pub mod working;

use fields::*;

use super::layers::{self, Names};
use super::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{CannotStand, Layer, Method, SAME_DEPTH, Wall};
use crate::mechanics::strength::Strength;

pub fn check(inputs: &Inputs, water_depth: &Field, batter: &Field, problems: &mut Problems) {
    let height = inputs.optional(&HEIGHT);
    layers::refuse_floating(inputs, &LAYERS, water_depth, height.unwrap_or(f64::INFINITY), problems);
    let mut top = 0.0;
    for (index, row) in inputs.rows(&LAYERS).iter().enumerate() {
        let is_against_the_wall = height.is_none_or(|height| top < height - SAME_DEPTH);
        if is_against_the_wall && row.has(&THICKNESS) && !row.has(&FRICTION_ANGLE) && !row.has(&UNDRAINED_STRENGTH) {
            let message = t!(
                "Enter the friction angle. For undrained clay, enter 0, and its undrained strength as the cohesion.",
                "せん断抵抗角を入力してください。非排水の粘土では 0 とし、非排水せん断強さを粘着力に入力します。",
            );
            problems.push(Problem::at(&FRICTION_ANGLE, "required", message).in_row(&LAYERS, index));
        }
        top += row.optional(&THICKNESS).unwrap_or(0.0);
    }
    let reach = layers::reach(inputs.rows(&LAYERS));
    if let Some((_, reach)) = height.zip(reach).filter(|&(height, reach)| reach > 0.0 && height > reach + SAME_DEPTH) {
        let message = t!(
            "The layers reach only {reach}. Lower the wall, or add ground down to its base.",
            "土層は深さ {reach} までしかありません。壁高を小さくするか、壁の下端まで土層を追加してください。",
        );
        problems.push(Problem::at(&HEIGHT, "below-the-layers", message.with("reach", Length.of(reach))));
    }
    if inputs.optional(&WALL_FRICTION).zip(inputs.optional(batter)).is_some_and(|(delta, psi)| delta + psi >= 90.0) {
        let message = t!(
            "The wall friction angle and the batter must add up to less than 90°. Reduce one of them.",
            "壁面摩擦角と壁面の傾斜角の和は 90° 未満でなければなりません。どちらかを小さくしてください。",
        );
        problems.push(Problem::at(batter, "impossible-geometry", message));
    }
}

/// A layer as the subject of a sentence, or as the case of a check.
pub fn layer_case(names: Names, layer: usize) -> Message {
    t!("Layer {layer}", "{layer}の土").with("layer", names.mention(layer))
}

pub fn friction_angle(row: &Inputs) -> f64 {
    row.optional(&FRICTION_ANGLE).unwrap_or(0.0)
}

/// A layer with no friction has its undrained strength for a cohesion.
fn given_cohesion(row: &Inputs) -> Option<f64> {
    row.optional(&UNDRAINED_STRENGTH).filter(|_| friction_angle(row) == 0.0).or(row.optional(&COHESION))
}

pub fn strength(row: &Inputs) -> Strength {
    Strength::new(given_cohesion(row), row.optional(&UNCONFINED_STRENGTH), friction_angle(row))
}

pub fn is_cemented(row: &Inputs) -> bool {
    row.flag(&TREATED) || row.has(&UNCONFINED_STRENGTH)
}

/// The sand beyond a treated block is untreated, so a treated layer is liquefiable too.
pub fn is_liquefiable(row: &Inputs) -> bool {
    friction_angle(row) > 0.0 && (row.flag(&LIQUEFIABLE) || row.flag(&TREATED))
}

/// `rows` are its layers.
pub fn read(inputs: &Inputs, rows: &[Inputs], method: Method, water_depth: &Field) -> Wall {
    let layer = |row: &Inputs| {
        let (friction_angle, unit_weight) = (friction_angle(row), row.number(&layers::UNIT_WEIGHT));
        Layer {
            thickness: row.number(&THICKNESS),
            unit_weight,
            saturated_unit_weight: row.optional(&layers::SATURATED_UNIT_WEIGHT).unwrap_or(unit_weight),
            friction_angle,
            strength: strength(row),
            is_cemented: is_cemented(row),
            entered_at_rest: row.optional(&AT_REST_COEFFICIENT),
            treated: row.flag(&TREATED),
            liquefiable: is_liquefiable(row),
        }
    };
    let wall = Wall {
        method,
        layers: rows.iter().map(layer).collect(),
        surcharge: inputs.number(&SURCHARGE),
        water_depth: inputs.optional(water_depth),
        water_unit_weight: inputs.number(&WATER_UNIT_WEIGHT),
        clay_coefficient: inputs.number(&CLAY_COEFFICIENT),
        is_liquefied: false,
    };
    wall.down_to(inputs.optional(&HEIGHT).unwrap_or(f64::INFINITY))
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, wall: &Wall, names: Names) {
    page.derive(inputs, &HEIGHT, wall.height());
    // Of a layer in two pieces the treated one is shown, which is the upper.
    for (index, layer) in wall.layers.iter().enumerate().rev() {
        let at_rest = matches!(wall.method, Method::AtRest { .. }).then_some(layer.at_rest_coefficient());
        for (field, value) in [
            (&layers::SATURATED_UNIT_WEIGHT, Some(layer.saturated_unit_weight)),
            (&COHESION, Some(layer.strength.cohesion)),
            (&UNCONFINED_STRENGTH, Some(layer.strength.unconfined)),
            (&AT_REST_COEFFICIENT, at_rest),
        ] {
            page.derive_in(inputs, (&LAYERS, names.row(index)), field, value);
        }
    }
}

/// Blames the earthquake if the ground would stand without it, and otherwise the slope.
pub fn cannot_stand(wall: &Wall, names: Names, failure: CannotStand) -> Problem {
    let still = Method::Coulomb { geometry: wall.method.geometry(), seismic_coefficient: 0.0 };
    let (field, message, failure) = match (Wall { method: still, ..wall.clone() }).pressures() {
        Ok(_) => (
            "seismicCoefficient",
            t!(
                "Layer {layer} is unstable at this seismic coefficient, whatever the wall. Lower the seismic \
                 coefficient or strengthen the layer.",
                "この震度では{layer}の地盤自体が安定せず、土圧を求められません。震度を下げるか、\
                 層の強度を上げてください。",
            ),
            failure,
        ),
        Err(failure) => (
            "groundSlope",
            t!(
                "Layer {layer} is unstable at this ground slope, whatever the wall. Flatten the slope or \
                 strengthen the layer.",
                "この勾配では{layer}の地盤自体が安定せず、土圧を求められません。勾配を緩くするか、\
                 層の強度を上げてください。",
            ),
            failure,
        ),
    };
    Problem::new(field, "cannot-stand", message.with("layer", names.mention(failure.layer))).because(Cause::Collapse)
}
