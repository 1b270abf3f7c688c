//! What must hold of any gravity wall under partial factors.

use crate::common::*;
use crate::gravity_wall::{premixed, quay, wall};
use jiban::{Answer, Check, Request, Verdict};
use serde_json::{Value, json, to_value};

const ID: &str = "gravity-wall";
const BUILT_IN: [&str; 4] = ["eurocode7-da1", "eurocode7-da2", "eurocode7-da3", "aashto-lrfd"];

fn basis(combinations: Value) -> Value {
    let mut basis = json!({ "name": "Manual", "revision": "1" });
    basis["calculators"][ID]["combinations"] = combinations;
    basis
}

/// The same factors in every load case.
fn throughout(factors: &Value) -> Value {
    basis(json!({ "A": factors, "E": with(factors, json!({ "seismic": true })) }))
}

#[track_caller]
fn bare(basis: &Value, inputs: &Value) -> Answer {
    let mut request = Request::new(ID, inputs.clone()).with_basis(basis.clone());
    request.options.only_results = true;
    jiban::calculate(&request).unwrap_or_else(|refusal| panic!("{refusal} for {inputs} under {basis}"))
}

/// Between them they have every load case and every method. Each is as wide as it is high.
fn walls(count: usize) -> impl Iterator<Item = Value> {
    let mut random = fastrand::Rng::with_seed(1997);
    (0..count).map(move |index| {
        let mut inputs = wall(&mut random);
        inputs["width"] = inputs["layers"][0]["thickness"].clone();
        if index % 3 == 0 {
            inputs["backfillLiquefies"] = json!("yes");
        }
        if index % 5 == 0 && inputs["method"].is_null() {
            inputs["method"] = json!("at-rest");
        }
        if index % 2 == 0 && inputs["layers"][0]["treated"].is_null() {
            inputs["layers"][0]["cohesion"] = json!(8);
        }
        inputs
    })
}

fn rows(answer: &Answer) -> Vec<Value> {
    list(&to_value(&answer.tables["utilisations"]).unwrap()).to_vec()
}

#[track_caller]
fn cell(answer: &Answer, check: &str, case: &str, column: &str) -> f64 {
    let rows = rows(answer);
    rows.iter().find(|row| row["check"] == check && row["case"] == case).unwrap()[column].as_f64().unwrap()
}

#[track_caller]
fn check<'a>(answer: &'a Answer, code: &str) -> &'a Check {
    answer.checks.iter().find(|check| check.code == code).unwrap()
}

fn value(answer: &Answer, key: &str) -> Option<f64> {
    answer.results.get(key).map(|figure| figure.value)
}

fn fails(answer: &Answer) -> bool {
    answer.checks.iter().any(|check| check.verdict == Verdict::Fail && check.code != "block")
}

#[test]
fn resistance_factors_alone_are_the_global_factors() {
    let alike = basis(json!({ "A": { "sliding": 1.5, "bearing": 3, "eccentricity": 1.0 / 6.0 },
        "E": { "seismic": true, "sliding": 1.2, "bearing": 2 } }));
    let without = |row: &Value| with(row, json!({ "combination": null }));
    for inputs in walls(40) {
        // A combination also tries the wall without its variable loads, which the global check does not.
        let inputs = with(
            &inputs,
            json!({ "surcharge": 0, "bollardPull": 0, "requiredOverturning": 1, "seismicRequiredOverturning": 1 }),
        );
        let (global, factored) = (bare(&Value::Null, &inputs), bare(&alike, &inputs));
        let expected: Vec<_> = rows(&global).iter().filter(|row| row["check"] != "overturning").map(without).collect();
        assert_eq!(rows(&factored).iter().map(without).collect::<Vec<_>>(), expected, "{inputs}");
        for key in global.results.keys().filter(|key| *key != "overturningUtilisation") {
            assert_eq!(value(&factored, key), value(&global, key), "{key} of {inputs}");
        }
    }
}

