//! The compaction curve, and field tests judged against it.

mod criteria;
mod dashboard;
mod drawings;
mod examples;
mod fields;
mod laboratory;
mod notices;
mod optimum;
mod results;
mod site;
mod verdict;
mod working;

use fields::*;
use laboratory::Laboratory;
use optimum::Optimum;
use results::*;
use site::Site;

use super::parts::d_value::REQUIRED_COMPACTION;
use super::parts::reading_references::AKIMA;
use super::parts::references::KAWAI;
use crate::framework::prelude::*;
use crate::mechanics::phases::saturation;

pub static CALCULATOR: Calculator = Calculator {
    id: "proctor",
    title: t!("Compaction test", "締固め試験"),
    question: t!("Does this lift of fill pass?", "この層の締固めは合格か"),
    summary: t!(
        "Maximum dry density and optimum water content, and the relative compaction of each field density test.",
        "最大乾燥密度・最適含水比と、現場密度試験の締固め度を求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &MAX_DRY_DENSITY,
        &OPTIMUM_WATER,
        &LOWEST,
        &REQUIRED_DENSITY,
        &SATURATION,
        &FAILED_TESTS,
        &LOT_COUNT,
        &FAILED_LOTS,
        &LOWEST_MEAN,
        &HIGHEST_AIR,
        &LOWEST_SATURATION,
    ],
    tables: &[&VERDICTS, &LOTS],
    examples: &examples::ALL,
    references: &[&AKIMA, &KAWAI],
    links: &[],
    takes: &[],
    checks: Checks::coded(&[
        "compaction",
        "least-water",
        "most-water",
        "air-voids",
        "saturation",
        "mean-compaction",
        "possible-tests",
    ]),
    design: Design::DAILY,
    procedure: Procedure::heavy(criteria::rules, run),
};

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let laboratory = inputs.has(&POINTS).then(|| Laboratory::new(inputs)).transpose()?;
    let (optimum, maximum) = match &laboratory {
        Some(Laboratory { peak, .. }) => (Some(peak.0), peak.1),
        None => (inputs.optional(&OPTIMUM), inputs.needed(&REPORTED_MAXIMUM)?),
    };
    let (required, gravity) = (inputs.number(&REQUIRED_COMPACTION), inputs.optional(&SPECIFIC_GRAVITY));
    report.result(&MAX_DRY_DENSITY, maximum);
    report.result(&OPTIMUM_WATER, optimum);
    report.result(&REQUIRED_DENSITY, inputs.flag(&JUDGE_DENSITY).then_some(maximum * required / 100.0));
    let possible = optimum.zip(gravity.filter(|gravity| *gravity > maximum));
    report.result(&SATURATION, possible.map(|(water, gravity)| saturation(water, maximum, gravity)));

    let site = Site::new(inputs, maximum, Optimum::new(inputs, optimum, maximum));
    verdict::judge(&site, laboratory.as_ref(), report);
    notices::raise(laboratory.as_ref(), optimum.map(|water| (water, maximum)), gravity, report);
    let rounding = report.rounding.clone();
    report.explain(|page| {
        page.dashboard = (!site.tests.is_empty()).then(|| dashboard::dashboard(page.locale, &site, &rounding, maximum));
        page.define_inputs(CALCULATOR.fields(), inputs);
        page.derive(inputs, &OPTIMUM, site.tests.first().map(|_| site.optimum.water).or(optimum));
        working::describe(page, &site, maximum);
        working::write(page, inputs, optimum, maximum, &site);
        drawings::draw(page, inputs, laboratory.as_ref(), maximum, &site);
    });
    Ok(())
}
