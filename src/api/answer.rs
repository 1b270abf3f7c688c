//! A report or a refusal, put into words.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use super::basis::BasisStatement;
use crate::basis::Provisions;
use crate::framework::chart::Chart;
use crate::framework::dashboard::{Dashboard, Light, Status};
use crate::framework::{
    Button, Detail, Explanation, Handout, Limit, Locale, Problems, Report, Severity, Step, SuggestedEdit, Table, Value,
    Verdict,
};
use crate::units::{Digits, Measure, Quantity, with_unit};

/// What a calculation found.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "AnswerParts"))]
pub struct Answer {
    /// By key. A result that does not apply is absent.
    pub results: BTreeMap<Cow<'static, str>, Figure>,
    /// By key.
    #[cfg_attr(test, ts(type = "Record<string, ResultRow[] | undefined>"))]
    pub tables: BTreeMap<&'static str, Table>,
    /// Cautions first.
    pub notices: Vec<Notice>,
    /// The requirements that the inputs asked to have checked.
    pub checks: Vec<Check>,
    /// The design basis that was followed.
    pub basis: BasisStatement,
    /// What the checks leave out, as a sentence. Absent with no checks, or when only results were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unchecked: Option<String>,
    /// For each blank input whose value the calculator worked out, by its path. Empty when only results were asked for.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub derived: BTreeMap<String, Figure>,
    /// For the page: the paths of blank inputs whose assumed value differs from depth to depth.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    assumed_by_rule: Vec<String>,
    /// What is to be built, in sentences. Empty when only results were asked for.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub design: Vec<String>,
    /// The works that the steps cite.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub references: Vec<&'static str>,
    /// The calculation steps, in order.
    pub steps: Vec<Step>,
    /// Sketches and charts, in order.
    #[cfg_attr(test, ts(type = "Chart[]"))]
    pub charts: Vec<Chart>,
    /// For the page: the day's overview.
    #[serde(skip_serializing_if = "Option::is_none")]
    dashboard: Option<Dashboard>,
    /// For the page: what the checks come to, in a sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    finding: Option<Status>,
    /// For the page: what goes on one page for whoever acts on the answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    handout: Option<Handout>,
}

/// One result.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Figure {
    /// Finite, and in the base unit whatever the display units.
    pub value: f64,
    /// The base unit.
    pub unit: Cow<'static, str>,
    /// The value in display units, rounded, with its unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// For the worst of several cases, the one that governs. Absent when only results were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub case: Option<String>,
}

impl Figure {
    fn new(Quantity { value, measure }: Quantity, text: Option<String>) -> Self {
        Self { value, unit: measure.base().symbol.into(), text, case: None }
    }
}

/// Something to know before using the numbers.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Notice {
    /// Stable across releases and languages.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// The path of the input that it is about, if it is about one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// Absent when only results were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// For the page: a change of inputs that would answer it.
    #[serde(skip_serializing_if = "Option::is_none")]
    suggestion: Option<Button>,
}

impl Notice {
    pub(super) fn new(notice: crate::framework::Notice, locale: Option<Locale>) -> Self {
        let message = locale.map(|locale| locale.say(notice.message));
        let suggestion = locale.zip(notice.suggestion).map(|(locale, suggestion)| suggestion.button(locale));
        Self { code: notice.code, severity: notice.severity, field: notice.path, message, suggestion }
    }
}

/// A requirement and its verdict.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Check {
    /// Stable across releases and languages.
    pub code: Cow<'static, str>,
    /// The clause that the design basis cites for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
    /// The combination of partial factors that governs it, if it was factored.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// Whether the requirement is shown to be met.
    pub passes: bool,
    /// Tells a failure from a question that the data leave open.
    pub verdict: Verdict,
    /// The verdict in words of its own, such as "Too early to tell", if it has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// The requirement with its numbers, or why it is undecided. Absent when only results were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// The demand over the capacity, which is above 1 for a failure. Absent where that ratio means nothing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub utilisation: Option<f64>,
    /// Its cells in a table of checks. Absent when only results were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<CheckRow>,
    /// Unless it passes: the path of the input that would settle it, or that is the first to look at.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// For the page: the changes of inputs that would settle it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    suggestions: Vec<Button>,
    /// For the page, which must not round a table's cell across it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(type = "unknown", optional))]
    limit: Option<(Measure, Limit)>,
}

/// A check in a table, as displayed.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct CheckRow {
    /// What is checked.
    pub label: String,
    /// The load case, stage or place that gave the value. This and the next four may be empty.
    pub case: String,
    /// With its unit.
    pub value: String,
    /// With the sign that the value must satisfy.
    pub limit: String,
    /// Rounded up to hundredths.
    pub utilisation: String,
    /// Why the check is undecided, or what to change.
    pub note: String,
    /// Whether it has the least margin of the checks.
    pub governs: bool,
}

impl CheckRow {
    fn new(check: &crate::framework::Check, report: &Report, governs: bool, locale: Locale) -> Self {
        let row = report.row(check, locale);
        let [value, limit] = row.numbers.unwrap_or_default();
        // A value that passes by a rounding error is not shown as over its limit, nor one that fails as on it.
        let consistent = |ratio: f64| if check.verdict() == Verdict::Fail { ratio.max(1.001) } else { ratio.min(1.0) };
        let rounded_up = |ratio: f64| Digits::RequiredMinimum.round(consistent(ratio), 0).1;
        Self {
            label: locale.say(check.name.clone()),
            case: report.case_of_check(check).map(|case| locale.say(case.clone())).unwrap_or_default(),
            value,
            limit,
            utilisation: check.utilisation().map(rounded_up).unwrap_or_default(),
            note: row.note.unwrap_or_default(),
            governs,
        }
    }
}

