use super::fields::*;
use super::options::{self, FAULTS, KINDS, QUANTITIES, REASONS, SIGNIFICANCE, VERDICTS};
use crate::calculators::parts::plate_forecast::CAUTIOUS_DEGREE;
use crate::framework::prelude::*;

static FINISHED: [Choice; 2] = [Choice("no", Text::NONE), Choice("yes", t!("Complete", "完了"))];
pub static COMPLETE: Output = Output::choice("fillingComplete", t!("Filling", "盛土"), &FINISHED)
    .headline()
    .beside(&READY_AREAS, t!("areas ready: {value}", "撤去可 {value}区域"));
pub static VERDICT: Output =
    Output::choice("verdict", t!("May filling continue?", "盛土継続の可否"), &VERDICTS).headline();
pub static DOUBT_COUNT: Output = Output::count("doubtCount", t!("Suspect readings", "疑わしい測定値")).headline();
pub static READY_AREAS: Output =
    Output::count("readyAreaCount", t!("Areas ready for surcharge removal", "撤去できる区域")).headline();
pub static READY_PLATES: Output =
    Output::count("readyCount", t!("Plates ready for surcharge removal", "撤去できる沈下板"));

/// For each `Verdict`.
pub static COUNTS: [Output; 4] = [
    Output::count("goCount", t!("Instruments within trigger levels", "継続可の計器")),
    Output::count("watchCount", t!("Instruments at alert level", "要注意の計器")),
    Output::count("unknownCount", t!("Instruments undecided", "判定不能の計器")),
    Output::count("stopCount", t!("Instruments at stop level", "中止の計器")),
];

const fn ratio(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Ratio, label).digits(Digits::Hundredths)
}

/// In significant figures, so that a small ratio is not shown as none.
const fn slope(key: &'static str, label: Text) -> Output {
    Output::new(key, "α", Ratio, label).digits(Digits::Two)
}

const fn rate(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, MovementRate, label).digits(Digits::Two)
}

/// For each `Gauge`, at one instrument.
pub static GAUGES: [Output; 5] = [
    ratio("loadRatio", "r_q", t!("Load ratio q/qf", "荷重比 q/qf")),
    slope("slope", t!("Displacement ratio Δδ/ΔS", "変位比 Δδ/ΔS")),
    rate("displacementRate", "v_δ", t!("Lateral displacement rate", "水平変位速度")),
    rate("settlementRate", "v_S", t!("Settlement rate", "沈下速度")),
    ratio("poreRatio", "r_u", t!("Pore pressure ratio Δu/γH", "間隙水圧比 Δu/γH")),
];

pub static WORST: [Output; 5] = [
    ratio("worstLoadRatio", "r_q", t!("Maximum q/qf", "q/qf の最大値")),
    slope("worstSlope", t!("Maximum Δδ/ΔS", "Δδ/ΔS の最大値")),
    rate("worstDisplacementRate", "v_δ", t!("Maximum lateral displacement rate", "水平変位速度の最大値")),
    rate("worstSettlementRate", "v_S", t!("Maximum settlement rate", "沈下速度の最大値")),
    ratio("worstPoreRatio", "r_u", t!("Maximum Δu/γH", "Δu/γH の最大値")),
];

pub static LEAST_LOAD_SLOPE: Output =
    Output::new("leastLoadSlope", "k_q", UnitWeight, t!("Minimum weekly Δq/Δδ", "週間 Δq/Δδ の最小値")).more_is_safer();
pub static LEAST_DISSIPATION: Output =
    Output::fraction("leastDissipation", "U_u", t!("Minimum degree of dissipation", "水圧消散率の最小値"))
        .more_is_safer();
pub static GREATEST_AGE: Output =
    Output::new("greatestAge", "t_a", Days, t!("Longest time since a reading", "最終測定からの日数（最大）"))
        .unrounded();
pub static SINCE_LOADING: Output =
    Output::new("daysSinceLoading", "t_l", Days, t!("Time since the end of filling", "盛立て終了からの日数"))
        .unrounded();

