//! The steps from the drains and the layers to the final settlement.

use super::*;
use crate::calculators::parts::drain_layout::{self, SECONDS_PER_DAY, STRESS_RATIO};
use crate::calculators::parts::references::KITAZUME;
use crate::mechanics::consolidation::{Creeping, END_OF_PRIMARY, FiniteStrain, Lines, TOLERANCE};
use crate::mechanics::numeric::extent;

pub fn method(page: &mut Explanation, solution: &Solution) {
    page.heading(t!("Method", "解法"));
    let title = t!("Excess pore pressure", "過剰間隙水圧の方程式");
    let Solution::FiniteStrain(stepped) = solution else {
        page.state(title, "m_v ∂u/∂t = ∂/∂z (c_v m_v ∂u/∂z) - 8 c_h m_v u/(μ d_e²) + m_v β ∂p/∂t")
            .extension(t!("Terzaghi and Barron, in layers", "テルツァギーとバロンの理論の多層化"))
            .note(t!(
                "Solved exactly in each layer in the Laplace domain, with no mesh or time step. Turning it back into \
                 time is accurate to 0.01% of the final settlement.",
                "ラプラス領域で各層の厳密解を求めており、メッシュも時間刻みもありません。\
                 時間領域への逆変換の誤差は最終沈下量の 0.01% 以内です。",
            ));
        return;
    };
    page.state(title, "1/(1 + e) ∂e/∂t = ∂/∂z (k_v/γ_w ∂u/∂z) - 8 k_h u/(γ_w μ d_e²)")
        .extension(t!("Gibson's finite strain, with Barron's drains", "ギブソンの有限ひずみ理論とバロンの式"))
        .note(t!(
            "z moves with the soil. The void ratio follows e–log p, and the permeability falls tenfold for each Ck of \
             it.",
            "z は土とともに動く座標です。間隙比は e–log p 関係に従い、透水係数は間隙比が Ck 減るごとに 1/10 \
             になります。",
        ));
    let (cells, steps) = stepped.size();
    let how = t!(
        "From the change on halving the cells and steps, to {cells} cells and {steps} steps. At most {limit} is \
         accepted.",
        "要素と時間刻みを半分（{cells}要素・{steps}ステップ）にしたときの変化から推定しています。許容値は {limit} \
         です。",
    );
    page.found(t!("Error, as a share of the settlement", "沈下量に対する誤差"), "ε", Percent.of(100.0 * stepped.error))
        .note(how.with("cells", cells).with("steps", steps).with("limit", Percent.of(100.0 * TOLERANCE)));
    page.found(
        t!("Water expelled, which must equal the settlement", "排水量（沈下量と一致すべき値）"),
        "V_w",
        Length.of(stepped.water_expelled),
    );
}

pub fn drains(page: &mut Explanation, inputs: &Record, ground: &Ground) {
    page.define("β", Ratio.of(1.0));
    if let Some((drains, cell)) = ground.drains.filter(|_| reading::has_drains(inputs)).zip(drain_layout::cell(inputs))
    {
        page.heading(drain_layout::TITLE);
        drain_layout::working(page, inputs, &cell, reading::flow_length(ground, drains.length));
        if inputs.has(&STRESS_RATIO) {
            page.step(
                t!("Share of the load on the clay", "粘土が負担する荷重の割合"),
                "β = 1/(1 + (m - 1)/n²)",
                Ratio.of(drains.load_share),
            )
            .source(KITAZUME.equation("1"));
        }
    }
}

/// Each layer's final settlement, and their sum.
pub fn layers(page: &mut Explanation, column: Column) {
    let mut top = 0.0;
    for (index, layer) in column.ground.layers.iter().enumerate() {
        page.heading(column.names.heading(index, top, top + layer.thickness));
        one_layer(page, column, index, top);
        top += layer.thickness;
    }
    page.heading(t!("The whole ground", "地盤全体"));
    let terms = column.solution.final_settlements().iter().map(|settlement| vec![Length.of(*settlement)]);
    page.sum(FINAL.label, "S_f = Σ S_i", terms, Length.of(column.solution.final_settlement()));
}

