//! Bytes to text. The host decodes, since a browser has the tables already.

use super::encoding::legacy_text;
use super::{MOST_BYTES, refuse};
use crate::sheet::Problem;
use crate::text::t;

/// Decodes with the encoding of that label, or gives `None` if the bytes are not valid in it.
pub type Decoder<'a> = &'a dyn Fn(&str, &[u8]) -> Option<String>;

pub fn check_size(bytes: usize) -> Result<(), Problem> {
    let message = t!(
        "The file is larger than 20 MB. Thin it out or split it.",
        "ファイルが 20 MB を超えています。間引くか分割してください。",
    );
    if bytes > MOST_BYTES { Err(refuse("too-large", message)) } else { Ok(()) }
}

pub fn text(bytes: &[u8], encoding: Option<&str>, decode: Decoder) -> Result<String, Problem> {
    let head = &bytes[..bytes.len().min(2000)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    let text = match (encoding, head) {
        (Some(label), _) => decode(label, bytes),
        (_, [0xFF, 0xFE, ..]) => decode("utf-16le", bytes),
        (_, [0xFE, 0xFF, ..]) => decode("utf-16be", bytes),
        _ if zeros(1) > head.len() / 8 => decode("utf-16le", bytes),
        _ if zeros(0) > head.len() / 8 => decode("utf-16be", bytes),
        _ => match String::from_utf8(bytes.to_vec()) {
            Ok(text) => Some(text),
            Err(_) if head.windows(2).any(|pair| pair[0] == 0 && pair[1] != 0) => None,
            // The only legacy encoding that borehole XML comes in, and half-width kana would hide it.
            Err(_) if head.starts_with(b"<?xml") => decode("shift_jis", bytes),
            Err(_) => legacy_text(bytes, decode)?,
        },
    };
    let text = text.filter(|text| !text.trim_end_matches('\0').contains('\0'));
    let message = t!(
        "The file is not text in a known encoding. Save it as CSV in UTF-8.",
        "テキストとして読めないファイルです。UTF-8 の CSV で保存してください。",
    );
    // Old programs end a file with padding or an end-of-file mark.
    text.map(|text| text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']).to_owned())
        .ok_or_else(|| refuse("not-text", message))
}
