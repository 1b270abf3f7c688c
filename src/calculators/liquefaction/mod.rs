//! Whether level ground will liquefy, from a borehole's blow counts, before and after it is treated.

mod analysis;
mod drawings;
mod examples;
mod fields;
mod links;
mod notices;
mod references;
mod results;
mod verdict;
mod working;

use analysis::Analysis;
use fields::*;
use references::{BOULANGER_IDRISS, IDRISS_BOULANGER, IWASAKI, ROAD_BRIDGES};
use results::*;

use super::parts::{borehole, layers, treatment};
use crate::framework::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "liquefaction",
    title: t!("Liquefaction", "液状化の判定"),
    question: t!("Will this ground liquefy?", "この地盤は液状化するか"),
    summary: t!(
        "The liquefaction factor of safety FL and potential index PL from SPT N-values, before and after treatment.",
        "N値から FL 値と PL 値を求め、対策が必要な範囲と固化処理の効果を示します。",
    ),
    sections: &SECTIONS,
    results: &[
        &INDEX,
        &LEAST_FACTOR,
        &UNTREATED_INDEX,
        &THICKNESS_LIQUEFIED,
        &SETTLEMENT,
        &UNTREATED_SETTLEMENT,
        &UNTREATED_FACTOR,
        &CRITICAL_DEPTH,
        &TOP,
        &BOTTOM,
        &LOG_DEPTH,
    ],
    tables: &[&BY_DEPTH],
    examples: &examples::ALL,
    references: &[&ROAD_BRIDGES, &BOULANGER_IDRISS, &IWASAKI, &IDRISS_BOULANGER],
    links: &[],
    takes: &links::TAKES,
    checks: Checks::coded(&["liquefaction", "treatment"]),
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::deferred(rules, run),
};

static QUESTIONS: [Question; 1] = [Question::new(
    t!("At what seismic coefficient does liquefaction start?", "液状化が始まる震度は？"),
    "seismicCoefficient",
    &LEAST_FACTOR,
    1.0,
)];

fn rules(inputs: &Inputs, problems: &mut Problems) {
    let was_higher = inputs.optional(&TEST_WATER_DEPTH).is_some_and(|then| Some(then) < inputs.optional(&WATER_DEPTH));
    let highest_water: &Field = if was_higher { &TEST_WATER_DEPTH } else { &WATER_DEPTH };
    layers::refuse_floating(inputs, &LAYERS, highest_water, f64::INFINITY, problems);
    borehole::check_depths(inputs, &LAYERS, problems);
    for (index, row) in inputs.rows(&LAYERS).iter().enumerate() {
        if row.flag(&TREATED) && !row.has(&STRENGTH) && !inputs.has(&TREATED_STRENGTH) {
            problems.push(Problem::required(&STRENGTH).in_row(&LAYERS, index));
        }
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let layers = treatment::treated_layers(inputs, &LAYERS, |row| row.flag(&LIQUEFIABLE));
    let analysis = Analysis::new(inputs, &layers)?;
    report.hand_over(|| links::assessment(inputs, &analysis));
    results::record(&analysis, report);
    notices::raise(inputs, &analysis, report);
    verdict::judge(inputs, &analysis, report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        page.derive(inputs, &TEST_WATER_DEPTH, analysis.site.test_water_depth);
        let lacks_energy = inputs.rows(&TESTS).iter().any(|row| !row.has(&borehole::ENERGY_RATIO));
        page.derive(inputs, &ENERGY_RATIO, lacks_energy.then_some(analysis.site.method.standard_energy()));
        for (index, layer) in analysis.site.layers.iter().enumerate() {
            let row = analysis.names.row(index);
            page.derive_in(inputs, (&LAYERS, row), &layers::SATURATED_UNIT_WEIGHT, layer.weights.saturated);
        }
        working::describe(page, &analysis);
        working::write(page, &analysis);
        drawings::draw(page, inputs, &analysis);
    });
    Ok(())
}
