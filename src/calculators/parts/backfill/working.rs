use super::fields::*;
use super::{given_cohesion, second_plane};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::references::{COULOMB, MONONOBE_OKABE, RANKINE, ZEN};
use crate::framework::prelude::*;
use crate::mechanics::active_wedge::{Geometry, Wedge};
use crate::mechanics::earth_pressure::{Law, Method, Pressures, Slice, Stretch, Wall};

/// The pressure and the thrust of each slice, under the heading that `titled` makes of its name. The main report keeps
/// the layers' constants and the pressure at the wall's base.
pub fn write(
    page: &mut Explanation,
    rows: &[Inputs],
    wall: &Wall,
    pressures: &Pressures,
    titled: &dyn Fn(Message) -> Message,
) {
    slices(page, rows, wall, pressures, titled, None);
}

/// Writes the steps that define a layer's design φ, c and qu.
type DesignStrengths<'a> = &'a dyn Fn(&mut Explanation, usize);

/// The same for a wall whose strengths are no longer those of its `rows`.
pub fn write_at_design_strength(
    page: &mut Explanation,
    rows: &[Inputs],
    wall: &Wall,
    pressures: &Pressures,
    titled: &dyn Fn(Message) -> Message,
    strengths: DesignStrengths,
) {
    slices(page, rows, wall, pressures, titled, Some(strengths));
}

fn slices(
    page: &mut Explanation,
    rows: &[Inputs],
    wall: &Wall,
    pressures: &Pressures,
    titled: &dyn Fn(Message) -> Message,
    design: Option<DesignStrengths>,
) {
    page.define("H", Length.of(wall.height()));
    for (index, slice) in pressures.slices.iter().enumerate() {
        let heading = Names(rows).heading(slice.layer, slice.top, slice.bottom);
        let submerged = t!("{heading}, submerged", "{heading}（水中）");
        page.heading(titled(if slice.submerged { submerged.with("heading", heading) } else { heading }));
        if !slice.is_fluid() && (index == 0 || pressures.slices[index - 1].layer != slice.layer) {
            constants(page, &rows[slice.layer], wall, slice, design);
        }
        let is_lowest = index + 1 == pressures.slices.len();
        page.in_appendix_unless(is_lowest, |page| overburden(page, wall, slice));
        for (depth, symbol, is_main) in [(slice.top, "p_top", false), (slice.bottom, "p_base", is_lowest)] {
            page.define("σ", Pressure.of(slice.stress(depth)));
            page.in_appendix_unless(is_main, |page| pressure(page, wall, slice, depth));
            page.define(symbol, Pressure.of(slice.pressure(depth)));
        }
        for stretch in pressures.stretches.iter().filter(|stretch| stretch.slice == index) {
            page.in_appendix(|page| thrust(page, slice, stretch));
        }
    }
}

/// The strength and coefficient that hold throughout a layer.
fn constants(page: &mut Explanation, row: &Inputs, wall: &Wall, slice: &Slice, design: Option<DesignStrengths>) {
    let layer = &wall.layers[slice.layer];
    page.define_inputs(LAYERS.columns().iter().copied(), row);
    page.define("φ", Angle.of(layer.friction_angle));
    page.define("c", Pressure.of(layer.strength.cohesion));
    let at_rest = matches!(wall.method, Method::AtRest { .. });
    // A treated layer has none before it cures, whatever its row says.
    let has_strength = layer.strength.unconfined > 0.0;
    if let Some(strengths) = design {
        strengths(page, slice.layer);
    } else if has_strength && given_cohesion(row).is_none() && (layer.treated || !at_rest) {
        page.step(COHESION.label, "c = q_u (1 - sin(φ))/(2 cos(φ))", Pressure.of(layer.strength.cohesion))
            .source(ZEN.equation("4"));
    }
    let Law::Straight { coefficient, surcharge_share, .. } = slice.law else { return };
    let coefficient = Ratio.of(coefficient);
    if wall.method.is_active() {
        page.step(t!("Active earth pressure coefficient", "主働土圧係数"), "K_a = tan²(45° - φ/2)", coefficient)
            .source(&RANKINE);
    } else if !at_rest {
        page.step(t!("Passive earth pressure coefficient", "受働土圧係数"), "K_p = tan²(45° + φ/2)", coefficient)
            .source(&RANKINE);
    } else if !row.has(&AT_REST_COEFFICIENT) {
        page.step(AT_REST_COEFFICIENT.label, "K_0 = 1 - sin(φ)", coefficient).source(ZEN.equation("15"));
    }
    if !(at_rest && layer.treated) {
        return;
    }
    let (title, unconfined) = (
        t!("Unconfined compressive strength used", "計算に用いる一軸圧縮強さ"),
        Pressure.of(layer.strength.unconfined),
    );
    match (given_cohesion(row).is_some(), row.has(&UNCONFINED_STRENGTH)) {
        _ if design.is_some() => {}
        (true, true) => {
            page.step(title, "q_u = min(q_u, 2 c cos(φ)/(1 - sin(φ)))", unconfined).source(ZEN.equation("4, 20")).note(
                t!(
                    "This is the lower of the measured strength and the strength that the cohesion implies, on \
                     which eq. 20 rests.",
                    "実測値と、式(20)が前提とする粘着力からの換算値のうち、小さい方を用います。",
                ),
            );
        }
        (true, false) => {
            page.step(title, "q_u = 2 c cos(φ)/(1 - sin(φ))", unconfined).source(ZEN.equation("4"));
        }
        _ => page.define("q_u", unconfined),
    }
    page.define("β", Ratio.of(surcharge_share));
    if wall.surcharge > 0.0 {
        let title = t!("Surcharge transfer ratio", "上載荷重の伝達率");
        page.step(title, "β = max(0, 1 - q_u/q)", Ratio.of(surcharge_share)).source(ZEN.equation("19"));
    }
}

