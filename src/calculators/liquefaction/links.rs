//! What the assessment takes from other calculations, and what it hands to a wall.

use super::analysis::Analysis;
use super::fields::*;
use super::verdict;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::treatment;
use crate::calculators::parts::wholes::{self, Assessment};
use crate::framework::prelude::*;

pub static TAKES: [Intake; 2] = [
    Intake {
        whole: &wholes::GROUND,
        label: t!("Check this ground for liquefaction", "この地盤を液状化の判定へ"),
        take: |ground| ground.copy(&[&LAYERS, &TESTS, &WATER_DEPTH, &TEST_WATER_DEPTH, &WATER_UNIT_WEIGHT, &FIRM_BASE]),
        sets: &[],
    },
    Intake {
        whole: &wholes::TREATMENT,
        label: t!("Use this treatment against liquefaction", "この改良仕様を液状化の判定へ"),
        take: |mix| {
            treatment::take(mix, &LAYERS);
            mix.blank_column(&LAYERS, &STRENGTH);
            mix.copy(&[&REQUIRED_STRENGTH]);
        },
        sets: &[],
    },
];

pub fn assessment(inputs: &Inputs, analysis: &Analysis) -> Assessment {
    let liquefies = analysis.untreated.as_ref().unwrap_or(&analysis.survey).liquefied().next().is_some();
    Assessment {
        liquefies_untreated: (liquefies || verdict::doubt(inputs, analysis).is_none()).then_some(liquefies),
        liquefied_depth: analysis.survey.liquefied().last().map(|share| share.bottom),
        required_strength: inputs.number(&REQUIRED_STRENGTH),
    }
}
