//! Properties of the five papers' calculators that the cases do not reach.

use crate::common::*;
use jiban::Cell;
use serde_json::{Value, json};

#[test]
fn trial_mixes_are_averaged_and_give_the_papers_cohesions() {
    let niigata = example("treated-sand", "niigata");
    // Table 4's means, and eq. 4 with table 6's angles, in kgf/cm².
    for (cement, angle, strength, cohesion) in [(1, 36.4, 0.13, 0.033), (3, 36.4, 0.28, 0.071), (5, 36.8, 0.94, 0.235)]
    {
        let inputs = with(&niigata, json!({ "cementRatio": cement, "frictionAngle": angle }));
        assert_near(result("treated-sand", &inputs, "unconfinedStrength") / 98.0665, strength, 0.03);
        assert_near(result("treated-sand", &inputs, "cohesion") / 98.0665, cohesion, 0.035);
    }
}

#[test]
fn dose_and_cohesion_are_inverses_and_are_never_extrapolated() {
    let niigata = example("treated-sand", "niigata");
    let mut weaker = 0.0;
    for cement in [1.0, 1.7, 3.0, 4.2, 5.0] {
        let cohesion = result("treated-sand", &with(&niigata, json!({ "cementRatio": cement })), "cohesion");
        let reverse = with(&niigata, json!({ "cementRatio": null, "requiredCohesion": cohesion }));
        assert_near(result("treated-sand", &reverse, "cementRatio"), cement, 1e-9);
        assert!(cohesion > std::mem::replace(&mut weaker, cohesion));
    }
    assert_eq!(errors("treated-sand", &with(&niigata, json!({ "cementRatio": 5.1 }))), ["cementRatio outside-trials"]);
    let falling =
        json!([{ "cementRatio": 2, "unconfinedStrength": 50 }, { "cementRatio": 4, "unconfinedStrength": 40 }]);
    assert_eq!(errors("treated-sand", &with(&niigata, json!({ "trialMixes": falling }))), ["trialMixes not-rising"]);
}

#[test]
fn liquefied_treated_sand_keeps_its_cohesion_and_cement_is_counted_by_mass() {
    let inputs = json!({ "requiredCohesion": null, "cementRatio": 4, "dryDensity": 1.56, "volume": 1000, "porePressureRatio": 100 });
    let inputs = with(&example("treated-sand", "quay-backfill"), inputs);
    assert_near(result("treated-sand", &inputs, "shearStrength"), result("treated-sand", &inputs, "cohesion"), 1e-12);
    // 1560 kg of fill is 1500 kg of sand and 60 kg of cement.
    assert_near(result("treated-sand", &inputs, "cementMass"), 60.0, 1e-12);
}

#[test]
fn a_centrifuge_model_scales_to_its_prototype() {
    let model = example("sand-drain", "centrifuge");
    let full_size = json!({ "influenceDiameter": 2.725, "drainDiameter": 0.5, "thickness": 7, "bagStiffness": "8.8 kgf/5cm/%", "modelScale": null });
    let full_size = with(&model, full_size);
    assert_near(result("sand-drain", &model, "prototypeTime"), result("sand-drain", &full_size, "targetTime"), 1e-9);
    assert_near(result("sand-drain", &model, "stressRatio"), result("sand-drain", &full_size, "stressRatio"), 1e-9);
}

#[test]
fn a_bag_takes_no_compression() {
    let soft_pile = with(&example("sand-drain", "haneda"), json!({ "sandModulus": 1000, "clayModulus": 2000 }));
    let unbagged = with(&soft_pile, json!({ "bagStiffness": 0 }));
    assert_near(result("sand-drain", &soft_pile, "stressRatio"), result("sand-drain", &unbagged, "stressRatio"), 1e-12);
    assert!(result("sand-drain", &soft_pile, "hoopTension") == 0.0);
}

#[test]
fn two_ways_of_giving_the_layout_cannot_be_mixed() {
    let inputs = with(
        &example("sand-drain", "embankment"),
        json!({ "influenceDiameter": 2, "drainDiameter": null, "load": 50 }),
    );
    assert_eq!(
        errors("sand-drain", &inputs),
        ["spacing conflict", "influenceDiameter conflict", "drainDiameter required", "mv required"]
    );
}

