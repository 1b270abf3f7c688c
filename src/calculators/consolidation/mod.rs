//! Layered ground under staged fill, with drains to any depth, linear or at large strain.

mod drawings;
mod examples;
mod fields;
mod ground;
mod layer_fields;
mod notices;
mod working;

use fields::*;
use layer_fields::{COMPRESSION_INDEX, LAYERS, THICKNESS};

use super::common::TARGET_DEGREE;
use super::plate;
use super::readings::{Readings, SETTLEMENT_NAME};
use super::references::KITAZUME;
use crate::mechanics::consolidation::fit::{Fit, WIDEST, fit};
use crate::mechanics::consolidation::{Failure, Ground, Sample, Soil, Solution};
use crate::mechanics::numeric::thinned;
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "consolidation",
    title: t("Layered consolidation", "多層地盤の圧密"),
    question: t("How will layered ground settle under staged fill?", "段階盛土で多層地盤はどう沈下するか"),
    summary: t(
        "Settlement against time for any layers, stages and drains, at small or large strain.",
        "任意の層構成・載荷工程・ドレーンについて、微小ひずみから大ひずみまでの沈下の経時変化を求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &FINAL,
        &TARGET_TIME,
        &RESIDUAL,
        &AT_HANDOVER,
        &SECONDARY,
        &AT_PROFILE,
        &STRENGTH_GAIN,
        &SIZE_FACTOR,
        &RATE_FACTOR,
        &MISFIT,
    ],
    tables: &[&BY_LAYER, &CURVE],
    examples: &examples::ALL,
    references: &[&KITAZUME],
    links: &[],
    design: Design {
        questions: &QUESTIONS,
        curve: Some(Curve { time: &TIMES, value: CURVE.columns[1], table: CURVE.key, until: &TARGET_TIME }),
    },
    heavy: true,
    rules: ground::rules,
    run,
};

static QUESTIONS: [Question; 3] = [
    Question::new(
        t("What spacing meets the residual settlement?", "許容残留沈下量を満たす打設間隔は？"),
        "spacing",
        &RESIDUAL,
        0.3,
    )
    .or_from("allowableResidual"),
    Question::new(t("When is the earliest handover?", "最も早い引渡し時期は？"), "handover", &RESIDUAL, 0.3)
        .or_from("allowableResidual"),
    Question::new(t("How long must the drains be?", "必要なドレーン長は？"), "drainLength", &RESIDUAL, 0.3)
        .or_from("allowableResidual"),
];

static FINAL: Output =
    Output::new("finalSettlement", "S_f", Length, t("Final primary settlement", "最終沈下量（一次圧密）")).headline();
static TARGET_TIME: Output =
    Output::new("targetTime", "t_U", Days, t("Time to the target", "目標圧密度までの時間")).headline();
static RESIDUAL: Output =
    Output::new("residualSettlement", "S_r", Length, t("Residual settlement", "残留沈下量")).headline();
static AT_HANDOVER: Output = Output::new(
    "handoverSettlement",
    "S_h",
    Length,
    t("Primary settlement at hand-over", "供用開始時の一次圧密沈下量"),
)
.more_is_safer();
static SECONDARY: Output =
    Output::new("secondarySettlement", "S_s", Length, t("Secondary compression in service", "供用期間中の二次圧密量"));
static AT_PROFILE: Output = Output::new(
    "profileSettlement",
    "S",
    Length,
    t("Primary settlement at the profiles' time", "深度分布の時点の一次圧密沈下量"),
)
.more_is_safer();
static STRENGTH_GAIN: Output =
    Output::new("strengthGain", "Δc_u", Pressure, t("Mean strength gained by then", "その時点の平均強度増加"))
        .more_is_safer();
static SIZE_FACTOR: Output =
    Output::new("compressibilityFactor", "f_m", Ratio, t("Fitted factor on compressibility", "圧縮性の補正倍率"));
static RATE_FACTOR: Output =
    Output::new("rateFactor", "f_c", Ratio, t("Fitted factor on the rate", "圧密係数の補正倍率"));
