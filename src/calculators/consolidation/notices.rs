use super::analysis::Analysis;
use super::fields::*;
use crate::calculators::parts::soft_ground;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::FREE_DRAINING_CV;

/// The share by which the latest reading may differ from the prediction without a word.
const AGREEMENT: f64 = 0.1;

pub fn raise(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Analysis { ground, fit, readings, .. } = analysis;
    soft_ground::notices::raise(inputs, analysis.column(), report);
    report.notices.extend(soft_ground::notices::sudden_start(inputs, &LOADS, &PRESSURE));
    let counts_strength = inputs.has(&STRENGTH_RATIO) || analysis.lift.is_some();
    if let Some(layer) = analysis
        .drains_freely
        .iter()
        .zip(&ground.layers)
        .position(|(free, layer)| *free && !layer.is_free_draining)
        .filter(|_| counts_strength)
    {
        let message = t!(
            "A layer with cv above {cv}, such as layer {layer}, is taken as sand. It gains no strength, and is \
             checked for bearing capacity only if it has a strength of its own.",
            "cv が {cv} を超える層（{layer}など）は砂とみなします。強度増加は見込まず、\
             支持力はその層の強さを入力した場合にのみ照査します。"
        );
        let message = message.with("cv", Diffusivity.of(FREE_DRAINING_CV)).with("layer", analysis.names.mention(layer));
        report.notice(Notice::note("free-draining", message));
    }
    if let Some(fit) = fit {
        let message = t!(
            "The results use the fitted factors. The readings determine the compressibility to about ±{error} \
             (one standard error). A short record cannot separate compressibility from the rate of consolidation.",
            "結果は補正倍率を掛けた値です。測定値から定まる圧縮性の不確かさは約 ±{error}（標準誤差）です。\
             記録が短いと、圧縮性と圧密速度を区別できません。"
        );
        let notice = if fit.is_loose() { Notice::caution } else { Notice::note };
        report.notice(notice("fitted", message.with("error", percent(fit.uncertainty))));
    }
    report.notices.extend(readings_disagree(analysis));
    readings.note_omissions(report);
    let message = t!(
        "The analysis is one-dimensional, for a wide load. Slope stability and lateral displacement are not \
         checked.",
        "一次元の解析です。荷重は十分に広いものとし、すべりや側方変位は照査しません。"
    );
    report.notice(Notice::note("one-dimensional", message));
}

/// Ground that is ahead of the prediction may be softer than it, and ground that is behind may be slower.
pub fn readings_disagree(analysis: &Analysis) -> Option<Notice> {
    let &(_, (time, read)) = analysis.readings.used.iter().max_by(|a, b| a.1.0.total_cmp(&b.1.0))?;
    let predicted = analysis.settlement(time);
    let message = t!(
        "The latest reading is {read}, where {predicted} is predicted. The results do not describe this \
         ground until the two agree: check the inputs, or fit the parameters to the readings.",
        "最新の測定値は {read} ですが、予測値は {predicted} です。両者が合うまで、\
         結果はこの地盤を表していません。入力を見直すか、測定値に合わせてください。"
    );
    let message = message.with("read", FINAL.shown(read)).with("predicted", FINAL.shown(predicted));
    ((read - predicted).abs() > (AGREEMENT * predicted.abs()).max(0.01))
        .then(|| Notice::caution("readings-disagree", message))
}
