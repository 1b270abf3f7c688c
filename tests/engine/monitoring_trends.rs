//! Slow trends on a site: creep, acceleration, heave and pore pressure, each told from survey error.

#![expect(clippy::float_cmp, reason = "verdicts and counts are whole numbers")]

use crate::common::synthetic::noise;
use crate::common::*;
use fastrand::Rng;
use jiban::{Answer, Cell, Request, Verdict};
use serde_json::{Value, json};

const ID: &str = "monitoring";
const GO: f64 = 0.0;
const WATCH: f64 = 1.0;
const STOP: f64 = 3.0;
/// The day of the last of ten lifts of 0.3 m, which are four days apart.
const FILLED: f64 = 37.0;

/// What is added to a healthy site's readings.
#[derive(Clone, Copy, Default)]
struct Extra {
    displacement: f64,
    heave: f64,
    pressure: f64,
}

/// A plate P with its peg D, toe marker T and piezometer U, read daily until `today`.
fn site(today: u32, extra: impl Fn(f64) -> Extra, mut error: impl FnMut() -> f64) -> Value {
    let mut read = |day: f64| {
        let ages = || (0..10).map(move |lift| day - 1.0 - 4.0 * f64::from(lift)).filter(|age| *age >= 0.0);
        let (lifts, undrained) = (ages().count() as f64, ages().map(|age| (-age / 40.0).exp()).sum::<f64>());
        let (settled, extra) = (0.06 * lifts - 0.055 * undrained, extra(day));
        [
            json!({"instrument": "P", "time": day, "fill": 0.3 * lifts, "settlement": settled + 0.0015 * error()}),
            json!({"instrument": "D", "time": day, "displacement": 0.15 * settled + extra.displacement + 0.002 * error()}),
            json!({"instrument": "T", "time": day, "level": 10.0 + extra.heave + 0.0015 * error()}),
            json!({"instrument": "U", "time": day, "porePressure": 60.0 + 4.0 * undrained + extra.pressure + 0.6 * error()}),
        ]
    };
    let readings: Vec<_> = (0..=today).flat_map(|day| read(f64::from(day))).collect();
    let instruments = ["D", "T", "U"].map(|name| json!({"instrument": name, "plate": "P"}));
    json!({"today": today, "readings": readings, "instruments": instruments})
}

fn exact(today: u32, extra: impl Fn(f64) -> Extra) -> Value {
    site(today, extra, || 0.0)
}

fn healthy(_: f64) -> Extra {
    Extra::default()
}

/// As it was known on `day`.
fn verdict_on(day: u32, site: &Value) -> f64 {
    let readings = &list(&site["readings"])[..4 * (day as usize + 1)];
    let mut request = Request::new(ID, with(site, json!({"today": day, "readings": readings})));
    request.options.only_results = true;
    jiban::calculate(&request).unwrap().results["verdict"].value
}

fn cell(answer: &Answer, name: &str, column: &str) -> Cell {
    let table = &answer.tables["instruments"];
    let row = table.column("instrument").position(|cell| *cell == Cell::Text(name.into())).unwrap();
    table.column(column).nth(row).unwrap().clone()
}

#[test]
fn healthy_sites_are_never_stopped_and_seldom_watched() {
    let mut random = Rng::with_seed(1977);
    let sites: Vec<_> = (0..10).map(|_| site(100, healthy, || noise(&mut random, 1.0))).collect();
    let verdicts: Vec<_> = sites.iter().flat_map(|site| (8..=100).map(|day| verdict_on(day, site))).collect();
    assert!(!verdicts.contains(&STOP));
    let alarms = verdicts.iter().filter(|verdict| **verdict != GO).count();
    assert!(alarms as f64 <= 0.06 * verdicts.len() as f64, "{alarms} of {}", verdicts.len());
}

#[test]
fn each_kind_of_failure_is_noticed_in_time_and_stops_the_work() {
    type Failure = fn(f64) -> Extra;
    // Each with its first day, the day by which it must be noticed, and its last day.
    let failures: [(&str, [u32; 3], Failure); 5] = [
        ("creep", [70, 90, 120], |t| Extra { displacement: 0.0015 * t, ..Extra::default() }),
        ("acceleration", [60, 83, 90], |t| Extra {
            displacement: -0.04 * ((1.0 - t / 31.0).ln() + t / 31.0),
            ..Extra::default()
        }),
        ("spreading", [7, 17, 37], |t| Extra { displacement: 0.006 * t, ..Extra::default() }),
        ("heave", [7, 23, 37], |t| Extra { heave: 0.15 * (t / 30.0).powi(2), ..Extra::default() }),
        ("pore pressure", [60, 70, 85], |t| Extra { pressure: 1.8 * t, ..Extra::default() }),
    ];
    let mut random = Rng::with_seed(1974);
    for (kind, [onset, noticed, end], failure) in failures {
        for _ in 0..4 {
            let site = site(end, |day| failure((day - f64::from(onset)).max(0.0)), || noise(&mut random, 1.0));
            assert_ne!(verdict_on(noticed, &site), GO, "{kind}");
            assert!((onset..=end).any(|day| verdict_on(day, &site) == STOP), "{kind}");
        }
    }
}

