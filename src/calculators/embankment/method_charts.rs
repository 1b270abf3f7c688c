//! The charts of the comparison of methods.

use super::costs::{self, CURRENCY};
use super::fields::*;
use super::method_table::{COST, FAILS, MEETS, TABLE, TIME_TO_HANDOVER, UNDECIDED, outcome};
use super::methods::{self, Comparison};
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;

pub fn draw(page: &mut Explanation, inputs: &Inputs, comparison: &[Comparison]) {
    page.in_appendix(|page| settlements(page, inputs, comparison));
    cost_against_time(page, inputs, comparison);
}

/// The settlement of each that can be built, and a button that makes each a design.
fn settlements(page: &mut Explanation, inputs: &Inputs, comparison: &[Comparison]) {
    const GROUP: Text = t!("Adopt a method", "工法を採用");
    const STYLES: [(Pen, Tone); 6] = [
        (Pen::Dotted, Tone::Ink),
        (Pen::Bold, Tone::Accent),
        (Pen::Dashed, Tone::Warning),
        (Pen::Line, Tone::Water),
        (Pen::Thin, Tone::Ink),
        (Pen::Dashed, Tone::Muted),
    ];
    let plans = comparison.iter().filter_map(|compared| compared.plan.as_ref());
    let Some(latest) = plans.map(|plan| plan.scheme.embankment.handover).reduce(f64::max) else { return };
    let (first, last) = (10.0, (3.0 * latest).max(1000.0));
    let across = Scale::log(TIME.label, Days).from(first).to(last);
    let mut plot = page.plot(across, Scale::linear(SETTLEMENT_NAME, Movement).from(0.0).reversed());
    let mut handovers = Vec::new();
    for (compared, (pen, tone)) in comparison.iter().zip(STYLES) {
        let Some(plan) = compared.plan.as_ref().filter(|plan| !plan.scheme.stalls) else { continue };
        let at = |time: f64| (time, plan.outcome.settlement.solution.with_creep(time));
        plot.series(compared.method.1, pen, tone, log_spaced(first, last, 90).map(at));
        handovers.push(at(plan.scheme.embankment.handover.max(first)));
    }
    plot.series(HANDOVER.label, Pen::Rings, Tone::Ink, handovers);
    for suggestion in comparison.iter().filter_map(Comparison::adoption).chain(costs::ask_for_rates(inputs)) {
        plot.suggest(GROUP, suggestion);
    }
    page.chart("methods", TABLE.title, plot);
    page.caption(t!(
        "The chart shows settlement at the centre line for each feasible method. Quantities are per unit length of \
         embankment. Times count from the start of the ground improvement. From the filling rate down, the table gives \
         the values that were used, which are illustrative where you have entered none.",
        "施工できる各工法の盛土中央の沈下量です。数量は盛土の単位延長当たり、時間は地盤改良の着手からです。\
         表の盛土速度以下の行は計算に用いた値で、未入力の項目は説明用の仮の値です。"
    ));
    page.hint(t!(
        "Each method's button creates a separate calculation with that method and its stages.",
        "工法のボタンを押すと、その工法を工程とともに1つの計算にします。"
    ));
}

struct Priced {
    name: Text,
    outcome: Choice,
    time: f64,
    cost: f64,
}

fn cost_against_time(page: &mut Explanation, inputs: &Inputs, comparison: &[Comparison]) {
    const MARKS: [(Choice, Pen, Tone); 3] =
        [(MEETS, Pen::Dots, Tone::Accent), (UNDECIDED, Pen::Rings, Tone::Ink), (FAILS, Pen::Crosses, Tone::Warning)];
    let priced = |compared: &Comparison| {
        let (plan, cost) = (compared.plan.as_ref()?, compared.cost(inputs)?.per_metre()?);
        Some(Priced { name: compared.method.1, outcome: outcome(plan), time: methods::handover(plan)?, cost })
    };
    let priced: Vec<_> = comparison.iter().filter_map(priced).collect();
    let times = || priced.iter().map(|it| it.time);
    let Some((soonest, latest)) = times().reduce(f64::min).zip(times().reduce(f64::max)) else { return };
    let dearest = priced.iter().map(|it| it.cost).fold(0.0, f64::max);
    // Untreated ground can take a hundred times as long as the rest.
    let across = Scale::log(TIME_TO_HANDOVER.label, Days).from(soonest / 2.0).to(2.0 * latest);
    let top = page.axis_end(CostPerLength, if dearest > 0.0 { 1.15 * dearest } else { 1.0 });
    let mut plot = page
        .plot(across, Scale::linear(COST.label, CostPerLength).from(0.0).to(top))
        .in_currency(inputs.name(&CURRENCY).unwrap_or_default());
    for (verdict, pen, tone) in MARKS {
        let points: Vec<_> =
            priced.iter().filter(|it| it.outcome.0 == verdict.0).map(|it| (it.time, it.cost)).collect();
        if !points.is_empty() {
            plot.series(verdict.1, pen, tone, points);
        }
    }
    for Priced { name, time, cost, .. } in priced {
        let inward = if time * time > soonest * latest { Align::Left } else { Align::Right };
        plot.label(name, (time, cost), inward, Tone::Ink);
    }
    page.chart("costs", t!("Cost against time to handover", "工費と供用開始までの期間"), plot);
    page.caption(t!(
        "Costs are per unit length of embankment, at the unit rates that were entered. A method that cannot be built, \
         or that lacks a rate, is not shown.",
        "工費は、入力した単価による盛土の単位延長当たりの金額です。施工できない工法と、単価が未入力の工法は表示しません。"
    ));
}
