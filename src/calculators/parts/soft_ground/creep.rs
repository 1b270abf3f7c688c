//! Secondary compression: which layers have it, and its steps.

use super::column::Column;
use super::drainage;
use super::fields::*;
use crate::calculators::parts::layer_compression::{COMPRESSION_INDEX, MV, SECONDARY_INDEX, VOID_RATIO};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{
    CreepRate, Creeping, END_OF_PRIMARY, Residual, SECONDARY_OVER_COMPRESSION, Soil, drains_as_loaded,
};
use crate::mechanics::numeric::extent;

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
        "σp is the preconsolidation pressure, or the greatest effective stress by hand-over if that is more. σf is the \
         effective stress once consolidated under the greatest load after hand-over.",
        "σp は圧密降伏応力と、供用開始までの最大有効応力の大きい方です。σf は、供用開始後の最大荷重で圧密が終了したときの\
         有効応力です。",
    ));
    page.state(t!("Equivalent age", "等価材齢"), "t_e = t_p OCR^b").source(t!("Bjerrum's ageing", "ベーラムの年代効果")).note(t!(
        "tp is when the depth reaches 95% of its greatest compression before hand-over. b is (Cc − Cs)/Cα, or 22.5 in a \
         layer with mv.",
        "tp は、その深さの圧縮量が供用開始までの最大値の 95% に達する時間です。b は (Cc − Cs)/Cα で、mv の層では 22.5 とします。",
    ));
    let times = t!(
        "It is 0 before t1, when the depth is {degree} consolidated under the load so far. Times count from {origin}.",
        "その時点の荷重に対する圧密度が {degree} に達する時間 t1 より前は 0 です。時間は {origin} を起点とします。",
    );
    let times = times.with("degree", percent(END_OF_PRIMARY)).with("origin", Days.of(solution.creep().origin));
    let formula = "ε_s = β C log((t + t_e - t_p)/(t_1 + t_e - t_p))";
    page.state(t!("Creep strain at each depth", "各深さの二次圧密ひずみ"), formula).note(times);
}

pub(super) fn of_layer(page: &mut Explanation, Column { ground, solution, residual, .. }: Column, layer: usize) {
    let (origin, cells) =
        (solution.creep().origin, || solution.creep().cells.iter().filter(|cell| cell.layer == layer));
    let total = |each: &dyn Fn(&Creeping) -> f64| Length.of(cells().map(each).sum());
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
        "{rate} In this layer creep starts between {first} and {last}, and OCR is {least} to {most}.",
        "{rate} この層の二次圧密の開始は {first}〜{last}、OCR は {least}〜{most} です。",
    );
    let [least, most] = [ocrs.0, ocrs.1].map(|ocr| Message::rounded(Ratio.of(ocr), Digits::Hundredths));
    let ranges = ranges.with("rate", rate).with("first", Days.of(starts.0)).with("last", Days.of(starts.1));
    let title = t!("Secondary compression for each tenfold of time", "時間10倍当たりの二次圧密量");
    page.found(title, "S_c = ∫ β C dz", total(&|cell| cell.per_cycle))
        .note(ranges.with("least", least).with("most", most));
    if let Some(&Residual { handover, end_of_service, .. }) = residual {
        let in_service = total(&|cell| cell.at(end_of_service - origin) - cell.at(handover - origin));
        page.found(SECONDARY.label, "S_si = ∫ Δε_s dz", in_service)
            .note(t!("From hand-over to the end of the service life.", "供用開始から供用期間末までの量です。"));
    }
}
