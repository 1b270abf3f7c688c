//! Layouts that laboratories and sites use, each beside one that looks like it and is not.

use crate::framework::Value;
use crate::import::answers::Answers;
use crate::import::dataset::named_apart;
use crate::import::remarks::Remarks;
use crate::import::text::grid::Grid;

const PLATE: &str = "settlement-forecast";

/// Each dataset's name and rows, or the option asked for.
fn read(id: &str, text: &str) -> Result<Vec<(String, Vec<Value>)>, String> {
    let fields: Vec<_> = crate::api::find(id).ok().unwrap().fields().collect();
    let table = fields.iter().find(|field| !field.columns().is_empty()).unwrap();
    let read = super::read(&Grid::sniff(text).unwrap(), table, &fields, &Answers::default(), &mut Remarks::default());
    let datasets = named_apart(read.map_err(|problems| problems[0].path.clone())?);
    let rows = |inputs| match inputs {
        Value::Map(mut entries) => match entries.pop() {
            Some((_, Value::List(rows))) => rows,
            _ => Vec::new(),
        },
        _ => Vec::new(),
    };
    Ok(datasets.into_iter().map(|dataset| (dataset.name, rows(dataset.inputs))).collect())
}

/// Lines are set off by "|".
#[track_caller]
fn gives(id: &str, text: &str, expected: &str) {
    let sizes = |sets: Vec<(String, Vec<Value>)>| {
        sets.iter().map(|(name, rows)| format!("{name}:{}", rows.len())).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(read(id, &text.replace('|', "\n")).map_or_else(|option| option, sizes), expected, "{text}");
}

#[track_caller]
fn reads_like(id: &str, text: &str, plain: &str) {
    let [read, plain] = [text, plain].map(|text| read(id, &text.replace('|', "\n")));
    assert_eq!(read, Ok(plain.unwrap()), "{text}");
}

#[test]
fn plates_under_one_another_are_told_apart() {
    let head = "Where,Day,Settlement (mm)";
    gives(PLATE, &format!("{head}|a,0,0|a,7,5|a,14,8|b,0,0|b,7,9|b,14,15"), "a:3 b:3");
    gives(PLATE, &format!("{head}|a,0,0|b,0,0|a,7,5|b,7,9|a,14,8|b,14,15"), "a:3 b:3");
    gives(PLATE, &format!("{head}|11,0,0|,7,5|,14,8|12,0,0|,7,9|,14,15"), "11:3 12:3");
    gives(PLATE, &format!("{head}|a,0,0|a,7,5|a,14,8|a,0,0|a,7,9|a,14,15"), "No. 1:3 No. 2:3");
    gives(PLATE, &format!("{head}|a,0,0|b,1,20|a,7,5|b,8,40|a,14,8|b,15,55"), "columns.group");
    gives(PLATE, &format!("{head}|sun,0,0|rain,7,5|sun,14,8|rain,21,9|sun,28,10|rain,35,11"), ":6");
    gives(PLATE, "Day,Settle (mm)|0,0|7,5|14,8|2,9|28,10|35,11", ":6");
}

#[test]
fn a_loop_is_not_a_new_oedometer_test() {
    let first = "Stress (kPa),e|25,1.5|50,1.46|100,1.33|200,1.18";
    gives("oedometer", &format!("{first}|25,1.23|50,1.22|100,1.2|200,1.17|400,1.03"), ":9");
    gives("oedometer", &format!("{first}|100,1.19|25,1.23|50,1.22|100,1.2|200,1.17"), ":9");
    gives("oedometer", &format!("{first}|25,1.48|50,1.44|100,1.3|200,1.15|400,1"), "No. 1:4 No. 2:5");
    gives("oedometer", &format!("{first}|25,1.23|25,0.9|50,0.88|100,0.8"), "No. 1:5 No. 2:3");
    let phases = "Phase,Stress (kPa),e|on,25,1.5|on,50,1.46|on,200,1.18|off,100,1.19|off,50,1.21|off,25,1.23";
    gives("oedometer", phases, ":6");
    gives("oedometer", "Sample,Stress (kPa),e|A 1,25,1.5|A\u{a0}1,50,1.4|A 1,100,1.3", "A 1:3");
}

#[test]
fn headers_of_two_rows_give_plates_or_a_question() {
    let body = "|0,0,0|7,5,9|14,8,15";
    gives(PLATE, &format!("Day,Settlement (mm),|,A,B{body}"), "A:3 B:3");
    gives(PLATE, &format!("Day,Settlement (mm),|,1,2{body}"), "1:3 2:3");
    gives(PLATE, &format!("Day,Settlement,Settlement|Day,SP-1,SP-2|,mm,mm{body}"), "SP-1:3 SP-2:3");
    gives(PLATE, &format!(",P1,P2|Day,Settlement (mm),Settlement (mm){body}"), "P1:3 P2:3");
    gives(PLATE, &format!("Day,P1 (mm),P2 (mm){body}"), "P1:3 P2:3");
    gives(PLATE, &format!("経過日数,沈下量(mm),|,今回,累計{body}"), "columns.settlement");
}

#[test]
fn other_ways_of_writing_a_table_read_alike() {
    let points = "w (%),Dry density (g/cm3)|80,0.7|100,0.8|120,0.6";
    reads_like("proctor", "試験,,|No.,,1,2,3|含水比 w,%,80,100,120|乾燥密度,g/cm3,0.7,0.8,0.6", points);
    reads_like("proctor", "함수비,건조밀도(g/cm3)|80%,0.7|100%,0.8|120%,0.6", points);
    reads_like("proctor", "含水率(%),Dry unit weight (kN/m³)|80,6.864655|100,7.84532|120,5.88399", points);
    let times = "Time (min),Dial (mm)|0.1,1|90,2|1500,3";
    reads_like("root-time", "Time,Dial (mm)|0:00:06,1|1:30:00,2|25:00:00,3", times);
    gives("root-time", "Time,Dial (mm)|0:06,1|1:30,2", "columnUnits.time");
    gives("root-time", "Time,Dial (mm)|9:00:06,1|9:01:30,2", "columns.time");
    let dated = "Date,Settlement (mm)|2026-04-01 00:30,1|2026-04-01 15:00,2";
    reads_like(PLATE, "Date,Time,Settlement (mm)|2026-04-01,12:30 a.m.,1|2026-04-01,午後3:00,2", dated);
}

#[test]
fn plates_that_take_turns_with_no_name_are_asked_about_and_repeated_readings_are_not() {
    gives(PLATE, "Day,Settlement (cm)|0,0|0,0|10,20|10,8|20,32|20,13|30,40|30,16|40,45|40,18", "columns.group");
    gives(PLATE, "Day,Settlement (cm)|0,0|0,0|10,20|10,20.2|20,32|20,31.9|30,40|30,40.1|40,45|40,45", ":10");
}

#[test]
fn fractions_that_pass_one_are_asked_about_too() {
    gives(
        "proctor",
        "Water content (%),Dry density (g/cm3)|0.8,0.66|0.9,0.69|1,0.71|1.2,0.65",
        "columnUnits.waterContent",
    );
}

#[test]
fn rows_are_sorted_only_by_a_column_that_numbers_them() {
    let plain = "Stress (kPa),e|25,1.5|50,1.46|100,1.33|50,1.34|25,1.36";
    reads_like("oedometer", "Step,Stress (kPa),e|2,50,1.46|1,25,1.5|3,100,1.33|4,50,1.34|5,25,1.36", plain);
    reads_like("oedometer", "Step,Stress (kPa),e|1,25,1.5|2,50,1.46|3,100,1.33|1,50,1.34|2,25,1.36", plain);
    reads_like(
        "oedometer",
        "Increment (kPa),Stress (kPa),e|24,25,1.5|25,50,1.46|50,100,1.33|-50,50,1.34|-25,25,1.36",
        plain,
    );
}

#[test]
fn a_clock_is_read_wherever_it_stands() {
    let plain = "Date,Settlement (mm)|2026-04-01 10:00,5|2026-04-02 20:00,7";
    for text in [
        "Date Time Settlement(mm)|2026-04-01 10:00 5.0|2026-04-02 20:00 7.0",
        "Date Settlement(mm)|2026-04-01 10:00 5.0|2026-04-02 20:00 7.0",
        "Date,Time,Settlement (mm)|2026-04-01 00:00,10:00,5|2026-04-02 00:00,20:00,7",
        "Date,Settlement (mm),Sent|2026-04-01 10:00:00,5,23:00|2026-04-02 20:00:00,7,23:00",
    ] {
        reads_like(PLATE, text, plain);
    }
}

#[test]
fn values_that_could_have_shifted_or_been_swallowed_are_not_read() {
    gives(PLATE, "Day Fill(m) Settlement(mm)|0 1 0|7 2 5|14 8|21 2 9", "skipUnreadable");
    gives(PLATE, "Day Fill(m) Settlement(mm)|0 1 0|7 2 5|14 - 8|21 2 9", ":4");
    gives(PLATE, "Day,Settlement (mm),Note|0,0,dry|7,5,\"|14,8,|21,9,\"|28,10,", "file");
    gives(PLATE, "Day,Settlement (mm),Note|0,0,dry|7,5,\"rain|all day\"|14,8,", ":3");
}
