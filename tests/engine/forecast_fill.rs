//! The end of loading, taken from the fill beside a plate's readings.

use crate::common::*;
use jiban::Verdict;
use serde_json::{Value, json};

const FORECAST: &str = "settlement-forecast";

/// Lifts on days 0 and 100, which settle by 0.2 and 0.8 m in the end.
fn settlement(day: f64) -> f64 {
    let share = |since: f64| 1.0 - (-since.max(0.0) / 60.0).exp();
    0.2 * share(day) + 0.8 * share(day - 100.0)
}

fn thickness(day: f64) -> f64 {
    if day < 100.0 { 1.0 } else { 5.0 }
}

fn plate(fill: impl Fn(f64) -> Option<f64>) -> Value {
    let row = |day: f64| json!({ "time": day, "settlement": settlement(day), "fill": fill(day) });
    json!({ "readings": (0..=45).map(|step| row(10.0 * f64::from(step))).collect::<Vec<_>>() })
}

fn verdict(inputs: &Value) -> Option<Verdict> {
    run(FORECAST, inputs).ok().map(|answer| answer.checks[0].verdict)
}

#[test]
fn loading_ends_with_the_last_lift_however_the_fill_is_recorded() {
    let by_hand = with(&plate(|_| None), json!({ "from": 100 }));
    for record in [
        plate(|day| Some(thickness(day))),
        plate(|day| Some(thickness(day) + 0.04 * day.cos())),
        plate(|day| Some(102.0 + thickness(day) - settlement(day))),
        plate(|day| [0.0, 100.0].contains(&day).then(|| thickness(day))),
    ] {
        assert_near(result(FORECAST, &record, "asaokaSettlement"), 1.0, 1e-3);
        assert_near(result(FORECAST, &record, "settlementHigh"), result(FORECAST, &by_hand, "settlementHigh"), 1e-12);
        assert_eq!(verdict(&record), Some(Verdict::Pass));
        assert!(has_notice(&run(FORECAST, &record).unwrap(), "loading-from-fill"));
    }
}

#[test]
fn a_load_that_changes_never_passes() {
    let changed = |on: f64, by: f64| plate(move |day| Some(thickness(day) + if day >= on { by } else { 0.0 }));
    assert_eq!(verdict(&changed(200.0, -1.0)), Some(Verdict::Undecided));
    assert_eq!(errors(FORECAST, &changed(440.0, -1.0)), ["readings fill-removed"]);
    assert_eq!(errors(FORECAST, &changed(440.0, 0.3)), ["readings too-few-rows"]);
    for by in [-0.3, 0.1, 0.3] {
        assert_eq!(verdict(&with(&changed(440.0, by), json!({ "from": 100 }))), Some(Verdict::Undecided));
    }
    // Filling may have ended between two surveys.
    assert_eq!(verdict(&with(&changed(0.0, 0.0), json!({ "from": 99 }))), Some(Verdict::Pass));
}

#[test]
fn a_load_that_changes_offers_the_edit_that_settles_it() {
    let field = |inputs: &Value| run(FORECAST, inputs).unwrap().checks.remove(0).field.unwrap();
    assert_eq!(field(&plate(|day| Some(thickness(day) - if day >= 200.0 { 1.0 } else { 0.0 }))), "readings.20.omit");
    assert_eq!(field(&with(&plate(|day| Some(thickness(day))), json!({ "from": 90 }))), "from");
}
