//! One verdict for each way of failing, from the case that is nearest to it.

use super::*;

pub fn judge(analysis: &Analysis, report: &mut Report) {
    let cases: Vec<_> = analysis.cases().collect();
    for mode in Mode::ALL {
        let Some(worst) = cases.iter().rev().max_by(|a, b| a.usage(mode).total_cmp(&b.usage(mode))) else { continue };
        let (output, code) = (of_mode(worst.case.kind, mode), labels::MODE_NAMES[mode as usize].0);
        match (mode, worst.value(mode).zip(worst.limit(mode))) {
            (Mode::Eccentricity | Mode::Pressure, Some((value, limit))) => {
                report.check(code, output.label, output.measure.of(value), Limit::AtMost(limit));
            }
            (_, Some((value, limit))) => {
                report.check(code, output.label, Ratio.of(value), Limit::AtLeast(limit));
            }
            (Mode::Eccentricity, None) => {
                let vertical = LineForce.of(worst.workings[0].vertical);
                let check = report.check("afloat", VERTICAL.label, vertical, Limit::AtLeast(1e-6));
                check.titled(t!("Floats", "浮き上がる"));
            }
            _ => {}
        }
    }
    let wall = &analysis.design.wall;
    let mut rest = Message::from(t!(
        "slip circles, settlement, waves, vertical shaking, the concrete's strength, partial factors",
        "円弧すべり、沈下、波力、鉛直震度、コンクリートの強度、部分係数",
    ));
    if wall.seismic_coefficient > 0.0 {
        rest = t!("liquefaction, {rest}", "液状化、{rest}").with("rest", rest);
    }
    if wall.foundation.is_none() {
        rest = t!("bearing capacity, {rest}", "基礎地盤の支持力、{rest}").with("rest", rest);
    }
    report.leaves_unchecked(rest);
}
