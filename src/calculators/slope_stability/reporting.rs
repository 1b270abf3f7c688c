//! Puts the analysis into the report.

use super::analysis::{Analysis, Case, Slips};
use super::fields::REQUIRED_FACTOR;
use super::ground::{self, Term};
use super::results::*;
use super::verification::{Verification, Verifications};
use crate::calculators::parts::utilisation::{self, LimitState, NORMAL_CASE, Row, SEISMIC_CASE};
use crate::framework::prelude::*;
use crate::mechanics::slope::Critical;

/// The case in a few words, such as "long term, non-circular slip, tension crack".
pub fn case_name(inputs: &Inputs, case: &Case) -> Message {
    let Critical { found, .. } = &case.critical;
    let slip = match (case.limits(), found.slip.circle()) {
        (None, _) => t!("Specified slip", "指定したすべり面"),
        (Some(_), None) => t!("Non-circular slip", "非円弧すべり"),
        (Some(_), Some(_)) if found.method == case.study.method => t!("Circular slip", "円弧すべり"),
        (Some(_), Some(_)) => t!("Circular slip by Spencer's method", "円弧すべり（スペンサー法）"),
    };
    let has_two_terms = ground::terms(inputs).len() > 1;
    let details = [
        (case.term == Term::Long, t!("long term (drained)", "長期（排水）")),
        (case.term == Term::Short && has_two_terms, t!("short term (undrained)", "短期（非排水）")),
        (case.slope.seismic_coefficient > 0.0, t!("earthquake", "地震時")),
        (found.slip.cracked, t!("tension crack", "引張亀裂あり")),
    ];
    let joined =
        |name: Message, detail| t!("{name}, {detail}", "{name}、{detail}").with("name", name).with("detail", detail);
    details.into_iter().filter(|(applies, _)| *applies).fold(slip.into(), |name, (_, detail)| joined(name, detail))
}

pub const fn load_case(situation: Situation) -> Choice {
    match situation {
        Situation::Normal => NORMAL_CASE,
        Situation::Seismic => SEISMIC_CASE,
    }
}

pub fn record(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let (slips, main) = (&analysis.slips, analysis.slips.main());
    let Critical { found, depth, balance, circle, .. } = &main.critical;
    let [entry, exit] = main.ends();
    report.result(&FACTOR, found.factor);
    report.governed_by(&FACTOR, case_name(inputs, main));
    if let Some(searched) = slips.searched.first() {
        report.result(&SEARCH_FACTOR, searched.factor());
        report.result(&GOVERNING_FACTOR, slips.governing().factor());
        report.governed_by(&GOVERNING_FACTOR, case_name(inputs, slips.governing()));
    }
    for case in slips.cases.iter().filter(|_| ground::terms(inputs).len() > 1) {
        report.result(if case.term == Term::Long { &LONG_TERM } else { &SHORT_TERM }, case.factor());
    }
    report.result(&UNTREATED, analysis.untreated.as_ref().map(Case::factor));
    report.result(&YIELD, analysis.yield_coefficient);
    report.result(&SLIP_DEPTH, *depth);
    report.result(&ENTRY, entry);
    report.result(&EXIT, exit);
    report.result(&WEIGHT, main.weight());
    report.result(&CIRCLE_FACTOR, circle.as_ref().map(|circle| circle.found.factor));
    if let Some(Critical { found, balance, .. }) = main.critical.critical_circle()
        && let Some(circle) = found.slip.circle()
    {
        let (centre, driving) = (found.placed(circle.centre), balance.moments().driving);
        report.result(&SLIP_CENTRE_X, centre.0);
        report.result(&SLIP_CENTRE_Y, centre.1);
        report.result(&SLIP_RADIUS, circle.radius);
        report.result(&DRIVING, driving);
        report.result(&RESISTING, found.factor * driving);
    }
    report.result(&INTERSLICE_ANGLE, balance.interslice_angle.map(f64::to_degrees));
    report.result(&SHEET_FORCE, main.sheet_force());
    report.table(&SLICES, slice_rows(&main.critical));
}

pub fn record_utilisations(inputs: &Inputs, entered: &Slips, verifications: &Verifications, report: &mut Report) {
    let Some(governing) = verifications.governing() else { return };
    if let Some((combination, case)) = governing.combination.zip(governing.case()) {
        let name = t!("{combination}: {case}", "{combination}：{case}").with("combination", &*combination.name);
        report.result(&DESIGN_FACTOR, case.factor());
        report.governed_by(&DESIGN_FACTOR, name.with("case", case_name(inputs, case)));
    }
    let mut rows: Vec<_> = verifications.all.iter().map(row).collect();
    utilisation::record(&mut rows, report);
    report.table(&UTILISATIONS, rows.iter().map(Row::cells));
    if let Some(slips) = governing.slips_unlike(entered) {
        report.table(&DESIGN_SLICES, slice_rows(&slips.governing().critical));
    }
    if verifications.all.iter().all(|each| each.combination.is_some()) {
        report.unused.push(REQUIRED_FACTOR.key);
    }
}

fn row<'a>(verification: &Verification<'a>) -> Row<'a> {
    let &Verification { situation, combination, .. } = verification;
    let (case, utilisation) = (load_case(situation), verification.utilisation());
    Row { check: LimitState::Stability, case, combination, utilisation, more: () }
}
