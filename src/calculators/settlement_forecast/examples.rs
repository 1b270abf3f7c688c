use crate::framework::prelude::*;

pub static ALL: [Example; 1] = [Example {
    id: "surcharge",
    name: t!("A settlement plate under a surcharge", "載荷盛土下の沈下板"),
    note: t!(
        "The readings are illustrative, not measured. The plate is still settling and has not reached the target, \
         so the surcharge must stay in place.",
        "測定値は説明用に作成したもので、実測値ではありません。沈下が続いており目標に達していないため、載荷盛土はまだ撤去できません。",
    ),
    json: r#"{"from": "2025-06-06", "spacing": 1.5, "drainDiameter": 0.05, "readings": [
            {"date": "2025-04-07", "settlement": 0.000}, {"date": "2025-04-21", "settlement": 0.060},
            {"date": "2025-05-05", "settlement": 0.168}, {"date": "2025-05-19", "settlement": 0.328},
            {"date": "2025-06-06", "settlement": 0.557}, {"date": "2025-06-20", "settlement": 0.689},
            {"date": "2025-07-04", "settlement": 0.811}, {"date": "2025-07-18", "settlement": 0.916},
            {"date": "2025-08-04", "settlement": 1.033}, {"date": "2025-08-18", "settlement": 1.121},
            {"date": "2025-09-01", "settlement": 1.199}, {"date": "2025-09-15", "settlement": 1.266},
            {"date": "2025-10-06", "settlement": 1.357}, {"date": "2025-10-20", "settlement": 1.415},
            {"date": "2025-11-03", "settlement": 1.460}, {"date": "2025-11-24", "settlement": 1.522},
            {"date": "2025-12-15", "settlement": 1.581}, {"date": "2026-01-05", "settlement": 1.621}]}"#,
}];
