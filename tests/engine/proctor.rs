//! Density tests that cannot be right, or that are far from the optimum, never pass.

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
fn a_test_with_no_water_content_can_fail_but_not_pass() {
    let lift = |test: Value, more: Value| {
        let tests = json!([{ "waterContent": 14, "dryDensity": 1.75 }, test]);
        run("proctor", &with(&json!({ "maxDryDensity": 1.82, "fieldTests": tests }), more))
    };
    for more in [json!({}), json!({ "maxWaterContent": 18, "specificGravity": 2.7, "maxAirVoids": 15 })] {
        for (density, verdict) in [(1.52, Verdict::Fail), (1.76, Verdict::Undecided)] {
            assert_eq!(lift(json!({ "dryDensity": density }), more.clone()).unwrap().checks[0].verdict, verdict);
        }
    }
    assert_eq!(lift(json!({ "wetDensity": 2 }), json!({})).unwrap_err().errors[0].field, "fieldTests.1.waterContent");
    let alone = run("proctor", &json!({ "maxDryDensity": 1.82, "fieldTests": [{ "dryDensity": 1.76 }] })).unwrap();
    assert_eq!(alone.checks[0].verdict, Verdict::Undecided);
}

#[test]
fn a_wet_density_typed_as_dry_never_passes() {
    assert_eq!(judged(1.5, [(14.0, 1.4), (18.0, 1.71)], json!({})), doubted("implausible-compaction"));
    assert_eq!(judged(1.5, [(22.0, 1.4), (24.0, 1.55)], json!({})), (Verdict::Pass, Cell::Verdict(true), vec![]));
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
fn a_test_far_from_the_optimum_waits_for_a_limit_on_that_side() {
    let lift = |optimum: f64, water: f64, compaction: f64, more: Value| {
        let tests = json!([{ "waterContent": water, "dryDensity": 0.014 * compaction }]);
        let inputs = json!({ "maxDryDensity": 1.4, "optimumWaterContent": optimum, "specificGravity": 2.7, "fieldTests": tests });
        let answer = run("proctor", &with(&inputs, more)).unwrap();
        let verdict = verdict_of(&answer, "compaction").unwrap();
        assert_eq!(answer.tables["lots"].column("passes").next(), Some(&Cell::Verdict(verdict.0 == Verdict::Pass)));
        verdict
    };
    let (pass, dry, wet) = ((Verdict::Pass, None), waits_for("minWaterContent"), waits_for("maxWaterContent"));
    for (optimum, water, compaction, more, expected) in [
        // The margin is 4 points, or a quarter of the optimum if that is more.
        (12.0, 8.0, 92.0, json!({}), &pass),
        (12.0, 7.9, 92.0, json!({}), &dry),
        (24.0, 30.0, 92.0, json!({}), &pass),
        (24.0, 30.1, 92.0, json!({}), &wet),
        (24.0, 15.0, 92.0, json!({ "maxWaterContent": 28 }), &dry),
        (24.0, 15.0, 92.0, json!({ "minWaterContent": 14 }), &pass),
        (24.0, 31.0, 92.0, json!({ "minSaturation": 70 }), &pass),
        (24.0, 31.0, 92.0, json!({ "maxAirVoids": 15 }), &pass),
        // Only granular fill is excused by its density, and only on the dry side.
        (15.0, 7.0, 95.0, json!({}), &pass),
        (16.0, 7.0, 95.0, json!({}), &dry),
        (15.0, 20.0, 95.0, json!({}), &wet),
        (24.0, 15.0, 89.0, json!({}), &(Verdict::Fail, None)),
    ] {
        assert_eq!(&lift(optimum, water, compaction, more), expected, "{water}% against {optimum}%");
    }
}

#[test]
fn an_unknown_optimum_is_estimated_and_asked_for() {
    let inputs = json!({ "maxDryDensity": 1.6, "fieldTests": [{ "waterContent": 12, "dryDensity": 1.5 }] });
    for (typed, gravity) in [(json!(null), 2.7), (json!(2.6), 2.6)] {
        let answer = run("proctor", &with(&inputs, json!({ "specificGravity": typed }))).unwrap();
        assert_near(answer.derived["optimumWaterContent"].value, 80.0 * (1.0 / 1.6 - 1.0 / gravity), 1e-12);
        assert_eq!(verdict_of(&answer, "compaction"), Some(waits_for("optimumWaterContent")));
    }
}

#[test]
fn a_pass_that_rests_on_a_pick_off_the_peak_is_withheld() {
    let verdict = |density: f64| {
        let pick = json!({ "optimumWaterContent": 14, "fieldTests": [{ "waterContent": 15, "dryDensity": density }] });
        verdict_of(&run("proctor", &with(&example("proctor", "silty-clay"), pick)).unwrap(), "compaction").unwrap()
    };
    // 90% is 1.409 g/cm³ of the pick, and about 1.458 of the peak.
    assert_eq!([1.43, 1.47].map(verdict), [waits_for("optimumWaterContent"), (Verdict::Pass, None)]);
}

#[test]
fn the_density_shown_as_required_passes() {
    for (maximum, locale) in [1.6149, 1.7777, 1.8013].into_iter().flat_map(|most| locales().map(move |l| (most, l))) {
        let inputs = json!({ "maxDryDensity": maximum, "optimumWaterContent": 15 });
        let shown = run_in("proctor", &inputs, locale).unwrap().results["requiredDryDensity"].text.clone();
        let tested = with(&inputs, json!({ "fieldTests": [{ "waterContent": 15, "dryDensity": shown }] }));
        assert!(run("proctor", &tested).unwrap().checks[0].passes, "{tested}");
    }
}

#[test]
fn a_dense_fill_that_collapses_is_judged_by_a_limit_on_its_collapse() {
    let lift = example("compacted-fill", "embankment-lift");
    let verdict = |more| verdict_of(&run("compacted-fill", &with(&lift, more)).unwrap(), "collapse");
    let strain = result("compacted-fill", &lift, "collapseStrain");
    assert_eq!(verdict(json!({})), Some(waits_for("allowableCollapse")));
    assert_eq!(verdict(json!({ "allowableCollapse": 1.01 * strain })), Some((Verdict::Pass, None)));
    assert_eq!(verdict(json!({ "allowableCollapse": 0.99 * strain })), Some((Verdict::Fail, None)));
    assert_eq!(verdict(json!({ "dryDensity": 1.6 })), None);
}
