//! One verdict for each way of failing, from the case that is nearest to it.

use super::analysis::Analysis;
use super::comparisons::Comparer;
use super::fields::*;
use super::results::*;
use super::{labels, utilisations};
use crate::calculators::parts::backfill;
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::treatment::treat_down_to;
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Assessment, Kind, Mode};

/// `unknown` is the row of a layer under the base whose strength is not known.
pub fn judge(inputs: &Inputs, analysis: &Analysis, cases: &[Assessment], unknown: Option<usize>, report: &mut Report) {
    let wall = &analysis.design.wall;
    for mode in Mode::ALL {
        let code = labels::MODE_NAMES[mode as usize].0;
        Comparer { inputs, analysis, code, mode }.check(utilisations::of_the_wall(cases), report);
    }
    if let Some(case) = cases.iter().find(|case| case.unfactored.case.kind == Kind::Block) {
        block(inputs, analysis, case, report);
    }
    let bearing = labels::MODE_NAMES[Mode::Bearing as usize].1;
    if let Some(row) = unknown.filter(|_| !inputs.has(&ALLOWABLE)) {
        let doubt = t!(
            "Layer {layer} is under the base, and has no strength. Enter its strength, or “{allowable}”.",
            "底面の下の{layer}に強度がありません。その層の強度か「{allowable}」を入力してください。",
        );
        let doubt = doubt.with("layer", Names(inputs.rows(&LAYERS)).mention(row)).with("allowable", ALLOWABLE.label);
        let suggestions = [SuggestedEdit::enter_cell(&LAYERS, row, &FRICTION_ANGLE), SuggestedEdit::enter(&ALLOWABLE)];
        report.open_question("foundation", bearing, doubt, suggestions);
    } else if !wall.has_bearing_limit() {
        let doubt = t!(
            "Bearing capacity often governs, and no foundation is entered. Enter “{allowable}” or “{friction}”.",
            "支持力で幅が決まることが多いのですが、基礎地盤の条件がありません。\
             「{allowable}」か「{friction}」を入力してください。",
        );
        let doubt = doubt.with("allowable", ALLOWABLE.label).with("friction", FOUNDATION_FRICTION.label);
        let suggestions = [&ALLOWABLE, &FOUNDATION_FRICTION].map(SuggestedEdit::enter);
        report.open_question("bearing", bearing, doubt, suggestions);
    }
    liquefaction(inputs, analysis, report);
    liquefied_foundation(inputs, analysis, report);
    report.leaves_unchecked(unchecked(analysis));
}

fn block(inputs: &Inputs, analysis: &Analysis, case: &Assessment, report: &mut Report) {
    let comparer = Comparer { inputs, analysis, code: "block", mode: Mode::Sliding };
    let Some(check) = comparer.check([case].into_iter(), report) else { return };
    let (block, check) = (case.unfactored, check.in_case(labels::case(Kind::Liquefied)));
    let no_width = t!(
        "No treated width up to ten times the height is enough. Widen the wall, or reduce the loads.",
        "壁高の10倍までの改良幅では足りません。壁体幅を広げるか、荷重を減らしてください。",
    );
    if check.passes() {
        if analysis.required_treated.is_none() && !inputs.has(&TREATED_WIDTH) {
            // The wedge alone is wider than any block that is tried.
            check.fail(no_width);
        }
        return;
    }
    if let Some((layer, _)) = block.wall.backfill.saturated_sands().find(|(_, layer)| !layer.treated) {
        let remark = t!(
            "Layer {layer} liquefies within the block, so the block's weight gives no friction. Treat that layer too.",
            "改良範囲内の{layer}が液状化するため、改良体の重量による摩擦は見込めません。この層も処理してください。",
        );
        let label = t!("Treat the liquefiable layer", "その層を処理土にする");
        let treat = if inputs.has(&TREATED_STRENGTH) {
            treat_down_to(label, block.wall.backfill.layers[..=layer].iter().map(|layer| layer.thickness).sum(), inputs)
        } else {
            SuggestedEdit::new(label).set(LAYERS.cell(layer, &TREATED), true)
        };
        check.remark(remark.with("layer", analysis.names().mention(layer))).suggesting(treat);
    } else if let Some(required) = analysis.required_treated {
        let remark = t!("A treated width of {width} would pass.", "改良幅を {width} とすれば満足します。");
        check.remark(remark.with("width", REQUIRED_TREATED_WIDTH.shown(required))).suggesting(widen_treatment());
    } else {
        check.remark(no_width);
    }
}

pub fn widen_treatment() -> SuggestedEdit {
    SuggestedEdit::new(t!("Use the required treated width", "所要改良幅にする")).clear(TREATED_WIDTH.key)
}

const LIQUEFACTION: Text = t!("Liquefaction", "液状化");

