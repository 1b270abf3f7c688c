//! The working where the soil slips on a second plane.

use super::*;
use crate::mechanics::wall::Slice;

const RANKINE: Text = t!("Rankine's state in a slope", "斜面のランキン応力状態");

/// Finds the wall friction that is used at `depth`, from the load `W`, and leaves it as `δ` for the wedge's formula.
pub fn friction(page: &mut Explanation, wall: &Wall, slice: &Slice, depth: f64) {
    page.define("δ", Angle.of(wall.method.geometry().wall_friction));
    let Some(plane) = slice.second_plane(depth) else { return };
    page.found(t!("Centre of Mohr's circle at failure", "破壊時のモール円の中心"), "s", Pressure.of(plane.centre))
        .extension(RANKINE)
        .note(t!(
            "The smaller circle through the stress on a plane parallel to the ground.",
            "地表面に平行な面の応力を通る円のうち、小さい方です。",
        ));
    page.step(t!("Its radius", "その半径"), "r = s sin(φ) + c cos(φ)", Pressure.of(plane.radius));
    page.found(
        t!("Twice the tilt of the major stress from the ground's normal", "最大主応力と地表面の法線がなす角の2倍"),
        "ω",
        Angle.of(plane.rotation),
    );
    page.step(
        t!("Second slip plane, from the vertical", "第2すべり面が鉛直となす角"),
        "ψ_2 = 45° - φ/2 + β - ω/2",
        Angle.of(plane.batter),
    )
    .extension(RANKINE);
    let title = t!("Wall friction that is used", "発揮される壁面摩擦角");
    let formula = "δ_m = max(-δ, atan(r sin(2 (ψ - β) + ω)/(s - r cos(2 (ψ - β) + ω))))";
    // An unloaded surface has no stress to put into the formula.
    let friction = Angle.of(plane.friction);
    let mut step =
        if plane.radius > 1e-9 { page.step(title, formula, friction) } else { page.found(title, "δ_m", friction) };
    step.extension(RANKINE).note(t!("It takes the place of δ at this depth.", "この深さでは δ の代わりに用います。"));
    page.define("δ", friction);
}

/// The thrust's direction changes with depth, so it is resolved before it is added up.
pub fn resolve(page: &mut Explanation, pressures: &Pressures) {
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
