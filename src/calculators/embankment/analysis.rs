//! Everything that is found, before any of it is reported.

use super::methods::Comparison;
use super::*;
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::soft_ground::Column;
use crate::calculators::parts::soft_ground::reading::refusal;
use crate::mechanics::consolidation::Failure;
use crate::mechanics::embankment::{Columns, Programme, Settlement, Stability};

/// What a programme and a comparison cost, in checks of the stages as given.
const PROGRAMME_COST: f64 = 4.0;
const COMPARISON_COST: f64 = 30.0;

/// What the stages lead to.
pub struct Outcome {
    pub columns: Columns,
    pub settlement: Settlement,
    pub stability: Stability,
}

impl Outcome {
    pub fn of(embankment: &Embankment, progress: &dyn Fn(f64)) -> Result<Self, Failure> {
        let columns = embankment.columns()?;
        let (settlement, stability) = (embankment.settlement(&columns)?, embankment.stability(&columns, progress));
        Ok(Self { columns, settlement, stability })
    }

    /// Final, with the refined columns in place of their rough ones, so that it agrees with the results.
    pub fn trough(&self, embankment: &Embankment) -> Vec<Point> {
        let (fill, Settlement { solution, shoulder, toe, .. }) = (embankment.fill(), &self.settlement);
        let refined = [(0.0, solution.final_settlement()), (fill.shoulder, *shoulder), (fill.toe(), *toe)];
        let best = |rough: Point| refined.into_iter().find(|point| (point.0 - rough.0).abs() < 1e-9).unwrap_or(rough);
        self.columns.trough(Settles::final_settlement).into_iter().map(best).collect()
    }

    pub fn is_unstable(&self) -> bool {
        self.stability.least().factor().min(self.stability.service().factor()) < 1.0
    }
}

pub struct Analysis {
    pub embankment: Embankment,
    pub outcome: Outcome,
    pub required_thickness: Option<f64>,
    pub programme: Option<Programme>,
    pub comparison: Vec<Comparison>,
    /// How far the charts and the table of round times run.
    pub horizon: f64,
}

impl Analysis {
    pub fn new(inputs: &Record, embankment: Embankment, report: &Report) -> Result<Self, Problem> {
        let rate = inputs.optional(&FILL_RATE).filter(|_| report.wants_any(&[&PROGRAMME_TIME, &SAFE_THICKNESS]));
        let compares = trials::are_wanted(inputs) && report.wants_tables();
        let planned = 1.0 + rate.map_or(0.0, |_| PROGRAMME_COST);
        let whole = planned + if compares { COMPARISON_COST } else { 0.0 };
        let part = |from: f64, to: f64| report.progress.part(from / whole, to / whole);

        let outcome = Outcome::of(&embankment, &part(0.0, 1.0)).map_err(refusal)?;
        let programme = rate.map(|rate| embankment.programme(reading::pace(inputs, rate), &part(1.0, planned)));
        let programme = programme.transpose().map_err(refusal)?;
        let comparison =
            if compares { methods::compare(inputs, &embankment, &part(planned, whole)) } else { Vec::new() };

        let Settlement { ground, solution, .. } = &outcome.settlement;
        let latest = programme.as_ref().map_or(0.0, |programme| programme.end().time).max(embankment.handover);
        let mostly_over = || solution.time_to(0.9 * solution.final_settlement(), &ground.loading);
        let horizon = Some(latest).filter(|time| *time > 0.0).or_else(mostly_over).filter(|time| *time > 1e-3);
        Ok(Self {
            required_thickness: embankment.required_thickness(),
            horizon: 1.3 * horizon.unwrap_or(100.0),
            embankment,
            outcome,
            programme,
            comparison,
        })
    }

    /// The column under the centre line.
    pub fn centre<'a>(&'a self, inputs: &'a Record) -> Column<'a> {
        let Settlement { ground, solution, residual, .. } = &self.outcome.settlement;
        Column { names: Names(inputs.rows(&LAYERS)), ground, solution, residual: Some(residual) }
    }
}
