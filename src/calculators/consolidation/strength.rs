//! The strength that the clay gains, and whether it bears the load meanwhile.

use super::layer_fields::OWN_STRENGTH;
use super::*;
use crate::mechanics::consolidation::{Lift, Strength};

/// The mean effective stress gained beyond yield in the clay among `layers`, if there is any clay there.
pub fn mean_gain(analysis: &Analysis, profile: &[Sample], layers: Range<usize>) -> Option<f64> {
    let clay = profile.iter().filter(|sample| layers.contains(&sample.layer) && !analysis.drains_freely[sample.layer]);
    let (sum, thickness) = clay.fold((0.0, 0.0), |(sum, depth), sample| {
        (sum + sample.virgin_gain * sample.thickness, depth + sample.thickness)
    });
    (thickness > 0.0).then(|| sum / thickness)
}

/// Each layer's strength, if any was given. Then every clay needs one, or the weakest might be the one left out.
pub fn by_layer(inputs: &Record, drains_freely: &[bool]) -> Result<Option<Vec<Option<Strength>>>, Problem> {
    let (rows, overall) = (inputs.rows(&LAYERS), inputs.optional(&UNDRAINED_STRENGTH));
    if overall.is_none() && !rows.iter().any(|row| row.has(&OWN_STRENGTH)) {
        return Ok(None);
    }
    let (ratio, has_clay) = (inputs.optional(&STRENGTH_RATIO).unwrap_or(0.0), drains_freely.contains(&false));
    let strength = |(index, row): (usize, &Record)| {
        let own = row.optional(&OWN_STRENGTH);
        if drains_freely[index] {
            return Ok(own.or(overall.filter(|_| !has_clay)).map(|initial| Strength { initial, ratio: 0.0 }));
        }
        let missing = t!(
            "To check bearing, give this layer an undrained strength too, or give one for the whole ground.",
            "支持力の照査には、この層の非排水せん断強さも入力するか、地盤全体の値を入力してください。",
        );
        let initial =
            own.or(overall).ok_or_else(|| Problem::at(&OWN_STRENGTH, "required", missing).in_row(&LAYERS, index))?;
        Ok(Some(Strength { initial, ratio }))
    };
    rows.iter().enumerate().map(strength).collect::<Result<_, _>>().map(Some)
}

pub fn check_bearing(inputs: &Record, analysis: &Analysis, report: &mut Report) {
    let Some(lift) = analysis.lift else { return };
    let remedy = if inputs.has(&STRENGTH_RATIO) {
        t!(
            "It is worst at {time}, in layer {layer}. Fill less, or wait longer before that lift.",
            "最も厳しいのは {time} の{layer}です。荷重を減らすか、その載荷の前の放置期間を延ばしてください。",
        )
    } else {
        t!(
            "It is worst at {time}, in layer {layer}. No strength gain is counted without a strength ratio.",
            "最も厳しいのは {time} の{layer}です。強度増加率が空欄のため、強度増加は見込んでいません。",
        )
    };
    let remedy = remedy.with("time", Days.of(lift.time)).with("layer", analysis.names.mention(lift.layer));
    clay_bearing::check(report, lift.load, lift.strength(), remedy);
    report.result(&BEARING_TIME, lift.time);
}

pub fn working(page: &mut Explanation, inputs: &Record, analysis: &Analysis, profile: &[Sample]) {
    let gain = mean_gain(analysis, profile, 0..analysis.ground.layers.len()).filter(|_| inputs.has(&STRENGTH_RATIO));
    if let Some(gain) = gain {
        page.heading(t!("Strength gain", "強度増加"));
        let title = t!(
            "Mean effective stress that the clay has gained beyond yield, at {time}",
            "{time} での粘土の降伏応力を超える平均有効応力増加",
        );
        page.found(title.with("time", Days.of(analysis.profile_time)), "Δσ", Pressure.of(gain));
        page.result(&STRENGTH_GAIN, "Δc_u = m_c Δσ");
    }
    let Some(lift @ Lift { load, layer, initial, gained, .. }) = analysis.lift else { return };
    page.heading(t!("Bearing", "支持力"));
    page.found_result(&BEARING_TIME, "t_b");
    page.found(t!("Load then", "その時点の荷重"), "p", Pressure.of(load));
    let weakest = t!("Strength gained by the weakest depth, in layer {layer}", "最も弱い深さ（{layer}）の強度増加");
    page.found(weakest.with("layer", analysis.names.mention(layer)), "Δc_w", Pressure.of(gained));
    page.define("c_0", Pressure.of(initial));
    page.step(t!("Its strength then", "その時点の強さ"), "c_u = c_0 + Δc_w", Pressure.of(lift.strength()));
    clay_bearing::working(page);
}
