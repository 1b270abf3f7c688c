//! A blank is the unfavourable ordinary case, so a design that passes with blanks should still pass once they are filled
//! in with ordinary values, or once a stricter option is chosen. Run with `--nocapture` for the counts, and set DESIGNS
//! to try more designs.

use crate::common::*;
use fastrand::Rng;
use jiban::{Request, Verdict};
use serde_json::{Value, json};

/// Ordinary data that were left blank, or a stricter option.
struct Edit {
    name: &'static str,
    /// Whether the default is meant to be at least as bad as any such value. If not, it is a typical one, or none.
    is_covered: bool,
    apply: fn(&mut Value, &mut Rng),
}

const fn covered(name: &'static str, apply: fn(&mut Value, &mut Rng)) -> Edit {
    Edit { name, is_covered: true, apply }
}

const fn typical(name: &'static str, apply: fn(&mut Value, &mut Rng)) -> Edit {
    Edit { name, is_covered: false, apply }
}

fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * random.f64()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_default()
}

fn in_rows(inputs: &mut Value, table: &str, change: impl FnMut(&mut Value)) {
    inputs.get_mut(table).and_then(Value::as_array_mut).into_iter().flatten().for_each(change);
}

fn verdicts(calculator: &str, inputs: &Value) -> Vec<Verdict> {
    let mut request = Request::new(calculator, inputs.clone());
    request.options.only_results = true;
    let answer = jiban::calculate(&request).unwrap_or_else(|refusal| panic!("{inputs}: {refusal}"));
    answer.checks.iter().map(|check| check.verdict).collect()
}

/// Tries each edit on `usual` seeded designs that pass.
fn assert_passes_hold(calculator: &str, usual: usize, design: fn(&mut Rng) -> Value, edits: &[Edit]) {
    let count = std::env::var("DESIGNS").map_or(usual, |count| count.parse().unwrap());
    let mut random = Rng::with_seed(25);
    let passes = |inputs: &Value| verdicts(calculator, inputs).iter().all(|verdict| *verdict == Verdict::Pass);
    let designs: Vec<_> = (0..8 * count).map(|_| design(&mut random)).filter(passes).take(count).collect();
    assert_eq!(designs.len(), count, "too few ordinary designs of {calculator} pass");
    let mut all_turned = 0;
    for Edit { name, is_covered, apply } in edits {
        let edited = designs.iter().cloned().map(|mut inputs| {
            apply(&mut inputs, &mut random);
            inputs
        });
        let turned: Vec<_> = edited.filter(|inputs| verdicts(calculator, inputs).contains(&Verdict::Fail)).collect();
        println!("{calculator}, {name}: {} of {count} passes became failures", turned.len());
        assert!(!is_covered || turned.is_empty(), "{calculator}, {name}: {}", turned[0]);
        all_turned += turned.len();
    }
    assert!(10 * all_turned <= count * edits.len(), "{calculator}: {all_turned} of {}", count * edits.len());
}

fn slope(random: &mut Rng) -> Value {
    let (is_fill, has_works) = (random.bool(), random.bool());
    let mut r = |low, high| between(random, low, high);
    let (height, gradient) = (r(3.0, 8.0), r(1.5, 3.0));
    let clay = json!({ "thickness": r(4.0, 9.0), "unitWeight": r(16.0, 19.0), "undrainedStrength": r(20.0, 60.0),
        "frictionAngle": r(23.0, 30.0), "cohesion": r(3.0, 10.0) });
    let sand = json!({ "thickness": 6, "unitWeight": 20, "frictionAngle": r(33.0, 38.0) });
    let mut inputs = json!({ "height": height, "gradient": gradient, "layers": [clay, sand], "waterDepth": r(0.0, 6.0),
        "surcharges": [{ "left": -20, "right": r(-1.0, 30.0), "pressure": r(5.0, 20.0) }], "requiredSafetyFactor": 1.3 });
    if is_fill {
        let fill = json!({ "shape": "fill", "fillUnitWeight": 19, "fillFrictionAngle": r(30.0, 36.0), "fillCohesion": r(2.0, 15.0) });
        inputs = with(&inputs, fill);
    }
    if is_fill && has_works {
        inputs["reinforcements"] =
            json!([{ "level": 0.3, "left": -15, "right": gradient * (height - 0.4), "tension": r(50.0, 200.0) }]);
        inputs["zones"] = json!([{ "kind": "columns", "left": -3, "right": gradient * height, "top": 0, "bottom": -r(4.0, 9.0),
            "improvementRatio": r(20.0, 40.0), "unconfinedStrength": r(200.0, 600.0), "strengthGain": r(0.0, 8.0) }]);
    }
    inputs
}

