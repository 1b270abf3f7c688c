use serde_json::{Value, json};

use super::soil_names::cannot_liquefy;
use crate::api::import::import_file;

fn import(calculator: &str, text: &str) -> Value {
    let options = crate::framework::Value::map([("calculator", calculator.into())]);
    serde_json::to_value(import_file(text.len(), &|| text.into(), options)).unwrap()
}

fn codes(imported: &Value) -> Vec<&str> {
    imported["notices"].as_array().unwrap().iter().map(|notice| notice["code"].as_str().unwrap()).collect()
}

fn record(name: &str, parts: &[(&str, &str)]) -> String {
    let children = parts.iter().map(|(word, text)| format!("<{name}_{word}>{text}</{name}_{word}>"));
    format!("<{name}>{}</{name}>\n", children.collect::<String>())
}

/// Sand over clay, with a test that over-drove, one that sank and a refusal.
fn exchange(version: &str, [layer, bottom, name]: [&str; 3], drives: [&str; 3]) -> String {
    let layers =
        [("4.00", "砂&amp;礫"), ("6.50", "シルト質粘土")].map(|(z, soil)| record(layer, &[(bottom, z), (name, soil)]));
    let tests = [("1.15", "3", drives[0]), ("2.15", "00", drives[1]), ("7.15", "50", drives[2])]
        .map(|(z, n, drive)| record("標準貫入試験", &[("開始深度", z), ("合計打撃回数", n), ("合計貫入量", drive)]));
    let water = ["-99.99", "", "2.40", "1.90"].map(|depth| record("孔内水位", &[("孔内水位", depth)]));
    format!(
        "<?xml version=\"1.0\"?>\n<!DOCTYPE ボーリング情報 SYSTEM \"BED.DTD\">\n<ボーリング情報 DTD_version=\"{version}\">\
         <ボーリング名>B-1</ボーリング名><コア情報>\n{}{}{}</コア情報></ボーリング情報>",
        layers.concat(),
        tests.concat(),
        water.concat()
    )
}

fn third_edition() -> String {
    exchange("3.00", ["岩石土区分", "下端深度", "岩石土名"], ["45", "30", "10"])
}

#[test]
fn every_version_of_the_exchange_format_gives_the_same_hole() {
    let (latest, centimetres) = ("工学的地質区分名現場土質名", ["45", "30", "10"]);
    let layer = |more: Value| {
        let mut row = json!({ "unitWeight": 18, "saturatedUnitWeight": 19 });
        row.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        row
    };
    let expected = json!({
        "waterDepth": 1.9,
        "layers": [
            layer(json!({ "name": "砂&礫", "thickness": 4 })),
            layer(json!({ "name": "シルト質粘土", "thickness": 2.5, "liquefiable": false })),
            layer(json!({ "thickness": 0.7 })),
        ],
        "tests": [{ "depth": 1.375, "blowCount": 2 }, { "depth": 2.3, "blowCount": 0 }, { "depth": 7.2, "blowCount": 50 }],
    });
    for text in [
        exchange("1.10", ["地質区分", "深度", "地質名称1"], centimetres),
        exchange("2.10", ["土質岩種区分", "下端深度", "土質岩種区分1"], centimetres),
        third_edition(),
        exchange("4.00", [latest, "下端深度", latest], ["450", "300", "100"]),
    ] {
        for calculator in ["liquefaction", "ground-profile"] {
            let imported = import(calculator, &text);
            let assumes = ["layers.*.unitWeight", "layers.*.saturatedUnitWeight"];
            assert_eq!(imported["datasets"], json!([{ "name": "B-1", "inputs": expected, "assumes": assumes }]));
            assert_eq!(
                codes(&imported),
                ["unit-weights-assumed", "not-liquefiable-by-name", "layer-added", "shallowest-water"]
            );
        }
    }
}

