//! A job that is planned, and then checked just as a design of the user's would be.

use super::fields::*;
use super::outcome::Outcome;
use super::requirements::{self, SlipCheck};
use super::{checks, reading, suggestions};
use crate::framework::prelude::*;
use crate::framework::{Check, Verdict};
use crate::mechanics::embankment::{Aims, Condition, Hold, Preload, Scheme};
use crate::mechanics::numeric::tidy;

const MOST_RETRIES: usize = 2;
/// A slip's utilisation up to this may come from the shortcuts of planning, rather than from the ground.
const NEAR_MISS: f64 = 1.02;
/// How far past a miss the next plan aims.
const OVERSHOOT: f64 = 1.005;

/// An input and its new value, or none to clear it.
pub type Change = (&'static Field, Option<f64>);

pub fn changed(inputs: &Inputs, changes: &[Change]) -> Inputs {
    let mut changed = inputs.clone();
    for &(field, value) in changes {
        match value {
            Some(value) => changed.set_number(None, field, tidy(value)),
            None => changed.clear(field),
        }
    }
    changed
}

/// What a plan starts from.
pub struct Brief {
    /// To the user's inputs, in order. They leave a filling rate.
    pub changes: Vec<Change>,
    pub preload: Preload,
    pub hold: Hold,
}

pub struct Plan {
    changes: Vec<Change>,
    /// With the changes, but not the stages.
    pub inputs: Inputs,
    pub scheme: Scheme,
    pub outcome: Outcome,
    pub checks: Vec<Check>,
}

impl Plan {
    /// None, if no thickness of fill finishes at the design height.
    pub fn new(inputs: &Inputs, brief: &Brief, progress: &dyn Fn(f64)) -> Option<Self> {
        let inputs = changed(inputs, &brief.changes);
        let [while_building, in_service, in_an_earthquake] =
            [Condition::Construction, Condition::Service, Condition::Earthquake]
                .map(|condition| requirements::criteria(&inputs, condition));
        let pace = reading::pace(&inputs, inputs.optional(&FILL_RATE)?);
        let mut aims = Aims { pace, hold: brief.hold, while_building, in_service, in_an_earthquake };
        let mut plan = Self::aiming(&inputs, brief, &aims, progress)?;
        for _ in 0..MOST_RETRIES {
            let Some(stricter) = plan.stricter(&aims) else { break };
            let Some(next) = Self::aiming(&inputs, brief, &stricter, &|_| ()).filter(Self::is_complete) else { break };
            (plan, aims) = (next, stricter);
        }
        Some(plan)
    }

    fn aiming(inputs: &Inputs, brief: &Brief, aims: &Aims, progress: &dyn Fn(f64)) -> Option<Self> {
        let scheme = reading::embankment(inputs).plan(brief.preload, aims, &|share| progress(0.85 * share))?;
        let mut report = Report::default();
        let outcome = Outcome::of(inputs, &scheme.embankment, &report, &|share| progress(0.85 + 0.15 * share)).ok()?;
        checks::judge(inputs, &scheme.embankment, &outcome, None, &mut report);
        Some(Self { changes: brief.changes.clone(), inputs: inputs.clone(), scheme, outcome, checks: report.checks })
    }

    const fn is_complete(&self) -> bool {
        !self.scheme.stalls && self.scheme.settles
    }

    /// Planning looks at fewer columns and slips than the checks do. These aims allow for what it missed, if that is
    /// all that fails.
    fn stricter(&self, aims: &Aims) -> Option<Aims> {
        let mut aims = aims.clone();
        for check in self.with_verdict(Verdict::Fail) {
            let excess = check.utilisation()?;
            if let ("residual", Hold::UntilResidual(allowed)) = (&*check.code, &mut aims.hold) {
                *allowed /= OVERSHOOT * excess;
                continue;
            }
            let slips = [
                (Condition::Construction, &mut aims.while_building),
                (Condition::Service, &mut aims.in_service),
                (Condition::Earthquake, &mut aims.in_an_earthquake),
            ];
            let is_missed = |condition| SlipCheck::of(condition).limit_state.key() == check.code && excess <= NEAR_MISS;
            let (_, criteria) = slips.into_iter().find(|(condition, _)| is_missed(*condition))?;
            for criterion in criteria {
                criterion.required *= OVERSHOOT * excess.max(1.0);
            }
        }
        (self.is_complete() && self.fails()).then_some(aims)
    }

    pub fn with_verdict(&self, verdict: Verdict) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(move |check| check.verdict() == verdict)
    }

    pub fn fails(&self) -> bool {
        self.with_verdict(Verdict::Fail).next().is_some()
    }

    /// `start`, going on to make this plan the design.
    pub fn adoption(&self, start: SuggestedEdit) -> SuggestedEdit {
        let changed = self.changes.iter().fold(start, |suggestion, &(field, value)| match value {
            Some(value) => suggestion.set(field.key, tidy(value)),
            None => suggestion.clear(field.key),
        });
        suggestions::with_stages(changed, &self.scheme.embankment)
    }
}
