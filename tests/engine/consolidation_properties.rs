//! What must hold of layered consolidation on any site. The sites are random, from fixed seeds.

use crate::common::settling::*;
use crate::common::*;
use fastrand::Rng;
use serde_json::{Value, json};

const SITES: u64 = 60;
const TIMES: [f64; 8] = [1.0, 12.0, 40.0, 105.0, 300.0, 2000.0, 3e4, 1e6];
/// Two runs of the stepped solver, each within 0.1% of the greatest settlement.
const SOLVER: f64 = 2.5e-3;

fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * random.f64()
}

fn layer(random: &mut Rng, linear: bool) -> Value {
    let (thickness, cv) = (between(random, 1.0, 9.0), decades(random, -2.7, -1.3));
    if random.u8(..6) == 0 {
        return json!({ "thickness": thickness / 4.0, "cv": 20, "mv": 5e-5, "unitWeight": 18 });
    }
    let clay = json!({ "thickness": thickness, "cv": cv, "ch": cv * between(random, 1.0, 3.0) });
    if linear || random.u8(..4) == 0 {
        return with(&clay, json!({ "mv": between(random, 3e-4, 1.5e-3), "unitWeight": between(random, 14.0, 17.0) }));
    }
    let index = between(random, 0.3, 0.9);
    let history =
        [json!({}), json!({ "ocr": between(random, 1.0, 2.5) }), json!({ "yieldStress": between(random, 20.0, 90.0) })];
    let lines = json!({
        "compressionIndex": index, "swellingIndex": index * between(random, 0.08, 0.2), "voidRatio": 1.0 + 2.0 * index,
        "secondaryIndex": index * between(random, 0.0, 0.05), "referenceStress": random.bool().then_some(50),
    });
    with(&with(&clay, lines), random.choice(history).unwrap())
}

