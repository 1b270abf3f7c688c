pub use crate::calculators::parts::settling::TARGET_TIME;
use crate::framework::prelude::*;

pub static DEGREE: Output = Output::fraction("degree", "U", t!("Degree in the time available", "放置期間後の圧密度"))
    .headline()
    .more_is_safer();
pub static FINAL_SETTLEMENT: Output =
    Output::settlement("finalSettlement", "S", t!("Final settlement", "最終沈下量")).headline();
pub static VERTICAL_TIME: Output =
    Output::new("verticalTime", "t_v", Days, t!("Time without drains", "ドレーンなしの時間")).headline();
pub static RADIAL_TIME: Output =
    Output::new("radialTime", "t_h", Days, t!("Time by radial flow alone", "水平排水のみの時間"));
pub static RADIAL_DEGREE: Output =
    Output::fraction("radialDegree", "U_h", t!("Degree by radial flow", "水平排水による圧密度")).more_is_safer();
pub static VERTICAL_DEGREE: Output =
    Output::fraction("verticalDegree", "U_v", t!("Degree by vertical flow", "鉛直排水による圧密度")).more_is_safer();
pub static REPLACEMENT_RATIO: Output =
    Output::fraction("replacementRatio", "A_s", t!("Replacement ratio", "置換率")).digits(Digits::Three);
pub static SHARING: Output = Output::new("stressRatio", "m", Ratio, t!("Stress ratio", "応力分担比"));
pub static SETTLEMENT_FACTOR: Output =
    Output::new("settlementFactor", "β", Ratio, t!("Settlement factor", "沈下低減率"));
pub static HOOP_TENSION: Output =
    Output::new("hoopTension", "T", FabricForce, t!("Hoop tension, indicative", "袋の周方向張力（参考値）"));
pub static BAG_CAPACITY: Output =
    Output::new("bagStrength", "T_f", FabricForce, t!("Bag strength, as given", "袋の引張り強さ（入力値）"))
        .unrounded();
pub static PROTOTYPE_TIME: Output =
    Output::new("prototypeTime", "t_p", Days, t!("Time at full size", "実物換算の時間")).headline();
pub static PROTOTYPE_THICKNESS: Output =
    Output::new("prototypeThickness", "H_p", Length, t!("Thickness at full size", "実物換算の層厚"));
pub static PROTOTYPE_CELL: Output = Output::new(
    "prototypeInfluenceDiameter",
    "d_ep",
    Length,
    t!("Influence diameter at full size", "実物換算の等価有効円の直径"),
);
pub static PROTOTYPE_DRAIN: Output =
    Output::new("prototypeDrainDiameter", "d_wp", Length, t!("Drain diameter at full size", "実物換算のドレーン径"));
pub static PROTOTYPE_BAG: Output = Output::new(
    "prototypeBagStiffness",
    "J_p",
    FabricStiffness,
    t!("Bag stiffness at full size", "実物換算の袋の剛性"),
);
