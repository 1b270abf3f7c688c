//! Turns pens and tones into a backend's paths, polygons and text.

use plotters::style::{Color, RGBAColor, RGBColor, ShapeStyle};
use plotters_backend::{BackendCoord, DrawingBackend};

use super::clip::{Rect, between};
use super::hatching;
use super::metrics::SWATCH;
use super::{Drawn, Palette, Point};
use crate::framework::chart::{Align, Pen, Tone, Trace};

/// Backends take whole numbers, so they are given this many to a pixel and scaled back.
pub const SUBPIXELS: f64 = 4.0;

pub struct Painter<'a, B> {
    pub backend: B,
    pub palette: Palette,
    pub shortcuts: &'a dyn Shortcuts,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Style {
    pub pen: Pen,
    pub tone: Tone,
    pub shade: Option<usize>,
}

impl From<&Trace> for Style {
    fn from(&Trace { pen, tone, shade, .. }: &Trace) -> Self {
        Self { pen, tone, shade }
    }
}

/// What a canvas or an SVG does in a fraction of the time and the bytes by itself. plotters draws each dash as a path
/// of its own, and sets the font again for every label.
pub trait Shortcuts {
    /// An empty pattern is a solid line.
    fn set_dash(&self, pattern: &[f64]);
    fn stroke_segments(&self, segments: &mut dyn Iterator<Item = [BackendCoord; 2]>, colour: RGBAColor);
    fn fill_text(&self, text: &str, at: BackendCoord, align: Align, colour: RGBColor, upright: bool);
}

fn device((x, y): Point) -> BackendCoord {
    ((x * SUBPIXELS).round() as i32, (y * SUBPIXELS).round() as i32)
}

fn stroke(colour: impl Color, width: f64) -> ShapeStyle {
    colour.stroke_width((width * SUBPIXELS) as u32)
}

fn distance(from: Point, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1)
}

