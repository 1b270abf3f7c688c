//! The depth to which the top of a slope can crack in tension.

use super::section::{Band, SAME_CUT, Strip};
use super::{Section, Slope};
use crate::mechanics::numeric::root;

/// The depth below the highest ground, without the slope's zones and loads. On a level stretch it is the deepest.
pub fn tension_crack_depth(slope: &Slope) -> f64 {
    let (toe, crest) = slope.surface.levels();
    let section = Section::new(Slope { zones: Vec::new(), loads: Vec::new(), sheets: Vec::new(), ..slope.clone() });
    let on_the_crest = section.sides().filter(|(strip, x)| strip.ground().at(*x) > crest - SAME_CUT);
    let foot = on_the_crest.map(|(strip, x)| foot_of_tension(&section, strip, x)).fold(crest, f64::min);
    // It stops just above a sheet, so that a slip from its foot still cuts that sheet.
    let sheets = slope.sheets.iter().filter(|sheet| sheet.level <= crest).map(|sheet| sheet.level + SAME_CUT);
    let depth = crest - sheets.fold(foot.max(toe), f64::max);
    if depth > 2.0 * SAME_CUT { depth } else { 0.0 }
}

/// The highest level at `x` where the soil is not in tension, or is sand below the water table.
fn foot_of_tension(section: &Section, strip: &Strip, x: f64) -> f64 {
    let base = section.slope.base_level;
    let bottoms = strip.bands[1..].iter().map(|band| band.top.at(x)).chain([base]);
    let in_band = |(band, bottom): (&Band, f64)| {
        let (layer, top) = (&section.slope.layers[band.layer], band.top.at(x));
        if top - bottom < SAME_CUT {
            return None;
        }
        if layer.friction > 0.0 && strip.head((x, top.midpoint(bottom))) > 0.0 {
            return Some(top);
        }
        // tan(45° + φ/2), from tan φ.
        let flow = layer.friction + layer.friction.hypot(1.0);
        let compression = |y: f64| section.stress(strip, (x, y)).soil - 2.0 * flow * band.cohesion(layer, (x, y));
        if compression(top) >= -1e-9 {
            return Some(top);
        }
        // The cohesion starts to grow at the datum, so the soil may be in compression there and nowhere deeper.
        let compressed = [band.datum.at(x).clamp(bottom, top), bottom].into_iter().find(|y| compression(*y) >= 0.0)?;
        root(compressed, top, compression)
    };
    strip.bands.iter().zip(bottoms).find_map(in_band).unwrap_or(base)
}
