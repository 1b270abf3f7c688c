//! From the inputs to everything that the report is made of.

use super::fields::*;
use super::ground;
use super::layer_fields::{self, LAYERS};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::reading_table::Readings;
use crate::calculators::parts::settlement_plate;
use crate::calculators::parts::settling::TARGET_DEGREE;
use crate::calculators::parts::soft_ground::{Column, reading};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::fit::{Fit, WIDEST, fit};
use crate::mechanics::consolidation::{Ground, Lift, Residual, Sample, Settles, Soil, Solution, worst_lift};
use crate::mechanics::numeric::thinned;

pub struct Analysis<'a> {
    pub names: Names<'a>,
    /// As fitted, if it was.
    pub ground: Ground,
    pub solution: Solution,
    pub fit: Option<Fit>,
    pub readings: Readings,
    /// For each layer.
    pub drains_freely: Vec<bool>,
    pub target_time: Option<f64>,
    /// How far the charts and the table of round times run.
    pub horizon: f64,
    pub profile_time: f64,
    pub residual: Option<Residual>,
    /// The worst moment for bearing, if a strength was given and the load ever rises.
    pub lift: Option<Lift>,
}

impl Analysis<'_> {
    /// With creep.
    pub fn settlement(&self, time: f64) -> f64 {
        self.solution.with_creep(time)
    }

    pub fn column(&self) -> Column<'_> {
        let Self { names, ground, solution, residual, .. } = self;
        Column { names: *names, ground, solution, residual: residual.as_ref() }
    }
}

fn fitted(ground: &Ground, readings: &Readings) -> Result<Fit, Problem> {
    let record = readings.in_order(4)?;
    let span = record[record.len() - 1].0 - record[0].0;
    let record = thinned(&record, if record.len() > 200 { span / 200.0 } else { 0.0 });
    let misses = |surface: &dyn Settles| record.iter().map(|&(time, read)| surface.with_creep(time) - read).collect();
    fit(ground, &misses, None).ok_or_else(|| {
        let message = t!(
            "No correction factor up to {widest} matches these readings. Check their unit, their times and the \
             loads, or wait for a longer record.",
            "{widest}倍以内の補正では測定値に合いません。測定値の単位・時間・載荷工程を確認するか、\
             記録が増えるのを待ってください。"
        );
        Problem::at(&FIT, "no-fit", message.with("widest", WIDEST as usize))
    })
}

pub fn analyse<'a>(inputs: &'a Inputs, report: &mut Report) -> Result<Analysis<'a>, Problem> {
    let readings = settlement_plate::since_start(inputs, &START_DATE, report);
    let given = ground::ground(inputs);
    let fit = inputs.flag(&FIT).then(|| fitted(&given, &readings)).transpose()?;
    let ground = fit.map(|fit| given.scaled(fit.compressibility, fit.rate)).unwrap_or(given);
    // Creep costs linear ground several times all the rest, and a study of primary settlement never reads it.
    let reads_creep = inputs.has(&HANDOVER) || report.wants_notices() || report.wants_any(&[CURVE.columns[1]]);
    let ground = if reads_creep { ground } else { ground.without_linear_creep() };
    let solution = if inputs.has(&STRENGTH_RATIO) { ground.solve_with_peaks() } else { ground.solve() };
    let solution = solution.map_err(reading::refusal)?;

    let target = inputs.number(&TARGET_DEGREE) * solution.final_settlement();
    let target_time = (target > 1e-9).then(|| solution.time_to(target, &ground.loading)).flatten();
    let events = readings
        .used
        .iter()
        .map(|(_, reading)| reading.0)
        .chain(inputs.optional(&HANDOVER))
        .fold(ground.loading.end(), f64::max);
    // Far enough to show the target, unless that would squeeze the works into a corner.
    let horizon =
        (1.3 * target_time.unwrap_or(0.0)).min(if events > 0.0 { 5.0 * events } else { f64::MAX }).max(1.4 * events);
    let horizon = if horizon > 0.0 { horizon } else { 100.0 };
    let profile_time = inputs
        .optional(&PROFILE_TIME)
        .unwrap_or_else(|| if ground.loading.end() > 0.0 { ground.loading.end() } else { horizon / 4.0 });
    let drains_freely: Vec<_> = (0..ground.layers.len()).map(|layer| solution.drains_freely(&ground, layer)).collect();
    let residual = inputs.optional(&HANDOVER).map(|day| ground.residual(&solution, day, inputs.number(&SERVICE_LIFE)));
    let lift = ground::by_layer(inputs, &drains_freely)?.and_then(|layers| worst_lift(&ground, &solution, &layers));
    let names = Names(inputs.rows(&LAYERS));
    Ok(Analysis {
        names,
        ground,
        solution,
        fit,
        readings,
        drains_freely,
        target_time,
        horizon,
        profile_time,
        residual,
        lift,
    })
}

pub fn settlement_of(layer: usize, profile: &[Sample]) -> f64 {
    profile.iter().filter(|sample| sample.layer == layer).map(|sample| sample.settlement).sum()
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, Analysis { ground, drains_freely, .. }: &Analysis) {
    reading::derive_blanks(page, inputs, ground);
    for (index, is_sand) in drains_freely.iter().enumerate() {
        let overall = inputs.optional(&UNDRAINED_STRENGTH).filter(|_| !is_sand || !drains_freely.contains(&false));
        page.derive_in(inputs, (&LAYERS, index), &layer_fields::OWN_STRENGTH, overall);
        if let Soil::Linear { weights, .. } = ground.layers[index].soil {
            page.derive_in(inputs, (&LAYERS, index), &layer_fields::UNIT_WEIGHT, weights.bulk);
        }
    }
}
