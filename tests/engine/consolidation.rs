//! Layered consolidation: a published large-strain benchmark, and closed forms.

use crate::common::settling::*;
use crate::common::*;
use fastrand::Rng;
use serde_json::{Value, json};

const TIMES: [f64; 9] = [0.01, 1.0, 12.0, 40.0, 105.0, 300.0, 2000.0, 3e4, 1e6];

fn stages() -> Value {
    json!([{ "time": 0, "pressure": 10 }, { "time": 20, "pressure": 60 }, { "time": 100, "pressure": 60 }, { "time": 110, "pressure": 45 }])
}

#[test]
fn fox_and_pus_benchmark_is_met_within_half_a_percent() {
    let benchmark: Value = serde_json::from_str(include_str!("../files/fox-pu-2015.json")).unwrap();
    let numbers = |values: &Value| list(values).iter().filter_map(Value::as_f64).collect::<Vec<_>>();
    let days: Vec<_> = numbers(&benchmark["years"]).iter().map(|years| 365.0 * years).collect();
    for case in list(&benchmark["cases"]) {
        let layer = json!({
            "thickness": 10, "compressionIndex": 1, "swellingIndex": 0.1, "voidRatio": 2.7, "referenceStress": 40,
            "permeability": 2e-8, "permeabilityVoidRatio": 4.3, "permeabilityIndex": 1.3, "secondaryIndex": 0,
            "specificGravity": case["specificGravity"], "yieldStress": case["yieldStress"],
        });
        let inputs = json!({ "layers": [layer], "bottom": "drained", "initialStress": 40, "loads": [{ "time": 0, "pressure": 400 }] });
        assert_same(&curve(&inputs, &days), &numbers(&case["settlement"]), 0.005);
    }
}

#[test]
fn one_layer_equals_the_sand_drain_calculator() {
    let mut random = Rng::with_seed(1948);
    for _ in 0..100 {
        let (thickness, cv, time) =
            (decades(&mut random, 0.3, 1.5), decades(&mut random, -3.0, -1.0), decades(&mut random, -1.0, 3.0));
        let drains = json!({
            "spacing": decades(&mut random, 0.0, 0.5), "drainDiameter": random.choice([0.1, 0.3]),
            "smearRatio": random.bool().then_some(2), "permeabilityRatio": random.bool().then_some(3),
            "dischargeCapacity": 0.2, "permeability": 1e-9, "stressRatio": 3, "targetDegree": 50.0 + 45.0 * random.f64(),
        });
        let (drainage, top, bottom) =
            [("one-way", "drained", "sealed"), ("two-way", "drained", "drained"), ("radial-only", "sealed", "sealed")]
                [random.usize(..3)];
        let closed = with(
            &drains,
            json!({ "thickness": thickness, "cv": cv, "ch": 2.0 * cv, "drainage": drainage, "time": time, "load": 80, "mv": 0.001 }),
        );
        let layered = with(
            &drains,
            json!({
                "layers": [{ "thickness": thickness, "cv": cv, "ch": 2.0 * cv, "mv": 0.001, "secondaryIndex": 0 }], "top": top, "bottom": bottom,
                "drainLength": thickness, "loads": [{ "time": 0, "pressure": 80 }],
            }),
        );
        let last = result("sand-drain", &closed, "finalSettlement");
        assert_same(
            &curve(&layered, &[time, 1e9]),
            &[last * result("sand-drain", &closed, "degree") / 100.0, last],
            1e-4,
        );
        assert_near(result("consolidation", &layered, "targetTime"), result("sand-drain", &closed, "targetTime"), 1e-3);
    }
}

