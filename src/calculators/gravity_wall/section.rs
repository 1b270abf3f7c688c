//! The wall to scale, with the forces of the case that is nearest to failing.

use super::analysis::Analysis;
use super::fields::*;
use super::labels;
use super::results::*;
use crate::calculators::parts::slip::drawing::{DISTANCE, HEIGHT_AXIS};
use crate::calculators::parts::soil_drawing::{Soil, length, tone_of};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Action, Force, GravityWall, Kind, Mode, Stability};
use crate::mechanics::numeric::{Point, tan};

pub fn draw(page: &mut Explanation, analysis @ Analysis { design, width, .. }: &Analysis) {
    let (wall, width) = (&design.wall, *width);
    let (shape, worst) = (wall.shape, analysis.critical().unfactored);
    let height = shape.height;
    // A wide treatment would dwarf the wall, so it runs out of the view unless its sliding is checked.
    let widest = if analysis.block().is_some() { 10.0 * height } else { 2.0 * height };
    let treated_width = analysis.given.treated_width.filter(|treated| design.wedge.is_some() && *treated <= widest);
    let body = width + treated_width.unwrap_or(0.0);
    // In steps, so that the view stays still while the width is dragged.
    let right = ((body.max(analysis.untreated_width().unwrap_or(0.0)) / height + 0.8) * 4.0).ceil() * height / 4.0;
    let (left, bottom) = (-0.55 * height, -0.22 * height);
    let top = 1.2 * height + (right - width + shape.setback()) * slope(wall);
    let across = Scale::linear(DISTANCE, Length).from(left).to(right);
    let mut plot =
        page.plot(across, Scale::linear(HEIGHT_AXIS, Length).from(bottom).to(top.min(2.0 * height))).at_one_scale();

    // The view may be widened to fit.
    let far = 10.0 * (right - left);
    ground(&mut plot, analysis, right, far);
    foundation(wall).draw(&mut plot, &Plot::rectangle((-far, 0.0), (far, bottom)));
    liquefied_ground(&mut plot, analysis, far);
    if wall.front_water > 0.0 {
        plot.draw(Pen::Tint, Tone::Water, Plot::rectangle((-far, 0.0), (shape.front(), wall.front_water)));
    }
    for (level, from, to) in
        [(wall.front_water, -far, shape.front()), (wall.back_water(), width - shape.setback(), far)]
    {
        if level > 0.0 {
            plot.guide(t!("Water level", "水位"), Pen::Line, Tone::Water, [(from, level), (to, level)]);
        }
    }
    let closed = |width: f64| shape.outline(width).into_iter().chain([(0.0, 0.0)]);
    let outline: Vec<_> = shape.outline(width).into_iter().collect();
    Soil::new(t!("Wall", "壁体"), Tone::Concrete).with("γ", UnitWeight, wall.unit_weight).draw(&mut plot, &outline);
    plot.series(Text::NONE, Pen::Line, Tone::Ink, closed(width));
    if let Some(untreated) = analysis.untreated_width().filter(|_| wall.is_treated()) {
        let name = t!("Required base width, untreated: {width}", "未処理の場合の必要幅 {width}")
            .with("width", UNTREATED_WIDTH.shown(untreated));
        plot.guide(name, Pen::Dashed, Tone::Muted, closed(untreated));
    }
    let level = 0.45 * bottom;
    let text = Text::neutral("B = {width}").with("width", WIDTH_USED.shown(width));
    plot.dimension(text, (0.0, level), (width, level), Align::Below);
    if let Some(treated_width) = analysis.given.treated_width.filter(|_| wall.is_treated()) {
        treated_block(&mut plot, analysis, treated_width, level);
    }
    let x = -0.3 * height;
    plot.draw(Pen::Faint, Tone::Muted, [(x, height), (shape.front(), height)]);
    plot.draw(Pen::Span, Tone::Muted, [(x, 0.0), (x, height)]);
    // High up, where no force acts on the front.
    plot.label(length("H", height), (x, 0.8 * height), Align::Left, Tone::Ink);
    forces(&mut plot, &worst);

    let group = WIDTH.label;
    plot.handle(
        DragHandle::new(group, group, (width, level))
            .across(WIDTH.key, width)
            .across_to(shape.narrowest() + 0.01, 5.0 * height),
    );
    if analysis.required.is_some_and(|required| (required - width).abs() > 1e-9) {
        plot.suggest(group, SuggestedEdit::new(t!("Use the required base width", "必要幅にする")).clear(WIDTH.key));
    }
    page.chart("section", t!("Section and forces", "断面と作用力"), plot);
    let caption = if analysis.is_factored() {
        t!(
            "The governing case is shown: {case}. Forces are unfactored and in {unit}, and the table of forces gives their names.",
            "最も余裕の小さい荷重状態（{case}）を示します。力は特性値、単位は {unit} で、記号は作用力の表に示します。",
        )
    } else {
        t!(
            "The governing case is shown: {case}. Forces are in {unit}, and the table of forces gives their names.",
            "最も余裕の小さい荷重状態（{case}）を示します。力の単位は {unit} で、記号は作用力の表に示します。",
        )
    };
    page.caption(caption.with("case", labels::case(worst.case.kind)).with("unit", page.locale.unit(LineForce)));
    page.hint(t!("Drag the handle to change the base width.", "ハンドルをドラッグすると壁体幅が変わります。"));
}

