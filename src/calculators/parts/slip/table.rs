//! The table of slices.

use crate::calculators::parts::layer_strength::{COHESION, FRICTION_ANGLE};
use crate::framework::prelude::*;
use crate::mechanics::slope::{Critical, Forces, Slice};

/// To a tenth, so that a column can be added up.
const fn term(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Output {
    Output::new(key, symbol, measure, label).digits(Digits::Tenths)
}

pub static DRIVING: Output = Output::new("drivingMoment", "M_D", LineMoment, t!("Driving moment", "滑動モーメント"));
pub static RESISTING: Output =
    Output::new("resistingMoment", "M_R", LineMoment, t!("Resisting moment", "抵抗モーメント")).more_is_safer();

pub static SLICES: TableOutput = TableOutput {
    key: "slices",
    title: t!("Slices, from the entry point", "スライス（上端から）"),
    appendix: true,
    columns: &[
        &Output::new("slice", "", Ratio, t!("Slice", "番号")).unrounded(),
        &Output::length("x", "x", Text::neutral("x")),
        &Output::length("y", "y", Text::neutral("y")),
        &Output::length("width", "b", t!("Width", "幅")).digits(Digits::Thousandths),
        &term("baseAngle", "α", Angle, t!("Base inclination", "底面の角度")),
        &term("verticalLoad", "V", LineForce, t!("Vertical load", "鉛直力")),
        &term("horizontalLoad", "H", LineForce, t!("Horizontal load", "水平力")),
        &Output::new("porePressure", "u", Pressure, t!("Pore water pressure", "間隙水圧")),
        &Output::new("cohesion", "c", Pressure, COHESION.label),
        &term("frictionAngle", "φ", Angle, FRICTION_ANGLE.label),
        &term("normalForce", "N", LineForce, t!("Effective normal force", "有効垂直力")),
        &term("shearStrength", "S", LineForce, t!("Shear resistance", "せん断抵抗力")),
        &term("intersliceForce", "Q", LineForce, t!("Net interslice force", "スライス間力の合力")),
        &term("drivingMoment", "M_D", LineMoment, DRIVING.label),
        &term("resistingMoment", "M_S", LineMoment, t!("Moment of shear resistance", "抵抗力のモーメント")),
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
