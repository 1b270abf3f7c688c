//! Final settlement forecast from plate readings, by Asaoka's method and the hyperbolic one.

mod back_analysis;
mod drawings;
mod examples;
mod fields;
mod forecast;
mod notices;
mod verdict;
mod working;

use back_analysis::BackAnalysis;
use fields::*;
use forecast::Forecast;

use super::common::TARGET_DEGREE;
use super::drains;
use super::plate::{DATE, SETTLEMENT, TIME};
use super::readings::*;
use super::references::ASAOKA_1978;
use crate::mechanics::forecast::{Asaoka, Hyperbola, LEAST_PAIRS, Outlook};
use crate::mechanics::numeric::{Point, extent, thinned};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "settlement-forecast",
    title: t!("Settlement forecast", "沈下予測"),
    question: t!("Can the surcharge come off yet?", "載荷盛土はもう撤去できるか"),
    summary: t!(
        "Final settlement and the degree reached, from plate readings.",
        "沈下板の記録から、最終沈下量と現在の圧密度を予測します。",
    ),
    sections: &SECTIONS,
    results: &[
        &ASAOKA,
        &DEGREE,
        &CAUTIOUS_DEGREE,
        &TARGET_DATE,
        &TARGET_TIME,
        &LOW,
        &HIGH,
        &HYPERBOLIC,
        &HYPERBOLIC_DEGREE,
        &LATEST,
        &REMAINING,
        &CH,
        &SMEAR,
        &SMEAR_PERMEABILITY,
    ],
    tables: &[&SENSITIVITY],
    examples: &examples::ALL,
    references: &[&ASAOKA_1978],
    links: &[
        Link {
            to: "sand-drain",
            label: t!("Use this ch and smear for the drains", "この ch とスミアをドレーンの計算へ"),
            sends: &[("ch", "ch"), SENDS_SMEAR, SENDS_SMEAR_PERMEABILITY],
            sets: &[],
        },
        Link {
            to: "consolidation",
            label: t!("Use them for a layer", "この ch とスミアを多層地盤の層へ"),
            sends: &[("ch", "layers.*.ch"), SENDS_SMEAR, SENDS_SMEAR_PERMEABILITY],
            sets: &[("layers.*.anisotropy", "null")],
        },
    ],
    design: Design::NONE,
    procedure: Procedure::quick(rules, run),
};

// A back-calculated ch means nothing apart from the smear that it was worked out with.
const SENDS_SMEAR: (&str, &str) = ("smearRatio", "smearRatio");
const SENDS_SMEAR_PERMEABILITY: (&str, &str) = ("permeabilityRatio", "permeabilityRatio");

static ASAOKA: Output =
    Output::new("asaokaSettlement", "S_f", Length, t!("Final settlement (Asaoka)", "最終沈下量（浅岡法）")).headline();
static DEGREE: Output =
    Output::new("degree", "U", Percent, t!("Degree reached (Asaoka)", "圧密度（浅岡法）")).headline().more_is_safer();
static CAUTIOUS_DEGREE: Output =
    Output::new("cautiousDegree", "U_c", Percent, t!("Degree reached (cautious)", "圧密度（安全側）"))
        .headline()
        .more_is_safer();
static TARGET_DATE: Output =
    Output::new("targetDate", "", Date, t!("Date of the target (Asaoka)", "目標の到達日（浅岡法）"));
static TARGET_TIME: Output =
    Output::new("targetTime", "t_U", Days, t!("Time of the target (Asaoka)", "目標の到達時間（浅岡法）"));
static LOW: Output = Output::new("settlementLow", "", Length, t!("Low end of the band", "予測幅の下限"));
static HIGH: Output = Output::new("settlementHigh", "", Length, t!("High end of the band", "予測幅の上限"));
static HYPERBOLIC: Output =
    Output::new("hyperbolicSettlement", "S_h", Length, t!("Final settlement (hyperbolic)", "最終沈下量（双曲線法）"));
static HYPERBOLIC_DEGREE: Output =
    Output::new("hyperbolicDegree", "U_h", Percent, t!("Degree reached (hyperbolic)", "圧密度（双曲線法）"))
        .more_is_safer();
