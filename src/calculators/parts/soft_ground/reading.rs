//! From the inputs to the solver's ground.

use super::creep;
use super::drainage::{linear_cv, permeability};
use super::fields::*;
use crate::calculators::parts::drain_layout::{self, BAND_WIDTH, STRESS_RATIO};
use crate::calculators::parts::layer_compression::{
    ANISOTROPY, COMPRESSION_INDEX, CV, HORIZONTAL, INITIAL_DEGREE, MV, OCR, PERMEABILITY, PERMEABILITY_INDEX,
    PERMEABILITY_VOID_RATIO, REFERENCE_STRESS, RELOAD_CV, SECONDARY_INDEX, SPECIFIC_GRAVITY, SWELLING_INDEX,
    VOID_RATIO, YIELD_STRESS,
};
use crate::calculators::parts::layers::{SATURATED_UNIT_WEIGHT, THICKNESS, UNIT_WEIGHT, unit_weights};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::settling::TOO_MUCH_STRAIN;
use crate::calculators::parts::smear;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Clay, Drains, Failure, Flow, Ground, Layer, Loading, Soil, Yield};
use crate::mechanics::overburden::UnitWeights;
use crate::mechanics::packed_pile::settlement_factor;

/// Of a layer with mv that has none entered: that of an ordinary soft clay.
const USUAL_UNIT_WEIGHT: f64 = 16.0;

pub fn has_drains(inputs: &Inputs) -> bool {
    inputs.optional(&DRAIN_LENGTH).is_some_and(|length| length > 0.0)
}

/// Whether water can leave other than by drains.
pub fn has_outlet(inputs: &Inputs) -> bool {
    [&TOP, &BOTTOM].iter().any(|face| !inputs.is(face, Face::Sealed))
        || inputs.rows(&LAYERS).iter().any(|row| row.flag(&FREE_DRAINING))
}

pub fn drain_rules(inputs: &Inputs, problems: &mut Problems) {
    if !has_drains(inputs) {
        return;
    }
    if [&SPACING, &INFLUENCE_DIAMETER, &DRAIN_DIAMETER, &BAND_WIDTH].iter().any(|field| inputs.has(field)) {
        drain_layout::optional_rules(inputs, problems);
    } else {
        problems.extend([&SPACING, &DRAIN_DIAMETER].map(Problem::required));
    }
    let takes_load = inputs.optional(&STRESS_RATIO).is_some_and(|ratio| (ratio - 1.0).abs() > 0.0);
    if takes_load && inputs.optional(&INSTALLED).is_some_and(|day| day > 0.0) {
        let message = t!(
            "Piles that carry load must be installed before loading. Clear the installation time or the stress \
             concentration ratio.",
            "荷重を分担する杭は載荷前に打設されている必要があります。この欄か応力分担比を空欄にしてください。"
        );
        problems.push(Problem::at(&INSTALLED, "conflict", message));
    }
}

pub fn order_rules(inputs: &Inputs, table: &Field, problems: &mut Problems) {
    for (index, pair) in inputs.rows(table).windows(2).enumerate() {
        if let Some((before, _)) =
            pair[0].optional(&TIME).zip(pair[1].optional(&TIME)).filter(|(before, time)| time < before)
        {
            let message = t!(
                "The rows must be in order of time. Enter at least {before}, or move this row up.",
                "行は時間順に並べてください。{before} 以降の時間を入力するか、この行を上へ移動してください。",
            );
            problems.push(
                Problem::at(&TIME, "out-of-order", message.with("before", Days.of(before))).in_row(table, index + 1),
            );
        }
    }
}

/// What a layer's rules depend on besides its own row.
#[derive(Clone, Copy)]
struct Place {
    needs_weight: bool,
    reaches_water: bool,
    greatest_load: f64,
}

/// A linear layer needs its weight above an e–log p layer, and everywhere if `all_weigh`.
pub fn layer_rules(inputs: &Inputs, greatest_load: f64, all_weigh: bool, problems: &mut Problems) {
    let rows = inputs.rows(&LAYERS);
    let lowest_clay = rows.iter().rposition(|row| row.has(&COMPRESSION_INDEX));
    let mut base = 0.0;
    for (index, row) in rows.iter().enumerate() {
        base += row.optional(&THICKNESS).unwrap_or(0.0);
        let reaches_water = inputs.optional(&WATER_DEPTH).is_some_and(|water| base > water * (1.0 + 1e-9));
        let place = Place { needs_weight: all_weigh || lowest_clay > Some(index), reaches_water, greatest_load };
        one_layer_rules(inputs, row, place, &mut |problem| problems.push(problem.in_row(&LAYERS, index)));
    }
}

