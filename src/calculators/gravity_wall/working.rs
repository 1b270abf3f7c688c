use super::analysis::Analysis;
use super::fields::*;
use super::labels;
use super::results::*;
use crate::calculators::parts::backfill;
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Action, Block, Case, Force, Foundation, Kind, Mode, Stability, Totals};

const STATICS: Text = t!("rigid-body statics", "剛体のつり合い");

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    page.heading(t!("The wall", "壁体"));
    page.found_result(&WIDTH_USED, "B").note(t!(
        "Each check takes the worse of two workings. The heavy one adds the surcharge on the wall, and lets the uplift \
         fall toward the toe. The table of forces has every arm.",
        "各照査は「軽」「重」2通りの計算の不利な方によります。「重」は壁体上の上載荷重と、つま先側での揚圧力の減少を加えます。\
         アーム長は作用力の表に示します。",
    ));
    for output in &SECTION[..2] {
        page.found_result(output, output.symbol);
    }
    if let Some(friction) = analysis.virtual_back_friction().filter(|_| !inputs.has(&VIRTUAL_FRICTION)) {
        page.define_inputs([&WALL_FRICTION, &GROUND_SLOPE], inputs);
        page.step(VIRTUAL_FRICTION.label, "δ_v = min(δ, β)", Angle.of(friction));
    }
    for stability in analysis.cases() {
        let Case { kind, plane, pressures, .. } = stability.case;
        let titled =
            |part: Message| t!("{case}: {part}", "{case}：{part}").with("case", labels::case(*kind)).with("part", part);
        define(page, inputs, &stability);
        if *kind != Kind::Flooded {
            backfill::working::write(page, &analysis.rows, plane, pressures, &titled);
        }
        define(page, inputs, &stability);
        let forces = stability.wall.forces(stability.case, stability.width);
        page.heading(titled(t!("forces", "作用力").into()));
        if let Some(block) = stability.case.block() {
            treated_block(page, block);
        }
        for force in &forces {
            explain(page, &stability, force);
        }
        for (working, name) in
            [t!("light working", "軽い場合"), t!("heavy working", "重い場合")].into_iter().enumerate()
        {
            let is_worse = |mode: &Mode| stability.worse(*mode).is_some_and(|(_, worse)| worse == working);
            let modes: Vec<_> = Mode::ALL.into_iter().filter(is_worse).collect();
            if working == 0 || !modes.is_empty() {
                page.heading(titled(name.into()));
                let counted: Vec<_> =
                    forces.iter().filter(|force| working == 1 || !force.action.is_heavy_only()).collect();
                sums(page, &counted, stability.workings[working]);
                checks(page, &stability, stability.workings[working], &modes);
            }
        }
    }
    widths(page, analysis);
    page.heading(t!("The section for a slip analysis", "すべりの計算に用いる断面"));
    for output in &SECTION[2..] {
        page.found_result(output, output.symbol);
    }
}

/// The inputs, as this case has them.
fn define(page: &mut Explanation, inputs: &Inputs, Stability { case, .. }: &Stability) {
    let geometry = case.plane.method.geometry();
    page.define_inputs(Section::fields_of(&SECTIONS), inputs);
    page.define("q", Pressure.of(case.plane.surcharge));
    page.define("k", Ratio.of(case.seismic_coefficient));
    page.define("δ", Angle.of(geometry.wall_friction));
    page.define("ψ", Angle.of(geometry.wall_batter));
}

fn treated_block(page: &mut Explanation, block: Block) {
    page.found(TREATED_WIDTH.label, "B_t", Length.of(block.width)).note(if block.is_supported {
        t!(
            "The wall and the soil within this width slide as one body. Every layer behind it is untreated.",
            "壁体とこの幅の土を一体として滑動を照査します。その背後の層はすべて未処理とします。",
        )
    } else {
        t!(
            "The wall and the soil within this width slide as one body. A layer within it liquefies, so the vertical \
             forces on the block give no friction and are left out.",
            "壁体とこの幅の土を一体として滑動を照査します。範囲内に液状化する層があるため、改良体に作用する鉛直力は\
             摩擦に寄与しないものとして除きます。",
        )
    });
}

