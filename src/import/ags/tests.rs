use serde_json::{Value, json};

use crate::framework::Field;
use crate::import::remarks::Remarks;

/// Each dataset's name and rows, and the notices' codes.
type Outcome = (Vec<(String, Value)>, Vec<&'static str>);

fn table(calculator: &str, key: &str) -> &'static Field {
    crate::api::find(calculator).ok().unwrap().fields().find(|field| field.key == key).unwrap()
}

fn read(text: &str, calculator: &str, key: &str) -> Result<Outcome, &'static str> {
    assert!(super::is_ags(text));
    let mut remarks = Remarks::default();
    let datasets = super::read(text, table(calculator, key), &mut remarks).map_err(|problem| problem.code)?;
    let rows = datasets.into_iter().map(|set| (set.name, serde_json::to_value(set.inputs).unwrap()[key].take()));
    Ok((rows.collect(), remarks.notices.iter().map(|notice| notice.code).collect()))
}

/// An AGS4 group, with its rows set off by semicolons.
fn group(name: &str, headings: &str, units: &str, rows: &str) -> String {
    format!("GROUP,{name}\nHEADING,{headings}\nUNIT,{units}\nDATA,{}\n\n", rows.replace("; ", "\nDATA,"))
}

#[track_caller]
fn assert_column(rows: &Value, key: &str, expected: &[f64]) {
    let found: Vec<_> = rows.as_array().unwrap().iter().filter_map(|row| row[key].as_f64()).collect();
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9), "{rows}");
}

#[test]
fn tests_are_told_apart_by_every_key_and_named_by_what_differs() {
    let rows = "A,1.0,B,1,1,9,1.7; A,1.0,LB,1,1,8,1.9; A,1.00,B,1,2,12,1.8; A,1.0,B,2,1,7,2; C,2,B,1,1,7,2";
    let file = group("CMPT", "LOCA_ID,SAMP_TOP,SAMP_TYPE,CMPG_TESN,CMPT_TESN,CMPT_MC,CMPT_DDEN", "", rows);
    let (sets, _) = read(&file, "proctor", "points").unwrap();
    assert_eq!(sets.iter().map(|set| &*set.0).collect::<Vec<_>>(), ["A 1.0 B 1", "A 1.0 LB 1", "A 1.0 B 2", "C 2"]);
    assert_column(&sets[0].1, "dryDensity", &[1.7, 1.8]);
}

#[test]
fn increments_come_in_order_or_with_a_caution() {
    let steps =
        |rows| read(&group("CONS", "CONS_INCN,CONS_IVR,CONS_INCF,CONS_INCE", "", rows), "oedometer", "readings");
    for (rows, notices) in [
        ("Inc 10,,30,0.8; Inc 1,,50,0.9; Inc 2,,100,0.7", &[][..]),
        ("U1,0.7,30,0.8; 2,0.9,100,0.7; 1,1,50,0.9", &[]),
        ("1,,50,0.9; 2,,100,0.7; 2,,100,0.7; 3,,30,0.8", &[]),
        ("a,,50,0.9; b,,100,0.7; c,,30,0.8", &["order-assumed"]),
        ("1,,50,0.9; 2,,100,0.7; 3,,30,0.8; 1,,50,2; 2,,100,1.8; 3,,30,1.9", &["steps-restart"]),
    ] {
        let (sets, codes) = steps(rows).unwrap();
        assert_column(&sets[0].1, "stress", &[50.0, 100.0, 30.0]);
        assert_eq!(codes, notices);
    }
}

#[test]
fn a_water_content_is_its_own_specimens() {
    let headings = "LOCA_ID,SAMP_TOP,SPEC_REF,SPEC_DPTH";
    let limits = "A,4,2,4.8,80,30,50; A,5,1,5,40,25,-; A,6,1,6.4,50,20,; A,7,1,7,30,NP,; A,8,1,8,30,25,NP";
    let moisture = "A,4,1,4.05,22; A,4,2,4.80,71; A,5,9,5,33; A,6,2,6,10";
    let file = group("LLPL", &format!("{headings},LLPL_LL,LLPL_PL,LLPL_PI"), ",,,,%,%,-", limits)
        + &group("LNMC", &format!("{headings},LNMC_MC"), "", moisture);
    let (sets, codes) = read(&file, "aged-k0", "samples").unwrap();
    assert_column(&sets[0].1, "plasticityIndex", &[50.0, 15.0, 30.0]);
    assert_column(&sets[0].1, "waterContent", &[71.0, 33.0]);
    assert_eq!(codes, ["water-content-unmatched", "rows-incomplete"]);
}

