//! The value of one input that gives a wanted result.

use super::model::{Model, Variable};
use super::roots::{Effort, Sample, scan, zeros};
use super::{Finding, Spec, Subject};
use crate::framework::prelude::*;
use crate::framework::{Cause, Locale, Severity, Value, Verdict, unusual};
use crate::mechanics::numeric::{extent, sort_by};
use crate::units::plain;

struct Goal {
    variable: Variable,
    range: (f64, f64),
    output: &'static Output,
    target: f64,
}

pub fn run(subject: &Subject, spec: &Spec, finding: &mut Finding) -> Result<(), Problems> {
    let variable = subject.variable(&spec.at("vary"), &subject.record()?)?;
    let wanted = spec.at("target").with_keys(&["result", "value", "side"])?;
    let output = subject.output(&wanted.at("result"))?;
    let target = wanted.at("value").quantity(output.measure)?;
    let side = Some(wanted.at("side")).filter(|side| !side.is_blank());
    let at_least = side.map(|side| side.one_of(&["at-most", "at-least"])).transpose()?.map(|side| side == 1);
    let mut model = subject.model(std::slice::from_ref(&variable), output)?;
    let goal = Goal { range: variable.range(&spec.at("between"), 10.0)?, variable, output, target };

    let effort = match (model.is_slow(), subject.calculator.procedure.is_costly) {
        (true, _) => Effort { samples: 5, halvings: 10, noise: 5e-4 * target.abs() },
        (false, is_costly) => Effort { samples: if is_costly { 7 } else { 33 }, halvings: 36, noise: 0.0 },
    };
    let mut tried: Vec<Sample> = Vec::new();
    // Within rounding of the target is on it, so that a flat stretch is seen as one.
    let mut excess = |x: f64| {
        (subject.progress)(1.0 - 0.9_f64.powf(tried.len() as f64));
        let y = remembered(x, &mut tried, &mut model)?;
        Some(if (y - target).abs() <= 1e-13 * target.abs() { 0.0 } else { y - target })
    };
    let samples = scan(goal.range, effort, &mut excess);
    let (least, most) = extent(samples.iter().filter_map(|sample| sample.1));
    // A solver that refines its mesh moves in steps of about this size, which are not jumps of the result.
    let noise = if subject.calculator.procedure.is_costly { 2e-3 } else { 1e-7 };
    let roots = zeros(&samples, noise * target.abs() + 1e-9 * (most - least).min(1.0), effort, &mut excess);
    let distance = |x: f64| (x - goal.variable.present.unwrap_or(goal.range.0)).abs();
    let collapse = nearest_collapse(&samples, &distance, &mut model);
    let Some(value) = roots.iter().copied().min_by(|a, b| distance(*a).total_cmp(&distance(*b))) else {
        return Err(no_answer(&goal, &samples, collapse, &mut model, finding).into());
    };

    finding.give("value", value);
    finding.give("result", remembered(value, &mut tried, &mut model));
    finding.give("roots", Value::List(roots.iter().map(|root| Value::Number(*root)).collect()));
    let at_least = at_least.unwrap_or(model.is_capacity());
    let limit = if at_least { Limit::AtLeast(target) } else { Limit::AtMost(target) };
    let (rounded, result) = buildable(&goal, value, limit, &mut model, finding.locale)?;
    finding.give("side", if at_least { "at-least" } else { "at-most" });
    describe(&goal, value, (rounded, result), limit, finding);
    caution(&goal, &roots, rounded, &model, finding);
    finding.notices.extend(collapse.map(|edge| Notice::caution("collapse-in-range", gives_way(&goal, edge))));
    if finding.page.is_some() {
        // The neighbourhood of the answer, since the whole range searched would flatten it.
        let (low, high) =
            if value > 0.0 { (goal.range.0.max(0.5 * value), goal.range.1.min(1.5 * value)) } else { goal.range };
        let count = if model.is_slow() { 2 } else { effort.samples.min(25) };
        for x in spaced(low, high, count) {
            remembered(x, &mut tried, &mut model);
        }
        tried.retain(|(x, _)| (low..=high).contains(x));
        sort_by(&mut tried, |sample| sample.0);
        draw(&goal, &tried, (rounded, result), finding);
    }
    Ok(())
}

