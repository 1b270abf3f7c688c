//! A slope under partial factors.

use crate::common::*;
use crate::slope_properties::{changed, sections};
use jiban::{Answer, Cell, Request, Verdict};
use serde_json::{Value, json, to_value};

const SLOPE: &str = "slope-stability";

fn basis(combinations: &Value) -> Value {
    json!({ "name": "Manual", "revision": "1", "calculators": { SLOPE: { "combinations": combinations } } })
}

/// The same factors with an earthquake and without.
fn throughout(factors: &Value) -> Value {
    basis(&json!({ "Static": factors, "Shaken": with(factors, json!({ "seismic": true })) }))
}

fn results_under(basis: &Value, inputs: &Value) -> Answer {
    let mut request = Request::new(SLOPE, inputs.clone()).with_basis(basis.clone());
    request.options.only_results = true;
    jiban::calculate(&request).unwrap_or_else(|refusal| panic!("{inputs}: {refusal}"))
}

/// Infinite where there is none, for want of any resistance.
fn utilisation(factors: &Value, inputs: &Value) -> f64 {
    results_under(&throughout(factors), inputs)
        .results
        .get("stabilityUtilisation")
        .map_or(f64::INFINITY, |figure| figure.value)
}

fn verdict(basis: &Value, inputs: &Value) -> (Verdict, Option<String>) {
    verdict_of(&run_under(basis, SLOPE, inputs).unwrap(), "stability").unwrap()
}

/// F is about 1.9.
fn drained() -> Value {
    json!({ "height": 6, "gradient": 2, "baseLevel": -12, "waterDepth": 8, "slip": "search",
        "layers": [{ "unitWeight": 19, "cohesion": 7, "frictionAngle": 30 }] })
}

#[test]
fn a_factor_on_resistance_alone_is_the_global_check() {
    for inputs in sections(12) {
        let global = results_under(&Value::Null, &with(&inputs, json!({ "requiredSafetyFactor": 1.3 })));
        let factored = results_under(&throughout(&json!({ "resistance": 1.3 })), &inputs);
        for (key, figure) in &global.results {
            assert_near(factored.results[key].value, figure.value, 1e-12);
        }
        assert_eq!(factored.checks[0].verdict, global.checks[0].verdict, "{inputs}");
    }
}

/// The crack is entered, since an assumed one grows shallower with the design cohesion. A slip in tension is left
/// out: where the normal force is negative, friction takes strength away. Weight can steady a slope against a variable
/// load, so `permanent` is left out too.
#[test]
fn a_larger_factor_never_lowers_the_utilisation() {
    let is_compressed = |inputs: &Value| !has_notice(&results_under(&Value::Null, inputs), "tension-in-slip");
    for inputs in sections(12).map(|inputs| with(&inputs, json!({ "crackDepth": 0.5 }))).filter(is_compressed) {
        let unfactored = utilisation(&json!({}), &inputs);
        for factor in ["variable", "friction", "cohesion", "undrained", "resistance"] {
            let factored = utilisation(&json!({ factor: 1.3 }), &inputs);
            assert!(factored >= 0.997 * unfactored, "{factor} takes {unfactored} to {factored} on {inputs}");
        }
    }
}

#[test]
fn one_factor_on_every_action_is_one_on_cohesion_and_reinforcement() {
    for inputs in sections(10).filter(|inputs| inputs.get("zones").is_none()) {
        let resisting = ["cohesion", "cohesionGradient", "tension", "pulloutResistance"];
        let weaker = changed(&inputs, &resisting, &|value| value / 1.35);
        let heavier = utilisation(&json!({ "permanent": 1.35, "variable": 1.35 }), &inputs);
        assert_near(heavier.recip(), utilisation(&json!({}), &weaker).recip(), 0.003);
    }
}

