//! What a slope assumes where an input is blank, against closed forms and against the same case entered by hand.

use crate::common::*;
use crate::slopes::points;
use jiban::{Answer, Verdict};
use serde_json::{Value, json};

const SLOPE: &str = "slope-stability";

fn answer(inputs: &Value) -> Answer {
    run(SLOPE, inputs).unwrap_or_else(|refusal| panic!("{inputs}: {refusal}"))
}

fn factor(inputs: &Value) -> f64 {
    result(SLOPE, inputs, "safetyFactor")
}

/// 8 m deep, at 1 in 2.
fn cut(soil: Value) -> Value {
    let layer = with(&json!({ "thickness": 16, "unitWeight": 20 }), soil);
    json!({ "height": 8, "gradient": 2, "layers": [layer], "slip": "search" })
}

/// 4 m of sand on soft clay.
fn fill() -> Value {
    json!({ "height": 4, "shape": "fill", "gradient": 2, "fillUnitWeight": 20, "fillFrictionAngle": 35, "waterDepth": 0,
        "layers": [{ "thickness": 6, "unitWeight": 16, "cohesion": 18 }], "slip": "search" })
}

#[test]
fn the_assumed_crack_ends_at_the_first_of_its_limits() {
    let sand = json!({ "cohesion": 10, "frictionAngle": 30 });
    let sheet = json!([{ "level": -0.6, "left": -8, "right": 1, "tension": 50 }]);
    for (soil, change, depth) in [
        (json!({ "cohesion": 30 }), json!({}), 2.0 * 30.0 / 20.0),
        (json!({ "cohesion": 30, "cohesionGradient": 2 }), json!({}), 2.0 * 30.0 / (20.0 - 2.0 * 2.0)),
        (json!({ "cohesion": 30 }), json!({ "waterDepth": 1 }), 3.0),
        (json!({ "cohesion": 100 }), json!({}), 8.0),
        (sand.clone(), json!({}), 2.0 * 10.0 * 3_f64.sqrt() / 20.0),
        (sand.clone(), json!({ "surcharges": [{ "left": -9, "right": 0, "pressure": 30 }] }), 3_f64.sqrt()),
        (sand.clone(), json!({ "waterDepth": 1 }), 1.0),
        (sand, json!({ "reinforcements": sheet }), 0.6),
        (json!({ "frictionAngle": 35 }), json!({}), 0.0),
    ] {
        assert_near(answer(&with(&cut(soil), change)).derived["crackDepth"].value, depth, 1e-5);
    }
}

#[test]
fn the_long_term_is_the_same_slope_drained_and_unshaken() {
    let both = json!({ "undrainedStrength": 70, "cohesionGradient": 1, "frictionAngle": 24, "cohesion": 5 });
    let [both, undrained, drained] =
        [both, json!({ "cohesion": 70, "cohesionGradient": 1 }), json!({ "frictionAngle": 24, "cohesion": 5 })]
            .map(cut);
    let (shaking, water) = (json!({ "seismicCoefficient": 0.1, "waterDepth": 3 }), json!({ "waterDepth": 3 }));
    let found = answer(&with(&both, shaking.clone()));
    assert_near(found.results["shortTermFactor"].value, factor(&with(&undrained, shaking)), 1e-9);
    assert_near(found.results["safetyFactor"].value, factor(&with(&drained, water)), 1e-9);
    assert!(found.results["safetyFactor"].case.as_ref().unwrap().contains("long term"));
    assert_near(factor(&with(&both, json!({ "temporary": true }))), factor(&undrained), 1e-9);
}

#[test]
fn a_slope_that_fails_in_the_long_term_has_no_yield_coefficient() {
    let inputs = with(&cut(json!({ "undrainedStrength": 70, "frictionAngle": 20 })), json!({ "findYield": true }));
    assert!(!answer(&inputs).results.contains_key("yieldCoefficient"));
    assert!(result(SLOPE, &with(&inputs, json!({ "temporary": true })), "yieldCoefficient") > 0.1);
}

#[test]
fn a_live_load_is_as_bad_as_the_worst_place_for_it() {
    let loaded = |right: f64, permanent: bool| {
        let load = json!([{ "left": -30, "right": right, "pressure": 15, "permanent": permanent }]);
        factor(&with(&fill(), json!({ "surcharges": load })))
    };
    let worst = (0..=16).map(|step| loaded(0.5 * f64::from(step), true)).fold(f64::INFINITY, f64::min);
    assert_near(loaded(30.0, false), worst, 3e-3);
    assert!(loaded(30.0, true) > 1.1 * worst);
}

