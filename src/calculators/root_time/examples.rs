use crate::calculators::parts::reading_table::SYNTHETIC;
use crate::sheet::prelude::*;

pub static ALL: [Example; 1] = [Example {
    id: "load-step",
    name: t!("One load step on soft clay", "軟弱粘土の1載荷段階"),
    note: SYNTHETIC,
    json: r#"{"drainagePath": 0.0095, "readings": [
            {"time": "0.1 min", "settlement": 0.000123}, {"time": "0.25 min", "settlement": 0.000161},
            {"time": "0.5 min", "settlement": 0.000201}, {"time": "1 min", "settlement": 0.000262},
            {"time": "1.5 min", "settlement": 0.000308}, {"time": "2 min", "settlement": 0.000345},
            {"time": "3 min", "settlement": 0.000412}, {"time": "5 min", "settlement": 0.000509},
            {"time": "7 min", "settlement": 0.000592}, {"time": "10 min", "settlement": 0.000686},
            {"time": "15 min", "settlement": 0.000795}, {"time": "20 min", "settlement": 0.000865},
            {"time": "30 min", "settlement": 0.000936}, {"time": "40 min", "settlement": 0.000966},
            {"time": "60 min", "settlement": 0.000985}, {"time": "120 min", "settlement": 0.001003},
            {"time": "360 min", "settlement": 0.001021}, {"time": "1440 min", "settlement": 0.001045}]}"#,
}];
