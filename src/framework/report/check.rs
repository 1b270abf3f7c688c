//! Requirements and their verdicts.

use std::borrow::Cow;

use serde::Serialize;

use super::limit::Limit;
use super::rounding::Rounding;
use crate::framework::{Combination, Locale, Message, SuggestedEdit};
use crate::text::{Text, t};
use crate::units::{Digits, Measure, Quantity};

/// What a check found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Verdict {
    /// The requirement is met.
    Pass,
    /// It is not met.
    Fail,
    /// The data cannot show that it is met. This is never a pass.
    Undecided,
}

/// A requirement on a value.
#[expect(clippy::struct_excessive_bools, reason = "independent facts, each set by a method of its own")]
pub struct Check {
    pub code: Cow<'static, str>,
    pub label: Message,
    pub value: Quantity,
    pub limit: Limit,
    /// The verdict in the trade's own words, where "OK" and "Not OK" would say less.
    pub title: Option<Text>,
    /// The edits that would settle a doubt or mend a failure.
    pub suggestions: Vec<SuggestedEdit>,
    /// Why the comparison settles nothing, and what would.
    doubt: Option<Message>,
    /// Words in place of the comparison.
    reason: Option<Message>,
    remark: Option<Message>,
    /// The load case, stage or place that gave the value.
    pub case: Option<Message>,
    /// Whether the value and the limit mean anything. They still do when a pass is only withheld.
    has_numbers: bool,
    has_utilisation: bool,
    /// Its name in the table of checks.
    pub name: Message,
    /// The name of the combination of partial factors that gave the value.
    pub combination: Option<String>,
    /// Whether a value on the limit fails.
    is_strict: bool,
    /// Whether it fails whatever the comparison says.
    is_failed: bool,
}

/// A check as a row of a table.
pub struct CheckRow {
    /// The value, and the limit after the sign that it must satisfy.
    pub numbers: Option<[String; 2]>,
    /// The doubt, the reason or the remark.
    pub note: Option<String>,
}

impl Check {
    pub(super) fn new(code: Cow<'static, str>, label: Message, value: Quantity, limit: Limit) -> Self {
        Self {
            code,
            name: label.clone(),
            label,
            value,
            limit,
            title: None,
            suggestions: Vec::new(),
            doubt: None,
            reason: None,
            remark: None,
            case: None,
            has_numbers: true,
            combination: None,
            is_strict: false,
            is_failed: false,
            has_utilisation: value.measure != Measure::Date,
        }
    }

    pub fn titled(&mut self, title: Text) -> &mut Self {
        self.title = Some(title);
        self
    }

    /// Withholds the verdict. `doubt` is shown in place of the comparison.
    pub fn undecided(&mut self, doubt: impl Into<Message>) -> &mut Self {
        (self.doubt, self.has_numbers) = (Some(doubt.into()), false);
        self
    }

    /// Makes a pass undecided, and offers the edits that would settle it. A failure stands, and so does an earlier doubt.
    pub fn withhold_pass(
        &mut self,
        doubt: impl Into<Message>,
        suggestions: impl IntoIterator<Item = SuggestedEdit>,
    ) -> &mut Self {
        if self.passes() {
            self.doubt = Some(doubt.into());
            self.suggestions.extend(suggestions);
        }
        self
    }

    /// Shows `suggestion` beside the verdict, unless that is a pass.
    pub fn suggesting(&mut self, suggestion: SuggestedEdit) -> &mut Self {
        self.suggestions.push(suggestion);
        self
    }

    /// Adds a sentence after the comparison: the case that governs, or what to change.
    pub fn remark(&mut self, remark: impl Into<Message>) -> &mut Self {
        self.remark = Some(remark.into());
        self
    }

    /// For a requirement whose numbers would say nothing.
    pub fn because(&mut self, reason: impl Into<Message>) -> &mut Self {
        (self.reason, self.has_numbers) = (Some(reason.into()), false);
        self
    }

    /// Names the case that gave the value. Without it, a check has the case of the result with that value.
    pub fn in_case(&mut self, case: impl Into<Message>) -> &mut Self {
        self.case = Some(case.into());
        self
    }

    /// Names the combination of partial factors that gave the value.
    pub fn under(&mut self, combination: &Combination) -> &mut Self {
        self.combination = Some(combination.name.clone());
        self
    }

