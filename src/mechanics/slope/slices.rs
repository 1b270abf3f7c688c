//! Cuts the soil above a slip into slices, and finds what acts on each.

use super::outline::level;
use super::section::{Resistance, SAME_CUT, Stress, Strip};
use super::slip::Piece;
use super::{Section, Slip};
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
}

/// Whether a load on a base at this angle adds more to its strength than to its drive.
fn is_held_by_load((sin, cos): (f64, f64), friction: f64, k: f64, factor: f64) -> bool {
    factor * (sin + k * cos) < friction * (cos - k * sin)
}

/// Keeps its memory from one slip to the next.
#[derive(Default)]
pub struct Slicer {
    pub slices: Vec<Slice>,
    /// The indices of those under a load that may be absent.
    loaded: Vec<usize>,
    even: Vec<f64>,
    cuts: Vec<f64>,
}

impl Slicer {
    /// Whether a load that may be absent holds any slice at this factor of safety.
    pub fn is_held_by_live_load(&self, seismic_coefficient: f64, factor: f64) -> bool {
        let mut loaded = self.loaded.iter().map(|&index| &self.slices[index]);
        loaded.any(|slice| is_held_by_load((slice.sin, slice.cos), slice.soil.friction, seismic_coefficient, factor))
    }

    /// Cuts `slip` into `count` slices, and again wherever anything changes.
    ///
    /// Given `unloaded_at`, live loads are left off the slices that they would hold at that factor of safety.
    pub fn cut(&mut self, section: &Section, slip: &Slip, count: usize, unloaded_at: Option<f64>) {
        let Self { slices, loaded, even, cuts } = self;
        slices.clear();
        loaded.clear();
        even.clear();
        slip.divide(count, even);
        let (mut even, mut strips) = (even.iter().copied().peekable(), section.strips_from(slip.entry));
        let (mut start, mut band) = ((slip.entry, slip.at(slip.entry)), 0);
        let (mut piece, mut corner) = slip.piece_from(slip.entry);
        while let [strip, beyond @ ..] = strips {
            let right = if strip.right < corner { strip.right } else { corner };
            cuts.clear();
            band = changes(section, strip, piece, (start, right), band, cuts);
            cuts.push(right);
            for &cut in &*cuts {
                for x in std::iter::from_fn(|| even.next_if(|x| *x < cut)).chain([cut]) {
                    if x - start.0 >= SAME_CUT {
                        let end = (x, piece.at(x));
                        if strip.surcharge > strip.permanent_surcharge {
                            loaded.push(slices.len());
                        }
                        slices.push(slice(section, strip, piece, (start, end), &mut band, unloaded_at));
                        start = end;
                    }
                }
            }
            if right >= slip.exit {
                break;
            } else if right >= corner {
                (piece, corner) = slip.piece_from(right);
            } else {
                strips = beyond;
            }
        }
        if slip.cracked {
            fill_crack(section, slip, slices);
        }
        push(section, slip, slices);
        hold_back(section, slip, slices);
    }
}

/// Adds to `cuts`, in order, each x short of `right` at which the piece enters another soil or crosses a sheet.
///
/// Only the bands that it passes through are looked at, starting from the one `near`. Returns the band that it starts in.
#[inline]
fn changes(
    section: &Section,
    strip: &Strip,
    piece: Piece,
    (from, right): (Point, f64),
    near: usize,
    cuts: &mut Vec<f64>,
) -> usize {
    let first = strip.band_near(near, from);
    let last = strip.band_near(first, (right, piece.at(right)));
    let mut cross = |line| {
        let before = cuts.len();
        cuts.extend(piece.crossings(line).into_iter().flatten().filter(|x| (from.0..right).contains(x)));
        cuts.len() > before
    };
    // An arc can also sag into the bands below both of its ends.
    let sags = matches!(piece, Piece::Arc(_));
    for (index, band) in strip.bands.iter().enumerate().skip(first.min(last) + 1) {
        if index <= first.max(last) {
            cross(band.top);
        } else if !(sags && cross(band.top)) {
            break;
        }
    }
    for sheet in &section.slope.sheets {
        cross(level(sheet.level));
    }
    if cuts.len() > 1 {
        cuts.sort_unstable_by(f64::total_cmp);
    }
    first
}

/// `band` is the one that the last slice's base was in, and is moved to this one's.
#[inline]
fn slice(
    section: &Section,
    strip: &Strip,
    piece: Piece,
    (from, to): (Point, Point),
    band: &mut usize,
    unloaded_at: Option<f64>,
) -> Slice {
    let (x, y) = ((from.0 + to.0) * 0.5, (from.1 + to.1) * 0.5);
    let (width, fall) = (to.0 - from.0, from.1 - to.1);
    let length = (width * width + fall * fall).sqrt();
    let (sin, cos) = (fall / length, width / length);
    *band = strip.band_near(*band, (x, y));
    let (ground, k) = (strip.ground(), section.slope.seismic_coefficient);
    let mut stress = section.stress_in(strip, &strip.bands[*band], (x, y));
    let mut soil = soil_at(section, strip, piece, *band, (x, y), stress);
    if unloaded_at.is_some_and(|factor| is_held_by_load((sin, cos), soil.friction, k, factor)) {
        stress.surcharge = strip.permanent_surcharge;
        soil = soil_at(section, strip, piece, *band, (x, y), stress);
    }
    let shaking = k * (stress.soil + stress.surcharge) * width;
    let (mut horizontal, mut moment) = (shaking, 0.0);
    if k > 0.0 {
        moment = k * width * (strip.weight_moment(*band, (x, y)) + stress.surcharge * (ground.at(x) - y));
    }
    if stress.free_water > 0.0 {
        let [left, right] = [from.0, to.0].map(|x| strip.head((x, ground.at(x))));
        // Where the water table lies along the ground, rounding can wet the middle of a slice and neither of its sides.
        let centroid = if left + right > 0.0 { (left + 2.0 * right) / (3.0 * (left + right)) } else { 0.5 };
        let rise = ground.slope * width;
        horizontal += stress.free_water * rise;
        moment += stress.free_water * rise * (ground.at(from.0) + centroid * rise - y);
    }
    let (weight, vertical) = (stress.soil * width, stress.total() * width);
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
    }
}

/// Under the middle of a slice, whose chord's middle is in `band`.
#[inline]
fn soil_at(section: &Section, strip: &Strip, piece: Piece, band: usize, (x, y): Point, stress: Stress) -> Resistance {
    let (y, sides) = if let Piece::Arc(circle) = piece { (circle.at(x), 0.0) } else { (y, EITHER_SIDE) };
    let (upper, lower) = (strip.band_near(band, (x, y + sides)), strip.band_near(band, (x, y - sides)));
    if upper == lower {
        return section.resistance_in(strip, &strip.bands[upper], (x, y), stress);
    }
    let [above, below] = [y + sides, y - sides].map(|y| section.resistance(strip, (x, y), stress));
    if above.strength(stress.total()) <= below.strength(stress.total()) { above } else { below }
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
