//! The instants that the section is drawn at: those that were checked, and enough between them to play smoothly.

use super::analysis::Analysis;
use super::outcome::Outcome;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Condition, Instant, Standing};
use crate::mechanics::slope::{Found, Slip, Slope};

const FRAMES: usize = 24;
/// Of a long table of stages, the animation has only some.
const MOST_CHECKED: usize = 40;

pub struct Frame {
    pub instant: Instant,
    pub slope: Slope,
    pub slip: Option<Found>,
    /// The critical circle, which is all that is followed between the checked instants.
    pub circle: Option<Found>,
    /// Whether it had a full search, rather than one of the circles near the checked ones.
    pub is_checked: bool,
    pub is_in_service: bool,
}

impl Frame {
    pub fn checked(standing: &Standing, is_in_service: bool) -> Self {
        let slip = standing.critical.as_ref().map(|critical| critical.found.clone());
        let circle = standing.circle().cloned();
        Self { instant: standing.instant, slope: standing.slope.clone(), slip, circle, is_checked: true, is_in_service }
    }
}

/// The weakest stage, unless the fill fails in service and falls further short there.
fn governing(outcome: &Outcome) -> &Standing {
    let utilisation = |condition| {
        outcome.verification(condition).and_then(|it| it.governing().utilisation()).unwrap_or(f64::INFINITY)
    };
    let is_in_service = utilisation(Condition::Service) > utilisation(Condition::Construction).max(1.0);
    if is_in_service { outcome.stability.service() } else { outcome.stability.least() }
}

/// In order of time, and the index of the one that governs.
pub fn frames(Analysis { embankment, outcome, horizon, .. }: &Analysis) -> (Vec<Frame>, usize) {
    let (stability, least) = (&outcome.stability, outcome.stability.least());
    let stride = stability.stages.len().div_ceil(MOST_CHECKED);
    let shown =
        stability.stages.iter().enumerate().filter(|(index, at)| index % stride == 0 || std::ptr::eq(*at, least));
    let checked: Vec<_> = shown.map(|(_, standing)| standing).chain([stability.service()]).collect();
    let (embankment, columns) =
        outcome.searched.as_ref().map_or((embankment, &outcome.columns), |(on, columns)| (on, columns));
    let between = |time: f64, neighbours: &[&Standing]| {
        let is_in_service = time > embankment.handover;
        let building = embankment.while_building(time, embankment.thickness_at(time));
        let instant = if is_in_service {
            Instant { load: embankment.traffic, is_long_term: stability.service().instant.is_long_term, ..building }
        } else {
            building
        };
        let starts: Vec<&Slip> = neighbours.iter().filter_map(|at| Some(&at.circle()?.slip)).collect();
        let (slope, slip) = embankment.between(columns, instant, &starts);
        Frame { instant, slope, circle: slip.clone(), slip, is_checked: false, is_in_service }
    };

    let gap = horizon / FRAMES as f64;
    let (mut frames, mut still, mut from) = (Vec::new(), 0, 0.0);
    if checked[0].instant.time > 0.0 {
        frames.push(between(0.0, &[]));
    }
    for index in 0..=checked.len() {
        let to = checked.get(index).map_or(*horizon, |standing| standing.instant.time);
        let neighbours = &checked[index.saturating_sub(1)..checked.len().min(index + 1)];
        let steps = ((to - from) / gap).round().max(1.0) as usize;
        let times = spaced(from, to, steps + 1).skip(1).take(steps - usize::from(index < checked.len()));
        frames.extend(times.map(|time| between(if gap > 2.0 { time.round() } else { time }, neighbours)));
        if let Some(&standing) = checked.get(index) {
            still = if std::ptr::eq(standing, governing(outcome)) { frames.len() } else { still };
            frames.push(Frame::checked(standing, index + 1 == checked.len()));
        }
        from = to;
    }
    (frames, still)
}
