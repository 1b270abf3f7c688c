//! What must hold of any gravity wall.

use crate::common::*;
use jiban::{Answer, Cell, Verdict};
use serde_json::{Value, json};

pub fn wall(random: &mut fastrand::Rng) -> Value {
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
        (is_shaken, json!({ "seismicCoefficient": within(0.05, 0.15), "backfillLiquefies": "no" })),
        (is_on_soil, json!({ "foundationFrictionAngle": 40, "foundationUnitWeight": 20, "embedment": 1.5 })),
    ] {
        inputs = if applies { with(&inputs, more) } else { inputs };
    }
    inputs
}

fn walls(count: usize) -> impl Iterator<Item = (Value, Answer)> {
    let mut random = fastrand::Rng::with_seed(1995);
    std::iter::repeat_with(move || wall(&mut random)).take(count).map(|inputs| {
        let answer = run("gravity-wall", &inputs).unwrap_or_else(|refusal| panic!("{refusal:?} for {inputs}"));
        (inputs, answer)
    })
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
    for (inputs, answer) in walls(24) {
        let passes = |centimetres: u32| {
            let answer = bare("gravity-wall", &with(&inputs, json!({ "width": f64::from(centimetres) / 100.0 })));
            answer.is_some_and(|answer| answer.checks.iter().all(|check| check.passes))
        };
        let needed = (100.0 * answer.results["requiredWidth"].value).round() as u32;
        assert!(passes(needed) && !(10..needed).rev().step_by(7).any(passes), "{inputs}");
    }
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
        for (key, figure) in whole
            .results
            .iter()
            .filter(|(key, _)| !["wedgeWidth", "requiredTreatedWidth", "blockWidth"].contains(&key.as_ref()))
        {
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
            let loaded = bare("gravity-wall", &loaded).unwrap();
            let factors = ["normalSliding", "normalOverturning", "seismicSliding", "seismicOverturning"];
            // Lower water in front also shakes less.
            let has_seismic_factors = key != "frontWaterLevel" && inputs["seismicCoefficient"].is_number();
            for &factor in &factors[..if has_seismic_factors { 4 } else { 2 }] {
                let before = &answer.results[factor];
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

/// A caisson 10 m high, with 8 m of water behind it and in front.
pub fn quay(layers: &[Value], more: Value) -> Value {
    let sand = json!({ "unitWeight": 18, "saturatedUnitWeight": 20, "frictionAngle": 35 });
    let layers: Vec<_> = layers.iter().map(|layer| with(&sand, layer.clone())).collect();
    let quay = json!({ "layers": layers, "width": 12, "wallUnitWeight": 21, "baseFriction": 0.6, "waterDepth": 2,
        "frontWaterLevel": 8, "waterUnitWeight": 10, "seismicCoefficient": 0.15, "allowablePressure": 1000, "backfillLiquefies": "yes" });
    with(&quay, more)
}

pub fn premixed(thickness: f64) -> Value {
    json!({ "thickness": thickness, "treated": true, "unconfinedStrength": 100 })
}

/// One force of one case, and its arm.
fn force(inputs: &Value, case: &str, name: &str) -> Option<(f64, f64)> {
    let forces = serde_json::to_value(&run("gravity-wall", inputs).unwrap().tables["forces"]).unwrap();
    let row = list(&forces).iter().find(|row| row["case"] == case && row["force"] == name)?;
    row["horizontal"].as_f64().or(row["vertical"].as_f64()).zip(row["arm"].as_f64())
}

#[track_caller]
fn assert_force(found: Option<(f64, f64)>, size: f64, arm: f64) {
    assert_near(found.unwrap().0, size, 1e-9);
    assert_near(found.unwrap().1, arm, 1e-9);
}

#[test]
fn liquefied_sand_presses_as_a_fluid_however_it_is_split_and_whatever_the_back() {
    let (whole, split) = ([json!({ "thickness": 10 })], [3, 2, 5].map(|thickness| json!({ "thickness": thickness })));
    let battered = json!({ "method": "coulomb", "wallFriction": 15, "wallBatter": 10 });
    for inputs in [quay(&whole, json!({})), quay(&split, battered)] {
        // σ′ rises from 36 to 116 kPa.
        assert_force(force(&inputs, "liquefied", "fluid"), 76.0 * 8.0, 8.0 / 3.0 * 188.0 / 152.0);
        assert_force(force(&inputs, "liquefied", "moving-fluid"), 7.0 / 12.0 * 0.15 * 20.0 * 64.0, 0.4 * 8.0);
    }
}

#[test]
fn a_wall_at_rest_takes_woods_increment_on_its_total_weight() {
    let inputs = quay(&[json!({ "thickness": 10 })], json!({ "method": "at-rest", "seismicSurcharge": 5 }));
    assert_force(force(&inputs, "seismic", "seismic-increment"), 0.15 * 19.6 * 100.0, 6.0);
    let still = with(&inputs, json!({ "surcharge": 5 }));
    assert_eq!(force(&inputs, "seismic", "earth"), force(&still, "normal", "earth"));
}

#[test]
fn only_untreated_soil_with_friction_softens() {
    let cohesive = |more: Value| {
        quay(&[with(&json!({ "thickness": 10, "cohesion": 30 }), more)], json!({ "seismicCoefficient": 0 }))
    };
    let sliding = |more, key| run("gravity-wall", &cohesive(more)).unwrap().results.get(key).map(|figure| figure.value);
    assert_eq!(sliding(json!({}), "softenedSliding"), sliding(json!({ "cohesion": 0 }), "normalSliding"));
    assert_eq!(sliding(json!({ "treated": true }), "softenedSliding"), None);
    assert_eq!(sliding(json!({ "frictionAngle": 0 }), "softenedSliding"), None);
}

#[test]
fn a_blank_friction_on_the_virtual_back_is_the_lesser_of_two_angles() {
    let heeled =
        json!({ "method": "coulomb", "wallFriction": 15, "heel": 2, "footingThickness": 1, "seismicCoefficient": 0 });
    for (slope, friction) in [(0, 0), (10, 10), (20, 15)] {
        let inputs = with(&quay(&[json!({ "thickness": 10 })], heeled.clone()), json!({ "groundSlope": slope }));
        let typed = with(&inputs, json!({ "virtualBackFriction": friction, "wallFriction": 25 }));
        assert_near(
            result("gravity-wall", &inputs, "normalSliding"),
            result("gravity-wall", &typed, "normalSliding"),
            0.0,
        );
    }
}

#[test]
fn liquefaction_is_asked_about_only_where_it_can_happen() {
    let asked = |layer: Value, more: Value| {
        let inputs = quay(
            &[json!({ "thickness": 2 }), with(&json!({ "thickness": 8 }), layer)],
            json!({ "backfillLiquefies": null }),
        );
        verdict_of(&run("gravity-wall", &with(&inputs, more)).unwrap(), "liquefaction")
    };
    let unanswered = Some(waits_for("backfillLiquefies"));
    assert_eq!(asked(json!({}), json!({})), unanswered);
    assert_eq!(asked(with(&premixed(8.0), json!({ "liquefiable": false })), json!({})), unanswered);
    assert_eq!(asked(json!({ "liquefiable": false }), json!({})), None);
    assert_eq!(asked(json!({ "frictionAngle": 0, "cohesion": 80 }), json!({})), None);
    assert_eq!(asked(json!({}), json!({ "seismicCoefficient": 0 })), None);
    let weak = asked(json!({ "treated": true }), json!({ "backfillLiquefies": "yes" }));
    assert_eq!(weak, Some(waits_for("layers.1.unconfinedStrength")));
}

#[test]
fn a_block_slides_as_a_wall_with_a_heel_as_long_and_as_heavy() {
    // With one unit weight for the wall and the soil, the two bodies differ only in name.
    let even = json!({ "thickness": 10, "unitWeight": 20 });
    let site = json!({ "wallUnitWeight": 20, "method": "coulomb", "wallFriction": 15, "groundSlope": 5, "wallBatter": 6,
        "surcharge": 10, "frontWaterLevel": 7 });
    let block = with(&quay(&[with(&premixed(10.0), even.clone())], site.clone()), json!({ "treatedWidth": 20 }));
    let heeled = with(&quay(&[even], site), json!({ "width": 32, "heel": 20, "footingThickness": 1e-9 }));
    assert_near(
        result("gravity-wall", &block, "blockSliding"),
        result("gravity-wall", &heeled, "liquefiedSliding"),
        1e-8,
    );
}

#[test]
fn a_block_over_sand_that_liquefies_adds_inertia_and_no_friction() {
    let inputs = quay(&[premixed(8.0), json!({ "thickness": 2 })], json!({ "treatedWidth": 20 }));
    assert_eq!(force(&inputs, "block", "block"), None);
    assert_near(force(&inputs, "block", "block-inertia").unwrap().0, 0.15 * 196.0 * 20.0, 1e-12);
    let answer = run("gravity-wall", &with(&inputs, json!({ "treatedWidth": null }))).unwrap();
    assert_eq!(verdict_of(&answer, "block"), Some((Verdict::Fail, Some("layers.1.treated".to_owned()))));
    assert!(!answer.results.contains_key("requiredTreatedWidth"));
}

#[test]
fn the_treated_width_found_is_the_least_and_every_width_shown_passes_when_typed_back() {
    let passes = |inputs: &Value| run("gravity-wall", inputs).unwrap().checks.iter().all(|check| check.passes);
    let mut found = 0;
    for ((inputs, _), locale) in walls(60).zip(std::iter::repeat_with(locales).flatten()) {
        let layer = with(&inputs["layers"][0], json!({ "treated": true, "unconfinedStrength": 120 }));
        let inputs = with(&inputs, json!({ "layers": [layer], "backfillLiquefies": "yes" }));
        let results = run_in("gravity-wall", &inputs, locale).unwrap().results;
        let treated = &results["requiredTreatedWidth"];
        let typed = json!({ "width": results["requiredWidth"].text, "treatedWidth": treated.text });
        assert!(passes(&with(&inputs, typed)), "{inputs} in {locale:?}");

        let narrower = json!({ "width": results["requiredWidth"].value, "treatedWidth": treated.value - 0.01 });
        let answer = run("gravity-wall", &with(&inputs, narrower)).unwrap();
        let slides = verdict_of(&answer, "block").is_some_and(|(verdict, _)| verdict == Verdict::Fail);
        assert!(slides || has_notice(&answer, "treated-block-too-narrow"), "{inputs}");
        found += usize::from(slides);
    }
    assert!(found >= 10);
}

#[test]
fn a_typed_treated_width_widens_the_wall_until_the_block_holds() {
    let inputs = quay(&[premixed(10.0)], json!({ "treatedWidth": 10, "width": null }));
    let required = &run("gravity-wall", &inputs).unwrap().results["requiredWidth"];
    assert_eq!(required.case.as_deref(), Some("Sliding of wall and treated block"));
    let factor = |width: f64| result("gravity-wall", &with(&inputs, json!({ "width": width })), "blockSliding");
    assert!(factor(required.value) >= 1.2 && factor(required.value - 0.01) < 1.2);
}
