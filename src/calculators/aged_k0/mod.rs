//! Earth pressure at rest of aged clay and soft rock.

mod examples;
mod explain;
mod fields;
mod notices;
mod soil;

use fields::*;
use soil::{Soil, missing};

use super::references::K0_PAPER;
use crate::mechanics::numeric::extent;
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "aged-k0",
    title: t!("K₀ of aged clay", "年代効果と K₀"),
    question: t!("How hard does old clay press sideways?", "年代を経た粘土の静止土圧はどれだけか"),
    summary: t!(
        "The coefficient of earth pressure at rest after ageing, unloading and reloading.",
        "長期圧密・除荷・再載荷を受けた地盤の静止土圧係数を求めます。",
    ),
    sections: &SECTIONS,
    results: &[&K0, &K0_AGED, &K0_NORMAL, &GREATEST, &LEAST, &AGING_USED, &UNLOADING, &PASSIVE_LIMIT],
    tables: &[&PROFILE],
    examples: &examples::ALL,
    references: &[&K0_PAPER],
    links: &[Link {
        to: "earth-pressure",
        label: t!("Use this K₀ behind the wall", "この K₀ を土圧の計算へ"),
        sends: &[("k0", "layers.*.atRestCoefficient")],
        sets: &[("method", r#""at-rest""#), ("layers.*.treated", "false")],
    }],
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::quick(rules, run),
};

static QUESTIONS: [Question; 2] = [
    Question::new(t!("At what OCR does K₀ reach 1?", "K₀ が 1 になる過圧密比は？"), "ocr", &K0, 1.0),
    Question::new(
        t!("What ageing explains K₀ before unloading?", "除荷前の K₀ に合う年代効果は？"),
        "agingRatio",
        &K0_AGED,
        0.65,
    ),
];

static K0: Output = Output::new("k0", "K_0", Ratio, t!("At-rest coefficient", "静止土圧係数")).headline();
static K0_AGED: Output = Output::new("k0Aged", "K_0a", Ratio, t!("Aged, not unloaded", "年代効果のみ")).headline();
static K0_NORMAL: Output = Output::new("k0Normal", "K_0n", Ratio, t!("If young", "正規圧密状態")).headline();
static GREATEST: Output =
    Output::new("k0Max", "K_0max", Ratio, t!("Greatest in the borehole", "試料中の最大値")).headline();
static LEAST: Output = Output::new("k0Min", "K_0min", Ratio, t!("Least in the borehole", "試料中の最小値")).headline();
static AGING_USED: Output = Output::new("agingRatio", "n_q", Ratio, AGING_RATIO.label);
static UNLOADING: Output = Output::new("unloadingRatio", "m", Ratio, t!("Unloading ratio", "除荷比"));
static PASSIVE_LIMIT: Output = Output::new("passiveLimit", "K_p", Ratio, t!("Passive limit", "受働限界"));

static PROFILE: TableOutput = TableOutput {
    key: "samples",
    title: SAMPLES.label,
    columns: &[
        &Output::new("name", "", Ratio, NAME.label),
        &Output::new("depth", "z", Length, DEPTH.label),
        &K0_NORMAL,
        &AGING_USED,
        &UNLOADING,
        &K0_AGED,
        &K0,
    ],
};

fn rules(inputs: &Record, problems: &mut Problems) {
    if !inputs.has(&SAMPLES) {
        problems.extend(missing(inputs).map(Problem::required));
    }
    for (row, cells) in inputs.rows(&SAMPLES).iter().enumerate() {
        let sample = cells.over(inputs);
        let depth = (!sample.has(&DEPTH) && !sample.has(&REMOVED_PRESSURE)).then_some(&DEPTH);
        problems.extend(missing(&sample).chain(depth).map(|field| Problem::required(field).in_row(&SAMPLES, row)));
    }
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    // With a borehole, the form may hold only what the samples share.
    let single = missing(inputs).next().is_none().then(|| Soil::single(inputs)).transpose()?;
    let samples = inputs.rows(&SAMPLES).iter().enumerate().map(|(row, cells)| Soil::sample(row, cells, inputs));
    let samples = samples.collect::<Result<Vec<_>, _>>()?;
    if let Some(soil) = &single {
        report.result(&K0, soil.k0());
        report.result(&K0_AGED, soil.aged());
        report.result(&K0_NORMAL, soil.clay.normal());
        report.result(&AGING_USED, soil.clay.aging_ratio);
        report.result(&UNLOADING, soil.unloading);
        report.result(&PASSIVE_LIMIT, soil.clay.passive_limit());
    }
    if !samples.is_empty() {
        let (least, greatest) = extent(samples.iter().map(Soil::k0));
        report.result(&GREATEST, greatest);
        report.result(&LEAST, least);
        report.table(
            &PROFILE,
            samples.iter().map(|soil| {
                let numbers = [
                    soil.inputs.number(&DEPTH),
                    soil.clay.normal(),
                    soil.clay.aging_ratio,
                    soil.unloading,
                    soil.aged(),
                    soil.k0(),
                ];
                let [depth, normal, aging, unloading, aged, k0] = numbers.map(Cell::Number);
                [soil.name().map_or(Cell::Blank, Cell::Text), depth, normal, aging, unloading, aged, k0]
            }),
        );
    }
    let soils: Vec<_> = single.iter().chain(&samples).collect();
    notices::raise(&soils, report);
    report.explain(|page| {
        for soil in &soils {
            explain::working(page, soil);
        }
        explain::profile(page, &samples);
        if let Some(soil) = soils.first() {
            explain::history(page, soil);
            explain::aging(page, soil);
        }
    });
    Ok(())
}
