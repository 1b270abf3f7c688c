//! Replays tests/cases: values from the papers, from published examples and from independent implementations.
//!
//! A case gives a `calculator` and its `inputs`, or a `project` and the id `of` one of its calculations. It may `expect`
//! results, `cells` or a `curve` to a relative `tolerance`, bound results by `atLeast` and `atMost`, state the worst `verdict` or
//! that of single `checks`, list its `notices`, or name the field that must be refused.

use crate::common::*;
use jiban::{Answer, Cell, Check, Refusal, Verdict};
use serde_json::{Value, json};

fn outcome(case: &Value) -> Result<Answer, Refusal> {
    if case["project"].is_null() {
        return run_under(&case["options"]["basis"], text(&case["calculator"]), &case["inputs"]);
    }
    let place = list(&case["project"]["calculations"]).iter().position(|calculation| calculation["id"] == case["of"]);
    jiban::calculate_project(json!({ "project": case["project"] }))?.swap_remove(place.unwrap())
}

fn entries(value: &Value) -> impl Iterator<Item = (&str, &Value)> {
    value.as_object().into_iter().flatten().map(|(key, value)| (key.as_str(), value))
}

fn wrong_values(case: &Value, answer: &Answer) -> Vec<String> {
    let result = |key: &str| answer.results.get(key).map(|figure| figure.value);
    let mut found = Vec::new();
    let mut require = |name: &str, actual: Option<f64>, least: f64, most: f64| {
        if !actual.is_some_and(|actual| (least..=most).contains(&actual)) {
            found.push(format!("{name} is {actual:?}, outside {least} to {most}"));
        }
    };
    let allowed = |scale: f64| if scale == 0.0 { 1e-5 } else { case["tolerance"].as_f64().unwrap() * scale };
    for (key, expected) in entries(&case["expect"]) {
        let expected = expected.as_f64().unwrap();
        require(key, result(key), expected - allowed(expected.abs()), expected + allowed(expected.abs()));
    }
    for (key, least) in entries(&case["atLeast"]) {
        require(key, result(key), least.as_f64().unwrap(), f64::INFINITY);
    }
    for (key, most) in entries(&case["atMost"]) {
        require(key, result(key), f64::NEG_INFINITY, most.as_f64().unwrap());
    }
    for (path, expected) in entries(&case["cells"]) {
        let [table, row, column] = path.split('.').collect::<Vec<_>>()[..] else { panic!("{path} is no cell") };
        let cell = answer.tables.get(table).and_then(|table| table.column(column).nth(row.parse().unwrap()));
        let expected = expected.as_f64().unwrap();
        require(
            path,
            cell.and_then(Cell::number),
            expected - allowed(expected.abs()),
            expected + allowed(expected.abs()),
        );
    }
    let curve: Vec<_> = list(&case["curve"]).iter().filter_map(Value::as_f64).collect();
    for (index, expected) in curve.iter().enumerate() {
        let actual = answer.tables["curve"].column("settlement").nth(index).and_then(Cell::number);
        let allowed = allowed(curve.iter().copied().fold(0.0, f64::max));
        require(&format!("curve[{index}]"), actual, expected - allowed, expected + allowed);
    }
    found
}

fn wrong_verdict<'a>(name: &str, checks: impl Iterator<Item = &'a Check>, expected: &str) -> Option<String> {
    let verdicts: Vec<_> = checks.map(|check| check.verdict).collect();
    let worst = [Verdict::Fail, Verdict::Undecided, Verdict::Pass].into_iter().find(|worst| verdicts.contains(worst));
    let is_met = matches!(
        (worst, expected),
        (Some(Verdict::Pass), "pass")
            | (Some(Verdict::Fail), "fail" | "not-pass")
            | (Some(Verdict::Undecided), "undecided" | "not-pass")
    );
    (!is_met).then(|| format!("{name} is {worst:?}, not {expected}"))
}

fn faults(case: &Value, specified_notices: &[&str]) -> Vec<String> {
    let answer = match (outcome(case), case["refuse"].as_str()) {
        (Ok(answer), None) => answer,
        (Err(refusal), Some(field)) if refusal.errors.iter().any(|error| error.field == field) => return vec![],
        (Err(refusal), _) => return vec![format!("refused: {refusal}")],
        (Ok(_), Some(field)) => return vec![format!("should refuse {field}")],
    };
    let mut found = wrong_values(case, &answer);
    if let Some(expected) = case["verdict"].as_str() {
        found.extend(wrong_verdict("the verdict", answer.checks.iter(), expected));
    }
    for (code, expected) in entries(&case["checks"]) {
        found.extend(wrong_verdict(code, answer.checks.iter().filter(|check| check.code == code), text(expected)));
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
        let name = format!("{} {}", text(&case["calculator"]), case["name"]);
        faults(case, &specified).into_iter().map(|fault| format!("{name}: {fault}")).collect::<Vec<_>>()
    };
    let failures: Vec<_> = cases.iter().flat_map(report).collect();
    assert!(!cases.is_empty() && failures.is_empty(), "{}", failures.join("\n"));
}
