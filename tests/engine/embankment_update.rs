//! An embankment's design, updated from a settlement plate.

use crate::common::synthetic::{noise, rows};
use crate::common::*;
use crate::embankment::{changed, taking};
use fastrand::Rng;
use jiban::{Answer, Cell, Verdict};
use serde_json::{Value, json};

const ID: &str = "embankment";

fn stages(points: &[(f64, f64)]) -> Value {
    rows(["time", "thickness"], points.iter().copied())
}

/// With each layer's compressibility and rate of drainage times a factor.
fn layers(factors: [(f64, f64); 2]) -> Value {
    let layer = |(thickness, strength, void_ratio, index): (f64, f64, f64, f64), (size, rate): (f64, f64)| {
        json!({ "thickness": thickness, "unitWeight": 15.5, "undrainedStrength": strength, "strengthGradient": 1,
            "voidRatio": void_ratio, "compressionIndex": size * index, "swellingIndex": size * index / 10.0,
            "cv": 0.008, "ch": rate * 0.016 })
    };
    json!([layer((5.0, 20.0, 2.2, 0.65), factors[0]), layer((7.0, 25.0, 1.6, 0.5), factors[1])])
}

fn design() -> Value {
    json!({ "height": 5, "crestWidth": 20, "sideSlope": 2, "fillUnitWeight": 19, "fillFrictionAngle": 35, "bermWidth": 8,
        "bermHeight": 2.5, "strengthRatio": 0.3, "bottom": "drained", "initialStress": 20, "allowableResidual": 0.15,
        "drainLength": 12, "spacing": 1.3, "drainDiameter": 0.05, "smearRatio": 2, "permeabilityRatio": 2, "slip": "search",
        "layers": layers([(1.0, 1.0); 2]),
        "stages": stages(&[(0.0, 0.0), (40.0, 4.0), (100.0, 4.0), (160.0, 7.6), (260.0, 7.6), (270.0, 6.4)]) })
}

/// `design` fitted to weekly readings of a plate on the `truth`, each out by `error`.
fn monitored(design: &Value, truth: &Value, weeks: u32, mut error: impl FnMut() -> f64) -> Value {
    let times: Vec<_> = (0..=weeks).map(|week| f64::from(7 * week)).collect();
    let asked: Value = times.iter().map(|time| json!({ "time": time })).collect();
    let real = answer(&with(design, json!({ "layers": truth, "times": asked })));
    let read = column(&real, "curve", "settlement").into_iter().map(|settlement| settlement + error());
    with(design, json!({ "fit": true, "readings": rows(["time", "settlement"], times.into_iter().zip(read)) }))
}

fn softer(design: &Value, weeks: u32) -> Value {
    monitored(design, &layers([(1.3, 0.8); 2]), weeks, || 0.0)
}

fn answer(inputs: &Value) -> Answer {
    run(ID, inputs).unwrap()
}

fn value(answer: &Answer, key: &str) -> f64 {
    answer.results.get(key).expect(key).value
}

fn column(answer: &Answer, table: &str, key: &str) -> Vec<f64> {
    answer.tables[table].column(key).filter_map(Cell::number).collect()
}

fn verdict(answer: &Answer, code: &str) -> Verdict {
    verdict_of(answer, code).expect(code).0
}

fn assert_settled(answer: &Answer) {
    let failed: Vec<_> = answer.checks.iter().filter(|check| !check.passes).map(|check| &check.message).collect();
    assert!(failed.is_empty(), "{failed:?}");
    assert!(has_notice(answer, "update-adopted"), "{:?}", answer.notices);
}

#[test]
fn one_tap_updates_and_another_adopts_a_design_that_passes_and_stays() {
    let unfitted = with(&softer(&design(), 13), json!({ "fit": false }));
    let whole = serde_json::to_value(answer(&unfitted)).unwrap();
    let check = list(&whole["checks"]).iter().find(|check| check["code"] == "readings").unwrap();
    let fitted = changed(&unfitted, &check["suggestions"][0]);
    let update = answer(&fitted);
    assert_near(value(&update, "compressibilityFactor"), 1.3, 0.04);
    assert_eq!((verdict(&update, "readings"), verdict(&update, "height")), (Verdict::Pass, Verdict::Fail));

    let adopted = taking(&fitted, "update-found");
    let point = |row: &Value| (row["time"].as_f64().unwrap(), row["thickness"].as_f64().unwrap());
    let rows: Vec<_> = list(&adopted["stages"]).iter().map(point).collect();
    assert_eq!(rows[..3], [(0.0, 0.0), (40.0, 4.0), (91.0, 4.0)]);
    assert_near(rows[rows.len() - 2].0, value(&update, "removalTime"), 1e-9);
    assert_settled(&answer(&adopted));
}

#[test]
fn the_removal_day_is_the_earliest_that_meets_the_limit() {
    let day = value(&answer(&softer(&design(), 13)), "designRemovalTime");
    let removed_on = |day: f64| {
        let rows = stages(&[(0.0, 0.0), (40.0, 4.0), (100.0, 4.0), (160.0, 7.6), (day, 7.6), (day + 10.0, 6.4)]);
        verdict(&answer(&with(&design(), json!({ "stages": rows }))), "residual")
    };
    assert_eq!((removed_on(day), removed_on(day - 1.0)), (Verdict::Pass, Verdict::Fail));
}

