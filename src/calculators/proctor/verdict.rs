//! The site's results, tables and checks.

use super::criteria::Gauge;
use super::fields::*;
use super::laboratory::Laboratory;
use super::optimum::Side;
use super::results::*;
use super::site::{FieldTest, Site};
use crate::calculators::parts::d_value;
use crate::framework::Check;
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;

/// A whole column in the wrong place needs no more notices than this.
const MOST_NOTICES: usize = 50;

pub fn judge(site @ Site { tests, lots, .. }: &Site, laboratory: Option<&Laboratory>, report: &mut Report) {
    if tests.is_empty() {
        return;
    }
    report.result(&LOWEST, site.range(Gauge::Density).map(|range| range.0));
    report.result(&LOWEST_MEAN, extent(lots.iter().map(|lot| lot.mean)).0);
    report.result(&HIGHEST_AIR, site.range(Gauge::Air).map(|range| range.1));
    report.result(&LOWEST_SATURATION, site.range(Gauge::Saturation).map(|range| range.0));
    report.result(&FAILED_TESTS, failures(tests.iter()));
    report.result(&LOT_COUNT, lots.len() as f64);
    report.result(&FAILED_LOTS, lots.iter().filter(|lot| site.fails(lot)).count() as f64);
    tabulate(site, report);
    let notice = |(index, test): (usize, &FieldTest)| {
        Some(test.doubt.clone()?.in_row(&FIELD_TESTS, index, test.density_column()))
    };
    report.notices.extend(tests.iter().enumerate().filter_map(notice).take(MOST_NOTICES));
    check(site, report);
    if let Some(compaction) = report.checks.iter_mut().find(|check| check.code == "compaction") {
        doubt_water_content(site, compaction);
        if let Some(laboratory) = laboratory.filter(|laboratory| laboratory.is_off_peak()) {
            doubt_chosen_peak(laboratory, compaction);
        }
    }
    ask_for_water_content(site, report);
    report.leaves_unchecked(unchecked(site));
}

/// A test with no water content has been judged by its density alone.
fn ask_for_water_content(Site { tests, .. }: &Site, report: &mut Report) {
    let Some(row) = tests.iter().position(|test| test.water.is_none()) else { return };
    let doubt = t!(
        "Field tests with no water content: {count}. Enter the water content, because density alone does not show \
         that fill is well compacted.",
        "含水比のない現場密度試験が{count}点あります。密度だけでは締固めの良否を判定できないため、含水比を入力してください。",
    );
    let count = tests.iter().filter(|test| test.water.is_none()).count();
    if let Some(first) = report.checks.first_mut().filter(|check| check.passes()) {
        let enter = SuggestedEdit::enter_cell(&FIELD_TESTS, row, &FIELD_WATER);
        first.titled(FAR_FROM_OPTIMUM).withhold_pass(doubt.with("count", count), [enter]);
    }
}

fn failures<'a>(tests: impl Iterator<Item = &'a FieldTest<'a>>) -> f64 {
    tests.filter(|test| !test.failed.is_empty()).count() as f64
}

fn tabulate(site: &Site, report: &mut Report) {
    let test_row = |(index, test): (usize, &FieldTest)| {
        let faults = test.faults().map(|fault| fault.0).collect::<Vec<_>>().join(" ");
        [
            Cell::Text(test.name(index)),
            test.row.optional(&DATE).into(),
            Cell::name(test.row.name(&LIFT)),
            test.water.into(),
            test.density.into(),
            test.compaction.into(),
            test.air.into(),
            test.saturation.into(),
            Cell::Verdict(test.passes()),
            Cell::name(Some(&faults)),
        ]
    };
    report.table(&VERDICTS, site.tests.iter().enumerate().map(test_row));
    let lot_rows = site.lots.iter().map(|lot| {
        [
            lot.date.into(),
            Cell::name(lot.lift),
            (lot.members.len() as f64).into(),
            failures(site.tests_of(lot)).into(),
            lot.mean.into(),
            extent(site.tests_of(lot).map(|test| test.compaction)).0.into(),
            Cell::Verdict(site.passes(lot)),
        ]
    });
    report.table(&LOTS, lot_rows);
}

