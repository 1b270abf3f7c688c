//! Ordinary designs on soft clay whose comfortable answer would be the wrong one.

use crate::common::settling::*;
use crate::common::*;
use jiban::{Answer, Verdict};
use serde_json::{Value, json};

fn ground(inputs: &Value) -> Answer {
    run("consolidation", inputs).unwrap_or_else(|refusal| panic!("{refusal}"))
}

fn message<'a>(answer: &'a Answer, code: &str) -> &'a str {
    answer.notices.iter().find(|notice| notice.code == code).and_then(|notice| notice.message.as_deref()).unwrap()
}

fn bears(answer: &Answer) -> bool {
    answer.checks.iter().find(|check| check.code == "bearing").unwrap().verdict != Verdict::Fail
}

fn loads(points: &[(f64, f64)]) -> Value {
    points.iter().map(|(time, pressure)| json!({ "time": time, "pressure": pressure })).collect()
}

#[test]
fn creep_starts_at_95_percent_and_no_later_load_takes_it_back() {
    // With radial flow alone, a small load and no weight, every depth decays alike at 8 ch/(μ de²).
    let drains = json!({ "influenceDiameter": 1.5, "drainDiameter": 0.05 });
    let cell = with(&drains, json!({ "thickness": 6, "cv": 0.01, "drainage": "radial-only", "targetDegree": 95 }));
    let start = result("sand-drain", &cell, "radialTime");
    let clay = json!({ "thickness": 6, "cv": 0.01, "compressionIndex": 0.6, "voidRatio": 2, "specificGravity": 1, "secondaryIndex": 0.03 });
    let site = with(
        &drains,
        json!({ "layers": [clay], "drainLength": 6, "top": "sealed", "initialStress": 100, "handover": 0, "serviceLife": 2e4 }),
    );
    for programme in [&[(0.0, 1.0)][..], &[(0.0, 1.0), (7e3, 1.0), (7e3, 30.0)], &[(0.0, 1.0), (7e3, 1.0), (7e3, 0.5)]]
    {
        let creep = result("consolidation", &with(&site, json!({ "loads": loads(programme) })), "secondarySettlement");
        assert_near(creep, 0.03 * 2.0 * (2e4 / start).log10(), 0.01);
    }
}

#[test]
fn ground_above_the_water_table_weighs_in_full() {
    let clay = json!({ "thickness": 6, "cv": 0.005, "compressionIndex": 0.8, "voidRatio": 2, "yieldStress": 70 });
    let crust = json!({ "thickness": 2, "cv": 50, "mv": 1e-9, "unitWeight": 18 });
    let site = json!({ "loads": loads(&[(0.0, 40.0)]), "waterUnitWeight": 10 });
    for (water_depth, stress) in [(0.0, 17.0), (0.5, 22.0), (2.0, 37.0)] {
        let layered = with(&site, json!({ "layers": [crust, clay], "waterDepth": water_depth }));
        let as_stress = with(&site, json!({ "layers": [clay], "initialStress": stress }));
        assert_near(
            result("consolidation", &layered, "finalSettlement"),
            result("consolidation", &as_stress, "finalSettlement"),
            2e-3,
        );
    }
    assert!(has_notice(&ground(&with(&site, json!({ "layers": [crust, clay] }))), "water-at-surface"));

    // Solids as heavy as water: dry, this clay's stress runs from 20 to 60 kPa, and the mean of ln σ is known.
    let dry = json!({ "thickness": 4, "cv": 0.01, "compressionIndex": 0.02, "voidRatio": 2, "specificGravity": 1 });
    let mean_log = |top: f64| ((top + 40.0) * (top + 40.0).ln() - top * top.ln()) / 40.0;
    let above_water = with(&site, json!({ "layers": [dry], "initialStress": 20, "waterDepth": 4 }));
    let strain = 0.02 / 3.0 * (mean_log(60.0) - mean_log(20.0)) / 10_f64.ln();
    assert_near(result("consolidation", &above_water, "finalSettlement"), 4.0 * strain, 2e-3);
}

#[test]
fn fill_is_buoyed_only_once_it_sinks_below_the_water_table() {
    let site = json!({
        "layers": [{ "thickness": 10, "cv": 0.01, "mv": 0.002 }], "loads": loads(&[(0.0, 90.0)]), "fillUnitWeight": 18, "waterUnitWeight": 10,
    });
    // S = 0.02 (90 − 10 max(0, S − depth))
    for (depth, settlement) in [(0.6, 1.6), (2.0, 1.8)] {
        assert_near(
            result("consolidation", &with(&site, json!({ "waterDepth": depth })), "finalSettlement"),
            settlement,
            1e-3,
        );
    }
}

