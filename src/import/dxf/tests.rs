use std::fmt::Write;

use serde_json::{Value, json};

use crate::api::import::import_file;

const SAMPLE: &str = include_str!("../../../tests/files/section.dxf");
const SLOPE: [(f64, f64); 4] = [(0.0, 10.0), (20.0, 10.0), (40.0, 0.0), (60.0, 0.0)];
const METRES: u8 = 6;

fn import(text: &str, mut options: Value) -> Value {
    options["calculator"] = "slope-stability".into();
    serde_json::to_value(import_file(text.len(), &|| text.into(), crate::framework::Value::from_json(options))).unwrap()
}

fn drawing(unit: u8, entities: &[String]) -> String {
    let header = format!("0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n{unit}\n0\nENDSEC\n");
    format!("{header}0\nSECTION\n2\nENTITIES\n{}0\nENDSEC\n0\nEOF\n", entities.concat())
}

fn polyline(layer: &str, points: &[(f64, f64)]) -> String {
    points.iter().fold(format!("0\nLWPOLYLINE\n8\n{layer}\n"), |mut text, (x, y)| {
        writeln!(text, "10\n{x}\n20\n{y}").unwrap();
        text
    })
}

fn closed(layer: &str, points: &[(f64, f64)]) -> String {
    polyline(layer, points) + "70\n1\n"
}

fn line(layer: &str, [x1, y1, x2, y2]: [i32; 4]) -> String {
    format!("0\nLINE\n8\n{layer}\n10\n{x1}\n20\n{y1}\n11\n{x2}\n21\n{y2}\n")
}

fn read(entities: &[String]) -> Value {
    import(&drawing(METRES, entities), json!({}))
}

/// The values of `columns` in each row of a table.
fn rows(imported: &Value, table: &str, columns: &[&str]) -> Value {
    let rows = imported["datasets"][0]["inputs"][table].as_array().unwrap_or_else(|| panic!("{imported}"));
    rows.iter().map(|row| columns.iter().map(|column| row[column].clone()).collect::<Value>()).collect()
}

fn surface(imported: &Value) -> Value {
    rows(imported, "surface", &["x", "y"])
}

fn slope() -> Value {
    json!([[0, 10], [20, 10], [40, 0], [60, 0]])
}

fn question(imported: &Value) -> [&str; 2] {
    ["field", "code"].map(|key| imported["errors"][0][key].as_str().unwrap_or_default())
}

#[test]
fn a_drawing_gives_the_surface_the_layers_and_the_water() {
    let imported = import(SAMPLE, json!({}));
    assert_eq!(surface(&imported), slope());
    assert_eq!(rows(&imported, "waterTable", &["x", "y"]), json!([[0, 6], [40, -1], [60, -1]]));
    assert_eq!(rows(&imported, "layers", &["name"]), json!([["1"], ["Clay"], ["Sand"]]));
    // The clay comes out on the slope, and is at the surface from there on.
    let tops = json!([[2, 0, 5], [2, 30, 5], [2, 40, 0], [2, 60, 0], [3, 0, -4], [3, 60, -6]]);
    assert_eq!(rows(&imported, "boundaries", &["layer", "x", "y"]), tops);
}

#[test]
fn line_ends_padding_and_other_sections_change_nothing() {
    let styles = "0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nDIMSTYLE\n0\nDIMSTYLE\n5\nARCHTICK\n0\nENDTAB\n0\nENDSEC\n";
    for text in [
        SAMPLE.replace('\n', "\r"),
        SAMPLE.replace('\n', "  \r\n"),
        format!("999\nA comment\n{styles}{SAMPLE}"),
        SAMPLE.replace("0\nEOF\n", styles),
    ] {
        assert_eq!(import(&text, json!({})), import(SAMPLE, json!({})), "{text}");
    }
}

#[test]
fn a_drawing_cut_short_is_refused() {
    let text = drawing(METRES, &[polyline("Ground", &SLOPE), polyline("Water", &SLOPE)]);
    for end in 0..text.rfind("ENDSEC").unwrap() {
        assert_eq!(import(&text[..end], json!({}))["ok"], false, "{}", &text[..end]);
    }
}

#[test]
fn pieces_are_joined_in_any_order_and_direction() {
    let pieces = [[60, 0, 20, 0], [20, 0, 20, 4], [0, 10, 20, 10], [20, 10, 20, 4], [20, 10, 0, 10], [0, -9, 0, 10]];
    let imported = read(&pieces.map(|ends| line("\\U+5730\\U+8868", ends)));
    assert_eq!(surface(&imported), json!([[0, 10], [20, 10], [20, 0], [60, 0]]));
    assert_eq!(imported["drawing"]["layers"], json!([{ "name": "地表", "role": "surface" }]));
}