fn slope(wall: &GravityWall) -> f64 {
    tan(wall.backfill.method.geometry().ground_slope)
}

fn foundation(wall: &GravityWall) -> Soil {
    let name = t!("Foundation soil", "基礎地盤");
    let Some(foundation) = &wall.foundation else { return Soil::new(name, Tone::Ground) };
    let angle = foundation.friction_angle;
    Soil::new(name, tone_of(angle)).strength(foundation.cohesion, angle)
}

/// The view was asked to end at `right`, and the ground goes on to `far`.
fn ground(plot: &mut Plot, analysis @ Analysis { given, design, width, .. }: &Analysis, right: f64, far: f64) {
    let (height, crest) = (given.shape.height, width - given.shape.setback());
    let treated_end = given.treated_width.map_or(far, |treated| far.min(width + treated));
    let (mut top, mut treated_levels) = (height, Vec::new());
    for (index, layer) in given.backfill.layers.iter().enumerate() {
        let (bottom, rise) = (top - layer.thickness, if index == 0 { slope(given) } else { 0.0 });
        let surface = |x: f64| (x, top + (x - crest) * rise);
        let between = |from: f64, to: f64| [surface(from), surface(to), (to, bottom), (from, bottom)];
        let (angle, end) = (layer.friction_angle, if layer.treated { treated_end } else { far });
        let natural = || Soil::layer(analysis.names(), index, tone_of(angle));
        if end < far {
            natural().with("φ′", Angle, angle).draw(plot, &between(end, far));
        }
        let soil = if layer.treated { natural().treated() } else { natural() };
        // The upper part of a thick layer is clear of the thrusts.
        let side = right.min(end);
        let room = [(side, top), (width.max(side - 1.8 * height), bottom.max(top - 0.4 * height))];
        soil.strength(layer.strength.cohesion, angle)
            .with("qu", Pressure, layer.treated.then_some(layer.strength.unconfined))
            .draw(plot, &between(crest, end))
            .label(plot, room, Align::Left);
        treated_levels.extend([top, bottom].into_iter().filter(|_| layer.treated));
        top = bottom;
    }
    if let [top, .., bottom] = treated_levels[..] {
        let x = width + 0.25 * (right.min(treated_end) - width);
        plot.draw(Pen::Span, Tone::Muted, [(x, top), (x, bottom)]);
        plot.label(length("Dt", top - bottom), (x, 0.85 * bottom + 0.15 * top), Align::Right, Tone::Ink);
    }
    if let Some(wedge) = design.wedge {
        let end = (width + wedge.width, wedge.width * tan(wedge.slip_angle));
        plot.guide(t!("Failure plane", "崩壊面"), Pen::Dotted, Tone::Warning, [(analysis.width, 0.0), end]);
    }
}

