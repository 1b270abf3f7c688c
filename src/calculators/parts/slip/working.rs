//! The steps from the forces on a slice to the moments about a circle's centre.

use super::table::{DRIVING, RESISTING};
use crate::calculators::parts::references::{BISHOP, FELLENIUS, SPENCER};
use crate::framework::Source;
use crate::framework::prelude::*;
use crate::mechanics::slope::{Critical, Method};

fn name_and_work(method: Method) -> (Text, &'static Reference) {
    match method {
        Method::Bishop => (t!("Bishop's simplified method", "簡易ビショップ法"), &BISHOP),
        Method::Fellenius => (t!("Fellenius's method", "フェレニウス法"), &FELLENIUS),
        Method::ModifiedFellenius => (t!("Modified Fellenius method", "修正フェレニウス法"), &FELLENIUS),
        Method::Spencer => (t!("Spencer's method", "スペンサー法"), &SPENCER),
    }
}

/// The method that gave this slip's factor of safety.
pub fn method_source(critical: &Critical) -> Source {
    let (name, work) = name_and_work(critical.balance.method);
    work.cite(t!("{method}, after {work}", "{method}、{work}").with("method", name))
}

pub fn slice_forces(page: &mut Explanation, critical: &Critical) {
    let normal = match critical.balance.method {
        Method::Bishop => "N = (V - u b - c l sin(α)/F)/m",
        Method::Fellenius => "N = max(0, V cos(α) - k (W + q b) sin(α) - u l)",
        Method::ModifiedFellenius => "N = max(0, (V - u b) cos(α) - k (W + q b) sin(α))",
        Method::Spencer => "N = N_0 - Q sin(α - θ), N_0 = V cos(α) - (H - T/F) sin(α) - u l",
    };
    page.heading(name_and_work(critical.balance.method).0);
    page.state(t!("Loads on a slice", "スライスに働く荷重"), "V = W + (q + w) b, l = b/cos(α)").note(t!(
        "w is the pressure of standing water. H is the sum, in the direction of sliding, of the seismic force, any \
         horizontal load, and the water pressure on the ground and in the tension crack. α is positive where the \
         base descends.",
        "w は地表面に働く水圧です。H は、すべり方向の地震力、水平荷重、地表面・亀裂に働く水圧の水平成分です。α \
         は底面が下る向きを正とします。",
    ));
    page.state(t!("Effective normal force on the slice base", "底面の有効垂直力"), normal)
        .source(method_source(critical));
    let strength = t!("Shear resistance of the slice base", "底面のせん断抵抗力");
    if critical.balance.method == Method::Bishop {
        page.state(strength, "S = (c b + (V - u b) tan(φ))/m, m = cos(α) + sin(α) tan(φ)/F").note(t!(
            "m is at least the lower of 0.2 and cos α. F appears on both sides, and the table of slices uses the \
             converged value.",
            "m は 0.2 と cos α の小さい方を下限とします。F は両辺に含まれ、表は収束した F での値です。",
        ));
    } else {
        page.state(strength, "S = c l + N tan(φ)");
    }
    if critical.balance.method == Method::Spencer {
        page.state(
            t!("Net interslice force", "スライス間力の合力"),
            "Q = ((c l + N_0 tan(φ))/F - V sin(α) - (H - T/F) cos(α))/(cos(α - θ) + sin(α - θ) tan(φ)/F)",
        );
        page.state(
            t!("Force and moment equilibrium", "力とモーメントのつり合い"),
            "Σ Q = 0, Σ Q (x sin(θ) + y cos(θ)) = Σ M",
        )
        .note(t!(
            "M is the moment of H and T about the midpoint of the slice base, and x runs in the direction of \
             sliding.",
            "M は H と T の底面中点まわりのモーメントで、x はすべり方向にとります。",
        ));
    }
}

/// Defines `M_D` and `M_R`.
pub fn moments(page: &mut Explanation, critical: &Critical) {
    let moments = critical.balance.moments();
    page.heading(t!("Moments about the centre", "円の中心まわりのモーメント"));
    page.found(DRIVING.label, "M_D = Σ (V e + H (y_c - y_H))", LineMoment.of(moments.driving)).note(t!(
        "e is the horizontal distance from the centre back to the slice base, and yH is the level at which H acts.",
        "e は円の中心から底面中点までの水平距離（上端側が正）、yH は H の作用高さです。",
    ));
    let title = t!("Moment of the shear resistance", "せん断抵抗力のモーメント");
    page.found(title, "M_S = Σ r S", LineMoment.of(moments.strength)).source(method_source(critical)).note(t!(
        "S is the shear resistance of a slice base, at a distance r from the centre. Where this circle governs, \
         both moments are sums of their columns in the table of slices.",
        "S はスライス底面のせん断抵抗力、r は中心からの距離です。この円弧が最小安全率を与える場合、2 \
         つのモーメントはスライスの表の該当する列の合計です。",
    ));
    let has_sheets = moments.sheets != 0.0;
    if has_sheets {
        let title = t!("Moment of the reinforcement", "補強材のモーメント");
        page.found(title, "M_T = Σ T (y_c - y_s)", LineMoment.of(moments.sheets));
    }
    let resisting = LineMoment.of(critical.found.factor * moments.driving);
    if critical.found.is_floored() {
        page.found(RESISTING.label, "M_R", resisting);
    } else {
        page.step(RESISTING.label, if has_sheets { "M_R = M_S + M_T" } else { "M_R = M_S" }, resisting);
    }
}
