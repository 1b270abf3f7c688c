pub use crate::calculators::parts::reading_table::OMIT;
use crate::calculators::parts::reading_table::{READING, READINGS_TITLE};
use crate::calculators::parts::settlement_plate;
pub use crate::calculators::parts::settlement_plate::{DATE, TIME};
pub use crate::calculators::parts::settling::TARGET_DEGREE;
use crate::framework::prelude::*;

pub static TODAY: Field<Optional> =
    Field::number("today", "", Days, t!("Assessment date", "判定日")).or_date().today().within(0.0, 1e6).help(t!(
        "If this is blank, today's date is used. If the readings are in elapsed days, enter the day number.",
        "空欄では今日の日付を用います。測定値が経過日数の場合は、その日数を入力します。",
    ));

pub static FINAL_FILL: Field<Optional> =
    Field::number("finalFill", "H_f", Length, t!("Final fill thickness", "最終盛土厚"))
        .blank_means(t!("not known", "未定"))
        .within(0.0, 500.0)
        .help(t!(
            "The planned thickness, including any surcharge. Without it, filling is never taken as complete and \
         overfilling is not checked.",
            "余盛りを含む計画の盛土厚です。空欄では、どの計器も盛土完了とみなさず、計画を超える盛土も判定しません。",
        ));

pub static INSTRUMENT: Field<Name> = Field::name("instrument", t!("Instrument", "計器名")).help(t!(
    "One name can stand for a settlement plate, a toe peg and a piezometer together.",
    "1つの名前で沈下板・変位杭・間隙水圧計を兼ねることもできます。",
));

const fn length(key: &'static str, symbol: &'static str, label: Text) -> Field<Optional> {
    Field::number(key, symbol, Length, label).optional().within(-1e4, 1e4)
}

pub static SETTLEMENT: Field<Optional> = settlement_plate::SETTLEMENT.optional().instead_of(&["level"]);
pub static LEVEL: Field<Optional> = length("level", "", t!("Rod level", "ロッド天端高"))
    .instead_of(&["settlement"])
    .help(t!("The level of the top of the settlement plate's rod.", "沈下板のロッド上端の標高です。",));
pub static ROD_EXTENSION: Field<Optional> =
    length("rodExtension", "", t!("Rod extension", "ロッド継足し長")).within(-100.0, 100.0).rare().help(t!(
        "The length of rod that was added just before this level was read.",
        "この測定の直前に継ぎ足した長さです。",
    ));
pub static FILL: Field<Optional> = length("fill", "H", t!("Fill thickness", "盛土厚")).within(0.0, 500.0).help(t!(
    "The thickness placed, not a surveyed height. The value applies until a new one is entered.",
    "測量した高さではなく、盛り立てた厚さです。次に入力するまで同じ値とします。",
));
pub static DISPLACEMENT: Field<Optional> =
    Field::number("displacement", "δ", Movement, t!("Lateral displacement", "水平変位"))
        .optional()
        .within(-1e4, 1e4)
        .help(t!(
            "The cumulative displacement of a toe peg. The sign is ignored.",
            "のり尻の変位杭の累計値です。符号は問いません。",
        ));
pub static PRESSURE: Field<Optional> = Field::number("porePressure", "u", Pressure, t!("Pore pressure", "間隙水圧"))
    .optional()
    .within(-1e3, 1e5)
    .help(t!("The measured pressure, including the hydrostatic pressure.", "静水圧を含む測定値です。",));
pub static CHECKED: Field<Flag> = Field::flag("checked", t!("Checked", "確認済み")).rare().help(t!(
    "Marks a suspect reading that has been confirmed as correct.",
    "疑わしく見えるが、正しいと確認した測定値です。",
));

const fn exclusion(key: &'static str, label: Text) -> Field<Flag> {
    Field::flag(key, label)
        .rare()
        .help(t!("The other readings in the row are still used.", "同じ行の他の測定値は計算に用います。",))
}

/// For each `Quantity`.
pub static EXCLUSIONS: [Field<Flag>; 4] = [
    exclusion("omitFill", t!("Exclude fill", "盛土厚を除外")),
    exclusion("omitSettlement", t!("Exclude settlement", "沈下量を除外")),
    exclusion("omitDisplacement", t!("Exclude lateral displacement", "水平変位を除外")),
    exclusion("omitPorePressure", t!("Exclude pore pressure", "間隙水圧を除外")),
];