#[test]
fn pull_out_is_two_thirds_of_the_strength_on_each_face() {
    // The plane cuts the sheet at x = −2, so 4 m lie behind it, under 2 m of soil.
    let plane = |sheet: Value| {
        let sheet = with(&json!({ "level": -2, "left": -6, "right": -1, "tension": 1000 }), sheet);
        let slip = json!({ "slip": "polyline", "method": "spencer", "slipSurface": points(&[(-8.0, 0.0), (16.0, -8.0)]),
            "reinforcements": [sheet], "surcharges": [{ "left": -9, "right": 0, "pressure": 50 }] });
        result(SLOPE, &with(&cut(json!({ "cohesion": 6, "frictionAngle": 45 })), slip), "reinforcementForce")
    };
    let per_metre = 2.0 * 2.0 / 3.0 * (6.0 + 2.0 * 20.0);
    assert_near(plane(json!({})), per_metre, 1e-6);
    assert_near(plane(json!({ "wrapped": true })), 4.0 * per_metre, 1e-6);
    assert_near(plane(json!({ "wrapped": true, "pulloutResistance": 10 })), 40.0, 1e-6);
    // It comes out of the face at x = 4, and what is in the air holds nothing.
    assert_near(plane(json!({ "left": -20, "right": 15, "pulloutResistance": 10 })), 60.0, 5e-3);
}

#[test]
fn isolated_columns_count_for_no_more_than_72_kpa() {
    let columns = |cohesion: f64, layout: Option<&str>| {
        let zone = json!({ "kind": "columns", "left": -10, "right": 8, "top": 0, "bottom": -6, "improvementRatio": 10,
            "cohesion": cohesion, "columnLayout": layout });
        factor(&with(&fill(), json!({ "zones": [zone], "minimumDepth": 3 })))
    };
    assert_near(columns(400.0, None), columns(72.0, Some("walls")), 1e-12);
    assert!(columns(400.0, Some("walls")) > 1.1 * columns(400.0, None));
}

#[test]
fn a_tapering_gain_is_a_staircase_of_uniform_ones() {
    let zone = |left: f64, right: f64, gain: f64, uniform: bool| json!({ "kind": "drains", "left": left, "right": right, "top": 0, "bottom": -6, "strengthGain": gain, "uniformGain": uniform });
    let steps =
        (0..16).map(f64::from).map(|step| zone(step / 2.0, step / 2.0 + 0.5, 8.0 * (1.0 - (step + 0.5) / 16.0), true));
    let staircase: Value = steps.chain([zone(-30.0, 0.0, 8.0, true)]).collect();
    let deep = |zones: Value| factor(&with(&fill(), json!({ "zones": zones, "minimumDepth": 3 })));
    assert_near(deep(json!([zone(-30.0, 20.0, 8.0, false)])), deep(staircase), 2e-3);
}

#[test]
fn a_given_slip_is_checked_on_the_lower_of_its_own_factor_and_the_search() {
    let circle = json!({ "slip": "circle", "centreX": 3, "centreY": 9, "radius": 10 });
    let found = answer(&with(&with(&fill(), circle.clone()), json!({ "requiredSafetyFactor": 1.5 })));
    let value = |key: &str| found.results[key].value;
    assert_near(value("safetyFactor"), factor(&with(&fill(), circle)), 1e-12);
    assert_near(value("searchFactor"), factor(&with(&fill(), json!({ "slip": null }))), 1e-12);
    assert_near(value("governingFactor"), value("searchFactor"), 1e-12);
    assert!(value("safetyFactor") > 1.5 && found.checks[0].verdict == Verdict::Fail);
}

#[test]
fn the_critical_circle_is_kept_when_another_slip_governs() {
    let (all, circles) = (answer(&with(&fill(), json!({ "slip": null }))), answer(&fill()));
    assert!(all.results["safetyFactor"].value < all.results["circleFactor"].value);
    assert_near(all.results["circleFactor"].value, circles.results["safetyFactor"].value, 1e-12);
    for key in ["centreX", "centreY", "radius", "drivingMoment", "resistingMoment"] {
        assert_near(all.results[key].value, circles.results[key].value, 1e-12);
    }
}

