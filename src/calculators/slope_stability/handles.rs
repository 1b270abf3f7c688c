//! What can be dragged on the section, and how far.

use super::analysis::Case;
use super::fields::*;
use super::ground_fields::*;
use super::groups::{GROUND, LOADS, STRATA, THE_SLIP, WATER, WORKS};
use super::works_fields::*;
use super::{ground, suggestions, works};
use crate::calculators::parts::layers::Names;
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, extent};
use crate::mechanics::slope::{Slope, Trial};

/// A drag leaves this much between two sides that must not meet.
const GAP: f64 = 0.1;
/// Of a surveyed line's many points, no finger could pick one.
const MOST_POINTS: usize = 40;

fn row_name(table: &Field, row: usize) -> Message {
    Text::neutral("{table} {row}").with("table", table.row_name()).with("row", row + 1)
}

fn part(table: &Field, row: usize, part: Text) -> Message {
    Text::neutral("{row}: {part}").with("row", row_name(table, row)).with("part", part)
}

pub fn place(plot: &mut Plot, inputs: &Inputs, case: &Case) {
    plot.order_groups(&[GROUND, STRATA, WATER, LOADS, WORKS, THE_SLIP]);
    let (slope, as_points) = (&case.slope, suggestions::as_points(inputs, Text::NONE));
    for handle in points(GROUND, &SURFACE, &ground::surface(inputs).into_iter().enumerate().collect::<Vec<_>>()) {
        plot.handle(handle.up_to(slope.base_level, f64::INFINITY).after(as_points.clone()));
    }
    layers(plot, inputs, slope);
    water(plot, inputs, slope);
    loads(plot, inputs, slope);
    works(plot, inputs, slope);
    slip(plot, inputs, case);
}

/// For the points of one line, each with its row in `table`. A point stays between its neighbours.
fn points(group: Text, table: &Field, points: &[(usize, Point)]) -> Vec<DragHandle> {
    let handle = |(index, &(row, at)): (usize, &(usize, Point))| {
        let before = index.checked_sub(1).map_or(f64::NEG_INFINITY, |before| points[before].1.0);
        let after = points.get(index + 1).map_or(f64::INFINITY, |next| next.1.0);
        DragHandle::new(group, row_name(table, row), at)
            .across(table.cell(row, &X), at.0)
            .up(table.cell(row, &Y), at.1)
            .across_to(before, after)
    };
    points.iter().enumerate().filter(|_| points.len() <= MOST_POINTS).map(handle).collect()
}

fn table_points(plot: &mut Plot, group: Text, inputs: &Inputs, table: &Field) {
    let rows: Vec<_> = inputs.points(table, &X, &Y).into_iter().enumerate().collect();
    plot.handles(points(group, table, &rows));
}

/// The x of the `index`th of several level lines' handles, staggered so that those of thin layers miss each other.
fn staggered(slope: &Slope, index: usize) -> f64 {
    let (left, right) = slope.surface.span();
    left + (right - left) * [0.25, 0.45, 0.65, 0.85][index % 4]
}

fn layers(plot: &mut Plot, inputs: &Inputs, slope: &Slope) {
    let (rows, levels) = (inputs.rows(&LAYERS), ground::levels(inputs));
    let (lowest, _) = slope.surface.levels();
    for (index, (row, &(top, foot))) in rows.iter().zip(&levels).enumerate() {
        let name = |text: Text| text.with("layer", Names(rows).mention(index));
        if let Some(top) = row.optional(&TOP) {
            let above = levels[1..index].iter().filter_map(|level| level.0).fold(f64::INFINITY, f64::min);
            let below = rows[index + 1..].iter().filter_map(|row| row.optional(&TOP)).fold(f64::NEG_INFINITY, f64::max);
            let handle = DragHandle::new(
                STRATA,
                name(t!("Top of layer {layer}", "{layer}の上面")),
                (staggered(slope, index), top),
            );
            plot.handle(handle.up(LAYERS.cell(index, &TOP), top).up_to(below + GAP, above - GAP));
        }
        if let Some((top, foot)) = top.zip(foot) {
            let handle = DragHandle::new(
                STRATA,
                name(t!("Base of layer {layer}", "{layer}の下面")),
                (staggered(slope, index + 1), foot),
            );
            plot.handle(handle.down(LAYERS.cell(index, &THICKNESS), top - foot).up_to(f64::NEG_INFINITY, top - GAP));
        }
        plot.handles(points(STRATA, &BOUNDARIES, &ground::boundary(inputs, index).collect::<Vec<_>>()));
    }
    if let Some(base) = inputs.optional(&BASE_LEVEL) {
        plot.handle(
            DragHandle::new(STRATA, BASE_LEVEL.label, (staggered(slope, 0), base))
                .up(BASE_LEVEL.key, base)
                .up_to(f64::NEG_INFINITY, lowest),
        );
    }
}