/// The static or the dynamic thrust of each liquefied slice, and their total.
fn fluid(page: &mut Explanation, case: &Case, force: &Force) {
    let is_static = force.action == Action::Fluid;
    let water_depth = case.plane.water_depth.unwrap_or(0.0);
    let mut parts = Vec::new();
    for slice in case.fluid_slices() {
        for (symbol, quantity) in [
            ("z_1", Length.of((slice.top - water_depth).max(0.0))),
            ("z_2", Length.of(slice.bottom - water_depth)),
            ("p_1", Pressure.of(slice.pressure(slice.top))),
            ("p_2", Pressure.of(slice.pressure(slice.bottom))),
            ("γ_sat", UnitWeight.of(case.plane.layers[slice.layer].saturated_unit_weight)),
        ] {
            page.define(symbol, quantity);
        }
        let (formula, thrust) = if is_static {
            ("P_i = (p_1 + p_2)/2 (z_2 - z_1)", case.static_fluid_thrust(slice))
        } else {
            ("P_i = 7 k γ_sat (z_2 sqrt(h_b z_2) - z_1 sqrt(h_b z_1))/12", case.dynamic_fluid_thrust(slice))
        };
        let title = t!("{force}, from {top} to {bottom}", "{force}（{top}〜{bottom}）");
        let title = title.with("top", Length.of(slice.top)).with("bottom", Length.of(slice.bottom));
        page.step(title.with("force", labels::force(force.action)), formula, LineForce.of(thrust.size))
            .note(t!("z is the depth below the water table.", "z は残留水位からの深さです。"));
        parts.push(vec![LineForce.of(thrust.size)]);
    }
    let formula = if is_static { "P_l = Σ P_i" } else { "P_ld = Σ P_i" };
    page.sum(labels::force(force.action), formula, parts.into_iter(), LineForce.of(force.size));
}

