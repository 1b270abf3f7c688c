//! Which names of soils rule liquefaction out. Any doubt leaves a layer in.

const JAPANESE_ENDINGS: [&str; 5] = ["粘土", "粘性土", "腐植土", "泥炭", "岩"];
/// Fills, and beds that take turns.
const JAPANESE_MIXED: [&str; 6] = ["埋", "盛土", "客土", "互層", "シルト・", "砂・"];

const COHESIVE: &str = "CLAY CLAYS PEAT ROCK BEDROCK SHALE CHALK COAL MARL SLATE SCHIST GNEISS GRANITE BASALT \
                        DOLERITE DOLOMITE ANDESITE TUFF CONGLOMERATE BRECCIA QUARTZITE SEATEARTH SANDSTONE SILTSTONE \
                        MUDSTONE CLAYSTONE LIMESTONE IRONSTONE GRITSTONE";
const GRANULAR: &str = "SAND SANDS GRAVEL GRAVELS SILT SILTS";

pub fn cannot_liquefy(name: &str) -> bool {
    // A log writes a soil's main part in capitals.
    let words = || name.split(|letter: char| !letter.is_ascii_alphabetic());
    let has_one_of = |known: &str| words().any(|word| known.split(' ').any(|known| known == word));
    let is_fill = has_one_of("MADE FILL") || name.to_ascii_lowercase().starts_with("made ground");
    let in_japanese = JAPANESE_ENDINGS.iter().any(|ending| name.ends_with(ending))
        && !JAPANESE_MIXED.iter().any(|part| name.contains(part));
    in_japanese || (has_one_of(COHESIVE) && !has_one_of(GRANULAR) && !is_fill)
}
