//! The laboratory and field calculators, on readings made from known parameters.

use crate::common::synthetic::{noise, rows, terzaghi};
use crate::common::*;
use fastrand::Rng;
use serde_json::{Value, json};

/// A load step of 1 mm with a seating jump, for a t90 in minutes and a 10 mm path.
fn load_step(minutes: &[f64], t90: f64, mut extra: impl FnMut(f64) -> f64) -> Value {
    let points = minutes.iter().map(|&t| (t / 1440.0, (0.1 + terzaghi(0.848 * t / t90) + extra(t)) / 1000.0));
    json!({ "drainagePath": 0.01, "readings": rows(["time", "settlement"], points) })
}

const STANDARD: [f64; 14] = [0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 15.0, 30.0, 60.0, 120.0, 240.0, 480.0, 1440.0];

#[test]
fn root_time_recovers_t90_through_noise_creep_and_any_density_of_readings() {
    let logger: Vec<_> = (1..3000).map(|step| f64::from(step) * 0.1).collect();
    let mut random = Rng::with_seed(90);
    for t90 in [6.0, 12.0, 25.0, 60.0, 110.0] {
        for minutes in [&STANDARD[..], &logger] {
            let step = load_step(minutes, t90, |t| noise(&mut random, 0.003) + 0.05 * (t / t90).max(1.0).log10());
            assert_near(1440.0 * result("root-time", &step, "t90"), t90, 0.15);
            assert_near(result("root-time", &step, "correctedZero"), 1e-4, 0.2);
        }
    }
}

#[test]
fn root_time_reads_a_falling_gauge_and_obeys_picks_and_omissions() {
    let step = load_step(&STANDARD, 20.0, |_| 0.0);
    let cv = result("root-time", &step, "cv");
    assert_near(
        result("root-time", &load_step(&STANDARD, 20.0, |t| 8.0 - 2.0 * terzaghi(0.848 * t / 20.0)), "cv"),
        cv,
        1e-6,
    );
    assert!(result("root-time", &with(&step, json!({ "lineTo": "30 min" })), "cv") < 0.8 * cv);

    let mut blunder = step.clone();
    blunder["readings"][3] = json!({ "time": "1 min", "settlement": "0.9 mm", "omit": true });
    assert_near(result("root-time", &blunder, "cv"), cv, 0.01);
    assert_eq!(errors("root-time", &load_step(&STANDARD[..6], 200.0, |_| 0.0)), ["readings no-bend"]);
}

fn compression(stresses: impl Iterator<Item = f64>, yield_stress: f64, mut extra: impl FnMut() -> f64) -> Value {
    let void_ratio =
        |stress: f64| 1.5 - 0.05 * (stress / yield_stress).log10() - 0.45 * (stress / yield_stress).log10().max(0.0);
    json!({ "readings": rows(["stress", "voidRatio"], stresses.map(|stress| (stress, void_ratio(stress) + extra()))) })
}

fn doublings() -> impl Iterator<Item = f64> {
    (0..9).map(|step| 10.0 * 2_f64.powi(step))
}

#[test]
fn every_construction_finds_the_corner_of_two_straight_lines() {
    let mut random = Rng::with_seed(1936);
    for yield_stress in [55.0, 80.0, 100.0, 113.0, 150.0, 300.0] {
        let dense = (0..2000).map(|step| 10.0 * 1.0028_f64.powi(step));
        for test in [
            compression(doublings(), yield_stress, || noise(&mut random, 0.001)),
            compression(dense, yield_stress, || noise(&mut random, 0.002)),
        ] {
            assert_near(result("oedometer", &test, "compressionIndex"), 0.5, 0.04);
            for key in ["yieldStress", "pachecoSilvaYieldStress", "beckerYieldStress"] {
                let found = result("oedometer", &test, key);
                assert!((found / yield_stress - 1.0).abs() < 0.15, "{key} is {found}, not {yield_stress}");
            }
        }
    }
}

#[test]
fn beckers_lines_meet_exactly_at_a_corner_that_is_a_reading() {
    for corner in [40.0, 80.0, 320.0] {
        assert_near(result("oedometer", &compression(doublings(), corner, || 0.0), "beckerYieldStress"), corner, 1e-9);
    }
}

#[test]
fn an_oedometer_test_needs_an_order() {
    let mut shuffled = compression(doublings(), 80.0, || 0.0);
    shuffled["readings"].as_array_mut().unwrap().swap(1, 6);
    assert_near(result("oedometer", &shuffled, "yieldStress"), 80.0, 0.02);

    let mut looped = example("oedometer", "marine-clay");
    // The example unloads along a slope of 0.085.
    assert_near(result("oedometer", &looped, "swellingIndex"), 0.085, 0.01);
    looped["readings"].as_array_mut().unwrap().swap(4, 9);
    assert_eq!(errors("oedometer", &looped), ["readings out-of-order"]);
}

#[test]
fn a_far_point_cannot_swing_the_compaction_curve_and_field_tests_are_judged() {
    let parabola = [10.0, 12.0, 14.0, 16.0, 18.0].map(|w: f64| (w, 1.9 - 0.004 * (w - 14.5).powi(2)));
    let points = rows(["waterContent", "dryDensity"], parabola.into_iter().chain([(45.0, 1.2)]));
    let tests = json!([{ "waterContent": 11, "wetDensity": 1.92 }, { "waterContent": 12, "dryDensity": 1.7 }]);
    let answer = run("proctor", &json!({ "points": points, "fieldTests": tests })).unwrap();
    assert_near(answer.results["maxDryDensity"].value, 1.9, 0.001);
    let verdicts: Vec<_> = answer.tables["fieldTests"].column("passes").cloned().collect();
    assert_eq!(verdicts, [true, false].map(jiban::Cell::Verdict));
    assert!(!answer.checks[0].passes);
}

#[test]
fn a_specimens_whole_height_is_queried_as_a_drainage_path() {
    let step = with(&example("root-time", "load-step"), json!({ "drainagePath": "20 mm" }));
    assert!(has_notice(&run("root-time", &step).unwrap(), "unusual-input"));
}

#[test]
fn cores_that_flatter_their_columns_get_a_caution() {
    let mut cores = example("strength-statistics", "field-cores");
    let flagged = |cores: &Value, code| has_notice(&run("strength-statistics", cores).unwrap(), code);
    assert!(!flagged(&cores, "weak-left-out") && !flagged(&cores, "share-understated"));
    cores["specimens"][7]["omit"] = true.into();
    assert!(flagged(&cores, "weak-left-out"));

    // None is below 1000 kPa, yet that is only one deviation under the mean.
    let specimens = [1020, 1100, 1500, 2400].map(|strength| json!({ "strength": strength }));
    assert!(flagged(&json!({ "designStrength": 1000, "specimens": specimens }), "share-understated"));
}

#[test]
fn maximum_likelihood_recovers_a_weibull_sample() {
    let quantile =
        |rank: i32| json!({ "strength": 1000.0 * (-(1.0 - (f64::from(rank) - 0.5) / 2000.0).ln()).powf(0.25) });
    let sample = json!({ "specimens": (1..=2000).map(quantile).collect::<Value>(), "designStrength": 1000 });
    for (key, expected) in
        [("likelihoodModulus", 4.0), ("weibullModulus", 4.0), ("shareBelow", 63.2), ("weibullShareBelow", 63.2)]
    {
        assert_near(result("strength-statistics", &sample, key), expected, 0.002);
    }
    assert_eq!(
        errors("strength-statistics", &json!({ "specimens": [{ "strength": 5 }, { "strength": 5 }] })),
        ["specimens no-scatter"]
    );
}