#[test]
fn a_samples_blank_cells_take_the_forms_values() {
    let form = json!({ "frictionAngle": 30, "ocr": 4 });
    let samples = json!([{ "depth": 1, "ocr": 9 }, { "depth": 2 }, { "depth": 3, "removedPressure": 270, "effectiveUnitWeight": 6 }]);
    let answer = run("aged-k0", &with(&form, json!({ "samples": samples }))).unwrap();
    // K0 = ½ √m
    for (cell, expected) in answer.tables["samples"].column("k0").zip([1.5, 1.0, 2.0]) {
        assert!(matches!(cell, Cell::Number(k0) if (k0 - expected).abs() < 1e-12), "{cell:?}");
    }
    assert_eq!(
        errors("aged-k0", &json!({ "samples": [{ "ocr": 2 }] })),
        ["samples.0.plasticityIndex required", "samples.0.depth required"]
    );
}

#[test]
fn ageing_cannot_exceed_a_measured_ocr() {
    let answer = run("aged-k0", &json!({ "frictionAngle": 30, "agingRatio": 3, "ocr": 2 })).unwrap();
    assert!(has_notice(&answer, "ocr-below-aging"));
    assert_near(answer.results["k0"].value, 0.5 * 5.0 / 4.0, 1e-12);
}

#[test]
fn the_applied_pressure_and_the_d_value_get_verdicts() {
    let passes = |calculator, inputs: Value| run(calculator, &inputs).unwrap().checks[0].passes;
    let footing = example("deep-mixing", "field-footing");
    let allowable = result("deep-mixing", &footing, "allowablePressure");
    assert!(passes("deep-mixing", with(&footing, json!({ "appliedPressure": allowable }))));
    assert!(!passes("deep-mixing", with(&footing, json!({ "appliedPressure": 1.001 * allowable }))));
    let lift = example("compacted-fill", "embankment-lift");
    assert!(passes("compacted-fill", with(&lift, json!({ "dryDensity": 1.458 }))));
    assert!(!passes("compacted-fill", with(&lift, json!({ "dryDensity": 1.457 }))));
}

#[test]
fn calibration_recovers_known_parameters() {
    for (e0, yield_stress, lambda, kappa, a, suction) in
        [(0.85, 60.0, 0.09, 0.01, 1.2, 150.0), (1.1, 33.0, 0.16, 0.03, 2.5, 45.0)]
    {
        let test = |s: f64| -> Value {
            let start = e0 + kappa * f64::ln(yield_stress / 5.0);
            let void_ratio = |p: f64| {
                f64::min(
                    start - kappa * ((p + s) / (5.0 + s)).ln(),
                    e0 - lambda * ((p + s) / (yield_stress + (1.0 + a) * s)).ln(),
                )
            };
            let loading =
                (0..10).map(|step| 5.0 * 2_f64.powi(step)).map(|p| json!({ "stress": p, "voidRatio": void_ratio(p) }));
            loading.chain([json!({ "stress": 100, "voidRatio": void_ratio(2560.0) + 0.03 })]).collect()
        };
        let tests = json!({ "soakedTest": test(0.0), "compactedTest": test(suction), "testSuction": suction });
        let inputs = with(&example("compacted-fill", "calibration"), tests);
        let expected = [
            ("referenceVoidRatio", e0),
            ("referenceYieldStress", yield_stress),
            ("lambda", lambda),
            ("kappa", kappa),
            ("yieldSlope", a),
        ];
        for (key, value) in expected {
            assert_near(result("compacted-fill", &inputs, key), value, 1e-6);
        }
        let straight: Value = (1..6)
            .map(|step| json!({ "stress": 2_i32.pow(step), "voidRatio": 1.0 - 0.05 * f64::from(step) }))
            .collect();
        assert_eq!(
            errors("compacted-fill", &with(&inputs, json!({ "soakedTest": straight }))),
            ["soakedTest no-yield"]
        );
    }
}

