//! Places on the ground at which to try a slip's ends, by distance along it, so that a steep face gets its share.

use super::outline::{distance, towards};
use super::{Outline, Slope};
use crate::mechanics::numeric::{Point, halve_coarsest, interpolate, sort_by};

/// Stations that are spread out, besides those at features.
const SPREAD: usize = 24;
const MOST_FEATURES: usize = 22;

pub struct Ground<'a> {
    surface: &'a Outline,
    /// Each vertex's x, and its distance along the ground.
    distances: Vec<Point>,
    /// The distances of corners, loads and outcrops, from the most telling.
    features: Vec<f64>,
    /// Nearer to a feature than this, stations get no closer.
    grain: f64,
}

impl<'a> Ground<'a> {
    pub fn new(slope: &'a Slope) -> Self {
        let (surface, mut along) = (&slope.surface, 0.0);
        let onward = surface.segments().map(|(from, to)| {
            along += distance(from, to);
            (to.0, along)
        });
        let distances: Vec<_> = [(surface.span().0, 0.0)].into_iter().chain(onward).collect();
        let features = features(slope).into_iter().map(|x| interpolate(&distances, x)).collect();
        Self { surface, distances, features, grain: (0.2 * slope.height()).max(0.3) }
    }

    pub fn distance_at(&self, x: f64) -> f64 {
        interpolate(&self.distances, x)
    }

    pub fn point_at(&self, distance: f64) -> Point {
        let next = self.distances.partition_point(|vertex| vertex.1 <= distance).clamp(1, self.distances.len() - 1);
        let (points, (before, after)) = (self.surface.points(), (self.distances[next - 1].1, self.distances[next].1));
        towards(points[next - 1], points[next], (distance - before) / (after - before))
    }

    /// The distances at which the ground, going to the right, comes down to `line`.
    pub fn descents_to(&self, line: &Outline) -> impl Iterator<Item = f64> {
        let crossings = self.surface.crossings(line).into_iter();
        crossings.filter(|x| self.surface.at(x - 1e-7) > line.at(x - 1e-7)).map(|x| self.distance_at(x))
    }

    /// In order, from one distance to another: the features, and more between them, closer near to them.
    pub fn stations(&self, (first, last): (f64, f64)) -> Vec<f64> {
        let mut stations = vec![first, last];
        for &feature in self.features.iter().filter(|feature| (first..last).contains(feature)) {
            if stations.len() < MOST_FEATURES && stations.iter().all(|station| (station - feature).abs() > 0.05) {
                stations.push(feature);
            }
        }
        sort_by(&mut stations, |station| *station);
        let features = stations.clone();
        let coarseness = |ends: &[f64]| {
            let gaps = self
                .features
                .iter()
                .filter(|at| features.contains(at))
                .map(|at| (at - ends[0].midpoint(ends[1])).abs());
            (ends[1] - ends[0]) / (self.grain + gaps.fold(last - first, f64::min))
        };
        for _ in 0..SPREAD + features.len() {
            halve_coarsest(&mut stations, coarseness);
        }
        stations.dedup();
        stations
    }
}

/// In order and within a range of distances: stations behind `place`, ever further apart.
pub fn stations_behind(place: f64, (first, last): (f64, f64)) -> Vec<f64> {
    const NEAREST: f64 = 0.2;
    const GROWTH: f64 = 1.18;
    let gaps = std::iter::successors(Some(NEAREST), |gap| Some(gap * GROWTH));
    let mut stations: Vec<_> =
        gaps.map(|gap| place - gap).take_while(|at| *at > first).filter(|at| *at < last).collect();
    stations.reverse();
    stations
}

/// The x of each place where a slip's end is drawn to, from the most telling.
fn features(slope: &Slope) -> Vec<f64> {
    const SHARP_CORNER: f64 = 0.15;
    let dip = |from: Point, to: Point| (to.1 - from.1).atan2(to.0 - from.0);
    let turn = |three: &[Point]| ((dip(three[0], three[1]) - dip(three[1], three[2])).abs(), three[1].0);
    let mut corners: Vec<_> = slope.surface.points().windows(3).map(turn).filter(|corner| corner.0 > 1e-6).collect();
    sort_by(&mut corners, |(turn, _)| -(turn * 1e6).round());
    let (sharp, gentle) = corners.split_at(corners.partition_point(|corner| corner.0 > SHARP_CORNER).min(12));
    let loads = slope.loads.iter().map(|load| load.span);
    let sides = loads.chain(slope.zones.iter().map(|zone| zone.span)).flat_map(<[f64; 2]>::from);
    let lines = slope.boundaries().chain(&slope.water_table);
    let outcrops = lines.flat_map(|line| slope.surface.crossings(line));
    let levels = slope.sheets.iter().map(|sheet| (sheet.level, sheet.span));
    let levels = levels.chain(slope.zones.iter().flat_map(|zone| [(zone.top, zone.span), (zone.bottom, zone.span)]));
    let edges = levels.flat_map(|(y, span)| Outline::level(y, span).crossings(&slope.surface));
    let x = |corner: &Point| corner.1;
    sharp.iter().map(x).chain(sides).chain(outcrops).chain(edges).chain(gentle.iter().map(x)).collect()
}
