//! The scatter of a calculator's curve against time.

use super::model::Variable;
use super::sampling::{Sampler, percentiles};
use super::{Finding, Subject};
use crate::framework::prelude::*;
use crate::framework::{Curve, Value};

/// The first so many samples, so that the band costs the same however many there are.
const MOST_SAMPLES: usize = 200;
const TIMES: usize = 25;
const TIME: Text = t!("Time", "経過時間");
const TITLE: Text = t!("Scatter against time", "経時変化のばらつき");
const MEDIAN: Text = t!("Median", "中央値");

pub fn run(
    subject: &Subject,
    variables: &[Variable],
    sampler: Sampler,
    samples: usize,
    finding: &mut Finding,
) -> Option<()> {
    let (curve, page) = (subject.calculator.design.curve.as_ref()?, finding.page.as_mut()?);
    let end = 2.0 * subject.model(&[], curve.until).ok()?.at(&[]).ok()?;
    // Closer at the start, where the curve bends most.
    let times: Vec<_> = spaced(0.0, 1.0, TIMES).map(|along| end * along * along.sqrt()).collect();
    let mut columns = sample(subject, curve, variables, sampler, samples.min(MOST_SAMPLES), &times)?;
    let count = Some(columns[0].len()).filter(|count| *count > 0)?;
    let bands: Vec<_> = columns.iter_mut().map(|column| percentiles(column, &[0.05, 0.5, 0.95])).collect();

    let line = |which: usize| times.iter().zip(&bands).map(move |(&time, band)| (time, band[which]));
    let (Output { label, measure, .. }, range) = (*curve.value, t!("5% to 95%", "5%〜95%"));
    let mut plot = page.plot(Scale::linear(TIME, Days).from(0.0).to(end), Scale::linear(label, measure).reversed());
    plot.series(range, Pen::Tint, Tone::Accent, line(0).chain(line(2).rev()));
    plot.series(MEDIAN, Pen::Bold, Tone::Accent, line(1));
    page.chart("band", TITLE, plot);
    page.caption(t!("From {count} of the samples.", "標本のうち {count} 個によります。").with("count", count));
    let rows = times.iter().zip(&bands).map(|(time, band)| [time].into_iter().chain(band).map(|&n| n.into()).collect());
    let columns = [
        ("time", TIME.into(), Days),
        ("p5", "5%".into(), measure),
        ("p50", MEDIAN.into(), measure),
        ("p95", "95%".into(), measure),
    ];
    finding.list("band", TITLE, &columns, rows.collect());
    Some(())
}

/// For each of `times`, the curve's value in each valid sample.
fn sample(
    subject: &Subject,
    curve: &Curve,
    variables: &[Variable],
    mut sampler: Sampler,
    samples: usize,
    times: &[f64],
) -> Option<Vec<Vec<f64>>> {
    let mut columns = vec![Vec::new(); times.len()];
    let mut model = if let [column] = curve.time.columns() {
        let mut inputs = subject.inputs.clone();
        inputs.set(
            curve.time.key,
            Value::List(times.iter().map(|&time| Value::map([(column.key, time.into())])).collect()),
        );
        Subject { inputs: &inputs, ..*subject }.model(variables, subject.calculator.results[0]).ok()?
    } else {
        let all = subject.variables(&subject.record().ok()?, 0);
        let time = all.into_iter().find(|variable| variable.path == curve.time.key)?;
        subject.model(&[variables, &[time]].concat(), curve.value).ok()?
    };
    for _ in 0..samples {
        sampler.advance();
        let values: Option<Vec<_>> = if curve.time.columns().is_empty() {
            times.iter().map(|&time| model.at(&[&sampler.values[..], &[time]].concat()).ok()).collect()
        } else {
            model.at(&sampler.values).ok().and_then(|_| model.report.column(curve.table, curve.value))
        };
        for (column, value) in columns.iter_mut().zip(values.unwrap_or_default()) {
            column.push(value);
        }
    }
    Some(columns)
}
