//! What the update has to say, and the two taps that make it and adopt it.

use std::ops::RangeInclusive;

use super::declarations::*;
use super::plan::{Dates, Plan};
use super::{FEWEST_TO_FIT, Update};
use crate::calculators::embankment::analysis::Analysis;
use crate::calculators::embankment::checks::HEIGHT_TOLERANCE;
use crate::calculators::embankment::fields::*;
use crate::calculators::embankment::results::FINISHED_HEIGHT;
use crate::calculators::embankment::suggestions;
use crate::calculators::embankment::verification::Verification;
use crate::framework::Verdict;
use crate::framework::prelude::*;
use crate::mechanics::embankment::Condition;

/// Stages that pass need no update for this much fill, in metres. A shorter wait under a surcharge leaves the crest a
/// little high, which is harmless.
const SAME_THICKNESS: RangeInclusive<f64> = -0.1..=HEIGHT_TOLERANCE;
/// Nor for a hand-over that moves by less than this many days, or this share of its time.
const SAME_DAY: (f64, f64) = (3.0, 0.02);

pub fn fit_to_the_readings() -> SuggestedEdit {
    SuggestedEdit::new(t!("Update the design from the readings", "測定値で設計を見直す")).set(FIT.key, true)
}

/// To make the update, where there are readings enough and it has not been made.
pub fn suggestion(inputs: &Inputs, analysis: &Analysis) -> Option<SuggestedEdit> {
    (analysis.update.is_none() && inputs.rows(&READINGS).len() >= FEWEST_TO_FIT).then(fit_to_the_readings)
}

/// None, if there is no plan with dates, or if the stages follow it already.
pub fn adoption(
    inputs: &Inputs,
    Analysis { embankment, outcome, programme, .. }: &Analysis,
    plan: &Plan,
) -> Option<SuggestedEdit> {
    let adopted = plan.adopted()?;
    let is_close = SAME_THICKNESS.contains(&plan.added_thickness)
        && embankment.height - outcome.settlement.finished_height <= HEIGHT_TOLERANCE
        && (adopted.handover - embankment.handover).abs() <= SAME_DAY.0.max(SAME_DAY.1 * embankment.handover);
    let residual = outcome.settlement.worst.1.total();
    let has_settled =
        inputs.optional(&ALLOWABLE_RESIDUAL).is_none_or(|allowed| Limit::AtMost(allowed).allows(residual));
    // Only a programme can mend a stage that is too quick.
    let stands = programme.is_none() || outcome.verification(Condition::Construction).is_some_and(Verification::passes);
    let is_followed = (is_close && has_settled && stands)
        || (adopted.stages == embankment.frozen().stages
            && adopted.handover.to_bits() == embankment.handover.to_bits());
    (!is_followed)
        .then(|| suggestions::with_stages(SuggestedEdit::new(t!("Adopt the update", "見直しを採用")), adopted))
}

pub fn raise(inputs: &Inputs, analysis: &Analysis, update: &Update, report: &mut Report) {
    let adoption = update.plan.as_ref().and_then(|plan| adoption(inputs, analysis, plan));
    if let Some(plan) = &update.plan {
        of_the_plan(inputs, analysis, plan, adoption.clone(), report);
    } else {
        let message = t!(
            "No amount of extra fill finishes at the design height: the surcharge would not fit on the crest, or a \
             layer would be compressed excessively.",
            "盛土を追加しても計画高に仕上がりません。余盛りが天端に収まらないか、層の圧縮量が過大になります。"
        );
        report.notice(Notice::caution("no-required-thickness", message));
    }
    let is_mended =
        |code: &str| ["height", "residual"].contains(&code) || (code == "stability" && analysis.programme.is_some());
    for check in report.checks.iter_mut().filter(|check| is_mended(&check.code) && check.verdict() == Verdict::Fail) {
        check.suggestions.extend(adoption.clone());
    }
    let shortfall = analysis.embankment.height - analysis.outcome.settlement.finished_height;
    if shortfall > HEIGHT_TOLERANCE {
        let message = t!(
            "On the likely ground, the stages as entered finish {shortfall} below the design height.",
            "最確推定の地盤では、入力した工程のままだと計画高より {shortfall} 低く仕上がります。"
        );
        report.notice(Notice::caution(
            "below-design-height",
            message.with("shortfall", FINISHED_HEIGHT.shown(shortfall)),
        ));
    }
    of_the_removal(inputs, update, report);
    of_the_fit(update, report);
}

