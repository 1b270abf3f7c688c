//! The safety factor of a slope, a fill or a quay against sliding, with its improvement and without.

mod analysis;
mod check;
mod description;
mod drawings;
mod examples;
mod fields;
mod ground;
mod ground_fields;
mod groups;
mod handles;
mod links;
mod notices;
mod reporting;
mod results;
mod rules;
mod section;
mod slice_charts;
mod suggestions;
mod working;
mod works;
mod works_fields;

use analysis::Analysis;
use fields::*;
pub use ground::{has_water_above_ground, is_flooded};
use results::*;
use works_fields::*;

use super::parts::partial_factors;
use super::parts::references::{BISHOP, FELLENIUS, SPENCER, ZEN};
use crate::framework::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "slope-stability",
    title: t!("Slope stability", "斜面の安定"),
    question: t!("Is the slope stable, with and without improvement?", "改良の前後ですべりに対して安定か",),
    summary: t!(
        "The minimum factor of safety of a cutting, an embankment or a quay by the method of slices, with and \
         without ground improvement.",
        "切土・盛土・岸壁のすべりに対する最小安全率を分割法で求め、地盤改良の効果を示します。",
    ),
    sections: &SECTIONS,
    results: &[
        &GOVERNING_FACTOR,
        &FACTOR,
        &SEARCH_FACTOR,
        &SHORT_TERM,
        &LONG_TERM,
        &UNTREATED,
        &YIELD,
        &SLIP_DEPTH,
        &ENTRY,
        &EXIT,
        &CIRCLE_FACTOR,
        &SLIP_CENTRE_X,
        &SLIP_CENTRE_Y,
        &SLIP_RADIUS,
        &WEIGHT,
        &DRIVING,
        &RESISTING,
        &INTERSLICE_ANGLE,
        &SHEET_FORCE,
    ],
    tables: &[&SLICES],
    examples: &examples::ALL,
    references: &[&BISHOP, &SPENCER, &FELLENIUS, &ZEN],
    links: &[],
    takes: &links::TAKES,
    checks: Checks::coded(&["stability"]).factored_by(&partial_factors::ON_SLIPS),
    design: Design::asking(&QUESTIONS)
        .slow_if(|inputs| !inputs.is(&SLIP, SlipKind::Circle) && !inputs.is(&SLIP, SlipKind::Polyline)),
    procedure: Procedure::heavy(rules::check, run),
};

const fn for_the_factor(label: Text, vary: &'static str) -> Question {
    Question::new(label, vary, &FACTOR, 1.3).or_from("requiredSafetyFactor")
}

static QUESTIONS: [Question; 3] = [
    for_the_factor(
        t!("What improvement ratio gives the required factor of safety?", "所要安全率を満たす改良率は？",),
        "zones.*.improvementRatio",
    ),
    for_the_factor(t!("How wide must the improved zone be?", "必要な改良幅は？"), "zones.*.width"),
    for_the_factor(
        t!("What tensile strength must the reinforcement have?", "補強材に必要な引張強さは？"),
        "reinforcements.*.tension",
    ),
];

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let analysis = Analysis::new(inputs, report)?;
    reporting::record(inputs, &analysis, report);
    notices::raise(inputs, &analysis, report);
    if let Some(required) = inputs.optional(&REQUIRED_FACTOR).filter(|_| report.wants_verdicts()) {
        check::judge(inputs, &analysis, required, report);
    }
    report.explain(|page| {
        page.derive(inputs, &CRACK_DEPTH, analysis.governing().slope.crack_depth);
        ground::derive_blanks(page, inputs, &analysis.main().slope);
        works::derive_blanks(page, inputs, &analysis.main().slope);
        description::write(page, inputs, &analysis.main().slope);
        working::write(page, inputs, &analysis);
        drawings::draw(page, inputs, &analysis);
    });
    Ok(())
}
