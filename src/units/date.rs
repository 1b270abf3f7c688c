//! Dates, held as spreadsheets hold them: days since 30 December 1899.

use time::{Date, Month};

use super::{Unreadable, normalise};

const JULIAN_DAY_OF_ZERO: i32 = 2_415_019;
/// Each era's names, and the year before its first.
const ERAS: [([&str; 2], i32); 3] = [(["令和", "r"], 2018), (["平成", "h"], 1988), (["昭和", "s"], 1925)];
const MONTHS: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::enum_variant_names, reason = "they are the names of the import option")]
pub enum Order {
    DayFirst,
    MonthFirst,
    /// With a year of two digits: 26/4/13.
    YearFirst,
}

/// Whether `text` has the shape of a written date, rather than of a number.
pub fn is_written(text: &str) -> bool {
    Written::read(text).is_some()
}

/// A written date, with or without a time of day, or a spreadsheet's serial number.
pub fn parse(text: &str, order: Option<Order>) -> Result<f64, Unreadable> {
    let Some(Written { parts: [a, b, c], year_first, named_month, time_of_day }) = Written::read(text) else {
        // From 1927 to 2173. A smaller number is more likely a count of days than a date.
        let serial = super::decimal(&normalise(text).trim().replace(',', "."));
        return serial.filter(|serial| (1e4..1e5).contains(serial)).ok_or(Unreadable::NotADate);
    };
    let in_full = |year| match year {
        0..70 => 2000 + year,
        70..100 => 1900 + year,
        _ => year,
    };
    let (day_first, month_first) = (serial(in_full(c), b, a), serial(in_full(c), a, b));
    let day = match (named_month.or(order), day_first, month_first) {
        _ if year_first => serial(a, b, c),
        (Some(Order::YearFirst), ..) => serial(in_full(a), b, c),
        (Some(Order::DayFirst), day, _) | (Some(Order::MonthFirst), _, day) => day,
        // 15/4/26 could be the 26th of April 2015 as well.
        (None, ..) if c < 100 => return Err(Unreadable::AmbiguousDate),
        (None, Some(_), Some(_)) if a != b => return Err(Unreadable::AmbiguousDate),
        (None, one, other) => one.or(other),
    };
    day.map(|day| day + time_of_day).ok_or(Unreadable::NotADate)
}

fn serial(year: i32, month: i32, day: i32) -> Option<f64> {
    let date =
        Date::from_calendar_date(year, Month::try_from(u8::try_from(month).ok()?).ok()?, u8::try_from(day).ok()?)
            .ok()?;
    (1900..2200).contains(&year).then(|| f64::from(date.to_julian_day() - JULIAN_DAY_OF_ZERO))
}

fn calendar(serial: f64) -> (i32, u8, u8) {
    let date = Date::from_julian_day(serial.clamp(-6e5, 2.9e6) as i32 + JULIAN_DAY_OF_ZERO).unwrap_or(Date::MAX);
    (date.year(), date.month().into(), date.day())
}

/// 2026-04-01, with the time of day if there is one.
pub fn format(serial: f64) -> String {
    let seconds = (serial * 86_400.0).round();
    let ((year, month, day), clock) = (calendar((seconds / 86_400.0).floor()), seconds.rem_euclid(86_400.0) as u32);
    match (clock / 3600, clock / 60 % 60, clock % 60) {
        (0, 0, 0) => format!("{year:04}-{month:02}-{day:02}"),
        (hour, minute, 0) => format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}"),
        (hour, minute, second) => format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}"),
    }
}

/// The first day of every `stride`th month between two dates.
pub fn month_starts(from: f64, to: f64, stride: i32) -> impl Iterator<Item = f64> {
    let months = (12 * calendar(from).0..12 * (calendar(to).0 + 1)).filter(move |month| month % stride == 0);
    months.filter_map(|month| serial(month / 12, month % 12 + 1, 1)).filter(move |day| (from..=to).contains(day))
}

struct Written {
    parts: [i32; 3],
    year_first: bool,
    /// The order, where a month's name settles it.
    named_month: Option<Order>,
    time_of_day: f64,
}

