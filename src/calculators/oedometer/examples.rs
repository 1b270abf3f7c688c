use crate::calculators::parts::reading_table::SYNTHETIC;
use crate::sheet::prelude::*;

pub static ALL: [Example; 1] = [Example {
    id: "marine-clay",
    name: t!("Marine clay, with unloading", "海成粘土（除荷あり）"),
    note: SYNTHETIC,
    json: r#"{"effectiveStress": 75, "readings": [
            {"stress": 10, "voidRatio": 1.860}, {"stress": 20, "voidRatio": 1.839}, {"stress": 40, "voidRatio": 1.817},
            {"stress": 80, "voidRatio": 1.783}, {"stress": 160, "voidRatio": 1.673}, {"stress": 320, "voidRatio": 1.482},
            {"stress": 640, "voidRatio": 1.279}, {"stress": 1280, "voidRatio": 1.074}, {"stress": 320, "voidRatio": 1.125},
            {"stress": 80, "voidRatio": 1.176}, {"stress": 20, "voidRatio": 1.228}]}"#,
}];
