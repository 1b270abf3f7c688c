//! The sizes of text and of legend swatches, which the layout makes room for and the painter fills.

pub const FONT_SIZE: f64 = 12.5;
pub const SWATCH: f64 = 30.0;

/// An estimate on the generous side. Measuring would need the DOM.
pub fn text_width(text: &str) -> f64 {
    let ems = text.chars().map(|character| match character {
        '\u{2e80}'.. => 1.0,
        'm' | 'w' | 'M' | 'W' | '%' => 0.9,
        ' ' | '.' | ',' | 'i' | 'l' | 't' | 'f' | 'r' | '(' | ')' | '/' | '²' | '³' | '°' => 0.36,
        'A'..='Z' => 0.7,
        _ => 0.6,
    });
    ems.sum::<f64>() * FONT_SIZE
}
