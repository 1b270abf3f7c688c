use super::*;
use crate::calculators::common::zero_air_voids;

const CURVE: Text = t!("Compaction curve", "締固め曲線");
/// The table has them all; the working shows how.
const MOST_WORKED: usize = 10;

pub fn working(page: &mut Explanation, inputs: &Record, optimum: Option<f64>, maximum: f64) {
    page.heading(t!("The peak", "ピーク"));
    if let Some(water) = optimum {
        page.found(OPTIMUM_WATER.label, "w_opt", Percent.of(water));
    }
    page.found(MAX_DRY_DENSITY.label, "ρ_dmax", Density.of(maximum)).note(if inputs.has(&POINTS) {
        t!(
            "On Akima's smooth curve through the points, which a far point cannot swing.",
            "測点を通る秋間（Akima）の補間曲線上の値です。離れた点の影響を受けません。",
        )
    } else {
        t!("As entered.", "入力値です。")
    });
    page.define("ρ_w", Density.of(1.0));
    page.result(&SATURATION, "S_r = w_opt G_s/(G_s ρ_w/ρ_dmax - 1)");
    page.result(&REQUIRED_DENSITY, "ρ_dreq = D_req ρ_dmax").source(KAWAI.equation("1"));
    for (index, row) in inputs.rows(&FIELD_TESTS).iter().enumerate().take(MOST_WORKED) {
        let number = (index + 1).to_string();
        page.heading(t!("Field test {name}", "現場密度試験 {name}").with("name", row.name(&NAME).unwrap_or(&number)));
        page.define_inputs(FIELD_TESTS.columns().iter().copied(), row);
        if row.has(&WET_DENSITY) {
            page.step(DRY_DENSITY.label, "ρ_d = ρ_t/(1 + w)", Density.of(state(row).1));
        }
        page.step(COMPACTION.label, "D = ρ_d/ρ_dmax", Percent.of(100.0 * state(row).1 / maximum))
            .source(KAWAI.equation("1"));
    }
}

pub fn chart(
    page: &mut Explanation,
    inputs: &Record,
    laboratory: Option<&Laboratory>,
    maximum: f64,
    tests: &[FieldTest],
) {
    let ((driest, wettest), highest) = match laboratory {
        Some(Laboratory { curve, .. }) => (curve.span(), curve.peak().1),
        None if tests.is_empty() => return,
        None => {
            let (low, high) = extent(tests.iter().map(|test| test.point.0));
            (((low - 3.0).max(0.0), high + 3.0), maximum)
        }
    };
    let needed = maximum * inputs.number(&REQUIRED_COMPACTION) / 100.0;
    let top = extent(tests.iter().map(|test| test.point.1).chain([highest])).1 + 0.04;
    let mut plot =
        page.plot(Scale::linear(WATER_CONTENT.label, Percent), Scale::linear(DRY_DENSITY.label, Density).to(top));
    if let Some(gravity) = inputs.optional(&SPECIFIC_GRAVITY) {
        zero_air_voids(&mut plot, (driest, 2.0 * wettest - driest), gravity);
    }
    if let Some(Laboratory { curve, .. }) = laboratory {
        plot.series(CURVE, Pen::Bold, Tone::Accent, spaced(driest, wettest, 48).map(|w| (w, curve.at(w))));
    } else {
        plot.series(MAX_DRY_DENSITY.label, Pen::Bold, Tone::Accent, [(driest, maximum), (wettest, maximum)]);
    }
    if !tests.is_empty() {
        plot.series(REQUIRED_DENSITY.label, Pen::Dashed, Tone::Warning, [(driest, needed), (wettest, needed)]);
        let judged = |passes| tests.iter().filter(move |test| test.passes == passes).map(|test| test.point).take(500);
        plot.series(t!("Field test, passed", "現場（合格）"), Pen::Rings, Tone::Accent, judged(true));
        plot.series(t!("Field test, not passed", "現場（不合格）"), Pen::Target, Tone::Warning, judged(false));
    }
    let Some(Laboratory { readings, peak, .. }) = laboratory else {
        return page.chart("curve", FIELD_TESTS.label, plot);
    };
    readings.plot(&mut plot);
    plot.handle(&OPTIMUM, *peak);
    page.chart("curve", CURVE, plot);
    page.caption(HOW_TO_PICK);
}
