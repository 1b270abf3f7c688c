//! Oedometer tests that fix no yield stress, and what a test sends to a layer.

use crate::common::*;
use fastrand::Rng;
use serde_json::{Value, json};

fn record(points: impl IntoIterator<Item = (f64, f64)>) -> Value {
    let rows: Value = points.into_iter().map(|(stress, e)| json!({ "stress": stress, "voidRatio": e })).collect();
    json!({ "readings": rows })
}

#[track_caller]
fn assert_no_yield(test: &Value) {
    let answer = run("oedometer", &with(test, json!({ "effectiveStress": 50 }))).unwrap();
    for key in ["yieldStress", "pachecoSilvaYieldStress", "beckerYieldStress", "yieldVoidRatio", "ocr"] {
        assert!(!answer.results.contains_key(key), "{key} from {test}");
    }
    assert!(has_notice(&answer, "no-bend") && !answer.charts.is_empty());
}

#[test]
fn an_unloading_below_the_first_load_is_not_sorted_into_a_flat_start() {
    let test = record([(0.0, 0.640), (50.0, 0.628), (100.0, 0.607), (200.0, 0.585), (2.0, 0.631), (201.0, 0.575)]);
    assert_no_yield(&test);
    assert_near(result("oedometer", &test, "compressionIndex"), (0.628 - 0.585) / 4_f64.log10(), 1e-6);
    assert_near(result("oedometer", &test, "swellingIndex"), (0.631 - 0.585) / 2.0, 1e-6);
}

#[test]
fn a_straight_line_has_no_yield_stress_whatever_comes_before_it() {
    let mut random = Rng::with_seed(13);
    // Nothing, a seating load, and a last unloading that a spreadsheet has sorted to the top.
    for opening in [None, Some((1.0, 1.21)), Some((12.5, 0.9))] {
        for _ in 0..20 {
            let line = (0..6).map(|n| (25.0 * 2_f64.powi(n), 1.2 - 0.09 * f64::from(n) + 0.002 * random.f64()));
            let test = record(opening.into_iter().chain(line));
            assert_no_yield(&test);
            assert_near(result("oedometer", &test, "compressionIndex"), 0.09 / 2_f64.log10(), 0.03);
        }
    }
}

#[test]
fn a_short_test_gives_its_indices_and_mv() {
    let test = record([(0.0, 1.310), (40.0, 1.262), (80.0, 1.171), (160.0, 1.052), (10.0, 1.124)]);
    assert_no_yield(&test);
    assert_near(result("oedometer", &test, "compressionIndex"), 0.119 / 2_f64.log10(), 1e-6);
    assert_near(result("oedometer", &test, "swellingIndex"), 0.072 / 16_f64.log10(), 1e-6);
    let answer = run("oedometer", &test).unwrap();
    let found: Vec<_> = answer.tables["loadSteps"].column("mv").filter_map(jiban::Cell::number).collect();
    let by_hand = [0.048 / 2.31 / 40.0, 0.091 / 2.262 / 40.0, 0.119 / 2.171 / 80.0, 0.072 / 2.052 / 150.0];
    assert_eq!(found.len(), by_hand.len());
    found.into_iter().zip(by_hand).for_each(|(mv, expected)| assert_near(mv, expected, 1e-9));
}

#[test]
fn four_loads_give_a_yield_stress_only_at_a_bend_placed_by_hand() {
    let test = record([(20.0, 1.50), (40.0, 1.49), (80.0, 1.34), (160.0, 1.19)]);
    assert_no_yield(&test);
    assert_near(result("oedometer", &with(&test, json!({ "bendStress": 40 })), "yieldStress"), 40.0, 1e-6);
}

#[test]
fn a_specimen_that_never_compresses_is_refused() {
    assert_eq!(errors("oedometer", &record([(20.0, 1.0), (40.0, 1.0), (80.0, 1.0)])), ["readings no-bend"]);
}

#[test]
fn a_loading_row_typed_last_is_not_taken_for_swelling_in_silence() {
    let mut test = example("oedometer", "marine-clay");
    assert!(!has_notice(&run("oedometer", &test).unwrap(), "steep-swelling"));
    let rows = test["readings"].as_array_mut().unwrap();
    rows.truncate(8);
    rows.swap(6, 7);
    assert!(has_notice(&run("oedometer", &test).unwrap(), "steep-swelling"));
}

#[test]
fn a_layer_is_sent_the_ratio_and_a_ratio_below_one_is_flagged() {
    let oedometer = catalogue().into_iter().find(|calculator| calculator["id"] == "oedometer").unwrap();
    let link = list(&oedometer["links"]).iter().find(|link| link["to"] == "consolidation").unwrap();
    assert!(list(&link["sends"]).contains(&json!(["ocr", "layers.*.ocr"])));
    assert!(list(&link["sets"]).contains(&json!(["layers.*.yieldStress", null])));
    assert_eq!(link["needs"], json!(["effectiveStress"]));

    let deep = with(&example("oedometer", "marine-clay"), json!({ "effectiveStress": 200 }));
    assert!(has_notice(&run("oedometer", &deep).unwrap(), "ocr-below-one"));
}