/// The result at `x`, which is worked out only once.
fn remembered(x: f64, tried: &mut Vec<Sample>, model: &mut Model) -> Option<f64> {
    if let Some(known) = tried.iter().find(|known| known.0.to_bits() == x.to_bits()) {
        return known.1;
    }
    let result = model.bare(&[x]).ok();
    tried.push((x, result));
    result
}

/// The last value with a result before the ground gives way.
fn nearest_collapse(samples: &[Sample], distance: &dyn Fn(f64) -> f64, model: &mut Model) -> Option<f64> {
    let edges = samples.windows(2).filter_map(|pair| match *pair {
        [(inside, Some(_)), (outside, None)] | [(outside, None), (inside, Some(_))] => {
            model.bare(&[outside]).is_err_and(|problem| problem.cause == Cause::Collapse).then_some(inside)
        }
        _ => None,
    });
    edges.min_by(|a, b| distance(*a).total_cmp(&distance(*b)))
}

fn gives_way(goal: &Goal, edge: f64) -> Message {
    t!("The ground fails once “{input}” passes {edge}.", "「{input}」が {edge} を境に、地盤が破壊します。")
        .with("input", goal.variable.label())
        .with("edge", goal.variable.number.measure.of(edge))
}

/// Says how near the target can be approached. The nearest is often an end of the range, and is never the answer.
fn no_answer(
    goal: &Goal,
    samples: &[Sample],
    collapse: Option<f64>,
    model: &mut Model,
    finding: &mut Finding,
) -> Problem {
    let valid = || samples.iter().filter_map(|&(x, excess)| Some((x, excess?)));
    let Some((value, excess)) = valid().min_by(|a, b| a.1.abs().total_cmp(&b.1.abs())) else {
        return model.at(&[goal.range.0]).err().unwrap_or_else(|| Problem::required(goal.variable.field));
    };
    let (least, most) = extent(valid().map(|sample| sample.1));
    let (code, message) = if most - least <= 1e-12 * (goal.target + excess).abs() {
        let message = t!(
            "“{result}” stays at {best} whatever “{input}” is from {low} to {high}. Vary another input.",
            "「{input}」を {low}〜{high} で変えても「{result}」は {best} のままです。別の入力を選んでください。",
        );
        ("no-effect", message)
    } else {
        let message = t!(
            "No “{input}” from {low} to {high} meets the target. The nearest “{result}” is {best}, at {value}. \
             Widen the range or change the target.",
            "「{input}」が {low}〜{high} の範囲では目標値になりません。最も近い「{result}」は {best}（{value} \
             のとき）です。範囲を広げるか、目標値を変えてください。",
        );
        ("unreachable", message)
    };
    finding.give("best", Value::map([("value", value.into()), ("result", (goal.target + excess).into())]));
    let input = |value| goal.variable.number.measure.of(value);
    let message = (message.with("input", goal.variable.label()).with("result", goal.output.label))
        .with("low", input(goal.range.0))
        .with("high", input(goal.range.1))
        .with("value", input(value))
        .with("best", goal.output.measure.of(goal.target + excess));
    let message = match collapse {
        Some(edge) => Text::neutral("{first} {then}").with("first", gives_way(goal, edge)).with("then", message),
        None => message,
    };
    Problem::new("target.value", code, message)
}

/// The nearest round value, in display units, whose result is on the safe side, and that result. The model is left there.
fn buildable(goal: &Goal, value: f64, limit: Limit, model: &mut Model, locale: Locale) -> Result<(f64, f64), Problem> {
    let number = goal.variable.number;
    let factor = number.measure.display_factor(locale.units);
    let shown = value * factor;
    let unit = 10_f64.powf(shown.abs().max(1e-30).log10().floor() - 1.0);
    let (mut step, tries) = match number.measure {
        _ if number.whole => (1.0, 1),
        Date => (1.0, 4),
        // A density's second digit is all that compaction can change.
        Density => (unit / 10.0, 6),
        _ => (if shown.abs() < 30.0 * unit { unit / 2.0 } else { unit }, 7),
    };
    for _ in 0..tries {
        let nearest = (shown / step).round();
        for count in [nearest, nearest + (shown / step - nearest).signum()] {
            let rounded = plain(count * step, 12).parse().unwrap_or(shown) / factor;
            let is_safe = model.bare(&[rounded]).is_ok_and(|result| limit.allows(result));
            if is_safe && let Ok(result) = model.at(&[rounded]) {
                return Ok((rounded, result));
            }
        }
        step /= 10.0;
    }
    let message = t!(
        "The target is just met at {value}, but no round value near it is on the safe side. Ease the target.",
        "{value} でちょうど目標値になりますが、その近くに安全側となる丸めた値がありません。目標値を緩めてください。",
    );
    Err(Problem::new("target.value", "no-safe-value", message.with("value", number.measure.of(value))))
}

