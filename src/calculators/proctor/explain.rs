use super::*;
use crate::calculators::common::zero_air_voids;

/// The table has them all; the working shows how.
const MOST_WORKED: usize = 10;

pub fn working(page: &mut Explanation, inputs: &Record, (water, density): Point) {
    page.heading(t("The peak", "ピーク"));
    page.found(OPTIMUM_WATER.label, "w_opt", Percent.of(water));
    page.found(MAX_DRY_DENSITY.label, "ρ_dmax", Density.of(density)).note(t(
        "On Akima's smooth curve through the points, which a far point cannot swing.",
        "測点を通る秋間（Akima）の補間曲線上の値です。離れた点の影響を受けません。",
    ));
    page.define("ρ_w", Density.of(1.0));
    page.result(&SATURATION, "S_r = w_opt G_s/(G_s ρ_w/ρ_dmax - 1)");
    page.result(&REQUIRED_DENSITY, "ρ_dreq = D_req ρ_dmax").source(KAWAI.equation("1"));
    for (index, row) in inputs.rows(&FIELD_TESTS).iter().enumerate().take(MOST_WORKED) {
        let number = (index + 1).to_string();
        page.heading(t("Field test {name}", "現場密度試験 {name}").with("name", row.name(&NAME).unwrap_or(&number)));
        page.define_inputs(FIELD_TESTS.columns().iter().copied(), row);
        if row.has(&WET_DENSITY) {
            page.step(DRY_DENSITY.label, "ρ_d = ρ_t/(1 + w)", Density.of(state(row).1));
        }
        page.step(COMPACTION.label, "D = ρ_d/ρ_dmax", Percent.of(100.0 * state(row).1 / density))
            .source(KAWAI.equation("1"));
    }
}

pub fn chart(
    page: &mut Explanation,
    inputs: &Record,
    readings: &Readings,
    curve: &Akima,
    peak: Point,
    tests: &[Point],
) {
    let ((driest, wettest), needed) = (curve.span(), peak.1 * inputs.number(&REQUIRED_COMPACTION) / 100.0);
    let top = extent(tests.iter().map(|test| test.1).chain([curve.peak().1])).1 + 0.04;
    let mut plot =
        page.plot(Scale::linear(WATER_CONTENT.label, Percent), Scale::linear(DRY_DENSITY.label, Density).to(top));
    if let Some(gravity) = inputs.optional(&SPECIFIC_GRAVITY) {
        zero_air_voids(&mut plot, (driest, 2.0 * wettest - driest), gravity);
    }
    plot.series(
        t("Compaction curve", "締固め曲線"),
        Pen::Bold,
        Tone::Accent,
        spaced(driest, wettest, 48).map(|w| (w, curve.at(w))),
    );
    if !tests.is_empty() {
        plot.series(REQUIRED_DENSITY.label, Pen::Dashed, Tone::Warning, [(driest, needed), (wettest, needed)]);
        let passes = |test: &&Point| Limit::AtLeast(needed).allows(test.1);
        plot.series(
            t("Field test, passed", "現場（合格）"),
            Pen::Rings,
            Tone::Accent,
            tests.iter().filter(passes).copied().take(500),
        );
        plot.series(
            t("Field test, failed", "現場（不合格）"),
            Pen::Target,
            Tone::Warning,
            tests.iter().filter(|test| !passes(test)).copied().take(500),
        );
    }
    readings.plot(&mut plot);
    plot.handle(&OPTIMUM, peak);
    page.chart("curve", t("Compaction curve", "締固め曲線"), plot);
    page.caption(HOW_TO_PICK);
}
