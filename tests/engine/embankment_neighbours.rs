//! What stands beside an embankment.

use std::f64::consts::PI;

use crate::common::settling::decades;
use crate::common::synthetic::rows;
use crate::common::*;
use fastrand::Rng;
use jiban::{Answer, Cell, Options, Request, Verdict};
use serde_json::{Value, json};

const ID: &str = "embankment";
const SETTLEMENT: &str = "neighbour-settlement";
const TILT: &str = "neighbour-tilt";
const MV: f64 = 5e-4;

/// 3 m of fill on 10 m of linear clay that does not creep. The toe is 14 m from the centre line.
fn fill(changes: Value) -> Value {
    let inputs = json!({ "height": 3, "crestWidth": 16, "sideSlope": 2, "fillUnitWeight": 19, "fillFrictionAngle": 35,
        "layers": [clay(json!({ "secondaryIndex": 0 }))], "firmBase": true, "slip": "search",
        "stages": [{ "time": 0, "thickness": 0 }, { "time": 30, "thickness": 3 }] });
    with(&inputs, changes)
}

fn clay(changes: Value) -> Value {
    with(&json!({ "thickness": 10, "unitWeight": 16, "undrainedStrength": 35, "mv": MV, "cv": 0.02 }), changes)
}

fn drains(changes: Value) -> Value {
    with(&json!({ "drainLength": 10, "spacing": 1.2, "drainDiameter": 0.05 }), changes)
}

fn answer(inputs: &Value) -> Answer {
    let mut request = Request::new(ID, inputs.clone());
    request.options.only_results = true;
    jiban::calculate(&request).unwrap_or_else(|refusal| panic!("{inputs}: {refusal}"))
}

fn column(answer: &Answer, key: &str) -> Vec<f64> {
    answer.tables["neighbours"].column(key).filter_map(Cell::number).collect()
}

fn lenient(offset: f64) -> Value {
    json!({ "offset": offset, "width": 6, "allowableSettlement": 5, "allowableTilt": 0.1 })
}

/// mv times the integral of Osterberg's stress over the clay, for 1:2 slopes between the half-widths `foot` and `top`.
fn closed_form((foot, top): (f64, f64), x: f64) -> f64 {
    let wedge =
        |a: f64| if a == 0.0 { 0.0 } else { a * (10.0 * (a / 10.0).atan() + a / 2.0 * (1.0 + 100.0 / (a * a)).ln()) };
    let triangle = |w: f64| (wedge(w + x) + wedge(w - x)) / PI;
    MV * 19.0 / 2.0 * (triangle(foot) - triangle(top))
}

#[test]
fn settlement_and_tilt_are_those_of_osterbergs_stresses_on_a_linear_layer() {
    let mut random = Rng::with_seed(32);
    for berm in [0.0, 5.0] {
        let mut places = vec![(0.0, 1.0)];
        places.extend((0..4).map(|_| (30.0 * random.f64(), 1.0 + 15.0 * random.f64())));
        let neighbours = rows(["offset", "width"], places.iter().copied());
        let found = answer(&fill(json!({ "neighbours": neighbours, "bermWidth": berm, "bermHeight": 1 })));
        let exact = |offset: f64| {
            let x = 14.0 + berm + offset;
            closed_form((14.0 + berm, 12.0 + berm), x) + closed_form((12.0, 8.0), x)
        };
        for (row, (offset, width)) in places.into_iter().enumerate() {
            assert_near(column(&found, "settlement")[row] / exact(offset), 1.0, 0.005);
            assert_near(column(&found, "tilt")[row] * width / (exact(offset) - exact(offset + width)), 1.0, 0.01);
        }
    }
}

