use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 4] = [
    Example {
        id: "embankment",
        name: t!("Sand drains under an embankment", "盛土下のサンドドレーン"),
        note: ILLUSTRATIVE,
        json: r#"{"spacing": 2.2, "drainDiameter": 0.4, "thickness": 12, "cv": 0.008, "time": 240}"#,
    },
    Example {
        id: "haneda",
        name: t!("Haneda: fabric-packed sand drains", "羽田：袋詰めサンドドレーン"),
        note: t!(
            "The layout, load, bag and moduli are from Kitazume et al. (1993). cv is that of the paper's model \
             clay; mv, the water content and the time are assumed.",
            "配置・荷重・袋・ヤング率は北詰らの論文の値です。cv は模型の粘土の値で、\
             mv・含水比・放置期間は仮定値です。"
        ),
        json: r#"{"spacing": 2.5, "drainDiameter": 0.5, "thickness": 7, "drainage": "radial-only", "cv": 0.00432, "time": 600,
            "waterContent": 200, "load": "11 tf/m²", "mv": 0.003, "bagStiffness": "3.8 kgf/5cm/%",
            "bagStrength": "34.1 kgf/5cm", "sandModulus": "50 kgf/cm²", "clayModulus": "20 kgf/cm²"}"#,
    },
    Example {
        id: "centrifuge",
        name: t!("Centrifuge model at 25 g", "遠心模型実験（25 g）"),
        note: t!(
            "The model of Kitazume et al. (1993) reached 90% consolidation in 1140 min (0.792 days). The paper \
             gives cv no unit; cm²/min is inferred from that time.",
            "北詰らの模型で、実測の t90 は 1140 分（0.792 日）です。論文の cv には単位がなく、\
             この時間から cm²/min と推定しています。"
        ),
        json: r#"{"influenceDiameter": 0.109, "drainDiameter": 0.02, "thickness": 0.28, "drainage": "radial-only",
            "cv": "0.03 cm²/min", "waterContent": 150, "bagStiffness": "0.352 kgf/5cm/%", "sandModulus": "50 kgf/cm²",
            "clayModulus": "20 kgf/cm²", "modelScale": 25}"#,
    },
    Example {
        id: "band-drains",
        name: t!("Prefabricated vertical drains with smear", "帯状ドレーン（スミア考慮）"),
        note: ILLUSTRATIVE,
        json: r#"{"spacing": 1.1, "pattern": "triangle", "bandWidth": 0.1, "bandThickness": 0.004, "thickness": 24,
            "drainage": "two-way", "cv": 0.004, "ch": 0.008, "smearRatio": 3, "permeabilityRatio": 2.5,
            "dischargeCapacity": 0.1, "permeability": "2e-9", "time": 180, "targetDegree": 85}"#,
    },
];