fn describe(goal: &Goal, value: f64, (rounded, result): (f64, f64), limit: Limit, finding: &mut Finding) {
    let (measure, locale) = (goal.variable.number.measure, finding.locale);
    let text = plain(measure.of(rounded).shown(locale.units), 12);
    let typed = Value::map([("text", text.as_str().into()), ("unit", locale.unit(measure).into())]);
    let entry = if measure == Date { rounded.into() } else { typed };
    finding.give("buildable", Value::map([("value", rounded.into()), ("result", result.into()), ("entry", entry)]));
    let label = t!("{label}, rounded to the safe side", "{label}（安全側に丸めた値）");
    finding.line(label.with("label", goal.variable.label()), measure.of(rounded));
    let sign = if matches!(limit, Limit::AtLeast(_)) { "≥" } else { "≤" };
    let check = Text::neutral("{result} {sign} {target}").with("result", goal.output.measure.of(result));
    finding.line(goal.output.label, check.with("sign", sign).with("target", goal.output.measure.of(goal.target)));
    finding.line(t!("Before rounding", "丸める前の値"), measure.of(value));
}

fn caution(goal: &Goal, roots: &[f64], rounded: f64, model: &Model, finding: &mut Finding) {
    let Variable { field, number, .. } = goal.variable;
    if roots.len() > 1 {
        let all: Vec<_> = roots.iter().map(|root| finding.locale.quantity(number.measure.of(*root))).collect();
        let message = t!(
            "More than one value meets the target: {all}. This is the one nearest the present design.",
            "目標値になる値は複数あります（{all}）。現在の設計に最も近いものを示しています。",
        );
        finding.notices.push(Notice::caution("several-roots", message.with("all", &*all.join(", "))));
    }
    finding.notices.extend(unusual(field, number, rounded).map(|message| Notice::caution("unusual-input", message)));
    for check in &model.report.checks {
        let (code, message) = match check.verdict() {
            Verdict::Pass => continue,
            Verdict::Fail => (
                "check-fails",
                t!("At this value the check on “{label}” fails.", "この値では「{label}」の照査を満たしません。"),
            ),
            Verdict::Undecided => (
                "check-undecided",
                t!(
                    "At this value the check on “{label}” is undecided.",
                    "この値では「{label}」の照査は判定できません。",
                ),
            ),
        };
        finding.notices.push(Notice::caution(code, message.with("label", check.label.clone())));
    }
    for notice in model.report.notices.iter().filter(|notice| notice.severity == Severity::Caution) {
        let message = t!("At this value: {caution}", "この値のとき：{caution}").with("caution", notice.message.clone());
        finding.notices.push(Notice::caution(notice.code, message));
    }
    finding.leaves_unchecked(model.report.unchecked());
}

fn draw(goal: &Goal, samples: &[Sample], answer: (f64, f64), finding: &mut Finding) {
    let Some(page) = &mut finding.page else { return };
    let x = Scale::linear(goal.variable.field.label, goal.variable.number.measure);
    let mut plot = page.plot(x, Scale::linear(goal.output.label, goal.output.measure));
    for run in samples.split(|sample| sample.1.is_none()) {
        let points = run.iter().filter_map(|&(x, result)| Some((x, result?)));
        plot.series(goal.output.label, Pen::Bold, Tone::Accent, points);
    }
    plot.guide(t!("Target", "目標値"), Pen::Dashed, Tone::Warning, Plot::horizontal(goal.target));
    plot.series(t!("Solution", "解"), Pen::Target, Tone::Warning, [answer]);
    page.chart("solve", t!("Result against input", "入力と結果の関係"), plot);
}
