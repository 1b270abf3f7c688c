//! The section at each instant: the fill as it has settled, the treated zone, the strength gained and the slip.

use super::analysis::Analysis;
use super::animation::Frame;
use super::fields::*;
use super::results::*;
use super::{dimensions, neighbours, reading};
use crate::calculators::parts::layer_compression::{COMPRESSION_INDEX, MV};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::drawing::{self, ARROW, CRITICAL_SLIP, HEIGHT_AXIS, arrows, outline};
use crate::calculators::parts::soil_drawing::{self, Soil, WATER_TABLE};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::{Condition, Embankment, Strength};
use crate::mechanics::numeric::{Point, extent, interpolate, sort_by};
use crate::mechanics::slope::Found;

/// More drains than this would be a grey wash, so only some are drawn.
const MOST_DRAINS: f64 = 36.0;
/// Across the view, and down the ground.
const GAIN_SAMPLES: (usize, usize) = (48, 20);

/// What stays the same through the animation, so that only what changes moves.
struct Set<'a> {
    inputs: &'a Inputs,
    analysis: &'a Analysis,
    view: Point,
    gain_levels: Vec<f64>,
}

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, frames: &[Frame], still: usize) {
    let drawn = drawn(page, inputs, analysis, frames);
    page.animation("section", t!("Section", "断面図"), drawn, still);
}

/// Its slip can be far longer than the others, so it has a view of its own.
pub fn draw_shaken(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let Some(shaken) = analysis.outcome.stability.weakest(Condition::Earthquake) else { return };
    for (caption, plot) in drawn(page, inputs, analysis, &[Frame::checked(shaken, true)]) {
        page.chart("seismic", t!("Section in an earthquake", "地震時の断面図"), plot);
        page.caption(caption);
    }
}

/// Each frame with its caption.
fn drawn(page: &Explanation, inputs: &Inputs, analysis: &Analysis, frames: &[Frame]) -> Vec<(Message, Plot)> {
    let (embankment, view) = (&analysis.embankment, view(&analysis.embankment, frames));
    let gains: Vec<_> = frames.iter().map(|frame| gains(embankment, frame, view)).collect();
    let most = gains.iter().flat_map(Grid::values).fold(0.0, f64::max);
    let mut gain_levels = if most > 1.0 { page.levels(Pressure, (0.0, most), 5, round_levels) } else { Vec::new() };
    gain_levels.retain(|level| *level > 0.0);
    let set = Set { inputs, analysis, view, gain_levels };
    // With room for the dimension lines of the treatment and of the crest.
    let room = ARROW * (view.1 - view.0);
    let levels = (-embankment.ground.thickness() - 2.0 * room, dimensions::top(embankment) + 1.2 * room);
    let drawn = frames.iter().zip(&gains).map(|(frame, gains)| {
        let mut plot = drawing::plot(page, HEIGHT_AXIS, view, levels);
        set.ground(&mut plot);
        set.treatment(&mut plot, frame);
        plot.contours(t!("Undrained strength gain", "強度増加量"), gains, &set.gain_levels, Pressure, Tone::Warning);
        set.fill(&mut plot, frame);
        dimensions::draw(&mut plot, inputs, embankment, view);
        slips(&mut plot, frame);
        neighbours::drawing::on_the_section(&mut plot, inputs, embankment, view);
        if frame.instant.is_shaken {
            set.shaking(&mut plot, frame);
        }
        (set.caption(frame), plot)
    });
    drawn.collect()
}

/// The slips, with the whole of a narrow fill, one half of a wider one, and only the side of a very wide one.
fn view(embankment: &Embankment, frames: &[Frame]) -> Point {
    let (toe, size) = (embankment.fill().toe(), embankment.ground.thickness() + embankment.greatest_thickness());
    let slips = frames.iter().filter_map(|frame| frame.slip.as_ref()).flat_map(Found::trace);
    let brow = embankment.fill().half_width(embankment.greatest_thickness());
    let (left, right) = extent(slips.map(|point| point.0).chain([brow, toe]));
    let left = match toe / size {
        ..0.8 => left.min(-toe) - 0.2 * size,
        _ if brow < 2.0 * size => left.min(0.0) - 0.25 * size,
        _ => left - size,
    };
    neighbours::drawing::widened(embankment, (left, (right + 0.15 * size).max(toe + 0.7 * size)))
}

fn factor(frame: &Frame, slip: Option<&Found>) -> Message {
    let factor = Text::neutral(if frame.is_checked { "F = {value}" } else { "F ≈ {value}" });
    factor.with("value", FACTOR.shown(slip.map_or(0.0, |slip| slip.factor)))
}