pub static READINGS: Field<Rows> = Field::table(
    "readings",
    READINGS_TITLE,
    READING,
    &[&INSTRUMENT, &DATE, &TIME, &FILL, &SETTLEMENT, &LEVEL, &ROD_EXTENSION, &DISPLACEMENT, &PRESSURE, &OMIT.rare(), &EXCLUSIONS[1], &EXCLUSIONS[2], &EXCLUSIONS[3], &EXCLUSIONS[0], &CHECKED],
)
.rows(1, 200_000)
.site_record()
.help(t!(
    "The readings of the whole site, in any order. An import adds to this table. It takes one long table, AGS, or \
     a column, sheet or file for each instrument.",
    "現場全体の記録で、順序は問いません。読み込みは記録に追加されます。縦長の表、計器ごとの列・シート・ファイル、AGS に対応します。",
));

pub static PLATE: Field<Name> = Field::name("plate", t!("Paired plate", "対応する沈下板")).help(t!(
    "A toe peg or a piezometer takes its settlement, fill thickness and area from this plate. A levelled point \
     that has no fill on it and names a plate is a toe marker, and is checked for heave.",
    "変位杭や間隙水圧計には、この沈下板の沈下量・盛土厚・区域を用います。盛土の載っていない水準測量の測点に沈下板を指定すると、\
     のり尻測点として隆起を監視します。",
));
pub static AREA: Field<Name> = Field::name("area", t!("Area", "区域"))
    .help(t!("A part of the site that is filled or unloaded together.", "盛土や撤去を一体で行う範囲です。"));
pub static STATIC_PRESSURE: Field<Optional> =
    Field::number("staticPressure", "u_0", Pressure, t!("Hydrostatic pressure", "静水圧"))
        .optional()
        .within(-1e3, 1e5)
        .help(t!(
            "If this is blank, the first reading is used, provided that no fill had been placed.",
            "空欄では、盛土前であれば最初の測定値を用います。",
        ));
pub static RETIRED: Field<Flag> = Field::flag("retired", t!("Decommissioned", "廃止"))
    .help(t!("The instrument is still listed, but is not assessed.", "一覧には示しますが、判定には用いません。",));

pub static INSTRUMENTS: Field<Rows> = Field::table(
    "instruments",
    t!("Instruments", "計器"),
    t!("Instrument", "計器"),
    &[
        &INSTRUMENT,
        &PLATE,
        &AREA,
        &FINAL_FILL.blank_means(Text::NONE).help(t!(
            "If this is blank, the value of the paired plate or of the site is used.",
            "空欄では、対応する沈下板または現場の値を用います。",
        )),
        &STATIC_PRESSURE,
        &RETIRED,
    ],
)
.optional()
.rows(1, 2000)
.accumulating()
.help(t!(
    "Pairs each toe peg, toe marker and piezometer with a settlement plate. The daily round follows this order.",
    "変位杭・のり尻測点・間隙水圧計と沈下板を対応づけます。巡回入力はこの順に進みます。",
));

pub static SHOWN: Field<Name> = Field::name("shown", t!("Instrument to plot", "グラフに示す計器")).help(t!(
    "If this is blank, the instrument with the worst verdict is plotted.",
    "空欄では、判定が最も悪い計器を示します。",
));

const UNVERIFIED: Text = t!(
    "The default does not come from a standard. Enter the trigger level specified for the site.",
    "初期値は基準に基づくものではありません。現場の管理基準値を入力してください。",
);

const fn limit(key: &'static str, measure: Measure, label: Text, default: f64) -> Field<Defaulted> {
    Field::number(key, "", measure, label).default(default).within(1e-6, 1000.0).help(UNVERIFIED)
}

