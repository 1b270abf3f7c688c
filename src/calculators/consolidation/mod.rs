//! Layered ground under staged fill, with drains to any depth, linear or at large strain.

mod analysis;
mod design;
mod drawings;
mod examples;
mod fields;
mod ground;
mod layer_fields;
mod notices;
mod results;
mod strength;
mod working;

use std::ops::Range;

use analysis::{Analysis, settlement_of};
use fields::*;
use results::*;

use super::parts::clay_bearing;
use super::parts::phases::WATER_UNIT_WEIGHT;
use super::parts::references::KITAZUME;
use super::parts::soft_ground::references::*;
use super::parts::soft_ground::{by_layer, creep, reading, residual};
use super::parts::wholes;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;

pub static CALCULATOR: Calculator = Calculator {
    id: "consolidation",
    title: t!("Layered consolidation", "多層地盤の圧密"),
    question: t!("How will layered ground settle under staged fill?", "段階盛土で多層地盤はどう沈下するか"),
    summary: t!(
        "Time–settlement curves for any layers, load stages and drains, at small or large strain.",
        "任意の層構成・載荷工程・ドレーンについて、微小ひずみから大ひずみまでの沈下の経時変化を求めます。"
    ),
    sections: &SECTIONS,
    results: &[
        &FINAL,
        &TARGET_TIME,
        &RESIDUAL,
        &AT_HANDOVER,
        &SECONDARY,
        &AT_PROFILE,
        &STRENGTH_GAIN,
        &clay_bearing::CAPACITY,
        &clay_bearing::FACTOR,
        &BEARING_TIME,
        &SIZE_FACTOR,
        &RATE_FACTOR,
        &MISFIT,
    ],
    tables: &[&by_layer::TABLE, &BY_LAYER, &CURVE],
    examples: &examples::ALL,
    references: &[
        &TERZAGHI_1943,
        &GIBSON_1967,
        &BARRON_1948,
        &HANSBO_1979,
        &HANSBO_1981,
        &BJERRUM_1967,
        &MESRI_1977,
        &LADD_1974,
        &PRANDTL_1920,
        &KITAZUME,
    ],
    links: &[],
    takes: &TAKES,
    checks: Checks::coded(&["bearing", "residual"]),
    design: Design {
        curve: Some(Curve { time: &TIMES, value: CURVE.columns[1], table: CURVE.key, until: &TARGET_TIME }),
        ..Design::asking(&QUESTIONS)
    },
    procedure: Procedure::heavy(ground::rules, run),
};

static TAKES: [Intake; 1] = [Intake {
    whole: &wholes::GROUND,
    label: t!("Use this ground under a wide load", "この地盤を圧密の計算へ"),
    take: |ground| ground.copy(&[&layer_fields::LAYERS, &WATER_DEPTH, &WATER_UNIT_WEIGHT]),
    sets: &[],
}];

static QUESTIONS: [Question; 3] = [
    Question::new(
        t!("What drain spacing meets the allowable residual settlement?", "許容残留沈下量を満たす打設間隔は？"),
        "spacing",
        &RESIDUAL,
        0.3,
    )
    .or_from("allowableResidual"),
    Question::new(t!("When is the earliest handover?", "最も早い供用開始時期は？"), "handover", &RESIDUAL, 0.3)
        .or_from("allowableResidual"),
    Question::new(t!("How long must the drains be?", "必要なドレーン長は？"), "drainLength", &RESIDUAL, 0.3)
        .or_from("allowableResidual"),
];

fn unchecked(inputs: &Inputs, analysis: &Analysis) -> Message {
    let stability = match analysis.lift {
        Some(_) => t!("stability at the edge of the fill", "盛土端部のすべり"),
        None => t!("bearing capacity, slope stability", "支持力とすべり"),
    };
    let rest = match creep::turned_off(inputs) {
        Some(_) => t!("{stability}, lateral displacement, secondary compression", "{stability}、側方変位、二次圧密"),
        None => t!("{stability}, lateral displacement", "{stability}、側方変位"),
    };
    rest.with("stability", stability)
}

