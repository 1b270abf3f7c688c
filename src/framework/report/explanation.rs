//! The working and the charts.
//!
//! A step never computes. It is handed the value that the calculation produced and shows it beside the formula and
//! the numbers that went in; the tests evaluate those numbers and must arrive at the same value.

use serde::Serialize;

use super::chart::{Chart, Plot, Scale};
use super::dashboard::{Dashboard, Status};
use super::formula::{Equation, Expression};
use super::journal::{Event, Method};
use super::{Handout, Rounding};
use crate::framework::{Field, Inputs, Locale, Message, Output, Reference, Source};
use crate::text::{Text, t};
use crate::units::{Digits, Measure, Quantity};

/// One line of the working.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Step {
    /// The heading of the group that starts at this step, if one does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heading: Option<String>,
    /// What the step finds.
    pub title: String,
    /// The equation in symbols.
    pub formula: Expression,
    /// Its right side with the numbers put in. Absent when the value is found numerically.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub substituted: Option<Expression>,
    /// The value as displayed, with its unit. Absent when the step only states an equation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<String>,
    /// The method, or the paper and equation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// A remark, such as how the step differs from the paper as printed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// Whether the report leaves it to the optional appendix. The other steps work through the governing case.
    pub appendix: bool,
}

/// How much of an answer in words is wanted. Each has all of the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// The results, the checks and the notices, for a keystroke's own frame.
    Numbers,
    Charts,
    Steps,
}