pub const SLOPE_WINDOW: Text = t!("Period of Δδ/ΔS", "Δδ/ΔS の期間");
pub const END_OF_FILLING: Text = t!("End of filling", "盛立て終了");
pub static HEAVE: Output = Output::settlement("heave", "h", options::HEAVE_NAME);
pub static PRESSURE_RISE: Output =
    Output::new("pressureRise", "Δu", Pressure, t!("Rise in pore pressure", "間隙水圧の上昇量")).digits(Digits::Tenths);

/// For each `Quantity`.
pub static LATEST: [Output; 4] = [
    Output::new("fill", "H", Length, FILL.label).digits(Digits::Hundredths),
    Output::settlement("settlement", "S", SETTLEMENT.label),
    Output::settlement("displacement", "δ", DISPLACEMENT.label),
    Output::new("porePressure", "u", Pressure, PRESSURE.label).digits(Digits::Tenths),
];

static NAME: Output = Output::new("instrument", "", Ratio, INSTRUMENT.label);
static IN_AREA: Output = Output::new("area", "", Ratio, AREA.label);
static FINDING: Output = Output::choice("verdict", t!("Verdict", "判定"), &VERDICTS);
static READY: Output = Output::new("ready", "", Ratio, t!("Ready for removal", "撤去の可否"));
static ON_DATE: Output = Output::new("date", "", Date, DATE.label);
static AT_TIME: Output = Output::new("time", "t", Days, TIME.label).unrounded();

pub static AREAS: TableOutput = TableOutput {
    key: "areas",
    title: t!("Areas", "区域"),
    appendix: false,
    columns: &[&IN_AREA, &FINDING, &Output::count("instruments", INSTRUMENTS.label), &READY],
};

pub static BY_INSTRUMENT: TableOutput = TableOutput {
    key: "instruments",
    title: INSTRUMENTS.label,
    appendix: true,
    columns: &[
        &NAME,
        &Output::choice("kind", t!("Type", "種類"), &KINDS),
        &IN_AREA,
        &FINDING,
        &Output::choice("reasons", t!("Reasons", "理由"), &REASONS),
        &LATEST[0],
        &LATEST[1],
        &LATEST[2],
        &LATEST[3],
        &GAUGES[0],
        &GAUGES[1],
        &Output::new("slopeSpan", "Δt", Days, SLOPE_WINDOW),
        &Output::choice("slopeStatus", t!("Δδ over the period", "その期間の Δδ"), &SIGNIFICANCE),
        &GAUGES[2],
        &GAUGES[3],
        &GAUGES[4],
        &HEAVE,
        &PRESSURE_RISE,
        &Output::new("age", "t_a", Days, t!("Age of reading", "最終測定からの日数")).unrounded(),
        &Output::new("loadedDate", "", Date, END_OF_FILLING),
        &Output::new("loadedTime", "t_l", Days, END_OF_FILLING).unrounded(),
        &CAUTIOUS_DEGREE,
        &READY,
    ],
};

pub static DOUBTS: TableOutput = TableOutput {
    key: "doubts",
    title: DOUBT_COUNT.label,
    appendix: false,
    columns: &[
        &NAME,
        &Output::count("row", t!("Row", "行")),
        &ON_DATE,
        &AT_TIME,
        &Output::choice("quantity", t!("Quantity", "項目"), &QUANTITIES),
        &Output::choice("kind", t!("Type", "種類"), &FAULTS),
        &Output::settlement("change", "d", t!("Change", "変化量")),
        &Output::new("pressureChange", "d_u", Pressure, t!("Change", "変化量")),
    ],
};

pub static PLATE_RECORD: TableOutput = TableOutput {
    key: "plate",
    title: t!("Record of the plotted plate", "グラフに示す沈下板の記録"),
    appendix: true,
    columns: &[&ON_DATE, &AT_TIME, &LATEST[1]],
};