#[test]
#[ignore = "slow"]
fn a_slope_that_passes_with_blanks_rarely_fails_without_them() {
    let edits = [
        covered("the non-circular search alone", |inputs, _| inputs["slip"] = "optimised".into()),
        covered("Spencer's method", |inputs, _| inputs["method"] = "spencer".into()),
        covered("the load on the crest alone, and permanent", |inputs, _| {
            in_rows(inputs, "surcharges", |row| {
                *row = with(row, json!({ "right": number(&row["right"]).min(0.0), "permanent": true }));
            });
        }),
        typical("a crack of 0.5 to 2 m", |inputs, random| inputs["crackDepth"] = between(random, 0.5, 2.0).into()),
        typical("a crack half full of water", |inputs, _| inputs["crackWater"] = 50.into()),
        typical("a pull-out resistance of 20 to 60 kPa", |inputs, random| {
            in_rows(inputs, "reinforcements", |row| row["pulloutResistance"] = between(random, 20.0, 60.0).into());
        }),
        typical("a saturated unit weight", |inputs, _| {
            in_rows(inputs, "layers", |row| row["saturatedUnitWeight"] = (number(&row["unitWeight"]) + 1.0).into());
        }),
        typical("the modified Fellenius method", |inputs, _| inputs["method"] = "modified-fellenius".into()),
    ];
    assert_passes_hold("slope-stability", 6, slope, &edits);
}

fn soft_clay(random: &mut Rng) -> Value {
    let mut r = |low, high| between(random, low, high);
    let cv = r(0.006, 0.02);
    json!({ "thickness": r(4.0, 10.0), "unitWeight": r(15.0, 17.0), "cv": cv, "ch": cv * r(1.5, 3.0),
        "compressionIndex": r(0.3, 0.7), "voidRatio": r(1.3, 2.0), "ocr": r(1.1, 1.8) })
}

const SMEAR: [Edit; 3] = [
    covered("a smear ratio of 2 to 3", |inputs, random| inputs["smearRatio"] = between(random, 2.0, 3.0).into()),
    covered("an ideal drain", |inputs, _| inputs["smearRatio"] = 1.into()),
    typical("a permeability ratio of 2 to 3", |inputs, random| {
        inputs["permeabilityRatio"] = between(random, 2.0, 3.0).into();
    }),
];

const CREEP: Edit = typical("a secondary index of 0.03 to 0.05 Cc", |inputs, random| {
    in_rows(inputs, "layers", |row| {
        row["secondaryIndex"] = (between(random, 0.03, 0.05) * number(&row["compressionIndex"])).into();
    });
});

#[test]
fn so_with_drains() {
    let design = |random: &mut Rng| {
        let clay = soft_clay(random);
        json!({ "spacing": between(random, 0.9, 1.8), "drainDiameter": 0.05, "thickness": clay["thickness"], "cv": clay["cv"],
            "ch": clay["ch"], "time": between(random, 90.0, 360.0) })
    };
    assert_passes_hold("sand-drain", 100, design, &SMEAR);
}

#[test]
fn so_with_a_preload() {
    let design = |random: &mut Rng| {
        let (clay, mut r) = (soft_clay(random), |low, high| between(random, low, high));
        let (load, surcharge, end) = (r(40.0, 100.0), r(1.0, 1.4), r(150.0, 400.0));
        let loads = [(0.0, 0.0), (30.0, load * surcharge), (end, load * surcharge), (end, load)];
        json!({ "spacing": r(0.9, 1.6), "drainDiameter": 0.05, "drainLength": clay["thickness"], "layers": [clay], "initialStress": 10,
            "loads": loads.map(|(time, pressure)| json!({ "time": time, "pressure": pressure })), "handover": end, "allowableResidual": r(0.1, 0.3) })
    };
    let [smear, _, permeability] = SMEAR;
    let swelling = typical("a swelling index of 0.05 to 0.2 Cc", |inputs, random| {
        in_rows(inputs, "layers", |row| {
            row["swellingIndex"] = (between(random, 0.05, 0.2) * number(&row["compressionIndex"])).into();
        });
    });
    assert_passes_hold("consolidation", 40, design, &[smear, permeability, CREEP, swelling]);
}

