use crate::framework::prelude::*;

const NOTE: Text = t!(
    "Only the specific gravity is from the paper. The paper shows its parameters and suctions only in figures, so \
     the other values are illustrative.",
    "論文の値は土粒子の比重のみです。パラメータとサクションは論文では図でのみ示されているため、\
     その他は説明用の例です。",
);

pub static ALL: [Example; 3] = [
    Example {
        id: "embankment-lift",
        name: t!("A lift placed dry of optimum", "最適含水比より乾燥側の盛土"),
        note: t!(
            "The fill meets the required relative compaction, but does not pass because it collapses on wetting. \
             Only the specific gravity is from the paper; the other values are illustrative.",
            "締固め度は足りていますが、浸水でコラプスを生じるため合格となりません。論文の値は土粒子の比重のみで、\
             その他は説明用の例です。",
        ),
        json: r#"{"dryDensity": 1.52, "waterContent": 15, "verticalStress": 200, "maxDryDensity": 1.62, "specificGravity": 2.709,
            "referenceVoidRatio": 0.85, "referenceYieldStress": 60, "lambda": 0.09, "kappa": 0.01, "yieldSlope": 1.2,
            "criticalSlope": 1.33, "residualSaturation": 15, "suctionData": [
            {"dryDensity": 1.4, "waterContent": 10, "suction": 280}, {"dryDensity": 1.4, "waterContent": 14, "suction": 150},
            {"dryDensity": 1.4, "waterContent": 18, "suction": 77}, {"dryDensity": 1.4, "waterContent": 22, "suction": 40},
            {"dryDensity": 1.5, "waterContent": 10, "suction": 350}, {"dryDensity": 1.5, "waterContent": 14, "suction": 170},
            {"dryDensity": 1.5, "waterContent": 18, "suction": 77}, {"dryDensity": 1.5, "waterContent": 22, "suction": 36},
            {"dryDensity": 1.6, "waterContent": 10, "suction": 450}, {"dryDensity": 1.6, "waterContent": 14, "suction": 190},
            {"dryDensity": 1.6, "waterContent": 18, "suction": 78}, {"dryDensity": 1.6, "waterContent": 22, "suction": 32}], "compactionCurve": [
            {"waterContent": 11, "dryDensity": 1.49}, {"waterContent": 14, "dryDensity": 1.565},
            {"waterContent": 17, "dryDensity": 1.612}, {"waterContent": 19.5, "dryDensity": 1.618},
            {"waterContent": 22, "dryDensity": 1.585}]}"#,
    },
    Example {
        id: "measured-suction",
        name: t!("One measured suction", "サクションを直接測定"),
        note: NOTE,
        json: r#"{"dryDensity": 1.6, "waterContent": 22, "suction": 30, "verticalStress": 100, "maxDryDensity": 1.62,
            "specificGravity": 2.709, "referenceVoidRatio": 0.85, "referenceYieldStress": 60, "lambda": 0.09, "kappa": 0.01,
            "yieldSlope": 1.2, "criticalSlope": 1.33}"#,
    },
    Example {
        id: "calibration",
        name: t!("Calibrated from two tests", "2本の圧密試験による同定"),
        note: NOTE,
        json: r#"{"dryDensity": 1.5, "waterContent": 13, "suction": 200, "verticalStress": 250, "specificGravity": 2.709,
            "parameters": "tests", "testSuction": 150, "soakedTest": [
            {"stress": 10, "voidRatio": 0.868}, {"stress": 20, "voidRatio": 0.861}, {"stress": 40, "voidRatio": 0.854},
            {"stress": 80, "voidRatio": 0.824}, {"stress": 160, "voidRatio": 0.762}, {"stress": 320, "voidRatio": 0.699},
            {"stress": 640, "voidRatio": 0.637}, {"stress": 1280, "voidRatio": 0.575}], "compactedTest": [
            {"stress": 10, "voidRatio": 0.868}, {"stress": 20, "voidRatio": 0.867}, {"stress": 40, "voidRatio": 0.866},
            {"stress": 80, "voidRatio": 0.864}, {"stress": 160, "voidRatio": 0.861}, {"stress": 320, "voidRatio": 0.833},
            {"stress": 640, "voidRatio": 0.786}, {"stress": 1280, "voidRatio": 0.733}]}"#,
    },
];
