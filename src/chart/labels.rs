//! Places a panel's labels inside it and off each other.

use plotters::style::Color;
use plotters_backend::DrawingBackend;

use super::clip::Rect;
use super::layout::Frame;
use super::metrics::{LINE_HEIGHT, text_width, wrap};
use super::{Drawn, Painter, Point};
use crate::framework::chart::{Align, Fit, Label, Panel, Pen, Tone, Trace};

const GAP: f64 = 5.0;
/// A label is wrapped to this width, unless it names a layer that is too thin for that.
const USUAL_WIDTH: f64 = 210.0;
/// How far up or down a label may go to find room, in lines, best first.
const SHIFTS: [f64; 13] = [0.0, -0.6, 0.6, -1.2, 1.2, -1.8, 1.8, -2.4, 2.4, -3.4, 3.4, -4.6, -5.8];

pub struct Placed {
    /// As it was before it was wrapped.
    pub text: String,
    lines: Vec<String>,
    spot: Rect,
    tone: Tone,
    /// The point that it names, if it had to move away from it.
    leader: Option<Point>,
}

struct Placer<'a> {
    frame: &'a Frame,
    /// The arrows, and the slip surface of a section. A label covers one only if it must.
    obstacles: Vec<Vec<Point>>,
    placed: Vec<Placed>,
}

/// Soils have the first claim, and then the other labels in their order. One that finds no room is left out.
pub fn place(panel: &Panel, frame: &Frame) -> Vec<Placed> {
    let is_obstacle = |trace: &&Trace| trace.pen == Pen::Arrow || (panel.to_scale && trace.pen == Pen::Bold);
    let projected = |trace: &Trace| trace.points().map(|point| frame.project(point)).collect();
    let obstacles = panel.traces.iter().filter(is_obstacle).map(projected).collect();
    let mut placer = Placer { frame, obstacles, placed: Vec::new() };
    let (mut beside, mut on_lines, mut stand_ins) = (Vec::new(), Vec::new(), Vec::new());
    for label in &panel.labels {
        match &label.fit {
            Fit::Soil { size, .. } if placer.describe_soil(label, *size) => {}
            Fit::Soil { name, .. } => stand_ins.push((label, name, &SHIFTS[..5])),
            // A label that sits on its line would name another line if it moved.
            _ if label.align == Align::Centre => on_lines.push((label, &label.text, &SHIFTS[..1])),
            _ => beside.push((label, &label.text, &SHIFTS[..])),
        }
    }
    for (label, text, shifts) in [beside, stand_ins, on_lines].concat() {
        placer.add(label, text, &[(wrap(text, USUAL_WIDTH), shifts.to_vec())]);
    }
    placer.placed
}

fn width_of(lines: &[String]) -> f64 {
    lines.iter().map(|line| text_width(line)).fold(0.0, f64::max) + 2.0
}

impl Placer<'_> {
    /// Whether the whole description found room in the soil's own box.
    fn describe_soil(&mut self, label: &Label, [across, up]: [f64; 2]) -> bool {
        let [from, to] = [(label.x, label.y), (label.x + across, label.y + up)].map(|at| self.frame.project(at));
        let (room, height) = ((to.0 - from.0).abs() - GAP, (to.1 - from.1).abs());
        let option = |width: f64| {
            let lines = wrap(&label.text, room.min(width) - 2.0);
            let slack = (height / LINE_HEIGHT - lines.len() as f64) / 2.0;
            (width_of(&lines) <= room && slack >= 0.0).then(|| (lines, vec![0.0, 0.8 * slack, -0.8 * slack]))
        };
        let options: Vec<_> = [USUAL_WIDTH, room, 0.6 * USUAL_WIDTH].into_iter().filter_map(option).collect();
        self.add(label, &label.text, &options)
    }

    /// Each option is a way to wrap the text, with the shifts that it may take. Returns whether one found room.
    fn add(&mut self, label: &Label, text: &str, options: &[(Vec<String>, Vec<f64>)]) -> bool {
        let (room, point) = (self.frame.area.grown(-1.0), self.frame.project((label.x, label.y)));
        if !matches!(label.fit, Fit::Pinned) && !self.frame.area.grown(1.0).holds(point) {
            return false;
        }
        let mut best = None;
        let spots = options.iter().flat_map(|(lines, shifts)| shifts.iter().map(move |shift| (lines, shift)));
        for (lines, shift) in spots {
            let spot = spot(lines, point, label.align, *shift, room);
            if self.placed.iter().any(|other| other.spot.grown(2.0).overlaps(spot)) {
                continue;
            }
            if self.obstacles.iter().all(|line| spot.grown(2.0).clip_line(line).is_empty()) {
                best = Some((lines, spot));
                break;
            }
            best = best.or(Some((lines, spot)));
        }
        let Some((lines, spot)) = best else { return false };
        let is_in_its_soil = matches!(label.fit, Fit::Soil { .. }) && text == label.text;
        let leader = (!is_in_its_soil && room.holds(point) && !spot.grown(GAP + 2.0).holds(point)).then_some(point);
        self.placed.push(Placed { text: text.to_owned(), lines: lines.clone(), spot, tone: label.tone, leader });
        true
    }
}

/// Where `lines` go beside a point, moved down by `shift` lines and kept within `room`.
fn spot(lines: &[String], (x, y): Point, align: Align, shift: f64, room: Rect) -> Rect {
    let (width, height) = (width_of(lines), lines.len() as f64 * LINE_HEIGHT);
    let (left, top) = match align {
        Align::Centre => (x - width / 2.0, y - height / 2.0),
        Align::Left => (x - width - GAP, y - height / 2.0),
        Align::Right => (x + GAP, y - height / 2.0),
        Align::Above => (x - width / 2.0, y - height - GAP),
        Align::Below => (x - width / 2.0, y + GAP),
    };
    let within = |top: f64| top.min(room.bottom - height).max(room.top);
    let (left, top) = (left.min(room.right - width).max(room.left), within(within(top) + shift * LINE_HEIGHT));
    Rect { left, top, right: left + width, bottom: top + height }
}

/// Each on a clear patch, so that it can be read over hatching.
pub fn draw<B: DrawingBackend>(labels: &[Placed], painter: &mut Painter<B>) -> Drawn<B> {
    for Placed { spot, tone, leader, .. } in labels {
        if let Some(point) = *leader {
            painter.line(&[point, spot.nearest(point)], painter.palette.tone(*tone), 0.75)?;
        }
    }
    for Placed { lines, spot, tone, .. } in labels {
        painter.fill(&spot.outline(), painter.palette.paper().mix(0.88))?;
        for (row, line) in lines.iter().enumerate() {
            let at = (spot.left.midpoint(spot.right), spot.top + (row as f64 + 0.5) * LINE_HEIGHT);
            painter.text(line, at, Align::Centre, *tone);
        }
    }
    Ok(())
}
