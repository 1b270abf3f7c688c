//! What the survey can be said to show.

use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::backfill;
use crate::framework::Value;
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::INDEX_DEPTH;

pub fn judge(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let weakest = analysis.treated().min_by(|a, b| a.1.total_cmp(&b.1));
    let least = analysis.survey.critical().map(|(_, assessment)| assessment.factor());
    let doubt = doubt(inputs, analysis);
    // Ground that is all treated is judged by its strength alone.
    if least.is_some() || weakest.is_none() || doubt.is_some() {
        let value = Ratio.of(least.unwrap_or(1.0));
        let check = report.check("liquefaction", LEAST_FACTOR.label, value, Limit::AtLeast(1.0));
        let nothing = t!("No depth was assessed, so there is no FL.", "判定対象の深さがなく、FL は求まりません。");
        if let Some((share, _)) = analysis.survey.critical() {
            check.in_case(analysis.place(share));
        } else {
            check.undecided(nothing);
        }
        if least.is_some() && !check.passes() {
            check.titled(t!("Liquefies", "液状化する"));
        } else if let Some((doubt, suggestion)) = doubt {
            if least.is_some() {
                check.withhold_pass(doubt, [suggestion])
            } else {
                check.undecided(doubt).suggesting(suggestion)
            };
        }
    }
    if let Some((layer, strength)) = weakest {
        let limit = Limit::AtLeast(inputs.number(&REQUIRED_STRENGTH));
        let check = report
            .check("treatment", STRENGTH.label, Pressure.of(strength), limit)
            .in_case(backfill::layer_case(analysis.names, layer));
        check.suggesting(if inputs.has(&TREATED_STRENGTH) {
            SuggestedEdit::enter(&TREATED_STRENGTH)
        } else {
            SuggestedEdit::enter_cell(&LAYERS, analysis.names.row(layer), &STRENGTH)
        });
    }
    let rest = t!(
        "lateral spreading, the softening of clay, ground below {depth}",
        "側方流動、粘性土の軟化、深さ {depth} 以深の地盤",
    );
    report.leaves_unchecked(rest.with("depth", Length.of(analysis.site.depth().min(analysis.site.reach()))));
}

/// Why finding no liquefaction would not show that there is none, and what would settle it.
pub fn doubt(inputs: &Inputs, analysis: &Analysis) -> Option<(Message, SuggestedEdit)> {
    let site = &analysis.site;
    if site.is_water_too_deep() && site.layers.iter().any(|layer| analysis.is_at_risk(layer)) {
        let doubt = t!(
            "With the water table this deep the JRA methods assess nothing, but there is untreated liquefiable \
             soil. Choose Boulanger and Idriss as the method.",
            "地下水位が深いため道路橋示方書の方法では判定されませんが、液状化しうる未処理の土があります。判定法を \
             Boulanger・Idriss の方法にしてください。",
        );
        let suggestion = SuggestedEdit::new(t!("Use Boulanger and Idriss", "Boulanger・Idriss の方法にする"));
        return Some((doubt.into(), suggestion.set(METHOD.key, Standard::BoulangerIdriss.key())));
    }
    if let Some(share) = analysis.borrowed().or_else(|| analysis.sparse()) {
        let doubt = t!(
            "No tested depth liquefies, but layer {layer} has too few tests to be assessed. Add to “{tests}”.",
            "液状化する試験深さはありませんが、{layer}は試験が少なく判定できません。「{tests}」を追加してください。",
        );
        let doubt = doubt.with("layer", analysis.names.mention(share.layer)).with("tests", TESTS.label);
        let row = site.tests.partition_point(|test| test.depth < share.top.midpoint(share.bottom));
        let suggestion =
            SuggestedEdit::new(t!("Add a test", "試験を追加する")).insert(&TESTS, row, Value::Map(Vec::new()));
        return Some((doubt, suggestion.asking_for(TESTS.cell(row, &TEST_DEPTH))));
    }
    (analysis.ends_early() && !inputs.flag(&FIRM_BASE) && !site.ends_in_bearing_stratum()).then(|| {
        let doubt = t!(
            "No tested depth liquefies, but the log ends at {depth}, and loose sand could lie deeper. Extend the \
             layers to {needed}, or tick “{firm}”.",
            "液状化する試験深さはありませんが、柱状図は深さ {depth} までで、その下に緩い砂があるおそれがあります。\
             深さ {needed} まで土層を入力するか、「{firm}」を指定してください。",
        );
        let doubt = doubt.with("depth", Length.of(site.depth())).with("needed", Length.of(INDEX_DEPTH));
        let suggestion =
            SuggestedEdit::new(t!("The ground below is firm", "この下は堅固な地盤とする")).set(FIRM_BASE.key, true);
        (doubt.with("firm", FIRM_BASE.label), suggestion)
    })
}
