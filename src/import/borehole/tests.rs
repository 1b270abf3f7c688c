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
            assert_eq!(
                imported["datasets"],
                json!([{ "name": "B-1", "inputs": expected, "clears": ["testWaterDepth"], "assumes": assumes }])
            );
            assert_eq!(
                codes(&imported),
                ["no-blows", "unit-weights-assumed", "not-liquefiable-by-name", "layer-added", "shallowest-water"]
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
    let unread = import("liquefaction", &third_edition().replace(">2.15<", "><"));
    assert_eq!(unread["datasets"][0]["inputs"]["tests"].as_array().unwrap().len(), 2);
    assert!(unread["notices"][0]["message"].as_str().unwrap().ends_with("at lines 7."));
    let in_millimetres = exchange("3.00", ["岩石土区分", "下端深度", "岩石土名"], ["450", "300", "100"]);
    let in_millimetres = import("liquefaction", &in_millimetres);
    assert!(codes(&in_millimetres).contains(&"penetration-unit"));
    assert_eq!(in_millimetres["datasets"], import("liquefaction", &third_edition())["datasets"]);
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
    assert_eq!((&b["inputs"]["waterDepth"], &b["clears"]), (&Value::Null, &json!(["waterDepth", "testWaterDepth"])));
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

#[test]
fn sand_is_found_in_any_case_and_as_a_second_soil() {
    for name in [
        "Loose silty sand. (LONDON CLAY FORMATION)",
        "Loose Sand with CLAY lenses",
        "Loose grey silt. LONDON CLAY",
        "Soft CLAY and fine sand",
        "Firm CLAY with bands of sand",
        "Weathered SANDSTONE recovered as loose sand",
        "Soft CLAY (possible made ground)",
        "Loose ash [MERCIA MUDSTONE]",
        "粘土・細砂",
        "細砂～粘土",
        "砂及び粘土",
        "ローム・粘土",
    ] {
        assert!(!cannot_liquefy(name), "{name}");
    }
    for name in [
        "Firm sandy gravelly CLAY. Sand is fine to coarse. Gravel is angular of sandstone.",
        "Stiff CLAY with occasional pockets of sand. (LONDON CLAY FORMATION)",
        "Weak MUDSTONE recovered as angular gravel",
        "砂混じり粘土",
        "粘土・腐植土",
        "砂岩・泥岩互層",
    ] {
        assert!(cannot_liquefy(name), "{name}");
    }
}

/// One layer down to 8 m, with `records`.
fn logged(soil: &str, records: &[String]) -> Value {
    let layer = record("岩石土区分", &[("下端深度", "8"), ("岩石土名", soil)]);
    import(
        "ground-profile",
        &format!("<ボーリング情報 DTD_version=\"3.00\">{layer}{}</ボーリング情報>", records.concat()),
    )
}

fn test([start, blows, drive, remark]: [&str; 4]) -> String {
    record("標準貫入試験", &[("開始深度", start), ("合計打撃回数", blows), ("合計貫入量", drive), ("備考", remark)])
}

fn inputs(imported: &Value) -> &Value {
    &imported["datasets"][0]["inputs"]
}

#[test]
fn a_test_with_no_count_is_read_by_its_remark() {
    for (written, blows) in [
        (["00", "", ""], json!(0)),
        (["", "", "モンケン自沈"], json!(0)),
        (["ロッド自沈", "60", ""], json!(0)),
        (["", "45", ""], json!(0)),
        (["2", "30", "一部自沈"], json!(2)),
        (["7", "", ""], json!(7)),
        (["0", "0", "貫入不能"], json!(50)),
        (["", "", "反発"], json!(50)),
        (["50以上", "4", ""], json!(50)),
        (["0", "0", "未実施"], Value::Null),
        (["", "", ""], Value::Null),
    ] {
        let imported = logged("砂", &[test(["2.15", written[0], written[1], written[2]])]);
        assert_eq!(inputs(&imported)["tests"][0]["blowCount"], blows, "{written:?}");
    }
    let parts =
        [("開始深度", "2"), ("0_10打撃回数", "2"), ("0_10貫入量", "20"), ("10_20打撃回数", "4"), ("10_20貫入量", "20")];
    assert_eq!(
        inputs(&logged("砂", &[record("標準貫入試験", &parts)]))["tests"],
        json!([{ "depth": 2.2, "blowCount": 4.5 }])
    );
}

#[test]
fn refusals_in_rock_raise_no_doubt_and_add_no_layer() {
    let tests = [["6", "50", "2", ""], ["7", "50", "0", ""], ["8.15", "24", "30", ""], ["9", "60", "3", ""]].map(test);
    let imported = logged("風化花崗岩", &tests);
    assert!(!codes(&imported).iter().any(|code| ["penetration-unit", "layer-added"].contains(code)), "{imported}");
    assert_eq!(inputs(&imported)["layers"][0]["thickness"], 9.015);
    let loose_below = logged("風化花崗岩", &[test(["9.15", "4", "30", ""])]);
    assert!(codes(&loose_below).contains(&"layer-added"));
}

#[test]
fn a_reading_that_found_no_water_gives_no_depth() {
    for (depth, (word, remark), expected) in [
        ("0.00", ("水位種別コード", "91"), Value::Null),
        ("0", ("水位種別備考", "地下水位は確認されず"), Value::Null),
        ("6.00", ("水位種別備考", "水位なし"), Value::Null),
        ("0.00", ("水位種別備考", "無水掘り"), json!(0)),
        ("1.20", ("水位種別備考", "被圧なし"), json!(1.2)),
    ] {
        let imported = logged("砂", &[record("孔内水位", &[("孔内水位", depth), (word, remark)])]);
        assert_eq!(inputs(&imported)["waterDepth"], expected, "{remark}");
    }
}

/// A hole in sand, with one row of `group` whose cells are written as `HEADING=value`.
fn ags_with(more: &[(&str, &[&str])]) -> Value {
    let group = |(name, cells): &(&str, &[&str])| {
        let (headings, values): (Vec<_>, Vec<_>) = cells.iter().filter_map(|cell| cell.split_once('=')).unzip();
        format!("GROUP,{name}\nHEADING,LOCA_ID,{}\nDATA,A,\"{}\"\n", headings.join(","), values.join("\",\""))
    };
    let sand = group(&("GEOL", &["GEOL_TOP=0", "GEOL_BASE=9", "GEOL_DESC=SAND"]));
    import("ground-profile", &(sand + &more.iter().map(group).collect::<String>()))
}

#[test]
fn an_ags_test_with_no_count_is_read_by_its_other_headings() {
    for (cells, blows) in [
        (&["ISPT_SWP=450"][..], json!(0)),
        (&["ISPT_REM=Rods sank under own weight"], json!(0)),
        (&["ISPT_NVAL=WOH"], json!(0)),
        (&["ISPT_NVAL=0", "ISPT_REP=N=0 (1,0/0,0,0,0)"], json!(0)),
        (&["ISPT_REP=450mm", "ISPT_NPEN=450"], json!(0)),
        (&["ISPT_REP=N=4 (1,1/1,1,1,1)", "ISPT_NPEN=450"], json!(4)),
        (&["ISPT_NVAL=0", "ISPT_INC3=30", "ISPT_INC4=25"], json!(55)),
        (&["ISPT_NVAL=0", "ISPT_SEAT=25", "ISPT_SWP=10"], json!(50)),
        (&["ISPT_NVAL=0", "ISPT_REP=50/75mm"], json!(50)),
        (&["ISPT_NVAL=>50"], json!(50)),
        (&["ISPT_NVAL=0", "ISPT_REM=Test abandoned"], Value::Null),
    ] {
        let imported = ags_with(&[("ISPT", &[&["ISPT_TOP=2"], cells].concat())]);
        assert_eq!(inputs(&imported)["tests"][0]["blowCount"], blows, "{cells:?}");
    }
    for ratio in ["ISPT_ERAT=6", "ISPT_ERAT=0.7", "ISPT_ERAT=999"] {
        let imported = ags_with(&[("ISPT", &["ISPT_TOP=2", "ISPT_NVAL=5", ratio])]);
        assert_eq!(inputs(&imported)["tests"], json!([{ "depth": 2.3, "blowCount": 5 }]));
        assert!(codes(&imported).contains(&"energy-ratio-impossible"));
    }
}

#[test]
fn ags_water_is_the_highest_reading_with_the_level_during_drilling_beside_it() {
    let (later, at_the_strike) = (json!([1, 6]), json!([6, null]));
    for (group, cells, expected) in [
        ("MOND", &["MOND_TYPE=WDEP", "MOND_RDNG=1", "MOND_UNIT=m bgl"][..], &later),
        ("MOND", &["MOND_TYPE=WDEP", "MOND_RDNG=1000", "MOND_UNIT=mm"], &later),
        ("MOND", &["MOND_TYPE=WLEV", "MOND_RDNG=19", "MOND_UNIT=mAOD"], &later),
        ("MOND", &["MOND_TYPE=WLEV", "MOND_RDNG=19", "MOND_UNIT=m"], &later),
        ("MOND", &["MONG_DIS=5", "MOND_TYPE=WHD", "MOND_RDNG=4", "MOND_UNIT=m"], &later),
        ("MOND", &["MONG_DIS=5", "MOND_TYPE=PRES", "MOND_RDNG=39.24", "MOND_UNIT=kPa"], &later),
        ("POBS", &["PREF_TDEP=5", "POBS_DEP=1"], &later),
        ("MONR", &["MONR_WDEP=1"], &later),
        ("ISPT", &["ISPT_TOP=2", "ISPT_NVAL=5", "ISPT_WAT=1"], &json!([1, null])),
        ("ISPT", &["ISPT_TOP=2", "ISPT_NVAL=5", "ISPT_WAT=Dry"], &at_the_strike),
        ("ISPT", &["ISPT_TOP=2", "ISPT_NVAL=5", "ISPT_WAT=0.00"], &at_the_strike),
        ("WSTG", &["WSTG_DPTH=0.00", "WSTG_REM=No groundwater encountered"], &at_the_strike),
        ("MOND", &["MOND_TYPE=WDEP", "MOND_RDNG=3", "MOND_REM=Dry"], &at_the_strike),
        ("MOND", &["MONG_DIS=5", "MOND_TYPE=WHD", "MOND_RDNG=0"], &at_the_strike),
        ("MOND", &["MOND_TYPE=GOX", "MOND_RDNG=1", "MOND_UNIT=%vol"], &at_the_strike),
    ] {
        let imported = ags_with(&[
            ("LOCA", &["LOCA_GL=20"]),
            ("WSTG", &["WSTG_DPTH=6"]),
            ("MONG", &["MONG_DIS=5", "MONG_TYPE=EPIE"]),
            (group, cells),
        ]);
        assert_eq!(
            &json!([inputs(&imported)["waterDepth"], inputs(&imported)["testWaterDepth"]]),
            expected,
            "{cells:?}"
        );
    }
    let unknown = ags_with(&[("MOND", &["MOND_TYPE=WDEP", "MOND_RDNG=1", "MOND_UNIT=digits"])]);
    assert!(codes(&unknown).contains(&"water-unread"));
}
