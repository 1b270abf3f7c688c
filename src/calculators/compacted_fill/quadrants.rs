//! The paper's figure 16: four quadrants on shared axes, with the user's fill traced through them.

use super::analysis::Analysis;
use super::fields::*;
use super::plane::Plane;
use crate::calculators::parts::labels::{THIS_CASE, VERTICAL_STRESS};
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;
use crate::mechanics::phases::{dry_density, void_ratio};

const OWN_LINE: Text = t!("At this suction or density", "今回のサクション・密度");
const EQUAL_SUCTION: Text = t!("Suction in I and II", "I・II の等サクション線");

type Point = (f64, f64);

fn trace(plot: &mut Plot, path: [Point; 3]) {
    plot.guide(t!("Reading path", "読み取りの経路"), Pen::Dashed, Tone::Warning, path);
}

pub fn draw(page: &mut Explanation, analysis: &Analysis, plane: &Plane) {
    let &Analysis { fill, point: (water, density), specific_gravity, .. } = analysis;
    let (model, suction, yield_stress) = (fill.model, fill.suction, fill.yield_stress());
    let measured = plane.suctions.as_ref().map_or((suction / 3.0, 2.0 * suction), |grid| extent(grid.values()));
    let top_suction = page.axis_end(Pressure, (1.1 * measured.1.max(suction)).max(50.0));
    let least = fill.seating_stress.min(yield_stress / 5.0);
    let round_ends = page.levels(Pressure, (5.0 * yield_stress, 50.0 * yield_stress), 1, round_log_levels);
    let most = round_ends.first().copied().unwrap_or(5.0 * yield_stress);
    let stress_scale = Scale::log(VERTICAL_STRESS, Pressure).from(least).to(most).reversed();
    let suction_scale = Scale::linear(SUCTION.label, Pressure).from(0.0).to(top_suction).reversed();

    let suctions = page.levels(Pressure, measured, 4, round_log_levels);
    let densities = page.levels(
        Density,
        analysis.suctions.as_ref().map_or(plane.density, |surface| surface.y_range),
        4,
        round_levels,
    );
    let name = |measure: Measure, value| page.locale.number(measure.of(value));
    let density_at = |void_ratio: f64| dry_density(void_ratio.max(0.0), specific_gravity);
    let at_yield = (yield_stress, density_at(fill.elastic_void_ratio(yield_stress)));

    let mut first = plane.plot(page, analysis, &|plot| {
        plane.suctions.iter().for_each(|grid| plot.contours(EQUAL_SUCTION, grid, &suctions, Pressure, Tone::Muted));
        trace(plot, [(plane.water.0, density), (water, density), (water, plane.density.0)]);
    });

    let mut second = page.plot(stress_scale, plane.density_scale());
    let virgin = |suction| {
        log_spaced(least, most, 28).map(move |stress| (stress, density_at(model.virgin_void_ratio(stress, suction))))
    };
    second.series(t!("Soaked", "浸水後"), Pen::Line, Tone::Water, virgin(0.0));
    second.name_contours(EQUAL_SUCTION, Pressure, Tone::Muted);
    for (index, &level) in suctions.iter().enumerate() {
        second.contour(&*name(Pressure, level), Tone::Muted, 0.95 - 0.13 * index as f64, virgin(level));
    }
    second.series(OWN_LINE, Pen::Bold, Tone::Accent, virgin(suction));
    let elastic = log_spaced(least, yield_stress, 10)
        .map(|stress| (stress, density_at(fill.elastic_void_ratio(stress.max(fill.seating_stress)))));
    second.draw(Pen::Dashed, Tone::Warning, elastic.chain([(yield_stress, plane.density.0)]));
    second.series(THIS_CASE, Pen::Target, Tone::Warning, [at_yield]);

    let mut third = page.plot(stress_scale, suction_scale);
    let equal_density = |density| {
        let void_ratio = void_ratio(density, specific_gravity);
        spaced(0.0, 1.0, 20)
            .map(move |x| top_suction * x * x)
            .map(move |s| (model.virgin_stress(void_ratio, s).max(least / 2.0), s))
    };
    third.label(
        Text::neutral("σvy = {stress}").with("stress", Pressure.of(yield_stress)),
        (yield_stress / 1.2, suction + 0.06 * top_suction),
        Align::Right,
        Tone::Warning,
    );
    third.name_contours(t!("Dry density in III and IV", "III・IV の等乾燥密度線"), Density, Tone::Muted);
    for (index, &level) in densities.iter().enumerate() {
        third.contour(&*name(Density, level), Tone::Muted, [0.95, 0.85][index % 2], equal_density(level));
    }
    third.series(OWN_LINE, Pen::Bold, Tone::Accent, equal_density(at_yield.1));
    trace(&mut third, [(least, suction), (yield_stress, suction), (yield_stress, 0.0)]);
    third.series(THIS_CASE, Pen::Target, Tone::Warning, [(yield_stress, suction)]);

    let mut fourth = page.plot(plane.water_scale(), suction_scale);
    if let Some(surface) = &analysis.suctions {
        let retention = |density| {
            spaced(surface.x_range.0, surface.x_range.1, 14).map(move |w| (w, surface.at((w, density)).exp()))
        };
        for &level in &densities {
            fourth.contour(&*name(Density, level), Tone::Muted, 0.0, retention(level));
        }
        fourth.series(OWN_LINE, Pen::Bold, Tone::Accent, retention(density));
    }
    trace(&mut fourth, [(water, 0.0), (water, suction), (plane.water.0, suction)]);
    fourth.series(THIS_CASE, Pen::Target, Tone::Warning, [(water, suction)]);

    first.label("I", (plane.water.0, plane.density.1), Align::Right, Tone::Ink);
    second.label("II", (least, plane.density.1), Align::Left, Tone::Ink);
    third.label("III", (least, top_suction), Align::Left, Tone::Ink);
    fourth.label("IV", (plane.water.1, top_suction), Align::Left, Tone::Ink);
    page.panels(
        "quadrants",
        t!("Consolidation yield stress chart", "圧密降伏応力の算定チャート"),
        2,
        vec![second, first, third, fourth],
    );
    page.caption(t!(
        "This chart follows figure 16 of the paper. From the state of the fill in I, read down to its suction in IV, \
         across to its dry density in III, and up to its yield point in II.",
        "論文の図-16 に対応します。I の盛土の状態から IV でサクション、III で等乾燥密度線との交点、II \
         で降伏点へと読み進みます。",
    ));
}
