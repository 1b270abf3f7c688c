//! Everything that is found, before any of it is reported.

use super::fields::*;
use super::methods::{self, Comparison};
use super::outcome::Outcome;
use super::own_plan::{self, OwnPlan};
use super::results::*;
use super::{reading, requirements, trials};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::soft_ground::Column;
use crate::calculators::parts::soft_ground::reading::refusal;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::{Condition, Embankment, Programme, Settlement};

/// What a programme, a whole plan and a comparison cost, in checks of the stages as given.
const PROGRAMME_COST: f64 = 4.0;
const PLAN_COST: f64 = 10.0;
const COMPARISON_COST: f64 = 36.0;

pub struct Analysis {
    pub embankment: Embankment,
    pub outcome: Outcome,
    pub required_thickness: Option<f64>,
    pub programme: Option<Programme>,
    pub own_plan: Option<OwnPlan>,
    pub comparison: Vec<Comparison>,
    /// How far the charts and the table of round times run.
    pub horizon: f64,
}

impl Analysis {
    pub fn new(inputs: &Inputs, embankment: Embankment, report: &Report) -> Result<Self, Problem> {
        let rate = inputs.optional(&FILL_RATE).filter(|_| report.wants_any(&[&PROGRAMME_TIME, &SAFE_THICKNESS]));
        let compares = trials::are_wanted(inputs) && report.wants_tables();
        let wants_thickness = report.wants_any(&[&REQUIRED_THICKNESS, &EXTRA_FILL, &REQUIRED_VOLUME]);
        let planned = 1.0 + rate.map_or(0.0, |_| PROGRAMME_COST);
        let plans = inputs.flag(&own_plan::FIND) && report.wants_tables();
        let designed = planned + if plans { PLAN_COST } else { 0.0 };
        let whole = designed + if compares { COMPARISON_COST } else { 0.0 };
        let part = |from: f64, to: f64| report.progress.part(from / whole, to / whole);

        let outcome = Outcome::of(inputs, &embankment, report, &part(0.0, 1.0)).map_err(refusal)?;
        let criteria = requirements::criteria(inputs, Condition::Construction);
        let programme =
            rate.map(|rate| embankment.programme(reading::pace(inputs, rate), &criteria, &part(1.0, planned)));
        let programme = programme.transpose().map_err(refusal)?;
        let own_plan = plans.then(|| own_plan::find(inputs, &embankment, &part(planned, designed)));
        let comparison =
            if compares { methods::compare(inputs, &embankment, &part(designed, whole)) } else { Vec::new() };

        let Settlement { ground, solution, .. } = &outcome.settlement;
        let latest = programme.as_ref().map_or(0.0, |programme| programme.end().time).max(embankment.handover);
        let mostly_over = || solution.time_to(0.9 * solution.final_settlement(), &ground.loading);
        let horizon = Some(latest).filter(|time| *time > 0.0).or_else(mostly_over).filter(|time| *time > 1e-3);
        Ok(Self {
            required_thickness: wants_thickness.then(|| embankment.required_thickness()).flatten(),
            horizon: 1.3 * horizon.unwrap_or(100.0),
            embankment,
            outcome,
            programme,
            own_plan,
            comparison,
        })
    }

    /// The column under the centre line.
    pub fn centre<'a>(&'a self, inputs: &'a Inputs) -> Column<'a> {
        let Settlement { ground, solution, residual, .. } = &self.outcome.settlement;
        Column { names: Names(inputs.rows(&LAYERS)), ground, solution, residual: Some(residual) }
    }
}
