use super::analysis::Analysis;
use super::results::THRUST;
use crate::calculators::parts::labels::DEPTH;
use crate::calculators::parts::soil_drawing::{self, Soil, WATER_TABLE, tone_of};
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Pressures, Wall};
use crate::mechanics::numeric::{cos, sin, tan};

type Point = (f64, f64);

/// The section's geometry: x runs from the top of the wall's back into the soil, and y is depth.
struct Outline {
    height: f64,
    /// How far into the ground the section is drawn.
    reach: f64,
    batter: f64,
    slope: f64,
}

impl Outline {
    fn on_wall(&self, depth: f64) -> Point {
        (depth * tan(self.batter), depth)
    }

    /// The point at `x` on the boundary that meets the wall at `depth`. Boundaries follow the surface.
    fn on_boundary(&self, depth: f64, x: f64) -> Point {
        (x, depth - (x - self.on_wall(depth).0) * tan(self.slope))
    }

    fn between(&self, top: f64, bottom: f64) -> [Point; 4] {
        [
            self.on_wall(top),
            self.on_boundary(top, self.reach),
            self.on_boundary(bottom, self.reach),
            self.on_wall(bottom),
        ]
    }
}

pub fn draw(page: &mut Explanation, analysis: &Analysis) {
    section(page, analysis);
    pressure(page, analysis);
}

fn section(page: &mut Explanation, Analysis { wall, pressures, names, .. }: &Analysis) {
    let (geometry, height) = (wall.method.geometry(), wall.height());
    let heel = height * tan(geometry.wall_batter);
    let outline = Outline {
        height,
        reach: heel.max(0.0) + 1.25 * height,
        batter: geometry.wall_batter,
        slope: geometry.ground_slope,
    };
    let mut plot = page.sketch().margins([70.0, 24.0, if wall.layers.len() > 1 { 50.0 } else { 6.0 }, 10.0]);

    let mut top = 0.0;
    for (index, layer) in wall.layers.iter().enumerate() {
        let (bottom, soil) = (top + layer.thickness, Soil::layer(*names, index, tone_of(layer.friction_angle)));
        // The foot of a thick layer is clear of the thrust and of the failure plane.
        let level = |depth: f64| outline.on_boundary(depth, 0.8 * outline.reach).1;
        let room = [(outline.reach, level(top.max(bottom - 0.3 * height))), (heel.max(0.0), level(bottom))];
        (if layer.treated { soil.treated() } else { soil })
            .strength(layer.strength.cohesion, layer.friction_angle)
            .with("qu", Pressure, layer.treated.then_some(layer.strength.unconfined))
            .draw(&mut plot, &outline.between(top, bottom))
            .label(&mut plot, room, Align::Left);
        if wall.layers.len() > 1 && layer.thickness > 0.05 * height {
            let [from, to] = [top, bottom].map(|depth| outline.on_boundary(depth, outline.reach + 0.04 * height));
            plot.dimension(Length.of(layer.thickness), from, to, Align::Right);
        }
        top = bottom;
    }

    let (width, toe) = (0.1 * height, heel.min(0.0) - 0.1 * height);
    Soil::new(t!("Wall", "壁体"), Tone::Concrete)
        .draw(&mut plot, &[(-width, 0.0), (0.0, 0.0), (heel, height), (toe, height)]);
    let at = toe - 0.06 * height;
    plot.dimension(soil_drawing::length("H", height), (at, 0.0), (at, height), Align::Left);
    resultant(&mut plot, &outline, wall, pressures);
    loads(&mut plot, &outline, wall);
    failure(&mut plot, &outline, wall, pressures);
    second_plane(&mut plot, &outline, pressures);
    page.chart("section", t!("Section", "断面図"), plot);
    page.caption(t!(
        "The ground is to scale. The thickness of the wall is schematic.",
        "地盤は縮尺どおりです。壁の厚さは模式的に描いています。",
    ));
}

fn resultant(plot: &mut Plot, outline: &Outline, wall: &Wall, pressures: &Pressures) {
    let Some(above_base) = pressures.thrust_height() else { return };
    let tilt = if pressures.has_second_plane() {
        (pressures.horizontal_thrust() / pressures.thrust).acos().to_degrees()
    } else {
        wall.method.geometry().wall_friction + outline.batter
    };
    let (tip, length) = (outline.on_wall(outline.height - above_base), 0.3 * outline.height);
    let tail = (tip.0 + length * cos(tilt), tip.1 - length * sin(tilt));
    plot.draw(Pen::Arrow, Tone::Accent, [tail, tip]);
    plot.label(
        Text::neutral("P = {thrust}").with("thrust", THRUST.shown(pressures.thrust)),
        tail,
        Align::Right,
        Tone::Accent,
    );
}

