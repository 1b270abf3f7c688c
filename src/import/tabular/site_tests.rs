//! A site investigation's tables: penetration tests, layers, density tests and piezometers.

use serde_json::{Value, json};

use super::contract::import;

/// Each dataset's name and its rows' values under `keys`, or the option that is asked for.
fn shown(text: &str, options: &Value, keys: &[&str]) -> String {
    let read = import(text, options.clone());
    let Some(datasets) = read["datasets"].as_array() else {
        return format!("? {}", read["errors"][0]["field"].as_str().unwrap());
    };
    let cell = |value: &Value| match value {
        Value::Number(number) => crate::units::plain(number.as_f64().unwrap(), 4),
        _ => value.as_str().unwrap_or("_").to_owned(),
    };
    let row = |row: &Value| keys.iter().map(|key| cell(&row[key])).collect::<Vec<_>>().join(",");
    let dataset = |dataset: &Value| {
        let rows = dataset["inputs"][options["table"].as_str().unwrap()].as_array().unwrap();
        format!("{} {}", dataset["name"].as_str().unwrap(), rows.iter().map(row).collect::<Vec<_>>().join(" "))
            .trim()
            .to_owned()
    };
    datasets.iter().map(dataset).collect::<Vec<_>>().join("; ")
}

#[track_caller]
fn check(options: &Value, keys: &[&str], cases: &[(&str, &str)]) {
    let found = cases.iter().map(|(text, expected)| (text, expected, shown(text, options, keys)));
    let faults: Vec<_> =
        found.filter(|(_, expected, found)| found != *expected).map(|fault| format!("{fault:?}")).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn tests() -> Value {
    json!({"calculator": "liquefaction", "table": "tests"})
}

fn with(mut options: Value, key: &str, value: Value) -> Value {
    options[key] = value;
    options
}

#[test]
fn only_a_measured_count_is_read_as_n() {
    check(
        &tests(),
        &["depth", "blowCount"],
        &[
            ("SPT sample no,Depth (m),Measured N|1,1.3,14|2,2.3,17", "1.3,14 2.3,17"),
            ("SPT No.,SPT depth (m),SPT N-value,N60|1,1.3,14,16", "1.3,14"),
            ("N°,Depth (m),No. of blows|1,1.3,14", "1.3,14"),
            ("試験番号,深度(GL-m),実測Ｎ値,換算N値|1,1.3,14,15", "1.3,14"),
            ("Depth (m),SPT|1.3,14|2.3,17", "1.3,14 2.3,17"),
            ("Depth (m bgl),Uncorrected N (blows/300mm)|1.3,14", "1.3,14"),
            ("SPT,Depth (m),Result|1,1.3,14|2,2.3,17", "? columns.blowCount"),
            ("n,Depth (m),Result|1,1,9|2,2,7|3,3,9|4,4,8", "? columns.blowCount"),
            ("Depth (m),SPT N60|1.3,14", "? columns.blowCount"),
            ("Depth (m),N (corrected)|1.3,14", "? columns.blowCount"),
            ("Depth (m),Blows (0-150mm),Blows (150-300mm),Blows (300-450mm)|1.3,2,3,4", "? columns.blowCount"),
        ],
    );
}

#[test]
fn blows_are_scaled_down_and_never_up() {
    check(
        &tests(),
        &["depth", "blowCount"],
        &[
            ("深度(m),打撃回数,貫入量(cm)|1.3,3,45|2.3,50,12|3.3,12,", "1.3,2 2.3,50 3.3,12"),
            ("深度,打撃回数,貫入量,N値|m,回,cm,|1.3,3,45,3|2.3,9,30,9", "1.3,2 2.3,9"),
            ("開始深度(m),合計打撃回数,合計貫入量(mm)|1.15,4,600", "1.45,2"),
            ("Depth (m),Blows,Penetration (mm)|1.3,3,450", "1.3,2"),
            ("Depth (m),N,Penetration (mm)|1.3,3,450|2.3,9,450", "1.3,3 2.3,9"),
            ("Depth (m),Blows,Penetration|1.3,3,45", "? columnUnits.penetration"),
            ("From (m),To (m),N|1.15,1.45,7", "1.3,7"),
            ("深度(m),打撃回数/貫入量|1.15～1.45,3/45|2.15-2.45,50/12", "1.3,2 2.3,50"),
        ],
    );
}

#[test]
fn counts_and_plasticity_are_read_in_words() {
    for (words, count) in [
        ("WOH;W.O.R.;WH;自沈;モンケン自沈;WOH/18\";0/45;weight of hammer", "0"),
        (">50;＞５０;≧50;50+;50以上;50/12cm;50/100mm;50/3in;50 for 75 mm;50/75;R;Ref.;Refusal;貫入不能", "50"),
        ("3/45;3/450;1/15cm N=2;N=2;4回/60cm", "2"),
    ] {
        for word in words.split(';') {
            assert_eq!(shown(&format!("Depth (m)\tN|1.3\t{word}"), &tests(), &["blowCount"]), count, "{word}");
        }
    }
    check(
        &tests(),
        &["blowCount", "plasticityIndex"],
        &[
            ("Depth (m),N,PI (%)|1,3,28|2,4,NP|3,5,N.P.|4,6,非塑性|5,7,-", "3,28 4,0 5,0 6,0 7,_"),
            ("深度(m),N値,塑性指数|1,3,ＮＰ", "3,0"),
            ("Depth (m),N,PI (%)|1,3,0", "3,0"),
            ("深度(m),N値,50%粒径(mm),Ip(%)|1,3,0.2,28", "3,28"),
            ("深度(m),N値,備考|1,,ロッド自沈|2,0,貫入不能|3,8,Max", "0,_ 50,_ 8,_"),
            ("Depth (m),N,Soil|1,,SW|2,5,SP", "? skipUnreadable"),
            ("Depth (m),N|1,2/3/4", "? skipUnreadable"),
        ],
    );
}

#[test]
fn a_row_that_could_change_the_verdict_is_kept() {
    let skipping = with(tests(), "skipUnreadable", json!(true));
    check(&skipping, &["blowCount", "finesContent"], &[("Depth (m),N,Fines (%)|1,3,trace|2,,9|3,5,20", "3,_ 5,20")]);
    check(
        &json!({"calculator": "proctor", "table": "fieldTests"}),
        &["name", "waterContent", "dryDensity", "wetDensity"],
        &[
            ("Location,Water content (%),Dry density (g/cm3)|A,14,1.75|B,,1.52", "A,14,1.75,_ B,_,1.52,_"),
            ("測点,含水比(%),湿潤密度(g/cm3)|A,14,2|B,-,1.7|C,15,", "A,14,_,2 B,_,_,1.7 C,15,_,_"),
            ("Location,Dry density (g/cm3),Method|A,1.52,STD|Mean,1.52,", "A,_,1.52,_"),
        ],
    );
}

#[test]
fn holes_are_datasets_of_their_own() {
    check(
        &tests(),
        &["depth"],
        &[
            ("Borehole,Depth (m),N|BH1,1,3|BH2,1.5,9|bh 1,2,5", "BH1 1 2; BH2 1.5"),
            ("ボーリングNo.,深度(m),N値|B-1,1,3|,2,5|B-2,3,9", "B-1 1 2; B-2 3"),
            ("Where,Depth (m),N|East,1,3|East,2,5|West,1,9|West,2,9", "East 1 2; West 1 2"),
            ("Depth (m),N|1,3|2,5|BH-2|1,9|2,9", "No. 1 1 2; No. 2 1 2"),
            ("Depth (m),N|3,3|2,5|1,9", "1 2 3"),
            ("Depth (m),N|1,3|2,5|4,9|3,9|5,9", "? columns.hole"),
        ],
    );
    check(&with(tests(), "columns", json!({"hole": null})), &["depth"], &[("Depth (m),N|1,3|3,5|2,9", "1 2 3")]);
}

#[test]
fn layers_are_read_from_their_depths() {
    let layers = json!({"calculator": "ground-profile", "table": "layers"});
    check(
        &layers,
        &["name", "thickness", "unitWeight"],
        &[
            (
                "Depth from (m),Depth to (m),Soil,Unit weight (kN/m3)|0,1.5,Fill,17|1.5,4,Sand,19",
                "Fill,1.5,17 Sand,2.5,19",
            ),
            (
                "No.,Depth (m),,Description,γ (kN/m3)|,Top,Base,,|1,0,1.5,Fill,17|2,2,4,Sand,",
                "Fill,1.5,17 _,0.5,_ Sand,2,_",
            ),
            ("土質名,下端深度(GL-m),単位体積重量(kN/m3)|埋土,1.5,17|砂,4,19", "埋土,1.5,17 砂,2.5,19"),
            ("土質区分,深度(m),γt(kN/m3)|埋土,1.5,17|砂,4,19", "埋土,1.5,17 砂,2.5,19"),
            ("土質,深度(m),γt(kN/m3)|埋土,0.0～1.5,17|砂,1.5～4.0,19", "埋土,1.5,17 砂,2.5,19"),
            ("土質,層厚(m),深度(m),γt(kN/m3)|埋土,1.5,1.5,17|砂,2.5,4,19", "埋土,1.5,17 砂,2.5,19"),
            ("Soil,Depth (m),γ (kN/m3)|Fill,0,17|Sand,1.5,19", "Fill,1.5,17 Sand,_,19"),
            ("Hole ID,From (ft),To (ft),γ (kN/m3)|A,0,10,17|B,0,5,19", "A _,3.048,17; B _,1.524,19"),
            ("Top (m),Base (m),γ (kN/m3)|12,10,17|10,6,19", "? file"),
            ("Top (mAOD),Base (mAOD),γ (kN/m3)|12,10,17|10,6,19", "? columns.thickness"),
        ],
    );
    let unweighed = with(layers, "columns", json!({"unitWeight": null}));
    check(&unweighed, &["name", "thickness"], &[("From (m),To (m),Soil|0,2,Fill", "Fill,2")]);
}

fn site() -> Value {
    json!({"calculator": "monitoring", "table": "readings", "name": "File"})
}

const READ: [&str; 4] = ["instrument", "settlement", "level", "porePressure"];

#[test]
fn a_water_level_is_never_a_plate() {
    check(
        &site(),
        &READ,
        &[
            ("Instrument,Date,Piezometric elevation (m)|A1,2026-05-01,2", "A1,_,_,19.61"),
            ("Instrument,Date,Water level (mAOD)|A1,2026-05-01,2", "A1,_,_,19.61"),
            ("計器,日付,水位標高(T.P.m)|A1,2026-05-01,2", "A1,_,_,19.61"),
            ("計器,日付,孔内水位(GL-m)|A1,2026-05-01,2", "A1,_,_,-19.61"),
            ("Instrument,Date,Depth to water (m)|A1,2026-05-01,2", "A1,_,_,-19.61"),
            ("Instrument,Date,Elevation (m)|PZ-1,2026-05-01,2|SP-1,2026-05-01,2", "PZ-1,_,_,19.61 SP-1,_,2,_"),
            ("Piezometer,Date,Level (m)|P1,2026-05-01,2", "P1,_,_,19.61"),
            ("Name,Type,Date,Level (m)|P1,Piezometer,2026-05-01,2|P2,Plate,2026-05-01,2", "P1,_,_,19.61 P2,_,2,_"),
            ("水位計 No.1|日付,標高(m)|2026-05-01,2", "File,_,_,19.61"),
            ("Date,PZ-1 settlement (mm),PZ-1 fill (m),PZ-1 (kPa)|2026-05-01,5,2,9", "PZ-1,0.005,_,_ PZ-1,_,_,9"),
            ("Instrument,Date,Rod level (m)|PZ-1,2026-05-01,2", "PZ-1,_,2,_"),
            ("Date,SP-1 (mm),PZ-1 elevation (m)|2026-05-01,5,2", "SP-1,0.005,_,_ PZ-1,_,_,19.61"),
            ("日付,沈下量(mm),地下水位(m)|2026-05-01,5,2", "File,0.005,_,_"),
            ("Instrument,Date,Water level (m)|A1,2026-05-01,2", "? columns.waterLevel"),
            ("計器,日付,水位(GL-m)|A1,2026-05-01,-2", "? columns.waterLevel"),
            ("Date,PZ-1 (m),PZ-2 (m)|2026-05-01,2,3", "? columns.waterLevel"),
        ],
    );
    let answered = with(site(), "columns", json!({"depthToWater": 1}));
    check(&answered, &READ, &[("Date,PZ-1 (m),PZ-2 (m)|2026-05-01,2,3", "PZ-1,_,_,-19.61 PZ-2,_,_,-29.42")]);
    let plate = json!({"calculator": "settlement-forecast", "table": "readings"});
    check(&plate, &["settlement"], &[("Date,PZ-1 (m),PZ-2 (m)|2026-05-01,2,3", "? columns.settlement")]);
}

#[test]
fn heads_and_other_pressures_are_converted() {
    for (units, pressure) in
        [("m H2O;mH₂O;m;mAq;m of water;m水柱", "19.61"), ("ft;ftH2O", "5.978"), ("mbar;hPa", "0.2"), ("mmHg", "0.2666")]
    {
        for unit in units.split(';') {
            let text = format!("Instrument,Date,Pore pressure ({unit})|A1,2026-05-01,2");
            assert_eq!(shown(&text, &site(), &["porePressure"]), pressure, "{unit}");
        }
    }
    check(
        &site(),
        &READ,
        &[
            ("Instrument,Date,Pressure head (m)|A1,2026-05-01,2", "A1,_,_,19.61"),
            ("Date,U-1 (m H2O),U-2 間隙水圧 (m)|2026-05-01,2,3", "U-1,_,_,19.61 U-2,_,_,29.42"),
            ("Instrument,Date,Pore pressure (kPa)|A1,2026-05-01,2|A2,,90", "? skipUnreadable"),
        ],
    );
}

#[test]
fn a_loggers_piezometers_are_found_among_its_other_columns() {
    let file = |names: &str, units: &str, values: &str| {
        format!(
            "TOA5,Site,CR6,1,CR6.Std.12,CPU:a.CR6,1,Daily|TIMESTAMP,RECORD,{names}|TS,RN,{units}|,,Avg,Avg|2026-05-01 06:00:00,0,{values}"
        )
    };
    check(
        &site(),
        &READ,
        &[
            (&file("BattV_Min,PZ1_Avg,PZ1_Std,Temp1", "Volts,kPa,kPa,Deg C", "12.8,61.2,0.1,14"), "PZ1,_,_,61.2"),
            (&file("P(1),P(2),Freq(1),Baro1", "psi,mH2O,Hz,mbar", "1,2,2800,1013"), "P-1,_,_,6.895 P-2,_,_,19.61"),
            (
                &file("PZ1,PZ2,SP1", "kPa,kPa,mm", "NAN,5,3|2026-05-02 06:00:00,1,4,-7999,4"),
                "PZ1,_,_,4 PZ2,_,_,5 SP1,0.003,_,_ SP1,0.004,_,_",
            ),
            (&file("BattV,PorePress_Avg", "Volts,kPa", "12.8,61.2"), "File,_,_,61.2"),
            (&file("BattV,Deep", "Volts,kPa", "12.8,61.2"), "? columns.porePressure"),
        ],
    );
}

#[test]
fn ags_piezometers_are_read_whatever_another_rows_unit() {
    let file = "GROUP,MOND|HEADING,LOCA_ID,MOND_DTIM,MOND_TYPE,MOND_RDNG,MOND_UNIT|DATA,A,2026-05-01,WHD,2,m|\
                DATA,A,2026-05-01,LEV,9,m|DATA,B,2026-05-01,PRES,50,mbar|DATA,B,2026-05-02,PRES,50,digits|\
                DATA,PZ1,2026-05-01,LEV,3,mOD|DATA,D,2026-05-01,LEV,3,m||\
                GROUP,MONG|HEADING,LOCA_ID,MONG_TYPE|DATA,A,EPIE|DATA,B,EPIE";
    check(&site(), &READ, &[(file, "A,_,_,19.61 B,_,_,5 PZ1,_,_,29.42 D,_,3,_")]);
    assert!(import(file, site())["notices"].as_array().unwrap().iter().any(|notice| notice["code"] == "unknown-unit"));
}