#[test]
fn under_a_small_load_the_non_linear_ground_is_linear() {
    let mut random = Rng::with_seed(1981);
    for _ in 0..20 {
        let (cv, index, void_ratio) =
            (decades(&mut random, -3.0, -1.0), decades(&mut random, -0.7, 0.1), 1.0 + 2.0 * random.f64());
        let site = json!({
            "initialStress": 100, "drainLength": 8.0 * random.f64(), "spacing": 2, "drainDiameter": 0.3,
            "loads": [{ "time": 0, "pressure": 0.02 }, { "time": 30, "pressure": 0.05 }],
        });
        let sand = json!({ "thickness": 1, "cv": 10, "mv": 1e-4, "unitWeight": 9.81 });
        let clay = json!({ "thickness": 7, "cv": cv, "ch": 2.0 * cv, "compressionIndex": index, "voidRatio": void_ratio, "specificGravity": 1, "secondaryIndex": 0 });
        let linear = json!({ "thickness": 7, "cv": cv, "ch": 2.0 * cv, "mv": index / (10_f64.ln() * (1.0 + void_ratio) * 100.0), "secondaryIndex": 0 });
        let expected = curve(&with(&site, json!({ "layers": [sand, linear] })), &TIMES);
        assert_same(&curve(&with(&site, json!({ "layers": [sand, clay] })), &TIMES), &expected, 1.5e-3);
    }
}

#[test]
fn the_water_expelled_equals_the_settlement() {
    for id in ["haneda", "centrifuge"] {
        let answer = run("consolidation", &example("consolidation", id)).unwrap();
        let step = answer.steps.iter().find(|step| step.formula.text == "V_w").unwrap();
        assert_near(
            arithmetic::evaluate(step.result.as_ref().unwrap()).0,
            answer.results["finalSettlement"].value,
            1e-3,
        );
    }
}

#[test]
fn a_millionfold_contrast_is_stable_and_acts_as_a_drain() {
    let mut random = Rng::with_seed(6);
    for _ in 0..30 {
        let cv = decades(&mut random, -4.0, -2.0);
        let clays = [
            json!({ "thickness": 6, "cv": cv, "mv": 0.001, "secondaryIndex": 0 }),
            json!({ "thickness": 6, "cv": cv, "compressionIndex": 0.6, "voidRatio": 2, "secondaryIndex": 0 }),
        ];
        for clay in clays {
            let site = json!({ "loads": stages(), "initialStress": 20 });
            let gravel = json!({ "thickness": decades(&mut random, -2.0, 0.0), "cv": 1e6 * cv, "mv": 1e-4 });
            let on_gravel = curve(&with(&site, json!({ "layers": [clay, gravel], "bottom": "drained" })), &TIMES);
            let alone = curve(&with(&site, json!({ "layers": [clay], "bottom": "drained" })), &TIMES);
            let own = |time: f64| {
                1e-4 * gravel["thickness"].as_f64().unwrap()
                    * if time < 20.0 { 10.0 + 2.5 * time } else { (60.0 - 1.5 * (time - 100.0)).clamp(45.0, 60.0) }
            };
            assert_same(
                &on_gravel,
                &alone.iter().zip(TIMES).map(|(clay, time)| clay + own(time)).collect::<Vec<_>>(),
                3e-3,
            );
        }
    }
}

fn weightless_clay() -> Value {
    json!({ "thickness": 4, "cv": 0.05, "compressionIndex": 0.9, "swellingIndex": 0.1, "voidRatio": 2, "specificGravity": 1 })
}

#[test]
fn a_surcharge_leaves_its_settlement_less_the_swelling() {
    let loads =
        json!([{ "time": 0, "pressure": 180 }, { "time": 2e4, "pressure": 180 }, { "time": 2e4, "pressure": 80 }]);
    let inputs = json!({ "layers": [with(&weightless_clay(), json!({ "yieldStress": 40 }))], "initialStress": 20, "loads": loads });
    let strain = (0.1 * 2_f64.log10() + 0.9 * 5_f64.log10() - 0.1 * 2_f64.log10()) / 3.0;
    assert_near(result("consolidation", &inputs, "finalSettlement"), 4.0 * strain, 1e-3);
}

#[test]
fn sunken_fill_is_buoyed_up() {
    let inputs = json!({
        "layers": [{ "thickness": 10, "cv": 0.01, "mv": 0.002 }], "loads": [{ "time": 0, "pressure": 90 }],
        "fillUnitWeight": 18, "waterUnitWeight": 10,
    });
    // S = 0.02 (90 − 10 S)
    assert_near(result("consolidation", &inputs, "finalSettlement"), 1.5, 1e-3);
}

