//! The coefficient of consolidation from one load step, by the √t method.

mod examples;
mod explain;

use super::common::{self, CV};
use super::readings::*;
use super::references::KITAZUME;
use crate::mechanics::numeric::extent;
use crate::mechanics::root_time::{Construction, Curve, NoAnswer, STRAIGHT, TIME_FACTOR_90};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "root-time",
    title: t!("Root-time method", "√t 法"),
    question: t!("What is cv from this load step?", "この載荷段階の圧密係数はいくらか"),
    summary: t!(
        "The coefficient of consolidation from oedometer readings against time.",
        "圧密試験の時間と沈下量の記録から圧密係数を求めます。",
    ),
    sections: &[
        Section::open(t!("Specimen", "供試体"), &[&DRAINAGE_PATH]),
        Section::open(READINGS_TITLE, &[&READINGS]),
        Section::folded(PICKS, &[&LINE_FROM, &LINE_TO]),
    ],
    results: &[&COEFFICIENT, &T90, &CV_LOW, &CV_HIGH, &ZERO, &AT_90, &AT_100],
    tables: &[],
    examples: &examples::ALL,
    references: &[&KITAZUME],
    links: &[
        Link {
            to: "sand-drain",
            label: t!("Use this cv for the drains", "この cv をドレーンの計算へ"),
            sends: &[("cv", "cv")],
            sets: &[],
        },
        Link {
            to: "consolidation",
            label: t!("Use as a layer's cv beyond yield", "正規圧密域の cv として多層地盤の層へ"),
            sends: &[("cv", "layers.*.cv")],
            sets: &[("layers.*.permeability", "null"), ("layers.*.reloadCv", "null")],
        },
    ],
    design: Design::NONE,
    procedure: Procedure::quick(|_, _| {}, run),
};

static DRAINAGE_PATH: Field = Field::number("drainagePath", "l", SmallLength, t!("Drainage path", "排水距離"))
    .within(1e-4, 100.0)
    .usual(0.002, 0.015)
    .help(t!(
        "Half the specimen's mean height during the step, if both faces drain: about 10 mm.",
        "両面排水では、その段階の平均供試体高さの 1/2 です（10 mm 程度）。",
    ));

static TIME: Field = Field::number("time", "t", Minutes, common::TIME)
    .within(0.0, 1e6)
    .help(t!("Since the load went on.", "載荷からの経過時間です。"));

static SETTLEMENT: Field = Field::number("settlement", "d", SmallLength, SETTLEMENT_NAME)
    .within(-100.0, 100.0)
    .help(t!("The gauge reading, counted up or down.", "変位計の読みです。増加・減少のどちらでもかまいません。"));

static READINGS: Field =
    Field::table("readings", t!("Readings of the step", "載荷段階の測定値"), READING, &[&TIME, &SETTLEMENT, &OMIT])
        .rows(5, MOST_READINGS)
        .help(t!(
            "From the start of the step until well after the curve has flattened, in any order.",
            "載荷開始から曲線が十分に平らになるまでの記録です。順序は問いません。",
        ));

const LINE_HELP: Text = t!(
    "The straight line is fitted to the readings between these two times.",
    "この2つの時間の間の測定値に直線を当てはめます。",
);
static LINE_FROM: Field =
    Field::number("lineFrom", "", Minutes, t!("Line starts", "直線の始点")).pick().within(0.0, 1e6).help(LINE_HELP);
static LINE_TO: Field =
    Field::number("lineTo", "", Minutes, t!("Line ends", "直線の終点")).pick().within(0.0, 1e6).help(LINE_HELP);

static COEFFICIENT: Output = Output::new("cv", "c_v", Diffusivity, CV.label).headline();
static T90: Output = Output::new("t90", "t_90", Minutes, t!("Time to 90%", "圧密度 90% の時間")).headline();
static CV_LOW: Output =
    Output::new("cvLow", "", Diffusivity, t!("Lowest from other fair lines", "他の妥当な直線での最小値"));
static CV_HIGH: Output =
    Output::new("cvHigh", "", Diffusivity, t!("Highest from other fair lines", "他の妥当な直線での最大値"));
