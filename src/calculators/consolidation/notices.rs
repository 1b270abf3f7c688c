use super::*;

pub fn raise(inputs: &Record, Analysis { ground, solution, fit, readings, .. }: &Analysis, report: &mut Report) {
    if ground.drains.is_none() && (inputs.has(&SPACING) || inputs.has(&INFLUENCE_DIAMETER)) {
        report.notice(Notice::caution(
            "no-drain-length",
            t(
                "The drains have no length, so they are left out.",
                "ドレーンの長さがないため、ドレーンなしで計算しています。",
            ),
        ));
    }
    if ground.drains.is_some_and(|drains| drains.length > ground.thickness() * (1.0 + 1e-9)) {
        report.notice(Notice::note(
            "drains-below-ground",
            t(
                "The drains are longer than the layers are deep. They act through the layers alone.",
                "ドレーンが全層厚より長いため、層の範囲でのみ効果を見込みます。",
            ),
        ));
    }
    let linear = || {
        ground.layers.iter().filter_map(|layer| if let Soil::Linear { mv, .. } = layer.soil { Some(mv) } else { None })
    };
    if linear().any(|mv| mv * ground.loading.greatest() > 0.2) {
        let message = t(
            "A linear layer strains by over 20%, where constant mv and cv are rough. Give it Cc and a void ratio.",
            "線形の層のひずみが 20% を超えており、mv と cv を一定とする仮定は粗い近似です。Cc \
             と間隙比を指定してください。",
        );
        report.notice(Notice::caution("large-strain", message));
    }
    if ground.loading.ever_falls() && linear().next().is_some() {
        let message = t(
            "A linear layer swells back with the same mv as it compressed, which overstates the rebound. Give it Cc \
             and Cs to model a surcharge.",
            "線形の層は除荷時も同じ mv で膨張するため、リバウンドを過大に見積もります。載荷盛土の撤去を扱う場合は Cc \
             と Cs を指定してください。",
        );
        report.notice(Notice::caution("linear-rebound", message));
    }
    if matches!(solution, Solution::FiniteStrain(stepped) if !stepped.creep.is_empty()) {
        let message = t(
            "Secondary compression is added from when each layer reaches 95% of its primary settlement, or from the \
             last change of load if that is later. It takes no credit for a surcharge, and any creep before then is \
             left out.",
            "二次圧密は、各層の一次圧密が 95% \
             に達した時点（最後の荷重変化がそれより後なら、その時点）から加算します。載荷盛土による低減と、\
             それ以前のクリープは考慮しません。",
        );
        report.notice(Notice::note("secondary-compression", message));
    }
    if let Some(fit) = fit {
        let message = t(
            "The results use the fitted factors. The readings fix the compressibility to about ±{error} (one standard \
             error); a short record cannot tell softer ground from faster ground.",
            "結果は補正倍率を掛けた値です。測定値から定まる圧縮性の不確かさは約 \
             ±{error}（標準誤差）です。記録が短いと、圧縮性と圧密速度を区別できません。",
        );
        let notice = if fit.uncertainty > 0.1 { Notice::caution } else { Notice::note };
        report.notice(notice("fitted", message.with("error", Percent.of(100.0 * fit.uncertainty))));
    }
    readings.note_omissions(report);
    let message = t(
        "This calculator extends the drain paper, and is one-dimensional: the load is wide, and stability and \
         sideways movement are not checked.",
        "この計算は論文外の拡張で、一次元の解析です。荷重は十分に広いものとし、安定や側方変位は照査しません。",
    );
    report.notice(Notice::note("one-dimensional", message));
}