#[test]
fn a_cv_measured_below_yield_gives_terzaghis_time_and_a_virgin_one_is_queried() {
    let clay = json!({ "thickness": 4, "compressionIndex": 0.6, "voidRatio": 1.8, "ocr": 2 });
    let site = |flow: Value, load: f64| json!({ "layers": [with(&clay, flow)], "bottom": "drained", "initialStress": 60, "loads": loads(&[(0.0, load)]) });
    for load in [5.0, 30.0, 55.0] {
        assert_near(
            result("consolidation", &site(json!({ "reloadCv": 0.01 }), load), "targetTime"),
            0.848 * 4.0 / 0.01,
            0.04,
        );
        assert!(has_notice(&ground(&site(json!({ "cv": 0.01 }), load)), "cv-below-yield"));
    }
    // Under a small load cv is the virgin one times Cc/Cs over the OCR, and a little more for the larger void ratio.
    let answer = ground(&site(json!({ "cv": 0.01 }), 0.1));
    let (per_year, _) = number_in(message(&answer, "cv-below-yield").split("in effect is ").nth(1).unwrap());
    assert!((0.05..0.06).contains(&(per_year / 365.25)), "{per_year}");
    assert!(!has_notice(&ground(&site(json!({ "cv": 0.01, "ocr": 1 }), 30.0)), "cv-below-yield"));
    assert!(has_notice(&ground(&site(json!({ "reloadCv": 0.01 }), 200.0)), "cv-beyond-yield"));
    assert!(
        errors("consolidation", &site(json!({ "cv": 0.01, "reloadCv": 0.01 }), 5.0))
            .contains(&"layers.0.reloadCv conflict".into())
    );
}

#[test]
fn an_answer_that_hangs_on_the_initial_stress_gives_both_figures() {
    let mud = json!({ "thickness": 5, "cv": 0.005, "compressionIndex": 1.2, "voidRatio": 4, "initialDegree": 0 });
    let site = json!({ "layers": [mud], "initialStress": 2, "loads": loads(&[(0.0, 40.0)]) });
    let surcharge = json!({ "loads": loads(&[(0.0, 70.0), (900.0, 70.0), (900.0, 40.0)]) });
    for site in [with(&site, surcharge), with(&site, json!({ "fillUnitWeight": 18 })), site] {
        let answer = ground(&site);
        let said = message(&answer, "initial-stress-matters");
        assert!(said.contains(answer.results["finalSettlement"].text.as_deref().unwrap()));
        let other: f64 = said.split("about ").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap();
        assert_near(
            other / 1000.0,
            result("consolidation", &with(&site, json!({ "initialStress": 1 })), "finalSettlement"),
            0.01,
        );
    }
    let natural = json!({ "thickness": 20, "cv": 0.005, "compressionIndex": 0.6, "voidRatio": 2 });
    assert!(!has_notice(
        &ground(&json!({ "layers": [natural], "loads": loads(&[(0.0, 80.0)]) })),
        "initial-stress-matters"
    ));
}

#[test]
fn a_sudden_load_that_the_clay_cannot_bear_fails_in_both_calculators() {
    let cell = json!({ "spacing": 1.2, "drainDiameter": 0.05, "thickness": 10, "cv": 0.01, "time": 900 });
    let layers = json!({ "layers": [{ "thickness": 10, "cv": 0.01, "mv": 0.001 }], "strengthRatio": 0.3, "undrainedStrength": 15 });
    let verdicts = [
        (110.0, Verdict::Fail),
        (77.2, Verdict::Fail),
        (77.0, Verdict::Undecided),
        (64.3, Verdict::Undecided),
        (64.2, Verdict::Pass),
    ];
    for (load, verdict) in verdicts {
        let stands = verdict != Verdict::Fail;
        let closed = run("sand-drain", &with(&cell, json!({ "load": load, "undrainedStrength": 15 }))).unwrap();
        for answer in [closed, ground(&with(&layers, json!({ "loads": loads(&[(0.0, load)]) })))] {
            assert_eq!(
                (verdict_of(&answer, "bearing").unwrap().0, has_notice(&answer, "bearing-failure")),
                (verdict, !stands)
            );
            assert!(answer.checks.iter().filter(|check| check.code != "bearing").all(|check| check.passes == stands));
            assert_near(answer.results["bearingFactor"].value, 77.1 / load, 1e-9);
            assert!(!answer.unchecked.unwrap().contains("bearing"));
        }
    }
    assert!(run("sand-drain", &cell).unwrap().unchecked.unwrap().contains("bearing"));
    assert_eq!(errors("sand-drain", &with(&cell, json!({ "undrainedStrength": 15 }))), ["load required"]);
}