fn explain(page: &mut Explanation, Stability { wall, case, width, .. }: &Stability, force: &Force) {
    let (title, size, pressures) = (labels::force(force.action), LineForce.of(force.size), &case.pressures);
    let is_oblique = pressures.has_second_plane();
    let thrusts = || pressures.stretches.iter().filter(|s| s.thrust > 0.0).map(|s| vec![LineForce.of(s.thrust)]);
    let is_first_of_the_earth = force.action == Action::EarthDownward
        || (force.action == Action::Earth && pressures.horizontal_thrust() >= pressures.thrust);
    page.define("P_a", LineForce.of(pressures.thrust));
    if is_first_of_the_earth && case.kind != Kind::Flooded {
        page.sum(t!("Earth thrust", "土圧合力"), "P_a = Σ P_i", thrusts(), LineForce.of(pressures.thrust));
    }
    let loaded_width = |end: f64| {
        let (from, to) = wall.loaded_span(case.back, end);
        Length.of(to - from)
    };
    let formula = match force.action {
        // The body is the same in every case but that of the block.
        Action::Wall | Action::Soil | Action::Buoyancy if !matches!(case.kind, Kind::Normal | Kind::Block) => return,
        Action::Fluid | Action::MovingFluid => return fluid(page, case, force),
        Action::Bollard => return,
        Action::Wall => {
            page.define("W_s", LineForce.of(0.0));
            page.found(t!("Area of the section", "壁体の断面積"), "A", Area.of(force.size / wall.unit_weight));
            "W_c = γ_c A"
        }
        Action::Buoyancy => {
            let area = Area.of(-force.size / wall.backfill.water_unit_weight);
            page.found(t!("Area below the water behind", "残留水位以下の断面積"), "A_w", area);
            "U = -γ_w A_w"
        }
        Action::Soil => "W_s = Σ γ A",
        Action::EarthDownward if is_oblique => "P_v = ∫ p sin(δ_m + ψ) dz",
        Action::Earth if is_oblique => "P_h = ∫ p cos(δ_m + ψ) dz",
        Action::CrackWater => "P_c = ∫ γ_w (min(z, z_w) - z_0) dz",
        Action::EarthDownward => "P_v = P_a sin(δ + ψ)",
        Action::Earth => "P_h = P_a cos(δ + ψ)",
        Action::CrackUplift => {
            page.define("H", Length.of(case.plane.height()));
            page.define("z_0", Length.of(case.cracks.last().map_or(0.0, |crack| crack.top)));
            "U_c = -γ_w (H - h_b - z_0) B/2"
        }
        Action::NetWater => "P_w = γ_w (h_b² - h_f²)/2",
        Action::Inertia => "I = k (W_c + W_s)",
        Action::MovingWater => "P_d = 7 k γ_w h_f sqrt(h_f (h_f + d))/12",
        Action::Surcharge => {
            page.define("b", loaded_width(case.supported_width(*width)));
            "Q = q b"
        }
        Action::SurchargeInertia => {
            page.define("b", loaded_width(case.body_width(*width)));
            "I_q = k q b"
        }
        Action::LesserUplift if case.supported_width(*width) > *width => "U_t = γ_w (h_b - h_f) (B + B_t)/2",
        Action::LesserUplift => "U_t = γ_w (h_b - h_f) B/2",
        Action::SeismicIncrement => {
            page.define("H", Length.of(case.plane.height()));
            let mean = t!("Mean total unit weight of the backfill", "背後地盤の平均単位体積重量");
            page.found(mean, "γ_m", UnitWeight.of(case.mean_unit_weight()));
            "ΔP = k γ_m H²"
        }
        Action::BlockWeight => "W_b = Σ γ A",
        Action::BlockBuoyancy => "U_b = -γ_w h_b B_t",
        Action::BlockInertia => {
            page.define("W_b", LineForce.of(force.size / case.seismic_coefficient));
            "I_b = k W_b"
        }
    };
    let is_numerical = formula.contains(['Σ', '∫']);
    let mut step = if is_numerical { page.found(title, formula, size) } else { page.step(title, formula, size) };
    match force.action {
        Action::MovingWater => step.source(t!("Westergaard", "ウェスターガード式")),
        Action::SeismicIncrement => step.source(t!("Wood, for a wall that cannot yield", "変位しない壁の Wood の式")),
        _ => &mut step,
    };
}

fn sums(page: &mut Explanation, forces: &[&Force], totals: Totals) {
    for (output, formula, total, is_downward) in [
        (&VERTICAL, "V = Σ V_i", totals.vertical, true),
        (&RESTORING, "M_r = Σ V_i x_i", totals.restoring, true),
        (&HORIZONTAL, "P = Σ P_i", totals.horizontal, false),
        (&OVERTURNING, "M_o = Σ P_i y_i", totals.overturning, false),
    ] {
        let factors = if output.measure == LineMoment { 2 } else { 1 };
        let terms = (forces.iter().filter(|force| force.action.is_downward() == is_downward))
            .map(|force| [LineForce.of(force.size), Length.of(force.arm())][..factors].to_vec());
        page.sum(output.label, formula, terms, output.measure.of(total));
    }
}

