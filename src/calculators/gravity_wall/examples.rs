use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 2] = [
    Example {
        id: "caisson",
        name: t!("Caisson quay on treated fill", "処理土で裏埋めしたケーソン岸壁"),
        note: ILLUSTRATIVE,
        json: r#"{"width": 9, "wallUnitWeight": 21, "baseFriction": 0.6, "method": "coulomb", "wallFriction": 15, "layers": [
            {"thickness": 11, "frictionAngle": 36, "unitWeight": 18, "saturatedUnitWeight": 19, "unconfinedStrength": 100, "treated": true}],
            "treatedWidth": 42, "backfillLiquefies": "yes", "waterDepth": 3, "frontWaterLevel": 7.5, "surcharge": 20, "bollardPull": 20,
            "seismicCoefficient": 0.2, "seismicSurcharge": 10, "allowablePressure": 600, "waterUnitWeight": 10.1}"#,
    },
    Example {
        id: "cantilever",
        name: t!("Cantilever wall", "逆T型擁壁"),
        note: ILLUSTRATIVE,
        json: r#"{"toe": 0.8, "heel": 2.4, "footingThickness": 0.6, "frontBatter": 2, "wallUnitWeight": 24, "baseFriction": 0.6,
            "layers": [{"thickness": 6, "frictionAngle": 32, "unitWeight": 19}], "surcharge": 10, "foundationFrictionAngle": 36,
            "foundationUnitWeight": 20, "embedment": 1}"#,
    },
];
