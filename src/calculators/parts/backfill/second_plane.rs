//! The working where the soil slips on a second plane.

use crate::calculators::parts::references::RANKINE;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Slice, Wall};

/// Finds the wall friction that is used at `depth`, from the load `W`, and leaves it as `δ` for the wedge's formula.
pub fn friction(page: &mut Explanation, wall: &Wall, slice: &Slice, depth: f64) {
    page.define("δ", Angle.of(wall.method.geometry().wall_friction));
    let Some(plane) = slice.second_plane(depth) else { return };
    page.found(t!("Centre of Mohr's circle at failure", "破壊時のモール円の中心"), "s", Pressure.of(plane.centre))
        .source(&RANKINE)
        .note(t!(
            "This is the smaller circle through the stress on a plane parallel to the ground.",
            "地表面に平行な面の応力を通る円のうち、小さい方です。",
        ));
    page.step(t!("Radius of Mohr's circle", "モール円の半径"), "r = s sin(φ) + c cos(φ)", Pressure.of(plane.radius));
    page.found(
        t!(
            "Twice the angle of the major principal stress to the ground's normal",
            "最大主応力と地表面の法線がなす角の2倍",
        ),
        "ω",
        Angle.of(plane.rotation),
    );
    page.step(
        t!("Angle of the second slip plane to the vertical", "第2すべり面が鉛直となす角"),
        "ψ_2 = 45° - φ/2 + β - ω/2",
        Angle.of(plane.batter),
    )
    .source(&RANKINE);
    let title = t!("Mobilised wall friction angle", "発揮される壁面摩擦角");
    let formula = "δ_m = max(-δ, atan(r sin(2 (ψ - β) + ω)/(s - r cos(2 (ψ - β) + ω))))";
    // An unloaded surface has no stress to put into the formula.
    let friction = Angle.of(plane.friction);
    let mut step =
        if plane.radius > 1e-9 { page.step(title, formula, friction) } else { page.found(title, "δ_m", friction) };
    step.source(&RANKINE).note(t!("This angle replaces δ at this depth.", "この深さでは δ の代わりに用います。"));
    page.define("δ", friction);
}
