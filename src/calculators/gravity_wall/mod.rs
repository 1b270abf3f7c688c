//! A gravity wall or a caisson quay: whether it stands in every load case, and how wide it must be.

mod analysis;
mod checks;
mod drawings;
mod examples;
mod fields;
mod foundation;
mod labels;
mod links;
mod notices;
mod reading;
mod reporting;
mod results;
mod rules;
mod section;
mod working;

use analysis::Analysis;
use fields::*;
use results::*;

use super::parts::references::ZEN;
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Kind, Mode};

pub static CALCULATOR: Calculator = Calculator {
    id: "gravity-wall",
    title: t!("Gravity wall", "重力式壁の安定"),
    question: t!("How wide must the wall be, treated and untreated?", "壁体幅は処理の有無でどれだけ必要か"),
    summary: t!(
        "Sliding, overturning and bearing of a gravity wall or a caisson quay, and the width that treated fill saves.",
        "重力式擁壁・ケーソン岸壁の滑動・転倒・支持力を照査し、処理土による壁体幅の縮小量を求めます。",
    ),
    sections: &SECTIONS,
    results: &results::ALL,
    tables: &[&CASES, &FORCES],
    examples: &examples::ALL,
    references: &[&ZEN],
    links: &links::TO_LIQUEFACTION,
    takes: &links::TAKES,
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::quick(rules::check, run),
};

static QUESTIONS: [Question; 1] = [Question::new(
    t!("What shaking makes it slide?", "滑動が始まる震度は？"),
    "seismicCoefficient",
    of_mode(Kind::Seismic, Mode::Sliding),
    1.0,
)];

fn run(entered: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let foundation = foundation::weakest(entered)?;
    let founded = foundation.map(|soil| soil.under(entered));
    let inputs = founded.as_ref().unwrap_or(entered);
    let analysis = Analysis::new(inputs, report.wants_verdicts() || results::wants_widths(report))?;
    reporting::record(&analysis, report);
    report.hand_over(|| links::section(inputs, &analysis));
    if report.wants_verdicts() {
        checks::judge(inputs, &analysis, foundation::unknown_layer(entered), report);
        report.notices.extend(foundation.map(|soil| soil.notice(inputs)));
        notices::raise(inputs, &analysis, report);
    }
    report.explain(|page| {
        analysis::derive_blanks(page, inputs, &analysis);
        if page.wants_steps() {
            working::write(page, inputs, &analysis);
        }
        drawings::draw(page, inputs, &analysis);
    });
    Ok(())
}