#[test]
fn columns_are_limited_before_they_are_divided() {
    let on_columns = |soil: Value, layout: &str, strength: f64| {
        let zone = json!({ "kind": "columns", "columnLayout": layout, "left": -30, "right": 40, "top": 0, "bottom": -12,
            "improvementRatio": 100, "unconfinedStrength": strength });
        let inputs = with(&drained(), json!({ "zones": [zone], "crackDepth": 0, "layers": [soil] }));
        let answer = results_under(&throughout(&json!({ "undrained": 2, "cohesion": 1.25 })), &inputs);
        answer.tables["designSlices"].column("cohesion").filter_map(Cell::number).fold(f64::INFINITY, f64::min)
    };
    let soil = |cohesion: f64| json!({ "unitWeight": 19, "cohesion": cohesion, "frictionAngle": 30 });
    assert_near(on_columns(soil(60.0), "isolated", 400.0), 72.0 / 2.0, 1e-12);
    assert_near(on_columns(soil(100.0), "isolated", 400.0), 100.0 / 2.0, 1e-12);
    assert_near(on_columns(soil(200.0), "walls", 400.0), 200.0 / 2.0, 1e-12);
}

#[test]
fn a_soil_with_an_unconfined_strength_takes_the_undrained_factor() {
    let layers = json!([{ "unitWeight": 19, "unconfinedStrength": 25, "frictionAngle": 30 }]);
    let inputs = with(&drained(), json!({ "layers": layers }));
    let unfactored = utilisation(&json!({}), &inputs);
    assert_near(utilisation(&json!({ "cohesion": 2 }), &inputs), unfactored, 1e-12);
    assert!(utilisation(&json!({ "undrained": 2 }), &inputs) > 1.1 * unfactored);
}

#[test]
fn a_slope_that_fails_unfactored_fails_under_any_combination() {
    let inputs = with(&drained(), json!({ "surcharges": [{ "left": -6, "right": 0, "pressure": 400 }] }));
    let answer = results_under(&throughout(&json!({ "variable": 0 })), &inputs);
    assert!(answer.results["safetyFactor"].value < 1.0 && answer.results["stabilityUtilisation"].value < 1.0);
    assert_eq!(answer.checks[0].verdict, Verdict::Fail);
    assert_eq!(verdict(&basis(&json!({ "Shaken": { "seismic": true } })), &inputs).0, Verdict::Fail);
}

#[test]
fn a_load_case_with_no_combination_keeps_the_required_factor() {
    let (normal, seismic) = (basis(&json!({ "Static": {} })), basis(&json!({ "Shaken": { "seismic": true } })));
    let shaken = with(&drained(), json!({ "seismicCoefficient": 0.1 }));
    let requiring = |inputs: &Value, factor: f64| with(inputs, json!({ "requiredSafetyFactor": factor }));
    for (basis, inputs) in [(&normal, &shaken), (&seismic, &shaken), (&seismic, &drained())] {
        assert_eq!(verdict(basis, inputs), waits_for("requiredSafetyFactor"));
        assert_eq!(verdict(basis, &requiring(inputs, 1.1)).0, Verdict::Pass);
        assert_eq!(verdict(basis, &requiring(inputs, 2.5)).0, Verdict::Fail);
    }
    let answer = run_under(&seismic, SLOPE, &requiring(&shaken, 1.1)).unwrap();
    let rows = to_value(&answer.tables["utilisations"]).unwrap();
    let names: Vec<_> = list(&rows).iter().map(|row| [text(&row["case"]), text(&row["combination"])]).collect();
    assert_eq!(names, [["normal", "global"], ["seismic", "Shaken"]]);
    assert_near(rows[0]["utilisation"].as_f64().unwrap(), 1.1 / result(SLOPE, &drained(), "safetyFactor"), 1e-12);

    let unused = |inputs| run_under(&normal, SLOPE, &requiring(inputs, 1.1)).unwrap().basis.unused.len();
    assert_eq!([unused(&drained()), unused(&shaken)], [1, 0]);
}

