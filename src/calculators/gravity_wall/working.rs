use super::analysis::Analysis;
use super::design_steps::{self, DesignCheck};
use super::fields::*;
use super::results::*;
use super::{force_steps, labels};
use crate::calculators::parts::references::EUROCODE_7;
use crate::calculators::parts::{backfill, treatment};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{
    Assessment, Block, Case, Factoring, Force, Foundation, Kind, Mode, Stability, Totals,
};

pub fn describe(page: &mut Explanation, Analysis { rows, given, width, .. }: &Analysis) {
    let wall = t!(
        "The gravity wall is {height} high, with a base width of {width}.",
        "重力式壁の壁高は {height}、壁体幅は {width} です。",
    );
    page.describe(wall.with("height", Length.of(given.shape.height)).with("width", WIDTH_USED.shown(*width)));
    let layer = |row: &Inputs| (row.number(&THICKNESS), row.flag(&TREATED).then(|| backfill::strength(row).unconfined));
    treatment::describe(page, &rows.iter().map(layer).collect::<Vec<_>>(), given.treated_width);
}

/// Makes a heading from the name of a part of one load case's steps.
pub type Titled<'a> = &'a dyn Fn(Message) -> Message;

pub fn titled(case: &Message, part: Message) -> Message {
    t!("{case}: {part}", "{case}：{part}").with("case", case.clone()).with("part", part)
}

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, cases: &[Assessment]) {
    page.heading(t!("Wall", "壁体"));
    page.found_result(&WIDTH_USED, "B").note(t!(
        "Each check takes the worse of the minimum and the maximum vertical load. The maximum adds the surcharge on \
         the wall, and lets the uplift fall toward the toe. The tables of forces give each lever arm.",
        "各照査は、鉛直力最小時と最大時の不利な方によります。最大時は、壁体上の上載荷重と、つま先側での揚圧力の減少を\
         加えます。アーム長は作用力の表に示します。",
    ));
    // A report with two walls has room for their tables of forces, but not for each force's formula.
    let has_room = analysis.untreated.is_none();
    page.found_result(&SECTION[0], "H").in_appendix();
    page.in_appendix_unless(has_room, |page| {
        page.found_result(&SECTION[1], "h_b");
        if let Some(friction) = analysis.virtual_back_friction().filter(|_| !inputs.has(&VIRTUAL_FRICTION)) {
            page.define_inputs([&WALL_FRICTION, &GROUND_SLOPE], inputs);
            page.step(VIRTUAL_FRICTION.label, "δ_v = min(δ, β)", Angle.of(friction));
        }
    });

    // Where a combination governs, its steps take the place of the unfactored ones in the main report.
    let unfactored = |page: &mut Explanation, case: &Assessment, name: Message, governs: bool| {
        let (stability, is_decisive) = (&case.unfactored, case.governing().factors().is_none());
        let name = if case.factored.is_empty() {
            name
        } else {
            t!("{case}, unfactored", "{case}、特性値").with("case", name)
        };
        let titled = |part| titled(&name, part);
        page.in_appendix_unless(governs && is_decisive, |page| {
            page.in_appendix_unless(has_room, |page| {
                earth_pressure(page, inputs, &analysis.rows, stability, &titled, governs);
                forces(page, inputs, stability, &titled, governs);
            });
            workings(page, stability, &titled, is_decisive);
        });
    };
    let critical = analysis.critical();
    for case in cases {
        let kind = case.unfactored.case.kind;
        unfactored(page, case, labels::case(kind).into(), kind == critical.unfactored.case.kind);
    }
    let checks = DesignCheck::all(cases);
    let governing = DesignCheck::governing(&checks);
    for (place, check) in checks.iter().enumerate() {
        let (name, has_room) =
            (labels::case(check.design.case.kind).into(), has_room && critical.governing().factors().is_some());
        page.in_appendix_unless(governing == Some(place), |page| check.write(page, inputs, analysis, &name, has_room));
    }
    page.in_appendix(|page| design_steps::summary(page, cases));
    widths(page, analysis);
    if let Some(untreated) = analysis.untreated_case() {
        page.heading(t!("Untreated wall", "未処理の壁"));
        let note = t!(
            "The treated layers have no cohesion. The governing check at this width is “{check}”.",
            "処理土層の粘着力を 0 とした値です。この幅は「{check}」で決まります。",
        );
        page.found_result(&UNTREATED_WIDTH, "B_u").note(note.with("check", labels::governing(&untreated.governing())));
        page.result(&SAVING, "ΔB = B_u - B_req");
        let name =
            t!("{case}, untreated", "{case}（未処理）").with("case", labels::case(untreated.unfactored.case.kind));
        unfactored(page, &untreated, name.clone(), true);
        let checks = DesignCheck::all(std::slice::from_ref(&untreated));
        if let Some(place) = DesignCheck::governing(&checks).filter(|_| untreated.governing().factors().is_some()) {
            checks[place].write(page, inputs, analysis, &name, has_room);
        }
    }
    page.heading(t!("Section for the overall stability", "全体のすべりの照査に用いる断面"));
    for output in &SECTION[2..] {
        page.found_result(output, output.symbol).in_appendix();
    }
}

