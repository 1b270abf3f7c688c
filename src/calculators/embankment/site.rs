//! The design on its site: the fill that has been placed, and what the monitoring record leaves in doubt.

use super::doubts::Doubt;
use super::fields::*;
use super::reading;
use super::results::IN_PLACE;
use super::site_fields::{PLACED, PLATE, STOPPED, SUSPECT};
use crate::calculators::parts::settlement_plate::{self, DATE, READINGS};
use crate::framework::prelude::*;
use crate::mechanics::embankment::{AsBuilt, Embankment, ON_PLAN};
use crate::mechanics::numeric::{Point, averaged};

/// A plate that reads less than `NO_SETTLEMENT` under more than `MUCH_FILL` was set, or zeroed, after filling began.
const NO_SETTLEMENT: f64 = 0.001;
const MUCH_FILL: f64 = 0.5;

/// The plate's readings, in order of time from day 0.
fn readings(inputs: &Inputs) -> Vec<Point> {
    averaged(settlement_plate::since_start(inputs, &START_DATE, &mut Report::default()).points())
}

/// The same of the fill. Any from before day 0 are included.
fn placed(inputs: &Inputs) -> Vec<Point> {
    let point = |row: &Inputs| Some((settlement_plate::day(row, inputs, &START_DATE)?, row.optional(&THICKNESS)?));
    averaged(inputs.rows(&PLACED).iter().filter_map(point).collect())
}

/// `None` if no fill is recorded between day 0 and the last reading.
pub fn as_built(inputs: &Inputs) -> Option<AsBuilt> {
    let mut placed = Some(placed(inputs)).filter(|placed| !placed.is_empty())?;
    let today = readings(inputs).last().map_or(f64::INFINITY, |reading| reading.0);
    placed.retain(|point| (0.0..=today).contains(&point.0));
    AsBuilt::new(&reading::stages(inputs), &placed)
}

/// A time as a date, if day 0 has one.
pub fn when(inputs: &Inputs, time: f64) -> Message {
    let day = || t!("day {day}", "{day}日目").with("day", Ratio.of(time));
    inputs.optional(&START_DATE).map_or_else(day, |start| Date.of(start + time).into())
}

pub fn check(inputs: &Inputs, problems: &mut Problems) {
    let is_dated = |table: &Field| inputs.rows(table).iter().any(|row| row.has(&DATE));
    // The readings ask for it themselves.
    if is_dated(&PLACED) && !is_dated(&READINGS) && !inputs.has(&START_DATE) {
        problems.push(Problem::required(&START_DATE));
    }
    if let Some(&(time, _)) = placed(inputs).iter().find(|point| point.0 < 0.0 && point.1 > ON_PLAN) {
        let message = t!(
            "Fill was already in place on {date}. Enter a start date before the filling began.",
            "{date} にはすでに盛土があります。盛立てを始める前の日付を入力してください。",
        );
        problems.push(Problem::at(&START_DATE, "after-the-first-fill", message.with("date", when(inputs, time))));
    }
}

/// The rules have vouched for the plan, but not for what the record makes of it.
pub fn refusal(inputs: &Inputs, embankment: &Embankment) -> Option<Problem> {
    let message = t!(
        "The recorded fill is too thick for this section or this ground, or has all been removed. Check the record \
         and its unit.",
        "実績の盛土厚がこの断面や地盤に対して大きすぎるか、盛土がすべて撤去されています。記録と単位を確認してください。",
    );
    let is_refused = || !embankment.is_possible() || embankment.last().thickness == 0.0;
    (!inputs.rows(&PLACED).is_empty() && is_refused()).then(|| Problem::at(&PLACED, "does-not-fit", message))
}

