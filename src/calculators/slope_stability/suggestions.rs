//! What a tap adds to the section. It is given a place to be dragged from, and its loads and strengths are left blank.

use super::analysis::Case;
use super::fields::*;
use super::ground;
use super::ground_fields::*;
use super::groups::{GROUND, LOADS, STRATA, THE_SLIP, WATER, WORKS};
use super::works_fields::*;
use crate::calculators::parts::layers::Names;
use crate::framework::Value;
use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::mechanics::slope::{Method, Slope};

fn rounded(value: f64, step: f64) -> Value {
    ((value / step).round() / (1.0 / step)).into()
}

fn point((x, y): Point) -> Value {
    Value::map([(X.key, rounded(x, 0.001)), (Y.key, rounded(y, 0.001))])
}

fn point_list(points: &[Point]) -> Value {
    Value::List(points.iter().copied().map(point).collect())
}

/// Puts a shape's points in its place. It changes nothing if there is no shape.
pub fn as_points(inputs: &Inputs, label: impl Into<Message>) -> SuggestedEdit {
    if !inputs.has(&HEIGHT) {
        return SuggestedEdit::new(label);
    }
    with_surface(inputs, label, &ground::surface(inputs))
}

/// Runs the ground on level for half the section's width, at each end. A quay stays a shape, which a wall may be giving it.
pub fn extend_ground(inputs: &Inputs) -> SuggestedEdit {
    let label = t!("Extend the ground", "断面を延長する");
    if let Some(margin) = ground::margin(inputs).filter(|_| ground::is_quay(inputs)) {
        return SuggestedEdit::new(label).set(QUAY_MARGIN.key, 2.0 * margin);
    }
    let points = ground::surface(inputs);
    let (first, last) = (points[0], points[points.len() - 1]);
    let further = ((last.0 - first.0) / 2.0).ceil();
    let extended = [&[(first.0 - further, first.1)], &points[..], &[(last.0 + further, last.1)]].concat();
    with_surface(inputs, label, &extended)
}

pub fn search_all() -> SuggestedEdit {
    SuggestedEdit::new(t!("Search circular and non-circular slips", "円弧・非円弧を探索する"))
        .set(SLIP.key, SlipKind::All.key())
}

fn with_surface(inputs: &Inputs, label: impl Into<Message>, points: &[Point]) -> SuggestedEdit {
    let suggestion = SuggestedEdit::new(label).set(SURFACE.key, point_list(points));
    let shape = [HEIGHT.key, SHAPE.key, GRADIENT.key, BERM_WIDTH.key, BERM_HEIGHT.key, GROUND_SLOPE.key];
    let quay = [MOUND_HEIGHT.key, MOUND_BERM.key, MOUND_GRADIENT.key, QUAY_MARGIN.key];
    let suggestion = shape.into_iter().chain(quay).fold(suggestion, SuggestedEdit::clear);
    if ground::is_flooded(inputs) { suggestion.set(FLOODED.key, Value::Bool(true)) } else { suggestion }
}

/// The place of a new point in a line, and that point: the middle of the longest side, counting height five times.
fn new_point(points: &[Point]) -> Option<(usize, Point)> {
    let length = |side: &[Point]| (side[1].0 - side[0].0) + 5.0 * (side[1].1 - side[0].1).abs();
    let (index, side) = points.windows(2).enumerate().max_by(|a, b| length(a.1).total_cmp(&length(b.1)))?;
    Some((index + 1, (side[0].0.midpoint(side[1].0), side[0].1.midpoint(side[1].1))))
}

fn adding(what: Text) -> Message {
    Text::neutral("+ {what}").with("what", what)
}

