//! Projects whose calculations follow one another.

use crate::common::*;
use jiban::{Answer, Refusal};
use serde_json::{Value, json};

/// A wall, listed first, that follows a mix.
fn quay() -> Value {
    serde_json::from_str(include_str!("../files/project-v2.json")).unwrap()
}

fn answers(project: &Value) -> Vec<Result<Answer, Refusal>> {
    jiban::calculate_project(json!({ "project": project })).unwrap()
}

fn thrust(project: &Value) -> f64 {
    answers(project)[0].as_ref().unwrap().results["thrust"].value
}

fn codes(project: &Value) -> Vec<&'static str> {
    answers(project)
        .iter()
        .map(|answer| answer.as_ref().map_or_else(|refusal| refusal.errors[0].code, |_| "ok"))
        .collect()
}

fn project(calculations: &Value) -> Value {
    json!({ "format": "jiban-project", "version": 2, "calculations": calculations })
}

/// At φ = 30° Rankine's pressure is (γ z − qu)/3, which is a triangle below z = qu/γ.
fn rankine(strength: f64, weight: f64) -> f64 {
    (6.0 * weight - strength).powi(2) / (6.0 * weight)
}

#[test]
fn the_thrust_follows_the_dose_and_the_unit_weight() {
    let mut quay = quay();
    assert_near(thrust(&quay), rankine(36.0, 18.0), 1e-9);
    quay["calculations"][1]["inputs"]["cementRatio"] = 4.into();
    quay["calculations"][1]["inputs"]["unitWeight"] = "20 kN/m3".into();
    assert_near(thrust(&quay), rankine(72.0, 20.0), 1e-9);
    assert_near(thrust(&quay.to_string().into()), rankine(72.0, 20.0), 1e-9);
}

#[test]
fn an_invalid_source_leaves_all_that_follow_it_without_an_answer() {
    let mut quay = quay();
    let second = json!({ "calculator": "sand-drain", "inputs": example("sand-drain", "embankment"),
        "links": [{ "field": "thickness", "from": "wall", "input": "layers.0.thickness" }] });
    quay["calculations"].as_array_mut().unwrap().push(second);
    assert_eq!(codes(&quay), ["ok"; 3]);
    quay["calculations"][1]["inputs"]["cementRatio"] = "x".into();
    assert_eq!(codes(&quay), ["source-invalid", "not-a-number", "source-invalid"]);
}

#[test]
fn a_deleted_source_leaves_its_last_values_and_a_caution() {
    let mut quay = quay();
    quay["calculations"].as_array_mut().unwrap().pop();
    quay["calculations"][0]["inputs"]["layers"] = json!([{ "thickness": 6, "unitWeight": 18, "frictionAngle": 30 }]);
    assert_near(thrust(&quay), 108.0, 1e-9);
    assert!(has_notice(answers(&quay)[0].as_ref().unwrap(), "source-deleted"));
}

#[test]
fn a_circle_is_refused() {
    let mut quay = quay();
    quay["calculations"][1]["links"] =
        json!([{ "field": "frictionAngle", "from": "wall", "result": "treatedFrictionAngle" }]);
    assert_eq!(codes(&quay), ["link-cycle"; 2]);
    quay["calculations"][1]["links"] = json!([{ "field": "frictionAngle", "from": "mix", "result": "frictionAngle" }]);
    assert_eq!(codes(&quay), ["link-cycle"; 2]);
}

#[test]
fn a_link_that_does_not_fit_is_never_passed_over() {
    for (field, result, code) in [
        ("layers.0.cohesion", "freeStandingHeight", "link-does-not-fit"),
        ("layers.0.cohesion", "cohesoin", "link-does-not-fit"),
        ("layers.7.cohesion", "cohesion", "link-does-not-fit"),
        ("layers", "cohesion", "link-does-not-fit"),
        ("layers.0.cohesion", "shearStrength", "source-lacks-result"),
    ] {
        let mut quay = quay();
        quay["calculations"][0]["links"][0] = json!({ "field": field, "from": "mix", "result": result });
        assert_eq!(codes(&quay), [code, "ok"], "{field} {result}");
    }
}

#[test]
fn a_linked_cell_stays_with_its_layer_when_the_ground_gains_one() {
    let sand = |thickness: f64| json!({ "thickness": thickness, "unitWeight": 18, "frictionAngle": 30 });
    let mut quay = quay();
    quay["calculations"][0]["inputs"] = json!({ "layers": [sand(1.0), sand(5.0)] });
    quay["calculations"][0]["links"] = json!([
        { "field": "layers.1.cohesion", "from": "mix", "result": "cohesion" },
        { "field": "layers", "from": "ground", "input": "layers" },
    ]);
    let ground = json!({ "id": "ground", "calculator": "earth-pressure", "inputs": { "layers": [sand(2.0), sand(1.0), sand(5.0)] } });
    quay["calculations"].as_array_mut().unwrap().push(ground);
    // Untreated, 8 m gives 192 kN/m, and the cohesion takes qu/3 off the lowest 5 m.
    assert_near(thrust(&quay), 192.0 - 5.0 * 12.0, 1e-9);
}

