//! An embankment on soft ground: whether it stands at every stage, how it settles, and how soon it can be finished.

mod analysis;
mod animation;
mod checks;
mod costs;
mod crushing;
mod design;
mod dimensions;
mod doubts;
mod drawings;
mod examples;
mod fields;
mod handout;
mod layer_fields;
mod links;
mod method_charts;
mod method_table;
mod methods;
mod neighbours;
mod notices;
mod outcome;
mod own_plan;
mod planning;
mod reading;
mod reporting;
mod requirements;
mod results;
mod rules;
mod section;
mod sections;
mod site;
mod site_fields;
mod stability_working;
mod suggestions;
mod timeline;
mod trial_fields;
mod trials;
mod update;
mod utilisation_working;
mod verification;
mod working;

use analysis::Analysis;
use fields::*;
use results::*;
use sections::SECTIONS;

use super::parts::partial_factors;
use super::parts::references::{BISHOP, FELLENIUS, KITAZUME, SPENCER};
use super::parts::slip::table::SLICES;
use super::parts::soft_ground::by_layer;
use super::parts::soft_ground::references::*;
use super::parts::utilisation::LimitState;
use crate::framework::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "embankment",
    title: t!("Embankment on soft ground", "軟弱地盤上の盛土"),
    question: t!("Is the embankment stable, and how soon can it be finished?", "盛土は安定か、いつ完成できるか"),
    summary: t!(
        "Stability at every stage, settlement, required fill thickness and the shortest construction period, \
         with drains, vacuum consolidation or deep mixing.",
        "各施工段階の安定、沈下、必要盛土厚、最短の安全な工程を、\
         ドレーン・真空圧密・改良柱体を考慮して求めます。"
    ),
    sections: &SECTIONS,
    results: &[
        &LEAST_FACTOR,
        &CREST_RESIDUAL,
        &REQUIRED_THICKNESS,
        &LEAST_TIME,
        &SERVICE_FACTOR,
        &FILL_FACTOR,
        &SEISMIC_FACTOR,
        LimitState::Stability.result(),
        LimitState::Service.result(),
        LimitState::Fill.result(),
        LimitState::Seismic.result(),
        &COLUMN_STRESS,
        &PROGRAMME_TIME,
        &SAFE_THICKNESS,
        &CENTRE,
        &SHOULDER,
        &TOE,
        &AT_HANDOVER,
        &SECONDARY,
        &CENTRE_RESIDUAL,
        &FINISHED_HEIGHT,
        &EXTRA_FILL,
        &REQUIRED_VOLUME,
        &FILL_VOLUME,
        &SURCHARGE_VOLUME,
        &update::SETTLEMENT_RATIO,
        &update::COMPRESSIBILITY,
        &update::RATE,
        &update::MISFIT,
        &update::DESIGN_SETTLEMENT,
        &update::SETTLEMENT_LOW,
        &update::SETTLEMENT_HIGH,
        &update::ADDED_THICKNESS,
        &update::ADDED_VOLUME,
        &update::DESIGN_REMOVAL,
        &update::LIKELY_REMOVAL,
        &update::REMOVAL,
        &neighbours::GOVERNING_SETTLEMENT,
        &neighbours::GOVERNING_TILT,
    ],
    tables: &[
        &update::TABLE,
        &handout::REMAINING,
        &method_table::TABLE,
        &method_table::VALUES,
        &by_layer::TABLE,
        &neighbours::TABLE,
        &FACTORS,
        &UTILISATIONS,
        &PROGRAMME,
        &CURVE,
        &TROUGH,
        &SLICES,
    ],
    examples: &examples::ALL,
    references: &[
        &OSTERBERG_1957,
        &GIBSON_1967,
        &BARRON_1948,
        &HANSBO_1979,
        &HANSBO_1981,
        &BJERRUM_1967,
        &MESRI_1977,
        &LADD_1974,
        &BISHOP,
        &FELLENIUS,
        &SPENCER,
        &KITAZUME,
    ],
    links: &[],
    takes: &links::TAKES,
    checks: Checks::coded(&[
        "stability",
        "service",
        "fill",
        "seismic",
        "height",
        "residual",
        "columns",
        "readings",
        neighbours::SETTLEMENT_CHECK,
        neighbours::TILT_CHECK,
    ])
    .factored_by(&partial_factors::ON_SLIPS),
    design: Design::asking(&QUESTIONS).slow_if(|_| true),
    procedure: Procedure::heavy(rules::check, run),
};

const fn for_the_residual(label: Text, vary: &'static str) -> Question {
    Question::new(label, vary, &CREST_RESIDUAL, 0.3).or_from("allowableResidual")
}

const fn for_the_factor(label: Text, vary: &'static str) -> Question {
    Question::new(label, vary, &LEAST_FACTOR, 1.2)
        .or_from("requiredFactor")
        .or_when_factored(LimitState::Stability.result())
}

static QUESTIONS: [Question; 6] = [
    for_the_residual(
        t!("What drain spacing meets the allowable residual settlement?", "許容残留沈下量を満たす打設間隔は？"),
        "spacing",
    ),
    for_the_residual(
        t!("What surcharge meets the allowable residual settlement?", "許容残留沈下量を満たす余盛り厚は？"),
        "surchargeHeight",
    ),
    for_the_residual(t!("When is the earliest handover?", "最も早い供用開始時期は？"), "handover"),
    for_the_factor(
        t!("What berm width gives the required factor of safety?", "所要安全率を満たす押え盛土の幅は？"),
        "bermWidth",
    ),
    for_the_factor(
        t!("What drain spacing gives the required factor of safety?", "所要安全率を満たす打設間隔は？"),
        "spacing",
    ),
    Question::new(
        t!(
            "What improvement ratio gives the required factor of safety in service?",
            "供用時の所要安全率を満たす改良率は？"
        ),
        "improvementRatio",
        &SERVICE_FACTOR,
        1.3,
    )
    .or_from("requiredServiceFactor")
    .or_when_factored(LimitState::Service.result()),
];

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let embankment = reading::embankment(inputs);
    site::refusal(inputs, &embankment).map_or(Ok(()), Err)?;
    if !report.wants_verdicts() && !inputs.flag(&update::FIT) && reporting::record_alone(inputs, &embankment, report)? {
        return Ok(());
    }
    let analysis = Analysis::new(inputs, embankment, report)?;
    reporting::record(inputs, &analysis, report);
    checks::judge(inputs, &analysis.embankment, &analysis.outcome, analysis.thickness_to_scale_to(), report);
    update::report(inputs, &analysis, report);
    site::report(inputs, &analysis.embankment, report);
    notices::raise(inputs, &analysis, report);
    neighbours::raise_notices(inputs, &analysis.embankment, report);
    own_plan::advise(inputs, &analysis, report);
    handout::report(inputs, &analysis, report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        reading::derive_blanks(page, inputs, analysis.design());
        trial_fields::derive_blanks(page, inputs, &analysis.embankment);
        design::describe(page, inputs, &analysis.embankment);
        update::working::of_the_readings(page, &analysis);
        working::write(page, inputs, &analysis);
        update::working::of_the_plan(page, &analysis);
        neighbours::working::write(page, inputs, &analysis.outcome.settlement.disturbances);
        stability_working::write(page, inputs, &analysis);
        utilisation_working::write(page, inputs, &analysis);
        drawings::draw(page, inputs, &analysis);
    });
    Ok(())
}
