//! Yield stress and compression indices from an oedometer test.

mod examples;
mod explain;
mod fields;

use std::f64::consts::LN_10;

use fields::*;

use super::common::{STRESS, VOID_RATIO};
use super::readings::*;
use super::references::KAWAI;
use crate::mechanics::line::Line;
use crate::mechanics::numeric::{Point, extent};
use crate::mechanics::oedometer::{Picks, Test};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "oedometer",
    title: t("Oedometer test", "圧密試験"),
    question: t("At what stress does this soil yield?", "この土の圧密降伏応力はいくらか"),
    summary: t(
        "Yield stress by three constructions, with the compression and swelling indices.",
        "3つの作図法による圧密降伏応力と、圧縮指数・膨張指数を求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &YIELD_STRESS,
        &COMPRESSION_INDEX,
        &OCR,
        &SWELLING_INDEX,
        &PACHECO_SILVA,
        &BECKER,
        &YIELD_VOID_RATIO,
        &LAMBDA,
        &KAPPA,
    ],
    tables: &[],
    examples: &examples::ALL,
    references: &[&KAWAI],
    links: &[
        Link {
            to: "aged-k0",
            label: t("Use this OCR for K₀", "この過圧密比を K₀ の計算へ"),
            sends: &[("ocr", "ocr")],
            sets: &[],
        },
        Link {
            to: "compacted-fill",
            label: t("Use as the fill's soaked test", "水浸試験として締固め土の計算へ"),
            sends: &[
                ("yieldStress", "referenceYieldStress"),
                ("yieldVoidRatio", "referenceVoidRatio"),
                ("lambda", "lambda"),
                ("kappa", "kappa"),
            ],
            sets: &[("parameters", r#""given""#)],
        },
        Link {
            to: "consolidation",
            label: t("Use for a layer", "多層地盤の層へ"),
            sends: &[
                ("compressionIndex", "layers.*.compressionIndex"),
                ("swellingIndex", "layers.*.swellingIndex"),
                ("yieldStress", "layers.*.yieldStress"),
                ("yieldStress", "layers.*.referenceStress"),
                ("yieldVoidRatio", "layers.*.voidRatio"),
            ],
            sets: &[("layers.*.mv", "null"), ("layers.*.ocr", "null"), ("layers.*.unitWeight", "null")],
        },
    ],
    design: Design::NONE,
    heavy: false,
    rules: |_, _| {},
    run,
};

static YIELD_STRESS: Output =
    Output::new("yieldStress", "σ_y", Pressure, t("Yield stress (Casagrande)", "圧密降伏応力（キャサグランデ法）"))
        .headline()
        .more_is_safer();
static COMPRESSION_INDEX: Output =
    Output::new("compressionIndex", "C_c", Ratio, t("Compression index", "圧縮指数")).headline();
static OCR: Output = Output::new("ocr", "OCR", Ratio, t("Overconsolidation", "過圧密比")).headline();
static SWELLING_INDEX: Output = Output::new("swellingIndex", "C_s", Ratio, t("Swelling index", "膨張指数")).headline();
static PACHECO_SILVA: Output =
    Output::new("pachecoSilvaYieldStress", "", Pressure, t("By Pacheco Silva", "Pacheco Silva 法")).more_is_safer();
static BECKER: Output =
    Output::new("beckerYieldStress", "", Pressure, t("By Becker's work method", "Becker のエネルギー法"))
        .more_is_safer();
static YIELD_VOID_RATIO: Output = Output::new(
    "yieldVoidRatio",
    "e_y",
    Ratio,
    t("Void ratio on the virgin line there", "降伏点の間隙比（正規圧密線上）"),
);
static LAMBDA: Output = Output::new("lambda", "λ", Ratio, t("Virgin slope on ln σ", "正規圧密線の傾き（自然対数）"));
static KAPPA: Output = Output::new("kappa", "κ", Ratio, t("Elastic slope on ln σ", "弾性域の傾き（自然対数）"));

struct Analysis {
    test: Test,
    picks: Picks,
    virgin: Line,
    /// log₁₀ of Casagrande's yield stress.
    at_yield: f64,
}

/// The readings in the order of the test. Loading alone can be put back in order; with a loop, it cannot.
fn sequence(readings: &Readings) -> Result<Vec<Point>, Problem> {
    let (given, sorted) = (readings.points(), readings.in_order(4)?);
    let (loosest, densest) = extent(given.iter().map(|reading| reading.1));
    let noise = 0.02 * (loosest - densest).abs();
    let unloads = given.windows(2).any(|pair| pair[1].0 < pair[0].0);
    if unloads
        && sorted.len() == given.len()
        && sorted.windows(2).all(|pair| pair[1].1 <= pair[0].1)
        && !is_one_loop(&given)
    {
        return Ok(sorted);
    }
    // Soil swells under less stress and compresses under more. Only a soaked specimen's first steps may swell.
    let mut pairs = given.windows(2).zip(&readings.used[1..]).skip(2);
    match pairs.find(|(pair, _)| {
        (pair[1].0 - pair[0].0).signum() * (pair[1].1 - pair[0].1) > 3.0 * noise
            && (pair[1].0 - pair[0].0).abs() > 0.2 * pair[0].0
    }) {
        None => Ok(given),
        Some((_, &(row, _))) => Err(readings.refuse(
            "out-of-order",
            t(
                "At row {row} the void ratio moves the wrong way for its load. Put the rows in the order of the test, \
                 or leave that one out.",
                "{row}行目で間隙比が圧力の増減と逆に変化しています。行を試験の順に並べるか、その行を除外してください。",
            )
            .with("row", row + 1),
        )),
    }
}

/// Whether the stress rises to a peak and then only falls, as in a test with one unloading.
fn is_one_loop(readings: &[Point]) -> bool {
    let rising = readings.windows(2).take_while(|pair| pair[1].0 > pair[0].0).count();
    rising >= 3 && readings[rising..].windows(2).all(|pair| pair[1].0 < pair[0].0)
}

fn analyse(inputs: &Record, readings: &Readings) -> Result<Analysis, Problem> {
    let no_bend = |field: &Field| {
        Problem::at(
            field,
            "no-bend",
            t(
                "The curve has no bend to construct on: it needs a flat start and a steeper virgin line, over at \
                 least four loading steps. The test may not have reached the yield stress, or may have begun beyond \
                 it.",
                "作図に必要な折れ曲がりがありません。4段階以上の載荷で、\
                 緩やかな初期部分とそれより急な正規圧密部分が必要です。圧密降伏応力に達していないか、\
                 初めから超えている可能性があります。",
            ),
        )
    };
    let test = Test::new(&sequence(readings)?).ok_or_else(|| no_bend(&READINGS))?;
    let [bend, from, to] = [&BEND, &VIRGIN_FROM, &VIRGIN_TO].map(|field| inputs.optional(field).map(f64::log10));
    let steepest = test.steepest().ok_or_else(|| no_bend(&READINGS))?;
    let span = (from.unwrap_or(steepest.0), to.unwrap_or(steepest.1));
    let blamed = [&VIRGIN_FROM, &VIRGIN_TO].into_iter().find(|field| inputs.has(field)).unwrap_or(&READINGS);
    let virgin = test.line(span).ok_or_else(|| {
        Problem::at(
            blamed,
            "no-line",
            t(
                "The virgin line needs two readings between its ends. Move them apart.",
                "正規圧密線には始点と終点の間に2点以上の測定値が必要です。両端を離してください。",
            ),
        )
    })?;
    let automatic = test.sharpest_bend(virgin, span.0).filter(|_| test.bends_before(virgin, span.0));
    let bend = bend.or(automatic).ok_or_else(|| no_bend(blamed))?;

    let ((low, high), bisector) = (test.curve.span(), test.bisector(bend));
    let at_yield = bisector.meets(virgin);
    if !((low..=high).contains(&bend) && (low..=high).contains(&at_yield) && virgin.slope < bisector.slope.min(0.0)) {
        let message = t(
            "The construction meets the virgin line outside the test. Move the bend or the virgin line.",
            "作図の交点が試験の範囲外になります。最大曲率点か正規圧密線を動かしてください。",
        );
        return Err(Problem::at(if inputs.has(&BEND) { &BEND } else { blamed }, "outside-test", message));
    }
    Ok(Analysis { test, picks: Picks { virgin: span, bend }, virgin, at_yield })
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let readings = Readings::new(inputs, &READINGS, &|row| (row.number(&STRESS), row.number(&VOID_RATIO)));
    let analysis = analyse(inputs, &readings)?;
    let &Analysis { ref test, picks, virgin, at_yield } = &analysis;
    let yield_stress = 10_f64.powf(at_yield);
    let pacheco_silva = test.pacheco_silva(virgin).map(|[.., last]| 10_f64.powf(last.0));
    let becker = test.becker(picks).map(|(before, after)| before.meets(after));
    let swelling = test.swelling.map(|line| -line.slope);
    report.result(&YIELD_STRESS, yield_stress);
    report.result(&PACHECO_SILVA, pacheco_silva);
    report.result(&BECKER, becker);
    report.result(&COMPRESSION_INDEX, -virgin.slope);
    report.result(&SWELLING_INDEX, swelling);
    report.result(&YIELD_VOID_RATIO, virgin.at(at_yield));
    report.result(&LAMBDA, -virgin.slope / LN_10);
    report.result(&KAPPA, swelling.or(test.recompression(picks.bend)).unwrap_or(0.0).max(0.0) / LN_10);
    report.result(&OCR, inputs.optional(&EFFECTIVE_STRESS).map(|stress| yield_stress / stress));

    let (low, high) = extent([Some(yield_stress), pacheco_silva, becker].into_iter().flatten());
    let spread = t(
        "The constructions give yield stresses from {low} to {high}. A wide spread means a rounded curve, as from a \
         disturbed sample.",
        "作図法によって圧密降伏応力は {low}〜{high} \
         となります。幅が大きいときは曲線が丸く、試料の乱れなどが考えられます。",
    );
    let notice = if high > 1.5 * low { Notice::caution } else { Notice::note };
    report.notice(notice("method-spread", spread.with("low", Pressure.of(low)).with("high", Pressure.of(high))));
    if test.curve.span().1 - at_yield < 0.6 {
        let message = t(
            "The test stops at less than four times the yield stress. The curve may still be steepening, which would \
             raise both it and the compression index.",
            "最大圧力が圧密降伏応力の4倍未満です。曲線がさらに急になる可能性があり、\
             その場合は圧密降伏応力も圧縮指数も大きくなります。",
        );
        report.notice(Notice::caution("short-record", message));
    }
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs([&EFFECTIVE_STRESS], inputs);
        explain::working(page, &analysis);
        explain::casagrande(page, &readings, &analysis);
        explain::others(page, &analysis);
    });
    Ok(())
}
