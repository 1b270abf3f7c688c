//! The public functions, with their requests and answers.

mod answer;
pub mod basis;
#[cfg(test)]
mod bindings;
mod catalogue;
pub mod display;
pub mod import;
pub mod project;
mod request;
pub mod study;

pub use answer::{Answer, Check, CheckRow, Error, Figure, Notice, Refusal};
pub use catalogue::{Catalogue, calculators, calculators_under, catalogue, describe, headings};
pub use request::{Envelope, Options, Request};

use crate::basis::Provisions;
use crate::calculators::ALL;
use crate::framework::{Calculator, Detail, Problem, Problems, Progress, Report, Value, unknown_name};
use crate::text::t;

/// Runs one calculator.
///
/// # Errors
/// Every input that cannot be used, each with its path and how to mend it.
pub fn calculate(request: &Request) -> Result<Answer, Refusal> {
    answer(request, Detail::Steps, Progress::default())
}

pub fn answer(request: &Request, detail: Detail, progress: Progress) -> Result<Answer, Refusal> {
    let locale = request.options.locale();
    let mut report = if request.options.only_results { Report::default() } else { Report::explained(locale, detail) };
    report.progress = progress;
    let answer = || {
        let provisions = Provisions::read(&request.basis, find(&request.calculator)?)?;
        Ok(Answer::new(&provisions, &request.inputs, run(&provisions, &request.inputs, report)?, locale))
    };
    answer().map_err(|problems: Problems| Refusal::new(problems, locale))
}

pub fn run(provisions: &Provisions, inputs: &Value, mut report: Report) -> Result<Report, Problems> {
    let inputs = provisions.read_inputs(inputs, &mut report)?;
    provisions.run(&inputs, &mut report)?;
    if !report.is_finite() {
        let message = t!(
            "These inputs together give a number too large or too small to compute. Check their sizes and units.",
            "この入力の組み合わせでは数値が極端になり、計算できません。値の桁と単位を確認してください。",
        );
        return Err(Problem::new("inputs", "not-computable", message).into());
    }
    Ok(report)
}

pub fn find(id: &str) -> Result<&'static Calculator, Problem> {
    let unknown =
        || Problem::new("calculator", "unknown-calculator", unknown_name(id, ALL.iter().map(|known| known.id)));
    ALL.iter().copied().find(|known| known.id == id).ok_or_else(unknown)
}
