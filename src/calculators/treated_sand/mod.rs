//! The mix for cement-treated sand: from trial mixes to cohesion, dose and quantity.

mod examples;
mod explain;
mod fields;

use fields::*;

use super::references::ZEN;
use crate::mechanics::numeric::{extent, tan};
use crate::mechanics::strength::{cohesion_from, free_standing_height, unconfined_strength_from};
use crate::mechanics::trial_mixes::{Bracket, TrialMixes};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "treated-sand",
    title: t!("Treated sand mix", "事前混合処理土の配合"),
    question: t!("How much cement does the sand need?", "セメントをどれだけ加えればよいか"),
    summary: t!(
        "Cohesion, cement dose and quantity from trial mixes.",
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
    links: &[Link {
        to: "earth-pressure",
        label: t!("Use this cohesion behind the wall", "この粘着力を土圧の計算へ"),
        sends: &[("cohesion", "layers.*.cohesion"), ("frictionAngle", "layers.*.frictionAngle")],
        sets: &[("layers.*.treated", "true"), ("layers.*.unconfinedStrength", "null")],
    }],
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::quick(|_, _| {}, run),
};

static QUESTIONS: [Question; 3] = [
    Question::new(
        t!("What round dose gives the cohesion?", "必要な粘着力を得る添加率は？"),
        "cementRatio",
        &COHESION,
        15.0,
    )
    .or_from("requiredCohesion"),
    Question::new(
        t!("What dose gives a strength qu?", "目標の一軸圧縮強さを得る添加率は？"),
        "cementRatio",
        &STRENGTH,
        80.0,
    ),
    Question::new(
        t!("What cohesion lets a face stand?", "目標の自立高さに必要な粘着力は？"),
        "requiredCohesion",
        &FREE_STANDING_HEIGHT,
        5.0,
    ),
];

static DOSE: Output = Output::new("cementRatio", "C", Percent, CEMENT_RATIO.label).headline().more_is_safer();
static STRENGTH: Output =
    Output::new("unconfinedStrength", "q_u", Pressure, MIX_STRENGTH.label).headline().more_is_safer();
static CEMENT_MASS: Output =
    Output::new("cementMass", "M", Mass, t!("Cement in all", "セメント総量")).headline().more_is_safer();
static COHESION: Output = Output::new("cohesion", "c", Pressure, t!("Cohesion", "粘着力")).headline().more_is_safer();
static CEMENT_CONTENT: Output =
    Output::new("cementContent", "W", Dosage, t!("Cement per volume", "単位セメント量")).more_is_safer();
static FREE_STANDING_HEIGHT: Output =
    Output::new("freeStandingHeight", "H_c", Length, t!("Free-standing height, in theory", "自立高さ（理論値）"))
        .more_is_safer();
static SHEAR_STRENGTH: Output =
    Output::new("shearStrength", "τ", Pressure, t!("Shear strength", "せん断強さ")).more_is_safer();
static UNTREATED_SHEAR_STRENGTH: Output = Output::new(
    "untreatedShearStrength",
    "τ_0",
    Pressure,
    t!("Shear strength if untreated", "未処理の場合のせん断強さ"),
)
.more_is_safer();
/// The cohesion holds only with the angle that it was worked out from, so the two are sent together.
static FRICTION_USED: Output = Output::new("frictionAngle", "φ", Angle, FRICTION_ANGLE.label).more_is_safer();

struct Mix {
    trials: TrialMixes,
    bracket: Bracket,
    /// In percent.
    cement: f64,
    strength: f64,
    cohesion: f64,
}