pub fn make(plot: &mut Plot, inputs: &Inputs, case: &Case) {
    let slope = &case.slope;
    let lines = [
        (GROUND, &SURFACE, ground::surface(inputs), as_points(inputs, adding(POINT))),
        (WATER, &WATER_TABLE, inputs.points(&WATER_TABLE, &X, &Y), SuggestedEdit::new(adding(POINT))),
        (THE_SLIP, &SLIP_SURFACE, inputs.points(&SLIP_SURFACE, &X, &Y), SuggestedEdit::new(adding(POINT))),
    ];
    for (group, table, points, suggestion) in lines {
        if let Some((row, at)) = new_point(&points) {
            plot.suggest(group, suggestion.insert(table, row, point(at)));
        }
    }
    layers(plot, inputs, slope);
    water(plot, inputs, slope);
    works(plot, inputs, case);
    slip(plot, inputs, case);
}

fn thirds(slope: &Slope) -> impl Iterator<Item = f64> {
    let (left, right) = slope.surface.span();
    spaced(left, right, 4).map(f64::round)
}

fn layers(plot: &mut Plot, inputs: &Inputs, slope: &Slope) {
    let (rows, levels) = (inputs.rows(&LAYERS), ground::levels(inputs));
    for (index, level) in levels.iter().enumerate().skip(1).filter_map(|(index, level)| Some((index, level.0?))) {
        if ground::boundary(inputs, index).next().is_some() {
            continue;
        }
        let label = t!("Slope the top of {layer}", "{layer}の上面を傾ける").with("layer", Names(rows).mention(index));
        // Thicknesses cannot be stacked on a sloping line, so the layers below it take their levels. The last keeps its
        // thickness, since a level for the base would declare that base firm.
        let mut suggestion = SuggestedEdit::new(label).clear(LAYERS.cell(index, &TOP));
        for (row, (top, _)) in levels.iter().enumerate().skip(index - 1) {
            suggestion = if rows[row].has(&THICKNESS) && row + 1 < rows.len() {
                suggestion.clear(LAYERS.cell(row, &THICKNESS))
            } else {
                suggestion
            };
            suggestion = match top {
                Some(top) if row > index => suggestion.set(LAYERS.cell(row, &TOP), *top),
                _ => suggestion,
            };
        }
        // The first layer's strength was counted from the original ground while it had a thickness.
        if let (1, Some(datum)) =
            (index, slope.layers[0].cohesion_datum.filter(|_| slope.layers[0].cohesion_gradient > 0.0))
        {
            suggestion = suggestion.set(LAYERS.cell(0, &COHESION_DATUM), datum);
        }
        for (offset, x) in thirds(slope).enumerate() {
            let mut row = point((x, level));
            row.set(BOUNDARY_LAYER.key, (index as f64 + 1.0).into());
            suggestion = suggestion.insert(&BOUNDARIES, inputs.rows(&BOUNDARIES).len() + offset, row);
        }
        plot.suggest(STRATA, suggestion);
    }
}

fn water(plot: &mut Plot, inputs: &Inputs, slope: &Slope) {
    let (lowest, _) = slope.surface.levels();
    match &slope.water_table {
        None => plot.suggest(WATER, SuggestedEdit::new(adding(WATER)).set(WATER_LEVEL.key, lowest)),
        Some(table) if !inputs.has(&WATER_TABLE) => {
            let is_level = table.points().iter().all(|point| (point.1 - table.points()[0].1).abs() < 1e-9);
            let points =
                if is_level { thirds(slope).map(|x| (x, table.at(x))).collect() } else { table.points().to_vec() };
            let suggestion = SuggestedEdit::new(t!("Slope the water table", "水位を折れ線にする"))
                .set(WATER_TABLE.key, point_list(&points));
            plot.suggest(WATER, suggestion.clear(WATER_LEVEL.key).clear(WATER_DEPTH.key));
        }
        Some(_) => {}
    }
}

