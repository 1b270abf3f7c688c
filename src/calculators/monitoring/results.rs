use super::words::{FAULTS, KINDS, QUANTITIES, REASONS, SIGNIFICANCE, VERDICTS, kind_of};
use super::*;
use crate::calculators::parts::plate_forecast::{CAUTIOUS_DEGREE, Forecast};

static FINISHED: [Choice; 2] = [Choice("no", Text::NONE), Choice("yes", t!("Complete", "完了"))];
pub static COMPLETE: Output = Output::choice("fillingComplete", t!("Filling is", "盛土"), &FINISHED)
    .headline()
    .beside(&READY_AREAS, t!("areas ready: {value}", "撤去可 {value}区域"));
pub static VERDICT: Output =
    Output::choice("verdict", t!("May filling go on?", "盛土継続の可否"), &VERDICTS).headline();
pub static DOUBT_COUNT: Output =
    Output::count("doubtCount", t!("Readings that look wrong", "疑わしい測定値")).headline();
pub static READY_AREAS: Output =
    Output::count("readyAreaCount", t!("Areas ready to unload", "撤去できる区域")).headline();
pub static READY_PLATES: Output = Output::count("readyCount", t!("Plates ready", "撤去できる沈下板"));

/// For each `Verdict`.
pub static COUNTS: [Output; 4] = [
    Output::count("goCount", t!("Instruments that say go on", "継続可の計器")),
    Output::count("watchCount", t!("Instruments to watch", "要注意の計器")),
    Output::count("unknownCount", t!("Instruments that cannot tell", "判定不能の計器")),
    Output::count("stopCount", t!("Instruments that say stop", "中止の計器")),
];

const fn ratio(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Ratio, label).digits(Digits::Hundredths)
}

/// In significant figures, so that a small ratio is not shown as none.
const fn slope(key: &'static str, label: Text) -> Output {
    Output::new(key, "α", Ratio, label).digits(Digits::Two)
}

const fn rate(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Speed, label).digits(Digits::Two)
}

/// For each `Gauge`, at one instrument.
pub static GAUGES: [Output; 5] = [
    ratio("loadRatio", "r_q", t!("Load ratio q/qf", "荷重比 q/qf")),
    slope("slope", t!("Slope Δδ/ΔS", "勾配 Δδ/ΔS")),
    rate("displacementRate", "v_δ", t!("Toe's rate", "水平変位速度")),
    rate("settlementRate", "v_S", t!("Settling rate", "沈下速度")),
    ratio("poreRatio", "r_u", t!("Pore ratio Δu/γH", "水圧比 Δu/γH")),
];

pub static WORST: [Output; 5] = [
    ratio("worstLoadRatio", "r_q", t!("Greatest q/qf", "q/qf の最大値")),
    slope("worstSlope", t!("Greatest Δδ/ΔS", "Δδ/ΔS の最大値")),
    rate("worstDisplacementRate", "v_δ", t!("Fastest toe", "水平変位速度の最大値")),
    rate("worstSettlementRate", "v_S", t!("Fastest settling", "沈下速度の最大値")),
    ratio("worstPoreRatio", "r_u", t!("Greatest Δu/γH", "Δu/γH の最大値")),
];

pub static LEAST_LOAD_SLOPE: Output =
    Output::new("leastLoadSlope", "k_q", UnitWeight, t!("Least Δq/Δδ over a week", "週間 Δq/Δδ の最小値"))
        .more_is_safer();
pub static LEAST_DISSIPATION: Output =
    Output::fraction("leastDissipation", "U_u", t!("Least dissipation", "水圧消散率の最小値")).more_is_safer();
pub static GREATEST_AGE: Output =
    Output::new("greatestAge", "t_a", Days, t!("Oldest latest reading", "最終測定からの日数（最大）")).unrounded();
pub static SINCE_LOADING: Output =
    Output::new("daysSinceLoading", "t_l", Days, t!("Since the end of filling", "盛立て終了からの日数")).unrounded();

