//! The format of saved work: project files, stored projects and share links. docs/files.md describes it.
//!
//! Inputs are kept exactly as they were typed, valid or not. Only the structure around them is checked.

use std::collections::BTreeSet;

use super::link::Link;
use super::{entry, migration};
use crate::api::{Refusal, find};
use crate::framework::to_json;
use crate::framework::{Locale, Message, Problem, Value};
use crate::text::t;
use crate::units::Units;

const FORMAT: &str = "jiban-project";
const VERSION: f64 = 3.0;
const MOST_BYTES: usize = 50_000_000;
const MOST_CALCULATIONS: usize = 10_000;

const DETAILS: [&str; 4] = ["name", "job", "engineer", "notes"];
/// Written only once they are filled in.
const CHECKING: [&str; 2] = ["checkedBy", "revision"];

fn refuse(code: &'static str, message: impl Into<Message>) -> Problem {
    Problem::new("file", code, message)
}

fn damaged(place: &str) -> Problem {
    let message = t!(
        "This project is damaged at “{place}”, and was not opened. Try another copy.",
        "プロジェクトの「{place}」が壊れているため、開けませんでした。別のコピーを試してください。",
    );
    refuse("damaged", message.with("place", place))
}

fn too_large() -> Problem {
    refuse(
        "too-large",
        t!(
            "A project file holds at most 50 MB and 10000 calculations. Split the project.",
            "プロジェクトのファイルは 50 MB・計算 10000 件までです。プロジェクトを分割してください。",
        ),
    )
}

/// The project as readable JSON: a line for each input and for each row of a table.
pub fn write(project: &Value, locale: Locale) -> Result<String, Refusal> {
    let write = || {
        let mut text = String::new();
        lay_out(&checked(project)?, 0, &mut text);
        if text.len() > MOST_BYTES { Err(too_large()) } else { Ok(text + "\n") }
    };
    write().map_err(|problem| Refusal::new(problem, locale))
}

fn lay_out(value: &Value, depth: usize, text: &mut String) {
    let (brackets, members): (_, Vec<_>) = match value {
        Value::Map(entries) => (["{", "}"], entries.iter().map(|(key, value)| (to_json(key) + ": ", value)).collect()),
        _ => (["[", "]"], value.items().iter().map(|item| (String::new(), item)).collect()),
    };
    if members.is_empty() || depth > 4 || value.as_typed().is_some() {
        return text.push_str(&to_json(value));
    }
    text.push_str(brackets[0]);
    for (index, (key, member)) in members.into_iter().enumerate() {
        text.extend([if index == 0 { "\n" } else { ",\n" }, &"  ".repeat(depth + 1), &key]);
        lay_out(member, depth + 1, text);
    }
    text.extend(["\n", &"  ".repeat(depth), brackets[1]]);
}

fn foreign() -> Problem {
    refuse(
        "not-a-project",
        t!(
            "This is not a Jiban project. To bring in readings, use Import at a table.",
            "Jiban のプロジェクトではありません。測定値は各表の「読み込み」から取り込んでください。",
        ),
    )
}

pub fn read(text: &str, locale: Locale) -> Result<Value, Refusal> {
    let read = || {
        if text.len() > MOST_BYTES {
            return Err(too_large());
        }
        let broken = |error: serde_json::Error| {
            let message = t!(
                "This project is damaged at line {line}, perhaps cut short, and was not opened. Try another copy.",
                "プロジェクトの{line}行目が壊れている（途中で切れている）ため、開けませんでした。\
                 別のコピーを試してください。",
            );
            if text.contains(FORMAT) { refuse("damaged", message.with("line", error.line())) } else { foreign() }
        };
        open(&serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(broken)?)
    };
    read().map_err(|problem| Refusal::new(problem, locale))
}

