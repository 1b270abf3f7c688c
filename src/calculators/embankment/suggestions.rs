//! The changes of the stages that are offered as buttons.

use super::fields::*;
use super::trial_fields::{COMPARE, Compare};
use super::{neighbours, reading};
use crate::framework::Value;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Embankment, Programme, Stage};
use crate::mechanics::numeric::tidy;

/// A rest between two rises, or under a surcharge, for the user to drag.
const FIRST_REST: f64 = 90.0;
/// How fast fill is placed, when nothing says.
const USUAL_RATE: f64 = 0.1;

/// Writes the stages and the hand-over of `embankment`, with any surcharge that was being tried.
pub fn with_stages(suggestion: SuggestedEdit, embankment: &Embankment) -> SuggestedEdit {
    let row = |stage: &Stage| {
        let mut row = Value::map([(TIME.key, tidy(stage.time).into()), (THICKNESS.key, tidy(stage.thickness).into())]);
        if stage.vacuum > 0.0 {
            row.set(VACUUM.key, tidy(stage.vacuum).into());
        }
        row
    };
    let suggestion = neighbours::kept_in_place(suggestion, embankment);
    let suggestion =
        suggestion.set(STAGES.key, Value::List(embankment.stages.iter().map(row).collect())).clear(SURCHARGE.key);
    if embankment.handover > embankment.last().time {
        suggestion.set(HANDOVER.key, tidy(embankment.handover))
    } else {
        suggestion.clear(HANDOVER.key)
    }
}

/// The mean rate of the stages while they rise gradually, to the millimetre a day and no faster than a metre.
pub fn rate(embankment: &Embankment) -> f64 {
    let steps =
        embankment.stages.windows(2).map(|pair| (pair[1].thickness - pair[0].thickness, pair[1].time - pair[0].time));
    let rises = steps.filter(|(rise, days)| *rise > 0.0 && *days > 0.0);
    let whole = rises.reduce(|sum, next| (sum.0 + next.0, sum.1 + next.1));
    whole.map_or(USUAL_RATE, |(rise, days)| (1000.0 * rise / days).round().clamp(1.0, 1000.0) / 1000.0)
}

pub fn find_programme(embankment: &Embankment) -> SuggestedEdit {
    SuggestedEdit::new(t!("Find the shortest safe programme", "最短の安全な工程を求める"))
        .set(FILL_RATE.key, rate(embankment))
}

/// None, if it stalls or the stages follow it already. The rate of filling stays, since the comparison plans by it too.
pub fn adopt(embankment: &Embankment, programme: &Programme) -> Option<SuggestedEdit> {
    let suggestion = SuggestedEdit::new(t!("Adopt the programme", "この工程を採用"));
    (programme.is_complete && !embankment.follows(programme))
        .then(|| with_stages(suggestion, &embankment.adopting(programme)))
}

pub fn compare() -> SuggestedEdit {
    SuggestedEdit::new(t!("Compare methods", "工法を比較")).set(COMPARE.key, Compare::Yes.key())
}

/// To the next centimetre.
pub fn order_enough(embankment: &Embankment, thickness: f64) -> SuggestedEdit {
    let mut scaled = embankment.scaled_to((100.0 * thickness).ceil() / 100.0);
    scaled.stages.iter_mut().for_each(|stage| stage.thickness = (100.0 * stage.thickness).round() / 100.0);
    with_stages(
        SuggestedEdit::new(t!("Scale the stages to the required thickness", "工程を必要盛土厚に合わせる")),
        &scaled,
    )
}

/// `extra` go in before the row `at`, and all from there on is later by `delay`.
fn inserting(embankment: &Embankment, at: usize, extra: &[Stage], delay: f64) -> Embankment {
    let (before, after) = embankment.stages.split_at(at);
    let later = after.iter().map(|stage| Stage { time: stage.time + delay, ..*stage });
    let stages = before.iter().chain(extra).copied().chain(later).collect();
    Embankment { stages, handover: embankment.handover + delay, ..embankment.clone() }
}

/// Half-way up the greatest rise.
pub fn add_rest(embankment: &Embankment) -> SuggestedEdit {
    let stages = &embankment.stages;
    let before = |row: usize| row.checked_sub(1).map_or(Stage { thickness: 0.0, ..stages[0] }, |row| stages[row]);
    let rise = |row: &usize| stages[*row].thickness - before(*row).thickness;
    let row = (0..stages.len()).max_by(|a, b| rise(a).total_cmp(&rise(b))).unwrap_or_default();
    let (from, to) = (before(row), stages[row]);
    let half = Stage {
        time: from.time.midpoint(to.time).round().clamp(from.time, to.time),
        thickness: (100.0 * from.thickness.midpoint(to.thickness)).round() / 100.0,
        vacuum: from.vacuum.midpoint(to.vacuum),
    };
    let rest = [half, Stage { time: half.time + FIRST_REST, ..half }];
    with_stages(
        SuggestedEdit::new(t!("Add a waiting period", "放置期間を追加")),
        &inserting(embankment, row, &rest, FIRST_REST),
    )
}

/// After the last stage, and off again by hand-over if there is time. None, if the stages have one.
pub fn add_surcharge(inputs: &Inputs, embankment: &Embankment) -> Option<SuggestedEdit> {
    let last = embankment.last();
    let extra = ((5.0 * (embankment.fill().apex() - last.thickness)).floor() / 10.0).min(1.0);
    let moving = tidy(extra / inputs.optional(&FILL_RATE).unwrap_or_else(|| rate(embankment))).ceil();
    let handover = embankment.handover.max(last.time + 2.0 * moving + FIRST_REST);
    let on = |time: f64| Stage { time, thickness: last.thickness + extra, ..last };
    let rows = [on(last.time + moving), on(handover - moving), Stage { time: handover, ..last }];
    let surcharged = Embankment { handover, ..inserting(embankment, embankment.stages.len(), &rows, 0.0) };
    (extra > 0.0 && reading::surcharge(&embankment.stages) == 0.0)
        .then(|| with_stages(SuggestedEdit::new(t!("Add a surcharge", "余盛りを追加")), &surcharged))
}
