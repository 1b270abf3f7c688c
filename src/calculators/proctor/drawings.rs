use super::*;
use crate::calculators::parts::phases::zero_air_voids;

const CURVE: Text = t!("Compaction curve", "締固め曲線");

pub fn draw(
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
    page.hint(HOW_TO_PICK);
}