#[test]
fn a_surcharge_counts_though_it_is_removed() {
    let surcharged = |days: f64| {
        let stages = [(0.0, 0.0), (30.0, 5.0), (days, 5.0), (days, 3.0)];
        fill(json!({ "stages": rows(["time", "thickness"], stages), "neighbours": [lenient(3.0)] }))
    };
    let whole = |x: f64| closed_form((14.0, 4.0), x);
    let long = answer(&surcharged(30_000.0));
    // As the deep clay swells it draws water from the shallow clay, which compresses a little more. Only that counts.
    let bounds = 1.0..1.05;
    assert!(bounds.contains(&(column(&long, "settlement")[0] / whole(17.0))));
    assert!(bounds.contains(&(column(&long, "tilt")[0] * 6.0 / (whole(17.0) - whole(23.0)))));
    // Clay that is just outside the drains feels a short surcharge, which clay with no drains hardly does.
    assert!(column(&answer(&surcharged(400.0)), "settlement")[0] < 0.9 * whole(17.0));
    assert!(column(&answer(&with(&surcharged(400.0), drains(json!({})))), "settlement")[0] > 0.97 * whole(17.0));
}

#[test]
fn creep_adds_to_the_settlement_and_dies_away_with_the_stress() {
    let mut random = Rng::with_seed(7);
    let neighbours: Value = [0.0, 4.0, 10.0, 25.0, 300.0].map(lenient).into_iter().collect();
    for _ in 0..3 {
        let layer = clay(json!({ "mv": null, "compressionIndex": 0.3 + 0.4 * random.f64(), "voidRatio": 2,
            "ocr": 1.0 + 0.3 * random.f64(), "cv": decades(&mut random, 0.02, 0.2) }));
        let settlements =
            |layer: Value| column(&answer(&fill(json!({ "layers": [layer], "neighbours": neighbours }))), "settlement");
        let (primary, creeping) = (settlements(with(&layer, json!({ "secondaryIndex": 0 }))), settlements(layer));
        assert!(creeping.iter().zip(&primary).all(|(more, less)| more >= less) && creeping[0] > 1.05 * primary[0]);
        assert!(creeping.is_sorted_by(|near, far| near > far) && creeping[4] < 1e-4, "{creeping:?}");
    }
}

#[test]
fn the_neighbour_nearest_to_its_limit_governs() {
    let neighbours = json!([
        { "name": "Shed", "offset": 1, "allowableSettlement": 0.5, "allowableTilt": 0.001 },
        { "name": "<b>{name}</b>", "offset": 8, "allowableSettlement": 0.02, "allowableTilt": 0.01 },
        { "name": "School", "offset": 400 },
    ]);
    let whole = run(ID, &fill(json!({ "neighbours": neighbours }))).unwrap();
    assert!(has_notice(&whole, "neighbours-settlement-only"));
    crate::common::arithmetic::assert_steps_agree("neighbours", &whole);
    let whole = serde_json::to_value(whole).unwrap();
    let check = |code: &str| list(&whole["checks"]).iter().find(|check| check["code"] == code).unwrap();
    assert_eq!([&check(SETTLEMENT)["row"]["case"], &check(SETTLEMENT)["verdict"]], ["<b>{name}</b>", "pass"]);
    assert_eq!([&check(TILT)["row"]["case"], &check(TILT)["verdict"]], ["Shed", "fail"]);

    let none = answer(&fill(json!({})));
    assert!(!none.tables.contains_key("neighbours") && verdict_of(&none, SETTLEMENT).is_none());
}

