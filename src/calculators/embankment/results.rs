use super::fields::*;
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::calculators::parts::soft_ground::fields::{FINAL, RESIDUAL};
pub use crate::calculators::parts::utilisation::OF_SLIPS as UTILISATIONS;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Condition, Standing};

pub const fn volume(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, VolumePerLength, label).digits(Digits::Tenths)
}

pub const fn day(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Days, label).digits(Digits::Whole)
}

pub const CENTRE_LINE: Text = t!("centre line", "盛土中央");

pub static LEAST_FACTOR: Output = Output::safety_factor(
    "leastFactor",
    "F_min",
    t!("Minimum factor of safety during construction", "施工時の最小安全率"),
)
.headline()
.beside(&LEAST_TIME, t!("at {value}", "{value}の時点"));
pub static LEAST_TIME: Output =
    day("leastFactorTime", "t_F", t!("Time of the minimum factor of safety", "安全率が最小となる時点"));
pub static SERVICE_FACTOR: Output =
    Output::safety_factor("serviceFactor", "F_s", t!("Factor of safety in service", "供用時の安全率"));
pub static FILL_FACTOR: Output =
    Output::safety_factor("fillFactor", "F_f", t!("Factor of safety of the side slope", "盛土のり面の安全率"));
pub static SEISMIC_FACTOR: Output =
    Output::safety_factor("seismicFactor", "F_e", t!("Factor of safety in an earthquake", "地震時の安全率"));
pub static COLUMN_STRESS: Output = Output::new("columnStress", "σ_p", Pressure, t!("Column stress", "改良柱体の応力"));

pub static CREST_RESIDUAL: Output =
    Output::settlement("crestResidual", "S_rc", t!("Residual settlement of the crest", "天端の残留沈下量")).headline();
pub static CENTRE: Output = FINAL.detail();
pub static CENTRE_RESIDUAL: Output = RESIDUAL.detail();
pub static SHOULDER: Output =
    Output::settlement("shoulderSettlement", "S_sh", t!("Final settlement at the shoulder", "のり肩の最終沈下量"));
pub static TOE: Output =
    Output::settlement("toeSettlement", "S_t", t!("Final settlement at the toe", "のり尻の最終沈下量"));

pub static REQUIRED_THICKNESS: Output =
    Output::length("requiredThickness", "h_req", t!("Required fill thickness", "必要盛土厚"))
        .required_minimum()
        .headline()
        .beside(&REQUIRED_VOLUME, Text::neutral("({value})"));
pub static REQUIRED_VOLUME: Output = volume("requiredVolume", "V_req", t!("Required fill volume", "必要盛土量"));
pub static EXTRA_FILL: Output =
    Output::length("extraFill", "h_x", t!("Settlement allowance", "沈下を見込む上げ越し厚"));
pub static FINISHED_HEIGHT: Output =
    Output::length("finishedHeight", "H_f", t!("Height at the end of service", "供用期間末の盛土高")).more_is_safer();
pub static FILL_VOLUME: Output = volume("fillVolume", "V_f", t!("Permanent fill volume", "残置する盛土量"));
pub static SURCHARGE_VOLUME: Output = volume("surchargeVolume", "V_s", t!("Surcharge volume", "撤去する余盛り量"));

pub static PROGRAMME_TIME: Output =
    day("programmeTime", "t_q", t!("Shortest construction period", "最短の盛立て期間")).needs(&FILL_RATE);
pub static SAFE_THICKNESS: Output =
    Output::length("safeThickness", "h_q", t!("Maximum safe fill thickness", "安全に到達できる盛土厚"))
        .more_is_safer()
        .needs(&FILL_RATE);

pub static WHEN: Output = day("time", "t", TIME.label);
pub static DATE: Output = Output::new("date", "", Date, t!("Date", "日付"));
pub static IN_PLACE: Output = Output::length("thickness", "h_f", THICKNESS.label);
pub static FACTOR: Output = Output::safety_factor("factor", "F", t!("Factor of safety", "安全率"));

pub static FACTORS: TableOutput = TableOutput {
    key: "factors",
    title: t!("Factor of safety at each stage", "各段階の安全率"),
    appendix: false,
    columns: &[&WHEN, &DATE, &IN_PLACE, &FACTOR],
};

pub static PROGRAMME: TableOutput = TableOutput {
    key: "programme",
    title: t!("Shortest safe programme", "最短の安全な工程"),
    appendix: false,
    columns: &[&WHEN, &DATE, &IN_PLACE],
};

pub static TROUGH: TableOutput = TableOutput {
    key: "trough",
    title: t!("Final settlement across the section", "最終沈下量の横断分布"),
    appendix: true,
    columns: &[
        &Output::length("offset", "x", t!("Offset from the centre line", "中心からの距離")),
        &Output::settlement("settlement", "S", SETTLEMENT_NAME),
    ],
};

/// The kind of slip that gave a factor, in a few words.
pub fn governing_case(standing: &Standing) -> Text {
    match (standing.instant.is_long_term, standing.is_non_circular()) {
        (false, false) => t!("circular slip", "円弧すべり"),
        (false, true) => t!("non-circular slip", "非円弧すべり"),
        (true, false) => t!("drained, circular slip", "排水条件の円弧すべり"),
        (true, true) => t!("drained, non-circular slip", "排水条件の非円弧すべり"),
    }
}

/// All that tells `standing` from the others of its condition.
pub fn case_in(condition: Condition, standing: &Standing) -> Message {
    let thickness = IN_PLACE.shown(standing.instant.thickness);
    match condition {
        Condition::Construction => t!("{thickness} of fill at {time}, {slip}", "{time}・盛土厚 {thickness}・{slip}")
            .with("thickness", thickness)
            .with("time", WHEN.shown(standing.instant.time))
            .with("slip", governing_case(standing)),
        Condition::SideSlope => t!("{thickness} of fill", "盛土厚 {thickness}").with("thickness", thickness),
        Condition::Service | Condition::Earthquake => governing_case(standing).into(),
    }
}
