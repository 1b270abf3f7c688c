//! The dose and its strength, between the trial mixes.

use super::fields::*;
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;
use crate::mechanics::strength::{cohesion_from, unconfined_strength_from};
use crate::mechanics::trial_mixes::{Bracket, TrialMixes};

pub struct Mix {
    pub trials: TrialMixes,
    pub bracket: Bracket,
    /// In percent.
    pub cement: f64,
    pub strength: f64,
    pub cohesion: f64,
}

pub fn mix(inputs: &Inputs) -> Result<Mix, Problem> {
    let trials =
        TrialMixes::new(inputs.points(&TRIAL_MIXES, &MIX_CEMENT, &MIX_STRENGTH)).map_err(|Bracket(lean, rich)| {
            let message = t!(
                "The mixes with {rich} cement are no stronger than those with {lean}. Check these specimens, or \
                 remove the suspect specimens.",
                "添加率 {rich} の平均強さが {lean} の平均強さ以下です。供試体の値を確認するか、\
                 疑わしい行を削除してください。",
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
        let for_cohesion = inputs.optional(&REQUIRED_COHESION).map(|cohesion| unconfined_strength_from(cohesion, phi));
        // If the leanest mix is already strong enough, it is the least that is known to be.
        let for_strength = inputs.optional(&REQUIRED_STRENGTH).map(|strength| strength.max(trials.0[0].1));
        let strength = for_cohesion.unwrap_or(0.0).max(for_strength.unwrap_or(0.0));
        let tried = || {
            if for_strength > for_cohesion {
                Problem::at(&REQUIRED_STRENGTH, "outside-trials", beyond_the_trials(&trials))
            } else {
                outside(&REQUIRED_COHESION, Pressure, extent(trials.0.iter().map(|mix| cohesion_from(mix.1, phi))))
            }
        };
        let bracket = trials.bracket(strength, |mix| mix.1).ok_or_else(tried)?;
        (bracket, bracket.cement(strength), strength)
    };
    Ok(Mix { trials, bracket, cement, strength, cohesion: cohesion_from(strength, phi) })
}

pub fn beyond_the_trials(trials: &TrialMixes) -> Message {
    let (cement, strength) = trials.richest();
    let message = t!(
        "No trial mix prevents liquefaction: the richest, at {cement}, reaches {strength}. Strength is never \
         extrapolated, so test a richer mix.",
        "液状化を防止できる配合がありません。最も多い添加率 {cement} でも {strength} です。外挿はしないため、\
         より多い添加率で配合試験を行ってください。",
    );
    message.with("cement", Percent.of(cement)).with("strength", Pressure.of(strength))
}
