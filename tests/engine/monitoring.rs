//! What holds for any site: nothing that is missing, old or doubtful can say "go on".

#![expect(clippy::float_cmp, reason = "verdicts and counts are whole numbers")]

use crate::common::*;
use serde_json::{Value, json};

const ID: &str = "monitoring";
const GO: f64 = 0.0;
const CANNOT_TELL: f64 = 2.0;

/// A plate and its peg, read daily, which say "go on" on day 20.
fn quiet_site() -> Value {
    let day = |day: i32| {
        let time = f64::from(day);
        [
            json!({"instrument": "P", "time": day, "settlement": 0.005 * time, "fill": 0.1 * time}),
            json!({"instrument": "D", "time": day, "displacement": 0.001 * time}),
        ]
    };
    let readings: Vec<_> = (0..=20).flat_map(day).collect();
    json!({"today": 20, "readings": readings, "instruments": [{"instrument": "D", "plate": "P"}]})
}

fn edited(site: &Value, edit: impl FnOnce(&mut Vec<Value>)) -> Value {
    let mut readings = list(&site["readings"]).to_vec();
    edit(&mut readings);
    with(site, json!({"readings": readings}))
}

fn verdict(site: &Value) -> f64 {
    result(ID, site, "verdict")
}

fn results(site: &Value) -> Vec<(String, f64)> {
    run(ID, site).unwrap().results.iter().map(|(key, figure)| (key.to_string(), figure.value)).collect()
}

fn sites() -> impl Iterator<Item = Value> {
    samples().into_iter().filter(|sample| sample.calculator == ID).map(|sample| sample.inputs)
}

#[test]
fn missing_or_old_data_never_says_go_on() {
    let site = quiet_site();
    assert_eq!(verdict(&site), GO);
    let without = |name: &'static str, after: f64| {
        edited(&site, |rows| rows.retain(|row| row["instrument"] != name || row["time"].as_f64() <= Some(after)))
    };
    for (what, site) in [
        ("three days on", with(&site, json!({"today": 23}))),
        ("a peg that was never read", without("D", -1.0)),
        ("a peg that has stopped", without("D", 17.0)),
        ("a plate that has stopped", without("P", 17.0)),
        ("no pairing", with(&site, json!({"instruments": null}))),
        ("the latest left out", edited(&site, |rows| rows[41]["omit"] = true.into())),
    ] {
        let answer = run(ID, &site).unwrap();
        assert_eq!(answer.results["verdict"].value, CANNOT_TELL, "{what}");
        assert!(!answer.checks[0].passes, "{what}");
    }
}

#[test]
fn a_toe_that_moves_further_never_helps() {
    let moved = |extra: f64| {
        verdict(&edited(&quiet_site(), |rows| {
            rows[41] = with(&rows[41], json!({"displacement": 0.02 + extra, "checked": true}));
        }))
    };
    let verdicts = [0.0, 0.005, 0.01, 0.015, 0.02, 0.1, 2.0].map(moved);
    assert!(verdicts.is_sorted(), "{verdicts:?}");
    assert_eq!((verdicts[0], verdicts[6]), (GO, 3.0));
}

#[test]
fn checking_readings_clears_doubts_and_changes_no_measure() {
    for site in sites() {
        let checked = edited(&site, |rows| rows.iter_mut().for_each(|row| row["checked"] = true.into()));
        let measures = |site| results(site).into_iter().filter(|(key, _)| key.starts_with("worst")).collect::<Vec<_>>();
        assert_eq!(measures(&checked), measures(&site));
        assert_eq!(result(ID, &checked, "doubtCount"), 0.0);
        assert!(verdict(&checked) <= verdict(&site));
    }
}

#[test]
fn neither_the_order_of_rows_nor_the_sign_of_a_toe_matters() {
    for site in sites().filter(|site| list(&site["readings"]).iter().all(|row| row["level"].is_null())) {
        let turned = edited(&site, |rows| {
            rows.reverse();
            for row in rows.iter_mut().filter(|row| row["displacement"].is_f64()) {
                row["displacement"] = (-row["displacement"].as_f64().unwrap()).into();
            }
        });
        assert_eq!(results(&turned), results(&site), "{site}");
    }
}