impl<B: DrawingBackend> Painter<'_, B> {
    pub fn line(&mut self, points: &[Point], colour: impl Color, width: f64) -> Drawn<B> {
        self.backend.draw_path(points.iter().copied().map(device), &stroke(colour, width))
    }

    /// Many thin lines of one colour.
    pub fn segments(&self, segments: &[[Point; 2]], colour: RGBAColor) {
        self.shortcuts.stroke_segments(&mut segments.iter().map(|ends| ends.map(device)), colour);
    }

    pub fn fill(&mut self, corners: &[Point], colour: impl Color) -> Drawn<B> {
        self.backend.fill_polygon(corners.iter().copied().map(device), &colour.filled())
    }

    pub fn text(&self, text: &str, at: Point, align: Align, tone: Tone) {
        self.shortcuts.fill_text(text, device(at), align, self.palette.tone(tone), false);
    }

    /// Text that reads upward, centred on `at`.
    pub fn upright_text(&self, text: &str, at: Point) {
        self.shortcuts.fill_text(text, device(at), Align::Centre, self.palette.tone(Tone::Ink), true);
    }

    pub fn trace(&mut self, style @ Style { pen, tone, .. }: Style, points: &[Point], frame: Rect) -> Drawn<B> {
        let colour = self.palette.tone(tone);
        // Half a pixel's grace keeps what lies exactly on the frame.
        let within = frame.grown(0.5);
        match pen {
            Pen::Dots | Pen::Rings | Pen::Crosses | Pen::Target => {
                let mut last = (f64::MIN, f64::MIN);
                for &point in points.iter().filter(|point| within.holds(**point)) {
                    // A logger's thousands of readings would only paint over each other.
                    if distance(last, point) > 1.5 {
                        self.marker(pen, colour, point, if points.len() > 60 { 2.0 } else { 3.5 })?;
                        last = point;
                    }
                }
                Ok(())
            }
            Pen::Tint => self.fill(&frame.clip_area(points), colour.mix(0.14)),
            Pen::Solid | Pen::Hatched => self.solid(&frame.clip_area(points), style),
            Pen::Span => self.span(points, colour, within),
            _ => within.clip_line(points).iter().try_for_each(|run| self.run(pen, colour, run)),
        }
    }

    /// A sample of a pen for the legend, starting at `(x, y)`.
    pub fn swatch(&mut self, style: Style, (x, y): Point) -> Drawn<B> {
        let room = Rect { left: x, top: y - 7.0, right: x + SWATCH - 6.0, bottom: y + 7.0 };
        let points = match style.pen {
            Pen::Dots | Pen::Rings | Pen::Crosses | Pen::Target => &[(room.left.midpoint(room.right), y)][..],
            Pen::Tint | Pen::Solid | Pen::Hatched => &room.outline(),
            _ => &[(room.left, y), (room.right, y)],
        };
        self.trace(style, points, room)
    }

    fn run(&mut self, pen: Pen, colour: RGBColor, points: &[Point]) -> Drawn<B> {
        match (pen, points) {
            (Pen::Bold, _) => self.line(points, colour, 2.5),
            (Pen::Line, _) => self.line(points, colour, 1.5),
            (Pen::Faint, _) => self.line(points, colour.mix(0.5), 1.0),
            (Pen::Dashed, _) => self.dashed(points, colour, [7.0, 4.0]),
            (Pen::Dotted, _) => self.dashed(points, colour, [2.0, 3.0]),
            (Pen::Arrow, &[.., from, to]) => {
                let length = distance(from, to).max(1e-9);
                let size = (length * 0.45).clamp(4.0, 10.0);
                self.line(&[from, between(to, from, (size / length).min(1.0))], colour, size / 4.5)?;
                self.arrowhead(from, to, size, colour)
            }
            _ => self.line(points, colour, 1.0),
        }
    }

    /// An end that runs off the drawing has no arrowhead.
    fn span(&mut self, points: &[Point], colour: RGBColor, within: Rect) -> Drawn<B> {
        let &[from, to] = points else { return Ok(()) };
        within.clip_line(points).iter().try_for_each(|run| self.line(run, colour, 1.0))?;
        let size = (distance(from, to) / 3.0).min(6.0);
        let mut heads = [(from, to), (to, from)].into_iter().filter(|(_, tip)| within.holds(*tip));
        heads.try_for_each(|(tail, tip)| self.arrowhead(tail, tip, size, colour))
    }

    fn arrowhead(&mut self, from: Point, tip: Point, size: f64, colour: RGBColor) -> Drawn<B> {
        let base = between(tip, from, size / distance(from, tip).max(1e-9));
        let (across, down) = ((base.1 - tip.1) * 0.45, (tip.0 - base.0) * 0.45);
        self.fill(&[tip, (base.0 + across, base.1 + down), (base.0 - across, base.1 - down)], colour)
    }

    fn dashed(&mut self, points: &[Point], colour: RGBColor, dash: [f64; 2]) -> Drawn<B> {
        self.shortcuts.set_dash(&dash.map(|length| length * SUBPIXELS));
        let drawn = self.line(points, colour, 1.5);
        self.shortcuts.set_dash(&[]);
        drawn
    }

    fn marker(&mut self, pen: Pen, colour: RGBColor, (x, y): Point, radius: f64) -> Drawn<B> {
        let paper = self.palette.paper();
        let mut disc = |radius: f64, colour: RGBColor| {
            self.backend.draw_circle(device((x, y)), (radius * SUBPIXELS) as u32, &colour.filled(), true)
        };
        match pen {
            Pen::Dots => disc(radius, colour),
            Pen::Rings => disc(radius + 1.0, colour).and_then(|()| disc(radius - 0.5, paper)),
            Pen::Target => [(6.5, colour), (5.0, paper), (3.25, colour)].into_iter().try_for_each(|(r, c)| disc(r, c)),
            _ => {
                [4.0, -4.0].into_iter().try_for_each(|d| self.line(&[(x - 4.0, y - d), (x + 4.0, y + d)], colour, 1.5))
            }
        }
    }

    fn solid(&mut self, corners: &[Point], style: Style) -> Drawn<B> {
        let Some(&first) = corners.first() else { return Ok(()) };
        let edge = self.palette.tone(Tone::Muted);
        self.fill(corners, self.palette.soil(style.tone, style.shade.unwrap_or(0)))?;
        for family in hatching::of(style) {
            self.shortcuts.set_dash(&family.dash.map(|length| length * SUBPIXELS));
            self.segments(&family.lines(corners), edge.mix(family.strength));
            self.shortcuts.set_dash(&[]);
        }
        self.line(&[corners, &[first]].concat(), edge, 0.75)
    }
}
