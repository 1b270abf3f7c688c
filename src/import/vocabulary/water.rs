//! What tells a piezometer from a settlement plate, since both may be read in metres.

use crate::units::normalise;

/// How the codes of piezometers and observation wells begin. P and SP are left out, since plates have them too.
const CODES: &str = "pz pzm pie pp pwp pw vw vwp vwpz wl gw gwl ow mw";
pub const PIEZOMETER: &str = "piezo standpipe 水圧計 水位計 観測井 観測孔 ピエゾ";
const WATER: &str = "water piezo phreatic 水位 水頭 水面 地下水 水头 수위";
const UPWARDS: &str = "elevation elev el rl od aod maod mod masl asl msl ahd head piezometric tp 標高 水頭 高程 水头";
const DOWNWARDS: &str = "depth dip dtw below bgl mbgl btoc gl- 深 管頭下 以下";

/// A level that may be a rod's or the water's. The instrument's name settles which.
pub const ELEVATION: &str = "elevation";

/// Whether `text` has one of the `known` words. One of over four bytes is found inside a longer word too.
pub fn mentions(text: &str, known: &str) -> bool {
    let text = normalise(text).to_ascii_lowercase().replace('.', "");
    let has_word = |word: &str| text.split(|c: char| !c.is_ascii_alphabetic()).any(|own| own == word);
    let is_part = |word: &str| word.len() > 4 || !word.bytes().all(|byte| byte.is_ascii_alphabetic());
    known.split(' ').any(|word| if is_part(word) { text.contains(word) } else { has_word(word) })
}

pub fn names_piezometer(name: &str) -> bool {
    mentions(name, CODES) || mentions(name, PIEZOMETER)
}

pub fn is_about_water(heading: &str) -> bool {
    names_piezometer(heading) || mentions(heading, WATER) || mentions(heading, "dtw")
}

/// Whether a heading is of the water's height, in whichever direction that is measured.
pub fn is_water_level(heading: &str) -> bool {
    let is_head = mentions(heading, "head") && !mentions(heading, "pile");
    let is_other = mentions(&heading.replace("水圧計", ""), "pressure pwp content temp temperature excess tip 圧 温");
    (is_about_water(heading) || is_head) && !is_other && !names_ground_reading(heading)
}

/// `None` if the heading does not say: "Water level" is as often a depth as an elevation.
pub fn is_measured_upwards(heading: &str) -> Option<bool> {
    if mentions(heading, DOWNWARDS) { Some(false) } else { mentions(heading, UPWARDS).then_some(true) }
}

pub fn names_rod(heading: &str) -> bool {
    mentions(heading, "rod plate ロッド 天端 沈下板")
}

/// One name can be a plate, a peg and a piezometer at once, so the rest of the heading counts for more.
pub fn names_ground_reading(heading: &str) -> bool {
    names_rod(heading) || mentions(heading, "settle displacement movement fill 沈下 変位 盛土")
}

/// Whether a column says what kind each instrument is.
pub fn is_kind(heading: &str) -> bool {
    mentions(heading, "type kind 種別 種類")
}
