//! Settlement readings and field density tests.

use super::group::{Entry, Groups};
use super::harvest::{Doubt, Harvest, cells, with_text};
use super::keys::{INSTRUMENT, Lots, SERIES, name};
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
        if !is_named && !is_vertical(code, instruments.matching(first).first().copied()) {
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

/// Whether readings of the type `code` are of movement up and down, on `instrument` if the file describes it.
pub fn is_vertical(code: &str, instrument: Option<Entry>) -> bool {
    let about = |heading| instrument.map_or("", |instrument| instrument.text(heading));
    let is_gauge = SETTLEMENT_GAUGES.contains(&about("MONG_TYPE"));
    let along = |axis| decimal(about(axis)).map_or(is_gauge, |inclination| (inclination.abs() - 90.0).abs() < 1.0);
    match code {
        "DSPA" => along("MONG_INCA"),
        "DSPB" => along("MONG_INCB"),
        "DSPC" => along("MONG_INCC"),
        // A piezometer's level is the water's. `TS` is a total station's target.
        "LEV" => is_gauge || matches!(about("MONG_TYPE"), "" | "TS"),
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
    let value = if unit.is_empty() { None } else { entry.number_in("MOND_RDNG", measure, unit) };
    harvest.complete(entry, &[("date", day), ("settlement", value)])?;
    day.zip(value)
}

/// `IDEN_IDEN` is the bulk density.
pub fn densities(groups: &Groups, harvest: &mut Harvest) {
    let row = |entry: Entry| {
        let (water, density) = (entry.number("IDEN_MC", Percent, "%"), entry.number("IDEN_IDEN", Density, "Mg/m3"));
        let row = harvest.complete(entry, &[("waterContent", water), ("wetDensity", density)])?;
        let day = day_of(entry, "IDEN_DATE");
        let row = day.into_iter().fold(row, |row, day| with_text(row, "date", date::format(day)));
        Some(with_text(row, "name", name(entry, &["LOCA_ID", "IDEN_DPTH", "IDEN_TESN"])))
    };
    let rows = groups.entries("IDEN").into_iter().filter_map(row).collect();
    harvest.add("IDEN".to_owned(), rows, Vec::new());
}
