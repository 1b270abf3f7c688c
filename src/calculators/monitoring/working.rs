use super::analysis::Analysis;
use super::fields::*;
use super::options::KINDS;
use super::results::*;
use super::{drawings, trend_working, words};
use crate::calculators::parts::phrases::comma_separated;
use crate::calculators::parts::plate_forecast::{CAUTIOUS_DEGREE, Course, UPPER_BOUND};
use crate::calculators::parts::reading_references::{MATSUO_KAWAMURA, TOMINAGA_HASHIMOTO};
use crate::calculators::parts::references::ASAOKA_1978;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Gauge, Instrument, Series, Site, Slope, Standing};
use crate::mechanics::numeric::sort_by;

const DISPLACEMENT_CHANGE: Text = t!("Change in lateral displacement", "水平変位の増分");
const SETTLEMENT_CHANGE: Text = t!("Change in settlement", "沈下量の増分");

pub fn describe(page: &mut Explanation, site: &Site) {
    let counted = |kind: Choice| {
        let count = site.instruments.iter().flat_map(words::kinds).filter(|own| own.0 == kind.0).count();
        (count > 0).then(|| Text::neutral("{kind} × {count}").with("kind", kind.1).with("count", count))
    };
    let instruments: Vec<_> = KINDS.into_iter().filter_map(counted).collect();
    if !instruments.is_empty() {
        let sentence = t!("These instruments are in service: {list}.", "使用中の計器は、{list} です。");
        page.describe(sentence.with("list", comma_separated(instruments)));
    }
    let levels = words::trigger_levels(page.locale, &site.rules);
    let sentence = t!("The trigger levels (alert/stop) are: {list}.", "管理基準値（要注意/中止）は、{list} です。");
    page.describe(sentence.with("list", comma_separated(levels.iter().map(|level| level.as_str().into()))));
}

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis @ Analysis { site, .. }: &Analysis) {
    page.define_inputs([&TOLERANCE, &PRESSURE_TOLERANCE, &FILL_WEIGHT], inputs);
    gauges(page, site);
    trend_working::write(page, analysis);
    least_consolidated(page, analysis);
    page.in_appendix(|page| {
        if let Some((at, _)) = greatest(site, |standing| standing.load_slope.map(|slope| -slope)) {
            load_slope(page, &site.instruments[at]);
        }
        if let Some((at, _)) = greatest(site, |standing| standing.dissipation.map(|share| -share)) {
            dissipation(page, &site.instruments[at]);
        }
        page.heading(t!("Site summary", "現場全体"));
        page.found_result(&COUNTS[0], "n");
        for output in
            COUNTS[1..].iter().chain([&DOUBT_COUNT, &READY_PLATES, &READY_AREAS, &GREATEST_AGE, &SINCE_LOADING])
        {
            page.found_result(output, output.symbol);
        }
    });
}

/// The instrument with the greatest `value`, and that value.
fn greatest(site: &Site, value: impl Fn(&Standing) -> Option<f64>) -> Option<(usize, f64)> {
    let values = site.standings.iter().enumerate().filter_map(|(at, standing)| Some((at, value(standing)?)));
    values.max_by(|a, b| a.1.total_cmp(&b.1))
}

/// Each gauge at its worst instrument. The report works the two that are highest against their alert levels.
fn gauges(page: &mut Explanation, site: &Site) {
    let worst = |gauge: Gauge| {
        let (at, value) = greatest(site, |standing| standing.gauges[gauge as usize])?;
        Some((gauge, at, value / site.rules.limits[gauge as usize][0]))
    };
    let mut ranked: Vec<_> = Gauge::ALL.into_iter().filter_map(worst).collect();
    sort_by(&mut ranked, |&(.., share)| -share);
    let (governing, others) = ranked.split_at(ranked.len().min(2));
    for &(gauge, at, _) in governing {
        explain(page, site, at, gauge);
    }
    page.in_appendix(|page| others.iter().for_each(|&(gauge, at, _)| explain(page, site, at, gauge)));
}

