use super::fields::*;
use crate::framework::prelude::*;

pub static ALLOWABLE: Output =
    Output::new("allowablePressure", "q_a", Pressure, t!("Allowable bearing capacity", "許容支持力"))
        .headline()
        .more_is_safer();
pub static CAPACITY: Output =
    Output::new("capacity", "q", Pressure, t!("Ultimate bearing capacity", "極限支持力")).headline().more_is_safer();
pub static SIZE_FACTOR: Output =
    Output::new("sizeFactor", "k_sp", Ratio, t!("Size effect factor", "寸法効果の係数")).headline().more_is_safer();
pub static WITHOUT_SIZE: Output = Output::new(
    "capacityWithoutSize",
    "q_0",
    Pressure,
    t!("Bearing capacity without the size effect", "寸法効果を無視した支持力"),
)
.more_is_safer();
pub static UNTREATED: Output =
    Output::new("untreatedCapacity", "q_c", Pressure, t!("Bearing capacity, untreated", "無改良地盤の極限支持力"))
        .more_is_safer();
pub static COLUMN_STRENGTH: Output =
    Output::new("columnStrength", "q_u", Pressure, t!("Strength of one column", "改良柱体1本の強さ")).more_is_safer();
pub static AREA_RATIO: Output = Output::fraction("improvementRatio", "a_p", IMPROVEMENT_RATIO.label).more_is_safer();
pub static EQUIVALENT_DIAMETER: Output =
    Output::new("equivalentDiameter", "D", Length, t!("Equivalent diameter", "換算直径"));
