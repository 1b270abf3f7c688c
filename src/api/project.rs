//! The format of saved work: project files, stored projects and share links. docs/files.md describes it.
//!
//! Inputs are kept exactly as they were typed, valid or not. Only the structure around them is checked.

use super::{Options, Refusal, Request, answer, find, to_json};
use crate::sheet::{Locale, Message, Problem, Value};
use crate::text::{Text, t};

const FORMAT: &str = "jiban-project";
const VERSION: f64 = 1.0;
const MOST_BYTES: usize = 20_000_000;
const MOST_CALCULATIONS: usize = 10_000;
/// A change smaller than this is rounding, and is not worth a word.
const SAME_RESULT: f64 = 1e-6;

const DETAILS: [&str; 4] = ["name", "job", "engineer", "notes"];

fn entry(key: &str, value: Value) -> (String, Value) {
    (key.to_owned(), value)
}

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
            "A project file holds at most 20 MB and 10000 calculations. Split the project.",
            "プロジェクトのファイルは 20 MB・計算 10000 件までです。プロジェクトを分割してください。",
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

pub fn read(text: &str, locale: Locale) -> Result<Value, Refusal> {
    let foreign = || {
        refuse(
            "not-a-project",
            t!(
                "This is not a Jiban project. To bring in readings, use Import at a table.",
                "Jiban のプロジェクトではありません。測定値は各表の「読み込み」から取り込んでください。",
            ),
        )
    };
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
        let project: Value = serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(broken)?;
        match (project.get("format").and_then(Value::as_text), project.get("version")) {
            (Some(FORMAT), Some(&Value::Number(VERSION))) => checked(&project),
            (Some(FORMAT), Some(&Value::Number(version))) if version > VERSION => Err(newer()),
            (Some(FORMAT), _) => Err(damaged("version")),
            _ => Err(foreign()),
        }
    };
    read().map_err(|problem| Refusal::new(problem, locale))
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
    let Some(Value::List(calculations)) = project.get("calculations") else { return Err(damaged("calculations")) };
    if calculations.len() > MOST_CALCULATIONS {
        return Err(too_large());
    }
    let mut kept = Vec::new();
    for (index, calculation) in calculations.iter().enumerate() {
        kept.push(checked_calculation(calculation, &format!("calculations.{index}."))?);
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
    if calculation.get("example").is_some_and(|example| *example != Value::Null) {
        entries.push(text_at(calculation, "example", place)?);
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

/// This release's version and its headline results for a calculation, or none if its inputs are refused.
pub fn record(calculation: &Value) -> Value {
    let id = calculation.get("calculator").and_then(Value::as_text).unwrap_or_default();
    let inputs = calculation.get("inputs").cloned().unwrap_or_default();
    let request =
        Request { calculator: id.to_owned(), inputs, options: Options { only_results: true, ..Options::default() } };
    let mut results = Vec::new();
    if let (Ok(calculator), Ok(answer)) = (find(id), answer(&request, false)) {
        for output in calculator.results.iter().filter(|output| output.headline) {
            results.extend(answer.results.get(output.key).map(|figure| entry(output.key, Value::Number(figure.value))));
        }
    }
    Value::Map(vec![
        entry("version", Value::Text(env!("CARGO_PKG_VERSION").to_owned())),
        entry("results", Value::Map(results)),
    ])
}

/// What this release computes differently from what the calculation recorded, if anything.
pub fn changes(calculation: &Value, locale: Locale) -> Option<String> {
    let (recorded, now) = (calculation.get("recorded")?, record(calculation));
    let calculator = find(calculation.get("calculator")?.as_text()?).ok()?;
    let mut differences = Vec::new();
    for output in calculator.results {
        let value = |record: &Value| {
            if let Some(Value::Number(value)) = record.get("results")?.get(output.key) { Some(*value) } else { None }
        };
        let (Some(before), after) = (value(recorded), value(&now)) else { continue };
        if after.is_none_or(|after| (after - before).abs() > SAME_RESULT * before.abs() + 1e-12) {
            let after =
                after.map_or(t!("no result", "結果なし").into(), |after| Message::from(output.measure.of(after)));
            let change = Text::neutral("{label}: {before} → {after}")
                .with("label", output.label)
                .with("before", output.measure.of(before));
            differences.push(locale.say(change.with("after", after)));
        }
    }
    let message = t!(
        "This was saved with Jiban {version}, which computed something else. {changes}",
        "保存時の Jiban {version} とは計算結果が異なります。{changes}",
    );
    let version = recorded.get("version").and_then(Value::as_text).unwrap_or("?");
    (!differences.is_empty())
        .then(|| locale.say(message.with("version", version).with("changes", &*differences.join("; "))))
}

#[cfg(test)]
mod tests {
    use super::*;

    const FROZEN: &str = include_str!("../../tests/files/project-v1.json");

    #[test]
    fn the_frozen_sample_of_version_one_opens_whole_with_its_results() {
        let project = read(FROZEN, Locale::default()).unwrap();
        assert_eq!(project, serde_json::from_str(FROZEN).unwrap());
        assert_eq!(read(&write(&project, Locale::default()).unwrap(), Locale::default()).unwrap(), project);
        for calculation in project.get("calculations").unwrap().items() {
            assert_eq!(changes(calculation, Locale::default()), None);
        }
    }

    #[test]
    fn a_changed_result_is_told() {
        let project = read(&FROZEN.replace("133", "140"), Locale::default()).unwrap();
        let told = changes(&project.get("calculations").unwrap().items()[0], Locale::default()).unwrap();
        assert_eq!(
            told,
            "This was saved with Jiban 0.1.0, which computed something else. Earth thrust: 140 kN/m → 133 kN/m"
        );
    }

    #[test]
    fn what_cannot_be_opened_is_named() {
        let code = |text: &str| read(text, Locale::default()).unwrap_err().errors[0].code;
        assert_eq!(code(&FROZEN[..FROZEN.find("inputs").unwrap()]), "damaged");
        assert_eq!(code(&FROZEN.replace("\"inputs\"", "\"input\"")), "damaged");
        assert_eq!(code(&FROZEN.replace("\"version\": 1,", "\"version\": 2,")), "newer");
        assert_eq!(code(&FROZEN.replace("earth-pressure", "slope-stability")), "newer");
        assert_eq!([code("a,b\n1,2"), code("{\"name\": 1}"), code(&"[".repeat(9999))], ["not-a-project"; 3]);
        assert_eq!(code(&" ".repeat(MOST_BYTES + 1)), "too-large");
    }
}
