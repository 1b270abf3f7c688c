//! A calculator as a function from a few of its inputs to one of its results.

use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;
use std::rc::Rc;

use super::Spec;
use crate::basis::Provisions;
use crate::framework::chart::spaced;
use crate::framework::{
    Calculator, Cause, Field, Inputs, Message, Number, Output, Problem, Problems, Report, Scope, Value, out_of_range,
    unknown_name,
};
use crate::text::{Text, t};
use crate::units::Measure;

/// The calculation that is studied.
pub struct Subject<'a> {
    pub calculator: &'static Calculator,
    pub provisions: &'a Rc<Provisions>,
    /// With the design basis's values in their blanks.
    pub inputs: &'a Value,
    /// Told the share of the work that is done.
    pub progress: &'a dyn Fn(f64),
}

/// A numeric input, or a numeric cell of a table.
#[derive(Clone)]
pub struct Variable {
    pub path: String,
    pub field: &'static Field,
    pub number: &'static Number,
    row: Option<(&'static Field, usize)>,
    /// Its value in the design as it stands, if it has one.
    pub present: Option<f64>,
    /// Whether that was entered, and is no default.
    pub is_entered: bool,
}

impl Variable {
    pub fn label(&self) -> Message {
        match self.row {
            Some((table, row)) => Text::neutral("{table} {row}: {label}")
                .with("table", table.row_name())
                .with("row", row + 1)
                .with("label", self.field.label),
            None => self.field.label.into(),
        }
    }

    /// The ends that `between` gives. One left blank is `factor` from the present value, or at the usual range's end.
    pub fn range(&self, between: &Spec, factor: f64) -> Result<(f64, f64), Problem> {
        let limit = |bound, none| if let Included(end) | Excluded(end) = bound { end } else { none };
        let (least, most) = (limit(self.number.lower, -1e12), limit(self.number.upper, 1e12));
        let around = self.present.filter(|value| *value > 0.0).map(|value| (value / factor, value * factor));
        let mut ends: [f64; 2] = match (around, self.number.usual) {
            (Some((low, high)), Some(usual)) if factor > 2.0 => (low.min(usual.0), high.max(usual.1)),
            _ => around.or(self.number.usual).unwrap_or((least, most)),
        }
        .into();
        let given = if between.is_blank() { Vec::new() } else { between.list(2, 2)? };
        for (end, given) in ends.iter_mut().zip(&given).filter(|(_, given)| !given.is_blank()) {
            *end = given.quantity(self.number.measure)?;
        }
        let (low, high) = (ends[0].min(ends[1]).max(least), ends[0].max(ends[1]).min(most));
        let message = t!(
            "Enter two different ends for the range, within this input's limits.",
            "この入力が取りうる範囲内で、異なる2つの値を指定してください。",
        );
        if low < high { Ok((low, high)) } else { Err(between.problem("empty-range", message)) }
    }

    /// At most `count` values over `range`: whole ones, if the input is a count and the range holds two.
    pub fn steps(&self, (low, high): (f64, f64), count: usize) -> Vec<f64> {
        if !self.number.whole || high.floor() <= low.ceil() {
            return spaced(low, high, count).collect();
        }
        let mut steps: Vec<_> = spaced(low.ceil(), high.floor(), count).map(f64::round).collect();
        steps.dedup();
        steps
    }
}

impl Subject<'_> {
    /// The inputs, each checked on its own. The rules between them are left to each run.
    pub fn record(&self) -> Result<Inputs, Problems> {
        self.provisions.read_fields(self.inputs)
    }

    /// Every numeric input that the chosen method uses, with the cells of each table's first `most_rows`.
    pub fn variables(&self, record: &Inputs, most_rows: usize) -> Vec<Variable> {
        let mut found = Vec::new();
        for field in self.calculator.fields() {
            found.extend(variable(field, None, record));
            for (index, row) in record.rows(field).iter().enumerate().take(most_rows) {
                let cells = self.inputs.get(field.key).and_then(|rows| rows.items().get(index)).unwrap_or(&Value::Null);
                let used =
                    field.columns().iter().filter(|column| column.is_chosen(field.columns().iter().copied(), cells));
                found.extend(used.filter_map(|column| variable(column, Some((field, index)), row)));
            }
        }
        found.retain(|Variable { field, .. }| {
            self.calculator.uses(field, self.inputs) && !self.provisions.replaces(field)
        });
        found
    }

    pub fn variable(&self, spec: &Spec, record: &Inputs) -> Result<Variable, Problem> {
        let path = spec.text()?;
        let rows = path.split('.').nth(1).and_then(|row| row.parse::<usize>().ok()).unwrap_or(0).saturating_add(1);
        let known = self.variables(record, rows);
        let unknown = || spec.problem("unknown-key", unknown_name(path, known.iter().map(|known| &*known.path)));
        known.iter().find(|known| known.path == path).cloned().ok_or_else(unknown)
    }

