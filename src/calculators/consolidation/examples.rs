use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 4] = [
    Example {
        id: "embankment",
        name: t!("Embankment in three stages", "3段階の盛土"),
        note: ILLUSTRATIVE,
        json: r#"{"drainLength": 15, "spacing": 1.2, "drainDiameter": 0.05, "handover": 540, "allowableResidual": 0.3,
            "strengthRatio": 0.3, "bottom": "drained", "layers": [
            {"thickness": 5, "cv": 0.004, "ch": 0.008, "mv": 0.0015},
            {"thickness": 8, "cv": 0.005, "ch": 0.01, "mv": 0.001},
            {"thickness": 5, "cv": 0.01, "ch": 0.02, "mv": 0.0005}], "loads": [
            {"time": 0, "pressure": 0}, {"time": 20, "pressure": 40}, {"time": 90, "pressure": 40}, {"time": 110, "pressure": 75},
            {"time": 200, "pressure": 75}, {"time": 220, "pressure": 100}]}"#,
    },
    Example {
        id: "observed",
        name: t!("Fitted to settlement plate readings", "沈下板の記録に合わせる"),
        note: t!("The ground and the readings are illustrative.", "地盤と測定値は説明用の例です。"),
        json: r#"{"drainLength": 12, "spacing": 1.4, "drainDiameter": 0.05, "handover": 480, "allowableResidual": 0.3, "fit": true,
            "layers": [{"thickness": 12, "cv": 0.005, "ch": 0.01, "mv": 0.001}], "loads": [
            {"time": 0, "pressure": 0}, {"time": 20, "pressure": 45}, {"time": 160, "pressure": 45}, {"time": 180, "pressure": 90}],
            "readings": [{"time": 10, "settlement": 0.02}, {"time": 20, "settlement": 0.075}, {"time": 35, "settlement": 0.165},
            {"time": 50, "settlement": 0.25}, {"time": 70, "settlement": 0.33}, {"time": 90, "settlement": 0.405},
            {"time": 110, "settlement": 0.455}, {"time": 130, "settlement": 0.5}, {"time": 150, "settlement": 0.535}]}"#,
    },
    Example {
        id: "haneda",
        name: t!("Haneda: mud on deep clay", "羽田：浚渫土と沖積粘土"),
        note: t!(
            "The thicknesses, impermeable crust, drain spacing and diameter, full load and Gs are from Kitazume \
             et al. (1993). The drain length, programme and other soil parameters are assumed, mostly from that \
             paper's model clay.",
            "層厚・固化盤・ドレーンの間隔と直径・全荷重・Gs は北詰らの論文の値です。\
             ドレーン長・工程・その他の土質定数は仮定値で、多くは模型の粘土の値を借用しています。"
        ),
        json: r#"{"drainLength": 22, "spacing": 2.5, "drainDiameter": 0.5, "stressRatio": 1.6, "handover": 1095, "strengthRatio": 0.3,
            "top": "sealed", "bottom": "drained", "initialStress": 5, "fillUnitWeight": 18, "layers": [
            {"thickness": 7, "cv": 0.00432, "compressionIndex": 1.275, "swellingIndex": 0.11, "voidRatio": 4,
             "specificGravity": 2.683, "initialDegree": 20, "secondaryIndex": 0.04},
            {"thickness": 24, "cv": 0.01, "compressionIndex": 0.59, "swellingIndex": 0.11, "voidRatio": 2.4,
             "specificGravity": 2.683, "secondaryIndex": 0.02}], "loads": [
            {"time": 0, "pressure": 0}, {"time": 60, "pressure": 54}, {"time": 240, "pressure": 54}, {"time": 300, "pressure": 108}]}"#,
    },
    Example {
        id: "centrifuge",
        name: t!("Centrifuge model at prototype scale", "遠心模型（実物換算）"),
        note: t!(
            "This is the model of Kitazume et al. (1993), scaled by 25. Its mud settled about 2750 mm at this \
             scale. The mud's initial stress, the lower clay's void ratio, the unit of cv and Ck = Cc are assumed.",
            "北詰らの模型を25倍に換算したもので、浚渫土の実測沈下量は約 2750 mm に相当します。浚渫土の初期応力、\
             下部粘土の間隙比、cv の単位、Ck = Cc は仮定です。"
        ),
        json: r#"{"drainLength": 8.25, "influenceDiameter": 2.725, "drainDiameter": 0.5, "stressRatio": 1.6, "profileTime": 200,
            "strengthRatio": 0.3, "top": "sealed", "bottom": "drained", "initialStress": 2, "layers": [
            {"thickness": 7, "cv": 0.00432, "compressionIndex": 1.275, "swellingIndex": 0.11, "voidRatio": 4.03,
             "specificGravity": 2.688, "initialDegree": 0},
            {"thickness": 2.5, "cv": 0.00432, "compressionIndex": 0.59, "swellingIndex": 0.11, "voidRatio": 2,
             "yieldStress": "0.4 kgf/cm²", "specificGravity": 2.688}], "loads": [{"time": 0, "pressure": "9.02 tf/m²"}]}"#,
    },
];
