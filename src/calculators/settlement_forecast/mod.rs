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
use super::parts::reading_references::TAN_1991;
use super::parts::reading_table::Readings;
use super::parts::references::ASAOKA_1978;
use super::parts::settlement_plate::{DATE, SETTLEMENT, TIME};
use super::parts::settling::TARGET_DEGREE;
use super::parts::soft_ground::references::{BARRON_1948, HANSBO_1979, HANSBO_1981};
use crate::framework::prelude::*;
use crate::mechanics::forecast::Plateau;
use crate::mechanics::numeric::averaged;

pub static CALCULATOR: Calculator = Calculator {
    id: "settlement-forecast",
    title: t!("Settlement forecast", "沈下予測"),
    question: t!("Can the surcharge be removed yet?", "載荷盛土はもう撤去できるか"),
    summary: t!(
        "Final settlement and degree of consolidation from settlement plate readings, by the Asaoka and \
         hyperbolic methods.",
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
    references: &[&ASAOKA_1978, &TAN_1991, &BARRON_1948, &HANSBO_1979, &HANSBO_1981],
    links: &[
        Link {
            to: "sand-drain",
            label: t!("Use this ch and smear for the drains", "この ch とスミアをドレーンの計算へ"),
            sends: &[("ch", "ch"), SENDS_SMEAR, SENDS_SMEAR_PERMEABILITY],
            sets: &[],
        },
        TO_A_LAYER,
        TO_A_LAYER.also_to(
            "embankment",
            t!("Use this ch and smear under an embankment", "この ch とスミアを盛土の下の層へ",),
        ),
    ],
    takes: &[],
    checks: Checks::coded(&["target-reached"]),
    design: Design::NONE,
    procedure: Procedure::heavy(rules, run),
};

const TO_A_LAYER: Link = Link {
    to: "consolidation",
    label: t!("Use this ch and smear in a consolidation analysis", "この ch とスミアを多層地盤の層へ",),
    sends: &[("ch", "layers.*.ch"), SENDS_SMEAR, SENDS_SMEAR_PERMEABILITY],
    sets: &[("layers.*.anisotropy", "null")],
};

// A back-calculated ch holds only with the smear that it was found with. The ratios are sent as results, which have a
// value even where the inputs were blank, so that the follower does not add its own default smear.
const SENDS_SMEAR: (&str, &str) = ("smearRatio", "smearRatio");
const SENDS_SMEAR_PERMEABILITY: (&str, &str) = ("permeabilityRatio", "permeabilityRatio");

fn rules(inputs: &Inputs, problems: &mut Problems) {
    drain_layout::optional_rules(inputs, problems);
    let rows = inputs.rows(&READINGS);
    let dated = rows.first().is_some_and(|row| row.has(&DATE));
    let (wanted, other) = if dated { (&DATE, &TIME) } else { (&TIME, &DATE) };
    if let Some(row) = rows.iter().position(|row| row.has(other) && !row.has(wanted)) {
        let message = t!(
            "Give every reading a date, or give every reading an elapsed time.",
            "すべての測定値を日付か時間のどちらかにそろえてください。",
        );
        problems.push(Problem::at(other, "mixed-times", message).in_row(&READINGS, row));
    }
    if inputs.date(&FROM).is_some() && !dated {
        problems.push(Problem::at(
            &FROM,
            "mixed-times",
            t!(
                "The readings have no dates. Enter an elapsed time.",
                "測定値に日付がないため、時間で入力してください。",
            ),
        ));
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let mut readings = Readings::new(inputs, &READINGS, &|row| {
        Some((row.optional(&DATE).or(row.optional(&TIME))?, row.number(&SETTLEMENT)))
    });
    count_downward(&mut readings, report);
    let fill = Fill::new(inputs, &readings);
    let fill = fill.as_ref();
    let forecast =
        Forecast::new(inputs, &readings, fill.map(|fill| fill.filling.end)).map_err(|problem| match fill {
            Some(fill) => fill.explain(inputs, problem),
            None => problem,
        })?;
    let target = inputs.number(&TARGET_DEGREE);
    let reached_at = forecast.time_of(target * forecast.limit());
    results::record(&forecast, reached_at, report);
    let unsteady = fill.and_then(|fill| fill.doubt(&readings, &forecast));
    let is_steady = unsteady.is_none();
    plate_forecast::judge(&forecast, &READINGS, unsteady, target, report);
    if is_steady {
        notices::time_of_pass(&forecast, target, report);
    }
    notices::raise(inputs, &forecast, fill, report);
    let back_analysis = forecast.outlook().and_then(|outlook| BackAnalysis::new(inputs, &outlook.asaoka));
    if let Some(analysis) = &back_analysis {
        analysis.report(report);
    }
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        if !inputs.has(&FROM) {
            page.derived.push((FROM.key.to_owned(), forecast.moment(forecast.from)));
        }
        page.derive(inputs, &INTERVAL, forecast.outlook().map(|outlook| outlook.asaoka.interval));
        if let Some(fill) = fill {
            fill.write(page, &forecast);
        }
        working::write(page, &forecast);
        if let Some(analysis) = &back_analysis {
            page.in_appendix(|page| analysis.write(page, inputs));
        }
        drawings::draw(page, &readings, &forecast, fill, reached_at);
    });
    Ok(())
}

/// Makes settlement positive. A record that is level from its first reading rises or falls only by chance, so it goes
/// by its sign.
fn count_downward(readings: &mut Readings, report: &mut Report) {
    let points = averaged(readings.points());
    let is_level = |sign: f64| {
        let signed: Vec<_> = points.iter().map(|&(time, settlement)| (time, sign * settlement)).collect();
        points.first().is_some_and(|first| Plateau::find(&signed, first.0).is_some())
    };
    if points.first().is_some_and(|first| first.1 < 0.0) && is_level(-1.0) {
        readings.turn_over(0.0, report);
    } else if !is_level(1.0) {
        readings.count_downward(report);
    }
}
