//! Where the engine may read a layer otherwise than its user meant it.

use std::ops::Range;

use super::column::Column;
use super::fields::*;
use crate::calculators::parts::layer_compression::{
    CV, PERMEABILITY, PERMEABILITY_VOID_RATIO, RELOAD_CV, SPECIFIC_GRAVITY, YIELD_STRESS,
};
use crate::calculators::parts::layers::Names;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Clay, Flow, Ground, Lines, Settles, Soil};

/// How far the cv in effect may stray from the one given before it is worth a word.
const STRAY_CV: f64 = 1.5;
/// The share of the buoyant weight by which a unit weight may stray from what the specific gravity gives.
const STRAY_WEIGHT: f64 = 0.1;
/// The share by which halving the initial stress may move the settlement without a word.
const SENSITIVE: f64 = 0.05;

pub fn raise(inputs: &Inputs, column: Column, report: &mut Report) {
    let (Column { ground, solution, names, .. }, rows) = (column, inputs.rows(&LAYERS));
    for (index, layer) in ground.layers.iter().enumerate() {
        let (Soil::Clay(clay), Some(lines)) = (layer.soil, solution.lines(index)) else { continue };
        let deposit = ground.deposit(index);
        if deposit.start == index {
            report.notices.extend(cv_in_effect(names, index, clay.flow, &lines));
            report.notices.extend((deposit.len() > 1).then(|| one_deposit(names, &deposit)));
        }
        if rows[index].has(&SPECIFIC_GRAVITY) {
            report.notices.extend(weights_disagree(column, index, &clay, &lines));
        }
        if rows[index].has(&PERMEABILITY_VOID_RATIO) && !rows[index].has(&PERMEABILITY) {
            let message =
                t!("“{label}” is used only with a permeability.", "{label}：透水係数を指定した層でのみ使います。");
            let notice = Notice::note("input-ignored", message.with("label", PERMEABILITY_VOID_RATIO.label));
            report.notice(notice.in_row(&LAYERS, index, &PERMEABILITY_VOID_RATIO));
        }
    }
    if !inputs.has(&WATER_DEPTH) && rows.iter().any(|row| row.has(&YIELD_STRESS)) {
        let message = t!(
            "The water table is taken at the surface. If it is lower, the clay is nearer its preconsolidation \
             pressure and settles more.",
            "地下水位は地表面としています。実際の水位が低い場合、粘土は圧密降伏応力に近く、\
             沈下量はこれより大きくなります。"
        );
        report.notice(Notice::note("water-at-surface", message).at(&WATER_DEPTH));
    }
    report.notices.extend(initial_stress_matters(column));
}

fn cv_in_effect(names: Names, index: usize, flow: Flow, lines: &Lines) -> Option<Notice> {
    let (acting, middle) = (lines.acting_cv(), lines.middle);
    let about = |message: Text, given: f64| {
        let message = message.with("layer", names.mention(index)).with("given", Diffusivity.of(given));
        message.with("acting", Message::rounded(Diffusivity.of(acting), Digits::Three))
    };
    match flow {
        Flow::Virgin(given)
            if middle.stays_below_yield() || (middle.stress < middle.yield_stress && acting > STRAY_CV * given) =>
        {
            let message = t!(
                "Layer {layer} is loaded mainly below its preconsolidation pressure, so the cv in effect is {acting}, \
                 not the normally consolidated {given} that was entered. If that value was measured over this stress \
                 range, enter it as “{other}” instead.",
                "{layer}の載荷は主に圧密降伏応力以下のため、計算に用いる cv は、\
                 入力した正規圧密域の {given} ではなく {acting} です。入力値がこの載荷範囲での測定値なら、\
                 代わりに「{other}」に入力してください。"
            );
            let message = about(message, given).with("other", RELOAD_CV.label);
            Some(Notice::caution("cv-below-yield", message).in_row(&LAYERS, index, &CV))
        }
        Flow::Reloading(given) if !middle.stays_below_yield() => {
            let message = t!(
                "Layer {layer} is loaded beyond its preconsolidation pressure, so the cv in effect is {acting}, not \
                 the {given} that was entered.",
                "{layer}の載荷は圧密降伏応力を超えるため、計算に用いる cv は、\
                 入力した {given} ではなく {acting} です。"
            );
            Some(Notice::note("cv-beyond-yield", about(message, given)).in_row(&LAYERS, index, &RELOAD_CV))
        }
        _ => None,
    }
}

fn weights_disagree(column: Column, index: usize, clay: &Clay, lines: &Lines) -> Option<Notice> {
    let (given, water) = (clay.weights?.saturated, column.ground.water_unit_weight);
    let implied = clay.saturated_weight(lines.middle.void_ratio, water);
    let message = t!(
        "The unit weight of layer {layer}, {given}, is used, but its specific gravity and void ratio give {implied}. \
         Check all three.",
        "{layer}は単位体積重量 {given} で計算していますが、土粒子の比重と間隙比からは {implied} となります。\
         これらの値を確認してください。",
    );
    ((given - implied).abs() > STRAY_WEIGHT * (implied - water)).then(|| {
        let message = message.with("layer", column.names.mention(index));
        let message = message.with("given", UnitWeight.of(given)).with("implied", UnitWeight.of(implied));
        Notice::caution("weights-disagree", message).in_row(&LAYERS, index, &SPECIFIC_GRAVITY)
    })
}

fn one_deposit(names: Names, layers: &Range<usize>) -> Notice {
    let message = t!(
        "Layers {first} to {last} have the same values, so they are treated as one clay, whose void ratio and \
         cv apply at its mid-depth.",
        "{first}〜{last}は定数が同じため1つの粘土層とし、間隙比と cv はその中央での値とみなします。"
    );
    let message = message.with("first", names.mention(layers.start)).with("last", names.mention(layers.end - 1));
    Notice::note("one-deposit", message)
}

fn initial_stress_matters(Column { ground, solution, .. }: Column) -> Option<Notice> {
    ground.layers.iter().find(|layer| matches!(layer.soil, Soil::Clay(_)))?;
    let halved = Ground { initial_stress: ground.initial_stress / 2.0, ..ground.clone() };
    // The change lies at the start of the stress path, so it hardly depends on the rest and needs no second solution.
    let (settlement, change) = (solution.final_settlement(), halved.settlement_at_rest() - ground.settlement_at_rest());
    let message = t!(
        "The result is sensitive to the initial surface stress. The final settlement is {settlement} with \
         {stress}, and about {other} with half of that. Measure the stress, or design for both values.",
        "結果は地表面の既存の有効応力に左右されます。最終沈下量は {stress} では {settlement}、\
         その半分では約 {other} です。この値を測定するか、両方の場合を検討してください。"
    );
    (change.abs() > SENSITIVE * settlement.abs().max(1e-3)).then(|| {
        let message = message.with("stress", Pressure.of(ground.initial_stress));
        let [settlement, other] = [settlement, settlement + change].map(|value| FINAL.shown(value));
        let message = message.with("settlement", settlement).with("other", other);
        Notice::caution("initial-stress-matters", message).at(&INITIAL_STRESS)
    })
}
