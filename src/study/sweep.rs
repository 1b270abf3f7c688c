//! A design chart: a result over the range of one input or two.

use super::caveats::Caveats;
use super::model::{Model, Variable};
use super::ranking::{self, Baseline};
use super::{Finding, Spec, Subject};
use crate::framework::prelude::*;
use crate::framework::{self, Cause, Value};
use crate::mechanics::numeric::extent;

const PRESENT: Text = t!("This design", "現在の設計");
const FAILS: Text = t!("Fails", "不適合");
const COLLAPSES: Text = t!("Ground failure", "地盤が破壊");
const UNDECIDED: Text = t!("Undecided", "判定保留");
const INVALID: Text = t!("No result", "計算不可");

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Passes,
    /// There is a result, but nothing to judge it by.
    Unjudged,
    Fails,
    Collapses,
    Undecided,
    Invalid,
}

struct Sweep {
    variables: Vec<Variable>,
    output: &'static Output,
    xs: Vec<f64>,
    /// With one input, a single value that means nothing.
    ys: Vec<f64>,
    /// Row after row of constant y.
    nodes: Vec<(Option<f64>, Verdict)>,
    limit: Option<Limit>,
}

pub fn run(subject: &Subject, spec: &Spec, finding: &mut Finding) -> Result<(), Problems> {
    let record = subject.record()?;
    let output = subject.output(&spec.at("result"))?;
    let items = spec.at("fields").list(1, 2)?.into_iter().map(|item| item.with_keys(&["field", "between"]));
    let items = items.collect::<Result<Vec<_>, _>>()?;
    let variables = subject.distinct(&items, &record)?;
    let limit = spec.at("failure").with_keys(&["above", "below"])?.failure_limit(output.measure)?;
    let style = spec.at("style");
    let is_family = !style.is_blank() && style.one_of(&["contours", "family"])? == 1;
    let mut model = subject.model(&variables, output)?;

    let count = match (subject.calculator.procedure.is_costly, variables.len()) {
        (false, _) => 41,
        (true, 1) => 21,
        (true, _) => 11,
    };
    let steps = |index: usize, count| {
        variables[index].range(&items[index].at("between"), 2.0).map(|range| variables[index].steps(range, count))
    };
    let xs = steps(0, count)?;
    let ys = if variables.len() == 1 { vec![0.0] } else { steps(1, if is_family { 5 } else { count })? };
    let (mut nodes, mut caveats) = (Vec::new(), Caveats::default());
    for point in ys.iter().flat_map(|&y| xs.iter().map(move |&x| [x, y])) {
        (subject.progress)(nodes.len() as f64 / (xs.len() * ys.len()) as f64);
        let node = judge(&mut model, point, limit);
        if node.1 == Verdict::Passes {
            caveats.add(&model.report);
        }
        nodes.push(node);
    }
    if nodes.iter().all(|node| node.0.is_none()) {
        model.at(&[xs[0], ys[0]])?;
    }
    let present: Option<Vec<_>> = variables.iter().map(|variable| variable.present).collect();
    let baseline = Baseline::of(subject, output);
    // A default may stand in for an input that was given another way, and is then another design.
    let known = baseline.as_ref().filter(|_| variables.iter().all(|variable| variable.is_entered));
    let known = known.map(|baseline| baseline.result);
    let present = present.and_then(|values| Some((known.or_else(|| model.bare(&values).ok())?, values)));
    let sweep = Sweep { variables, output, xs, ys, nodes, limit };
    sweep.list(finding);
    sweep.warn_of_collapse(finding);
    if let Some(page) = &mut finding.page {
        match sweep.variables.get(1) {
            Some(second) if !is_family => sweep.draw_contours(page, second, present.map(|(_, at)| (at[0], at[1]))),
            _ => sweep.draw_curves(page, present.map(|(result, at)| (at[0], result))),
        }
    }
    if let Some(baseline) = baseline {
        ranking::run(subject, &record, output, baseline, finding);
    }
    caveats.report(finding);
    Ok(())
}

/// Against the limit, or else against the calculator's own checks. A collapse fails either.
fn judge(model: &mut Model, point: [f64; 2], limit: Option<Limit>) -> (Option<f64>, Verdict) {
    let result = match model.at(&point) {
        Ok(result) => result,
        Err(problem) if problem.cause == Cause::Collapse => return (None, Verdict::Collapses),
        Err(_) => return (None, Verdict::Invalid),
    };
    let any_check = |verdict| model.report.checks.iter().any(|check| check.verdict() == verdict);
    let verdict = match limit {
        Some(limit) if limit.allows(result) => Verdict::Passes,
        Some(_) => Verdict::Fails,
        None if any_check(framework::Verdict::Fail) => Verdict::Fails,
        None if any_check(framework::Verdict::Undecided) => Verdict::Undecided,
        None if any_check(framework::Verdict::Pass) => Verdict::Passes,
        None => Verdict::Unjudged,
    };
    (Some(result), verdict)
}

/// The span that the nodes `first..=last` stand for: halfway to their neighbours.
fn span(axis: &[f64], first: usize, last: usize) -> (f64, f64) {
    (axis[first].midpoint(axis[first.saturating_sub(1)]), axis[last].midpoint(axis[(last + 1).min(axis.len() - 1)]))
}

fn scale(variable: &Variable, axis: &[f64]) -> Scale {
    Scale::linear(variable.field.label, variable.number.measure).from(axis[0]).to(axis[axis.len() - 1])
}

impl Sweep {
    fn rows(&self) -> impl Iterator<Item = &[(Option<f64>, Verdict)]> {
        self.nodes.chunks(self.xs.len())
    }