/// A project of any version so far, in the present one.
pub(super) fn open(project: &Value) -> Result<Value, Problem> {
    match (project.get("format").and_then(Value::as_text), project.get("version")) {
        (Some(FORMAT), Some(&Value::Number(VERSION))) => checked(project),
        (Some(FORMAT), Some(&Value::Number(1.0 | 2.0))) => {
            let mut project = checked(project)?;
            migration::to_version_three(project.items_at_mut("calculations"));
            Ok(project)
        }
        (Some(FORMAT), Some(&Value::Number(version))) if version > VERSION => Err(newer()),
        (Some(FORMAT), _) => Err(damaged("version")),
        _ => Err(foreign()),
    }
}

fn newer() -> Problem {
    refuse(
        "newer",
        t!(
            "This was saved by a newer Jiban, and was not opened. Update the app and try again.",
            "新しい版の Jiban で保存されているため、開けませんでした。アプリを更新してから開いてください。",
        ),
    )
}

fn text_at(value: &Value, key: &str, place: &str) -> Result<(String, Value), Problem> {
    match value.get(key) {
        None | Some(Value::Null) => Ok(entry(key, Value::Text(String::new()))),
        Some(text @ Value::Text(_)) => Ok(entry(key, text.clone())),
        Some(_) => Err(damaged(&format!("{place}{key}"))),
    }
}

/// The project with every key present and in order, and nothing that the format does not have.
fn checked(project: &Value) -> Result<Value, Problem> {
    let mut entries = vec![entry("format", Value::Text(FORMAT.to_owned())), entry("version", Value::Number(VERSION))];
    for key in DETAILS {
        entries.push(text_at(project, key, "")?);
    }
    for key in CHECKING.into_iter().filter(|key| project.get(key).is_some_and(|text| !text.is_blank())) {
        entries.push(text_at(project, key, "")?);
    }
    // Units change no value, so work is not refused for ones that cannot be read.
    if Units::parse(project.text_at("units")).is_ok() {
        entries.push(text_at(project, "units", "")?);
    }
    // A faulty basis refuses the calculations and not the file, so that it can be mended or replaced.
    match project.get("basis") {
        Some(basis @ (Value::Text(_) | Value::Map(_))) => entries.push(entry("basis", basis.clone())),
        None | Some(Value::Null) => {}
        Some(_) => return Err(damaged("basis")),
    }
    let Some(Value::List(calculations)) = project.get("calculations") else { return Err(damaged("calculations")) };
    if calculations.len() > MOST_CALCULATIONS {
        return Err(too_large());
    }
    let (mut kept, mut ids) = (Vec::new(), BTreeSet::new());
    for (index, calculation) in calculations.iter().enumerate() {
        let place = format!("calculations.{index}.");
        // One that nothing follows needs no id.
        if calculation.get("id").is_some_and(|id| id.as_text().is_none_or(|id| id.is_empty() || !ids.insert(id))) {
            return Err(damaged(&format!("{place}id")));
        }
        kept.push(checked_calculation(calculation, &place)?);
    }
    entries.push(entry("calculations", Value::List(kept)));
    Ok(Value::Map(entries))
}

