//! An embankment in an earthquake, and under partial factors.

use crate::common::*;
use fastrand::Rng;
use jiban::{Answer, Cell, Verdict};
use serde_json::{Value, json};

const ID: &str = "embankment";
const UTILISATIONS: [&str; 4] = ["stabilityUtilisation", "serviceUtilisation", "fillUtilisation", "seismicUtilisation"];

/// A cohesive fill on one drained clay, with an earthquake.
fn design(random: &mut Rng) -> Value {
    let method = if random.bool() { "bishop" } else { "modified-fellenius" };
    let mut r = |low: f64, high: f64| low + (high - low) * random.f64();
    let (height, depth) = (r(3.0, 4.5), r(5.0, 8.0));
    json!({ "height": height, "crestWidth": r(12.0, 20.0), "sideSlope": r(1.8, 2.5), "fillUnitWeight": 19,
        "fillFrictionAngle": r(28.0, 36.0), "fillCohesion": r(2.0, 12.0), "constructionLoad": r(5.0, 10.0),
        "layers": [{ "thickness": depth, "unitWeight": 16, "undrainedStrength": r(11.0, 15.0), "strengthGradient": r(1.0, 1.6),
            "mv": 4e-4, "cv": 0.01, "ch": 0.02 }],
        "bottom": "drained", "strengthRatio": 0.3, "drainLength": depth, "spacing": 1.2, "drainDiameter": 0.05,
        "stages": [{ "time": 0, "thickness": 0 }, { "time": r(40.0, 90.0), "thickness": height }], "handover": 200,
        "method": method, "slip": "search", "seismicCoefficient": r(0.05, 0.15) })
}

/// The same `factors` in the normal case and in the earthquake.
fn under(factors: &Value, inputs: &Value) -> Answer {
    let combinations = json!({ "N": factors, "E": with(factors, json!({ "seismic": true })) });
    let basis = json!({ "name": "Test", "revision": "1", "calculators": { ID: { "combinations": combinations } } });
    run_under(&basis, ID, inputs).unwrap()
}

fn value(answer: &Answer, key: &str) -> f64 {
    answer.results[key].value
}

fn verdicts(answer: &Answer) -> Vec<(String, Verdict)> {
    answer.checks.iter().map(|check| (check.code.to_string(), check.verdict)).collect()
}

fn verdict(answer: &Answer, code: &str) -> Verdict {
    verdict_of(answer, code).expect(code).0
}

fn programme(answer: &Answer) -> Value {
    serde_json::to_value(&answer.tables["programme"]).unwrap()
}

#[test]
fn a_resistance_factor_alone_is_a_global_factor() {
    let mut random = Rng::with_seed(31);
    for _ in 0..3 {
        let inputs = with(&design(&mut random), json!({ "fillRate": 0.2, "liftThickness": 1 }));
        let factor = 1.05 + 0.3 * random.f64();
        let required =
            json!({ "requiredFactor": factor, "requiredServiceFactor": factor, "requiredSeismicFactor": factor });
        let (global, partial) =
            (run(ID, &with(&inputs, required)).unwrap(), under(&json!({ "resistance": factor }), &inputs));
        for key in UTILISATIONS.into_iter().chain(["leastFactor", "safeThickness"]) {
            assert_near(value(&partial, key), value(&global, key), 1e-12);
        }
        assert_eq!((verdicts(&partial), programme(&partial)), (verdicts(&global), programme(&global)), "{inputs}");
    }
}

#[test]
fn a_larger_factor_never_lowers_a_utilisation_or_changes_an_unfactored_result() {
    let mut random = Rng::with_seed(32);
    let keys = ["permanent", "variable", "friction", "cohesion", "undrained", "resistance"];
    for _ in 0..2 {
        let (inputs, mut factors) = (design(&mut random), json!({}));
        let mut before = under(&factors, &inputs);
        for key in keys {
            factors[key] = (1.1 + 0.4 * random.f64()).into();
            let after = under(&factors, &inputs);
            // A heavier fill makes its load matter less to a slip that friction holds.
            for result in UTILISATIONS.into_iter().filter(|result| (key, *result) != ("permanent", "fillUtilisation")) {
                assert!(value(&after, result) >= 0.997 * value(&before, result), "{result} with {factors}: {inputs}");
            }
            for result in ["leastFactor", "serviceFactor", "fillFactor", "seismicFactor", "finalSettlement"] {
                assert_near(value(&after, result), value(&before, result), 0.0);
            }
            before = after;
        }
    }
}

