//! A whole job planned for one way of treating the ground: enough fill, placed as fast as is safe, and left until it
//! may be handed over.

use super::criterion::Margins;
use super::programme::on_whole_days;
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

/// What is put on only to be taken off.
#[derive(Clone, Copy, Default)]
pub struct Preload {
    /// A thickness of fill.
    pub surcharge: f64,
    pub vacuum: f64,
}

pub struct Aims {
    pub pace: Pace,
    pub residual: f64,
    pub while_building: Vec<Criterion>,
    pub in_service: Vec<Criterion>,
    pub in_an_earthquake: Vec<Criterion>,
}

pub struct Scheme {
    pub embankment: Embankment,
    /// No wait made some lift safe, and from there the stages rise regardless.
    pub stalls: bool,
}

impl Embankment {
    /// None, if no thickness of fill finishes at the design height. The stages that it has now are not used.
    pub fn plan(&self, preload: Preload, aims: &Aims, progress: &dyn Fn(f64)) -> Option<Scheme> {
        let draft = self.draft(self.height, preload, aims.pace.rate);
        let thickness = draft.required_thickness()?;
        // A preload settles the ground for as long as it is held, so the thickness is found again with a likely hold.
        let rise = &self.draft(thickness, preload, aims.pace.rate).stages[..2].to_vec();
        let after = |hold: f64| self.finishing(rise, hold, thickness, aims.pace.rate);
        let thickness = hold_for_residual(&after, aims)
            .ok()
            .flatten()
            .and_then(|hold| after(hold).required_thickness())
            .unwrap_or(thickness);
        let first = self.plan_for(thickness, preload, aims, &|share| progress(0.6 * share))?;
        match first.embankment.required_thickness() {
            Some(needed) if !first.stalls && (needed - thickness).abs() > THICKNESS_TOLERANCE => {
                self.plan_for(needed, preload, aims, &|share| progress(0.6 + 0.4 * share))
            }
            _ => Some(first),
        }
    }

    /// With one steady rise.
    fn draft(&self, thickness: f64, Preload { surcharge, vacuum }: Preload, rate: f64) -> Self {
        let start = Stage { time: self.ground.drains.map_or(0.0, |drains| drains.installed), thickness: 0.0, vacuum };
        let top = tidy(thickness + surcharge);
        self.finishing(&[start, risen(start, top, rate)], USUAL_HOLD, thickness, rate)
    }

    fn plan_for(&self, thickness: f64, preload: Preload, aims: &Aims, progress: &dyn Fn(f64)) -> Option<Scheme> {
        let (thickness, rate) = ((100.0 * thickness).ceil() / 100.0, aims.pace.rate);
        let draft = Some(self.draft(thickness, preload, rate)).filter(Self::is_possible)?;
        let programme = draft.programme(aims.pace, &aims.while_building, progress).ok()?;
        let unsafe_rest = (!programme.is_complete).then(|| risen(programme.end(), draft.greatest_thickness(), rate));
        let rise = corners(&on_whole_days(&programme.stages.iter().copied().chain(unsafe_rest).collect::<Vec<_>>()));
        let after = |hold: f64| self.finishing(&rise, hold, thickness, rate);
        let hold = least_hold(&after, aims).ok()?;
        Some(Scheme { embankment: after(hold), stalls: unsafe_rest.is_some() })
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

/// Without the rows at which the fill goes on rising at the same rate. The programme has checked them already.
fn corners(rise: &[Stage]) -> Vec<Stage> {
    let rate = |from: Stage, to: Stage| (to.thickness - from.thickness) / (to.time - from.time);
    let turns = |rows: &&[Stage]| tidy(rate(rows[0], rows[1])).to_bits() != tidy(rate(rows[1], rows[2])).to_bits();
    let between = rise.windows(3).filter(turns).map(|rows| &rows[1]);
    rise.first().into_iter().chain(between).chain(rise[1..].last()).copied().collect()
}

/// None, if no hold is long enough.
fn hold_for_residual(after: &dyn Fn(f64) -> Embankment, aims: &Aims) -> Result<Option<f64>, Failure> {
    // The residual dies away exponentially, so its logarithm aims the search well.
    let settled = |hold: f64| Ok(((RESIDUAL_AIM * aims.residual / after(hold).rough_residual()?.max(1e-9)).ln(), ()));
    Ok(least_whole(USUAL_HOLD, LONGEST_HOLD, settled)?.map(|(hold, ())| hold))
}

/// For the residual, and then for the factors in service and in an earthquake, each if waiting can give that too.
fn least_hold(after: &dyn Fn(f64) -> Embankment, aims: &Aims) -> Result<f64, Failure> {
    let Some(hold) = hold_for_residual(after, aims)? else { return Ok(LONGEST_HOLD) };
    let hold = hold_to_stand(after, hold, Embankment::service_instants, &aims.in_service)?;
    hold_to_stand(after, hold, Embankment::shaken_instants, &aims.in_an_earthquake)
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
