//! Puts the analysis into the report.

use super::analysis::Analysis;
use super::options::{FAULTS, QUANTITIES, REASONS, SIGNIFICANCE, VERDICTS};
use super::results::*;
use super::words::{self, kind_of};
use crate::calculators::parts::plate_forecast::Forecast;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Area, Doubt, Gauge, Quantity, Standing};

pub fn record(analysis @ Analysis { site, outlooks, .. }: &Analysis, report: &mut Report) {
    let over = |value: &dyn Fn(&Standing) -> Option<f64>, pick: fn(f64, f64) -> f64| {
        site.standings.iter().filter_map(value).reduce(pick)
    };
    report.result(&COMPLETE, site.is_finished().then_some(1.0));
    report.result(&VERDICT, f64::from(site.verdict() as u8));
    report.result(&DOUBT_COUNT, analysis.doubts().len() as f64);
    report.result(&READY_AREAS, site.areas.iter().filter(|area| analysis.is_ready(area)).count() as f64);
    report.result(&READY_PLATES, outlooks.iter().flatten().filter(|outlook| outlook.is_ready).count() as f64);
    for (verdict, output) in COUNTS.iter().enumerate() {
        report.result(
            output,
            site.standings.iter().filter(|standing| standing.verdict() as usize == verdict).count() as f64,
        );
    }
    for (gauge, output) in WORST.iter().enumerate() {
        report.result(output, over(&|standing| standing.gauges[gauge], f64::max));
    }
    if let Some(slope) =
        site.standings.iter().filter_map(|standing| standing.slope).max_by(|a, b| a.ratio.total_cmp(&b.ratio))
    {
        report.governed_by(&WORST[Gauge::Slope as usize], words::basis(&slope));
    }
    report.result(&LEAST_LOAD_SLOPE, over(&|standing| standing.load_slope, f64::min));
    report.result(&LEAST_DISSIPATION, over(&|standing| standing.dissipation, f64::min));
    report.result(&GREATEST_AGE, over(&|standing| standing.age, f64::max));
    let ends = site.instruments.iter().filter_map(|instrument| instrument.loading.end);
    report.result(&SINCE_LOADING, ends.map(|end| site.rules.age(end)).reduce(f64::min));
    tabulate(analysis, report);
}

/// As a date and as a time, of which one is blank.
fn moment(analysis: &Analysis, time: Option<f64>) -> [Cell; 2] {
    [analysis.is_dated, !analysis.is_dated].map(|is_so| time.filter(|_| is_so).into())
}

fn tabulate(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    let area = |area: &Area| {
        let ready = if area.is_finished { Cell::Verdict(analysis.is_ready(area)) } else { Cell::Blank };
        [Cell::name(area.name), VERDICTS[area.verdict() as usize].into(), (area.members.len() as f64).into(), ready]
    };
    report.table(&AREAS, site.areas.iter().map(area));
    let retired = analysis.retired.iter().map(|name| {
        let mut row = std::array::from_fn(|_| Cell::Blank);
        (row[0], row[4]) = (Cell::name(Some(name)), REASONS[6].into());
        row
    });
    report.table(&BY_INSTRUMENT, site.ranked().into_iter().map(|at| instrument_row(analysis, at)).chain(retired));
    let doubt = |(at, doubt): (usize, &Doubt)| {
        let ([date, time], is_pressure) = (moment(analysis, Some(doubt.point.0)), doubt.quantity == Quantity::Pressure);
        let [length, pressure] = [!is_pressure, is_pressure].map(|is_so| is_so.then(|| doubt.change()).into());
        let (name, row) = (Cell::name(Some(site.instruments[at].listing.name)), (doubt.row as f64 + 1.0).into());
        [
            name,
            row,
            date,
            time,
            QUANTITIES[doubt.quantity as usize].into(),
            FAULTS[doubt.fault as usize].into(),
            length,
            pressure,
        ]
    };
    report.table(&DOUBTS, analysis.doubts().into_iter().map(doubt));
    if let Some(plate) = analysis.shown.and_then(|shown| site.instruments[shown].plate) {
        let row = |&(time, settlement): &(f64, f64)| {
            let [date, time] = moment(analysis, Some(time));
            [date, time, settlement.into()]
        };
        report.table(&PLATE_RECORD, site.instruments[plate].settlement.points.iter().map(row));
    }
}

/// Several options in one cell.
fn listed(options: impl Iterator<Item = Choice>) -> Cell {
    Cell::name(Some(&options.map(|option| option.0).collect::<Vec<_>>().join(" ")))
}

fn instrument_row(analysis: &Analysis, at: usize) -> [Cell; 23] {
    let (instrument, standing) = (&analysis.site.instruments[at], &analysis.site.standings[at]);
    let outlook = analysis.outlooks[at].as_ref().filter(|outlook| standing.is_finished && !outlook.is_unloaded);
    let has = |kind: &Choice| standing.reasons.iter().any(|own| kind_of(own.1).0 == kind.0);
    let [fill, settlement, displacement, pressure] =
        Quantity::ALL.map(|quantity| instrument.series(quantity).latest().map(|latest| latest.1).into());
    let [load_ratio, slope, displacement_rate, settlement_rate, pore_ratio] = standing.gauges.map(Cell::from);
    let [loaded_date, loaded_time] = moment(analysis, instrument.loading.end);
    [
        Cell::name(Some(instrument.listing.name)),
        listed(words::kinds(instrument)),
        Cell::name(instrument.listing.area),
        VERDICTS[standing.verdict() as usize].into(),
        listed(REASONS.into_iter().filter(has)),
        fill,
        settlement,
        displacement,
        pressure,
        load_ratio,
        slope,
        standing.slope.map(|slope| slope.movement.span()).into(),
        listed(standing.slope.iter().map(|slope| SIGNIFICANCE[usize::from(slope.is_significant)])),
        displacement_rate,
        settlement_rate,
        pore_ratio,
        standing.heave().map(|heave| -heave.amount()).into(),
        standing.pressure_rise().map(|rise| rise.amount()).into(),
        standing.age.into(),
        loaded_date,
        loaded_time,
        outlook.and_then(|outlook| outlook.forecast.as_ref()).map(Forecast::cautious_degree).into(),
        outlook.map_or(Cell::Blank, |outlook| Cell::Verdict(outlook.is_ready)),
    ]
}