/// New things are put where they bear on the critical slip.
fn works(plot: &mut Plot, inputs: &Inputs, case: &Case) {
    let ([entry, exit], slope) = (case.ends(), &case.slope);
    let along = |share: f64| entry + share * (exit - entry);
    let (toe, crest) = (slope.surface.at(exit), slope.surface.at(entry));
    let mut add = |group, label, table: &Field, (from, to): (f64, f64), rest: &[(&Field, Value)]| {
        let (left, right) = (from.min(to).floor(), from.max(to).ceil());
        let mut row = Value::map([(LEFT.key, left.into()), (RIGHT.key, right.into())]);
        for (field, value) in rest {
            row.set(field.key, value.clone());
        }
        plot.suggest(group, SuggestedEdit::new(label).insert(table, inputs.rows(table).len(), row));
    };
    let on_the_crest =
        (1..10).map(|tenth| along(f64::from(tenth) / 10.0)).take_while(|x| slope.surface.at(*x) >= crest - 0.01);
    add(LOADS, adding(SURCHARGES.row_name()), &SURCHARGES, (along(-0.3), on_the_crest.last().unwrap_or(entry)), &[]);
    let bottom = (case.critical.found.slip.lowest() - 1.0).floor().max(slope.base_level).min(toe - 0.5);
    for &kind in Works::ALL.iter().filter(|kind| **kind != Works::Wall) {
        let (top, bottom) = if kind == Works::TreatedFill { (crest.max(toe + 0.5), toe) } else { (toe, bottom) };
        let rest: [(&Field, _); 3] =
            [(&KIND, kind.key().into()), (&ZONE_TOP, rounded(top, 0.01)), (&ZONE_BOTTOM, rounded(bottom, 0.01))];
        add(WORKS, adding(kind.option().1), &ZONES, (along(0.25), along(0.7)), &rest);
    }
    let level = toe + 0.1 * (crest - toe);
    let buried = (0..20).map(|step| along(f64::from(step) / 20.0)).take_while(|x| slope.surface.at(*x) > level + 0.6);
    add(
        WORKS,
        adding(SHEETS.row_name()),
        &SHEETS,
        (along(-0.3), buried.last().unwrap_or(entry)),
        &[(&SHEET_LEVEL, rounded(level, 0.1))],
    );
}

fn slip(plot: &mut Plot, inputs: &Inputs, case: &Case) {
    let (found, limits) = (&case.critical.found, [&ENTRY_FROM, &ENTRY_TO, &EXIT_FROM, &EXIT_TO]);
    if case.limits().is_none() {
        return;
    }
    let hold = limits
        .iter()
        .fold(SuggestedEdit::new(t!("Fix this slip surface", "このすべり面を固定")), |suggestion, field| {
            suggestion.clear(field.key)
        });
    // A given slip assumes no crack of its own.
    let hold =
        if found.slip.cracked { hold.set(CRACK_DEPTH.key, rounded(case.slope.crack_depth, 0.001)) } else { hold };
    let hold = if found.method == Method::Spencer { hold.set(METHOD.key, SliceMethod::Spencer.key()) } else { hold };
    plot.suggest(
        THE_SLIP,
        if let Some(circle) = found.slip.circle() {
            let ((x, y), millimetres) = (found.placed(circle.centre), |value| rounded(value, 0.001));
            hold.set(SLIP.key, SlipKind::Circle.key())
                .set(CENTRE_X.key, millimetres(x))
                .set(CENTRE_Y.key, millimetres(y))
                .set(RADIUS.key, millimetres(circle.radius))
        } else {
            let mut points = found.trace();
            points.insert(0, (points[0].0, case.slope.surface.at(points[0].0)));
            points.dedup_by(|a, b| (a.1 - b.1).abs() + (a.0 - b.0).abs() < 1e-3);
            if points[0].0 > points[points.len() - 1].0 {
                points.reverse();
            }
            hold.set(SLIP.key, SlipKind::Polyline.key()).set(SLIP_SURFACE.key, point_list(&points))
        },
    );
    if limits.iter().all(|field| !inputs.has(field)) {
        let [entry, exit] = case.ends();
        let reach = (0.25 * (exit - entry).abs()).ceil();
        let ends = [entry - reach, entry + reach, exit - reach, exit + reach];
        let suggestion = SuggestedEdit::new(t!("Limit the entry and exit points", "端部の範囲を限る"));
        plot.suggest(
            THE_SLIP,
            limits.iter().zip(ends).fold(suggestion, |suggestion, (field, x)| suggestion.set(field.key, x.round())),
        );
    }
}