#[test]
fn every_combination_searches_the_long_term_and_beside_a_given_slip() {
    let layers = json!([{ "unitWeight": 19, "undrainedStrength": 90, "cohesion": 7, "frictionAngle": 30 }]);
    let circle = json!({ "layers": layers, "slip": "circle", "centreX": 8, "centreY": 12, "radius": 22 });
    let factors = json!({ "friction": 1.25, "cohesion": 1.25 });
    let searched = utilisation(&factors, &with(&drained(), json!({ "slip": "all" })));
    assert_near(utilisation(&factors, &with(&drained(), circle)), searched, 1e-9);
}

#[test]
fn a_pass_is_withheld_if_deeper_ground_would_fail_with_design_values() {
    let inputs = json!({ "height": 4, "shape": "fill", "gradient": 2, "fillUnitWeight": 19, "fillFrictionAngle": 35,
        "layers": [{ "thickness": 1, "unitWeight": 16, "undrainedStrength": 20 }], "slip": "search", "minimumDepth": 2 });
    let dividing = |factor: f64| verdict(&throughout(&json!({ "undrained": factor })), &inputs);
    assert_eq!(dividing(1.1).0, Verdict::Pass);
    assert_eq!(dividing(1.55), waits_for("firmBase"));
}

#[test]
fn a_slip_with_no_resistance_fails_with_no_utilisation() {
    let layers = json!([{ "unitWeight": 19, "frictionAngle": 30, "porePressureRatio": 100 }]);
    let answer = results_under(&json!("eurocode7-da3"), &with(&drained(), json!({ "layers": layers })));
    assert!(answer.checks[0].verdict == Verdict::Fail && !answer.results.contains_key("stabilityUtilisation"));
}

#[test]
fn the_steps_and_the_drawing_follow_the_governing_combination() {
    for (id, locale) in ["fill-on-columns", "treated-quay", "fill-on-a-sheet"].into_iter().zip(locales().step_by(2)) {
        let inputs = with(&example(SLOPE, id), json!({ "slip": "search" }));
        let mut request = Request::new(SLOPE, inputs).with_basis(json!("eurocode7-da1"));
        (request.options.language, request.options.units) = locale;
        let answer = jiban::calculate(&request).unwrap();
        for step in &answer.steps {
            let (Some(substituted), Some(result)) = (&step.substituted, &step.result) else { continue };
            let [(worked, slack), (shown, rounding)] =
                [&substituted.text, result].map(|text| arithmetic::evaluate(text));
            assert!((worked - shown).abs() <= 1.1 * (slack + rounding), "{id}: {} is not {result}", substituted.text);
        }
        let last = answer.steps.last().unwrap();
        assert_near(number_in(last.result.as_ref().unwrap()).0, answer.results["stabilityUtilisation"].value, 1e-3);
        let combination = answer.checks[0].combination.as_ref().unwrap();
        assert!(answer.charts[0].to_svg(760.0).contains(combination), "{id}");
    }
}

#[test]
fn a_design_question_is_solved_for_a_utilisation_of_one() {
    let inputs = with(&example(SLOPE, "fill-on-a-sheet"), json!({ "slip": "search", "firmBase": true }));
    let request = json!({ "calculator": SLOPE, "inputs": inputs, "basis": "eurocode7-da3",
        "vary": "reinforcements.0.tension", "target": { "result": "stabilityUtilisation", "value": 1 } });
    let tension = to_value(jiban::solve(request).unwrap()).unwrap()["buildable"]["value"].as_f64().unwrap();
    let answer = results_under(&json!("eurocode7-da3"), &changed(&inputs, &["tension"], &|_| tension));
    assert!((0.97..=1.0).contains(&answer.results["stabilityUtilisation"].value));
}
#[test]
fn level_ground_is_driven_only_in_an_earthquake() {
    let level = json!({ "surface": [{ "x": 0, "y": 0 }, { "x": 40, "y": 0 }], "height": null, "gradient": null,
        "seismicCoefficient": 0.1 });
    let answer = results_under(&json!("eurocode7-da3"), &with(&drained(), level));
    let rows: Vec<_> = answer.tables["utilisations"].column("utilisation").filter_map(Cell::number).collect();
    assert!(matches!(rows[..], [0.0, seismic] if seismic > 0.0), "{rows:?}");
}
