//! Which names of soils rule liquefaction out. Any doubt leaves a layer in.

const JAPANESE_ROCKS: [&str; 3] = ["岩", "岩盤", "岩互層"];
const JAPANESE_CLAYS: [&str; 4] = ["粘土", "粘性土", "腐植土", "泥炭"];
/// Fills, and two soils that are written as one word.
const JAPANESE_MIXED: [&str; 8] = ["埋", "盛土", "客土", "及び", "および", "と", "砂粘", "シルト粘"];
/// What stands between the soils of one layer.
const JAPANESE_JOINS: [char; 14] = ['・', '･', '、', '，', ',', '/', '／', '~', '～', '〜', '+', '＋', '&', ' '];

const CLAYS: &str = "CLAY CLAYS PEAT";
const ROCKS: &str = "ROCK BEDROCK SHALE CHALK COAL MARL SLATE SCHIST GNEISS GRANITE BASALT DOLERITE DOLOMITE ANDESITE \
                     TUFF CONGLOMERATE BRECCIA QUARTZITE SEATEARTH SANDSTONE SILTSTONE MUDSTONE CLAYSTONE LIMESTONE \
                     IRONSTONE GRITSTONE";
const SANDS_AND_SILTS: &str = "SAND SANDS SILT SILTS";
const GRAVELS: &str = "GRAVEL GRAVELS";
/// A soil that is named after one of these is a minor part: "with some gravel".
const BEFORE_A_MINOR_PART: &str =
    "WITH CONTAINING SOME TRACE TRACES RARE OCCASIONAL FREQUENT POCKETS LENSES PARTINGS IS";
/// And so is one that is named just before one of these: "Sand is fine".
const AFTER_A_MINOR_PART: &str = "IS ARE SIZE SIZED FRACTION CONTENT POCKETS LENSES PARTINGS";
/// Sand or silt that is named with one of these is thick enough to liquefy.
const BEDS: &str = "BAND BANDS BED BEDS LAYER LAYERS INTERBEDDED INTERBEDS INTERLAMINATED INTERLAYERED ALTERNATING";

pub fn cannot_liquefy(name: &str) -> bool {
    all_end_in(name, &[&JAPANESE_ROCKS[..], &JAPANESE_CLAYS].concat()) || is_cohesive(name)
}

pub fn is_rock(name: &str) -> bool {
    all_end_in(name, &JAPANESE_ROCKS) || (is_cohesive(name) && !mentions(name, CLAYS))
}

/// A Japanese name ends in its main soil.
fn all_end_in(name: &str, endings: &[&str]) -> bool {
    let is_one = |soil: &str| endings.iter().any(|ending| soil.ends_with(ending));
    name.split(JAPANESE_JOINS).all(is_one) && !JAPANESE_MIXED.iter().any(|part| name.contains(part))
}

/// A log should write a soil's main part in capitals. Some keep those for the formation: "sand (LONDON CLAY)".
fn is_cohesive(name: &str) -> bool {
    let names_cohesive = |text: &str| mentions(text, CLAYS) || mentions(text, ROCKS);
    let names_granular = |text: &str| mentions(text, SANDS_AND_SILTS) || mentions(text, GRAVELS);
    let capitals = name.to_ascii_uppercase();
    let unbracketed: String = capitals.split(['(', ')', '[', ']']).step_by(2).collect();
    let first_soil = sentences(&unbracketed).find(|sentence| names_cohesive(sentence) || names_granular(sentence));
    let is_fill = mentions(name, "MADE") || mentions(&capitals, "FILL") || capitals.contains("MADE GROUND");
    names_cohesive(name)
        && first_soil.is_some_and(names_cohesive)
        && !(names_granular(name) || sentences(&capitals).any(has_granular_part) || is_fill)
}

/// Whether a sentence in capitals names sand, silt or gravel as more than a minor part.
fn has_granular_part(sentence: &str) -> bool {
    let words: Vec<_> = words(sentence).collect();
    let main_part = words.split(|word| is_among(word, BEFORE_A_MINOR_PART)).next().unwrap_or_default();
    // Drilling breaks sound rock into gravel.
    let is_broken_core = mentions(sentence, "RECOVERED");
    let is_main = |(index, word): (usize, &&str)| {
        (is_among(word, SANDS_AND_SILTS) || (is_among(word, GRAVELS) && !is_broken_core))
            && !words.get(index + 1).is_some_and(|next| is_among(next, AFTER_A_MINOR_PART))
    };
    main_part.iter().enumerate().any(is_main) || (mentions(sentence, BEDS) && mentions(sentence, SANDS_AND_SILTS))
}

fn sentences(text: &str) -> impl Iterator<Item = &str> {
    text.split(['.', ';'])
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_ascii_alphabetic()).filter(|word| !word.is_empty())
}

fn is_among(word: &str, known: &str) -> bool {
    known.split(' ').any(|known| known == word)
}

fn mentions(text: &str, known: &str) -> bool {
    words(text).any(|word| is_among(word, known))
}
