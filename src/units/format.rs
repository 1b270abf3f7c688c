//! Numbers for display.

/// Makes a half go up, though 1.15 is a hair under 115 hundredths in binary and 445.25 would go to the even.
pub(super) const NUDGE: f64 = 1.0 + 1e-13;

/// `value` to `digits` significant digits, without trailing zeros, and in powers of ten when very large or small.
pub fn significant(value: f64, digits: usize) -> String {
    let nudge = if digits < 10 { NUDGE } else { 1.0 };
    let (mantissa, exponent) = scientific((value * nudge).clamp(f64::MIN, f64::MAX), digits);
    let text = if (-4..7).contains(&exponent) {
        positional(&mantissa, exponent)
    } else {
        let raised = exponent.to_string().chars().map(superscript).collect::<String>();
        format!("{}×10{raised}", positional(&mantissa, 0))
    };
    if value < 0.0 { format!("−{text}") } else { text }
}

/// The same in ASCII, as one would type it: for input boxes and files.
pub fn plain(value: f64, digits: usize) -> String {
    let (mantissa, exponent) = scientific(value, digits);
    let sign = if value < 0.0 { "-" } else { "" };
    if (-5..12).contains(&exponent) {
        format!("{sign}{}", positional(&mantissa, exponent))
    } else {
        format!("{sign}{}e{exponent}", positional(&mantissa, 0))
    }
}

pub fn with_unit(number: &str, unit: &str) -> String {
    let gap = if matches!(unit, "" | "°" | "%") { "" } else { " " };
    let unit = if number == "1" && matches!(unit, "days" | "years") { unit.trim_end_matches('s') } else { unit };
    format!("{number}{gap}{unit}")
}

/// The significant digits and the power of ten of the first.
fn scientific(value: f64, digits: usize) -> (String, i32) {
    let text = format!("{:.*e}", digits - 1, value.abs());
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.replace('.', "").trim_end_matches('0').to_owned(), exponent.parse().unwrap_or(0))
}

fn positional(digits: &str, exponent: i32) -> String {
    let Ok(last_whole) = usize::try_from(exponent) else {
        return format!("0.{}{digits}", "0".repeat(exponent.unsigned_abs() as usize - 1));
    };
    let whole = last_whole + 1;
    if digits.len() <= whole {
        format!("{digits:0<whole$}")
    } else {
        format!("{}.{}", &digits[..whole], &digits[whole..])
    }
}

fn superscript(character: char) -> char {
    character.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻')
}
