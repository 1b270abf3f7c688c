//! Yield stress and compression indices from an oedometer test.

mod analysis;
mod drawings;
mod fields;
mod notices;
mod order;
mod results;
mod working;

use std::f64::consts::LN_10;

use analysis::{Analysis, Yield};
use fields::*;
use results::*;

use super::parts::load_steps::{STRESS, VOID_RATIO};
use super::parts::reading_references::{AKIMA, BECKER_1987, CASAGRANDE, PACHECO_SILVA_1970};
use super::parts::reading_table::{Readings, SYNTHETIC};
use crate::framework::prelude::*;
use crate::mechanics::oedometer::LoadStep;

pub static CALCULATOR: Calculator = Calculator {
    id: "oedometer",
    title: t!("Oedometer test", "圧密試験"),
    question: t!("What is this soil's preconsolidation pressure?", "この土の圧密降伏応力はいくらか",),
    summary: t!(
        "Preconsolidation pressure by three methods, with the compression and swelling indices.",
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
    tables: &[&STEPS],
    examples: &EXAMPLES,
    references: &[&CASAGRANDE, &AKIMA, &PACHECO_SILVA_1970, &BECKER_1987],
    links: &[
        Link {
            to: "aged-k0",
            label: t!("Use this OCR for K₀", "この過圧密比を K₀ の計算へ"),
            sends: &[("ocr", "ocr")],
            sets: &[],
        },
        Link {
            to: "compacted-fill",
            label: t!("Use as the soaked test of a compacted fill", "水浸試験として締固め土の計算へ",),
            sends: &[
                ("yieldStress", "referenceYieldStress"),
                ("yieldVoidRatio", "referenceVoidRatio"),
                ("lambda", "lambda"),
                ("kappa", "kappa"),
            ],
            sets: &[("parameters", r#""given""#)],
        },
        TO_A_LAYER,
        TO_A_LAYER.also_to("ground-profile", t!("Use for a layer of the ground profile", "地盤モデルの層へ")),
        TO_A_LAYER.also_to("embankment", t!("Use for a layer under an embankment", "盛土の下の層へ")),
    ],
    takes: &[],
    checks: Checks::NONE,
    design: Design::NONE,
    procedure: Procedure::heavy(|_, _| {}, run),
};

static EXAMPLES: [Example; 1] = [Example {
    id: "marine-clay",
    name: t!("Marine clay, with unloading", "海成粘土（除荷あり）"),
    note: SYNTHETIC,
    json: r#"{"effectiveStress": 75, "readings": [
            {"stress": 10, "voidRatio": 1.860}, {"stress": 20, "voidRatio": 1.839}, {"stress": 40, "voidRatio": 1.817},
            {"stress": 80, "voidRatio": 1.783}, {"stress": 160, "voidRatio": 1.673}, {"stress": 320, "voidRatio": 1.482},
            {"stress": 640, "voidRatio": 1.279}, {"stress": 1280, "voidRatio": 1.074}, {"stress": 320, "voidRatio": 1.125},
            {"stress": 80, "voidRatio": 1.176}, {"stress": 20, "voidRatio": 1.228}]}"#,
}];

const TO_A_LAYER: Link = Link {
    to: "consolidation",
    label: t!("Use for a layer in a consolidation analysis", "多層地盤の層へ"),
    sends: &[
        ("compressionIndex", "layers.*.compressionIndex"),
        ("swellingIndex", "layers.*.swellingIndex"),
        // One yield stress would overconsolidate the top of a thick layer. The ratio holds at every depth,
        // and the yield point only fixes the virgin line.
        ("ocr", "layers.*.ocr"),
        ("yieldStress", "layers.*.referenceStress"),
        ("yieldVoidRatio", "layers.*.voidRatio"),
    ],
    sets: &[("layers.*.mv", "null"), ("layers.*.yieldStress", "null")],
};

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let readings = Readings::new(inputs, &READINGS, &|row| (row.number(&STRESS), row.number(&VOID_RATIO)));
    let sequence = order::sequence(&readings, report)?;
    let analysis = Analysis::new(inputs, &sequence)?;
    let &Analysis { ref test, virgin, yielding, .. } = &analysis;
    let swelling = test.swelling.map(|line| -line.slope);
    let elastic = swelling.or_else(|| yielding.ok().map(|found| test.recompression(found.picks.bend).unwrap_or(0.0)));
    report.result(&COMPRESSION_INDEX, -virgin.slope);
    report.result(&SWELLING_INDEX, swelling);
    report.result(&LAMBDA, -virgin.slope / LN_10);
    report.result(&KAPPA, elastic.map(|index| index.max(0.0) / LN_10));
    if let Ok(Yield { picks, at }) = yielding {
        let yield_stress = 10_f64.powf(at);
        report.result(&YIELD_STRESS, yield_stress);
        report.result(&PACHECO_SILVA, test.pacheco_silva(virgin).map(|[.., last]| 10_f64.powf(last.0)));
        report.result(&BECKER, test.becker(picks).map(|(before, after)| before.meets(after)));
        report.result(&YIELD_VOID_RATIO, virgin.at(at));
        report.result(&OCR, inputs.optional(&EFFECTIVE_STRESS).map(|stress| yield_stress / stress));
    }
    let steps = LoadStep::all(&sequence);
    report.table(&STEPS, steps.iter().map(|step| [step.from.0, step.to.0, step.to.1, step.compressibility()]));

    notices::raise(&analysis, report);
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs([&EFFECTIVE_STRESS], inputs);
        let (from, to, bend) = (analysis.span.0, analysis.span.1, yielding.ok().map(|found| found.picks.bend));
        for (field, logarithm) in [(&VIRGIN_FROM, Some(from)), (&VIRGIN_TO, Some(to)), (&BEND, bend)] {
            page.derive(inputs, field, logarithm.map(|logarithm| 10_f64.powf(logarithm)));
        }
        working::write(page, &analysis, &steps);
        drawings::draw(page, &readings, &analysis);
    });
    Ok(())
}
