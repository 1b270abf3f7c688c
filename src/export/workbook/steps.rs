//! The calculation steps, each closed-form one as a formula on the cells above it.

use std::collections::BTreeMap;

use super::cells::{Cells, Known, Liveness};
use super::runs::{Run, Runs, Trail, is_within};
use super::sheet::{Cell, Sheet, VALUE_COLUMN};
use super::style::Style;
use super::words;
use crate::framework::journal::{Event, Method};
use crate::framework::{Equation, Step, Term};
use crate::text::t;
use crate::units::{Digits, Quantity, plain};

/// Excel's limit is 8192 characters.
const LONGEST_FORMULA: usize = 8000;

enum Binding {
    Cell(Known),
    /// It gets a cell when a step first uses it.
    Bare(Quantity, Trail),
}

struct StepWriter<'a> {
    sheet: &'a mut Sheet,
    cells: &'a mut Cells,
    runs: &'a Runs,
    symbols: BTreeMap<&'static str, Binding>,
    /// That of the operands of the step in hand.
    liveness: Option<Liveness>,
}

pub fn write(sheet: &mut Sheet, cells: &mut Cells, runs: &Runs, steps: &[Step]) {
    if steps.is_empty() {
        return;
    }
    sheet.section(t!("Calculation steps", "計算過程"));
    sheet.column_heads(&[
        (t!("Step", "項目"), 1),
        (words::SYMBOL, 1),
        (words::VALUE, 1),
        (words::UNIT, 1),
        (t!("Formula", "計算式"), 4),
        (words::ON_EDITING, 1),
        (words::SOURCE, 2),
    ]);
    let mut writer = StepWriter { sheet, cells, runs, symbols: BTreeMap::new(), liveness: None };
    let mut steps = steps.iter();
    for (index, event) in runs.actual.journal.iter().enumerate() {
        match event {
            Event::Defined { symbol, quantity, input } => writer.define(index, symbol, *quantity, input.as_deref()),
            Event::Step { formula, value, method } => {
                let Some(step) = steps.next() else { break };
                writer.step(index, step, &Equation::parse(formula), *value, method);
            }
        }
    }
}

fn value_at(run: &Run, index: usize) -> Option<Quantity> {
    match run.journal[index] {
        Event::Defined { quantity, .. } => Some(quantity),
        Event::Step { value, .. } => value,
    }
}

