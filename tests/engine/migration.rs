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
fn a_mix_that_followed_liquefaction_now_gives_it_the_strength() {
    let verdict = |dose: f64| {
        let mut ground = example("liquefaction", "premixed");
        ground["layers"][0]["unconfinedStrength"] = 100.into();
        let trials =
            [(2, 30), (8, 200)].map(|(dose, strength)| json!({ "cementRatio": dose, "unconfinedStrength": strength }));
        let mix = json!({ "id": "m", "calculator": "treated-sand",
            "inputs": { "cementRatio": dose, "frictionAngle": 35, "unitWeight": 18, "trialMixes": trials },
            "links": [{ "field": "requiredStrength", "from": "l", "input": "requiredStrength" }] });
        let answers = opened(2, &[json!({ "id": "l", "calculator": "liquefaction", "inputs": ground }), mix]);
        verdict_of(&answers[0], "treatment").unwrap().0
    };
    assert_eq!([verdict(2.0), verdict(8.0)], [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn a_fill_takes_the_compaction_that_its_test_requires() {
    let verdict = |required: f64| {
        let test = json!({ "maxDryDensity": 1.6, "requiredCompaction": required });
        let fill = with(
            &examples().into_iter().find(|sample| sample.calculator == "compacted-fill").unwrap().inputs,
            json!({ "dryDensity": 0.92 * 1.6, "compactionCurve": null }),
        );
        let link = json!({ "field": "maxDryDensity", "from": "p", "result": "maxDryDensity" });
        let project = [
            json!({ "id": "p", "calculator": "proctor", "inputs": test }),
            json!({ "calculator": "compacted-fill", "inputs": fill, "links": [link] }),
        ];
        verdict_of(&opened(2, &project)[1], "compaction").unwrap().0
    };
    assert_eq!([verdict(90.0), verdict(95.0)], [Verdict::Pass, Verdict::Fail]);
}

#[test]
fn a_slope_keeps_the_zones_that_its_user_added_or_solved_for() {
    let case = cases()
        .into_iter()
        .find(|case| text(&case["name"]).starts_with("Sound design: the slope behind the same quay"))
        .unwrap();
    let factor = |change: &dyn Fn(&mut Value)| {
        let mut calculations = list(&case["project"]["calculations"]).to_vec();
        change(&mut calculations[2]);
        opened(2, &calculations).remove(2)
    };
    let columns = json!({ "kind": "columns", "left": -30, "right": 20, "top": 0, "bottom": -10, "improvementRatio": 50, "cohesion": 70 });
    let (plain, improved) =
        (factor(&|_| ()), factor(&|slope| slope["inputs"]["zones"].as_array_mut().unwrap().push(columns.clone())));
    assert!(improved.results["safetyFactor"].value > 1.05 * plain.results["safetyFactor"].value);
    let solved = factor(&|slope| {
        slope["links"].as_array_mut().unwrap().retain(|link| link["field"] != "zones.0.width");
        slope["inputs"]["zones"][0] =
            json!({ "kind": "wall", "right": 0, "bottom": 0, "top": 10, "width": 25, "unitWeight": 21 });
    });
    assert!(has_notice(&solved, "link-overridden") && !has_notice(&plain, "link-overridden"));
    assert!((solved.results["safetyFactor"].value - plain.results["safetyFactor"].value).abs() > 0.01);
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
