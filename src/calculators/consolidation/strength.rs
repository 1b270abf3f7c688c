//! The strength that the clay gains, and whether it bears the load meanwhile.

use std::ops::Range;

use super::analysis::Analysis;
use super::fields::*;
use super::layer_fields::{LAYERS, OWN_STRENGTH};
use super::results::*;
use crate::calculators::parts::{clay_bearing, soft_ground};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Lift, Sample, Strength};

/// The strength gained at one depth of clay. With no undrained strength entered, the clay is taken to start with none.
pub fn gain(inputs: &Inputs, ratio: f64, sample: &Sample) -> f64 {
    let own = inputs.rows(&LAYERS)[sample.layer].optional(&OWN_STRENGTH);
    Strength { initial: own.or(inputs.optional(&UNDRAINED_STRENGTH)).unwrap_or(0.0), ratio }.gain(sample.stresses)
}

/// Of the clay among `layers`, if there is any and it has a strength ratio.
pub fn mean_gain(inputs: &Inputs, analysis: &Analysis, profile: &[Sample], layers: Range<usize>) -> Option<f64> {
    let ratio = inputs.optional(&STRENGTH_RATIO)?;
    let clay = profile.iter().filter(|sample| layers.contains(&sample.layer) && !analysis.drains_freely[sample.layer]);
    let (sum, thickness) = clay.fold((0.0, 0.0), |(sum, depth), sample| {
        (sum + gain(inputs, ratio, sample) * sample.thickness, depth + sample.thickness)
    });
    (thickness > 0.0).then(|| sum / thickness)
}

pub fn check_bearing(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Some(lift) = analysis.lift else { return };
    let remedy = if inputs.has(&STRENGTH_RATIO) {
        t!(
            "The critical case is layer {layer} at {time}. Reduce the load, or wait longer before that lift.",
            "最も厳しいのは {time} の{layer}です。荷重を減らすか、その載荷の前の放置期間を延ばしてください。"
        )
    } else {
        t!(
            "The critical case is layer {layer} at {time}. No strength gain is counted without an undrained \
             strength ratio.",
            "最も厳しいのは {time} の{layer}です。強度増加率が空欄のため、強度増加は見込んでいません。"
        )
    };
    let placed =
        |text: Text| text.with("time", BEARING_TIME.shown(lift.time)).with("layer", analysis.names.mention(lift.layer));
    let ends_the_rise = |row: &Inputs| row.number(&TIME) >= lift.time && row.number(&PRESSURE) >= lift.load;
    let row = inputs.rows(&LOADS).iter().position(ends_the_rise).unwrap_or_default();
    let case = placed(t!("layer {layer} at {time}", "{time} の{layer}"));
    clay_bearing::check(
        report,
        (lift.load, lift.strength()),
        case,
        placed(remedy),
        &SuggestedEdit::enter_cell(&LOADS, row, &PRESSURE),
    );
    report.result(&BEARING_TIME, lift.time);
}

pub fn working(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    if inputs.has(&STRENGTH_RATIO) && analysis.drains_freely.contains(&false) {
        page.heading(t!("Strength gain", "強度増加"));
        soft_ground::working::strength_gain(page);
        let mean = t!(
            "This is the mean over the clay at {time}. cu0 is the undrained shear strength before loading, or 0 \
             if none is entered.",
            "{time} での粘土層の平均値です。cu0 は載荷前の非排水せん断強さで、未入力なら 0 とします。"
        );
        page.found_result(&STRENGTH_GAIN, "Δc_u").note(mean.with("time", Days.of(analysis.profile_time)));
    }
    let Some(lift @ Lift { load, layer, initial, gained, .. }) = analysis.lift else { return };
    page.heading(t!("Bearing capacity", "支持力"));
    page.found_result(&BEARING_TIME, "t_b");
    page.found(t!("Load at the critical time", "その時点の荷重"), "p", Pressure.of(load));
    let weakest = t!("Strength gain at the weakest depth, in layer {layer}", "最も弱い深さ（{layer}）の強度増加");
    page.found(weakest.with("layer", analysis.names.mention(layer)), "Δc_w", Pressure.of(gained));
    page.found(t!("Undrained shear strength before loading", "載荷前の非排水せん断強さ"), "c_0", Pressure.of(initial));
    page.step(
        t!("Undrained shear strength at the critical time", "その時点の非排水せん断強さ"),
        "c_u = c_0 + Δc_w",
        Pressure.of(lift.strength()),
    );
    clay_bearing::working(page);
}
