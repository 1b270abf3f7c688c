use super::analysis::{Analysis, settlement_of};
use super::fields::*;
use super::{layer_fields, strength};
use crate::calculators::parts::drain_layout;
use crate::calculators::parts::labels::DEPTH;
use crate::calculators::parts::layer_compression::{COMPRESSION_INDEX, CV, MV, VOID_RATIO};
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::calculators::parts::soft_ground::reading;
use crate::calculators::parts::soil_drawing::{self, Soil, WATER_TABLE};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Ground, Sample, Settles};

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, profile: &[Sample]) {
    section(page, inputs, analysis);
    history(page, inputs, analysis);
    page.in_appendix(|page| {
        profiles(page, inputs, analysis, profile);
        by_layer(page, analysis, profile);
    });
}

fn history(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let &Analysis { ref ground, horizon, profile_time, .. } = analysis;
    let across = Scale::linear(TIME.label, Days).from(0.0).to(horizon);
    let mut load = page
        .plot(across, Scale::linear(PRESSURE.label, Pressure).from(0.0).to(1.15 * ground.loading.greatest()))
        .short();
    let outline = || ground.loading.points.iter().copied().chain([(horizon, ground.loading.last())]);
    load.draw(Pen::Tint, Tone::Muted, outline().chain([(horizon, 0.0)]));
    load.series(Text::NONE, Pen::Line, Tone::Ink, outline());

    // Close together after each change of load, where the curve bends most.
    let mut marks: Vec<_> = [0.0]
        .into_iter()
        .chain(ground.loading.points.iter().map(|point| point.0.min(horizon)))
        .chain([horizon])
        .collect();
    marks.dedup();
    let count = (90 / marks.len()).max(3);
    let times =
        || marks.windows(2).flat_map(|pair| spaced(0.0, 1.0, count).map(|x| pair[0] + (pair[1] - pair[0]) * x * x));
    let mut plot = page.plot(across, Scale::linear(SETTLEMENT_NAME, Movement).from(0.0).reversed());
    let primary = analysis.solution.final_settlement();
    plot.series(FINAL.label, Pen::Dotted, Tone::Accent, [(0.0, primary), (horizon, primary)]);
    let undrained = Ground { drains: None, ..ground.clone() };
    if ground.drains.is_some()
        && reading::has_outlet(inputs)
        && let Ok(bare) = undrained.solve()
    {
        plot.series(
            t!("Without drains", "ドレーンなし"),
            Pen::Dashed,
            Tone::Ink,
            times().map(|time| (time, bare.with_creep(time))),
        );
    }
    let name = if ground.drains.is_some() { t!("With drains", "ドレーンあり") } else { SETTLEMENT_NAME };
    plot.series(name, Pen::Bold, Tone::Accent, times().map(|time| (time, analysis.settlement(time))));
    analysis.readings.plot(&mut plot);
    plot.series(
        t!("Target degree of consolidation", "目標圧密度"),
        Pen::Target,
        Tone::Accent,
        analysis.target_time.filter(|time| *time <= horizon).map(|time| (time, analysis.settlement(time))),
    );
    for plot in [&mut load, &mut plot] {
        plot.guide(
            HANDOVER.label,
            Pen::Line,
            Tone::Warning,
            inputs.optional(&HANDOVER).map(Plot::vertical).into_iter().flatten(),
        );
        plot.guide(PROFILE_TIME.label, Pen::Thin, Tone::Water, Plot::vertical(profile_time));
    }
    plot.sliding_handle(&PROFILE_TIME, (profile_time, analysis.settlement(profile_time)));
    page.panels("history", t!("Load and settlement against time", "載荷と沈下の経時変化"), 1, vec![load, plot]);
    page.hint(t!(
        "Slide the handle along the curve to choose the time of the depth profiles.",
        "ハンドルを曲線に沿って動かすと、深度分布の時点が変わります。",
    ));
}

