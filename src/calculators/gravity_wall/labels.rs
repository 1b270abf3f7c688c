//! The names of the cases, the checks and the forces, each in the order of its enum.

use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Action, Kind};

pub static CASE_NAMES: [Choice; 7] = [
    Choice("normal", t!("Normal", "常時")),
    Choice("seismic", t!("Earthquake", "地震時")),
    Choice("uncured", t!("Before curing", "固化前")),
    Choice("flooded", t!("Cracks flooded", "亀裂浸水時")),
    Choice("softened", t!("Softened", "軟化時")),
    Choice("liquefied", t!("Liquefied", "液状化時")),
    Choice("block", t!("Wall and treated block", "壁体・改良体一体")),
];

pub static MODE_NAMES: [Choice; 5] = [
    Choice("sliding", t!("Sliding", "滑動")),
    Choice("overturning", t!("Overturning", "転倒")),
    Choice("eccentricity", t!("Eccentricity", "偏心量")),
    Choice("pressure", t!("Maximum bearing pressure", "端し圧")),
    Choice("bearing", t!("Bearing capacity", "支持力")),
];

pub static FORCE_NAMES: [Choice; 20] = [
    Choice("wall", t!("Wall weight Wc", "壁体の重量 Wc")),
    Choice("soil", t!("Weight of soil on the wall Ws", "載っている土の重量 Ws")),
    Choice("buoyancy", t!("Buoyancy U", "浮力 U")),
    Choice("earth-downward", t!("Earth thrust, vertical Pv", "土圧の鉛直成分 Pv")),
    Choice("crack-uplift", t!("Uplift from a crack Uc", "亀裂からの揚圧力 Uc")),
    Choice("earth", t!("Earth thrust, horizontal Ph", "土圧の水平成分 Ph")),
    Choice("net-water", t!("Residual water pressure Pw", "残留水圧 Pw")),
    Choice("bollard", t!("Bollard pull T", "けん引力 T")),
    Choice("inertia", t!("Inertia force I", "慣性力 I")),
    Choice("moving-water", t!("Hydrodynamic force Pd", "動水圧 Pd")),
    Choice("crack-water", t!("Water pressure in a crack Pc", "亀裂内の水圧 Pc")),
    Choice("surcharge", t!("Surcharge Q (maximum load)", "上載荷重 Q（鉛直力最大時）")),
    Choice("surcharge-inertia", t!("Surcharge inertia Iq (maximum load)", "上載荷重の慣性力 Iq（鉛直力最大時）")),
    Choice("lesser-uplift", t!("Uplift reduction Ut (maximum load)", "つま先側の揚圧力の減少 Ut（鉛直力最大時）")),
    Choice("seismic-increment", t!("Seismic increment ΔP", "地震時の土圧増分 ΔP")),
    Choice("fluid", t!("Liquefied soil, static Pl", "液状化土の静的圧力 Pl")),
    Choice("moving-fluid", t!("Liquefied soil, dynamic Pld", "液状化土の動的圧力 Pld")),
    Choice("block", t!("Treated block weight Wb", "改良体の重量 Wb")),
    Choice("block-buoyancy", t!("Treated block buoyancy Ub", "改良体の浮力 Ub")),
    Choice("block-inertia", t!("Treated block inertia Ib", "改良体の慣性力 Ib")),
];

pub const FORCE_SYMBOLS: [&str; 20] = [
    "Wc", "Ws", "U", "Pv", "Uc", "Ph", "Pw", "T", "I", "Pd", "Pc", "Q", "Iq", "Ut", "ΔP", "Pl", "Pld", "Wb", "Ub", "Ib",
];

pub fn case(kind: Kind) -> Text {
    CASE_NAMES[kind as usize].1
}

pub fn force(action: Action) -> Text {
    FORCE_NAMES[action as usize].1
}
