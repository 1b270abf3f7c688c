//! A whole site's plates, pegs and piezometers.

use super::group::{Entry, Groups};
use super::harvest::{Doubt, Harvest, cells, with_text};
use super::keys::{INSTRUMENT, Lots, SERIES, key_part};
use super::site::{codes_of, is_piezometer, is_vertical, names_settlement, names_total, reading};
use crate::import::vocabulary::auxiliary::{DEPTH_TO_WATER, WATER_LEVEL};
use crate::text::t;
use crate::units::{Measure, date, decimal};

const OTHER_READINGS: Doubt = (
    "not-settlement",
    t!(
        "Readings not known to be of settlement, lateral displacement or pore pressure are left out. Each \
             such series starts at one of these lines: {lines}.",
        "沈下量・水平変位・間隙水圧と確認できない測定値は読み込んでいません。該当する系列の先頭行：{lines}",
    ),
);

const AXES: [(&str, &str); 3] = [("DSPA", "MONG_INCA"), ("DSPB", "MONG_INCB"), ("DSPC", "MONG_INCC")];

fn names_displacement(description: &str) -> bool {
    names_total(
        description,
        &["horizontal displacement", "horizontal movement", "lateral displacement", "lateral movement"],
    )
}

fn names_pressure(description: &str) -> bool {
    names_total(
        description,
        &["pore pressure", "pore water pressure", "porewater pressure", "head of water", "pressure head"],
    )
}

pub fn record(groups: &Groups, harvest: &mut Harvest) {
    let instruments = Lots::new(groups.entries("MONG"), INSTRUMENT);
    let kinds = [
        ("settlement", names_settlement as fn(&str) -> bool),
        ("displacement", names_displacement),
        ("porePressure", names_pressure),
    ];
    let kinds = kinds.map(|(key, describes)| (key, describes, codes_of(groups, describes)));
    let key_of = |first: Entry| {
        let code = first.text("MOND_TYPE");
        let described =
            kinds.iter().find(|(_, describes, codes)| codes.contains(&code) || describes(first.text("MOND_NAME")));
        by_code(first, instruments.matching(first).first().copied()).or(described.map(|kind| kind.0))
    };
    let all = Lots::new(groups.entries("MOND"), SERIES).all;
    let keyed = |key| {
        Lots::new(all.iter().map(|series| series[0]).filter(|first| key_of(*first) == Some(key)).collect(), INSTRUMENT)
    };
    let (pressures, levels) = (keyed("porePressure"), keyed(WATER_LEVEL.key));
    // A piezometer may be reported in several ways at once, each on its own datum. The most direct is taken.
    let is_repeated = |key: &str, first| {
        let [has_pressure, has_level] = [&pressures, &levels].map(|lots| !lots.matching(first).is_empty());
        (key == WATER_LEVEL.key && has_pressure) || (key == DEPTH_TO_WATER.key && (has_pressure || has_level))
    };
    for series in &all {
        let first = series[0];
        let Some(key) = key_of(first).filter(|key| !is_repeated(key, first)) else {
            harvest.doubt(OTHER_READINGS, first);
            continue;
        };
        let measure = if key == "porePressure" { Measure::Pressure } else { Measure::Length };
        let row = |&entry: &Entry| {
            let (day, value) = reading(entry, measure, harvest)?;
            Some(with_text(cells(&[(key, Some(value))]), "date", date::format(day)))
        };
        let rows = series.iter().filter_map(row).collect();
        harvest.add(name(first, key), rows, Vec::new());
    }
}

fn by_code(reading: Entry, instrument: Option<Entry>) -> Option<&'static str> {
    let code = reading.text("MOND_TYPE");
    let about = |heading| instrument.map_or("", |instrument| instrument.text(heading));
    let is_level =
        |(axis, inclination)| axis == code && decimal(about(inclination)).is_some_and(|angle| angle.abs() < 1.0);
    match code {
        _ if is_vertical(reading, instrument) => Some(if code == "LEV" { "level" } else { "settlement" }),
        _ if AXES.into_iter().any(is_level) => Some("displacement"),
        "WHD" | "PWP" => Some("porePressure"),
        // Other cells read pressure too, and other wells the water table.
        _ if !is_piezometer(reading, instrument) => None,
        "PRES" => Some("porePressure"),
        "LEV" | "WLEV" => Some(WATER_LEVEL.key),
        "WDEP" => Some(DEPTH_TO_WATER.key),
        _ => None,
    }
}

/// From its own key alone, so that it stays the same when tomorrow's file has another instrument.
fn name(entry: Entry, key: &str) -> String {
    let mut parts: Vec<_> = INSTRUMENT.iter().map(|heading| key_part(entry, heading)).collect();
    parts.truncate(if matches!(parts[2], "0" | "") { 2 } else { 3 });
    parts.extend(
        AXES.map(|axis| axis.0).into_iter().find(|axis| key == "displacement" && *axis == entry.text("MOND_TYPE")),
    );
    parts.retain(|part| !part.is_empty());
    parts.dedup();
    parts.join(" ")
}
