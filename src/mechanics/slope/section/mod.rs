//! A slope cut into upright strips, in each of which every line is straight and none crosses another.
//!
//! The weight above each line is summed here, once, so that a slice costs one look-up however many layers there are.

mod anchorage;

use super::outline::{level, through};
use super::{Action, Layer, Outline, Slope, Zone};
use crate::mechanics::numeric::line::Line;
use crate::mechanics::numeric::{Point, positive, sort_by};
use crate::mechanics::packed_pile::settlement_factor;
use anchorage::Anchorage;

/// Cuts closer than this are one, or a sliver of the wrong soil would lie between them.
pub const SAME_CUT: f64 = 1e-6;

pub struct Section {
    pub slope: Slope,
    pub strips: Vec<Strip>,
    /// One for each of the slope's sheets.
    pub anchorages: Vec<Anchorage>,
}

pub struct Strip {
    pub left: f64,
    pub right: f64,
    pub surcharge: f64,
    /// The part of `surcharge` that is always there.
    pub permanent_surcharge: f64,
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
    pub datum: Line,
    /// The cohesion that its zone adds.
    gain: Line,
}

impl Band {
    /// That of its `layer`, before any improvement.
    pub fn cohesion(&self, layer: &Layer, (x, y): Point) -> f64 {
        layer.cohesion + layer.cohesion_gradient * positive(self.datum.at(x) - y)
    }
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

    pub fn band(&self, point: Point) -> &Band {
        &self.bands[self.band_near(0, point)]
    }

    /// The index of the band that holds a point. One slice lies beside the last, so a walk from `near` is short.
    #[inline]
    pub fn band_near(&self, near: usize, (x, y): Point) -> usize {
        let mut index = near.min(self.bands.len() - 1);
        while index > 0 && self.bands[index].top.at(x) < y {
            index -= 1;
        }
        while self.bands.get(index + 1).is_some_and(|below| below.top.at(x) >= y) {
            index += 1;
        }
        index
    }

    /// The height of the water table above a point.
    pub fn head(&self, (x, y): Point) -> f64 {
        self.water_table.map_or(0.0, |table| positive(table.at(x) - y))
    }

    /// The weight of the soil above a point in `band`, times the height of its centroid above that point.
    pub fn weight_moment(&self, band: usize, (x, y): Point) -> f64 {
        let height = |band: &Band| positive(band.top.at(x) - y);
        let bottoms = self.bands[1..].iter().take(band).map(height).chain([0.0]);
        let moment = |(band, bottom): (&Band, f64)| band.unit_weight * (height(band).powi(2) - bottom.powi(2)) / 2.0;
        self.bands.iter().zip(bottoms).map(moment).sum()
    }
}

impl Section {
    pub fn new(slope: Slope) -> Self {
        let mut strips: Vec<_> = edges(&slope).windows(2).map(|edges| strip(&slope, edges[0], edges[1])).collect();
        for (index, _) in slope.zones.iter().enumerate().filter(|(_, zone)| has_tapering_gain(zone)) {
            taper_gain(&slope, index, &mut strips);
        }
        let section = Self { slope, strips, anchorages: Vec::new() };
        Self {
            anchorages: section.slope.sheets.iter().map(|sheet| Anchorage::new(&section, sheet)).collect(),
            ..section
        }
    }

