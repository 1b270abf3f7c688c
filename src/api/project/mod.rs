//! A project: its format, the links between its calculations, and running it whole.

#[cfg(test)]
mod contract;
mod faults;
mod flow;
mod following;
mod format;
mod link;
mod migration;
mod record;
mod relinking;
mod rows;

pub use flow::{Followed, Standing, follow};
pub use format::{read, write};
pub use link::Link;
pub use record::{changes, record};

use super::{Answer, Envelope, Notice, Refusal, Request, calculate};
use crate::basis::Provisions;
use crate::framework::{Example, Locale, Value};

fn entry(key: &str, value: Value) -> (String, Value) {
    (key.to_owned(), value)
}

fn text<'a>(value: &'a Value, key: &str) -> &'a str {
    value.text_at(key)
}

/// A calculation's inputs, less those of an example that give way to the design basis.
fn entered(calculation: &Value, provisions: Option<&Provisions>) -> Value {
    let mut inputs = calculation.get("inputs").cloned().unwrap_or_default();
    let Some(provisions) = provisions.filter(|provisions| !provisions.values.is_empty()) else { return inputs };
    // A calculation that does not list its example's values is compared with the example, as on the page.
    let example = provisions.calculator.examples.iter().find(|example| example.id == text(calculation, "example"));
    let example = example.map(Example::inputs).unwrap_or_default();
    let is_the_examples = |key: &str, value: &Value| match calculation.get("fromExample") {
        Some(listed) => listed.items().contains(&key.into()),
        None => example.get(key) == Some(value),
    };
    if let Value::Map(entries) = &mut inputs {
        entries.retain(|(key, value)| !(provisions.displaces(key) && is_the_examples(key, value)));
    }
    inputs
}

/// Runs every calculation of a project, each with its linked inputs brought up to date. The request is the JSON that
/// JavaScript's `calculateProject` takes, and the answers are in the project's order.
///
/// # Errors
/// What is wrong with the request or the file. A calculation that cannot be run has a refusal of its own.
pub fn calculate_project(request: serde_json::Value) -> Result<Vec<Result<Answer, Refusal>>, Refusal> {
    run(Value::from_json(request))
}

/// The project of a request, which gives a file's text or that parsed. The request's `basis` replaces its own.
pub fn given(project: &Value, basis: Value, locale: Locale) -> Result<Value, Refusal> {
    let mut project = match project.as_text() {
        Some(file) => read(file, locale)?,
        None => format::open(project).map_err(|problem| Refusal::new(problem, locale))?,
    };
    if basis != Value::Null {
        project.set("basis", basis);
    }
    Ok(project)
}

/// That of a project, or of a request. It is null for the default.
pub fn basis_of(holder: &Value) -> &Value {
    holder.get("basis").unwrap_or(&Value::Null)
}

pub fn run(request: Value) -> Result<Vec<Result<Answer, Refusal>>, Refusal> {
    let mut envelope = Envelope::open(request, &["project", "only"]);
    envelope.options.only_results = envelope.choice("only", &[("results", ())]).is_some();
    let (project, basis, options) = (envelope.take("project"), envelope.take("basis"), envelope.options);
    let locale = envelope.close(options.locale())?;
    let project = given(&project, basis, locale)?;
    let options = options.for_project(&project);
    let (locale, calculations) = (options.locale(), project.items_at("calculations"));
    let answer = |(calculation, standing): (&Value, Standing)| {
        if !standing.problems.is_empty() {
            return Err(Refusal::new(standing.problems, locale));
        }
        let calculator = text(calculation, "calculator").to_owned();
        let basis = basis_of(&project).clone();
        let mut answer = calculate(&Request { calculator, inputs: standing.inputs, basis, options })?;
        let worded = (!options.only_results).then_some(locale);
        answer.notices.splice(..0, standing.notices.into_iter().map(|notice| Notice::new(notice, worded)));
        Ok(answer)
    };
    Ok(calculations.iter().zip(follow(calculations, basis_of(&project))).map(answer).collect())
}
