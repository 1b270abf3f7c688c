use crate::calculators::parts::reading_table::SYNTHETIC;
use crate::framework::prelude::*;

pub static ALL: [Example; 3] = [
    Example {
        id: "silty-clay",
        name: t!("Silty clay, with field tests", "シルト質粘土と現場密度試験"),
        note: SYNTHETIC,
        json: r#"{"specificGravity": 2.709, "points": [
            {"waterContent": 11, "dryDensity": 1.49}, {"waterContent": 14, "dryDensity": 1.565},
            {"waterContent": 17, "dryDensity": 1.612}, {"waterContent": 19.5, "dryDensity": 1.618},
            {"waterContent": 22, "dryDensity": 1.585}, {"waterContent": 25, "dryDensity": 1.52}],
            "fieldTests": [
            {"name": "No. 1", "waterContent": 17.2, "wetDensity": 1.81},
            {"name": "No. 2", "waterContent": 15.1, "wetDensity": 1.73},
            {"name": "No. 3", "waterContent": 20.4, "wetDensity": 1.86}]}"#,
    },
    Example {
        id: "reported-maximum",
        name: t!("Field tests against a reported maximum", "報告書の最大乾燥密度による判定"),
        note: t!(
            "The lift fails because the density at No. 2 is too low. The readings are illustrative, not measured.",
            "No. 2 の密度が不足するため不合格となります。測定値は説明用に作成したもので、実測値ではありません。",
        ),
        json: r#"{"specificGravity": 2.709, "maxDryDensity": 1.62, "fieldTests": [
            {"name": "No. 1", "waterContent": 17.2, "dryDensity": 1.54},
            {"name": "No. 2", "waterContent": 13.5, "dryDensity": 1.43},
            {"name": "No. 3", "waterContent": 20.4, "dryDensity": 1.51}]}"#,
    },
    Example {
        id: "a-days-record",
        name: t!("A day's record, by lift", "1日の記録（層ごと）"),
        note: t!(
            "Lift 6 fails because No. 2 is too wet and the density at No. 3 is too low. The readings are \
             illustrative, not measured.",
            "層 6 は、No. 2 の含水比が過大で No. 3 の密度が不足するため不合格となります。\
             測定値は説明用に作成したもので、実測値ではありません。",
        ),
        json: r#"{"specificGravity": 2.7, "maxDryDensity": 1.75, "requiredMeanCompaction": 92, "minWaterContent": 13,
            "maxWaterContent": 19, "maxAirVoids": 14, "fieldTests": [
            {"name": "No. 1", "waterContent": 15.2, "wetDensity": 1.92, "date": "2026-06-08", "lift": "5"},
            {"name": "No. 2", "waterContent": 16.8, "wetDensity": 1.93, "date": "2026-06-08", "lift": "5"},
            {"name": "No. 3", "waterContent": 17.4, "wetDensity": 1.98, "date": "2026-06-08", "lift": "5"},
            {"name": "No. 1", "waterContent": 16.1, "wetDensity": 1.9, "date": "2026-06-08", "lift": "6"},
            {"name": "No. 2", "waterContent": 20.3, "wetDensity": 1.94, "date": "2026-06-08", "lift": "6"},
            {"name": "No. 3", "waterContent": 13.6, "wetDensity": 1.76, "date": "2026-06-08", "lift": "6"}]}"#,
    },
];
