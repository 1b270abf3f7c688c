//! Plates, pegs and piezometers side by side, one a column.

use super::mapping::named;
use super::plates::{MOST_READINGS, Plate, is_housekeeping, words_of};
use super::water::{self, has_unit_of};
use crate::framework::{Field, Notice};
use crate::import::answers::Answers;
use crate::import::tabular::layout::Layout;
use crate::import::text::grid::is_value;
use crate::import::vocabulary::auxiliary::{DEPTH_TO_WATER, WATER_LEVEL};
use crate::import::vocabulary::names::{INSTRUMENT, READINGS, is_plate_name, likeness_among};
use crate::import::vocabulary::water::{mentions, names_piezometer};
use crate::text::t;
use crate::units::Measure;

/// Words for what is read, which are no part of an instrument's name.
const KINDS: &str = "settlement settle displacement movement vertical horizontal lateral toe pore water pressure pwp \
                     level rod rl elevation extension fill height thickness total cumulative piezometric head depth to groundwater";
/// What a column may be of, beside `READINGS`.
const WATER_LEVELS: [&str; 2] = ["waterLevel", "depthToWater"];
const JOINED_KINDS: [&str; 15] = [
    "地下水位",
    "水位",
    "圧力水頭",
    "水頭",
    "沈下量",
    "水平変位量",
    "水平変位",
    "鉛直変位",
    "変位量",
    "間隙水圧",
    "天端高",
    "標高",
    "盛土厚",
    "盛土高",
    "累計",
];

struct Column {
    index: usize,
    field: &'static Field,
    /// From its heading alone, so that it stays the same when tomorrow's file has another column.
    name: String,
    is_assumed: bool,
    /// A water level that may be a depth or an elevation.
    is_in_doubt: bool,
}

pub fn side_by_side(
    layout: &Layout,
    table: &Field,
    answers: &Answers,
    notices: &mut Vec<Notice>,
) -> Option<Vec<Plate>> {
    let is_settled = |key: &str| answers.columns.iter().any(|(answered, index)| answered == key && index.is_some());
    let naming = table.columns().iter().find(|field| field.key == INSTRUMENT).copied();
    if READINGS.into_iter().chain([INSTRUMENT]).any(is_settled) || named(layout, INSTRUMENT, naming).0 > 0 {
        return None;
    }
    let is_reading = |key: &str| READINGS.contains(&key) || WATER_LEVELS.contains(&key);
    let is_free =
        |index: &usize| !answers.columns.iter().any(|(key, taken)| *taken == Some(*index) && !is_reading(key));
    // The way in which one water level is said to be measured holds for all that do not show their own.
    let direction = [&WATER_LEVEL as &Field, &DEPTH_TO_WATER].into_iter().find(|field| is_settled(field.key));
    let mut columns: Vec<_> =
        (0..layout.header.len()).filter(is_free).filter_map(|index| column(layout, table, index, direction)).collect();
    // A water level with no name of its own is the site's water table.
    columns.retain(|column| !WATER_LEVELS.contains(&column.field.key) || is_instrument_name(&column.name));
    let is_declined = answers.columns.iter().any(|(key, index)| key == WATER_LEVEL.key && index.is_none());
    columns.retain(|column| !(column.is_in_doubt && is_declined));
    let readings: Vec<_> = columns.iter().filter(|column| is_reading(column.field.key)).collect();
    let is_twice = |(at, column): (usize, &&Column)| {
        readings[..at].iter().any(|other| other.name == column.name && other.field.key == column.field.key)
    };
    let are_named =
        readings.iter().all(|column| is_instrument_name(&column.name)) && !readings.iter().enumerate().any(is_twice);
    if readings.is_empty() || !are_named || readings.len() * layout.data.len() > MOST_READINGS {
        return None;
    }
    let assumed: Vec<_> = readings.iter().filter(|column| column.is_assumed).map(|column| &*column.name).collect();
    if !assumed.is_empty() {
        let message = t!(
            "{names} are taken as settlement plates. If one is a peg, add “displacement” to its heading.",
            "{names} を沈下板と判断しました。変位杭の場合は、見出しに「水平変位」を加えてください。",
        );
        notices.push(Notice::caution("column-assumed", message.with("names", &*assumed.join(", "))));
    }
    let plate = |reading: &&Column| {
        let mut answers = answers.clone();
        answers.columns.retain(|(key, _)| !is_reading(key));
        // A level whose direction is in doubt is left open, and so is asked about.
        let keys =
            READINGS.into_iter().chain(WATER_LEVELS).filter(|key| !(reading.is_in_doubt && *key == WATER_LEVEL.key));
        answers.columns.extend(keys.map(|key| (key.to_owned(), (key == reading.field.key).then_some(reading.index))));
        for key in ["date", "fill", "rodExtension"] {
            let alike = || columns.iter().filter(|column| column.field.key == key);
            // One column without a name of its own serves them all.
            if answers.columns.iter().any(|(answered, _)| answered == key)
                || alike().all(|column| !is_plate_name(&column.name)) && alike().count() < 2
            {
                continue;
            }
            let own = alike().find(|column| column.name == reading.name);
            let nearest = || alike().rfind(|column| key == "date" && column.index < reading.index);
            answers.columns.push((key.to_owned(), own.or_else(nearest).map(|column| column.index)));
        }
        Plate { name: reading.name.clone(), answers }
    };
    Some(readings.iter().map(plate).collect())
}

