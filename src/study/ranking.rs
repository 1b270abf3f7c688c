//! Which inputs matter most: each moved on its own, as a tornado chart.

use super::model::{Model, Variable};
use super::{Finding, Subject};
use crate::framework::prelude::*;
use crate::framework::{Cause, Scope, Value};
use crate::mechanics::numeric::{extent, sort_by};

const CHANGE: f64 = 0.1;
/// A longer table holds readings, which are data and not choices.
const MOST_ROWS: usize = 12;
const MOST_BARS: usize = 6;
const TITLE: Text = t!("Sensitivity to each input", "入力ごとの感度");
const LOWER: Text = t!("Input 10% lower", "入力 −10%");
const HIGHER: Text = t!("Input 10% higher", "入力 +10%");

/// An input, and the result with it lower and higher, where there is one.
type Bar<'a> = (&'a Variable, [Option<f64>; 2]);

/// The design as it stands, against which each change is set.
pub struct Baseline {
    design: Model,
    pub result: f64,
    /// Estimates are set against this one, so that their own error cancels.
    estimate: f64,
}

impl Baseline {
    pub fn of(subject: &Subject, output: &'static Output) -> Option<Self> {
        let mut design = subject.model(&[], output).ok()?;
        design.report.scope = Scope::Estimated(output);
        // Only the first run is exact.
        let (result, estimate) = (design.at(&[]).ok()?, design.at(&[]).ok()?);
        Some(Self { design, result, estimate })
    }
}

pub fn run(subject: &Subject, record: &Inputs, output: &'static Output, baseline: Baseline, finding: &mut Finding) {
    let Baseline { design, result: base, estimate } = baseline;
    let variables = subject.variables(record, MOST_ROWS);
    let (mut bars, mut critical): (Vec<Bar>, Vec<&str>) = Default::default();
    for variable in variables.iter().filter(|variable| variable.number.measure != Date) {
        let Some(present) = variable.present.filter(|value| *value != 0.0) else { continue };
        let mut model = design.varying(std::slice::from_ref(variable));
        // A default that stands in for an input given another way is not part of this design.
        if variable.is_entered
            || model.at(&[present]).is_ok_and(|result| (result - estimate).abs() <= 1e-9 * base.abs())
        {
            let ends = [-CHANGE, CHANGE]
                .map(|change| Ok::<_, Problem>(model.at(&[present + change * present.abs()])? + (base - estimate)));
            if ends.iter().any(|end| end.as_ref().is_err_and(|problem| problem.cause == Cause::Collapse)) {
                critical.push(&variable.path);
                let message = t!(
                    "A 10% change in “{label}” causes the ground to fail.",
                    "「{label}」が 10% 変わると地盤が破壊します。",
                );
                finding.notices.push(Notice::caution("near-collapse", message.with("label", variable.label())));
            }
            bars.push((variable, ends.map(Result::ok)));
        }
    }
    let swing = |(variable, ends): &Bar| {
        let (low, high) = extent(ends.iter().flatten().copied().chain([base]));
        if critical.contains(&&*variable.path) { f64::MAX } else { high - low }
    };
    bars.retain(|bar| swing(bar) > 1e-9 * base.abs());
    sort_by(&mut bars, |bar| -swing(bar));

    let columns = [
        ("input", t!("Input", "入力").into(), Ratio),
        ("lower", LOWER.into(), output.measure),
        ("higher", HIGHER.into(), output.measure),
    ];
    let row = |(variable, ends): &Bar| {
        let ends = ends.map(|end| end.map_or(Value::Null, Value::Number));
        [Value::Text(finding.locale.say(variable.label()))].into_iter().chain(ends).collect()
    };
    let rows = bars.iter().map(row).collect();
    finding.list("ranking", TITLE, &columns, rows);
    finding.give("ranking", Value::List(bars.iter().map(|bar| bar.0.path.as_str().into()).collect()));
    if let Some(page) = finding.page.as_mut().filter(|_| !bars.is_empty()) {
        draw(page, &bars[..bars.len().min(MOST_BARS)], output, base);
    }
}

fn draw(page: &mut Explanation, bars: &[Bar], output: &Output, base: f64) {
    let reach = extent(bars.iter().flat_map(|bar| bar.1).flatten().map(|end| 1.1 * (end - base).abs())).1;
    let is_positive = bars.iter().flat_map(|bar| bar.1).flatten().all(|end| end >= 0.0);
    let x = Scale::linear(output.label, output.measure)
        .from(if is_positive { (base - reach).max(0.0) } else { base - reach })
        .to(base + reach);
    let mut plot =
        page.plot(x, Scale::linear(t!("Rank", "順位"), Ratio).reversed().from(0.2).to(MOST_BARS as f64 + 0.4));
    for (index, (variable, ends)) in bars.iter().enumerate() {
        let y = index as f64 + 1.0;
        for (end, (name, pen, tone)) in
            ends.iter().zip([(LOWER, Pen::Hatched, Tone::Sand), (HIGHER, Pen::Solid, Tone::Treated)])
        {
            if let Some(end) = *end {
                plot.guide(name, pen, tone, Plot::rectangle((base, y - 0.17), (end, y + 0.2)));
            }
        }
        plot.label(variable.label(), (base, y - 0.47), Align::Centre, Tone::Ink);
    }
    page.chart("ranking", TITLE, plot);
}
