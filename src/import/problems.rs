//! The limits on a file, and the refusals that every reader shares.

use crate::framework::{Field, Kind, Message, Notice, Problem};
use crate::text::{Text, t};

pub const MOST_BYTES: usize = 20_000_000;
pub const MOST_ROWS: usize = 100_000;
/// Of the lines or names in one message.
pub const MOST_SHOWN: usize = 12;

pub fn refuse(code: &'static str, message: impl Into<Message>) -> Problem {
    Problem::new("file", code, message)
}

/// `message` with the count of `lines` and the first few of them.
pub fn listing(message: Text, lines: &[usize]) -> Message {
    message.with("count", lines.len()).with("lines", &*first_few(lines))
}

pub fn first_few(items: &[impl ToString]) -> String {
    let shown = items.iter().take(MOST_SHOWN).map(ToString::to_string);
    shown.chain((items.len() > MOST_SHOWN).then(|| "…".to_owned())).collect::<Vec<_>>().join(", ")
}

pub fn check_rows(table: &Field, count: usize) -> Result<(), Problem> {
    match table.kind {
        Kind::Table { most, .. } if count > most => Err(too_many_rows(most)),
        _ => Ok(()),
    }
}

pub fn too_many_rows(most: usize) -> Problem {
    let message = t!(
        "The file has more than {most} rows. Thin it out or split it.",
        "行数が {most} 行を超えています。間引くか分割してください。",
    );
    refuse("too-many-rows", message.with("most", most))
}

pub fn no_data() -> Problem {
    let message = t!(
        "No rows of numbers were found. Choose a CSV, text, workbook or AGS file of readings.",
        "数値の行が見つかりません。測定値の入った CSV・テキスト・ブック・AGS ファイルを選んでください。",
    );
    refuse("no-data", message)
}

/// `notice`, under the name of the plate or test that it concerns, if that has one.
pub fn about(name: &str, notice: Notice) -> Notice {
    if name.is_empty() {
        return notice;
    }
    let message = t!("{name}: {message}", "{name}：{message}").with("name", name).with("message", notice.message);
    Notice { message, ..notice }
}
