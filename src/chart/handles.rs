//! Where a drawing's handles are, and what a move sets their inputs to.

use serde::Serialize;

use super::layout::Frame;
use super::{Layout, Point};
use crate::framework::Button;
use crate::framework::chart::{Chart, Group, Panel, PlacedHandle, Spacing};
use crate::mechanics::numeric::tidy;
use crate::units::{date, plain, significant, with_unit};

/// In pixels: the finest step that a drag snaps to, and how near another handle's line draws it.
const FINEST_STEP: f64 = 2.5;
const MAGNET: f64 = 4.0;
/// How far a key moves a handle that slides, in pixels.
const KEY_SLIDE: f64 = 6.0;

#[derive(Serialize)]
pub struct Shown<'a> {
    name: &'a str,
    handles: Vec<DragHandle<'a>>,
    buttons: &'a [Button],
}

#[derive(Serialize)]
struct DragHandle<'a> {
    label: &'a str,
    at: Point,
    text: String,
    paths: Vec<&'a str>,
    first: &'a str,
    slides: bool,
}

#[derive(Serialize)]
pub struct Moved<'a> {
    at: Point,
    text: String,
    /// Each path, and its value as if typed into a box with that unit.
    values: Vec<(&'a str, String, &'a str)>,
}

/// How a handle is moved: by a finger, in pixels, or by keys, in steps.
#[derive(Clone, Copy)]
pub enum Move {
    Drag([f64; 2]),
    Steps([f64; 2]),
}

/// Its coordinates along the axes that it can move on.
fn text(handle: &PlacedHandle, at: [f64; 2], panel: &Panel) -> String {
    let along = |axis: usize| {
        let scale = [&panel.x, &panel.y][axis];
        if panel.to_scale {
            format!("{} {}", ["x", "y"][axis], with_unit(&significant(at[axis], 6), &scale.unit))
        } else {
            with_unit(&scale.number(at[axis]), &scale.unit)
        }
    };
    (0..2).filter(|axis| handle.ties.iter().any(|tie| tie.axis == *axis)).map(along).collect::<Vec<_>>().join(", ")
}

/// The finest round step that a finger can keep to.
fn step(pixel: f64, panel: &Panel, axis: usize) -> f64 {
    let decade = 10_f64.powf((FINEST_STEP * pixel).log10().floor());
    let steps = [1.0, if panel.to_scale { 2.5 } else { 2.0 }, 5.0].map(|step| step * decade);
    let step = steps.into_iter().find(|step| *step >= FINEST_STEP * pixel).unwrap_or(10.0 * decade);
    if axis == 0 && panel.x.spacing == Spacing::Dates { step.max(1.0) } else { step }
}

fn groups<'a, 'b>(chart: &'a Chart, layout: &'b Layout) -> impl Iterator<Item = (&'a Group, &'a Panel, &'b Frame)> {
    let panels = chart.panels.iter().zip(&layout.frames);
    panels.flat_map(|(panel, frame)| panel.groups.iter().map(move |group| (group, panel, frame)))
}

/// One that lies off the drawing waits at its edge, so that it can always be fetched back.
pub fn place_handles<'a>(chart: &'a Chart, layout: &Layout) -> Vec<Shown<'a>> {
    let shown = groups(chart, layout).map(|(group, panel, frame)| {
        let show = |handle: &'a PlacedHandle| DragHandle {
            label: &handle.label,
            at: frame.area.nearest(frame.project(handle.at.into())),
            text: text(handle, handle.at, panel),
            paths: handle.ties.iter().map(|tie| &*tie.path).collect(),
            first: &handle.first,
            slides: handle.slides,
        };
        Shown { name: &group.name, handles: group.handles.iter().map(show).collect(), buttons: &group.buttons }
    });
    shown.collect()
}

pub fn move_handle<'a>(chart: &'a Chart, layout: &Layout, [group, index]: [usize; 2], by: Move) -> Option<Moved<'a>> {
    let (group, panel, frame) = groups(chart, layout).nth(group)?;
    let handle = group.handles.get(index)?;
    Some(if handle.slides { slide(handle, panel, frame, by) } else { snap(handle, panel, frame, by) })
}

/// To four digits, or to a whole day. Every arrow key moves it, as on a slider.
fn slide<'a>(handle: &'a PlacedHandle, panel: &'a Panel, frame: &Frame, by: Move) -> Moved<'a> {
    let pixels = match by {
        Move::Drag([across, _]) => across,
        Move::Steps([across, up]) => KEY_SLIDE * (across + up),
    };
    let x =
        frame.x.value(frame.x.fraction(handle.at[0]).clamp(0.0, 1.0) + pixels / (frame.area.right - frame.area.left));
    let (x, typed) =
        if panel.x.spacing == Spacing::Dates { (x.round(), date::format(x.round())) } else { (x, plain(x, 4)) };
    let at = [x, handle.at[1]];
    let values = handle.ties.iter().map(|tie| (&*tie.path, typed.clone(), &*panel.x.unit)).collect();
    Moved { at: frame.project(at.into()), text: text(handle, at, panel), values }
}

/// A drag snaps to the line of any other handle that is near, and otherwise to a round step.
fn snap<'a>(handle: &'a PlacedHandle, panel: &'a Panel, frame: &Frame, by: Move) -> Moved<'a> {
    let (Move::Drag(amounts) | Move::Steps(amounts)) = by;
    let mut at = handle.at;
    for axis in (0..2).filter(|&axis| amounts[axis] != 0.0 && handle.ties.iter().any(|tie| tie.axis == axis)) {
        let range = [&frame.x, &frame.y][axis];
        let pixels = [frame.area.right - frame.area.left, frame.area.bottom - frame.area.top][axis];
        let pixel = (range.value(1.0) - range.value(0.0)) / pixels;
        let step = step(pixel, panel, axis);
        let start = handle.at[axis].max(range.value(0.0)).min(range.value(1.0));
        let snapped = if let Move::Steps(_) = by {
            ((start / step).round() + amounts[axis]) * step
        } else {
            let wanted = start + amounts[axis] * pixel;
            let lines = panel
                .groups
                .iter()
                .flat_map(|group| &group.handles)
                .filter(|other| other.ties.iter().any(|tie| tie.axis == axis));
            let near =
                lines.map(|other| other.at[axis]).find(|line| (line - wanted).abs() < MAGNET * pixel.min(step / 6.0));
            near.unwrap_or((wanted / step).round() * step)
        };
        at[axis] = snapped.max(handle.bounds[axis][0]).min(handle.bounds[axis][1]);
    }
    let values = handle.ties.iter().map(|tie| {
        let value = tie.value + tie.sense * (at[tie.axis] - handle.at[tie.axis]);
        (&*tie.path, plain(tidy(value), 12), &*[&panel.x, &panel.y][tie.axis].unit)
    });
    Moved { at: frame.project(at.into()), text: text(handle, at, panel), values: values.collect() }
}
