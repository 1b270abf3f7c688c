//! Which specimen speaks for which layer and which penetration test.

use super::Property::{self, *};
use super::Specimen;
use super::cells::Row;
use crate::framework::{Field, Value};
use crate::import::dataset::Dataset;
use crate::mechanics::liquefaction::road_bridges::{COARSEST, COARSEST_D10};
use crate::mechanics::liquefaction::{MOST_FINES, MOST_PLASTICITY, SLACK};
use crate::mechanics::numeric::{sort_by, tidy};
use crate::units::Measure::Length;

/// Of a sample's length. With less in any one layer, it is a mixture of two soils.
const LEAST_SHARE: f64 = 2.0 / 3.0;
/// From the middle of a test's main drive to just past the start of its seating.
const TEST_REACH: f64 = 0.35;
/// How far from a specimen its plasticity or its grain size may rule liquefaction out.
const EXEMPTING_REACH: f64 = 1.0;
/// The same for a high fines content, which only adds to the resistance.
const FINES_REACH: f64 = 2.0;

/// Each is chosen by itself. A yield stress needs the compression index, and mv stands in for that, so both follow it.
const OF_A_LAYER: [(Property, &[Property]); 8] = [
    (UnitWeight, &[SaturatedUnitWeight]),
    (UndrainedStrength, &[]),
    (FrictionAngle, &[]),
    (Cohesion, &[]),
    (CompressionIndex, &[VoidRatio]),
    (YieldStress, &[]),
    (Mv, &[]),
    (Cv, &[]),
];

/// A layer, with what lies in it.
struct Layer<'a> {
    top: f64,
    bottom: f64,
    /// From the top.
    specimens: Vec<&'a Specimen>,
    /// Each test's row and depth.
    tests: Vec<(usize, f64)>,
}

/// Fills the hole's `layers` and `tests`, and gives back the specimens that belong to no layer.
pub fn place<'a>(specimens: &'a [Specimen], hole: &mut Dataset, [layers, tests]: [&Field; 2]) -> Vec<&'a Specimen> {
    let length = |row: &Value, key| row.get(key)?.as_number(Length);
    // Below a blank thickness, no layer's depth is known.
    let thicknesses: Vec<_> =
        hole.inputs.items_at(layers.key).iter().map_while(|row| length(row, "thickness")).collect();
    let depths = hole.inputs.items_at(tests.key).iter().map(|row| length(row, "depth"));
    let depths: Vec<_> = depths.enumerate().filter_map(|(row, depth)| Some((row, depth?))).collect();
    let (mut left, mut top): (Vec<_>, _) = (specimens.iter().collect(), 0.0);
    sort_by(&mut left, |specimen| specimen.top);
    for (index, thickness) in thicknesses.into_iter().enumerate() {
        let bottom = tidy(top + thickness);
        let layer = Layer {
            top,
            bottom,
            specimens: left
                .extract_if(.., |specimen| specimen.share_between(top, bottom) >= LEAST_SHARE - SLACK)
                .collect(),
            tests: depths.iter().copied().filter(|test| test.1 > top + SLACK && test.1 <= bottom + SLACK).collect(),
        };
        layer.fill(&mut Row { dataset: hole, table: layers, index });
        for &(index, depth) in &layer.tests {
            layer.fill_test(depth, &mut Row { dataset: hole, table: tests, index });
        }
        top = bottom;
    }
    left
}

/// The one on the safe side. Settlement goes by Cc/(1 + e0), so an index with no void ratio comes last.
fn safest<'a>(specimens: impl Iterator<Item = &'a Specimen>, property: Property) -> Option<&'a Specimen> {
    let favour = |specimen: &Specimen| {
        let volume = 1.0 + specimen.get(VoidRatio).unwrap_or(f64::INFINITY);
        Some(property.favour(specimen.get(property)?) / if property == CompressionIndex { volume } else { 1.0 })
    };
    let ranked = specimens.filter_map(|specimen| Some((favour(specimen)?, specimen)));
    ranked.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, specimen)| specimen)
}

impl<'a> Layer<'a> {
    fn with(&self, property: Property) -> impl Iterator<Item = &'a Specimen> {
        self.specimens.iter().copied().filter(move |specimen| specimen.get(property).is_some())
    }

    fn fill(&self, row: &mut Row) {
        for (property, companions) in OF_A_LAYER {
            if let Some(specimen) = safest(self.with(property), property) {
                row.take(specimen, property, companions);
            }
        }
        // A value that replaces an earlier specimen's is on the safe side of it, wherever it was found.
        let least = |property, row: &Row| {
            let specimen = safest(self.with(property), property)?;
            (self.holds_throughout(specimen, property) || row.measured(property).is_some()).then_some(specimen)
        };
        if let Some(specimen) = least(Fines, row) {
            let sizes: Vec<_> = [D50, D10].into_iter().filter(|&size| self.holds_throughout(specimen, size)).collect();
            row.take(specimen, Fines, &sizes);
        }
        if let Some(specimen) = least(Plasticity, row) {
            row.take(specimen, Plasticity, &[]);
        }
    }

    /// A layer's value goes to every test that has none. One that works against liquefaction must be borne out all
    /// through the layer, since the specimen may be from a lens.
    fn holds_throughout(&self, specimen: &Specimen, property: Property) -> bool {
        let (limit, reach) = match property {
            Fines => (MOST_FINES, FINES_REACH),
            Plasticity => (MOST_PLASTICITY, EXEMPTING_REACH),
            D50 => (COARSEST, EXEMPTING_REACH),
            _ => (COARSEST_D10, EXEMPTING_REACH),
        };
        let is_beyond = |specimen: &Specimen| specimen.get(property) > Some(limit);
        // A graded sample that was not tested for plasticity is most likely not plastic.
        let is_borne_out = |graded: &Specimen| {
            self.with(property).any(|other| is_beyond(other) && other.distance_to(graded.top) <= TEST_REACH)
        };
        let reached = self.with(property).fold(self.top, |reached, next| {
            if next.top - reach <= reached + SLACK { reached.max(next.bottom + reach) } else { reached }
        });
        !is_beyond(specimen) || (reached >= self.bottom - SLACK && self.with(Fines).all(is_borne_out))
    }

    /// A test takes the results of its own sample, or worse ones from the ground that it stands for.
    fn fill_test(&self, depth: f64, row: &mut Row) {
        let is_own = |specimen: &Specimen| specimen.distance_to(depth) <= TEST_REACH + SLACK;
        let is_nearest = |specimen: &Specimen| {
            self.tests.iter().all(|(_, other)| specimen.distance_to(depth) <= specimen.distance_to(*other) + SLACK)
        };
        for (property, companions) in [(Fines, &[D50, D10][..]), (Plasticity, &[])] {
            let around = self.with(property).filter(|specimen| is_own(specimen) || is_nearest(specimen));
            if let Some(specimen) = safest(around, property).filter(|_| self.with(property).any(is_own)) {
                row.take(specimen, property, companions);
            }
        }
    }
}
