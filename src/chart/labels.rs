//! Places a panel's labels inside it and off each other.

use plotters::style::Color;
use plotters_backend::DrawingBackend;

use super::clip::Rect;
use super::layout::Frame;
use super::metrics::{FONT_SIZE, text_width};
use super::{Drawn, Painter};
use crate::framework::chart::{Align, Panel};

const HEIGHT: f64 = FONT_SIZE + 3.0;
const GAP: f64 = 5.0;

/// Earlier labels have the first claim. One that finds no room within a line of its place is left out.
pub fn draw<B: DrawingBackend>(panel: &Panel, frame: &Frame, painter: &mut Painter<B>) -> Drawn<B> {
    let room = frame.area.grown(-1.0);
    let mut placed: Vec<Rect> = Vec::new();
    for label in &panel.labels {
        let (x, y) = frame.project((label.x, label.y));
        if !frame.area.grown(1.0).holds((x, y)) {
            continue;
        }
        let width = text_width(&label.text) + 2.0;
        let (left, top) = match label.align {
            Align::Centre => (x - width / 2.0, y - HEIGHT / 2.0),
            Align::Left => (x - width - GAP, y - HEIGHT / 2.0),
            Align::Right => (x + GAP, y - HEIGHT / 2.0),
            Align::Above => (x - width / 2.0, y - HEIGHT - GAP),
            Align::Below => (x - width / 2.0, y + GAP),
        };
        let left = left.min(room.right - width).max(room.left);
        // A label that sits on its line would name another line if it moved.
        let shifts: &[f64] = if label.align == Align::Centre { &[0.0] } else { &[0.0, -0.5, 0.5, -1.0, 1.0] };
        let spot = shifts
            .iter()
            .map(|shift| (top + shift * (HEIGHT + 0.1)).min(room.bottom - HEIGHT).max(room.top))
            .map(|top| Rect { left, top, right: left + width, bottom: top + HEIGHT })
            .find(|spot| !placed.iter().any(|other| other.overlaps(*spot)));
        if let Some(spot) = spot {
            painter.fill(&spot.outline(), painter.palette.paper().mix(0.92))?;
            painter.text(&label.text, (left + width / 2.0, spot.top + HEIGHT / 2.0), Align::Centre, label.tone)?;
            placed.push(spot);
        }
    }
    Ok(())
}