/// Two lifts, of which the second may be partly a surcharge.
fn site(seed: u64, surcharged: bool) -> Value {
    let random = &mut Rng::with_seed(seed);
    let linear = random.u8(..3) == 0;
    let layers: Vec<_> = (0..random.usize(1..4)).map(|_| layer(random, linear)).collect();
    let (first, wait, top) = (between(random, 15.0, 50.0), between(random, 30.0, 200.0), between(random, 60.0, 130.0));
    let mut loads = vec![(0.0, 0.0), (20.0, first), (wait, first), (wait + 20.0, top)];
    if surcharged {
        let removal = wait + between(random, 60.0, 400.0);
        loads
            .extend([(removal, top), (removal + random.choice([0.0, 15.0]).unwrap(), top * between(random, 0.5, 0.9))]);
    }
    let depth: f64 = layers.iter().map(|layer| number(&layer["thickness"])).sum();
    json!({
        "layers": layers, "loads": loads.iter().map(|(time, load)| json!({ "time": time, "pressure": load })).collect::<Value>(),
        "bottom": random.choice(["sealed", "drained"]), "waterDepth": between(random, -1.0, 2.5).max(0.0),
        "initialStress": between(random, 3.0, 20.0), "fillUnitWeight": (random.u8(..4) == 0).then_some(18),
        "drainLength": depth * between(random, 0.2, 0.8), "spacing": between(random, 1.1, 2.0), "drainDiameter": 0.05,
        "handover": between(random, 100.0, 900.0), "strengthRatio": 0.3, "undrainedStrength": 15,
    })
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn scaled(site: &Value, key: &str, by: f64) -> Value {
    with(site, json!({ key: by * number(&site[key]) }))
}

#[track_caller]
fn assert_no_less(more: &Value, less: &Value) {
    let (more_curve, less_curve) = (curve(more, &TIMES), curve(less, &TIMES));
    let slack = SOLVER * more_curve.iter().copied().fold(0.0, f64::max);
    assert!(
        more_curve.iter().zip(&less_curve).all(|(more, less)| *more >= less - slack),
        "{more}: {more_curve:?} < {less_curve:?}"
    );
}

#[test]
fn splitting_a_layer_changes_no_result() {
    for seed in 0..SITES {
        let (whole, random) = (site(seed, seed % 2 == 0), &mut Rng::with_seed(!seed));
        let mut layers = list(&whole["layers"]).to_vec();
        let (at, share) = (random.usize(..layers.len()), between(random, 0.05, 0.95));
        let parts = [share, 1.0 - share].map(|part| scaled(&layers[at], "thickness", part));
        layers.splice(at..=at, parts);
        let split = with(&whole, json!({ "layers": layers }));

        assert_same(&curve(&split, &TIMES), &curve(&whole, &TIMES), 2.0 * SOLVER);
        let [whole_results, split_results] = [&whole, &split].map(|site| run("consolidation", site).unwrap().results);
        assert!(whole_results.keys().eq(split_results.keys()), "{whole}");
        let floor = SOLVER * whole_results["finalSettlement"].value;
        // Two lifts can be equally bad, so the time of the worst may jump.
        for (key, figure) in whole_results.iter().filter(|(key, _)| **key != "bearingTime") {
            let least = match &*figure.unit {
                "m" => floor,
                // Where only a skin of clay has passed the strength that it started with, the gain is a few cells' worth.
                "kPa" => 0.05,
                _ => 1e-3,
            };
            let allowed = (0.02 * figure.value.abs()).max(least);
            assert!(
                (split_results[key].value - figure.value).abs() <= allowed,
                "{whole}: {key} {figure:?} {:?}",
                split_results[key]
            );
        }
    }
}

#[test]
fn more_load_never_lessens_the_settlement_nor_helps_the_bearing() {
    for seed in 0..SITES {
        let light = site(seed, seed % 2 == 0);
        let loads: Value = list(&light["loads"]).iter().map(|row| scaled(row, "pressure", 1.15)).collect();
        let heavy = with(&light, json!({ "loads": loads }));
        assert_no_less(&heavy, &light);
        assert!(
            result("consolidation", &heavy, "finalSettlement") > result("consolidation", &light, "finalSettlement")
        );
        assert!(result("consolidation", &heavy, "bearingFactor") < result("consolidation", &light, "bearingFactor"));
    }
}

#[test]
fn closer_or_longer_drains_never_delay_the_settlement() {
    for seed in 0..SITES {
        let before = site(seed, false);
        for better in [scaled(&before, "spacing", 0.8), scaled(&before, "drainLength", 1.2)] {
            assert_no_less(&better, &before);
            let [sooner, later] = [&better, &before].map(|site| result("consolidation", site, "targetTime"));
            assert!(sooner <= 1.01 * later, "{before}: {sooner} after {later}");
        }
    }
}

#[test]
fn a_later_hand_over_never_raises_the_residual() {
    for seed in 0..SITES {
        let site = site(seed, seed % 3 != 0);
        let residuals = [0, 25, 90, 200, 300, 400, 500, 650, 1000, 5000]
            .map(|day| result("consolidation", &with(&site, json!({ "handover": day })), "residualSettlement"));
        assert!(residuals[9] >= 0.0, "{site}");
        assert!(residuals.windows(2).all(|pair| pair[1] <= pair[0] + 1e-4), "{site}: {residuals:?}");
    }
}

#[test]
fn the_residual_is_the_greatest_fall_of_the_curve() {
    for seed in 0..SITES {
        let site = with(&site(seed, true), json!({ "serviceLife": 0 }));
        let without_creep = |layer: &Value| with(layer, json!({ "secondaryIndex": 0 }));
        let site = with(&site, json!({ "layers": list(&site["layers"]).iter().map(without_creep).collect::<Value>() }));
        let handover = number(&site["handover"]);
        let times: Vec<_> = (0..8000)
            .map(|step| f64::from(step) / 10.0)
            .chain((0..400).map(|step| 800.0 * 1.03_f64.powi(step)))
            .collect();
        let settlements = curve(&site, &times.iter().map(|time| handover + time).collect::<Vec<_>>());
        let (_, fall) = settlements
            .iter()
            .fold((f64::MAX, 0.0_f64), |(highest, fall), &now| (highest.min(now), fall.max(now - highest)));
        let residual = result("consolidation", &site, "residualSettlement");
        assert!((residual - fall).abs() < 5e-4, "{site}: {residual}, not {fall}");
    }
}