#[test]
fn an_undecided_check_names_the_input_that_settles_it() {
    let (clay, sand) = (cut(json!({ "undrainedStrength": 90 })), cut(json!({ "cohesion": 15, "frictionAngle": 32 })));
    let dragged = json!({ "height": null, "gradient": null, "surface": points(&[(-30.0, 0.0), (0.0, 0.0), (16.0, -8.0), (46.0, -8.0)]) });
    let clay_fill = json!({ "fillFrictionAngle": 0, "fillCohesion": 40, "height": 2, "firmBase": true });
    let thin_log = json!({ "gradient": 3, "layers": [{ "thickness": 1.5, "unitWeight": 16, "cohesion": 16 }] });
    for (inputs, field, settled) in [
        (clay, "layers.0.frictionAngle", json!({ "temporary": true })),
        (with(&fill(), clay_fill), "fillFrictionAngle", json!({ "fillFrictionAngle": 28, "fillCohesion": 5 })),
        (with(&sand, dragged), "waterDepth", json!({ "waterDepth": 12 })),
        (sand, "waterDepth", json!({ "waterDepth": 12 })),
        (with(&fill(), thin_log), "firmBase", json!({ "firmBase": true })),
    ] {
        let inputs = with(&inputs, json!({ "requiredSafetyFactor": 1.3 }));
        let check = answer(&inputs).checks.remove(0);
        assert_eq!((check.verdict, check.field.as_deref()), (Verdict::Undecided, Some(field)), "{inputs}");
        assert_eq!(answer(&with(&inputs, settled)).checks[0].verdict, Verdict::Pass, "{inputs}");
        assert_eq!(answer(&with(&inputs, json!({ "requiredSafetyFactor": 9 }))).checks[0].verdict, Verdict::Fail);
    }
}

#[test]
fn water_stands_above_the_ground_only_if_it_is_flooded() {
    let dug = cut(json!({ "cohesion": 8, "frictionAngle": 28 }));
    let by_depth = factor(&with(&dug, json!({ "waterDepth": 2 })));
    for water in [json!({ "waterLevel": -2 }), json!({ "waterTable": points(&[(-50.0, -2.0), (50.0, -2.0)]) })] {
        let wet = with(&dug, water);
        assert_near(factor(&wet), by_depth, 1e-9);
        assert!(factor(&with(&wet, json!({ "flooded": true }))) > 1.2 * by_depth);
    }
}

/// Beside a cracked block, a circle in level sand under a light load has a root of Spencer's equations near 0.9.
#[test]
fn level_ground_behind_a_treated_quay_does_not_fail() {
    let case = cases().into_iter().find(|case| case["name"] == "Sound design: a quay of treated fill").unwrap();
    for margin in [19, 24, 34, 44] {
        let factor = result("slope-stability", &with(&case["inputs"], json!({ "margin": margin })), "safetyFactor");
        assert_near(factor, result("slope-stability", &case["inputs"], "safetyFactor"), 0.02);
    }
}

/// In a cut the water table lies along the ground, and the sand under the clay there fails, however finely it is sliced.
#[test]
fn a_slip_that_comes_out_where_the_water_table_is_at_the_surface_is_never_lost() {
    let layers = json!([
        { "thickness": 3.1, "unitWeight": 17.6, "cohesion": 28 },
        { "thickness": 12, "unitWeight": 18, "frictionAngle": 26 },
    ]);
    for (step, slices) in (0..12).zip([30, 50, 100].into_iter().cycle()) {
        let gradient = 1.9 + 0.013 * f64::from(step);
        let cut = json!({ "height": 6.8, "gradient": gradient, "waterDepth": 4.5, "layers": layers, "slip": "search", "sliceCount": slices });
        // An infinite slope with seepage along its face, which a slip of the least depth cannot be much safer than.
        let face = (1.0 / gradient).atan();
        let infinite = (18.0 * face.cos().powi(2) - 9.81 * face.cos().powi(2)) / (18.0 * face.sin() * face.cos())
            * 26_f64.to_radians().tan();
        assert!(result("slope-stability", &cut, "safetyFactor") < 1.15 * infinite, "{cut}");
    }
}

#[test]
fn splitting_a_layer_does_not_move_the_non_circular_factor() {
    let mut random = fastrand::Rng::with_seed(29);
    let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
    for _ in 0..6 {
        let soil = |thickness, cohesion, angle| json!({ "thickness": thickness, "unitWeight": 18, "cohesion": cohesion, "frictionAngle": angle });
        let (top, seam, share) = (between(4.0, 9.0), between(0.2, 1.0), between(0.1, 0.9));
        let (cohesion, weak) = (between(8.0, 25.0), between(8.0, 14.0));
        let factor = |upper: &[f64]| {
            let upper = upper.iter().map(|&thickness| soil(thickness, cohesion, 28.0));
            let layers: Vec<_> = upper.chain([soil(seam, 0.0, weak), soil(8.0, 30.0, 30.0)]).collect();
            result(
                "slope-stability",
                &json!({ "height": 8, "gradient": 2, "waterDepth": 9, "layers": layers }),
                "safetyFactor",
            )
        };
        assert_near(factor(&[share * top, (1.0 - share) * top]), factor(&[top]), 0.005);
    }
}
