//! Final settlement forecast from plate readings, by Asaoka's method and the hyperbolic one.

mod back_analysis;
mod drawings;
mod examples;
mod fields;
mod fill;
mod notices;
mod results;
mod working;

use back_analysis::BackAnalysis;
use fields::*;
use fill::Fill;
use results::*;

use super::parts::drain_layout;
use super::parts::plate_forecast::{self, Forecast};
use super::parts::reading_table::*;
use super::parts::references::ASAOKA_1978;
use super::parts::settlement_plate::{DATE, SETTLEMENT, TIME};
use super::parts::settling::TARGET_DEGREE;
use crate::mechanics::forecast::{Asaoka, Hyperbola};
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
        TO_A_LAYER,
        TO_A_LAYER.also_to("embankment", t!("Use them for a layer under a fill", "この ch とスミアを盛土の下の層へ")),
    ],
    design: Design::NONE,
    procedure: Procedure::heavy(rules, run),
};

const TO_A_LAYER: Link = Link {
    to: "consolidation",
    label: t!("Use them for a layer", "この ch とスミアを多層地盤の層へ"),
    sends: &[("ch", "layers.*.ch"), SENDS_SMEAR, SENDS_SMEAR_PERMEABILITY],
    sets: &[("layers.*.anisotropy", "null")],
};

// A back-calculated ch means nothing apart from the smear that it was worked out with.
const SENDS_SMEAR: (&str, &str) = ("smearRatio", "smearRatio");
const SENDS_SMEAR_PERMEABILITY: (&str, &str) = ("permeabilityRatio", "permeabilityRatio");

fn rules(inputs: &Record, problems: &mut Problems) {
    drain_layout::optional_rules(inputs, problems);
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
    let fill = Fill::new(inputs, &readings);
    let fill = fill.as_ref();
    let forecast =
        Forecast::new(inputs, &readings, fill.map(|fill| fill.filling.end)).map_err(|problem| match fill {
            Some(fill) => fill.explain(inputs, problem),
            None => problem,
        })?;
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
    report.result(&CAUTIOUS_DEGREE, forecast.cautious_degree());
    report.result(&HYPERBOLIC_DEGREE, hyperbolic.filter(|limit| *limit > 0.0).map(|limit| 100.0 * latest / limit));
    report.result(&TARGET_DATE, forecast.dated.then_some(reached_at));
    report.result(&TARGET_TIME, reached_at - if forecast.dated { forecast.record[0].0 } else { 0.0 });
    report.table(&SENSITIVITY, outlook.variants.iter().map(|(delay, fit)| [*delay, fit.interval, fit.limit()]));
    plate_forecast::judge(&forecast, fill.and_then(|fill| fill.doubt(&forecast)), target, report);
    notices::raise(inputs, &forecast, fill, report);
    let back_analysis = BackAnalysis::new(inputs, &outlook.asaoka);
    if let Some(analysis) = &back_analysis {
        analysis.report(report);
    }
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        if !inputs.has(&FROM) {
            page.derived.push((FROM.key.to_owned(), forecast.moment(forecast.from)));
        }
        page.derive(inputs, &INTERVAL, outlook.asaoka.interval);
        if let Some(fill) = fill {
            fill.write(page, &forecast);
        }
        working::write(page, &forecast);
        if let Some(analysis) = &back_analysis {
            analysis.write(page, inputs);
        }
        drawings::draw(page, &readings, &forecast, fill, reached_at);
    });
    Ok(())
}