#[test]
fn design_values_are_those_that_could_be_typed_in_when_nothing_is_gained() {
    let inputs = with(
        &design(&mut Rng::with_seed(33)),
        json!({ "strengthRatio": null, "fillFrictionAngle": 30, "fillCohesion": 15, "constructionLoad": 8 }),
    );
    let factors = json!({ "permanent": 1.1, "variable": 1.5, "friction": 1.25, "cohesion": 1.5, "undrained": 1.4 });
    let clay = &inputs["layers"][0];
    let [strength, gradient] = ["undrainedStrength", "strengthGradient"].map(|key| clay[key].as_f64().unwrap() / 1.4);
    let typed = json!({ "fillUnitWeight": 1.1 * 19.0, "traffic": 15, "constructionLoad": 12, "fillCohesion": 10,
        "fillFrictionAngle": (30_f64.to_radians().tan() / 1.25).atan().to_degrees(),
        "layers": [with(clay, json!({ "unitWeight": 1.1 * 16.0, "undrainedStrength": strength, "strengthGradient": gradient }))] });
    let (factored, typed) = (under(&factors, &inputs), run(ID, &with(&inputs, typed)).unwrap());
    for (utilisation, factor) in
        UTILISATIONS.into_iter().zip(["leastFactor", "serviceFactor", "fillFactor", "seismicFactor"])
    {
        assert_near(value(&factored, utilisation), 1.0 / value(&typed, factor), 1e-3);
    }
}

#[test]
fn no_combination_passes_a_fill_that_slips_unfactored() {
    let light = json!({ "permanent": 0.5, "variable": 0 });
    let stages = json!([{ "time": 0, "thickness": 0 }, { "time": 5, "thickness": 5.5 }]);
    let inputs = with(&design(&mut Rng::with_seed(34)), json!({ "height": 5.5, "stages": stages, "fillRate": 0.5 }));
    let (answer, global) = (under(&light, &inputs), run(ID, &with(&inputs, json!({ "requiredFactor": 1 }))).unwrap());
    assert!(value(&answer, "leastFactor") < 1.0 && value(&answer, "stabilityUtilisation") < 1.0);
    assert_eq!(verdict(&answer, "stability"), Verdict::Fail);
    assert_eq!(programme(&answer), programme(&global));
}

#[test]
fn columns_are_crushed_by_design_values_and_by_unfactored_ones() {
    let inputs = with(&example(ID, "columns"), json!({ "slip": "search" }));
    let is_passed = |factors: Value, strength: f64| {
        verdict(&under(&factors, &with(&inputs, json!({ "columnStrength": strength }))), "columns") == Verdict::Pass
    };
    let factors = json!({ "permanent": 1.35, "variable": 1.5, "undrained": 1.4, "resistance": 1.1 });
    let needed = 1.4 * 1.1 * (1.35 * 19.0 * 6.3 + 1.5 * 10.0) / 0.35;
    assert!(is_passed(factors.clone(), needed + 1.0) && !is_passed(factors, needed - 1.0));
    assert!(!is_passed(json!({ "permanent": 0.5 }), 300.0));
}

#[test]
fn an_adopted_programme_passes_every_combination_and_the_steps_add_up() {
    let inputs = with(&design(&mut Rng::with_seed(35)), json!({ "fillRate": 0.3, "slip": "all" }));
    let basis = json!("eurocode7-da1");
    let found = run_under(&basis, ID, &inputs).unwrap();
    let adopted = with(&inputs, json!({ "stages": programme(&found), "handover": null, "fillRate": null }));
    let adopted = run_under(&basis, ID, &adopted).unwrap();
    assert!((0.97..=1.0).contains(&value(&adopted, "stabilityUtilisation")));

    let names: Vec<_> = adopted.tables["utilisations"].column("combination").cloned().collect();
    assert_eq!(names, ["C1", "C2", "C1", "C2", "C1", "C2", "Seismic"].map(|name| Cell::Text(name.into())));
    for step in &adopted.steps {
        let (Some(substituted), Some(result)) = (&step.substituted, &step.result) else { continue };
        let ((worked, slack), (shown, rounding)) =
            (arithmetic::evaluate(&substituted.text), arithmetic::evaluate(result));
        assert!((worked - shown).abs() <= 1.1 * (slack + rounding) + 1e-12, "{}", step.title);
    }
}

