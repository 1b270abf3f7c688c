use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 2] = [
    Example {
        id: "quay-backfill",
        name: t!("Backfill for a quay wall", "岸壁の裏埋め"),
        note: ILLUSTRATIVE,
        json: r#"{"requiredCohesion": 15, "frictionAngle": 36, "unitWeight": 18, "dryDensity": 1.45, "volume": 24000,
            "normalStress": 80, "porePressureRatio": 100, "trialMixes": [
            {"cementRatio": 2, "unconfinedStrength": 19}, {"cementRatio": 2, "unconfinedStrength": 23},
            {"cementRatio": 4, "unconfinedStrength": 49}, {"cementRatio": 4, "unconfinedStrength": 56},
            {"cementRatio": 6, "unconfinedStrength": 104}, {"cementRatio": 6, "unconfinedStrength": 118}]}"#,
    },
    Example {
        id: "niigata",
        name: t!("Niigata East Port sand", "新潟東港砂"),
        note: t!(
            "These are the paper's seven-day specimens (table 4), with the constants of its tables 5 and 6.",
            "論文の材齢7日の供試体（表-4）と、表-5・表-6 の定数です。",
        ),
        json: r#"{"cementRatio": 3, "frictionAngle": 36.4, "unitWeight": "1.35 gf/cm³", "dryDensity": 1.358, "trialMixes": [
            {"cementRatio": 1, "unconfinedStrength": "0.14 kgf/cm²"}, {"cementRatio": 1, "unconfinedStrength": "0.13 kgf/cm²"},
            {"cementRatio": 1, "unconfinedStrength": "0.11 kgf/cm²"}, {"cementRatio": 3, "unconfinedStrength": "0.25 kgf/cm²"},
            {"cementRatio": 3, "unconfinedStrength": "0.26 kgf/cm²"}, {"cementRatio": 3, "unconfinedStrength": "0.34 kgf/cm²"},
            {"cementRatio": 5, "unconfinedStrength": "1.09 kgf/cm²"}, {"cementRatio": 5, "unconfinedStrength": "0.87 kgf/cm²"},
            {"cementRatio": 5, "unconfinedStrength": "0.86 kgf/cm²"}]}"#,
    },
];
