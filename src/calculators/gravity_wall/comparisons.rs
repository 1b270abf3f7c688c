//! What a check compares: a factor of safety with the one required, or a design load with the design resistance.

use super::analysis::Analysis;
use super::results::*;
use super::{factors, labels, utilisations};
use crate::framework::Check;
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Assessment, Mode, Stability, greatest};

pub struct Comparer<'a> {
    pub inputs: &'a Inputs,
    pub analysis: &'a Analysis,
    pub code: &'static str,
    pub mode: Mode,
}

impl Comparer<'_> {
    /// The check in the worst of `cases`. There is none if nothing limits it, or nothing pushes the wall.
    pub fn check<'r, 'a: 'b, 'b>(
        &self,
        cases: impl Iterator<Item = &'b Assessment<'a>> + Clone,
        report: &'r mut Report,
    ) -> Option<&'r mut Check> {
        let (case, worst) = utilisations::worst(cases.clone(), self.mode)?;
        let unsafe_case = self.unsafe_unfactored(cases).filter(|_| worst.passes(self.mode));
        let (check, governing) = match unsafe_case {
            Some(case) => {
                (self.safeguard(&case.unfactored, report), utilisations::worst([case].into_iter(), self.mode)?.1)
            }
            None if worst.factors().is_some() => (self.factored(&worst, &case.unfactored, report)?, worst),
            None => (self.global(&worst, report)?, worst),
        };
        if let Some(combination) = factors::combination(self.inputs, &governing) {
            check.under(combination);
        }
        Some(check.in_case(labels::case(governing.case.kind)))
    }

    /// The eccentricity limit stands in for overturning, so it answers for that factor of safety.
    fn safeguarded_mode(&self) -> Mode {
        if self.mode == Mode::Eccentricity { Mode::Overturning } else { self.mode }
    }

    /// The worst of the factored cases that fail with no factors at all.
    fn unsafe_unfactored<'a, 'b>(&self, cases: impl Iterator<Item = &'b Assessment<'a>>) -> Option<&'b Assessment<'a>> {
        let modes = [self.mode, self.safeguarded_mode()];
        let is_factored = |case: &&Assessment| case.factored.iter().any(|stability| stability.checks(self.mode));
        let failed = cases.filter(is_factored).filter(|case| modes.iter().any(|mode| !case.unfactored.passes(*mode)));
        greatest(failed, |case| case.unfactored.usage(self.safeguarded_mode()))
    }

    fn compare<'r>(
        &self,
        label: impl Into<Message>,
        (measure, value): (Measure, f64),
        limit: Limit,
        report: &'r mut Report,
    ) -> &'r mut Check {
        let name = if self.code == "block" { BLOCK_SLIDING.label } else { labels::MODE_NAMES[self.mode as usize].1 };
        report.check(self.code, label, measure.of(value), limit).tabulated_as(name)
    }

    fn global<'r>(&self, worst: &Stability, report: &'r mut Report) -> Option<&'r mut Check> {
        let output = of_mode(worst.case.kind, self.mode);
        match (self.mode, worst.value(self.mode).zip(worst.limit(self.mode))) {
            (Mode::Eccentricity | Mode::Pressure, Some((value, limit))) => {
                Some(self.compare(output.label, (output.measure, value), Limit::AtMost(limit), report))
            }
            (_, Some((value, limit))) => {
                Some(self.compare(output.label, (Ratio, value), Limit::AtLeast(limit), report))
            }
            (Mode::Eccentricity, None) => {
                let vertical = LineForce.of(worst.workings[0].vertical);
                let check = report.check("afloat", VERTICAL.label, vertical, Limit::AtLeast(1e-6));
                Some(check.titled(t!("Flotation", "浮き上がり")).without_utilisation())
            }
            _ => None,
        }
    }

    fn factored<'r>(&self, worst: &Stability, unfactored: &Stability, report: &'r mut Report) -> Option<&'r mut Check> {
        let label = t!("{check}, design values", "{check}の設計値");
        let label = label.with("check", of_mode(worst.case.kind, self.mode).label);
        if worst.usage(self.mode).is_infinite() {
            let reason = no_resistance(self.analysis, worst, self.mode);
            return Some(self.compare(label, (Ratio, 0.0), Limit::AtLeast(1.0), report).fail(reason));
        }
        let (demand, resistance) = worst.demand_and_resistance(self.mode)?;
        let measure = if self.mode == Mode::Eccentricity { Length } else { LineForce };
        let check = self.compare(label, (measure, demand), Limit::AtMost(resistance), report);
        let mode = self.safeguarded_mode();
        if let Some(factor) = unfactored.value(mode) {
            let remark = if mode == Mode::Overturning {
                t!(
                    "The unfactored factor of safety against overturning is {factor}.",
                    "特性値による転倒の安全率は {factor} です。"
                )
            } else {
                t!("The unfactored factor of safety is {factor}.", "特性値による安全率は {factor} です。")
            };
            check.remark(remark.with("factor", of_mode(worst.case.kind, mode).shown(factor)));
        }
        Some(check)
    }

    fn safeguard<'r>(&self, unfactored: &Stability, report: &'r mut Report) -> &'r mut Check {
        let mode = self.safeguarded_mode();
        let factor = unfactored.value(mode).unwrap_or(0.0);
        let check =
            self.compare(labels::unfactored(unfactored.case.kind, mode), (Ratio, factor), Limit::AtLeast(1.0), report);
        if unfactored.passes(mode) {
            return check.fail(t!(
                "Under the unfactored loads the resultant falls outside the base, or the wall floats.",
                "特性値の荷重で、合力が底面を外れるか壁体が浮き上がります。",
            ));
        }
        check.remark(t!(
            "An unfactored factor of safety below 1 fails under any combination.",
            "特性値による安全率が 1 未満の場合は、どの組合せでも不合格とします。",
        ))
    }
}

/// Why an arrangement's check has no utilisation.
pub fn no_resistance(analysis: &Analysis, stability: &Stability, mode: Mode) -> Message {
    if let Some(failure) = stability.collapse() {
        return labels::collapse(analysis.names(), stability, failure);
    }
    let reason = if stability.workings.iter().any(|totals| totals.vertical <= 0.0) {
        t!("The wall floats under the design loads.", "設計荷重で壁体が浮き上がります。")
    } else if mode == Mode::Bearing && stability.topples() {
        t!(
            "The resultant of the design loads falls outside the base, so there is no bearing resistance.",
            "設計荷重の合力が底面を外れるため、支持力は 0 です。",
        )
    } else {
        t!(
            "The foundation has no bearing resistance under the inclined design load.",
            "設計荷重の傾斜に対して、基礎地盤の支持力は 0 です。",
        )
    };
    reason.into()
}
