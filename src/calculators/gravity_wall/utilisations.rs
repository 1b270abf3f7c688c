//! The utilisation of each check, and the design bearing pressure.

use super::factors;
use super::labels::CASE_NAMES;
use super::results::{DESIGN_PRESSURE, UTILISATIONS};
use crate::calculators::parts::utilisation::{self, LimitState, Row};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Assessment, Kind, Mode, Stability, greatest};

/// The checks that have a utilisation among the results.
pub const CHECKS: [(Mode, LimitState); 4] = [
    (Mode::Sliding, LimitState::Sliding),
    (Mode::Overturning, LimitState::Overturning),
    (Mode::Eccentricity, LimitState::Eccentricity),
    (Mode::Bearing, LimitState::Bearing),
];

/// The block has a check of its own.
pub fn of_the_wall<'a, 'b>(cases: &'b [Assessment<'a>]) -> impl Iterator<Item = &'b Assessment<'a>> + Clone {
    cases.iter().filter(|case| case.unfactored.case.kind != Kind::Block)
}

/// The case, and the arrangement if it is factored, in which a check has its greatest utilisation.
pub fn worst<'a, 'b>(
    cases: impl Iterator<Item = &'b Assessment<'a>>,
    mode: Mode,
) -> Option<(&'b Assessment<'a>, Stability<'a>)> {
    let each = cases.flat_map(|case| case.by_combination(mode).map(move |stability| (case, stability)));
    greatest(each, |(_, stability)| stability.usage(mode))
}

/// The greatest of a case's utilisations under partial factors, unless a resistance is zero.
pub fn of_case(case: &Assessment) -> Option<f64> {
    let usages = case.factored.iter().map(|stability| stability.governing().1);
    usages.reduce(f64::max).filter(|usage| usage.is_finite())
}

/// The arrangement and the working with the greatest V/B′, and that pressure. It has no bound if any topples.
pub fn design_pressure<'a>(cases: &[Assessment<'a>]) -> Option<(Stability<'a>, usize, f64)> {
    let workings = of_the_wall(cases).flat_map(|case| &case.factored).flat_map(|&stability| {
        [0, 1].map(|working| (stability, working, stability.uniform_pressure(working).unwrap_or(f64::INFINITY)))
    });
    greatest(workings, |&(.., pressure)| pressure).filter(|(.., pressure)| pressure.is_finite())
}

pub fn record(inputs: &Inputs, cases: &[Assessment], report: &mut Report) {
    if report.wants_any(&[&DESIGN_PRESSURE]) {
        report.result(&DESIGN_PRESSURE, design_pressure(cases).map(|(.., pressure)| pressure));
    }
    if !report.wants_any(&CHECKS.map(|(_, check)| check.result())) {
        return;
    }
    let mut rows = Vec::new();
    for (mode, check) in CHECKS {
        rows.extend(of_the_wall(cases).flat_map(|case| case.by_combination(mode)).map(|stability| Row {
            check,
            case: CASE_NAMES[stability.case.kind as usize],
            combination: factors::combination(inputs, &stability),
            utilisation: Some(stability.usage(mode)).filter(|usage| usage.is_finite()),
            more: stability.collapse().is_none().then(|| stability.workings[stability.worse_working(mode)]),
        }));
    }
    utilisation::record(&mut rows, report);
    if report.wants_tables() {
        let cells = rows.iter().map(|row| {
            let [check, case, combination, utilisation] = row.cells();
            let (vertical, horizontal) = row.more.map(|totals| (totals.vertical, totals.horizontal)).unzip();
            [check, case, combination, utilisation, vertical.into(), horizontal.into()]
        });
        report.table(&UTILISATIONS, cells);
    }
}
