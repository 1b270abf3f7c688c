use super::analysis::{Analysis, design_collapse};
use super::fields::*;
use super::results::*;
use super::{checks, labels};
use crate::calculators::parts::backfill;
use crate::calculators::parts::treatment::treat_down_to;
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Kind, Stability};

pub fn raise(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    width(analysis, report);
    treatment(inputs, analysis, report);
    // Several cases can give one caution.
    let mut of_the_ground = Report::default();
    for case in analysis.design.cases.iter().filter(|case| matches!(case.kind, Kind::Normal | Kind::Seismic)) {
        backfill::notices::raise(&case.plane, analysis.names(), &mut of_the_ground);
    }
    for notice in of_the_ground.notices {
        if report.notices.iter().all(|known| known.code != notice.code) {
            report.notice(notice);
        }
    }
    cracks(analysis, report);
    assumptions(inputs, analysis, report);
}

fn width(analysis: &Analysis, report: &mut Report) {
    if let Some(toppled) = analysis.cases().find(Stability::topples) {
        let message = t!(
            "{case}: the resultant falls outside the base, or the wall floats. The wall fails whatever its factors \
             of safety.",
            "{case}：合力が底面を外れるか、壁体が浮き上がります。安全率によらず不安定です。",
        );
        report.notice(Notice::caution("resultant-outside-base", message.with("case", labels::case(toppled.case.kind))));
    }
    let Some(required) = analysis.required else {
        let message = t!(
            "No base width up to five times the wall height passes every check. Improve the foundation, or reduce \
             the loads.",
            "壁高の5倍までに、すべての照査を満たす幅がありません。基礎地盤を改良するか、荷重を減らしてください。",
        );
        let message = design_collapse(&analysis.design, analysis.names()).unwrap_or(message.into());
        return report.notice(Notice::caution("no-width-suffices", message));
    };
    if !analysis.design.wall.is_treated() || analysis.saving().is_none_or(|saving| saving > 0.0) {
        return;
    }
    let governing = analysis.design.governing(required).governing();
    let inputs = match governing.case.kind {
        Kind::Uncured => t!(
            "Only lower loads before curing, or staged filling, would reduce the base width.",
            "幅を減らすには、固化前の上載荷重とけん引力を制限するか、段階的に埋め立てる必要があります。",
        ),
        Kind::Flooded => t!(
            "Stronger fill cracks deeper. Use less cement, or seal or drain the surface.",
            "処理土が強いほど亀裂は深くなります。添加率を下げるか、地表面を遮水・排水してください。",
        ),
        Kind::Block => {
            t!("A wider treated block would reduce the base width.", "改良幅を広げると壁体幅を減らせます。",)
        }
        Kind::Normal | Kind::Seismic | Kind::Softened | Kind::Liquefied => t!(
            "Review the treated layers' strength and depth, and at the water and the loads.",
            "処理土層の強さと深さ、水位、荷重を見直してください。",
        ),
    };
    let message = t!(
        "Treatment does not reduce the base width, which is governed by “{check}”. {inputs}",
        "処理しても幅は減りません。必要壁体幅は「{check}」で決まります。{inputs}",
    );
    let message = message.with("check", labels::governing(&governing)).with("inputs", inputs);
    report.notice(Notice::note("no-saving", message));
}

fn treatment(inputs: &Inputs, analysis @ Analysis { given, design, .. }: &Analysis, report: &mut Report) {
    let Some(wedge) = design.wedge else {
        let label = t!("Treat the sand behind the wall", "壁背後の砂層を処理土にする");
        let suggestion = treat_down_to(label, given.shape.height, inputs);
        let message = t!(
            "No layer is treated, so this strength is not used.",
            "処理する層がないため、この強さは使っていません。"
        );
        let notice = Notice::caution("nothing-treated", message).at(&TREATED_STRENGTH).suggesting(suggestion);
        return report.notices.extend(inputs.has(&TREATED_STRENGTH).then_some(notice));
    };
    if inputs.has(&TREATED_STRENGTH) {
        let message = t!(
            "Each treated layer's cohesion comes from this strength and the layer's own friction angle. If the mix was \
             worked out with another angle, its cohesion differs.",
            "処理土層の粘着力は、この強さと各層のせん断抵抗角から求めます。配合の計算と角度が異なる場合、粘着力も異なります。",
        );
        report.notice(Notice::note("cohesion-from-strength", message).at(&TREATED_STRENGTH));
    }
    if inputs.optional(&TREATED_DEPTH) > Some(given.shape.height) {
        let message = t!(
            "The treatment goes below the base, and must extend under the wall too. Its strength is not counted in bearing.",
            "改良深さが底面より深いため、壁体の下も改良する必要があります。支持力には処理土の強さを見込んでいません。",
        );
        report.notice(Notice::note("treated-below-base", message).at(&TREATED_DEPTH));
    }
    if !wedge.is_all_treated {
        let message = t!(
            "The treated block is narrower than the active wedge, {width}. Every result is for untreated fill.",
            "改良幅が主働くさびの幅 {width} に足りません。結果はすべて未処理の場合の値です。",
        );
        let message = message.with("width", WEDGE_WIDTH.shown(wedge.width));
        let notice = Notice::caution("treated-block-too-narrow", message).at(&TREATED_WIDTH);
        return report.notice(notice.suggesting(checks::widen_treatment()));
    }
    let below_standard = |&(_, strength): &(usize, f64)| !Limit::AtLeast(STANDARD_STRENGTH).allows(strength);
    if let Some((layer, _)) = analysis.weakest_against_liquefaction().filter(below_standard) {
        let message = t!(
            "Layer {layer} is taken not to liquefy, but is weaker than the premixing method's standard of \
             {standard}. Support its strength with cyclic loading tests.",
            "{layer}は液状化しないものとしていますが、強さが事前混合処理工法の標準値 {standard} を下回っています。\
             繰返し試験で確認してください。",
        );
        let message = message.with("layer", analysis.names().mention(layer));
        report.notice(Notice::caution(
            "strength-below-standard",
            message.with("standard", Pressure.of(STANDARD_STRENGTH)),
        ));
    }
    let message = t!(
        "Treated sand is brittle: at 5% cement it lost over half its cohesion past the peak. Use the residual \
         cohesion if the wall may move.",
        "処理土は脆性的で、添加率 5% の粘着力はピーク後に半分以下へ低下しました。\
         壁が変位しうる場合は残留強度を用いてください。",
    );
    report.notice(Notice::caution("brittle-treated-fill", message));
    if analysis.untreated.is_none() {
        let message = t!(
            "Without treatment the fill or the wall is unstable, so there is no untreated base width to compare.",
            "未処理では地盤または壁体が安定しないため、未処理の場合の必要壁体幅は求まりません。",
        );
        report.notice(Notice::note("untreated-cannot-stand", message));
    }
}

