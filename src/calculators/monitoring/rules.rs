//! What no record can be.

use std::collections::{BTreeMap, BTreeSet};

use super::analysis::{name_in, time_of};
use super::fields::*;
use crate::framework::prelude::*;

pub fn check(inputs: &Inputs, problems: &mut Problems) {
    for [watch, stop] in &LIMITS {
        if inputs.optional(watch).zip(inputs.optional(stop)).is_some_and(|(watch, stop)| watch > stop) {
            let message = t!(
                "The alert level is above “{stop}”. Correct one of the two levels.",
                "要注意の値が「{stop}」を超えています。どちらかを修正してください。",
            );
            problems.push(Problem::at(watch, "above-the-stop-limit", message.with("stop", stop.label)));
        }
    }
    for table in [&READINGS, &INSTRUMENTS] {
        let unnamed = inputs.rows(table).iter().enumerate().filter(|(_, row)| !row.has(&INSTRUMENT));
        problems.extend(unnamed.take(100).map(|(index, _)| Problem::required(&INSTRUMENT).in_row(table, index)));
    }
    let mut listed = BTreeSet::new();
    if let Some(name) =
        inputs.rows(&INSTRUMENTS).iter().filter_map(|row| name_in(row, &INSTRUMENT)).find(|name| !listed.insert(*name))
    {
        let message =
            t!("“{name}” is listed twice. Remove one row.", "「{name}」が重複しています。一方の行を削除してください。");
        problems.push(Problem::at(&INSTRUMENTS, "listed-twice", message.with("name", name)));
    }
    let mut kinds = BTreeMap::new();
    let mixes = |row: &&Inputs| {
        (row.has(&LEVEL) || row.has(&SETTLEMENT))
            && *kinds.entry(name_in(row, &INSTRUMENT).map(str::to_owned)).or_insert(row.has(&LEVEL)) != row.has(&LEVEL)
    };
    if let Some(row) = inputs.rows(&READINGS).iter().find(mixes) {
        let message = t!(
            "“{name}” has both rod levels and settlements. Use one or the other for all its readings.",
            "「{name}」にロッド天端高と沈下量が混在しています。どちらかに統一してください。",
        );
        problems.push(Problem::at(
            &READINGS,
            "mixed-readings",
            message.with("name", name_in(row, &INSTRUMENT).unwrap_or_default()),
        ));
    }
    problems.extend(times(inputs));
}

fn times(inputs: &Inputs) -> Option<Problem> {
    let (rows, is_dated) = (inputs.rows(&READINGS), inputs.date(&TODAY).is_some());
    let today = inputs.date(&TODAY).or(inputs.optional(&TODAY))?;
    let refuse = |code, message: Text, row: usize| Problem::at(&TODAY, code, message.with("row", row + 1));
    if let Some(row) = rows.iter().position(|row| row.has(if is_dated { &TIME } else { &DATE })) {
        let message = if is_dated {
            t!(
                "Reading {row} is in elapsed days. Enter the assessment date as a day number, or give every \
                 reading a date.",
                "測定値 {row} は経過日数です。判定日も日数で入力するか、すべての測定値を日付にしてください。",
            )
        } else {
            t!(
                "Reading {row} has a date. Enter the assessment date as a date, or give every reading in elapsed \
                 days.",
                "測定値 {row} は日付です。判定日も日付で入力するか、すべての測定値を経過日数にしてください。",
            )
        };
        return Some(refuse("mixed-times", message, row));
    }
    let retired = inputs.rows(&INSTRUMENTS).iter().filter(|row| row.flag(&RETIRED));
    let retired: BTreeSet<_> = retired.map(|row| name_in(row, &INSTRUMENT)).collect();
    let is_later = |row: &Inputs| {
        time_of(row).is_some_and(|time| time.floor() > today.floor())
            && !row.flag(&OMIT)
            && !retired.contains(&name_in(row, &INSTRUMENT))
    };
    let message = t!(
        "Reading {row} is later than the assessment date. Correct one of the two.",
        "測定値 {row} が判定日より後です。どちらかを修正してください。",
    );
    Some(refuse("before-a-reading", message, rows.iter().position(is_later)?))
}
