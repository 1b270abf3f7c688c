use super::*;
use crate::calculators::parts::drain_layout;

/// The share by which the latest reading may differ from the prediction without a word.
const AGREEMENT: f64 = 0.1;

pub fn raise(inputs: &Record, analysis: &Analysis, report: &mut Report) {
    let Analysis { ground, solution, fit, readings, .. } = analysis;
    layer_notices::raise(inputs, analysis, report);
    report
        .notices
        .extend(ground.drains.and(drain_layout::cell(inputs)).and_then(|cell| drain_layout::smear_notice(&cell)));
    if ground.drains.is_none() && (inputs.has(&SPACING) || inputs.has(&INFLUENCE_DIAMETER)) {
        report.notice(Notice::caution(
            "no-drain-length",
            t!(
                "The drains have no length, so they are left out.",
                "ドレーンの長さがないため、ドレーンなしで計算しています。",
            ),
        ));
    }
    if ground.drains.is_some_and(|drains| drains.length > ground.thickness() * (1.0 + 1e-9)) {
        report.notice(Notice::note(
            "drains-below-ground",
            t!(
                "The drains are longer than the layers are deep. They act through the layers alone.",
                "ドレーンが全層厚より長いため、層の範囲でのみ効果を見込みます。",
            ),
        ));
    }
    let linear = || {
        ground.layers.iter().filter_map(|layer| if let Soil::Linear { mv, .. } = layer.soil { Some(mv) } else { None })
    };
    if linear().any(|mv| mv * ground.loading.greatest() > 0.2) {
        let message = t!(
            "A linear layer strains by over 20%, where constant mv and cv are rough. Give it Cc and a void ratio.",
            "線形の層のひずみが 20% を超えており、mv と cv を一定とする仮定は粗い近似です。Cc \
             と間隙比を指定してください。",
        );
        report.notice(Notice::caution("large-strain", message));
    }
    if ground.loading.ever_falls() && linear().next().is_some() {
        let message = t!(
            "A linear layer swells back with the same mv as it compressed, which overstates the rebound. Give it Cc \
             and Cs to model a surcharge.",
            "線形の層は除荷時も同じ mv で膨張するため、リバウンドを過大に見積もります。載荷盛土の撤去を扱う場合は Cc \
             と Cs を指定してください。",
        );
        report.notice(Notice::caution("linear-rebound", message));
    }
    if matches!(solution, Solution::FiniteStrain(stepped) if !stepped.creep.cells.is_empty()) {
        let message = t!(
            "Each depth creeps from when its own primary consolidation is 95% done, with time counted from the first \
             loading. A later load does not restart it, and a surcharge earns no credit.",
            "二次圧密は、各深さの一次圧密が 95% に達した時点から、最初の載荷を時間の起点として加算します。\
             その後の載荷による再開と、載荷盛土による低減は考慮しません。",
        );
        report.notice(Notice::note("secondary-compression", message));
    }
    if let Some(fit) = fit {
        let message = t!(
            "The results use the fitted factors. The readings fix the compressibility to about ±{error} (one standard \
             error); a short record cannot tell softer ground from faster ground.",
            "結果は補正倍率を掛けた値です。測定値から定まる圧縮性の不確かさは約 \
             ±{error}（標準誤差）です。記録が短いと、圧縮性と圧密速度を区別できません。",
        );
        let notice = if fit.is_loose() { Notice::caution } else { Notice::note };
        report.notice(notice("fitted", message.with("error", Percent.of(100.0 * fit.uncertainty))));
    }
    report.notices.extend(readings_disagree(analysis));
    readings.note_omissions(report);
    let message = t!(
        "This calculator extends the drain paper, and is one-dimensional: the load is wide, and slips and \
         sideways movement are not checked.",
        "この計算は論文外の拡張で、一次元の解析です。荷重は十分に広いものとし、すべりや側方変位は照査しません。",
    );
    report.notice(Notice::note("one-dimensional", message));
}

/// Ground that is ahead of the prediction may be softer than it, and ground that is behind may be slower.
fn readings_disagree(analysis: &Analysis) -> Option<Notice> {
    let &(_, (time, read)) = analysis.readings.used.iter().max_by(|a, b| a.1.0.total_cmp(&b.1.0))?;
    let predicted = analysis.settlement(time);
    let message = t!(
        "The latest reading is {read}, where {predicted} is predicted. The results do not describe this ground until \
         the two agree: check the inputs, or fit them to the readings.",
        "最新の測定値は {read} ですが、予測値は {predicted} です。両者が合うまで、結果はこの地盤を表していません。\
         入力を見直すか、測定値に合わせてください。",
    );
    let message = message.with("read", Length.of(read)).with("predicted", Length.of(predicted));
    ((read - predicted).abs() > (AGREEMENT * predicted.abs()).max(0.01))
        .then(|| Notice::caution("readings-disagree", message))
}
