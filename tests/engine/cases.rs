//! Replays tests/cases: values from the papers, from published examples and from independent implementations.

use crate::common::*;
use jiban::Cell;
use serde_json::Value;

fn faults(case: &Value, specified_notices: &[&str]) -> Vec<String> {
    let outcome = run(text(&case["calculator"]), &case["inputs"]);
    let answer = match (outcome, case["refuse"].as_str()) {
        (Ok(answer), None) => answer,
        (Err(refusal), Some(field)) if refusal.errors.iter().any(|error| error.field == field) => return vec![],
        (Err(refusal), _) => return vec![format!("refused: {refusal}")],
        (Ok(_), Some(field)) => return vec![format!("should refuse {field}")],
    };
    let tolerance = case["tolerance"].as_f64().unwrap();
    let mut found = Vec::new();
    let mut compare = |name: &str, actual: Option<f64>, expected: f64, scale: f64| {
        let allowed = if scale == 0.0 { 1e-5 } else { tolerance * scale };
        if !actual.is_some_and(|actual| (actual - expected).abs() <= allowed) {
            found.push(format!("{name} is {actual:?}, not {expected}"));
        }
    };
    for (key, expected) in case["expect"].as_object().into_iter().flatten() {
        let expected = expected.as_f64().unwrap();
        compare(key, answer.results.get(key.as_str()).map(|figure| figure.value), expected, expected.abs());
    }
    let curve: Vec<_> = list(&case["curve"]).iter().filter_map(Value::as_f64).collect();
    for (index, &expected) in curve.iter().enumerate() {
        let cell = answer.tables["curve"].column("settlement").nth(index);
        let actual = if let Some(Cell::Number(number)) = cell { Some(*number) } else { None };
        compare(&format!("curve[{index}]"), actual, expected, curve.iter().copied().fold(0.0, f64::max));
    }
    if let Some(expected) = case["notices"].as_array() {
        let wrong =
            specified_notices.iter().filter(|code| has_notice(&answer, code) != expected.contains(&(**code).into()));
        found.extend(wrong.map(|code| format!("notice {code} is wrongly present or absent")));
    }
    found
}

#[test]
fn every_case_is_met() {
    let cases = cases();
    let report = |case: &Value| {
        let siblings = cases.iter().filter(|other| other["calculator"] == case["calculator"]);
        let mut specified: Vec<_> = siblings.flat_map(|other| list(&other["notices"])).map(text).collect();
        specified.sort_unstable();
        specified.dedup();
        faults(case, &specified).into_iter().map(|fault| format!("{}: {fault}", case["name"])).collect::<Vec<_>>()
    };
    let failures: Vec<_> = cases.iter().flat_map(report).collect();
    assert!(!cases.is_empty() && failures.is_empty(), "{}", failures.join("\n"));
}
