//! What a drawing layer holds, by its name.

use serde::Serialize;

use super::sketch::Sketch;
use crate::units::normalise;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Surface,
    Boundary,
    Water,
    Ignore,
}

impl Role {
    pub const CHOICES: [(&str, Self); 4] =
        [("surface", Self::Surface), ("boundary", Self::Boundary), ("water", Self::Water), ("ignore", Self::Ignore)];
}

const ANNOTATION: &str = "text txt dim dims dimension dimensions grid axis axes frame border title ttl hatch hatching \
                          defpoints anno annotation label labels legend notes viewport \
                          文字 寸法 図枠 表題 目盛 方眼 凡例 旗上 引出 ハッチ 柱状図";
const WATER: &str = "water groundwater watertable waterlevel gwl gwt gw wt wl phreatic piezometric 水位 地下水 浸潤";
const SOILS: &str = "strata stratum soil soils geology clay sand silt gravel peat rock bedrock \
                     地層 土層 層境 地質 粘土 粘性土 砂 シルト 礫 岩";
const SURFACE: &str = "ground groundline groundlevel groundsurface surface terrain topo topography gl egl ogl ngl \
                       地表 地盤線 地盤高 地盤面 地形 現況 現地盤";
/// With one of these, a name may be that of a pipe, a soil or another line than the one that it seems to be.
const DOUBTFUL: &str = "slip failure sliding made fill improved improvement treated proposed design pipe main nail nails \
                        anchor anchors bolt bolts pile piles drain drains column columns \
                        すべり 滑り 計画 改良 杭 アンカー ボルト ドレーン";
/// The layers of Jiban's own drawings that are no part of the ground.
const EXPORTED: [&str; 8] =
    ["OPEN-WATER", "TREATMENT", "STRUCTURE", "SLIP", "OTHER-SLIPS", "LOADS", "CONTOURS", "GUIDES"];
const UNDERSIDE: &str = "base bottom underside 下面 下端 底面";

/// For each sketch, what the user said or else what its name says.
pub fn assign(sketches: &[Sketch], answers: &[(String, Role)]) -> Vec<Option<Role>> {
    let answered = |sketch: &Sketch| answers.iter().find(|(name, _)| *name == sketch.name).map(|(_, role)| *role);
    let guess = |sketch: &Sketch| by_name(&sketch.name).or((sketches.len() == 1).then_some(Role::Surface));
    // Two surfaces or two water tables are alternatives, such as the high water and the low.
    let [surfaces, waters] = [Role::Surface, Role::Water]
        .map(|role| sketches.iter().filter(|sketch| answered(sketch).or(guess(sketch)) == Some(role)).count());
    let is_settled = |role: &Role| match role {
        Role::Surface => surfaces == 1,
        Role::Water => waters == 1,
        Role::Boundary | Role::Ignore => true,
    };
    sketches.iter().map(|sketch| answered(sketch).or(guess(sketch).filter(is_settled))).collect()
}

fn by_name(name: &str) -> Option<Role> {
    let has = |known| has_word(name, known);
    match [ANNOTATION, DOUBTFUL, WATER, SOILS, SURFACE].map(has) {
        _ if EXPORTED.contains(&name) => Some(Role::Ignore),
        // The soil's own name, which follows, may hold any word.
        _ if name.starts_with("SOIL-") && name[5..].starts_with(|next: char| next.is_ascii_digit()) => {
            Some(Role::Boundary)
        }
        [true, ..] => Some(Role::Ignore),
        [_, false, true, false, _] => Some(Role::Water),
        [_, false, false, true, false] => Some(Role::Boundary),
        [_, false, false, false, true] => Some(Role::Surface),
        [_, false, false, false, false] if has("layer layers") && has("boundary boundaries top") => {
            Some(Role::Boundary)
        }
        _ => None,
    }
}

/// "Base of clay" is named after the soil above it.
pub fn is_underside(name: &str) -> bool {
    has_word(name, UNDERSIDE) && has_word(name, SOILS)
}

/// Japanese has no spaces, so its words count wherever they stand.
fn has_word(name: &str, known: &str) -> bool {
    let plain = normalise(name).to_ascii_lowercase();
    let words = || plain.split(|letter: char| !letter.is_ascii_alphabetic());
    known
        .split(' ')
        .any(|known| if known.is_ascii() { words().any(|word| word == known) } else { name.contains(known) })
}