/// The critical slip, and the critical circle too if that is another.
fn slips(plot: &mut Plot, frame: &Frame) {
    let Some(slip) = &frame.slip else { return };
    if let Some(circle) = frame.circle.as_ref().filter(|_| slip.slip.circle().is_none()) {
        plot.draw(Pen::Faint, Tone::Accent, outline(&frame.slope, circle));
        drawing::annotate(plot, circle, factor(frame, Some(circle)));
    }
    plot.series(CRITICAL_SLIP, Pen::Bold, Tone::Accent, outline(&frame.slope, slip));
    drawing::annotate(plot, slip, factor(frame, Some(slip)));
}

fn gains(embankment: &Embankment, frame: &Frame, (left, right): Point) -> Grid {
    let (across, down) =
        (spaced(left, right, GAIN_SAMPLES.0), spaced(-embankment.ground.thickness(), 0.0, GAIN_SAMPLES.1));
    let ground = frame.slope.consolidated.as_ref();
    Grid::sample(across.collect(), down.collect(), &mut |point| Some(ground?.at(point).strength_gain))
}

impl Set<'_> {
    fn caption(&self, frame: &Frame) -> Message {
        let Frame { instant, slip, .. } = frame;
        let settlement = self.analysis.outcome.settlement.solution.with_creep(instant.time);
        let when = match self.inputs.optional(&START_DATE) {
            Some(start) => {
                t!("{date} ({time})", "{date}（{time}）").with("date", Date.of((start + instant.time).floor()))
            }
            None => Text::neutral("{time}").into(),
        };
        let state = match (slip, frame.is_in_service) {
            (None, ..) => {
                t!(
                    "{when}: fill thickness {thickness}, settlement {settlement}",
                    "{when}：盛土厚 {thickness}、沈下量 {settlement}"
                )
            }
            _ if instant.is_shaken => t!(
                "{when}, in an earthquake: fill thickness {thickness}, settlement {settlement}, {factor}",
                "{when}（地震時）：盛土厚 {thickness}、沈下量 {settlement}、{factor}",
            ),
            (_, true) if instant.is_long_term => t!(
                "{when}, in service (drained): fill thickness {thickness}, settlement {settlement}, {factor}",
                "{when}（供用時・排水条件）：盛土厚 {thickness}、沈下量 {settlement}、{factor}",
            ),
            (_, true) => t!(
                "{when}, in service: fill thickness {thickness}, settlement {settlement}, {factor}",
                "{when}（供用時）：盛土厚 {thickness}、沈下量 {settlement}、{factor}",
            ),
            _ => t!(
                "{when}: fill thickness {thickness}, settlement {settlement}, {factor}",
                "{when}：盛土厚 {thickness}、沈下量 {settlement}、{factor}",
            ),
        };
        state
            .with("when", when.with("time", LEAST_TIME.shown(instant.time)))
            .with("thickness", SAFE_THICKNESS.shown(instant.thickness))
            .with("settlement", CENTRE.shown(settlement))
            .with("factor", factor(frame, slip.as_ref()))
    }

    /// An arrow from the side slope, in the direction of the seismic force.
    fn shaking(&self, plot: &mut Plot, frame: &Frame) {
        let (fill, length) = (self.analysis.embankment.fill(), 2.0 * ARROW * (self.view.1 - self.view.0));
        let (tail, level) = (fill.toe(), frame.instant.thickness);
        plot.draw(Pen::Arrow, Tone::Warning, [(tail, level), (tail + length, level)]);
        let size = Text::neutral("k = {k}").with("k", Ratio.of(frame.slope.seismic_coefficient));
        plot.label(size, (tail + length / 2.0, level), Align::Above, Tone::Warning);
    }

    /// The labels of soils keep to the left of this, so that on a phone they leave the slip in view.
    fn label_edge(&self) -> f64 {
        self.view.0 + 0.42 * (self.view.1 - self.view.0)
    }

    fn ground(&self, plot: &mut Plot) {
        let (embankment, names) = (&self.analysis.embankment, Names(self.inputs.rows(&LAYERS)));
        let (ground, (left, right)) = (&embankment.ground, self.view);
        // The axis may be lengthened to keep one scale, and the ground goes on.
        let sides = (left - 5.0 * (right - left), right + 5.0 * (right - left));
        // Labels keep below the fill as it sinks.
        let sunk = self.analysis.outcome.settlement.solution.final_settlement().min(ground.layers[0].thickness / 2.0);
        for (index, (top, layer)) in embankment.tops().into_iter().zip(&ground.layers).enumerate() {
            let strength = embankment.strengths[index];
            let soil = Soil::layer(names, index, if strength.is_clay() { Tone::Clay } else { Tone::Sand });
            let (soil, drained) = match strength {
                Strength::Clay { at_top, gradient, drained } => (soil.undrained(at_top, gradient), drained),
                Strength::Sand(drained) => (soil, Some(drained)),
            };
            let soil = drained.into_iter().fold(soil, |soil, it| soil.strength(it.cohesion, it.friction_angle));
            let (row, bottom) = (&names.0[index], -top - layer.thickness);
            soil.with_input("Cc", row, &COMPRESSION_INDEX)
                .with_input("mv", row, &MV)
                .draw(plot, &Plot::rectangle((sides.0, -top), (sides.1, bottom)))
                .label(plot, [(left, -top.max(sunk)), (self.label_edge(), bottom)], Align::Right);
        }
        if ground.water_depth < ground.thickness() {
            plot.guide(WATER_TABLE, Pen::Dashed, Tone::Water, Plot::horizontal(-ground.water_depth));
        }
    }

    fn treatment(&self, plot: &mut Plot, frame: &Frame) {
        let embankment = &self.analysis.embankment;
        let Some(drains) = embankment.ground.drains else { return };
        let (edge, tips) = (embankment.treated_edge(), -embankment.treated_depth());
        let zone = Plot::rectangle((-edge, 0.0), (edge, tips));
        let name = dimensions::treatment_name(self.inputs, embankment);
        if let Some(spacing) = reading::drain_spacing(self.inputs).filter(|_| embankment.piles.is_none()) {
            let (left, right) = (self.view.0.max(-edge), self.view.1.min(edge));
            let gaps = ((right - left) / spacing).round().clamp(1.0, MOST_DRAINS) as usize;
            let lines = spaced(left, right, gaps + 1).flat_map(|x| [(x, 0.0), (x, tips), (x, 0.0)]);
            plot.guide(name, Pen::Faint, Tone::Ink, lines.filter(|_| frame.instant.time >= drains.installed));
        } else {
            Soil::new(name, Tone::Treated)
                .with_input("ap", self.inputs, &IMPROVEMENT_RATIO)
                .with_input("qu", self.inputs, &COLUMN_STRENGTH)
                .with_input("φ′", self.inputs, &PILE_FRICTION)
                .draw(plot, &zone);
            for top in embankment.tops().into_iter().filter(|top| *top > 0.0 && -top > tips) {
                plot.draw(Pen::Faint, Tone::Ink, [(-edge, -top), (edge, -top)]);
            }
        }
    }

    fn fill(&self, plot: &mut Plot, frame: &Frame) {
        let (embankment, instant) = (&self.analysis.embankment, frame.instant);
        let trough = self.analysis.outcome.columns.trough(|column| column.with_creep(instant.time));
        let (fill, sunk) = (embankment.fill(), |x: f64| -interpolate(&trough, x.abs()));
        let corners = fill.corners(instant.thickness);
        let offsets = trough.iter().flat_map(|point| [-point.0, point.0]);
        let mut across: Vec<_> = offsets.chain(corners.iter().map(|corner| corner.0)).collect();
        sort_by(&mut across, |x| *x);
        let under = || across.iter().copied().filter(|x| x.abs() <= fill.toe());
        let top = under().map(|x| (x, interpolate(&corners, x) + sunk(x)));
        let body: Vec<_> = top.chain(under().rev().map(|x| (x, sunk(x)))).collect();
        let (material, height) = (embankment.material, embankment.height);
        // The label keeps to the finished outline, so that it stays still through the animation.
        let side = fill.half_width(0.7 * height).min(self.label_edge());
        Soil::new(soil_drawing::FILL, Tone::Fill)
            .with("γ", UnitWeight, material.unit_weight)
            .strength(material.cohesion, material.friction_angle)
            .draw(plot, &body)
            .label(plot, [(self.view.0.max(-fill.shoulder), 0.0), (side, 0.8 * height)], Align::Right);
        plot.draw(Pen::Line, Tone::Ink, across.iter().map(|&x| (x, sunk(x))));
        plot.guide(t!("Outline without settlement", "沈下しない場合の形状"), Pen::Dashed, Tone::Ink, corners);
        let crest = [-fill.shoulder, fill.shoulder].map(|x| (x, embankment.height));
        plot.guide(HEIGHT.label, Pen::Dotted, Tone::Accent, crest);
        for load in frame.slope.loads.iter().filter(|_| instant.thickness > 0.0) {
            arrows(plot, &frame.slope.surface, load, Pressure.of(load.pressure).into(), self.view);
        }
    }
}
