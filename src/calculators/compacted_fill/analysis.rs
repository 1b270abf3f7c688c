//! The fill as it was placed, and the model of its soil.

use super::fields::*;
use crate::calculators::parts::load_steps::{STRESS, VOID_RATIO};
use crate::framework::prelude::*;
use crate::mechanics::calibration::{NoYield, calibrate};
use crate::mechanics::compacted_soil::{Fill, Model, YieldSurface};
use crate::mechanics::numeric::spline::Surface;

pub struct Analysis {
    pub fill: Fill,
    /// Water content in percent, and dry density.
    pub point: (f64, f64),
    pub specific_gravity: f64,
    /// ln s over the compaction plane.
    pub suctions: Option<Surface>,
    pub surface: Option<YieldSurface>,
}

pub fn model(inputs: &Inputs) -> Result<Model, Problem> {
    if !inputs.has(&SOAKED_TEST) {
        return Ok(Model {
            reference_void_ratio: inputs.needed(&REFERENCE_VOID_RATIO)?,
            reference_yield_stress: inputs.needed(&REFERENCE_YIELD_STRESS)?,
            lambda: inputs.needed(&LAMBDA)?,
            kappa: inputs.number(&KAPPA),
            yield_slope: inputs.needed(&YIELD_SLOPE)?,
        });
    }
    let [soaked, as_compacted] = [&SOAKED_TEST, &COMPACTED_TEST].map(|test| inputs.points(test, &STRESS, &VOID_RATIO));
    let model = calibrate(&soaked, &as_compacted, inputs.needed(&TEST_SUCTION)?).map_err(|failure| {
        let message = t!(
            "This test shows no yield point. The curve needs a flat branch and a steeper branch, each with two \
             load steps. Add higher loads, or enter the parameters directly.",
            "この試験には降伏が見られません。緩やかな区間と急な区間に、それぞれ2段階以上の載荷が必要です。\
             高い荷重段階を追加するか、パラメータを直接入力してください。",
        );
        Problem::at(
            if matches!(failure, NoYield::Soaked) { &SOAKED_TEST } else { &COMPACTED_TEST },
            "no-yield",
            message,
        )
    })?;
    if model.yield_slope < 0.0 {
        let message = t!(
            "The as-compacted specimen is weaker than the soaked one. Check that the tests are not swapped, and \
             check the suction.",
            "非水浸の供試体が水浸供試体より弱い結果になりました。試験の取り違えとサクションの値を確認してください。",
        );
        return Err(Problem::at(&COMPACTED_TEST, "weaker-than-soaked", message));
    }
    Ok(model)
}