fn overburden(page: &mut Explanation, wall: &Wall, slice: &Slice) {
    page.define("σ_top", Pressure.of(slice.top_stress));
    page.define("h", Length.of(slice.bottom - slice.top));
    page.define("γ_sat", UnitWeight.of(wall.layers[slice.layer].saturated_unit_weight));
    let formula = if slice.submerged { "σ_base = σ_top + (γ_sat - γ_w) h" } else { "σ_base = σ_top + γ h" };
    let title = t!("Effective overburden pressure at {depth}", "深さ {depth} の有効土被り圧")
        .with("depth", Length.of(slice.bottom));
    page.step(title, formula, Pressure.of(slice.stress(slice.bottom)));

    let Law::Wedge(wedge) = slice.law else { return };
    page.define("θ", Angle.of(wedge.seismic_angle));
    if wedge.seismic_angle > 0.0 {
        let middle = slice.top.midpoint(slice.bottom);
        page.define("σ_m", Pressure.of(slice.stress(middle)));
        page.define("u_m", Pressure.of(wall.water_pressure(middle)));
        let formula = if slice.submerged { "θ = atan(k (σ_m + u_m + q)/(σ_m + q))" } else { "θ = atan(k)" };
        let mut step = page.step(t!("Seismic inertia angle", "地震合成角"), formula, Angle.of(wedge.seismic_angle));
        step.source(&MONONOBE_OKABE);
        if slice.submerged {
            step.note(t!(
                "Below the water table, the apparent seismic coefficient is k times the ratio of total to \
                 effective stress at mid-depth.",
                "水中では、層中央の全応力と有効応力の比を乗じた見かけの震度を用います。",
            ));
        }
    } else if let Some(critical) = wedge.critical(wedge.geometry.load(1.0, 0.0)).filter(|_| is_classical(slice, &wedge))
    {
        page.define("δ", Angle.of(wedge.geometry.wall_friction));
        page.step(
            t!("Coulomb's active earth pressure coefficient", "クーロンの主働土圧係数"),
            "K_a = cos²(φ - ψ)/(cos²(ψ) cos(δ + ψ) (1 + sqrt(sin(φ + δ) sin(φ - β)/(cos(δ + ψ) cos(ψ - β))))²)",
            Ratio.of(critical.pressure),
        )
        .source(&COULOMB);
        let Geometry { wall_friction, wall_batter, ground_slope } = wedge.geometry;
        let sum = wedge.friction_angle + wall_friction + wall_batter - ground_slope;
        // Eq. 7 divides by zero at the angle of repose and takes another branch past a right angle.
        if ground_slope < wedge.friction_angle && sum < 89.0 && wedge.friction_angle + wall_friction > 0.0 {
            page.step(t!("Auxiliary angle", "補助角"), "A = φ + δ + ψ - β", Angle.of(sum)).in_appendix();
            page.step(
                t!("Failure plane angle", "崩壊角"),
                "ζ = β + 90° - atan(sec(A) sqrt(cos(ψ + δ) sin(φ + δ)/(cos(ψ - β) sin(φ - β))) - tan(A))",
                Angle.of(critical.slip_angle),
            )
            .source(&COULOMB)
            .in_appendix();
        }
    }
}

/// Whether the paper's eqs. 5 to 7 apply as they stand.
fn is_classical(slice: &Slice, wedge: &Wedge) -> bool {
    !slice.has_second_plane
        && wedge.cohesion == 0.0
        && wedge.seismic_angle == 0.0
        && wedge.friction_angle < 90.0 + wedge.geometry.wall_batter
}

