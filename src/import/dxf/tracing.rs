//! The straight segments on each of a drawing's layers, with its blocks put in place and its arcs made straight.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use dxf::entities::{Entity, EntityType, Insert};
use dxf::enums::Units;
use dxf::{Block, Drawing, Vector};
use encoding_rs::{UTF_8, WINDOWS_1252};
use nalgebra::{Matrix3, Vector2};

use super::sketch::Sketch;
use crate::framework::Problem;
use crate::import::problems::refuse;
use crate::mechanics::numeric::{Point, cos, extent, sin};
use crate::text::t;

/// Of the file's records, and again of the segments and blocks that they unfold into.
const MOST_PARTS: usize = 200_000;
const MOST_NESTED: usize = 16;
/// Of a whole circle.
const CHORDS: f64 = 72.0;

/// The layers that have lines, and the unit that the drawing states.
pub fn read(text: &str) -> Result<(Vec<Sketch>, Option<&'static str>), Problem> {
    let text = excerpt(text);
    if text.lines().step_by(2).filter(|code| code.trim() == "0").count() > MOST_PARTS {
        return Err(too_large());
    }
    // The crate reads the likes of `\U+5730` only in this code page, which a file with no other letters is in.
    let encoding = if text.is_ascii() { WINDOWS_1252 } else { UTF_8 };
    let drawing = Drawing::load_with_encoding(&mut text.as_bytes(), encoding).map_err(|_| damaged())?;
    let blocks = drawing.blocks().map(|block| (&*block.name, block)).collect();
    let mut tracer = Tracer { blocks, sketches: BTreeMap::new(), parts: 0 };
    for entity in drawing.entities().filter(|entity| !entity.common.is_in_paper_space) {
        tracer.trace(entity, &Placement { transform: Matrix3::identity(), layer: "0", depth: 0 })?;
    }
    if tracer.sketches.is_empty() {
        let message = t!(
            "The drawing has no lines or polylines in its model space.",
            "図面のモデル空間に線分・ポリラインがありません。",
        );
        return Err(refuse("no-data", message));
    }
    let unit = match drawing.header.default_drawing_units {
        Units::Meters => Some("m"),
        Units::Centimeters => Some("cm"),
        Units::Millimeters => Some("mm"),
        Units::Feet | Units::USSurveyFeet => Some("ft"),
        // Inches are what a drawing has when nobody chose.
        _ => None,
    };
    let named = |(name, sketch): (&str, Sketch)| Sketch { name: name.to_owned(), ..sketch };
    Ok((tracer.sketches.into_iter().map(named).collect(), unit))
}

/// The sections that hold the unit and the lines. The crate refuses some sound files for what is in the others, such
/// as a named arrowhead among R12's dimension styles.
fn excerpt(text: &str) -> String {
    let mut lines = text.trim_start().lines().flat_map(|line| line.split('\r')).map(str::trim);
    let mut pairs = std::iter::from_fn(|| lines.next().zip(lines.next())).peekable();
    let (mut kept, mut is_wanted) = (String::new(), false);
    while let Some((code, value)) = pairs.next() {
        if (code, value) == ("0", "SECTION") {
            is_wanted = matches!(pairs.peek(), Some((_, "HEADER" | "BLOCKS" | "ENTITIES")));
        }
        if is_wanted {
            kept.extend([code, "\n", value, "\n"]);
        }
    }
    kept
}

/// Where a block's entities go. Those on layer 0 take the layer of the block.
struct Placement<'a> {
    transform: Matrix3<f64>,
    layer: &'a str,
    depth: usize,
}

struct Tracer<'a> {
    blocks: BTreeMap<&'a str, &'a Block>,
    sketches: BTreeMap<&'a str, Sketch>,
    parts: usize,
}

impl<'a> Tracer<'a> {
    fn trace(&mut self, entity: &'a Entity, within: &Placement<'a>) -> Result<(), Problem> {
        let layer = if entity.common.layer == "0" { within.layer } else { &entity.common.layer };
        self.spend(1)?;
        let points = match &entity.specific {
            EntityType::Insert(insert) => return self.insert(insert, &Placement { layer, ..*within }),
            EntityType::Line(line) => is_flat([line.p1.z, line.p2.z]).then(|| vec![xy(&line.p1), xy(&line.p2)]),
            EntityType::LwPolyline(line) => {
                let vertices = line.vertices.iter().map(|vertex| ((vertex.x, vertex.y), vertex.bulge));
                polyline(vertices.collect(), line.is_closed(), &line.extrusion_direction)
            }
            EntityType::Polyline(line) => {
                let on_it = || line.vertices().filter(|vertex| !vertex.is_spline_frame_control_point());
                let is_mesh = line.is_3d_polygon_mesh() || line.is_polyface_mesh();
                let vertices = on_it().map(|vertex| (xy(&vertex.location), vertex.bulge));
                polyline(vertices.collect(), line.is_closed(), &line.normal)
                    .filter(|_| !is_mesh && is_flat(on_it().map(|vertex| vertex.location.z)))
            }
            EntityType::Arc(arc) => {
                let at = |angle| (arc.center.x + arc.radius * cos(angle), arc.center.y + arc.radius * sin(angle));
                let bulge = libm::tan((arc.end_angle - arc.start_angle).rem_euclid(360.0).to_radians() / 4.0);
                polyline(vec![(at(arc.start_angle), bulge), (at(arc.end_angle), 0.0)], false, &arc.normal)
            }
            EntityType::Spline(_) | EntityType::Ellipse(_) => None,
            _ => return Ok(()),
        };
        self.spend(points.as_ref().map_or(0, Vec::len))?;
        let sketch = self.sketches.entry(layer).or_default();
        sketch.has_unread |= points.is_none();
        let place = |(x, y): Point| within.transform.transform_point(&[x, y].into());
        let points: Vec<_> = points.into_iter().flatten().map(place).map(|point| (point.x, point.y)).collect();
        if points.iter().any(|point| !point.0.is_finite() || !point.1.is_finite()) {
            return Err(damaged());
        }
        sketch.segments.extend(points.windows(2).map(|ends| [ends[0], ends[1]]));
        Ok(())
    }

