//! A gravity wall or a caisson quay: whether it stands in every load case, and how wide it must be.

mod analysis;
mod checks;
mod comparisons;
mod design_steps;
mod drawings;
mod examples;
mod factors;
mod fields;
mod force_steps;
mod foundation;
mod labels;
mod links;
mod notices;
mod reading;
mod reporting;
mod results;
mod rules;
mod section;
mod utilisations;
mod working;

use analysis::Analysis;
use fields::*;
use results::*;

use super::parts::references::{COULOMB, EUROCODE_7, MONONOBE_OKABE, RANKINE, WESTERGAARD, WOOD, ZEN};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Kind, Mode};

pub static CALCULATOR: Calculator = Calculator {
    id: "gravity-wall",
    title: t!("Gravity wall", "重力式壁の安定"),
    question: t!("What base width does the wall need, treated and untreated?", "壁体幅は処理の有無でどれだけ必要か",),
    summary: t!(
        "Sliding, overturning and bearing capacity of a gravity wall or a caisson quay, and the base width that \
         treated fill saves.",
        "重力式擁壁・ケーソン岸壁の滑動・転倒・支持力を照査し、処理土による壁体幅の縮小量を求めます。",
    ),
    sections: &SECTIONS,
    results: &results::ALL,
    tables: &[&CASES, &GOVERNING_FORCES, &UNTREATED_FORCES, &UTILISATIONS, &FORCES],
    examples: &examples::ALL,
    references: &[&RANKINE, &COULOMB, &MONONOBE_OKABE, &WESTERGAARD, &WOOD, &EUROCODE_7, &ZEN],
    links: &links::TO_LIQUEFACTION,
    takes: &links::TAKES,
    checks: Checks::coded(&[
        "sliding",
        "overturning",
        "eccentricity",
        "pressure",
        "bearing",
        "afloat",
        "block",
        "foundation",
        "liquefaction",
        "treatment",
        "foundation-liquefaction",
    ])
    .factored_by(&factors::ALL),
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::deferred(rules::check, run),
};

static QUESTIONS: [Question; 1] = [Question::new(
    t!("At what seismic coefficient does the wall slide?", "滑動が始まる震度は？"),
    "seismicCoefficient",
    of_mode(Kind::Seismic, Mode::Sliding),
    1.0,
)];

fn run(entered: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let foundation = foundation::weakest(entered)?;
    let founded = foundation.map(|soil| soil.under(entered));
    let inputs = founded.as_ref().unwrap_or(entered);
    let is_cemented = foundation.is_some_and(|soil| soil.is_cemented);
    let analysis = Analysis::new(inputs, is_cemented, report.wants_verdicts() || results::wants_widths(report))?;
    let cases = analysis.assessments();
    reporting::record(inputs, &analysis, &cases, report);
    report.hand_over(|| links::section(inputs, &analysis));
    if report.wants_verdicts() {
        checks::judge(inputs, &analysis, &cases, foundation::unknown_layer(entered), report);
        report.notices.extend(foundation.map(|soil| soil.notice(inputs)));
        notices::raise(inputs, &analysis, report);
    }
    report.explain(|page| {
        analysis::derive_blanks(page, inputs, &analysis);
        working::describe(page, &analysis);
        if page.wants_steps() {
            working::write(page, inputs, &analysis, &cases);
        }
        drawings::draw(page, inputs, &analysis);
    });
    Ok(())
}
