//! The thickness, stages and hand-over with which the user's own section and treatment meet every check.

use super::analysis::Analysis;
use super::fields::*;
use super::planning::{Brief, Change, Plan};
use super::results::*;
use super::site_fields::PLACED;
use super::{suggestions, trial_fields};
use crate::calculators::parts::settlement_plate::READINGS;
use crate::framework::prelude::*;
use crate::framework::{Check, Verdict};
use crate::mechanics::embankment::{Embankment, Hold, Preload};

/// After a plan that holds the fill for longer than this, in days, other surcharges are tried too.
const LONG_HOLD: f64 = 730.0;

const TITLE: Text = t!("Find a design that meets every check", "すべての照査を満たす設計を求める");

pub static FIND: Field<Flag> = Field::flag("findDesign", TITLE).help(t!(
    "Plans the fill thickness, the stages, any surcharge and the handover for this section and treatment. The \
     design changes only when you adopt the plan.",
    "この断面と対策工について、盛土厚・工程・余盛り・供用開始時期を計画します。\
     計画を採用するまで設計は変わりません。"
));

pub enum OwnPlan {
    /// No check fails.
    Found(Plan),
    /// The one that fails fewest.
    Fails(Plan),
    NoThickness,
}

fn filling_rate(inputs: &Inputs, embankment: &Embankment) -> f64 {
    inputs.optional(&FILL_RATE).unwrap_or_else(|| suggestions::rate(embankment))
}

/// A plan starts from no fill, so it would rewrite what has been built.
pub fn has_begun(inputs: &Inputs) -> bool {
    inputs.has(&READINGS) || inputs.has(&PLACED)
}

/// None, if the plan is being found already or the work has begun.
pub fn offer(inputs: &Inputs, embankment: &Embankment) -> Option<SuggestedEdit> {
    let start = (!inputs.flag(&FIND) && !has_begun(inputs)).then(|| SuggestedEdit::new(TITLE).set(FIND.key, true))?;
    Some(if inputs.has(&FILL_RATE) { start } else { start.set(FILL_RATE.key, suggestions::rate(embankment)) })
}

/// The design's own surcharge comes first. It is changed only if that fails, or must be held for years.
pub fn find(inputs: &Inputs, embankment: &Embankment, progress: &dyn Fn(f64)) -> OwnPlan {
    let (own, usual) = (embankment.preload(), trial_fields::usual_surcharge(embankment));
    let others = [0.0, usual, 2.0 * usual].into_iter().filter(|other| (other - own.surcharge).abs() > 0.01);
    let surcharges: Vec<_> = [own.surcharge].into_iter().chain(others).collect();
    let mut plans = Vec::new();
    for (index, &surcharge) in surcharges.iter().enumerate() {
        let progress = |share: f64| progress((index as f64 + share) / surcharges.len() as f64);
        let brief = brief(inputs, embankment, Preload { surcharge, ..own });
        match Plan::new(inputs, &brief, &progress) {
            Some(plan) if !plan.fails() && plan.scheme.embankment.hold() <= LONG_HOLD.max(embankment.hold().ceil()) => {
                return OwnPlan::Found(plan);
            }
            plan => plans.extend(plan),
        }
    }
    let (failing, passing): (Vec<_>, Vec<_>) = plans.into_iter().partition(Plan::fails);
    let handover = |plan: &Plan| plan.scheme.embankment.handover;
    let soonest = passing.into_iter().min_by(|a, b| handover(a).total_cmp(&handover(b)));
    let nearest = failing.into_iter().min_by_key(|plan| (plan.scheme.stalls, plan.with_verdict(Verdict::Fail).count()));
    soonest.map(OwnPlan::Found).or(nearest.map(OwnPlan::Fails)).unwrap_or(OwnPlan::NoThickness)
}

/// Filling starts no sooner than in the design. With no limit on the residual, the design's own hold stays too.
fn brief(inputs: &Inputs, embankment: &Embankment, preload: Preload) -> Brief {
    let mut changes: Vec<Change> = Vec::new();
    if !inputs.has(&FILL_RATE) {
        changes.push((&FILL_RATE, Some(filling_rate(inputs, embankment))));
    }
    if embankment.start_of_loading() > inputs.number(&EARLIEST_START) {
        changes.push((&EARLIEST_START, Some(embankment.start_of_loading())));
    }
    let hold = inputs.optional(&ALLOWABLE_RESIDUAL).map_or(Hold::Days(embankment.hold()), Hold::UntilResidual);
    Brief { changes, preload, hold }
}

/// Says what was found, or else offers the search beside the first check that fails.
pub fn advise(inputs: &Inputs, Analysis { embankment, own_plan, .. }: &Analysis, report: &mut Report) {
    match own_plan {
        Some(OwnPlan::Found(plan)) => report.notice(found(plan, filling_rate(inputs, embankment))),
        Some(OwnPlan::Fails(plan)) => {
            let mut failures: Vec<_> = plan.with_verdict(Verdict::Fail).collect();
            // What follows a stall was built regardless, and says nothing of a programme that could be built.
            failures.retain(|check| !plan.scheme.stalls || ["stability", "fill", "columns"].contains(&&*check.code));
            report.notices.extend(failures.into_iter().map(|check| unmet(inputs, &check.code, check.label.clone())));
        }
        Some(OwnPlan::NoThickness) => report.notice(unmet(inputs, "height", FINISHED_HEIGHT.label.into())),
        None if inputs.flag(&FIND) && has_begun(inputs) => {
            let message = t!(
                "No design is searched for once there are readings, since that would change the fill already placed. \
                 Update the design from the readings to plan the rest of the work.",
                "施工済みの盛土を変えることになるため、測定値がある場合は設計の探索を行いません。\
                 残りの工程は、測定値による設計の見直しで計画してください。"
            );
            report.notice(Notice::note("no-design-search", message).at(&FIND));
        }
        None => {
            let failed = report.checks.iter_mut().find(|check| check.verdict() == Verdict::Fail);
            if let Some((check, offer)) = failed.zip(offer(inputs, embankment)) {
                check.suggesting(offer);
            }
        }
    }
}

