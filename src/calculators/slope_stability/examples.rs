use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 5] = [
    Example {
        id: "fill-on-columns",
        name: t!("Embankment on deep-mixing columns", "深層混合処理地盤上の盛土"),
        note: ILLUSTRATIVE,
        json: r#"{"height": 5, "shape": "fill", "gradient": 1.8, "fillUnitWeight": 19, "fillFrictionAngle": 30, "fillCohesion": 8,
            "layers": [{"thickness": 9, "unitWeight": 15.5, "cohesion": 12, "cohesionGradient": 1.5},
                {"thickness": 3, "unitWeight": 19, "frictionAngle": 36}], "waterDepth": 0,
            "surcharges": [{"left": -30, "right": -1, "pressure": 10}], "requiredSafetyFactor": 1.3,
            "zones": [{"kind": "columns", "columnLayout": "walls", "left": -2, "right": 9, "top": 0, "bottom": -10,
                "improvementRatio": 30, "unconfinedStrength": 400, "soilFactor": 0.7}]}"#,
    },
    Example {
        id: "treated-quay",
        name: t!("Quay on treated fill", "処理土で埋め立てた岸壁"),
        note: ILLUSTRATIVE,
        json: r#"{"height": 7, "shape": "quay", "waterDepth": 2.5,
            "layers": [{"thickness": 7, "unitWeight": 18, "saturatedUnitWeight": 20, "frictionAngle": 30},
                {"thickness": 8, "unitWeight": 20, "frictionAngle": 35}],
            "surcharges": [{"left": -25, "right": 0, "pressure": 10}], "seismicCoefficient": 0.1, "minimumDepth": 2,
            "zones": [{"kind": "treated-fill", "left": -14, "right": 1, "top": 0, "bottom": -9, "unconfinedStrength": 200,
                "frictionAngle": 36}], "requiredSafetyFactor": 1.1}"#,
    },
    Example {
        id: "wet-cut",
        name: t!("Cutting with groundwater", "地下水のある切土"),
        note: ILLUSTRATIVE,
        json: r#"{"surface": [{"x": 0, "y": 10}, {"x": 20, "y": 10}, {"x": 29, "y": 5}, {"x": 31, "y": 5}, {"x": 40, "y": 0}, {"x": 58, "y": 0}],
            "layers": [{"unitWeight": 18, "frictionAngle": 30, "cohesion": 6}, {"unitWeight": 19, "frictionAngle": 26, "cohesion": 14}],
            "boundaries": [{"layer": 2, "x": 0, "y": 7}, {"layer": 2, "x": 58, "y": 2}], "baseLevel": -8,
            "waterTable": [{"x": 0, "y": 7.5}, {"x": 20, "y": 6}, {"x": 31, "y": 3.5}, {"x": 40, "y": 0}],
            "method": "modified-fellenius", "requiredSafetyFactor": 1.2}"#,
    },
    Example {
        id: "fill-on-a-sheet",
        name: t!("Embankment with geosynthetic reinforcement", "敷網で補強した盛土"),
        note: ILLUSTRATIVE,
        json: r#"{"height": 4, "shape": "fill", "gradient": 2, "fillUnitWeight": 19, "fillFrictionAngle": 32, "fillCohesion": 5,
            "layers": [{"thickness": 6, "unitWeight": 15.5, "cohesion": 13, "cohesionGradient": 1.5}], "waterDepth": 0,
            "reinforcements": [{"level": 0.2, "left": -20, "right": 7.5, "tension": 100, "pulloutResistance": 60}],
            "requiredSafetyFactor": 1.3}"#,
    },
    Example {
        id: "weak-seam",
        name: t!("Slope with a thin weak layer", "薄い弱層のある斜面"),
        note: t!(
            "This is ACADS problem 3, as the xslope project quotes it.",
            "ACADS の問題 3 です（xslope の引用による）。",
        ),
        json: r#"{"surface": [{"x": 20, "y": 27.75}, {"x": 43, "y": 27.75}, {"x": 67.5, "y": 40}, {"x": 84, "y": 40}], "baseLevel": 20,
            "layers": [{"unitWeight": 18.84, "cohesion": 28.5, "frictionAngle": 20}, {"top": 27, "unitWeight": 18.84, "frictionAngle": 10},
                {"top": 26.5, "unitWeight": 18.84, "cohesion": 28.5, "frictionAngle": 20}]}"#,
    },
];
