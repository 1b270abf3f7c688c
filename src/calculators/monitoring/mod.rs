//! A site's instruments on one screen: may filling go on, which readings look wrong, and where can the surcharge come off.

mod analysis;
mod coverage;
mod dashboard;
mod drawings;
mod examples;
mod fields;
mod links;
mod notices;
mod options;
mod reporting;
mod results;
mod round;
mod rules;
mod suggestions;
mod surcharge;
mod trend_working;
mod words;
mod working;

use analysis::Analysis;
use fields::*;
use results::*;

use super::parts::reading_references::{MATSUO_KAWAMURA, TOMINAGA_HASHIMOTO};
use super::parts::references::ASAOKA_1978;
use crate::framework::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "monitoring",
    title: t!("Site monitoring", "動態観測"),
    question: t!("May filling continue today?", "今日、盛土を続けてよいか"),
    summary: t!(
        "Stability control, suspect readings and surcharge removal, from settlement plates, toe pegs and \
         piezometers.",
        "沈下板・変位杭・間隙水圧計から、盛土の安定、疑わしい測定値、載荷盛土を撤去できる区域を示します。",
    ),
    sections: &SECTIONS,
    results: &[
        &COMPLETE,
        &VERDICT,
        &DOUBT_COUNT,
        &READY_AREAS,
        &READY_PLATES,
        &COUNTS[3],
        &COUNTS[2],
        &COUNTS[1],
        &COUNTS[0],
        &WORST[0],
        &WORST[1],
        &WORST[2],
        &WORST[3],
        &WORST[4],
        &LEAST_LOAD_SLOPE,
        &LEAST_DISSIPATION,
        &GREATEST_AGE,
        &SINCE_LOADING,
    ],
    tables: &[&AREAS, &BY_INSTRUMENT, &DOUBTS, &PLATE_RECORD],
    examples: &examples::ALL,
    references: &[&MATSUO_KAWAMURA, &TOMINAGA_HASHIMOTO, &ASAOKA_1978],
    links: &[Link {
        to: "consolidation",
        label: t!("Fit the consolidation analysis to this plate", "この沈下板に多層地盤の圧密を合わせる"),
        sends: &[("plate", "readings")],
        sets: &[("fit", "true")],
    }],
    takes: &[],
    checks: Checks::coded(&["filling"]),
    design: Design::DAILY,
    procedure: Procedure::heavy(rules::check, run),
};

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let analysis = Analysis::new(inputs)?;
    reporting::record(&analysis, report);
    notices::judge(&analysis, report);
    notices::raise(&analysis, report);
    report.hand_over(|| links::plates(&analysis));
    report.explain(|page| {
        page.dashboard = Some(dashboard::dashboard(page.locale, &analysis));
        working::describe(page, &analysis.site);
        working::write(page, inputs, &analysis);
        drawings::draw(page, &analysis);
    });
    Ok(())
}