static MISFIT: Output =
    Output::new("misfit", "", Length, t("Misfit, root mean square", "測定値との差（二乗平均平方根）"));

static BY_LAYER: TableOutput = TableOutput {
    key: "layers",
    title: t("By layer", "層別の沈下"),
    columns: &[
        &Output::new("layer", "", Ratio, t("Layer", "層")),
        &Output::new("thickness", "h", Length, THICKNESS.label),
        &FINAL,
        &AT_PROFILE,
        &STRENGTH_GAIN,
    ],
};

static CURVE: TableOutput = TableOutput {
    key: "curve",
    title: t("Settlement against time", "沈下の経時変化"),
    columns: &[&Output::new("time", "t", Days, TIME.label), &Output::new("settlement", "S", Length, SETTLEMENT_NAME)],
};

struct Analysis {
    /// As fitted, if it was.
    ground: Ground,
    solution: Solution,
    fit: Option<Fit>,
    readings: Readings,
    target_time: Option<f64>,
    /// How far the charts and the table of round times run.
    horizon: f64,
    profile_time: f64,
}

impl Analysis {
    fn settlement(&self, time: f64) -> f64 {
        self.solution.settlement(time) + self.solution.secondary(time)
    }
}

fn refusal(failure: Failure) -> Problem {
    match failure {
        Failure::NoVoids(layer) => {
            let message = t(
                "Under this load the compression line runs out of voids. Check Cc, the void ratio and the stress \
                 already on the surface.",
                "この荷重では圧縮曲線の間隙比が 0 \
                 以下になります。Cc・間隙比・地表面の既存の有効応力を確認してください。",
            );
            Problem::at(&COMPRESSION_INDEX, "no-voids-left", message).in_row(&LAYERS, layer)
        }
        Failure::NotConverged => Problem::at(
            &LAYERS,
            "not-converged",
            t(
                "The solver could not reach its accuracy, so it gives no number. Check for extreme values, such as a \
                 tiny permeability index or initial stress, or use fewer layers and load points.",
                "所定の精度に収束しなかったため、結果は出力しません。\
                 透水性の変化指数や初期応力が極端に小さくないか確認するか、層と載荷点の数を減らしてください。",
            ),
        ),
    }
}

fn fitted(ground: &Ground, readings: &Readings) -> Result<Fit, Problem> {
    let record = readings.in_order(4)?;
    let span = record[record.len() - 1].0 - record[0].0;
    fit(ground, &thinned(&record, if record.len() > 200 { span / 200.0 } else { 0.0 })).ok_or_else(|| {
        let message = t(
            "No scaling within {widest} times matches these readings. Check their unit, their times and the loads, or \
             wait for a longer record.",
            "{widest}倍以内の補正では測定値に合いません。測定値の単位・時間・載荷工程を確認するか、\
             記録が増えるのを待ってください。",
        );
        Problem::at(&FIT, "no-fit", message.with("widest", WIDEST as usize))
    })
}

fn analyse(inputs: &Record, report: &mut Report) -> Result<Analysis, Problem> {
    let when = |row: &Record| {
        row.optional(&plate::DATE).map_or_else(|| row.number(&plate::TIME), |date| date - inputs.number(&START_DATE))
    };
    let mut readings = Readings::new(inputs, &READINGS, &|row| (when(row), row.number(&plate::SETTLEMENT)));
    readings.count_downward(report);
    let given = ground::ground(inputs);
    let fit = inputs.flag(&FIT).then(|| fitted(&given, &readings)).transpose()?;
    let ground = fit.map(|fit| given.scaled(fit.compressibility, fit.rate)).unwrap_or(given);
    let solution = ground.solve().map_err(refusal)?;

    let target = inputs.number(&TARGET_DEGREE) / 100.0 * solution.final_settlements().iter().sum::<f64>();
    let target_time = (target > 1e-9).then(|| solution.time_to(target, &ground.loading)).flatten();
    let events = readings
        .used
        .iter()
        .map(|(_, reading)| reading.0)
        .chain(inputs.optional(&HANDOVER))
        .fold(ground.loading.end(), f64::max);
    // Far enough to show the target, unless that would squeeze the works into a corner.
    let horizon =
        (1.3 * target_time.unwrap_or(0.0)).min(if events > 0.0 { 5.0 * events } else { f64::MAX }).max(1.4 * events);
    let horizon = if horizon > 0.0 { horizon } else { 100.0 };
    let profile_time = inputs
        .optional(&PROFILE_TIME)
        .unwrap_or_else(|| if ground.loading.end() > 0.0 { ground.loading.end() } else { horizon / 4.0 });
    Ok(Analysis { ground, solution, fit, readings, target_time, horizon, profile_time })
}

