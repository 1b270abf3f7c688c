//! The probability of failure, by Monte Carlo.

use super::model::{Model, Variable};
use super::odds::{Counts, Influence, Odds};
use super::sampling::{Distribution, Sampler};
use super::surrogate::Surrogate;
use super::tally::Tally;
use super::{Finding, Spec, Subject, band};
use crate::framework::prelude::*;
use crate::framework::{Scope, Value};

static SAMPLES: Field<Defaulted> =
    Field::number("samples", "", Ratio, Text::NONE).within(1.0, 1e7).whole().default(10_000.0);
static SEED: Field<Defaulted> = Field::number("seed", "", Ratio, Text::NONE).within(0.0, 9e15).whole().default(1.0);
static VARIATION: Field<Required> = Field::number("variation", "", Percent, Text::NONE).within(0.0, 1000.0);
static CORRELATION: Field<Required> = Field::number("value", "", Ratio, Text::NONE).within(-1.0, 1.0);
const MOST_UNCERTAIN: usize = 50;
const PERCENTILES: [f64; 7] = [1.0, 5.0, 10.0, 50.0, 90.0, 95.0, 99.0];

/// Up to this many samples of a slow calculator are all run.
const MOST_SLOW_SAMPLES: usize = 200;

/// What a sample's result must keep to.
struct Criterion {
    limit: Limit,
    /// The place and the mean of an uncertain input that is what the result must meet, as a load is for a capacity.
    requirement: Option<(usize, f64)>,
}

impl Criterion {
    fn new(limit: Limit, subject: &Subject, variables: &[Variable], output: &Output) -> Self {
        let questions = subject.calculator.design.questions.iter().filter(|question| question.result.key == output.key);
        let index = variables
            .iter()
            .position(|variable| questions.clone().any(|question| question.target_input == variable.path));
        Self {
            limit,
            requirement: index.and_then(|index| Some((index, variables[index].present.filter(|mean| *mean != 0.0)?))),
        }
    }

    fn limit_at(&self, values: &[f64]) -> Limit {
        let scale = self.requirement.map_or(1.0, |(index, mean)| values[index] / mean);
        match self.limit {
            Limit::AtMost(limit) => Limit::AtMost(scale * limit),
            Limit::AtLeast(limit) => Limit::AtLeast(scale * limit),
        }
    }
}

