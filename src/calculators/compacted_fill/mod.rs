//! Yield stress, strength and collapse of compacted fill, from its suction.

mod analysis;
mod checks;
mod drawings;
mod examples;
mod fields;
mod notices;
mod plane;
mod quadrants;
mod results;
mod working;

use analysis::{Analysis, model};
use fields::*;
use results::*;

use super::parts::d_value::REQUIRED_COMPACTION;
use super::parts::phases::{DRY_DENSITY, SPECIFIC_GRAVITY, WATER_CONTENT};
use super::parts::references::KAWAI;
use super::parts::wholes;
use crate::framework::prelude::*;
use crate::mechanics::compacted_soil::{Fill, YieldSurface, mean_stress, suction_stress};
use crate::mechanics::numeric::spline::Surface;
use crate::mechanics::phases::{MOST_SATURATION, saturation, void_ratio};

pub static CALCULATOR: Calculator = Calculator {
    id: "compacted-fill",
    title: t!("Compacted fill", "締固め土の圧密降伏応力"),
    question: t!(
        "What load can the fill carry before and after wetting?",
        "盛土は浸水の前後でどこまでの荷重に耐えるか",
    ),
    summary: t!(
        "Consolidation yield stress, strength and collapse on wetting, from density, water content and suction.",
        "乾燥密度・含水比・サクションから、圧密降伏応力・強度・浸水時のコラプスを求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &YIELD_STRESS,
        &SOAKED_YIELD_STRESS,
        &COLLAPSE,
        &COMPACTION,
        &COMPACTING,
        &SUCTION_USED,
        &VOIDS,
        &SATURATION,
        &SUCTION_STRESS,
        &MEAN_YIELD_STRESS,
        &CRITICAL_STRENGTH,
        &FITTED[0],
        &FITTED[1],
        &FITTED[2],
        &FITTED[3],
        &FITTED[4],
    ],
    tables: &[],
    examples: &examples::ALL,
    references: &[&KAWAI],
    links: &[],
    takes: &TAKES,
    checks: Checks::coded(&["collapse", "compaction"]),
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::heavy(rules, run),
};

static TAKES: [Intake; 1] = [Intake {
    whole: &wholes::SPECIFICATION,
    label: t!("Check a compacted fill to this specification", "この最大乾燥密度と規定値を締固め土の計算へ"),
    take: take_specification,
    sets: &[("compactionCurve", "null")],
}];

fn take_specification(specification: &mut Delivery) {
    specification.result(&MAX_DRY_DENSITY);
    specification.copy(&[&REQUIRED_COMPACTION]);
    if specification.is_given(&SPECIFIC_GRAVITY) {
        specification.copy(&[&SPECIFIC_GRAVITY]);
    }
}

static QUESTIONS: [Question; 2] = [
    Question::new(
        t!("What dry density carries the load when soaked?", "水浸後も荷重に耐える乾燥密度は？",),
        "dryDensity",
        &SOAKED_YIELD_STRESS,
        200.0,
    )
    .or_from("verticalStress"),
    Question::new(
        t!("What load keeps the collapse strain within a limit?", "コラプスを限界値に収める荷重は？",),
        "verticalStress",
        &COLLAPSE,
        1.0,
    ),
];