fn explain(page: &mut Explanation, site: &Site, at: usize, gauge: Gauge) {
    let (instrument, output) = (&site.instruments[at], &WORST[gauge as usize]);
    page.heading(words::at(output.label, instrument));
    let mut rate = |series: &Series, title: Text, [change, formula]: [&'static str; 2], size: fn(f64) -> f64| {
        let (rate, span) = series.rate().unwrap_or_default();
        page.found(title, change, Movement.of(size(rate) * span));
        page.found(t!("Time between the readings", "測定の間隔"), "Δt", Days.of(span));
        page.result(output, formula);
    };
    match gauge {
        Gauge::SettlementRate => rate(&instrument.settlement, SETTLEMENT_CHANGE, ["ΔS", "v_S = ΔS/Δt"], |rate| rate),
        Gauge::DisplacementRate => rate(&instrument.displacement, DISPLACEMENT_CHANGE, ["Δδ", "v_δ = Δδ/Δt"], f64::abs),
        Gauge::PoreRatio => {
            let fill = instrument.pressure.latest().and_then(|(time, _)| instrument.loading.fill.held(time));
            page.found(FILL.label, "H", Length.of(fill.unwrap_or(0.0)));
            pressures(page, instrument);
            page.result(output, "r_u = (u - u_0)/max(γ H, 2 e_u)");
        }
        Gauge::Slope => {
            let Some(Slope { movement, settled, is_significant, .. }) = site.standings[at].slope else { return };
            page.found(DISPLACEMENT_CHANGE, "Δδ", Movement.of(movement.amount().abs()));
            page.found(SETTLEMENT_CHANGE, "ΔS", Movement.of(settled));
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
                .source(&TOMINAGA_HASHIMOTO)
                .note(note.with("span", Days.of(movement.span())));
        }
        Gauge::LoadRatio => {
            let (settled, x) = drawings::path(site, instrument).last().copied().unwrap_or_default();
            page.found(SETTLEMENT.label, "S", Movement.of(settled));
            page.found(DISPLACEMENT.label, "δ", Movement.of(x * settled));
            page.step(
                t!("Ratio of lateral displacement to settlement", "水平変位と沈下量の比"),
                "x = δ/S",
                Ratio.of(x),
            );
            page.found_result(output, "r_q").source(&MATSUO_KAWAMURA).note(t!(
                "The ratio is interpolated in ln S between the contours of the control chart, and is limited to \
                 the range 0.6 to 1.",
                "管理図の等値線の間を ln S で補間します。0.6 はそれ以下、1 はそれ以上を表します。",
            ));
        }
    }
}

fn pressures(page: &mut Explanation, instrument: &Instrument) {
    let Some(((_, pressure), hydrostatic)) = instrument.pressure.latest().zip(instrument.static_pressure()) else {
        return;
    };
    page.found(PRESSURE.label, "u", Pressure.of(pressure));
    page.found(STATIC_PRESSURE.label, "u_0", Pressure.of(hydrostatic));
}

/// Of the plates that are forecast, the one that is furthest from its target.
fn least_consolidated(page: &mut Explanation, Analysis { site, outlooks, .. }: &Analysis) {
    let forecasts =
        outlooks.iter().enumerate().filter_map(|(at, outlook)| Some((at, outlook.as_ref()?.forecast.as_ref()?)));
    let Some((at, forecast)) = forecasts.min_by(|a, b| a.1.cautious_degree().total_cmp(&b.1.cautious_degree())) else {
        return;
    };
    page.heading(words::at(t!("Minimum degree of consolidation", "圧密度の最小値"), &site.instruments[at]));
    page.found(SETTLEMENT.label, "S", Movement.of(forecast.settled()));
    let mut bound = page.found(UPPER_BOUND, "S_max", Movement.of(forecast.band().1));
    match forecast.course {
        Course::Slowing(_) => {
            bound.source(ASAOKA_1978.cite(t!("{work}, with an empirical allowance", "{work} に経験的な余裕を加算")))
        }
        Course::Level(..) => {
            bound.source(t!("Stabilised readings, with an empirical allowance", "収束後の測定値に経験的な余裕を加算"))
        }
    };
    page.step(CAUTIOUS_DEGREE.label, "U_c = S/S_max", percent(forecast.cautious_degree()));
}

fn load_slope(page: &mut Explanation, instrument: &Instrument) {
    let Some([then, now]) = instrument.displacement.last_week() else { return };
    let fill = |(time, _)| instrument.loading.fill.held(time);
    page.heading(words::at(LEAST_LOAD_SLOPE.label, instrument));
    let lift = fill(now).zip(fill(then)).map_or(0.0, |(to, from)| to - from);
    page.found(t!("Change in fill thickness", "盛土厚の増分"), "ΔH", Length.of(lift));
    page.found(DISPLACEMENT_CHANGE, "Δδ", Movement.of((now.1 - then.1).abs()));
    page.result(&LEAST_LOAD_SLOPE, "k_q = γ ΔH/Δδ");
}

fn dissipation(page: &mut Explanation, instrument: &Instrument) {
    page.heading(words::at(LEAST_DISSIPATION.label, instrument));
    pressures(page, instrument);
    let peak = instrument.pressure.points.iter().map(|point| point.1).fold(f64::MIN, f64::max);
    page.found(t!("Maximum pore pressure", "間隙水圧の最大値"), "u_max", Pressure.of(peak));
    page.result(&LEAST_DISSIPATION, "U_u = min(1, 1 - (u - u_0)/(u_max - u_0))");
}
