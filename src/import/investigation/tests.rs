use serde_json::{Value, json};

use crate::api::import::import_files;
use crate::import::delivery::File;

const LOG: &str = include_str!("../../../tests/files/delivery/BED0001.XML");
const SUMMARY: &str = include_str!("../../../tests/files/delivery/STB0001.XML");
const UNCONFINED: &str = include_str!("../../../tests/files/delivery/A1216.XML");
const AGS: &str = include_str!("../../../tests/files/delivery/site.ags");
const ZIP: &[u8] = include_bytes!("../../../tests/files/delivery.zip");

fn import_named(options: Value, files: &[(&str, &[u8])]) -> Value {
    let sizes: Vec<_> = files.iter().map(|(_, bytes)| bytes.len()).collect();
    let files = || files.iter().map(|(name, bytes)| File { name: (*name).into(), bytes: bytes.to_vec() }).collect();
    serde_json::to_value(import_files(&sizes, &files, crate::framework::Value::from_json(options))).unwrap()
}

fn import(calculator: &str, files: &[impl AsRef<[u8]>]) -> Value {
    import_named(json!({ "calculator": calculator }), &files.iter().map(|file| ("", file.as_ref())).collect::<Vec<_>>())
}

/// Of the first dataset, with −1 for a blank.
fn column(imported: &Value, table: &str, key: &str) -> Vec<f64> {
    let rows = imported["datasets"][0]["inputs"][table].as_array().unwrap_or_else(|| panic!("{imported}"));
    rows.iter().map(|row| row[key].as_f64().unwrap_or(-1.0)).collect()
}

fn notice<'a>(imported: &'a Value, code: &str) -> &'a str {
    let found = imported["notices"].as_array().unwrap().iter().find(|notice| notice["code"] == code);
    found.map_or("", |notice| notice["message"].as_str().unwrap())
}

#[test]
fn a_test_takes_its_own_sample_and_a_layer_the_safe_side_of_all() {
    let hole = import("ground-profile", &[SUMMARY, LOG]);
    assert_eq!(column(&hole, "tests", "finesContent"), [24.5, 60.0, -1.0, -1.0, -1.0]);
    assert_eq!(column(&hole, "tests", "plasticityIndex"), [0.0, 22.0, -1.0, -1.0, -1.0]);
    assert_eq!(column(&hole, "layers", "finesContent"), [24.5, -1.0, -1.0]);
    assert_eq!(column(&hole, "layers", "undrainedStrength"), [-1.0, 24.0, -1.0]);
    assert_eq!(column(&hole, "layers", "saturatedUnitWeight"), [19.0, 15.69, 19.0]);
    let dataset = &hole["datasets"][0];
    assert_eq!(dataset["specimens"]["layers.1.yieldStress"], "B-1 T-1, 5–5.8 m");
    let assumed = ["0.unitWeight", "2.unitWeight", "0.saturatedUnitWeight", "2.saturatedUnitWeight"];
    assert_eq!(dataset["assumes"], json!(assumed.map(|cell| format!("layers.{cell}"))));
}

#[test]
fn ags_gives_gradings_strengths_and_compression() {
    let hole = import("ground-profile", &[AGS]);
    assert_eq!(column(&hole, "tests", "finesContent"), [18.0, 55.0, -1.0]);
    for (key, expected) in [
        ("finesContent", [18.0, -1.0]),
        ("plasticityIndex", [-1.0, -1.0]),
        ("d50", [0.2, -1.0]),
        ("frictionAngle", [33.0, -1.0]),
        ("cohesion", [0.0, -1.0]),
        ("undrainedStrength", [-1.0, 26.0]),
        ("unitWeight", [18.0, 16.67]),
        ("compressionIndex", [-1.0, 0.3]),
        ("voidRatio", [-1.0, 1.2]),
        ("mv", [-1.0, -1.0]),
    ] {
        assert_eq!(column(&hole, "layers", key), expected, "{key}");
    }
    assert!((column(&hole, "layers", "cv")[1] - 0.01).abs() < 1e-4);
    assert!(notice(&hole, "specimens-unplaced").contains("B 4, 5.5–6.5 m"));
    assert!(!notice(&hole, "remoulded-specimens").is_empty());
}

