//! What must hold of any borehole.

use crate::common::*;
use jiban::{Cell, Verdict};
use serde_json::{Value, json};

const METHODS: [&str; 4] = ["jra-lower", "jra-2017", "jra-2012", "boulanger-idriss"];

fn hole(random: &mut fastrand::Rng, method: &str) -> Value {
    let layer = |random: &mut fastrand::Rng| json!({ "thickness": 5, "unitWeight": 18, "saturatedUnitWeight": 19.5, "finesContent": random.u8(0..60) });
    let tests: Vec<_> =
        (0..20).map(|at| json!({ "depth": 0.5 + f64::from(at), "blowCount": random.u8(0..30) })).collect();
    let mut inputs = json!({ "method": method, "seismicCoefficient": 0.1 + 0.4 * random.f64(), "waterDepth": 4.0 * random.f64(),
        "layers": [layer(random), layer(random), layer(random), layer(random)], "tests": tests });
    if method == "boulanger-idriss" {
        inputs["magnitude"] = 7.into();
    }
    inputs
}

fn holes() -> impl Iterator<Item = Value> {
    let mut random = fastrand::Rng::with_seed(1964);
    (0..90).map(move |index| hole(&mut random, METHODS[index % METHODS.len()]))
}

fn index(inputs: &Value) -> f64 {
    result("liquefaction", inputs, "liquefactionIndex")
}

#[test]
fn every_factor_of_the_cases_is_met() {
    let listed: Vec<_> = cases().into_iter().filter(|case| case["factors"].is_array()).collect();
    assert!(listed.len() >= 10);
    for case in listed {
        let table = &run("liquefaction", &case["inputs"]).unwrap().tables["depths"];
        let found = table.column("depth").zip(table.column("factor"));
        let found: Vec<_> = found.filter_map(|(depth, factor)| depth.number().zip(Cell::number(factor))).collect();
        assert_eq!(found.len(), list(&case["factors"]).len(), "{}", case["name"]);
        for ((depth, factor), expected) in found.into_iter().zip(list(&case["factors"])) {
            assert_near(depth, expected[0].as_f64().unwrap(), 1e-9);
            assert_near(factor, expected[1].as_f64().unwrap(), 1e-4);
        }
    }
}

#[test]
fn splitting_a_layer_midway_between_tests_changes_nothing() {
    for inputs in holes() {
        let halves = |layer: &Value| [2, 3].map(|thickness| with(layer, json!({ "thickness": thickness })));
        // Below the water, so that each part keeps its tests.
        let layers: Vec<_> = [inputs["layers"][0].clone()]
            .into_iter()
            .chain(list(&inputs["layers"])[1..].iter().flat_map(halves))
            .collect();
        assert_near(index(&with(&inputs, json!({ "layers": layers }))), index(&inputs), 1e-9);
    }
}

#[test]
fn harder_shaking_or_a_looser_soil_never_helps() {
    for inputs in holes() {
        let harder =
            with(&inputs, json!({ "seismicCoefficient": 1.2 * inputs["seismicCoefficient"].as_f64().unwrap() }));
        let loosened = |test: &Value| with(test, json!({ "blowCount": 0.7 * test["blowCount"].as_f64().unwrap() }));
        let looser = with(&inputs, json!({ "tests": list(&inputs["tests"]).iter().map(loosened).collect::<Vec<_>>() }));
        assert!(index(&harder) >= index(&inputs) && index(&looser) >= index(&inputs), "{inputs}");
    }
}

#[test]
fn ground_with_no_resistance_has_the_greatest_index() {
    // By the 2012 formula RL is 0 at N = 0, and the integral of 10 − z/2 down to 20 m is 100.
    let inputs = json!({ "method": "jra-2012", "seismicCoefficient": 0.2, "waterDepth": 0,
        "layers": [{ "thickness": 30, "unitWeight": 19 }], "tests": [{ "depth": 3, "blowCount": 0 }, { "depth": 15, "blowCount": 0 }] });
    assert_near(index(&inputs), 100.0, 1e-12);
}

