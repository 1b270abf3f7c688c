//! The wall as a slope's section, whose x runs seaward from the face and whose levels are above the base.

use super::fields::*;
use crate::framework::prelude::*;

const fn sent(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Output {
    Output::new(key, symbol, measure, label).unrounded().unlisted()
}

pub static SENT: [Output; 8] = [
    sent("height", "H", Length, HEIGHT.label),
    sent("backWaterLevel", "h_b", Length, t!("Water behind, above the base", "残留水位（底面から）")),
    sent("backX", "x_b", Length, t!("The back, in a slope's section", "斜面断面での背面の位置")),
    sent("blockWidth", "B_t", Length, TREATED_WIDTH.label),
    sent("blockTop", "y_t", Length, t!("Top of the treated block", "改良体の上端")),
    sent("blockBottom", "y_b", Length, t!("Base of the treated block", "改良体の下端")),
    sent("blockCohesion", "c_t", Pressure, t!("Its least cohesion", "改良体の粘着力（最小）")),
    sent("blockFrictionAngle", "φ_t", Angle, t!("Its least friction angle", "改良体のせん断抵抗角（最小）")),
];

const SENDS: &[(&str, &str)] = &[
    ("height", "height"),
    ("height", "groundLevel"),
    ("waterUnitWeight", "waterUnitWeight"),
    ("seismicCoefficient", "seismicCoefficient"),
    ("groundSlope", "groundSlope"),
    ("surcharge", "surcharges.0.pressure"),
    ("backX", "waterTable.0.x"),
    ("backWaterLevel", "waterTable.0.y"),
    ("frontWaterLevel", "waterTable.1.y"),
    ("width", "zones.0.width"),
    ("height", "zones.0.top"),
    ("wallUnitWeight", "zones.0.unitWeight"),
    ("backX", "zones.1.right"),
    ("blockWidth", "zones.1.width"),
    ("blockTop", "zones.1.top"),
    ("blockBottom", "zones.1.bottom"),
    ("blockCohesion", "zones.1.cohesion"),
    ("blockFrictionAngle", "zones.1.frictionAngle"),
];

/// The tables are replaced whole, and the cells that follow are then filled.
const SETS: &[(&str, &str)] = &[
    ("zones", r#"[{"kind": "wall", "right": 0, "bottom": 0}]"#),
    ("shape", r#""quay""#),
    ("gradient", "null"),
    ("bermWidth", "null"),
    ("bermHeight", "null"),
    ("waterDepth", "null"),
    ("waterLevel", "null"),
    ("surcharges", r#"[{"left": -1000, "right": 0}]"#),
    ("waterTable", r#"[{}, {"x": 0}]"#),
    ("zones", r#"[{"kind": "wall", "right": 0, "bottom": 0}, {"kind": "treated-fill"}]"#),
];

pub static ALL: [Link; 3] = [
    Link {
        to: "slope-stability",
        label: t!("Check a slip circle, with the treated fill", "処理土を含めて円弧すべりを照査する"),
        sends: SENDS,
        sets: SETS.split_at(1).1,
    },
    Link {
        to: "slope-stability",
        label: t!("Check a slip circle, untreated", "未処理で円弧すべりを照査する"),
        sends: SENDS.split_at(12).0,
        sets: SETS.split_at(9).0,
    },
    Link {
        to: "liquefaction",
        label: t!("Check the fill for liquefaction", "背後地盤の液状化を判定する"),
        sends: &[("waterDepth", "waterDepth")],
        sets: &[],
    },
];