fn liquefaction(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let mut ask = |doubt: Message, suggestions: Vec<SuggestedEdit>| {
        report.open_question("liquefaction", LIQUEFACTION, doubt, suggestions);
    };
    // A required strength shows that the ground was assessed for an earthquake.
    let is_assessed = inputs.has(&REQUIRED_STRENGTH) && analysis.given.backfill.saturated_sands().next().is_some();
    if analysis.given.may_liquefy() && !inputs.has(&LIQUEFIES) {
        let doubt = t!(
            "There is saturated sand behind the wall, and these results assume that the sand does not liquefy in \
             the earthquake. Answer “{question}”.",
            "壁背後に飽和した砂があり、結果は地震時に液状化しないことを前提としています。\
             「{question}」を選択してください。",
        );
        let answers = [
            SuggestedEdit::new(t!("The backfill would liquefy", "液状化する")).set(LIQUEFIES.key, Liquefies::Yes.key()),
            SuggestedEdit::new(t!("The backfill would not liquefy", "液状化しない"))
                .set(LIQUEFIES.key, Liquefies::No.key()),
        ];
        ask(doubt.with("question", LIQUEFIES.label), answers.into());
    } else if is_assessed && analysis.given.is_backfill_loose && !analysis.given.may_liquefy() {
        let doubt = t!(
            "The backfill would liquefy in the design earthquake, but the wall has no earthquake case. Enter \
             “{field}”.",
            "背後地盤は設計地震動で液状化しますが、壁の地震時を照査していません。「{field}」を入力してください。",
        );
        ask(doubt.with("field", SEISMIC.label), vec![SuggestedEdit::enter(&SEISMIC)]);
    } else if let Some((layer, strength)) = analysis.weakest_against_liquefaction() {
        let own = if analysis.rows[layer].has(&COHESION) { &COHESION } else { &UNCONFINED_STRENGTH };
        let (field, suggestion) = if inputs.has(&TREATED_STRENGTH) {
            (&TREATED_STRENGTH, SuggestedEdit::enter(&TREATED_STRENGTH))
        } else {
            (own, SuggestedEdit::enter_cell(&LAYERS, layer, own))
        };
        if let Some(required) = inputs.optional(&REQUIRED_STRENGTH) {
            let label = t!("Unconfined compressive strength of the treated sand", "処理土の一軸圧縮強さ");
            report
                .check("treatment", label, Pressure.of(strength), Limit::AtLeast(required))
                .in_case(backfill::layer_case(analysis.names(), layer))
                .suggesting(suggestion);
        } else if analysis.too_weak(inputs).is_some() {
            let doubt = t!(
                "Layer {layer} is treated to only {strength}, so it may liquefy. The standard unconfined \
                 compressive strength against liquefaction is {standard}. Raise “{field}”.",
                "{layer}の一軸圧縮強さは {strength} しかなく、液状化するおそれがあります。液状化防止の標準値は \
                 {standard} です。「{field}」を大きくしてください。",
            );
            let doubt = doubt.with("layer", analysis.names().mention(layer)).with("field", field.label);
            let doubt = doubt.with("strength", Pressure.of(strength)).with("standard", Pressure.of(STANDARD_STRENGTH));
            ask(doubt, vec![suggestion]);
        }
    }
}

fn liquefied_foundation(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Some(depth) = inputs.optional(&LIQUEFIED_DEPTH).filter(|_| analysis.foundation_liquefies(inputs)) else {
        return;
    };
    let doubt = t!(
        "The ground liquefies down to {depth}, which is below the base. These checks cannot allow for a liquefied \
         foundation, so the foundation must be improved.",
        "底面より深い {depth} まで液状化します。この照査では液状化した基礎地盤を考慮できないため、\
         基礎地盤の改良が必要です。",
    );
    let doubt = doubt.with("depth", Message::rounded(Length.of(depth), Digits::Hundredths));
    report.open_question("foundation-liquefaction", LIQUEFACTION, doubt, [SuggestedEdit::enter(&LIQUEFIED_DEPTH)]);
}

fn unchecked(analysis: &Analysis) -> Message {
    let wall = &analysis.design.wall;
    let never = t!(
        "overall stability, settlement, waves, vertical seismic load, structural strength{factors}",
        "円弧すべり、沈下、波力、鉛直震度、コンクリートの強度{factors}",
    );
    let factors = match (analysis.is_factored(), analysis.has_global_factors()) {
        (false, _) => t!(", partial factors", "、部分係数"),
        (true, true) => t!(", partial factors in load cases with no combination", "、組合せのない荷重状態の部分係数"),
        (true, false) => Text::NONE,
    };
    let never = never.with("factors", factors);
    let is_shaken = wall.seismic_coefficient > 0.0;
    let items = [
        (wall.foundation.is_none(), t!("bearing capacity, {rest}", "基礎地盤の支持力、{rest}")),
        (is_shaken && !wall.liquefies(), t!("liquefaction, {rest}", "液状化、{rest}")),
        (wall.liquefies(), t!("liquefaction of the foundation, {rest}", "基礎地盤の液状化、{rest}")),
        (wall.is_treated(), t!("internal failure of the treated block, {rest}", "改良体の内部破壊、{rest}")),
        (wall.backfill.water_depth.is_none(), t!("blocked drains, {rest}", "排水工の目詰まり、{rest}")),
    ];
    items.into_iter().filter(|(applies, _)| *applies).rfold(never, |rest, (_, item)| item.with("rest", rest))
}
