//! The steps from the drains and the layers to the final settlement.

use super::column::Column;
use super::creep;
use super::fields::*;
use super::references::{GIBSON_1967, LADD_1974, Method, TERZAGHI_1943};
use crate::calculators::parts::drain_layout::{self, SECONDS_PER_DAY, STRESS_RATIO};
use crate::calculators::parts::layer_compression::PERMEABILITY;
use crate::calculators::parts::references::KITAZUME;
use crate::calculators::parts::smear;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Lines, Soil, Solution, TOLERANCE};

pub const TERZAGHI: Method = Method(t!("One-dimensional consolidation", "一次元圧密理論"), &TERZAGHI_1943);
pub const LOAD_SHARE: Text = t!("Stress reduction factor of the clay", "粘土の応力低減係数");

pub const fn theory(solution: &Solution) -> Method {
    match solution {
        Solution::Linear(..) => TERZAGHI,
        Solution::FiniteStrain(_) => Method(t!("Finite-strain consolidation", "有限ひずみ圧密理論"), &GIBSON_1967),
    }
}

pub fn method(page: &mut Explanation, solution: &Solution) {
    page.heading(t!("Method of solution", "解法"));
    let title = t!("Consolidation equation", "圧密方程式");
    let Solution::FiniteStrain(stepped) = solution else {
        page.state(title, "m_v ∂u/∂t = ∂/∂z (c_v m_v ∂u/∂z) - 8 c_h m_v u/(μ d_e²) + m_v β ∂p/∂t")
            .source(theory(solution))
            .note(t!(
                "Each layer is solved exactly in the Laplace domain, with no mesh or time step. The inversion is \
                 accurate to 0.01% of the final settlement.",
                "ラプラス領域で各層の厳密解を求めており、メッシュも時間刻みもありません。\
                 時間領域への逆変換の誤差は最終沈下量の 0.01% 以内です。"
            ));
        return;
    };
    page.state(title, "1/(1 + e) ∂e/∂t = ∂/∂z (k_v/γ_w ∂u/∂z) - 8 k_h u/(γ_w μ d_e²)").source(theory(solution)).note(
        t!(
            "z moves with the soil. The void ratio follows e–log p, and the permeability falls tenfold for each \
             decrease of Ck in the void ratio.",
            "z は土とともに動く座標です。間隙比は e–log p 関係に従い、\
             透水係数は間隙比が Ck 減るごとに 1/10 になります。"
        ),
    );
    let (cells, steps) = stepped.size();
    let how = t!(
        "The error is estimated by halving the cells and time steps, to {cells} cells and {steps} steps. At \
         most {limit} is accepted.",
        "要素と時間刻みを半分（{cells}要素・{steps}ステップ）にしたときの変化から推定しています。\
         許容値は {limit} です。"
    );
    page.found(t!("Numerical error, relative to the settlement", "沈下量に対する誤差"), "ε", percent(stepped.error))
        .note(how.with("cells", cells).with("steps", steps).with("limit", percent(TOLERANCE)));
    page.found(
        t!("Water expelled, which must equal the settlement", "排水量（沈下量と一致すべき値）"),
        "V_w",
        Movement.of(stepped.water_expelled),
    );
}

pub fn drains(page: &mut Explanation, inputs: &Inputs, Column { ground, names, .. }: Column) {
    page.define("β", Ratio.of(1.0));
    let cells = ground.drain_cells();
    let Some((drains, first)) = ground.drains.zip(cells.first()) else { return };
    page.heading(drain_layout::TITLE);
    drain_layout::layout_working(page, inputs, first);
    if inputs.has(&STRESS_RATIO) {
        page.step(LOAD_SHARE, "β = 1/(1 + (m - 1)/n²)", Ratio.of(drains.load_share)).source(KITAZUME.equation("1"));
    }
    let mut layer = 0;
    for alike in cells.chunk_by(smear::have_one_ratio) {
        if alike.len() < cells.len() {
            let heading = t!("Drain factor from layer {layer} down", "{layer}以深のドレーン係数");
            page.heading(heading.with("layer", names.mention(layer)));
        }
        smear::working(page, inputs, &alike[0]);
        drain_layout::factor_working(page, &alike[0], drains.flow_length);
        layer += alike.len();
    }
}

