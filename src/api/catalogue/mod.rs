//! The declarations, as data for forms, types and reference pages.

mod under_basis;

use std::ops::Bound::{Excluded, Included};

use serde::Serialize;

use super::Options;
use crate::basis::Provisions;
use crate::calculators::ALL;
use crate::framework::{Calculator, Choice, Field, Kind, Link, Locale, Output, Question, Settings, Value, Whole};
use crate::text::Text;
use crate::units::{Digits, Measure, plain};

/// Every calculator's fields, results and examples. It serializes as the list that JavaScript's `calculators()` gives.
#[derive(Debug, Serialize)]
pub struct Catalogue(Vec<CalculatorInfo>);

impl Catalogue {
    /// The calculators' ids.
    pub fn ids(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|calculator| calculator.id)
    }
}

/// Describes every calculator, in the language and units of `options`.
#[must_use]
pub fn calculators(options: Options) -> Catalogue {
    catalogue(&Value::Null, options.locale())
}

/// The same, with the labels, defaults and results of a design basis: the id of a built-in one, or a document.
#[must_use]
pub fn calculators_under(basis: serde_json::Value, options: Options) -> Catalogue {
    catalogue(&Value::from_json(basis), options.locale())
}

pub fn catalogue(basis: &Value, locale: Locale) -> Catalogue {
    Catalogue(ALL.iter().map(|calculator| describe(calculator, basis, locale)).collect())
}

type Str = &'static str;

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct CalculatorInfo {
    id: Str,
    title: Str,
    question: Str,
    summary: Str,
    /// Whether a run can take long enough to belong in a worker.
    heavy: bool,
    /// Whether it prints as a day's report.
    daily: bool,
    fields: Vec<FieldInfo>,
    sections: Vec<SectionInfo>,
    results: Vec<OutputInfo>,
    tables: Vec<TableInfo>,
    examples: Vec<ExampleInfo>,
    references: Vec<Str>,
    links: Vec<LinkInfo>,
    questions: Vec<QuestionInfo>,
}

/// A solve that engineers usually want.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Question"))]
struct QuestionInfo {
    label: Str,
    /// A path, in which `*` stands for the lowest row.
    vary: Str,
    result: Str,
    target: f64,
    /// The key of an input that holds the target, to use instead if it is given.
    target_input: Str,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
struct WholeInfo {
    key: Str,
    name: Str,
    may_be_unfinished: bool,
}

/// A whole, or else results and inputs, that another calculator can follow. A `*` in a path stands for a row.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct LinkInfo {
    to: Str,
    label: Str,
    #[serde(skip_serializing_if = "Option::is_none")]
    whole: Option<WholeInfo>,
    sends: &'static [(Str, Str)],
    #[cfg_attr(test, ts(type = "[path: string, value: Entry | Row[]][]"))]
    sets: Vec<(Str, Value)>,
    /// Optional inputs without which there is nothing to send.
    needs: Vec<Str>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct SectionInfo {
    title: Str,
    folded: bool,
    fields: Vec<Str>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "ResultTableInfo"))]