fn checked_calculation(calculation: &Value, place: &str) -> Result<Value, Problem> {
    let mut entries = vec![text_at(calculation, "name", place)?, text_at(calculation, "calculator", place)?];
    match entries[1].1.as_text() {
        Some("") => return Err(damaged(&format!("{place}calculator"))),
        id => find(id.unwrap_or_default()).map_err(|_| newer())?,
    };
    for key in ["id", "example"] {
        if calculation.get(key).is_some_and(|value| *value != Value::Null) {
            entries.push(text_at(calculation, key, place)?);
        }
    }
    let is_link: fn(&Value) -> bool = |link| Link::read(link).is_some();
    for (key, fits) in [("links", is_link), ("fromExample", |path| path.as_text().is_some())] {
        match calculation.get(key) {
            Some(list @ Value::List(items)) if items.iter().all(fits) => entries.push(entry(key, list.clone())),
            None | Some(Value::Null) => {}
            _ => return Err(damaged(&format!("{place}{key}"))),
        }
    }
    for (key, needed) in [("inputs", true), ("studies", false), ("recorded", false)] {
        match calculation.get(key) {
            Some(map @ Value::Map(_)) => entries.push(entry(key, map.clone())),
            None | Some(Value::Null) if !needed => {}
            _ => return Err(damaged(&format!("{place}{key}"))),
        }
    }
    Ok(Value::Map(entries))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::api::project::changes;

    const FROZEN: &str = include_str!("../../../tests/files/project-v1.json");
    const LINKED: &str = include_str!("../../../tests/files/project-v2.json");

    #[test]
    fn the_frozen_sample_of_version_two_opens_whole() {
        let project = read(LINKED, Locale::default()).unwrap();
        let written = write(&project, Locale::default()).unwrap();
        assert_eq!(
            serde_json::from_str::<serde_json::Value>(&written).unwrap(),
            serde_json::from_str::<serde_json::Value>(&LINKED.replace("\"version\": 2,", "\"version\": 3,")).unwrap()
        );
    }

    #[test]
    fn the_frozen_sample_of_version_one_opens_whole_with_its_results() {
        let project = read(FROZEN, Locale::default()).unwrap();
        assert_eq!(project, serde_json::from_str(&FROZEN.replace("\"version\": 1,", "\"version\": 3,")).unwrap());
        assert_eq!(read(&write(&project, Locale::default()).unwrap(), Locale::default()).unwrap(), project);
        for calculation in project.get("calculations").unwrap().items() {
            assert_eq!(changes(calculation, &Value::Null, Locale::default()), None);
        }
    }

    #[test]
    fn chosen_units_are_kept_and_unknown_ones_do_not_stop_a_project_opening() {
        let kept = |units: &str| {
            let file = LINKED.replacen("\"name\"", &format!("\"units\": \"{units}\", \"name\""), 1);
            read(&file, Locale::default()).unwrap().text_at("units").to_owned()
        };
        assert_eq!([kept("cv:cm²/day"), kept("cv:furlong")], ["cv:cm²/day", ""]);
    }

    #[test]
    fn a_changed_result_is_told() {
        let project = read(&FROZEN.replace("133", "140"), Locale::default()).unwrap();
        let told = changes(&project.get("calculations").unwrap().items()[0], &Value::Null, Locale::default()).unwrap();
        assert_eq!(
            told,
            "This was saved with Jiban 0.1.0, which computed something else. Earth thrust: 140 kN/m → 133 kN/m"
        );
    }

    #[test]
    fn old_work_that_recorded_no_results_is_told_that_they_may_have_moved() {
        let told = |version: u8| {
            let drain = r#"{"calculator": "sand-drain", "inputs": {"spacing": 2, "drainDiameter": 0.4, "thickness": 9, "cv": 0.01}}"#;
            let file = format!(r#"{{"format": "{FORMAT}", "version": {version}, "calculations": [{drain}]}}"#);
            changes(
                &read(&file, Locale::default()).unwrap().items_at("calculations")[0],
                &Value::Null,
                Locale::default(),
            )
        };
        assert!(told(2).unwrap().starts_with("This was saved with Jiban 0.1.0, without its results."));
        assert_eq!(told(3), None);
    }

    #[test]
    fn what_cannot_be_opened_is_named() {
        let code = |text: &str| read(text, Locale::default()).unwrap_err().errors[0].code;
        assert_eq!(code(&FROZEN[..FROZEN.find("inputs").unwrap()]), "damaged");
        assert_eq!(code(&FROZEN.replace("\"inputs\"", "\"input\"")), "damaged");
        assert_eq!(code(&FROZEN.replace("\"version\": 1,", "\"version\": 4,")), "newer");
        assert_eq!(code(&LINKED.replace("\"id\": \"wall\"", "\"id\": \"mix\"")), "damaged");
        assert_eq!(code(&LINKED.replace("\"from\"", "\"form\"")), "damaged");
        assert_eq!(code(&FROZEN.replace("earth-pressure", "tunnel-lining")), "newer");
        assert_eq!([code("a,b\n1,2"), code("{\"name\": 1}"), code(&"[".repeat(9999))], ["not-a-project"; 3]);
        assert_eq!(code(&" ".repeat(MOST_BYTES + 1)), "too-large");
    }
}
