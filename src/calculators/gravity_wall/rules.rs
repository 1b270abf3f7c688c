//! What no wall can be.

use super::fields::*;
use super::reading;
use crate::calculators::parts::backfill;
use crate::framework::prelude::*;

pub fn check(inputs: &Inputs, problems: &mut Problems) {
    backfill::check(inputs, &WATER_DEPTH, &BACK_BATTER, problems);
    let mut refuse = |field: &Field, code, message: Text, limit: f64| {
        problems.push(Problem::at(field, code, message.with("limit", Length.of(limit))));
    };
    if inputs.optional(&GROUND_SLOPE) > Some(0.0)
        && inputs.chosen(&METHOD).is_some_and(|theory| theory != Theory::Coulomb)
    {
        let message = t!(
            "Sloping ground needs Coulomb's method. Choose that method, or enter 0.",
            "地表面に勾配がある場合はクーロン式を選んでください。",
        );
        refuse(&GROUND_SLOPE, "needs-coulomb", message, 0.0);
    }
    let Some(shape) = reading::shape(inputs) else { return };
    if shape.height > TALLEST {
        refuse(
            &HEIGHT,
            "out-of-range",
            t!("Enter the wall's height, of at most {limit}.", "壁高（{limit} 以下）を入力してください。"),
            TALLEST,
        );
    }
    if shape.toe + shape.heel > 0.0 && (shape.footing == 0.0 || shape.footing >= shape.height) {
        let message = t!(
            "A toe or a heel needs a thickness above 0 and below the wall's height, {limit}.",
            "つま先版・かかと版には、0 より大きく壁高 {limit} 未満の厚さを入力してください。",
        );
        refuse(&FOOTING, "impossible-geometry", message, shape.height);
    } else if inputs.optional(&WIDTH).is_some_and(|width| width < shape.narrowest() - 1e-9) {
        let message = t!(
            "The footing and the batters leave no crest width. Enter at least {limit}, or reduce those dimensions.",
            "フーチングと傾斜を除くと天端幅が残りません。{limit} 以上とするか、これらを小さくしてください。",
        );
        refuse(&WIDTH, "impossible-geometry", message, shape.narrowest());
    }
    let behind = if inputs.has(&WATER_DEPTH) { inputs.optional(&WATER_DEPTH) } else { Some(f64::INFINITY) };
    if let Some((depth, front)) = behind.zip(inputs.optional(&FRONT_WATER)) {
        if front > shape.height + 1e-9 {
            let message = t!(
                "The water would cover the wall. Enter at most {limit}.",
                "壁が水没します。{limit} 以下としてください。"
            );
            refuse(&FRONT_WATER, "above-the-crest", message, shape.height);
        }
        if (shape.height - depth).max(0.0) < front - 1e-9 {
            let message = t!(
                "The residual water level cannot be below the front water level. Enter a depth of at most {limit}.",
                "残留水位は前面水位より低くできません。{limit} 以下の深さを入力してください。",
            );
            refuse(&WATER_DEPTH, "below-the-front-water", message, (shape.height - front).max(0.0));
        }
    }
    if inputs.has(&FOUNDATION_FRICTION) && reading::foundation_weight(inputs, shape).is_some_and(|weight| weight <= 0.0)
    {
        let message = t!(
            "This value is below the unit weight of water. Enter the saturated unit weight, not the submerged unit \
             weight.",
            "水より軽い値です。水中単位体積重量ではなく飽和単位体積重量を入力してください。",
        );
        refuse(&FOUNDATION_WEIGHT, "lighter-than-water", message, 0.0);
    }
}
