use super::analysis::{Analysis, Yield};
use super::fields::*;
use super::results::*;
use crate::calculators::parts::reading_references::{AKIMA, BECKER_1987, CASAGRANDE, PACHECO_SILVA_1970};
use crate::framework::prelude::*;
use crate::mechanics::numeric::line::Line;
use crate::mechanics::oedometer::{LoadStep, Picks, Test};
use crate::units::Quantity;

fn stress(x: f64) -> Quantity {
    Pressure.of(10_f64.powf(x))
}

pub fn write(page: &mut Explanation, &Analysis { ref test, span, virgin, yielding }: &Analysis, steps: &[LoadStep]) {
    let fitted = t!(
        "The line is fitted by least squares to the first-loading readings from {from} to {to}.",
        "{from}〜{to} の初期載荷の測定値への最小二乗法です。",
    );
    page.found(COMPRESSION_INDEX.label, "C_c", Ratio.of(-virgin.slope))
        .note(fitted.with("from", stress(span.0)).with("to", stress(span.1)));
    page.result(&LAMBDA, "λ = C_c/ln(10)");
    if let Some(line) = test.swelling {
        page.found(SWELLING_INDEX.label, "C_s", Ratio.of(-line.slope)).note(t!(
            "The line is fitted by least squares to the first unloading.",
            "最初の除荷過程への最小二乗法です。",
        ));
        page.result(&KAPPA, "κ = max(0, C_s)/ln(10)");
    }
    if let Ok(Yield { picks, .. }) = yielding {
        yield_point(page, test, picks, virgin);
        page.in_appendix(|page| other_constructions(page, test, picks, virgin));
    }
    page.in_appendix(|page| compressibility(page, steps));
}

/// The table has every step; the working shows the one to the highest load.
fn compressibility(page: &mut Explanation, steps: &[LoadStep]) {
    let Some(step) = steps.iter().rev().max_by(|a, b| a.to.0.total_cmp(&b.to.0)) else { return };
    page.heading(STEPS.title);
    for (symbols, (load, void_ratio)) in [(["σ_1", "e_1"], step.from), (["σ_2", "e_2"], step.to)] {
        page.define(symbols[0], Pressure.of(load));
        page.define(symbols[1], Ratio.of(void_ratio));
    }
    page.step(MV.label, "m_v = (e_1 - e_2)/((1 + e_1) (σ_2 - σ_1))", Compressibility.of(step.compressibility()))
        .note(t!("This value is for the step to the maximum load.", "最大圧力までの段階の値です。",));
}

fn yield_point(page: &mut Explanation, test: &Test, picks: Picks, virgin: Line) {
    page.found(BEND.label, "σ_b", stress(picks.bend)).source(AKIMA.cite(t!("Curve by {work}", "{work} の補間曲線")));
    page.found(
        t!("Void ratio on the curve at that stress", "その圧力での圧縮曲線の間隙比"),
        "e_b",
        Ratio.of(test.curve.at(picks.bend)),
    );
    page.found(
        t!("Void ratio on the virgin compression line at σb", "σb での正規圧密線の間隙比",),
        "e_v",
        Ratio.of(virgin.at(picks.bend)),
    );
    page.found(t!("Slope of the tangent at σb", "σb での接線の傾き"), "C_t", Ratio.of(-test.curve.slope(picks.bend)));
    page.step(
        t!("Slope of the bisector", "二等分線の傾き"),
        "C_b = tan(atan(C_t)/2)",
        Ratio.of(-test.bisector(picks.bend).slope),
    )
    .source(&CASAGRANDE)
    .note(t!(
        "Angles are taken with one log cycle as long as one unit of void ratio, so on the chart the two \
         half-angles can look unequal.",
        "対数1サイクルと間隙比 1 を同じ長さとして角度を測るため、図上では二等分に見えないことがあります。",
    ));
    page.result(&YIELD_STRESS, "σ_y = σ_b 10^((e_v - e_b)/(C_c - C_b))").source(&CASAGRANDE);
    page.result(&YIELD_VOID_RATIO, "e_y = e_v - C_c log(σ_y/σ_b)");
    page.result(&OCR, "OCR = σ_y/σ_0");
    if test.swelling.is_none() {
        let flat = Ratio.of(test.recompression(picks.bend).unwrap_or(0.0));
        page.found(t!("Slope before yield", "降伏前の傾き"), "C_r", flat).note(t!(
            "The test has no unloading, so this slope is used in place of the swelling index.",
            "除荷過程がないため、膨張指数の代わりに用います。",
        ));
        page.result(&KAPPA, "κ = max(0, C_r)/ln(10)");
    }
}

fn other_constructions(page: &mut Explanation, test: &Test, picks: Picks, virgin: Line) {
    if let Some([first, below, _]) = test.pacheco_silva(virgin) {
        page.heading(PACHECO_SILVA.label);
        page.found(t!("Void ratio at the first reading", "最初の間隙比"), "e_0", Ratio.of(first.1));
        let title = t!("Stress on the virgin compression line at e0", "正規圧密線上で間隙比が e0 となる圧力",);
        page.step(title, "σ_1 = σ_b 10^((e_v - e_0)/C_c)", stress(first.0));
        page.found(
            t!("Void ratio on the curve at that stress", "その圧力での圧縮曲線の間隙比"),
            "e_1",
            Ratio.of(below.1),
        );
        page.result(&PACHECO_SILVA, "σ_y = σ_b 10^((e_v - e_1)/C_c)").source(&PACHECO_SILVA_1970);
    }
    if let Some((before, after)) = test.becker(picks) {
        page.heading(BECKER.label);
        page.state(t!("Work per unit volume", "単位体積当たりの仕事"), "W = Σ σ Δε").note(t!(
            "One line is fitted to the readings before the point of maximum curvature, and another to those on \
             the virgin compression line.",
            "最大曲率点より前の測定値と、正規圧密線の測定値に、それぞれ直線を当てはめます。",
        ));
        page.found(t!("Intercept before yield", "降伏前の切片"), "W_1", Pressure.of(before.intercept));
        page.found(t!("Slope before yield", "降伏前の傾き"), "s_1", Ratio.of(before.slope));
        page.found(t!("Intercept after yield", "降伏後の切片"), "W_2", Pressure.of(after.intercept));
        page.found(t!("Slope after yield", "降伏後の傾き"), "s_2", Ratio.of(after.slope));
        page.result(&BECKER, "σ_y = (W_1 - W_2)/(s_2 - s_1)").source(&BECKER_1987);
    }
}