fn mix(inputs: &Record) -> Result<Mix, Problem> {
    let trials =
        TrialMixes::new(inputs.points(&TRIAL_MIXES, &MIX_CEMENT, &MIX_STRENGTH)).map_err(|Bracket(lean, rich)| {
            let message = t!(
                "The mixes with {rich} cement are no stronger than those with {lean}. Check these specimens, or \
                 remove the doubtful ones.",
                "添加率 {rich} の平均強さが {lean} \
                 の平均強さ以下です。供試体の値を確認するか、疑わしい行を削除してください。",
            );
            Problem::at(
                &TRIAL_MIXES,
                "not-rising",
                message.with("rich", Percent.of(rich.0)).with("lean", Percent.of(lean.0)),
            )
        })?;
    let outside = |field: &Field, measure: Measure, (low, high): (f64, f64)| {
        let message = t!(
            "The trial mixes cover {low} to {high}, and strength is never extrapolated. Enter a value in that range, \
             or add a trial mix.",
            "配合試験の範囲は {low}〜{high} で、外挿はしません。この範囲の値を入力するか、配合試験を追加してください。",
        );
        Problem::at(field, "outside-trials", message.with("low", measure.of(low)).with("high", measure.of(high)))
    };
    let phi = inputs.number(&FRICTION_ANGLE);
    let (bracket, cement, strength) = if let Some(cement) = inputs.optional(&CEMENT_RATIO) {
        let tried = || outside(&CEMENT_RATIO, Percent, extent(trials.0.iter().map(|mix| mix.0)));
        let bracket = trials.bracket(cement, |mix| mix.0).ok_or_else(tried)?;
        (bracket, cement, bracket.strength(cement))
    } else {
        let strength = unconfined_strength_from(inputs.number(&REQUIRED_COHESION), phi);
        let tried =
            || outside(&REQUIRED_COHESION, Pressure, extent(trials.0.iter().map(|mix| cohesion_from(mix.1, phi))));
        let bracket = trials.bracket(strength, |mix| mix.1).ok_or_else(tried)?;
        (bracket, bracket.cement(strength), strength)
    };
    Ok(Mix { trials, bracket, cement, strength, cohesion: cohesion_from(strength, phi) })
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let (mix, phi) = (mix(inputs)?, inputs.number(&FRICTION_ANGLE));
    report.result(&DOSE, mix.cement);
    report.result(&STRENGTH, mix.strength);
    report.result(&COHESION, mix.cohesion);
    report.result(&FRICTION_USED, phi);
    report.result(&FREE_STANDING_HEIGHT, free_standing_height(mix.cohesion, phi, inputs.number(&UNIT_WEIGHT)));

    let tonnes_per_m3 = inputs.optional(&DRY_DENSITY).map(|density| density * mix.cement / (100.0 + mix.cement));
    report.result(&CEMENT_CONTENT, tonnes_per_m3.map(|tonnes| 1000.0 * tonnes));
    report.result(&CEMENT_MASS, tonnes_per_m3.zip(inputs.optional(&VOLUME)).map(|(tonnes, volume)| tonnes * volume));

    let effective =
        inputs.optional(&NORMAL_STRESS).map(|stress| stress * (1.0 - inputs.number(&PORE_PRESSURE_RATIO) / 100.0));
    let friction = effective.map(|stress| stress * tan(phi));
    report.result(&UNTREATED_SHEAR_STRENGTH, friction);
    report.result(&SHEAR_STRENGTH, friction.map(|friction| mix.cohesion + friction));

    notices(mix.cement, report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        explain::working(page, inputs, &mix);
        explain::strength_chart(page, inputs, &mix);
        explain::envelope_chart(page, inputs, &mix, effective);
    });
    Ok(())
}

fn notices(cement: f64, report: &mut Report) {
    let estimate = t!(
        "Cohesion is estimated from unconfined strength. In the tests of Zen et al. this gave 83% and 89% of the \
         measured cohesion at 1% and 3% cement, but 131% at 5%, which is on the unsafe side. Confirm a richer mix by \
         triaxial tests.",
        "粘着力は一軸圧縮強さからの推定値です。論文の推定値は、添加率 1% で実測値の 83%、3% で 89% ですが、5% では \
         131% で危険側です。添加率が大きい場合は三軸試験で確認してください。",
    );
    // The estimate was low at 3% and high at 5%.
    report.notice(if cement > 3.0 {
        Notice::caution("cohesion-estimated", estimate)
    } else {
        Notice::note("cohesion-estimated", estimate)
    });
    let message = t!(
        "Strengths are the means of the trial mixes, with no margin for scatter or for weaker mixing on site.",
        "強さは配合試験の平均値で、ばらつきや現場での強度低下に対する余裕は含みません。",
    );
    report.notice(Notice::note("laboratory-mean", message));
    if cement > 10.0 {
        let message = t!(
            "Above 10% cement the treated sand has not been shown to drain as it shears, which the method assumes.",
            "添加率が 10% を超える処理土では、この方法が前提とする排水条件の成立が確認されていません。",
        );
        report.notice(Notice::caution("beyond-drained-range", message));
    }
    let message = t!(
        "The free-standing height allows for no surcharge, crack or safety factor, and is never a safe height to cut. \
         Past its peak, treated sand loses much of its cohesion.",
        "自立高さは上載荷重・亀裂・安全率を考慮しておらず、安全に掘削できる高さではありません。\
         処理土はピーク後に粘着力の多くを失います。",
    );
    report.notice(Notice::note("not-a-safe-cut", message));
}
