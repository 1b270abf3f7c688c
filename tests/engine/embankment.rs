//! An embankment against the calculators whose mechanics it shares, and what must hold for any.

use crate::common::*;
use jiban::{Answer, Cell, Check, Request, Verdict};
use serde_json::{Value, json};

const ID: &str = "embankment";

fn answer(inputs: &Value) -> Answer {
    let mut request = Request::new(ID, inputs.clone());
    request.options.only_results = true;
    jiban::calculate(&request).unwrap_or_else(|refusal| panic!("{inputs}: {refusal}"))
}

fn value(inputs: &Value, key: &str) -> f64 {
    answer(inputs).results[key].value
}

fn column(answer: &Answer, table: &str, key: &str) -> Vec<f64> {
    answer.tables[table].column(key).filter_map(Cell::number).collect()
}

fn road() -> Value {
    example(ID, "road-on-drains")
}

fn stages(rows: &[(f64, f64)]) -> Value {
    rows.iter().map(|(time, thickness)| json!({ "time": time, "thickness": thickness })).collect()
}

/// `inputs` after the button of the notice `code`.
pub fn taking(inputs: &Value, code: &str) -> Value {
    let whole = serde_json::to_value(run(ID, inputs).unwrap()).unwrap();
    let notice = list(&whole["notices"]).iter().find(|notice| notice["code"] == code).expect(code);
    changed(inputs, &notice["suggestion"])
}

pub fn changed(inputs: &Value, button: &Value) -> Value {
    let changes: Vec<(String, Value)> = serde_json::from_str(text(&button["changes"])).unwrap();
    with(inputs, Value::Object(changes.into_iter().collect()))
}

/// One ground as a wide fill and as a wide load.
fn both_ways(layers: &Value, rows: &[(f64, f64)], shared: Value) -> [Answer; 2] {
    let times: Value = [15, 60, 150, 260, 400, 2000, 20_000].iter().map(|time| json!({ "time": time })).collect();
    let ground = with(&json!({ "layers": layers, "times": times }), shared);
    let loads: Value =
        rows.iter().map(|(time, thickness)| json!({ "time": time, "pressure": 19.0 * thickness })).collect();
    let fill = json!({ "height": 3, "crestWidth": 1000, "sideSlope": 2, "fillUnitWeight": 19, "stages": stages(rows) });
    [answer(&with(&ground, fill)), run("consolidation", &with(&ground, json!({ "loads": loads }))).unwrap()]
}

fn assert_same_curve([fill, load]: &[Answer; 2]) {
    let (curves, most) =
        ([fill, load].map(|answer| column(answer, "curve", "settlement")), load.results["finalSettlement"].value);
    assert_eq!(curves[0].len(), 7);
    for (ours, theirs) in curves[0].iter().zip(&curves[1]) {
        assert!((ours - theirs).abs() < 0.005 * most, "{curves:?}");
    }
    assert_near(fill.results["finalSettlement"].value, most, 0.002);
}

const SURCHARGED: [(f64, f64); 6] = [(0.0, 0.0), (30.0, 2.5), (90.0, 2.5), (120.0, 4.5), (240.0, 4.5), (250.0, 3.5)];

#[test]
#[ignore = "slow"]
fn a_very_wide_fill_settles_as_a_wide_load_does() {
    let linear =
        json!({ "thickness": 6, "unitWeight": 16, "undrainedStrength": 25, "mv": 0.001, "cv": 0.01, "ch": 0.02 });
    let clay = json!({ "thickness": 5, "undrainedStrength": 25, "compressionIndex": 0.6, "voidRatio": 1.8, "ocr": 1.3, "cv": 0.005 });
    let drains = json!({ "drainLength": 8, "spacing": 1.5, "drainDiameter": 0.05 });
    for layers in [json!([linear, linear]), json!([linear, clay]), json!([clay, clay])] {
        for shared in [json!({ "bottom": "drained" }), drains.clone(), with(&drains, json!({ "installationTime": 70 }))]
        {
            assert_same_curve(&both_ways(&layers, &SURCHARGED, shared));
        }
    }
}