fn earth_pressure(
    page: &mut Explanation,
    inputs: &Inputs,
    rows: &[Inputs],
    stability: &Stability,
    titled: Titled,
    stands_alone: bool,
) {
    let Case { kind, plane, pressures, .. } = stability.case;
    define(page, inputs, stability, plane.surcharge);
    if stands_alone || *kind != Kind::Flooded {
        backfill::working::write(page, rows, plane, pressures, titled);
    }
}

pub fn forces(page: &mut Explanation, inputs: &Inputs, stability: &Stability, titled: Titled, stands_alone: bool) {
    define(page, inputs, stability, stability.case.surcharge);
    page.heading(titled(t!("forces", "作用力").into()));
    if let Some(block) = stability.case.block() {
        treated_block(page, block);
    }
    for force in &stability.wall.forces(stability.case, stability.width) {
        force_steps::write(page, stability, force, stands_alone);
    }
}

/// The sums and the checks. The main report keeps those that lead to the case's governing check, which is among them
/// if they are `decisive`.
fn workings(page: &mut Explanation, stability: &Stability, titled: Titled, is_decisive: bool) {
    for (working, name) in labels::WORKING_NAMES.into_iter().enumerate() {
        let is_worse = |mode: &Mode| stability.worse(*mode).is_some_and(|(_, worse)| worse == working);
        let modes: Vec<_> = Mode::ALL.into_iter().filter(is_worse).collect();
        if working == 0 || !modes.is_empty() {
            page.heading(titled(name.into()));
            page.in_appendix_unless(working == stability.governing_working(), |page| {
                sums(page, stability, working, stability.governing().0 != Mode::Sliding);
                checks(page, stability, stability.workings[working], &modes, is_decisive);
            });
        }
    }
}

/// The inputs, as this case has them.
pub fn define(page: &mut Explanation, inputs: &Inputs, Stability { case, width, .. }: &Stability, surcharge: f64) {
    let geometry = case.plane.method.geometry();
    page.define_inputs(Section::fields_of(&SECTIONS), inputs);
    page.define("B", Length.of(*width));
    page.define("q", Pressure.of(surcharge));
    page.define("k", Ratio.of(case.seismic_coefficient));
    page.define("δ", Angle.of(geometry.wall_friction));
    page.define("ψ", Angle.of(geometry.wall_batter));
}

