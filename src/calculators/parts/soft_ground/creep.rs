//! Secondary compression: which layers have it, and its steps.

use super::column::Column;
use super::drainage;
use super::fields::*;
use super::references::{BJERRUM_1967, MESRI_1977, Method};
use crate::calculators::parts::layer_compression::{COMPRESSION_INDEX, MV, SECONDARY_INDEX, VOID_RATIO};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{
    CreepRate, END_OF_PRIMARY, Residual, SECONDARY_OVER_COMPRESSION, Soil, drains_as_loaded,
};
use crate::mechanics::numeric::extent;

const AGEING: Method = Method(t!("Delayed compression", "遅延圧縮"), &BJERRUM_1967);

/// Whether a layer creeps unless it is told not to. A peat may drain as fast as a sand, but it has a compression index.
fn is_clay(row: &Inputs, water: f64) -> bool {
    let drains_quickly = row.has(&MV) && drainage::linear_cv(row, water).is_some_and(drains_as_loaded);
    !(row.flag(&FREE_DRAINING) || drains_quickly || drainage::is_sand(row))
}

/// Cα. None, for a clay with mv and no index of its own.
pub(super) fn index(row: &Inputs, water: f64) -> Option<f64> {
    let usual = row.optional(&COMPRESSION_INDEX).map(|index| SECONDARY_OVER_COMPRESSION * index);
    row.optional(&SECONDARY_INDEX).or(if is_clay(row, water) { usual } else { Some(0.0) })
}

/// Of a layer with mv.
pub(super) fn rate(row: &Inputs, water: f64) -> CreepRate {
    let strain = |index: f64| index / (1.0 + row.optional(&VOID_RATIO).unwrap_or(0.0));
    index(row, water).map(strain).map_or(CreepRate::FromMv, CreepRate::Given)
}

/// The first clay whose creep has been turned off.
pub fn turned_off(inputs: &Inputs) -> Option<usize> {
    let water = inputs.number(&WATER_UNIT_WEIGHT);
    inputs.rows(&LAYERS).iter().position(|row| is_clay(row, water) && row.optional(&SECONDARY_INDEX) == Some(0.0))
}

/// The equations that every layer's creep follows.
pub(super) fn law(page: &mut Explanation, Column { solution, .. }: Column) {
    if solution.creep().cells.is_empty() {
        return;
    }
    page.heading(t!("Secondary compression", "二次圧密"));
    let title = t!("Overconsolidation ratio in service", "供用時の過圧密比");
    page.state(title, "OCR = max(1, σ_p/σ_f)").note(t!(
        "σp is the greater of the preconsolidation pressure and the maximum effective stress before handover. \
         σf is the effective stress after consolidation under the maximum load in service.",
        "σp は圧密降伏応力と、供用開始までの最大有効応力の大きい方です。σf は、\
         供用開始後の最大荷重で圧密が終了したときの有効応力です。"
    ));
    page.state(t!("Equivalent age", "等価材齢"), "t_e = t_p OCR^b").source(AGEING).note(t!(
        "tp is when the depth reaches 95% of its maximum compression before handover. b is (Cc − Cs)/Cα, or \
         22.5 in a layer with mv.",
        "tp は、その深さの圧縮量が供用開始までの最大値の 95% に達する時間です。b は (Cc − Cs)/Cα で、\
         mv の層では 22.5 とします。"
    ));
    let times = t!(
        "The strain is 0 before t1, when the depth is {degree} consolidated under the load so far. Times \
         count from {origin}.",
        "その時点の荷重に対する圧密度が {degree} に達する時間 t1 より前は 0 です。\
         時間は {origin} を起点とします。"
    );
    let times = times.with("degree", percent(END_OF_PRIMARY)).with("origin", Days.of(solution.creep().origin));
    let formula = "ε_s = β C log((t + t_e - t_p)/(t_1 + t_e - t_p))";
    page.state(t!("Secondary compression strain at each depth", "各深さの二次圧密ひずみ"), formula).note(times);
}

pub(super) fn of_layer(page: &mut Explanation, column: Column, layer: usize) {
    let Column { names, ground, solution, residual } = column;
    let (origin, cells) =
        (solution.creep().origin, || solution.creep().cells.iter().filter(|cell| cell.layer == layer));
    if cells().next().is_none() {
        return;
    }
    let rate = match ground.layers[layer].soil {
        Soil::Linear { creep: CreepRate::FromMv, .. } => t!(
            "Assumed: C = 0.092 mv (σ0 + σf)/2, which is Cα = 0.04 Cc.",
            "C = 0.092 mv (σ0 + σf)/2 と仮定します（Cα = 0.04 Cc に相当）。",
        ),
        _ => Text::neutral("C = Cα/(1 + e0)."),
    };
    let (starts, ocrs) = (extent(cells().map(|cell| origin + cell.start)), extent(cells().map(|cell| cell.ocr)));
    let ranges = t!(
        "{rate} In this layer secondary compression starts between {first} and {last}, and OCR is {least} to \
         {most}.",
        "{rate} この層の二次圧密の開始は {first}〜{last}、OCR は {least}〜{most} です。"
    );
    let [least, most] = [ocrs.0, ocrs.1].map(|ocr| Message::rounded(Ratio.of(ocr), Digits::Hundredths));
    let [first, last] = [starts.0, starts.1].map(|time| Message::rounded(Days.of(time), Digits::Whole));
    let ranges = ranges.with("rate", rate).with("first", first).with("last", last);
    let title = t!("Secondary compression per log cycle of time", "時間10倍当たりの二次圧密量");
    let mut step = page.found(title, "S_c = ∫ β C dz", Movement.of(cells().map(|cell| cell.per_cycle).sum()));
    step.note(ranges.with("least", least).with("most", most));
    if !names.0[layer].has(&SECONDARY_INDEX) {
        step.source(Method(Text::neutral("Cα/Cc = 0.04"), &MESRI_1977));
    }
    if let Some(residual) = residual {
        page.found(SECONDARY.label, "S_si = ∫ Δε_s dz", Movement.of(in_service(column, residual, layer)));
    }
}

fn in_service(Column { solution, .. }: Column, residual: &Residual, layer: usize) -> f64 {
    let [from, to] = [residual.handover, residual.end_of_service].map(|time| time - solution.creep().origin);
    solution.creep().cells.iter().filter(|cell| cell.layer == layer).map(|cell| cell.at(to) - cell.at(from)).sum()
}

/// The sum over the layers.
pub(super) fn total(page: &mut Explanation, column: Column, residual: &Residual) {
    let layers = (0..column.ground.layers.len()).map(|layer| in_service(column, residual, layer));
    let terms = layers.filter(|creep| *creep > 0.0).map(|creep| vec![Movement.of(creep)]);
    page.sum(SECONDARY.label, "S_s = Σ S_si", terms, Movement.of(residual.creep)).source(AGEING).note(t!(
        "Each term is one layer's secondary compression from handover to the end of the service life.",
        "各項は、供用開始から供用期間末までの各層の二次圧密量です。",
    ));
}
