//! The sizes of text and of legend swatches, which the layout makes room for and the painter fills.

pub const FONT_SIZE: f64 = 12.5;
pub const LINE_HEIGHT: f64 = FONT_SIZE + 3.0;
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

/// In lines no wider than `width`, as far as breaks after a comma or a colon allow.
pub fn wrap(text: &str, width: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let (mut start, mut end) = (0, 0);
    let breaks = text.match_indices(' ').map(|(at, _)| at).filter(|at| text[..*at].ends_with([',', ':']));
    for next in breaks.chain([text.len()]) {
        if end > start && text_width(&text[start..next]) > width {
            lines.push(text[start..end].to_owned());
            start = end + 1;
        }
        end = next;
    }
    lines.push(text[start..].to_owned());
    lines
}