pub const SLOPE_WINDOW: Text = t!("Window of Δδ/ΔS", "Δδ/ΔS の期間");
pub const END_OF_FILLING: Text = t!("End of filling", "盛立て終了");
pub static HEAVE: Output = Output::settlement("heave", "h", t!("Heave", "隆起"));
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
static READY: Output = Output::new("ready", "", Ratio, t!("Ready to unload", "撤去の可否"));
static ON_DATE: Output = Output::new("date", "", Date, DATE.label);
static AT_TIME: Output = Output::new("time", "t", Days, TIME.label).unrounded();

pub static AREAS: TableOutput = TableOutput {
    key: "areas",
    title: t!("Areas", "区域"),
    columns: &[&IN_AREA, &FINDING, &Output::count("instruments", INSTRUMENTS.label), &READY],
};

pub static BY_INSTRUMENT: TableOutput = TableOutput {
    key: "instruments",
    title: INSTRUMENTS.label,
    columns: &[
        &NAME,
        &Output::choice("kind", t!("Kind", "種類"), &KINDS),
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
        &Output::choice("slopeStatus", t!("Δδ in that window", "その期間の Δδ"), &SIGNIFICANCE),
        &GAUGES[2],
        &GAUGES[3],
        &GAUGES[4],
        &HEAVE,
        &PRESSURE_RISE,
        &Output::new("age", "t_a", Days, t!("Age", "経過日数")).unrounded(),
        &Output::new("loadedDate", "", Date, END_OF_FILLING),
        &Output::new("loadedTime", "t_l", Days, END_OF_FILLING).unrounded(),
        &CAUTIOUS_DEGREE,
        &READY,
    ],
};

pub static DOUBTS: TableOutput = TableOutput {
    key: "doubts",
    title: DOUBT_COUNT.label,
    columns: &[
        &NAME,
        &Output::count("row", t!("Row", "行")),
        &ON_DATE,
        &AT_TIME,
        &Output::choice("quantity", t!("Of", "項目"), &QUANTITIES),
        &Output::choice("kind", t!("Kind", "種類"), &FAULTS),
        &Output::settlement("change", "d", t!("Change", "変化量")),
        &Output::new("pressureChange", "d_u", Pressure, t!("Change", "変化量")),
    ],
};

pub static PLATE_RECORD: TableOutput = TableOutput {
    key: "plate",
    title: t!("The plate on the charts", "グラフに示す沈下板の記録"),
    columns: &[&ON_DATE, &AT_TIME, &LATEST[1]],
};

pub fn record(analysis @ Analysis { site, outlooks, .. }: &Analysis, report: &mut Report) {
    let over = |value: &dyn Fn(&Standing) -> Option<f64>, pick: fn(f64, f64) -> f64| {
        site.standings.iter().filter_map(value).reduce(pick)
    };
    report.result(&COMPLETE, site.is_finished().then_some(1.0));
    report.result(&VERDICT, f64::from(site.verdict() as u8));
    report.result(&DOUBT_COUNT, analysis.doubts().len() as f64);
    report.result(&READY_AREAS, site.areas.iter().filter(|area| analysis.is_ready(area)).count() as f64);
    report.result(&READY_PLATES, outlooks.iter().flatten().filter(|outlook| outlook.is_ready).count() as f64);
    for (verdict, output) in COUNTS.iter().enumerate() {
        report.result(
            output,
            site.standings.iter().filter(|standing| standing.verdict() as usize == verdict).count() as f64,
        );
    }
    for (gauge, output) in WORST.iter().enumerate() {
        report.result(output, over(&|standing| standing.gauges[gauge], f64::max));
    }
    if let Some(slope) =
        site.standings.iter().filter_map(|standing| standing.slope).max_by(|a, b| a.ratio.total_cmp(&b.ratio))
    {
        report.governed_by(&WORST[Gauge::Slope as usize], words::basis(&slope));
    }
    report.result(&LEAST_LOAD_SLOPE, over(&|standing| standing.load_slope, f64::min));
    report.result(&LEAST_DISSIPATION, over(&|standing| standing.dissipation, f64::min));
    report.result(&GREATEST_AGE, over(&|standing| standing.age, f64::max));
    let ends = site.instruments.iter().filter_map(|instrument| instrument.loading.end);
    report.result(&SINCE_LOADING, ends.map(|end| site.rules.age(end)).reduce(f64::min));
    tabulate(analysis, report);
}