fn one_layer_rules(
    inputs: &Inputs,
    row: &Inputs,
    Place { needs_weight, reaches_water, greatest_load }: Place,
    refuse: &mut dyn FnMut(Problem),
) {
    let weight: &Field = if row.has(&SATURATED_UNIT_WEIGHT) { &SATURATED_UNIT_WEIGHT } else { &UNIT_WEIGHT };
    let weights = row.optional(weight).zip(inputs.optional(&WATER_UNIT_WEIGHT));
    if reaches_water && weights.is_some_and(|(soil, water)| soil < water) {
        refuse(Problem::at(
            weight,
            "lighter-than-water",
            t!(
                "Enter a saturated unit weight greater than that of water.",
                "水より大きい飽和単位体積重量を入力してください。"
            ),
        ));
    }
    if row.has(&COMPRESSION_INDEX) {
        if row
            .optional(&SWELLING_INDEX)
            .zip(row.optional(&COMPRESSION_INDEX))
            .is_some_and(|(swelling, compression)| swelling > compression)
        {
            refuse(Problem::at(
                &SWELLING_INDEX,
                "above-compression-index",
                t!("Enter no more than the compression index.", "圧縮指数以下の値を入力してください。"),
            ));
        }
    } else if row.has(&MV) {
        let message = t!(
            "This value applies only with a compression index. Clear it, or give Cc in place of mv.",
            "この値は圧縮指数を指定した層でのみ使います。空欄にするか、mv の代わりに Cc を入力してください。"
        );
        CLAY_ONLY
            .iter()
            .filter(|field| row.has(field))
            .for_each(|field| refuse(Problem::at(field, "conflict", message)));
        if row.optional(&SECONDARY_INDEX) > Some(0.0) && !row.has(&VOID_RATIO) {
            let message = t!(
                "Enter the void ratio, which converts the secondary compression index to a strain.",
                "二次圧密係数をひずみに換算するため、間隙比を入力してください。"
            );
            refuse(Problem::at(&VOID_RATIO, "required", message));
        }
        if needs_weight && !row.has(weight) {
            refuse(Problem::required(&UNIT_WEIGHT));
        }
        if row.optional(&MV).is_some_and(|mv| mv * greatest_load >= 1.0) {
            refuse(Problem::at(&MV, "strain-too-large", TOO_MUCH_STRAIN).because(Cause::Collapse));
        }
    }
    if row.has(&PERMEABILITY) && row.has(&HORIZONTAL) {
        refuse(Problem::at(
            &HORIZONTAL,
            "conflict",
            t!(
                "With a permeability, give the ratio kh/kv in place of ch.",
                "透水係数を指定した層では、ch の代わりに kh/kv を入力してください。",
            ),
        ));
    }
}

fn layer(inputs: &Inputs, row: &Inputs) -> Option<Layer> {
    let water = inputs.number(&WATER_UNIT_WEIGHT);
    let soil = if let Some(compression_index) = row.optional(&COMPRESSION_INDEX) {
        let void_ratio = row.optional(&VOID_RATIO)?;
        let measured = |vertical| Flow::Permeability {
            vertical,
            void_ratio: row.optional(&PERMEABILITY_VOID_RATIO).unwrap_or(void_ratio),
        };
        Soil::Clay(Clay {
            compression_index,
            swelling_index: row.optional(&SWELLING_INDEX).unwrap_or(compression_index / 10.0),
            void_ratio,
            reference_stress: row.optional(&REFERENCE_STRESS),
            yielding: row.optional(&YIELD_STRESS).map_or(Yield::Ratio(row.number(&OCR)), Yield::Stress),
            specific_gravity: row.number(&SPECIFIC_GRAVITY),
            weights: unit_weights(row),
            flow: (permeability(row).map(measured).or(row.optional(&RELOAD_CV).map(Flow::Reloading)))
                .or(row.optional(&CV).map(Flow::Virgin))?,
            permeability_index: row.optional(&PERMEABILITY_INDEX).unwrap_or(compression_index),
            initial_degree: row.number(&INITIAL_DEGREE),
            secondary_index: creep::index(row, water).unwrap_or_default(),
        })
    } else {
        Soil::Linear {
            mv: row.optional(&MV)?,
            cv: linear_cv(row, water)?,
            weights: unit_weights(row).unwrap_or(UnitWeights::uniform(USUAL_UNIT_WEIGHT.max(water))),
            creep: creep::rate(row, water),
        }
    };
    let cv = row.optional(&CV).or(row.optional(&RELOAD_CV));
    let anisotropy = row.optional(&HORIZONTAL).zip(cv).map_or(row.number(&ANISOTROPY), |(ch, cv)| ch / cv);
    Some(Layer {
        thickness: row.number(&THICKNESS),
        soil,
        anisotropy,
        smear_permeability_ratio: smear::permeability_ratio(inputs, anisotropy),
        is_free_draining: row.flag(&FREE_DRAINING),
    })
}