impl StepWriter<'_> {
    fn define(&mut self, index: usize, symbol: &'static str, quantity: Quantity, input: Option<&str>) {
        let trail = self.runs.trail(|run| value_at(run, index));
        let cell = input.and_then(|path| self.cells.inputs.get(path)).filter(|cell| cell.trail.follows(&trail));
        self.symbols.insert(symbol, cell.cloned().map_or(Binding::Bare(quantity, trail), Binding::Cell));
    }

    fn step(&mut self, index: usize, step: &Step, equation: &Equation, value: Option<Quantity>, method: &Method) {
        if let Some(heading) = &step.heading {
            self.sheet.paragraph(heading, Style::Subheading);
        }
        let source = Cell::text(step.source.as_deref().unwrap_or_default()).across(2);
        if let Some(value) = value {
            let formula = self.formula(index, equation, value, method);
            let liveness = formula.as_ref().map_or(Liveness::Fixed, |_| self.liveness.unwrap_or(Liveness::Live));
            let known = Known {
                reference: self.sheet.address(VALUE_COLUMN),
                measure: value.measure,
                trail: self.runs.trail(|run| value_at(run, index)),
                liveness,
                symbol: equation.subject().unwrap_or_default(),
                label: step.title.clone(),
            };
            self.line(&known, value, formula, [Cell::text(&step.formula.text), source]);
            self.symbols.insert(known.symbol, Binding::Cell(known));
        } else {
            self.sheet.line([Cell::text(&step.title), Cell::text(&step.formula.text).across(8), source]);
        }
        if let Some(note) = &step.note {
            self.sheet.paragraph(note, Style::Note);
        }
    }

    fn line(&mut self, known: &Known, value: Quantity, formula: Option<String>, [equation, source]: [Cell; 2]) {
        let style = if formula.is_some() { Style::Plain } else { Style::Fixed };
        let number = self.sheet.quantity(value, Digits::Four).styled(style).computed_by(formula);
        let (unit, liveness) = (self.sheet.unit(value), self.sheet.said(known.liveness.word()));
        let (label, symbol) = (Cell::text(&known.label), Cell::text(known.symbol));
        self.sheet.line([label, symbol, number, unit, equation.across(4), liveness, source]);
        self.cells.add(known.clone());
    }

    /// `None` unless it comes to the engine's value, which at a limit such as 0/0 it may not.
    fn formula(&mut self, index: usize, equation: &Equation, value: Quantity, method: &Method) -> Option<String> {
        self.liveness = None;
        let term = match method {
            Method::ClosedForm => equation.in_spreadsheet(&mut |symbol| self.operand(symbol)),
            Method::Sum(terms) => self.sum(index, terms),
            Method::Numerical => None,
        }?;
        let agrees = is_within(term.value, value.coherent(), 1e-7) || (term.value - value.coherent()).abs() < 1e-12;
        let formula = term.shown_as(value.measure, self.sheet.locale.units);
        (agrees && value.value.is_finite() && formula.len() <= LONGEST_FORMULA).then_some(formula)
    }

    fn operand(&mut self, symbol: &'static str) -> Option<Term> {
        let known = match self.symbols.remove(symbol)? {
            Binding::Cell(known) => known,
            Binding::Bare(quantity, trail) => {
                self.cells.identify(&trail, symbol).unwrap_or_else(|| self.own_cell(symbol, quantity, trail))
            }
        };
        let term = self.used(&known);
        self.symbols.insert(symbol, Binding::Cell(known));
        Some(term)
    }

    fn used(&mut self, known: &Known) -> Term {
        self.liveness = Some(known.liveness.and(self.liveness));
        known.term(self.sheet.locale.units)
    }

    fn own_cell(&mut self, symbol: &'static str, quantity: Quantity, trail: Trail) -> Known {
        // Such as the stress at the surface, or the density of water. No edit leaves it out of date.
        let is_constant = [0.0, 1.0].contains(&quantity.value) && self.runs.were_probed() && !trail.moves();
        let (liveness, label) = if is_constant {
            (Liveness::Live, t!("Constant {symbol}", "定数 {symbol}"))
        } else {
            (Liveness::Fixed, t!("{symbol}, as computed by Jiban", "{symbol}（Jiban の計算値）"))
        };
        let (reference, label) =
            (self.sheet.address(VALUE_COLUMN), self.sheet.locale.say(label.with("symbol", symbol)));
        let known = Known { reference, measure: quantity.measure, trail, liveness, symbol, label };
        self.line(&known, quantity, None, [Cell::text(""), Cell::text("").across(2)]);
        known
    }

    /// A factor that is no cell's has no symbol to label one with, and so is written into the formula.
    fn sum(&mut self, index: usize, terms: &[Vec<Quantity>]) -> Option<Term> {
        let units = self.sheet.locale.units;
        let mut factor = |term: usize, place: usize, quantity: Quantity| {
            let trail = self.runs.trail(|run| match &run.journal[index] {
                Event::Step { method: Method::Sum(terms), .. } => terms[term].get(place).copied(),
                _ => None,
            });
            if let Some(known) = self.cells.identify(&trail, "") {
                return self.used(&known);
            }
            self.liveness = Some(Liveness::Fixed.and(self.liveness));
            Term::of(&plain(quantity.shown(units), 15), quantity, units)
        };
        let product = |(term, factors): (usize, &Vec<Quantity>)| {
            factors.iter().enumerate().map(|(place, &quantity)| factor(term, place, quantity)).collect()
        };
        Term::sum_of_products(terms.iter().enumerate().map(product).collect())
    }
}