struct TableInfo {
    key: Str,
    title: Str,
    /// Whether the report leaves it to the optional appendix.
    appendix: bool,
    columns: Vec<OutputInfo>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct ExampleInfo {
    id: Str,
    name: Str,
    note: Str,
    #[cfg_attr(test, ts(type = "Inputs"))]
    inputs: Value,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct OutputInfo {
    /// That of a result which the design basis adds begins with `basis.`.
    key: String,
    symbol: Str,
    label: String,
    /// Jiban's own label, if the design basis has replaced it.
    #[serde(skip_serializing_if = "Option::is_none")]
    original_label: Option<String>,
    #[cfg_attr(test, ts(type = "string"))]
    measure: Measure,
    unit: String,
    display_unit: String,
    headline: bool,
    #[cfg_attr(test, ts(type = "string"))]
    digits: Digits,
    /// The key of a result that a headline shows with this one, and the words around its `{value}`.
    #[serde(skip_serializing_if = "Option::is_none")]
    beside: Option<[Str; 2]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    options: Vec<OptionInfo>,
    /// As a table's first column, it lays the rows side by side.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    across: bool,
    /// A table shows it, or only a link needs it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    unlisted: bool,
}

#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[expect(clippy::struct_excessive_bools, reason = "independent facts, as JavaScript gets them")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct FieldInfo {
    key: Str,
    #[cfg_attr(test, ts(type = r#""number" | "choice" | "flag" | "name" | "table""#))]
    kind: Str,
    symbol: Str,
    label: String,
    /// Jiban's own label, if the design basis has replaced it.
    #[serde(skip_serializing_if = "Option::is_none")]
    original_label: Option<String>,
    /// What the design basis puts in a blank, with a number in its base unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(type = "number | string | boolean", optional))]
    from_basis: Option<Value>,
    /// A global factor that the design basis's combinations take the place of.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    unused: bool,
    help: Str,
    required: bool,
    rare: bool,
    /// A choice of points on a table's data.
    pick: bool,
    /// For a flag: whether a blank is true.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    on: bool,
    /// The page puts the day's date in a blank. A program gives it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    today: bool,
    /// For a table: an import adds to it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    accumulates: bool,
    /// For such a table: it holds many instruments, and takes all of a file's at once.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    site_record: bool,
    /// For a column: a new row starts with the cell of the row above.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    carried: bool,
    /// What a blank means, for display.
    placeholder: String,
    /// Whether a blank is a number that the calculator works out.
    derived: bool,
    /// Whether that number is an unfavourable assumption, which stands in for data that were not given.
    assumed: bool,
    /// Keys that say the same thing another way. Only one may be given.
    alternatives: &'static [Str],
    /// Keys that a form offers in its place, although both may be given.
    pairs_with: &'static [Str],
    /// What a value here takes precedence over: a key in the same row or else on the form, or `table.*.column`.
    overrides: &'static [Str],
    /// It matters only with one of these keys.
    belongs_to: &'static [Str],
    #[serde(skip_serializing_if = "Option::is_none")]
    only_for: Option<Condition>,
    #[serde(skip_serializing_if = "Option::is_none")]
    number: Option<NumberInfo>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    options: Vec<OptionInfo>,
    #[serde(skip_serializing_if = "Option::is_none")]
    table: Option<RowsInfo>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct Condition {
    field: Str,
    options: &'static [Str],
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct OptionInfo {
    value: Str,
    label: Str,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
struct NumberInfo {
    #[cfg_attr(test, ts(type = "string"))]
    measure: Measure,
    unit: Str,
    display_unit: Str,
    default: Option<f64>,
    min: Option<f64>,
    max: Option<f64>,
    excludes_min: bool,
    excludes_max: bool,
    usual: Option<(f64, f64)>,
    takes_date: bool,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "TableInfo"))]
struct RowsInfo {
    row_name: Str,
    min_rows: usize,
    max_rows: usize,
    columns: Vec<FieldInfo>,
}

/// Each calculator's id, title and question.
pub fn headings(locale: Locale) -> Vec<Value> {
    let heading = |calculator: &&Calculator| {
        let (title, question) = (locale.text(calculator.title), locale.text(calculator.question));
        Value::map([("id", calculator.id.into()), ("title", title.into()), ("question", question.into())])
    };
    ALL.iter().map(heading).collect()
}

/// A faulty basis changes nothing here, since every calculation under it is refused.
pub fn describe(calculator: &'static Calculator, basis: &Value, locale: Locale) -> CalculatorInfo {
    let mut info = as_declared(calculator, locale);
    if let Ok(provisions) = Provisions::read(basis, calculator) {
        info.follow(&provisions, locale);
    }
    info
}

fn as_declared(calculator: &Calculator, locale: Locale) -> CalculatorInfo {
    let say = |text: Text| locale.text(text);
    let outputs = |outputs: &[&Output]| outputs.iter().map(|output| describe_output(output, locale)).collect();
    CalculatorInfo {
        id: calculator.id,
        title: say(calculator.title),
        question: say(calculator.question),
        summary: say(calculator.summary),
        heavy: calculator.procedure.is_heavy,
        daily: calculator.design.is_daily,
        fields: calculator.fields().map(|field| describe_field(field, locale)).collect(),
        sections: (calculator.sections.iter())
            .map(|s| SectionInfo {
                title: say(s.title),
                folded: s.folded,
                fields: s.fields.iter().map(|f| f.key).collect(),
            })
            .collect(),
        results: outputs(calculator.results),
        tables: (calculator.tables.iter())
            .map(|table| TableInfo {
                key: table.key,
                title: say(table.title),
                appendix: table.appendix,
                columns: outputs(table.columns),
            })
            .collect(),
        examples: (calculator.examples.iter())
            .map(|e| ExampleInfo { id: e.id, name: say(e.name), note: say(e.note), inputs: e.inputs() })
            .collect(),
        links: describe_links(calculator, locale),
        questions: calculator.design.questions.iter().map(|question| describe_question(question, locale)).collect(),
        references: calculator.references.iter().map(|reference| say(reference.full)).collect(),
    }
}

fn describe_links(source: &Calculator, locale: Locale) -> Vec<LinkInfo> {
    let link = |to, label, sets: Settings| LinkInfo {
        to,
        label: locale.text(label),
        whole: None,
        sends: &[],
        sets: sets.iter().map(|&(path, json)| (path, serde_json::from_str(json).unwrap_or_default())).collect(),
        needs: Vec::new(),
    };
    let intakes = ALL.iter().flat_map(|follower| follower.takes.iter().map(|intake| (follower.id, intake)));
    let wholes = intakes.filter(|(_, intake)| intake.whole.from == source.id).map(|(to, intake)| {
        let Whole { key, name, may_be_unfinished, .. } = *intake.whole;
        LinkInfo {
            whole: Some(WholeInfo { key, name: locale.text(name), may_be_unfinished }),
            ..link(to, intake.label, intake.sets)
        }
    });
    let values = source.links.iter().map(|&Link { to, label, sends, sets }| {
        let sent = source.results.iter().filter(|output| sends.iter().any(|sent| sent.0 == output.key));
        LinkInfo { sends, needs: sent.filter_map(|output| output.needs).collect(), ..link(to, label, sets) }
    });
    wholes.chain(values).collect()
}

fn describe_question(
    &Question { label, vary, result, target, target_input, .. }: &Question,
    locale: Locale,
) -> QuestionInfo {
    QuestionInfo { label: locale.text(label), vary, result: result.key, target, target_input }
}

fn describe_output(
    &Output { key, symbol, measure, label, headline, digits, beside, options, across, unlisted, .. }: &Output,
    locale: Locale,
) -> OutputInfo {
    let [key, unit, display_unit] = [key, measure.base().symbol, locale.unit(measure)].map(str::to_owned);
    let (label, options) = (locale.say(label), describe_options(options, locale));
    let beside = beside.map(|(key, phrase)| [key, locale.text(phrase)]);
    OutputInfo {
        key,
        symbol,
        label,
        original_label: None,
        measure,
        unit,
        display_unit,
        headline,
        digits,
        beside,
        options,
        across,
        unlisted,
    }
}

fn describe_options(options: &[Choice], locale: Locale) -> Vec<OptionInfo> {
    options.iter().map(|option| OptionInfo { value: option.0, label: locale.text(option.1) }).collect()
}

fn describe_field(field: &Field, locale: Locale) -> FieldInfo {
    let info = FieldInfo {
        key: field.key,
        symbol: field.symbol,
        label: locale.say(field.label),
        help: locale.text(field.help),
        required: !field.optional && field.alternatives.is_empty(),
        rare: field.rare,
        pick: field.pick,
        on: field.is_on,
        today: field.is_today,
        accumulates: field.accumulates,
        site_record: field.is_site_record,
        carried: field.is_carried,
        placeholder: locale.text(field.fallback).to_owned(),
        derived: field.is_derived,
        assumed: field.is_assumed,
        alternatives: field.alternatives,
        pairs_with: field.pairs_with,
        overrides: field.overrides,
        belongs_to: field.belongs_to,
        only_for: field.only_for.map(|(field, options)| Condition { field, options }),
        ..FieldInfo::default()
    };
    match field.kind {
        Kind::Number(number) => {
            let end = |bound| if let Included(end) | Excluded(end) = bound { Some(end) } else { None };
            let default = number.default.map(|default| plain(number.measure.of(default).shown(locale.units), 4));
            let number = NumberInfo {
                measure: number.measure,
                unit: number.measure.base().symbol,
                display_unit: locale.unit(number.measure),
                default: number.default,
                min: end(number.lower),
                max: end(number.upper),
                excludes_min: matches!(number.lower, Excluded(_)),
                excludes_max: matches!(number.upper, Excluded(_)),
                usual: number.usual,
                takes_date: number.or_date || number.measure == Measure::Date,
            };
            FieldInfo { kind: "number", number: Some(number), placeholder: default.unwrap_or(info.placeholder), ..info }
        }
        Kind::Choice(options) => FieldInfo { kind: "choice", options: describe_options(options, locale), ..info },
        Kind::Flag => FieldInfo { kind: "flag", ..info },
        Kind::Name => FieldInfo { kind: "name", ..info },
        Kind::Table { columns, row_name, least, most } => {
            let columns = columns.iter().map(|column| describe_field(column, locale)).collect();
            let table = RowsInfo { row_name: locale.text(row_name), min_rows: least, max_rows: most, columns };
            FieldInfo { kind: "table", table: Some(table), ..info }
        }
    }
}