fn of_the_plan(
    inputs: &Inputs,
    analysis: &Analysis,
    plan: &Plan,
    adoption: Option<SuggestedEdit>,
    report: &mut Report,
) {
    let Some(adopted) = plan.adopted() else { return };
    let Some(adoption) = adoption else {
        let message =
            t!("The stages follow the update from the readings.", "工程は、測定値による見直しの結果に沿っています。");
        return report.notice(Notice::note("update-adopted", message));
    };
    let message = t!(
        "The update ends with {thickness} of fill and handover at {time}. Until it is adopted, the checks apply to the \
         stages as entered.",
        "見直し後は、最終の盛土厚が {thickness}、供用開始が {time} になります。採用するまで、照査は入力した工程に対するものです。"
    );
    let message =
        message.with("thickness", Length.of(adopted.last().thickness)).with("time", REMOVAL.shown(adopted.handover));
    report.notice(Notice::caution("update-found", message).suggesting(adoption));
    if plan.is_unsafe {
        let message = t!(
            "With its new thicknesses and dates, the update fails a check on stability. Fill more slowly, wait longer \
             before handover or add berms.",
            "見直し後の盛土厚と日程では、安定の照査を満たしません。緩速施工、供用開始の延期、押え盛土を検討してください。"
        );
        let notice = Notice::caution("update-unsafe", message);
        let is_paced = inputs.has(&FILL_RATE);
        report.notice(if is_paced {
            notice
        } else {
            notice.suggesting(suggestions::find_programme(&analysis.embankment))
        });
    }
}

fn of_the_removal(inputs: &Inputs, update: &Update, report: &mut Report) {
    if !inputs.has(&ALLOWABLE_RESIDUAL) {
        let message = t!(
            "Without an allowable residual settlement, the day on which the surcharge can be removed is not calculated.",
            "許容残留沈下量が空欄のため、余盛りを撤去できる時期は求めていません。"
        );
        return report.notice(Notice::note("no-residual-limit", message).at(&ALLOWABLE_RESIDUAL));
    }
    let lacking = match update.plan.as_ref().map(|plan| &plan.dates) {
        Some(Dates::Found { likely: None, .. }) => t!("likely", "最確推定"),
        Some(Dates::Found { cautious: None, .. }) => t!("cautious", "安全側推定"),
        _ if update.design_removal.is_none() => t!("design's", "当初設計"),
        _ => return,
    };
    let message = t!(
        "On the {ground} ground, waiting ten more years does not bring the residual settlement within its limit. A \
         surcharge, or a higher one, would reduce it.",
        "{ground}の地盤では、さらに10年放置しても残留沈下量が許容値に収まりません。余盛りの追加や増厚を検討してください。"
    );
    report.notice(Notice::caution("no-removal-day", message.with("ground", lacking)));
}

fn of_the_fit(Update { fit, today, is_weakened, .. }: &Update, report: &mut Report) {
    if fit.is_loose() {
        let message = t!(
            "The record is too short to tell softer ground from faster ground: it determines the compressibility only to \
             about ±{error} (one standard error). Update the design again as readings come in.",
            "記録が短く、圧縮性と圧密速度を区別できません。圧縮性の不確かさは約 ±{error}（標準誤差）です。\
             測定値が増えたら再度見直してください。"
        );
        let error = Message::rounded(percent(fit.uncertainty), Digits::Two);
        report.notice(Notice::caution("short-record", message.with("error", error)));
    }
    let message = t!(
        "Settlements and the fill thickness are for the likely ground. Residual settlements, factors of safety and the \
         programme are for the cautious ground. Stability during construction is checked from the last reading, at {today}, \
         onward. The fit scales all layers alike, and cannot see a layer that has not begun to settle.",
        "沈下量と盛土厚は最確推定の地盤、残留沈下量・安全率・工程は安全側推定の地盤に対する値です。\
         施工時の安定は、最後の測定（{today}）以降について照査します。補正は全層一律で、沈下が始まっていない層は反映できません。"
    );
    report.notice(Notice::note("fitted", message.with("today", REMOVAL.shown(*today))));
    if *is_weakened {
        let message = t!(
            "Each factor of safety is the lower of those for the stages as entered and for the stages with the \
             additional fill.",
            "各安全率は、入力した工程に対する値と、追加盛土を含む工程に対する値の小さい方です。"
        );
        report.notice(Notice::note("added-fill-governs", message));
    }
}
