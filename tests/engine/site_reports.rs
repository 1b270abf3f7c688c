//! What the report gets from the calculators for laboratory tests and site readings.

use jiban::Answer;
use serde_json::json;

use crate::common::{example, examples, run, with};

const CALCULATORS: [&str; 8] = [
    "monitoring",
    "settlement-forecast",
    "oedometer",
    "root-time",
    "ground-profile",
    "aged-k0",
    "proctor",
    "compacted-fill",
];

fn answer(calculator: &str, id: &str) -> Answer {
    run(calculator, &example(calculator, id)).unwrap()
}

fn cites(answer: &Answer, author: &str) -> bool {
    answer.references.iter().any(|work| work.starts_with(author))
}

#[test]
fn each_example_is_worked_in_a_few_steps_and_cites_its_method() {
    for sample in examples().iter().filter(|sample| CALCULATORS.contains(&&*sample.calculator)) {
        let answer = run(&sample.calculator, &sample.inputs).unwrap();
        let main = answer.steps.iter().filter(|step| !step.appendix).count();
        assert!((3..=16).contains(&main), "{}: {main} steps", sample.name);
        assert_eq!(answer.references.is_empty(), sample.calculator == "ground-profile", "{}", sample.name);
    }
}

#[test]
fn a_method_is_cited_only_where_it_was_used() {
    assert!(cites(&answer("proctor", "silty-clay"), "Akima"));
    assert!(!cites(&answer("proctor", "reported-maximum"), "Akima"));
    assert!(cites(&answer("aged-k0", "mudstones"), "Skempton"));
    assert!(!cites(&answer("aged-k0", "excavation"), "Skempton"));
}

#[test]
fn movements_are_shown_in_millimetres_and_kept_in_metres() {
    for (calculator, id, key, value, text) in [
        ("monitoring", "two-areas", "worstDisplacementRate", 0.012, "12 mm/day"),
        ("settlement-forecast", "surcharge", "latestSettlement", 1.621, "1621 mm"),
    ] {
        let figure = &answer(calculator, id).results[key];
        assert!((figure.value - value).abs() < 1e-9);
        assert_eq!(figure.text.as_deref().unwrap().replace('\u{a0}', " "), text);
    }
}

#[test]
fn a_compaction_check_names_its_governing_test_and_the_report_works_that_test() {
    let day = example("proctor", "a-days-record");
    let mut tests = day["fieldTests"].as_array().unwrap().clone();
    tests.splice(0..0, vec![tests[0].clone(); 20]);
    let answer = run("proctor", &with(&day, json!({ "fieldTests": tests }))).unwrap();
    let check = |code| answer.checks.iter().find(|check| check.code == code).unwrap();
    let case = |code| check(code).row.as_ref().unwrap().case.as_str();
    assert_eq!(case("compaction"), "Field test No. 3 (2026-06-08 · Lift 6)");
    assert_eq!(case("most-water"), "Field test No. 2 (2026-06-08 · Lift 6)");
    assert_eq!(case("mean-compaction"), "2026-06-08 · Lift 6");
    assert!(check("compaction").utilisation > Some(1.0) && check("most-water").utilisation.is_none());
    assert!(answer.steps.iter().any(|step| !step.appendix && step.heading.as_deref() == Some(case("compaction"))));
}

#[test]
fn the_summary_states_the_ground_the_specification_and_the_trigger_levels() {
    for (calculator, id, words) in [
        ("ground-profile", "sand-over-clay", "layer 2 (Soft clay) to 10 m"),
        ("proctor", "a-days-record", "water content of at most 19%"),
        ("monitoring", "two-areas", "Settlement rate 30/50 mm/day"),
        ("compacted-fill", "embankment-lift", "dry density of 1.52"),
    ] {
        let design = answer(calculator, id).design.join(" ").replace('\u{a0}', " ");
        assert!(design.contains(words), "{design}");
    }
}
