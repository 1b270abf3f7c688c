//! Final settlement forecast from plate readings, by Asaoka's method and the hyperbolic one.

mod drawings;
mod examples;
mod fields;
mod working;

use fields::*;
pub use fields::{DATE, SETTLEMENT, TIME};

use super::common::TARGET_DEGREE;
use super::drains;
use super::readings::*;
use crate::mechanics::forecast::{Asaoka, Hyperbola, LEAST_PAIRS};
use crate::mechanics::numeric::{Point, extent, thinned};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "settlement-forecast",
    title: t("Settlement forecast", "沈下予測"),
    question: t("Can the surcharge come off yet?", "載荷盛土はもう撤去できるか"),
    summary: t(
        "Final settlement and the degree reached, from plate readings.",
        "沈下板の記録から、最終沈下量と現在の圧密度を予測します。",
    ),
    sections: &SECTIONS,
    results: &[
        &ASAOKA,
        &DEGREE,
        &TARGET_DATE,
        &TARGET_TIME,
        &LOW,
        &HIGH,
        &HYPERBOLIC,
        &HYPERBOLIC_DEGREE,
        &LATEST,
        &REMAINING,
        &CH,
    ],
    tables: &[&SENSITIVITY],
    examples: &examples::ALL,
    references: &[],
    links: &[
        Link {
            to: "sand-drain",
            label: t("Use this ch for the drains", "この ch をドレーンの計算へ"),
            sends: &[("ch", "ch")],
            sets: &[],
        },
        Link {
            to: "consolidation",
            label: t("Use it for a layer", "この ch を多層地盤の層へ"),
            sends: &[("ch", "layers.*.ch")],
            sets: &[("layers.*.anisotropy", "null")],
        },
    ],
    design: Design::NONE,
    heavy: false,
    rules,
    run,
};

static ASAOKA: Output =
    Output::new("asaokaSettlement", "S_f", Length, t("Final settlement (Asaoka)", "最終沈下量（浅岡法）")).headline();
static DEGREE: Output =
    Output::new("degree", "U", Percent, t("Degree reached", "現在の圧密度")).headline().more_is_safer();
static TARGET_DATE: Output =
    Output::new("targetDate", "", Date, t("Date of the target", "目標圧密度の到達日")).headline();
static TARGET_TIME: Output =
    Output::new("targetTime", "t_U", Days, t("Time of the target", "目標圧密度の到達時間")).headline();
static LOW: Output = Output::new("settlementLow", "", Length, t("Low end of the band", "予測幅の下限"));
static HIGH: Output = Output::new("settlementHigh", "", Length, t("High end of the band", "予測幅の上限"));
static HYPERBOLIC: Output =
    Output::new("hyperbolicSettlement", "S_h", Length, t("Final settlement (hyperbolic)", "最終沈下量（双曲線法）"));
static HYPERBOLIC_DEGREE: Output =
    Output::new("hyperbolicDegree", "U_h", Percent, t("Degree reached (hyperbolic)", "現在の圧密度（双曲線法）"))
        .more_is_safer();
static LATEST: Output = Output::new("latestSettlement", "S_n", Length, t("Latest reading", "最新の沈下量"));
static REMAINING: Output = Output::new("remainingSettlement", "S_r", Length, t("Still to come", "残留沈下量"));
static CH: Output = Output::new("ch", "c_h", Diffusivity, t("Back-calculated ch", "逆算した水平圧密係数"));

static SENSITIVITY: TableOutput = TableOutput {
    key: "sensitivity",
    title: t("How the forecast moves with the start and the interval", "開始時点と時間間隔による予測の変化"),
    columns: &[
        &Output::new("delay", "", Days, t("Start, after loading", "載荷終了からの開始時点")),
        &Output::new("interval", "Δt", Days, INTERVAL.label),
        &ASAOKA,
    ],
};

const MOST_PAIRS: f64 = 2000.0;

fn rules(inputs: &Record, problems: &mut Problems) {
    drains::optional_rules(inputs, problems);
    let rows = inputs.rows(&READINGS);
    let dated = rows.first().is_some_and(|row| row.has(&DATE));
    let (wanted, other) = if dated { (&DATE, &TIME) } else { (&TIME, &DATE) };
    if let Some(row) = rows.iter().position(|row| row.has(other) && !row.has(wanted)) {
        let message = t(
            "Give every reading a date, or every reading a time.",
            "すべての測定値を日付か時間のどちらかにそろえてください。",
        );
        problems.push(Problem::at(other, "mixed-times", message).in_row(&READINGS, row));
    }
    if inputs.date(&FROM).is_some() && !dated {
        problems.push(Problem::at(
            &FROM,
            "mixed-times",
            t("The readings have no dates. Enter a time.", "測定値に日付がないため、時間で入力してください。"),
        ));
    }
}

