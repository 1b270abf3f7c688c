use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::references::{RANKINE, ZEN};
use crate::calculators::parts::{backfill, treatment};
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Method, Pressures, Wall};

pub fn describe(page: &mut Explanation, wall: &Wall) {
    page.describe(t!("The wall is {height} high.", "壁高は {height} です。").with("height", Length.of(wall.height())));
    let layers = wall.layers.iter().map(|layer| (layer.thickness, layer.treated.then_some(layer.strength.unconfined)));
    treatment::describe(page, &layers.collect::<Vec<_>>(), None);
}

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    backfill::working::write(page, inputs.rows(&LAYERS), &analysis.wall, &analysis.pressures, &|heading| heading);
    totals(page, analysis);
}

fn totals(page: &mut Explanation, analysis: &Analysis) {
    let Analysis { wall, pressures, .. } = analysis;
    page.heading(t!("Resultants", "壁全体"));
    let loaded = || pressures.stretches.iter().filter(|stretch| stretch.thrust > 0.0);
    let thrusts = loaded().map(|stretch| vec![LineForce.of(stretch.thrust)]);
    page.sum(THRUST.label, "P = Σ P_i", thrusts, LineForce.of(pressures.thrust));
    if pressures.has_second_plane() {
        resolve(page, pressures);
    } else if pressures.thrust > 0.0 {
        let moments =
            loaded().map(|stretch| vec![LineForce.of(stretch.thrust), Length.of(stretch.moment / stretch.thrust)]);
        page.sum(
            t!("Sum of the moments", "モーメントの和"),
            "M_P = Σ P_i y_i",
            moments,
            LineMoment.of(pressures.moment),
        );
        page.result(&THRUST_HEIGHT, "y = M_P/P");
    }
    if matches!(wall.method, Method::Coulomb { .. }) {
        if !pressures.has_second_plane() {
            page.result(&HORIZONTAL_THRUST, "P_h = P cos(δ + ψ)");
            page.define("M_P", LineMoment.of(pressures.moment));
            page.result(&MOMENT, "M = M_P cos(δ + ψ)").in_appendix();
        }
        page.result(&BASE_PRESSURE, "p_b = p_base cos(ψ)").in_appendix().note(t!(
            "This pressure is per unit area of the wall's face. The pressures above are per unit of vertical depth.",
            "壁面の単位面積当たりの値です。上の各土圧強度は鉛直深さ当たりの値です。",
        ));
    }
    if wall.water_thrust() > 0.0 {
        page.result(&WATER_THRUST, "P_w = γ_w (H - z_w)²/2");
    }
    if let Some(untreated) = analysis.comparison() {
        let thrusts = untreated.stretches.iter().filter(|s| s.thrust > 0.0).map(|s| vec![LineForce.of(s.thrust)]);
        page.sum(UNTREATED_THRUST.label, "P_u = Σ P_i", thrusts, LineForce.of(untreated.thrust)).note(t!(
            "The same steps are repeated with no cohesion in the treated layers.",
            "処理土層の粘着力を 0 として同じ計算をした値です。",
        ));
        page.result(&SAVING, "R = 1 - P/P_u");
    }
    if matches!(wall.method, Method::Rankine) {
        page.result(&SLIP_ANGLE, "ζ = 45° + φ/2").source(&RANKINE).in_appendix();
        let top = &wall.layers[0];
        if top.strength.cohesion > 0.0 {
            page.define("c", Pressure.of(top.strength.cohesion));
            page.define("φ", Angle.of(top.friction_angle));
            page.define("γ", UnitWeight.of(pressures.slices[0].unit_weight));
            page.result(&FREE_STANDING_HEIGHT, "H_c = 4 c/γ tan(45° + φ/2)")
                .source(ZEN.equation("2"))
                .in_appendix()
                .note(t!(
                    "This height is for the top layer. It is never a safe height to cut.",
                    "最上層についての値です。安全に掘削できる高さではありません。",
                ));
        }
    }
}

/// The thrust's direction changes with depth, so it is resolved before it is added up.
fn resolve(page: &mut Explanation, pressures: &Pressures) {
    let loaded = || pressures.stretches.iter().filter(|stretch| stretch.thrust > 0.0);
    let thrusts = loaded().map(|stretch| vec![LineForce.of(stretch.horizontal_thrust)]);
    page.sum(
        HORIZONTAL_THRUST.label,
        "P_h = Σ (∫ p cos(δ_m + ψ) dz)",
        thrusts,
        LineForce.of(pressures.horizontal_thrust()),
    )
    .note(t!("Where the soil slips along the back, δm is δ.", "壁面に沿ってすべる深さでは δm = δ です。"));
    let moments = loaded().map(|stretch| {
        vec![LineForce.of(stretch.horizontal_thrust), Length.of(stretch.horizontal_moment / stretch.horizontal_thrust)]
    });
    page.sum(MOMENT.label, "M = Σ P_hi y_hi", moments, LineMoment.of(pressures.horizontal_moment()));
    page.result(&THRUST_HEIGHT, "y = M/P_h");
}