#[test]
fn fresh_mud_settles_under_its_own_weight() {
    let mud = json!({ "thickness": 5, "cv": 0.005, "compressionIndex": 1.2, "voidRatio": 4, "specificGravity": 2.7, "initialDegree": 0 });
    let inputs =
        json!({ "layers": [mud], "initialStress": 2, "waterUnitWeight": 10, "loads": [{ "time": 0, "pressure": 0 }] });
    // One metre of solids, under 2 to 19 kPa: the mean of Cc log(σ/2).
    let mean_log = (19.0 * 9.5_f64.ln() - 17.0) / 17.0 / 10_f64.ln();
    assert_near(result("consolidation", &inputs, "finalSettlement"), 1.2 * mean_log, 2e-3);
}

#[test]
fn creep_adds_its_index_for_each_tenfold_of_time_and_counts_as_residual() {
    let inputs = json!({ "layers": [with(&weightless_clay(), json!({ "secondaryIndex": 0.03 }))], "initialStress": 50, "loads": [{ "time": 0, "pressure": 50 }] });
    let late = curve(&inputs, &[1e4, 1e5]);
    assert_near(late[1] - late[0], 0.03 * 4.0 / 3.0, 1e-3);
    let in_service = with(&inputs, json!({ "handover": 1e4, "serviceLife": 9e4, "allowableResidual": 0.03 }));
    assert_near(result("consolidation", &in_service, "residualSettlement"), 0.04, 1e-3);
    assert!(!run("consolidation", &in_service).unwrap().checks[0].passes);
}

#[test]
fn the_fit_recovers_the_ground_that_made_the_readings_and_forecasts_the_next_stage() {
    let days: Vec<_> = (1..14).map(|week| 14.0 * f64::from(week)).collect();
    let loads = json!([{ "time": 0, "pressure": 0 }, { "time": 20, "pressure": 50 }, { "time": 200, "pressure": 50 }, { "time": 220, "pressure": 100 }]);
    for (key, size, more) in [("mv", 0.001, json!({})), ("compressionIndex", 0.6, json!({ "voidRatio": 2 }))] {
        let site = |scale: f64, rate: f64| {
            let layer = with(&more, json!({ "thickness": 10, "cv": 0.004, "ch": 0.008 * rate, key: size * scale }));
            json!({ "layers": [layer], "loads": loads, "initialStress": 15, "permeabilityRatio": 2, "drainLength": 10, "spacing": 1.4, "drainDiameter": 0.05 })
        };
        let truth = site(1.4, 0.6);
        let readings: Value = days
            .iter()
            .zip(curve(&truth, &days))
            .map(|(time, settlement)| json!({ "time": time, "settlement": settlement }))
            .collect();
        // A blank permeability ratio is ch/cv as entered, which is 2, and the fit leaves it there.
        let fitted = with(&site(1.0, 1.0), json!({ "readings": readings, "fit": true, "permeabilityRatio": null }));
        assert_near(result("consolidation", &fitted, "compressibilityFactor"), 1.4, 0.01);
        assert_near(result("consolidation", &fitted, "rateFactor"), 0.6, 0.02);
        assert_same(&curve(&fitted, &[400.0, 900.0]), &curve(&truth, &[400.0, 900.0]), 0.01);
    }
}

#[test]
fn impossible_ground_is_refused_by_name() {
    let base = json!({ "layers": [weightless_clay()], "loads": [{ "time": 0, "pressure": 50 }] });
    assert_eq!(errors("consolidation", &with(&base, json!({ "top": "sealed" }))), ["top no-outlet"]);
    assert_eq!(
        errors("consolidation", &with(&base, json!({ "initialStress": 0.01 }))),
        ["layers.0.compressionIndex no-voids-left"]
    );
    let backward = json!([{ "time": 9, "pressure": 5 }, { "time": 3, "pressure": 9 }]);
    assert_eq!(errors("consolidation", &with(&base, json!({ "loads": backward }))), ["loads.1.time out-of-order"]);
    let sealing = with(&weightless_clay(), json!({ "permeabilityIndex": 0.01 }));
    assert_eq!(errors("consolidation", &with(&base, json!({ "layers": [sealing] }))), ["layers not-converged"]);
}