fn profiles(
    page: &mut Explanation,
    inputs: &Inputs,
    Analysis { ground, solution, profile_time, drains_freely, .. }: &Analysis,
    profile: &[Sample],
) {
    let (depth, when) = (ground.thickness(), Days.of(*profile_time));
    let axes = |page: &Explanation, across: Scale| {
        let mut plot = page.plot(across, Scale::linear(DEPTH, Length).from(0.0).to(depth).reversed());
        let bases = ground.layers.iter().scan(0.0, |base, layer| {
            *base += layer.thickness;
            Some(*base)
        });
        bases.take(30).for_each(|base| plot.draw(Pen::Thin, Tone::Muted, Plot::horizontal(base)));
        plot.guide(
            t!("Drain tips", "ドレーン先端"),
            Pen::Dashed,
            Tone::Warning,
            ground.drains.filter(|d| d.length < depth).map(|d| Plot::horizontal(d.length)).into_iter().flatten(),
        );
        plot
    };
    // The axes are set by the whole history, so that they stay still under the slider.
    let start = solution.profile(0.0);
    let most = ground.loading.greatest() + start.iter().map(|sample| sample.pore_pressure).fold(0.0, f64::max);
    let pressure = Scale::linear(t!("Excess pore pressure", "過剰間隙水圧"), Pressure).to(1.05 * most);
    let mut plot = axes(page, if ground.loading.ever_falls() { pressure } else { pressure.from(0.0) });
    let faces = |drained: bool, depth: f64| drained.then_some((0.0, depth));
    let inside = profile.iter().map(|sample| (sample.pore_pressure, sample.depth));
    plot.series(
        when,
        Pen::Bold,
        Tone::Water,
        faces(ground.top_drained, 0.0).into_iter().chain(inside).chain(faces(ground.bottom_drained, depth)),
    );
    page.chart("pore-pressure", t!("Excess pore pressure against depth", "過剰間隙水圧の深度分布"), plot);

    if profile.iter().any(|sample| sample.void_ratio.is_some()) {
        let mut plot = axes(page, Scale::linear(layer_fields::VOID_RATIO.label, Ratio));
        let end = solution.profile(f64::MAX);
        let curves = [
            (t!("Initial", "初期").into(), Pen::Dashed, Tone::Ink, &start[..]),
            (t!("Final", "最終").into(), Pen::Dotted, Tone::Accent, &end),
            (Message::from(when), Pen::Bold, Tone::Accent, profile),
        ];
        for (name, pen, tone, samples) in curves {
            for run in samples.chunk_by(|a, b| a.void_ratio.is_some() == b.void_ratio.is_some()) {
                plot.series(
                    name.clone(),
                    pen,
                    tone,
                    run.iter().filter_map(|sample| Some((sample.void_ratio?.1, sample.depth))),
                );
            }
        }
        page.chart("void-ratio", t!("Void ratio against depth", "間隙比の深度分布"), plot);
        page.caption(t!("Depths are measured before loading.", "深さは載荷前の位置で示しています。"));
    }
    if let Some(ratio) = inputs.optional(&STRENGTH_RATIO).filter(|_| drains_freely.contains(&false)) {
        let mut plot = axes(
            page,
            Scale::linear(t!("Undrained strength gain", "強度増加量"), Pressure).from(0.0).to(1.05 * ratio * most),
        );
        let runs = profile.chunk_by(|a, b| drains_freely[a.layer] == drains_freely[b.layer]);
        for clay in runs.filter(|run| !drains_freely[run[0].layer]) {
            let gains = clay.iter().map(|sample| (strength::gain(inputs, ratio, sample), sample.depth));
            plot.series(when, Pen::Bold, Tone::Accent, gains);
        }
        page.chart("strength", t!("Strength gain against depth", "強度増加の深度分布"), plot);
    }
}