fn loads(plot: &mut Plot, outline: &Outline, wall: &Wall) {
    let Outline { height, reach, .. } = *outline;
    if wall.surcharge > 0.0 {
        let above = |x| (x, outline.on_boundary(0.0, x).1 - 0.07 * height);
        for x in spaced(0.03 * reach, 0.97 * reach, 6) {
            plot.draw(Pen::Arrow, Tone::Muted, [above(x), outline.on_boundary(0.0, x)]);
        }
        plot.draw(Pen::Thin, Tone::Muted, [above(0.03 * reach), above(0.97 * reach)]);
        plot.label(
            Text::neutral("q = {q}").with("q", Pressure.of(wall.surcharge)),
            above(reach / 2.0),
            Align::Above,
            Tone::Ink,
        );
    }
    if let Some(level) = wall.water_depth.filter(|level| *level < height) {
        // Under falling ground the water table ends where it meets the surface.
        let end = if outline.slope < 0.0 { reach.min(level / tan(-outline.slope)) } else { reach };
        plot.guide(WATER_TABLE, Pen::Line, Tone::Water, [outline.on_wall(level), (end, level)]);
        let (x, size) = (0.25 * outline.on_wall(level).0 + 0.75 * end, 0.025 * height);
        let mark = [(x, level), (x - size, level - 1.6 * size), (x + size, level - 1.6 * size), (x, level)];
        plot.draw(Pen::Line, Tone::Water, mark);
        plot.label(Length.of(level), (x + size, level - 1.3 * size), Align::Right, Tone::Water);
    }
}

/// The slip surface from the heel, at each slice's own angle, and the crack above it.
fn failure(plot: &mut Plot, outline: &Outline, wall: &Wall, pressures: &Pressures) {
    if !wall.method.is_active() {
        return;
    }
    let crack = pressures.crack_depth();
    let mut path = vec![outline.on_wall(outline.height)];
    let mut end = path[0];
    for slice in pressures.slices.iter().rev().take_while(|slice| slice.bottom > crack) {
        let Some(angle) = wall.slip_angle(slice, slice.bottom) else { return };
        let gap = end.1 - outline.on_boundary(slice.top.max(crack), end.0).1;
        let length =
            (gap * cos(outline.slope) / sin(angle - outline.slope)).min((outline.reach - end.0) / cos(angle).max(1e-9));
        path.push((end.0 + length * cos(angle), end.1 - length * sin(angle)));
        end = path[path.len() - 1];
    }
    if path.len() > 1 {
        plot.guide(t!("Failure plane", "崩壊面"), Pen::Dashed, Tone::Warning, path);
    }
    if crack > 0.0 {
        let mouth = outline.on_boundary(0.0, end.0);
        plot.guide(t!("Tension crack", "引張亀裂"), Pen::Bold, Tone::Warning, [mouth, end]);
        plot.label(Length.of(crack), (end.0, mouth.1.midpoint(end.1)), Align::Right, Tone::Warning);
    }
}

/// Up from the foot of each run of slices in which the soil moves with the wall.
fn second_plane(plot: &mut Plot, outline: &Outline, pressures: &Pressures) {
    for run in pressures.slices.split(|slice| !slice.has_second_plane).filter(|run| !run.is_empty()) {
        let mut end = outline.on_wall(run[run.len() - 1].bottom);
        let mut path = vec![end];
        for slice in run.iter().rev() {
            let Some(plane) = slice.second_plane(slice.bottom).or(slice.second_plane(slice.top)) else { break };
            let gap = end.1 - outline.on_boundary(slice.top, end.0).1;
            let length = (gap * cos(outline.slope) / cos(plane.batter - outline.slope)).min(2.0 * outline.reach);
            end = (end.0 - length * sin(plane.batter), end.1 - length * cos(plane.batter));
            path.push(end);
        }
        plot.guide(t!("Second failure plane", "第2すべり面"), Pen::Dotted, Tone::Warning, path);
    }
}

fn pressure(page: &mut Explanation, analysis: &Analysis) {
    let Analysis { wall, pressures, untreated, .. } = analysis;
    let height = wall.height();
    let across = Scale::linear(t!("Pressure", "土圧・水圧"), Pressure).from(0.0);
    let mut plot = page.plot(across, Scale::linear(DEPTH, Length).from(0.0).to(height).reversed());
    let line = profile(pressures);
    plot.draw(Pen::Tint, Tone::Accent, line.iter().copied().chain([(0.0, height), (0.0, 0.0)]));
    if let Some(level) = wall.water_depth.filter(|level| *level < height) {
        plot.series(
            t!("Water pressure", "水圧"),
            Pen::Dotted,
            Tone::Water,
            [(0.0, level), (wall.water_pressure(height), height)],
        );
    }
    if let Some(untreated) = analysis.comparison() {
        plot.series(t!("Untreated", "未処理"), Pen::Dashed, Tone::Ink, profile(untreated));
    }
    let name = if untreated.is_some() { t!("Treated", "処理後") } else { t!("Earth pressure", "土圧") };
    plot.series(name, Pen::Bold, Tone::Accent, line);
    page.chart("pressure", t!("Earth pressure distribution", "土圧分布"), plot);
    page.caption(t!(
        "Earth pressures are effective pressures per unit of vertical depth. Water pressure acts in addition.",
        "土圧は鉛直深さ当たりの有効土圧です。水圧はこれに加えて作用します。",
    ));
}

fn profile(pressures: &Pressures) -> Vec<Point> {
    let points = pressures.stretches.iter().flat_map(|stretch| {
        let slice = &pressures.slices[stretch.slice];
        spaced(stretch.top, stretch.bottom, if slice.is_straight() { 2 } else { 9 }).map(|z| (slice.pressure(z), z))
    });
    points.collect()
}
