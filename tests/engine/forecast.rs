//! The settlement forecast, on plates whose true final settlement is known.

use crate::common::synthetic::{noise, rows, terzaghi};
use crate::common::*;
use fastrand::Rng;
use jiban::Verdict;
use serde_json::{Value, json};

const FORECAST: &str = "settlement-forecast";

fn plate(days: impl Iterator<Item = f64>, mut settlement: impl FnMut(f64) -> f64) -> Value {
    json!({ "readings": rows(["time", "settlement"], days.map(|day| (day, settlement(day)))) })
}

#[test]
fn a_forecast_recovers_the_limit_the_date_and_ch() {
    // Barron's F(5) is 0.936498.
    let rate = 8.0 * 0.01 / (0.936_498 * 2.5 * 2.5);
    let record = plate((0..=20).map(|week| 7.0 * f64::from(week)), |day| 2.0 * (1.0 - (-rate * day).exp()));
    let record = with(&record, json!({ "influenceDiameter": 2.5, "drainDiameter": 0.5 }));
    for (key, expected) in [("asaokaSettlement", 2.0), ("ch", 0.01), ("targetTime", 10_f64.ln() / rate)] {
        assert_near(result(FORECAST, &record, key), expected, 1e-5);
    }
}

#[test]
fn the_band_holds_the_truth_under_survey_noise() {
    let mut random = Rng::with_seed(1978);
    let held = (0..100).filter(|_| {
        let record = plate((0..30).map(|week| 7.0 * f64::from(week)), |day| {
            1.5 * (1.0 - (-day / 110.0).exp()) + noise(&mut random, 0.004)
        });
        (result(FORECAST, &record, "settlementLow")..result(FORECAST, &record, "settlementHigh")).contains(&1.5)
    });
    assert!(held.count() >= 95);
}

#[test]
fn a_short_record_is_flagged_and_a_steady_one_refused() {
    let days = || (0..12).map(|step| 5.0 * f64::from(step));
    assert!(has_notice(&run(FORECAST, &plate(days(), |day| 1.0 - (-day / 150.0).exp())).unwrap(), "short-record"));
    assert_eq!(errors(FORECAST, &plate(days(), |day| 0.01 * day)), ["readings not-slowing"]);
}

fn decay(time: f64) -> f64 {
    1.0 - (-time).exp()
}

fn every(step: f64, count: u32) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |index| step * f64::from(index))
}

fn verdict(record: &Value) -> Option<Verdict> {
    run(FORECAST, record).ok().map(|answer| answer.checks[0].verdict)
}

#[track_caller]
fn assert_undecided(record: &Value, words: &str) {
    let check = run(FORECAST, record).unwrap().checks.remove(0);
    assert_eq!((check.verdict, check.passes), (Verdict::Undecided, false));
    assert!(check.field.is_some());
    assert!(check.message.as_ref().unwrap().contains(words), "{:?}", check.message);
}

/// The degree against time of one of four grounds: radial flow, vertical flow, both, or two clays.
fn ground(kind: usize, random: &mut Rng) -> impl Fn(f64) -> f64 + use<> {
    let (radial, vertical) = (30.0 + 50.0 * random.f64(), 200.0 + 600.0 * random.f64());
    let (slow_share, slowness) = (0.2 + 0.3 * random.f64(), 2.0 + 3.0 * random.f64());
    move |day| match kind {
        0 => decay(day / radial),
        1 => terzaghi(day / vertical),
        2 => 1.0 - (1.0 - decay(day / radial)) * (1.0 - terzaghi(day / vertical)),
        _ => (1.0 - slow_share) * decay(day / radial) + slow_share * decay(day / radial / slowness),
    }
}

#[test]
fn simulated_plates_seldom_pass_early_mostly_pass_when_due_and_lie_in_the_band() {
    let mut random = Rng::with_seed(1978);
    let (mut early, mut due, mut covered) = (Vec::new(), Vec::new(), Vec::new());
    for site in 0..400 {
        let (degree, last) = (ground(site % 4, &mut random), 0.7 + 1.8 * random.f64());
        for stop in [0.75, 0.8, 0.85, 0.96] {
            let end = (1..1000).map(|step| 10.0 * 1.02_f64.powi(step)).find(|day| degree(*day) >= stop).unwrap();
            let (count, scatter) = (random.u32(8..=30), 0.001 + 0.002 * random.f64());
            let days = every((end - 10.0) / f64::from(count - 1), count).map(|day| 10.0 + day);
            let answer = run(FORECAST, &plate(days, |day| last * degree(day) + noise(&mut random, scatter))).unwrap();
            if stop < 0.9 { &mut early } else { &mut due }.push(answer.checks[0].passes);
            covered
                .push((answer.results["settlementLow"].value..answer.results["settlementHigh"].value).contains(&last));
        }
    }
    let rates = [early, due, covered].map(|all| all.iter().filter(|so| **so).count() as f64 / all.len() as f64);
    println!("passed early, passed when due, covered: {rates:?}");
    assert!(rates[0] <= 0.01 && rates[1] >= 0.9 && rates[2] >= 0.95, "{rates:?}");
}