#[test]
fn a_larger_factor_never_lowers_a_utilisation() {
    let usual = json!({ "wallWeight": [1.2, 0.9], "soilWeight": [1.2, 0.9], "earthPressure": [1.2, 0.9], "waterPressure": [1.2, 0.9],
        "variable": 1.2, "friction": 1.05, "cohesion": 1.1, "undrained": 1.1, "sliding": 1.1, "bearing": 1.1 });
    // More thrust would centre a resultant that lies toward the heel. Only a smooth rectangle never has one.
    let rectangle = json!({ "method": "rankine", "groundSlope": 0, "wallFriction": 0, "toe": 0, "heel": 0, "frontBatter": 0, "wallBatter": 0 });
    for (inputs, is_rectangle) in
        walls(16).flat_map(|inputs| [(with(&inputs, rectangle.clone()), true), (inputs, false)])
    {
        let before = rows(&bare(&throughout(&usual), &inputs));
        for (key, factor) in with(&usual, json!({ "bollard": 1.2 })).as_object().unwrap() {
            let larger = factor.as_f64().map_or(json!([1.4, 0.9]), |factor| json!(factor + 0.1));
            let after = rows(&bare(&throughout(&with(&usual, json!({ key: larger }))), &inputs));
            assert_eq!(before.len(), after.len());
            let is_compared = |row: &Value| is_rectangle || row["check"] == "sliding";
            for (before, after) in before.iter().zip(&after).filter(|(row, _)| is_compared(row)) {
                let [low, high] = [before, after].map(|row| row["utilisation"].as_f64().unwrap_or(f64::INFINITY));
                assert!(high >= low - 1e-9, "{key}: {before} became {after} for {inputs}");
            }
        }
    }
}

#[test]
fn every_required_width_passes_and_a_centimetre_less_does_not() {
    let lenient = throughout(&json!({ "wallWeight": 2, "soilWeight": 2, "earthPressure": 0.5, "eccentricity": 0.5 }));
    let bases: Vec<_> = BUILT_IN.into_iter().map(Value::from).chain([lenient]).collect();
    let (mut widths, mut blocks) = (0, 0);
    for (inputs, basis) in walls(120).zip(bases.iter().cycle()) {
        let at = |inputs: &Value, width: f64| bare(basis, &with(inputs, json!({ "width": width })));
        let answer = bare(basis, &inputs);
        let mut plain = inputs.clone();
        plain["layers"][0] = with(&plain["layers"][0], json!({ "treated": false, "unconfinedStrength": null }));
        for (key, inputs) in [("requiredWidth", &inputs), ("untreatedRequiredWidth", &plain)] {
            let Some(width) = value(&answer, key) else { continue };
            assert!(!fails(&at(inputs, width)) && fails(&at(inputs, width - 0.01)), "{key} of {inputs} under {basis}");
            widths += 1;
        }
        let treated = value(&answer, "requiredTreatedWidth").zip(value(&answer, "wedgeWidth"));
        if let Some((treated, _)) = treated.filter(|(treated, wedge)| treated - wedge > 0.01) {
            let holds =
                |width: f64| check(&bare(basis, &with(&inputs, json!({ "treatedWidth": width }))), "block").passes;
            assert!(holds(treated) && !holds(treated - 0.01), "{inputs} under {basis}");
            blocks += 1;
        }
    }
    assert!(widths > 100 && blocks > 3, "{widths} and {blocks}");
}

#[test]
fn factors_of_safety_and_forces_stay_unfactored() {
    for (inputs, basis) in walls(20).zip(BUILT_IN.iter().cycle()) {
        let inputs = with(&inputs, json!({ "treatedWidth": 60 }));
        let (global, factored) = (bare(&Value::Null, &inputs), bare(&json!(basis), &inputs));
        let follows = |key: &str| ["equired", "Utilisation", "Saving"].iter().any(|part| key.contains(part));
        for key in global.results.keys().filter(|key| !follows(key)) {
            assert_eq!(value(&factored, key), value(&global, key), "{key} of {inputs}");
        }
        assert_eq!(to_value(&factored.tables["forces"]).unwrap(), to_value(&global.tables["forces"]).unwrap());
    }
}

