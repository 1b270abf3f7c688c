//! A slope cut into upright strips, in each of which every line is straight and none crosses another.
//!
//! The weight above each line is summed here, once, so that a slice costs one look-up however many layers there are.

use super::outline::level;
use super::{Outline, Slope};
use crate::mechanics::line::Line;
use crate::mechanics::numeric::{Point, sort_by};
use crate::mechanics::packed_pile::settlement_factor;

/// Cuts closer than this are one, or a sliver of the wrong soil would lie between them.
pub const SAME_CUT: f64 = 1e-6;

pub struct Section {
    pub slope: Slope,
    pub strips: Vec<Strip>,
}

pub struct Strip {
    pub left: f64,
    pub right: f64,
    pub surcharge: f64,
    pub water_table: Option<Line>,
    /// From the ground down. The last has no bottom.
    pub bands: Vec<Band>,
}

/// One soil of one weight.
pub struct Band {
    pub top: Line,
    pub layer: usize,
    pub zone: Option<usize>,
    unit_weight: f64,
    /// The weight of the soil above its top.
    overburden: Line,
    /// The level from which its layer's cohesion grows.
    datum: Line,
}

/// What a slip meets at one point.
#[derive(Clone, Copy)]
pub struct Resistance {
    pub cohesion: f64,
    pub friction: f64,
    pub pore_pressure: f64,
}

impl Resistance {
    pub fn strength(&self, vertical_stress: f64) -> f64 {
        self.cohesion + (vertical_stress - self.pore_pressure) * self.friction
    }
}

/// The vertical stress at a point, by where it comes from.
#[derive(Clone, Copy)]
pub struct Stress {
    pub soil: f64,
    pub surcharge: f64,
    pub free_water: f64,
    /// The water table's pressure there.
    pub water: f64,
}

impl Stress {
    pub fn total(&self) -> f64 {
        self.soil + self.surcharge + self.free_water
    }
}

impl Strip {
    pub fn ground(&self) -> Line {
        self.bands[0].top
    }

    pub fn band(&self, (x, y): Point) -> &Band {
        let below = self.bands[1..].iter().take_while(|band| band.top.at(x) >= y).count();
        &self.bands[below]
    }

    /// The height of the water table above a point.
    pub fn head(&self, (x, y): Point) -> f64 {
        self.water_table.map_or(0.0, |table| positive(table.at(x) - y))
    }

    /// The weight of the soil above a point, times the height of its centroid above that point.
    pub fn weight_moment(&self, (x, y): Point) -> f64 {
        let height = |band: &Band| positive(band.top.at(x) - y);
        let bottoms = self.bands[1..].iter().map(height).chain([0.0]);
        let moment = |(band, bottom): (&Band, f64)| band.unit_weight * (height(band).powi(2) - bottom.powi(2)) / 2.0;
        self.bands.iter().zip(bottoms).map(moment).sum()
    }
}

/// `max` must look out for NaN, which in wasm makes it a call.
pub fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

impl Section {
    pub fn new(slope: Slope) -> Self {
        let strips = edges(&slope).windows(2).map(|edges| strip(&slope, edges[0], edges[1])).collect();
        Self { slope, strips }
    }

    /// The strips from the one that holds `x` on.
    pub fn strips_from(&self, x: f64) -> &[Strip] {
        &self.strips[self.strips.partition_point(|strip| strip.right <= x).min(self.strips.len() - 1)..]
    }

    #[inline]
    pub fn stress(&self, strip: &Strip, (x, y): Point) -> Stress {
        let (band, water) = (strip.band((x, y)), self.slope.water_unit_weight);
        Stress {
            soil: band.overburden.at(x) + band.unit_weight * positive(band.top.at(x) - y),
            surcharge: strip.surcharge,
            free_water: water * strip.head((x, strip.ground().at(x))),
            water: water * strip.head((x, y)),
        }
    }

    /// The soil at a point, under `stress`.
    #[inline]
    pub fn resistance(&self, strip: &Strip, (x, y): Point, stress: Stress) -> Resistance {
        let band = strip.band((x, y));
        let layer = &self.slope.layers[band.layer];
        let change = self.slope.consolidated.as_ref().map(|ground| ground.at((x, y))).unwrap_or_default();
        let by_ratio = layer.pore_pressure_ratio * positive(stress.soil + stress.free_water - stress.water);
        let raised = stress.water + by_ratio + change.excess_pore_pressure;
        let pore_pressure = raised - positive(raised - stress.total());
        let cohesion = layer.cohesion + layer.cohesion_gradient * positive(band.datum.at(x) - y) + change.strength_gain;
        let Some(zone) = band.zone.map(|zone| &self.slope.zones[zone]) else {
            return Resistance { cohesion, friction: layer.friction, pore_pressure };
        };
        let material = &zone.improvement;
        let (a, n) = (material.ratio, material.stress_ratio);
        // Piles draw to themselves only the stress that is put on their heads.
        let share = if n > 1.0 {
            let head = self.stress(strip, (x, zone.top.min(strip.ground().at(x))));
            let applied = ((head.total() - head.water) / (stress.total() - stress.water).max(1e-9)).clamp(0.0, 1.0);
            a * (1.0 + (n * settlement_factor(n, a) - 1.0) * applied)
        } else {
            a
        };
        let gain = if layer.friction > 0.0 { 0.0 } else { material.strength_gain };
        Resistance {
            cohesion: a * material.cohesion + (1.0 - a) * material.soil_factor * (cohesion + gain),
            friction: share * material.friction + (1.0 - share) * material.soil_factor * layer.friction,
            pore_pressure,
        }
    }
}

