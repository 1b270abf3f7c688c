//! The compacted-soil model's parameters from two oedometer tests: one soaked and one as compacted.

use super::compacted_soil::Model;
use super::numeric::line::Line;
use super::numeric::{Point, centroid, new_highs};

/// A virgin line must be this many times steeper than the elastic one for the bend to count as a yield.
const LEAST_BEND: f64 = 1.5;

/// The test that shows no elastic and virgin branch, of two readings each.
#[derive(Clone, Copy, Debug)]
pub enum NoYield {
    Soaked,
    AsCompacted,
}

/// Readings are stress and void ratio, in the order taken. Unloading and reloading are passed over.
pub fn calibrate(soaked: &[Point], as_compacted: &[Point], suction: f64) -> Result<Model, NoYield> {
    let (elastic, virgin) = two_lines(&first_loading(soaked, 0.0), Line::fit).ok_or(NoYield::Soaked)?;
    let at_yield = elastic.meets(virgin);
    let (reference_void_ratio, reference_yield_stress) = (virgin.at(at_yield), at_yield.exp());

    let parallel = |points: &[Point]| Some(Line::with_slope(virgin.slope, centroid(points)));
    let (_, shifted) = two_lines(&first_loading(as_compacted, suction), parallel).ok_or(NoYield::AsCompacted)?;
    // The shifted line passes e0 where σ + s = σvy0 + (1 + a) s.
    let reference = ((reference_void_ratio - shifted.intercept) / shifted.slope).exp();
    let yield_slope = (reference - reference_yield_stress) / suction - 1.0;
    Ok(Model {
        reference_void_ratio,
        reference_yield_stress,
        lambda: -virgin.slope,
        kappa: (-elastic.slope).max(0.0),
        yield_slope,
    })
}

/// Void ratio against ln(σ + s), for each reading at a higher stress than any before it.
fn first_loading(readings: &[Point], suction: f64) -> Vec<Point> {
    let loaded = readings.iter().filter(|reading| reading.0 > 0.0);
    new_highs(loaded.map(|&(stress, void_ratio)| ((stress + suction).ln(), void_ratio)))
}

/// The elastic and virgin lines at the split that leaves the least squared error.
fn two_lines(points: &[Point], fit_virgin: impl Fn(&[Point]) -> Option<Line>) -> Option<(Line, Line)> {
    let splits = (2..points.len().saturating_sub(1)).filter_map(|split| {
        let (before, after) = points.split_at(split);
        let (elastic, virgin) = (Line::fit(before)?, fit_virgin(after)?);
        Some((elastic.squared_error(before) + virgin.squared_error(after), elastic, virgin, Line::fit(after)?))
    });
    let (_, elastic, virgin, free) = splits.min_by(|a, b| a.0.total_cmp(&b.0))?;
    let bends = free.slope < (LEAST_BEND * elastic.slope).min(-1e-6);
    (bends && (points[0].0..points[points.len() - 1].0).contains(&elastic.meets(virgin))).then_some((elastic, virgin))
}
