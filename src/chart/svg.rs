//! Charts as SVG. plotters' own SVG backend has no dashed strokes, so it would spend an element on every grain of sand.

use std::cell::RefCell;
use std::convert::Infallible;
use std::fmt::{Arguments, Write};

use plotters::style::{Color, RGBAColor, RGBColor};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, DrawingBackend, DrawingErrorKind};

use super::{FONT_SIZE, Layout, Painter, Palette, SUBPIXELS, Shortcuts, draw_plots, draw_surround};
use crate::framework::chart::{Align, Chart};

type Written = Result<(), DrawingErrorKind<Infallible>>;

impl Chart {
    /// The chart as an SVG document, laid out for `width` pixels.
    #[must_use]
    pub fn to_svg(&self, width: f64) -> String {
        let layout @ Layout { width, height, .. } = Layout::new(self, width);
        let [across, down, font] = [width, height, FONT_SIZE].map(|length| (length * SUBPIXELS) as u32);
        let svg = &Svg { size: (across, down), ..Svg::default() };
        svg.write(format_args!(
            r#"<svg width="{width}" height="{height}" viewBox="0 0 {across} {down}" stroke-linejoin="round" font-family="sans-serif" font-size="{font}" xmlns="http://www.w3.org/2000/svg">"#
        ));
        let mut painter = Painter { backend: svg, palette: Palette::default(), shortcuts: svg };
        // Writing to a string cannot fail.
        let _ = draw_surround(&layout, &mut painter).and(draw_plots(self, &layout, &mut painter));
        svg.text.take() + "</svg>"
    }
}

/// In subpixels.
#[derive(Default)]
struct Svg {
    size: (u32, u32),
    text: RefCell<String>,
    /// The attribute for the dash pattern in use.
    dash: RefCell<String>,
}

impl Svg {
    fn write(&self, piece: Arguments) {
        let _ = self.text.borrow_mut().write_fmt(piece);
    }

    /// Begins an element whose `fill` or `stroke` is `colour`.
    fn open(&self, element: &str, paint: &str, BackendColor { rgb: (r, g, b), alpha }: BackendColor) {
        self.write(format_args!(r##"<{element} {paint}="#{r:02x}{g:02x}{b:02x}""##));
        if alpha < 1.0 {
            self.write(format_args!(r#" opacity="{alpha}""#));
        }
    }

    fn open_stroke(&self, element: &str, colour: BackendColor, width: u32) {
        self.open(element, "stroke", colour);
        self.write(format_args!(r#" fill="none" stroke-width="{width}"{}"#, self.dash.borrow()));
    }

    fn close_with(&self, points: &mut dyn Iterator<Item = BackendCoord>) {
        self.write(format_args!(r#" points=""#));
        points.for_each(|(x, y)| self.write(format_args!("{x},{y} ")));
        self.write(format_args!(r#""/>"#));
    }
}

impl DrawingBackend for &Svg {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Written {
        Ok(())
    }

    fn present(&mut self) -> Written {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Written {
        self.draw_circle(at, 1, &colour, true)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Written {
        self.open_stroke("polyline", style.color(), style.stroke_width());
        self.close_with(&mut path.into_iter());
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Written {
        self.open("polygon", "fill", style.color());
        self.close_with(&mut path.into_iter());
        Ok(())
    }

    /// The painter's circles are all filled.
    fn draw_circle<S: BackendStyle>(&mut self, (x, y): BackendCoord, radius: u32, style: &S, _: bool) -> Written {
        self.open("circle", "fill", style.color());
        self.write(format_args!(r#" cx="{x}" cy="{y}" r="{radius}"/>"#));
        Ok(())
    }
}

impl Shortcuts for Svg {
    fn set_dash(&self, pattern: &[f64]) {
        self.dash.replace(if let [on, off] = pattern {
            format!(r#" stroke-dasharray="{on} {off}""#)
        } else {
            String::new()
        });
    }

    fn stroke_segments(&self, segments: &mut dyn Iterator<Item = [BackendCoord; 2]>, colour: RGBAColor) {
        self.open_stroke("path", colour.to_backend_color(), SUBPIXELS as u32);
        self.write(format_args!(r#" d=""#));
        segments.for_each(|[from, to]| self.write(format_args!("M{} {} {} {}", from.0, from.1, to.0, to.1)));
        self.write(format_args!(r#""/>"#));
    }

    fn fill_text(&self, text: &str, (x, y): BackendCoord, align: Align, colour: RGBColor, upright: bool) {
        let anchor = match align {
            Align::Left => "end",
            Align::Right => "start",
            _ => "middle",
        };
        self.open("text", "fill", colour.to_backend_color());
        if upright {
            self.write(format_args!(r#" transform="rotate(-90 {x} {y})""#));
        }
        self.write(format_args!(r#" x="{x}" y="{y}" dy=".35em" text-anchor="{anchor}">"#));
        for letter in text.chars() {
            match letter {
                '<' | '>' | '&' => self.write(format_args!("&#{};", u32::from(letter))),
                // XML has no way to write these.
                ..' ' | '\u{fffe}' | '\u{ffff}' => self.write(format_args!(" ")),
                _ => self.write(format_args!("{letter}")),
            }
        }
        self.write(format_args!("</text>"));
    }
}
