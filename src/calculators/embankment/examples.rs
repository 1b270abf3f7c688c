use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 4] = [
    Example {
        id: "road-on-drains",
        name: t!("Road embankment on vertical drains", "ドレーンで改良した道路盛土"),
        note: ILLUSTRATIVE,
        json: r#"{"height": 5, "crestWidth": 20, "sideSlope": 2, "fillUnitWeight": 19, "fillFrictionAngle": 35,
            "bermWidth": 8, "bermHeight": 2.5, "strengthRatio": 0.3, "bottom": "drained",
            "layers": [{"thickness": 5, "unitWeight": 15, "undrainedStrength": 14, "strengthGradient": 1, "cv": 0.008, "ch": 0.016, "mv": 0.0012},
                {"thickness": 7, "unitWeight": 16, "undrainedStrength": 19, "strengthGradient": 1.5, "cv": 0.01, "ch": 0.02, "mv": 0.0007}],
            "stages": [{"time": 0, "thickness": 0}, {"time": 40, "thickness": 4}, {"time": 100, "thickness": 4}, {"time": 160, "thickness": 7.4},
                {"time": 330, "thickness": 7.4}, {"time": 340, "thickness": 6.6}],
            "allowableResidual": 0.15, "drainLength": 12, "spacing": 1.2, "drainDiameter": 0.05}"#,
    },
    Example {
        id: "vacuum",
        name: t!("Vacuum consolidation of very soft clay", "真空圧密を併用した盛土"),
        note: ILLUSTRATIVE,
        json: r#"{"height": 3.5, "crestWidth": 24, "sideSlope": 2, "fillUnitWeight": 18, "fillFrictionAngle": 35, "strengthRatio": 0.3,
            "layers": [{"thickness": 10, "undrainedStrength": 10, "strengthGradient": 1.2, "cv": 0.006, "ch": 0.012,
                "compressionIndex": 0.7, "voidRatio": 2, "yieldStress": 45}],
            "stages": [{"time": 0, "thickness": 0, "vacuum": 60}, {"time": 25, "thickness": 0, "vacuum": 60},
                {"time": 85, "thickness": 5, "vacuum": 60}, {"time": 150, "thickness": 5, "vacuum": 60}, {"time": 150, "thickness": 5}],
            "firmBase": true, "allowableResidual": 0.1, "drainLength": 10, "spacing": 1, "drainDiameter": 0.05}"#,
    },
    Example {
        id: "columns",
        name: t!("Embankment on deep-mixing columns", "深層混合処理地盤上の盛土"),
        note: ILLUSTRATIVE,
        json: r#"{"height": 6, "crestWidth": 14, "sideSlope": 1.8, "fillUnitWeight": 19, "fillFrictionAngle": 35, "bottom": "drained",
            "layers": [{"thickness": 10, "unitWeight": 15.5, "undrainedStrength": 14, "strengthGradient": 1.4, "cv": 0.02, "mv": 0.0008}],
            "stages": [{"time": 0, "thickness": 0}, {"time": 60, "thickness": 6.3}], "handover": 180, "allowableResidual": 0.15,
            "mixedDepth": 10, "improvementRatio": 35, "stressRatio": 10, "columnStrength": 500}"#,
    },
    Example {
        id: "updated-from-readings",
        name: t!("Design updated from a settlement plate", "沈下板の測定値による設計の見直し"),
        note: t!(
            "The values are illustrative, and the readings are simulated. The crest fails its check on height until \
             the update is adopted.",
            "数値は説明用の例で、測定値は模擬したものです。見直しを採用するまでは、盛土高の照査を満たしません。"
        ),
        json: r#"{"height": 5, "crestWidth": 20, "sideSlope": 2, "fillUnitWeight": 19, "fillFrictionAngle": 35,
            "bermWidth": 8, "bermHeight": 2.5, "strengthRatio": 0.3, "bottom": "drained", "initialStress": 20,
            "layers": [{"thickness": 5, "unitWeight": 15, "undrainedStrength": 18, "strengthGradient": 1, "cv": 0.008, "ch": 0.016,
                    "voidRatio": 2.2, "compressionIndex": 0.65, "swellingIndex": 0.06},
                {"thickness": 7, "unitWeight": 16, "undrainedStrength": 23, "strengthGradient": 1.5, "cv": 0.01, "ch": 0.02,
                    "voidRatio": 1.6, "compressionIndex": 0.5, "swellingIndex": 0.05}],
            "stages": [{"time": 0, "thickness": 0}, {"time": 40, "thickness": 4}, {"time": 100, "thickness": 4}, {"time": 160, "thickness": 7.4},
                {"time": 260, "thickness": 7.4}, {"time": 270, "thickness": 6.4}],
            "allowableResidual": 0.15, "drainLength": 12, "spacing": 1.2, "drainDiameter": 0.05, "startDate": "2027-04-01", "fit": true,
            "readings": [{"time": 0, "settlement": 0}, {"time": 7, "settlement": 0.037}, {"time": 14, "settlement": 0.117},
                {"time": 21, "settlement": 0.227}, {"time": 28, "settlement": 0.342}, {"time": 35, "settlement": 0.475},
                {"time": 42, "settlement": 0.607}, {"time": 49, "settlement": 0.711}, {"time": 56, "settlement": 0.789},
                {"time": 63, "settlement": 0.867}, {"time": 70, "settlement": 0.928}, {"time": 77, "settlement": 0.971},
                {"time": 84, "settlement": 1.005}, {"time": 91, "settlement": 1.04}]}"#,
    },
];
