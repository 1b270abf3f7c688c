//! The design basis as callers see it: the built-in documents, and what an answer says of the one that it followed.

use serde::Serialize;

use super::{Options, Refusal};
use crate::basis::{self, Basis, BasisValue, Provisions};
use crate::framework::{Combination, Entry, Field, Kind, Locale, Message, Report, Situation, Value, read_entry};
use crate::text::t;
use crate::units::Measure;

/// The built-in documents, by id.
#[must_use]
pub fn bases() -> serde_json::Value {
    serde_json::to_value(basis::built_in()).unwrap_or_default()
}

/// The JSON Schema of a design basis.
#[must_use]
pub fn basis_schema() -> serde_json::Value {
    basis::schema()
}

/// Checks the whole of a design basis, where a request checks only the section that it uses.
///
/// # Errors
/// The fault in its top level, or the first in each section.
pub fn check_basis(basis: serde_json::Value, options: Options) -> Result<BasisStatement, Refusal> {
    check(&Value::from_json(basis), options.locale())
}

pub fn check(basis: &Value, locale: Locale) -> Result<BasisStatement, Refusal> {
    let basis = Provisions::read_all(basis).map_err(|problems| Refusal::new(problems, locale))?;
    Ok(BasisStatement::heading(&basis, locale))
}

/// The design basis that an answer followed. The lists are empty when only results were asked for.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct BasisStatement {
    /// To be shown beside every verdict, with the next three.
    pub name: String,
    /// Its edition or its date.
    pub revision: String,
    /// If false, its values are to be confirmed.
    pub confirmed: bool,
    /// Whether it was given by the id of a built-in basis.
    pub built_in: bool,
    /// Whether a basis was chosen that has no section for this calculator.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub no_section: bool,
    /// What its author says that it leaves out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limitations: Option<String>,
    /// The values that it gives to the inputs that are in use.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub values: Vec<BasisInput>,
    /// The global factors that were entered, and that its combinations took the place of.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub unused: Vec<BasisInput>,
    /// Its combinations for this calculator, by name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub combinations: Vec<BasisFactors>,
    /// The labels of the checks that no combination was applied to, if it has any.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub unfactored: Vec<String>,
    /// Its own results and checks.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub formulas: Vec<BasisFormula>,
}

/// An input that a design basis bears on, as displayed.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct BasisInput {
    /// Its key.
    pub field: &'static str,
    /// The basis's, if it has one.
    pub label: String,
    /// With its unit.
    pub value: String,
    /// What a blank means with no basis.
    pub default: String,
    /// What was entered in place of the basis's value, if that differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entered: Option<String>,
}

/// A combination, as displayed.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct BasisFactors {
    /// As the basis names it.
    pub name: String,
    /// Whether it applies to the load cases that have seismic limits.
    pub seismic: bool,
    /// The label and the value of each factor, alike in every combination. A pair reads "1.35 / 1".
    pub factors: Vec<(&'static str, String)>,
}

/// A result or a check that a design basis adds.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct BasisFormula {
    /// The result's key or the check's code.
    pub key: String,
    /// The result's label or the check's message.
    pub label: String,
    /// The formula or the rule, as it was written.
    pub formula: String,
    /// The rule that limits a check's scope.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub when: Option<String>,
    /// Whether that rule left the check out.
    pub left_out: bool,
}

impl BasisStatement {
    fn heading(basis: &Basis, locale: Locale) -> Self {
        Self {
            name: locale.say(basis.name.clone()),
            revision: locale.say(basis.revision.clone()),
            confirmed: basis.is_confirmed,
            built_in: basis.is_built_in,
            limitations: basis.limitations.clone().map(|text| locale.say(text)),
            ..Self::default()
        }
    }

    pub(super) fn new(provisions: &Provisions, entered: &Value, report: &Report, locale: Locale) -> Self {
        let Provisions { calculator, basis, has_section, values, combinations, .. } = provisions;
        let heading = Self { no_section: !has_section && !basis.is_customary, ..Self::heading(basis, locale) };
        if report.explanation.is_none() || !has_section {
            return heading;
        }
        let inputs = provisions.filled(entered);
        let input = |field: &'static Field, entry: &Entry, entered: Option<Message>| BasisInput {
            field: field.key,
            label: locale.say(provisions.label(field.key).cloned().unwrap_or(field.label.into())),
            value: locale.say(basis::shown(field, entry)),
            default: locale.say(default_of(field)),
            entered: entered.map(|entered| locale.say(entered)),
        };
        let value = |value: &BasisValue| {
            input(value.field, &value.entry, value.overridden(calculator, &inputs).map(|(_, entered)| entered))
        };
        let unused = |field: &'static Field| {
            let is_unused = provisions.replaces(field) || report.unused.contains(&field.key);
            let value = entered.get(field.key).filter(|value| !value.is_blank() && is_unused)?;
            Some(input(field, &read_entry(calculator, field, value).ok()?, None))
        };
        let unfactored = report.checks.iter().filter(|check| check.combination.is_none() && !combinations.is_empty());
        Self {
            values: values.iter().filter(|value| value.applies(calculator, &inputs)).map(value).collect(),
            unused: calculator.fields().filter_map(unused).collect(),
            combinations: combinations.iter().map(|combination| BasisFactors::new(combination, locale)).collect(),
            unfactored: unfactored.map(|check| locale.say(check.name.clone())).collect(),
            formulas: BasisFormula::all(provisions, report, locale),
            ..heading
        }
    }
}

fn default_of(field: &Field) -> Message {
    let entry = match field.kind {
        Kind::Number(number) => number.default.map(Entry::Number),
        Kind::Flag => Some(Entry::Flag(field.is_on)),
        _ => field.default_option().map(Entry::Choice),
    };
    let blank = if field.fallback.english.is_empty() { t!("none", "なし") } else { field.fallback };
    entry.map_or(blank.into(), |entry| basis::shown(field, &entry))
}

impl BasisFactors {
    fn new(combination: &Combination, locale: Locale) -> Self {
        let factors = combination.factors.iter().map(|(factor, pair)| {
            let [worse, better] = pair.map(|value| locale.number(Measure::Ratio.of(value)));
            (locale.text(factor.label), if worse == better { worse } else { format!("{worse} / {better}") })
        });
        Self {
            name: combination.name.clone(),
            seismic: combination.situation == Situation::Seismic,
            factors: factors.collect(),
        }
    }
}

impl BasisFormula {
    fn all(provisions: &Provisions, report: &Report, locale: Locale) -> Vec<Self> {
        let formula = |key: &str, label: &Message, formula: &str| Self {
            key: key.to_owned(),
            label: locale.say(label.clone()),
            formula: formula.to_owned(),
            when: None,
            left_out: false,
        };
        let results = provisions.extras.results.iter().map(|result| formula(&result.key, &result.label, &result.text));
        let checks = provisions.extras.checks.iter().map(|check| Self {
            when: check.when.as_ref().map(|when| when.text.clone()),
            left_out: report.checks.iter().all(|made| made.code != check.code),
            ..formula(&check.code, &check.message, &check.rule.text)
        });
        results.chain(checks).collect()
    }
}
