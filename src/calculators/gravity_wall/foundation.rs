//! The foundation, taken from the layers under the base.

use super::analysis::Analysis;
use super::fields::*;
use super::{reading, utilisations};
use crate::calculators::parts::backfill;
use crate::calculators::parts::layers::{self, Names};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::SAME_DEPTH;
use crate::mechanics::gravity_wall::Mode;

/// In wall heights below the base. An inclined load fails shallower ground than this, and a slip circle covers the rest.
const REACH: f64 = 0.5;

/// A layer in one state, drained or undrained, as if it were the whole foundation.
#[derive(Clone, Copy)]
pub struct Soil {
    row: usize,
    friction_angle: f64,
    cohesion: f64,
    pub is_cemented: bool,
    unit_weight: f64,
}

/// The rows of the layers that could fail in bearing. None, if the foundation is entered by itself.
fn rows_under_base(inputs: &Inputs) -> Vec<usize> {
    let is_wanted = inputs.flag(&FOUNDATION_FROM_LAYERS) && !inputs.has(&FOUNDATION_FRICTION);
    let Some(height) = reading::shape(inputs).map(|shape| shape.height).filter(|_| is_wanted) else {
        return Vec::new();
    };
    let (rows, mut bottom) = (inputs.rows(&LAYERS), 0.0);
    let is_within_reach = |&row: &usize| {
        let top = bottom;
        bottom += rows[row].number(&THICKNESS);
        bottom > height + SAME_DEPTH && top < (1.0 + REACH) * height
    };
    (0..rows.len()).filter(is_within_reach).collect()
}

/// A clay that has both strengths is tried with each. A layer whose strength is not known has neither.
fn states(inputs: &Inputs, row: usize) -> Vec<Soil> {
    let layer = &inputs.rows(&LAYERS)[row];
    let weight = layers::unit_weights(layer).map(|weights| weights.saturated);
    let Some(unit_weight) = weight.filter(|weight| *weight > inputs.number(&WATER_UNIT_WEIGHT)) else {
        return Vec::new();
    };
    let (angle, cohesion) = (backfill::friction_angle(layer), backfill::strength(layer).cohesion);
    let as_entered = (angle > 0.0 || cohesion > 0.0).then_some((angle, cohesion));
    let undrained = layer.optional(&UNDRAINED_STRENGTH).filter(|_| angle > 0.0).map(|strength| (0.0, strength));
    let is_cemented = backfill::is_cemented(layer);
    let soil = |(friction_angle, cohesion)| Soil { row, friction_angle, cohesion, is_cemented, unit_weight };
    as_entered.into_iter().chain(undrained).map(soil).collect()
}

/// The row of the first layer under the base whose strength is not known.
pub fn unknown_layer(inputs: &Inputs) -> Option<usize> {
    rows_under_base(inputs).into_iter().find(|&row| states(inputs, row).is_empty())
}

/// The one that needs the widest wall, or else that is nearest to failing. No credit is given for the layers above it.
pub fn weakest(inputs: &Inputs) -> Result<Option<Soil>, Problem> {
    let soils: Vec<_> = rows_under_base(inputs).into_iter().flat_map(|row| states(inputs, row)).collect();
    if soils.len() < 2 {
        return Ok(soils.first().copied());
    }
    let mut worst = None;
    for soil in soils {
        let analysis = Analysis::new(&soil.under(inputs), soil.is_cemented, true)?;
        let cases = analysis.assessments();
        let usage =
            utilisations::worst(cases.iter(), Mode::Bearing).map_or(0.0, |(_, worst)| worst.usage(Mode::Bearing));
        let fails = cases.iter().any(|case| !case.passes(Mode::Bearing));
        let demand = (analysis.required.unwrap_or(f64::INFINITY), fails, usage);
        if worst.is_none_or(|(most, _)| demand > most) {
            worst = Some((demand, soil));
        }
    }
    Ok(worst.map(|(_, soil)| soil))
}

impl Soil {
    /// The same wall with this for its foundation.
    pub fn under(self, inputs: &Inputs) -> Inputs {
        let mut inputs = inputs.clone();
        inputs.set_number(None, &FOUNDATION_FRICTION, self.friction_angle);
        inputs.set_number(None, &FOUNDATION_COHESION, self.cohesion);
        inputs.set_number(None, &FOUNDATION_WEIGHT, self.unit_weight);
        inputs
    }

    pub fn notice(self, inputs: &Inputs) -> Notice {
        let message = t!(
            "The bearing capacity is that of layer {layer}, with φ = {angle} and c = {cohesion}. That layer is the \
             weakest within half the wall's height below the base.",
            "支持力は{layer}（φ = {angle}、c = {cohesion}）で求めています。底面から壁高の 1/2 \
             の深さまでで最も弱い層です。",
        );
        let message = message.with("layer", Names(inputs.rows(&LAYERS)).mention(self.row));
        let message = message.with("angle", Angle.of(self.friction_angle)).with("cohesion", Pressure.of(self.cohesion));
        Notice::note("foundation-from-layer", message).at(&FOUNDATION_FROM_LAYERS)
    }
}
