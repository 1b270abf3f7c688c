use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::borehole;
use crate::calculators::parts::labels::DEPTH;
use crate::calculators::parts::soil_drawing::{Soil, WATER_TABLE};
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::{Exemption, INDEX_DEPTH, Survey};

/// A factor can reach thousands.
const MOST_SHOWN: f64 = 2.2;

pub fn draw(page: &mut Explanation, inputs: &Inputs, Analysis { names, site, survey, untreated }: &Analysis) {
    let deepest = site.tests.last().map_or(0.0, |test| test.depth + 1.0).max(INDEX_DEPTH).min(site.depth());
    let down = Scale::linear(DEPTH, Length).from(0.0).to(deepest).reversed();
    let mut column = page.plot(Scale::linear(Text::NONE, Ratio), down);
    let mut blows = borehole::blows_panel(page, inputs, down);
    let mut factors = page.plot(Scale::linear(Text::neutral("FL"), Ratio).from(0.0).to(MOST_SHOWN), down);

    for (index, layer) in site.layers.iter().enumerate().filter(|(_, layer)| layer.top < deepest) {
        let row = &names.0[index];
        let is_clay = !layer.is_liquefiable || site.exemption(layer.grading) == Some(Exemption::Plastic);
        let soil = Soil::layer(*names, index, if is_clay { Tone::Clay } else { Tone::Sand });
        (if row.flag(&TREATED) { soil.treated().with_input("qu", row, &STRENGTH) } else { soil })
            .with_input("FC", row, &borehole::FINES)
            .draw_in_log(&mut column, layer.top, layer.bottom.min(deepest));
    }
    for (top, bottom) in survey.stretches() {
        let name = t!("Zone requiring treatment", "対策が必要な範囲");
        blows.guide(name, Pen::Tint, Tone::Warning, Plot::rectangle((0.0, top), (100.0, bottom)));
        factors.draw(Pen::Tint, Tone::Warning, Plot::rectangle((0.0, top), (MOST_SHOWN, bottom)));
    }
    for plot in [&mut column, &mut blows, &mut factors] {
        plot.guide(WATER_TABLE, Pen::Dashed, Tone::Water, Plot::horizontal(site.water.depth));
    }
    factors.draw(Pen::Line, Tone::Warning, Plot::vertical(1.0));
    let points = |survey: &Survey| -> Vec<_> {
        survey.assessed().map(|(share, assessment)| (assessment.factor().min(MOST_SHOWN), share.test.depth)).collect()
    };
    if let Some(untreated) = untreated {
        factors.series(t!("FL, untreated", "未処理の FL"), Pen::Rings, Tone::Muted, points(untreated));
    }
    for (share, assessment) in survey.assessed() {
        factors.draw(
            Pen::Line,
            Tone::Accent,
            [share.top, share.bottom].map(|z| (assessment.factor().min(MOST_SHOWN), z)),
        );
    }
    factors.series(FACTOR.label, Pen::Dots, Tone::Accent, points(survey));
    page.panels(
        "log",
        t!("Borehole log, SPT N-value and FL against depth", "柱状図・N値・FL の深度分布"),
        3,
        vec![column, blows, factors],
    );
    page.caption(t!(
        "The soil is liquefiable where FL is 1 or less. A value beyond an axis is drawn at its end, and the table gives it in full.",
        "FL が 1 以下の深さで液状化します。軸の範囲を超える値は端に示します（正確な値は表を参照）。",
    ));
}
