//! Bytes to text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_JP, Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE};

use crate::framework::Problem;
use crate::import::problems::{MOST_BYTES, refuse};
use crate::text::t;

/// The detector is slow, and has seen enough this far past the first byte that is not ASCII.
const SAMPLED: usize = 50_000;

pub fn check_size(bytes: usize) -> Result<(), Problem> {
    let message = t!(
        "The file is larger than 20 MB. Thin it out or split it.",
        "ファイルが 20 MB を超えています。間引くか分割してください。",
    );
    if bytes > MOST_BYTES { Err(refuse("too-large", message)) } else { Ok(()) }
}

/// `label` names the encoding, as it would for a browser.
pub fn text(bytes: &[u8], label: Option<&str>) -> Result<String, Problem> {
    let encoding = label.map_or_else(|| Some(detect(bytes)), |label| Encoding::for_label(label.as_bytes()));
    let text = encoding.and_then(|encoding| encoding.decode_without_bom_handling_and_without_replacement(bytes));
    let text = text.filter(|text| !text.trim_end_matches('\0').contains('\0'));
    let message = t!(
        "The file is not text in a known encoding. Save it as CSV in UTF-8.",
        "テキストとして読めないファイルです。UTF-8 の CSV で保存してください。",
    );
    // Old programs end a file with padding or an end-of-file mark.
    text.map(|text| text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']).to_owned())
        .ok_or_else(|| refuse("not-text", message))
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, every other byte of a number is zero.
    let head = &bytes[..bytes.len().min(2000)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    match Encoding::for_bom(bytes) {
        Some((marked, _)) if marked != UTF_8 => marked,
        _ if zeros(1) > head.len() / 8 => UTF_16LE,
        _ if zeros(0) > head.len() / 8 => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => code_page(bytes),
    }
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(Encoding::ascii_valid_up_to(bytes) + SAMPLED)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() == bytes.len());
    // A header of two words, or a lone ³, is too little to go by, so the detector is told which region to expect.
    let has_kanji = sample.windows(2).any(|pair| matches!(pair, [0x81..=0x9F, 0x80..=0xFF]));
    let guess = detector.guess(Some(if has_kanji { b"jp" } else { b"uk" }), Utf8Detection::Deny);
    // A little Chinese can pass for EUC-JP, which no spreadsheet writes.
    if guess == EUC_JP { GBK } else { guess }
}

#[cfg(test)]
mod tests {
    use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1252};

    #[test]
    fn a_short_header_is_enough_to_tell_the_encoding() {
        for (encoding, headers) in [
            (SHIFT_JIS, "時間(min),読み(mm)|圧力(kN/m2),間隙比|試料,qu (kPa)|t(日),S(mm)|σ(kPa),e|ﾋﾂﾞｹ,沈下量(mm)"),
            (WINDOWS_1252, "w,Dry density (g/cm³)|Time,Dial (µm)|Prüfkörper;qu (kN/m²)|Engineer’s note – A,20°C"),
            (GBK, "含水率(%),干密度(g/cm3)|日期,沉降量(mm)|深度,击数"),
            (BIG5, "含水量(%),乾密度(g/cm3)|日期,沉陷量(mm)"),
            (EUC_KR, "함수비(%),건조밀도(g/cm3)|날짜,침하량(mm)"),
        ] {
            for file in headers.split('|').map(|header| format!("{header}\r\n9.5,1.798\r\n")) {
                assert_eq!(super::text(&encoding.encode(&file).0, None).ok(), Some(file));
            }
        }
    }
}