fn is_instrument_name(name: &str) -> bool {
    is_plate_name(name) || names_piezometer(name) && name.contains(['-', ' '])
}

fn column(layout: &Layout, table: &Field, index: usize, direction: Option<&'static Field>) -> Option<Column> {
    let (heading, fields) = (layout.heading(index), table.columns());
    let score = |field: &&&Field| likeness_among(heading, field, fields);
    let is_level = water::holds_level(layout, index);
    let direction = water::direction(layout, index).or(direction);
    let known = fields.iter().filter(|field| score(field) > 0).max_by_key(score).copied();
    let known = if is_level { direction.or(Some(&WATER_LEVEL)) } else { known };
    let is_pressure = has_unit_of(heading, Measure::Pressure) || names_piezometer(heading);
    let likeliest = if is_pressure { "porePressure" } else { "settlement" };
    let field = known.or_else(|| fields.iter().copied().find(|field| field.key == likeliest))?;
    let own_measure = field.as_number()?.measure;
    let measure = if has_unit_of(heading, Measure::Length) { Measure::Length } else { own_measure };
    let words = words_of(heading, measure);
    let own = words.iter().filter(|word| known.is_none() || *word != field.symbol);
    let name = own.map(|word| without_kind(word)).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    // Words beside a code, as in “SP-1 rate”, make an unknown heading something other than its reading.
    let is_bare_code = words.len() <= 2 && is_instrument_name(&name) && words.join(" ") == name;
    let is_pressure_of_water = is_pressure && mentions(heading, "water head 水位 水頭") && is_instrument_name(&name);
    let is_read = known.is_some() || (is_bare_code || is_pressure_of_water) && !is_housekeeping(heading);
    (layout.column(index).any(is_value) && is_read).then_some(Column {
        index,
        field,
        name,
        is_assumed: known.is_none() && !is_pressure,
        is_in_doubt: is_level && direction.is_none(),
    })
}

fn without_kind(word: &str) -> String {
    if KINDS.split(' ').any(|kind| kind.eq_ignore_ascii_case(word)) {
        return String::new();
    }
    let stripped =
        |word: String, kind: &&str| if word.contains(&format!("{kind}計")) { word } else { word.replace(kind, "") };
    JOINED_KINDS.iter().fold(word.to_owned(), stripped)
}