#[test]
fn each_force_of_every_load_case_takes_the_factor_of_its_source() {
    let factors = json!({ "wallWeight": 0.9, "soilWeight": 0.8, "earthPressure": 1.3, "waterPressure": 1.2, "variable": 1.3, "bollard": 1.6 });
    let factor = |force: &str| match force {
        "wall" => 0.9,
        "soil" | "block" => 0.8,
        "earth" | "earth-downward" | "seismic-increment" | "fluid" | "moving-fluid" | "surcharge"
        | "surcharge-inertia" => 1.3,
        "net-water" | "crack-water" => 1.2,
        "bollard" => 1.6,
        _ => 1.0,
    };
    let mut kinds = std::collections::BTreeSet::new();
    for inputs in walls(60) {
        let answer = bare(&throughout(&factors), &inputs);
        let (forces, rows) = (to_value(&answer.tables["forces"]).unwrap(), rows(&answer));
        for case in answer.tables["cases"].column("case").map(|case| to_value(case).unwrap()) {
            let sliding = |is_heavy: bool| {
                let is_light =
                    |row: &Value| !["surcharge", "surcharge-inertia", "lesser-uplift"].contains(&text(&row["force"]));
                let counted = list(&forces).iter().filter(|row| row["case"] == case && (is_heavy || is_light(row)));
                let total = |key: &str| {
                    counted
                        .clone()
                        .filter_map(|row| Some(factor(text(&row["force"])) * row[key].as_f64()?))
                        .sum::<f64>()
                };
                total("horizontal") / (inputs["baseFriction"].as_f64().unwrap() * total("vertical"))
            };
            let found = match rows.iter().find(|row| row["check"] == "sliding" && row["case"] == case) {
                Some(row) => row["utilisation"].as_f64(),
                None => check(&answer, "block").utilisation,
            };
            assert_near(found.unwrap(), sliding(false).max(sliding(true)), 1e-9);
            kinds.insert(text(&case).to_owned());
        }
    }
    assert_eq!(kinds.len(), 7);
}

fn dry(layer: Value, more: Value) -> Value {
    let layer = with(&json!({ "thickness": 6, "unitWeight": 18, "frictionAngle": 30 }), layer);
    with(&json!({ "layers": [layer], "width": 4, "wallUnitWeight": 23, "baseFriction": 0.6, "surcharge": 40 }), more)
}

#[test]
fn each_strength_takes_the_factor_of_its_kind() {
    let factors = basis(json!({ "A": { "friction": 1.25, "cohesion": 2, "undrained": 4 } }));
    let angle = (30_f64.to_radians().tan() / 1.25).atan().to_degrees();
    let at_rest = json!({ "method": "at-rest" });
    // At 30°, c is qu / (2√3).
    let unconfined = 16.0 * 3_f64.sqrt();
    for (given, design, more) in [
        (json!({ "cohesion": 8 }), json!({ "frictionAngle": angle, "cohesion": 4 }), json!({})),
        (json!({ "unconfinedStrength": unconfined }), json!({ "frictionAngle": angle, "cohesion": 2 }), json!({})),
        (json!({ "cohesion": 8, "treated": true }), json!({ "frictionAngle": angle, "cohesion": 2 }), json!({})),
        (json!({ "frictionAngle": 0, "cohesion": 40 }), json!({ "frictionAngle": 0, "cohesion": 10 }), json!({})),
        (json!({}), json!({ "frictionAngle": angle }), at_rest.clone()),
        (json!({ "atRestCoefficient": 0.7 }), json!({ "atRestCoefficient": 0.7 }), at_rest),
    ] {
        let found = cell(&bare(&factors, &dry(given, more.clone())), "sliding", "normal", "horizontal");
        assert_near(found, result(ID, &dry(design, more), "normalHorizontal"), 1e-9);
    }

    let founded = |ground: Value| {
        let mut inputs = dry(json!({}), json!({ "foundationFromLayers": true, "height": 6 }));
        inputs["layers"] = json!([inputs["layers"][0], with(&inputs["layers"][0], ground)]);
        value(&bare(&factors, &inputs), "bearingUtilisation").unwrap()
    };
    assert_near(founded(json!({ "unconfinedStrength": 20.0 * unconfined })), founded(json!({ "cohesion": 80 })), 1e-9);
}

#[test]
fn cracks_in_treated_fill_take_the_seismic_combination() {
    let combination = |layer: Value| {
        let rows = rows(&bare(&json!("eurocode7-da2"), &dry(layer, json!({}))));
        rows.iter().find(|row| row["case"] == "flooded").unwrap()["combination"].clone()
    };
    assert_eq!(combination(json!({ "cohesion": 10, "treated": true })), "Seismic");
    assert_eq!(combination(json!({ "cohesion": 10 })), "DA2");
}