static LATEST: Output = Output::new("latestSettlement", "S_n", Length, t!("Latest reading", "最新の沈下量"));
static REMAINING: Output =
    Output::new("remainingSettlement", "S_r", Length, t!("Still to come (Asaoka)", "残留沈下量（浅岡法）"));
static CH: Output = Output::new("ch", "c_h", Diffusivity, t!("Back-calculated ch", "逆算した水平圧密係数"));
static SMEAR: Output = Output::new("smearRatio", "s", Ratio, t!("Smear ratio assumed", "仮定したスミア域の径比"));
static SMEAR_PERMEABILITY: Output =
    Output::new("permeabilityRatio", "κ", Ratio, t!("Permeability ratio assumed", "仮定したスミア域の透水係数比"));

static SENSITIVITY: TableOutput = TableOutput {
    key: "sensitivity",
    title: t!("How the forecast moves with the start and the interval", "開始時点と時間間隔による予測の変化"),
    columns: &[
        &Output::new("delay", "", Days, t!("Start, after loading", "載荷完了からの開始時点")),
        &Output::new("interval", "Δt", Days, INTERVAL.label),
        &ASAOKA,
    ],
};

fn rules(inputs: &Record, problems: &mut Problems) {
    drains::optional_rules(inputs, problems);
    let rows = inputs.rows(&READINGS);
    let dated = rows.first().is_some_and(|row| row.has(&DATE));
    let (wanted, other) = if dated { (&DATE, &TIME) } else { (&TIME, &DATE) };
    if let Some(row) = rows.iter().position(|row| row.has(other) && !row.has(wanted)) {
        let message = t!(
            "Give every reading a date, or every reading a time.",
            "すべての測定値を日付か時間のどちらかにそろえてください。",
        );
        problems.push(Problem::at(other, "mixed-times", message).in_row(&READINGS, row));
    }
    if inputs.date(&FROM).is_some() && !dated {
        problems.push(Problem::at(
            &FROM,
            "mixed-times",
            t!("The readings have no dates. Enter a time.", "測定値に日付がないため、時間で入力してください。"),
        ));
    }
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let mut readings = Readings::new(inputs, &READINGS, &|row| {
        (row.optional(&DATE).unwrap_or_else(|| row.number(&TIME)), row.number(&SETTLEMENT))
    });
    readings.count_downward(report);
    let forecast = Forecast::new(inputs, &readings)?;
    let outlook = &forecast.outlook;
    let (limit, latest, (low, high)) = (outlook.asaoka.limit(), outlook.latest().1, outlook.band());
    let (target, hyperbolic) = (inputs.number(&TARGET_DEGREE), forecast.hyperbola.as_ref().map(Hyperbola::limit));
    let reached_at = forecast.time_of(target / 100.0 * limit);
    report.result(&ASAOKA, limit);
    report.result(&LOW, low);
    report.result(&HIGH, high);
    report.result(&HYPERBOLIC, hyperbolic);
    report.result(&LATEST, latest);
    report.result(&REMAINING, (limit - latest).max(0.0));
    report.result(&DEGREE, 100.0 * latest / limit);
    report.result(&CAUTIOUS_DEGREE, 100.0 * latest / high);
    report.result(&HYPERBOLIC_DEGREE, hyperbolic.filter(|limit| *limit > 0.0).map(|limit| 100.0 * latest / limit));
    report.result(&TARGET_DATE, forecast.dated.then_some(reached_at));
    report.result(&TARGET_TIME, reached_at - if forecast.dated { forecast.record[0].0 } else { 0.0 });
    report.table(&SENSITIVITY, outlook.variants.iter().map(|(delay, fit)| [*delay, fit.interval, fit.limit()]));
    verdict::give(&forecast, target, report);
    notices::raise(inputs, &forecast, report);
    let back_analysis = BackAnalysis::new(inputs, &outlook.asaoka);
    if let Some(analysis) = &back_analysis {
        analysis.report(report);
    }
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        working::write(page, &forecast);
        if let Some(analysis) = &back_analysis {
            analysis.write(page, inputs);
        }
        drawings::draw(page, &readings, &forecast, reached_at);
    });
    Ok(())
}
