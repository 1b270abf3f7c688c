//! The results that a calculation was saved with, and how this release's differ from them.

use super::{entered, entry};
use crate::api::{find, run};
use crate::basis::Provisions;
use crate::framework::{Locale, Message, Report, Scope, Value};
use crate::text::{Text, t};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// A change smaller than this is rounding, and is not worth a word.
const SAME_RESULT: f64 = 1e-6;

/// This release's version and its headline results for a calculation, or none if its inputs are refused.
pub fn record(calculation: &Value, basis: &Value) -> Value {
    let id = calculation.text_at("calculator");
    let mut results = Vec::new();
    if let Ok(calculator) = find(id)
        && let Ok(provisions) = Provisions::read(basis, calculator)
        && let Ok(report) = run(&provisions, &entered(calculation, Some(&provisions)), Report::within(Scope::Headline))
    {
        for output in calculator.results.iter().filter(|output| output.headline) {
            results.extend(report.value(output.key).map(|value| entry(output.key, Value::Number(value))));
        }
    }
    Value::Map(vec![entry("version", VERSION.into()), entry("results", Value::Map(results))])
}

/// What this release computes differently from what the calculation recorded, if anything.
pub fn changes(calculation: &Value, basis: &Value, locale: Locale) -> Option<String> {
    let (recorded, now) = (calculation.get("recorded")?, record(calculation, basis));
    let calculator = find(calculation.get("calculator")?.as_text()?).ok()?;
    let version = recorded.get("version").and_then(Value::as_text).unwrap_or("?");
    let has_results = |record: &Value| record.get("results").is_some_and(|results| !results.entries().is_empty());
    if version != VERSION && !has_results(recorded) && has_results(&now) {
        let message = t!(
            "This was saved with Jiban {version}, without its results. The defaults and the checks have changed since \
             then, so the results and the verdict may differ from those that you saw.",
            "Jiban {version} で、計算結果を記録せずに保存された計算です。その後、既定値と照査の方法が変わったため、\
             結果と判定が保存時と異なることがあります。",
        );
        return Some(locale.say(message.with("version", version)));
    }
    let mut differences = Vec::new();
    for output in calculator.results {
        let value = |record: &Value| {
            if let Some(Value::Number(value)) = record.get("results")?.get(output.key) { Some(*value) } else { None }
        };
        let (Some(before), after) = (value(recorded), value(&now)) else { continue };
        if after.is_none_or(|after| (after - before).abs() > SAME_RESULT * before.abs() + 1e-12) {
            let shown = |value: f64| match output.options.get(value as usize) {
                Some(option) => option.1.into(),
                None => Message::from(output.measure.of(value)),
            };
            let after = after.map_or(t!("no result", "結果なし").into(), shown);
            let change =
                Text::neutral("{label}: {before} → {after}").with("label", output.label).with("before", shown(before));
            differences.push(locale.say(change.with("after", after)));
        }
    }
    let message = t!(
        "This was saved with Jiban {version}, which computed something else. {changes}",
        "保存時の Jiban {version} とは計算結果が異なります。{changes}",
    );
    (!differences.is_empty())
        .then(|| locale.say(message.with("version", version).with("changes", &*differences.join("; "))))
}
