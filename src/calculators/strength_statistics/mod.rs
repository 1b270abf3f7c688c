//! The scatter of specimen strengths, as the size effect needs it.

mod drawings;
mod fields;
mod notices;
mod results;
mod sample;
mod working;

use fields::*;
use results::*;
use sample::Sample;

use super::parts::reading_table::{Readings, SYNTHETIC};
use super::parts::references::OKUHATA;
use super::parts::strength_scatter::{self, BUNDLE_FACTOR, MODULUS};
use crate::framework::prelude::*;
use crate::mechanics::numeric::statistics::{Weibull, mean, standard_deviation};
use crate::mechanics::size_effect::{MOST_VARIATION, bundle_factor, weibull_modulus};

pub static CALCULATOR: Calculator = Calculator {
    id: "strength-statistics",
    title: t!("Strength statistics", "強さのばらつき"),
    question: t!("How variable is the strength of the cores?", "コアの強さはどれだけばらついているか"),
    summary: t!(
        "Mean, coefficient of variation and Weibull distribution of specimen strengths.",
        "供試体の強さの平均・変動係数・ワイブル分布を求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &MEAN,
        &VARIATION,
        &SHARE_BELOW,
        &DEVIATION,
        &COUNT,
        &MEAN_ERROR,
        &FITTED_SHARE,
        &MODULUS,
        &LIKELY_MODULUS,
        &BUNDLE_FACTOR,
    ],
    tables: &[],
    examples: &EXAMPLES,
    references: &[&OKUHATA],
    links: &[
        Link {
            to: "deep-mixing",
            label: t!("Use this mean and variation for deep mixing", "平均と変動係数を支持力の計算へ"),
            sends: &[("mean", "strength"), ("variation", "variation")],
            sets: &[],
        },
        Link {
            to: "slope-stability",
            label: t!("Use the design strength for slope stability", "設計基準強度を斜面の安定の計算へ"),
            sends: &[("designStrength", "zones.*.unconfinedStrength")],
            sets: strength_scatter::AS_COLUMNS,
        },
        Link {
            to: "embankment",
            label: t!("Use the design strength under an embankment", "設計基準強度を盛土の計算へ"),
            sends: &[("designStrength", "columnStrength")],
            sets: &[],
        },
    ],
    takes: &[],
    checks: Checks::NONE,
    design: Design::NONE,
    procedure: Procedure::heavy(|_, _| {}, run),
};

static EXAMPLES: [Example; 1] = [Example {
    id: "field-cores",
    name: t!("Cores from deep-mixed columns", "深層混合処理のコア"),
    note: SYNTHETIC,
    json: r#"{"designStrength": 1000, "specimens": [
            {"strength": 1820}, {"strength": 1170}, {"strength": 1320}, {"strength": 1630}, {"strength": 1740},
            {"strength": 1900}, {"strength": 1940}, {"strength": 960}, {"strength": 1610}, {"strength": 1680},
            {"strength": 1520}, {"strength": 1140}, {"strength": 1490}, {"strength": 970}, {"strength": 2050},
            {"strength": 1910}, {"strength": 1560}, {"strength": 1300}]}"#,
}];

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let readings = Readings::new(inputs, &SPECIMENS, &|row| (row.number(&STRENGTH), 0.0));
    let strengths: Vec<_> = readings.used.iter().map(|(_, point)| point.0).collect();
    let (count, mean) = (strengths.len() as f64, mean(&strengths));
    let Some(deviation) =
        (count > 1.0).then(|| standard_deviation(&strengths)).filter(|deviation| *deviation > 1e-4 * mean)
    else {
        let message = t!(
            "There is no scatter to measure. Enter at least two different strengths.",
            "ばらつきを求められません。異なる強さを2つ以上入力してください。",
        );
        return Err(readings.refuse("no-scatter", message));
    };
    let variation = deviation / mean;
    let by_moments = (variation < MOST_VARIATION).then(|| Weibull::with_mean(weibull_modulus(variation), mean));
    let sample = Sample { by_likelihood: Weibull::most_likely(&strengths), strengths, mean, deviation, by_moments };
    report.result(&COUNT, count);
    report.result(&MEAN, mean);
    report.result(&DEVIATION, deviation);
    report.result(&VARIATION, variation);
    report.result(&MEAN_ERROR, deviation / count.sqrt());
    report.result(&MODULUS, by_moments.map(|fit| fit.modulus));
    report.result(&BUNDLE_FACTOR, by_moments.map(|fit| bundle_factor(fit.modulus)));
    report.result(&LIKELY_MODULUS, sample.by_likelihood.map(|fit| fit.modulus));
    let design = inputs.optional(&DESIGN_STRENGTH);
    let below = design.map(|design| sample.strengths.iter().filter(|strength| **strength < design).count() as f64);
    report.result(&SHARE_BELOW, below.map(|below| below / count));
    report.result(&FITTED_SHARE, by_moments.zip(design).map(|(fit, design)| fit.share_below(design)));

    notices::raise(inputs, &sample, report);
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs([&DESIGN_STRENGTH], inputs);
        working::describe(page, &sample);
        working::write(page, &sample, below);
        drawings::draw(page, inputs, &sample);
    });
    Ok(())
}
