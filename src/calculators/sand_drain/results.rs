pub use crate::calculators::parts::settling::TARGET_TIME;
use crate::framework::prelude::*;

pub static DEGREE: Output =
    Output::fraction("degree", "U", t!("Degree of consolidation reached", "放置期間後の圧密度"))
        .headline()
        .more_is_safer();
pub static FINAL_SETTLEMENT: Output =
    Output::settlement("finalSettlement", "S", t!("Final settlement", "最終沈下量")).headline();
pub static VERTICAL_TIME: Output =
    Output::new("verticalTime", "t_v", Days, t!("Time without drains", "ドレーンなしの時間")).headline();
pub static RADIAL_TIME: Output =
    Output::new("radialTime", "t_h", Days, t!("Time with radial drainage only", "水平排水のみの時間"));
pub static RADIAL_DEGREE: Output =
    Output::fraction("radialDegree", "U_h", t!("Degree of radial consolidation", "水平排水による圧密度"))
        .more_is_safer();
pub static VERTICAL_DEGREE: Output =
    Output::fraction("verticalDegree", "U_v", t!("Degree of vertical consolidation", "鉛直排水による圧密度"))
        .more_is_safer();
pub static REPLACEMENT_RATIO: Output =
    Output::fraction("replacementRatio", "A_s", t!("Area replacement ratio", "置換率")).digits(Digits::Three);
pub static SHARING: Output = Output::new("stressRatio", "m", Ratio, t!("Stress concentration ratio", "応力分担比"));
pub static SETTLEMENT_FACTOR: Output =
    Output::new("settlementFactor", "β", Ratio, t!("Settlement reduction factor", "沈下低減率"));
pub static HOOP_TENSION: Output =
    Output::new("hoopTension", "T", FabricForce, t!("Hoop tension, indicative", "袋の周方向張力（参考値）"));
pub static BAG_CAPACITY: Output = Output::new(
    "bagStrength",
    "T_f",
    FabricForce,
    t!("Tensile strength of the bag, as entered", "袋の引張強さ（入力値）"),
)
.unrounded();
pub static PROTOTYPE_TIME: Output =
    Output::new("prototypeTime", "t_p", Days, t!("Prototype time", "実物換算の時間")).headline();
pub static PROTOTYPE_THICKNESS: Output =
    Output::new("prototypeThickness", "H_p", Length, t!("Prototype thickness", "実物換算の層厚"));
pub static PROTOTYPE_CELL: Output = Output::new(
    "prototypeInfluenceDiameter",
    "d_ep",
    Length,
    t!("Prototype influence diameter", "実物換算の等価有効円の直径"),
);
pub static PROTOTYPE_DRAIN: Output =
    Output::new("prototypeDrainDiameter", "d_wp", Length, t!("Prototype drain diameter", "実物換算のドレーン径"));
pub static PROTOTYPE_BAG: Output =
    Output::new("prototypeBagStiffness", "J_p", FabricStiffness, t!("Prototype bag stiffness", "実物換算の袋の剛性"));