pub fn run(subject: &Subject, spec: &Spec, finding: &mut Finding) -> Result<(), Problems> {
    let items = spec.at("uncertain").list(1, MOST_UNCERTAIN)?.into_iter();
    let items =
        items.map(|item| item.with_keys(&["field", "distribution", "variation"])).collect::<Result<Vec<_>, _>>()?;
    let variables = subject.distinct(&items, &subject.record()?)?;
    let failure = spec.at("failure").with_keys(&["result", "above", "below"])?;
    let output = subject.output(&failure.at("result"))?;
    let no_limit =
        t!("Enter the value of the result that counts as failure.", "不適合とする限界値を入力してください。");
    let limit = failure.failure_limit(output.measure)?.ok_or_else(|| failure.problem("required", no_limit))?;
    let (samples, seed) = (spec.at("samples").number(&SAMPLES)? as usize, spec.at("seed").number(&SEED)?);
    let sampler = sampler(spec, &items, &variables, seed as u64)?;
    let mut model = subject.model(&variables, output)?;
    model.report.scope = Scope::Checked(output);
    model.at(&variables.iter().filter_map(|variable| variable.present).collect::<Vec<_>>())?;

    let criterion = Criterion::new(limit, subject, &variables, output);
    let method = spec.at("method");
    let may_estimate =
        (method.is_blank() || method.one_of(&["auto", "monte-carlo"])? == 0) && samples > MOST_SLOW_SAMPLES;
    let limit_at = |values: &[f64]| criterion.limit_at(values).value();
    let train = || Surrogate::train(&mut model.varying(&variables), &sampler, samples, &limit_at, subject.progress);
    let surrogate = (may_estimate && model.is_slow()).then(train).flatten();
    let mut tally = simulate(subject, &mut model, sampler.clone(), samples, &criterion, surrogate.as_ref())?;
    let counts = tally.counts();
    finding.give("samples", samples as f64);
    finding.give("failures", counts.failures as f64);
    finding.give("seed", seed);
    report_odds(counts, finding);
    report_method(surrogate.as_ref(), &tally, finding);
    tally.report_refusals(samples, &variables, finding);
    let sign = if matches!(limit, Limit::AtMost(_)) { ">" } else { "<" };
    let condition = Text::neutral("{label} {sign} {limit}").with("label", output.label).with("sign", sign);
    let mut condition = condition.with("limit", output.measure.of(limit.value()));
    if let Some((index, _)) = criterion.requirement {
        let message = t!("{condition}, which varies with “{input}”", "{condition}（限界値は「{input}」に比例）");
        condition = message.with("condition", condition).with("input", variables[index].label());
    }
    finding.line(t!("Failure", "不適合の条件"), condition);
    for item in spec.at("correlations").list(0, usize::MAX)? {
        let label = |end: &Spec| variables.iter().find(|known| end.text().is_ok_and(|path| path == known.path));
        if let [Some(a), Some(b)] = item.at("fields").list(2, 2)?.iter().map(label).collect::<Vec<_>>()[..] {
            let pair = t!("Correlation of {a} and {b}", "{a}と{b}の相関").with("a", a.label()).with("b", b.label());
            finding.line(pair, Ratio.of(item.at("value").number(&CORRELATION)?));
        }
    }
    let count = t!("{samples}, seed {seed}", "{samples}（シード {seed}）").with("samples", samples);
    finding.line(t!("Samples", "標本数"), count.with("seed", &*(seed as u64).to_string()));
    report_scatter(&mut tally, output, limit, finding);
    report_shares(&items, &variables, &tally.influences, finding)?;
    tally.caveats.report(finding);
    band::run(subject, &variables, sampler, samples, finding);
    Ok(())
}

fn sampler(spec: &Spec, items: &[Spec], variables: &[Variable], seed: u64) -> Result<Sampler, Problem> {
    let mut distributions = Vec::new();
    for (item, variable) in items.iter().zip(variables) {
        let kind = item.at("distribution").one_of(&Distribution::NAMES)?;
        let variation = item.at("variation").number(&VARIATION)? / 100.0;
        let message = t!(
            "The input's own value is the mean. Enter one that is not zero; lognormal and Weibull need it positive, \
             and Weibull a variation of at most 100%.",
            "入力値を平均値とします。0 \
             以外の値を入力してください。対数正規分布とワイブル分布では正の値、ワイブル分布では変動係数 100% \
             以下が必要です。",
        );
        let distribution = variable.present.and_then(|mean| Distribution::new(kind, mean, variation));
        distributions.push(distribution.ok_or_else(|| item.at("field").problem("no-distribution", message))?);
    }
    let (paths, count): (Vec<_>, _) = (variables.iter().map(|variable| &*variable.path).collect(), variables.len());
    let (correlations, mut matrix) = (spec.at("correlations"), vec![None; count * count]);
    for item in correlations.list(0, MOST_UNCERTAIN * MOST_UNCERTAIN)? {
        let item = item.with_keys(&["fields", "value"])?;
        let pair = item.at("fields").list(2, 2)?;
        let (a, b) = (pair[0].one_of(&paths)?, pair[1].one_of(&paths)?);
        if matrix[a.min(b) * count + a.max(b)].replace(item.at("value").number(&CORRELATION)?).is_some() || a == b {
            let message = t!(
                "A correlation needs two different inputs, and each pair may be given only once.",
                "異なる2つの入力の組を、重複なく指定してください。"
            );
            return Err(pair[1].problem("conflict", message));
        }
    }
    let message = t!(
        "These correlations cannot all hold at once. Bring some nearer zero.",
        "これらの相関係数は同時には成り立ちません。いくつかを 0 に近づけてください。",
    );
    Sampler::new(distributions, &|a, b| matrix[a * count + b].unwrap_or(0.0), seed)
        .ok_or_else(|| correlations.problem("impossible-correlations", message))
}

