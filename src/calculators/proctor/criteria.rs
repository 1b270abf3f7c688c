//! What the specification asks of each field test.

use super::fields::*;
use super::results::*;
use crate::calculators::parts::d_value::REQUIRED_COMPACTION;
use crate::framework::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gauge {
    Density,
    Dryness,
    Wetness,
    Air,
    Saturation,
}

#[derive(Clone, Copy)]
pub struct Criterion {
    pub gauge: Gauge,
    pub field: &'static Field,
    pub bound: f64,
}

impl Criterion {
    pub fn limit(self) -> Limit {
        if matches!(self.gauge, Gauge::Wetness | Gauge::Air) {
            Limit::AtMost(self.bound)
        } else {
            Limit::AtLeast(self.bound)
        }
    }

    pub fn needs_gravity(self) -> bool {
        matches!(self.gauge, Gauge::Air | Gauge::Saturation)
    }

    pub fn is_of_water(self) -> bool {
        matches!(self.gauge, Gauge::Dryness | Gauge::Wetness)
    }

    /// As a phrase of the specification.
    pub fn in_words(self) -> Message {
        let phrase = match self.gauge {
            Gauge::Density => t!("relative compaction of at least {bound}", "締固め度 {bound} 以上"),
            Gauge::Dryness => t!("water content of at least {bound}", "含水比 {bound} 以上"),
            Gauge::Wetness => t!("water content of at most {bound}", "含水比 {bound} 以下"),
            Gauge::Air => t!("air voids of at most {bound}", "空気間隙率 {bound} 以下"),
            Gauge::Saturation => t!("degree of saturation of at least {bound}", "飽和度 {bound} 以上"),
        };
        phrase.with("bound", Percent.of(self.bound))
    }

    /// The code and the label of its check.
    pub fn check(self) -> (&'static str, Text) {
        match self.gauge {
            Gauge::Density => ("compaction", LOWEST.label),
            Gauge::Dryness => ("least-water", t!("Lowest measured water content", "含水比の最小値")),
            Gauge::Wetness => ("most-water", t!("Highest measured water content", "含水比の最大値")),
            Gauge::Air => ("air-voids", HIGHEST_AIR.label),
            Gauge::Saturation => ("saturation", LOWEST_SATURATION.label),
        }
    }
}

pub fn given(inputs: &Inputs) -> Vec<Criterion> {
    let density = inputs.flag(&JUDGE_DENSITY).then(|| inputs.optional(&REQUIRED_COMPACTION)).flatten();
    let others = [
        (Gauge::Dryness, &LEAST_WATER),
        (Gauge::Wetness, &MOST_WATER),
        (Gauge::Air, &MOST_AIR),
        (Gauge::Saturation, &LEAST_SATURATION),
    ];
    let others = others
        .into_iter()
        .filter_map(|(gauge, field)| Some(Criterion { gauge, field, bound: inputs.optional(field)? }));
    density
        .map(|bound| Criterion { gauge: Gauge::Density, field: &REQUIRED_COMPACTION, bound })
        .into_iter()
        .chain(others)
        .collect()
}

pub fn rules(inputs: &Inputs, problems: &mut Problems) {
    let has_air_limit = inputs.has(&MOST_AIR) || inputs.has(&LEAST_SATURATION);
    if has_air_limit && !inputs.has(&SPECIFIC_GRAVITY) {
        problems.push(Problem::required(&SPECIFIC_GRAVITY));
    }
    if !has_air_limit && !inputs.flag(&JUDGE_DENSITY) {
        let message = t!(
            "No compaction criterion is set. Enter a limit on air voids or saturation, or check the relative \
             compaction.",
            "締固めを判定する規定がありません。空気間隙率か飽和度の規定を入力するか、締固め度で判定してください。",
        );
        problems.push(Problem::at(&JUDGE_DENSITY, "no-criterion", message));
    }
    if inputs.optional(&LEAST_WATER).zip(inputs.optional(&MOST_WATER)).is_some_and(|(least, most)| least > most) {
        let message = t!(
            "This value is above “{most}”. Correct one of the two limits.",
            "「{most}」を超えています。どちらかを修正してください。",
        );
        problems.push(Problem::at(&LEAST_WATER, "above-the-maximum", message.with("most", MOST_WATER.label)));
    }
}
