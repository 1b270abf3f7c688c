//! A section as a DXF drawing at full size: in metres, with y up, on named `layers`.

mod layers;
mod view;

use dxf::entities::{Circle, Entity, EntityType, Polyline, Text, Vertex};
use dxf::enums::{AcadVersion, HorizontalTextJustification as Across, VerticalTextJustification as Up};
use dxf::tables::{Layer, LineType};
use dxf::{Color, Drawing};

use crate::chart::sides;
use crate::framework::Problem;
use crate::framework::chart::{Align, Chart, Label, Pen, Trace};
use crate::mechanics::numeric::Point;
use crate::text::t;
use layers::{Layers, Role, is_area};
use view::View;

/// The height of the lettering, as a share of the section's longer side.
const LETTERING: f64 = 0.012;
const DASHED: &str = "DASHED";

pub fn no_section() -> Problem {
    let message =
        t!("This calculation has no section to export as DXF.", "この計算には、DXF に書き出せる断面図がありません。",);
    Problem::new("chart", "no-section", message)
}

pub fn write(chart: &Chart, title: &str) -> Result<Vec<u8>, Problem> {
    let panel = chart.panels.first().filter(|_| chart.is_section()).ok_or_else(no_section)?;
    let view = View::of(panel).ok_or_else(no_section)?;
    let mut draft = Draft::new(view);
    let mut legend = vec![title.to_owned(), chart.caption.clone()];
    for trace in &panel.traces {
        let layer = draft.trace(trace);
        let entry = layer.filter(|_| !trace.name.is_empty() && !trace.inline).map(|on| format!("{on}: {}", trace.name));
        legend.extend(entry.filter(|entry| !legend.contains(entry)));
    }
    for label in &panel.labels {
        draft.label(label);
    }
    draft.legend(&legend);
    let mut bytes = Vec::new();
    draft.finish().save(&mut bytes).map_err(|_| no_section())?;
    Ok(mended(&String::from_utf8_lossy(&bytes)).into_bytes())
}

/// The crate's R12 has the subclass markers of later versions, which readers trip over, and does not state the unit.
fn mended(file: &str) -> String {
    const END: &str = "  0\r\nENDSEC\r\n";
    let lines: Vec<_> = file.split_inclusive('\n').collect();
    let file: String = lines.chunks(2).filter(|pair| pair[0].trim() != "100").flatten().copied().collect();
    // The first section to end is the header.
    file.replacen(END, &format!("  9\r\n$INSUNITS\r\n 70\r\n6\r\n{END}"), 1)
}

struct Draft {
    drawing: Drawing,
    view: View,
    layers: Layers,
    /// The height of the lettering, by which arrowheads and dashes are sized too.
    size: f64,
}

fn point((x, y): Point) -> dxf::Point {
    dxf::Point::new(x, y, 0.0)
}

impl Draft {
    fn new(view: View) -> Self {
        let mut drawing = Drawing::new();
        // AutoCAD refuses the later versions as this crate writes them, for want of handles on their tables.
        drawing.header.version = AcadVersion::R12;
        // None is used, and the crate writes their handles under the code of an arrowhead.
        while drawing.remove_dim_style(0).is_some() {}
        let size = LETTERING * view.longer_side();
        drawing.add_line_type(LineType {
            name: DASHED.to_owned(),
            element_count: 2,
            total_pattern_length: 1.5 * size,
            dash_dot_space_lengths: vec![size, -0.5 * size],
            ..LineType::default()
        });
        // CAD's own font has neither Greek nor Japanese, whereas a TrueType one borrows what it lacks.
        drawing.styles_mut().for_each(|style| "arial.ttf".clone_into(&mut style.primary_font_file_name));
        Self { drawing, view, layers: Layers::default(), size }
    }

    /// Gives the layer that it went on, unless none of it is in view.
    fn trace(&mut self, trace: &Trace) -> Option<String> {
        let is_marks = matches!(trace.pen, Pen::Dots | Pen::Rings | Pen::Crosses | Pen::Target);
        let points = trace.points().map(|at| self.view.place(at));
        let runs: Vec<Vec<Point>> = if is_marks {
            points.filter(|at| self.view.is_near(*at)).map(|at| vec![at]).collect()
        } else {
            self.view.clip(&points.collect::<Vec<_>>(), is_area(trace.pen))
        };
        if runs.is_empty() || is_area(trace.pen) && runs.iter().all(|corners| is_flat(corners)) {
            return None;
        }
        let (role, layer) = self.layers.of(trace);
        let is_dashed = matches!(trace.pen, Pen::Dashed | Pen::Dotted);
        for run in runs {
            let shape = match run[..] {
                [at] => EntityType::Circle(Circle::new(point(at), 0.3 * self.size)),
                _ => self.polyline(&run, is_area(trace.pen)),
            };
            self.add(shape, (role, &layer), is_dashed);
            let heads = match (trace.pen, &run[..]) {
                (Pen::Arrow, &[.., from, to]) => vec![(from, to)],
                (Pen::Span, &[from, to]) => vec![(from, to), (to, from)],
                _ => Vec::new(),
            };
            for (from, tip) in heads.into_iter().filter(|(from, tip)| from != tip) {
                let head = self.polyline(&arrowhead(from, tip, self.size), true);
                self.add(head, (role, &layer), false);
            }
        }
        Some(layer)
    }