/// `modes` are those for which this working is the worse.
fn checks(page: &mut Explanation, stability: &Stability, totals: Totals, modes: &[Mode]) {
    let step = |page: &mut Explanation, mode, formula| {
        if modes.contains(&mode) {
            page.result(of_mode(stability.case.kind, mode), formula).source(STATICS);
        }
    };
    step(page, Mode::Sliding, if totals.vertical > 0.0 { "F_s = μ V/P" } else { "F_s = 0" });
    step(page, Mode::Overturning, if totals.restoring > 0.0 { "F_o = M_r/M_o" } else { "F_o = 0" });
    let placed = modes.iter().any(|mode| !matches!(mode, Mode::Sliding | Mode::Overturning));
    let Some(e) = stability.in_working(Mode::Eccentricity, totals).filter(|_| placed) else {
        return step(page, Mode::Bearing, "F_b = 0");
    };
    let is_forward = totals.restoring - totals.overturning <= totals.vertical * stability.width / 2.0;
    let formula = if is_forward { "e = B/2 - (M_r - M_o)/V" } else { "e = (M_r - M_o)/V - B/2" };
    page.step(labels::MODE_NAMES[Mode::Eccentricity as usize].1, formula, Length.of(e));
    step(
        page,
        Mode::Pressure,
        if e <= stability.width / 6.0 { "p = (1 + 6 e/B) V/B" } else { "p = 2 V/(3 (B/2 - e))" },
    );
    match stability.wall.foundation.zip(stability.effective_width(totals)).filter(|_| modes.contains(&Mode::Bearing)) {
        Some((foundation, width)) => {
            capacity(page, foundation, totals, width);
            step(page, Mode::Bearing, "F_b = q_f B′/V");
        }
        None => step(page, Mode::Bearing, "F_b = 0"),
    }
}

fn capacity(page: &mut Explanation, foundation: Foundation, totals: Totals, width: f64) {
    let bearing = foundation.under(totals, width);
    page.define("γ′", UnitWeight.of(foundation.unit_weight));
    page.step(t!("Effective width", "有効幅"), "B′ = B - 2 e", Length.of(width));
    let formula = if foundation.friction > 0.0 {
        let formula = "N_q = exp(π tan(φ_f)) tan²(45° + φ_f/2)";
        page.step(t!("Bearing capacity factor", "支持力係数"), formula, Ratio.of(foundation.depth_factor));
        let formula = "r = max(0, 1 - P/(V + B′ c_f/tan(φ_f)))";
        page.step(t!("Factor for the load's lean", "荷重傾斜の補正"), formula, Ratio.of(bearing.inclination));
        "q_f = c_f max(0, N_q r² - 1)/tan(φ_f) + γ′ D N_q r² + γ′ B′ (N_q - 1) tan(φ_f) r³"
    } else if bearing.capacity == 0.0 {
        "q_f = 0"
    } else if totals.horizontal == 0.0 {
        "q_f = (π + 2) c_f + γ′ D"
    } else {
        "q_f = (π + 2) c_f (1 + sqrt(1 - P/(B′ c_f)))/2 + γ′ D"
    };
    page.step(t!("Bearing capacity", "極限支持力"), formula, Pressure.of(bearing.capacity))
        .source(t!("a strip, in the form of EN 1997-1 annex D", "EN 1997-1 付録 D の形の帯基礎の式"));
}

fn widths(page: &mut Explanation, Analysis { given, design, .. }: &Analysis) {
    page.heading(t!("Widths", "必要幅"));
    for output in case_widths() {
        page.found_result(output, "B_req");
    }
    page.found_result(&REQUIRED_WIDTH, "B_req").note(t!(
        "The least that passes every check of every case, with each centimetre tried.",
        "1 cm 刻みで調べた、全荷重状態の全照査を満たす最小の幅です。",
    ));
    page.found_result(&UNTREATED_WIDTH, "B_u").note(t!(
        "The same with no cohesion in the treated layers.",
        "処理土層の粘着力を 0 として同様に求めた幅です。"
    ));
    page.result(&SAVING, "ΔB = B_u - B_req");
    if let Some(wedge) = design.wedge {
        page.found(t!("Flattest slip angle in the fill", "最も緩い崩壊角"), "ζ", Angle.of(wedge.slip_angle));
        page.define("H", Length.of(given.shape.height));
        page.define("b", Length.of(given.shape.setback()));
        page.result(&WEDGE_WIDTH, "B_w = (H + b tan(β))/(tan(ζ) - tan(β))");
        page.found_result(&REQUIRED_TREATED_WIDTH, "B_treq").note(t!(
            "The least whole centimetre that covers the wedge and, if the backfill liquefies, keeps the wall and the \
             block from sliding together.",
            "主働くさびを覆い、背後地盤が液状化する場合は壁体・改良体の一体滑動も満足する、1 cm 単位の最小の幅です。",
        ));
    }
}
