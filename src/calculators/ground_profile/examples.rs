use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::sheet::prelude::*;

pub static ALL: [Example; 1] = [Example {
    id: "sand-over-clay",
    name: t!("Sand over soft clay", "砂層の下の軟弱粘土"),
    note: ILLUSTRATIVE,
    json: r#"{"waterDepth": 1.5, "layers": [
            {"name": "Sand", "thickness": 3, "unitWeight": 18, "saturatedUnitWeight": 20, "frictionAngle": 32, "cv": 10, "mv": 0.00005},
            {"name": "Soft clay", "thickness": 7, "unitWeight": 15.5, "frictionAngle": 0, "cohesion": 20, "undrainedStrength": 20, "cv": 0.01, "compressionIndex": 0.7, "voidRatio": 1.9, "liquefiable": false},
            {"name": "Firm clay", "thickness": 4, "unitWeight": 17.5, "frictionAngle": 0, "cohesion": 50, "undrainedStrength": 50, "cv": 0.02, "mv": 0.0003, "liquefiable": false}],
            "tests": [{"depth": 2.3, "blowCount": 9}, {"depth": 5.3, "blowCount": 2}, {"depth": 8.3, "blowCount": 3}, {"depth": 12.3, "blowCount": 8}]}"#,
}];
