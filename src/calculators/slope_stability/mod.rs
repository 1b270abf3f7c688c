//! The safety factor of a slope, a fill or a quay against sliding, with its improvement and without.

mod analysis;
mod check;
mod description;
mod design_working;
mod drawings;
mod examples;
mod fields;
mod ground;
mod ground_fields;
mod groups;
mod handles;
mod links;
mod loading;
mod notices;
mod reporting;
mod results;
mod rules;
mod section;
mod slice_charts;
mod suggestions;
mod verification;
mod working;
mod works;
mod works_fields;

use analysis::Analysis;
use fields::*;
pub use ground::{has_water_above_ground, is_flooded};
use results::*;
use verification::Verifications;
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
        &DESIGN_FACTOR,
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
        UTILISATION,
    ],
    tables: &[&SLICES, &UTILISATIONS, &DESIGN_SLICES],
    examples: &examples::ALL,
    references: &[&BISHOP, &SPENCER, &FELLENIUS, &ZEN],
    links: &[],
    takes: &links::TAKES,
    checks: Checks::coded(&["stability"]).factored_by(&partial_factors::ON_SLIPS),
    design: Design::asking(&QUESTIONS).slow_if(is_searched),
    procedure: Procedure::heavy(rules::check, run),
};

/// Combinations search beside a given slip too.
fn is_searched(inputs: &Inputs) -> bool {
    inputs.is_factored() || !(inputs.is(&SLIP, SlipKind::Circle) || inputs.is(&SLIP, SlipKind::Polyline))
}

const fn for_the_factor(label: Text, vary: &'static str) -> Question {
    Question::new(label, vary, &FACTOR, 1.3).or_from("requiredSafetyFactor").or_when_factored(UTILISATION)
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
    let unfactored_share = if inputs.is_factored() { 0.4 } else { 1.0 };
    let analysis = Analysis::new(inputs, report, &report.progress.part(0.0, unfactored_share))?;
    let (entered, is_verified) = (&analysis.slips, analysis::is_verified(inputs, report));
    let verifications = if is_verified {
        Verifications::new(inputs, entered, &report.progress.part(unfactored_share, 0.8))
    } else {
        Verifications::default()
    };
    let governing = verifications.governing();
    let design = governing.and_then(|governing| governing.slips_unlike(entered));
    reporting::record(inputs, &analysis, report);
    reporting::record_utilisations(inputs, entered, &verifications, report);
    notices::raise(inputs, &analysis, design, report);
    if is_verified && report.wants_verdicts() {
        check::judge(inputs, entered, &verifications, report);
    }
    report.explain(|page| {
        let slope = &entered.main().slope;
        page.derive(inputs, &CRACK_DEPTH, entered.governing().slope.crack_depth);
        ground::derive_blanks(page, inputs, slope);
        works::derive_blanks(page, inputs, slope);
        description::write(page, inputs, slope);
        working::write(page, inputs, &analysis, design.is_none());
        if let Some(governing) = governing {
            design_working::write(page, inputs, entered, governing);
        }
        drawings::draw(page, inputs, &analysis, governing);
    });
    Ok(())
}
