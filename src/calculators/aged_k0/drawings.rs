use super::fields::*;
use super::results::*;
use super::soil::Soil;
use crate::calculators::parts::labels::THIS_CASE;
use crate::framework::prelude::*;
use crate::mechanics::aged_clay::AgedClay;

const COEFFICIENT: Text = Text::neutral("K₀");

pub fn draw(page: &mut Explanation, soils: &[&Soil], samples: &[Soil]) {
    profile(page, samples);
    if let Some(soil) = soils.first() {
        history(page, soil);
        page.in_appendix(|page| aging(page, soil));
    }
}

fn profile(page: &mut Explanation, samples: &[Soil]) {
    if samples.is_empty() {
        return;
    }
    let mut plot =
        page.plot(Scale::linear(COEFFICIENT, Ratio).from(0.0), Scale::linear(DEPTH.label, Length).reversed());
    let against_depth = |value: fn(&Soil) -> f64| {
        samples.iter().filter_map(move |soil| Some((value(soil), soil.inputs.optional(&DEPTH)?)))
    };
    plot.series(PASSIVE_LIMIT.label, Pen::Crosses, Tone::Warning, against_depth(|soil| soil.clay.passive_limit()));
    if samples.iter().any(|soil| soil.greatest_unloading > 1.0) {
        plot.series(K0_AGED.label, Pen::Rings, Tone::Ink, against_depth(Soil::aged));
    } else {
        plot.series(K0_NORMAL.label, Pen::Rings, Tone::Ink, against_depth(|soil| soil.clay.normal()));
    }
    plot.series(K0.label, Pen::Dots, Tone::Accent, against_depth(Soil::k0));
    for (index, (soil, at)) in samples.iter().zip(against_depth(Soil::k0)).enumerate() {
        if let Some(name) = soil.inputs.name(&NAME) {
            plot.label(name, at, [Align::Above, Align::Below][index % 2], Tone::Accent);
        }
    }
    page.chart("profile", t!("K₀ against depth", "K₀ の深度分布"), plot);
}

fn history(page: &mut Explanation, soil: &Soil) {
    let (clay, limit) = (soil.clay, soil.clay.passive_limit());
    let reach = page.axis_end(Ratio, (1.3 * soil.greatest_unloading).max(5.0));
    let turn = if soil.greatest_unloading > 1.0 { soil.greatest_unloading } else { reach };
    let mut plot = page
        .plot(Scale::linear(UNLOADING.label, Ratio).from(1.0).to(reach), Scale::linear(COEFFICIENT, Ratio).from(0.0));
    let unloading = |clay: AgedClay| log_spaced(1.0, reach, 20).map(move |m| (m, clay.unloaded(m, m).min(limit)));
    if clay.unloaded(reach, reach) > 0.85 * limit {
        plot.series(PASSIVE_LIMIT.label, Pen::Line, Tone::Warning, [(1.0, limit), (reach, limit)]);
    }
    plot.series(
        t!("Unloading, without ageing", "除荷（年代効果なし）"),
        Pen::Dotted,
        Tone::Muted,
        unloading(AgedClay { aging_ratio: 1.0, ..clay }),
    );
    plot.series(
        t!("Reloading", "再載荷"),
        Pen::Dashed,
        Tone::Ink,
        spaced(1.0, turn, 12).map(|m| (m, clay.unloaded(m, turn).min(limit))),
    );
    plot.series(t!("Unloading", "除荷"), Pen::Bold, Tone::Accent, unloading(clay));
    plot.series(THIS_CASE, Pen::Target, Tone::Accent, [(soil.unloading, soil.k0())]);
    page.chart("history", t!("K₀ on unloading and reloading", "除荷・再載荷と K₀"), plot);
    name_the_sample(page, soil);
}

fn aging(page: &mut Explanation, soil: &Soil) {
    let reach = page.axis_end(Ratio, (1.3 * soil.clay.aging_ratio).max(3.0));
    let mut plot = page
        .plot(Scale::linear(AGING_USED.label, Ratio).from(1.0).to(reach), Scale::linear(COEFFICIENT, Ratio).from(0.0));
    let curve = spaced(1.0, reach, 24)
        .map(|aging_ratio| (aging_ratio, AgedClay { aging_ratio, ..soil.clay }.aged().min(soil.clay.passive_limit())));
    plot.series(K0_AGED.label, Pen::Bold, Tone::Accent, curve);
    plot.series(THIS_CASE, Pen::Target, Tone::Accent, [(soil.clay.aging_ratio, soil.aged())]);
    page.chart("aging", t!("K₀ against quasi-overconsolidation ratio", "擬似過圧密比と K₀"), plot);
    name_the_sample(page, soil);
}

fn name_the_sample(page: &mut Explanation, soil: &Soil) {
    if let Some(name) = soil.name() {
        page.caption(t!("The chart is for sample {name}.", "試料 {name} について示しています。").with("name", &*name));
    }
}