fn found(plan: &Plan, rate: f64) -> Notice {
    let embankment = &plan.scheme.embankment;
    let fill = match embankment.preload().surcharge {
        0.0 => t!("{thickness} of fill", "盛土厚 {thickness}").into(),
        surcharge => t!("{thickness} of fill and a surcharge of {surcharge}", "盛土厚 {thickness}、余盛り {surcharge}")
            .with("surcharge", IN_PLACE.shown(surcharge)),
    };
    let undecided = plan.with_verdict(Verdict::Undecided).map(|check: &Check| check.label.clone());
    let undecided =
        undecided.reduce(|list, next| t!("{list}; {next}", "{list}、{next}").with("list", list).with("next", next));
    let verdict = match undecided {
        Some(checks) => t!(
            "The plan fails no built-in check, but these stay undecided: {checks}.",
            "この計画に不適合となる標準の照査項目はありませんが、次の項目は判定保留のままです：{checks}。"
        )
        .with("checks", checks),
        None => t!("The plan meets every built-in check.", "この計画は標準の照査項目をすべて満たします。").into(),
    };
    let message = t!(
        "A plan was found with {fill}, placed at {rate}, and handover at {handover}. {verdict} The results still \
         apply to the stages in the table.",
        "{fill}、盛土速度 {rate}、供用開始 {handover} の計画が得られました。{verdict}\
         表示中の結果は工程の表に対する値です。"
    );
    let message = message.with("fill", fill.with("thickness", IN_PLACE.shown(embankment.last().thickness)));
    let message = message.with("rate", Speed.of(rate)).with("handover", PROGRAMME_TIME.shown(embankment.handover));
    let adoption = plan.adoption(SuggestedEdit::new(t!("Adopt the design", "この設計を採用"))).clear(FIND.key);
    Notice::caution("design-found", message.with("verdict", verdict)).suggesting(adoption)
}

fn unmet(inputs: &Inputs, code: &str, label: Message) -> Notice {
    let (advice, field) = remedy(inputs, code);
    let message = t!(
        "No programme was found that meets the check “{check}”. {advice}",
        "「{check}」の照査を満たす工程は見つかりませんでした。{advice}"
    );
    Notice::caution("no-design", message.with("check", label).with("advice", advice))
        .suggesting(SuggestedEdit::enter(field))
}

/// What to change, and the input to start with.
fn remedy(inputs: &Inputs, code: &str) -> (Text, &'static Field) {
    let is_mixed = inputs.has(&MIXED_DEPTH);
    match code {
        "stability" | "service" | "seismic" if is_mixed => (
            t!(
                "Add or widen berms, or use deeper columns or a higher improvement ratio.",
                "押え盛土を設けるか広げる、または改良深さや改良率を大きくしてください。"
            ),
            &IMPROVEMENT_RATIO,
        ),
        "stability" | "service" | "seismic" if !inputs.has(&STRENGTH_RATIO) => (
            t!(
                "The clay gains no strength while it waits. Enter its undrained strength ratio, or add berms.",
                "放置しても粘土の強度が増加しない設定です。強度増加率を入力するか、押え盛土を設けてください。"
            ),
            &STRENGTH_RATIO,
        ),
        "stability" => (
            t!(
                "Add or widen berms, use closer drains or thinner lifts, or allow a longer waiting period.",
                "押え盛土の追加や拡幅、打設間隔の縮小、1回の盛立て厚の低減、最大放置期間の延長を検討してください。"
            ),
            &BERM_WIDTH,
        ),
        "service" | "seismic" => (
            t!(
                "Waiting does not give the clay enough strength. Add or widen berms, flatten the side slopes, or use \
                 piles or columns.",
                "放置による強度増加では足りません。押え盛土の追加や拡幅、のり面の緩勾配化、砂杭や改良柱体を検討してください。"
            ),
            &BERM_WIDTH,
        ),
        "fill" => (
            t!(
                "Flatten the side slopes, or use a stronger fill.",
                "のり面勾配を緩くするか、強度の大きい盛土材を使ってください。"
            ),
            &SIDE_SLOPE,
        ),
        "columns" => (
            t!(
                "Use stronger columns or a higher improvement ratio.",
                "改良体の設計基準強度か改良率を大きくしてください。"
            ),
            &COLUMN_STRENGTH,
        ),
        "residual" => (
            t!(
                "Treat the whole depth of the clay under the whole crest, or review the allowable residual settlement \
                 and the service life.",
                "天端の下の粘土を全層にわたって改良するか、許容残留沈下量と供用期間を見直してください。"
            ),
            if is_mixed { &MIXED_DEPTH } else { &DRAIN_LENGTH },
        ),
        _ => (
            t!(
                "Reduce the settlement with a lighter fill, piles or columns.",
                "軽量な盛土材、砂杭、改良柱体などで沈下量を減らしてください。"
            ),
            &FILL_WEIGHT,
        ),
    }
}
