//! The step for each force on the wall.

use super::labels;
use crate::calculators::parts::references::{WESTERGAARD, WOOD};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Action, Case, Force, Kind, Stability};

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

/// A case that `stands_alone` repeats the steps that it shares with the normal case.
pub fn write(
    page: &mut Explanation,
    Stability { wall, case, width, .. }: &Stability,
    force: &Force,
    stands_alone: bool,
) {
    let (title, size, pressures) = (labels::force(force.action), LineForce.of(force.size), &case.pressures);
    let is_oblique = pressures.has_second_plane();
    let thrusts = || pressures.stretches.iter().filter(|s| s.thrust > 0.0).map(|s| vec![LineForce.of(s.thrust)]);
    let is_first_of_the_earth = force.action == Action::EarthDownward
        || (force.action == Action::Earth && pressures.horizontal_thrust() >= pressures.thrust);
    page.define("P_a", LineForce.of(pressures.thrust));
    if is_first_of_the_earth && (stands_alone || case.kind != Kind::Flooded) {
        page.sum(t!("Earth thrust", "土圧合力"), "P_a = Σ P_i", thrusts(), LineForce.of(pressures.thrust)).note(t!(
            "Each Pi is the area of the pressure diagram over one range of depth.",
            "Pi は、各深さ区間の土圧分布の面積です。",
        ));
    }
    let loaded_width = |end: f64| {
        let (from, to) = wall.loaded_span(case.back, end);
        Length.of(to - from)
    };
    let formula = match force.action {
        // The body is the same in every case but that of the block.
        Action::Wall | Action::Soil | Action::Buoyancy
            if !stands_alone && !matches!(case.kind, Kind::Normal | Kind::Block) =>
        {
            return;
        }
        Action::Fluid | Action::MovingFluid => return fluid(page, case, force),
        Action::Bollard => return,
        Action::Wall => {
            page.define("W_s", LineForce.of(0.0));
            page.found(
                t!("Cross-sectional area of the wall", "壁体の断面積"),
                "A",
                Area.of(force.size / wall.unit_weight),
            );
            "W_c = γ_c A"
        }
        Action::Buoyancy => {
            let area = Area.of(-force.size / wall.backfill.water_unit_weight);
            page.found(t!("Area below the residual water level", "残留水位以下の断面積"), "A_w", area);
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
        Action::MovingWater => step.source(&WESTERGAARD),
        Action::SeismicIncrement => step.source(WOOD.cite(t!("Non-yielding wall, {work}", "変位しない壁、{work}"))),
        Action::Surcharge | Action::SurchargeInertia => step.note(t!("b is the loaded width.", "b は載荷幅です。")),
        Action::CrackUplift => step.note(t!("z0 is the depth to the top of the crack.", "z0 は亀裂の上端の深さです。")),
        _ => &mut step,
    };
}
