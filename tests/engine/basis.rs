//! The design basis's document, its formulas and its precedence. Partial factors are tested with their calculators.

use crate::common::*;
use jiban::{Answer, Options, Verdict};
use serde_json::{Value, json};

const DRAIN: &str = "sand-drain";

fn drain() -> Value {
    json!({ "spacing": 1.6, "drainDiameter": 0.12, "thickness": 12, "cv": 0.008, "time": 600 })
}

fn basis(calculator: &str, section: Value) -> Value {
    json!({ "name": "Manual", "revision": "1", "calculators": Value::from_iter([(calculator, section)]) })
}

fn with_formula(formula: &str) -> Value {
    basis(DRAIN, json!({ "results": { "x": { "formula": formula, "label": "x" } } }))
}

fn with_rule(rule: &str) -> Value {
    basis(DRAIN, json!({ "checks": { "x": { "rule": rule, "message": "x" } } }))
}

fn under(basis: &Value) -> Answer {
    run_under(basis, DRAIN, &drain()).unwrap_or_else(|refusal| panic!("{refusal}"))
}

fn fault(basis: &Value) -> (String, String) {
    let error = run_under(basis, DRAIN, &drain()).expect_err("it is refused").errors.remove(0);
    assert_eq!(error.code, "invalid-basis");
    (error.field, error.message)
}

#[test]
fn an_empty_basis_changes_no_answer() {
    for Sample { name, calculator, inputs } in examples() {
        let answer = |basis: &Value| {
            let mut answer = serde_json::to_value(run_under(basis, &calculator, &inputs).unwrap()).unwrap();
            answer["basis"].take();
            answer
        };
        assert!(answer(&Value::Null) == answer(&basis(&calculator, json!({}))), "{name}");
    }
}

#[test]
fn each_built_in_basis_is_an_ordinary_document() {
    let wall = &examples().into_iter().find(|sample| sample.calculator == "gravity-wall").unwrap().inputs;
    for (id, document) in jiban::bases().as_object().unwrap() {
        jiban::check_basis(document.clone(), Options::default()).unwrap_or_else(|refusal| panic!("{id}: {refusal}"));
        let [by_id, copied] = [&json!(id), document].map(|basis| run_under(basis, "gravity-wall", wall).unwrap());
        assert_eq!(json!([by_id.results, by_id.checks]), json!([copied.results, copied.checks]), "{id}");
        assert!(by_id.basis.built_in && !copied.basis.built_in);
    }
}

/// Its text with every bracket, and its value.
fn random_formula(random: &mut fastrand::Rng, depth: u8) -> (String, f64) {
    if depth == 0 {
        let number = f64::from(random.u8(1..40)) / 8.0;
        return if random.bool() { (number.to_string(), number) } else { ("input.spacing".to_owned(), 1.6) };
    }
    let [(left, a), (right, b)] = [(); 2].map(|()| random_formula(random, depth - 1));
    match random.u8(..7) {
        0 => (format!("({left}+{right})"), a + b),
        1 => (format!("(-{left} - -{right})"), b - a),
        2 => (format!("({left} * -{right})"), -a * b),
        3 => (format!("({left} / 3 * {right})"), a / 3.0 * b),
        4 => (format!("(-abs({left})^2^0.5 + 2^-1)"), 0.5 - a.abs().powf(2_f64.sqrt())),
        5 => (format!("max(-{left}, {right}, 1 - 2)"), (-a).max(b).max(-1.0)),
        _ => (format!("sin({left})"), a.to_radians().sin()),
    }
}

#[test]
fn formulas_follow_the_rules_of_arithmetic() {
    let mut random = fastrand::Rng::with_seed(31);
    for _ in 0..200 {
        let (formula, expected) = random_formula(&mut random, 3);
        let value = under(&with_formula(&formula)).results["basis.x"].value;
        assert!((value - expected).abs() <= 1e-9 * expected.abs().max(1.0), "{formula} is {value}, not {expected}");
    }
}

#[test]
fn a_faulty_formula_is_refused_with_its_position() {
    let faults = [
        ("2 input.spacing", 3),
        ("2 * (1 + 3", 11),
        ("1 +", 4),
        ("1.2.3", 1),
        ("1 + floor(2)", 5),
        ("min(1)", 1),
        ("sqrt(1, 2)", 1),
        ("(1, 2)", 3),
        ("3 × 4", 3),
        ("1 + input.pattern", 5),
        ("basis.x", 1),
    ];
    for (formula, position) in faults {
        let (field, message) = fault(&with_formula(formula));
        assert_eq!(field, "basis.calculators.sand-drain.results.x.formula");
        assert!(message.contains(&format!("At character {position} ")), "{formula}: {message}");
    }
    assert!(fault(&with_rule("1 < 2 < 3")).1.contains("At character 7 "));
    assert!(fault(&with_rule("1 <= ")).1.contains("At character 6 "));
    assert!(run_under(&with_formula(&("(".repeat(249) + "1" + &")".repeat(249))), DRAIN, &drain()).is_ok());
}

#[test]
fn a_value_on_its_limit_passes_unless_the_rule_is_strict() {
    for (sign, verdict, shown) in
        [("<=", Verdict::Pass, "≤"), (">=", Verdict::Pass, "≥"), ("<", Verdict::Fail, "≥"), (">", Verdict::Fail, "≤")]
    {
        let check = under(&with_rule(&format!("input.spacing {sign} 1.6000000001"))).checks.pop().unwrap();
        assert_eq!((check.verdict, check.message.unwrap()), (verdict, format!("x: 1.6 m {shown} 1.6 m")));
    }
}

