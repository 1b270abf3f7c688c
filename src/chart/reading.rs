//! A chart's numbers as text: one point under a finger, or all of them in a table.

use serde::Serialize;

use super::clip::{Rect, between};
use super::layout::Frame;
use super::{Layout, Point};
use crate::framework::chart::{Axis, Chart, Panel, Pen, Trace};
use crate::mechanics::numeric::extent;
use crate::units::with_unit;

#[derive(Debug, Serialize)]
pub struct Reading {
    pub at: Point,
    pub name: String,
    pub values: Vec<String>,
    /// Of the region that was touched, if one was.
    pub outline: Vec<Point>,
    /// The path of the input row that the point is, if it is one: `readings.4`.
    pub row: Option<String>,
    /// The flag of that row that excludes the point alone, if the row holds others.
    pub exclusion: Option<String>,
}

#[derive(Debug, Serialize)]
pub struct TextTable {
    pub title: String,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

fn data(panel: &Panel) -> impl Iterator<Item = &Trace> {
    panel.traces.iter().filter(|trace| trace.data)
}

/// The point of the data nearest to `touch`: anywhere along a line, or one of a set of markers.
pub fn read_off(chart: &Chart, layout: &Layout, touch: Point) -> Option<Reading> {
    let (panel, frame) =
        chart.panels.iter().zip(&layout.frames).find(|(_, frame)| frame.area.grown(8.0).holds(touch))?;
    if !panel.regions.is_empty() {
        return region_at(panel, frame, touch);
    }
    let candidates = data(panel).flat_map(|trace| {
        let joined = !matches!(trace.pen, Pen::Dots | Pen::Rings | Pen::Crosses | Pen::Target);
        trace.points().zip(trace.points().skip(usize::from(joined))).enumerate().map(move |(index, (from, to))| {
            let (a, b) = (frame.project(from), frame.project(to));
            let (across, down) = (b.0 - a.0, b.1 - a.1);
            let along =
                ((touch.0 - a.0) * across + (touch.1 - a.1) * down) / (across * across + down * down).max(1e-12);
            let point = between(from, to, along.clamp(0.0, 1.0));
            let at = frame.project(point);
            // A marker that lies on a line is what the finger is after.
            ((at.0 - touch.0).hypot(at.1 - touch.1) - if joined { 0.0 } else { 8.0 }, trace, index, point, at)
        })
    });
    let visible = candidates.filter(|(.., at)| frame.area.grown(0.5).holds(*at));
    let (_, trace, index, (x, y), at) = visible.min_by(|a, b| a.0.total_cmp(&b.0))?;
    let value = |axis: &Axis, value| format!("{} {}", axis.label, with_unit(&axis.number(value), &axis.unit));
    let row = trace.rows.as_ref().and_then(|(table, rows)| Some(format!("{table}.{}", rows.get(index)?)));
    Some(Reading {
        at,
        row,
        exclusion: trace.exclusion.clone(),
        name: trace.name.clone(),
        values: vec![value(&panel.x, x), value(&panel.y, y)],
        outline: Vec::new(),
    })
}

/// The region whose box is nearest, if that is within a finger's reach.
fn region_at(panel: &Panel, frame: &Frame, touch: Point) -> Option<Reading> {
    const REACH: f64 = 12.0;
    let placed = panel.regions.iter().map(|region| {
        let outline: Vec<_> = region.corners.iter().map(|corner| frame.project((*corner).into())).collect();
        let ((left, right), (top, bottom)) =
            (extent(outline.iter().map(|at| at.0)), extent(outline.iter().map(|at| at.1)));
        let at = Rect { left, top, right, bottom }.nearest(touch);
        // Across counts for more, so that a touch just under an upright strip does not slide to its neighbour.
        (4.0 * (at.0 - touch.0).abs() + (at.1 - touch.1).abs(), at, region, outline)
    });
    let (_, at, region, outline) = placed.filter(|placed| placed.0 < REACH).min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(Reading { at, row: None, exclusion: None, name: region.name.clone(), values: region.values.clone(), outline })
}

/// A table for each series. A section or a log lists its labels too.
pub fn tabulate(chart: &Chart) -> Vec<TextTable> {
    let mut tables = Vec::new();
    for panel in &chart.panels {
        tables.extend(data(panel).map(|trace| TextTable {
            title: trace.name.clone(),
            columns: vec![panel.x.title(), panel.y.title()],
            rows: trace.points().map(|(x, y)| vec![panel.x.number(x), panel.y.number(y)]).collect(),
        }));
        if chart.is_section() || panel.traces.iter().any(|trace| trace.shade.is_some()) {
            let rows = panel.labels.iter().map(|label| vec![label.text.clone()]).collect();
            tables.push(TextTable { title: String::new(), columns: vec![chart.title.clone()], rows });
        }
    }
    tables
}
