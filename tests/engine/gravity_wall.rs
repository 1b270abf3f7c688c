//! What must hold of any gravity wall.

use crate::common::*;
use jiban::{Answer, Cell};
use serde_json::{Value, json};

fn wall(random: &mut fastrand::Rng) -> Value {
    let [is_coulomb, has_heel, is_treated, is_shaken, is_on_soil] = [(); 5].map(|()| random.bool());
    let mut within = |low: f64, high: f64| low + (high - low) * random.f64();
    let (height, depth) = (within(4.0, 12.0), within(0.5, 3.5));
    let layer = json!({ "thickness": height, "unitWeight": 18, "saturatedUnitWeight": 20, "frictionAngle": within(32.0, 40.0) });
    let layer = if is_treated {
        with(&layer, json!({ "treated": true, "unconfinedStrength": within(20.0, 200.0) }))
    } else {
        layer
    };
    let mut inputs = json!({ "layers": [layer], "wallUnitWeight": 22, "baseFriction": within(0.5, 0.7), "surcharge": within(0.0, 30.0),
        "waterDepth": depth, "frontWaterLevel": height - depth - within(0.0, 0.5), "bollardPull": within(0.0, 20.0),
        "frontBatter": within(0.0, 8.0), "wallBatter": within(0.0, 8.0), "allowablePressure": within(400.0, 700.0) });
    for (applies, more) in [
        (is_coulomb, json!({ "method": "coulomb", "wallFriction": 15, "groundSlope": within(0.0, 5.0) })),
        (has_heel, json!({ "toe": 0.5, "heel": within(0.5, 2.0), "footingThickness": 0.7 })),
        (is_shaken, json!({ "seismicCoefficient": within(0.05, 0.15) })),
        (is_on_soil, json!({ "foundationFrictionAngle": 40, "foundationUnitWeight": 20, "embedment": 1.5 })),
    ] {
        inputs = if applies { with(&inputs, more) } else { inputs };
    }
    inputs
}

fn walls(count: usize) -> impl Iterator<Item = (Value, Answer)> {
    let mut random = fastrand::Rng::with_seed(1995);
    let answered = |inputs: Value| run("gravity-wall", &inputs).ok().map(|answer| (inputs, answer));
    std::iter::repeat_with(move || wall(&mut random)).take(2 * count).filter_map(answered).take(count)
}

fn bare(calculator: &str, inputs: &Value) -> Option<Answer> {
    let mut request = jiban::Request::new(calculator, inputs.clone());
    request.options.only_results = true;
    jiban::calculate(&request).ok()
}

#[test]
fn the_cases_name_the_check_that_governs() {
    let named: Vec<_> = cases().into_iter().filter(|case| case.get("governs").is_some()).collect();
    assert!(named.len() >= 10);
    for case in named {
        let table = &run("gravity-wall", &case["inputs"]).unwrap().tables["cases"];
        let governs = table.column("case").zip(table.column("governs")).find_map(|cells| match cells {
            (Cell::Text(kind), Cell::Text(check)) => Some(format!("{kind} {check}")),
            _ => None,
        });
        assert_eq!(governs.as_deref(), case["governs"].as_str(), "{}", case["name"]);
    }
}

#[test]
fn the_width_needed_passes_and_no_narrower_one_does() {
    let mut tried = 0;
    for (inputs, answer) in walls(24) {
        let passes = |centimetres: u32| {
            let answer = bare("gravity-wall", &with(&inputs, json!({ "width": f64::from(centimetres) / 100.0 })));
            answer.is_some_and(|answer| answer.checks.iter().all(|check| check.passes))
        };
        let needed = (100.0 * answer.results["requiredWidth"].value).round() as u32;
        assert!(passes(needed) && !(10..needed).rev().step_by(7).any(passes), "{inputs}");
        tried += 1;
    }
    assert_eq!(tried, 24);
}

#[test]
fn splitting_a_layer_changes_nothing_without_shaking() {
    // Under water the apparent seismic coefficient is each layer's own.
    for (inputs, _) in walls(60) {
        let (inputs, layer) = (with(&inputs, json!({ "seismicCoefficient": 0 })), &inputs["layers"][0]);
        let parts =
            [0.3, 0.7].map(|share| with(layer, json!({ "thickness": share * layer["thickness"].as_f64().unwrap() })));
        let [whole, split] =
            [&inputs, &with(&inputs, json!({ "layers": parts }))].map(|inputs| bare("gravity-wall", inputs).unwrap());
        // The flattest slip is looked for at the foot of each layer.
        for (key, figure) in whole.results.iter().filter(|(key, _)| !["wedgeWidth", "blockWidth"].contains(key)) {
            assert!(
                (split.results[key].value - figure.value).abs() <= 1e-5 * figure.value.abs() + 1e-9,
                "{key} of {inputs}"
            );
        }
    }
}