fn cracks(Analysis { design, .. }: &Analysis, report: &mut Report) {
    let cracks = design.case(Kind::Flooded).map_or_else(|| design.cases[0].open_cracks(), |case| case.cracks.clone());
    let Some(deepest) = cracks.last() else { return };
    let message = match (design.wall.cracks_fill, cracks.iter().all(|crack| crack.is_all_treated)) {
        (false, _) => t!(
            "Cohesion can open a crack down to {depth}. Water in the crack is not counted, so the surface must be \
             sealed or drained.",
            "粘着力により深さ {depth} まで亀裂が生じえます。亀裂内の水圧は考慮していないため、\
             地表面の遮水か排水が必要です。",
        ),
        (true, true) => t!(
            "Water pressure is counted in a tension crack down to {depth}. The flooded case uses the earthquake \
             limits, because the case before curing already checks this fill against the normal limits with no \
             cohesion.",
            "深さ {depth} までの亀裂内の水圧を考慮しています。固化前の状態を粘着力 \
             0・常時の許容値で照査しているため、亀裂浸水時には地震時の許容値を用います。",
        ),
        (true, false) => t!(
            "Water pressure is counted in a tension crack down to {depth}, with the normal limits.",
            "深さ {depth} までの亀裂内の水圧を、常時の許容値で照査しています。",
        ),
    };
    let message = message.with("depth", Message::rounded(Length.of(deepest.bottom), Digits::Hundredths));
    report.notice(if design.wall.cracks_fill { Notice::note } else { Notice::caution }("water-in-crack", message));
}

fn assumptions(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let wall = &analysis.design.wall;
    if analysis.virtual_back_friction() > Some(wall.backfill.method.geometry().ground_slope) {
        let message = t!(
            "The friction angle on the virtual back exceeds the ground slope, which is its usual upper limit.",
            "仮想背面の壁面摩擦角が地表面の傾斜角を超えています。通常は地表面の傾斜角以下とします。",
        );
        report.notice(Notice::caution("friction-on-virtual-back", message).at(&VIRTUAL_FRICTION));
    }
    let notes = [
        (
            wall.may_liquefy() && !inputs.has(&LIQUEFIES),
            "liquefaction-not-checked",
            t!(
                "Every required width assumes that nothing liquefies. Check the fill and the foundation in \
                 “Liquefaction”.",
                "必要壁体幅はいずれも液状化しないことが前提です。\
                 背後地盤と基礎地盤を「液状化の判定」で確認してください。",
            ),
        ),
        (
            !wall.has_bearing_limit(),
            "bearing-not-checked",
            t!(
                "The required widths do not yet allow for bearing capacity.",
                "必要壁体幅には、まだ支持力を考慮していません。",
            ),
        ),
        (
            wall.backfill.water_depth.is_none(),
            "backfill-drained",
            t!(
                "The backfill is taken as fully drained. If its drains can block, enter a water level.",
                "裏込めは完全に排水されているものとしています。排水工が詰まるおそれがあれば水位を入力してください。",
            ),
        ),
    ];
    let raised = notes.into_iter().filter(|(applies, ..)| *applies);
    report.notices.extend(raised.map(|(_, code, message)| Notice::note(code, message)));
    let with_no_defaults = t!(
        "These methods were not checked against the text of any standard, and conformity with no code is claimed.",
        "この計算法は基準の原文とは照合しておらず、基準への適合は保証しません。",
    );
    let with_defaults = t!(
        "These methods were not checked against the text of any standard. The default limits are customary values, \
         and conformity with no code is claimed.",
        "この計算法は基準の原文とは照合しておらず、許容値の初期値は慣用値で、基準への適合は保証しません。",
    );
    let message = if analysis.has_global_factors() { with_defaults } else { with_no_defaults };
    report.notice(Notice::note("method-limits", message));
}
