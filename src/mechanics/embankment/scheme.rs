//! A whole job planned for one way of treating the ground: enough fill, placed as fast as is safe, and left until it
//! may be handed over.

use super::criterion::Margins;
use super::programme::{corners, on_whole_days};
use super::{Criterion, Embankment, Instant, Pace, Stage};
use crate::mechanics::consolidation::Failure;
use crate::mechanics::numeric::least_whole;
use crate::mechanics::numeric::tidy;

const LONGEST_HOLD: f64 = 36_525.0;
/// It stands in for the hold while the thickness is first found.
const USUAL_HOLD: f64 = 180.0;
/// The hold is found with a rough residual, so it aims a little inside the limit.
const RESIDUAL_AIM: f64 = 0.98;
/// A plan is made again if the thickness that it then needs is further off than this.
const THICKNESS_TOLERANCE: f64 = 0.03;
const MOST_CORRECTIONS: usize = 4;

/// What is put on only to be taken off.
#[derive(Clone, Copy, Default)]
pub struct Preload {
    /// A thickness of fill.
    pub surcharge: f64,
    pub vacuum: f64,
}

/// How long the full load stays, unless the ground needs longer to stand in service.
#[derive(Clone, Copy)]
pub enum Hold {
    UntilResidual(f64),
    Days(f64),
}

#[derive(Clone)]
pub struct Aims {
    pub pace: Pace,
    pub hold: Hold,
    pub while_building: Vec<Criterion>,
    pub in_service: Vec<Criterion>,
    pub in_an_earthquake: Vec<Criterion>,
}

pub struct Scheme {
    pub embankment: Embankment,
    /// No wait made some lift safe, and from there the stages rise regardless.
    pub stalls: bool,
    /// Some hold leaves an allowable residual. If none does, it has the longest that is tried.
    pub settles: bool,
}

impl Embankment {
    /// None, if no thickness of fill finishes at the design height. The stages that it has now are not used.
    pub fn plan(&self, preload: Preload, aims: &Aims, progress: &dyn Fn(f64)) -> Option<Scheme> {
        let thickness = self.draft(self.height, preload, aims.pace).required_thickness()?;
        // A preload settles the ground for as long as it is held, so the thickness is found again with a likely hold.
        let rise = &self.draft(thickness, preload, aims.pace).stages[..2].to_vec();
        let after = |hold: f64| self.finishing(rise, hold, thickness, aims.pace.rate);
        let thickness = hold_for_residual(&after, aims)
            .ok()
            .flatten()
            .and_then(|hold| after(hold).required_thickness())
            .unwrap_or(thickness);
        let mut scheme = self.plan_for(thickness, preload, aims, &|share| progress(0.6 * share))?;
        for round in 0..MOST_CORRECTIONS {
            let Some(needed) = (!scheme.stalls).then(|| scheme.embankment.required_thickness()).flatten() else {
                break;
            };
            // Too much fill is corrected only once, since it fails no check.
            let shortfall = needed - scheme.embankment.last().thickness;
            if shortfall <= THICKNESS_TOLERANCE && (round > 0 || shortfall >= -THICKNESS_TOLERANCE) {
                break;
            }
            let progress = |share: f64| progress(if round == 0 { 0.6 + 0.4 * share } else { 1.0 });
            scheme = self.plan_for(needed, preload, aims, &progress)?;
        }
        Some(scheme)
    }

    /// What its stages put on only to take off.
    pub fn preload(&self) -> Preload {
        Preload { surcharge: tidy(self.greatest_thickness() - self.last().thickness), vacuum: self.greatest_vacuum() }
    }

    /// When its stages begin to load the ground.
    pub fn start_of_loading(&self) -> f64 {
        let idle = self.stages.iter().take_while(|stage| stage.thickness <= 0.0 && stage.vacuum <= 0.0);
        idle.last().unwrap_or(&self.stages[0]).time
    }

    /// How long the fill stands at its greatest thickness, until a preload starts to come off or else until hand-over.
    pub fn hold(&self) -> f64 {
        let greatest = self.greatest_thickness();
        let top = self.stages.iter().position(|stage| stage.thickness >= greatest).unwrap_or_default();
        let eases = |pair: &&[Stage]| pair[1].thickness < pair[0].thickness || pair[1].vacuum < pair[0].vacuum;
        self.stages[top..].windows(2).find(eases).map_or(self.handover, |pair| pair[0].time) - self.stages[top].time
    }

    /// With one steady rise.
    fn draft(&self, thickness: f64, Preload { surcharge, vacuum }: Preload, pace: Pace) -> Self {
        let (start, top) = (self.first_stage(pace, vacuum), tidy(thickness + surcharge));
        self.finishing(&[start, risen(start, top, pace.rate)], USUAL_HOLD, thickness, pace.rate)
    }