fn one_layer(page: &mut Explanation, Column { ground, solution, residual, .. }: Column, index: usize, top: f64) {
    let (layer, water) = (&ground.layers[index], ground.water_unit_weight);
    let settlement = Length.of(solution.final_settlements()[index]);
    if let Soil::Linear { mv, cv, .. } = layer.soil {
        let drained = ground.drains.map_or(0.0, |drains| (drains.length - top).clamp(0.0, layer.thickness));
        for (symbol, value) in [
            ("m_v", Compressibility.of(mv)),
            ("c_v", Diffusivity.of(cv)),
            ("h", Length.of(layer.thickness)),
            ("h_d", Length.of(drained)),
        ] {
            page.define(symbol, value);
        }
        page.step(PERMEABILITY.label, "k_v = c_v m_v γ_w", Permeability.of(cv * mv * water / SECONDS_PER_DAY));
        if let Some(drains) = ground.drains.filter(|drains| drained > 0.0 && drains.sink > 0.0) {
            page.define("c_h", Diffusivity.of(cv * layer.anisotropy));
            page.step(
                t!("Time constant of flow to the drains", "ドレーンへの排水の時定数"),
                "τ = μ d_e²/(8 c_h)",
                Days.of(1.0 / (cv * layer.anisotropy * drains.sink)),
            );
        }
        if matches!(solution, Solution::Linear(_)) {
            let shared = ground.drains.is_some_and(|drains| (drains.load_share - 1.0).abs() > 0.0);
            page.step(FINAL.label, if shared { "S_i = m_v p (h - (1 - β) h_d)" } else { "S_i = m_v p h" }, settlement);
            return;
        }
        if ground.fill_unit_weight.is_none() {
            let mean = Pressure.of(settlement.value / (mv * layer.thickness));
            page.found(
                t!("Mean stress that the soil takes in the end", "土が最終的に負担する増加応力の平均"),
                "Δσ_m",
                mean,
            );
            page.step(FINAL.label, "S_i = m_v Δσ_m h", settlement);
            return;
        }
    }
    let Solution::FiniteStrain(stepped) = solution else { return };
    if let Some(lines) = stepped.lines(index) {
        mid_depth(page, &lines, water);
    }
    page.found(FINAL.label, "S_i = ∫ (e_0 - e)/(1 + e_0) dz", settlement);
    creep(page, stepped, index, residual);
}

fn mid_depth(page: &mut Explanation, lines: &Lines, water: f64) {
    let middle = lines.middle;
    let permeability = water * lines.mobility(middle.void_ratio) / SECONDS_PER_DAY;
    for (title, symbol, value) in [
        (t!("Effective stress at mid-depth, at the start", "層中央の初期有効応力"), "σ_0", Pressure.of(middle.stress)),
        (t!("Yield stress there", "層中央の圧密降伏応力"), "σ_y", Pressure.of(middle.yield_stress)),
        (
            t!("Effective stress there under the greatest load", "最大荷重での層中央の有効応力"),
            "σ_1",
            Pressure.of(middle.loaded_stress),
        ),
        (t!("Void ratio there", "層中央の間隙比"), "e_0", Ratio.of(middle.void_ratio)),
        (PERMEABILITY.label, "k_v", Permeability.of(permeability)),
        (t!("cv on the virgin line", "正規圧密域の圧密係数"), "c_v", Diffusivity.of(lines.virgin_cv())),
        (t!("cv in effect over the load", "載荷応力の範囲で働く圧密係数"), "c_va", Diffusivity.of(lines.acting_cv())),
    ] {
        page.found(title, symbol, value);
    }
}

fn creep(page: &mut Explanation, stepped: &FiniteStrain, layer: usize, residual: Option<&Residual>) {
    let (origin, cells) = (stepped.creep.origin, || stepped.creep.cells.iter().filter(|cell| cell.layer == layer));
    let total = |each: &dyn Fn(&Creeping) -> f64| Length.of(cells().map(each).sum());
    if cells().next().is_none() {
        return;
    }
    let (first, last) = extent(cells().map(|cell| origin + cell.start));
    let starts = t!(
        "Each depth starts at t1, when it is {degree} consolidated: here from {first} to {last}.",
        "各深さの開始時間 t1 は圧密度が {degree} に達する時点で、この層では {first}〜{last} です。",
    );
    let starts = starts.with("degree", Percent.of(100.0 * END_OF_PRIMARY));
    let title = t!("Secondary compression for each tenfold of time", "時間10倍当たりの二次圧密量");
    page.found(title, "C_α h_s", total(&|cell| cell.per_cycle))
        .note(starts.with("first", Days.of(first)).with("last", Days.of(last)));
    if let Some(&Residual { handover, end_of_service, .. }) = residual {
        let in_service = total(&|cell| cell.at(end_of_service - origin) - cell.at(handover - origin));
        page.found(SECONDARY.label, "S_si = Σ C_α h_s log((t_h + t_s)/max(t_h, t_1))", in_service).note(
            t!(
                "Over the depths that have started. Times count from {origin}.",
                "開始済みの深さについての和です。時間は {origin} を起点とします。",
            )
            .with("origin", Days.of(origin)),
        );
    }
}
