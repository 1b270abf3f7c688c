use serde_json::{Value, json};

use crate::import::tabular::contract::import;

#[track_caller]
fn inputs(text: &str, options: Value) -> Value {
    let imported = import(text, options);
    assert_eq!(imported["ok"], true, "{text}: {imported}");
    imported["datasets"][0]["inputs"].clone()
}

#[track_caller]
fn added(calculator: &str, table: &str, existing: &Value, text: &str) -> Value {
    inputs(text, json!({"calculator": calculator, "table": table, "existing": existing}))[table].clone()
}

fn count(rows: &Value) -> usize {
    rows.as_array().unwrap().len()
}

const DENSITIES: &str = "Date,Lift,Place,Water content (%),Wet density (g/cm3)";

#[test]
fn density_tests_add_up_and_the_same_file_adds_nothing() {
    let add = |existing: &Value, text: &str| added("proctor", "fieldTests", existing, text);
    let first = format!("{DENSITIES}|2026-06-08,5,No. 1,15,1.92|2026-06-08,5,No. 2,16,1.7");
    let monday = add(&json!([]), &first);
    assert_eq!(add(&monday, &first), monday);
    assert_eq!(count(&add(&monday, &format!("{DENSITIES}|2026-06-09,6,No. 1,15,1.92"))), 3);
    assert_eq!(count(&add(&monday, &format!("{DENSITIES}|2026-06-08,5,No. 2,16,1.95"))), 3, "a retest");
    assert_eq!(count(&add(&monday, &format!("{first}|2026-06-08,5,No. 2,16,1.95"))), 3, "a retest under its test");

    let undated = "Water content (%),Dry density (g/cm3)|15,1.6|15,1.6";
    let more = add(&monday, undated);
    assert_eq!((count(&more), count(&add(&more, undated))), (4, 4));

    let corrected = first.replace("1.7", "1.9");
    let options = |changed: Value| json!({"calculator": "proctor", "table": "fieldTests", "existing": monday, "changed": changed});
    assert_eq!(import(&corrected, options(Value::Null))["errors"][0]["field"], "changed");
    assert_eq!(inputs(&corrected, options("replace".into()))["fieldTests"], add(&json!([]), &corrected));
}

#[test]
fn a_plate_takes_more_of_its_own_readings_and_none_of_another_plates() {
    for calculator in ["settlement-forecast", "consolidation", "embankment"] {
        let add = |existing: &Value, rows: &str| {
            added(calculator, "readings", existing, &format!("Date,Settlement (mm)|{rows}"))
        };
        let april = add(&json!([]), "2026-04-01,0|2026-04-08,10|2026-04-15,18");
        assert_eq!(count(&add(&april, "2026-04-15,18|2026-04-22,24|2026-04-29,28")), 5);
        assert_eq!(add(&april, "2026-04-08,10|2026-04-15,18"), april);
        let another = "2026-04-01,0|2026-04-08,30|2026-04-15,55";
        assert_eq!(add(&april, another), add(&json!([]), another));
    }
}

#[test]
fn a_files_marks_reach_the_readings_that_it_has_and_no_others() {
    let add = |existing: &Value, text: &str| added("monitoring", "readings", existing, text);
    let row = json!({"instrument": "A", "time": 5, "settlement": 0.3, "displacement": 0.01});
    let marked = |mark: &str| {
        let mut row = row.clone();
        row[mark] = true.into();
        json!([row])
    };
    let head = "Instrument,Time (day),Settlement (m)";
    for (text, mark) in [
        (",Toe movement (m),Leave out|A,5,0.3,0.01,TRUE", "omit"),
        (",Toe movement (m),Checked|A,5,0.3,0.01,TRUE", "checked"),
        (",Toe movement (m),Exclude toe movement|A,5,0.3,0.01,TRUE", "omitDisplacement"),
        (",Exclude|A,5,0.3,yes", "omitSettlement"),
    ] {
        assert_eq!(add(&json!([row]), &format!("{head}{text}")), marked(mark), "{text}");
    }
    assert_eq!(add(&marked("omit"), &format!("{head},Leave out|A,5,0.3,")), marked("omit"));
}

#[test]
fn a_list_of_pairs_is_read_by_either_table() {
    let pairs = json!([{"instrument": "D1", "plate": "P1"}, {"instrument": "D2", "plate": "P2"}]);
    for text in [
        "Instrument,Its plate|D1,P1|D2,P2",
        "Instrument,Plate|D1,P1|D2,P2",
        "Plate;Peg|P1;D1|P2;D2",
        "変位杭\t沈下板|D1\tP1|D2\tP2",
        "D1,P1|D2,P2",
        "D1 P1|D2 P2",
    ] {
        for table in ["instruments", "readings"] {
            assert_eq!(
                inputs(text, json!({"calculator": "monitoring", "table": table}))["instruments"],
                pairs,
                "{text}"
            );
        }
    }
    let listed = json!([{"instrument": "D1", "area": "North"}, {"instrument": "P1"}]);
    assert_eq!(
        added("monitoring", "instruments", &listed, "Peg,Plate|D1,P1|D2,P2"),
        json!([{"instrument": "D1", "area": "North", "plate": "P1"}, {"instrument": "P1"}, pairs[1]])
    );
}

#[test]
fn a_record_brings_its_instruments_and_both_its_levels_and_its_settlements() {
    let file = "Instrument,Date,Settlement (m),Rod's level (m),Exclude settlement|P1,2026-05-01,0.1,,|P2,2026-05-01,,5.2,TRUE||\
                Instrument,Its plate,Area,Final fill (m),Static pressure (kPa),Retired|P2,,North,4,,|P1,,,,,|U1,P2,,,40,TRUE";
    let whole = json!({
        "readings": [
            {"instrument": "P1", "date": "2026-05-01", "settlement": 0.1},
            {"instrument": "P2", "date": "2026-05-01", "level": 5.2, "omitSettlement": true}],
        "instruments": [
            {"instrument": "P2", "area": "North", "finalFill": 4}, {"instrument": "P1"},
            {"instrument": "U1", "plate": "P2", "staticPressure": 40, "retired": true}]});
    assert_eq!(inputs(file, json!({"calculator": "monitoring"})), whole);
    let again =
        json!({"calculator": "monitoring", "existing": whole["readings"], "existingInstruments": whole["instruments"]});
    assert_eq!(inputs(file, again), whole);
}