#[test]
fn creep_is_that_of_a_wide_load() {
    let peat = json!([{ "thickness": 4, "undrainedStrength": 25, "compressionIndex": 1.5, "voidRatio": 4, "yieldStress": 30, "cv": 0.02,
        "secondaryIndex": 0.07 }]);
    let both = both_ways(
        &peat,
        &[(0.0, 0.0), (30.0, 2.5), (90.0, 2.5), (120.0, 3.7), (240.0, 3.7), (250.0, 3.5)],
        json!({ "handover": 300, "drainLength": 4, "spacing": 1.2, "drainDiameter": 0.05 }),
    );
    assert_same_curve(&both);
    let [fill, load] = both.map(|answer| answer.results);
    assert!(load["secondarySettlement"].value > 0.05);
    for key in ["secondarySettlement", "residualSettlement", "handoverSettlement"] {
        assert_near(fill[key].value, load[key].value, 0.01);
    }
    // Creep before hand-over lowers the crest too.
    assert!(
        fill["finishedHeight"].value < 3.5 - fill["finalSettlement"].value - fill["secondarySettlement"].value + 1e-9
    );
}

#[test]
fn a_fill_placed_at_once_has_the_factor_of_that_slope() {
    for (height, slope, depth, strength, gradient, load) in
        [(3.0, 2.0, 10.0, 15.0, 1.0, 0.0), (4.0, 2.5, 5.0, 12.0, 0.0, 10.0), (2.5, 3.0, 18.0, 8.0, 1.5, 5.0)]
    {
        let fill = json!({ "height": height, "crestWidth": 16, "sideSlope": slope, "fillUnitWeight": 19, "fillFrictionAngle": 38,
            "strengthRatio": 0.3, "constructionLoad": load, "slip": "search", "stages": stages(&[(0.0, height)]),
            "layers": [{ "thickness": depth, "unitWeight": 16, "undrainedStrength": strength, "strengthGradient": gradient, "mv": 0.001, "cv": 0.01 }] });
        let toe = 8.0 + slope * height;
        let corners = [(-90.0, 0.0), (-toe, 0.0), (-8.0, height), (8.0, height), (toe, 0.0), (90.0, 0.0)];
        let section = json!({ "surface": corners.map(|(x, y)| json!({ "x": x, "y": y })), "baseLevel": -depth, "waterLevel": 0,
            "slip": "search", "crackDepth": 0, "minimumDepth": 2, "surcharges": [{ "left": -8, "right": 8, "pressure": load, "permanent": true }],
            "layers": [{ "unitWeight": 19, "frictionAngle": 38 }, { "top": 0, "unitWeight": 16, "cohesion": strength, "cohesionGradient": gradient }] });
        assert_near(value(&fill, "leastFactor"), result("slope-stability", &section, "safetyFactor"), 0.005);
    }
}

fn greatest(inputs: &Value) -> f64 {
    list(&inputs["stages"]).iter().filter_map(|row| row["thickness"].as_f64()).fold(0.0, f64::max)
}

#[test]
fn an_adopted_programme_keeps_its_rate_and_is_on_whole_days_that_are_no_faster() {
    let inputs = with(&road(), json!({ "fillRate": 0.03, "liftThickness": 1, "slip": "search" }));
    let adopted = taking(&inputs, "programme-found");
    assert_eq!(adopted["fillRate"], 0.03);
    let rows = list(&adopted["stages"]);
    assert!(rows.iter().all(|row| row["time"].is_u64()), "{adopted}");
    for pair in rows.windows(2) {
        let step = |key: &str| pair[1][key].as_f64().unwrap() - pair[0][key].as_f64().unwrap();
        assert!(step("thickness") <= 0.03 * step("time") + 1e-6, "{adopted}");
    }
    let after = run(ID, &adopted).unwrap();
    assert!(has_notice(&after, "programme-adopted") && !has_notice(&after, "programme-found"));
    assert!(check(after, "stability").passes);
}

