//! Settlement readings and field density tests.

use super::group::{Entry, Groups};
use super::harvest::{Doubt, Harvest, cells, with_text};
use super::keys::{INSTRUMENT, Lots, SERIES, name};
use crate::import::vocabulary::units::{as_head, factor};
use crate::import::vocabulary::water::{is_about_water, names_piezometer};
use crate::mechanics::numeric::sort_by;
use crate::text::t;
use crate::units::Measure::{Density, Length, Percent};
use crate::units::{Measure, date, decimal};

/// The dictionary's settlement cells, levelling points and borehole extensometers.
const SETTLEMENT_GAUGES: [&str; 6] = ["ESET", "HSET", "PSET", "MSET", "ETM", "ETR"];

const OTHER_READINGS: Doubt = (
    "not-settlement",
    t!(
        "Readings not known to be of settlement are left out. Each such series starts at one of these lines: {lines}.",
        "沈下量と確認できない測定値は読み込んでいません。該当する系列の先頭行：{lines}",
    ),
);

const UNKNOWN_UNIT: Doubt = (
    "unknown-unit",
    t!(
        "Readings in a unit that cannot be converted are left out ({count}). Correct the unit at lines {lines}.",
        "換算できない単位の測定値は読み込んでいません（{count}行）。次の行の単位を修正してください：{lines}",
    ),
);

const LEVELS: Doubt = (
    "counted-down",
    t!(
        "Levels are read as the drop from the first one, in the series that start at these lines: {lines}.",
        "次の行から始まる系列は標高のため、最初の値からの低下量を沈下量としています：{lines}",
    ),
);

/// Each instrument's record.
pub fn settlements(groups: &Groups, harvest: &mut Harvest) {
    let instruments = Lots::new(groups.entries("MONG"), INSTRUMENT);
    let own_codes = codes_of(groups, names_settlement);
    for (name, series) in Lots::new(groups.entries("MOND"), SERIES).named(1) {
        let (first, code) = (series[0], series[0].text("MOND_TYPE"));
        let is_named = own_codes.contains(&code) || names_settlement(first.text("MOND_NAME"));
        if !is_named && !is_vertical(first, instruments.matching(first).first().copied()) {
            harvest.doubt(OTHER_READINGS, first);
            continue;
        }
        let mut readings: Vec<_> = series.iter().filter_map(|&entry| reading(entry, Length, harvest)).collect();
        sort_by(&mut readings, |reading| reading.0);
        let datum = readings.first().map(|reading| reading.1).filter(|_| code == "LEV");
        if datum.is_some() {
            harvest.doubt(LEVELS, first);
        }
        let row = |&(day, value): &(f64, f64)| {
            let settlement = datum.map_or(value, |datum| datum - value);
            with_text(cells(&[("settlement", Some(settlement))]), "date", date::format(day))
        };
        harvest.add(name, readings.iter().map(row).collect(), Vec::new());
    }
}

/// The types of reading that the file's own list describes so.
pub fn codes_of<'a>(groups: &'a Groups, describes: fn(&str) -> bool) -> Vec<&'a str> {
    let listed = groups
        .entries("ABBR")
        .into_iter()
        .filter(|entry| entry.text("ABBR_HDNG") == "MOND_TYPE" && describes(entry.text("ABBR_DESC")));
    listed.map(|entry| entry.text("ABBR_CODE")).take(100).collect()
}

pub fn names_settlement(description: &str) -> bool {
    names_total(description, &["settlement", "vertical displacement", "vertical movement"])
}

pub fn names_total(description: &str, names: &[&str]) -> bool {
    let description = description.to_ascii_lowercase();
    names.iter().any(|words| description.contains(words))
        && !description.split(' ').any(|word| ["rate", "incremental", "differential", "excess"].contains(&word))
}

/// The dictionary's piezometers all end so. Where the file gives no type, the names may show it.
pub fn is_piezometer(reading: Entry, instrument: Option<Entry>) -> bool {
    match instrument.map_or("", |instrument| instrument.text("MONG_TYPE")) {
        "" => ["LOCA_ID", "MONG_ID", "MOND_NAME"].iter().any(|heading| is_about_water(reading.text(heading))),
        kind => kind.ends_with("PIE") || names_piezometer(kind),
    }
}

/// Whether `reading` is of movement up and down, on `instrument` if the file describes it.
pub fn is_vertical(reading: Entry, instrument: Option<Entry>) -> bool {
    let code = reading.text("MOND_TYPE");
    let about = |heading| instrument.map_or("", |instrument| instrument.text(heading));
    let is_gauge = SETTLEMENT_GAUGES.contains(&about("MONG_TYPE"));
    let along = |axis| decimal(about(axis)).map_or(is_gauge, |inclination| (inclination.abs() - 90.0).abs() < 1.0);
    match code {
        "DSPA" => along("MONG_INCA"),
        "DSPB" => along("MONG_INCB"),
        "DSPC" => along("MONG_INCC"),
        // A piezometer's level is the water's. `TS` is a total station's target.
        "LEV" => is_gauge || matches!(about("MONG_TYPE"), "" | "TS") && !is_piezometer(reading, instrument),
        // A file may make codes of its own.
        _ => code == "DSPV" || code.starts_with("SET"),
    }
}

/// Read in the order that the heading's unit gives.
fn day_of(entry: Entry, heading: &'static str) -> Option<f64> {
    let orders = [("dd", date::Order::DayFirst), ("mm", date::Order::MonthFirst)];
    let order = orders.into_iter().find(|(start, _)| entry.unit(heading).starts_with(start)).map(|(_, order)| order);
    date::parse(entry.text(heading), order).ok()
}

/// Its date, and its value in the row's own unit.
pub fn reading(entry: Entry, measure: Measure, harvest: &mut Harvest) -> Option<(f64, f64)> {
    let day = day_of(entry, "MOND_DTIM");
    let unit = Some(entry.text("MOND_UNIT")).filter(|unit| !unit.is_empty()).unwrap_or(entry.unit("MOND_RDNG"));
    let unit = if measure == Measure::Pressure { as_head(unit) } else { unit.to_owned() };
    // Each row has its own unit, so one that is unknown says nothing against the rest.
    if !unit.is_empty() && factor(&unit, measure).is_none() {
        harvest.doubt(UNKNOWN_UNIT, entry);
        return None;
    }
    let value = if unit.is_empty() { None } else { entry.number_in("MOND_RDNG", measure, &unit) };
    harvest.complete(entry, &[("date", day), ("settlement", value)])?;
    day.zip(value)
}

/// `IDEN_IDEN` is the bulk density.
pub fn densities(groups: &Groups, harvest: &mut Harvest) {
    let row = |entry: Entry| {
        let (water, density) = (entry.number("IDEN_MC", Percent, "%"), entry.number("IDEN_IDEN", Density, "Mg/m3"));
        // A test with no water content may be the one that fails, so the form asks for it.
        let row = [cells(&[("waterContent", water)]), harvest.complete(entry, &[("wetDensity", density)])?].concat();
        let day = day_of(entry, "IDEN_DATE");
        let row = day.into_iter().fold(row, |row, day| with_text(row, "date", date::format(day)));
        Some(with_text(row, "name", name(entry, &["LOCA_ID", "IDEN_DPTH", "IDEN_TESN"])))
    };
    let rows = groups.entries("IDEN").into_iter().filter_map(row).collect();
    harvest.add("IDEN".to_owned(), rows, Vec::new());
}
