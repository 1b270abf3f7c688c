//! The mix for cement-treated sand: from trial mixes to cohesion, dose and quantity.

mod analysis;
mod drawings;
mod examples;
mod fields;
mod notices;
mod results;
mod working;

use analysis::mix;
use fields::*;
use results::*;

use super::parts::references::ZEN;
use super::parts::wholes;
use crate::framework::prelude::*;
use crate::mechanics::numeric::tan;
use crate::mechanics::strength::free_standing_height;

pub static CALCULATOR: Calculator = Calculator {
    id: "treated-sand",
    title: t!("Premixed sand mix design", "事前混合処理土の配合"),
    question: t!("How much cement does the sand need?", "セメントをどれだけ加えればよいか"),
    summary: t!(
        "Cohesion, cement ratio and quantity from trial mixes.",
        "配合試験から、粘着力・セメント添加率・使用量を求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &DOSE,
        &STRENGTH,
        &CEMENT_MASS,
        &COHESION,
        &CEMENT_CONTENT,
        &FREE_STANDING_HEIGHT,
        &SHEAR_STRENGTH,
        &UNTREATED_SHEAR_STRENGTH,
        &FRICTION_USED,
    ],
    tables: &[],
    examples: &examples::ALL,
    references: &[&ZEN],
    links: &[
        Link {
            to: "earth-pressure",
            label: t!("Use this cohesion behind the wall", "この粘着力を土圧の計算へ"),
            sends: &[
                ("cohesion", "layers.*.cohesion"),
                ("unconfinedStrength", "layers.*.unconfinedStrength"),
                ("frictionAngle", "layers.*.frictionAngle"),
                ("unitWeight", "layers.*.unitWeight"),
            ],
            sets: &[("layers.*.treated", "true")],
        },
        Link {
            to: "slope-stability",
            label: t!("Use this fill for slope stability", "この処理土を斜面の安定の計算へ"),
            sends: &[
                ("cohesion", "zones.*.cohesion"),
                ("frictionAngle", "zones.*.frictionAngle"),
                ("unitWeight", "zones.*.unitWeight"),
            ],
            sets: &[
                ("zones.*.kind", r#""treated-fill""#),
                ("zones.*.unconfinedStrength", "null"),
                ("zones.*.improvementRatio", "null"),
                ("zones.*.soilFactor", "null"),
                ("zones.*.strengthGain", "null"),
                ("zones.*.stressRatio", "null"),
            ],
        },
    ],
    takes: &[],
    checks: Checks::coded(&["strength"]),
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::quick(rules, run),
};

static QUESTIONS: [Question; 3] = [
    Question::new(
        t!("What rounded cement ratio gives the required cohesion?", "必要な粘着力を得る添加率は？",),
        "cementRatio",
        &COHESION,
        15.0,
    )
    .or_from("requiredCohesion"),
    Question::new(
        t!("What cement ratio gives a target unconfined strength?", "目標の一軸圧縮強さを得る添加率は？",),
        "cementRatio",
        &STRENGTH,
        80.0,
    ),
    Question::new(
        t!("What cohesion gives a target free-standing height?", "目標の自立高さに必要な粘着力は？",),
        "requiredCohesion",
        &FREE_STANDING_HEIGHT,
        5.0,
    ),
];

fn rules(inputs: &Inputs, problems: &mut Problems) {
    if ![&REQUIRED_COHESION, &CEMENT_RATIO, &REQUIRED_STRENGTH].iter().any(|field| inputs.has(field)) {
        let ways = [(&REQUIRED_COHESION, &CEMENT_RATIO), (&CEMENT_RATIO, &REQUIRED_COHESION)];
        problems.extend(ways.map(|(field, other)| Problem::required_or(field, other)));
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let (mix, phi) = (mix(inputs)?, inputs.number(&FRICTION_ANGLE));
    report.result(&DOSE, mix.cement);
    report.result(&STRENGTH, mix.strength);
    report.result(&COHESION, mix.cohesion);
    report.result(&FRICTION_USED, phi);
    report.result(&FREE_STANDING_HEIGHT, free_standing_height(mix.cohesion, phi, inputs.number(&UNIT_WEIGHT)));

    let tonnes_per_m3 = inputs.optional(&DRY_DENSITY).map(|density| density * mix.cement / (100.0 + mix.cement));
    report.result(&CEMENT_CONTENT, tonnes_per_m3.map(|tonnes| 1000.0 * tonnes));
    report.result(&CEMENT_MASS, tonnes_per_m3.zip(inputs.optional(&VOLUME)).map(|(tonnes, volume)| tonnes * volume));

    let effective = inputs.optional(&NORMAL_STRESS).map(|stress| stress * (1.0 - inputs.number(&PORE_PRESSURE_RATIO)));
    let friction = effective.map(|stress| stress * tan(phi));
    report.result(&UNTREATED_SHEAR_STRENGTH, friction);
    report.result(&SHEAR_STRENGTH, friction.map(|friction| mix.cohesion + friction));

    report.hand_over(|| wholes::Mix { strength: mix.strength });
    notices::raise(mix.cement, report);
    if let Some(required) = inputs.optional(&REQUIRED_STRENGTH) {
        notices::judge(&mix, required, report);
    }
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        working::describe(page, inputs, &mix);
        working::write(page, inputs, &mix);
        drawings::draw(page, inputs, &mix, effective);
    });
    Ok(())
}
