//! The units that headers give, and those that a column could be in.

use crate::framework::Field;
use crate::units::{Measure, normalise, unit_factor};

/// Sets off the rows of a header from each other.
pub const TIER: &str = " › ";

/// A percentage written as a share of one.
pub const FRACTION: &str = "fraction";

const DATUMS: [&str; 13] = ["bgl", "bgs", "btoc", "aod", "ahd", "asl", "msl", "od", "gl", "tp", "dl", "el", "rl"];

/// What a number in `unit` is multiplied by to reach the base unit.
pub fn factor(unit: &str, measure: Measure) -> Option<f64> {
    match (unit, measure) {
        (FRACTION | "-", Measure::Percent) => Some(100.0),
        ("" | "-" | "1", Measure::Ratio) => Some(1.0),
        ("h:mm:ss" | "hh:mm:ss" | "h:mm" | "hh:mm" | "h:m:s" | "時:分:秒" | "時:分", _) => {
            unit_factor("h", measure).ok()
        }
        ("m:ss" | "mm:ss" | "min:s" | "min:sec" | "分:秒", _) => unit_factor("min", measure).ok(),
        _ if is_weight(unit, measure) => {
            Some(unit_factor(unit, Measure::UnitWeight).ok()? / unit_factor("g/cm3", Measure::UnitWeight).ok()?)
        }
        (_, Measure::Length | Measure::Movement) => unit_factor(&without_datum(unit), measure).ok(),
        _ => unit_factor(unit, measure).ok(),
    }
}

/// The m of "m bgl", "mAOD" and "GL-m".
fn without_datum(unit: &str) -> String {
    let unit = normalise(unit).to_ascii_lowercase().replace(['.', ' ', ',', '+', '-', '±'], "");
    let stripped = |datum| unit.strip_suffix(datum).or(unit.strip_prefix(datum)).filter(|rest| !rest.is_empty());
    DATUMS.into_iter().find_map(stripped).unwrap_or(&unit).to_owned()
}

/// The unit of a water pressure, where a length stands for a head.
pub fn as_head(unit: &str) -> String {
    if factor(unit, Measure::Length).is_some() { format!("{} H₂O", without_datum(unit)) } else { unit.to_owned() }
}

/// Whether `unit` gives a unit weight where a density is wanted.
pub fn is_weight(unit: &str, measure: Measure) -> bool {
    measure == Measure::Density && unit_factor(unit, measure).is_err() && unit_factor(unit, Measure::UnitWeight).is_ok()
}

/// A header's name, and the unit that it gives in brackets.
pub(super) fn split_header(header: &str) -> (String, Option<String>) {
    let header = normalise(header);
    match header.rfind(['(', '[', '〔', '【']) {
        Some(open) => {
            let unit = header[open..].chars().skip(1).take_while(|c| !")]〕】".contains(*c)).collect::<String>();
            (header[..open].to_owned(), Some(unit.trim().to_owned()))
        }
        None => (header, None),
    }
}

/// The unit that a header gives: in brackets, or as its ending, as in `time_min`, `Stress, kN/m2` and `経過日数`.
/// Of several rows, the lowest that gives one counts.
pub fn header_unit(header: &str, measure: Measure) -> Option<String> {
    let is_name = |tier: &&str| header.contains(TIER) && matches!(tier.as_bytes(), [.., b'-' | b'_', b'A'..=b'Z']);
    let units = || header.rsplit(TIER).filter(|tier| !is_name(tier)).filter_map(|tier| tier_unit(tier, measure));
    units().find(|unit| factor(unit, measure).is_some()).or_else(|| units().next())
}

fn tier_unit(header: &str, measure: Measure) -> Option<String> {
    let (name, bracketed) = split_header(header);
    let name = name.trim();
    let starts = name.char_indices().filter(|(_, c)| " _,/-\n".contains(*c)).map(|(at, _)| at + 1);
    let whole = (name.len() > 2).then_some(0);
    let mut endings = whole.into_iter().chain(starts).map(|start| name[start..].trim().replace('_', "/"));
    // A single letter after a space is more likely a symbol: "Time t", "Settlement d".
    let is_symbol = |ending: &str| {
        ending.len() == 1
            && ending != "%"
            && name.ends_with(&format!(" {ending}"))
            && !name.ends_with(&format!(", {ending}"))
    };
    let is_unit = |ending: &str| !["", "-", "1", FRACTION].contains(&ending) && factor(ending, measure).is_some();
    let ending = endings.find(|ending| ending != "時間" && ending != "시간" && !is_symbol(ending) && is_unit(ending));
    bracketed.or(ending).or_else(|| {
        ["日数", "天数", "天數", "일수", "경과일"].iter().any(|days| name.contains(days)).then(|| "day".to_owned())
    })
}

/// Where a header gives no unit: the range that the column's greatest value must lie in for its usual unit to be
/// assumed. `None` where that would be a guess, and a wrong one would change the answer.
pub fn plausible(field: &Field) -> Option<(f64, f64)> {
    let number = field.as_number()?;
    match (field.key, number.measure) {
        ("time", Measure::Minutes)
        | (
            "settlement" | "level" | "rodExtension" | "displacement" | "waterLevel" | "depthToWater",
            Measure::Length | Measure::Movement,
        )
        | ("porePressure", _) => None,
        ("time", _) => Some((0.0, 20_000.0)),
        ("stress", _) => Some((50.0, 1e5)),
        ("strength" | "unconfinedStrength", _) => Some((20.0, 1e5)),
        ("penetration", _) => Some((150.0, 2000.0)),
        ("plasticityIndex", _) => Some((0.0, 1000.0)),
        ("voidRatio", _) => Some((0.1, 20.0)),
        (_, Measure::Percent) => Some((1.0, 2000.0)),
        (_, Measure::Density) => Some((0.5, 3.0)),
        _ => number.usual.or(Some((f64::MIN, f64::MAX))),
    }
}

pub fn units_to_offer(measure: Measure) -> &'static [&'static str] {
    match measure {
        Measure::Percent => &["%", FRACTION],
        Measure::Angle => &["°"],
        Measure::Length | Measure::SmallLength | Measure::Movement => &["m", "cm", "mm", "ft", "in"],
        Measure::GrainSize => &["mm"],
        Measure::Pressure => &["kPa", "MPa", "kgf/cm²", "tf/m²", "psf", "ksf", "tsf", "psi", "mbar", "m H₂O", "ft H₂O"],
        Measure::UnitWeight => &["kN/m³", "tf/m³", "pcf"],
        Measure::Density => &["g/cm³", "kg/m³", "kN/m³", "pcf"],
        Measure::Days | Measure::Minutes | Measure::Years => &["s", "min", "h", "day", "week", "month", "year"],
        Measure::Diffusivity => &["m²/day", "m²/year", "cm²/day", "cm²/min", "cm²/s", "ft²/day"],
        Measure::Compressibility => &["1/kPa", "m²/MN", "cm²/kgf"],
        Measure::Permeability => &["m/s", "cm/s", "m/day", "ft/day"],
        Measure::StrengthGradient => &["kPa/m", "tf/m³", "psf/ft"],
        Measure::LineForce | Measure::FabricForce => &["kN/m", "tf/m", "lbf/ft", "kip/ft"],
        _ => &[],
    }
}