/// The layers' values are those given, before any fit.
pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, ground: &Ground) {
    smear::derive_blanks(page, inputs, &ground.drain_cells());
    for (index, row) in inputs.rows(&LAYERS).iter().enumerate() {
        let Some(Layer { soil, anisotropy, .. }) = layer(inputs, row) else { continue };
        let secondary_index = creep::index(row, inputs.number(&WATER_UNIT_WEIGHT));
        if secondary_index.is_none() {
            page.assumed_by_rule.push(LAYERS.cell(index, &SECONDARY_INDEX));
        }
        let mut derive = |field: &Field, value: Option<f64>| page.derive_in(inputs, (&LAYERS, index), field, value);
        derive(&HORIZONTAL, row.optional(&CV).or(row.optional(&RELOAD_CV)).map(|cv| cv * anisotropy));
        derive(&SATURATED_UNIT_WEIGHT, row.optional(&UNIT_WEIGHT));
        derive(&SECONDARY_INDEX, secondary_index);
        let Soil::Clay(clay) = soil else { continue };
        derive(&SWELLING_INDEX, Some(clay.swelling_index));
        derive(&PERMEABILITY_INDEX, Some(clay.permeability_index));
        if let Flow::Permeability { void_ratio, .. } = clay.flow {
            derive(&PERMEABILITY_VOID_RATIO, Some(void_ratio));
        }
    }
}

/// Under a wide load. With `fill_unit_weight`, fill that sinks is buoyed up.
pub fn ground(inputs: &Inputs, loading: Loading, fill_unit_weight: Option<f64>) -> Ground {
    let mut ground = Ground {
        layers: inputs.rows(&LAYERS).iter().filter_map(|row| layer(inputs, row)).collect(),
        top_drained: inputs.is(&TOP, Face::Drained),
        bottom_drained: inputs.is(&BOTTOM, Face::Drained),
        drains: None,
        loading,
        handover: inputs.optional(&HANDOVER),
        footprint: None,
        initial_stress: inputs.number(&INITIAL_STRESS),
        water_depth: inputs.number(&WATER_DEPTH),
        water_unit_weight: inputs.number(&WATER_UNIT_WEIGHT),
        fill_unit_weight,
    };
    ground.drains = inputs.optional(&DRAIN_LENGTH).filter(|length| *length > 0.0).zip(drain_layout::cell(inputs)).map(
        |(length, cell)| Drains {
            length,
            cell: Some(smear::around(inputs, cell)),
            flow_length: if ground.has_outlet_at(length) { length / 2.0 } else { length },
            load_share: settlement_factor(inputs.optional(&STRESS_RATIO).unwrap_or(1.0), cell.replacement_ratio()),
            installed: inputs.number(&INSTALLED),
        },
    );
    ground
}

pub fn refusal(failure: Failure) -> Problem {
    match failure {
        Failure::NoVoids(layer) => {
            let message = t!(
                "Under this load the void ratio would fall to zero. Check Cc, the void ratio and the initial surface \
                 stress.",
                "この荷重では圧縮曲線の間隙比が 0 以下になります。\
                 Cc・間隙比・地表面の既存の有効応力を確認してください。"
            );
            Problem::at(&COMPRESSION_INDEX, "no-voids-left", message).in_row(&LAYERS, layer)
        }
        Failure::NotConverged => Problem::at(
            &LAYERS,
            "not-converged",
            t!(
                "The solution did not converge, so there is no result. Check for extreme values, such as a very small \
                 permeability change index or initial stress, or use fewer layers and load points.",
                "所定の精度に収束しなかったため、結果は出力しません。\
                 透水性の変化指数や初期応力が極端に小さくないか確認するか、層と載荷点の数を減らしてください。"
            ),
        ),
    }
}

/// The times of the table of settlement: those given, or else round ones up to `horizon`.
pub fn times(inputs: &Inputs, horizon: f64) -> Vec<f64> {
    let given: Vec<_> = inputs.rows(&TIMES).iter().map(|row| row.number(&TIME)).collect();
    if given.is_empty() { round_levels(0.0, horizon, 15) } else { given }
}