impl Check {
    fn new(check: &crate::framework::Check, report: &Report, governs: bool, locale: Option<Locale>) -> Self {
        let suggestions = if check.passes() { &[] } else { check.suggestions.as_slice() };
        Self {
            code: check.code.clone(),
            clause: None,
            combination: check.combination.clone(),
            passes: check.passes(),
            verdict: check.verdict(),
            title: locale.zip(check.title).map(|(locale, title)| locale.say(title)),
            message: locale.map(|locale| report.grounds(check, locale)),
            utilisation: check.utilisation(),
            row: locale.map(|locale| CheckRow::new(check, report, governs, locale)),
            field: suggestions.first().and_then(SuggestedEdit::path).map(str::to_owned),
            suggestions: suggestions.iter().filter_map(|suggestion| Some(suggestion.clone().button(locale?))).collect(),
            limit: locale.map(|_| (check.value.measure, check.limit)),
        }
    }
}

impl Answer {
    pub(crate) fn new(provisions: &Provisions, entered: &Value, mut report: Report, locale: Locale) -> Self {
        let (calculator, basis) = (provisions.calculator, BasisStatement::new(provisions, entered, &report, locale));
        let worded = report.explanation.is_some().then_some(locale);
        let page = report.explanation.take().unwrap_or_else(|| Explanation::new(locale, Detail::Numbers));
        let wants_tables = report.wants_tables();
        let (mut results, mut derived, mut tables) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
        for &(output, value) in &report.values {
            debug_assert!(calculator.results.iter().any(|known| known.key == output.key));
            let text = worded.map(|locale| match output.options.get(value as usize) {
                Some(option) => locale.say(option.1),
                None => report.rounding.text(output.measure.of(value), output.digits, locale),
            });
            let case = worded.zip(report.case_of_result(output)).map(|(locale, case)| locale.say(case.clone()));
            results.insert(output.key.into(), Figure { case, ..Figure::new(output.measure.of(value), text) });
        }
        for extra in &provisions.extras.results {
            let Some(&(_, value)) = report.extra_values.iter().find(|(key, _)| *key == extra.key) else { continue };
            let [unit, shown_in] = extra.units(locale);
            let number = |locale| report.rounding.round(extra.measure.of(value), Digits::AsGiven, locale).1;
            let text = worded.map(|locale| with_unit(&number(locale), &shown_in));
            results.insert(extra.key.clone().into(), Figure { value, unit: unit.into(), text, case: None });
        }
        for check in &mut report.checks {
            debug_assert!(check.code.starts_with("basis.") || calculator.checks.codes.contains(&&*check.code));
            let checked = calculator.results.iter().find(|output| check.name.is(output.label));
            if let Some(label) = checked.and_then(|output| provisions.label(output.key)) {
                check.name = label.clone();
            }
        }
        for (path, quantity) in page.derived {
            derived.insert(path, Figure::new(quantity, Some(locale.quantity(quantity))));
        }
        let governing = report.governing_check();
        let check = |(index, check): (usize, &crate::framework::Check)| Check {
            clause: provisions.clause(&check.code).map(|clause| locale.say(clause.clone())),
            ..Check::new(check, &report, governing == Some(index), worded)
        };
        let checks: Vec<_> = report.checks.iter().enumerate().map(check).collect();
        let unchecked = worded.filter(|_| !checks.is_empty()).and_then(|locale| Some(locale.say(report.unchecked()?)));
        let (cautions, notes): (Vec<_>, Vec<_>) =
            report.notices.into_iter().partition(|notice| notice.severity == Severity::Caution);
        let notices = cautions.into_iter().chain(notes).map(|notice| Notice::new(notice, worded)).collect();
        tables.extend(report.tables.into_iter().filter(|_| wants_tables));
        let references = page.references.iter().map(|work| locale.text(work.full)).collect();
        let Explanation { assumed_by_rule, design, steps, charts, dashboard, finding, handout, .. } = page;
        // The design basis adds its checks after the calculator has spoken.
        let is_met = report.checks.iter().all(|check| check.verdict() == Verdict::Pass);
        let finding = finding.filter(|finding| is_met || !matches!(finding.light, Light::Pass));
        Self {
            results,
            tables,
            notices,
            checks,
            basis,
            unchecked,
            derived,
            assumed_by_rule,
            design,
            references,
            steps,
            charts,
            dashboard,
            finding,
            handout,
        }
    }
}

/// Why there is no answer.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Refusal {
    /// All of them at once.
    pub errors: Vec<Error>,
    /// The nearest that a solve came to its target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) best: Option<Value>,
}

/// One thing to mend.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "InputError"))]
pub struct Error {
    /// Where it is: `layers.0.thickness`.
    pub field: String,
    /// Stable across releases and languages.
    pub code: &'static str,
    /// What is wrong and how to mend it.
    pub message: String,
}

impl Refusal {
    pub(crate) fn new(problems: impl Into<Problems>, locale: Locale) -> Self {
        let errors = problems.into().into_iter();
        Self {
            errors: errors.map(|p| Error { field: p.path, code: p.code, message: locale.say(p.message) }).collect(),
            best: None,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.errors.iter().try_for_each(|error| writeln!(formatter, "{}: {}", error.field, error.message))
    }
}

impl std::error::Error for Refusal {}