    fn list(&self, finding: &mut Finding) {
        let mut columns: Vec<_> = self.variables.iter().map(|v| (&*v.path, v.label(), v.number.measure)).collect();
        // Not under its own key, which an input may have too.
        columns.push(("result", self.output.label.into(), self.output.measure));
        columns.push(("passes", t!("Verdict", "判定").into(), Ratio));
        let row = |(index, &(result, verdict)): (usize, &(Option<f64>, Verdict))| {
            let point = [self.xs[index % self.xs.len()], self.ys[index / self.xs.len()]];
            let passes = match verdict {
                Verdict::Passes => Value::Bool(true),
                Verdict::Fails | Verdict::Collapses | Verdict::Undecided => Value::Bool(false),
                Verdict::Unjudged | Verdict::Invalid => Value::Null,
            };
            let cells = point.into_iter().take(self.variables.len()).map(Value::Number);
            cells.chain([result.map_or(Value::Null, Value::Number), passes]).collect()
        };
        finding.list("sweep", t!("Values", "計算値"), &columns, self.nodes.iter().enumerate().map(row).collect());
    }

    fn warn_of_collapse(&self, finding: &mut Finding) {
        let count = self.nodes.iter().filter(|node| node.1 == Verdict::Collapses).count();
        if count > 0 {
            let message = t!(
                "The ground fails at {count} of the points. They count as failures, and have no result.",
                "{count} 点で地盤が破壊します。これらの点は不適合で、計算値はありません。",
            );
            finding.notices.push(Notice::caution("collapse-in-range", message.with("count", count)));
        }
    }

    fn shade(&self, plot: &mut Plot, row: &[(Option<f64>, Verdict)], shape: &dyn Fn(f64, f64) -> [(f64, f64); 4]) {
        let mut first = 0;
        for run in row.chunk_by(|a, b| a.1 == b.1) {
            let (left, right) = span(&self.xs, first, first + run.len() - 1);
            first += run.len();
            match run[0].1 {
                Verdict::Passes | Verdict::Unjudged => {}
                Verdict::Collapses => plot.guide(COLLAPSES, Pen::Hatched, Tone::Warning, shape(left, right)),
                Verdict::Undecided => plot.guide(UNDECIDED, Pen::Tint, Tone::Muted, shape(left, right)),
                Verdict::Fails => plot.guide(FAILS, Pen::Tint, Tone::Warning, shape(left, right)),
                Verdict::Invalid => plot.guide(INVALID, Pen::Hatched, Tone::Concrete, shape(left, right)),
            }
        }
    }

    fn draw_curves(&self, page: &mut Explanation, present: Option<(f64, f64)>) {
        let y = Scale::linear(self.output.label, self.output.measure);
        let mut plot = page.plot(scale(&self.variables[0], &self.xs), y);
        for (row, &y) in self.rows().zip(&self.ys) {
            let nodes: Vec<_> = self.xs.iter().zip(row).map(|(&x, node)| (x, *node)).collect();
            let second = self.variables.get(1);
            if second.is_none() {
                self.shade(&mut plot, row, &Plot::vertical_band);
            } else {
                for (verdict, name, tone) in
                    [(Verdict::Fails, FAILS, Tone::Warning), (Verdict::Undecided, UNDECIDED, Tone::Muted)]
                {
                    let marked = nodes.iter().filter(|(_, node)| node.1 == verdict).step_by(2);
                    plot.guide(name, Pen::Crosses, tone, marked.filter_map(|(x, node)| Some((*x, node.0?))));
                }
            }
            for run in nodes.split(|(_, node)| node.0.is_none()).filter(|run| !run.is_empty()) {
                let points = run.iter().filter_map(|(x, node)| Some((*x, node.0?)));
                match second {
                    Some(second) => plot.contour(second.number.measure.of(y), Tone::Accent, 0.8, points),
                    None => plot.series(self.output.label, Pen::Bold, Tone::Accent, points),
                }
            }
        }
        if let Some(limit) = self.limit {
            plot.guide(t!("Limit", "限界値"), Pen::Dashed, Tone::Warning, Plot::horizontal(limit.value()));
        }
        if let Some(second) = self.variables.get(1) {
            plot.name_contours(second.label(), second.number.measure, Tone::Accent);
        }
        plot.series(PRESENT, Pen::Target, Tone::Ink, present);
        page.chart("sweep", t!("Design chart", "設計図表"), plot);
        if let Some(second) = self.variables.get(1) {
            page.caption(
                t!("Each curve is for one value of “{label}”.", "曲線ごとに「{label}」が異なります。")
                    .with("label", second.label()),
            );
        }
    }

    fn draw_contours(&self, page: &mut Explanation, second: &Variable, present: Option<(f64, f64)>) {
        let mut plot = page.plot(scale(&self.variables[0], &self.xs), scale(second, &self.ys));
        for (index, row) in self.rows().enumerate() {
            let (bottom, top) = span(&self.ys, index, index);
            self.shade(&mut plot, row, &|left, right| Plot::rectangle((left, top), (right, bottom)));
        }
        let mut values = self.nodes.iter().map(|node| node.0);
        let grid = Grid::sample(self.xs.clone(), self.ys.clone(), &mut |_| values.next().flatten());
        let measure = self.output.measure;
        let (low, high) = extent(grid.values());
        let choose = if low > 0.0 && high > 20.0 * low { round_log_levels } else { round_levels };
        let levels = page.levels(measure, (low, high), 8, choose);
        plot.contours(self.output.label, &grid, &levels, measure, Tone::Accent);
        for line in self.limit.map(|limit| grid.contour(limit.value())).unwrap_or_default() {
            plot.guide(t!("Limit", "限界値"), Pen::Dashed, Tone::Warning, line);
        }
        plot.series(PRESENT, Pen::Target, Tone::Ink, present);
        page.chart("sweep", t!("Design chart", "設計図表"), plot);
    }
}