#[test]
fn a_fill_with_no_strength_fails_with_no_utilisation() {
    let inputs = with(&design(&mut Rng::with_seed(36)), json!({ "fillFrictionAngle": 0, "fillCohesion": 0 }));
    let answer = under(&json!({ "friction": 1.25 }), &inputs);
    assert_eq!(verdict(&answer, "fill"), Verdict::Fail);
    assert!(!answer.results.contains_key("fillUtilisation"));
}

#[test]
fn an_earthquake_gives_the_factor_of_that_slope() {
    let fill = json!({ "height": 3, "crestWidth": 16, "sideSlope": 2, "fillUnitWeight": 19, "fillFrictionAngle": 38,
        "seismicCoefficient": 0.15, "method": "modified-fellenius", "slip": "search", "stages": [{ "time": 0, "thickness": 3 }],
        "layers": [{ "thickness": 10, "unitWeight": 16, "undrainedStrength": 25, "strengthGradient": 1, "mv": 0.001, "cv": 0.01 }] });
    let corners = [(-90, 0), (-14, 0), (-8, 3), (8, 3), (14, 0), (90, 0)];
    let slope = json!({ "surface": corners.map(|(x, y)| json!({ "x": x, "y": y })), "baseLevel": -10, "waterLevel": 0,
        "seismicCoefficient": 0.15, "method": "modified-fellenius", "slip": "search", "direction": "right", "entryFrom": -14,
        "entryTo": 14, "crackDepth": 0, "minimumDepth": 2, "surcharges": [{ "left": -8, "right": 8, "pressure": 10, "permanent": true }],
        "layers": [{ "unitWeight": 19, "frictionAngle": 38 }, { "top": 0, "unitWeight": 16, "cohesion": 25, "cohesionGradient": 1 }] });
    let answer = run(ID, &fill).unwrap();
    assert_near(value(&answer, "seismicFactor"), result("slope-stability", &slope, "safetyFactor"), 0.005);
    assert!(answer.unchecked.as_ref().unwrap().contains("liquefaction"));

    let lenient = run(ID, &with(&fill, json!({ "requiredSeismicFactor": 0.5 }))).unwrap();
    assert_eq!(verdict_of(&lenient, "seismic"), Some(waits_for("firmBase")));
    assert_eq!(verdict_of(&run(ID, &with(&fill, json!({ "seismicCoefficient": 0 }))).unwrap(), "seismic"), None);
}

#[test]
fn a_slip_that_runs_on_through_level_ground_is_no_pass() {
    let inputs = json!({ "height": 0.5, "crestWidth": 6, "sideSlope": 2, "fillUnitWeight": 19, "firmBase": true, "traffic": 0,
        "seismicCoefficient": 0.3, "slip": "search", "stages": [{ "time": 0, "thickness": 0.5 }],
        "layers": [{ "thickness": 8, "unitWeight": 16, "undrainedStrength": 40, "mv": 1e-4, "cv": 0.01 }] });
    assert_eq!(verdict_of(&run(ID, &inputs).unwrap(), "seismic"), Some(waits_for("seismicCoefficient")));
    // The level ground has a factor of 40 / (0.3 × 16 × 8) = 1.04, which no slip can fall below.
    assert_eq!(
        verdict(&run(ID, &with(&inputs, json!({ "requiredSeismicFactor": 1 }))).unwrap(), "seismic"),
        Verdict::Pass
    );
}

#[test]
#[ignore = "slow"]
fn a_method_is_planned_and_judged_by_the_design_checks() {
    let inputs = with(
        &design(&mut Rng::with_seed(37)),
        json!({ "compareMethods": "yes", "liftThickness": 1, "trialResidual": 0.3 }),
    );
    let answer = under(&json!({ "undrained": 1.2, "friction": 1.1 }), &inputs);
    let rows = serde_json::to_value(&answer.tables["methods"]).unwrap();
    let verdicts: Vec<_> = list(&rows).iter().map(|row| text(&row["verdict"])).collect();
    assert!(verdicts.contains(&"meets") && verdicts.contains(&"seismic"), "{rows}");
    for row in list(&rows).iter().filter(|row| ["meets", "seismic"].contains(&text(&row["verdict"]))) {
        assert_eq!(row["utilisation"].as_f64().unwrap() <= 1.0, row["verdict"] == "meets", "{row}");
    }
}
