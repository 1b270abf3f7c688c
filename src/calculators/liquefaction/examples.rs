use crate::calculators::parts::labels::ILLUSTRATIVE;
use crate::framework::prelude::*;

pub static ALL: [Example; 2] = [
    Example {
        id: "reclamation",
        name: t!("Loose reclaimed ground", "緩い埋立地盤"),
        note: t!(
            "This example fails because the loose fill liquefies; the next example treats that fill. The values \
             are illustrative.",
            "緩い埋立土が液状化するため不合格となります。次の例ではこの埋立土を処理します。数値は説明用の例です。",
        ),
        json: r#"{"seismicCoefficient": 0.25, "waterDepth": 2, "layers": [
            {"thickness": 10, "unitWeight": 18, "saturatedUnitWeight": 19, "finesContent": 8},
            {"thickness": 3, "unitWeight": 18, "saturatedUnitWeight": 20, "finesContent": 15},
            {"thickness": 7, "unitWeight": 16, "liquefiable": false}], "tests": [
            {"depth": 1.3, "blowCount": 7}, {"depth": 3.3, "blowCount": 5}, {"depth": 5.3, "blowCount": 8},
            {"depth": 7.3, "blowCount": 7}, {"depth": 9.3, "blowCount": 12}, {"depth": 10.8, "blowCount": 24},
            {"depth": 12.3, "blowCount": 26}, {"depth": 14.3, "blowCount": 4}, {"depth": 18.3, "blowCount": 6}]}"#,
    },
    Example {
        id: "premixed",
        name: t!("Premixed fill, with settlement", "事前混合処理した埋立地盤と沈下"),
        note: ILLUSTRATIVE,
        json: r#"{"method": "boulanger-idriss", "magnitude": 7.5, "seismicCoefficient": 0.25, "waterDepth": 2, "layers": [
            {"thickness": 10, "unitWeight": 18, "saturatedUnitWeight": 19, "finesContent": 8, "treated": true, "unconfinedStrength": 120},
            {"thickness": 3, "unitWeight": 18, "saturatedUnitWeight": 20, "finesContent": 15},
            {"thickness": 7, "unitWeight": 16, "liquefiable": false}], "tests": [
            {"depth": 1.3, "blowCount": 7}, {"depth": 3.3, "blowCount": 5}, {"depth": 5.3, "blowCount": 8},
            {"depth": 7.3, "blowCount": 7}, {"depth": 9.3, "blowCount": 12}, {"depth": 10.8, "blowCount": 24},
            {"depth": 12.3, "blowCount": 26}, {"depth": 14.3, "blowCount": 4}, {"depth": 18.3, "blowCount": 6}]}"#,
    },
];
