//! The names of the cases, the checks and the forces, each in the order of its enum.

use super::results::of_mode;
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::utilisation::{NORMAL_CASE, SEISMIC_CASE};
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::CannotStand;
use crate::mechanics::gravity_wall::{Action, Kind, Mode, Stability};

pub static CASE_NAMES: [Choice; 7] = [
    NORMAL_CASE,
    SEISMIC_CASE,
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

pub const WORKING_NAMES: [Text; 2] =
    [t!("minimum vertical load", "鉛直力最小時"), t!("maximum vertical load", "鉛直力最大時")];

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

/// `name`, with the combination of `stability` if it has one.
pub fn in_combination(name: Message, stability: &Stability) -> Message {
    match stability.combination_name() {
        Some(combination) => {
            t!("{name}, {combination}", "{name}、{combination}").with("name", name).with("combination", combination)
        }
        None => name,
    }
}

/// A check with no partial factors, in a load case that has them.
pub fn unfactored(kind: Kind, mode: Mode) -> Message {
    t!("{check}, unfactored", "{check}、特性値").with("check", of_mode(kind, mode).label)
}

/// The case, the check and the combination that are nearest their limit.
pub fn governing(stability: &Stability) -> Message {
    let (kind, mode) = (stability.case.kind, stability.governing().0);
    if stability.factors().is_none() && stability.case.is_factored() {
        unfactored(kind, mode)
    } else {
        in_combination(of_mode(kind, mode).label.into(), stability)
    }
}

pub fn collapse(names: Names, stability: &Stability, failure: CannotStand) -> Message {
    let message = t!(
        "Layer {layer} is unstable at its design strength in “{case}”, whatever the wall. Strengthen the layer, or \
         flatten the ground above it.",
        "「{case}」では、設計強度の{layer}の地盤自体が安定せず、土圧を求められません。層の強度を上げるか、\
         地表面の勾配を緩くしてください。",
    );
    let case = in_combination(case(stability.case.kind).into(), stability);
    message.with("layer", names.mention(failure.layer)).with("case", case)
}