fn section(page: &mut Explanation, inputs: &Inputs, Analysis { ground, drains_freely, names, .. }: &Analysis) {
    let depth = ground.thickness();
    let (width, cap) = (1.5 * depth, 0.05 * depth);
    let mut plot = page.sketch().margins([70.0, 24.0, 50.0, 6.0]);
    for (drained, top) in [(ground.top_drained, -cap), (ground.bottom_drained, depth)] {
        soil_drawing::boundary(&mut plot, drained, Plot::rectangle((0.0, top), (width, top + cap)));
    }
    let mut top = 0.0;
    for (index, layer) in ground.layers.iter().enumerate() {
        let tone = if drains_freely[index] { Tone::Sand } else { Tone::Clay };
        let (row, bottom) = (&names.0[index], top + layer.thickness);
        Soil::layer(*names, index, tone)
            .with_input("mv", row, &MV)
            .with_input("Cc", row, &COMPRESSION_INDEX)
            .with_input("e₀", row, &VOID_RATIO)
            .with_input("cv", row, &CV)
            .draw(&mut plot, &Plot::rectangle((0.0, top), (width, bottom)))
            .label(&mut plot, [(width, top), (0.2 * width, bottom)], Align::Left);
        if ground.layers.len() > 1 && layer.thickness > cap {
            plot.dimension(Length.of(layer.thickness), (width + cap, top), (width + cap, bottom), Align::Right);
        }
        top = bottom;
    }
    if let Some((drains, cell)) = ground.drains.zip(drain_layout::cell(inputs)) {
        let (pitch, half) = (drain_layout::pitch(inputs, &cell), cell.drain_diameter / 2.0);
        for x in (0..20).map(|index| (f64::from(index) + 0.5) * pitch).take_while(|x| *x < 0.5 * width) {
            plot.draw(Pen::Solid, Tone::Sand, Plot::rectangle((x - half, -cap), (x + half, drains.length.min(depth))));
        }
        plot.label(
            t!("Drains: length {length}, spacing {spacing}", "ドレーン: 長さ {length}, 間隔 {spacing}")
                .with("length", Length.of(drains.length))
                .with("spacing", Length.of(pitch)),
            (0.25 * width, drains.length.min(depth)),
            Align::Below,
            Tone::Ink,
        );
    }
    if ground.water_depth > 0.0 && ground.water_depth <= depth {
        let level = [(0.0, ground.water_depth), (width, ground.water_depth)];
        plot.guide(WATER_TABLE, Pen::Dashed, Tone::Water, level);
    }
    for x in spaced(0.05 * width, 0.95 * width, 6) {
        plot.draw(Pen::Arrow, Tone::Muted, [(x, -2.5 * cap), (x, -cap)]);
    }
    plot.label(
        t!("Maximum load {load}", "最大荷重 {load}").with("load", Pressure.of(ground.loading.greatest())),
        (width / 2.0, -2.5 * cap),
        Align::Above,
        Tone::Ink,
    );
    plot.dimension(soil_drawing::length("H", depth), (-cap, 0.0), (-cap, depth), Align::Left);
    page.chart("section", t!("Section", "断面図"), plot);
}

fn by_layer(page: &mut Explanation, Analysis { ground, solution, profile_time, .. }: &Analysis, profile: &[Sample]) {
    if ground.layers.len() == 1 {
        return;
    }
    let mut plot = page.plot(
        Scale::linear(SETTLEMENT_NAME, Movement).from(0.0),
        Scale::linear(DEPTH, Length).from(0.0).to(ground.thickness()).reversed(),
    );
    let bars = |settlement: &dyn Fn(usize) -> f64| {
        let (mut top, mut outline) = (0.0, Vec::new());
        for (index, layer) in ground.layers.iter().enumerate() {
            outline.extend([
                (0.0, top),
                (settlement(index), top),
                (settlement(index), top + layer.thickness),
                (0.0, top + layer.thickness),
            ]);
            top += layer.thickness;
        }
        outline
    };
    let so_far = bars(&|layer| settlement_of(layer, profile));
    plot.draw(Pen::Tint, Tone::Accent, so_far.iter().copied());
    plot.series(FINAL.label, Pen::Dashed, Tone::Ink, bars(&|layer| solution.final_settlements()[layer]));
    plot.series(Days.of(*profile_time), Pen::Line, Tone::Accent, so_far);
    page.chart("layers", t!("Settlement by layer", "層別の沈下量"), plot);
}