#[test]
fn the_programme_goes_on_from_today_and_passes_under_partial_factors() {
    let combinations = json!({ "N": { "undrained": 1.4, "friction": 1.1 } });
    let basis = json!({ "name": "Test", "revision": "1", "calculators": { ID: { "combinations": combinations } } });
    let inputs = with(&softer(&design(), 8), json!({ "fillRate": 0.3 }));
    let update = run_under(&basis, ID, &inputs).unwrap();
    assert_eq!((column(&update, "programme", "time")[0], column(&update, "factors", "time")[0]), (56.0, 56.0));
    let whole = serde_json::to_value(&update).unwrap();
    let found = list(&whole["notices"]).iter().find(|notice| notice["code"] == "update-found").unwrap();
    let adopted = run_under(&basis, ID, &changed(&inputs, &found["suggestion"])).unwrap();
    assert_eq!((verdict(&adopted, "stability"), verdict(&adopted, "residual")), (Verdict::Pass, Verdict::Pass));
    assert!(has_notice(&adopted, "update-adopted"));
}

#[test]
fn with_no_stage_left_the_fill_is_topped_up_and_the_handover_is_found() {
    let plain = json!({ "height": 3, "allowableResidual": 0.3, "stages": stages(&[(0.0, 0.0), (60.0, 4.0)]) });
    let inputs = softer(&with(&design(), plain), 13);
    let (update, adopted) = (answer(&inputs), taking(&inputs, "update-found"));
    assert_near(adopted["stages"][3]["time"].as_f64().unwrap(), 101.0, 1e-9);
    assert_near(adopted["handover"].as_f64().unwrap(), value(&update, "removalTime"), 1e-9);
    // The extra fill is checked although the stages do not have it yet.
    assert!(column(&update, "factors", "thickness").iter().any(|thickness| *thickness > 4.0));
    assert_settled(&answer(&adopted));
    let hopeless = answer(&with(&inputs, json!({ "allowableResidual": 0.001 })));
    assert!(has_notice(&hopeless, "no-removal-day") && !hopeless.results.contains_key("removalTime"));
}

#[test]
fn a_vacuum_stays_on_until_the_removal_day() {
    let rows = json!([{ "time": 0, "thickness": 0, "vacuum": 60 }, { "time": 50, "thickness": 4.2, "vacuum": 60 },
        { "time": 120, "thickness": 4.2, "vacuum": 60 }, { "time": 120, "thickness": 4.2 }]);
    let vacuum = with(&design(), json!({ "height": 3, "bottom": null, "firmBase": true, "stages": rows }));
    for rate in [Value::Null, json!(0.1)] {
        let inputs = with(&softer(&vacuum, 12), json!({ "fillRate": rate }));
        let adopted = taking(&inputs, "update-found");
        let last_on = list(&adopted["stages"]).iter().rfind(|row| !row["vacuum"].is_null()).unwrap();
        assert_near(last_on["time"].as_f64().unwrap(), value(&answer(&inputs), "removalTime"), 1e-9);
        assert_settled(&answer(&adopted));
    }
}

#[test]
fn fast_settlement_gains_no_strength_and_a_plunge_gets_no_dates() {
    let fast = answer(&monitored(&design(), &layers([(1.0, 2.5); 2]), 13, || 0.0));
    assert!(value(&fast, "rateFactor") > 2.0);
    assert!(value(&fast, "leastFactor") < 1.01 * value(&answer(&design()), "leastFactor"));

    let mut plunging = softer(&design(), 30);
    plunging["readings"][30]["settlement"] = json!(2.4);
    let update = answer(&plunging);
    assert_eq!(verdict(&update, "readings"), Verdict::Fail);
    assert!(!has_notice(&update, "update-found"));
    assert!(["likelyRemovalTime", "removalTime"].iter().all(|key| !update.results.contains_key(*key)));
}

/// Evenly in its logarithm.
fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(random.f64())
}

/// On ground that differs from the design's layer by layer, a day is too early if the true residual then exceeds its
/// limit. `JIBAN_RECORDS` sets the size of the trial.
#[test]
#[ignore = "slow"]
fn the_cautious_removal_day_is_seldom_too_early() {
    let records = std::env::var("JIBAN_RECORDS").map_or(20, |count| count.parse().unwrap());
    let (mut random, mut dated, mut early) = (Rng::with_seed(32), 0, 0);
    for _ in 0..records {
        let (size, rate) = (between(&mut random, 0.7, 1.5), between(&mut random, 0.4, 2.0));
        let truth =
            layers([(); 2].map(|()| (size * between(&mut random, 0.85, 1.18), rate * between(&mut random, 0.8, 1.25))));
        let inputs = monitored(&design(), &truth, random.u32(4..30), || noise(&mut random, 0.005));
        let whole = serde_json::to_value(answer(&inputs)).unwrap();
        let Some(found) = list(&whole["notices"]).iter().find(|notice| notice["code"] == "update-found") else {
            continue;
        };
        let real = with(&changed(&inputs, &found["suggestion"]), json!({ "layers": truth, "fit": false }));
        dated += 1;
        early += usize::from(result(ID, &real, "crestResidual") > 0.15);
    }
    println!("{early} too early, of {dated} days given for {records} records");
    assert!(10 * dated >= 8 * records && 20 * early <= dated, "{early} of {dated}");
}
