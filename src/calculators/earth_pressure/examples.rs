use crate::framework::prelude::*;

const MODEL_TEST: Text = t!(
    "This is the paper's 0.5 m model wall, with the constants of its table 6 as printed and no water.",
    "論文の高さ 0.5 m の模型実験です。表-6 の定数をそのまま用い、水位は考慮していません。",
);

pub static ALL: [Example; 6] = [
    Example {
        id: "quay-wall",
        name: t!("Quay wall, treated backfill", "処理土で裏埋めした岸壁"),
        note: t!(
            "The quay wall is 11 m high. The values are illustrative.",
            "高さ 11 m の岸壁です。数値は説明用の例です。",
        ),
        json: r#"{"surcharge": 20, "waterDepth": 3, "layers": [
            {"thickness": 1.5, "frictionAngle": 35, "unitWeight": 18},
            {"thickness": 9.5, "frictionAngle": 36, "unitWeight": 18, "saturatedUnitWeight": 19,
             "unconfinedStrength": 60, "treated": true}]}"#,
    },
    Example {
        id: "gravity-wall",
        name: t!("Gravity wall, earthquake", "地震時の重力式擁壁"),
        note: t!(
            "A battered wall retains sloping ground. The values are illustrative.",
            "背面が傾き、地表面に勾配のある擁壁です。数値は説明用の例です。",
        ),
        json: r#"{"method": "coulomb", "wallFriction": 15, "wallBatter": 8, "groundSlope": 8, "seismicCoefficient": 0.15,
            "surcharge": 10, "waterDepth": 5, "layers": [
            {"thickness": 8, "frictionAngle": 36, "unitWeight": 18, "saturatedUnitWeight": 19,
             "unconfinedStrength": 38, "treated": true}]}"#,
    },
    Example {
        id: "model-0",
        name: t!("Model test: untreated", "模型実験：未処理"),
        note: MODEL_TEST,
        json: r#"{"surcharge": "1.0 kgf/cm²", "layers": [{"thickness": 0.5, "frictionAngle": 38.5, "unitWeight": "1.40 gf/cm³"}]}"#,
    },
    Example {
        id: "model-1",
        name: t!("Model test: 1% cement", "模型実験：セメント 1%"),
        note: MODEL_TEST,
        json: r#"{"surcharge": "1.0 kgf/cm²", "layers": [{"thickness": 0.5, "frictionAngle": 36.4, "unitWeight": "1.34 gf/cm³",
            "cohesion": "0.04 kgf/cm²", "unconfinedStrength": "0.13 kgf/cm²", "treated": true}]}"#,
    },
    Example {
        id: "model-3",
        name: t!("Model test: 3% cement", "模型実験：セメント 3%"),
        note: MODEL_TEST,
        json: r#"{"surcharge": "1.0 kgf/cm²", "layers": [{"thickness": 0.5, "frictionAngle": 36.4, "unitWeight": "1.35 gf/cm³",
            "cohesion": "0.08 kgf/cm²", "unconfinedStrength": "0.28 kgf/cm²", "treated": true}]}"#,
    },
    Example {
        id: "model-5",
        name: t!("Model test: 5% cement", "模型実験：セメント 5%"),
        note: MODEL_TEST,
        json: r#"{"surcharge": "1.0 kgf/cm²", "layers": [{"thickness": 0.5, "frictionAngle": 36.8, "unitWeight": "1.34 gf/cm³",
            "cohesion": "0.18 kgf/cm²", "unconfinedStrength": "0.94 kgf/cm²", "treated": true}]}"#,
    },
];