#[test]
fn a_long_chain_is_followed_to_its_end() {
    let step = |index: usize| {
        let links = (index < 9999)
            .then(|| json!([{ "field": "frictionAngle", "from": (index + 1).to_string(), "input": "frictionAngle" }]));
        json!({ "id": index.to_string(), "calculator": "aged-k0", "inputs": { "frictionAngle": if index < 9999 { 20 } else { 30 } }, "links": links })
    };
    let request = json!({ "project": project(&(0..10_000).map(step).collect()), "only": "results" });
    assert_near(jiban::calculate_project(request).unwrap()[0].as_ref().unwrap().results["k0"].value, 0.5, 1e-9);
}

#[test]
fn version_one_runs_as_it_is() {
    assert_near(thrust(&serde_json::from_str(include_str!("../files/project-v1.json")).unwrap()), 133.0, 1e-9);
}

#[test]
fn one_ground_serves_a_wall_and_a_fill() {
    let links = ["layers", "waterDepth"].map(|key| json!({ "field": key, "from": "ground", "input": key }));
    for thickness in [4.0, 6.0] {
        let soil = json!({ "name": "Silt", "thickness": thickness, "unitWeight": 18, "frictionAngle": 30, "cv": 1, "mv": 0.001 });
        let job = project(&json!([
            { "id": "ground", "calculator": "ground-profile", "inputs": { "waterDepth": 10, "layers": [soil] } },
            { "calculator": "earth-pressure", "inputs": {}, "links": links },
            { "calculator": "consolidation", "inputs": { "loads": [{ "time": 0, "pressure": 50 }] }, "links": links },
        ]));
        let answers = answers(&job);
        let value = |index: usize, key: &str| answers[index].as_ref().unwrap().results[key].value;
        assert!((value(1, "thrust") - 18.0 * thickness * thickness / 6.0).abs() < 1e-6);
        assert!((value(2, "finalSettlement") - 0.001 * 50.0 * thickness).abs() < 1e-6);
    }
}

/// What `inputs` give once they follow `source`'s first example by the link `offer`.
fn following(source: &Value, suggestion: &Value, mut inputs: Value) -> Result<Answer, Refusal> {
    for pair in list(&suggestion["sets"]) {
        let place = text(&pair[0]).split('.');
        *place.fold(&mut inputs, |within, key| if key == "*" { &mut within[0] } else { &mut within[key] }) =
            pair[1].clone();
    }
    let link = |pair: &Value| {
        let has = |kind: &str| list(&source[kind]).iter().any(|known| known["key"] == pair[0]);
        let is_result = has("results") || has("tables") && !has("fields");
        json!({ "field": text(&pair[1]).replace('*', "0"), "from": "source", (if is_result { "result" } else { "input" }): pair[0] })
    };
    let whole = suggestion["whole"]["key"].as_str().map(|key| json!({ "whole": key, "from": "source" }));
    let links: Vec<_> = list(&suggestion["sends"]).iter().map(link).chain(whole).collect();
    let job = json!({ "format": "jiban-project", "version": 3, "calculations": [
        { "id": "source", "calculator": source["id"], "inputs": source["examples"][0]["inputs"] },
        { "calculator": suggestion["to"], "inputs": inputs, "links": links },
    ] });
    answers(&job).remove(1)
}

#[test]
#[ignore = "slow"]
fn every_offered_link_brings_values_that_its_follower_uses() {
    let (calculators, mut offered) = (catalogue(), 0);
    for source in &calculators {
        for suggestion in list(&source["links"]) {
            let examples = list(&calculators.iter().find(|known| known["id"] == suggestion["to"]).unwrap()["examples"]);
            let mut received = examples.iter().map(|example| following(source, suggestion, example["inputs"].clone()));
            let is_used = |answer: Result<Answer, _>| answer.is_ok_and(|answer| !has_notice(&answer, "input-ignored"));
            assert!(received.clone().any(is_used), "{suggestion}: {:?}", received.find_map(Result::err));
            offered += 1;
        }
    }
    assert!(offered >= 10);
}

#[test]
fn a_mix_linked_before_the_ground_is_entered_treats_the_first_layer() {
    let mut quay = quay();
    let sand = json!({ "thickness": 6, "unitWeight": 20, "frictionAngle": 35 });
    let ground = json!({ "id": "ground", "calculator": "ground-profile", "inputs": { "waterDepth": 20, "layers": [sand, sand] } });
    quay["calculations"].as_array_mut().unwrap().push(ground);
    let wall = &mut quay["calculations"][0];
    wall["inputs"] = json!({ "height": 6, "layers": [{ "treated": true }] });
    wall["links"].as_array_mut().unwrap().push(json!({ "field": "layers", "from": "ground", "input": "layers" }));
    assert!((thrust(&quay) - rankine(36.0, 18.0)).abs() < 1e-6);
}
