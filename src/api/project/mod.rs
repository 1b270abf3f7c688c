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
use crate::framework::{Locale, Value};

fn entry(key: &str, value: Value) -> (String, Value) {
    (key.to_owned(), value)
}

fn text<'a>(value: &'a Value, key: &str) -> &'a str {
    value.text_at(key)
}

/// Runs every calculation of a project, each with its linked inputs brought up to date. The request is the JSON that
/// JavaScript's `calculateProject` takes, and the answers are in the project's order.
///
/// # Errors
/// What is wrong with the request or the file. A calculation that cannot be run has a refusal of its own.
pub fn calculate_project(request: serde_json::Value) -> Result<Vec<Result<Answer, Refusal>>, Refusal> {
    run(Value::from_json(request))
}

/// The project of a request, which gives a file's text or that parsed.
pub fn given(project: &Value, locale: Locale) -> Result<Value, Refusal> {
    match project.as_text() {
        Some(file) => read(file, locale),
        None => format::open(project).map_err(|problem| Refusal::new(problem, locale)),
    }
}

pub fn run(request: Value) -> Result<Vec<Result<Answer, Refusal>>, Refusal> {
    let mut envelope = Envelope::open(request, &["project", "only"]);
    envelope.options.only_results = envelope.choice("only", &[("results", ())]).is_some();
    let (project, options) = (envelope.take("project"), envelope.options);
    let locale = envelope.close(options.locale())?;
    let project = given(&project, locale)?;
    let options = options.for_project(&project);
    let (locale, calculations) = (options.locale(), project.items_at("calculations"));
    let answer = |(calculation, standing): (&Value, Standing)| {
        if !standing.problems.is_empty() {
            return Err(Refusal::new(standing.problems, locale));
        }
        let calculator = text(calculation, "calculator").to_owned();
        let mut answer = calculate(&Request { calculator, inputs: standing.inputs, options })?;
        let worded = (!options.only_results).then_some(locale);
        answer.notices.splice(..0, standing.notices.into_iter().map(|notice| Notice::new(notice, worded)));
        Ok(answer)
    };
    Ok(calculations.iter().zip(follow(calculations)).map(answer).collect())
}
