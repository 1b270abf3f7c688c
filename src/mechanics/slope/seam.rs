//! Finds a thin weak layer, whose strength no circle can draw on for long.

use super::section::{Band, Strip};
use super::{Section, Slope};

/// Thin, against the depth of its foot below the highest ground; and weak, against the soil above it and below.
const THIN: f64 = 0.2;
const WEAK: f64 = 0.67;
/// A layer this many times deeper than the critical slip is out of any slip's reach.
const REACH: f64 = 3.0;

/// The first such layer. `slip_depth` is that of the critical circle.
pub fn weak_seam(slope: &Slope, slip_depth: f64) -> Option<usize> {
    let section = Section::new(slope.clone());
    let (toe, crest) = slope.surface.levels();
    let deepest = crest - REACH * slip_depth.max(crest - toe);
    let in_strip = |strip: &Strip| {
        let x = strip.left.midpoint(strip.right);
        let layers: Vec<_> = strip.bands.chunk_by(|a, b| a.layer == b.layer).map(|bands| &bands[0]).collect();
        let foot_of = |index: usize| layers.get(index + 1).map_or(slope.base_level, |below: &&Band| below.top.at(x));
        // A seam may have been entered as several layers.
        let runs = (1..layers.len()).flat_map(|first| (first..layers.len()).map(move |last| (first, last)));
        let is_seam = |&(first, last): &(usize, usize)| {
            let (top, foot) = (layers[first].top.at(x), foot_of(last));
            let stress = section.stress(strip, (x, top));
            let strength = |y: f64| section.resistance(strip, (x, y), stress).strength(stress.total());
            let inside = (first..=last).map(|index| strength(layers[index].top.at(x) - 1e-4)).fold(0.0, f64::max);
            let below = if last + 1 < layers.len() { strength(foot - 1e-4) } else { f64::INFINITY };
            top > deepest && top - foot < THIN * (crest - foot) && inside < WEAK * strength(top + 1e-4).min(below)
        };
        runs.into_iter().find(is_seam).map(|(first, _)| layers[first].layer)
    };
    section.strips.iter().filter(|strip| strip.right - strip.left > 0.1).find_map(in_strip)
}