#[test]
fn a_file_cut_short_anywhere_is_refused() {
    let text = third_edition();
    for (end, _) in text.char_indices().skip(6) {
        assert_eq!(import("liquefaction", &text[..end])["ok"], false, "{}", &text[..end]);
    }
}

#[test]
fn no_other_file_is_opened() {
    let text = third_edition().replace("SYSTEM \"BED.DTD\"", r#"[<!ENTITY outside SYSTEM "names.txt">]"#);
    assert_eq!(import("liquefaction", &text.replace("B-1", "&outside;"))["errors"][0]["code"], "damaged");
}

#[test]
fn a_doubtful_value_is_named() {
    let unread = import("liquefaction", &third_edition().replace(">00<", "><"));
    assert_eq!(unread["datasets"][0]["inputs"]["tests"].as_array().unwrap().len(), 2);
    assert!(unread["notices"][0]["message"].as_str().unwrap().ends_with("at lines 7."));
    let in_millimetres = exchange("3.00", ["岩石土区分", "下端深度", "岩石土名"], ["450", "300", "100"]);
    assert!(codes(&import("liquefaction", &in_millimetres)).contains(&"penetration-unit"));
    assert_eq!(import("earth-pressure", &third_edition())["errors"][0]["code"], "no-data");
}

const AGS: &str = r#""GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
"DATA","A","3.00","6.00","Soft sandy CLAY"
"DATA","A","0.00","2.00","Loose clayey SAND"
"DATA","PIT","0.00","1.00","MADE GROUND"
"GROUP","ISPT"
"HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL","ISPT_MAIN","ISPT_INC3","ISPT_INC4","ISPT_ERAT"
"DATA","A","4.00","","","20","30",""
"DATA","A","1.00","7","9","","","72"
"DATA","A","2.00","","11","","",""
"DATA","A","2.00","14","","","",""
"DATA","A","3.00","","","","",""
"DATA","B","1.00","5","","","",""
"GROUP","WSTD"
"HEADING","LOCA_ID","WSTG_DPTH","WSTD_POST"
"DATA","A","3.30","-0.20"
"#;

#[test]
fn an_ags_file_gives_each_hole_in_order_of_depth() {
    let imported = import("liquefaction", AGS);
    let [a, b] = &imported["datasets"].as_array().unwrap()[..] else { panic!("{imported}") };
    let tests = json!([
        { "depth": 1.3, "blowCount": 7, "energyRatio": 72 }, { "depth": 2.3, "blowCount": 11 }, { "depth": 4.3, "blowCount": 50 },
    ]);
    assert_eq!((&a["inputs"]["tests"], &a["inputs"]["waterDepth"]), (&tests, &json!(0)));
    let layers: Vec<_> = a["inputs"]["layers"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| json!([row["thickness"], row["liquefiable"]]))
        .collect();
    assert_eq!(json!(layers), json!([[2, null], [1, null], [3, false]]));
    assert_eq!((&b["inputs"]["waterDepth"], &b["clears"]), (&Value::Null, &json!(["waterDepth"])));
    for code in ["rows-incomplete", "tests-repeated", "layer-added", "no-tests", "no-water-reading"] {
        assert!(codes(&imported).contains(&code), "{code}");
    }
    assert_eq!(import("ground-profile", AGS)["datasets"].as_array().unwrap().len(), 3);
}

#[test]
fn only_clay_peat_and_rock_are_ruled_out() {
    for name in ["粘土", "シルト質粘性土", "腐植土", "軟岩", "Stiff silty CLAY with gravel", "Weak SANDSTONE", "PEAT"]
    {
        assert!(cannot_liquefy(name), "{name}");
    }
    let doubtful = [
        "粘土質シルト",
        "盛土・粘性土",
        "砂・粘土互層",
        "",
        "clayey SILT",
        "CLAY and SAND",
        "MADE GROUND: CLAY",
        "clay",
    ];
    assert!(doubtful.into_iter().all(|name| !cannot_liquefy(name)));
}
