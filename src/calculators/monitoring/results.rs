use super::words::{FAULTS, QUANTITIES, REASONS, VERDICTS, kind_of};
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

const fn rate(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Speed, label).digits(Digits::Two)
}

/// For each `Gauge`, at one instrument.
pub static GAUGES: [Output; 5] = [
    ratio("loadRatio", "r_q", t!("Load ratio q/qf", "荷重比 q/qf")),
    ratio("slope", "α", t!("Slope Δδ/ΔS", "勾配 Δδ/ΔS")),
    rate("displacementRate", "v_δ", t!("Toe's rate", "水平変位速度")),
    rate("settlementRate", "v_S", t!("Settling rate", "沈下速度")),
    ratio("poreRatio", "r_u", t!("Pore ratio Δu/γH", "水圧比 Δu/γH")),
];

pub static WORST: [Output; 5] = [
    ratio("worstLoadRatio", "r_q", t!("Greatest q/qf", "q/qf の最大値")),
    ratio("worstSlope", "α", t!("Greatest Δδ/ΔS over a week", "週間 Δδ/ΔS の最大値")),
    rate("worstDisplacementRate", "v_δ", t!("Fastest toe", "水平変位速度の最大値")),
    rate("worstSettlementRate", "v_S", t!("Fastest settling", "沈下速度の最大値")),
    ratio("worstPoreRatio", "r_u", t!("Greatest Δu/γH", "Δu/γH の最大値")),
];

pub static LEAST_LOAD_SLOPE: Output =
    Output::new("leastLoadSlope", "k_q", UnitWeight, t!("Least Δq/Δδ over a week", "週間 Δq/Δδ の最小値"))
        .more_is_safer();
pub static LEAST_DISSIPATION: Output =
    Output::new("leastDissipation", "U_u", Percent, t!("Least dissipation", "水圧消散率の最小値")).more_is_safer();
pub static GREATEST_AGE: Output =
    Output::new("greatestAge", "t_a", Days, t!("Oldest latest reading", "最終測定からの日数（最大）")).unrounded();
pub static SINCE_LOADING: Output =
    Output::new("daysSinceLoading", "t_l", Days, t!("Since the last lift", "最後の盛立てからの日数")).unrounded();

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
        &IN_AREA,
        &FINDING,
        &Output::choice("reasons", t!("Reasons", "理由"), &REASONS),
        &LATEST[0],
        &LATEST[1],
        &LATEST[2],
        &LATEST[3],
        &GAUGES[0],
        &GAUGES[1],
        &GAUGES[2],
        &GAUGES[3],
        &GAUGES[4],
        &Output::new("age", "t_a", Days, t!("Age", "経過日数")).unrounded(),
        &Output::new("loadedDate", "", Date, t!("Last lift", "最後の盛立て")),
        &Output::new("loadedTime", "t_l", Days, t!("Last lift", "最後の盛立て")).unrounded(),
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
    report.result(&LEAST_LOAD_SLOPE, over(&|standing| standing.load_slope, f64::min));
    report.result(&LEAST_DISSIPATION, over(&|standing| standing.dissipation, f64::min).map(|share| 100.0 * share));
    report.result(&GREATEST_AGE, over(&|standing| standing.age, f64::max));
    let lifts = site.instruments.iter().filter_map(|instrument| instrument.loading.last_lift());
    report.result(&SINCE_LOADING, lifts.map(|lift| site.rules.age(lift.time)).reduce(f64::min));
    tabulate(analysis, report);
}

/// As a date and as a time, of which one is blank.
fn moment(analysis: &Analysis, time: Option<f64>) -> [Cell; 2] {
    [analysis.is_dated, !analysis.is_dated].map(|is_so| time.filter(|_| is_so).into())
}

fn tabulate(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    let area = |area: &crate::mechanics::monitoring::Area| {
        let ready = if area.is_finished { Cell::Verdict(analysis.is_ready(area)) } else { Cell::Blank };
        [Cell::name(area.name), VERDICTS[area.verdict() as usize].into(), (area.members.len() as f64).into(), ready]
    };
    report.table(&AREAS, site.areas.iter().map(area));
    let retired = analysis.retired.iter().map(|name| {
        let mut row = std::array::from_fn(|_| Cell::Blank);
        (row[0], row[3]) = (Cell::name(Some(name)), REASONS[6].into());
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

fn instrument_row(analysis: &Analysis, at: usize) -> [Cell; 18] {
    let (instrument, standing) = (&analysis.site.instruments[at], &analysis.site.standings[at]);
    let outlook = analysis.outlooks[at].as_ref().filter(|outlook| standing.is_finished && !outlook.is_unloaded);
    let kinds =
        REASONS.iter().map(|kind| kind.0).filter(|kind| standing.reasons.iter().any(|own| kind_of(own.1).0 == *kind));
    let kinds = kinds.collect::<Vec<_>>().join(" ");
    let named = [
        Cell::name(Some(instrument.listing.name)),
        Cell::name(instrument.listing.area),
        VERDICTS[standing.verdict() as usize].into(),
    ];
    let latest = Quantity::ALL.map(|quantity| instrument.series(quantity).latest().map(|latest| latest.1));
    let mut cells = (named.into_iter().chain([Cell::name(Some(&*kinds).filter(|kinds| !kinds.is_empty()))]))
        .chain(latest.into_iter().chain(standing.gauges).chain([standing.age]).map(Cell::from))
        .chain(moment(analysis, instrument.loading.last_lift().map(|lift| lift.time)))
        .chain([outlook.and_then(|outlook| outlook.forecast.as_ref()).map(Forecast::cautious_degree).into()])
        .chain(outlook.map(|outlook| Cell::Verdict(outlook.is_ready)));
    std::array::from_fn(|_| cells.next().unwrap_or(Cell::Blank))
}