fn pressure(page: &mut Explanation, wall: &Wall, slice: &Slice, depth: f64) {
    let title = t!("Earth pressure at {depth}", "深さ {depth} の土圧強度").with("depth", Length.of(depth));
    let (value, layer) = (Pressure.of(slice.pressure(depth)), &wall.layers[slice.layer]);
    let clay = slice.floor > 0.0;
    let (formula, source) = match (slice.law, wall.method) {
        (Law::Wedge(wedge), _) if is_classical(slice, &wedge) && clay => {
            ("p = max(K_a (σ + q cos(ψ)/cos(ψ - β)), K_c (σ + q))", ZEN.equation("5, 10"))
        }
        (Law::Wedge(wedge), _) if is_classical(slice, &wedge) => {
            ("p = K_a (σ + q cos(ψ)/cos(ψ - β))", (&COULOMB).into())
        }
        (Law::Wedge(_), _) => return wedge_pressure(page, wall, slice, depth, title),
        (Law::Fluid, _) => ("p = σ + q", t!("Liquefied soil as a heavy fluid", "液状化土を泥水とみなす").into()),
        (_, Method::Passive) => ("p = K_p (σ + q) + 2 c sqrt(K_p)", (&RANKINE).into()),
        (_, Method::AtRest { .. }) if layer.treated => ("p = max(0, K_0 (σ + β q) - α c)", ZEN.equation("18")),
        (_, Method::AtRest { .. }) => ("p = K_0 (σ + q)", ZEN.equation("13")),
        _ if clay => ("p = max(σ + q - 2 c, K_c (σ + q))", ZEN.equation("9, 10")),
        _ if layer.strength.cohesion > 0.0 => (
            "p = max(0, K_a (σ + q) - 2 c sqrt(K_a))",
            if layer.treated { ZEN.equation("8") } else { (&RANKINE).into() },
        ),
        _ => ("p = K_a (σ + q)", (&RANKINE).into()),
    };
    page.step(title, formula, value).source(source);
}

fn wedge_pressure(page: &mut Explanation, wall: &Wall, slice: &Slice, depth: f64, title: Message) {
    let Some(wedge) = slice.wedge(depth) else { return };
    let (load, at) = (slice.load(&wedge, depth), Length.of(depth));
    let Some(critical) = wedge.critical(load) else { return };
    let load_title = t!("Load on the wedge at {depth}", "深さ {depth} でくさびに作用する荷重").with("depth", at);
    page.step(load_title, "W = σ cos(ψ - β)/cos(ψ) + q", Pressure.of(load));
    second_plane::friction(page, wall, slice, depth);
    let angle_title = t!("Critical failure plane angle at {depth}", "深さ {depth} で土圧が最大となる崩壊角");
    page.found(angle_title.with("depth", at), "ζ", Angle.of(critical.slip_angle));
    page.define("p_min", Pressure.of(slice.least_pressure(depth)));
    let formula = "p = max(p_min, (W cos(ζ - ψ) sin(ζ - φ + θ)/cos(θ) - c cos(ψ - β) cos(φ))/(cos(ψ) sin(ζ - β) cos(ζ \
                   - φ - δ - ψ)))";
    let mut step = page.step(title, formula, Pressure.of(slice.pressure(depth)));
    let work = if wedge.seismic_angle > 0.0 { &MONONOBE_OKABE } else { &COULOMB };
    step.source(work.cite(t!("Trial wedge method, after {work}", "試行くさび法（{work}）")));
    if slice.floor > 0.0 {
        step.note(t!(
            "In clay the minimum pressure is Kc (σ + q), by eq. 10.",
            "粘土では式(10)の Kc (σ + q) を下限とします。",
        ));
    }
}

fn thrust(page: &mut Explanation, slice: &Slice, stretch: &Stretch) {
    let (top, bottom) = (Length.of(stretch.top), Length.of(stretch.bottom));
    let span = |title: Text| title.with("top", top).with("bottom", bottom);
    if stretch.top > slice.top {
        let title = if slice.floor > 0.0 {
            t!("Depth at which the governing equation changes", "支配する式が入れ替わる深さ")
        } else {
            t!("Depth of the tension zone", "土圧が作用し始める深さ")
        };
        page.found(title, "z_1", top)
            .note(t!("Negative pressures are set to zero before integrating.", "負の土圧を 0 としてから積分します。",));
    }
    if stretch.thrust == 0.0 {
        return;
    }
    let force = (span(t!("Thrust from {top} to {bottom}", "{top}〜{bottom} の土圧合力")), LineForce.of(stretch.thrust));
    let arm = (t!("Height of that thrust above the base", "その作用高さ"), Length.of(stretch.moment / stretch.thrust));
    if slice.is_straight() {
        page.define("z_1", top);
        page.define("z_2", bottom);
        page.define("p_1", Pressure.of(slice.pressure(stretch.top)));
        page.define("p_2", Pressure.of(slice.pressure(stretch.bottom)));
        page.step(force.0, "P_i = (p_1 + p_2)/2 (z_2 - z_1)", force.1);
        page.step(arm.0, "y_i = H - z_2 + (z_2 - z_1) (2 p_1 + p_2)/(3 (p_1 + p_2))", arm.1);
    } else {
        let note = t!(
            "The pressure is integrated numerically, because the failure plane angle changes with depth.",
            "崩壊角が深さとともに変わるため、数値積分で求めます。",
        );
        page.found(force.0, "P_i = ∫ p dz", force.1).note(note);
        page.found(arm.0, "y_i = (∫ p (H - z) dz)/P_i", arm.1);
    }
}
