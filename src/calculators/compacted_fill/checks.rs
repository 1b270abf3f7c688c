//! The fill's density, and its collapse on wetting.

use super::fields::*;
use super::results::*;
use crate::calculators::parts::d_value::{self, REQUIRED_COMPACTION};
use crate::calculators::parts::phases::DRY_DENSITY;
use crate::framework::prelude::*;

/// In percent. Up to here a collapse is not held against a fill whose user gave no limit.
const SLIGHT_COLLAPSE: f64 = 0.01;

pub fn judge(inputs: &Inputs, report: &mut Report) {
    if let Some(compaction) = report.value(COMPACTION.key) {
        density(compaction, inputs.number(&REQUIRED_COMPACTION), report);
    }
    let strain = report.recorded(&COLLAPSE);
    if let Some((strain, allowable)) = strain.zip(inputs.optional(&ALLOWABLE_COLLAPSE)) {
        report
            .check("collapse", COLLAPSE.label, percent(strain), Limit::AtMost(allowable).in_percent())
            .in_case(t!("Wetted under load", "載荷状態での浸水"));
        return report.leaves_unchecked(t!("settlement under load, slope stability", "載荷による沈下、斜面の安定"));
    }
    if report.checks.is_empty() {
        return;
    }
    if let Some(strain) = strain.filter(|strain| *strain > SLIGHT_COLLAPSE) {
        let doubt = t!(
            "The fill compresses by {strain} if it is soaked under its load. Increase the dry density, or enter \
             “{limit}”.",
            "この盛土は荷重を受けた状態で浸水すると {strain} 圧縮します。密度を上げるか、「{limit}」を入力してください。",
        );
        let doubt = doubt.with("strain", COLLAPSE.shown(strain)).with("limit", ALLOWABLE_COLLAPSE.label);
        report.open_question("collapse", COLLAPSE.label, doubt, [SuggestedEdit::enter(&ALLOWABLE_COLLAPSE)]);
    }
    report.leaves_unchecked(t!(
        "whether settlement and collapse on wetting are allowable, slope stability",
        "沈下・コラプスが許容値以内か、斜面の安定",
    ));
}

fn density(compaction: f64, required: f64, report: &mut Report) {
    let check = report.check("compaction", COMPACTION.label, Percent.of(compaction), Limit::AtLeast(required));
    check.in_case(t!("As compacted", "締固め時"));
    if let Some(doubt) = d_value::too_high(compaction, required) {
        let reason = t!(
            "The dry density is too far above the maximum, so the yield stresses are in doubt too. Check both densities.",
            "乾燥密度が最大乾燥密度を大きく超えており、降伏応力も信頼できません。両方の密度を確認してください。",
        );
        check
            .titled(d_value::DOUBTFUL)
            .withhold_pass(reason, [SuggestedEdit::enter(&DRY_DENSITY), SuggestedEdit::enter(&MAX_DRY_DENSITY)]);
        report.notice(doubt.at(&DRY_DENSITY));
    }
}