    /// The variables that the `field` of each of `items` names, none twice.
    pub fn distinct(&self, items: &[Spec], record: &Inputs) -> Result<Vec<Variable>, Problem> {
        let mut variables: Vec<Variable> = Vec::new();
        for item in items {
            let variable = self.variable(&item.at("field"), record)?;
            if variables.iter().any(|earlier| earlier.path == variable.path) {
                let message = t!("This input is listed twice. Choose another.", "同じ入力が重複しています。");
                return Err(item.at("field").problem("conflict", message));
            }
            variables.push(variable);
        }
        Ok(variables)
    }

    pub fn output(&self, spec: &Spec) -> Result<&'static Output, Problem> {
        let keys: Vec<_> = self.calculator.results.iter().map(|output| output.key).collect();
        Ok(self.calculator.results[spec.one_of(&keys)?])
    }

    /// A model in which `variables` are given, in place of any inputs that say the same thing another way.
    pub fn model(&self, variables: &[Variable], output: &'static Output) -> Result<Model, Problems> {
        let mut inputs = self.inputs.clone();
        for Variable { field, number, row, .. } in variables {
            let (holder, siblings) = match row {
                Some((table, row)) => (inputs.items_at_mut(table.key).get_mut(*row), table.columns().to_vec()),
                None => (Some(&mut inputs), self.calculator.fields().collect()),
            };
            let Some(holder) = holder else { continue };
            for other in siblings.iter().filter(|other| other.rivals(field)) {
                holder.set(other.key, Value::Null);
            }
            holder.set(field.key, Value::Number(number.any_allowed()));
        }
        Ok(Model {
            calculator: self.calculator,
            provisions: self.provisions.clone(),
            record: self.provisions.read_fields(&inputs)?,
            variables: variables.to_vec(),
            output,
            report: Report::within(Scope::Judged(output)),
        })
    }
}

fn variable(field: &'static Field, row: Option<(&'static Field, usize)>, holder: &Inputs) -> Option<Variable> {
    let path = row.map_or_else(|| field.key.to_owned(), |(table, row)| table.cell(row, field));
    Some(Variable {
        path,
        field,
        number: field.as_number()?,
        row,
        present: holder.in_base_unit(field),
        is_entered: holder.has(field),
    })
}

/// A lower limit, or 100%, is where a quantity stops making sense. Any other upper limit is where the method stops.
fn beyond(number: &Number, value: f64) -> Cause {
    let is_share = number.measure == Measure::Percent && matches!(number.upper, Included(100.0) | Excluded(100.0));
    if is_share || (Unbounded, number.upper).contains(&value) { Cause::Impossible } else { Cause::Uncomputed }
}

pub struct Model {
    calculator: &'static Calculator,
    provisions: Rc<Provisions>,
    record: Inputs,
    variables: Vec<Variable>,
    output: &'static Output,
    /// That of the latest run.
    pub report: Report,
}

impl Model {
    /// Whether more of the result is safer.
    pub fn is_capacity(&self) -> bool {
        self.output.is_capacity(&self.record)
    }

    pub fn is_slow(&self) -> bool {
        (self.calculator.design.is_slow)(&self.record)
    }

    /// The same design, with other variables.
    pub fn varying(&self, variables: &[Variable]) -> Self {
        let mut report = Report::within(self.report.scope);
        report.memory.clone_from(&self.report.memory);
        Self {
            provisions: self.provisions.clone(),
            record: self.record.clone(),
            variables: variables.to_vec(),
            report,
            ..*self
        }
    }

    /// `at`, for a caller that will read neither the checks nor the notices.
    pub fn bare(&mut self, values: &[f64]) -> Result<f64, Problem> {
        let scope = std::mem::replace(&mut self.report.scope, Scope::Alone(self.output));
        let result = self.at(values);
        self.report.scope = scope;
        result
    }

    /// Sets the variables to `values`, which must keep to the limits and rules that typed ones do.
    pub fn admit(&mut self, values: &[f64]) -> Result<(), Problem> {
        for (variable, &value) in self.variables.iter().zip(values) {
            if let Some(message) = out_of_range(variable.number, value) {
                return Err(
                    Problem::new(&*variable.path, "out-of-range", message).because(beyond(variable.number, value))
                );
            }
            self.record.set_number(variable.row, variable.field, value);
        }
        let mut problems = Vec::new();
        (self.calculator.procedure.rules)(&self.record, &mut problems);
        problems.into_iter().next().map_or(Ok(()), Err)
    }

    /// The result with the variables at `values`.
    pub fn at(&mut self, values: &[f64]) -> Result<f64, Problem> {
        self.admit(values)?;
        self.report.clear();
        // The rules have let these inputs through, so they are possible.
        self.provisions.run(&self.record, &mut self.report).map_err(|problem| match problem.cause {
            Cause::Impossible => problem.because(Cause::Uncomputed),
            _ => problem,
        })?;
        self.report.value(self.output.key).filter(|value| value.is_finite()).ok_or_else(|| {
            let message = t!(
                "These inputs give no “{label}”. Enter the inputs that it needs, or choose another result.",
                "この入力では「{label}」が求まりません。必要な入力を加えるか、別の結果を選んでください。",
            );
            Problem::new("inputs", "no-result", message.with("label", self.output.label)).because(Cause::Uncomputed)
        })
    }
}
