use super::fields::*;
use super::results::*;
use super::sample::Sample;
use crate::calculators::parts::reading_table::{OMIT, Readings};
use crate::framework::prelude::*;
use crate::mechanics::numeric::statistics::Weibull;
use crate::mechanics::numeric::{extent, sort_by};

pub fn draw(page: &mut Explanation, inputs: &Inputs, sample: &Sample) {
    weibull_plot(page, inputs, sample);
    histogram(page, sample, inputs.optional(&DESIGN_STRENGTH));
}

fn weibull_plot(page: &mut Explanation, inputs: &Inputs, sample: &Sample) {
    let rows = inputs.rows(&SPECIMENS);
    let strength = |row: &Inputs| row.number(&STRENGTH);
    // Bernard's median rank. A specimen left out is shown at the rank of the one below it.
    let mut rank = 0.0_f64;
    let mut order: Vec<_> = (0..rows.len()).collect();
    sort_by(&mut order, |&row| strength(&rows[row]));
    let placed = order.into_iter().map(|row| {
        rank += f64::from(!rows[row].flag(&OMIT));
        let share = (rank.max(1.0) - 0.3) / (sample.strengths.len() as f64 + 0.4);
        (row, (strength(&rows[row]), (-(1.0 - share).ln()).ln()))
    });
    let readings = Readings::placed(inputs, &SPECIMENS, placed.collect());

    let mut plot =
        page.plot(Scale::log(STRENGTH.label, Pressure), Scale::linear(Text::neutral("ln(−ln(1 − F))"), Ratio));
    let (weakest, strongest) = extent(sample.strengths.iter().copied());
    let fits = [
        (t!("Method of moments", "積率法"), Pen::Bold, Tone::Accent, sample.by_moments),
        (t!("Maximum likelihood", "最尤法"), Pen::Dashed, Tone::Water, sample.by_likelihood),
    ];
    for (name, pen, tone, fit) in fits {
        let line = |fit: Weibull| {
            [weakest / 2.0, 2.0 * strongest].map(|strength| (strength, fit.modulus * (strength / fit.scale).ln()))
        };
        plot.guide(name, pen, tone, fit.map(line).into_iter().flatten());
    }
    if let Some(design) = inputs.optional(&DESIGN_STRENGTH) {
        plot.guide(DESIGN_STRENGTH.label, Pen::Line, Tone::Warning, Plot::vertical(design));
        plot.sliding_handle(&DESIGN_STRENGTH, (design, 0.0));
    }
    readings.plot(&mut plot);
    page.chart("weibull", t!("Weibull plot", "ワイブルプロット"), plot);
    page.caption(t!(
        "F is the cumulative probability. A sample from a Weibull distribution plots as a straight line.",
        "F は累積確率です。ワイブル分布なら直線に並びます。",
    ));
    page.hint(t!("Touch a specimen to exclude it.", "点をタップすると除外できます。"));
}

fn histogram(page: &mut Explanation, sample: &Sample, design: Option<f64>) {
    let mut plot = page.plot(Scale::linear(STRENGTH.label, Pressure), Scale::linear(COUNT.label, Ratio).from(0.0));
    let width = plot.histogram(SPECIMENS.label, &sample.strengths);
    if let Some(fit) = sample.by_moments {
        let (weakest, strongest) = extent(sample.strengths.iter().copied());
        let expected = |q: f64| {
            sample.strengths.len() as f64
                * (fit.share_below(q + width / 2.0) - fit.share_below((q - width / 2.0).max(0.0)))
        };
        let curve = spaced((weakest - width).max(0.0), strongest + width, 32).map(|q| (q, expected(q)));
        plot.series(t!("Weibull fit", "ワイブル分布"), Pen::Bold, Tone::Accent, curve);
    }
    plot.guide(DESIGN_STRENGTH.label, Pen::Line, Tone::Warning, design.map(Plot::vertical).into_iter().flatten());
    page.chart("histogram", t!("Histogram", "ヒストグラム"), plot);
}