impl Written {
    fn read(text: &str) -> Option<Self> {
        // Every written date has a mark, a letter or a second point; most cells have none, and stop here.
        if text.len() > 60
            || (text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') && text.matches('.').count() < 2)
        {
            return None;
        }
        let (text, half) = spelt_plainly(text);
        let (mut day, time_of_day) = match text.find(':') {
            Some(colon) => {
                let (day, clock) = text.split_at(text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len());
                (day.trim_end_matches([' ', 't']), read_clock(clock, half)?)
            }
            None => (text.as_str(), 0.0),
        };
        day = day.split('(').next()?;
        let era = ERAS.iter().find_map(|(names, base)| {
            let rest = names.iter().find_map(|name| day.strip_prefix(name))?;
            rest.trim_start().starts_with(|c: char| c.is_ascii_digit()).then_some((rest, *base))
        });
        let words = era
            .map_or(day, |era| era.0)
            .split(['-', '/', '.', ',', ' ', '年', '月', '日', '년', '월', '일'])
            .filter(|word| !word.is_empty());
        let words: [&str; 3] = words.collect::<Vec<_>>().try_into().ok()?;
        let named =
            |word: &str| MONTHS.iter().zip(1..).find(|(name, _)| word.starts_with(**name)).map(|(_, month)| month);
        let [a, b, c] = words.map(|word| named(word).or_else(|| word.parse::<u16>().ok().map(i32::from)));
        let year_first = era.is_some() || words[0].len() == 4 && named(words[0]).is_none();
        let named_month = named(words[0]).map(|_| Order::MonthFirst).or(named(words[1]).map(|_| Order::DayFirst));
        // "1,234.50" has three parts too.
        let numbers_fit =
            named_month.is_some() || (words[1].len() <= 2 && !day.contains(',') && (year_first || words[0].len() <= 2));
        numbers_fit.then_some(Self {
            parts: [a? + era.map_or(0, |era| era.1), b?, c?],
            year_first,
            named_month,
            time_of_day,
        })
    }
}

/// A time of day on its own, as a part of a day.
pub fn time_of_day(text: &str) -> Option<f64> {
    let (text, half) = spelt_plainly(text);
    let clock = text.trim().trim_end_matches(['秒', '초']);
    let is_clock = clock.contains(':') && clock.bytes().all(|byte| byte.is_ascii_digit() || b":.".contains(&byte));
    read_clock(clock, half).filter(|_| is_clock)
}

/// With colons in its time, and without its word for morning or afternoon, which is given as the hour that starts it.
fn spelt_plainly(text: &str) -> (String, Option<f64>) {
    const HALVES: [(&str, f64); 2] = [("am a.m. a.m 午前 上午 오전", 0.0), ("pm p.m. p.m 午後 下午 오후", 12.0)];
    let text = normalise(text).trim().to_ascii_lowercase().replace("元年", "1年");
    let text = text.replace(['時', '时', '시', '分', '분'], ":").replace(": ", ":");
    let has_words = text.contains(':') && (text.contains('m') || !text.is_ascii());
    let mut words =
        HALVES.iter().filter(|_| has_words).flat_map(|(words, hour)| words.split(' ').map(|word| (word, *hour)));
    let text = text.replace(". m", ".m");
    match words.find(|(word, _)| text.contains(word)) {
        Some((word, hour)) => (text.replace(word, " "), Some(hour)),
        None => (text, None),
    }
}

/// A zone is passed over: one record is in one zone, and only its differences matter.
fn read_clock(clock: &str, half: Option<f64>) -> Option<f64> {
    let after = clock.trim_start_matches(|c: char| c.is_ascii_digit() || c == ':' || c == '.');
    let digits = clock.strip_suffix(after).filter(|_| is_zone(after))?;
    let mut parts = digits.split_terminator(':').map(|part| super::decimal(part).ok_or(()));
    let mut next = |limit: f64| parts.next().unwrap_or(Ok(0.0)).ok().filter(|part| *part < limit);
    let (hour, minute, second) = (next(25.0)?, next(60.0)?, next(61.0)?);
    let hour = half.map_or(hour, |start| hour % 12.0 + start);
    Some((hour + (minute + second / 60.0) / 60.0) / 24.0)
}

/// Whether what follows a clock is at most its zone (Z, JST, +09:00, UTC+9, +09), and not the next cell of a line.
fn is_zone(text: &str) -> bool {
    let text = text.split('(').next().unwrap_or_default().trim_end();
    let (name, offset) = text.split_once(['+', '-']).unwrap_or((text, "00:00"));
    let is_name = name.chars().all(|c| c.is_alphabetic() || " /_".contains(c));
    let is_offset = offset.bytes().all(|byte| byte.is_ascii_digit() || byte == b':');
    // After a bare space, -12 is a reading.
    let is_adrift = !name.is_empty() && name.trim().is_empty();
    is_name && is_offset && (!is_adrift || offset.len() >= "0900".len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_is_read_however_it_is_written() {
        let spellings = [
            "2026-04-13",
            "2026/4/13",
            "2026.4.13",
            "2026年4月13日",
            "２０２６年４月１３日（月）",
            "令和8年4月13日",
            "R8.4.13",
            "13/4/2026",
            "4/13/2026",
            "13.04.2026",
            "13 Apr 2026",
            "April 13, 2026",
            "13-Apr-26",
            "46125",
            "2026-04-13T00:00:00Z",
        ];
        for text in spellings {
            assert_eq!(parse(text, None), Ok(46_125.0), "{text}");
        }
        for text in [
            "4/13/2026 6:00 PM",
            "4/13/2026 6:00 p.m.",
            "2026/4/13 午後6時",
            "2026. 4. 13. 오후 6:00",
            "2026/4/13 下午 06:00:00",
            "2026年4月13日 18時0分0秒",
            "2026-04-13T18:00:00.000+09:00",
            "2026-04-13 18:00:00+09",
            "2026-04-13 18:00 -0500",
            "2026-04-13 18:00 JST",
            "2026-04-13 18:00 GMT+9 (Japan Standard Time)",
        ] {
            assert_eq!(parse(text, None), Ok(46_125.75), "{text}");
        }
        assert_eq!(parse("令和元年5月1日", None).map(format).as_deref(), Ok("2019-05-01"));
        assert_eq!(format(46_125.75), "2026-04-13 18:00");
    }

    #[test]
    fn a_date_with_a_reading_after_it_is_no_date() {
        for reading in [" 5.0", " 5", " -5.0", " -12", ",5", ";5", "\t5", " JST 5", "+09:00 5"] {
            assert!(!is_written(&format!("2026-04-13 18:00{reading}")), "{reading}");
        }
    }

    #[test]
    fn a_doubtful_date_is_not_guessed() {
        assert_eq!(parse("3/4/2026", None), Err(Unreadable::AmbiguousDate));
        assert_eq!(parse("15/4/26", None), Err(Unreadable::AmbiguousDate));
        assert_eq!(parse("3/4/2026", Some(Order::DayFirst)).map(format).as_deref(), Ok("2026-04-03"));
        for text in ["2026-02-30", "13/13/2026", "120", "soon", "1,234.50", "2026-04-13 31:00"] {
            assert_eq!(parse(text, None), Err(Unreadable::NotADate), "{text}");
        }
    }
}