#[test]
fn only_settlement_is_taken_from_monitoring() {
    let rows = "A,2026-02-01T09:00,DSPC,2,cm; A,2026-01-01,DSPC,5,mm; A,2026-01-01,DSPA,9,mm; \
                B,2026-01-01,LEV,-1.5,m; B,2026-02-01,LEV,-1.7,m; C,2026-01-01,LEV,3,m; C,2026-01-01,WDEP,3,m";
    let file = group("MOND", "LOCA_ID,MOND_DTIM,MOND_TYPE,MOND_RDNG,MOND_UNIT", "", rows)
        + &group("MONG", "LOCA_ID,MONG_TYPE,MONG_INCA,MONG_INCC", "", "A,TS,0,90; C,SP");
    for calculator in ["settlement-forecast", "consolidation"] {
        let (sets, codes) = read(&file, calculator, "readings").unwrap();
        assert_eq!((sets.len(), &sets[0].1[1]["date"]), (2, &json!("2026-02-01 09:00")));
        assert_column(&sets[0].1, "settlement", &[0.005, 0.02]);
        assert_column(&sets[1].1, "settlement", &[0.0, 0.2]);
        assert_eq!(codes, ["not-settlement", "counted-down"]);
    }
}

#[test]
fn field_densities_are_bulk_and_other_groups_count_against_no_limit() {
    let cone = group("SCPT", "LOCA_ID", "", &vec!["A"; 150_000].join("; "));
    let tests = |unit| cone.clone() + &group("IDEN", "LOCA_ID,IDEN_MC,IDEN_IDEN", unit, "A,12,2050; B,1,2,2050");
    let (sets, codes) = read(&tests(",%,kg/m3"), "proctor", "fieldTests").unwrap();
    assert_column(&sets[0].1, "wetDensity", &[2.05]);
    assert_eq!(codes, ["rows-too-wide"]);
    assert_eq!(read(&tests(",%,bags"), "proctor", "fieldTests"), Err("unknown-unit"));
}

#[test]
fn the_preview_shows_what_was_used_and_left() {
    let file = group("IDEN", "LOCA_ID,IDEN_MC,IDEN_IDEN,IDEN_REM", ",%,Mg/m3", "A,12,2; B,9,; C,9,2; D,9,2");
    let mut remarks = Remarks::default();
    super::read(&file, table("proctor", "fieldTests"), &mut remarks).ok().unwrap();
    let preview = remarks.preview.unwrap();
    assert_eq!(preview.header, ["LOCA_ID", "IDEN_MC (%)", "IDEN_IDEN (Mg/m3)", "IDEN_REM"]);
    assert_eq!(preview.uses[1..], [Some("waterContent"), Some("wetDensity"), None]);
    assert_eq!([preview.used.unwrap().spans, preview.left.unwrap().spans], ["4, 6–7", "5"]);
}

#[test]
fn ags3_lines_are_joined() {
    let file = include_str!("../../../tests/files/site-ags3.ags");
    for file in [file.to_owned(), file.replace('\n', "\r\n"), file.replace('\n', "\r")] {
        let first = |calculator, key| read(&file, calculator, key).unwrap().0.remove(0);
        let (name, steps) = first("oedometer", "readings");
        assert_eq!(name, "BH1 4.00");
        assert_column(&steps, "stress", &[0.0, 50.0, 100.0, 200.0]);
        assert_column(&steps, "voidRatio", &[1.2, 1.18, 1.12, 1.0]);
        assert_column(&first("aged-k0", "samples").1, "waterContent", &[45.0]);
        assert_column(&first("strength-statistics", "specimens").1, "strength", &[1500.0]);
    }
    assert!(!super::is_ags("**Plate 1**\nDay,Settlement\n0,0\n"));
}