pub struct Explanation {
    pub locale: Locale,
    pub steps: Vec<Step>,
    pub charts: Vec<Chart>,
    pub dashboard: Option<Dashboard>,
    /// What the checks come to, in a sentence for the project's page.
    pub finding: Option<Status>,
    pub handout: Option<Handout>,
    /// What is to be built, in sentences for the report's summary.
    pub design: Vec<String>,
    /// The works that were cited, each once.
    pub references: Vec<&'static Reference>,
    /// The values that stood in for blank inputs, by path.
    pub derived: Vec<(String, Quantity)>,
    /// The paths of blank inputs that were assumed by their rule, where that gives no single value.
    pub assumed_by_rule: Vec<String>,
    /// Kept only for a workbook.
    pub journal: Option<Vec<Event>>,
    pub(super) results: Vec<(&'static Output, f64)>,
    pub(super) rounding: Rounding,
    symbols: Vec<(&'static str, Quantity)>,
    next_heading: Option<String>,
    is_in_appendix: bool,
    pub(super) detail: Detail,
}

impl Explanation {
    pub fn new(locale: Locale, detail: Detail) -> Self {
        Self {
            locale,
            steps: vec![],
            charts: vec![],
            dashboard: None,
            finding: None,
            handout: None,
            design: vec![],
            references: vec![],
            derived: vec![],
            assumed_by_rule: vec![],
            journal: None,
            results: vec![],
            rounding: Rounding::default(),
            symbols: vec![],
            next_heading: None,
            is_in_appendix: false,
            detail,
        }
    }

    pub const fn wants_steps(&self) -> bool {
        matches!(self.detail, Detail::Steps)
    }

    /// Gives `symbol` a value for the steps that follow. A step's own result is defined in the same way.
    pub fn define(&mut self, symbol: &'static str, quantity: Quantity) {
        self.bind(symbol, quantity);
        if let Some(journal) = self.journal() {
            journal.push(Event::Defined { symbol, quantity, input: None });
        }
    }

    /// The builds that write no workbook drop the code that would keep it.
    fn journal(&mut self) -> Option<&mut Vec<Event>> {
        self.journal.as_mut().filter(|_| cfg!(any(feature = "whole", not(target_arch = "wasm32"))))
    }

    fn bind(&mut self, symbol: &'static str, quantity: Quantity) {
        if self.wants_steps() {
            self.symbols.retain(|(known, _)| *known != symbol);
            self.symbols.push((symbol, quantity));
        }
    }

    /// Defines the symbol of each of `fields` that has a value in `inputs`.
    pub fn define_inputs<T: ?Sized + 'static>(
        &mut self,
        fields: impl IntoIterator<Item = &'static Field<T>>,
        inputs: &Inputs,
    ) {
        for field in fields {
            if let Some(quantity) = inputs.quantity(field) {
                self.bind(field.symbol, quantity);
                if let Some(journal) = self.journal() {
                    journal.push(Event::Defined {
                        symbol: field.symbol,
                        quantity,
                        input: Some(inputs.path(field.key)),
                    });
                }
            }
        }
    }

    /// Records the value that was used for `field`, if that was left blank, so that the sheet can print it.
    pub fn derive(&mut self, inputs: &Inputs, field: &Field, value: impl Into<Option<f64>>) {
        self.derive_at("", inputs, field, value.into());
    }

    /// The same for a cell of a table.
    pub fn derive_in(
        &mut self,
        inputs: &Inputs,
        (table, row): (&Field, usize),
        field: &Field,
        value: impl Into<Option<f64>>,
    ) {
        self.derive_at(&format!("{}.{row}.", table.key), &inputs.rows(table)[row], field, value.into());
    }

    fn derive_at(&mut self, place: &str, inputs: &Inputs, field: &Field, value: Option<f64>) {
        if let (false, Some(number), Some(value)) = (inputs.has(field), field.as_number(), value) {
            self.derived.push((format!("{place}{}", field.key), number.measure.of(value)));
        }
    }

    /// Adds a sentence on what is to be built: the structure or its treatment, with the dimensions.
    pub fn describe(&mut self, sentence: impl Into<Message>) {
        self.design.push(self.locale.say(sentence));
    }

    /// The steps and the charts that `write` adds are left to the report's optional appendix.
    pub fn in_appendix(&mut self, write: impl FnOnce(&mut Self)) {
        let before = std::mem::replace(&mut self.is_in_appendix, true);
        write(self);
        self.is_in_appendix = before;
    }

    /// The same as `in_appendix`, unless `is_main`.
    pub fn in_appendix_unless(&mut self, is_main: bool, write: impl FnOnce(&mut Self)) {
        if is_main { write(self) } else { self.in_appendix(write) }
    }

    pub fn heading(&mut self, heading: impl Into<Message>) {
        self.next_heading = self.wants_steps().then(|| self.locale.say(heading));
    }

    /// A step whose formula gives its value directly.
    pub fn step(&mut self, title: impl Into<Message>, formula: &'static str, value: Quantity) -> Remarks<'_> {
        self.push(title.into(), formula, Some(value), true)
    }

    /// The step for a recorded result, taking its label and value from the report. Nothing, if it was left out.
    pub fn result(&mut self, output: &Output, formula: &'static str) -> Remarks<'_> {
        self.recorded(output, formula, true)
    }

    /// The same for a result that no formula gives directly. Its note should say where it comes from.
    pub fn found_result(&mut self, output: &Output, formula: &'static str) -> Remarks<'_> {
        self.recorded(output, formula, false)
    }

    fn recorded(&mut self, output: &Output, formula: &'static str, substitute: bool) -> Remarks<'_> {
        match self.results.iter().find(|(known, _)| known.key == output.key) {
            Some(&(_, value)) => self.push(output.label.into(), formula, Some(output.measure.of(value)), substitute),
            None => self.remarks(false),
        }
    }

    /// A total, written out. Each term is a product of its quantities.
    pub fn sum(
        &mut self,
        title: Text,
        formula: &'static str,
        terms: impl Iterator<Item = Vec<Quantity>>,
        total: Quantity,
    ) -> Remarks<'_> {
        if !self.found(title, formula, total).was_written() {
            return self.remarks(false);
        }
        let terms: Vec<_> = terms.collect();
        if let Some(step) = self.steps.last_mut() {
            step.substituted = Equation::sum_of_products(&terms, self.locale);
        }
        if let Some(Event::Step { method, .. }) = self.journal().and_then(|journal| journal.last_mut()) {
            *method = Method::Sum(terms);
        }
        self.remarks(true)
    }

    /// A step whose value was found numerically: a root, an integral, a fit.
    pub fn found(&mut self, title: impl Into<Message>, formula: &'static str, value: Quantity) -> Remarks<'_> {
        self.push(title.into(), formula, Some(value), false)
    }

    /// An equation that the following steps rest on.
    pub fn state(&mut self, title: impl Into<Message>, formula: &'static str) -> Remarks<'_> {
        self.push(title.into(), formula, None, false)
    }

    fn push(
        &mut self,
        title: Message,
        formula: &'static str,
        value: Option<Quantity>,
        substitute: bool,
    ) -> Remarks<'_> {
        if !self.wants_steps() {
            return self.remarks(false);
        }
        let (locale, equation) = (self.locale, Equation::parse(formula));
        self.steps.push(Step {
            heading: self.next_heading.take(),
            title: locale.say(title),
            formula: equation.symbolic(),
            substituted: substitute.then(|| equation.substituted(&self.symbols, locale)),
            result: value.map(|value| self.rounding.text(value, Digits::AsGiven, locale)),
            source: None,
            note: None,
            appendix: self.is_in_appendix,
        });
        if let (Some(symbol), Some(value)) = (equation.subject(), value) {
            self.bind(symbol, value);
        }
        if let Some(journal) = self.journal() {
            let method = if substitute { Method::ClosedForm } else { Method::Numerical };
            journal.push(Event::Step { formula, value, method });
        }
        self.remarks(true)
    }

    fn remarks(&mut self, was_written: bool) -> Remarks<'_> {
        let step = self.steps.last_mut().filter(|_| was_written);
        Remarks { locale: self.locale, step, references: &mut self.references }
    }

    /// Round values in display units, for a family of curves, from `choose` over that range.
    pub fn levels(
        &self,
        measure: Measure,
        (low, high): (f64, f64),
        most: usize,
        choose: fn(f64, f64, usize) -> Vec<f64>,
    ) -> Vec<f64> {
        let factor = measure.display_factor(self.locale.units);
        choose(low * factor, high * factor, most).into_iter().map(|level| level / factor).collect()
    }

    /// A round value in display units at or above `least`, so that an axis stays still while its curve moves.
    pub fn axis_end(&self, measure: Measure, least: f64) -> f64 {
        let magnitude = 10_f64.powf(measure.of(least).shown(self.locale.units).log10().floor());
        let ends = [1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0]
            .map(|end| end * magnitude / measure.display_factor(self.locale.units));
        ends.into_iter().find(|end| *end >= least).unwrap_or(least)
    }

    pub fn plot(&self, x: Scale, y: Scale) -> Plot {
        Plot::new(self.locale, x, y)
    }

    /// A drawing without axes, to one scale in both directions. `y` goes down, as depth does.
    pub fn sketch(&self) -> Plot {
        Plot::sketch(self.locale)
    }

    pub fn chart(&mut self, id: &str, title: Text, plot: Plot) {
        self.panels(id, title, 1, vec![plot]);
    }

    /// Plots that share their axes, in rows of `columns`.
    pub fn panels(&mut self, id: &str, title: Text, columns: usize, plots: Vec<Plot>) {
        let panels = plots.into_iter().map(Plot::finish).collect();
        self.add_chart(Chart::new(id, self.locale.say(title), columns, panels));
    }

    fn add_chart(&mut self, chart: Chart) {
        self.charts.push(Chart { appendix: self.is_in_appendix, ..chart });
    }

    /// A drawing that the page can play through time. Paper has the frame at `still`.
    pub fn animation(&mut self, id: &str, title: Text, frames: Vec<(Message, Plot)>, still: usize) {
        let frames: Vec<_> = frames.into_iter().map(|(when, plot)| (self.locale.say(when), plot.finish())).collect();
        let (caption, panel) = frames[still].clone();
        self.add_chart(Chart { caption, frames, still, ..Chart::new(id, self.locale.say(title), 1, vec![panel]) });
    }

    /// Says in its title what the chart added last is of.
    pub fn name_chart(&mut self, name: &str) {
        if let Some(chart) = self.charts.last_mut() {
            chart.title = self
                .locale
                .say(t!("{name}: {title}", "{name}：{title}").with("name", name).with("title", &*chart.title));
        }
    }

    /// Puts a caption under the chart added last.
    pub fn caption(&mut self, caption: impl Into<Message>) {
        if let Some(chart) = self.charts.last_mut() {
            chart.caption = self.locale.say(caption);
        }
    }

    /// Says what a finger can do to the chart added last. It is left off paper.
    pub fn hint(&mut self, hint: Text) {
        if let Some(chart) = self.charts.last_mut() {
            chart.hint = self.locale.say(hint);
        }
    }
}

/// Adds to the step just written.
pub struct Remarks<'a> {
    locale: Locale,
    step: Option<&'a mut Step>,
    references: &'a mut Vec<&'static Reference>,
}

impl Remarks<'_> {
    pub fn was_written(&self) -> bool {
        self.step.is_some()
    }

    /// A work that it cites is listed among the answer's references.
    pub fn source(&mut self, source: impl Into<Source>) -> &mut Self {
        if let Some(step) = &mut self.step {
            let Source { work, text } = source.into();
            step.source = Some(self.locale.say(text));
            let unlisted = work.filter(|work| !self.references.iter().any(|known| std::ptr::eq(*known, *work)));
            self.references.extend(unlisted);
        }
        self
    }

    /// Leaves this step alone to the report's optional appendix.
    pub fn in_appendix(&mut self) -> &mut Self {
        if let Some(step) = &mut self.step {
            step.appendix = true;
        }
        self
    }

    pub fn note(&mut self, note: impl Into<Message>) -> &mut Self {
        if let Some(step) = &mut self.step {
            step.note = Some(self.locale.say(note));
        }
        self
    }
}
