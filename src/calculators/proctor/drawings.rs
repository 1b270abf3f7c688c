use super::criteria::{Criterion, Gauge};
use super::fields::*;
use super::laboratory::Laboratory;
use super::results::*;
use super::site::{FieldTest, Site};
use crate::calculators::parts::d_value::REQUIRED_COMPACTION;
use crate::calculators::parts::phases::zero_air_voids;
use crate::calculators::parts::reading_table::HOW_TO_PICK;
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, extent};
use crate::mechanics::phases::{dry_density, saturated_dry_density};

const CURVE: Text = t!("Compaction curve", "締固め曲線");

pub fn draw(
    page: &mut Explanation,
    inputs: &Inputs,
    laboratory: Option<&Laboratory>,
    maximum: f64,
    site @ Site { tests, .. }: &Site,
) {
    let of_tests = site.range(Gauge::Dryness).map(|(low, high)| (((low - 3.0).max(0.0), high + 3.0), maximum));
    let of_curve = laboratory.map(|Laboratory { curve, .. }| (curve.span(), curve.peak().1));
    let Some(((driest, wettest), highest)) = of_curve.or(of_tests) else { return };
    let needed = maximum * inputs.number(&REQUIRED_COMPACTION) / 100.0;
    let top = extent(tests.iter().map(|test| test.density).chain([highest])).1 + 0.04;
    let mut plot =
        page.plot(Scale::linear(WATER_CONTENT.label, Percent), Scale::linear(DRY_DENSITY.label, Density).to(top));
    if let Some(gravity) = inputs.optional(&SPECIFIC_GRAVITY) {
        zero_air_voids(&mut plot, (driest, 2.0 * wettest - driest), gravity);
    }
    if let Some((low, high)) = site.range(Gauge::Dryness) {
        let zone = zone(inputs, site, (driest.min(low - 1.0).max(0.0), wettest.max(high + 1.0)), (maximum, top));
        plot.series(t!("Acceptance zone", "合格範囲"), Pen::Tint, Tone::Accent, zone);
    }
    if let Some(Laboratory { curve, .. }) = laboratory {
        plot.series(CURVE, Pen::Bold, Tone::Accent, spaced(driest, wettest, 48).map(|w| (w, curve.at(w))));
    } else {
        plot.series(MAX_DRY_DENSITY.label, Pen::Bold, Tone::Accent, [(driest, maximum), (wettest, maximum)]);
    }
    if !tests.is_empty() {
        let line = [(driest, needed), (wettest, needed)].into_iter().filter(|_| inputs.flag(&JUDGE_DENSITY));
        plot.series(REQUIRED_DENSITY.label, Pen::Dashed, Tone::Warning, line);
        let judged =
            |passes| tests.iter().filter(move |test| test.passes() == passes).filter_map(FieldTest::point).take(500);
        plot.series(t!("Field density test, passed", "現場密度試験（合格）"), Pen::Rings, Tone::Accent, judged(true));
        plot.series(
            t!("Field density test, not passed", "現場密度試験（不合格）"),
            Pen::Target,
            Tone::Warning,
            judged(false),
        );
    }
    let Some(Laboratory { readings, peak, .. }) = laboratory else {
        return page.chart("curve", FIELD_TESTS.label, plot);
    };
    readings.plot(&mut plot);
    plot.sliding_handle(&OPTIMUM, *peak);
    page.chart("curve", CURVE, plot);
    page.hint(HOW_TO_PICK);
}

/// The outline of the states that meet every criterion, within the chart's water contents and under its `top`.
fn zone(inputs: &Inputs, site: &Site, (driest, wettest): (f64, f64), (maximum, top): (f64, f64)) -> Vec<Point> {
    let gravity = inputs.optional(&SPECIFIC_GRAVITY);
    let full = |water: f64| gravity.map_or(f64::INFINITY, |gravity| saturated_dry_density(water / 100.0, gravity));
    let least = |water: f64| {
        let asked = |&Criterion { gauge, bound, .. }: &Criterion| match gauge {
            Gauge::Density => Some(maximum * bound / 100.0),
            Gauge::Air => Some(full(water) * (1.0 - bound / 100.0)),
            Gauge::Saturation => gravity.map(|gravity| dry_density(water * gravity / bound, gravity)),
            Gauge::Dryness | Gauge::Wetness => None,
        };
        site.criteria.iter().filter_map(asked).fold(0.0, f64::max)
    };
    let from = inputs.optional(&LEAST_WATER).map_or(driest, |least| least.max(driest));
    let to = inputs.optional(&MOST_WATER).map_or(wettest, |most| most.min(wettest));
    let bands = spaced(from, to, 60).filter(|_| from < to).map(|water| (water, least(water), full(water).min(top)));
    let bands: Vec<_> = bands.filter(|(_, low, high)| low <= high).collect();
    bands.iter().map(|band| (band.0, band.1)).chain(bands.iter().rev().map(|band| (band.0, band.2))).collect()
}
