//! `solve`, `sweep` and `reliability`: their requests and their answers.

use std::rc::Rc;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{Envelope, Notice, Refusal, find};
use crate::basis::Provisions;
use crate::framework::chart::Chart;
use crate::framework::to_json;
use crate::framework::{Locale, Spec, Value};
use crate::study::{self, Finding, Listing, Study, Subject};

/// What a study found. It serializes as JavaScript's answer does.
#[derive(Clone, Debug)]
pub struct Findings {
    values: Value,
    /// Things to know before using the numbers.
    pub notices: Vec<Notice>,
    /// Charts, in order.
    pub charts: Vec<Chart>,
}

impl Findings {
    /// The number at a path such as `value` or `buildable.value`.
    #[must_use]
    pub fn number(&self, path: &str) -> Option<f64> {
        let found = path.split('.').try_fold(&self.values, |value, key| {
            value.get(key).or_else(|| value.items().get(key.parse::<usize>().ok()?))
        });
        if let Value::Number(number) = found? { Some(*number) } else { None }
    }
}

impl Serialize for Findings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (key, value) in self.values.entries() {
            map.serialize_entry(key, value)?;
        }
        map.serialize_entry("notices", &self.notices)?;
        map.serialize_entry("charts", &self.charts)?;
        map.end()
    }
}

/// Finds the value of one input that gives a wanted result. The request is the JSON that JavaScript's `solve` takes.
///
/// ```
/// let found = jiban::solve(serde_json::json!({
///     "calculator": "earth-pressure",
///     "inputs": { "layers": [{ "thickness": 5, "unitWeight": 18, "frictionAngle": 30 }] },
///     "vary": "layers.0.thickness",
///     "target": { "result": "thrust", "value": "108 kN/m" },
/// }))?;
/// assert!((found.number("value").unwrap() - 6.0).abs() < 1e-9);
/// # Ok::<(), jiban::Refusal>(())
/// ```
///
/// # Errors
/// What is wrong with the request, or that no value in the range reaches the target.
pub fn solve(request: serde_json::Value) -> Result<Findings, Refusal> {
    run(study::SOLVE, Value::from_json(request), &|_| {})
}

/// Charts a result over the range of one input or two, and ranks the inputs.
///
/// # Errors
/// What is wrong with the request.
pub fn sweep(request: serde_json::Value) -> Result<Findings, Refusal> {
    run(study::SWEEP, Value::from_json(request), &|_| {})
}

/// Estimates the probability of failure from seeded random inputs.
///
/// # Errors
/// What is wrong with the request.
pub fn reliability(request: serde_json::Value) -> Result<Findings, Refusal> {
    run(study::RELIABILITY, Value::from_json(request), &|_| {})
}

pub fn run(study: Study, request: Value, progress: &dyn Fn(f64)) -> Result<Findings, Refusal> {
    let mut envelope = Envelope::open(request, &[&["calculator", "inputs", "only"], study.keys].concat());
    let worded = envelope.choice("only", &[("results", ())]).is_none();
    let spec = Value::Map(study.keys.iter().map(|&key| (key.to_owned(), envelope.take(key))).collect());
    let request = envelope.request();
    let locale = envelope.close(request.options.locale())?;
    let provisions = find(&request.calculator).and_then(|calculator| Provisions::read(&request.basis, calculator));
    let provisions = Rc::new(provisions.map_err(|problem| Refusal::new(problem, locale))?);
    let inputs = &provisions.filled(&request.inputs);
    let subject = Subject { calculator: provisions.calculator, provisions: &provisions, inputs, progress };

    let mut finding = Finding::new(locale, worded);
    if let Err(problems) = (study.run)(&subject, &Spec::new(&spec), &mut finding) {
        return Err(Refusal { best: finding.values.get("best").cloned(), ..Refusal::new(problems, locale) });
    }
    finding.notices.splice(..0, provisions.cautions(inputs));
    let Finding { mut values, summary, notices, listings, page, .. } = finding;
    let line = |(label, text)| {
        Value::map([("label", Value::Text(locale.say(label))), ("text", Value::Text(locale.say(text)))])
    };
    values.set("summary", Value::List(summary.into_iter().filter(|_| worded).map(line).collect()));
    values.set("tables", Value::Map(listings.into_iter().map(|listing| table(listing, locale)).collect()));
    let notices = notices.into_iter().map(|notice| Notice::new(notice, worded.then_some(locale))).collect();
    Ok(Findings { values, notices, charts: page.map(|page| page.charts).unwrap_or_default() })
}

/// Its columns come with it, since they depend on the question.
fn table(Listing { key, title, columns, rows }: Listing, locale: Locale) -> (String, Value) {
    let keyed = |cells: Vec<Value>| {
        let cells = columns.iter().zip(cells).filter(|(_, cell)| *cell != Value::Null);
        Value::Map(cells.map(|(column, cell)| (column.0.clone(), cell)).collect())
    };
    let rows = Value::List(rows.into_iter().map(keyed).collect());
    let columns = columns.into_iter().map(|(key, label, measure)| {
        Value::map([
            ("key", Value::Text(key)),
            ("label", Value::Text(locale.say(label))),
            ("measure", to_json(&measure).trim_matches('"').into()),
            ("unit", measure.base().symbol.into()),
            ("displayUnit", locale.unit(measure).into()),
        ])
    });
    let table = [("title", locale.text(title).into()), ("columns", Value::List(columns.collect())), ("rows", rows)];
    (key.to_owned(), Value::map(table))
}