#[test]
fn missing_data_is_never_a_pass() {
    let dense = |depths: &[f64], thickness: f64| {
        let tests: Vec<_> = depths.iter().map(|depth| json!({ "depth": depth, "blowCount": 45 })).collect();
        json!({ "seismicCoefficient": 0.2, "waterDepth": 1, "layers": [{ "thickness": thickness, "unitWeight": 19 }], "tests": tests })
    };
    let verdict = |inputs: &Value| run("liquefaction", inputs).unwrap().checks[0].verdict;
    let every_two_metres: Vec<_> = (1..=10).map(|step| 2.0 * f64::from(step)).collect();
    assert_eq!(verdict(&dense(&every_two_metres, 20.0)), Verdict::Pass);
    for doubtful in [
        dense(&[5.0, 15.0], 20.0),
        dense(&every_two_metres[..4], 8.0),
        dense(&[0.5], 20.0),
        with(&dense(&every_two_metres, 20.0), json!({ "waterDepth": 11 })),
    ] {
        assert_eq!(verdict(&doubtful), Verdict::Undecided, "{doubtful}");
    }
}

#[test]
fn a_mix_is_found_for_the_strength_or_checked_against_it_and_never_extrapolated() {
    let mix = json!({ "frictionAngle": 30, "unitWeight": 18, "requiredStrength": 100,
        "trialMixes": [{ "cementRatio": 4, "unconfinedStrength": 50 }, { "cementRatio": 8, "unconfinedStrength": 200 }] });
    // Strength is geometric between the mixes, and 100 is the geometric mean.
    assert_near(result("treated-sand", &mix, "cementRatio"), 6.0, 1e-12);
    assert_near(result("treated-sand", &with(&mix, json!({ "requiredCohesion": 15 })), "cementRatio"), 6.0, 1e-12);
    assert_near(result("treated-sand", &with(&mix, json!({ "requiredStrength": 20 })), "cementRatio"), 4.0, 1e-12);
    assert!(!run("treated-sand", &with(&mix, json!({ "cementRatio": 5 }))).unwrap().checks[0].passes);

    let beyond = with(&mix, json!({ "requiredStrength": 250 }));
    assert_eq!(errors("treated-sand", &beyond), ["requiredStrength outside-trials"]);
    assert!(has_notice(&run("treated-sand", &with(&beyond, json!({ "cementRatio": 8 }))).unwrap(), "outside-trials"));
}

#[test]
fn treating_the_top_does_not_pass_sand_that_was_never_assessed() {
    let sand = json!({ "thickness": 8, "unitWeight": 18, "finesContent": 5 });
    let treated = with(&sand, json!({ "thickness": 12, "treated": true, "unconfinedStrength": 120 }));
    let tests: Vec<_> = (1..20).map(|depth| json!({ "depth": depth, "blowCount": 3 })).collect();
    let site = json!({ "seismicCoefficient": 0.3, "waterDepth": 11, "layers": [treated, sand], "tests": tests });
    let checks = run("liquefaction", &site).unwrap().checks;
    assert!(checks.iter().any(|check| check.verdict == Verdict::Undecided), "{checks:?}");
}

fn factors(inputs: &Value) -> Vec<f64> {
    run("liquefaction", inputs).unwrap().tables["depths"].column("factor").filter_map(Cell::number).collect()
}

#[test]
fn the_default_is_the_lower_edition_at_each_test() {
    for inputs in holes().filter(|inputs| inputs["method"] == "jra-lower") {
        let by = |method: Value| factors(&with(&inputs, json!({ "method": method })));
        let editions = by("jra-2017".into()).into_iter().zip(by("jra-2012".into()));
        assert_eq!(by(Value::Null), editions.map(|(newer, older)| newer.min(older)).collect::<Vec<_>>());
    }
}

fn one_test(test: Value, more: Value) -> Value {
    let site = json!({ "seismicCoefficient": 0.2, "waterDepth": 1, "waterUnitWeight": 10,
        "layers": [{ "thickness": 6, "unitWeight": 20 }], "tests": [with(&json!({ "depth": 5, "blowCount": 12 }), test)] });
    with(&site, more)
}

#[test]
fn the_default_exempts_gravel_by_its_finest_grains_alone() {
    let gravel = |d50: f64, d10: f64| factors(&one_test(json!({ "d50": d50, "d10": d10 }), json!({})));
    assert_eq!((gravel(30.0, 1.0).len(), gravel(30.0, 1.1).len()), (1, 0));
    assert_eq!(gravel(30.0, 1.0), gravel(10.0, 1.0));
    assert!(factors(&one_test(json!({ "d50": 30 }), json!({ "method": "jra-2012" }))).is_empty());
}

