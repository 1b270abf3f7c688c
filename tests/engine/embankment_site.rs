//! An embankment that follows a plate of the site's monitoring record.

use crate::common::synthetic::rows;
use crate::common::*;
use jiban::{Answer, Refusal, Verdict};
use serde_json::{Value, json};

/// Planned to 4 m by day 40, which is 10 February.
fn design() -> Value {
    with(&example("embankment", "road-on-drains"), json!({"startDate": "2026-01-01", "slip": "search"}))
}

/// As it was built: on the plan's line, and then 0.1 m short of its rest.
fn built() -> Value {
    rows(["time", "thickness"], [(0.0, 0.0), (40.0, 3.9), (56.0, 3.9)])
}

/// Plate A settles as designed, and plate B half as much again. Both are read every fourth day.
fn record() -> Value {
    let days = || (0..=14).map(|reading| 4.0 * f64::from(reading));
    let times: Vec<_> = days().skip(1).map(|time| json!({"time": time})).collect();
    let curve = run("embankment", &with(&design(), json!({"placedFill": built(), "times": times}))).unwrap();
    let curve = serde_json::to_value(curve).unwrap()["tables"]["curve"].take();
    let settlements = [0.0].into_iter().chain(list(&curve).iter().map(|row| row["settlement"].as_f64().unwrap()));
    let visit = |(day, settlement): (f64, f64)| {
        let date = if day < 31.0 { format!("2026-01-{:02}", day + 1.0) } else { format!("2026-02-{:02}", day - 30.0) };
        // The fill is entered only when it changes.
        let fill = (day <= 40.0).then(|| 3.9 * day / 40.0);
        [("A", settlement), ("B", 1.5 * settlement)]
            .map(|(name, settlement)| json!({"instrument": name, "date": date, "fill": fill, "settlement": settlement}))
    };
    json!({"today": "2026-02-26", "shown": "A", "readings": days().zip(settlements).flat_map(visit).collect::<Vec<_>>()})
}

fn following(record: &Value, design: &Value) -> Result<Answer, Refusal> {
    let project = json!({"format": "jiban-project", "version": 3, "calculations": [
        {"id": "site", "calculator": "monitoring", "inputs": record},
        {"calculator": "embankment", "inputs": design, "links": [{"whole": "plate", "from": "site"}]},
    ]});
    jiban::calculate_project(json!({"project": project})).unwrap().remove(1)
}

fn verdict(answer: &Answer, code: &str) -> Verdict {
    verdict_of(answer, code).unwrap().0
}

fn finding(answer: &Answer) -> String {
    text(&serde_json::to_value(answer).unwrap()["finding"]["word"]).to_owned()
}

#[test]
fn the_link_brings_the_named_plate_and_its_fill_and_keeps_the_later_stages() {
    let (record, design) = (record(), design());
    let linked = following(&record, &design).unwrap();
    assert_eq!(finding(&linked), "The design still holds: the readings up to 2026-02-26 follow its prediction.");
    assert_near(linked.results["settlementRatio"].value, 1.0, 0.01);

    let later = [(100.0, 3.9), (160.0, 7.4), (330.0, 7.4), (340.0, 6.6)];
    let stages = [list(&built()), list(&rows(["time", "thickness"], later))].concat();
    let typed = run("embankment", &with(&design, json!({"stages": stages}))).unwrap();
    for key in ["leastFactor", "crestResidual", "finalSettlement"] {
        assert_near(linked.results[key].value, typed.results[key].value, 1e-6);
    }

    // Plate A is still the one that is plotted.
    let other = following(&record, &with(&design, json!({"plate": "B"}))).unwrap();
    assert_near(other.results["settlementRatio"].value, 1.5, 0.01);
    assert!(finding(&other).starts_with("The design no longer holds"));
    let gone = following(&record, &with(&design, json!({"plate": "C"}))).unwrap_err();
    assert_eq!(gone.errors[0].code, "source-lacks-result");
}

#[test]
fn what_the_record_leaves_in_doubt_withholds_a_pass() {
    let (mut record, design) = (record(), design());
    // A slip of the pen, too early in the record to fail the comparison.
    record["readings"][10]["settlement"] = 0.9.into();
    let suspect = following(&record, &design).unwrap();
    assert!(has_notice(&suspect, "suspect-readings"));
    assert_eq!(verdict(&suspect, "readings"), Verdict::Undecided);
    record["readings"][10]["omit"] = true.into();
    assert_eq!(verdict(&following(&record, &design).unwrap(), "readings"), Verdict::Pass);

    let strict = with(&record, json!({"watchSettlementRate": 0.001, "stopSettlementRate": 0.002}));
    let stopped = following(&strict, &design).unwrap();
    assert!(has_notice(&stopped, "filling-stopped"));
    assert_eq!(verdict(&stopped, "stability"), Verdict::Undecided);

    // A lift on the last day, whose reading of the plate is excluded.
    record["readings"][28] = with(&record["readings"][28], json!({"fill": 4.3, "omitSettlement": true}));
    assert_eq!(verdict(&following(&record, &design).unwrap(), "stability"), Verdict::Undecided);
}

#[test]
fn a_record_that_cannot_be_the_fill_of_this_design_is_refused() {
    let placed = |date: &str, thickness: f64| json!({"placedFill": [{"date": date, "thickness": thickness}]});
    let refused = |changes: Value| errors("embankment", &with(&design(), changes)).join(", ");
    assert!(refused(placed("2025-12-20", 1.0)).starts_with("startDate"));
    assert!(refused(with(&placed("2026-01-20", 1.0), json!({"startDate": null}))).starts_with("startDate"));
    assert!(refused(placed("2026-01-20", 90.0)).starts_with("placedFill"));
}

#[test]
fn an_update_is_adopted_over_the_link_and_only_safe_stages_are_issued() {
    let design = with(&design(), json!({"plate": "B", "fit": true, "bermWidth": 16, "fillRate": 0.1}));
    let remaining = |answer: &Answer| serde_json::to_value(answer).unwrap()["tables"]["remainingStages"].take();
    let proposed = following(&record(), &design).unwrap();
    assert!(finding(&proposed).ends_with("has not been adopted yet."), "{}", finding(&proposed));
    assert_eq!(remaining(&proposed)[0]["time"], 56.0);

    let notices = serde_json::to_value(&proposed.notices).unwrap();
    let found = list(&notices).iter().find(|notice| notice["code"] == "update-found").unwrap();
    let changes: Vec<(String, Value)> = serde_json::from_str(text(&found["suggestion"]["changes"])).unwrap();
    let adopted = following(&record(), &with(&design, Value::Object(changes.into_iter().collect()))).unwrap();
    assert!(finding(&adopted).starts_with("The updated design holds"), "{}", finding(&adopted));
    assert_eq!(remaining(&adopted), remaining(&proposed));

    let strict = with(&record(), json!({"watchSettlementRate": 0.001, "stopSettlementRate": 0.002}));
    assert!(list(&remaining(&following(&strict, &design).unwrap())).is_empty());
}
