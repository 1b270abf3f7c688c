//! What the wall takes from other calculations, and the section that it hands to a slope.

use super::analysis::Analysis;
use super::fields::*;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::wholes::{self, Assessment, TreatedBlock, WallSection};
use crate::calculators::parts::{backfill, treatment};
use crate::framework::prelude::*;

pub static TO_LIQUEFACTION: [Link; 1] = [Link {
    to: "liquefaction",
    label: t!("Use this water level for liquefaction", "この残留水位を液状化の判定へ"),
    sends: &[("waterDepth", "waterDepth")],
    sets: &[],
}];

pub static TAKES: [Intake; 4] = [
    Intake {
        whole: &wholes::GROUND,
        label: t!("Use this ground for a gravity wall", "この地盤を重力式壁の計算へ"),
        take: |ground| ground.copy(&[&LAYERS, &WATER_DEPTH, &WATER_UNIT_WEIGHT]),
        sets: &[("foundationFromLayers", "true")],
    },
    Intake {
        whole: &wholes::BACKFILL,
        label: t!("Check a gravity wall, with the water in front", "前面の水圧も含めて重力式壁を照査する"),
        take: |backfill| {
            backfill.copy(&[&LAYERS, &HEIGHT, &WATER_DEPTH, &WATER_UNIT_WEIGHT, &SURCHARGE, &SEISMIC]);
            backfill.copy(&[&METHOD, &WALL_FRICTION, &BACK_BATTER, &GROUND_SLOPE, &CURING_FACTOR, &CLAY_COEFFICIENT]);
        },
        sets: &[],
    },
    Intake {
        whole: &wholes::TREATMENT,
        label: t!("Use this treatment behind a gravity wall", "この改良仕様を重力式壁の計算へ"),
        take: |mix| {
            treatment::take(mix, &LAYERS);
            mix.copy(&[&TREATED_WIDTH]);
        },
        sets: &[],
    },
    Intake {
        whole: &wholes::ASSESSMENT,
        label: t!("Use this assessment for a gravity wall", "この判定結果を重力式壁の計算へ"),
        take: take_assessment,
        sets: &[],
    },
];

fn take_assessment(delivery: &mut Delivery) {
    let assessment = delivery.handed::<Assessment>();
    let liquefies = assessment.and_then(|assessment| assessment.liquefies_untreated);
    delivery.set(&LIQUEFIES, liquefies.map(|is_so| if is_so { Liquefies::Yes } else { Liquefies::No }.key()));
    delivery.set(&LIQUEFIED_DEPTH, assessment.and_then(|assessment| assessment.liquefied_depth));
    delivery.set(&REQUIRED_STRENGTH, assessment.map(|assessment| assessment.required_strength));
}

pub fn section(inputs: &Inputs, analysis @ Analysis { given, design, .. }: &Analysis) -> WallSection {
    let height = given.shape.height;
    // The slope takes the wall as a rectangle, which must be no lighter than the soil on a heel or a battered back.
    let soil = given.backfill.layers.iter().filter(|_| given.shape.setback() > 0.0);
    let unit_weight =
        soil.map(|layer| layer.unit_weight.max(layer.saturated_unit_weight)).fold(given.unit_weight, f64::max);
    // With no water known, it is taken at the base, as it is for bearing.
    let back_water = inputs.optional(&WATER_DEPTH).map_or(0.0, |depth| height - depth);
    let has_loose_sand = design.wall.backfill.saturated_sands().any(|(_, layer)| !layer.treated);
    let liquefies_below = analysis.foundation_liquefies(inputs);
    WallSection {
        height,
        width: analysis.width,
        unit_weight,
        mound_height: given.seabed_depth,
        back_water,
        front_water: given.front_water.min(back_water),
        surcharge: given.backfill.surcharge.max(if given.seismic_coefficient > 0.0 {
            given.seismic_surcharge
        } else {
            0.0
        }),
        bollard_pull: given.bollard_pull,
        bollard_height: given.bollard_height,
        blocks: treated_blocks(analysis),
        liquefies: liquefies_below || given.liquefies() && (has_loose_sand || analysis.too_weak(inputs).is_some()),
        liquefies_untreated: liquefies_below || given.liquefies(),
    }
}

/// They go on below the base if the treatment does.
pub fn treated_blocks(Analysis { rows, given, .. }: &Analysis) -> Vec<TreatedBlock> {
    let Some(width) = given.treated_width else { return Vec::new() };
    let (mut blocks, mut top) = (Vec::new(), given.shape.height);
    for stretch in rows.chunk_by(|a, b| a.flag(&TREATED) == b.flag(&TREATED)) {
        let bottom = top - stretch.iter().map(|row| row.number(&THICKNESS)).sum::<f64>();
        let least = |value: fn(&Inputs) -> f64| stretch.iter().map(value).fold(f64::MAX, f64::min);
        if stretch[0].flag(&TREATED) {
            let (cohesion, friction_angle) =
                (least(|row| backfill::strength(row).cohesion), least(backfill::friction_angle));
            blocks.push(TreatedBlock { width, top, bottom, cohesion, friction_angle });
        }
        top = bottom;
    }
    blocks
}
