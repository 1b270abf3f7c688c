//! What the layered calculators share: names, unit weights and the ground profile. Expected values are closed forms.

use crate::common::*;
use jiban::{Language, UnitSystem};
use serde_json::{Value, json, to_value};

fn sand(thickness: f64) -> Value {
    json!({ "thickness": thickness, "unitWeight": 18, "frictionAngle": 30 })
}

/// 6 m of normally consolidated clay, with 20 kPa on it already, under 80 kPa more.
fn loaded_clay(weights: Value, water_depth: f64) -> Value {
    let clay = json!({ "thickness": 6, "cv": 0.01, "compressionIndex": 0.5, "voidRatio": 1.5 });
    json!({
        "layers": [with(&clay, weights)], "loads": [{ "time": 0, "pressure": 80 }],
        "initialStress": 20, "waterDepth": water_depth, "waterUnitWeight": 10,
    })
}

/// ∫ Cc/(1 + e) log((σ + p)/σ) dz for that clay.
fn settlement_under(stress: impl Fn(f64) -> f64) -> f64 {
    let strain = |at: f64| 0.5 * ((at + 80.0) / at).log10() / (2.5 - 0.5 * (at / stress(3.0)).log10());
    (0..6000).map(|slice| 0.001 * strain(stress(0.001 * (f64::from(slice) + 0.5)))).sum()
}

#[test]
fn unit_weights_set_a_clays_stress_above_and_below_the_water() {
    for (weights, water, bulk, saturated) in [
        (json!({ "unitWeight": 14 }), 0.0, 14.0, 14.0),
        (json!({ "unitWeight": 14, "specificGravity": 2.7 }), 2.0, 14.0, 14.0),
        (json!({ "saturatedUnitWeight": 17 }), 2.0, 17.0, 17.0),
        (json!({ "unitWeight": 13, "saturatedUnitWeight": 17 }), 4.0, 13.0, 17.0),
        (json!({ "unitWeight": 13, "saturatedUnitWeight": 17 }), 9.0, 13.0, 17.0),
    ] {
        let stress = |z: f64| 20.0 + bulk * z.min(water) + (saturated - 10.0) * (z - water).max(0.0);
        let settlement = result("consolidation", &loaded_clay(weights, water), "finalSettlement");
        assert_near(settlement, settlement_under(stress), 1e-3);
    }
}

#[test]
fn a_linear_layers_two_weights_load_the_clay_below() {
    let mut ground = loaded_clay(json!({ "unitWeight": 16 }), 1.0);
    let crust = json!({ "thickness": 3, "cv": 10, "mv": 1e-9, "unitWeight": 17, "saturatedUnitWeight": 20 });
    ground["layers"] = json!([crust, ground["layers"][0]]);
    let expected = settlement_under(|z| 20.0 + 17.0 + 2.0 * 10.0 + 6.0 * z);
    assert_near(result("consolidation", &ground, "finalSettlement"), expected, 1e-3);
}

#[test]
fn a_clays_weight_is_questioned_if_its_solids_disagree_and_refused_if_it_floats() {
    // (2.7 + 1.5)/2.5 × 10 = 16.8 kN/m³.
    let cautions = |weights| has_notice(&run("consolidation", &loaded_clay(weights, 0.0)).unwrap(), "weights-disagree");
    assert!(cautions(json!({ "unitWeight": 15, "specificGravity": 2.7 })));
    assert!(!cautions(json!({ "unitWeight": 15, "saturatedUnitWeight": 16.5, "specificGravity": 2.7 })));
    assert!(!cautions(json!({ "unitWeight": 15 })));
    for key in ["unitWeight", "saturatedUnitWeight"] {
        let refused = errors("consolidation", &loaded_clay(json!({ key: 7 }), 0.0));
        assert_eq!(refused, [format!("layers.0.{key} lighter-than-water")]);
    }
}