#[test]
fn no_combination_passes_what_fails_unfactored() {
    let lenient = throughout(&json!({ "wallWeight": 3, "earthPressure": 0.5, "variable": 0, "eccentricity": 0.5 }));
    let clay =
        json!({ "width": 5, "foundationFrictionAngle": 0, "foundationCohesion": 45, "foundationUnitWeight": 18 });
    let light = throughout(&json!({ "wallWeight": 0.5, "earthPressure": 0.5, "variable": 0 }));
    for (basis, more, code, factor) in [
        (&lenient, json!({ "baseFriction": 0.3 }), "sliding", "normalSliding"),
        (&lenient, json!({ "width": 2.4 }), "eccentricity", "normalOverturning"),
        (&light, clay, "bearing", "normalBearing"),
    ] {
        let answer = bare(basis, &dry(json!({}), more));
        assert!(value(&answer, factor).unwrap() < 1.0, "{code}");
        assert!(value(&answer, &format!("{code}Utilisation")).unwrap() < 1.0, "{code}");
        assert_eq!(
            (check(&answer, code).verdict, check(&answer, code).combination.as_deref()),
            (Verdict::Fail, Some("A"))
        );
    }
    let block = bare(&lenient, &quay(&[premixed(10.0)], json!({ "treatedWidth": 9, "width": 8 })));
    assert!(value(&block, "blockSliding").unwrap() < 1.0 && !check(&block, "block").passes);
}

#[test]
fn a_check_with_no_resistance_fails_with_no_utilisation() {
    let (da3, light) = (json!("eurocode7-da3"), throughout(&json!({ "wallWeight": 0.5 })));
    let ground = json!({ "foundationFrictionAngle": 35, "foundationUnitWeight": 20 });
    let steep = with(&dry(json!({}), json!({ "method": "coulomb", "groundSlope": 27 })), ground.clone());
    let floating =
        with(&quay(&[json!({ "thickness": 10 })], json!({ "wallUnitWeight": 15, "seismicCoefficient": 0 })), ground);
    for (basis, inputs) in [(&da3, &steep), (&light, &floating)] {
        let answer = run_under(basis, ID, inputs).unwrap();
        for code in ["sliding", "eccentricity", "bearing"] {
            assert_eq!((check(&answer, code).verdict, check(&answer, code).utilisation), (Verdict::Fail, None));
            assert_eq!(value(&answer, &format!("{code}Utilisation")), None);
        }
        assert!(value(&answer, "designPressure").is_none() && has_notice(&answer, "no-width-suffices"));
    }
    let refusal = run_under(&da3, ID, &with(&steep, json!({ "width": null }))).unwrap_err();
    assert!(refusal.errors[0].field == "width" && refusal.to_string().contains("design strength"));
}

#[test]
fn the_report_works_through_the_governing_combination() {
    let bases = BUILT_IN.map(Value::from);
    let given = cases().into_iter().filter(|case| case["calculator"] == ID && case["refuse"].is_null());
    let given = given
        .map(|case| (case["inputs"].clone(), case["options"]["basis"].clone()))
        .filter(|(_, basis)| !basis.is_null());
    let samples = walls(48).zip(bases.iter().cloned().cycle()).chain(given);
    for ((inputs, basis), locale) in samples.zip(std::iter::repeat_with(locales).flatten()) {
        let mut request = Request::new(ID, inputs.clone()).with_basis(basis.clone());
        (request.options.language, request.options.units) = locale;
        let answer = jiban::calculate(&request).unwrap();
        assert!(arithmetic::assert_steps_agree(&format!("{inputs} under {basis}"), &answer) > 10);
    }
    for (id, basis) in ["caisson", "cantilever"].into_iter().flat_map(|id| bases.iter().map(move |basis| (id, basis))) {
        let answer = run_under(basis, ID, &example(ID, id)).unwrap();
        let main: Vec<_> = answer.steps.iter().filter(|step| !step.appendix).collect();
        let factored = answer
            .checks
            .iter()
            .filter(|check| check.combination.is_some() && (check.code != "block" || !check.passes));
        let greatest = factored.filter_map(|check| check.utilisation).fold(0.0, f64::max);
        let shown = main.iter().find(|step| step.title == "Utilisation").unwrap();
        assert_near(number_in(shown.result.as_deref().unwrap()).0, greatest, 1e-3);
        assert!(main.len() <= 34, "{id} under {basis}: {}", main.len());
        assert!(!answer.unchecked.unwrap().contains("partial factors"));
    }
}
