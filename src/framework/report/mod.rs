//! What a calculation produces: numbers always, and their explanation only on demand.

pub mod chart;
mod check;
pub mod dashboard;
mod explanation;
mod formula;
mod handout;
pub mod journal;
mod limit;
mod notice;
mod rounding;
mod scope;
mod suggestion;
mod table;

use std::any::Any;
use std::borrow::Cow;
use std::rc::Rc;

pub use check::{Check, CheckRow, Verdict};
pub use explanation::{Detail, Explanation, Remarks, Step};
pub use formula::{Equation, Expression, Term, typed};
pub use handout::Handout;
pub use limit::Limit;
pub use notice::{Notice, Severity};
pub use rounding::Rounding;
pub use scope::{Progress, Scope};
pub use suggestion::{Button, SuggestedEdit};
pub use table::{Cell, Table};

use crate::framework::{Locale, Message, Output, TableOutput};
use crate::text::{Text, t};
use crate::units::{Digits, Measure, Quantity};

#[derive(Default)]
pub struct Report {
    pub values: Vec<(&'static Output, f64)>,
    /// The design basis's own results, by their keys.
    pub extra_values: Vec<(String, f64)>,
    /// For a result that is the worst of several cases: its key, and the name of the case that governs.
    pub governing_cases: Vec<(&'static str, Message)>,
    pub tables: Vec<(&'static str, Table)>,
    pub notices: Vec<Notice>,
    pub checks: Vec<Check>,
    /// The keys of global factors that the design basis can use, but that no load case of this calculation did.
    pub unused: Vec<&'static str>,
    pub rounding: Rounding,
    /// What a pass does not cover. Every report with a check says so.
    unchecked: Option<Message>,
    pub explanation: Option<Explanation>,
    pub scope: Scope,
    pub progress: Progress,
    /// What a calculator kept from its first estimated run, for those that follow.
    pub memory: Option<Rc<dyn Any>>,
    /// What a calculation that follows this one needs beyond its results.
    pub(super) handed_over: Option<Box<dyn Any>>,
}

impl Report {
    pub fn within(scope: Scope) -> Self {
        Self { scope, ..Self::default() }
    }

    pub fn wants_any(&self, outputs: &[&Output]) -> bool {
        outputs.iter().any(|output| match self.scope {
            Scope::Whole | Scope::Results => true,
            Scope::Headline => output.headline,
            Scope::Judged(wanted) | Scope::Checked(wanted) | Scope::Alone(wanted) | Scope::Estimated(wanted) => {
                output.key == wanted.key
            }
        })
    }

    pub const fn wants_verdicts(&self) -> bool {
        !matches!(self.scope, Scope::Alone(_) | Scope::Estimated(_))
    }

    pub const fn wants_notices(&self) -> bool {
        !matches!(self.scope, Scope::Checked(_) | Scope::Alone(_) | Scope::Estimated(_))
    }

    pub const fn wants_tables(&self) -> bool {
        matches!(self.scope, Scope::Whole)
    }

    pub fn explained(locale: Locale, detail: Detail) -> Self {
        let scope = if detail == Detail::Numbers { Scope::Results } else { Scope::Whole };
        Self { explanation: Some(Explanation::new(locale, detail)), scope, ..Self::default() }
    }

    /// Ready for another run, keeping its memory.
    pub fn clear(&mut self) {
        self.values.clear();
        self.extra_values.clear();
        self.governing_cases.clear();
        self.tables.clear();
        self.notices.clear();
        self.checks.clear();
        self.unused.clear();
        self.rounding.clear();
        self.unchecked = None;
    }

    /// A table's column, if it is all numbers.
    pub fn column(&self, table: &str, column: &Output) -> Option<Vec<f64>> {
        let (_, table) = self.tables.iter().find(|(key, _)| *key == table)?;
        table.column(column.key).map(Cell::number).collect()
    }

    /// Records a result, or leaves it out when there is none.
    pub fn result(&mut self, output: &'static Output, value: impl Into<Option<f64>>) {
        self.values.extend(value.into().map(|value| (output, output.scale * value + 0.0)));
    }

    /// Names the case that gave a result, in a few words that the page shows beside it.
    pub fn governed_by(&mut self, output: &Output, case: impl Into<Message>) {
        self.governing_cases.push((output.key, case.into()));
    }

    /// A result as the calculator recorded it.
    pub fn recorded(&self, output: &Output) -> Option<f64> {
        Some(self.value(output.key)? / output.scale)
    }

    /// A result in its base unit.
    pub fn value(&self, key: &str) -> Option<f64> {
        self.values.iter().find(|(output, _)| output.key == key).map(|&(_, value)| value)
    }

    pub fn table<const COLUMNS: usize>(
        &mut self,
        table: &'static TableOutput,
        rows: impl IntoIterator<Item = [impl Into<Cell>; COLUMNS]>,
    ) {
        debug_assert_eq!(table.columns.len(), COLUMNS);
        let scaled =
            |(cell, column): (Cell, &&Output)| cell.number().map_or(cell, |value| (column.scale * value).into());
        let cells = rows.into_iter().flatten().map(Into::into).zip(table.columns.iter().cycle()).map(scaled).collect();
        self.tables.push((table.key, Table { columns: table.columns, cells }));
    }

    /// Leaves a whole for the calculations that follow this one. A study has no use for it.
    pub fn hand_over<T: Any>(&mut self, whole: impl FnOnce() -> T) {
        if matches!(self.scope, Scope::Results) && self.explanation.is_none() {
            self.handed_over = Some(Box::new(whole()));
        }
    }

    pub fn notice(&mut self, notice: Notice) {
        self.notices.push(notice);
    }

    /// Raises those of `cautions` that apply.
    pub fn caution_if(&mut self, cautions: impl IntoIterator<Item = (bool, &'static str, Text)>) {
        let raised = cautions.into_iter().filter(|(applies, ..)| *applies);
        self.notices.extend(raised.map(|(_, code, message)| Notice::caution(code, message)));
    }

    pub fn check(
        &mut self,
        code: impl Into<Cow<'static, str>>,
        label: impl Into<Message>,
        value: Quantity,
        limit: Limit,
    ) -> &mut Check {
        let index = self.checks.len();
        self.rounding.respect(value, limit);
        self.checks.push(Check::new(code.into(), label.into(), value, limit));
        &mut self.checks[index]
    }

    /// An undecided check with nothing to compare until one of `suggestions` is taken up.
    pub fn open_question(
        &mut self,
        code: impl Into<Cow<'static, str>>,
        label: impl Into<Message>,
        doubt: impl Into<Message>,
        suggestions: impl IntoIterator<Item = SuggestedEdit>,
    ) {
        self.check(code, label, Measure::Ratio.of(0.0), Limit::AtLeast(0.0))
            .undecided(doubt)
            .suggestions
            .extend(suggestions);
    }

    /// A check's comparison with its numbers, or the doubt about it.
    pub fn grounds(&self, check: &Check, locale: Locale) -> String {
        check.grounds(&self.rounding, self.digits_of(check), locale)
    }

    pub fn row(&self, check: &Check, locale: Locale) -> CheckRow {
        check.row(&self.rounding, self.digits_of(check), locale)
    }

    /// Those of its value and of its limit.
    fn digits_of(&self, check: &Check) -> [Digits; 2] {
        // Design values were worked out, and have earned fewer digits than ones that were given.
        let usual = if check.combination.is_some() { Digits::Three } else { Digits::AsGiven };
        let of_limit = if matches!(check.limit, Limit::AtLeast(_)) { Digits::AsGivenRoundedUp } else { usual };
        [(check.value, usual), (check.bound(), of_limit)]
            .map(|(quantity, otherwise)| self.result_that_is(quantity).map_or(otherwise, |output| output.digits))
    }

    fn result_that_is(&self, quantity: Quantity) -> Option<&'static Output> {
        self.values.iter().find(|&&(output, value)| output.measure.of(value) == quantity).map(|(output, _)| *output)
    }

    pub fn case_of_result(&self, output: &Output) -> Option<&Message> {
        self.governing_cases.iter().find(|(key, _)| *key == output.key).map(|(_, case)| case)
    }

    pub fn case_of_check<'a>(&'a self, check: &'a Check) -> Option<&'a Message> {
        let is_checked = |output: &&Output| check.label.is(output.label);
        check.case.as_ref().or_else(|| self.case_of_result(self.result_that_is(check.value).filter(is_checked)?))
    }

    /// The index of the check with the least margin: a failure if there is one, and the first in a tie.
    pub fn governing_check(&self) -> Option<usize> {
        let severity = |check: &Check| {
            let utilisation = check.utilisation();
            if check.verdict() == Verdict::Fail { utilisation.or(Some(f64::INFINITY)) } else { utilisation }
        };
        let ranked = self.checks.iter().enumerate().rev().filter_map(|(index, check)| Some((index, severity(check)?)));
        ranked.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
    }

    /// Lists, in a few words, what an engineer must still check elsewhere. It is shown beside the verdicts.
    pub fn leaves_unchecked(&mut self, rest: impl Into<Message>) {
        self.unchecked = Some(rest.into());
    }

    /// The same as a sentence.
    pub fn unchecked(&self) -> Option<Message> {
        Some(t!("Not checked: {rest}.", "照査対象外：{rest}。").with("rest", self.unchecked.clone()?))
    }

    /// Writes the working and the charts, unless only results or numbers were asked for.
    pub fn explain(&mut self, write: impl FnOnce(&mut Explanation)) {
        if let Some(explanation) = self.explanation.as_mut().filter(|page| page.detail != Detail::Numbers) {
            explanation.results.clone_from(&self.values);
            explanation.rounding.clone_from(&self.rounding);
            write(explanation);
        }
    }

    /// What `explain` wrote to, if it did.
    pub fn explained_page(&self) -> Option<&Explanation> {
        self.explanation.as_ref().filter(|page| page.detail != Detail::Numbers)
    }

    pub fn is_finite(&self) -> bool {
        let cells = self.tables.iter().flat_map(|(_, table)| &table.cells).filter_map(Cell::number);
        self.values.iter().map(|(_, value)| *value).chain(cells).all(f64::is_finite)
    }
}