#[test]
fn a_plate_has_the_forecasts_own_degree_and_verdict() {
    let site = example(ID, "two-areas");
    let own = list(&site["readings"]).iter().filter(|row| row["instrument"] == "P1");
    let readings: Vec<_> = own.map(|row| json!({"time": row["time"], "settlement": row["settlement"]})).collect();
    let mut seen = Vec::new();
    for target in [80.0, 99.9] {
        let forecast =
            run("settlement-forecast", &json!({"readings": readings, "from": 20, "targetDegree": target})).unwrap();
        let is_ready = result(ID, &with(&site, json!({"targetDegree": target})), "readyCount") > 0.0;
        assert_eq!(is_ready, forecast.checks[0].passes);
        seen.push(is_ready);
    }
    assert_eq!(seen, [true, false]);
}

#[test]
fn a_toe_that_lurches_in_a_quiet_week_is_pointed_out() {
    let site = quiet_site();
    assert!(!has_notice(&run(ID, &site).unwrap(), "steep-latest-leg"));
    // 8 mm in a day, beside 5 mm of settlement, and under the limit on the toe's rate.
    let lurched = edited(&site, |readings| readings[41]["displacement"] = 0.027.into());
    assert!(has_notice(&run(ID, &lurched).unwrap(), "steep-latest-leg"));
}

#[test]
fn a_lift_entered_at_one_instrument_is_missed_at_another_that_had_the_same_fill() {
    let with_fills = |at_the_plate: Option<f64>, before: f64| {
        edited(&quiet_site(), |readings| {
            (readings[39]["fill"], readings[41]["fill"]) = (before.into(), 2.2.into());
            readings[40]["fill"] = at_the_plate.into();
        })
    };
    let is_missed = |site: Value| has_notice(&run(ID, &site).unwrap(), "fill-left-behind");
    assert!(is_missed(with_fills(None, 1.9)));
    assert!(!is_missed(with_fills(Some(1.9), 1.9)));
    assert!(!is_missed(with_fills(None, 1.0)));
}

#[test]
fn an_added_rod_is_not_silently_dropped_from_settlements() {
    let site = edited(&quiet_site(), |readings| readings[20]["rodExtension"] = 1.into());
    assert!(has_notice(&run(ID, &site).unwrap(), "rod-extension-unused"));
}

/// The figures and the reasons on the card of an instrument.
fn card(site: &Value, name: &str) -> String {
    let answer = serde_json::to_value(run(ID, site).unwrap()).unwrap();
    let mut cards = list(&answer["dashboard"]["lists"]).iter().flat_map(|group| list(&group["cards"]));
    let card = cards.rfind(|card| card["name"] == name).unwrap();
    format!("{} {}", card["figures"], card["reasons"])
}

#[test]
fn a_card_says_when_it_was_read_and_what_was_not_read_or_was_excluded() {
    let current = card(&quiet_site(), "P");
    assert!(current.contains("Read day 20") && !current.contains("today"), "{current}");
    let late = card(&with(&quiet_site(), json!({"today": 22})), "P");
    assert!(late.contains("Read day 20") && late.contains("instrument was not read today."), "{late}");
    let excluded = card(&edited(&quiet_site(), |rows| rows[36]["omitSettlement"] = true.into()), "P");
    assert!(excluded.contains("Excluded: Settlement 90 mm on day 18."), "{excluded}");
    let in_part = card(&edited(&quiet_site(), |rows| rows[38]["porePressure"] = 50.into()), "P");
    assert!(in_part.contains("on day 19") && in_part.contains("Pore pressure was not read today."), "{in_part}");
}

#[test]
fn excluding_a_settlement_keeps_the_toe_reading_of_its_row() {
    let day = |day: i32| json!({"instrument": "A", "time": day, "settlement": 0.005 * f64::from(day), "displacement": 0, "fill": 2});
    let mut readings: Vec<_> = (0..=10).map(day).collect();
    readings[10] = with(&readings[10], json!({"settlement": 0.5, "displacement": 0.025}));
    let site = json!({"today": 10, "readings": readings});
    let answer = serde_json::to_value(run(ID, &site).unwrap()).unwrap();
    assert!(answer["dashboard"]["lists"][0]["cards"].to_string().contains("readings.10.omitSettlement"));
    let excluded = edited(&site, |rows| rows[10]["omitSettlement"] = true.into());
    assert_near(result(ID, &excluded, "worstSettlementRate"), 0.005, 1e-9);
    assert_near(result(ID, &excluded, "worstDisplacementRate"), 0.025, 1e-9);
    assert_eq!(verdict(&excluded), 3.0);
}
