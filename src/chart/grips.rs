//! Where a drawing's grips are, and what a move sets their inputs to.

use serde::Serialize;

use super::layout::Frame;
use super::{Layout, Point};
use crate::mechanics::numeric::tidy;
use crate::sheet::Button;
use crate::sheet::chart::{Chart, Group, Panel, PlacedGrip, Spacing};
use crate::units::{date, plain, significant, with_unit};

/// In pixels: the finest step that a drag snaps to, and how near another grip's line draws it.
const FINEST_STEP: f64 = 2.5;
const MAGNET: f64 = 4.0;
/// How far a key moves a grip that slides, in pixels.
const KEY_SLIDE: f64 = 6.0;

#[derive(Serialize)]
pub struct Shown<'a> {
    name: &'a str,
    grips: Vec<Grip<'a>>,
    buttons: &'a [Button],
}

#[derive(Serialize)]
struct Grip<'a> {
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

/// How a grip is moved: by a finger, in pixels, or by keys, in steps.
#[derive(Clone, Copy)]
pub enum Move {
    Drag([f64; 2]),
    Steps([f64; 2]),
}

/// Its coordinates along the axes that it can move on.
fn text(grip: &PlacedGrip, at: [f64; 2], panel: &Panel) -> String {
    let along = |axis: usize| {
        let scale = [&panel.x, &panel.y][axis];
        if panel.to_scale {
            format!("{} {}", ["x", "y"][axis], with_unit(&significant(at[axis], 6), &scale.unit))
        } else {
            with_unit(&scale.number(at[axis]), &scale.unit)
        }
    };
    (0..2).filter(|axis| grip.ties.iter().any(|tie| tie.axis == *axis)).map(along).collect::<Vec<_>>().join(", ")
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
pub fn place_grips<'a>(chart: &'a Chart, layout: &Layout) -> Vec<Shown<'a>> {
    let shown = groups(chart, layout).map(|(group, panel, frame)| {
        let show = |grip: &'a PlacedGrip| Grip {
            label: &grip.label,
            at: frame.area.nearest(frame.project(grip.at.into())),
            text: text(grip, grip.at, panel),
            paths: grip.ties.iter().map(|tie| &*tie.path).collect(),
            first: &grip.first,
            slides: grip.slides,
        };
        Shown { name: &group.name, grips: group.grips.iter().map(show).collect(), buttons: &group.buttons }
    });
    shown.collect()
}

pub fn move_grip<'a>(chart: &'a Chart, layout: &Layout, [group, index]: [usize; 2], by: Move) -> Option<Moved<'a>> {
    let (group, panel, frame) = groups(chart, layout).nth(group)?;
    let grip = group.grips.get(index)?;
    Some(if grip.slides { slide(grip, panel, frame, by) } else { snap(grip, panel, frame, by) })
}

/// To four digits, or to a whole day. Every arrow key moves it, as on a slider.
fn slide<'a>(grip: &'a PlacedGrip, panel: &'a Panel, frame: &Frame, by: Move) -> Moved<'a> {
    let pixels = match by {
        Move::Drag([across, _]) => across,
        Move::Steps([across, up]) => KEY_SLIDE * (across + up),
    };
    let x = frame.x.value(frame.x.fraction(grip.at[0]).clamp(0.0, 1.0) + pixels / (frame.area.right - frame.area.left));
    let (x, typed) =
        if panel.x.spacing == Spacing::Dates { (x.round(), date::format(x.round())) } else { (x, plain(x, 4)) };
    let at = [x, grip.at[1]];
    let values = grip.ties.iter().map(|tie| (&*tie.path, typed.clone(), &*panel.x.unit)).collect();
    Moved { at: frame.project(at.into()), text: text(grip, at, panel), values }
}

/// A drag snaps to the line of any other grip that is near, and otherwise to a round step.
fn snap<'a>(grip: &'a PlacedGrip, panel: &'a Panel, frame: &Frame, by: Move) -> Moved<'a> {
    let (Move::Drag(amounts) | Move::Steps(amounts)) = by;
    let mut at = grip.at;
    for axis in (0..2).filter(|&axis| amounts[axis] != 0.0 && grip.ties.iter().any(|tie| tie.axis == axis)) {
        let range = [&frame.x, &frame.y][axis];
        let pixels = [frame.area.right - frame.area.left, frame.area.bottom - frame.area.top][axis];
        let pixel = (range.value(1.0) - range.value(0.0)) / pixels;
        let step = step(pixel, panel, axis);
        let start = grip.at[axis].max(range.value(0.0)).min(range.value(1.0));
        let snapped = if let Move::Steps(_) = by {
            ((start / step).round() + amounts[axis]) * step
        } else {
            let wanted = start + amounts[axis] * pixel;
            let lines = panel
                .groups
                .iter()
                .flat_map(|group| &group.grips)
                .filter(|other| other.ties.iter().any(|tie| tie.axis == axis));
            let near =
                lines.map(|other| other.at[axis]).find(|line| (line - wanted).abs() < MAGNET * pixel.min(step / 6.0));
            near.unwrap_or((wanted / step).round() * step)
        };
        at[axis] = snapped.max(grip.bounds[axis][0]).min(grip.bounds[axis][1]);
    }
    let values = grip.ties.iter().map(|tie| {
        let value = tie.value + tie.sense * (at[tie.axis] - grip.at[tie.axis]);
        (&*tie.path, plain(tidy(value), 12), &*[&panel.x, &panel.y][tie.axis].unit)
    });
    Moved { at: frame.project(at.into()), text: text(grip, at, panel), values: values.collect() }
}