/// Every line at which the soil or its weight may change, the ground first.
fn outlines(slope: &Slope) -> Vec<Outline> {
    let span = slope.surface.span();
    let across = slope.layers.iter().map(|layer| &layer.top).chain(&slope.water_table).map(|line| line.cut(span));
    let lids = slope.zones.iter().flat_map(|zone| [zone.top, zone.bottom].map(|y| Outline::level(y, zone.span)));
    across.chain(lids).collect()
}

fn edges(slope: &Slope) -> Vec<f64> {
    let (outlines, (left, right)) = (outlines(slope), slope.surface.span());
    let mut edges: Vec<_> = slope.loads.iter().flat_map(|load| <[f64; 2]>::from(load.span)).collect();
    edges.extend(slope.consolidated.iter().flat_map(|ground| ground.steps()));
    for (index, outline) in outlines.iter().enumerate() {
        edges.extend(outline.points().iter().map(|point| point.0));
        let matters = |x: &f64| (slope.base_level - 0.1..=slope.surface.at(*x) + SAME_CUT).contains(&outline.at(*x));
        edges.extend(outlines[..index].iter().flat_map(|other| outline.crossings(other)).filter(matters));
    }
    edges.retain(|x| (left + SAME_CUT..right - SAME_CUT).contains(x));
    sort_by(&mut edges, |x| *x);
    edges.dedup_by(|next, kept| *next - *kept < SAME_CUT);
    [&[left], &edges[..], &[right]].concat()
}

fn strip(slope: &Slope, left: f64, right: f64) -> Strip {
    let x = left.midpoint(right);
    let covers = |span: (f64, f64)| (span.0..span.1).contains(&x);
    let (ground, water_table) = (slope.surface.line_at(x), slope.water_table.as_ref().map(|table| table.line_at(x)));
    let zones = || slope.zones.iter().enumerate().filter(|(_, zone)| covers(zone.span));
    let mut tops: Vec<_> = (slope.layers.iter().map(|layer| layer.top.line_at(x)).chain(water_table))
        .chain(zones().flat_map(|(_, zone)| [level(zone.top), level(zone.bottom)]))
        .filter(|line| (slope.base_level + SAME_CUT..ground.at(x) - SAME_CUT).contains(&line.at(x)))
        .collect();
    sort_by(&mut tops, |top| -top.at(x));
    tops.dedup_by(|next, kept| kept.at(x) - next.at(x) < SAME_CUT);

    let mut bands: Vec<Band> = Vec::new();
    for top in [ground].into_iter().chain(tops) {
        let y = top.at(x) - SAME_CUT;
        let index = slope.layers.iter().rposition(|layer| layer.top.at(x) >= y).unwrap_or(0);
        let (layer, zone) = (&slope.layers[index], zones().find(|(_, zone)| (zone.bottom..zone.top).contains(&y)));
        let is_wet = water_table.is_some_and(|table| table.at(x) >= y);
        let [soil, material] = [Some(layer.weights), zone.and_then(|(_, zone)| zone.improvement.weights)]
            .map(|weights| weights.unwrap_or(layer.weights))
            .map(|weights| if is_wet { weights.saturated } else { weights.bulk });
        let overburden = bands.last().map_or(level(0.0), |above| Line {
            slope: above.overburden.slope + above.unit_weight * (above.top.slope - top.slope),
            intercept: above.overburden.intercept + above.unit_weight * (above.top.intercept - top.intercept),
        });
        bands.push(Band {
            top,
            layer: index,
            zone: zone.map(|(index, _)| index),
            unit_weight: soil + (material - soil) * zone.map_or(0.0, |(_, zone)| zone.improvement.ratio),
            overburden,
            datum: layer.cohesion_datum.map_or_else(|| layer.top.line_at(x), level),
        });
    }
    let surcharge = slope.loads.iter().filter(|load| covers(load.span)).map(|load| load.pressure).sum();
    Strip { left, right, surcharge, water_table, bands }
}