    fn insert(&mut self, insert: &Insert, within: &Placement<'a>) -> Result<(), Problem> {
        let (Some(&block), Some(facing)) = (self.blocks.get(&*insert.name), facing(&insert.extrusion_direction)) else {
            return Ok(());
        };
        if within.depth == MOST_NESTED {
            return Err(damaged());
        }
        let transform = within.transform
            * Matrix3::new_nonuniform_scaling(&Vector2::new(facing, 1.0))
            * Matrix3::new_translation(&Vector2::new(insert.location.x, insert.location.y))
            * Matrix3::new_rotation(insert.rotation.to_radians())
            * Matrix3::new_nonuniform_scaling(&Vector2::new(insert.x_scale_factor, insert.y_scale_factor))
            * Matrix3::new_translation(&-Vector2::new(block.base_point.x, block.base_point.y));
        let placement = Placement { transform, layer: within.layer, depth: within.depth + 1 };
        block.entities.iter().try_for_each(|entity| self.trace(entity, &placement))
    }

    fn spend(&mut self, parts: usize) -> Result<(), Problem> {
        self.parts += parts;
        if self.parts > MOST_PARTS { Err(too_large()) } else { Ok(()) }
    }
}

fn xy(point: &dxf::Point) -> Point {
    (point.x, point.y)
}

fn is_flat(heights: impl IntoIterator<Item = f64>) -> bool {
    let (lowest, highest) = extent(heights);
    highest - lowest < 1e-3
}

/// The sign of an entity's own x, which mirroring turns round. `None` for one in another plane.
fn facing(normal: &Vector) -> Option<f64> {
    (normal.x.abs() + normal.y.abs() < 1e-6).then(|| normal.z.signum())
}

/// Each vertex comes with the bulge of the arc that follows it: the tangent of a quarter of its angle.
fn polyline(mut vertices: Vec<(Point, f64)>, is_closed: bool, normal: &Vector) -> Option<Vec<Point>> {
    let facing = facing(normal)?;
    vertices.extend(vertices.first().copied().filter(|_| is_closed));
    let starts = vertices.windows(2).flat_map(|ends| chords(ends[0].0, ends[1].0, ends[0].1));
    let points = starts.chain(vertices.last().map(|last| last.0));
    // One past the limit is enough for the drawing to be refused.
    Some(points.take(MOST_PARTS + 1).map(|(x, y)| (facing * x, y)).collect())
}

/// Where each chord of an arc starts.
fn chords(from: Point, to: Point, bulge: f64) -> impl Iterator<Item = Point> {
    let angle = 4.0 * libm::atan(bulge);
    let count = (angle.abs() / TAU * CHORDS).ceil() as usize;
    let (across, up) = (to.0 - from.0, to.1 - from.1);
    let along = move |index: usize| {
        // The chord from the start to this point is the whole chord, turned and shortened.
        let swept = angle * index as f64 / count as f64;
        let share = libm::sin(swept / 2.0) / libm::sin(angle / 2.0);
        let (sine, cosine) = libm::sincos((swept - angle) / 2.0);
        (from.0 + share * (across * cosine - up * sine), from.1 + share * (across * sine + up * cosine))
    };
    [from].into_iter().chain((1..count).map(along))
}

fn damaged() -> Problem {
    let message = t!(
        "The DXF file is damaged or cut short. Save the section again as ASCII DXF.",
        "DXF ファイルが壊れているか、途中で切れています。断面図をテキスト形式の DXF で保存し直してください。",
    );
    refuse("damaged", message)
}

fn too_large() -> Problem {
    let message = t!(
        "The drawing has more than 200,000 entities and vertices. Copy the section to a new drawing.",
        "図形と頂点の数が 20 万を超えています。断面だけを新しい図面に写してください。",
    );
    refuse("too-large", message)
}
