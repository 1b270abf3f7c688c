//! The number at the start of typed text.

use super::Unreadable;

/// Splits typed text into its number and whatever follows, which is left for the unit reader.
pub fn split_number(text: &str) -> Result<(f64, String), Unreadable> {
    let text = normalise(text);
    let text = text.trim();
    let (sign, unsigned) = match text.strip_prefix('-') {
        Some(rest) => ("-", rest.trim_start()),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    };
    let (written, rest) = unsigned.split_at(mantissa_length(unsigned));
    let mantissa = without_grouping(written)?;
    let (mantissa, (exponent, unit)) = match rest.strip_prefix('^').and_then(signed_integer) {
        Some(power) if mantissa == "10" => ("1", power),
        _ => (mantissa.as_str(), exponent(rest).unwrap_or(("0", rest))),
    };
    let number = decimal(&format!("{sign}{mantissa}e{exponent}")).ok_or(Unreadable::NotANumber)?;
    Ok((number, unit.trim().to_owned()))
}

/// A finite number in plain ASCII.
pub fn decimal(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// Maps what keyboards and input methods produce onto ASCII. NFKC will not do: it misses ー and turns 10² into 102.
pub fn normalise(text: &str) -> String {
    const SUPERSCRIPTS: [char; 12] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻', '⁺'];
    const LIGATURES: [(char, &str); 15] = [
        ('㎜', "mm"),
        ('㎝', "cm"),
        ('㎞', "km"),
        ('㎟', "mm2"),
        ('㎠', "cm2"),
        ('㎡', "m2"),
        ('㎤', "cm3"),
        ('㎥', "m3"),
        ('㎩', "Pa"),
        ('㎪', "kPa"),
        ('㎫', "MPa"),
        ('㎬', "GPa"),
        ('㎏', "kg"),
        ('㎧', "m/s"),
        ('㌧', "t"),
    ];
    let mut plain = String::with_capacity(text.len());
    let mut previous = ' ';
    for character in text.chars() {
        if let Some(index) = SUPERSCRIPTS.iter().position(|&raised| raised == character) {
            if !SUPERSCRIPTS.contains(&previous) {
                plain.push('^');
            }
            plain.push(char::from(b"0123456789-+"[index]));
        } else if let Some((_, spelt)) = LIGATURES.iter().find(|(ligature, _)| *ligature == character) {
            plain.push_str(spelt);
        } else {
            plain.push(match character {
                '！'..='～' => char::from((u32::from(character) - 0xFEE0) as u8),
                // After katakana it is a long vowel, as in メートル.
                'ー' if ('ァ'..='ヺ').contains(&previous) => character,
                'ー' | 'ｰ' | '−' | '‐' | '‑' | '–' | '—' | '―' => '-',
                '。' | '｡' => '.',
                '、' | '､' => ',',
                '×' | '·' | '⋅' | '・' | '･' | '∙' => '*',
                '∕' | '⁄' => '/',
                'º' | '˚' | '゜' => '°',
                '′' | '’' => '\'',
                '″' | '”' => '"',
                _ if character.is_whitespace() => ' ',
                _ => character,
            });
        }
        previous = character;
    }
    plain
}

/// Digits and marks, with a space only where it sets off exactly three digits.
fn mantissa_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let digits_from = |at: usize| bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    (0..bytes.len())
        .find(|&at| match bytes[at] {
            b'0'..=b'9' | b'.' | b',' => false,
            b' ' => at == 0 || !bytes[at - 1].is_ascii_digit() || digits_from(at + 1) != 3,
            _ => true,
        })
        .unwrap_or(bytes.len())
}

fn without_grouping(written: &str) -> Result<String, Unreadable> {
    let is_grouped = |whole: &str, mark: char| {
        let mut groups = whole.split(mark);
        let leads = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
        leads && groups.all(|group| group.len() == 3) && whole.chars().all(|c| c == mark || c.is_ascii_digit())
    };
    let (whole, fraction) = match written.rfind(['.', ',']) {
        Some(at) if written.matches(&written[at..=at]).count() == 1 => {
            if written[at..].starts_with(',') && is_grouped(written, ',') {
                let (decimal, thousands) = (written.replace(',', "."), written.replace(',', ""));
                return Err(Unreadable::AmbiguousComma { decimal, thousands });
            }
            (&written[..at], Some(&written[at + 1..]))
        }
        _ => (written, None),
    };
    let whole = match whole.chars().find(|c| !c.is_ascii_digit()) {
        None => whole.to_owned(),
        Some(mark) if is_grouped(whole, mark) => whole.replace(mark, ""),
        Some(_) => return Err(Unreadable::NotANumber),
    };
    Ok(match fraction {
        Some(fraction) => format!("{whole}.{}", fraction.replace(' ', "")),
        None => whole,
    })
}

/// `e-9`, `×10^-9` or `x10-9`. Not `x103`, which has lost its superscript and could be a product.
fn exponent(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    if let Some(power) = text.strip_prefix(['e', 'E']) {
        return signed_integer(power);
    }
    let power = text.strip_prefix(['x', 'X', '*'])?.trim_start().strip_prefix("10")?;
    match power.strip_prefix('^') {
        Some(raised) => signed_integer(raised),
        None => signed_integer(power).filter(|_| power.starts_with('-')),
    }
}

pub(super) fn signed_integer(text: &str) -> Option<(&str, &str)> {
    let sign = usize::from(text.starts_with(['-', '+']));
    let digits = text[sign..].bytes().take_while(u8::is_ascii_digit).count();
    (digits > 0).then(|| text.split_at(sign + digits))
}