#[test]
#[ignore = "slow"]
fn every_lift_of_an_adopted_programme_passes_and_none_could_be_a_day_sooner() {
    let buoyed =
        with(&road(), json!({ "submergence": true, "constructionLoad": 10, "liftThickness": 0.8, "slip": "search" }));
    let vacuum = with(&example(ID, "vacuum"), json!({ "slip": "search" }));
    for (inputs, required) in [(with(&road(), json!({ "liftThickness": 1 })), 1.25), (buoyed, 1.2), (vacuum, 1.5)] {
        let inputs = with(&inputs, json!({ "fillRate": 0.2, "requiredFactor": required }));
        let adopted = taking(&inputs, "programme-found");
        let factors = answer(&adopted);
        let top =
            column(&factors, "factors", "thickness").iter().position(|thickness| *thickness >= greatest(&adopted));
        let rising = &column(&factors, "factors", "factor")[..=top.unwrap()];
        assert!(rising.iter().all(|factor| *factor >= required), "{adopted}");

        // Before it is put on whole days.
        let (found, vacuum) = (answer(&inputs), &inputs["stages"][0]["vacuum"]);
        let row = |(time, thickness)| json!({ "time": time, "thickness": thickness, "vacuum": vacuum });
        let exact = column(&found, "programme", "time").into_iter().zip(column(&found, "programme", "thickness"));
        let mut exact: Vec<_> = exact.map(row).collect();
        let end = found.results["programmeTime"].value;
        exact.push(json!({ "time": end + 500.0, "thickness": list(&adopted["stages"]).last().unwrap()["thickness"] }));
        let adopted = with(&adopted, json!({ "stages": exact, "handover": null, "fillRate": null }));
        let rows = list(&adopted["stages"]);
        let at = |row: usize, key: &str| rows[row][key].as_f64().unwrap();
        let waits: Vec<_> = (1..rows.len() - 1)
            .filter(|&row| rows[row]["thickness"] == rows[row - 1]["thickness"] && at(row, "time") < end)
            .collect();
        assert!(waits.len() >= 2, "{adopted}");
        for wait in waits {
            let mut hurried = adopted.clone();
            (wait..rows.len()).for_each(|row| hurried["stages"][row]["time"] = (at(row, "time") - 1.0).into());
            let lift_end = at(wait + 1, "time") - 1.0;
            let hurried = answer(&hurried);
            let index =
                column(&hurried, "factors", "time").iter().position(|time| (time - lift_end).abs() < 1e-6).unwrap();
            assert!(column(&hurried, "factors", "factor")[index] < required, "row {wait} of {adopted}");
        }
    }
}

fn check(answer: Answer, code: &str) -> Check {
    answer.checks.into_iter().find(|check| check.code == code).expect(code)
}

#[test]
fn a_fill_that_finishes_low_fails_and_is_checked_again_at_the_thickness_offered() {
    let short = with(&road(), json!({ "stages": stages(&[(0.0, 0.0), (100.0, 5.0)]) }));
    let before = run(ID, &short).unwrap();
    let (factor, height) = (before.results["leastFactor"].value, check(before, "height"));
    assert_eq!(height.verdict, Verdict::Fail);
    let after = answer(&changed(&short, &serde_json::to_value(height).unwrap()["suggestions"][0]));
    assert!((after.results["finishedHeight"].value - 5.005).abs() < 0.01);
    assert!(after.results["leastFactor"].value < 0.9 * factor && check(after, "height").passes);
}

/// 3 m of fill, with room to settle, on one layer.
fn low_fill(layer: Value) -> Value {
    let clay = json!({ "thickness": 4, "unitWeight": 17, "undrainedStrength": 30, "mv": 1e-4, "cv": 0.05 });
    json!({ "height": 3, "crestWidth": 12, "sideSlope": 2, "fillUnitWeight": 19, "fillFrictionAngle": 35, "allowableResidual": 0.1,
        "stages": stages(&[(0.0, 0.0), (30.0, 3.1)]), "layers": [with(&clay, layer)] })
}

#[test]
fn layers_that_end_in_soft_clay_leave_the_ground_undecided() {
    let undecided = |inputs: &Value| {
        let checks = answer(inputs).checks.into_iter().filter(|check| !check.passes);
        checks.map(|check| (check.code, check.verdict, check.field)).collect::<Vec<_>>()
    };
    let open = low_fill(json!({}));
    let expected = ["stability", "service", "height", "residual"];
    assert_eq!(undecided(&open), expected.map(|code| (code.into(), Verdict::Undecided, Some("firmBase".to_owned()))));
    for firm in [
        with(&open, json!({ "firmBase": true })),
        with(&open, json!({ "bottom": "drained" })),
        low_fill(json!({ "strengthGradient": 5 })),
        low_fill(json!({ "undrainedStrength": null, "frictionAngle": 35, "cv": 20 })),
    ] {
        assert_eq!(undecided(&firm), [], "{firm}");
    }
    // 50 kPa is under a quarter of this pressure.
    let heavy = with(&low_fill(json!({ "strengthGradient": 5 })), json!({ "traffic": 150 }));
    assert_eq!(check(answer(&heavy), "height").verdict, Verdict::Undecided);
}

