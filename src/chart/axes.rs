//! A panel's grid, frame, tick labels and axis titles.

use plotters::style::Color;
use plotters_backend::DrawingBackend;

use super::clip::Rect;
use super::layout::Frame;
use super::painter::text_width;
use super::range::Tick;
use super::{Drawn, Painter};
use crate::sheet::chart::{Align, Axis, Panel, Tone};

pub fn title(axis: &Axis) -> String {
    if axis.unit.is_empty() { axis.label.clone() } else { format!("{} ({})", axis.label, axis.unit) }
}

pub fn draw<B: DrawingBackend>(panel: &Panel, frame: &Frame, painter: &mut Painter<B>) -> Drawn<B> {
    let (Rect { left, top, right, bottom }, whole) = (frame.area, frame.whole);
    let grid = painter.palette.grid();
    let shade = |tick: &Tick| grid.mix(if tick.label.is_empty() { 0.5 } else { 1.0 });
    // Where two panels meet, their end labels would collide.
    let crowds = |at: f64, room: f64, ends: [(f64, f64); 2]| {
        ends.iter().any(|(edge, outer)| (edge - outer).abs() > 1.0 && (at - edge).abs() < room)
    };

    let mut taken = (f64::MIN, f64::MIN);
    for tick in &frame.x.ticks {
        let (x, half) = (frame.project((tick.value, 1.0)).0, text_width(&tick.label) / 2.0 + 2.0);
        painter.line(&[(x, top), (x, bottom)], shade(tick), 1.0)?;
        let clear =
            (x - half > taken.1 || x + half < taken.0) && !crowds(x, half, [(left, whole.left), (right, whole.right)]);
        if let Some(title) = frame.x_title.filter(|_| clear && !tick.label.is_empty()) {
            let y = if title < top { top - 11.0 } else { bottom + 12.0 };
            painter.text(&tick.label, (x, y), Align::Centre, Tone::Muted)?;
            taken = (x - half, x + half);
        }
    }
    let abutting = left > whole.left + 1.0 || right < whole.right - 1.0;
    for tick in &frame.y.ticks {
        let y = frame.project((1.0, tick.value)).1;
        painter.line(&[(left, y), (right, y)], shade(tick), 1.0)?;
        let clear = !(abutting && crowds(y, 8.0, [(top, whole.top), (bottom, whole.bottom)]));
        if let Some(title) = frame.y_title.filter(|_| clear && !tick.label.is_empty()) {
            let (x, align) = if title < left { (left - 6.0, Align::Left) } else { (right + 6.0, Align::Right) };
            painter.text(&tick.label, (x, y), align, Tone::Muted)?;
        }
    }
    painter.line(&frame.area.outline(), painter.palette.tone(Tone::Muted), 1.0)?;

    if let Some(y) = frame.x_title {
        // A title wider than its quadrant leans outward, clear of its neighbour.
        let text = title(&panel.x);
        let excess = if abutting { (text_width(&text) + 10.0 - (right - left)).max(0.0) / 2.0 } else { 0.0 };
        let lean = if left > whole.left + 1.0 { excess } else { -excess };
        painter.text(&text, (left.midpoint(right) + lean, y), Align::Centre, Tone::Ink)?;
    }
    frame.y_title.map_or(Ok(()), |x| painter.upright_text(&title(&panel.y), (x, top.midpoint(bottom))))
}