/// Each layer's consolidation and creep, in more detail than the table of settlement by layer.
pub fn layers(page: &mut Explanation, column: Column) {
    creep::law(page, column);
    let mut top = 0.0;
    for (index, layer) in column.ground.layers.iter().enumerate() {
        page.heading(column.names.heading(index, top, top + layer.thickness));
        one_layer(page, column, index, top);
        creep::of_layer(page, column, index);
        top += layer.thickness;
    }
}

fn one_layer(page: &mut Explanation, Column { ground, solution, .. }: Column, index: usize, top: f64) {
    let (layer, water) = (&ground.layers[index], ground.water_unit_weight);
    let settlement = Movement.of(solution.final_settlements()[index]);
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
        if let Some((drains, cell)) =
            ground.drains.filter(|_| drained > 0.0).and_then(|at| Some((at, at.cell_in(layer)?)))
        {
            page.define("c_h", Diffusivity.of(cv * layer.anisotropy));
            page.define("μ", Ratio.of(cell.drain_factor(drains.flow_length)));
            page.step(
                t!("Time constant of flow to the drains", "ドレーンへの排水の時定数"),
                "τ = μ d_e²/(8 c_h)",
                Days.of(1.0 / (cv * layer.anisotropy * drains.sink(layer))),
            );
        }
        if matches!(solution, Solution::Linear(..)) {
            let shared = ground.drains.is_some_and(|drains| (drains.load_share - 1.0).abs() > 0.0);
            page.step(FINAL.label, if shared { "S_i = m_v p (h - (1 - β) h_d)" } else { "S_i = m_v p h" }, settlement);
            return;
        }
        if ground.fill_unit_weight.is_none() {
            let mean = Pressure.of(settlement.value / (mv * layer.thickness));
            page.found(
                t!("Mean final stress increase in the soil", "土が最終的に負担する増加応力の平均"),
                "Δσ_m",
                mean,
            );
            page.step(FINAL.label, "S_i = m_v Δσ_m h", settlement);
            return;
        }
    }
    if let Some(lines) = solution.lines(index) {
        mid_depth(page, &lines, water);
    }
    page.found(FINAL.label, "S_i = ∫ (e_0 - e)/(1 + e_0) dz", settlement);
}

fn mid_depth(page: &mut Explanation, lines: &Lines, water: f64) {
    let middle = lines.middle;
    let permeability = water * lines.mobility(middle.void_ratio) / SECONDS_PER_DAY;
    for (title, symbol, value) in [
        (t!("Initial effective stress at mid-depth", "層中央の初期有効応力"), "σ′_0", Pressure.of(middle.stress)),
        (t!("Preconsolidation pressure at mid-depth", "層中央の圧密降伏応力"), "p_c", Pressure.of(middle.yield_stress)),
        (
            t!("Effective stress at mid-depth under the maximum load", "最大荷重での層中央の有効応力"),
            "σ′_1",
            Pressure.of(middle.loaded_stress),
        ),
        (t!("Initial void ratio at mid-depth", "層中央の間隙比"), "e_0", Ratio.of(middle.void_ratio)),
        (PERMEABILITY.label, "k_v", Permeability.of(permeability)),
        (
            t!("Coefficient of consolidation, normally consolidated", "正規圧密域の圧密係数"),
            "c_v",
            Diffusivity.of(lines.virgin_cv()),
        ),
        (
            t!("Coefficient of consolidation over the stress range", "載荷応力の範囲で働く圧密係数"),
            "c_va",
            Diffusivity.of(lines.acting_cv()),
        ),
    ] {
        page.found(title, symbol, value);
    }
}

/// The rule by which any clay gains strength.
pub fn strength_gain(page: &mut Explanation) {
    let formula = "Δc_u = m_c max(0, σ′^0.2 σ′_m^0.8 - max(p_c, c_u0/m_c))";
    page.state(t!("Strength gain at each point and time", "各位置・各時点の強度増加"), formula)
        .source(Method(t!("After SHANSEP", "SHANSEP に準拠"), &LADD_1974))
        .note(t!(
            "σ′ is the effective stress and σ′m its maximum so far. In a layer with mv, the preconsolidation \
             pressure pc is the initial stress. No strength is gained below pc, and some is lost on swelling.",
            "σ′ は有効応力、σ′m はその過去の最大値、pc は圧密降伏応力（mv の層では初期有効応力）です。\
             降伏前は増加せず、膨潤すると一部を失います。"
        ));
}