    fn polyline(&mut self, points: &[Point], is_closed: bool) -> EntityType {
        let mut line = Polyline::default();
        line.set_is_closed(is_closed);
        for &at in points {
            line.add_vertex(&mut self.drawing, Vertex::new(point(at)));
        }
        EntityType::Polyline(line)
    }

    fn label(&mut self, label: &Label) {
        let (x, y) = self.view.within_reach(self.view.place((label.x, label.y)));
        let gap = 0.5 * self.size;
        let (at, across, up) = match label.align {
            Align::Left => ((x - gap, y), Across::Right, Up::Middle),
            Align::Right => ((x + gap, y), Across::Left, Up::Middle),
            Align::Above => ((x, y + gap), Across::Center, Up::Bottom),
            Align::Below => ((x, y - gap), Across::Center, Up::Top),
            Align::Centre => ((x, y), Across::Center, Up::Middle),
        };
        self.text(&label.text, at, across, up);
    }

    /// Under the section.
    fn legend(&mut self, lines: &[String]) {
        let (left, bottom) = self.view.corners()[0];
        for (index, line) in lines.iter().filter(|line| !line.is_empty()).enumerate() {
            self.text(line, (left, bottom - (5.0 + 1.8 * index as f64) * self.size), Across::Left, Up::Middle);
        }
    }

    fn text(&mut self, text: &str, at: Point, across: Across, up: Up) {
        let text = Text {
            value: literal(text),
            location: point(at),
            second_alignment_point: point(at),
            text_height: self.size,
            horizontal_text_justification: across,
            vertical_text_justification: up,
            ..Text::default()
        };
        self.add(EntityType::Text(text), (Role::Text, Role::Text.layer()), false);
    }

    fn add(&mut self, shape: EntityType, (role, layer): (Role, &str), is_dashed: bool) {
        if self.drawing.layers().all(|known| known.name != layer) {
            let color = Color::from_index(role.colour());
            self.drawing.add_layer(Layer { name: layer.to_owned(), color, ..Layer::default() });
        }
        let mut entity = Entity::new(shape);
        layer.clone_into(&mut entity.common.layer);
        if is_dashed {
            DASHED.clone_into(&mut entity.common.line_type_name);
        }
        self.drawing.add_entity(entity);
    }

    /// The drawing opens on the section.
    fn finish(mut self) -> Drawing {
        let [low, high] = self.view.corners();
        self.drawing.header.minimum_drawing_extents = point(low);
        self.drawing.header.maximum_drawing_extents = point(high);
        for port in self.drawing.view_ports_mut() {
            port.view_center = point((low.0.midpoint(high.0), low.1.midpoint(high.1)));
            port.view_height = 1.2 * self.view.longer_side();
        }
        self.drawing
    }
}

fn arrowhead(from: Point, tip: Point, size: f64) -> [Point; 3] {
    let share = (size / libm::hypot(from.0 - tip.0, from.1 - tip.1)).min(0.4);
    let (across, up) = (share * (from.0 - tip.0), share * (from.1 - tip.1));
    let barb = |side: f64| (tip.0 + across - side * up, tip.1 + up + side * across);
    [tip, barb(0.25), barb(-0.25)]
}

/// Such as the pond of a slope whose water is all underground.
fn is_flat(corners: &[Point]) -> bool {
    sides(corners).map(|(from, to)| (to.0 - from.0) * (from.1 + to.1)).sum::<f64>().abs() < 1e-8
}

/// CAD reads `%%u`, `\U+0041` and `^J` as codes, so their signs are replaced by the full-width ones.
fn literal(text: &str) -> String {
    const LONGEST: usize = 250;
    let plain = |letter: char| match letter {
        '\\' => '＼',
        '^' => '＾',
        // DXF's escapes have four digits.
        '\u{10000}'.. => '?',
        letter if letter.is_control() => ' ',
        letter => letter,
    };
    text.replace("%%", "％％").chars().map(plain).take(LONGEST).collect()
}
