//! Where the panels, their labels and the legend go, for a given width.

use super::Point;
use super::clip::Rect;
use super::metrics::text_width;
use super::range::{Range, bounds};
use super::{labels, legend};
use crate::framework::chart::{Axis, Chart, Panel, Trace};

pub const TITLE_ROOM: f64 = 22.0;
/// To the right of the panels, for half of the last label.
pub const END_ROOM: f64 = 18.0;
const TICK_ROOM: f64 = 21.0;

pub struct Layout {
    pub width: f64,
    pub height: f64,
    pub(super) frames: Vec<Frame>,
    pub(super) labels: Vec<Vec<labels::Placed>>,
    pub(super) legend: Vec<legend::Entry>,
}

pub struct Frame {
    pub area: Rect,
    pub x: Range,
    pub y: Range,
    /// Where the titles of the axes that this panel shows are centred: a height for x, a distance across for y.
    pub x_title: Option<f64>,
    pub y_title: Option<f64>,
    /// The outline of all the panels together.
    pub whole: Rect,
}

impl Frame {
    pub fn project(&self, (x, y): Point) -> Point {
        let Rect { left, top, right, bottom } = self.area;
        (left + self.x.fraction(x) * (right - left), bottom - self.y.fraction(y) * (bottom - top))
    }
}

impl Layout {
    pub fn new(chart: &Chart, width: f64) -> Self {
        let width = if width.is_finite() { width.clamp(200.0, 4000.0) } else { 600.0 };
        let (frames, bottom) = match &chart.panels[..] {
            [panel @ Panel { margins: Some(margins), .. }] => sketch(panel, *margins, width),
            [panel] if panel.to_scale => to_scale(panel, width),
            panels => grid(panels, chart.columns.max(1), width),
        };
        let labels: Vec<_> =
            chart.panels.iter().zip(&frames).map(|(panel, frame)| labels::place(panel, frame)).collect();
        let (legend, height) = legend::place(chart, &labels, width, bottom);
        Self { width, height: height.ceil(), frames, labels, legend }
    }

    /// The panels, with room for a marker that sits on an edge: left, top, width and height.
    pub fn plots(&self) -> [f64; 4] {
        let Some(Rect { left, top, right, bottom }) = self.frames.first().map(|frame| frame.whole.grown(5.0)) else {
            return [0.0; 4];
        };
        [left.floor(), top.floor(), right.ceil() - left.floor(), bottom.ceil() - top.floor()]
    }

    pub fn has_same_surround(&self, other: &Self) -> bool {
        // A sketch has no axes, so its ranges do not matter.
        let same_axes =
            |(a, b): (&Frame, &Frame)| a.area == b.area && (a.x.ticks.is_empty() || (a.x == b.x && a.y == b.y));
        self.legend == other.legend
            && self.frames.len() == other.frames.len()
            && self.frames.iter().zip(&other.frames).all(same_axes)
    }
}

/// The most height that a drawing to one scale takes. It grows with the width, so that it can fill a screen.
fn tallest(width: f64) -> f64 {
    (0.45 * width).clamp(310.0, 560.0)
}

fn sketch(panel: &Panel, [left, top, right, bottom]: [f64; 4], width: f64) -> (Vec<Frame>, f64) {
    let (x_min, x_max) = bounds(&panel.x, panel.traces.iter().flat_map(|trace| trace.x.iter().copied()));
    let (y_min, y_max) = bounds(&panel.y, panel.traces.iter().flat_map(|trace| trace.y.iter().copied()));
    let room = (width - left - right).max(40.0);
    let scale = (room / (x_max - x_min)).min(tallest(width) / (y_max - y_min));
    let height = top + (y_max - y_min) * scale + bottom;
    let x_start = x_min - (left + (room - (x_max - x_min) * scale) / 2.0) / scale;
    let area = Rect { left: 0.0, top: 0.0, right: width, bottom: height };
    let x = Range::exact(&panel.x, x_start, x_start + width / scale);
    let y = Range::exact(&panel.y, y_min - top / scale, y_max + bottom / scale);
    (vec![Frame { area, x, y, x_title: None, y_title: None, whole: area }], height)
}

