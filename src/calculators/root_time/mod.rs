//! The coefficient of consolidation from one load step, by the √t method.

mod drawings;
mod fields;
mod notices;
mod results;
mod working;

use fields::*;
use results::*;

use super::parts::reading_references::TAYLOR_1948;
use super::parts::reading_table::{Readings, SYNTHETIC};
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;
use crate::mechanics::root_time::{Construction, Curve, NoAnswer, STRAIGHT, TIME_FACTOR_90};

pub static CALCULATOR: Calculator = Calculator {
    id: "root-time",
    title: t!("Root-time method", "√t 法"),
    question: t!("What is cv from this load step?", "この載荷段階の圧密係数はいくらか"),
    summary: t!(
        "The coefficient of consolidation from the time–settlement readings of an oedometer test.",
        "圧密試験の時間と沈下量の記録から圧密係数を求めます。",
    ),
    sections: &SECTIONS,
    results: &[&COEFFICIENT, &T90, &CV_LOW, &CV_HIGH, &ZERO, &AT_90, &AT_100],
    tables: &[],
    examples: &EXAMPLES,
    references: &[&TAYLOR_1948],
    links: &[
        Link {
            to: "sand-drain",
            label: t!("Use this cv for the drains", "この cv をドレーンの計算へ"),
            sends: &[("cv", "cv")],
            sets: &[],
        },
        TO_A_LAYER,
        TO_A_LAYER.also_to("ground-profile", t!("Use for a layer of the ground profile", "地盤モデルの層へ")),
        TO_A_LAYER.also_to("embankment", t!("Use for a layer under an embankment", "この cv を盛土の下の層へ")),
    ],
    takes: &[],
    checks: Checks::NONE,
    design: Design::NONE,
    procedure: Procedure::deferred(|_, _| {}, run),
};

static EXAMPLES: [Example; 1] = [Example {
    id: "load-step",
    name: t!("One load step on soft clay", "軟弱粘土の1載荷段階"),
    note: SYNTHETIC,
    json: r#"{"drainagePath": 0.0095, "readings": [
            {"time": "0.1 min", "settlement": 0.000123}, {"time": "0.25 min", "settlement": 0.000161},
            {"time": "0.5 min", "settlement": 0.000201}, {"time": "1 min", "settlement": 0.000262},
            {"time": "1.5 min", "settlement": 0.000308}, {"time": "2 min", "settlement": 0.000345},
            {"time": "3 min", "settlement": 0.000412}, {"time": "5 min", "settlement": 0.000509},
            {"time": "7 min", "settlement": 0.000592}, {"time": "10 min", "settlement": 0.000686},
            {"time": "15 min", "settlement": 0.000795}, {"time": "20 min", "settlement": 0.000865},
            {"time": "30 min", "settlement": 0.000936}, {"time": "40 min", "settlement": 0.000966},
            {"time": "60 min", "settlement": 0.000985}, {"time": "120 min", "settlement": 0.001003},
            {"time": "360 min", "settlement": 0.001021}, {"time": "1440 min", "settlement": 0.001045}]}"#,
}];

const TO_A_LAYER: Link = Link {
    to: "consolidation",
    label: t!("Use as a layer's normally consolidated cv", "正規圧密域の cv として多層地盤の層へ",),
    sends: &[("cv", "layers.*.cv")],
    sets: &[("layers.*.permeability", "null"), ("layers.*.reloadCv", "null")],
};

/// Other stretches of the curve that an engineer might fairly take as straight.
const OTHER_LINES: [(f64, f64); 3] = [(0.05, 0.4), (0.2, 0.5), (0.25, 0.65)];

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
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

    notices::raise(&construction, points[points.len() - 1].0, (low, high), report);
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs([&DRAINAGE_PATH], inputs);
        page.derive(inputs, &LINE_FROM, construction.window.0.powi(2));
        page.derive(inputs, &LINE_TO, construction.window.1.powi(2));
        working::write(page, &construction);
        drawings::draw(page, inputs, &readings, &curve, &construction, automatic.unwrap_or(construction).t90());
    });
    Ok(())
}

fn refusal(field: &Field, why: NoAnswer) -> Problem {
    match why {
        NoAnswer::NoLine => Problem::at(
            field,
            "no-line",
            t!(
                "The initial straight line needs at least two readings that show settlement. Add early readings, \
                 or move the ends of the line apart.",
                "初期の直線を引けません。沈下が進む測定値が2点以上必要です。初期の測定値を追加するか、\
                 直線の始点と終点を離してください。",
            ),
        ),
        NoAnswer::NoBend => Problem::at(
            field,
            "no-bend",
            t!(
                "The curve does not depart from the initial straight line, so 90% consolidation was not reached. \
                 Continue the readings, or end the line earlier.",
                "曲線が初期の直線から離れないため、圧密度 90% \
                 に達していません。測定を続けるか、直線の終点を早めてください。",
            ),
        ),
    }
}
