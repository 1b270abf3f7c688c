//! The section with its slips.

use super::analysis::{Analysis, Case, Slips};
use super::ground::Term;
use super::reporting::load_case;
use super::results::FACTOR;
use super::section::{self, critical_slip, with_factor};
use super::verification::Verification;
use super::{handles, slice_charts, suggestions};
use crate::calculators::parts::slip::drawing::{self, LEVEL, outline};
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;
use crate::mechanics::slope::{Critical, Trial};

/// The runners-up are drawn in classes, up to these multiples of the least factor.
const CLASSES: [(f64, Tone); 3] = [(1.05, Tone::Warning), (1.2, Tone::Water), (2.0, Tone::Muted)];
const MOST_RUNNERS_UP: usize = 12;

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, governing: Option<&Verification>) {
    let case @ Case { slope, critical, .. } = analysis.slips.main();
    let design = governing.and_then(|governing| governing.slips_unlike(&analysis.slips));
    let centre = if let Trial::Circle(circle) = case.study.trial { Some(circle.centre) } else { None };
    let (left, right) = extent(slope.surface.points().iter().chain(&centre).map(|point| point.0));
    let water = slope.water_table.iter().flat_map(|table| table.cut((left, right)).points().to_vec());
    let (_, top) = extent(slope.surface.points().iter().copied().chain(water).chain(centre).map(|point| point.1));
    let mut plot = drawing::plot(page, LEVEL, (left, right), (slope.base_level, top));
    section::draw(&mut plot, inputs, slope, (left, right));
    runners_up(&mut plot, critical);
    other_cases(&mut plot, &analysis.slips);
    if let Some(Case { critical: Critical { found, .. }, .. }) = &analysis.untreated {
        plot.series(
            with_factor(t!("Untreated, F = {factor}", "無対策 F = {factor}"), found.factor),
            Pen::Dashed,
            Tone::Ink,
            outline(slope, found),
        );
    }
    critical_slip(&mut plot, case);
    if let Some((governing, slips)) = governing.zip(design) {
        design_slip(&mut plot, governing, slips.governing());
    }
    section::dimensions(&mut plot, inputs, slope);
    for Critical { found, .. } in [critical].into_iter().chain(critical.circle.as_deref()) {
        drawing::annotate(&mut plot, found, with_factor(Text::neutral("F = {factor}"), found.factor));
    }
    slice_charts::read_outs(&mut plot, case);
    handles::place(&mut plot, inputs, case);
    suggestions::make(&mut plot, inputs, design.map_or(case, Slips::main));
    page.chart("section", t!("Section", "断面図"), plot);
    page.hint(t!("Drag a handle, or move it with the arrow keys.", "ハンドルをドラッグするか、矢印キーで動かせます。"));
    page.in_appendix(|page| slice_charts::draw(page, inputs, case));
}

/// The slip that the check is made on.
fn design_slip(plot: &mut Plot, governing: &Verification, Case { slope, critical, .. }: &Case) {
    let name = match governing.combination {
        Some(combination) => t!("Design slip in {name}, Fd = {factor}", "{name} のすべり面 Fd = {factor}")
            .with("name", &*combination.name),
        None => t!("{name} load case, F = {factor}", "{name}のすべり面 F = {factor}")
            .with("name", load_case(governing.situation).1),
    };
    let name = name.with("factor", FACTOR.shown(critical.found.factor));
    plot.series(name, Pen::Dashed, Tone::Warning, outline(slope, &critical.found));
}

/// The slips that the results mention beside the main one.
fn other_cases(plot: &mut Plot, slips: &Slips) {
    let main = slips.main();
    let in_term = |case: &Case| match case.term {
        Term::Short => t!("Short term, F = {factor}", "短期 F = {factor}"),
        Term::Long => t!("Long term, F = {factor}", "長期 F = {factor}"),
    };
    let circle = main
        .critical
        .circle
        .as_deref()
        .map(|circle| (t!("Critical circle, F = {factor}", "臨界円 F = {factor}"), circle));
    let other_term =
        slips.cases.get(1).filter(|case| case.limits().is_some()).map(|case| (in_term(case), &case.critical));
    for ((name, Critical { found, .. }), tone) in
        circle.zip(Some(Tone::Accent)).into_iter().chain(other_term.zip(Some(Tone::Ink)))
    {
        plot.series(with_factor(name, found.factor), Pen::Thin, tone, outline(&main.slope, found));
    }
    if let Some(Case { slope, critical: Critical { found, .. }, .. }) = slips.searched.first() {
        let name = with_factor(
            t!("Critical surface by search, F = {factor}", "探索によるすべり面 F = {factor}"),
            found.factor,
        );
        plot.series(name, Pen::Bold, Tone::Warning, outline(slope, found));
    }
}

fn runners_up(plot: &mut Plot, Critical { found, runners_up, .. }: &Critical) {
    let bounds = CLASSES.map(|(multiple, tone)| ((100.0 * multiple * found.factor).ceil() / 100.0, tone));
    for other in runners_up.iter().take(MOST_RUNNERS_UP) {
        if let Some(&(bound, tone)) = bounds.iter().find(|(bound, _)| other.factor < *bound) {
            plot.guide(with_factor(Text::neutral("F < {factor}"), bound), Pen::Faint, tone, other.trace());
        }
    }
}
