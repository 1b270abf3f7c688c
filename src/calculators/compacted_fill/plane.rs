//! The compaction plane, dry density against water content, which several charts share.

use super::analysis::Analysis;
use super::fields::*;
use crate::calculators::parts::labels::THIS_CASE;
use crate::calculators::parts::phases::{DRY_DENSITY, WATER_CONTENT, zero_air_voids};
use crate::framework::prelude::*;
use crate::mechanics::numeric::akima::Akima;
use crate::mechanics::numeric::{averaged, extent};
use crate::mechanics::phases::{saturation, void_ratio};

pub struct Plane {
    pub water: (f64, f64),
    pub density: (f64, f64),
    /// The suction over the range of the table, where the soil is not wetter than saturated.
    pub suctions: Option<Grid>,
    curve: Option<Akima>,
}

impl Plane {
    pub fn new(inputs: &Inputs, analysis: &Analysis) -> Self {
        let curve = inputs.points(&COMPACTION_CURVE, &WATER_CONTENT, &DRY_DENSITY);
        let mut known = inputs.points(&SUCTION_DATA, &WATER_CONTENT, &DRY_DENSITY);
        known.extend(curve.iter().chain([&analysis.point]));
        let padded = |(low, high): (f64, f64), least: f64| {
            let margin = (0.08 * (high - low)).max((least - (high - low)) / 2.0);
            ((low - margin).max(0.0), high + margin)
        };
        let suctions = analysis.suctions.as_ref().map(|surface| {
            let axis = |(low, high), count| spaced(low, high, count).collect();
            let exists = |(water, density): (f64, f64)| {
                (0.0..=1.0).contains(&saturation(water / 100.0, density, analysis.specific_gravity))
            };
            Grid::sample(axis(surface.x_range, 14), axis(surface.y_range, 10), &mut |at| {
                exists(at).then(|| surface.at(at).exp())
            })
        });
        let (water, density) = (
            padded(extent(known.iter().map(|point| point.0)), 10.0),
            padded(extent(known.iter().map(|point| point.1)), 0.28),
        );
        // Far enough to the wet side to show a corner of the zero-air-voids line.
        let saturated = 100.0 * void_ratio(0.7 * density.1 + 0.3 * density.0, analysis.specific_gravity)
            / analysis.specific_gravity;
        Self { water: (water.0, water.1.max(saturated)), density, suctions, curve: Akima::new(averaged(curve)) }
    }

    pub fn water_scale(&self) -> Scale {
        Scale::linear(WATER_CONTENT.label, Percent).from(self.water.0).to(self.water.1)
    }

    pub fn density_scale(&self) -> Scale {
        Scale::linear(DRY_DENSITY.label, Density).from(self.density.0).to(self.density.1)
    }

    /// The plane with its compaction curve and zero-air-voids line, and `contents` under the user's point.
    pub fn plot(&self, page: &Explanation, analysis: &Analysis, contents: &dyn Fn(&mut Plot)) -> Plot {
        let mut plot = page.plot(self.water_scale(), self.density_scale());
        contents(&mut plot);
        zero_air_voids(&mut plot, self.water, analysis.specific_gravity);
        if let Some(curve) = &self.curve {
            let (driest, wettest) = curve.span();
            plot.series(
                t!("Compaction curve", "締固め曲線"),
                Pen::Line,
                Tone::Ink,
                spaced(driest, wettest, 20).map(|w| (w, curve.at(w))),
            );
        }
        plot.series(THIS_CASE, Pen::Target, Tone::Warning, [analysis.point]);
        plot
    }
}