fn check_residual(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Some(residual) = &analysis.residual else { return };
    residual::report(inputs, analysis.column(), report);
    if let Some(allowed) = inputs.optional(&ALLOWABLE_RESIDUAL) {
        let check = report.check("residual", RESIDUAL.label, Movement.of(residual.total()), Limit::AtMost(allowed));
        check
            .in_case(t!("after handover at {time}", "供用開始（{time}）以降").with("time", Days.of(residual.handover)));
        residual::explain_failure(check, inputs, residual);
        let more_readings = SuggestedEdit::enter(&READINGS);
        if analysis.fit.is_some_and(|fit| fit.is_loose()) {
            let doubt = t!(
                "The readings do not determine the soil parameters closely enough to show that the residual \
                 settlement is allowable. Add later readings.",
                "測定値から地盤定数を十分に決められず、残留沈下量が許容値以内とは言えません。\
                 測定値を追加してください。"
            );
            check.withhold_pass(doubt, [more_readings]);
        } else if let Some(disagreement) = notices::readings_disagree(analysis) {
            let fit = SuggestedEdit::new(FIT.label).set(FIT.key, true);
            check.withhold_pass(disagreement.message, [if analysis.fit.is_some() { more_readings } else { fit }]);
        }
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let analysis = analysis::analyse(inputs, report)?;
    let Analysis { ground, solution, fit, .. } = &analysis;
    report.result(&FINAL, solution.final_settlement());
    report.result(&TARGET_TIME, analysis.target_time);
    check_residual(inputs, &analysis, report);
    strength::check_bearing(inputs, &analysis, report);
    report.leaves_unchecked(unchecked(inputs, &analysis));
    report.result(&SIZE_FACTOR, fit.map(|fit| fit.compressibility));
    report.result(&RATE_FACTOR, fit.map(|fit| fit.rate));
    report.result(&MISFIT, fit.map(|fit| fit.misfit));

    // A profile costs more than all the rest, so results alone have one only if they ask about it.
    let profile =
        (inputs.has(&STRENGTH_RATIO) || inputs.has(&PROFILE_TIME)).then(|| solution.profile(analysis.profile_time));
    report.result(&AT_PROFILE, profile.as_ref().map(|_| solution.settlement(analysis.profile_time)));
    let gain = |layers: Range<usize>| strength::mean_gain(inputs, &analysis, profile.as_ref()?, layers);
    report.result(&STRENGTH_GAIN, gain(0..ground.layers.len()));
    by_layer::tabulate(analysis.column(), report);
    report.table(
        &BY_LAYER,
        ground.layers.iter().zip(solution.final_settlements()).enumerate().map(|(index, (layer, &settlement))| {
            let so_far = profile.as_ref().map(|samples| settlement_of(index, samples));
            let (number, name) = (index as f64 + 1.0, analysis.names.cell(index));
            [
                number.into(),
                name,
                layer.thickness.into(),
                settlement.into(),
                so_far.into(),
                gain(index..index + 1).into(),
            ]
        }),
    );
    let times = reading::times(inputs, analysis.horizon);
    report.table(&CURVE, times.into_iter().map(|time| [time, analysis.settlement(time)]));

    notices::raise(inputs, &analysis, report);
    report.explain(|page| {
        let profile = profile.unwrap_or_else(|| solution.profile(analysis.profile_time));
        page.define_inputs(CALCULATOR.fields(), inputs);
        page.derive(inputs, &PROFILE_TIME, analysis.profile_time);
        analysis::derive_blanks(page, inputs, &analysis);
        design::describe(page, inputs, ground);
        working::write(page, inputs, &analysis);
        drawings::draw(page, inputs, &analysis, &profile);
    });
    Ok(())
}