fn rules(inputs: &Inputs, problems: &mut Problems) {
    if let (Some(density), Some(gravity)) = (inputs.optional(&DRY_DENSITY), inputs.optional(&SPECIFIC_GRAVITY)) {
        if density >= gravity {
            let message = t!(
                "The dry density must be less than the particle density. Enter less than {most}.",
                "乾燥密度は土粒子の密度より小さくなければなりません。{most} 未満を入力してください。",
            );
            problems.push(Problem::at(&DRY_DENSITY, "denser-than-solids", message.with("most", Density.of(gravity))));
        } else if inputs
            .optional(&WATER_CONTENT)
            .is_some_and(|water| saturation(water / 100.0, density, gravity) > MOST_SATURATION)
        {
            let message = t!(
                "At this dry density the soil is saturated at a water content of {most}. Check the water content, \
                 the dry density and the specific gravity.",
                "この乾燥密度では含水比 {most} で飽和します。含水比・乾燥密度・土粒子の比重を確認してください。",
            );
            let most = percent(void_ratio(density, gravity) / gravity);
            problems.push(Problem::at(&WATER_CONTENT, "above-zero-air-voids", message.with("most", most)));
        }
    }
    if let Some((_, lambda)) =
        inputs.optional(&KAPPA).zip(inputs.optional(&LAMBDA)).filter(|(kappa, lambda)| kappa >= lambda)
    {
        let message = t!(
            "The slope of the swelling line must be less than that of the virgin compression line, {lambda}.",
            "弾性域の傾きは正規圧密線の傾き {lambda} より小さくしてください。",
        );
        problems.push(Problem::at(&KAPPA, "not-below-lambda", message.with("lambda", Ratio.of(lambda))));
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let site = |row: &Inputs| (row.number(&WATER_CONTENT), row.number(&DRY_DENSITY));
    let measured: Vec<_> =
        inputs.rows(&SUCTION_DATA).iter().map(|row| (site(row), row.number(&MEASURED_SUCTION).ln())).collect();
    let suctions = (!measured.is_empty()).then(|| Surface::through(&measured));
    let (point @ (water, density), specific_gravity) = (site(inputs), inputs.number(&SPECIFIC_GRAVITY));
    let suction = suctions.as_ref().map_or_else(|| inputs.needed(&SUCTION), |surface| Ok(surface.at(point).exp()))?;
    let fill = Fill {
        model: model(inputs)?,
        void_ratio: void_ratio(density, specific_gravity),
        suction,
        seating_stress: inputs.number(&SEATING_STRESS),
    };

    let saturation = saturation(water / 100.0, density, specific_gravity);
    let suction_stress = suction_stress(suction, saturation, inputs.number(&RESIDUAL_SATURATION));
    let mean_yield_stress = mean_stress(fill.yield_stress(), inputs.number(&AT_REST));
    let surface = inputs.optional(&CRITICAL_SLOPE).map(|critical_slope| YieldSurface {
        critical_slope,
        suction_stress,
        mean_yield_stress,
    });
    report.result(&VOIDS, fill.void_ratio);
    report.result(&SATURATION, saturation);
    report.result(&SUCTION_USED, suction);
    report.result(&YIELD_STRESS, fill.yield_stress());
    report.result(&SOAKED_YIELD_STRESS, fill.soaked().yield_stress());
    report.result(&SUCTION_STRESS, suction_stress);
    report.result(&MEAN_YIELD_STRESS, mean_yield_stress);
    report.result(&CRITICAL_STRENGTH, surface.map(|surface| surface.failure(surface.critical_mean_stress())));
    report.result(&COMPACTING, inputs.optional(&COMPACTION_STRESS));
    if let Some(stress) = inputs.optional(&LOAD) {
        if fill.model.virgin_void_ratio(stress, 0.0) <= 0.0 {
            let message = t!(
                "Under this stress the model gives a void ratio of zero or less. Check the stress and the slope \
                 of the virgin compression line.",
                "この応力ではモデルの間隙比が 0 以下になります。鉛直応力と正規圧密線の傾きを確認してください。",
            );
            return Err(Problem::at(&LOAD, "no-voids-left", message));
        }
        report.result(&COLLAPSE, fill.collapse(stress));
    }
    report.result(&COMPACTION, inputs.optional(&MAX_DRY_DENSITY).map(|most| 100.0 * density / most));
    checks::judge(inputs, report);
    if inputs.has(&SOAKED_TEST) {
        FITTED.iter().zip(fitted_values(&fill.model)).for_each(|(output, value)| report.result(output, value));
    }

    let analysis = Analysis { fill, point, specific_gravity, suctions, surface };
    notices::raise(inputs, &analysis, saturation, report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        working::describe(page, &analysis);
        working::write(page, inputs, &analysis);
        drawings::draw(page, inputs, &analysis);
    });
    Ok(())
}