struct Forecast {
    /// Whether times are dates.
    dated: bool,
    /// In order, with a logger's noise averaged out.
    record: Vec<Point>,
    latest: Point,
    from: f64,
    asaoka: Asaoka,
    hyperbola: Option<Hyperbola>,
    /// The same fit from later starts and at other intervals, each with its delay.
    variants: Vec<(f64, Asaoka)>,
}

impl Forecast {
    fn new(inputs: &Record, readings: &Readings) -> Result<Self, Problem> {
        let (points, dated) = (readings.in_order(LEAST_PAIRS + 1)?, inputs.rows(&READINGS)[0].has(&DATE));
        let (first, latest) = (points[0].0, points[points.len() - 1]);
        let from = inputs
            .date(&FROM)
            .or(inputs.optional(&FROM).map(|time| if dated { first + time } else { time }))
            .unwrap_or(first)
            .max(first);
        let (span, count) = (latest.0 - from, points.iter().filter(|point| point.0 >= from).count());
        if count <= LEAST_PAIRS {
            return Err(Problem::at(
                &FROM,
                "too-few-rows",
                t(
                    "At least four readings must follow the end of loading. Move it earlier, or wait for more.",
                    "載荷終了後の測定値が4点以上必要です。載荷完了の時点を早めるか、測定を続けてください。",
                ),
            ));
        }
        let interval = inputs.optional(&INTERVAL).unwrap_or(span / (count - 1).min(10) as f64);
        if !(LEAST_PAIRS as f64 - 1e-9..=MOST_PAIRS).contains(&(span / interval)) {
            let message = t(
                "For this record, enter an interval from {low} to {high}.",
                "この記録では {low}〜{high} の時間間隔を入力してください。",
            );
            return Err(Problem::at(
                &INTERVAL,
                "interval-does-not-fit",
                message.with("low", Days.of(span / MOST_PAIRS)).with("high", Days.of(span / LEAST_PAIRS as f64)),
            ));
        }
        // The ends are kept as read, and loading is not averaged in with what follows it.
        let (loading, after) = points[..points.len() - 1].split_at(points.partition_point(|point| point.0 <= from));
        let width = if count > 200 { span / 100.0 } else { 0.0 };
        let record = [loading, &thinned(after, width), &[latest]].concat();
        let asaoka = Asaoka::fit(&record, from, interval).filter(|fit| fit.limit() > 0.0).ok_or_else(|| {
            readings.refuse(
                "not-slowing",
                t(
                    "The settlement is not clearly slowing, so it has no final value to forecast. If fill was still \
                     going on, set the end of loading; if it is speeding up under constant load, check the fill's \
                     stability at once.",
                    "沈下の収束傾向が認められず、最終沈下量を予測できません。\
                     盛土中の記録を含む場合は載荷完了の時点を指定してください。一定荷重で沈下が加速している場合は、\
                     直ちに盛土の安定を確認してください。",
                ),
            )
        })?;
        let starts = [0.0, 0.15, 0.3].map(|share| share * span);
        let tried = starts.iter().flat_map(|&delay| [0.5, 1.0, 2.0].map(|scale| (delay, scale * interval)));
        let variants = tried
            .filter_map(|(delay, interval)| Some((delay, Asaoka::fit(&record, from + delay, interval)?)))
            .collect();
        Ok(Self { dated, hyperbola: Hyperbola::fit(&record, from), record, latest, from, asaoka, variants })
    }

    /// Every variant, and two standard errors on each side of the main fit.
    fn band(&self) -> (f64, f64) {
        let errors = [-2.0, 2.0].map(|count| self.asaoka.limit() + count * self.asaoka.limit_error());
        let (low, high) = extent(self.variants.iter().map(|(_, fit)| fit.limit()).chain(errors));
        // What has settled already will not come back.
        (low.max(self.latest.1.min(self.asaoka.limit())), high)
    }

