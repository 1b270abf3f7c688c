use super::*;
pub use crate::calculators::parts::slip::table::{DRIVING, RESISTING, SLICES, slice_rows};

pub static FACTOR: Output = Output::safety_factor("safetyFactor", "F", t!("Safety factor", "安全率")).headline();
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

pub fn record(analysis: &Analysis, report: &mut Report) {
    let Critical { found, depth, slices, balance, .. } = &analysis.critical;
    let [entry, exit] = analysis.ends();
    report.result(&FACTOR, found.factor);
    report.result(&UNTREATED, analysis.untreated.as_ref().map(|untreated| untreated.found.factor));
    report.result(&YIELD, analysis.yield_coefficient);
    report.result(&SLIP_DEPTH, *depth);
    report.result(&ENTRY, entry);
    report.result(&EXIT, exit);
    report.result(&WEIGHT, slices.iter().map(|slice| slice.weight).sum::<f64>());
    if let Some(circle) = found.slip.circle() {
        let (centre, driving) = (found.placed(circle.centre), balance.moments().driving);
        report.result(&SLIP_CENTRE_X, centre.0);
        report.result(&SLIP_CENTRE_Y, centre.1);
        report.result(&SLIP_RADIUS, circle.radius);
        report.result(&DRIVING, driving);
        report.result(&RESISTING, found.factor * driving);
    }
    report.result(&INTERSLICE_ANGLE, balance.interslice_angle.map(f64::to_degrees));
    report
        .result(&SHEET_FORCE, (!analysis.slope.sheets.is_empty()).then(|| slices.iter().map(|slice| slice.pull).sum()));
    report.table(&SLICES, slice_rows(&analysis.critical));
}
