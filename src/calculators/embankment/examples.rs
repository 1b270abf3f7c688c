use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 3] = [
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
];