    /// Fails it whatever its numbers, which `reason` replaces.
    pub fn fail(&mut self, reason: impl Into<Message>) -> &mut Self {
        (self.is_failed, self.doubt) = (true, None);
        self.because(reason)
    }

    pub fn strict(&mut self, is_strict: bool) -> &mut Self {
        self.is_strict = is_strict;
        self
    }

    /// For a label that names its case, which the table of checks has a column for.
    pub fn tabulated_as(&mut self, name: Text) -> &mut Self {
        self.name = name.into();
        self
    }

    /// For a value such as a level, whose ratio to its limit says nothing of the margin.
    pub fn without_utilisation(&mut self) -> &mut Self {
        self.has_utilisation = false;
        self
    }

    /// The demand over the capacity, which is above 1 for a failure.
    pub fn utilisation(&self) -> Option<f64> {
        let (demand, capacity) = match self.limit {
            Limit::AtMost(limit) => (self.value.value, limit),
            Limit::AtLeast(limit) => (limit, self.value.value),
        };
        let ratio = Some(demand / capacity).filter(|ratio| ratio.is_finite() && demand >= 0.0 && capacity > 0.0);
        ratio.filter(|_| self.has_numbers && self.has_utilisation)
    }

    /// Its title with its value, or with the doubt about it.
    pub fn in_words(&self) -> Message {
        let value =
            t!("{label} {value}.", "{label} {value}。").with("label", self.label.clone()).with("value", self.value);
        let title = self.title.map_or_else(|| self.label.clone(), Into::into);
        let words = t!("{title}: {grounds}", "{title}：{grounds}").with("title", title);
        words.with("grounds", self.doubt.clone().unwrap_or(value))
    }

    pub fn verdict(&self) -> Verdict {
        let is_on_limit = self.value == self.bound();
        match self.doubt {
            _ if self.is_failed => Verdict::Fail,
            Some(_) => Verdict::Undecided,
            None if self.limit.allows(self.value.value) && !(self.is_strict && is_on_limit) => Verdict::Pass,
            None => Verdict::Fail,
        }
    }

    pub fn passes(&self) -> bool {
        self.verdict() == Verdict::Pass
    }

    /// The limit, as a quantity.
    pub fn bound(&self) -> Quantity {
        self.value.measure.of(self.limit.value())
    }

    /// `digits` are those of the value and of the limit. As printed, the comparison is always true.
    pub(super) fn grounds(&self, rounding: &Rounding, digits: [Digits; 2], locale: Locale) -> String {
        if let Some(words) = self.doubt.as_ref().or(self.reason.as_ref()) {
            return locale.say(words.clone());
        }
        let sign = self.signs()[usize::from(self.passes())];
        let [value, limit] = self.numbers(rounding, digits, locale);
        let comparison = format!("{}: {value} {sign} {limit}", locale.say(self.label.clone()));
        match self.remark.clone() {
            Some(remark) => comparison + &locale.say(t!(". {remark}", "。{remark}").with("remark", remark)),
            None => comparison,
        }
    }

    pub(super) fn row(&self, rounding: &Rounding, digits: [Digits; 2], locale: Locale) -> CheckRow {
        let [_, sign] = self.signs();
        let numbers = self.has_numbers.then(|| self.numbers(rounding, digits, locale));
        let note = self.doubt.as_ref().or(self.reason.as_ref()).or(self.remark.as_ref());
        CheckRow {
            numbers: numbers.map(|[value, limit]| [value, format!("{sign} {limit}")]),
            note: note.map(|note| locale.say(note.clone())),
        }
    }

    /// Between the value and the limit: in a failure, and in a pass.
    const fn signs(&self) -> [&'static str; 2] {
        match (self.limit, self.is_strict) {
            (Limit::AtMost(_), false) => [">", "≤"],
            (Limit::AtMost(_), true) => ["≥", "<"],
            (Limit::AtLeast(_), false) => ["<", "≥"],
            (Limit::AtLeast(_), true) => ["≤", ">"],
        }
    }

    fn numbers(&self, rounding: &Rounding, digits: [Digits; 2], locale: Locale) -> [String; 2] {
        let mut beside_the_value = Rounding::default();
        beside_the_value.respect(self.bound(), self.limit.against(rounding.round(self.value, digits[0], locale).0));
        [rounding.text(self.value, digits[0], locale), beside_the_value.text(self.bound(), digits[1], locale)]
    }
}
