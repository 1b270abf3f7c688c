//! Which legacy code page a file is in. The same bytes are often valid in several.

use super::decode::Decoder;
use super::vocabulary::known_words;
use crate::sheet::Problem;
use crate::text::t;

const EAST_ASIAN: [&str; 4] = ["shift_jis", "gbk", "big5", "euc-kr"];
/// Headers come within this many characters.
const HEAD: usize = 20_000;

/// The reading in which headers make sense, or else the only one that looks like writing.
pub fn legacy_text(bytes: &[u8], decode: Decoder) -> Result<Option<String>, Problem> {
    let mut readings = Vec::new();
    for label in EAST_ASIAN {
        let Some(text) = decode(label, bytes).filter(|text| has_words(text)) else { continue };
        let head: String = text.chars().take(HEAD).collect();
        let known = known_words(&head);
        // The other code pages come out of Shift JIS mostly as half-width kana.
        let is_japanese = label == "shift_jis" && !head.contains(|c| ('｡'..='ﾟ').contains(&c));
        if is_japanese && known > 0 {
            return Ok(Some(text));
        }
        readings.push(((known, is_japanese), text));
    }
    readings.sort_by_key(|reading| reading.0);
    match (readings.pop(), readings.last()) {
        (None, _) => Ok(decode("windows-1252", bytes)),
        (Some((best, text)), next) if best > next.map_or((0, false), |next| next.0) => Ok(Some(text)),
        _ => {
            let message = t!("Which language is the file's text in?", "ファイルの文字コードを選んでください。");
            Err(Problem::new("encoding", "which-encoding", message))
        }
    }
}

/// Western accents often decode too, but as lone characters; these languages come in words.
fn has_words(text: &str) -> bool {
    let wide = |c| matches!(c, '\u{3000}'..='\u{9fff}' | '가'..='힣' | '！'..='～');
    text.chars().zip(text.chars().skip(1)).any(|(a, b)| wide(a) && wide(b))
}
