use super::fields::*;
use crate::calculators::parts::labels::DEPTH;
use crate::calculators::parts::layers::NAME_COLUMN;
use crate::framework::prelude::*;

/// Something that loads the wall, unless the method is passive and it holds the wall.
const fn earth_load(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Output {
    Output::new(key, symbol, measure, label).more_is_safer_for(&METHOD, Theory::Passive.key())
}

pub static THRUST: Output = earth_load("thrust", "P", LineForce, t!("Earth thrust", "土圧合力")).headline();
pub static TREATED_COHESION: Output =
    Output::new("treatedCohesion", "c", Pressure, t!("Maximum cohesion of treated layers", "処理土層の粘着力（最大）"))
        .more_is_safer();
pub static TREATED_FRICTION: Output = Output::new(
    "treatedFrictionAngle",
    "φ",
    Angle,
    t!("Friction angle of the strongest treated layer", "粘着力が最大の処理土層のせん断抵抗角",),
);
pub static THRUST_HEIGHT: Output =
    Output::new("thrustHeight", "y", Length, t!("Height of action", "作用高さ")).headline();
pub static SAVING: Output =
    Output::fraction("saving", "R", t!("Reduction by treatment", "処理による低減率")).headline().more_is_safer();
pub static UNTREATED_THRUST: Output =
    earth_load("untreatedThrust", "P_u", LineForce, t!("Earth thrust, untreated", "未処理の場合の土圧合力"));
pub static HORIZONTAL_THRUST: Output =
    earth_load("horizontalThrust", "P_h", LineForce, t!("Horizontal thrust", "土圧合力の水平成分"));
pub static MOMENT: Output =
    earth_load("moment", "M", LineMoment, t!("Moment about the base", "下端まわりのモーメント"));
pub static BASE_PRESSURE: Output =
    earth_load("basePressure", "p_b", Pressure, t!("Earth pressure at the base", "下端の土圧強度"));
pub static WATER_THRUST: Output =
    Output::new("waterThrust", "P_w", LineForce, t!("Water thrust (additional)", "水圧合力（別途作用）")).headline();
pub static CRACK_DEPTH: Output =
    Output::new("crackDepth", "z_c", Length, t!("Tension crack depth", "粘着高（引張亀裂の深さ）"));
pub static SLIP_ANGLE: Output =
    Output::new("slipAngle", "ζ", Angle, t!("Failure plane angle at the base", "下端の崩壊角"));

pub static PRESSURES: TableOutput = TableOutput {
    key: "pressures",
    title: t!("Earth pressure by depth", "境界ごとの土圧強度"),
    appendix: false,
    columns: &[
        &NAME_COLUMN,
        &Output::new("depth", "z", Length, DEPTH).unrounded(),
        &Output::new("verticalStress", "σ", Pressure, t!("Effective overburden", "有効土被り圧")),
        &Output::new("pressure", "p", Pressure, t!("Earth pressure", "土圧強度")),
        &Output::new("waterPressure", "u", Pressure, t!("Water pressure", "水圧")),
        &Output::new("thrust", "P_i", LineForce, t!("Thrust from the row above", "区間の土圧合力")),
        &Output::new("thrustHeight", "y_i", Length, t!("Height of action", "作用高さ")),
    ],
};