fn water(plot: &mut Plot, inputs: &Inputs, slope: &Slope) {
    let (x, ground) = (staggered(slope, 0), inputs.number(&GROUND_LEVEL));
    if let Some(level) = inputs.optional(&WATER_LEVEL) {
        plot.handle(DragHandle::new(WATER, WATER_LEVEL.label, (x, level)).up(WATER_LEVEL.key, level));
    }
    if let Some(depth) = inputs.optional(&WATER_DEPTH) {
        plot.handle(
            DragHandle::new(WATER, WATER_DEPTH.label, (x, ground - depth))
                .down(WATER_DEPTH.key, depth)
                .up_to(f64::NEG_INFINITY, ground),
        );
    }
    table_points(plot, WATER, inputs, &WATER_TABLE);
}

/// For the two sides of a row of `table`, at the given levels. A zone may have a width in place of a left side.
fn sides(group: Text, table: &Field, (index, row): (usize, &Inputs), levels: [f64; 2]) -> [DragHandle; 2] {
    let (left, right) = works::span(row).unwrap_or_default();
    let first = DragHandle::new(group, part(table, index, LEFT.label), (left, levels[0]))
        .across_to(f64::NEG_INFINITY, right - GAP);
    let last = DragHandle::new(group, part(table, index, RIGHT.label), (right, levels[1]))
        .across_to(left + GAP, f64::INFINITY);
    let (last, width) = (last.across(table.cell(index, &RIGHT), right), table.cell(index, &ZONE_WIDTH));
    if row.has(&LEFT) {
        [first.across(table.cell(index, &LEFT), left), last]
    } else {
        [first.back(width.clone(), right - left), last.across(width, right - left)]
    }
}

fn loads(plot: &mut Plot, inputs: &Inputs, slope: &Slope) {
    for (row, load) in inputs.rows(&SURCHARGES).iter().enumerate().zip(&slope.loads) {
        let levels = [load.span.0, load.span.1].map(|x| slope.surface.at(x));
        plot.handles(sides(LOADS, &SURCHARGES, row, levels));
    }
    for (index, x) in inputs.rows(&LINE_LOADS).iter().map(|row| row.number(&X)).enumerate() {
        plot.handle(
            DragHandle::new(LOADS, row_name(&LINE_LOADS, index), (x, slope.surface.at(x)))
                .across(LINE_LOADS.cell(index, &X), x),
        );
    }
}

fn works(plot: &mut Plot, inputs: &Inputs, slope: &Slope) {
    for ((index, row), zone) in inputs.rows(&ZONES).iter().enumerate().zip(&slope.zones) {
        // A corner stops at the next zone.
        let beside = || slope.zones.iter().filter(|other| other.top > zone.bottom && other.bottom < zone.top);
        let (_, from) = extent(beside().map(|other| other.span.1).filter(|side| *side <= zone.span.0));
        let (to, _) = extent(beside().map(|other| other.span.0).filter(|side| *side >= zone.span.1));
        let [upper, lower] = sides(WORKS, &ZONES, (index, row), [zone.top, zone.bottom]);
        plot.handle(
            upper
                .across_to(from, zone.span.1 - GAP)
                .up(ZONES.cell(index, &ZONE_TOP), zone.top)
                .up_to(zone.bottom + GAP, f64::INFINITY),
        );
        plot.handle(
            lower
                .across_to(zone.span.0 + GAP, to)
                .up(ZONES.cell(index, &ZONE_BOTTOM), zone.bottom)
                .up_to(f64::NEG_INFINITY, zone.top - GAP),
        );
    }
    for ((index, row), sheet) in inputs.rows(&SHEETS).iter().enumerate().zip(&slope.sheets) {
        for handle in sides(WORKS, &SHEETS, (index, row), [sheet.level; 2]) {
            plot.handle(handle.up(SHEETS.cell(index, &SHEET_LEVEL), sheet.level));
        }
    }
}

fn slip(plot: &mut Plot, inputs: &Inputs, Case { slope, study, .. }: &Case) {
    if let Trial::Circle(circle) = study.trial {
        let ((x, y), radius) = (circle.centre, circle.radius);
        plot.handle(
            DragHandle::new(THE_SLIP, t!("Centre of the circle", "円の中心"), (x, y))
                .across(CENTRE_X.key, x)
                .up(CENTRE_Y.key, y),
        );
        plot.handle(
            DragHandle::new(THE_SLIP, RADIUS.label, (x, y - radius))
                .down(RADIUS.key, radius)
                .up_to(f64::NEG_INFINITY, y - GAP),
        );
    }
    table_points(plot, THE_SLIP, inputs, &SLIP_SURFACE);
    for (from, to) in [(&ENTRY_FROM, &ENTRY_TO), (&EXIT_FROM, &EXIT_TO)] {
        let (first, last) = (inputs.optional(from), inputs.optional(to));
        for (field, x, least, most) in [(from, first, None, last), (to, last, first, None)] {
            let Some(x) = x else { continue };
            let handle = DragHandle::new(THE_SLIP, field.label, (x, slope.surface.at(x))).across(field.key, x);
            plot.handle(handle.across_to(least.unwrap_or(f64::NEG_INFINITY), most.unwrap_or(f64::INFINITY)));
        }
    }
}