    /// The greatest thickness, at any x, of the chosen layers above the lowest ground, and the topmost of them there.
    pub fn thickness_above_toe(&self, is_chosen: impl Fn(usize) -> bool) -> Option<(f64, usize)> {
        let (toe, _) = self.slope.surface.levels();
        let at = |(strip, x): (&Strip, f64)| {
            let height = |band: &Band| positive(band.top.at(x) - toe);
            let bottoms = strip.bands[1..].iter().map(height).chain([0.0]);
            let chosen = strip.bands.iter().zip(bottoms).filter(|(band, _)| is_chosen(band.layer));
            chosen
                .map(|(band, bottom)| (height(band) - bottom, band.layer))
                .reduce(|upper, lower| (upper.0 + lower.0, upper.1))
        };
        self.sides().filter_map(at).max_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// Each strip with the x of each of its sides. What is straight within a strip is greatest at one of them.
    pub(super) fn sides(&self) -> impl Iterator<Item = (&Strip, f64)> {
        self.strips.iter().flat_map(|strip| [(strip, strip.left), (strip, strip.right)])
    }

    /// The strips from the one that holds `x` on.
    pub fn strips_from(&self, x: f64) -> &[Strip] {
        &self.strips[self.strips.partition_point(|strip| strip.right <= x).min(self.strips.len() - 1)..]
    }

    pub fn stress(&self, strip: &Strip, point: Point) -> Stress {
        self.stress_in(strip, strip.band(point), point)
    }

    #[inline]
    pub fn stress_in(&self, strip: &Strip, band: &Band, (x, y): Point) -> Stress {
        let water = self.slope.water_unit_weight;
        Stress {
            soil: band.overburden.at(x) + band.unit_weight * positive(band.top.at(x) - y),
            surcharge: strip.surcharge,
            free_water: water * strip.head((x, strip.ground().at(x))),
            water: water * strip.head((x, y)),
        }
    }

    /// The soil at a point, under `stress`.
    pub fn resistance(&self, strip: &Strip, point: Point, stress: Stress) -> Resistance {
        self.resistance_in(strip, strip.band(point), point, stress)
    }

    #[inline]
    pub fn resistance_in(&self, strip: &Strip, band: &Band, (x, y): Point, stress: Stress) -> Resistance {
        let layer = &self.slope.layers[band.layer];
        let change = self.slope.consolidated.as_ref().map(|ground| ground.at((x, y))).unwrap_or_default();
        let by_ratio = layer.pore_pressure_ratio * positive(stress.soil + stress.free_water - stress.water);
        let raised = stress.water + by_ratio + change.excess_pore_pressure;
        let pore_pressure = raised - positive(raised - stress.total());
        let cohesion = band.cohesion(layer, (x, y)) + change.strength_gain;
        let Some(zone) = band.zone.map(|zone| &self.slope.zones[zone]) else {
            return Resistance { cohesion, friction: layer.friction, pore_pressure };
        };
        let material = &zone.improvement;
        let (a, n) = (material.ratio, material.stress_ratio);
        // Piles draw to themselves only the stress that is put on their heads.
        let share = if n > 1.0 {
            let head = self.stress(strip, (x, zone.top.min(strip.ground().at(x))));
            let head = Stress { surcharge: stress.surcharge, ..head };
            let applied = ((head.total() - head.water) / (stress.total() - stress.water).max(1e-9)).clamp(0.0, 1.0);
            a * (1.0 + (n * settlement_factor(n, a) - 1.0) * applied)
        } else {
            a
        };
        Resistance {
            cohesion: a * self.slope.cohesion_of(material, layer, cohesion)
                + (1.0 - a) * material.soil_factor * (cohesion + band.gain.at(x)),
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
    let toe = slope.zones.iter().any(has_tapering_gain).then(|| Outline::level(slope.surface.levels().0, span));
    across.chain(lids).chain(toe).collect()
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
    let layer_tops: Vec<_> = slope.layers.iter().map(|layer| layer.top.line_at(x)).collect();
    let mut tops: Vec<_> = (layer_tops.iter().copied().chain(water_table))
        .chain(zones().flat_map(|(_, zone)| [level(zone.top), level(zone.bottom)]))
        .filter(|line| (slope.base_level + SAME_CUT..ground.at(x) - SAME_CUT).contains(&line.at(x)))
        .collect();
    sort_by(&mut tops, |top| -top.at(x));
    tops.dedup_by(|next, kept| kept.at(x) - next.at(x) < SAME_CUT);

    let mut bands: Vec<Band> = Vec::new();
    for top in [ground].into_iter().chain(tops) {
        let y = top.at(x) - SAME_CUT;
        let index = layer_tops.iter().rposition(|top| top.at(x) >= y).unwrap_or(0);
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
            datum: layer.cohesion_datum.map_or(layer_tops[index], level),
            gain: level(zone.filter(|_| layer.friction == 0.0).map_or(0.0, |(_, zone)| zone.improvement.strength_gain)),
        });
    }
    let loads = || slope.loads.iter().filter(|load| covers(load.span));
    let surcharge = loads().map(|load| load.pressure).sum();
    let permanent_surcharge = loads().filter(|load| load.action != Action::Variable).map(|load| load.pressure).sum();
    Strip { left, right, surcharge, permanent_surcharge, water_table, bands }
}

fn has_tapering_gain(zone: &Zone) -> bool {
    zone.improvement.gain_tapers && zone.improvement.strength_gain > 0.0
}

/// Scales a zone's gain by the height of the fill on its clay. With no fill anywhere on it, the gain stays uniform.
fn taper_gain(slope: &Slope, zone: usize, strips: &mut [Strip]) {
    let (toe, _) = slope.surface.levels();
    let is_clay = |band: &Band| band.zone == Some(zone) && slope.layers[band.layer].friction == 0.0;
    let fill_at_sides = |strip: &Strip| {
        let clay = strip.bands.iter().find(|band| is_clay(band))?;
        Some([strip.left, strip.right].map(|x| (x, strip.ground().at(x) - clay.top.at(x).max(toe))))
    };
    let highest = strips.iter().filter_map(fill_at_sides).flatten().map(|(_, height)| height).fold(0.0, f64::max);
    let gain_per_metre = slope.zones[zone].improvement.strength_gain / highest;
    for strip in strips.iter_mut().filter(|_| highest > SAME_CUT) {
        let Some(sides) = fill_at_sides(strip) else { continue };
        let [left, right] = sides.map(|(x, height)| (x, gain_per_metre * height));
        strip.bands.iter_mut().filter(|band| is_clay(band)).for_each(|band| band.gain = through(left, right));
    }
}
