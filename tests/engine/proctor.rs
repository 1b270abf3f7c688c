//! Density tests that cannot be right never pass.

use crate::common::*;
use jiban::{Cell, Verdict};
use serde_json::{Value, json};

/// The lift's verdict, the second test's, and the notices that name a row.
fn judged(maximum: f64, tests: [(f64, f64); 2], more: Value) -> (Verdict, Cell, Vec<String>) {
    let tests = tests.map(|(water, density)| json!({ "waterContent": water, "dryDensity": density }));
    let answer = run("proctor", &with(&json!({ "maxDryDensity": maximum, "fieldTests": tests }), more)).unwrap();
    let notices =
        answer.notices.iter().filter_map(|notice| Some(format!("{} {}", notice.field.as_ref()?, notice.code)));
    let row = answer.tables["fieldTests"].column("passes").nth(1).unwrap().clone();
    (answer.checks[0].verdict, row, notices.collect())
}

fn doubted(code: &str) -> (Verdict, Cell, Vec<String>) {
    (Verdict::Undecided, Cell::Verdict(false), vec![format!("fieldTests.1.dryDensity {code}")])
}

#[test]
fn a_test_beyond_zero_air_voids_never_passes() {
    for gravity in [json!(null), json!(2.7)] {
        let found = judged(1.85, [(14.0, 1.75), (28.0, 1.8)], json!({ "specificGravity": gravity }));
        assert_eq!(found, doubted("above-zero-air-voids"));
    }
    // Heavy grains make room: 2.05 g/cm³ at 15% is 115% saturated at a gravity of 2.8, and 85% at 3.2.
    let tests = [(10.0, 2.0), (15.0, 2.05)];
    assert_eq!(judged(2.1, tests, json!({})), doubted("above-zero-air-voids"));
    assert_eq!(judged(2.1, tests, json!({ "specificGravity": 3.2 })).0, Verdict::Pass);
}

#[test]
fn a_wet_density_typed_as_dry_never_passes() {
    assert_eq!(judged(1.5, [(14.0, 1.4), (18.0, 1.71)], json!({})), doubted("implausible-compaction"));
    assert_eq!(judged(1.5, [(14.0, 1.4), (18.0, 1.55)], json!({})), (Verdict::Pass, Cell::Verdict(true), vec![]));
    assert_eq!(judged(1.5, [(14.0, 1.2), (18.0, 1.71)], json!({})).0, Verdict::Fail);

    let lift = with(&example("compacted-fill", "measured-suction"), json!({ "dryDensity": 1.85, "waterContent": 14 }));
    let answer = run("compacted-fill", &lift).unwrap();
    assert_eq!(answer.checks[0].verdict, Verdict::Undecided);
    assert!(has_notice(&answer, "implausible-compaction"));
}

#[test]
fn two_peaks_and_a_pick_off_the_peak_get_a_notice() {
    let mut test = example("proctor", "silty-clay");
    let sound = run("proctor", &test).unwrap();
    assert!(!has_notice(&sound, "two-peaks") && !has_notice(&sound, "off-peak"));
    assert!(has_notice(&run("proctor", &with(&test, json!({ "optimumWaterContent": 13 }))).unwrap(), "off-peak"));
    test["points"][2]["dryDensity"] = 1.53.into();
    assert!(has_notice(&run("proctor", &test).unwrap(), "two-peaks"));
}

#[test]
fn each_failing_test_names_its_criteria() {
    let test = |water: f64, density: f64| json!({"waterContent": water, "dryDensity": density});
    let inputs = json!({"maxDryDensity": 1.8, "specificGravity": 2.7, "minWaterContent": 12, "maxWaterContent": 18,
        "maxAirVoids": 15, "fieldTests": [test(15.0, 1.7), test(11.0, 1.6), test(19.0, 1.7), test(18.0, 1.88)]});
    let answer = run("proctor", &inputs).unwrap();
    let rows = serde_json::to_value(&answer.tables["fieldTests"]).unwrap();
    let faults: Vec<_> = list(&rows).iter().map(|row| text(&row["fails"])).collect();
    // The last is 111% saturated: it has no air, and still does not meet a limit on air.
    assert_eq!(faults, ["", "density dry air", "wet", "air doubtful"]);
    assert_near(rows[0]["airVoids"].as_f64().unwrap(), 100.0 - 1.7 * (100.0 / 2.7 + 15.0), 1e-12);
    assert_near(answer.results["failedTests"].value, 3.0, 0.0);
}

#[test]
fn a_test_that_cannot_be_right_fails_a_limit_on_air() {
    for density in [1.5, 2.9] {
        let inputs = json!({"maxDryDensity": 1.45, "specificGravity": 2.7, "judgeDensity": false, "minSaturation": 85,
            "fieldTests": [{"waterContent": 40, "dryDensity": density}]});
        let answer = run("proctor", &inputs).unwrap();
        assert!(answer.checks.iter().any(|check| !check.passes));
        assert_near(answer.results["failedLots"].value, 1.0, 0.0);
    }
}

#[test]
fn criteria_that_cannot_be_judged_are_refused() {
    let refused = |changes| errors("proctor", &with(&json!({"maxDryDensity": 1.8}), changes));
    assert_eq!(refused(json!({"maxAirVoids": 10})), ["specificGravity required"]);
    assert_eq!(refused(json!({"minWaterContent": 20, "maxWaterContent": 15})), ["minWaterContent above-the-maximum"]);
    assert_eq!(refused(json!({"judgeDensity": false})), ["judgeDensity no-criterion"]);
}

#[test]
fn a_pass_on_density_alone_far_from_the_curve_is_cautioned() {
    let points = [(10, 1.7), (12, 1.76), (15, 1.8), (18, 1.75), (20, 1.68)];
    let points = points.map(|(water, density)| json!({ "waterContent": water, "dryDensity": density }));
    let at = |water: f64| json!({ "points": points, "fieldTests": [{ "waterContent": water, "dryDensity": 1.64 }] });
    let is_cautioned = |inputs| has_notice(&run("proctor", &inputs).unwrap(), "water-off-the-curve");
    assert_eq!([8.0, 14.0, 21.5].map(at).map(is_cautioned), [true, false, true]);
}
