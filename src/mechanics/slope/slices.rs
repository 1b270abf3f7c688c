//! Cuts the soil above a slip into slices, and finds what acts on each.

use super::outline::level;
use super::section::{Resistance, SAME_CUT, Stress, Strip};
use super::{Section, Shape, Slip};
use crate::mechanics::numeric::{Point, positive};

/// A polyline along a boundary takes the weaker of the soils this far above and below it.
const EITHER_SIDE: f64 = 1e-3;

pub const LEAST_FACTOR: f64 = 1e-3;
/// A slip with this factor is not driven.
pub const MOST_FACTOR: f64 = 1e3;
/// Under a steep toe, m would fall to zero and the normal force grow without limit.
pub const LEAST_M: f64 = 0.2;

#[derive(Clone, Copy)]
pub struct Slice {
    /// The middle of its base, which is a chord of the slip.
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub length: f64,
    /// Of the base's angle, which is positive where it descends.
    pub sin: f64,
    pub cos: f64,
    /// Of its soil alone.
    pub weight: f64,
    /// With the surcharge and the free water on it.
    pub vertical: f64,
    pub soil: Resistance,
    /// The part of `horizontal` that is from shaking.
    pub shaking: f64,
    /// In the direction of sliding, and its moment about the middle of the base.
    pub horizontal: f64,
    pub moment: f64,
    /// What sheets hold back, and its moment likewise.
    pub pull: f64,
    pub pull_moment: f64,
    /// Whether it carries a load that is not permanent.
    has_live_load: bool,
}

impl Slice {
    /// Whether it carries a load that may be absent, and that adds more to its strength than to its drive.
    pub fn is_held_by_live_load(&self, seismic_coefficient: f64, factor: f64) -> bool {
        let (sin, cos, k) = (self.sin, self.cos, seismic_coefficient);
        self.has_live_load && factor * (sin + k * cos) < self.soil.friction * (cos - k * sin)
    }
}

/// Keeps its memory from one slip to the next.
#[derive(Default)]
pub struct Slicer {
    pub slices: Vec<Slice>,
    even: Vec<f64>,
    cuts: Vec<f64>,
}

impl Slicer {
    /// Cuts `slip` into `count` slices, and again wherever anything changes.
    ///
    /// Given `unloaded_at`, live loads are left off the slices that they would hold at that factor of safety.
    pub fn cut(&mut self, section: &Section, slip: &Slip, count: usize, unloaded_at: Option<f64>) {
        let Self { slices, even, cuts } = self;
        slices.clear();
        even.clear();
        slip.divide(count, even);
        let (mut even, mut start) = (&even[..], (slip.entry, slip.at(slip.entry)));
        for strip in section.strips_from(slip.entry).iter().take_while(|strip| strip.left < slip.exit) {
            let span = (start.0, strip.right.min(slip.exit));
            let within = even.iter().take_while(|x| **x < span.1).count();
            cuts.clear();
            cuts.extend_from_slice(&even[..within]);
            even = &even[within..];
            changes(section, strip, slip, span, |x| cuts.insert(cuts.partition_point(|cut| *cut < x), x));
            cuts.push(span.1);
            for &x in &*cuts {
                if x - start.0 >= SAME_CUT {
                    let end = (x, slip.at(x));
                    let under = |surcharge| slice(section, strip, slip, (start, end), surcharge);
                    let loaded = under(strip.surcharge);
                    let is_held = |factor| loaded.is_held_by_live_load(section.slope.seismic_coefficient, factor);
                    slices.push(if unloaded_at.is_some_and(is_held) {
                        under(strip.permanent_surcharge)
                    } else {
                        loaded
                    });
                    start = end;
                }
            }
        }
        if slip.cracked {
            fill_crack(section, slip, slices);
        }
        push(section, slip, slices);
        hold_back(section, slip, slices);
    }
}

/// Each x within `span` at which the slip turns, or enters another soil, or crosses a sheet.
fn changes(section: &Section, strip: &Strip, slip: &Slip, span: (f64, f64), mut found: impl FnMut(f64)) {
    let sheets = section.slope.sheets.iter().map(|sheet| level(sheet.level));
    for line in strip.bands[1..].iter().map(|band| band.top).chain(sheets) {
        slip.cross(line, span, |x, _| found(x));
    }
    if let Shape::Polyline(path) = &slip.shape {
        path.between(span.0, span.1).iter().for_each(|corner| found(corner.0));
    }
}