fn treated_block(page: &mut Explanation, block: Block) {
    page.found(TREATED_WIDTH.label, "B_t", Length.of(block.width)).note(if block.is_supported {
        t!(
            "The wall and the soil within this width slide as one body. Every layer behind the block is untreated.",
            "壁体とこの幅の土を一体として滑動を照査します。その背後の層はすべて未処理とします。",
        )
    } else {
        t!(
            "The wall and the soil within this width slide as one body. A layer within the block liquefies, so the \
             vertical forces on the block give no friction and are left out.",
            "壁体とこの幅の土を一体として滑動を照査します。範囲内に液状化する層があるため、\
             改良体に作用する鉛直力は摩擦に寄与しないものとして除きます。",
        )
    });
}

pub fn sums(page: &mut Explanation, stability: &Stability, working: usize, needs_moments: bool) {
    let arrangement = if let Factoring::By(_, arrangement) = stability.factoring { Some(arrangement) } else { None };
    let factor = |force: &Force| arrangement.map(|arrangement| arrangement.factor_on(force.action));
    let (forces, totals) = (stability.counted_forces(working), stability.workings[working]);
    for (output, formulas, total, is_downward) in [
        (&VERTICAL, ["V = Σ V_i", "V = Σ γ_i V_i"], totals.vertical, true),
        (&RESTORING, ["M_r = Σ V_i x_i", "M_r = Σ γ_i V_i x_i"], totals.restoring, true),
        (&HORIZONTAL, ["P = Σ P_i", "P = Σ γ_i P_i"], totals.horizontal, false),
        (&OVERTURNING, ["M_o = Σ P_i y_i", "M_o = Σ γ_i P_i y_i"], totals.overturning, false),
    ] {
        let term = |force: &Force| {
            let arm = (output.measure == LineMoment).then(|| Length.of(force.arm()));
            [factor(force).map(|factor| Ratio.of(factor)), Some(LineForce.of(force.size)), arm]
                .into_iter()
                .flatten()
                .collect()
        };
        let terms = forces.iter().filter(|force| force.action.is_downward() == is_downward).map(term);
        let formula = formulas[usize::from(arrangement.is_some())];
        page.in_appendix_unless(needs_moments || output.measure == LineForce, |page| {
            page.sum(output.label, formula, terms, output.measure.of(total));
        });
    }
}

/// `modes` are those for which this working is the worse.
fn checks(page: &mut Explanation, stability: &Stability, totals: Totals, modes: &[Mode], is_decisive: bool) {
    let governing = stability.governing().0;
    // The eccentricity also leads to the bearing pressure and the bearing capacity.
    let is_placed = |mode: &Mode| !matches!(mode, Mode::Sliding | Mode::Overturning);
    let step = |page: &mut Explanation, mode, formula| {
        let is_shown = modes.contains(&mode) || mode == Mode::Eccentricity;
        let Some(value) = stability.in_working(mode, totals).filter(|_| is_shown) else { return };
        let output = of_mode(stability.case.kind, mode);
        let mut step = page.step(output.label, formula, output.measure.of(value));
        if let Some(limit) = stability.limit(mode).filter(|_| is_decisive && mode == governing && modes.contains(&mode))
        {
            let note = t!(
                "This check governs the case. The limit is {limit}.",
                "この荷重状態を決める照査で、許容値は {limit} です。"
            );
            step.note(note.with("limit", output.measure.of(limit)));
        } else if mode != Mode::Eccentricity || !is_placed(&governing) {
            step.in_appendix();
        }
    };
    step(page, Mode::Sliding, if totals.vertical > 0.0 { "F_s = μ V/P" } else { "F_s = 0" });
    step(page, Mode::Overturning, if totals.restoring > 0.0 { "F_o = M_r/M_o" } else { "F_o = 0" });
    let Some(e) = stability.in_working(Mode::Eccentricity, totals).filter(|_| modes.iter().any(is_placed)) else {
        return step(page, Mode::Bearing, "F_b = 0");
    };
    step(page, Mode::Eccentricity, eccentricity(stability, totals));
    step(
        page,
        Mode::Pressure,
        if e <= stability.width / 6.0 { "p = (1 + 6 e/B) V/B" } else { "p = 2 V/(3 (B/2 - e))" },
    );
    match stability.wall.foundation.zip(stability.effective_width(totals)).filter(|_| modes.contains(&Mode::Bearing)) {
        Some((foundation, width)) => {
            page.in_appendix_unless(governing == Mode::Bearing, |page| capacity(page, foundation, totals, width));
            step(page, Mode::Bearing, "F_b = q_f B′/V");
        }
        None => step(page, Mode::Bearing, "F_b = 0"),
    }
}

