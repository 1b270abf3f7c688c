use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

const MODEL_TEST: Text = t!(
    "The values are from the paper's tables 1 and 2. The paper gives no clay strength, so that is assumed.",
    "論文の表-1・表-2 です。粘土のせん断強さは記載がないため仮定値です。",
);

pub static ALL: [Example; 5] = [
    Example {
        id: "field-footing",
        name: t!("Footing on soft clay", "軟弱粘土上の直接基礎"),
        note: ILLUSTRATIVE,
        json: r#"{"improvementRatio": 49, "columnDiameter": 1, "columnLength": 10, "footingWidth": 6, "footingLength": 8,
            "appliedPressure": 70, "strength": 1500, "variation": 25, "specimenDiameter": 0.05, "specimenHeight": 0.1,
            "clayStrength": 15}"#,
    },
    Example {
        id: "model-13",
        name: t!("Model test: 13 mm columns", "模型実験：柱体径 13 mm"),
        note: MODEL_TEST,
        json: r#"{"columnCount": 4, "columnDiameter": 0.013, "columnLength": 0.052, "footingWidth": 0.035, "footingLength": 0.035,
            "strength": 290.86, "variation": 13.88, "specimenDiameter": 0.04, "specimenHeight": 0.08, "clayStrength": 1}"#,
    },
    Example {
        id: "model-25",
        name: t!("Model test: 25 mm columns", "模型実験：柱体径 25 mm"),
        note: MODEL_TEST,
        json: r#"{"columnCount": 4, "columnDiameter": 0.025, "columnLength": 0.1, "footingWidth": 0.07, "footingLength": 0.07,
            "strength": 290.86, "variation": 13.88, "specimenDiameter": 0.04, "specimenHeight": 0.08, "clayStrength": 1}"#,
    },
    Example {
        id: "model-51",
        name: t!("Model test: 51 mm columns", "模型実験：柱体径 51 mm"),
        note: MODEL_TEST,
        json: r#"{"columnCount": 4, "columnDiameter": 0.051, "columnLength": 0.204, "footingWidth": 0.145, "footingLength": 0.145,
            "strength": 290.86, "variation": 13.88, "specimenDiameter": 0.04, "specimenHeight": 0.08, "clayStrength": 1}"#,
    },
    Example {
        id: "model-106",
        name: t!("Model test: 106 mm columns", "模型実験：柱体径 106 mm"),
        note: MODEL_TEST,
        json: r#"{"columnCount": 4, "columnDiameter": 0.106, "columnLength": 0.424, "footingWidth": 0.3, "footingLength": 0.3,
            "strength": 290.86, "variation": 13.88, "specimenDiameter": 0.04, "specimenHeight": 0.08, "clayStrength": 1}"#,
    },
];