#[test]
fn a_derived_operand_is_the_same_when_only_results_are_asked_for() {
    let mut request = jiban::Request::new(DRAIN, drain()).with_basis(with_formula("input.ch"));
    request.options.only_results = true;
    let value = jiban::calculate(&request).unwrap().results["basis.x"].value;
    assert!((value - run(DRAIN, &drain()).unwrap().derived["ch"].value).abs() < 1e-15);
}

#[test]
fn a_base_unit_is_converted_and_any_other_is_not() {
    let text = |unit: &str| {
        let basis = basis(DRAIN, json!({ "results": { "x": { "formula": "3.048", "label": "x", "unit": unit } } }));
        let mut request = jiban::Request::new(DRAIN, drain()).with_basis(basis);
        request.options.units = jiban::UnitSystem::Us;
        jiban::calculate(&request).unwrap().results["basis.x"].text.clone().unwrap()
    };
    assert_eq!([text("m"), text("per ha")], ["10 ft", "3.048 per ha"]);
}

#[test]
fn an_extension_is_merged_key_by_key() {
    let section =
        json!({ "clauses": { "bearing": { "en": "7.1" } }, "combinations": { "C2": null, "C1": { "variable": 2 } } });
    let extension = with(&basis("gravity-wall", section), json!({ "extends": "eurocode7-da1" }));
    let layers = json!([{ "thickness": 4, "unitWeight": 18, "frictionAngle": 30 }]);
    let wall = json!({ "layers": layers, "width": 3, "wallUnitWeight": 23, "baseFriction": 0.6 });
    let mut request = jiban::Request::new("gravity-wall", wall).with_basis(extension);
    request.options.language = jiban::Language::Japanese;
    let answer = jiban::calculate(&request).unwrap();
    let combinations = &answer.basis.combinations;
    assert_eq!(combinations.iter().map(|each| &*each.name).collect::<Vec<_>>(), ["C1", "Seismic"]);
    let factors: Vec<_> = combinations[0].factors.iter().map(|(_, value)| &**value).collect();
    assert_eq!(factors[3..6], ["1.35 / 1", "2", "2"], "water, variable actions, and the bollard that follows them");
    let clause = |code: &str| answer.checks.iter().find(|check| check.code == code).unwrap().clause.clone().unwrap();
    assert_eq!([clause("sliding"), clause("bearing")], ["6.5.3", "7.1"]);
}

#[test]
fn a_request_checks_its_own_section_and_a_file_checks_them_all() {
    let other = basis("gravity-wall", json!({ "inputs": { "width": -1 } }));
    assert!(under(&other).basis.no_section);
    let refusal = jiban::check_basis(other, Options::default()).unwrap_err();
    assert_eq!(refusal.errors[0].field, "basis.calculators.gravity-wall.inputs.width");
}

#[test]
fn texts_and_sizes_are_limited() {
    let named = |name: String| json!({ "name": name, "revision": "1" });
    assert_eq!(under(&named("あ".repeat(500))).basis.name, "あ".repeat(500));
    for name in ["あ".repeat(501), "a\u{202e}b".to_owned(), "a\nb".to_owned(), "\u{fffd}".to_owned()] {
        assert_eq!(fault(&named(name)).0, "basis.name");
    }
    assert_eq!(fault(&named("a".repeat(70_000))).0, "basis");
    assert_eq!(fault(&json!(7)).0, "basis");
    assert_eq!(under(&named("{label} <b>".to_owned())).basis.name, "{label} <b>");
}

#[test]
fn a_link_carries_the_value_that_its_source_has_from_the_basis() {
    let inputs = with(&drain(), json!({ "thickness": null }));
    let link = json!({ "field": "time", "from": "a", "input": "time" });
    let calculations = json!([
        { "id": "a", "calculator": DRAIN, "inputs": with(&inputs, json!({ "time": null })) },
        { "calculator": DRAIN, "inputs": inputs, "links": [link] },
    ]);
    let project =
        json!({ "format": "jiban-project", "version": 3, "basis": "japan-road", "calculations": calculations });
    let replacement = basis(DRAIN, json!({ "inputs": { "time": 90, "thickness": 12 } }));
    let answers = jiban::calculate_project(json!({ "project": project, "basis": replacement })).unwrap();
    let expected = result(DRAIN, &with(&drain(), json!({ "time": 90 })), "degree");
    assert!(answers.iter().all(|answer| (answer.as_ref().unwrap().results["degree"].value - expected).abs() < 1e-12));
}

#[test]
fn a_study_follows_the_basis_and_is_told_of_its_checks() {
    let section = json!({ "inputs": { "targetDegree": 95 }, "checks": { "x": { "rule": "input.spacing > 9", "message": "Pitch" } } });
    let target = json!({ "result": "targetTime", "value": 300 });
    let request = json!({ "calculator": DRAIN, "inputs": drain(), "vary": "spacing", "target": target });
    let found = jiban::solve(with(&request, json!({ "basis": basis(DRAIN, section) }))).unwrap();
    let solved = with(&drain(), json!({ "spacing": found.number("value"), "targetDegree": 95 }));
    assert!((result(DRAIN, &solved, "targetTime") - 300.0).abs() < 1e-3);
    assert!(found.notices.iter().any(|notice| notice.message.as_ref().unwrap().contains("“Pitch” fails")));
}
