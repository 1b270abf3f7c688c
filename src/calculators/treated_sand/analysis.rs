//! The dose and its strength, between the trial mixes.

use super::*;

pub struct Mix {
    pub trials: TrialMixes,
    pub bracket: Bracket,
    /// In percent.
    pub cement: f64,
    pub strength: f64,
    pub cohesion: f64,
}

pub fn mix(inputs: &Record) -> Result<Mix, Problem> {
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