fn doubts(inputs: &Inputs, embankment: &Embankment) -> impl Iterator<Item = Doubt> {
    let placed = placed(inputs);
    let readings = if placed.is_empty() { Vec::new() } else { readings(inputs) };
    let is_set_late = readings.first().is_some_and(|&(time, settlement)| {
        settlement.abs() < NO_SETTLEMENT && embankment.thickness_at(time) > MUCH_FILL
    });
    let is_raised_since = readings.last().is_some_and(|&(today, _)| {
        placed.iter().any(|&(time, thickness)| time > today && thickness > embankment.thickness_at(time) + ON_PLAN)
    });
    let doubt = |applies: bool, checks, field: &Field, reason: Text| {
        applies.then(|| Doubt { checks, reason: reason.into(), suggestion: SuggestedEdit::enter(field) })
    };
    [
        doubt(
            inputs.flag(&STOPPED),
            &["stability"],
            &STOPPED,
            t!(
                "{check}: monitoring has stopped the filling in this area. Place no more fill until the cause is known.",
                "{check}：この区域の動態観測の判定は盛土中止です。原因が分かるまで盛り立てないでください。",
            ),
        ),
        doubt(
            is_raised_since,
            &["stability"],
            &READINGS,
            t!(
                "{check}: more fill than planned has been placed since the last reading. Read the plate again.",
                "{check}：最後の測定の後に、計画を超える盛土が行われています。沈下板を測定し直してください。",
            ),
        ),
        doubt(
            inputs.flag(&SUSPECT),
            &["readings"],
            &SUSPECT,
            t!(
                "{check}: the plate has suspect readings. Check or exclude them in the monitoring record.",
                "{check}：沈下板に疑わしい測定値があります。観測記録で確認するか、除外してください。",
            ),
        ),
        doubt(
            is_set_late,
            &["readings"],
            &READINGS,
            t!(
                "{check}: the plate reads zero under fill, so its record lacks the earlier settlement. Use a plate \
                 that was set before filling.",
                "{check}：盛土がある状態で沈下量が 0 のため、それ以前の沈下が記録に含まれていません。\
                 盛土前に設置した沈下板を用いてください。",
            ),
        ),
    ]
    .into_iter()
    .flatten()
}

/// Whether the record casts doubt on any check, even one that fails anyway.
pub fn is_on_hold(inputs: &Inputs, embankment: &Embankment) -> bool {
    doubts(inputs, embankment).next().is_some()
}

/// Once every check has been made.
pub fn report(inputs: &Inputs, embankment: &Embankment, report: &mut Report) {
    doubts(inputs, embankment).for_each(|doubt| doubt.withhold_passes(report));
    // A check that fails shows no doubt, so these two are said as well.
    report.caution_if([
        (
            inputs.flag(&STOPPED),
            "filling-stopped",
            t!(
                "Monitoring has stopped the filling in this area. That verdict overrides these stages.",
                "この区域の動態観測の判定は盛土中止です。この工程よりも、その判定を優先してください。",
            ),
        ),
        (
            inputs.flag(&SUSPECT),
            "suspect-readings",
            t!(
                "The plate has suspect readings, which are used here until they are excluded.",
                "沈下板に疑わしい測定値があります。除外するまでは、この計算にも用います。",
            ),
        ),
    ]);
    match as_built(inputs) {
        Some(built) => of_the_progress(inputs, &built, embankment, report),
        None if inputs.has(&PLATE) || !inputs.rows(&PLACED).is_empty() => {
            let message = t!(
                "No fill thickness is recorded at the plate up to its last reading, so the stages must show the fill \
                 actually placed.",
                "最後の測定日までの沈下板の位置の盛土厚が記録にありません。盛土工程に施工実績を入力してください。",
            );
            report.notice(Notice::caution("no-fill-record", message).at(&STAGES));
        }
        None => {}
    }
}

fn of_the_progress(inputs: &Inputs, built: &AsBuilt, embankment: &Embankment, report: &mut Report) {
    let (today, thickness) = built.now;
    let message = t!(
        "Up to {today}, the recorded fill takes the place of the stages, simplified to a few straight lines. Any \
         vacuum is taken as planned.",
        "{today}までは、盛土工程に代えて、少数の直線で近似した施工実績を用いています。真空圧は計画どおりとしています。",
    );
    report.notice(Notice::note("fill-as-placed", message.with("today", when(inputs, today))).at(&PLACED));
    if (thickness - built.planned).abs() > ON_PLAN {
        let message = t!(
            "On {today} the fill was {thickness} thick, but the stages have {planned}. Overdue work is taken at its \
             planned rate, and the later stages keep their dates where they can, with handover on {handover}.",
            "{today}の盛土厚は {thickness} ですが、工程では {planned} です。遅れている作業は計画の速度で行い、\
             その後の工程はできるだけ日程を保つものとしました。供用開始は{handover}です。",
        );
        let message = message.with("today", when(inputs, today)).with("handover", when(inputs, embankment.handover));
        let message =
            message.with("thickness", IN_PLACE.shown(thickness)).with("planned", IN_PLACE.shown(built.planned));
        report.notice(Notice::caution("off-programme", message).at(&STAGES));
    }
}
