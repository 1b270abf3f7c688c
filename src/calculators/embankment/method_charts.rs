//! The charts of the comparison of methods.

use super::costs::{self, CURRENCY};
use super::fields::*;
use super::method_table::{COST, FAILS, MEETS, TABLE, TIME_TO_HANDOVER, outcome};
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
         embankment. Times count from the start of the ground improvement. The values that each method used are \
         in a table among the results, and are illustrative where you have entered none.",
        "施工できる各工法の盛土中央の沈下量です。数量は盛土の単位延長当たり、時間は地盤改良の着手からです。\
         各工法に用いた値は計算結果の表に示します。未入力の項目は説明用の仮の値です。"
    ));
    page.hint(t!(
        "Each method's button creates a separate calculation with that method and its stages.",
        "工法のボタンを押すと、その工法を工程とともに1つの計算にします。"
    ));
}

struct Priced {
    /// Its place among the methods, from 1.
    number: usize,
    name: Text,
    outcome: Choice,
    time: f64,
    cost: f64,
}

fn cost_against_time(page: &mut Explanation, inputs: &Inputs, comparison: &[Comparison]) {
    let priced = |(compared, number): (&Comparison, usize)| {
        let (plan, cost) = (compared.plan.as_ref()?, compared.cost(inputs)?.per_metre()?);
        Some(Priced { number, name: compared.method.1, outcome: outcome(plan), time: methods::handover(plan)?, cost })
    };
    let priced: Vec<_> = comparison.iter().zip(1..).filter_map(priced).collect();
    let times = || priced.iter().map(|it| it.time);
    let Some((soonest, latest)) = times().reduce(f64::min).zip(times().reduce(f64::max)) else { return };
    let dearest = priced.iter().map(|it| it.cost).fold(0.0, f64::max);
    // Untreated ground can take a hundred times as long as the rest.
    let across = Scale::log(TIME_TO_HANDOVER.label, Days).from(soonest / 2.0).to(2.0 * latest);
    let top = if dearest > 0.0 { 1.2 * dearest } else { 1.0 };
    let mut plot = page
        .plot(across, Scale::linear(COST.label, CostPerLength).from(0.0).to(top))
        .in_currency(inputs.name(&CURRENCY).unwrap_or_default());
    // Names would hide the neighbouring marks on a narrow screen, so the marks are numbered.
    for Priced { number, name, outcome, time, cost } in priced {
        let (pen, tone) = match outcome.0 {
            key if key == MEETS.0 => (Pen::Dots, Tone::Accent),
            key if key == FAILS.0 => (Pen::Crosses, Tone::Warning),
            _ => (Pen::Rings, Tone::Ink),
        };
        let entry = t!("{number} {name}: {verdict}", "{number} {name}：{verdict}").with("number", number);
        plot.series(entry.with("name", name).with("verdict", outcome.1), pen, tone, [(time, cost)]);
        plot.label(Text::neutral("{number}").with("number", number), (time, cost), Align::Right, tone);
    }
    page.chart("costs", t!("Cost against time to handover", "工費と供用開始までの期間"), plot);
    page.caption(t!(
        "Costs are per unit length of embankment, at the unit rates that were entered. A method that cannot be built, \
         or that lacks a rate, is not shown.",
        "工費は、入力した単価による盛土の単位延長当たりの金額です。施工できない工法と、単価が未入力の工法は表示しません。"
    ));
}