/// The mean over `samples` of the effective stress that adds strength.
fn mean_gain<'a>(samples: impl Iterator<Item = &'a Sample>) -> f64 {
    let (sum, thickness) = samples.fold((0.0, 0.0), |(sum, depth), sample| {
        (sum + sample.virgin_gain * sample.thickness, depth + sample.thickness)
    });
    sum / thickness
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let analysis = analyse(inputs, report)?;
    let Analysis { ground, solution, fit, .. } = &analysis;
    let primary: f64 = solution.final_settlements().iter().sum();
    report.result(&FINAL, primary);
    report.result(&TARGET_TIME, analysis.target_time);
    if let Some(handover) = inputs.optional(&HANDOVER) {
        let creep = solution.secondary(handover + inputs.number(&SERVICE_LIFE)) - solution.secondary(handover);
        let residual = primary - solution.settlement(handover) + creep;
        report.result(&AT_HANDOVER, solution.settlement(handover));
        report.result(&SECONDARY, Some(creep).filter(|creep| *creep > 0.0));
        report.result(&RESIDUAL, residual);
        if let Some(allowed) = inputs.optional(&ALLOWABLE_RESIDUAL) {
            report.check("residual", RESIDUAL.label, Length.of(residual), Limit::AtMost(allowed));
        }
    }
    report.result(&SIZE_FACTOR, fit.map(|fit| fit.compressibility));
    report.result(&RATE_FACTOR, fit.map(|fit| fit.rate));
    report.result(&MISFIT, fit.map(|fit| fit.misfit));

    // A profile costs more than all the rest, so results alone have one only if they ask about it.
    let ratio = inputs.optional(&STRENGTH_RATIO);
    let profile = (ratio.is_some() || inputs.has(&PROFILE_TIME)).then(|| solution.profile(analysis.profile_time));
    report.result(&AT_PROFILE, profile.as_ref().map(|_| solution.settlement(analysis.profile_time)));
    report
        .result(&STRENGTH_GAIN, ratio.zip(profile.as_ref()).map(|(ratio, samples)| ratio * mean_gain(samples.iter())));
    report.table(
        &BY_LAYER,
        ground.layers.iter().zip(solution.final_settlements()).enumerate().map(|(index, (layer, &settlement))| {
            let own = profile.as_ref().map(|samples| samples.iter().filter(move |sample| sample.layer == index));
            let so_far = own.clone().map(|own| own.map(|sample| sample.settlement).sum());
            [
                Some(index as f64 + 1.0),
                Some(layer.thickness),
                Some(settlement),
                so_far,
                ratio.zip(own).map(|(ratio, own)| ratio * mean_gain(own)),
            ]
        }),
    );
    let times = if inputs.has(&TIMES) {
        inputs.rows(&TIMES).iter().map(|row| row.number(&TIME)).collect()
    } else {
        round_levels(0.0, analysis.horizon, 15)
    };
    report.table(&CURVE, times.into_iter().map(|time| [time, analysis.settlement(time)]));

    notices::raise(inputs, &analysis, report);
    report.explain(|page| {
        let profile = profile.unwrap_or_else(|| solution.profile(analysis.profile_time));
        page.define_inputs(CALCULATOR.fields(), inputs);
        working::write(page, inputs, &analysis, &profile);
        drawings::draw(page, inputs, &analysis, &profile);
    });
    Ok(())
}