/// The untreated layers that liquefy behind the wall, and all those that liquefy behind its block.
fn liquefied_ground(plot: &mut Plot, analysis: &Analysis, far: f64) {
    for Stability { wall, case, width, .. } in analysis.cases() {
        let from = if case.kind == Kind::Block { case.body_width(width) } else { width - wall.shape.setback() };
        for slice in case.fluid_slices() {
            let [top, bottom] = [slice.top, slice.bottom].map(|depth| case.plane.height() - depth);
            let corners = Plot::rectangle((from.min(far), top), (far, bottom));
            plot.guide(t!("Liquefied soil", "液状化する範囲"), Pen::Tint, Tone::Warning, corners);
        }
    }
}

/// Its dimension line at `level`, with its back plane and sliding factor if the block is checked.
fn treated_block(plot: &mut Plot, analysis: &Analysis, treated_width: f64, level: f64) {
    let (start, end) = (analysis.width, analysis.width + treated_width);
    let mut text = Text::neutral("Bt = {width}").with("width", REQUIRED_TREATED_WIDTH.shown(treated_width));
    if let Some(block) = analysis.block().map(|block| block.unfactored) {
        plot.draw(Pen::Dashed, Tone::Ink, [(end, 0.0), (end, block.case.plane.height())]);
        let factor = of_mode(Kind::Block, Mode::Sliding).shown(block.value(Mode::Sliding).unwrap_or(0.0));
        text = Text::neutral("{width}, Fs = {factor}").with("width", text).with("factor", factor);
    }
    plot.dimension(text, (start, level), (end, level), Align::Below);
}

fn forces(plot: &mut Plot, stability @ Stability { wall, case, width, workings, .. }: &Stability) {
    let forces: Vec<_> = wall.forces(case, *width).into_iter().filter(|force| !force.action.is_heavy_only()).collect();
    let greatest = forces.iter().map(|force| force.size.abs()).fold(0.0, f64::max);
    for Force { action, size, at } in forces {
        use Action::*;
        // Lengths are in order of size, and none is too short to see.
        let reach = wall.shape.height * (0.07 + 0.2 * (size.abs() / greatest).sqrt()) * size.signum();
        let run: Point = if action.is_downward() { (0.0, -reach) } else { (-reach, 0.0) };
        // Weight and buoyancy are often on one line, and their tails keep their labels apart.
        let pushes = matches!(
            action,
            Wall | Buoyancy
                | BlockWeight
                | BlockBuoyancy
                | Earth
                | SeismicIncrement
                | Fluid
                | NetWater
                | CrackWater
                | CrackUplift
        );
        let sense = if pushes { -1.0 } else { 1.0 };
        let end = (at.0 + sense * run.0, at.1 + sense * run.1);
        let tone = match action {
            Buoyancy | BlockBuoyancy | NetWater | CrackWater | CrackUplift | MovingWater => Tone::Water,
            Earth | EarthDownward | SeismicIncrement | Fluid | MovingFluid => Tone::Accent,
            _ => Tone::Ink,
        };
        plot.draw(Pen::Arrow, tone, if pushes { [end, at] } else { [at, end] });
        let align = match (action.is_downward(), sense * reach > 0.0) {
            (true, true) => Align::Below,
            (true, false) => Align::Above,
            (false, true) => Align::Left,
            (false, false) => Align::Right,
        };
        let text = Text::neutral("{symbol} {size}").with("symbol", labels::FORCE_SYMBOLS[action as usize]);
        plot.label(text.with("size", plot.number(&VERTICAL, size.abs()).as_str()), end, align, tone);
    }
    if let [light, _] = workings
        && light.vertical > 0.0
        && stability.checks(Mode::Eccentricity)
    {
        let x = (light.restoring - light.overturning) / light.vertical;
        plot.guide(t!("Position of the resultant", "合力の作用位置"), Pen::Target, Tone::Warning, [(x, 0.0)]);
    }
}
