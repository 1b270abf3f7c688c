//! The scatter of specimen strengths, as the size effect needs it.

mod examples;
mod explain;

use super::readings::*;
use super::references::OKUHATA;
use super::scatter::{self, BUNDLE_FACTOR, MODULUS, VARIATION_NAME};
use crate::mechanics::size_effect::{MOST_VARIATION, bundle_factor, weibull_modulus};
use crate::mechanics::statistics::{self, Weibull, mean, standard_deviation};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "strength-statistics",
    title: t!("Strength statistics", "強さのばらつき"),
    question: t!("How scattered are the cores' strengths?", "コアの強さはどれだけばらついているか"),
    summary: t!(
        "Mean, variation and Weibull fit of specimen strengths.",
        "供試体の強さの平均・変動係数・ワイブル分布を求めます。",
    ),
    sections: &[
        Section::open(t!("Design", "設計条件"), &[&DESIGN_STRENGTH]),
        Section::open(READINGS_TITLE, &[&SPECIMENS]),
    ],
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
    examples: &examples::ALL,
    references: &[&OKUHATA],
    links: &[Link {
        to: "deep-mixing",
        label: t!("Use these for the columns", "平均と変動係数を支持力の計算へ"),
        sends: &[("mean", "strength"), ("variation", "variation")],
        sets: &[],
    }],
    design: Design::NONE,
    procedure: Procedure::quick(|_, _| {}, run),
};

static STRENGTH: Field = Field::number("strength", "q_u", Pressure, t!("Strength", "一軸圧縮強さ"))
    .within(1e-3, 1e7)
    .help(t!("Unconfined, of one specimen.", "供試体1本の値です。"));

static SPECIMENS: Field =
    Field::table("specimens", t!("Specimens", "供試体"), t!("Specimen", "供試体"), &[&STRENGTH, &OMIT])
        .rows(2, MOST_READINGS)
        .help(t!(
            "Of one mix, size and age. The paper used 19.",
            "配合・寸法・材齢が同じ供試体です。論文では19本を用いています。",
        ));

static DESIGN_STRENGTH: Field = Field::number("designStrength", "q_d", Pressure, t!("Design strength", "設計基準強度"))
    .optional()
    .within(1e-3, 1e7)
    .help(t!(
        "From the specification. With it the share of specimens below it is found.",
        "仕様書の値です。入力するとこれを下回る割合を求めます。",
    ));

static MEAN: Output = Output::new("mean", "q_m", Pressure, t!("Mean", "平均")).headline().more_is_safer();
static VARIATION: Output = Output::new("variation", "V", Percent, VARIATION_NAME).headline();
static SHARE_BELOW: Output =
    Output::new("shareBelow", "P", Percent, t!("Below the design strength", "設計基準強度未満の割合")).headline();
static DEVIATION: Output =
    Output::new("standardDeviation", "s", Pressure, t!("Standard deviation", "標準偏差")).headline();
static COUNT: Output = Output::new("count", "N", Ratio, t!("Number of specimens", "供試体の数"));
static MEAN_ERROR: Output =
    Output::new("standardError", "s_m", Pressure, t!("Standard error of the mean", "平均の標準誤差"));
static FITTED_SHARE: Output =
    Output::new("weibullShareBelow", "P_W", Percent, t!("Below it by the Weibull fit", "ワイブル分布による同割合"));
static LIKELY_MODULUS: Output = Output::new(
    "likelihoodModulus",
    "β_L",
    Ratio,
    t!("Weibull modulus by maximum likelihood", "最尤法によるワイブル係数"),
);

struct Sample {
    strengths: Vec<f64>,
    mean: f64,
    deviation: f64,
    /// From the mean and the variation, as the size effect takes it.
    by_moments: Option<Weibull>,
    by_likelihood: Option<Weibull>,
}

/// Cautions against the two ways in which a sample looks better than its columns: weak cores left out, and few cores.
fn warn_of_flattery(inputs: &Record, mean: f64, report: &mut Report) {
    let rows = inputs.rows(&SPECIMENS);
    let weak = inputs.optional(&DESIGN_STRENGTH).map_or(mean, |design| design.max(mean));
    if rows.iter().any(|row| row.flag(&OMIT) && row.number(&STRENGTH) < weak) {
        let all: Vec<_> = rows.iter().map(|row| row.number(&STRENGTH)).collect();
        let message = t!(
            "Weak specimens are left out; the mean of all is {mean}. Leave one out only for a fault in its sampling \
             or testing.",
            "弱い供試体が除外されています。全数の平均は {mean} です。除外は採取や試験に不備があった場合に限ってください。",
        );
        report.notice(Notice::caution("weak-left-out", message.with("mean", Pressure.of(statistics::mean(&all)))));
    }
    let shares = report.value(SHARE_BELOW.key).zip(report.value(FITTED_SHARE.key));
    if let Some((_, fitted)) = shares.filter(|(counted, fitted)| *fitted > counted + 5.0) {
        let message = t!(
            "The scatter puts {share} below the design strength, more than were counted. Test more specimens before \
             relying on the count.",
            "ばらつきから推定すると {share} が設計基準強度を下回り、実測の割合より多くなります。供試体を増やして確認してください。",
        );
        report.notice(Notice::caution("share-understated", message.with("share", Percent.of(fitted))));
    }
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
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
    report.result(&VARIATION, 100.0 * variation);
    report.result(&MEAN_ERROR, deviation / count.sqrt());
    report.result(&MODULUS, by_moments.map(|fit| fit.modulus));
    report.result(&BUNDLE_FACTOR, by_moments.map(|fit| bundle_factor(fit.modulus)));
    report.result(&LIKELY_MODULUS, sample.by_likelihood.map(|fit| fit.modulus));
    let design = inputs.optional(&DESIGN_STRENGTH);
    let below = design.map(|design| sample.strengths.iter().filter(|strength| **strength < design).count() as f64);
    report.result(&SHARE_BELOW, below.map(|below| 100.0 * below / count));
    report.result(&FITTED_SHARE, by_moments.zip(design).map(|(fit, design)| 100.0 * fit.share_below(design)));

    if by_moments.is_none() {
        let message = t!(
            "The variation is 70% or more, beyond the size-effect model. The specimens may be from more than one mix \
             or layer.",
            "変動係数が 70% 以上で、寸法効果のモデルの範囲外です。\
             異なる配合や地層の供試体が混在している可能性があります。",
        );
        report.notice(Notice::caution("beyond-model", message));
    }
    // The standard error of a coefficient of variation, for a sample that is near normal.
    let error = 100.0 * variation * ((0.5 + variation * variation) / (count - 1.0)).sqrt();
    let message = t!(
        "With {count} specimens the variation is itself uncertain, by about ±{error} (one standard error).",
        "供試体が{count}本のため、変動係数自体に約 ±{error}（標準誤差）の不確かさがあります。",
    );
    let (notice, code): (fn(_, _) -> _, _) =
        if count < 10.0 { (Notice::caution, "short-record") } else { (Notice::note, "variation-spread") };
    report.notice(notice(code, message.with("count", count as usize).with("error", Percent.of(error))));
    warn_of_flattery(inputs, mean, report);
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs([&DESIGN_STRENGTH], inputs);
        explain::working(page, &sample, below);
        explain::weibull_plot(page, inputs, &sample);
        explain::histogram(page, &sample, design);
    });
    Ok(())
}