#[test]
fn a_clay_with_both_strengths_is_built_on_undrained_and_serves_with_the_lower() {
    let factors = |layer: Value| ["leastFactor", "serviceFactor"].map(|key| value(&low_fill(layer.clone()), key));
    let undrained = factors(json!({}));
    let as_sand =
        factors(json!({ "undrainedStrength": null, "frictionAngle": 15, "cohesion": 2, "freeDraining": true }));
    let both = factors(json!({ "frictionAngle": 15, "cohesion": 2 }));
    assert!(as_sand[1] < undrained[1]);
    assert_near(both[0], undrained[0], 1e-12);
    assert_near(both[1], as_sand[1], 0.005);
    assert_near(factors(json!({ "frictionAngle": 35, "cohesion": 50 }))[1], undrained[1], 1e-12);
}

#[test]
fn a_wedge_along_thin_clay_governs_unless_only_circles_are_asked_for() {
    let inputs = low_fill(json!({ "thickness": 1, "undrainedStrength": 9 }));
    let (all, circles) = (run(ID, &inputs).unwrap(), answer(&with(&inputs, json!({ "slip": "search" }))));
    for key in ["leastFactor", "serviceFactor"] {
        assert!(all.results[key].value < 0.95 * circles.results[key].value, "{key}");
        assert_eq!(all.results[key].case.as_deref(), Some("non-circular slip"));
    }
    assert!(!has_notice(&all, "thin-clay") && has_notice(&circles, "thin-clay"));
}

#[test]
fn isolated_columns_are_no_stronger_than_walls_of_144_kpa_and_carry_the_whole_load() {
    let isolated = with(&example(ID, "columns"), json!({ "slip": "search" }));
    let walls = |strength: f64| with(&isolated, json!({ "columnLayout": "walls", "columnStrength": strength }));
    assert_near(value(&isolated, "leastFactor"), value(&walls(144.0), "leastFactor"), 1e-9);
    assert!(value(&walls(500.0), "leastFactor") > 1.3 * value(&isolated, "leastFactor"));
    assert_near(value(&isolated, "columnStress"), (19.0 * 6.3 + 10.0) / 0.35, 1e-9);
    assert!(!answer(&with(&isolated, json!({ "improvementRatio": 0 }))).results.contains_key("columnStress"));
}

#[test]
fn splitting_a_layer_or_a_stage_changes_nothing() {
    let mut split = road();
    let upper = with(&split["layers"][1], json!({ "thickness": 3 }));
    let lower = with(&upper, json!({ "thickness": 4, "undrainedStrength": 19.0 + 3.0 * 1.5 }));
    split["layers"] = json!([split["layers"][0], upper, lower]);
    split["stages"].as_array_mut().unwrap().insert(1, json!({ "time": 10, "thickness": 1 }));
    let (whole, split) = (answer(&road()).results, answer(&split).results);
    for key in
        ["leastFactor", "serviceFactor", "finalSettlement", "toeSettlement", "crestResidual", "requiredThickness"]
    {
        assert_near(split[key].value, whole[key].value, 0.01);
    }
}

#[test]
#[ignore = "slow"]
fn more_load_or_less_treatment_never_helps() {
    let before = answer(&road()).results;
    let worse = [
        json!({ "fillUnitWeight": 21 }),
        json!({ "traffic": 25, "constructionLoad": 10 }),
        json!({ "spacing": 2.2 }),
        json!({ "drainLength": 6 }),
        json!({ "treatedWidth": 24 }),
        json!({ "installationTime": 80 }),
        json!({ "bermWidth": 3 }),
        json!({ "strengthRatio": 0.2 }),
    ];
    for change in worse {
        let after = answer(&with(&road(), change.clone())).results;
        for key in ["leastFactor", "serviceFactor"] {
            assert!(after[key].value < before[key].value, "{key} after {change}");
        }
        assert!(after["crestResidual"].value > 0.9 * before["crestResidual"].value, "{change}");
    }
}

#[test]
fn a_fill_that_slips_is_never_said_to_settle_little_enough() {
    let answer = answer(&with(&road(), json!({ "strengthRatio": null, "bermWidth": 0, "handover": 2000 })));
    assert!(answer.results["crestResidual"].value < 0.15 && has_notice(&answer, "unstable"));
    assert!(
        answer.checks.iter().filter(|check| !["fill", "height"].contains(&&*check.code)).all(|check| !check.passes)
    );
}