    /// From the readings if they have passed it, and otherwise from the fit.
    fn time_of(&self, settlement: f64) -> f64 {
        match self.record.iter().rposition(|point| point.1 < settlement) {
            None => self.record[0].0,
            Some(last) if last + 1 == self.record.len() => self.asaoka.time_to(settlement).max(self.latest.0),
            Some(below) => {
                let ((t0, s0), (t1, s1)) = (self.record[below], self.record[below + 1]);
                t0 + (t1 - t0) * (settlement - s0) / (s1 - s0)
            }
        }
    }
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let mut readings = Readings::new(inputs, &READINGS, &|row| {
        (row.optional(&DATE).unwrap_or_else(|| row.number(&TIME)), row.number(&SETTLEMENT))
    });
    readings.count_downward(report);
    let forecast = Forecast::new(inputs, &readings)?;
    let (limit, latest, (low, high)) = (forecast.asaoka.limit(), forecast.latest.1, forecast.band());
    let (target, hyperbolic) = (inputs.number(&TARGET_DEGREE), forecast.hyperbola.as_ref().map(Hyperbola::limit));
    let reached_at = forecast.time_of(target / 100.0 * limit);
    report.result(&ASAOKA, limit);
    report.result(&LOW, low);
    report.result(&HIGH, high);
    report.result(&HYPERBOLIC, hyperbolic);
    report.result(&LATEST, latest);
    report.result(&REMAINING, (limit - latest).max(0.0));
    report.result(&DEGREE, 100.0 * latest / limit);
    report.result(&HYPERBOLIC_DEGREE, hyperbolic.filter(|limit| *limit > 0.0).map(|limit| 100.0 * latest / limit));
    report.result(&TARGET_DATE, forecast.dated.then_some(reached_at));
    report.result(&TARGET_TIME, reached_at - if forecast.dated { forecast.record[0].0 } else { 0.0 });
    report.result(&CH, drains::cell(inputs).map(|cell| forecast.asaoka.rate() / cell.sink(0.0)));
    report.table(&SENSITIVITY, forecast.variants.iter().map(|(delay, fit)| [*delay, fit.interval, fit.limit()]));
    report.check("target-reached", DEGREE.label, Percent.of(100.0 * latest / limit), Limit::AtLeast(target));
    notices(inputs, &forecast, report);
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        working::write(page, inputs, &forecast);
        drawings::draw(page, &readings, &forecast, reached_at);
    });
    Ok(())
}

fn notices(inputs: &Record, forecast: &Forecast, report: &mut Report) {
    let Forecast { asaoka, latest: (_, latest), hyperbola, .. } = forecast;
    let (limit, start, (low, high)) = (asaoka.limit(), asaoka.pairs[0].0, forecast.band());
    if latest - start < 0.6 * (limit - start) {
        let message = t(
            "The record covers only {share} of the settlement expected after loading. Below about 60% a forecast is \
             unsure, and usually too low.",
            "記録は載荷終了後に見込まれる沈下の {share} しか含みません。60% \
             程度に満たない段階の予測は不確かで、過小になりがちです。",
        );
        report.notice(Notice::caution(
            "short-record",
            message.with("share", Percent.of(100.0 * (latest - start) / (limit - start))),
        ));
    }
    if limit < *latest {
        let message = t(
            "The forecast is below the latest reading. Settlement may have ended, or creep or a new load may be at \
             work. Try a later start.",
            "予測値が最新の測定値を下回っています。沈下が終了したか、二次圧密や追加の載荷が影響しています。\
             開始時点を遅らせてみてください。",
        );
        report.notice(Notice::caution("below-latest", message));
    }
    let target = inputs.number(&TARGET_DEGREE) / 100.0;
    let pessimistic = hyperbola.as_ref().map_or(high, |fit| fit.limit().max(high));
    if (target * limit..target * pessimistic).contains(latest) {
        let message = t(
            "The target is met by Asaoka's forecast, but not by the highest one, {high}.",
            "浅岡法の予測では目標に達していますが、最も大きい予測値 {high} では達していません。",
        );
        report.notice(Notice::caution("target-in-doubt", message.with("high", Length.of(pessimistic))));
    }
    if !inputs.has(&FROM) {
        let message = t(
            "The load is taken as constant from the first reading. If filling went on after it, set the end of \
             loading.",
            "最初の測定から荷重は一定とみなしています。その後も盛土した場合は、載荷完了の時点を指定してください。",
        );
        report
            .notice(Notice { path: Some(FROM.key.to_owned()), ..Notice::caution("loading-assumed-complete", message) });
    }
    if hyperbola.is_none() {
        report.notice(Notice::note(
            "no-hyperbola",
            t(
                "The readings do not follow a hyperbola, so that forecast is left out.",
                "測定値が双曲線に当てはまらないため、双曲線法の予測は省略しています。",
            ),
        ));
    }
    let message = t(
        "With other starts and intervals, and the readings' scatter, Asaoka's forecast runs from {low} to {high}. It \
         leaves out secondary compression. The hyperbolic forecast is usually higher.",
        "開始時点・時間間隔・測定値のばらつきを考慮すると、浅岡法の予測は {low}〜{high} \
         です。二次圧密は含みません。双曲線法の予測は通常これより大きくなります。",
    );
    report.notice(Notice::note("forecast-band", message.with("low", Length.of(low)).with("high", Length.of(high))));
}