fn simulate(
    subject: &Subject,
    model: &mut Model,
    mut sampler: Sampler,
    samples: usize,
    criterion: &Criterion,
    surrogate: Option<&Surrogate>,
) -> Result<Tally, Problem> {
    let influences = vec![Influence::default(); sampler.values.len()];
    let mut tally = Tally { influences, ..Tally::default() };
    let message =
        t!("This device has too little memory. Use fewer samples.", "メモリが足りません。標本数を減らしてください。");
    tally.results.try_reserve_exact(samples).map_err(|_| Problem::at(&SAMPLES, "too-large", message))?;
    // A surrogate has no checks, so the design at its mean values speaks for them.
    if surrogate.is_some() {
        tally.caveats.add(&model.report);
    }
    for index in 0..samples {
        if surrogate.is_none() && (subject.calculator.procedure.is_costly || index % 256 == 0) {
            (subject.progress)(index as f64 / samples as f64);
        }
        sampler.advance();
        let limit = criterion.limit_at(&sampler.values);
        let result = match surrogate {
            Some(surrogate) => model.admit(&sampler.values).map(|()| {
                let prediction = surrogate.predict(&sampler.normals);
                tally.doubtful[usize::from(!limit.allows(prediction.result))] +=
                    usize::from(prediction.is_in_doubt(limit.value()));
                prediction.result
            }),
            None => model.at(&sampler.values).inspect(|&result| {
                if limit.allows(result) {
                    tally.caveats.add(&model.report);
                }
            }),
        };
        match result {
            Ok(result) => tally.add(result, limit, &sampler.normals),
            Err(problem) => tally.refuse(problem),
        }
    }
    match tally.impossible.first {
        Some(problem) if tally.impossible.count == samples => Err(problem),
        _ => Ok(tally),
    }
}

fn report_method(surrogate: Option<&Surrogate>, tally: &Tally, finding: &mut Finding) {
    finding.give("method", if surrogate.is_some() { "surrogate" } else { "monte-carlo" });
    let Some(surrogate) = surrogate else {
        return finding.line(t!("Method", "方法"), t!("Monte Carlo", "モンテカルロ法"));
    };
    finding.give("runs", surrogate.runs() as f64);
    let method = t!(
        "Monte Carlo on a kriging model of {runs} full calculations",
        "計算 {runs} 回から作ったクリギングモデルによるモンテカルロ法"
    );
    finding.line(t!("Method", "方法"), method.with("runs", surrogate.runs()));
    let message = t!(
        "The samples nearest the limit were calculated in full, and the rest were estimated from them. The interval \
         allows for {count} whose side of the limit is still in doubt. The percentiles are estimates too.",
        "限界値に近い標本を計算し、残りはその結果から推定しました。限界値のどちら側か不確かな {count} 個の標本は、\
         信頼区間に見込んでいます。パーセンタイルも推定値です。",
    );
    finding.notices.push(Notice::note("surrogate-used", message.with("count", tally.doubtful.iter().sum::<usize>())));
}

fn report_odds(counts: Counts, finding: &mut Finding) {
    let Counts { samples, failures, invalid, .. } = counts;
    let Odds { probability, interval: [low, high], index } = Odds::new(counts);
    finding.give("failureProbability", probability);
    finding.give("isUpperBound", Value::Bool(failures == 0));
    finding.give("interval", Value::List(vec![low.into(), high.into()]));
    finding.give("reliabilityIndex", index);
    let signs = match failures {
        0 => ["< ", "> "],
        _ if failures + invalid == samples => ["", "< "],
        _ => ["", ""],
    };
    let signed = |sign: &str, value| Text::neutral("{sign}{value}").with("sign", sign).with("value", value);
    let percent = |share: f64| Percent.of(100.0 * share);
    finding.line(t!("Probability of failure", "不適合の確率"), signed(signs[0], percent(probability)));
    let range = t!("{low} to {high}", "{low}〜{high}").with("low", percent(low)).with("high", percent(high));
    finding.line(t!("95% confidence interval", "95% 信頼区間"), range);
    finding.line(t!("Reliability index β", "信頼性指標 β"), signed(signs[1], Ratio.of(index)));
    if failures == 0 {
        let message = t!(
            "No sample failed, so the probability is an upper bound at 95% confidence. More samples would lower it.",
            "不適合の標本がなかったため、確率は信頼度 95% の上限値です。標本数を増やすと上限は下がります。",
        );
        finding.notices.push(Notice::note("no-failure-seen", message));
    }
}