    fn plan_for(&self, thickness: f64, preload: Preload, aims: &Aims, progress: &dyn Fn(f64)) -> Option<Scheme> {
        let (thickness, rate) = ((100.0 * thickness).ceil() / 100.0, aims.pace.rate);
        let draft = Some(self.draft(thickness, preload, aims.pace)).filter(Self::is_possible)?;
        let programme = draft.programme(aims.pace, &aims.while_building, progress).ok()?;
        let unsafe_rest = (!programme.is_complete).then(|| risen(programme.end(), draft.greatest_thickness(), rate));
        // The programme has checked the rows between the corners already.
        let rise = corners(&on_whole_days(&programme.stages.iter().copied().chain(unsafe_rest).collect::<Vec<_>>()));
        let after = |hold: f64| self.finishing(&rise, hold, thickness, rate);
        let hold = least_hold(&after, aims).ok()?;
        let embankment = after(hold.unwrap_or(LONGEST_HOLD));
        Some(Scheme { embankment, stalls: unsafe_rest.is_some(), settles: hold.is_some() })
    }

    /// After `rise` and `hold`, the preload comes off, leaving `thickness`. Hand-over is on the next whole day.
    fn finishing(&self, rise: &[Stage], hold: f64, thickness: f64, rate: f64) -> Self {
        let (top, mut stages) = (rise[rise.len() - 1], rise.to_vec());
        let held = Stage { time: top.time.ceil() + hold, ..top };
        let handover = tidy(held.time + (top.thickness - thickness) / rate).ceil();
        if top.thickness > thickness || top.vacuum > 0.0 {
            stages.extend((held.time > top.time).then_some(held));
            stages.push(Stage { time: handover, thickness, vacuum: 0.0 });
        }
        Self { stages, handover, ..self.clone() }
    }
}

fn risen(from: Stage, thickness: f64, rate: f64) -> Stage {
    Stage { time: tidy(from.time + (thickness - from.thickness) / rate), thickness, ..from }
}

/// None, if no hold is long enough.
fn hold_for_residual(after: &dyn Fn(f64) -> Embankment, aims: &Aims) -> Result<Option<f64>, Failure> {
    let allowed = match aims.hold {
        Hold::UntilResidual(allowed) => allowed,
        Hold::Days(days) => return Ok(Some(days.ceil().min(LONGEST_HOLD))),
    };
    // The residual dies away exponentially, so its logarithm aims the search well.
    let settled = |hold: f64| Ok(((RESIDUAL_AIM * allowed / after(hold).rough_residual()?.max(1e-9)).ln(), ()));
    Ok(least_whole(USUAL_HOLD, LONGEST_HOLD, settled)?.map(|(hold, ())| hold))
}

/// For the residual, and then for the factors in service and in an earthquake, each if waiting can give that too.
fn least_hold(after: &dyn Fn(f64) -> Embankment, aims: &Aims) -> Result<Option<f64>, Failure> {
    let Some(hold) = hold_for_residual(after, aims)? else { return Ok(None) };
    let hold = hold_to_stand(after, hold, Embankment::service_instants, &aims.in_service)?;
    hold_to_stand(after, hold, Embankment::shaken_instants, &aims.in_an_earthquake).map(Some)
}

/// The least from `hold` on at which `instants` meet `criteria`, or `hold` itself if there is none.
fn hold_to_stand(
    after: &dyn Fn(f64) -> Embankment,
    hold: f64,
    instants: fn(&Embankment) -> Vec<Instant>,
    criteria: &[Criterion],
) -> Result<f64, Failure> {
    let soonest = after(hold);
    if instants(&soonest).is_empty() {
        return Ok(hold);
    }
    // With no preload to hold, the ground's history is the same whenever it is handed over.
    let (history, mut margins) = (soonest.strength_columns(f64::INFINITY)?, Margins::against(criteria));
    let mut stands = |longer: f64| {
        let later = after(hold + longer);
        let own = (later.stages != soonest.stages).then(|| later.strength_columns(f64::INFINITY)).transpose()?;
        let columns = own.as_ref().unwrap_or(&history);
        let margin = margins.least(&later, |factored, required, failed| {
            let margin = |instant| {
                let slope = factored.section(&columns.offsets, &columns.courses(), instant);
                factored.margin_at(slope, instant, required, failed)
            };
            instants(factored).into_iter().map(margin).fold(f64::INFINITY, f64::min)
        });
        Ok((margin, ()))
    };
    if stands(0.0)?.0 >= 0.0 || stands(LONGEST_HOLD - hold)?.0 < 0.0 {
        return Ok(hold);
    }
    Ok(hold + least_whole(USUAL_HOLD, LONGEST_HOLD - hold, stands)?.map_or(0.0, |(longer, ())| longer))
}
