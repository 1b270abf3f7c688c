//! Scales the ground's compressibility and rate of drainage to match a settlement record.

use super::{CreepRate, FiniteStrain, Flow, Ground, Settles, Soil};
use crate::mechanics::numeric::dot;

/// No factor may pass this or its inverse: beyond that the model is wrong, not just its parameters.
pub const WIDEST: f64 = 30.0;

#[derive(Clone, Copy, Debug)]
pub struct Fit {
    pub compressibility: f64,
    /// On ch with drains, and on cv without.
    pub rate: f64,
    /// The root mean square of what is left.
    pub misfit: f64,
    /// The standard error of the compressibility factor, as a share of it.
    pub uncertainty: f64,
    /// The same for the rate factor.
    pub rate_uncertainty: f64,
}

/// What is believed before any reading: that both factors are near 1.
#[derive(Clone, Copy)]
pub struct Prior {
    /// The standard deviations of the logarithms of the two factors.
    pub spreads: [f64; 2],
    /// That of a miss, which they are weighed against.
    pub scatter: f64,
}

impl Fit {
    /// From the logarithms of the factors, what they leave, and the slopes of that against each.
    fn at(logarithms: [f64; 2], misses: &[f64], [by_size, by_rate]: [&[f64]; 2], prior: Option<Prior>) -> Self {
        let (squares, count) = (dot(misses, misses), misses.len() as f64);
        let misfit = (squares / count).sqrt();
        let variance = prior.map_or(squares / (count - 2.0), |prior| prior.scatter.max(misfit).powi(2));
        let known = prior.map_or([0.0; 2], |prior| prior.spreads.map(|spread| variance / (spread * spread)));
        let (aa, ab, bb) = (dot(by_size, by_size) + known[0], dot(by_size, by_rate), dot(by_rate, by_rate) + known[1]);
        let [uncertainty, rate_uncertainty] = [bb, aa].map(|other| (variance * other / (aa * bb - ab * ab)).sqrt());
        Self { compressibility: logarithms[0].exp(), rate: logarithms[1].exp(), misfit, uncertainty, rate_uncertainty }
    }

    /// Whether the record is too short or too scattered to forecast from.
    pub fn is_loose(&self) -> bool {
        self.uncertainty > 0.1
    }
}

impl Ground {
    /// The smear ratios stay as they were.
    pub fn scaled(&self, compressibility: f64, rate: f64) -> Self {
        let (mut ground, vertical) = (self.clone(), if self.drains.is_some() { 1.0 } else { rate });
        for layer in &mut ground.layers {
            layer.anisotropy *= rate / vertical;
            match &mut layer.soil {
                Soil::Linear { mv, cv, creep, .. } => {
                    (*mv, *cv) = (*mv * compressibility, *cv * vertical);
                    if let CreepRate::Given(strain) = creep {
                        *strain *= compressibility;
                    }
                }
                Soil::Clay(clay) => {
                    for index in [
                        &mut clay.compression_index,
                        &mut clay.swelling_index,
                        &mut clay.permeability_index,
                        &mut clay.secondary_index,
                    ] {
                        *index *= compressibility;
                    }
                    match &mut clay.flow {
                        Flow::Virgin(cv) | Flow::Reloading(cv) => *cv *= vertical,
                        Flow::Permeability { vertical: permeability, .. } => {
                            *permeability *= vertical * compressibility;
                        }
                    }
                }
            }
        }
        ground
    }
}

/// Levenberg–Marquardt on the logarithms of the two factors, to make the squares of `misses` least. `None` if it ends
/// at a limit or cannot be solved.
pub fn fit(ground: &Ground, misses: &dyn Fn(&dyn Settles) -> Vec<f64>, prior: Option<Prior>) -> Option<Fit> {
    const NUDGE: f64 = 0.02;
    let residuals = |at: [f64; 2]| {
        let ground = ground.scaled(at[0].exp(), at[1].exp());
        // One mesh throughout, so that the differences are the parameters' and not the mesh's.
        let mut found = misses(&ground.solve_exactly_or(|| FiniteStrain::at_level(&ground, 1, None)).ok()?);
        // A prior acts as two more readings.
        found.extend(
            prior.iter().flat_map(|prior| [0, 1].map(|index| prior.scatter * at[index] / prior.spreads[index])),
        );
        Some(found)
    };
    let (mut at, mut misses, mut damping) = ([0.0; 2], residuals([0.0; 2])?, 1e-3);
    for _ in 0..40 {
        let slope = |by: [f64; 2]| {
            let lower = residuals([at[0] - by[0], at[1] - by[1]])?;
            Some(misses.iter().zip(lower).map(|(here, lower)| (here - lower) / NUDGE).collect::<Vec<_>>())
        };
        let (by_size, by_rate) = (slope([NUDGE, 0.0])?, slope([0.0, NUDGE])?);
        let (aa, ab, bb, pull) = (
            dot(&by_size, &by_size),
            dot(&by_size, &by_rate),
            dot(&by_rate, &by_rate),
            [dot(&by_size, &misses), dot(&by_rate, &misses)],
        );
        let better = (0..5).find_map(|_| {
            let (aa, bb) = (aa * (1.0 + damping), bb * (1.0 + damping) + 1e-12 * aa);
            let stride =
                [ab * pull[1] - bb * pull[0], ab * pull[0] - aa * pull[1]].map(|part| part / (aa * bb - ab * ab));
            let shorten = stride[0].hypot(stride[1]).max(1.0);
            let next = [0, 1].map(|index| (at[index] + stride[index] / shorten).clamp(-WIDEST.ln(), WIDEST.ln()));
            let found = residuals(next).filter(|found| dot(found, found) < dot(&misses, &misses));
            damping *= if found.is_some() { 0.2 } else { 8.0 };
            Some((next, found?))
        });
        let moved = better.as_ref().map_or(0.0, |(next, _)| (next[0] - at[0]).hypot(next[1] - at[1]));
        if let Some(better) = better {
            (at, misses) = better;
        }
        if moved < 5e-4 {
            let count = misses.len() - prior.map_or(0, |prior| prior.spreads.len());
            let fit = Fit::at(at, &misses[..count], [&by_size[..count], &by_rate[..count]], prior);
            return (fit.uncertainty.is_finite() && at.iter().all(|factor| factor.abs() < WIDEST.ln() - 1e-6))
                .then_some(fit);
        }
    }
    None
}