fn staged() -> Value {
    json!({
        "layers": [{ "thickness": 10, "cv": 0.01, "mv": 0.001 }], "top": "sealed", "drainLength": 10, "spacing": 1.2, "drainDiameter": 0.05,
        "initialStress": 50,         "undrainedStrength": 15, "strengthRatio": 0.3, "loads": loads(&[(0.0, 50.0), (60.0, 50.0), (60.0, 110.0)]),
    })
}

#[test]
fn a_lift_is_borne_by_the_strength_gained_before_it_at_the_weakest_depth() {
    let cell = json!({ "spacing": 1.2, "drainDiameter": 0.05, "thickness": 10, "cv": 0.01, "drainage": "radial-only", "time": 60 });
    let gained = 0.3 * 50.0 * result("sand-drain", &cell, "degree") / 100.0;
    let answer = ground(&staged());
    assert!(bears(&answer));
    assert_near(answer.results["bearingCapacity"].value, 5.14 * (15.0 + gained), 1e-6);
    assert_near(answer.results["bearingTime"].value, 60.0, 0.0);

    assert!(!bears(&ground(&with(&staged(), json!({ "strengthRatio": null })))));
    assert!(!bears(&ground(&with(&staged(), json!({ "drainLength": 5 })))));
}

#[test]
fn a_strong_crust_or_a_layer_left_blank_never_hides_soft_clay() {
    let clay = |strength: Value| json!({ "thickness": 5, "cv": 0.01, "mv": 0.001, "undrainedStrength": strength });
    let sand = json!({ "thickness": 1, "cv": 50, "mv": 1e-5 });
    let site = |layers: Value| json!({ "layers": layers, "loads": loads(&[(0.0, 60.0)]) });
    assert_near(
        result("consolidation", &site(json!([sand, clay(json!(80)), clay(json!(10))])), "bearingCapacity"),
        51.4,
        1e-9,
    );
    assert_eq!(
        errors("consolidation", &site(json!([clay(json!(80)), clay(Value::Null)]))),
        ["layers.1.undrainedStrength required"]
    );
}

#[test]
fn sand_gains_no_strength() {
    let sand = json!({ "thickness": 4, "cv": 50, "mv": 5e-5 });
    let answer = ground(&with(&staged(), json!({ "layers": [sand] })));
    assert!(!answer.results.contains_key("strengthGain") && has_notice(&answer, "free-draining"));
}

#[test]
fn half_a_smear_zone_is_queried() {
    for half in [json!({ "smearRatio": 3 }), json!({ "smearRatio": 1, "permeabilityRatio": 3 })] {
        assert!(has_notice(&ground(&with(&staged(), half)), "smear-half-given"));
    }
    let smeared = ground(&with(&staged(), json!({ "smearRatio": 3, "permeabilityRatio": 3 })));
    assert!(!has_notice(&smeared, "smear-half-given") && !has_notice(&smeared, "no-smear"));
}

#[test]
fn readings_that_contradict_the_prediction_or_hardly_fix_it_are_not_passed_over() {
    let site = json!({
        "layers": [{ "thickness": 10, "cv": 0.01, "mv": 0.001 }], "loads": loads(&[(0.0, 50.0)]), "handover": 400, "allowableResidual": 5,
    });
    let days = [10.0, 20.0, 30.0, 40.0, 50.0];
    let read = |scales: [f64; 5]| {
        let rows = days.iter().zip(curve(&site, &days)).zip(scales);
        with(
            &site,
            json!({ "readings": rows.map(|((time, s), by)| json!({ "time": time, "settlement": by * s })).collect::<Value>() }),
        )
    };
    assert!(!has_notice(&ground(&read([1.0; 5])), "readings-disagree"));
    assert!(has_notice(&ground(&read([1.5; 5])), "readings-disagree"));
    assert!(ground(&read([1.0; 5])).checks[0].passes);
    assert_eq!(ground(&read([1.5; 5])).checks[0].verdict, jiban::Verdict::Undecided);
    // So early, the settlement goes as mv √cv, and no record can tell the two apart.
    let fitted = ground(&with(&read([1.02, 0.98, 1.01, 1.0, 0.99]), json!({ "fit": true })));
    assert_eq!(fitted.checks[0].verdict, jiban::Verdict::Undecided);
}

#[test]
fn a_submerged_preload_can_be_taken_off_altogether() {
    for tenths in 400..460 {
        let load = f64::from(tenths) / 10.0;
        let site = json!({
            "layers": [{ "thickness": 10, "cv": 0.01, "mv": 0.001 }], "fillUnitWeight": 18,
            "loads": loads(&[(0.0, 0.0), (10.0, load), (200.0, load), (206.0, 0.0)]),
        });
        // Linear ground gives it all back.
        assert!(result("consolidation", &site, "finalSettlement").abs() < 1e-3);
    }
}
