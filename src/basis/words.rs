//! The author's own texts and names.

use crate::framework::{Message, Problem, Spec};
use crate::text::t;

pub const LONGEST_TEXT: usize = 500;
pub const LONGEST_NAME: usize = 40;

/// A string, or one in each language, either of which stands in for the other.
pub fn text(spec: &Spec) -> Result<Message, Problem> {
    if spec.value.entries().is_empty() {
        return plain(spec).map(|text| Message::authored(text, text));
    }
    let spec = spec.clone().with_keys(&["en", "ja"])?;
    let [english, japanese] = [spec.at("en"), spec.at("ja")];
    let or_other =
        |own: &Spec<'_>, other: &Spec<'_>| plain(if own.is_blank() { other } else { own }).map(str::to_owned);
    Ok(Message::authored(&or_other(&english, &japanese)?, &or_other(&japanese, &english)?))
}

pub fn optional_text(spec: &Spec) -> Result<Option<Message>, Problem> {
    (!spec.is_blank()).then(|| text(spec)).transpose()
}

/// A string that reads as it is written, wherever it is shown.
pub fn plain<'a>(spec: &Spec<'a>) -> Result<&'a str, Problem> {
    let text = spec.text()?;
    if text.chars().nth(LONGEST_TEXT).is_some() {
        let message = t!("Shorten this to {most} characters or fewer.", "{most}文字以内にしてください。");
        return Err(spec.problem("too-long", message.with("most", LONGEST_TEXT)));
    }
    if text.contains(char::REPLACEMENT_CHARACTER) {
        let message = t!(
            "Some of this text could not be read. Save the file as UTF-8.",
            "読み取れない文字があります。ファイルを UTF-8 で保存してください。",
        );
        return Err(spec.problem("encoding", message));
    }
    let message = t!(
        "Remove the line break, control character or text-direction mark at character {position}.",
        "{position}文字目の改行、制御文字または書字方向の記号を削除してください。",
    );
    match text.chars().position(|letter| letter.is_control() || steers_the_layout(letter)) {
        Some(at) => Err(spec.problem("control-character", message.with("position", at + 1))),
        None => Ok(text),
    }
}

const fn steers_the_layout(letter: char) -> bool {
    matches!(letter, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The members of an object whose keys the author chose.
pub fn named_members<'a>(spec: &Spec<'a>) -> Result<Vec<(&'a str, Spec<'a>)>, Problem> {
    let is_name =
        |name: &str| (1..=LONGEST_NAME).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let message =
        t!("Use a name of 1 to {most} ASCII letters and digits.", "名前は半角の英数字1〜{most}文字にしてください。",);
    let members = spec.members()?;
    match members.iter().find(|(name, _)| !is_name(name)) {
        Some((_, member)) => Err(member.problem("not-a-name", message.with("most", LONGEST_NAME))),
        None => Ok(members),
    }
}

/// The texts of an object whose keys are among `known`.
pub fn texts_by_key(spec: Spec, known: &[&str]) -> Result<Vec<(String, Message)>, Problem> {
    spec.with_keys(known)?.members()?.iter().map(|(key, member)| Ok(((*key).to_owned(), text(member)?))).collect()
}