#[test]
fn one_plastic_sample_speaks_only_for_the_ground_beside_it() {
    let lens = AGS.replace(r#""BH1","1.00","1","D""#, r#""BH9","1.00","1","D""#);
    let hole = import("liquefaction", &[&lens]);
    assert_eq!(column(&hole, "tests", "plasticityIndex"), [-1.0, 24.0, -1.0]);
    assert_eq!(column(&hole, "layers", "finesContent"), [-1.0; 2]);
    assert_eq!(column(&hole, "layers", "plasticityIndex"), [-1.0; 2]);
    assert!(notice(&hole, "specimens-without-log").starts_with("BH9"));
    // Clean sand in the ground that the plastic sample's test stands for.
    let sand = import("liquefaction", &[AGS.replace(r#""5.50","4","B","3""#, r#""3.90","4","B","3""#)]);
    assert_eq!(column(&sand, "tests", "finesContent"), [18.0, 3.0, -1.0]);
}

#[test]
fn placeholders_are_not_results() {
    let ungraded = SUMMARY.replace(">2.0<", ">0<").replace(">73.5<", ">0<").replace(">1.600<", ">0.000<");
    let hole = import("liquefaction", &[LOG, &ungraded]);
    assert_eq!(column(&hole, "tests", "finesContent")[..2], [-1.0, 60.0]);
    assert_eq!(column(&hole, "layers", "unitWeight"), [18.0; 3]);
}

#[test]
fn an_unknown_unit_in_the_laboratory_costs_only_its_own_results() {
    let hole = import("liquefaction", &[AGS.replace("Mg/m3", "stone")]);
    assert_eq!(column(&hole, "tests", "finesContent"), [18.0, 55.0, -1.0]);
    assert_eq!(column(&hole, "layers", "unitWeight"), [18.0; 2]);
    assert!(notice(&hole, "specimens-left-out").contains("stone"));
}

#[test]
fn results_find_their_hole_by_name_or_position_and_no_other() {
    let fines =
        |summary: &str| column(&import("liquefaction", &[LOG, summary]), "layers", "finesContent")[..1].to_vec();
    assert_eq!(fines(&SUMMARY.replace("B-1", "Ｂ－１").replace("BRG0001", "")), [24.5]);
    assert_eq!(fines(&SUMMARY.replace("B-1", "No.1")), [24.5]);
    assert_eq!(fines(&SUMMARY.replace("B-1", "B-2").replace("BRG0001", "BRG0002")), [-1.0]);
    assert_eq!(fines(&SUMMARY.replace("<緯度_度>35", "<緯度_度>36")), [-1.0]);

    let other = LOG.replace("砂礫", "礫");
    let files =
        [("a/BED0001.XML", other.as_bytes()), ("b/BED0001.XML", LOG.as_bytes()), ("b/STB.XML", SUMMARY.as_bytes())];
    let jobs = import_named(json!({ "calculator": "liquefaction" }), &files);
    assert_eq!([0, 1].map(|job| jobs["datasets"][job]["specimens"].is_object()), [false, true]);
    assert!(!notice(&import("liquefaction", &[&other, LOG, SUMMARY]), "specimens-without-log").is_empty());
}

#[test]
fn in_version_two_each_sample_names_its_hole() {
    let sample = |hole, sand| {
        format!(
            "<試験情報><位置情報><地点名>{hole}</地点名><上端深度>3.15</上端深度><下端深度>3.45</下端深度></位置情報>\
             <粒度><礫分>0</礫分><砂分>{sand}</砂分></粒度></試験情報>"
        )
    };
    let list = format!("<SOILTESTLIST DTD_version=\"2.10\">{}{}</SOILTESTLIST>", sample("B-2", 95), sample("B-1", 80));
    assert_eq!(column(&import("liquefaction", &[LOG, &list]), "tests", "finesContent")[2..3], [20.0]);
}

#[test]
fn results_without_a_log_go_onto_the_existing_hole_and_keep_what_was_typed() {
    assert_eq!(import("ground-profile", &[SUMMARY])["errors"][0]["code"], "no-log");
    let weaker = json!({ "text": "20", "unit": "kPa", "specimen": "T-0" });
    let layers = json!([{ "thickness": "400 cm", "finesContent": "5" }, { "thickness": 4, "undrainedStrength": weaker, "mv": 0.001 }]);
    let options = json!({ "calculator": "ground-profile", "existingHole": { "layers": layers } });
    let added = import_named(options, &[("", SUMMARY.as_bytes())]);
    let written: Vec<_> = added["datasets"][0]["specimens"].as_object().unwrap().keys().collect();
    assert_eq!(written, ["layers.0.plasticityIndex", "layers.1.saturatedUnitWeight", "layers.1.unitWeight"]);
}

#[test]
fn a_zip_gives_each_hole_and_names_the_file_that_is_damaged() {
    let holes = import("ground-profile", &[ZIP]);
    assert_eq!([0, 1, 2].map(|hole| holes["datasets"][hole]["name"].as_str()), [Some("B-1"), Some("B-2"), None]);
    assert!(notice(&holes, "file-left-out").starts_with("成果品/BORING/DATA/BED0003.XML"));
    for (key, expected) in [
        ("undrainedStrength", 22.0),
        ("compressionIndex", 0.7),
        ("voidRatio", 1.9),
        ("yieldStress", 75.0),
        ("cv", 0.008),
    ] {
        assert_eq!(column(&holes, "layers", key), [-1.0, expected, -1.0], "{key}");
    }
    assert_eq!(column(&holes, "tests", "d50")[4..], [12.0]);
    assert!(holes["datasets"][1]["specimens"].is_null());
    for failed_export in ["", "<?xml ver"] {
        assert!(notice(&import("liquefaction", &[LOG, failed_export]), "file-left-out").starts_with("#2"));
    }
}

#[test]
fn data_sheets_fill_their_calculators_tables() {
    assert_eq!(
        column(&import("oedometer", &[ZIP]), "readings", "voidRatio"),
        [1.9, 1.88, 1.85, 1.78, 1.58, 1.37, 1.45]
    );
    assert_eq!(column(&import("proctor", &[ZIP]), "points", "dryDensity"), [1.6, 1.68, 1.72, 1.66, 1.58]);
    let step = import("root-time", &[ZIP]);
    let last = |key| column(&step, "readings", key)[2];
    assert!((last("time") - 4.0 / 1440.0).abs() < 1e-12 && (last("settlement") - 0.0004).abs() < 1e-12);
    assert_eq!(column(&import("strength-statistics", &[SUMMARY]), "specimens", "strength"), [52.0, 48.0]);
    let sheets = import("strength-statistics", &[SUMMARY, UNCONFINED, &UNCONFINED.replace("44.0", "40.0")]);
    assert_eq!(column(&sheets, "specimens", "strength"), [44.0, 61.0, 40.0, 61.0]);
    assert_eq!(import("proctor", &[SUMMARY])["errors"][0]["code"], "no-data");
}

#[test]
fn a_delivery_past_its_limits_is_refused_unread() {
    let options = crate::framework::Value::map([("calculator", "liquefaction".into())]);
    let refused = serde_json::to_value(import_files(&[150_000_000; 2], &|| unreachable!(), options)).unwrap();
    assert_eq!(refused["errors"][0]["code"], "too-large");
    // The last entry of the zip's directory says that its file unpacks to 2 GB.
    let mut zip = ZIP.to_vec();
    let entry = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    zip[entry + 27] = 0x7f;
    assert_eq!(import("liquefaction", &[zip])["errors"][0]["code"], "too-large");
}
