//! What a checker needs from soft ground: settlement by layer, the design in words, and the methods' references.

use serde_json::{Value, json, to_value};

use crate::common::*;

fn rows(answer: &jiban::Answer) -> Vec<Value> {
    list(&to_value(&answer.tables).unwrap()["layerSettlements"]).to_vec()
}

fn cell(row: &Value, key: &str) -> f64 {
    row[key].as_f64().unwrap_or_else(|| panic!("{row} has no {key}"))
}

/// The fall of void ratio that a checker finds from a row's stresses and its layer's indices.
fn by_the_indices(row: &Value, layer: &Value) -> f64 {
    let compression = cell(layer, "compressionIndex");
    let swelling = layer["swellingIndex"].as_f64().unwrap_or(compression / 10.0);
    let (initial, yielding) = (cell(row, "initialStress"), cell(row, "yieldStress"));
    let last = initial + cell(row, "stressIncrease");
    let peak = row["peakStress"].as_f64().unwrap_or(last.max(yielding));
    swelling * (last / initial).log10() + (compression - swelling) * (peak / yielding).log10()
}

#[test]
fn each_row_can_be_worked_by_hand_and_the_rows_add_up() {
    for Sample { name, calculator, inputs } in examples() {
        if !["embankment", "consolidation"].contains(&&*calculator) {
            continue;
        }
        let answer = run(&calculator, &inputs).unwrap();
        let rows = rows(&answer);
        let total = |key: &str| rows.iter().map(|row| cell(row, key)).sum::<f64>();
        assert_near(total("settlement"), answer.results["finalSettlement"].value, 1e-9);
        assert_near(
            total("thickness"),
            list(&inputs["layers"]).iter().map(|layer| cell(layer, "thickness")).sum(),
            1e-6,
        );
        for row in &rows {
            let strain = if let Some(mv) = row["mv"].as_f64() {
                mv * cell(row, "stressIncrease")
            } else {
                let fall = cell(row, "initialVoidRatio") - cell(row, "finalVoidRatio");
                let as_entered = by_the_indices(row, &inputs["layers"][cell(row, "layer") as usize - 1]);
                let fitted = answer.results.get("compressibilityFactor").map_or(1.0, |factor| factor.value);
                assert_near(fitted * as_entered, fall, 0.02);
                fall / (1.0 + cell(row, "initialVoidRatio"))
            };
            assert_near(strain * cell(row, "thickness"), cell(row, "settlement"), 1e-5);
        }
        let worked = answer.steps.iter().filter(|step| !step.appendix).count();
        assert!(worked <= 26, "{name} has {worked} steps outside the appendix");
    }
}

#[test]
fn a_thin_layer_has_the_closed_form() {
    let clay = json!({ "name": "Ac", "thickness": 0.1, "cv": 0.01, "compressionIndex": 0.6, "swellingIndex": 0.06,
        "voidRatio": 1.5, "yieldStress": 80, "unitWeight": 15.81 });
    let site = json!({ "layers": [clay], "initialStress": 49.7, "loads": [{ "time": 0, "pressure": 100 }] });
    let [row] = &rows(&run("consolidation", &site).unwrap())[..] else { panic!("a thin layer is one row") };
    let fall = 0.06 * (80.0_f64 / 50.0).log10() + 0.6 * (150.0_f64 / 80.0).log10();
    assert_eq!(row["name"], "Ac");
    for (key, expected) in [
        ("initialStress", 50.0),
        ("stressIncrease", 100.0),
        ("yieldStress", 80.0),
        ("initialVoidRatio", 1.5),
        ("finalVoidRatio", 1.5 - fall),
        ("settlement", 0.1 * fall / 2.5),
    ] {
        assert_near(cell(row, key), expected, 1e-3);
    }
}

#[test]
fn an_embankment_states_its_treatment_and_cites_only_the_methods_that_it_used() {
    let said = |id: &str, changes: Value| {
        let answer = run("embankment", &with(&example("embankment", id), changes)).unwrap();
        assert!(answer.checks.iter().all(|check| to_value(check).unwrap()["row"]["case"].is_string()), "{id}");
        let answer = to_value(answer).unwrap();
        format!("{} {}", answer["design"], answer["references"])
    };
    let drained = said("road-on-drains", json!({}));
    for words in ["2 stages", "surcharge of 0.8 m", "1.2 m square grid", "Osterberg", "Barron", "Bishop", "Spencer"] {
        assert!(drained.contains(words), "{words}: {drained}");
    }
    let mixed = said("columns", json!({ "slip": "search" }));
    assert!(mixed.contains("deep-mixing columns at an improvement ratio of 35%"), "{mixed}");
    assert!(["Barron", "Hansbo", "Spencer", "Ladd"].iter().all(|unused| !mixed.contains(unused)), "{mixed}");
}
