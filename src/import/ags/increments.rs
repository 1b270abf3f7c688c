//! The order of a test's steps, whose numbers are text to the dictionary: `7`, `U1`, `Inc 10`.

use std::collections::BTreeMap;

use super::group::Entry;
use crate::mechanics::numeric::sort_by;
use crate::units::Measure::Ratio;
use crate::units::decimal;

/// The fewest steps that make a test.
const LEAST_STEPS: usize = 3;

/// `lot` cut wherever its `number` starts again, as when two tests were given one key. Repeated rows are dropped.
pub fn tests<'a>(lot: &[Entry<'a>], number: &str) -> Vec<Vec<Entry<'a>>> {
    let (mut runs, mut current, mut seen) = (Vec::new(), Vec::new(), BTreeMap::new());
    for &entry in lot {
        if let Some(&earlier) = seen.get(entry.text(number)) {
            if entry.repeats(earlier) {
                continue;
            }
            runs.push(std::mem::take(&mut current));
            seen.clear();
        }
        seen.insert(entry.text(number), entry);
        current.push(entry);
    }
    runs.push(current);
    if runs.iter().all(|run| run.len() >= LEAST_STEPS) { runs } else { vec![runs.concat()] }
}

/// An oedometer test's steps in order, and whether that order is certain.
pub fn in_order<'a>(steps: &[Entry<'a>]) -> (Vec<Entry<'a>>, bool) {
    let labels: Vec<_> = steps.iter().map(|step| split_label(step.text("CONS_INCN"))).collect();
    let first_of = |prefix| labels.iter().take(100).position(|label| label.0 == prefix).unwrap_or(100);
    // Plain numbers come first, and then each prefix as it appears.
    let rank = |&(prefix, number): &(&'a str, Option<f64>)| {
        number.unwrap_or(0.0) + if prefix.is_empty() { 0.0 } else { 1e6 * (1 + first_of(prefix)) as f64 }
    };
    let mut ranked: Vec<_> = labels.iter().map(rank).zip(steps).collect();
    sort_by(&mut ranked, |(rank, _)| *rank);
    let by_label: Vec<_> = ranked.iter().map(|(_, step)| **step).collect();
    let is_one_series = labels.iter().all(|label| label.0 == labels[0].0 && label.1.is_some());
    if is_one_series && ranked.windows(2).all(|pair| pair[0].0 < pair[1].0) {
        return (by_label, true);
    }
    let candidates = [steps.to_vec(), by_label];
    candidates.into_iter().find(|steps| follow_on(steps)).map_or_else(|| (steps.to_vec(), false), |steps| (steps, true))
}

/// The letters before a label's number, and the number.
fn split_label(label: &str) -> (&str, Option<f64>) {
    let (prefix, rest) = label.split_at(label.find(|c: char| c.is_ascii_digit()).unwrap_or(label.len()));
    (prefix, decimal(rest.trim_end_matches(|c: char| !c.is_ascii_digit())))
}

/// Whether each step starts at the void ratio at which the one before it ended.
fn follow_on(steps: &[Entry]) -> bool {
    steps.windows(2).all(|pair| {
        let (end, start) = (pair[0].number("CONS_INCE", Ratio, ""), pair[1].number("CONS_IVR", Ratio, ""));
        end.zip(start).is_some_and(|(end, start)| is_same_void_ratio(end, start))
    })
}

/// A step's end is often given to two decimals, and the next step's start to three.
pub fn is_same_void_ratio(end: f64, start: f64) -> bool {
    (start - end).abs() < 0.0051
}