#[inline]
fn slice(section: &Section, strip: &Strip, slip: &Slip, (from, to): (Point, Point), surcharge: f64) -> Slice {
    let (x, y) = ((from.0 + to.0) * 0.5, (from.1 + to.1) * 0.5);
    let (width, fall) = (to.0 - from.0, from.1 - to.1);
    let length = (width * width + fall * fall).sqrt();
    let stress = Stress { surcharge, ..section.stress(strip, (x, y)) };
    let soil = if let Shape::Arc(circle) = &slip.shape {
        section.resistance(strip, (x, circle.at(x)), stress)
    } else {
        let [above, below] = [EITHER_SIDE, -EITHER_SIDE].map(|side| section.resistance(strip, (x, y + side), stress));
        if above.strength(stress.total()) <= below.strength(stress.total()) { above } else { below }
    };
    let (ground, k) = (strip.ground(), section.slope.seismic_coefficient);
    let shaking = k * (stress.soil + stress.surcharge) * width;
    let (mut horizontal, mut moment) = (shaking, 0.0);
    if k > 0.0 {
        moment = k * width * (strip.weight_moment((x, y)) + stress.surcharge * (ground.at(x) - y));
    }
    if stress.free_water > 0.0 {
        let [left, right] = [from.0, to.0].map(|x| strip.head((x, ground.at(x))));
        let (rise, centroid) = (ground.slope * width, (left + 2.0 * right) / (3.0 * (left + right)));
        horizontal += stress.free_water * rise;
        moment += stress.free_water * rise * (ground.at(from.0) + centroid * rise - y);
    }
    let (weight, vertical, per_length) = (stress.soil * width, stress.total() * width, 1.0 / length);
    let (sin, cos) = (fall * per_length, width * per_length);
    Slice {
        x,
        y,
        width,
        length,
        sin,
        cos,
        weight,
        vertical,
        soil,
        shaking,
        horizontal,
        moment,
        pull: 0.0,
        pull_moment: 0.0,
        has_live_load: surcharge > strip.permanent_surcharge,
    }
}

/// The water in the crack stands at its own level, or at the table if that fills it and is higher.
fn fill_crack(section: &Section, slip: &Slip, slices: &mut [Slice]) {
    let (slope, Some(first)) = (&section.slope, slices.first_mut()) else { return };
    let foot = (slip.entry, slip.at(slip.entry));
    let height = positive(slope.surface.at(foot.0) - foot.1);
    let table = if slope.table_fills_crack { section.strips_from(foot.0)[0].head(foot) } else { 0.0 };
    let head = table.max(slope.crack_water * height);
    let wetted = head.min(height);
    let thrust = slope.water_unit_weight * wetted * (head - wetted / 2.0);
    first.horizontal += thrust;
    first.moment +=
        slope.water_unit_weight * wetted.powi(2) * (head / 2.0 - wetted / 3.0) + thrust * (foot.1 - first.y);
}

fn push(section: &Section, slip: &Slip, slices: &mut [Slice]) {
    for push in section.slope.pushes.iter().filter(|push| push.force > 0.0 && push.x >= slip.entry) {
        let index = slices.partition_point(|slice| slice.x + slice.width / 2.0 < push.x);
        if let Some(slice) = slices.get_mut(index) {
            slice.horizontal += push.force;
            slice.moment += push.force * (section.slope.surface.at(push.x) + push.height - slice.y);
        }
    }
}

/// A sheet pulls on the slice that starts where the slip goes down through it.
fn hold_back(section: &Section, slip: &Slip, slices: &mut [Slice]) {
    for (sheet, anchorage) in section.slope.sheets.iter().zip(&section.anchorages) {
        slip.cross(level(sheet.level), (slip.entry, slip.exit), |x, descends| {
            let index = slices.partition_point(|slice| slice.x < x);
            if let Some(slice) = slices.get_mut(index).filter(|_| descends) {
                let pull = anchorage.pull(sheet, x);
                slice.pull += pull;
                slice.pull_moment += pull * (sheet.level - slice.y);
            }
        });
    }
}