/// Its formula, for the side of the centre that the resultant is on.
pub fn eccentricity(stability: &Stability, totals: Totals) -> &'static str {
    let is_forward = totals.restoring - totals.overturning <= totals.vertical * stability.width / 2.0;
    if is_forward { "e = B/2 - (M_r - M_o)/V" } else { "e = (M_r - M_o)/V - B/2" }
}

pub fn capacity(page: &mut Explanation, foundation: Foundation, totals: Totals, width: f64) {
    let bearing = foundation.under(totals, width);
    page.define("γ′", UnitWeight.of(foundation.unit_weight));
    page.step(t!("Effective width", "有効幅"), "B′ = B - 2 e", Length.of(width));
    let formula = if foundation.friction > 0.0 {
        let formula = "N_q = exp(π tan(φ_f)) tan²(45° + φ_f/2)";
        page.step(t!("Bearing capacity factor", "支持力係数"), formula, Ratio.of(foundation.depth_factor));
        let formula = "r = max(0, 1 - P/(V + B′ c_f/tan(φ_f)))";
        page.step(t!("Load inclination factor", "荷重傾斜の補正"), formula, Ratio.of(bearing.inclination));
        "q_f = c_f max(0, N_q r² - 1)/tan(φ_f) + γ′ D N_q r² + γ′ B′ (N_q - 1) tan(φ_f) r³"
    } else if bearing.capacity == 0.0 {
        "q_f = 0"
    } else if totals.horizontal == 0.0 {
        "q_f = (π + 2) c_f + γ′ D"
    } else {
        "q_f = (π + 2) c_f (1 + sqrt(1 - P/(B′ c_f)))/2 + γ′ D"
    };
    page.step(t!("Ultimate bearing capacity", "極限支持力"), formula, Pressure.of(bearing.capacity))
        .source(EUROCODE_7.cite(t!("Strip foundation, after {work}", "帯基礎の式（{work}）")))
        .note(t!("γ′ is the foundation's effective unit weight.", "γ′ は基礎地盤の有効単位体積重量です。"));
}

fn widths(page: &mut Explanation, Analysis { given, design, .. }: &Analysis) {
    page.heading(t!("Required widths", "必要壁体幅"));
    page.found_result(&REQUIRED_WIDTH, "B_req").note(t!(
        "This is the minimum width, in whole centimetres, that passes every check in every load case.",
        "全荷重状態の全照査を満たす、1 cm 単位の最小の幅です。",
    ));
    for output in case_widths() {
        page.found_result(output, "B_i").in_appendix();
    }
    if let Some(wedge) = design.wedge {
        page.found(t!("Minimum failure plane angle in the fill", "最も緩い崩壊角"), "ζ", Angle.of(wedge.slip_angle))
            .in_appendix();
        page.define("H", Length.of(given.shape.height));
        page.define("b", Length.of(given.shape.setback()));
        page.result(&WEDGE_WIDTH, "B_w = (H + b tan(β))/(tan(ζ) - tan(β))").in_appendix();
        page.found_result(&REQUIRED_TREATED_WIDTH, "B_treq").note(t!(
            "This is the minimum width, in whole centimetres, that covers the active wedge. If the backfill \
             liquefies, the width also keeps the wall and the treated block from sliding together.",
            "主働くさびを覆い、背後地盤が液状化する場合は壁体・改良体の一体滑動も満足する、1 cm \
             単位の最小の幅です。",
        ));
    }
}