fn report_scatter(tally: &mut Tally, output: &Output, limit: Limit, finding: &mut Finding) {
    let values = tally.percentiles(&PERCENTILES.map(|percent| percent / 100.0), limit);
    let values = || PERCENTILES.iter().zip(values.iter().map(|value| value.map_or(Value::Null, Value::Number)));
    let keyed = values().map(|(percent, value)| (format!("p{}", *percent as u8), value));
    finding.give("percentiles", Value::Map(keyed.collect()));
    let columns = [
        ("percent", t!("Probability of non-exceedance", "非超過確率").into(), Percent),
        ("value", output.label.into(), output.measure),
    ];
    let rows = values().map(|(&percent, value)| vec![percent.into(), value]);
    finding.list("percentiles", t!("Percentiles", "パーセンタイル"), &columns, rows.collect());

    let results = &tally.results;
    let Some(page) = finding.page.as_mut().filter(|_| !results.is_empty()) else { return };
    let mut plot =
        page.plot(Scale::linear(output.label, output.measure), Scale::linear(t!("Samples", "標本数"), Ratio).from(0.0));
    let tail = results.len() / 500;
    let failing = if matches!(limit, Limit::AtMost(_)) { 1e30 } else { -1e30 };
    plot.guide(t!("Fails", "不適合"), Pen::Tint, Tone::Warning, Plot::vertical_band(limit.value(), failing));
    if plot.histogram(t!("Samples", "標本数"), &results[tail..results.len() - tail]) > 0.0 {
        plot.series(t!("Limit", "限界値"), Pen::Target, Tone::Warning, [(limit.value(), 0.0)]);
        page.chart("histogram", t!("Distribution of the result", "結果の分布"), plot);
        page.caption(t!("The outer 0.2% on each side is not drawn.", "両端の各 0.2% は描いていません。"));
    }
}

/// With what was assumed of each input, so that a printed sheet can be reproduced.
fn report_shares(
    items: &[Spec],
    variables: &[Variable],
    influences: &[Influence],
    finding: &mut Finding,
) -> Result<(), Problem> {
    let total: f64 = influences.iter().map(|influence| influence.explained()).sum();
    let (mut shares, mut rows) = (Value::Null, Vec::new());
    for ((item, variable), influence) in items.iter().zip(variables).zip(influences) {
        let share = if total > 0.0 { influence.explained() / total } else { 0.0 };
        let distribution = Distribution::LABELS[item.at("distribution").one_of(&Distribution::NAMES)?];
        shares.set(&variable.path, share.into());
        rows.push(vec![
            Value::Text(finding.locale.say(variable.label())),
            finding.locale.text(distribution).into(),
            item.at("variation").number(&VARIATION)?.into(),
            (100.0 * share).into(),
        ]);
    }
    finding.give("shares", shares);
    let columns = [
        ("input", t!("Input", "入力").into(), Ratio),
        ("distribution", t!("Distribution", "分布").into(), Ratio),
        ("variation", t!("Coefficient of variation", "変動係数").into(), Percent),
        ("share", t!("Contribution", "寄与率").into(), Percent),
    ];
    finding.list("shares", t!("Contribution of each input to the variance", "ばらつきへの寄与"), &columns, rows);
    Ok(())
}