#[test]
fn a_wall_uses_the_ground_down_to_its_height_and_no_further() {
    let floats = json!({ "thickness": 5, "unitWeight": 8, "frictionAngle": 20, "cohesion": 9, "treated": true });
    let wall = |height: f64| json!({ "height": height, "waterDepth": 6, "layers": [sand(2.0), sand(4.0), floats] });
    for height in [1.0, 2.0, 4.5, 6.0] {
        let answer = run("earth-pressure", &wall(height)).unwrap();
        assert_near(answer.results["thrust"].value, 18.0 * height * height / 6.0, 1e-12);
        assert_near(answer.results["thrustHeight"].value, height / 3.0, 1e-12);
        assert!(!has_notice(&answer, "brittle-fill"));
    }
    assert_eq!(errors("earth-pressure", &wall(7.0)), ["layers.2.saturatedUnitWeight lighter-than-water"]);
    let shallow = |height: f64| json!({ "height": height, "layers": [sand(0.1), sand(0.7)] });
    assert_near(result("earth-pressure", &shallow(0.8), "thrust"), 1.92, 1e-12);
    assert_eq!(errors("earth-pressure", &shallow(0.81)), ["height below-the-layers"]);
}

#[test]
fn a_name_is_shown_as_typed_and_cut_short_only_in_sketches() {
    const NAME: &str = "<b>{top} & a very long name";
    let wall = json!({ "layers": [{ "name": NAME, "thickness": 6, "unitWeight": 16, "frictionAngle": 0 }] });
    let profile = with(&wall, json!({ "waterDepth": 1 }));
    let clay = loaded_clay(json!({ "name": NAME }), 0.0);
    for (calculator, inputs) in [("earth-pressure", wall), ("ground-profile", profile), ("consolidation", clay)] {
        for (language, start) in [(Language::English, "Layer 1 ("), (Language::Japanese, "第1層（")] {
            let answer = run_in(calculator, &inputs, (language, UnitSystem::Si)).unwrap();
            let mut headings = answer.steps.iter().filter_map(|step| step.heading.as_ref());
            assert!(headings.any(|heading| heading.starts_with(&format!("{start}{NAME}"))), "{calculator}");
            let tables = to_value(&answer.tables).unwrap();
            assert!(tables.as_object().unwrap().values().any(|rows| rows[0]["name"] == NAME), "{calculator}");
            let drawn: String = answer.charts.iter().map(|chart| chart.to_svg(600.0)).collect();
            assert!(drawn.contains("a very lo…") && !drawn.contains("<b>"), "{calculator}");
        }
    }
}

#[test]
fn a_refusal_names_the_layer() {
    let layers = [with(&sand(4.0), json!({ "name": "Fill" }))];
    let refusal = run("earth-pressure", &json!({ "method": "coulomb", "groundSlope": 40, "layers": layers })).err();
    assert!(refusal.unwrap().to_string().contains("Layer 1 (Fill) is unstable"));
}

#[test]
fn a_profiles_stresses_are_the_weight_above_less_the_water() {
    let layers =
        json!([{ "thickness": 3, "unitWeight": 18, "saturatedUnitWeight": 20 }, { "thickness": 5, "unitWeight": 16 }]);
    for (water, total, effective) in [(0, 140.0, 60.0), (1, 138.0, 68.0), (3, 134.0, 84.0), (20, 134.0, 134.0)] {
        let ground = json!({ "waterDepth": water, "waterUnitWeight": 10, "layers": layers });
        for (key, expected) in [("depth", 8.0), ("totalStress", total), ("effectiveStress", effective)] {
            assert_near(result("ground-profile", &ground, key), expected, 1e-12);
        }
    }
    assert_eq!(errors("ground-profile", &json!({ "layers": layers })), ["waterDepth required"]);
}

#[test]
fn a_profile_has_every_soil_column_of_the_layered_calculators() {
    let columns = |id: &str| {
        let calculator = catalogue().into_iter().find(|calculator| calculator["id"] == id).unwrap();
        let layers = list(&calculator["fields"]).iter().find(|field| field["key"] == "layers").unwrap();
        list(&layers["table"]["columns"]).iter().map(|column| text(&column["key"]).to_owned()).collect::<Vec<_>>()
    };
    let mut missing = [columns("earth-pressure"), columns("consolidation")].concat();
    let held = columns("ground-profile");
    missing.retain(|key| !held.contains(key));
    assert_eq!(missing, ["treated"]);
}