#[test]
fn a_resized_surcharge_is_the_one_that_its_button_writes() {
    let inputs = with(&road(), json!({ "stages": stages(&SURCHARGED), "height": 3, "surchargeHeight": 2.5 }));
    let written = taking(&inputs, "surcharge-resized");
    assert_eq!(written["stages"][3]["thickness"], 6);
    assert_near(value(&inputs, "leastFactor"), value(&written, "leastFactor"), 1e-9);
    let plain =
        json!({ "stages": [{ "time": 0, "thickness": 0 }, { "time": 60, "thickness": 4 }], "surchargeHeight": 1 });
    assert_eq!(errors(ID, &with(&road(), plain)), ["surchargeHeight no-surcharge"]);
}

#[test]
#[ignore = "slow"]
fn each_method_taken_up_gives_its_column_of_the_comparison() {
    let inputs = with(&road(), json!({ "compareMethods": "yes", "liftThickness": 1 }));
    let whole = serde_json::to_value(run(ID, &inputs).unwrap()).unwrap();
    let chart = list(&whole["charts"]).iter().find(|chart| chart["id"] == "methods").unwrap();
    let (rows, buttons) = (list(&whole["tables"]["methods"]), list(&chart["panels"][0]["groups"][0]["buttons"]));
    assert_eq!((rows.len(), buttons.len()), (5, 5));
    for (row, button) in rows.iter().zip(buttons) {
        let own = answer(&changed(&inputs, button));
        for key in ["leastFactor", "serviceFactor", "fillVolume"] {
            assert_near(own.results[key].value, row[key].as_f64().unwrap(), 1e-4);
        }
        assert_eq!(row["verdict"] == "meets", own.checks.iter().all(|check| check.passes), "{row}");
        assert!(row["verdict"] != "meets" || !has_notice(&own, "below-design-height"), "{row}");
    }
    let verdicts: Vec<_> = rows.iter().map(|row| text(&row["verdict"])).collect();
    assert!(verdicts[0] != "meets" && verdicts[1] == "meets", "{verdicts:?}");
    // Square drains 1.2 m apart, 12 m long, from toe to toe.
    let width = 20.0 + 2.0 * (8.0 + 2.0 * rows[1]["thickness"].as_f64().unwrap());
    assert_near(rows[1]["drainQuantity"].as_f64().unwrap(), width * 12.0 / (1.2 * 1.2), 0.005);
}

#[test]
fn a_first_stage_that_comes_all_at_once_after_a_wait_is_queried() {
    let is_queried =
        |rows: &[(f64, f64)]| has_notice(&answer(&with(&road(), json!({ "stages": stages(rows) }))), "sudden-start");
    assert!(is_queried(&[(80.0, 2.0)]));
    assert!(!is_queried(&[(0.0, 0.0), (80.0, 2.0)]));
    assert!(!is_queried(&[(80.0, 0.0), (80.0, 2.0)]));
}

#[test]
fn a_yield_stress_that_the_strength_belies_is_queried_however_the_layer_is_split() {
    // 31 kPa at mid-depth, so cu is 0.10 of the yield stress at an OCR of 6.3, and 0.32 at 2.
    let is_queried = |ocr: f64, thicknesses: &[f64]| {
        let layer = |thickness: &f64| {
            json!({"thickness": thickness, "unitWeight": 16, "undrainedStrength": 20, "compressionIndex": 0.6,
                "voidRatio": 1.6, "ocr": ocr, "cv": 0.01})
        };
        let layers: Vec<_> = thicknesses.iter().map(layer).collect();
        let inputs = with(&road(), json!({ "layers": layers, "waterDepth": 0, "drainLength": 10 }));
        has_notice(&answer(&inputs), "too-weak-for-its-yield")
    };
    for thicknesses in [&[10.0][..], &[2.0, 8.0]] {
        assert!(is_queried(6.3, thicknesses));
        assert!(!is_queried(2.0, thicknesses));
    }
}

#[test]
fn a_vacuum_that_could_not_be_held_is_refused() {
    let vacuum = example(ID, "vacuum");
    let mut left_on = vacuum.clone();
    left_on["stages"][4]["vacuum"] = 60.into();
    for (inputs, error) in [
        (left_on, "stages.4.vacuum vacuum-left-on"),
        (with(&vacuum, json!({ "bottom": "drained" })), "bottom vacuum-leaks"),
        (with(&vacuum, json!({ "drainLength": null })), "stages.0.vacuum no-drains"),
        (with(&vacuum, json!({ "installationTime": 10 })), "stages.0.vacuum before-the-drains"),
    ] {
        assert_eq!(errors(ID, &inputs), [error]);
    }
}