/// Terzaghi's time factor for 90% is 0.848.
#[test]
fn a_free_draining_seam_drains_the_clay_on_both_sides() {
    let clay = json!({ "thickness": 6, "mv": 0.001, "cv": 0.005 });
    let ground = |seam: Value| json!({ "layers": [clay, seam, clay], "bottom": "drained", "loads": [{ "time": 0, "pressure": 50 }] });
    let sand = json!({ "thickness": 0.5, "mv": 1e-7, "cv": 1e4 });
    let time = |seam: Value| result("consolidation", &ground(seam), "targetTime");
    assert_near(time(with(&sand, json!({ "freeDraining": true }))), 0.848 * 3.0 * 3.0 / 0.005, 0.002);
    assert_near(time(sand), 0.848 * 6.0 * 6.0 / 0.005, 0.002);
}

/// With both faces sealed nothing happens until the drains go in, and then Barron's curve begins.
#[test]
fn drains_do_nothing_before_they_are_installed() {
    let at_once = json!({ "layers": [{ "thickness": 8, "mv": 0.001, "cv": 0.01 }], "top": "sealed",
        "loads": [{ "time": 0, "pressure": 50 }], "drainLength": 8, "spacing": 1.5, "drainDiameter": 0.05 });
    let late = with(&at_once, json!({ "installationTime": 120 }));
    let [at_once, late] = [at_once, late].map(|inputs| result("consolidation", &inputs, "targetTime"));
    assert_near(late, at_once + 120.0, 0.003);
}

fn notice_codes(inputs: &Value) -> Vec<&'static str> {
    run("consolidation", inputs).unwrap().notices.iter().map(|notice| notice.code).collect()
}

#[test]
fn a_blank_smear_is_the_usual_one_for_the_drain_and_the_clay() {
    let clay = json!({ "thickness": 10, "cv": 0.005, "ch": 0.015, "influenceDiameter": 1.6 });
    for (change, smear_ratio, permeability_ratio) in [
        (json!({ "drainDiameter": "100 mm" }), 3.0, 3.0),
        (json!({ "bandWidth": 0.25, "bandThickness": 0.01 }), 3.0, 3.0),
        (json!({ "drainDiameter": 0.12 }), 2.0, 3.0),
        (json!({ "drainDiameter": 0.8 }), 1.5, 3.0),
        (json!({ "drainDiameter": 0.4, "ch": 0.002 }), 2.0, 1.0),
    ] {
        let blank = with(&clay, change);
        let answer = run("sand-drain", &blank).unwrap();
        assert_near(answer.derived["smearRatio"].value, smear_ratio, 1e-12);
        assert_near(answer.derived["permeabilityRatio"].value, permeability_ratio, 1e-12);
        assert!(!has_notice(&answer, "no-smear") && !has_notice(&answer, "smear-half-given"));
        let typed = with(&blank, json!({ "smearRatio": smear_ratio, "permeabilityRatio": permeability_ratio }));
        assert_near(answer.results["drainFactor"].value, result("sand-drain", &typed, "drainFactor"), 1e-12);
        assert!(has_notice(&run("sand-drain", &with(&blank, json!({ "smearRatio": 1 }))).unwrap(), "no-smear"));
    }
}

#[test]
fn sand_drains_that_cannot_stand_are_never_said_to_finish_in_time() {
    let verdict = |change| run("sand-drain", &with(&example("sand-drain", "haneda"), change)).unwrap().checks.remove(0);
    let plain = verdict(json!({ "bagStiffness": null, "bagStrength": null }));
    assert_eq!((plain.verdict, plain.field.as_deref()), (jiban::Verdict::Undecided, Some("bagStiffness")));
    assert!(verdict(json!({})).passes);
}

/// 2 m of ground that is 100 kPa throughout and drains evenly, with a time constant of a few days.
fn quick_ground(layer: Value, loads: &[(f64, f64)]) -> Value {
    let loads: Value = loads.iter().map(|(time, pressure)| json!({ "time": time, "pressure": pressure })).collect();
    json!({
        "layers": [with(&json!({ "thickness": 2, "cv": 0.1, "unitWeight": 9.81 }), layer)], "loads": loads, "top": "sealed",
        "initialStress": 100, "drainLength": 2, "spacing": 1.2, "drainDiameter": 0.05, "handover": 200, "serviceLife": 19_800,
    })
}

