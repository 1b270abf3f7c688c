//! Everything that is found, before any of it is reported.

use super::fields::*;
use super::methods::{self, Comparison};
use super::outcome::Outcome;
use super::own_plan::{self, OwnPlan};
use super::results::*;
use super::update::{self, Monitored, Update};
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
    pub monitored: Option<Monitored>,
    /// With one, `embankment` is on the likely ground.
    pub update: Option<Update>,
    /// How far the charts and the table of round times run.
    pub horizon: f64,
}

impl Analysis {
    pub fn new(inputs: &Inputs, embankment: Embankment, report: &mut Report) -> Result<Self, Problem> {
        let monitored = Monitored::read(inputs, &embankment, report)?;
        let (report, fitted) = (&*report, monitored.as_ref().filter(|_| inputs.flag(&update::FIT)));
        let rate = inputs.optional(&FILL_RATE).filter(|_| report.wants_any(&[&PROGRAMME_TIME, &SAFE_THICKNESS]));
        let compares = trials::are_wanted(inputs) && report.wants_tables();
        let wants_thickness = report.wants_any(&[&REQUIRED_THICKNESS, &EXTRA_FILL, &REQUIRED_VOLUME]);
        let planned = 1.0 + rate.map_or(0.0, |_| PROGRAMME_COST);
        let plans = inputs.flag(&own_plan::FIND) && !own_plan::has_begun(inputs) && report.wants_tables();
        let designed = planned + if plans { PLAN_COST } else { 0.0 };
        let whole = designed + if compares { COMPARISON_COST } else { 0.0 };
        let part = |from: f64, to: f64| report.progress.part(from / whole, to / whole);

        let (embankment, outcome, programme, update) = if let Some(monitored) = fitted {
            let (update, outcome, programme) = Update::new(inputs, embankment, monitored, report, &part(0.0, planned))?;
            (update.likely(), outcome, programme, Some(update))
        } else {
            let outcome = Outcome::of(inputs, &embankment, report, &part(0.0, 1.0)).map_err(refusal)?;
            let criteria = requirements::criteria(inputs, Condition::Construction);
            let programme =
                rate.map(|rate| embankment.programme(reading::pace(inputs, rate), &criteria, &part(1.0, planned)));
            (embankment, outcome, programme.transpose().map_err(refusal)?, None)
        };
        let own_plan = plans.then(|| own_plan::find(inputs, &embankment, &part(planned, designed)));
        let comparison =
            if compares { methods::compare(inputs, &embankment, &part(designed, whole)) } else { Vec::new() };

        let Settlement { ground, solution, .. } = &outcome.settlement;
        let latest = programme.as_ref().map_or(0.0, |programme| programme.end().time).max(embankment.handover);
        let latest = latest.max(monitored.as_ref().map_or(0.0, |monitored| monitored.plate.today()));
        let latest = latest.max(update.as_ref().map_or(0.0, Update::latest_handover));
        let mostly_over = || solution.time_to(0.9 * solution.final_settlement(), &ground.loading);
        let horizon = Some(latest).filter(|time| *time > 0.0).or_else(mostly_over).filter(|time| *time > 1e-3);
        Ok(Self {
            required_thickness: match &update {
                Some(update) => update.plan.as_ref().map(|plan| plan.required_thickness),
                None => wants_thickness.then(|| embankment.required_thickness()).flatten(),
            },
            horizon: 1.3 * horizon.unwrap_or(100.0),
            embankment,
            outcome,
            programme,
            own_plan,
            comparison,
            monitored,
            update,
        })
    }

    /// On the ground as it was entered.
    pub fn design(&self) -> &Embankment {
        self.update.as_ref().map_or(&self.embankment, |update| &update.design)
    }

    /// None in an update, where scaling every stage would rewrite what has been built.
    pub fn thickness_to_scale_to(&self) -> Option<f64> {
        self.required_thickness.filter(|_| self.update.is_none())
    }

    /// The column under the centre line.
    pub fn centre<'a>(&'a self, inputs: &'a Inputs) -> Column<'a> {
        let Settlement { ground, solution, residual, .. } = &self.outcome.settlement;
        Column { names: Names(inputs.rows(&LAYERS)), ground, solution, residual: Some(residual) }
    }
}