#[test]
fn more_load_never_raises_a_factor() {
    for (inputs, answer) in walls(60) {
        let inputs = with(&inputs, json!({ "width": answer.results["requiredWidth"].value }));
        for (key, more) in [("bollardPull", 10.0), ("seismicCoefficient", 0.02), ("frontWaterLevel", -0.3)] {
            let loaded = with(&inputs, json!({ key: (inputs[key].as_f64().unwrap_or(0.0) + more).max(0.0) }));
            let Some(loaded) = bare("gravity-wall", &loaded) else { continue };
            let factors = ["normalSliding", "normalOverturning", "seismicSliding", "seismicOverturning"];
            // Lower water in front also shakes less.
            for factor in &factors[..if key == "frontWaterLevel" { 2 } else { 4 }] {
                let Some(before) = answer.results.get(factor) else { continue };
                assert!(loaded.results[factor].value <= before.value + 1e-9, "{factor} with more {key}: {inputs}");
            }
        }
    }
}

#[test]
fn the_thrust_is_that_of_earth_pressure_and_the_table_of_forces_adds_up() {
    let ground = json!({ "method": "coulomb", "wallFriction": 15, "wallBatter": 8, "groundSlope": 6, "surcharge": 10,
        "layers": [{ "thickness": 7, "unitWeight": 18, "frictionAngle": 34, "cohesion": 4 }] });
    let answer =
        run("gravity-wall", &with(&ground, json!({ "wallUnitWeight": 23, "baseFriction": 0.6, "width": 4 }))).unwrap();
    let thrust = result("earth-pressure", &ground, "thrust");
    let weight = 23.0 * 7.0 * (4.0 - 3.5 * 8_f64.to_radians().tan());
    assert_near(answer.results["normalHorizontal"].value, thrust * 23_f64.to_radians().cos(), 1e-9);
    assert_near(answer.results["normalVertical"].value, weight + thrust * 23_f64.to_radians().sin(), 1e-9);

    let forces = serde_json::to_value(&answer.tables["forces"]).unwrap();
    let light = || list(&forces).iter().filter(|row| row["case"] == "normal" && row["force"] != "surcharge");
    let total = |key: &str| light().filter_map(|row| row[key].as_f64()).sum::<f64>();
    assert_near(total("restoring") / total("overturning"), answer.results["normalOverturning"].value, 1e-9);
}

#[test]
fn one_strength_serves_every_treated_layer_and_no_other() {
    let sand = json!({ "thickness": 4, "unitWeight": 18, "frictionAngle": 35 });
    let wall = |layer: Value, more: Value| {
        let layer = with(&sand, layer);
        with(&json!({ "layers": [sand, layer, layer], "wallUnitWeight": 21, "baseFriction": 0.6, "width": 7 }), more)
    };
    let shared = json!({ "treatedStrength": 80 });
    let horizontal = |inputs: Value| result("gravity-wall", &inputs, "normalHorizontal");
    let own = horizontal(wall(json!({ "treated": true, "unconfinedStrength": 80 }), json!({})));
    assert_near(horizontal(wall(json!({ "treated": true, "cohesion": 99 }), shared.clone())), own, 1e-12);
    assert!(has_notice(&run("gravity-wall", &wall(json!({}), shared)).unwrap(), "nothing-treated"));
}

#[test]
fn a_wall_that_floats_fails() {
    let hollow = json!({ "layers": [{ "thickness": 6, "unitWeight": 20, "frictionAngle": 30 }], "waterDepth": 0, "frontWaterLevel": 6,
        "wallUnitWeight": 8, "baseFriction": 0.6, "width": 5 });
    let answer = run("gravity-wall", &hollow).unwrap();
    assert!(answer.checks.iter().all(|check| !check.passes) && has_notice(&answer, "resultant-outside-base"));
    assert!(!answer.results.contains_key("normalEccentricity") && !answer.results.contains_key("requiredWidth"));
}