#[test]
fn a_typed_energy_scales_the_count_to_72_percent() {
    let scaled = factors(&one_test(json!({ "blowCount": 9 }), json!({})));
    assert_eq!(factors(&one_test(json!({}), json!({ "energyRatio": 54 }))), scaled);
    assert_eq!(factors(&one_test(json!({ "energyRatio": 54 }), json!({ "energyRatio": 80 }))), scaled);
}

#[test]
fn the_water_during_drilling_changes_the_normalised_count_and_not_the_load() {
    let cell = |more: &Value, key: &str| {
        let answer = run("liquefaction", &one_test(json!({}), more.clone())).unwrap();
        answer.tables["depths"].column(key).find_map(Cell::number).unwrap()
    };
    // At 5 m, σ′ is 60 kPa under the design water table and was 90 kPa during drilling.
    assert_near(cell(&json!({ "testWaterDepth": 4 }), "adjustedCount"), 170.0 * 12.0 / (90.0 + 70.0), 1e-12);
    for method in [json!({}), json!({ "method": "boulanger-idriss", "magnitude": 7 })] {
        let [then, low] = ["testWaterDepth", "waterDepth"].map(|key| with(&method, json!({ key: 4 })));
        assert_near(cell(&then, "adjustedCount"), cell(&low, "adjustedCount"), 1e-12);
        assert_near(cell(&then, "load"), cell(&method, "load"), 1e-12);
    }
}

#[test]
fn each_doubt_names_the_input_that_settles_it() {
    let verdict = |counts: &[u8], more: Value| {
        let test = |(at, count): (u8, &u8)| json!({ "depth": at, "blowCount": count });
        let tests: Vec<_> = (2..).zip(counts).map(test).collect();
        let answer = run("liquefaction", &with(&one_test(json!({}), json!({ "tests": tests })), more)).unwrap();
        verdict_of(&answer, "liquefaction").unwrap()
    };
    assert_eq!(verdict(&[50, 49, 50, 50], json!({})), waits_for("firmBase"));
    assert_eq!(verdict(&[40, 50, 50, 50], json!({ "energyRatio": 60 })).0, Verdict::Pass);
    assert_eq!(verdict(&[50, 49, 50, 50], json!({ "firmBase": true })).0, Verdict::Pass);
    assert_eq!(verdict(&[2, 49, 50, 50], json!({})).0, Verdict::Fail);
    assert_eq!(verdict(&[50], json!({ "firmBase": true })), waits_for("tests.1.depth"));
    let deep = json!({ "waterDepth": 11, "layers": [{ "thickness": 20, "unitWeight": 20 }] });
    assert_eq!(verdict(&[50], deep), waits_for("method"));
}

#[test]
fn the_dose_and_the_strength_shown_as_required_pass_when_typed_back() {
    let mixes =
        json!([{ "cementRatio": 4, "unconfinedStrength": 50 }, { "cementRatio": 8, "unconfinedStrength": 200 }]);
    for (required, locale) in [71.23, 100.0, 123.44].into_iter().flat_map(|qu| locales().map(move |l| (qu, l))) {
        let mix = json!({ "frictionAngle": 30, "unitWeight": 18, "requiredStrength": required, "trialMixes": mixes });
        let results = run_in("treated-sand", &mix, locale).unwrap().results;
        let dosed = with(&mix, json!({ "cementRatio": results["cementRatio"].text }));
        assert!(run("treated-sand", &dosed).unwrap().checks[0].passes, "{dosed}");

        let treated = |strength: Value| {
            let layer = json!({ "thickness": 6, "unitWeight": 20, "treated": true, "unconfinedStrength": strength });
            let site = one_test(json!({}), json!({ "layers": [layer], "requiredStrength": required }));
            run_in("liquefaction", &site, locale).unwrap().checks.pop().unwrap()
        };
        let failure = treated(10.into()).message.unwrap();
        for shown in [failure.rsplit("< ").next(), results["unconfinedStrength"].text.as_deref()] {
            assert!(treated(shown.into()).passes, "{shown:?} for {required} kPa");
        }
    }
}