static ZERO: Output = Output::new("correctedZero", "d_0", SmallLength, t!("Corrected zero", "初期補正値"));
static AT_90: Output = Output::new("settlement90", "d_90", SmallLength, t!("Reading at 90%", "圧密度 90% の読み"));
static AT_100: Output = Output::new("settlement100", "d_100", SmallLength, t!("Reading at 100%", "圧密度 100% の読み"));

/// Other stretches of the curve that an engineer might fairly take as straight.
const OTHER_LINES: [(f64, f64); 3] = [(0.05, 0.4), (0.2, 0.5), (0.25, 0.65)];

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let mut readings = Readings::new(inputs, &READINGS, &|row| (row.number(&TIME), row.number(&SETTLEMENT)));
    readings.count_downward(report);
    let points = readings.in_order(5)?;
    let curve = Curve::new(&points).ok_or_else(|| refusal(&READINGS, NoAnswer::NoBend))?;
    let automatic = curve.pick(STRAIGHT);
    let construction = match [&LINE_FROM, &LINE_TO].map(|field| inputs.optional(field).map(f64::sqrt)) {
        [None, None] => automatic.map_err(|why| refusal(&READINGS, why))?,
        [from, to] => {
            let (first, last) = automatic.map_or((0.0, f64::MAX), |found| found.window);
            let blamed = if to.is_some() { &LINE_TO } else { &LINE_FROM };
            curve.construct((from.unwrap_or(first), to.unwrap_or(last))).map_err(|why| refusal(blamed, why))?
        }
    };
    let cv = |found: &Construction| TIME_FACTOR_90 * inputs.number(&DRAINAGE_PATH).powi(2) / found.t90();
    let others = OTHER_LINES.iter().filter_map(|&degrees| curve.pick(degrees).ok());
    let (low, high) = extent(others.chain([construction]).map(|found| cv(&found)));
    let zero = construction.line.intercept;
    report.result(&COEFFICIENT, cv(&construction));
    report.result(&T90, construction.t90());
    report.result(&CV_LOW, low);
    report.result(&CV_HIGH, high);
    report.result(&ZERO, zero);
    report.result(&AT_90, zero + 0.9 * construction.primary());
    report.result(&AT_100, zero + construction.primary());

    if points[points.len() - 1].0 < 2.0 * construction.t90() {
        let message = t!(
            "The record ends soon after 90%, so the bend is poorly shown. Read on for at least twice t90.",
            "記録が圧密度 90% の直後で終わっており、曲線の折れ曲がりが不明瞭です。t90 の2倍以上まで測定してください。",
        );
        report.notice(Notice::caution("short-record", message));
    }
    let spread = t!(
        "Other fair choices of the straight line give cv from {low} to {high}.",
        "直線の取り方を変えると、cv は {low}〜{high} の範囲で変わります。",
    );
    let notice = if high > 1.5 * low { Notice::caution } else { Notice::note };
    report.notice(notice("line-spread", spread.with("low", Diffusivity.of(low)).with("high", Diffusivity.of(high))));
    let message = t!(
        "This cv holds for this step's stresses. Below the yield stress it is often several times higher than beyond \
         it, so for a load that passes yield use a step beyond yield.",
        "この cv はこの載荷段階の応力での値です。過圧密域では正規圧密域の数倍になることが多いため、圧密降伏応力を超える荷重には正規圧密域の段階を用いてください。",
    );
    report.notice(Notice::note("one-load-step", message));
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs([&DRAINAGE_PATH], inputs);
        explain::working(page, &construction);
        explain::charts(page, inputs, &readings, &curve, &construction, automatic.unwrap_or(construction).t90());
    });
    Ok(())
}

fn refusal(field: &Field, why: NoAnswer) -> Problem {
    match why {
        NoAnswer::NoLine => Problem::at(
            field,
            "no-line",
            t!(
                "No straight start can be drawn: it needs at least two readings that show settlement. Add early \
                 readings, or move the line's ends apart.",
                "初期の直線を引けません。沈下が進む測定値が2点以上必要です。初期の測定値を追加するか、\
                 直線の始点と終点を離してください。",
            ),
        ),
        NoAnswer::NoBend => Problem::at(
            field,
            "no-bend",
            t!(
                "The curve never bends away from its straight start, so 90% was not reached. Read on for longer, or \
                 end the line earlier.",
                "曲線が初期の直線から離れないため、圧密度 90% \
                 に達していません。測定を続けるか、直線の終点を早めてください。",
            ),
        ),
    }
}