#[test]
fn a_pass_is_withheld_where_the_columns_cannot_support_it() {
    let verdicts = |changes: Value, offset: f64| {
        let found = answer(&with(&fill(changes), json!({ "neighbours": [lenient(offset)] })));
        assert_eq!(verdict_of(&found, SETTLEMENT), verdict_of(&found, TILT));
        verdict_of(&found, SETTLEMENT).unwrap()
    };
    let stages = json!([{ "time": 0, "thickness": 0, "vacuum": 60 }, { "time": 90, "thickness": 3, "vacuum": 60 },
        { "time": 90, "thickness": 3 }]);
    let vacuum = drains(json!({ "stages": stages }));
    let sand = json!({ "thickness": 1, "unitWeight": 19, "frictionAngle": 35, "mv": 1e-5, "cv": 10 });
    assert_eq!(verdicts(drains(json!({})), 0.0).0, Verdict::Pass);
    assert_eq!(verdicts(json!({ "firmBase": false, "bottom": "drained" }), 5.0), waits_for("firmBase"));
    assert_eq!(verdicts(drains(json!({ "treatedWidth": 40 })), 5.0), waits_for("treatedWidth"));
    assert_eq!(verdicts(json!({}), -1.0), waits_for("neighbours.0.offset"));
    assert_eq!(verdicts(vacuum.clone(), 30.0), waits_for("stages.0.vacuum"));
    assert_eq!(verdicts(vacuum.clone(), 45.0).0, Verdict::Pass);
    assert_eq!(verdicts(with(&vacuum, json!({ "layers": [sand, clay(json!({}))] })), 200.0).0, Verdict::Undecided);
    assert_eq!(verdicts(json!({ "layers": [clay(json!({ "undrainedStrength": 6 }))] }), 5.0).0, Verdict::Undecided);
}

#[test]
fn a_neighbour_that_straddles_the_columns_settles_most_just_outside_them() {
    let mixed = json!({ "mixedDepth": 10, "improvementRatio": 40, "stressRatio": 15, "treatedWidth": 32,
        "neighbours": [{ "offset": 1, "width": 20 }] });
    assert_near(column(&answer(&fill(mixed)), "settlement")[0] / closed_form((14.0, 8.0), 16.0), 1.0, 0.005);
}

#[test]
fn a_button_that_moves_the_toe_leaves_the_neighbours_where_they_are() {
    let whole = serde_json::to_value(run(ID, &fill(json!({ "neighbours": [lenient(5.0)] }))).unwrap()).unwrap();
    let height = list(&whole["checks"]).iter().find(|check| check["code"] == "height").unwrap();
    let changes: Vec<(String, Value)> = serde_json::from_str(text(&height["suggestions"][0]["changes"])).unwrap();
    let changed = |path: &str| &changes.iter().find(|change| change.0 == path).unwrap().1;
    let toe = 8.0 + 2.0 * changed("stages")[1]["thickness"].as_f64().unwrap();
    assert!(toe > 14.3);
    assert_near(toe + changed("neighbours.0.offset").as_f64().unwrap(), 19.0, 1e-9);
}

#[test]
#[ignore = "slow"]
fn no_method_is_ok_if_it_harms_a_neighbour() {
    let neighbours = json!([{ "offset": 2, "allowableSettlement": 0.005 }]);
    let found = answer(&fill(json!({ "neighbours": neighbours, "compareMethods": "yes" })));
    let verdicts: Vec<_> = found.tables["methods"].column("verdict").collect();
    assert!(verdicts.contains(&&Cell::Text(SETTLEMENT.into())) && !verdicts.contains(&&Cell::Text("meets".into())));
}

#[test]
fn under_combinations_no_question_aims_at_a_hidden_factor() {
    let basis = serde_json::from_str(include_str!("../../src/basis/built_in/eurocode7-da1.json")).unwrap();
    let catalogue = serde_json::to_value(jiban::calculators_under(basis, Options::default())).unwrap();
    let mut aims = Vec::new();
    for calculator in list(&catalogue) {
        for question in list(&calculator["questions"]) {
            let limit = list(&calculator["fields"]).iter().find(|field| field["key"] == question["targetInput"]);
            assert!(limit.is_none_or(|field| field["unused"] != true), "{question}");
            aims.extend((calculator["id"] == ID && question["target"] == 1.0).then(|| text(&question["result"])));
        }
    }
    assert_eq!(aims, ["stabilityUtilisation", "stabilityUtilisation", "serviceUtilisation"]);
}
