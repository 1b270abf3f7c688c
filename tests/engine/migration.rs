//! Projects of format version 2, opened by this release.

use crate::common::*;
use crate::slopes::points;
use jiban::{Answer, Verdict};
use serde_json::{Value, json};

fn opened(version: u8, calculations: &[Value]) -> Vec<Answer> {
    let project = json!({ "format": "jiban-project", "version": version, "calculations": calculations });
    jiban::calculate_project(json!({ "project": project })).unwrap().into_iter().map(Result::unwrap).collect()
}

fn cut(water: Value) -> Value {
    let layers = json!([{ "thickness": 14, "unitWeight": 19, "cohesion": 8, "frictionAngle": 28 }]);
    with(&json!({ "height": 6, "gradient": 2, "layers": layers, "slip": "search" }), water)
}

#[test]
fn standing_water_still_stands() {
    let typed = json!({ "text": "−２００", "unit": "cm" });
    for (water, stood) in [
        (json!({ "waterLevel": typed }), true),
        (json!({ "waterTable": points(&[(0.0, -1.0), (12.0, -5.0)]) }), true),
        (json!({ "waterLevel": -7 }), false),
        (json!({ "waterDepth": 2 }), false),
    ] {
        let saved = [json!({ "calculator": "slope-stability", "inputs": cut(water.clone()) })];
        let meant = result("slope-stability", &with(&cut(water), json!({ "flooded": stood })), "safetyFactor");
        assert_near(opened(2, &saved)[0].results["safetyFactor"].value, meant, 1e-12);
        assert_eq!(has_notice(&opened(2, &saved)[0], "free-water"), stood);
        assert!(!has_notice(&opened(3, &saved)[0], "free-water"));
    }
}

#[test]
fn a_profile_passes_on_its_firm_base() {
    let verdict = |firm: bool| {
        let layers = json!([{ "thickness": 1.5, "unitWeight": 16, "undrainedStrength": 19 }]);
        let profile = json!({ "id": "g", "calculator": "ground-profile", "inputs": { "waterDepth": 0, "layers": layers, "firmBase": firm } });
        let fill = json!({ "calculator": "slope-stability", "links": [{ "field": "layers", "from": "g", "input": "layers" }], "inputs":
            { "height": 5, "shape": "fill", "gradient": 3, "fillUnitWeight": 19, "fillFrictionAngle": 35, "requiredSafetyFactor": 1.3 } });
        opened(2, &[profile, fill])[1].checks[0].verdict
    };
    assert_eq!([verdict(false), verdict(true)], [Verdict::Undecided, Verdict::Pass]);
}

#[test]
fn a_slope_takes_its_walls_earthquake_unless_its_own_is_stronger() {
    let case = cases().into_iter().find(|case| text(&case["name"]).starts_with("A wall's earthquake")).unwrap();
    let factor = |own: Option<f64>| {
        let mut calculations = list(&case["project"]["calculations"]).to_vec();
        calculations[2]["inputs"]["seismicCoefficient"] = own.into();
        opened(2, &calculations)[2].results["safetyFactor"].value
    };
    assert_near(factor(Some(0.0)), factor(None), 1e-12);
    assert_near(factor(Some(0.15)), factor(None), 1e-12);
    assert!(factor(Some(0.2)) < 0.95 * factor(None));
}