fn check(site @ Site { criteria, tests, .. }: &Site, report: &mut Report) {
    for criterion in criteria {
        let Some((at, value)) = site.governing(*criterion) else { continue };
        let (code, label) = criterion.check();
        let check = report.check(code, label, Percent.of(value), criterion.limit()).in_case(site.title_of(at));
        if criterion.is_of_water() {
            check.without_utilisation();
        }
    }
    if let Some((lot, required)) = site.lots.iter().min_by(|a, b| a.mean.total_cmp(&b.mean)).zip(site.required_mean) {
        report.check("mean-compaction", LOWEST_MEAN.label, Percent.of(lot.mean), Limit::AtLeast(required)).case =
            lot.title();
    }
    let doubtful = tests.iter().filter(|test| test.doubt.is_some()).count();
    let message = t!(
        "Field tests with impossible values: {count}. Correct or repeat those tests.",
        "あり得ない値の現場密度試験が{count}点あります。修正するか再試験してください。",
    )
    .with("count", doubtful);
    let mend = (tests.iter().position(|test| test.doubt.is_some()))
        .map(|row| SuggestedEdit::enter_cell(&FIELD_TESTS, row, tests[row].density_column()));
    if criteria.iter().any(|criterion| criterion.needs_gravity()) && tests.iter().any(|test| test.is_overfull) {
        let count = Ratio.of(doubtful as f64);
        report
            .check("possible-tests", d_value::DOUBTFUL, count, Limit::AtMost(0.0))
            .because(message)
            .suggestions
            .extend(mend);
    } else if let Some(first) = report.checks.first_mut().filter(|check| check.passes() && doubtful > 0) {
        // A lift that fails stays failed, whatever its doubtful tests turn out to be.
        first.titled(d_value::DOUBTFUL).withhold_pass(message, mend);
    }
}

/// Fill that is dense enough can still be too dry to stand wetting, or too wet to bear.
fn doubt_water_content(Site { tests, optimum, .. }: &Site, check: &mut Check) {
    let mut sides = tests.iter().filter_map(|test| test.far_side);
    let count = sides.clone().count();
    let Some(side) = sides.next().filter(|_| check.passes()) else { return };
    let other = sides.find(|other| *other != side);
    let (settles, optimum_words) = match optimum.estimated_with {
        Some(_) => (vec![&OPTIMUM, side.limit()], t!("estimated optimum", "最適含水比の推定値")),
        None => ([side].into_iter().chain(other).map(Side::limit).collect(), t!("optimum", "最適含水比")),
    };
    let doubt = t!(
        "Tests that meet the required density but are far from the {optimum} of {water}: {count}. Dry fill can \
         collapse on wetting, and wet fill is weak. Enter “{field}”.",
        "密度は足りていますが、{optimum} {water} から大きく離れた試験が{count}点あります。\
         乾いた盛土は浸水で沈下し、湿った盛土は強度が不足します。「{field}」を入力してください。",
    );
    let doubt = doubt.with("optimum", optimum_words).with("water", OPTIMUM_WATER.shown(optimum.water));
    let doubt = doubt.with("count", count).with("field", settles[0].label);
    check.titled(FAR_FROM_OPTIMUM).withhold_pass(doubt, settles.into_iter().map(SuggestedEdit::enter));
}

/// A maximum that is read well below the curve's peak must not be what makes the tests pass.
fn doubt_chosen_peak(Laboratory { curve, peak, .. }: &Laboratory, check: &mut Check) {
    if !check.limit.allows(check.value.value * peak.1 / curve.peak().1) {
        let doubt = t!(
            "The tests pass only because the chosen optimum is off the curve's peak. Clear “{field}” to use the peak.",
            "指定した最適含水比が曲線のピークから外れているために合格しています。「{field}」を空欄にするとピークを用います。",
        );
        let suggestion = SuggestedEdit::new(t!("Use the curve's peak", "曲線のピークを用いる")).clear(OPTIMUM.key);
        check.withhold_pass(doubt.with("field", OPTIMUM.label), [suggestion]);
    }
}

fn unchecked(Site { criteria, .. }: &Site) -> Message {
    let judges = |gauges: &[Gauge]| criteria.iter().any(|criterion| gauges.contains(&criterion.gauge));
    let unjudged = [
        (&[Gauge::Density][..], t!("relative compaction, {rest}", "締固め度、{rest}")),
        (&[Gauge::Dryness, Gauge::Wetness], t!("limits on water content, {rest}", "施工含水比の規定、{rest}")),
        (&[Gauge::Air, Gauge::Saturation], t!("limits on air voids, {rest}", "空気間隙率の規定、{rest}")),
    ];
    let never =
        t!("the number of tests, oversize particles, collapse on wetting", "試験の頻度、礫補正、浸水による沈下");
    unjudged
        .into_iter()
        .filter(|(gauges, _)| !judges(gauges))
        .rfold(never.into(), |rest, (_, item)| item.with("rest", rest))
}