#[test]
fn a_plate_goes_from_not_reached_through_too_early_to_reached() {
    let until = |day: f64| plate(every(day / 20.0, 21), |day| decay(day / 100.0));
    assert_eq!(verdict(&until(200.0)), Some(Verdict::Fail));
    assert_undecided(&until(235.0), "Continue monitoring until about");
    assert_eq!(verdict(&until(320.0)), Some(Verdict::Pass));
}

#[test]
fn reading_until_the_day_advised_settles_the_question() {
    let record = |days: u32| plate(every(1.0, days + 1), |day| decay(day / 50.0));
    let message = run(FORECAST, &record(118)).unwrap().checks.remove(0).message.unwrap();
    let advised: f64 = message.rsplit(' ').nth(1).unwrap().parse().unwrap();
    assert_eq!(verdict(&record(advised.ceil() as u32)), Some(Verdict::Pass));
    assert_eq!(verdict(&record(advised as u32 - 12)), Some(Verdict::Undecided));
}

#[test]
fn a_slow_layer_showing_behind_a_fast_one_never_passes() {
    for days in (80..=700).step_by(20) {
        let record =
            plate(every(f64::from(days) / 18.0, 19), |day| 0.5 + 0.6 * decay(day / 20.0) + 0.7 * decay(day / 500.0));
        assert_ne!(verdict(&record), Some(Verdict::Pass), "day {days}");
    }
    let centimetres = [280.0, 289.0, 295.8, 300.9, 304.9, 308.0, 310.6, 312.7, 314.5, 316.0, 317.4, 318.7, 319.9];
    let record = plate(every(3.0, 13), |day| centimetres[day as usize / 3] / 100.0);
    assert_undecided(&record, "Continue monitoring");
    assert!(has_notice(&run(FORECAST, &record).unwrap(), "large-first-reading"));
}

#[test]
fn a_plate_that_stops_because_fill_came_off_does_not_pass() {
    let mut random = Rng::with_seed(7);
    for (removal, rebound) in
        [(50.0, 0.0), (70.0, 0.0), (90.0, 0.0), (100.0, 0.0), (130.0, 0.0), (100.0, 0.03), (160.0, 0.03)]
    {
        let record = plate(every(7.0, 30), |day| {
            let heave = rebound * decay((day - removal).max(0.0) / 15.0);
            1.5 * decay(day.min(removal) / 100.0) - heave + noise(&mut random, 0.002)
        });
        assert_undecided(&record, "slows abruptly");
    }
}

#[test]
fn fill_added_within_the_record_withholds_the_verdict() {
    let record = plate(every(7.0, 30), |day| decay(day / 25.0) + 0.1 * decay((day - 150.0).max(0.0) / 25.0));
    assert_undecided(&record, "accelerates");
}

#[test]
fn no_blunder_in_the_last_reading_makes_a_pass() {
    for count in [8, 15, 30] {
        for blunder in [-0.3, -0.1, -0.05, -0.02, 0.02, 0.05, 0.1, 0.2] {
            let days = every(190.0 / f64::from(count - 1), count);
            let record = plate(days, |day| decay(day / 100.0) + if day > 189.0 { blunder } else { 0.0 });
            assert_ne!(verdict(&record), Some(Verdict::Pass), "{count} readings, the last out by {blunder}");
        }
    }
}

#[test]
fn few_readings_or_a_brief_wait_after_long_filling_do_not_pass() {
    assert_undecided(&plate(every(100.0, 5), |day| decay(day / 100.0)), "at least 6 readings");
    let filled = plate(every(2.0, 161), |day| day.min(300.0) / 100.0 + 0.05 * decay((day - 300.0).max(0.0) / 5.0));
    assert_undecided(&with(&filled, json!({ "from": 300 })), "too short");
}

/// Filled evenly for 56 days, on ground whose time constant is `lag` days.
fn ramp(day: f64, lag: f64) -> f64 {
    (day.min(56.0) - lag * decay(day.min(56.0) / lag) * (-(day - 56.0).max(0.0) / lag).exp()) / 56.0
}

#[test]
fn a_finished_plate_is_not_refused_and_nearly_always_passes() {
    let mut random = Rng::with_seed(2);
    // Counted positive or negative, and read from the start of filling or only once it was level.
    for (sign, start, from) in [(1.0, 0.0, 56), (-1.0, 0.0, 56), (1.0, 0.0, 0), (1.0, 200.0, 0), (-1.0, 200.0, 0)] {
        let passes = (0..40).filter(|_| {
            let record = plate(every(7.0, 35), |day| sign * 0.4 * ramp(start + day, 8.0) + noise(&mut random, 0.002));
            let Ok(answer) = run(FORECAST, &with(&record, json!({ "from": from }))) else { return false };
            assert_near(answer.results["asaokaSettlement"].value, 0.4, 0.01);
            answer.checks[0].passes
        });
        assert!(passes.count() >= 36, "sign {sign}, from day {start}");
    }
}