/// A flat drawing gains sky, and a tall one gains ground at its sides.
fn to_scale(panel: &Panel, width: f64) -> (Vec<Frame>, f64) {
    const SIDE: f64 = TITLE_ROOM + 34.0;
    let [(x_min, x_max), (y_min, y_max)] = [&panel.x, &panel.y].map(|axis| bounds(axis, std::iter::empty()));
    let room = width - SIDE - END_ROOM;
    let scale = (room / (x_max - x_min)).min(tallest(width) / (y_max - y_min));
    let height = ((y_max - y_min) * scale).max((0.38 * room).clamp(210.0, 400.0)).ceil();
    let spare = (room / scale - (x_max - x_min)) / 2.0;
    let range = |axis: &Axis, min, max, ticks: f64| {
        Range::fit(&Axis { min: Some(min), max: Some(max), ..axis.clone() }, std::iter::empty(), ticks as usize)
    };
    let x = range(&panel.x, x_min - spare, x_max + spare, room / 50.0);
    let y = range(&panel.y, y_min, y_min + height / scale, height / 28.0);
    let area = Rect { left: SIDE, top: 10.0, right: SIDE + room, bottom: 10.0 + height };
    let (x_title, y_title) = (Some(area.bottom + TICK_ROOM + TITLE_ROOM / 2.0), Some(TITLE_ROOM / 2.0 - 2.0));
    (vec![Frame { area, x, y, x_title, y_title, whole: area }], area.bottom + TICK_ROOM + TITLE_ROOM + 2.0)
}

/// Panels in a row share their y range and panels in a column their x range. Two columns make a quadrant chart, with
/// its axes on all four sides.
fn grid(panels: &[Panel], columns: usize, width: f64) -> (Vec<Frame>, f64) {
    let rows = panels.len().div_ceil(columns).max(1);
    let quadrants = columns > 1;
    let (full_height, gap) = if quadrants {
        ((width * 0.37).clamp(230.0, 300.0) + if rows == 1 { 40.0 } else { 0.0 }, 0.0)
    } else {
        ((width * 0.58).clamp(230.0, 290.0), 18.0)
    };
    // A stack of three or more must still fit a screen, or share a page.
    let full_height = if rows > 2 { 180.0 } else { full_height };
    let heights: Vec<_> = panels.chunks(columns).map(|row| if row[0].short { 90.0 } else { full_height }).collect();
    let above = |row: usize| heights[..row].iter().map(|height| height + gap).sum::<f64>();
    let y_range = |(row, height): (&[Panel], &f64)| shared(&row[0].y, row.iter(), |trace| &trace.y, height / 36.0);
    let y_ranges: Vec<_> = panels.chunks(columns).zip(&heights).map(y_range).collect();
    let widest = y_ranges.iter().flat_map(|range| &range.ticks).map(|tick| text_width(&tick.label)).fold(0.0, f64::max);
    let side = (TITLE_ROOM + widest + 8.0).ceil();
    // A phone has no room to repeat the y axes on the right.
    let mirrored = quadrants && width > 520.0;
    let top = if quadrants && rows > 1 { TITLE_ROOM + TICK_ROOM } else { 10.0 };
    let right = width - if mirrored { side } else { END_ROOM };
    let whole = Rect { left: side, top, right, bottom: top + above(heights.len()) - gap };
    let column_width = (right - side) / columns as f64;

    let frames = panels.iter().enumerate().map(|(index, panel)| {
        let (row, column) = (index / columns, index % columns);
        let (left, top) = (side + column_width * column as f64, top + above(row));
        let in_column = panels.iter().skip(column).step_by(columns);
        Frame {
            area: Rect { left, top, right: left + column_width, bottom: top + heights[row] },
            // A panel with no quantity across it, such as a borehole log, is one unit wide.
            x: if panel.x.label.is_empty() {
                Range::exact(&panel.x, 0.0, 1.0)
            } else {
                shared(&panel.x, in_column, |trace| &trace.x, column_width / 44.0)
            },
            y: y_ranges[row].clone(),
            x_title: if row + 1 == rows {
                Some(whole.bottom + TICK_ROOM + TITLE_ROOM / 2.0)
            } else {
                quadrants.then_some(TITLE_ROOM / 2.0)
            },
            y_title: if column == 0 {
                Some(TITLE_ROOM / 2.0 - 2.0)
            } else {
                (mirrored && column + 1 == columns).then_some(width - TITLE_ROOM / 2.0 + 2.0)
            },
            whole,
        }
    });
    (frames.collect(), whole.bottom + TICK_ROOM + TITLE_ROOM + 2.0)
}

fn shared<'a>(
    axis: &Axis,
    panels: impl Iterator<Item = &'a Panel>,
    values: fn(&Trace) -> &Vec<f64>,
    ticks: f64,
) -> Range {
    let data = panels.flat_map(|panel| &panel.traces).filter(|trace| trace.data);
    Range::fit(axis, data.flat_map(values).copied(), ticks as usize)
}