/// To watch and to stop, for each `Gauge`.
pub static LIMITS: [[Field<Defaulted>; 2]; 5] = [
    [
        limit("watchLoadRatio", Ratio, t!("q/qf: alert", "q/qf：要注意"), 0.8),
        limit("stopLoadRatio", Ratio, t!("q/qf: stop", "q/qf：中止"), 0.9),
    ],
    [
        limit("watchSlope", Ratio, t!("Δδ/ΔS: alert", "Δδ/ΔS：要注意"), 0.5),
        limit("stopSlope", Ratio, t!("Δδ/ΔS: stop", "Δδ/ΔS：中止"), 0.7),
    ],
    [
        limit(
            "watchDisplacementRate",
            MovementRate,
            t!("Lateral displacement rate: alert", "水平変位速度：要注意"),
            0.01,
        ),
        limit("stopDisplacementRate", MovementRate, t!("Lateral displacement rate: stop", "水平変位速度：中止"), 0.02),
    ],
    [
        limit("watchSettlementRate", MovementRate, t!("Settlement rate: alert", "沈下速度：要注意"), 0.03),
        limit("stopSettlementRate", MovementRate, t!("Settlement rate: stop", "沈下速度：中止"), 0.05),
    ],
    [
        limit("watchPoreRatio", Ratio, t!("Δu/γH: alert", "Δu/γH：要注意"), 1.0),
        limit("stopPoreRatio", Ratio, t!("Δu/γH: stop", "Δu/γH：中止"), 1.2),
    ],
];

pub static WATCH_LOAD_SLOPE: Field<Defaulted> =
    limit("watchLoadSlope", UnitWeight, t!("Δq/Δδ: alert at or below", "Δq/Δδ：要注意（以下）"), 150.0)
        .within(0.0, 1e5);
pub static DRAINED_RATIO: Field<Defaulted> =
    limit("drainedRatio", Ratio, t!("δ/S limit for consolidation", "圧密とみなす δ/S"), 0.25).within(0.0, 10.0).help(
        t!(
            "Below this ratio, and while Δδ/ΔS is under its alert level, q/qf can give no more than an alert. Enter 0 \
         to apply the contours strictly.",
            "これ未満で水平変位が落ち着いていれば、q/qf による判定は要注意までとします。0 で緩和しません。",
        ),
    );

pub static MAX_AGE: Field<Defaulted> =
    Field::number("maxAge", "", Days, t!("Maximum age of readings", "測定値の有効日数"))
        .default(2.0)
        .within(0.0, 1e4)
        .help(t!(
            "Where filling is complete, at least 31 days are allowed.",
            "盛土が完了した計器では 31 日以上とします。",
        ));

const SCATTER: Text =
    t!("The largest change that cannot be told from measurement error.", "測定誤差と区別できない変化量です。",);
pub static TOLERANCE: Field<Defaulted> =
    Field::number("tolerance", "e", Movement, t!("Survey tolerance", "測量の許容誤差"))
        .default(0.02)
        .within(1e-5, 1.0)
        .help(SCATTER);
pub static PRESSURE_TOLERANCE: Field<Defaulted> =
    Field::number("pressureTolerance", "e_u", Pressure, t!("Pore pressure tolerance", "間隙水圧の許容誤差"))
        .default(10.0)
        .within(0.01, 1000.0)
        .help(SCATTER);
pub static FILL_WEIGHT: Field<Defaulted> =
    Field::number("fillUnitWeight", "γ", UnitWeight, t!("Unit weight of fill", "盛土の単位体積重量"))
        .default(18.0)
        .within(0.1, 100.0)
        .usual(10.0, 24.0)
        .help(t!("The bulk unit weight after compaction.", "締固め後の湿潤単位体積重量です。",));

pub static SECTIONS: [Section; 5] = [
    Section::open(t!("Site", "現場"), &[&TODAY, &FINAL_FILL, &TARGET_DEGREE, &MAX_AGE]),
    Section::open(t!("Monitoring record", "観測記録"), &[&READINGS, &INSTRUMENTS]),
    Section::open(
        t!("Trigger levels", "管理基準値"),
        &[
            &LIMITS[0][0],
            &LIMITS[0][1],
            &LIMITS[1][0],
            &LIMITS[1][1],
            &LIMITS[2][0],
            &LIMITS[2][1],
            &LIMITS[3][0],
            &LIMITS[3][1],
            &LIMITS[4][0],
            &LIMITS[4][1],
            &WATCH_LOAD_SLOPE,
            &DRAINED_RATIO,
        ],
    ),
    Section::folded(t!("Constants", "定数"), &[&TOLERANCE, &PRESSURE_TOLERANCE, &FILL_WEIGHT]),
    Section::folded(t!("Output", "出力"), &[&SHOWN]),
];

/// The column of each `Quantity`.
pub static COLUMNS: [&Field; 4] = [&FILL, &SETTLEMENT, &DISPLACEMENT, &PRESSURE];
