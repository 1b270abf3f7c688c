//! Puts the analysis into the report.

use super::analysis::Analysis;
use super::labels::{self, CASE_NAMES, FORCE_NAMES, MODE_NAMES};
use super::links::treated_blocks;
use super::results::*;
use super::utilisations;
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Assessment, Force, Kind, Mode, Stability};

pub fn record(inputs: &Inputs, analysis: &Analysis, cases: &[Assessment], report: &mut Report) {
    report.result(&REQUIRED_WIDTH, analysis.required);
    report.result(&REQUIRED_TREATED_WIDTH, analysis.required_treated);
    report.result(&UNTREATED_WIDTH, analysis.untreated_width());
    report.result(&SAVING, analysis.saving());
    report.result(&WIDTH_USED, analysis.width);
    report.result(&WEDGE_WIDTH, analysis.design.wedge.map(|wedge| wedge.width));
    let governing = analysis.required.map(|width| analysis.design.governing(width).governing());
    name_governing_cases(analysis, governing.as_ref(), report);
    let mut rows = Vec::new();
    for (index, case @ Assessment { unfactored: stability, .. }) in cases.iter().enumerate() {
        let required = analysis.each_required.get(index).copied().flatten();
        let (kind, [light, _]) = (stability.case.kind, stability.workings);
        let [sliding, overturning, eccentricity, pressure, bearing] = Mode::ALL.map(|mode| stability.value(mode));
        let values = [
            sliding,
            overturning,
            eccentricity,
            pressure,
            bearing,
            Some(light.vertical),
            Some(light.horizontal),
            required,
        ];
        if kind == Kind::Block {
            report.result(&BLOCK_SLIDING, sliding);
        } else {
            BY_CASE[kind as usize].iter().zip(values).for_each(|(output, value)| report.result(output, value));
        }
        let governs = governing.filter(|worst| worst.case.kind == kind).map(|worst| worst.governing().0);
        let governs = governs.map_or(Cell::Blank, |mode| MODE_NAMES[mode as usize].into());
        let passes = Cell::Verdict(Mode::ALL.iter().all(|mode| case.passes(*mode)));
        let (name, utilisation) = (CASE_NAMES[kind as usize].into(), utilisations::of_case(case).into());
        let [a, b, c, d, e, vertical, horizontal, required] = values.map(Cell::from);
        rows.push([name, a, b, c, d, e, vertical, horizontal, utilisation, passes, required, governs]);
    }
    record_section(analysis, report);
    report.table(&CASES, rows);
    utilisations::record(inputs, cases, report);
    if report.wants_tables() {
        let of_case = |Stability { wall, case, width, .. }| {
            let kind = case.kind;
            wall.forces(case, width).into_iter().map(move |force| force_row(kind, force))
        };
        for (table, case) in
            [(&GOVERNING_FORCES, Some(analysis.critical())), (&UNTREATED_FORCES, analysis.untreated_case())]
        {
            if let Some(case @ Assessment { unfactored: stability, .. }) = &case {
                let forces = stability.counted_forces(case.governing().governing_working());
                report.table(table, forces.into_iter().map(|force| force_row(stability.case.kind, force)));
            }
        }
        report.table(&FORCES, analysis.cases().flat_map(of_case));
    }
}

fn name_governing_cases(analysis: &Analysis, governing: Option<&Stability>, report: &mut Report) {
    if let Some(governing) = governing {
        report.governed_by(&REQUIRED_WIDTH, labels::governing(governing));
    }
    if let Some(untreated) = analysis.untreated_case() {
        report.governed_by(&UNTREATED_WIDTH, labels::governing(&untreated.governing()));
    }
    if let Some((required, wedge)) = analysis.required_treated.zip(analysis.design.wedge) {
        let is_set_by_wedge = required < wedge.width + 0.01;
        report.governed_by(
            &REQUIRED_TREATED_WIDTH,
            if is_set_by_wedge { WEDGE_WIDTH.label } else { BLOCK_SLIDING.label },
        );
    }
}

fn force_row(kind: Kind, force: Force) -> [Cell; 7] {
    let (size, arm, is_downward) = (force.size, force.arm(), force.action.is_downward());
    let [down, out] = [is_downward, !is_downward].map(|is_so| is_so.then_some(size));
    let moment = |size: Option<f64>| size.map(|size| size * arm).into();
    let (case, name) = (CASE_NAMES[kind as usize], FORCE_NAMES[force.action as usize]);
    [case.into(), name.into(), down.into(), out.into(), arm.into(), moment(down), moment(out)]
}

fn record_section(analysis @ Analysis { given, width, .. }: &Analysis, report: &mut Report) {
    let block = treated_blocks(analysis).into_iter().rfind(|block| block.top > 0.0);
    let block = block.map(|block| [block.width, block.top, block.bottom, block.cohesion, block.friction_angle]);
    let values = [given.shape.height, given.back_water(), -width].into_iter().chain(block.into_iter().flatten());
    SECTION.iter().zip(values).for_each(|(output, value)| report.result(output, value));
}
