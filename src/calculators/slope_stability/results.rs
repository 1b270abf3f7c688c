use super::*;
pub use crate::calculators::parts::slip::table::{DRIVING, RESISTING, SLICES, slice_rows};

pub static FACTOR: Output = Output::safety_factor("safetyFactor", "F", t!("Safety factor", "安全率")).headline();
pub static GOVERNING_FACTOR: Output =
    Output::safety_factor("governingFactor", "F_min", t!("Minimum factor of safety", "最小安全率")).headline();
pub static SEARCH_FACTOR: Output =
    Output::safety_factor("searchFactor", "F_s", t!("Factor of safety by search", "探索による安全率"));
pub static SHORT_TERM: Output =
    Output::safety_factor("shortTermFactor", "F_st", t!("Factor of safety, short term", "短期の安全率"));
pub static LONG_TERM: Output =
    Output::safety_factor("longTermFactor", "F_lt", t!("Factor of safety, long term", "長期の安全率"));
pub static CIRCLE_FACTOR: Output =
    Output::safety_factor("circleFactor", "F_c", t!("Factor of safety of the critical circle", "臨界円の安全率"));
pub static UNTREATED: Output =
    Output::safety_factor("untreatedSafetyFactor", "F_u", t!("If untreated", "無対策の安全率")).headline();
pub static YIELD: Output =
    Output::new("yieldCoefficient", "k_y", Ratio, t!("Yield coefficient", "降伏震度")).headline().more_is_safer();
pub static SLIP_DEPTH: Output = Output::length("slipDepth", "d", t!("Depth of the slip", "すべり面の深さ")).headline();
pub static ENTRY: Output = Output::length("entryX", "x_1", t!("Upper end, x", "すべり面の上端 x"));
pub static EXIT: Output = Output::length("exitX", "x_2", t!("Lower end, x", "すべり面の下端 x"));
pub static SLIP_CENTRE_X: Output = Output::length("centreX", "x_c", CENTRE_X.label);
pub static SLIP_CENTRE_Y: Output = Output::length("centreY", "y_c", CENTRE_Y.label);
pub static SLIP_RADIUS: Output = Output::length("radius", "R", RADIUS.label);
pub static WEIGHT: Output = Output::new("slidingWeight", "W", LineForce, t!("Sliding weight", "すべり土塊の重量"));
pub static INTERSLICE_ANGLE: Output =
    Output::new("intersliceAngle", "θ", Angle, t!("Dip of the interslice forces", "スライス間力の傾き"));
pub static SHEET_FORCE: Output =
    Output::new("reinforcementForce", "T", LineForce, t!("Held by the sheets", "補強材の張力")).more_is_safer();

/// The case in a few words, such as "long term, non-circular slip, tension crack".
pub fn case_name(inputs: &Record, case: &Case) -> Message {
    let Critical { found, .. } = &case.critical;
    let slip = match (case.limits(), found.slip.circle()) {
        (None, _) => t!("Given slip", "指定したすべり面"),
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

pub fn record(inputs: &Record, analysis: &Analysis, report: &mut Report) {
    let main = analysis.main();
    let Critical { found, depth, slices, balance, circle, .. } = &main.critical;
    let [entry, exit] = main.ends();
    report.result(&FACTOR, found.factor);
    report.governed_by(&FACTOR, case_name(inputs, main));
    if let Some(searched) = analysis.searched.first() {
        report.result(&SEARCH_FACTOR, searched.factor());
        report.result(&GOVERNING_FACTOR, analysis.governing().factor());
        report.governed_by(&GOVERNING_FACTOR, case_name(inputs, analysis.governing()));
    }
    for case in analysis.cases.iter().filter(|_| ground::terms(inputs).len() > 1) {
        report.result(if case.term == Term::Long { &LONG_TERM } else { &SHORT_TERM }, case.factor());
    }
    report.result(&UNTREATED, analysis.untreated.as_ref().map(Case::factor));
    report.result(&YIELD, analysis.yield_coefficient);
    report.result(&SLIP_DEPTH, *depth);
    report.result(&ENTRY, entry);
    report.result(&EXIT, exit);
    report.result(&WEIGHT, slices.iter().map(|slice| slice.weight).sum::<f64>());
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
    report.result(&SHEET_FORCE, (!main.slope.sheets.is_empty()).then(|| slices.iter().map(|slice| slice.pull).sum()));
    report.table(&SLICES, slice_rows(&main.critical));
}
