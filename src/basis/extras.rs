//! The results and the checks that a basis adds.

use super::formula::{Formula, Rule};
use super::operand::{Absence, Values, Vocabulary};
use super::words::{named_members, optional_text, plain, text};
use crate::framework::{Calculator, Inputs, Limit, Locale, Message, Problem, Report, Spec};
use crate::text::t;
use crate::units::Measure;

pub struct ExtraResult {
    /// `basis.NAME`.
    pub key: String,
    pub label: Message,
    pub measure: Measure,
    /// A unit that is no base unit, and so is shown as it was written.
    pub own_unit: Option<Message>,
    /// The formula as it was written.
    pub text: String,
    formula: Formula,
}

pub struct ExtraCheck {
    /// `basis.NAME`.
    pub code: String,
    pub message: Message,
    pub clause: Option<Message>,
    pub rule: Rule,
    pub when: Option<Rule>,
}

#[derive(Default)]
pub struct Extras {
    pub results: Vec<ExtraResult>,
    pub checks: Vec<ExtraCheck>,
}

impl Extras {
    pub fn read(section: &Spec, calculator: &'static Calculator) -> Result<Self, Problem> {
        let mut results = Vec::new();
        for (name, spec) in named_members(&section.at("results"))? {
            results.push(ExtraResult::read(name, spec, &Vocabulary { calculator, extras: &[] })?);
        }
        let extras: Vec<_> = results.iter().map(|result| (&*result.key, result.measure)).collect();
        let mut checks = Vec::new();
        for (name, spec) in named_members(&section.at("checks"))? {
            checks.push(ExtraCheck::read(name, spec, &Vocabulary { calculator, extras: &extras })?);
        }
        Ok(Self { results, checks })
    }

    pub const fn is_empty(&self) -> bool {
        self.results.is_empty() && self.checks.is_empty()
    }

    /// `report` has the calculator's own results.
    pub fn add_to(&self, calculator: &'static Calculator, inputs: &Inputs, report: &mut Report) {
        let mut values = Values::new(calculator, inputs, report);
        values.extras = self.results.iter().map(|result| result.formula.value(&values)).collect();
        let comparisons: Vec<_> = self.checks.iter().map(|check| check.compare(&values)).collect();
        for (result, value) in self.results.iter().zip(values.extras) {
            report.extra_values.extend(value.map(|value| (result.key.clone(), value + 0.0)));
        }
        if report.unchecked().is_none() && comparisons.iter().any(Option::is_some) {
            report.leaves_unchecked(t!("anything but the design basis's own rules", "設計基準の照査式以外の項目"));
        }
        for (check, comparison) in self.checks.iter().zip(comparisons) {
            let (code, label) = (check.code.clone(), check.message.clone());
            match comparison {
                Some(Ok((value, limit))) => {
                    report.check(code, label, check.rule.measure().of(value), limit).strict(check.rule.is_strict);
                }
                Some(Err(absence)) => {
                    let doubt = t!(
                        "“{label}” cannot be checked, because {cause}.",
                        "{cause}ため、「{label}」は照査できません。",
                    );
                    let doubt = doubt.with("label", label.clone()).with("cause", absence.cause());
                    report.open_question(code, label, doubt, []);
                }
                None => {}
            }
        }
    }
}

impl ExtraResult {
    fn read(name: &str, spec: Spec, vocabulary: &Vocabulary) -> Result<Self, Problem> {
        let spec = spec.with_keys(&["formula", "label", "unit"])?;
        let (formula, unit) = (spec.at("formula"), spec.at("unit"));
        let measure = unit.value.as_text().and_then(Measure::with_base_unit);
        Ok(Self {
            key: format!("basis.{name}"),
            formula: Formula::read(&formula, vocabulary)?,
            text: plain(&formula)?.to_owned(),
            label: text(&spec.at("label"))?,
            measure: measure.unwrap_or(Measure::Ratio),
            own_unit: optional_text(&unit)?.filter(|_| measure.is_none()),
        })
    }

    /// Its base unit, and the one that is displayed.
    pub fn units(&self, locale: Locale) -> [String; 2] {
        let converted = || [self.measure.base().symbol, locale.unit(self.measure)].map(str::to_owned);
        self.own_unit.clone().map_or_else(converted, |unit| [locale.say(unit.clone()), locale.say(unit)])
    }
}

impl ExtraCheck {
    fn read(name: &str, spec: Spec, vocabulary: &Vocabulary) -> Result<Self, Problem> {
        let spec = spec.with_keys(&["rule", "message", "clause", "when"])?;
        let when = spec.at("when");
        Ok(Self {
            code: format!("basis.{name}"),
            rule: Rule::read(&spec.at("rule"), vocabulary)?,
            when: (!when.is_blank()).then(|| Rule::read(&when, vocabulary)).transpose()?,
            message: text(&spec.at("message"))?,
            clause: optional_text(&spec.at("clause"))?,
        })
    }

    /// None if it is out of its scope.
    fn compare(&self, values: &Values) -> Option<Result<(f64, Limit), Absence>> {
        match self.when.as_ref().map_or(Ok(true), |when| when.holds(values)) {
            Ok(true) => Some(self.rule.compare(values)),
            Ok(false) | Err(Absence::Missing(_)) => None,
            Err(absence) => Some(Err(absence)),
        }
    }
}
