use super::*;
use crate::mechanics::slope::{Forces, Slice};

const fn place(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Length, label).digits(Digits::Hundredths)
}

/// To a tenth, so that a column can be added up.
const fn term(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Output {
    Output::new(key, symbol, measure, label).digits(Digits::Tenths)
}

pub static FACTOR: Output = Output::safety_factor("safetyFactor", "F", t!("Safety factor", "安全率")).headline();
pub static UNTREATED: Output =
    Output::safety_factor("untreatedSafetyFactor", "F_u", t!("If untreated", "無対策の安全率")).headline();
pub static YIELD: Output =
    Output::new("yieldCoefficient", "k_y", Ratio, t!("Yield coefficient", "降伏震度")).headline().more_is_safer();
pub static SLIP_DEPTH: Output = place("slipDepth", "d", t!("Depth of the slip", "すべり面の深さ")).headline();
pub static ENTRY: Output = place("entryX", "x_1", t!("Upper end, x", "すべり面の上端 x"));
pub static EXIT: Output = place("exitX", "x_2", t!("Lower end, x", "すべり面の下端 x"));
pub static SLIP_CENTRE_X: Output = place("centreX", "x_c", CENTRE_X.label);
pub static SLIP_CENTRE_Y: Output = place("centreY", "y_c", CENTRE_Y.label);
pub static SLIP_RADIUS: Output = place("radius", "R", RADIUS.label);
pub static WEIGHT: Output = Output::new("slidingWeight", "W", LineForce, t!("Sliding weight", "すべり土塊の重量"));
pub static DRIVING: Output = Output::new("drivingMoment", "M_D", LineMoment, t!("Driving moment", "滑動モーメント"));
pub static RESISTING: Output =
    Output::new("resistingMoment", "M_R", LineMoment, t!("Resisting moment", "抵抗モーメント")).more_is_safer();
pub static INTERSLICE_ANGLE: Output =
    Output::new("intersliceAngle", "θ", Angle, t!("Dip of the interslice forces", "スライス間力の傾き"));
pub static SHEET_FORCE: Output =
    Output::new("reinforcementForce", "T", LineForce, t!("Held by the sheets", "補強材の張力")).more_is_safer();

pub static SLICES: TableOutput = TableOutput {
    key: "slices",
    title: t!("Slices, from the upper end", "スライス（上端から）"),
    columns: &[
        &Output::new("slice", "", Ratio, t!("Slice", "番号")).unrounded(),
        &place("x", "x", Text::neutral("x")),
        &place("y", "y", Text::neutral("y")),
        &place("width", "b", t!("Width", "幅")).digits(Digits::Thousandths),
        &term("baseAngle", "α", Angle, t!("Base angle", "底面の角度")),
        &term("verticalLoad", "V", LineForce, t!("Vertical load", "鉛直力")),
        &term("horizontalLoad", "H", LineForce, t!("Horizontal load", "水平力")),
        &Output::new("porePressure", "u", Pressure, t!("Pore pressure", "間隙水圧")),
        &Output::new("cohesion", "c", Pressure, COHESION.label),
        &term("frictionAngle", "φ", Angle, FRICTION_ANGLE.label),
        &term("normalForce", "N", LineForce, t!("Effective normal", "有効垂直力")),
        &term("shearStrength", "S", LineForce, t!("Strength", "せん断抵抗力")),
        &term("intersliceForce", "Q", LineForce, t!("Net side force", "スライス間力の合力")),
        &term("drivingMoment", "M_D", LineMoment, DRIVING.label),
        &term("resistingMoment", "M_S", LineMoment, t!("Strength's moment", "抵抗力のモーメント")),
    ],
};

/// The rows of `SLICES`.
pub fn slice_rows(critical: &Critical) -> impl Iterator<Item = [Option<f64>; 15]> {
    let is_pushed = critical.slices.iter().any(|slice| slice.horizontal != 0.0);
    let row = move |(index, (slice, forces)): (usize, (&Slice, &Forces))| {
        [
            Some(index as f64 + 1.0),
            Some(critical.found.direction.sign() * slice.x),
            Some(slice.y),
            Some(slice.width),
            Some(slice.sin.atan2(slice.cos).to_degrees()),
            Some(slice.vertical),
            is_pushed.then_some(slice.horizontal),
            Some(slice.soil.pore_pressure),
            Some(slice.soil.cohesion),
            Some(slice.soil.friction.atan().to_degrees()),
            Some(forces.normal),
            Some(forces.strength),
            forces.interslice,
            forces.moments.map(|moments| moments.driving),
            forces.moments.map(|moments| moments.strength),
        ]
    };
    critical.slices.iter().zip(&critical.balance.forces).enumerate().map(row)
}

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