#[test]
fn suction_is_interpolated_in_both_density_and_water_content() {
    let suction = |density: f64, water: f64| (7.0 - 0.2 * water + 1.5 * (density - 1.5)).exp();
    let table = |sites: &[(f64, f64)]| -> Value {
        sites.iter().map(|&(d, w)| json!({ "dryDensity": d, "waterContent": w, "suction": suction(d, w) })).collect()
    };
    let at = |sites: &[(f64, f64)], density: f64, water: f64| {
        let inputs = json!({ "suctionData": table(sites), "dryDensity": density, "waterContent": water });
        let answer = run("compacted-fill", &with(&example("compacted-fill", "embankment-lift"), inputs)).unwrap();
        (answer.results["suction"].value, has_notice(&answer, "outside-suction-data"))
    };
    let triangle = [(1.4, 10.0), (1.4, 22.0), (1.6, 10.0), (1.45, 14.0), (1.45, 14.0)];
    let (inside, warned) = at(&triangle, 1.47, 12.3);
    assert_near(inside, suction(1.47, 12.3), 1e-6);
    assert!(!warned && at(&triangle, 1.58, 20.0).1);

    let one_density = [(1.5, 10.0), (1.5, 15.0), (1.5, 20.0)];
    assert_near(at(&one_density, 1.5, 12.0).0, suction(1.5, 12.0), 1e-6);
    assert!(!at(&one_density, 1.5, 12.0).1 && at(&one_density, 1.55, 12.0).1);
}

#[test]
fn columns_weaker_than_the_clay_are_pointed_out() {
    let footing = example("deep-mixing", "field-footing");
    assert!(!has_notice(&run("deep-mixing", &footing).unwrap(), "below-untreated"));
    let weak = with(&footing, json!({ "strength": 500, "variation": 40, "clayStrength": 30 }));
    assert_near(result("deep-mixing", &weak, "untreatedCapacity"), 5.52 * 30.0, 1e-12);
    assert!(result("deep-mixing", &weak, "capacity") < 5.52 * 30.0);
    assert!(has_notice(&run("deep-mixing", &weak).unwrap(), "below-untreated"));
}

#[test]
fn columns_wider_than_their_footing_are_pointed_out() {
    let strip = |width: f64| {
        let changes = json!({ "improvementRatio": null, "columnCount": 5, "footingWidth": width });
        run("deep-mixing", &with(&example("deep-mixing", "field-footing"), changes)).unwrap()
    };
    assert!(has_notice(&strip(0.6), "columns-do-not-fit") && !has_notice(&strip(1.2), "columns-do-not-fit"));
    let unloaded = json!({ "improvementRatio": null, "columnCount": 5, "footingWidth": 0.6, "appliedPressure": 1 });
    let answer = run("deep-mixing", &with(&example("deep-mixing", "field-footing"), unloaded)).unwrap();
    assert_eq!(verdict_of(&answer, "bearing"), Some(waits_for("improvementRatio")));
}

#[test]
fn k0_after_dredging_is_said_to_hold_at_one_depth() {
    let at =
        |depth: f64| json!({ "frictionAngle": 30, "removedPressure": 60, "effectiveUnitWeight": 6, "depth": depth });
    assert!(result("aged-k0", &at(2.0), "k0") > 1.5 * result("aged-k0", &at(10.0), "k0"));
    assert!(has_notice(&run("aged-k0", &at(10.0)).unwrap(), "k0-at-one-depth"));
}

#[test]
fn the_time_to_a_degree_gives_that_degree_back() {
    let mut random = fastrand::Rng::with_seed(1925);
    for _ in 0..2000 {
        let target = (100.0 * random.f64().powi(random.i32(1..4))).clamp(0.001, 99.999_999);
        let (cv, ch) = (settling::decades(&mut random, -6.0, 1.0), settling::decades(&mut random, -8.0, 1.0));
        let cell =
            json!({ "spacing": 2, "drainDiameter": 0.1, "thickness": 4, "cv": cv, "ch": ch, "targetDegree": target });
        for (time, degree) in [("targetTime", "degree"), ("verticalTime", "verticalDegree")] {
            let time = result("sand-drain", &cell, time);
            if time <= 1e7 {
                assert_near(result("sand-drain", &with(&cell, json!({ "time": time })), degree), target, 1e-9);
            }
        }
    }
}