#[test]
fn a_plateau_has_the_band_of_its_standard_error_whatever_the_interval() {
    let record = with(&plate(every(7.0, 33), |day| 0.4 * (day / 56.0).min(1.0)), json!({ "from": 56 }));
    // Thirteen weekly readings, each taken as good to 1 mm, and 196 days since the middle of filling.
    let top = 0.4 + 5.0 * 0.001 / (7.0 * 182_f64.sqrt()) * 196.0;
    for interval in [json!(null), json!(1000)] {
        let drained = with(&record, json!({ "interval": interval, "spacing": 1.5, "drainDiameter": 0.05 }));
        let answer = run(FORECAST, &drained).unwrap();
        assert_near(answer.results["settlementHigh"].value, top, 1e-9);
        assert!(answer.checks[0].passes && has_notice(&answer, "settlement-ended"));
        assert!(!answer.results.contains_key("ch") && has_notice(&answer, "no-decay"));
    }
    assert_undecided(&with(&record, json!({ "targetDegree": 98 })), "survey error could hide");
}

#[test]
fn a_loggers_finished_plate_passes() {
    let mut random = Rng::with_seed(3);
    let record = plate(every(0.05, 4800), |day| 0.4 * ramp(day, 8.0) + 3e-6 * day + noise(&mut random, 0.001));
    assert!(has_notice(&run(FORECAST, &with(&record, json!({ "from": 56 }))).unwrap(), "settlement-ended"));
}

#[test]
fn the_top_of_a_short_records_band_is_bounded_and_holds_the_truth() {
    let record = plate(every(7.0, 14), |day| 2.0 * ramp(day, 1.0) + 2.0 * ramp(day, 100.0));
    let answer = run(FORECAST, &with(&record, json!({ "from": 63 }))).unwrap();
    let [latest, limit, top] =
        ["latestSettlement", "asaokaSettlement", "settlementHigh"].map(|key| answer.results[key].value);
    assert_near(top, latest + 2.0 * (limit - latest), 1e-9);
    assert!(top > 4.0 && !answer.checks[0].passes);
}

fn thin_clay() -> Value {
    // Barron's F(5) is 0.936498, and ch is 0.01.
    let radial = 8.0 * 0.01 / (0.936_498 * 2.5 * 2.5);
    let record = plate(every(8.0, 20), |day| 1.0 - (-radial * day).exp() * (1.0 - terzaghi(0.01 * day / 4.0)));
    with(&record, json!({ "influenceDiameter": 2.5, "drainDiameter": 0.5 }))
}

#[test]
fn ch_leaves_out_vertical_flow_or_is_called_an_upper_bound() {
    let bound = run(FORECAST, &thin_clay()).unwrap();
    assert!(bound.results["ch"].value > 0.014 && has_notice(&bound, "ch-upper-bound"));
    for (thickness, drainage) in [(4, "two-way"), (2, "one-way")] {
        let known = with(&thin_clay(), json!({ "thickness": thickness, "drainage": drainage, "cv": 0.01 }));
        let answer = run(FORECAST, &known).unwrap();
        assert_near(answer.results["ch"].value, 0.01, 0.08);
        assert!(!has_notice(&answer, "ch-upper-bound"));
    }
    let sealed = run(FORECAST, &with(&thin_clay(), json!({ "drainage": "radial-only" }))).unwrap();
    assert!(!has_notice(&sealed, "ch-upper-bound"));
    let too_fast = run(FORECAST, &with(&thin_clay(), json!({ "thickness": 2, "cv": 0.1 }))).unwrap();
    assert!(!too_fast.results.contains_key("ch") && has_notice(&too_fast, "vertical-flow-exceeds"));
    assert_eq!(errors(FORECAST, &with(&thin_clay(), json!({ "cv": 0.01 }))), ["thickness required"]);
}

#[test]
fn ch_sent_with_its_smear_gives_back_the_pace_of_the_plate() {
    let drains = json!({ "spacing": 1.5, "drainDiameter": 0.05, "drainage": "radial-only" });
    let record = with(&plate(every(10.0, 21), |day| decay(day / 100.0)), drains.clone());
    let links = catalogue().into_iter().find(|calculator| calculator["id"] == FORECAST).unwrap()["links"].take();
    for smear in [json!({}), json!({ "smearRatio": 3, "permeabilityRatio": 4 })] {
        let answer = run(FORECAST, &with(&record, smear)).unwrap();
        let mut design = with(&drains, json!({ "thickness": 10, "cv": 0.01, "smearRatio": 2, "permeabilityRatio": 2 }));
        for pair in list(&links[0]["sends"]) {
            design[text(&pair[1])] = json!(answer.results[text(&pair[0])].value);
        }
        assert_near(result("sand-drain", &design, "targetTime"), 100.0 * 10_f64.ln(), 1e-6);
    }
    assert_eq!(list(&links[1]["sends"])[1..], list(&links[0]["sends"])[1..]);
}
