//! The table of settlement by layer, and the steps that say how to check it.

use super::column::Column;
use super::fields::FINAL;
use crate::calculators::parts::layer_compression::{MV, YIELD_STRESS};
use crate::calculators::parts::layers::{LAYER, NAME_COLUMN, THICKNESS};
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Compression, Settles, Soil, Sublayer};
use crate::mechanics::numeric::tidy;

/// How far the maximum stress must exceed both the final stress and pc to be worth a column.
const NOTABLE_PRELOAD: f64 = 1.02;

const fn stress(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Pressure, label)
}

const fn void_ratio(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Ratio, label).digits(Digits::Thousandths)
}

pub static TABLE: TableOutput = TableOutput {
    key: "layerSettlements",
    title: t!("Primary settlement by layer", "層別の一次圧密沈下量"),
    appendix: false,
    columns: &[
        &Output::new("layer", "", Ratio, LAYER).unrounded(),
        &NAME_COLUMN,
        &Output::length("top", "z", t!("Depth to top", "上面の深さ")),
        &Output::new("thickness", "H", Length, THICKNESS.label).unrounded(),
        &stress("initialStress", "σ′_0", t!("Initial effective stress", "初期有効応力")),
        &stress("stressIncrease", "Δσ", t!("Stress increase", "増加応力")).digits(Digits::Four),
        &stress("yieldStress", "p_c", YIELD_STRESS.label),
        &stress("peakStress", "σ′_m", t!("Maximum effective stress", "最大有効応力")),
        &void_ratio("initialVoidRatio", "e_0", t!("Initial void ratio", "初期間隙比")),
        &void_ratio("finalVoidRatio", "e_1", t!("Final void ratio", "最終間隙比")),
        &Output::new("mv", "m_v", Compressibility, MV.label).unrounded(),
        &Output::settlement("settlement", "S", SETTLEMENT_NAME),
    ],
};

pub fn tabulate(Column { names, ground, solution, .. }: Column, report: &mut Report) {
    if !report.wants_tables() {
        return;
    }
    let row = |Sublayer { layer, top, thickness, initial_stress, stress_increase, compression, settlement }| {
        let [yield_stress, peak_stress, initial_void_ratio, final_void_ratio, mv] = match compression {
            Compression::Linear { mv } => [None, None, None, None, Some(mv)],
            Compression::Clay { yield_stress, peak_stress, void_ratios: [initial, last] } => {
                let is_preloaded = peak_stress > NOTABLE_PRELOAD * yield_stress.max(initial_stress + stress_increase);
                [Some(yield_stress), is_preloaded.then_some(peak_stress), Some(initial), Some(last), None]
            }
        };
        [
            (layer as f64 + 1.0).into(),
            names.cell(layer),
            tidy(top).into(),
            tidy(thickness).into(),
            initial_stress.into(),
            stress_increase.into(),
            yield_stress.into(),
            peak_stress.into(),
            initial_void_ratio.into(),
            final_void_ratio.into(),
            mv.into(),
            settlement.into(),
        ]
    };
    report.table(&TABLE, solution.sublayers(ground).into_iter().map(row));
}

pub fn working(page: &mut Explanation, Column { ground, solution, .. }: Column) {
    let is_linear = || ground.layers.iter().map(|layer| matches!(layer.soil, Soil::Linear { .. }));
    if is_linear().any(|linear| linear) {
        page.state(t!("Settlement of a layer with mv", "mv 法による各層の沈下量"), "S = m_v Δσ H").note(t!(
            "In the table of settlement by layer, Δσ is the mean final increase in the soil's effective stress.",
            "層別の表の Δσ は、土の有効応力の最終的な増加量の平均値です。",
        ));
    }
    if is_linear().any(|linear| !linear) {
        let formula = "S = H (e_0 - e_1)/(1 + e_0), e_0 - e_1 = C_s log((σ′_0 + Δσ)/σ′_0) + (C_c - C_s) log(σ′_m/p_c)";
        page.state(t!("Settlement of a layer with Cc", "e–log p 法による各層の沈下量"), formula).note(t!(
            "In the table of settlement by layer, e0, e1 and Δσ are means over each row, and the other stresses are \
             geometric means. Δσ is the final increase in effective stress. Unless the table lists σ′m, it is the \
             greater of pc and σ′0 + Δσ.",
            "層別の表の e0・e1・Δσ は各行の平均値、その他の応力は幾何平均値です。Δσ は有効応力の最終的な増加量です。\
             σ′m が表にない場合は、pc と σ′0 + Δσ の大きい方とします。",
        ));
    }
    let terms = solution.sublayers(ground).into_iter().map(|row| vec![Movement.of(row.settlement)]);
    page.sum(FINAL.label, "S_f = Σ S", terms, Movement.of(solution.final_settlement()));
}
