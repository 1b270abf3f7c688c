//! Properties of `earth-pressure` that the cases do not reach.

use crate::common::*;
use serde_json::json;

#[test]
fn coulomb_on_a_smooth_upright_wall_is_rankine() {
    let wall = json!({ "surcharge": 5, "waterDepth": 4, "layers": [
        { "thickness": 6, "unitWeight": 18, "frictionAngle": 36, "unconfinedStrength": 60, "treated": true },
        { "thickness": 9, "unitWeight": 16, "frictionAngle": 0, "cohesion": 30 },
    ] });
    let coulomb = with(&wall, json!({ "method": "coulomb" }));
    for key in ["thrust", "moment", "crackDepth", "slipAngle", "untreatedThrust"] {
        assert_near(result("earth-pressure", &coulomb, key), result("earth-pressure", &wall, key), 1e-8);
    }
}

#[test]
fn fill_that_stands_only_by_its_cement_has_no_untreated_thrust() {
    let wall = json!({ "method": "coulomb", "groundSlope": 35, "layers": [
        { "thickness": 5, "unitWeight": 18, "frictionAngle": 30, "cohesion": 9, "treated": true },
    ] });
    let answer = run("earth-pressure", &wall).unwrap();
    assert!(!answer.results.contains_key("untreatedThrust") && has_notice(&answer, "untreated-cannot-stand"));
}

#[test]
fn at_rest_the_wall_is_told_to_carry_the_uncured_fill() {
    let wall = with(&example("earth-pressure", "quay-wall"), json!({ "method": "at-rest" }));
    assert!(has_notice(&run("earth-pressure", &wall).unwrap(), "before-curing"));
}

#[test]
fn a_submerged_top_layer_stands_by_its_submerged_weight() {
    let wall = json!({ "waterDepth": 0, "waterUnitWeight": 10, "surcharge": 1, "layers": [
        { "thickness": 5, "unitWeight": 20, "frictionAngle": 0, "cohesion": 25 },
    ] });
    assert_near(result("earth-pressure", &wall, "freeStandingHeight"), 4.0 * 25.0 / 10.0, 1e-12);
    assert!(has_notice(&run("earth-pressure", &wall).unwrap(), "not-a-safe-cut"));
}

#[test]
fn the_clay_rule_says_when_it_governs_and_when_a_little_friction_escapes_it() {
    let notices = |friction: f64, cohesion: f64| {
        let layer = json!({ "thickness": 4, "unitWeight": 16, "frictionAngle": friction, "cohesion": cohesion });
        let answer = run("earth-pressure", &json!({ "surcharge": 20, "layers": [layer] })).unwrap();
        ["kc-governs", "kc-not-applied"].map(|code| has_notice(&answer, code))
    };
    // Kc governs where σ + q < 4 c.
    assert_eq!(notices(0.0, 5.1), [true, false]);
    assert_eq!(notices(0.0, 4.9), [false, false]);
    assert_eq!(notices(2.0, 30.0), [false, true]);
    assert_eq!(notices(30.0, 30.0), [false, false]);
}

#[test]
fn sand_that_falls_away_steeper_than_it_can_stand_is_pointed_out() {
    let is_told = |slope: f64| {
        let layer = json!({ "thickness": 5, "unitWeight": 18, "frictionAngle": 30 });
        let wall = json!({ "method": "coulomb", "groundSlope": slope, "layers": [layer] });
        has_notice(&run("earth-pressure", &wall).unwrap(), "slope-falls-too-steeply")
    };
    assert!(is_told(-31.0) && !is_told(-30.0));
}

#[test]
fn a_clay_with_a_blank_friction_angle_is_worked_as_one_with_zero() {
    let sand = json!({ "thickness": 3, "unitWeight": 18, "frictionAngle": 30 });
    let blank = json!({ "thickness": 5, "unitWeight": 16, "undrainedStrength": 20 });
    let zero = with(&blank, json!({ "frictionAngle": 0 }));
    let working = |clay| json!(run("earth-pressure", &json!({ "layers": [sand, clay] })).unwrap().steps);
    assert_eq!(working(&blank), working(&zero));
    let alone = run("earth-pressure", &json!({ "layers": [blank] })).unwrap();
    assert!(!alone.steps.is_empty());
}
