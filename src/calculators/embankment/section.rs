//! The section at each instant: the fill as it has settled, the treated zone, the strength gained and the slip.

use super::analysis::Analysis;
use super::animation::Frame;
use super::fields::*;
use super::reading;
use super::results::*;
use crate::calculators::parts::drain_layout;
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::drawing::{self, arrows, outline};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::Embankment;
use crate::mechanics::numeric::{Point, extent, interpolate, sort_by};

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
    let (embankment, view) = (&analysis.embankment, view(&analysis.embankment, frames));
    let gains: Vec<_> = frames.iter().map(|frame| gains(embankment, frame, view)).collect();
    let most = gains.iter().flat_map(Grid::values).fold(0.0, f64::max);
    let mut gain_levels = if most > 1.0 { page.levels(Pressure, (0.0, most), 5, round_levels) } else { Vec::new() };
    gain_levels.retain(|level| *level > 0.0);
    let set = Set { inputs, analysis, view, gain_levels };
    let levels = (-embankment.ground.thickness(), embankment.greatest_thickness().max(embankment.height));
    let drawn = frames.iter().zip(&gains).map(|(frame, gains)| {
        let mut plot = drawing::plot(page, view, levels);
        set.ground(&mut plot);
        set.treatment(&mut plot, frame);
        set.gain(&mut plot, gains);
        set.fill(&mut plot, frame);
        let slip = frame.slip.as_ref().map(|slip| outline(&frame.slope, slip));
        plot.series(t!("Critical slip", "最小安全率のすべり面"), Pen::Bold, Tone::Accent, slip.unwrap_or_default());
        (set.caption(frame), plot)
    });
    page.animation("section", t!("Section", "断面図"), drawn.collect(), still);
}

/// The whole fill and its slips, or one side of a fill so wide that the whole would be a line.
fn view(embankment: &Embankment, frames: &[Frame]) -> Point {
    let (toe, size) = (embankment.fill().toe(), embankment.ground.thickness() + embankment.greatest_thickness());
    let slips = frames.iter().filter_map(|frame| frame.slip.as_ref()).flat_map(crate::mechanics::slope::Found::trace);
    let brow = embankment.fill().half_width(embankment.greatest_thickness());
    let (left, right) = extent(slips.map(|point| point.0).chain([brow, toe]));
    (if toe < 4.0 * size { left.min(-toe) - 0.4 * size } else { left - size }, right + 0.2 * size)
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
                t!("{when}: fill {thickness}, settled {settlement}", "{when}：盛土厚 {thickness}、沈下 {settlement}")
            }
            (_, true) if instant.is_long_term => t!(
                "{when}, in service and drained: fill {thickness}, settled {settlement}, {factor}",
                "{when}（供用時・排水条件）：盛土厚 {thickness}、沈下 {settlement}、{factor}",
            ),
            (_, true) => t!(
                "{when}, in service: fill {thickness}, settled {settlement}, {factor}",
                "{when}（供用時）：盛土厚 {thickness}、沈下 {settlement}、{factor}",
            ),
            _ => t!(
                "{when}: fill {thickness}, settled {settlement}, {factor}",
                "{when}：盛土厚 {thickness}、沈下 {settlement}、{factor}",
            ),
        };
        let factor = Text::neutral(if frame.is_checked { "F = {value}" } else { "F ≈ {value}" });
        state
            .with("when", when.with("time", LEAST_TIME.shown(instant.time)))
            .with("thickness", SAFE_THICKNESS.shown(instant.thickness))
            .with("settlement", CENTRE.shown(settlement))
            .with("factor", factor.with("value", FACTOR.shown(slip.as_ref().map_or(0.0, |slip| slip.factor))))
    }

    fn ground(&self, plot: &mut Plot) {
        let (embankment, names) = (&self.analysis.embankment, Names(self.inputs.rows(&LAYERS)));
        let (ground, (left, right)) = (&embankment.ground, self.view);
        // The axis may be lengthened to keep one scale, and the ground goes on.
        let sides = (left - 5.0 * (right - left), right + 5.0 * (right - left));
        for (index, (top, layer)) in embankment.tops().into_iter().zip(&ground.layers).enumerate() {
            let tone = if embankment.strengths[index].is_clay() { Tone::Clay } else { Tone::Sand };
            plot.draw(Pen::Solid, tone, Plot::rectangle((sides.0, -top), (sides.1, -top - layer.thickness)));
            if layer.thickness > 0.02 * (right - left) {
                plot.label(names.tag(index), (left, -top - layer.thickness / 2.0), Align::Right, Tone::Ink);
            }
        }
        if ground.water_depth < ground.thickness() {
            plot.guide(t!("Water table", "地下水位"), Pen::Dashed, Tone::Water, Plot::horizontal(-ground.water_depth));
        }
    }

    fn treatment(&self, plot: &mut Plot, frame: &Frame) {
        let embankment = &self.analysis.embankment;
        let Some(drains) = embankment.ground.drains else { return };
        let (edge, tips) = (embankment.treated_edge(), -embankment.treated_depth());
        let zone = Plot::rectangle((-edge, 0.0), (edge, tips));
        match reading::drain_spacing(self.inputs).filter(|_| embankment.piles.is_none()) {
            Some(spacing) => {
                let (left, right) = (self.view.0.max(-edge), self.view.1.min(edge));
                let gaps = ((right - left) / spacing).round().clamp(1.0, MOST_DRAINS) as usize;
                let lines = spaced(left, right, gaps + 1).flat_map(|x| [(x, 0.0), (x, tips), (x, 0.0)]);
                plot.guide(
                    drain_layout::TITLE,
                    Pen::Faint,
                    Tone::Ink,
                    lines.filter(|_| frame.instant.time >= drains.installed),
                );
            }
            None if self.inputs.has(&MIXED_DEPTH) => {
                plot.guide(t!("Columns", "改良柱体"), Pen::Hatched, Tone::Treated, zone);
            }
            None => plot.guide(t!("Sand piles", "砂杭"), Pen::Hatched, Tone::Treated, zone),
        }
    }

    fn gain(&self, plot: &mut Plot, gains: &Grid) {
        if let Some(&step) = self.gain_levels.first() {
            let name = t!("Strength gained, every {step}", "強度増加（{step} ごと）").with("step", Pressure.of(step));
            plot.guide(name, Pen::Thin, Tone::Warning, []);
            plot.contours(gains, &self.gain_levels, Pressure, Tone::Warning);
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
        let body = top.chain(under().rev().map(|x| (x, sunk(x))));
        plot.guide(t!("Fill, as settled", "沈下後の盛土"), Pen::Solid, Tone::Sand, body);
        plot.draw(Pen::Line, Tone::Ink, across.iter().map(|&x| (x, sunk(x))));
        plot.guide(t!("As if unsettled", "沈下しない場合の形状"), Pen::Dashed, Tone::Ink, corners);
        let crest = [-fill.shoulder, fill.shoulder].map(|x| (x, embankment.height));
        plot.guide(HEIGHT.label, Pen::Dotted, Tone::Accent, crest);
        for load in frame.slope.loads.iter().filter(|_| instant.thickness > 0.0) {
            arrows(plot, &frame.slope.surface, load, Pressure.of(load.pressure).into(), self.view);
        }
    }
}
