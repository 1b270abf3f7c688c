//! Earth pressure at rest of aged clay and soft rock.

mod drawings;
mod examples;
mod fields;
mod notices;
mod results;
mod soil;
mod working;

use fields::*;
use results::*;
use soil::{Soil, missing};

use super::parts::reading_references::{MAYNE_KULHAWY, SKEMPTON_1944};
use super::parts::references::{K0_PAPER, RANKINE};
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;

pub static CALCULATOR: Calculator = Calculator {
    id: "aged-k0",
    title: t!("K₀ of aged clay", "年代効果と K₀"),
    question: t!("What is the at-rest earth pressure of aged clay?", "年代を経た粘土の静止土圧はどれだけか",),
    summary: t!(
        "The coefficient of earth pressure at rest after ageing, unloading and reloading.",
        "長期圧密・除荷・再載荷を受けた地盤の静止土圧係数を求めます。",
    ),
    sections: &SECTIONS,
    results: &[&K0, &K0_AGED, &K0_NORMAL, &GREATEST, &LEAST, &AGING_USED, &UNLOADING, &PASSIVE_LIMIT],
    tables: &[&PROFILE],
    examples: &examples::ALL,
    references: &[&K0_PAPER, &MAYNE_KULHAWY, &SKEMPTON_1944, &RANKINE],
    links: &[Link {
        to: "earth-pressure",
        label: t!("Use this K₀ behind the wall", "この K₀ を土圧の計算へ"),
        sends: &[("k0", "layers.*.atRestCoefficient")],
        sets: &[("method", r#""at-rest""#), ("layers.*.treated", "false")],
    }],
    takes: &[],
    checks: Checks::NONE,
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::deferred(rules, run),
};

static QUESTIONS: [Question; 2] = [
    Question::new(t!("At what OCR does K₀ reach 1?", "K₀ が 1 になる過圧密比は？"), "ocr", &K0, 1.0),
    Question::new(
        t!("What ageing ratio gives K₀ before unloading?", "除荷前の K₀ に合う年代効果は？",),
        "agingRatio",
        &K0_AGED,
        0.65,
    ),
];

fn rules(inputs: &Inputs, problems: &mut Problems) {
    if !inputs.has(&SAMPLES) {
        problems.extend(missing(inputs).map(Problem::required));
    }
    for (row, cells) in inputs.rows(&SAMPLES).iter().enumerate() {
        let sample = cells.over(inputs);
        let depth = (!sample.has(&DEPTH) && !sample.has(&REMOVED_PRESSURE)).then_some::<&Field>(&DEPTH);
        problems.extend(missing(&sample).chain(depth).map(|field| Problem::required(field).in_row(&SAMPLES, row)));
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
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
                let numbers = [soil.clay.normal(), soil.clay.aging_ratio, soil.unloading, soil.aged(), soil.k0()];
                let depth = soil.inputs.optional(&DEPTH).into();
                let [normal, aging, unloading, aged, k0] = numbers.map(Cell::Number);
                [soil.name().map_or(Cell::Blank, Cell::Text), depth, normal, aging, unloading, aged, k0]
            }),
        );
    }
    let soils: Vec<_> = single.iter().chain(&samples).collect();
    notices::raise(&soils, report);
    report.explain(|page| {
        for soil in &soils {
            soil.derive_blanks(page, inputs);
        }
        working::write(page, &soils);
        drawings::draw(page, &soils, &samples);
    });
    Ok(())
}
