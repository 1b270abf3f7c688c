//! A day's overview: lists of things with their state, and the readings that are still to be taken.

use serde::Serialize;

use crate::framework::{Button, Value};

/// The page shows it before the form, and prints it as the day's report.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Dashboard {
    /// What it is as of, or judged by.
    pub caption: String,
    pub lists: Vec<List>,
    pub round: Option<Round>,
    /// The keys of the tables and charts that the day's report has too.
    pub prints: &'static [&'static str],
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct List {
    pub title: String,
    pub status: Option<Status>,
    pub note: String,
    pub cards: Vec<Card>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Status {
    pub word: String,
    pub light: Light,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Light {
    Pass,
    Caution,
    Undecided,
    Fail,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Card {
    pub name: String,
    pub status: Option<Status>,
    /// Its numbers, on one line.
    pub figures: String,
    pub reasons: Vec<String>,
    /// A small plot, from 0 to 100 across and down.
    pub spark: Vec<[u8; 2]>,
    /// The change that makes the charts show it.
    pub open: Option<Button>,
    #[serde(rename = "shown")]
    pub is_open: bool,
    pub suggestions: Vec<Button>,
    /// The path of the input that the form marks for it.
    pub at: Option<String>,
}

impl Card {
    /// `points` are in order of x.
    pub fn spark_of(points: &[(f64, f64)], grows_down: bool) -> Vec<[u8; 2]> {
        let (Some(first), Some(last)) = (points.first(), points.last()) else { return Vec::new() };
        let (low, high) = crate::mechanics::numeric::extent(points.iter().map(|point| point.1));
        let place = |value: f64, from: f64, to: f64| (100.0 * (value - from) / (to - from)).round() as u8;
        let (top, bottom) = if grows_down { (low, high) } else { (high, low) };
        let mut spark: Vec<_> =
            points.iter().map(|&(x, y)| [place(x, first.0, last.0), place(y, top, bottom)]).collect();
        // A point that moves the line little is left out. A spike is not.
        spark.dedup_by(|next, kept| next[0] - kept[0] < 3 && next[1].abs_diff(kept[1]) < 8);
        spark
    }
}

/// Values to be typed into a table, one stop after another.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Round {
    /// The table's key.
    pub table: &'static str,
    /// The key of the flag that vouches for a row's values, and so is cleared when one changes.
    pub voucher: &'static str,
    /// The day that it is for.
    pub day: String,
    /// Whether that is a date, and not a count of days.
    #[serde(rename = "dated")]
    pub is_dated: bool,
    pub stops: Vec<Stop>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Stop {
    pub name: String,
    /// The cells that a new row starts with.
    #[cfg_attr(test, ts(type = "Row"))]
    pub stamp: Value,
    pub prompts: Vec<Prompt>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Prompt {
    pub column: &'static str,
    /// The row that has the day's value, or else one of the day's that has room for it.
    pub row: Option<usize>,
    /// The last value and its day.
    pub last: String,
    /// In the base unit. A value outside it gets the `query`.
    pub expected: [f64; 2],
    pub query: String,
}