#[test]
#[ignore = "slow"]
fn so_with_an_embankment() {
    let design = |random: &mut Rng| {
        let (clay, mut r) = (soft_clay(random), |low, high| between(random, low, high));
        let (height, clay) =
            (r(2.0, 4.5), with(&clay, json!({ "undrainedStrength": r(16.0, 30.0), "strengthGradient": r(0.5, 1.5) })));
        json!({ "height": height, "crestWidth": r(12.0, 24.0), "sideSlope": r(2.0, 3.0), "fillUnitWeight": 19, "fillFrictionAngle": 35,
            "spacing": r(1.0, 1.5), "drainDiameter": 0.05, "drainLength": clay["thickness"], "layers": [clay], "bottom": "drained",
            "strengthRatio": 0.3, "stages": [{ "time": 0, "thickness": 0 }, { "time": r(60.0, 150.0), "thickness": height * r(1.15, 1.4) }],
            "handover": 400, "allowableResidual": 0.3 })
    };
    let [smear, _, permeability] = SMEAR;
    let drained = typical("the clay's drained strength", |inputs, random| {
        in_rows(inputs, "layers", |row| row["frictionAngle"] = between(random, 23.0, 30.0).into());
    });
    let traffic = typical("a construction load of 10 kPa", |inputs, _| inputs["constructionLoad"] = 10.into());
    assert_passes_hold("embankment", 6, design, &[smear, permeability, CREEP, drained, traffic]);
}

#[test]
fn so_with_a_wall() {
    let design = |random: &mut Rng| {
        let mut r = |low, high| between(random, low, high);
        let height = r(3.0, 10.0);
        json!({ "height": height, "width": height * r(0.6, 1.6), "wallUnitWeight": r(21.0, 23.0), "baseFriction": r(0.5, 0.6),
            "surcharge": r(5.0, 20.0), "method": "coulomb", "seismicCoefficient": r(0.05, 0.15), "backfillLiquefies": "yes",
            "waterDepth": height * r(0.5, 1.0), "allowablePressure": r(400.0, 700.0),
            "layers": [{ "thickness": height, "unitWeight": 18, "frictionAngle": r(28.0, 36.0), "cohesion": r(0.0, 8.0) }] })
    };
    let edits = [
        covered("wall friction", |inputs, random| inputs["wallFriction"] = between(random, 10.0, 20.0).into()),
        covered("a smaller surcharge in the earthquake", |inputs, _| {
            inputs["seismicSurcharge"] = (0.5 * number(&inputs["surcharge"])).into();
        }),
        typical("no cohesion in the earthquake either", |inputs, _| inputs["layers"][0]["cohesion"] = Value::Null),
        typical("a saturated unit weight", |inputs, _| inputs["layers"][0]["saturatedUnitWeight"] = 20.into()),
    ];
    assert_passes_hold("gravity-wall", 100, design, &edits);
}

#[test]
fn so_with_ground_that_does_not_liquefy() {
    let design = |random: &mut Rng| {
        let mut r = |low, high| between(random, low, high);
        let blows = r(18.0, 40.0);
        let tests: Value = (1..20).map(|depth| json!({ "depth": f64::from(depth) + 0.3, "blowCount": (blows + f64::from(depth) * r(0.4, 0.8)).round() })).collect();
        json!({ "seismicCoefficient": r(0.15, 0.3), "waterDepth": r(1.0, 4.0), "layers": [{ "thickness": 20, "unitWeight": 19 }], "tests": tests })
    };
    let edits = [
        covered("the 2012 formulas", |inputs, _| inputs["method"] = "jra-2012".into()),
        covered("the 2017 formulas", |inputs, _| inputs["method"] = "jra-2017".into()),
        covered("a fines content", |inputs, random| {
            inputs["layers"][0]["finesContent"] = between(random, 5.0, 30.0).into();
        }),
        typical("a hammer energy of 60 to 85%", |inputs, random| {
            inputs["energyRatio"] = between(random, 60.0, 85.0).into();
        }),
        typical("water 1 m lower during drilling", |inputs, _| {
            inputs["testWaterDepth"] = (number(&inputs["waterDepth"]) + 1.0).into();
        }),
    ];
    assert_passes_hold("liquefaction", 100, design, &edits);
}

#[test]
fn so_with_a_compacted_lift() {
    let design = |random: &mut Rng| {
        let mut r = |low, high| between(random, low, high);
        let (density, optimum) = (r(1.6, 1.7), r(16.0, 19.0));
        let tests: Value = (0..3)
            .map(|_| json!({ "waterContent": optimum + r(-5.0, 3.0), "dryDensity": density * r(0.9, 0.98) }))
            .collect();
        json!({ "maxDryDensity": density, "optimumWaterContent": optimum, "fieldTests": tests })
    };
    let edits = [
        covered("a water content within 5 points of optimum", |inputs, _| {
            let optimum = number(&inputs["optimumWaterContent"]);
            *inputs = with(inputs, json!({ "minWaterContent": optimum - 5.0, "maxWaterContent": optimum + 5.0 }));
        }),
        typical("a mean relative compaction of 92%", |inputs, _| inputs["requiredMeanCompaction"] = 92.into()),
    ];
    assert_passes_hold("proctor", 100, design, &edits);
}
