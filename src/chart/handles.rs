//! Where a chart's draggable points are, and what a drop sets its input to.

use serde::Serialize;

use super::{Layout, Point};
use crate::sheet::chart::{Chart, Spacing};
use crate::units::{date, plain, with_unit};

#[derive(Serialize)]
pub struct Placed<'a> {
    field: &'a str,
    label: &'a str,
    at: Point,
    text: String,
    /// How far along the axis it is, in percent.
    along: f64,
}

/// As if typed into a box with the axis's unit.
#[derive(Serialize)]
pub struct Dropped<'a> {
    text: String,
    unit: &'a str,
}

/// One that lies off the chart waits at its edge, so that it can always be fetched back.
pub fn place_handles<'a>(chart: &'a Chart, layout: &Layout) -> Vec<Placed<'a>> {
    let mut placed = Vec::new();
    for (panel, frame) in chart.panels.iter().zip(&layout.frames) {
        for handle in &panel.handles {
            placed.push(Placed {
                field: &handle.field,
                label: &handle.label,
                at: frame.area.nearest(frame.project((handle.x, handle.y))),
                text: with_unit(&panel.x.number(handle.x), &panel.x.unit),
                along: (100.0 * frame.x.fraction(handle.x)).clamp(0.0, 100.0).round(),
            });
        }
    }
    placed
}

pub fn drop_handle<'a>(chart: &'a Chart, layout: &Layout, field: &str, x: f64) -> Option<Dropped<'a>> {
    let mut frames = chart.panels.iter().zip(&layout.frames);
    let (panel, frame) = frames.find(|(panel, _)| panel.handles.iter().any(|handle| handle.field == field))?;
    let value = frame.x.value((x - frame.area.left) / (frame.area.right - frame.area.left));
    let text = if panel.x.spacing == Spacing::Dates { date::format(value.round()) } else { plain(value, 4) };
    Some(Dropped { text, unit: &panel.x.unit })
}
