//! A panel's grid, frame, tick labels and axis titles.

use plotters::style::Color;
use plotters_backend::DrawingBackend;

use super::clip::Rect;
use super::layout::{END_ROOM, Frame};
use super::metrics::text_width;
use super::range::Tick;
use super::{Drawn, Painter};
use crate::framework::chart::{Align, Tone};

pub fn draw_grid<B: DrawingBackend>(frame: &Frame, painter: &mut Painter<B>) -> Drawn<B> {
    let Rect { left, top, right, bottom } = frame.area;
    for (minor, strength) in [(true, 0.5), (false, 1.0)] {
        let wanted = |tick: &&Tick| tick.label.is_empty() == minor;
        let xs = frame.x.ticks.iter().filter(wanted).map(|tick| frame.project((tick.value, 1.0)).0);
        let ys = frame.y.ticks.iter().filter(wanted).map(|tick| frame.project((1.0, tick.value)).1);
        let lines: Vec<_> = xs.map(|x| [(x, top), (x, bottom)]).chain(ys.map(|y| [(left, y), (right, y)])).collect();
        painter.segments(&lines, painter.palette.grid().mix(strength));
    }
    painter.line(&frame.area.outline(), painter.palette.tone(Tone::Muted), 1.0)
}

pub fn draw_labels<B: DrawingBackend>(frame: &Frame, painter: &Painter<B>) {
    let (Rect { left, top, right, bottom }, whole) = (frame.area, frame.whole);
    // Where two panels meet, their end labels would collide.
    let crowds = |at: f64, room: f64, ends: [(f64, f64); 2]| {
        ends.iter().any(|(edge, outer)| (edge - outer).abs() > 1.0 && (at - edge).abs() < room)
    };

    let mut taken = (f64::MIN, f64::MIN);
    for tick in &frame.x.ticks {
        let half = text_width(&tick.label) / 2.0 + 2.0;
        let x = frame.project((tick.value, 1.0)).0.min(whole.right + END_ROOM + 2.0 - half);
        let clear =
            (x - half > taken.1 || x + half < taken.0) && !crowds(x, half, [(left, whole.left), (right, whole.right)]);
        if let Some(title) = frame.x_title.filter(|_| clear && !tick.label.is_empty()) {
            let y = if title < top { top - 12.0 } else { bottom + 13.0 };
            painter.text(&tick.label, (x, y), Align::Centre, Tone::Muted);
            taken = (x - half, x + half);
        }
    }
    let abutting = left > whole.left + 1.0 || right < whole.right - 1.0;
    for tick in &frame.y.ticks {
        let y = frame.project((1.0, tick.value)).1;
        let clear = !(abutting && crowds(y, 8.0, [(top, whole.top), (bottom, whole.bottom)]));
        if let Some(title) = frame.y_title.filter(|_| clear && !tick.label.is_empty()) {
            let (x, align) = if title < left { (left - 6.0, Align::Left) } else { (right + 6.0, Align::Right) };
            painter.text(&tick.label, (x, y), align, Tone::Muted);
        }
    }

    if let Some(y) = frame.x_title {
        // A title wider than its quadrant leans outward, clear of its neighbour.
        let text = &frame.x.title;
        let excess = if abutting { (text_width(text) + 10.0 - (right - left)).max(0.0) / 2.0 } else { 0.0 };
        let lean = if left > whole.left + 1.0 { excess } else { -excess };
        let x = (left.midpoint(right) + lean).min(whole.right + END_ROOM - text_width(text) / 2.0);
        painter.text(text, (x, y), Align::Centre, Tone::Ink);
    }
    if let Some(x) = frame.y_title {
        painter.upright_text(&frame.y.title, (x, top.midpoint(bottom)));
    }
}
