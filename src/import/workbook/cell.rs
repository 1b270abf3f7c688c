//! A cell's value, as a careful CSV export would write it.

use calamine::Data;

use crate::units::date;

const SECONDS_A_DAY: f64 = 86_400.0;
/// Days from the start of the 1900 date system to that of the 1904 one.
const DAYS_TO_1904: f64 = 1462.0;
/// No reading dates from before 1903, so a smaller serial is a time of day or an elapsed time.
const FIRST_DATE: f64 = 1000.0;

/// What a number means beyond its value.
#[derive(Clone, Copy, Default)]
pub struct Format {
    pub percent: bool,
    pub from_1904: bool,
}

pub fn text(value: &Data, format: Format) -> String {
    match value {
        Data::Empty => String::new(),
        Data::Int(value) => number(*value as f64, format),
        Data::Float(value) => number(*value, format),
        Data::DateTime(time) if time.is_duration() || time.as_f64() < FIRST_DATE => {
            clock(time.as_f64() * SECONDS_A_DAY)
        }
        Data::DateTime(time) => moment(time.as_f64() + if format.from_1904 { DAYS_TO_1904 } else { 0.0 }),
        Data::DateTimeIso(text) => {
            text.split(['.', 'Z']).next().unwrap_or(text).trim_end_matches("T00:00:00").to_owned()
        }
        Data::DurationIso(text) => iso_seconds(text).map_or_else(|| text.clone(), elapsed),
        // A line break would shift the numbers of the rows below.
        Data::String(text) => text.trim().replace(['\r', '\n', '\t'], " "),
        Data::Bool(_) | Data::Error(_) => value.to_string(),
    }
}

/// Whether a number format multiplies by 100. A sign that is quoted or escaped is only a label.
pub fn is_percent(code: &str) -> bool {
    let mut characters = code.chars();
    while let Some(character) = characters.next() {
        match character {
            '%' => return true,
            '"' => _ = characters.find(|next| *next == '"'),
            '[' => _ = characters.find(|next| *next == ']'),
            '\\' | '_' | '*' => _ = characters.next(),
            _ => {}
        }
    }
    false
}

fn number(value: f64, format: Format) -> String {
    if format.percent {
        // A spreadsheet's 15 digits, so that 1.1 gives 110 and not 110.00000000000001.
        let rounded = format!("{:.14e}", value * 100.0).parse().unwrap_or(f64::NAN);
        number(rounded, Format::default()) + "%"
    } else if value == 0.0 || (1e-6..1e21).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

fn moment(serial: f64) -> String {
    let written = date::format(serial).replace(' ', "T");
    if written.matches(':').count() == 1 { written + ":00" } else { written }
}

/// An ods cell that shows only the time of a full date holds all the hours since 1899.
fn elapsed(seconds: f64) -> String {
    if seconds < FIRST_DATE * 10.0 * SECONDS_A_DAY { clock(seconds) } else { moment(seconds / SECONDS_A_DAY) }
}

/// h:mm:ss, with thousandths if there are any. The hours may pass 24.
fn clock(seconds: f64) -> String {
    let sign = if seconds < 0.0 { "-" } else { "" };
    let thousandths = (seconds.abs() * 1000.0).round() as u64;
    let whole = thousandths / 1000;
    let fraction = format!(".{:03}", thousandths % 1000);
    let fraction = fraction.trim_end_matches('0').trim_end_matches('.');
    format!("{sign}{}:{:02}:{:02}{fraction}", whole / 3600, whole / 60 % 60, whole % 60)
}

/// The length of a duration such as `P1DT2H30M0.5S`.
fn iso_seconds(text: &str) -> Option<f64> {
    let (sign, text) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest));
    let text = text.strip_prefix('P')?;
    let (days, time) = text.split_once('T').unwrap_or((text, ""));
    let mut seconds = if days.is_empty() { 0.0 } else { days.strip_suffix('D')?.parse::<f64>().ok()? * SECONDS_A_DAY };
    let mut rest = time;
    for (letter, length) in [('H', 3600.0), ('M', 60.0), ('S', 1.0)] {
        if let Some((count, after)) = rest.split_once(letter) {
            seconds += count.parse::<f64>().ok()? * length;
            rest = after;
        }
    }
    (rest.is_empty() && seconds.is_finite()).then_some(sign * seconds)
}
