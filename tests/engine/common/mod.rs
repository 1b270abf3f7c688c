//! Helpers that the test files share. Each file uses some of them.

pub mod arithmetic;
pub mod settling;
pub mod synthetic;

use jiban::{Answer, Language, Options, Refusal, Request, UnitSystem};
use serde_json::Value;

pub fn run(calculator: &str, inputs: &Value) -> Result<Answer, Refusal> {
    jiban::calculate(&Request::new(calculator, inputs.clone()))
}

pub fn run_under(basis: &Value, calculator: &str, inputs: &Value) -> Result<Answer, Refusal> {
    jiban::calculate(&Request::new(calculator, inputs.clone()).with_basis(basis.clone()))
}

pub fn run_in(calculator: &str, inputs: &Value, (language, units): (Language, UnitSystem)) -> Result<Answer, Refusal> {
    let mut request = Request::new(calculator, inputs.clone());
    (request.options.language, request.options.units) = (language, units);
    jiban::calculate(&request)
}

#[track_caller]
pub fn result(calculator: &str, inputs: &Value, key: &str) -> f64 {
    run(calculator, inputs).unwrap_or_else(|refusal| panic!("{inputs}: {refusal}")).results[key].value
}

/// The path and code of each error.
#[track_caller]
pub fn errors(calculator: &str, inputs: &Value) -> Vec<String> {
    let refusal = run(calculator, inputs).err().unwrap_or_else(|| panic!("{inputs} was accepted"));
    refusal.errors.iter().map(|error| format!("{} {}", error.field, error.code)).collect()
}

pub fn has_notice(answer: &Answer, code: &str) -> bool {
    answer.notices.iter().any(|notice| notice.code == code)
}

pub fn locales() -> impl Iterator<Item = (Language, UnitSystem)> {
    let systems = [UnitSystem::Si, UnitSystem::MetricGravity, UnitSystem::Us];
    [Language::English, Language::Japanese].into_iter().flat_map(move |language| systems.map(|units| (language, units)))
}

pub fn catalogue() -> Vec<Value> {
    list(&serde_json::to_value(jiban::calculators(Options::default())).unwrap()).to_vec()
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// `inputs` with the keys of `changes` replaced.
pub fn with(inputs: &Value, changes: Value) -> Value {
    let (Value::Object(mut merged), Value::Object(changes)) = (inputs.clone(), changes) else { panic!("not objects") };
    merged.extend(changes);
    merged.into()
}

/// `inputs` after a suggested edit that changes only whole keys.
pub fn pressing(inputs: &Value, button: &Value) -> Value {
    let changes: Vec<(String, Value)> = serde_json::from_str(text(&button["changes"])).unwrap();
    with(inputs, Value::Object(changes.into_iter().collect()))
}

/// The inputs of one of a calculator's examples.
pub fn example(calculator: &str, id: &str) -> Value {
    let wanted = format!("{calculator}/{id}");
    examples().into_iter().find(|sample| sample.name == wanted).unwrap_or_else(|| panic!("no {wanted}")).inputs
}

pub struct Sample {
    pub name: String,
    pub calculator: String,
    pub inputs: Value,
}

pub fn examples() -> Vec<Sample> {
    let mut samples = Vec::new();
    for calculator in catalogue() {
        let id = text(&calculator["id"]);
        samples.extend(list(&calculator["examples"]).iter().map(|example| Sample {
            name: format!("{id}/{}", text(&example["id"])),
            calculator: id.to_owned(),
            inputs: example["inputs"].clone(),
        }));
    }
    samples
}

pub fn cases() -> Vec<Value> {
    let mut files: Vec<_> = std::fs::read_dir("tests/cases").unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    files.iter().flat_map(|file| serde_json::from_slice::<Vec<Value>>(&std::fs::read(file).unwrap()).unwrap()).collect()
}

/// Every example, and every case of one calculator that has an answer.
pub fn samples() -> Vec<Sample> {
    let is_answered = |case: &Value| case["refuse"].is_null() && case["project"].is_null() && case["options"].is_null();
    let answered = cases().into_iter().filter(is_answered).map(|case| Sample {
        name: text(&case["name"]).to_owned(),
        calculator: text(&case["calculator"]).to_owned(),
        inputs: case["inputs"].clone(),
    });
    examples().into_iter().chain(answered).collect()
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance * expected.abs(),
        "{actual} is not within {tolerance} of {expected}"
    );
}

/// The number that `text` starts with, and the size of its last digit. Not a number, if it starts with none.
pub fn number_in(text: &str) -> (f64, f64) {
    let digits: String =
        text.replace('−', "-").chars().take_while(|c| c.is_ascii_digit() || ".-".contains(*c)).collect();
    let places = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    (digits.parse().unwrap_or(f64::NAN), 0.1_f64.powf(places as f64))
}

/// The verdict of the check with this code and the input that it names, if there is such a check.
pub fn verdict_of(answer: &Answer, code: &str) -> Option<(jiban::Verdict, Option<String>)> {
    answer.checks.iter().find(|check| check.code == code).map(|check| (check.verdict, check.field.clone()))
}

/// What `verdict_of` gives for a check that waits for `field`.
pub fn waits_for(field: &str) -> (jiban::Verdict, Option<String>) {
    (jiban::Verdict::Undecided, Some(field.to_owned()))
}
