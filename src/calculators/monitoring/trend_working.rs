//! The calculation steps of each trend that was found, and of each piezometer that keeps a surcharge on.

use super::analysis::Analysis;
use super::results::*;
use super::words;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Acceleration, Excess, Gauge, Movement, Quantity, Reason, Site};

/// The dashboard and the tables have them all.
const MOST_EXPLAINED: usize = 8;
const OWN_RULE: Text = t!("Jiban's own rule", "Jiban 独自の規則");

/// The worst instrument and the first such piezometer are worked in the report, and the others in its appendix.
pub fn write(page: &mut Explanation, analysis: &Analysis) {
    first_then_appendix(page, &analysis.site.ranked(), |page, at| trends(page, analysis, at));
    first_then_appendix(page, &analysis.vetoes(), |page, at| {
        let site = &analysis.site;
        page.heading(words::at(t!("Remaining excess pore pressure", "残留する過剰間隙水圧"), &site.instruments[at]));
        site.standings[at].remaining_excess.inspect(|found| excess(page, site, found));
    });
}

fn first_then_appendix(page: &mut Explanation, instruments: &[usize], write: impl Fn(&mut Explanation, usize)) {
    let Some((&first, others)) = instruments.split_first() else { return };
    write(page, first);
    page.in_appendix(|page| others.iter().take(MOST_EXPLAINED - 1).for_each(|&at| write(page, at)));
}

fn trends(page: &mut Explanation, analysis @ Analysis { site, .. }: &Analysis, at: usize) {
    let (instrument, standing) = (&site.instruments[at], &site.standings[at]);
    for (quantity, found) in &standing.accelerations {
        page.heading(words::at(words::kind_of(Reason::Accelerating(*quantity)).1, instrument));
        acceleration(page, analysis, *quantity, found);
    }
    if let Some(found) = standing.heave() {
        page.heading(words::at(HEAVE.label, instrument));
        heave(page, analysis, found);
    }
    if let Some(found) = standing.pressure_rise() {
        page.heading(words::at(PRESSURE_RISE.label, instrument));
        pressure_rise(page, analysis, found);
    }
}

/// `what`, with the days between which it was found.
fn between(analysis: &Analysis, what: impl Into<Message>, [from, to]: [(f64, f64); 2]) -> Message {
    let title = t!("{what}, {from} to {to}", "{what}（{from}〜{to}）").with("what", what.into());
    title.with("from", analysis.when(from.0)).with("to", analysis.when(to.0))
}

fn acceleration(page: &mut Explanation, analysis: &Analysis, quantity: Quantity, found: &Acceleration) {
    let gauge = if quantity == Quantity::Displacement { Gauge::DisplacementRate } else { Gauge::SettlementRate };
    for (index, symbol) in ["v_1", "v_2"].into_iter().enumerate() {
        let title = between(analysis, GAUGES[gauge as usize].label, found.periods[index].line());
        page.found(title, symbol, MovementRate.of(found.rates[index]));
    }
    page.found(t!("Standard error of the change in rate", "速度の差の標準誤差"), "s_v", MovementRate.of(found.error()));
    let title = t!("Rise in rate, in standard errors", "速度の増加（標準誤差の倍数）");
    page.step(title, "z = (v_2 - v_1)/s_v", Ratio.of(found.significance())).source(OWN_RULE).note(t!(
        "A value over 4 gives an alert. A value over 6 for lateral displacement stops the work, if the fill \
         thickness is known.",
        "4 を超えると要注意です。盛土厚が分かっている場合、水平変位で 6 を超えると中止です。",
    ));
}

fn heave(page: &mut Explanation, analysis: &Analysis, found: Movement) {
    page.found(between(analysis, HEAVE.label, found.ends), "h", HEAVE.measure.of(-found.amount())).source(OWN_RULE).note(t!(
        "Heave greater than e gives an alert. Where there is no fill, heave over e in a week, or 2.5e in total, \
         stops the work.",
        "e を超えると要注意です。盛土の載っていない測点では、1週間で e を超えるか、累計が 2.5e に達すると中止です。",
    ));
}

fn pressure_rise(page: &mut Explanation, analysis: &Analysis, found: Movement) {
    let title = between(analysis, PRESSURE_RISE.label, found.ends);
    page.found(title, "Δu", Pressure.of(found.amount())).source(OWN_RULE).note(t!(
        "The rise is taken from a fitted line. A rise over half the pore pressure tolerance gives an alert, and \
         one over 1.5 times the tolerance stops the work.",
        "回帰直線から求めます。間隙水圧の許容誤差の 0.5 倍を超えると要注意、1.5 倍を超えると中止です。",
    ));
}

fn excess(page: &mut Explanation, site: &Site, found: &Excess) {
    page.define("U_t", percent(site.rules.target_degree));
    page.found(LATEST[1].label, "S", LATEST[1].measure.of(found.settled));
    page.found(
        t!("Pressure rise per unit settlement", "単位沈下量当たりの水圧増加"),
        "k",
        UnitWeight.of(Excess::SINKING),
    );
    page.found(t!("Excess pore pressure", "過剰間隙水圧"), "u_e", Pressure.of(found.latest));
    page.found(t!("Maximum excess pore pressure", "過剰間隙水圧の最大値"), "u_p", Pressure.of(found.peak));
    let title = t!("Allowable excess pore pressure", "過剰間隙水圧の許容値");
    page.step(title, "u_a = (1 - U_t) u_p + e_u/2 + k S", Pressure.of(found.allowed)).source(OWN_RULE).note(t!(
        "The last term allows for the piezometer's tip sinking half as far as the plate.",
        "最後の項は、間隙水圧計の先端が沈下板の半分だけ沈下することを見込んだものです。",
    ));
}