#[test]
fn blocks_mirrors_and_arcs_are_put_in_place() {
    let block = format!(
        "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nB\n10\n1\n20\n0\n{}0\nENDBLK\n0\nENDSEC\n",
        line("0", [1, 5, 11, 5])
    );
    let entities = [
        "0\nINSERT\n8\nGL\n2\nB\n10\n0\n20\n0\n41\n2\n42\n2\n".to_owned(),
        polyline("GL", &[(-20.0, 10.0), (-40.0, 0.0), (-60.0, 0.0)]) + "230\n-1\n",
    ];
    assert_eq!(surface(&import(&(block + &drawing(METRES, &entities)), json!({}))), slope());

    let arc = surface(&read(&["0\nARC\n8\nGL\n10\n0\n20\n0\n40\n10\n50\n30\n51\n150\n".to_owned()]));
    let points: Vec<(f64, f64)> = serde_json::from_value(arc).unwrap();
    assert!(points.len() > 20 && points.iter().all(|(x, y)| (x.hypot(*y) - 10.0).abs() < 1e-5 && *y > 4.99));
}

#[test]
fn closed_shapes_give_their_boundaries() {
    let outline = closed("Ground", &[&SLOPE[..], &[(60.0, -9.0), (0.0, -9.0)]].concat());
    let fill = closed("Sand", &[(0.0, 0.0), (0.0, 10.0), (20.0, 10.0), (40.0, 0.0)]);
    let clay = closed("Clay", &[(0.0, 0.0), (60.0, 0.0), (60.0, -9.0), (0.0, -9.0)]);
    for (shapes, below) in [(vec![outline.clone(), fill.clone(), clay], "Clay"), (vec![outline.clone(), fill], "2")] {
        let imported = read(&shapes);
        assert_eq!(surface(&imported), slope());
        assert_eq!(rows(&imported, "layers", &["name"]), json!([["Sand"], [below]]));
        assert_eq!(rows(&imported, "boundaries", &["layer", "x", "y"]), json!([[2, 0, 0], [2, 60, 0]]));
    }
    let lens = closed("Peat", &[(10.0, -3.0), (20.0, -2.0), (30.0, -3.0), (20.0, -4.0)]);
    assert_eq!(question(&read(&[outline, lens])), ["drawingLayers", "unreadable-line"]);
}

#[test]
fn a_name_that_settles_nothing_is_asked_about() {
    for other in ["Layer1", "Proposed ground", "Existing ground", "Slip surface", "Water main"] {
        let text = drawing(METRES, &[polyline("GL", &SLOPE), line(other, [0, -3, 60, -3])]);
        assert_eq!(question(&import(&text, json!({}))), ["drawingLayers", "which-layer"], "{other}");
        let answered = import(&text, json!({ "drawingLayers": { other: "water" } }));
        assert_eq!(rows(&answered, "waterTable", &["y"]), json!([[-3], [-3]]));
    }
}

#[test]
fn a_unit_that_is_missing_or_unlikely_is_asked_about() {
    let in_millimetres = [polyline("GL", &SLOPE.map(|(x, y)| (x * 1000.0, y * 1000.0)))];
    assert_eq!(surface(&import(&drawing(4, &in_millimetres), json!({}))), slope());
    for unit in [0, 1, METRES] {
        let text = drawing(unit, &in_millimetres);
        assert_eq!(question(&import(&text, json!({}))), ["drawingUnit", "which-unit"]);
        assert_eq!(surface(&import(&text, json!({ "drawingUnit": "mm" }))), slope());
    }
}

#[test]
fn a_line_that_cannot_be_a_surface_is_refused() {
    let overhang = polyline("GL", &[(0.0, 10.0), (30.0, 10.0), (28.0, 0.0), (60.0, 0.0)]);
    for more in [overhang, line("GL", [0, -3, 60, -3]), "0\nSPLINE\n8\nGL\n".to_owned()] {
        assert_eq!(question(&read(&[polyline("GL", &SLOPE), more])), ["drawingLayers", "unreadable-line"]);
    }
}

#[test]
fn a_survey_is_thinned_to_fit_and_brought_to_the_origin() {
    let points: Vec<_> = (0..3000).map(|step| f64::from(step) / 10.0).map(|x| (4e5 + x, (x / 5.0).sin())).collect();
    let kept: Vec<(f64, f64)> = serde_json::from_value(surface(&read(&[polyline("GL", &points)]))).unwrap();
    assert!(kept.len() <= 200);
    let strays = |(x, y): &(f64, f64)| (crate::mechanics::numeric::interpolate(&kept, x - 4e5) - y).abs() > 0.06;
    assert!(!points.iter().any(strays));
}
