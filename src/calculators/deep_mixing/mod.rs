//! Bearing capacity of deep-mixed ground, with the fall of strength with size.

mod drawings;
mod examples;
mod fields;
mod notices;
mod results;
mod working;

use fields::columns_to_fill;
use fields::*;
use results::*;

use super::parts::references::OKUHATA;
use super::parts::strength_scatter::{self, BUNDLE_FACTOR, MODULUS};
use crate::framework::prelude::*;
use crate::mechanics::size_effect::{ImprovedGround, SizeEffect, bundle_factor, weibull_modulus};

pub static CALCULATOR: Calculator = Calculator {
    id: "deep-mixing",
    title: t!("Deep mixing", "深層混合処理地盤の支持力"),
    question: t!("What load can the deep-mixing columns carry?", "改良地盤はどれだけの荷重を支えられるか",),
    summary: t!(
        "Bearing capacity of ground improved by deep-mixing columns, allowing for the size effect on their \
         strength.",
        "強度の寸法効果を考慮して、改良地盤の支持力を求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &ALLOWABLE,
        &CAPACITY,
        &SIZE_FACTOR,
        &UNTREATED,
        &WITHOUT_SIZE,
        &COLUMN_STRENGTH,
        &AREA_RATIO,
        &EQUIVALENT_DIAMETER,
        &MODULUS,
        &BUNDLE_FACTOR,
    ],
    tables: &[],
    examples: &examples::ALL,
    references: &[&OKUHATA],
    links: &[
        Link {
            to: "slope-stability",
            label: t!("Use these columns for slope stability", "この改良柱体を斜面の安定の計算へ"),
            sends: &[
                ("columnStrength", "zones.*.unconfinedStrength"),
                ("improvementRatio", "zones.*.improvementRatio"),
            ],
            sets: strength_scatter::AS_COLUMNS,
        },
        Link {
            to: "embankment",
            label: t!("Use these columns under an embankment", "この改良柱体を盛土の計算へ"),
            sends: &[("columnStrength", "columnStrength"), ("improvementRatio", "improvementRatio")],
            sets: &[],
        },
    ],
    takes: &[],
    checks: Checks::coded(&["bearing"]),
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::deferred(rules, run),
};

static QUESTIONS: [Question; 3] = [
    Question::new(
        t!("What improvement ratio carries the footing?", "基礎を支持できる改良率は？"),
        "improvementRatio",
        &ALLOWABLE,
        100.0,
    )
    .or_from("appliedPressure"),
    Question::new(
        t!("What strength carries the footing?", "基礎を支持できる改良強度は？"),
        "strength",
        &ALLOWABLE,
        100.0,
    )
    .or_from("appliedPressure"),
    Question::new(t!("How many columns are required?", "必要な改良柱体の本数は？"), "columnCount", &ALLOWABLE, 100.0)
        .or_from("appliedPressure"),
];

fn rules(inputs: &Inputs, problems: &mut Problems) {
    if let Some((_, most)) =
        inputs.optional(&COLUMN_COUNT).zip(columns_to_fill(inputs)).filter(|(count, most)| count > most)
    {
        let message = t!(
            "The columns' area is more than the footing's. Use at most {most}, or a smaller diameter.",
            "改良柱体の面積が基礎面積を超えています。{most} 本以下にするか、直径を小さくしてください。",
        );
        problems.push(Problem::at(&COLUMN_COUNT, "too-many-columns", message.with("most", most as usize)));
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let modulus = weibull_modulus(inputs.number(&VARIATION));
    let by_count = inputs.optional(&COLUMN_COUNT).zip(columns_to_fill(inputs)).map(|(count, most)| count / most);
    let ground = ImprovedGround {
        size_effect: SizeEffect {
            modulus,
            bundle_factor: bundle_factor(modulus),
            specimen_diameter: inputs.number(&SPECIMEN_DIAMETER),
            specimen_height: inputs.number(&SPECIMEN_HEIGHT),
        },
        strength: inputs.number(&STRENGTH),
        column_length: inputs.number(&COLUMN_LENGTH),
        footing_area: inputs.number(&FOOTING_WIDTH) * inputs.number(&FOOTING_LENGTH),
        improvement_ratio: by_count.map_or_else(|| inputs.needed(&IMPROVEMENT_RATIO), Ok)?,
        clay_strength: inputs.number(&CLAY_STRENGTH),
        column_factor: inputs.number(&COLUMN_FACTOR),
        clay_factor: inputs.number(&CLAY_FACTOR),
    };
    let size_factor = ground.size_factor();
    let allowable = ground.capacity(size_factor) / inputs.number(&SAFETY_FACTOR);
    report.result(&MODULUS, modulus);
    report.result(&BUNDLE_FACTOR, ground.size_effect.bundle_factor);
    report.result(&AREA_RATIO, ground.improvement_ratio);
    report.result(&EQUIVALENT_DIAMETER, ground.equivalent_diameter());
    report.result(&SIZE_FACTOR, size_factor);
    report.result(
        &COLUMN_STRENGTH,
        ground.strength * ground.size_effect.factor(inputs.number(&COLUMN_DIAMETER), ground.column_length),
    );
    report.result(&CAPACITY, ground.capacity(size_factor));
    report.result(&WITHOUT_SIZE, ground.capacity(1.0));
    report.result(&UNTREATED, ground.untreated_capacity());
    report.result(&ALLOWABLE, allowable);
    if let Some(applied) = inputs.optional(&APPLIED_PRESSURE) {
        let check = report.check("bearing", APPLIED_PRESSURE.label, Pressure.of(applied), Limit::AtMost(allowable));
        check.in_case(t!("Central vertical load", "中心鉛直荷重"));
        if let Some(doubt) = notices::misfit(inputs, &ground) {
            check.withhold_pass(doubt, [SuggestedEdit::enter(&IMPROVEMENT_RATIO).clear(COLUMN_COUNT.key)]);
        }
        report.leaves_unchecked(t!(
            "settlement, sliding, eccentric load, column bending and the ground below the columns",
            "沈下、滑動、偏心荷重、柱体の曲げ、柱体下の地盤",
        ));
    }

    if report.wants_notices() {
        notices::raise(inputs, &ground, size_factor, report);
    }
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        working::describe(page, inputs, ground.improvement_ratio);
        working::write(page, inputs, modulus);
        drawings::draw(page, inputs, &ground);
    });
    Ok(())
}