#[test]
fn a_blank_secondary_index_creeps_in_clay_and_not_in_sand() {
    let linear = |more: Value| with(&json!({ "mv": 0.001 }), more);
    let peat = json!({ "compressionIndex": 0.6, "voidRatio": 2, "cv": 5 });
    for (layer, strain_per_cycle) in [
        (linear(json!({})), 0.092 * 0.001 * 125.0),
        (linear(json!({ "secondaryIndex": 0.03, "voidRatio": 2 })), 0.01),
        (linear(json!({ "cv": 5, "secondaryIndex": 0.03, "voidRatio": 2 })), 0.01),
        (peat.clone(), 0.04 * 0.6 / 3.0),
        (with(&peat, json!({ "freeDraining": true })), 0.0),
        (linear(json!({ "cv": 5 })), 0.0),
        (linear(json!({ "secondaryIndex": 0 })), 0.0),
    ] {
        let inputs = quick_ground(layer.clone(), &[(0.0, 50.0)]);
        // Two tenfolds of time, in 2 m.
        assert!(
            (result("consolidation", &inputs, "residualSettlement") - 4.0 * strain_per_cycle).abs() < 1e-4,
            "{layer}"
        );
        assert_eq!(notice_codes(&inputs).contains(&"no-creep"), layer["secondaryIndex"] == 0, "{layer}");
    }
    let no_void_ratio = quick_ground(linear(json!({ "secondaryIndex": 0.03 })), &[(0.0, 50.0)]);
    assert_eq!(errors("consolidation", &no_void_ratio), ["layers.0.voidRatio required"]);
}

#[test]
fn a_surcharge_ages_the_clay_only_if_it_is_off_by_hand_over() {
    let layer = json!({ "mv": 0.001, "secondaryIndex": 0.03, "voidRatio": 2 });
    let creep = |removed: f64| {
        let inputs = quick_ground(layer.clone(), &[(0.0, 80.0), (removed, 80.0), (removed, 50.0)]);
        result("consolidation", &inputs, "secondarySettlement")
    };
    let cell = json!({ "spacing": 1.2, "drainDiameter": 0.05, "thickness": 2, "cv": 0.1, "drainage": "radial-only", "targetDegree": 95 });
    let added_age = result("sand-drain", &cell, "radialTime") * ((180.0_f64 / 150.0).powf(22.5) - 1.0);
    assert_near(creep(200.0), 0.02 * ((2e4 + added_age) / (200.0 + added_age)).log10(), 0.02);
    assert_near(creep(201.0), 0.02 * 2.0, 1e-4);
}

#[test]
fn an_equivalent_age_that_overflows_stops_the_creep() {
    let stiff = json!({ "compressionIndex": 0.6, "voidRatio": 2, "ocr": 50, "secondaryIndex": 1e-4 });
    assert!(result("consolidation", &quick_ground(stiff, &[(0.0, 50.0)]), "residualSettlement") < 1e-6);
}

#[test]
fn a_residual_that_fails_by_creep_names_the_service_life() {
    let inputs = with(&quick_ground(json!({ "mv": 0.001 }), &[(0.0, 50.0)]), json!({ "allowableResidual": 0.01 }));
    let check = run("consolidation", &inputs).unwrap().checks.remove(0);
    assert_eq!(check.field.as_deref(), Some("serviceLife"));
    assert!(check.message.as_deref().unwrap().contains("46 mm (100"), "{check:?}");
}

#[test]
fn strength_is_gained_beyond_what_the_clay_has_and_partly_lost_on_swelling() {
    let gain = |strength: Value, loads: &[(f64, f64)]| {
        let more = json!({ "strengthRatio": 0.3, "undrainedStrength": strength, "profileTime": 1000 });
        result("consolidation", &with(&quick_ground(json!({ "mv": 0.001 }), loads), more), "strengthGain")
    };
    for (strength, expected) in [(Value::Null, 15.0), (json!(20), 15.0), (json!(40), 5.0), (json!(50), 0.0)] {
        assert!((gain(strength, &[(0.0, 50.0)]) - expected).abs() < 0.01);
    }
    let swollen = 0.3 * (150_f64.powf(0.2) * 200_f64.powf(0.8) - 100.0);
    assert_near(gain(Value::Null, &[(0.0, 100.0), (200.0, 100.0), (200.0, 50.0)]), swollen, 2e-3);
}
