use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use super::{drawings, trend_working, words};
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Gauge, Instrument, Series, Site, Slope, Standing};

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis @ Analysis { site, .. }: &Analysis) {
    page.define_inputs([&TOLERANCE, &PRESSURE_TOLERANCE, &FILL_WEIGHT], inputs);
    let mut at_its_worst =
        |output: &Output, value: &dyn Fn(&Standing) -> Option<f64>, write: &dyn Fn(&mut Explanation, usize)| {
            let values = site.standings.iter().enumerate().filter_map(|(at, standing)| Some((at, value(standing)?)));
            if let Some((at, _)) = values.max_by(|a, b| a.1.total_cmp(&b.1)) {
                let instrument = &site.instruments[at];
                page.heading(words::at(output.label, instrument));
                define(page, instrument);
                write(page, at);
            }
        };
    for gauge in Gauge::ALL {
        let write = |page: &mut Explanation, at: usize| explain(page, site, at, gauge);
        at_its_worst(&WORST[gauge as usize], &|standing| standing.gauges[gauge as usize], &write);
    }
    at_its_worst(&LEAST_LOAD_SLOPE, &|standing| standing.load_slope.map(|slope| -slope), &|page, _| {
        page.result(&LEAST_LOAD_SLOPE, "k_q = γ ΔH/Δδ");
    });
    at_its_worst(&LEAST_DISSIPATION, &|standing| standing.dissipation.map(|share| -share), &|page, _| {
        page.result(&LEAST_DISSIPATION, "U_u = min(1, 1 - (u - u_0)/(u_max - u_0))");
    });
    trend_working::write(page, analysis);
    page.heading(t!("Site summary", "現場全体"));
    page.found_result(&COUNTS[0], "n");
    for output in COUNTS[1..].iter().chain([&DOUBT_COUNT, &READY_PLATES, &READY_AREAS, &GREATEST_AGE, &SINCE_LOADING]) {
        page.found_result(output, output.symbol);
    }
}

/// Its latest values, and its changes over the last week.
fn define(page: &mut Explanation, instrument: &Instrument) {
    let fill = &instrument.loading.fill;
    let mut length = |symbol, value: Option<f64>| page.define(symbol, Length.of(value.unwrap_or(0.0)));
    if let Some([then, now]) = instrument.displacement.last_week() {
        length("δ", Some(now.1.abs()));
        length("Δδ", Some((now.1 - then.1).abs()));
        length("ΔH", fill.held(now.0).zip(fill.held(then.0)).map(|(to, from)| to - from));
    }
    if let Some(((time, pressure), still)) = instrument.pressure.latest().zip(instrument.static_pressure()) {
        length("H", fill.held(time));
        let peak = instrument.pressure.points.iter().map(|point| point.1).fold(f64::MIN, f64::max);
        for (symbol, value) in [("u", pressure), ("u_0", still), ("u_max", peak)] {
            page.define(symbol, Pressure.of(value));
        }
    }
}

fn explain(page: &mut Explanation, site: &Site, at: usize, gauge: Gauge) {
    let (instrument, output) = (&site.instruments[at], &WORST[gauge as usize]);
    let mut rate = |series: &Series, (change, formula): (&'static str, &'static str), size: fn(f64) -> f64| {
        let (rate, span) = series.rate().unwrap_or_default();
        page.define(change, Length.of(size(rate) * span));
        page.define("Δt", Days.of(span));
        page.result(output, formula);
    };
    match gauge {
        Gauge::SettlementRate => rate(&instrument.settlement, ("ΔS", "v_S = ΔS/Δt"), |rate| rate),
        Gauge::DisplacementRate => rate(&instrument.displacement, ("Δδ", "v_δ = Δδ/Δt"), f64::abs),
        Gauge::PoreRatio => {
            page.result(output, "r_u = (u - u_0)/max(γ H, 2 e_u)");
        }
        Gauge::Slope => {
            let Some(Slope { movement, settled, is_significant, .. }) = site.standings[at].slope else { return };
            page.define("Δδ", Length.of(movement.amount().abs()));
            page.define("ΔS", Length.of(settled));
            let note = if is_significant {
                t!(
                    "The period is {span}, the shortest in which the lateral displacement exceeds the tolerance. \
                     For a period over a week, Δδ is taken from a fitted line.",
                    "水平変位が許容誤差を超えた最も短い期間（{span}間）の値です。1週間より長い期間では、Δδ を回帰直線から求めます。",
                )
            } else {
                t!(
                    "The period is {span}. The lateral displacement is within tolerance, so the ratio is treated \
                     as below both trigger levels.",
                    "{span}間の値です。水平変位が許容誤差内のため、どの基準値にも達していないものとします。",
                )
            };
            page.result(output, "α = Δδ/max(ΔS, e/4)")
                .source(t!("Tominaga and Hashimoto", "富永・橋本の方法"))
                .note(note.with("span", Days.of(movement.span())));
        }
        Gauge::LoadRatio => {
            let (settled, x) = drawings::path(site, instrument).last().copied().unwrap_or_default();
            page.found(SETTLEMENT.label, "S", Length.of(settled));
            page.step(
                t!("Ratio of lateral displacement to settlement", "水平変位と沈下量の比"),
                "x = δ/S",
                Ratio.of(x),
            );
            page.found_result(output, "r_q").source(t!("Matsuo and Kawamura", "松尾・川村の方法")).note(t!(
                "The ratio is interpolated in ln S between the contours of the control chart, and is limited to \
                 the range 0.6 to 1.",
                "管理図の等値線の間を ln S で補間します。0.6 はそれ以下、1 はそれ以上を表します。",
            ));
        }
    }
}
