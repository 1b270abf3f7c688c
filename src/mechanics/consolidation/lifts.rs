//! Whether the clay bears each rise of the load, with the strength that it has gained by then.

use super::{Ground, Sample, Solution, Strength};
use crate::mechanics::bearing::capacity;

/// The load at one moment, and the weakest depth then. A wide fill can slip through any depth.
#[derive(Clone, Copy, Debug)]
pub struct Lift {
    pub time: f64,
    pub load: f64,
    pub layer: usize,
    pub initial: f64,
    pub gained: f64,
}

impl Lift {
    pub fn strength(&self) -> f64 {
        self.initial + self.gained
    }

    pub fn factor(&self) -> f64 {
        capacity(self.strength()) / self.load
    }
}

/// The moment with the least factor. `strengths` has each layer's, or none for a layer that is left out.
pub fn worst_lift(ground: &Ground, solution: &Solution, strengths: &[Option<Strength>]) -> Option<Lift> {
    let rises: Vec<_> = ground.loading.changes().filter(|change| change.by > 0.0).collect();
    let gains = strengths.iter().flatten().any(|strength| strength.ratio > 0.0);
    let lift = |(time, load): (f64, f64)| {
        let at = |layer: usize, sample: Option<&Sample>| {
            let strength = strengths[layer]?;
            let gained = sample.map_or(0.0, |sample| strength.gain(sample.stresses));
            Some(Lift { time, load, layer, initial: strength.initial, gained })
        };
        let depths: Vec<_> = if gains {
            solution.profile(time).iter().filter_map(|sample| at(sample.layer, Some(sample))).collect()
        } else {
            (0..strengths.len()).filter_map(|layer| at(layer, None)).collect()
        };
        depths.into_iter().min_by(|a, b| a.strength().total_cmp(&b.strength()))
    };
    // The gain lags, so a slow rise can be at its worst part way up.
    let looks = (96 / rises.len().max(1)).clamp(1, 12);
    let moments = rises.iter().flat_map(|rise| {
        let looks = if gains && rise.end > rise.start { looks } else { 1 };
        let part_way = move |share: f64| (rise.start + share * (rise.end - rise.start), rise.from + share * rise.by);
        (1..=looks).map(move |look| part_way(look as f64 / looks as f64))
    });
    moments.filter_map(lift).min_by(|a, b| a.factor().total_cmp(&b.factor()))
}
