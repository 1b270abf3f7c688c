use super::analysis::Analysis;
use super::fields::*;
use super::plane::Plane;
use super::quadrants;
use super::results::*;
use crate::calculators::parts::labels::{THIS_CASE, VERTICAL_STRESS};
use crate::calculators::parts::load_steps::{STRESS, VOID_RATIO};
use crate::framework::prelude::*;
use crate::mechanics::compacted_soil::{Fill, Model, YieldSurface, suction_stress};
use crate::mechanics::numeric::extent;
use crate::mechanics::phases::{saturation, void_ratio};

const AS_COMPACTED: Text = t!("As compacted", "締固めたまま");
const SOAKED: Text = t!("Soaked", "浸水後");

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let plane = &Plane::new(inputs, analysis);
    quadrants::draw(page, analysis, plane);
    compression(page, inputs, &analysis.fill);
    page.in_appendix(|page| details(page, inputs, analysis, plane));
}

fn details(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, plane: &Plane) {
    if let Some(surface) = analysis.surface {
        yield_surface(page, surface);
    }
    if let Some(suction) = inputs.optional(&TEST_SUCTION) {
        calibration(page, inputs, &analysis.fill.model, suction);
    }
    let Some(suctions) = &plane.suctions else { return };
    let (gravity, residual) = (analysis.specific_gravity, inputs.number(&RESIDUAL_SATURATION));
    let yields = suctions.map(&|(_, density), suction| {
        Some(Fill { void_ratio: void_ratio(density, gravity), suction, ..analysis.fill }.yield_stress())
    });
    let stresses = suctions.map(&|(water, density), suction| {
        Some(suction_stress(suction, saturation(water / 100.0, density, gravity), residual))
    });
    let mut contours = |id, title, name, grid: &Grid, choose, caption: Text| {
        let levels = page.levels(Pressure, extent(grid.values()), 6, choose);
        let plot = plane.plot(page, analysis, &|plot| plot.contours(name, grid, &levels, Pressure, Tone::Accent));
        page.chart(id, title, plot);
        page.caption(caption);
    };
    let caption =
        t!("The contours cover the range of the suction table.", "サクションの測定範囲について示しています。",);
    contours(
        "yield-contours",
        t!("Contours of consolidation yield stress", "圧密降伏応力の分布"),
        t!("Consolidation yield stress", "圧密降伏応力"),
        &yields,
        round_log_levels,
        caption,
    );
    let caption = t!("This chart follows figure 18 of the paper.", "論文の図-18 に対応します。");
    contours(
        "suction-stress-contours",
        t!("Contours of suction stress", "サクション応力の分布"),
        t!("Suction stress", "サクション応力"),
        &stresses,
        round_levels,
        caption,
    );
}

fn compression(page: &mut Explanation, inputs: &Inputs, fill: &Fill) {
    let load = inputs.optional(&LOAD);
    let (least, most) =
        (fill.seating_stress.min(load.unwrap_or(f64::MAX)), 3.0 * fill.yield_stress().max(load.unwrap_or(0.0)));
    let mut plot =
        page.plot(Scale::log(VERTICAL_STRESS, Pressure).from(least).to(most), Scale::linear(VOIDS.label, Ratio));
    let curve = |fill: Fill| {
        let stresses = log_spaced(least, fill.yield_stress(), 8).chain(log_spaced(fill.yield_stress(), most, 8));
        stresses.map(move |stress| (stress, fill.loaded_void_ratio(stress)))
    };
    if let Some(stress) = inputs.optional(&COMPACTION_STRESS) {
        plot.guide(COMPACTION_STRESS.label, Pen::Dotted, Tone::Ink, Plot::vertical(stress));
    }
    plot.series(SOAKED, Pen::Dashed, Tone::Water, curve(fill.soaked()));
    plot.series(AS_COMPACTED, Pen::Bold, Tone::Accent, curve(*fill));
    if let Some(stress) = load {
        let before = (stress, fill.loaded_void_ratio(stress));
        if fill.collapse(stress) > 0.0 {
            plot.guide(
                t!("Collapse", "コラプス"),
                Pen::Arrow,
                Tone::Warning,
                [before, (stress, fill.model.virgin_void_ratio(stress, 0.0))],
            );
        }
        plot.series(THIS_CASE, Pen::Target, Tone::Warning, [before]);
    }
    page.chart("compression", t!("Compression and collapse", "圧縮曲線とコラプス"), plot);
}

fn yield_surface(page: &mut Explanation, surface: YieldSurface) {
    let (start, end, critical) = (-surface.suction_stress, surface.mean_yield_stress, surface.critical_mean_stress());
    let up = Scale::linear(t!("Deviator stress", "主応力差"), Pressure).from(0.0).to(1.6 * surface.failure(critical));
    let mut plot = page.plot(Scale::linear(t!("Mean net stress", "平均基底応力"), Pressure), up);
    plot.series(t!("Failure line", "破壊線"), Pen::Dashed, Tone::Ink, [(start, 0.0), (end, surface.failure(end))]);
    let curve = spaced(0.0, 1.0, 24).map(|x| start + (end - start) * x * x).map(|mean| (mean, surface.deviator(mean)));
    plot.series(t!("Yield surface", "降伏面"), Pen::Bold, Tone::Accent, curve);
    plot.series(t!("Critical state", "限界状態"), Pen::Target, Tone::Warning, [(critical, surface.failure(critical))]);
    page.chart("yield-surface", t!("Yield surface", "降伏面と破壊線"), plot);
    page.caption(t!(
        "This chart follows figure 17 of the paper. Suction stress shifts the yield surface and the failure line to the left.",
        "論文の図-17 に対応します。サクション応力の分だけ左へ移動します。",
    ));
}

fn calibration(page: &mut Explanation, inputs: &Inputs, model: &Model, test_suction: f64) {
    let mut plot = page.plot(Scale::log(VERTICAL_STRESS, Pressure), Scale::linear(VOIDS.label, Ratio));
    let tests = [
        (&SOAKED_TEST, SOAKED, Pen::Rings, Tone::Water, 0.0),
        (&COMPACTED_TEST, AS_COMPACTED, Pen::Dots, Tone::Accent, test_suction),
    ];
    for (test, name, pen, tone, suction) in tests {
        let readings = inputs.points(test, &STRESS, &VOID_RATIO);
        let (least, most) = extent(readings.iter().map(|reading| reading.0).filter(|stress| *stress > 0.0));
        let line = log_spaced(least, most, 24).map(|stress| (stress, model.virgin_void_ratio(stress, suction)));
        plot.guide(t!("Fitted normal compression lines", "同定した正規圧密線"), Pen::Thin, Tone::Ink, line);
        plot.series(name, pen, tone, readings);
    }
    page.chart("calibration", t!("Calibration of the parameters", "パラメータの同定"), plot);
}
