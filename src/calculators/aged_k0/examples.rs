use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 4] = [
    Example {
        id: "excavation",
        name: t!("Aged clay beside a basement", "地下壁に接する年代効果のある粘土"),
        note: ILLUSTRATIVE,
        json: r#"{"plasticityIndex": 40, "agingRatio": 1.4, "ocr": 2.5}"#,
    },
    Example {
        id: "mudstones",
        name: t!("Six mudstones", "堆積泥岩（6試料）"),
        note: t!(
            "The samples are from the paper's table 1. The paper gives no Cc, rebound ratio or cementation \
             factor, so these are assumed.",
            "論文の表-1 です。Cc・膨張指数比・セメンテーションの係数は記載がないため仮定値です。",
        ),
        json: r#"{"aging": "water-content", "samples": [
            {"name": "A-3", "depth": 15.15, "liquidLimit": 56.0, "plasticityIndex": 35.3, "specificGravity": 2.70, "waterContent": 44.3},
            {"name": "B-3", "depth": 15.30, "liquidLimit": 47.0, "plasticityIndex": 26.1, "specificGravity": 2.70, "waterContent": 38.5},
            {"name": "A-4", "depth": 19.80, "liquidLimit": 63.4, "plasticityIndex": 37.2, "specificGravity": 2.68, "waterContent": 39.1},
            {"name": "B-4", "depth": 19.80, "liquidLimit": 37.6, "plasticityIndex": 13.9, "specificGravity": 2.70, "waterContent": 28.6},
            {"name": "C-4", "depth": 19.80, "liquidLimit": 72.3, "plasticityIndex": 40.4, "specificGravity": 2.70, "waterContent": 61.7},
            {"name": "C-5", "depth": 23.30, "liquidLimit": 36.2, "plasticityIndex": 17.7, "specificGravity": 2.71, "waterContent": 36.0}]}"#,
    },
    Example {
        id: "marine-clay",
        name: t!("Marine clay before dredging", "海成粘土（浚渫前）"),
        note: t!(
            "The clay is the paper's. The paper prints 0.615, which needs an ageing ratio of 1.5 rather than the \
             stated 1.33.",
            "論文の粘土です。論文の 0.615 は、記載の擬似過圧密比 1.33 ではなく 1.5 に対応する値です。",
        ),
        json: r#"{"plasticityIndex": 35, "agingRatio": 1.33}"#,
    },
    Example {
        id: "marine-clay-dredged",
        name: t!("Marine clay after dredging", "海成粘土（浚渫後）"),
        note: t!(
            "The clay is the paper's. The removed overburden, the unit weight and the depths are assumed.",
            "論文の粘土です。除荷圧力・単位体積重量・深さは仮定値です。",
        ),
        json: r#"{"plasticityIndex": 35, "agingRatio": 1.33, "removedPressure": 40, "effectiveUnitWeight": 6, "depth": 5,
            "samples": [{"depth": 1}, {"depth": 2}, {"depth": 3.5}, {"depth": 5}, {"depth": 7.5}, {"depth": 10}, {"depth": 15}]}"#,
    },
];