#[test]
fn a_small_slope_is_shown_as_measured_and_meets_no_limit() {
    let mut site = with(&exact(30, healthy), json!({"watchSlope": 1e-5, "stopSlope": 1e-4}));
    let settled: Vec<_> = list(&site["readings"]).iter().filter_map(|row| row["settlement"].as_f64()).collect();
    for (day, settled) in settled.iter().enumerate() {
        site["readings"][4 * day + 1]["displacement"] = (0.003 * settled).into();
    }
    let answer = run(ID, &site).unwrap();
    let slope = &answer.results["worstSlope"];
    assert_eq!((slope.text.as_deref(), slope.case.as_deref()), (Some("0.0030"), Some("within tolerance")));
    assert_eq!(answer.results["verdict"].value, GO);
    assert!(!run(ID, &exact(300, healthy)).unwrap().results.contains_key("worstSlope"));
}

#[test]
fn a_toe_marker_is_no_plate_and_its_heave_is_never_turned_into_settlement() {
    let levelled = exact(30, |day| Extra { heave: 0.004 * day, ..Extra::default() });
    // With 1 or −1, the instrument's settlement is counted with that sign. With 0, it is levelled.
    for (plate, marker) in [(1.0, 0.0), (1.0, 1.0), (-1.0, -1.0), (0.0, 1.0)] {
        let mut site = levelled.clone();
        for row in site["readings"].as_array_mut().unwrap() {
            let (sign, sunk) = match (row["settlement"].as_f64(), row["level"].as_f64()) {
                (Some(settled), _) => (plate, settled),
                (_, Some(level)) => (marker, 10.0 - level),
                _ => continue,
            };
            let (settlement, level) = ((sign != 0.0).then_some(sign * sunk), (sign == 0.0).then_some(10.0 - sunk));
            *row = with(row, json!({"settlement": settlement, "level": level}));
        }
        let answer = run(ID, &site).unwrap();
        assert_eq!(cell(&answer, "T", "kind"), Cell::Text("marker".into()));
        assert_near(cell(&answer, "T", "heave").number().unwrap(), 0.028, 1e-9);
        assert_eq!((answer.results["verdict"].value, answer.results["stopCount"].value), (STOP, 1.0));
    }
}

#[test]
fn a_piezometer_keeps_the_surcharge_on_until_its_excess_is_allowable() {
    let peak: f64 = (0..10).map(|lift| 4.0 * (-0.1 * f64::from(lift)).exp()).sum();
    let allowed = 0.1 * peak + 10.0 / 2.0 + 5.0 * 0.6;
    for (excess, is_ready) in [(allowed - 0.1, true), (allowed + 0.1, false)] {
        let mut site = with(&exact(350, healthy), json!({"finalFill": 3}));
        let rows = site["readings"].as_array_mut().unwrap().iter_mut();
        for row in rows.filter(|row| row["instrument"] == "U" && row["time"].as_f64() > Some(FILLED)) {
            row["porePressure"] = row["porePressure"].as_f64().unwrap().max(60.0 + excess).into();
        }
        let answer = run(ID, &site).unwrap();
        let counts = ["readyCount", "readyAreaCount"].map(|key| answer.results[key].value == 1.0);
        assert_eq!((counts, has_notice(&answer, "pressure-remains")), ([is_ready; 2], !is_ready));
    }
    assert!(!has_notice(&run(ID, &with(&exact(50, healthy), json!({"finalFill": 3}))).unwrap(), "pressure-remains"));
}

#[test]
fn monitoring_and_the_forecast_agree_on_the_end_of_filling() {
    for (topping_up, end) in [(0.0, FILLED), (0.01, FILLED), (0.12, 60.0)] {
        let mut site = exact(200, healthy);
        for day in 60..=200 {
            site["readings"][4 * day]["fill"] = (3.0 + topping_up).into();
        }
        assert_eq!(result(ID, &site, "daysSinceLoading"), 200.0 - end);
        let own = |row: &Value| json!({"time": row["time"], "settlement": row["settlement"], "fill": row["fill"]});
        let readings: Vec<_> = list(&site["readings"]).iter().step_by(4).map(own).collect();
        assert_eq!(run("settlement-forecast", &json!({"readings": readings})).unwrap().derived["from"].value, end);
    }
}

#[test]
fn overfill_is_watched_and_then_stopped() {
    let planned = |fill: f64| result(ID, &with(&exact(40, healthy), json!({"finalFill": fill})), "verdict");
    assert_eq!([2.85, 2.84, 2.5, 2.49].map(planned), [GO, WATCH, WATCH, STOP]);
}

#[test]
fn an_undecided_verdict_leads_to_the_input_that_settles_it() {
    let site = exact(40, healthy);
    let mut spiked = site.clone();
    spiked["readings"][4 * 38]["settlement"] = 0.9.into();
    for (site, field) in [
        (with(&site, json!({"today": 45})), "readings"),
        (with(&site, json!({"finalFill": 2.7})), "finalFill"),
        (with(&site, json!({"instruments": [{"instrument": "U", "plate": "P"}]})), "instruments.1.plate"),
        (spiked, "readings.152.settlement"),
    ] {
        let check = run(ID, &site).unwrap().checks.remove(0);
        assert_eq!((check.verdict, check.field.as_deref()), (Verdict::Undecided, Some(field)));
    }
}