/// As a date and as a time, of which one is blank.
fn moment(analysis: &Analysis, time: Option<f64>) -> [Cell; 2] {
    [analysis.is_dated, !analysis.is_dated].map(|is_so| time.filter(|_| is_so).into())
}

fn tabulate(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    let area = |area: &Area| {
        let ready = if area.is_finished { Cell::Verdict(analysis.is_ready(area)) } else { Cell::Blank };
        [Cell::name(area.name), VERDICTS[area.verdict() as usize].into(), (area.members.len() as f64).into(), ready]
    };
    report.table(&AREAS, site.areas.iter().map(area));
    let retired = analysis.retired.iter().map(|name| {
        let mut row = std::array::from_fn(|_| Cell::Blank);
        (row[0], row[4]) = (Cell::name(Some(name)), REASONS[6].into());
        row
    });
    report.table(&BY_INSTRUMENT, site.ranked().into_iter().map(|at| instrument_row(analysis, at)).chain(retired));
    let doubt = |(at, doubt): (usize, &Doubt)| {
        let ([date, time], is_pressure) = (moment(analysis, Some(doubt.point.0)), doubt.quantity == Quantity::Pressure);
        let [length, pressure] = [!is_pressure, is_pressure].map(|is_so| is_so.then(|| doubt.change()).into());
        let (name, row) = (Cell::name(Some(site.instruments[at].listing.name)), (doubt.row as f64 + 1.0).into());
        [
            name,
            row,
            date,
            time,
            QUANTITIES[doubt.quantity as usize].into(),
            FAULTS[doubt.fault as usize].into(),
            length,
            pressure,
        ]
    };
    report.table(&DOUBTS, analysis.doubts().into_iter().map(doubt));
    if let Some(plate) = analysis.shown.and_then(|shown| site.instruments[shown].plate) {
        let row = |&(time, settlement): &(f64, f64)| {
            let [date, time] = moment(analysis, Some(time));
            [date, time, settlement.into()]
        };
        report.table(&PLATE_RECORD, site.instruments[plate].settlement.points.iter().map(row));
    }
}

/// Several options in one cell.
fn listed(options: impl Iterator<Item = Choice>) -> Cell {
    Cell::name(Some(&options.map(|option| option.0).collect::<Vec<_>>().join(" ")))
}

fn instrument_row(analysis: &Analysis, at: usize) -> [Cell; 23] {
    let (instrument, standing) = (&analysis.site.instruments[at], &analysis.site.standings[at]);
    let outlook = analysis.outlooks[at].as_ref().filter(|outlook| standing.is_finished && !outlook.is_unloaded);
    let has = |kind: &Choice| standing.reasons.iter().any(|own| kind_of(own.1).0 == kind.0);
    let [fill, settlement, displacement, pressure] =
        Quantity::ALL.map(|quantity| instrument.series(quantity).latest().map(|latest| latest.1).into());
    let [load_ratio, slope, displacement_rate, settlement_rate, pore_ratio] = standing.gauges.map(Cell::from);
    let [loaded_date, loaded_time] = moment(analysis, instrument.loading.end);
    [
        Cell::name(Some(instrument.listing.name)),
        listed(words::kinds(instrument)),
        Cell::name(instrument.listing.area),
        VERDICTS[standing.verdict() as usize].into(),
        listed(REASONS.into_iter().filter(has)),
        fill,
        settlement,
        displacement,
        pressure,
        load_ratio,
        slope,
        standing.slope.map(|slope| slope.movement.span()).into(),
        listed(standing.slope.iter().map(|slope| SIGNIFICANCE[usize::from(slope.is_significant)])),
        displacement_rate,
        settlement_rate,
        pore_ratio,
        standing.heave().map(|heave| -heave.amount()).into(),
        standing.pressure_rise().map(|rise| rise.amount()).into(),
        standing.age.into(),
        loaded_date,
        loaded_time,
        outlook.and_then(|outlook| outlook.forecast.as_ref()).map(Forecast::cautious_degree).into(),
        outlook.map_or(Cell::Blank, |outlook| Cell::Verdict(outlook.is_ready)),
    ]
}
