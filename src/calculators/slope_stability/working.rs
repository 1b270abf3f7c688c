use super::analysis::{Analysis, Case};
use super::reporting::case_name;
use super::results::*;
use super::works_fields::*;
use super::{ground, works};
use crate::calculators::parts::references::ZEN;
use crate::calculators::parts::slip::working::{method_source, moments, slice_forces};
use crate::framework::Remarks;
use crate::framework::prelude::*;
use crate::mechanics::slope::{Critical, Forces, Found, ISOLATED_COLUMN_STRENGTH, Slice, Slope, Trial};

/// What a slip's factor of safety is called, and its formulas by moments and by forces.
pub struct Naming {
    label: Text,
    by_moments: &'static str,
    by_forces: &'static str,
}

pub static UNFACTORED: Naming = Naming { label: FACTOR.label, by_moments: "F = M_R/M_D", by_forces: "F = P_R/P_D" };
pub static DESIGN: Naming =
    Naming { label: DESIGN_FACTOR.label, by_moments: "F_d = M_R/M_D", by_forces: "F_d = P_R/P_D" };

/// Of the values as entered. Unless `governs`, the sums are left to the appendix.
pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, governs: bool) {
    let main = analysis.slips.main();
    zones(page, inputs, &main.slope);
    page.in_appendix_unless(governs, |page| {
        through(page, inputs, main, &UNFACTORED);
        lesser_circle(page, &main.critical);
    });
    if !governs {
        page.heading(t!("With the values as entered", "入力値による計算"));
        let note = t!(
            "No partial factor is applied. The critical case is: {case}.",
            "部分係数を考慮しない値です。最も危険なもの：{case}。"
        );
        page.found_result(&FACTOR, "F").note(note.with("case", case_name(inputs, main)));
    }
    further_analyses(page, inputs, analysis);
}

/// From a slip's geometry to its factor of safety.
pub fn through(page: &mut Explanation, inputs: &Inputs, case: &Case, naming: &Naming) {
    let (critical, factor) = (&case.critical, Ratio.of(case.factor()));
    slip(page, inputs, case);
    // A report with two slips has room for their sums, but not for the forces on a slice.
    page.in_appendix_unless(critical.circle.is_none(), |page| {
        slice_forces(page, critical);
        if let Some(angle) = critical.balance.interslice_angle {
            figure(page, &INTERSLICE_ANGLE, angle.to_degrees());
        }
    });
    if critical.found.slip.circle().is_some() && critical.circle.is_none() {
        moments(page, critical);
        page.step(naming.label, naming.by_moments, factor);
    } else {
        forces(page, critical);
        page.step(naming.label, naming.by_forces, factor).source(method_source(critical));
    }
}

/// A value of one slip, under the name of the result that has it for the entered values.
fn figure<'a>(page: &'a mut Explanation, output: &Output, value: f64) -> Remarks<'a> {
    let without_noise = if value.abs() < 1e-9 { 0.0 } else { value };
    page.found(output.label, output.symbol, output.measure.of(without_noise))
}

fn lesser_circle(page: &mut Explanation, critical: &Critical) {
    if let Some(circle) = &critical.circle {
        page.heading(t!("The critical circle, which does not govern", "臨界円（最小安全率とはならない）"));
        centre_and_radius(page, &circle.found);
        moments(page, circle);
        page.result(&CIRCLE_FACTOR, "F_c = M_R/M_D").note(t!(
            "This factor of safety is by the chosen method. To see this circle's slices, choose “Circular search \
             only”.",
            "選択した計算法による値です。この円弧のスライスは、円弧のみの探索を選ぶと表示されます。",
        ));
    }
}

fn further_analyses(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let has_more = ground::terms(inputs).len() > 1 || !analysis.slips.searched.is_empty();
    if has_more || analysis.untreated.is_some() || analysis.yield_coefficient.is_some() {
        page.heading(t!("Further analyses", "追加の計算"));
    }
    page.found_result(&SHORT_TERM, "F_st").note(t!(
        "The layers that have both strengths are undrained: cu, with no friction.",
        "両方の強度をもつ層を非排水（cu、φ = 0）とした値です。",
    ));
    page.found_result(&LONG_TERM, "F_lt").note(t!(
        "Those layers are drained: c′ and φ′, with no earthquake. The steps above are for the lower of the two \
         factors of safety.",
        "それらの層を排水（c′、φ′）とし、地震力を除いた値です。上の計算は、\
         短期と長期のうち安全率が小さい方のものです。",
    ));
    if let Some(searched) = analysis.slips.searched.first() {
        let note = t!(
            "A search of circular and non-circular slips checks the specified slip surface. The critical case is: \
             {case}.",
            "指定したすべり面とは別に、円弧と非円弧を探索した値です。最も危険なもの：{case}。",
        );
        page.found_result(&SEARCH_FACTOR, "F_s").note(note.with("case", case_name(inputs, searched)));
        page.result(&GOVERNING_FACTOR, "F_min = min(F, F_s)");
    }
    page.found_result(&UNTREATED, "F_u").note(t!(
        "The analysis is repeated with no improved zones or reinforcement. Treated fill stays, with no cohesion.",
        "改良範囲と補強材を除いて計算し直した値です。処理土は粘着力を 0 として残します。",
    ));
    page.found_result(&YIELD, "k_y").note(t!(
        "F is 1 at this seismic coefficient. The analysis is repeated for each trial value.",
        "水平震度ごとに計算し直して求めた、F = 1 となる値です。",
    ));
}

fn zones(page: &mut Explanation, inputs: &Inputs, slope: &Slope) {
    for (index, (row, zone)) in inputs.rows(&ZONES).iter().zip(&slope.zones).enumerate() {
        let (material, kind) = (zone.improvement, row.choice(&KIND));
        page.heading(
            t!("Zone {number}: {kind}", "改良範囲 {number}：{kind}")
                .with("number", index + 1)
                .with("kind", works::kind_name(row)),
        );
        if kind == Works::Wall {
            page.found(
                t!("Nominal cohesion that excludes slips from the wall", "すべり面を通さないための粘着力",),
                "c",
                Pressure.of(material.cohesion),
            );
            continue;
        }
        if row.has(&ZONE_STRENGTH) && !row.has(&ZONE_COHESION) {
            page.define_inputs([&ZONE_STRENGTH, &ZONE_FRICTION], row);
            let formula = if kind == Works::Columns { "c_z = q_u/2" } else { "c_z = q_u (1 - sin(φ))/(2 cos(φ))" };
            let mut step = page.step(
                t!("Cohesion of the treated soil", "処理土の粘着力"),
                formula,
                Pressure.of(material.cohesion),
            );
            if kind == Works::TreatedFill {
                step.source(ZEN.equation("4"));
            }
        }
        if material.is_isolated && material.cohesion > ISOLATED_COLUMN_STRENGTH {
            let title = t!("Limit on the shear strength of isolated columns", "杭式改良柱体のせん断強さの上限");
            page.found(title, "c_max", Pressure.of(ISOLATED_COLUMN_STRENGTH)).note(t!(
                "Isolated columns bend before they shear. This limit replaces cz, unless the soil's own cohesion \
                 is greater.",
                "杭式の改良柱体はせん断より先に曲げで破壊するため、cz \
                 をこの値（原地盤の粘着力の方が大きければその値）までとします。",
            ));
        }
        if material.gain_tapers && material.strength_gain > 0.0 {
            page.state(t!("Strength gain under the side slope", "のり面下の強度増加量"), "Δc = Δc_max h/h_max").note(
                t!(
                    "h is the height of the fill over the zone's clay. With no fill on the zone, the gain is uniform.",
                    "h は改良範囲の粘土の上の盛土高です。盛土がなければ増加量は一定とします。",
                ),
            );
        }
        let formula = match kind {
            Works::TreatedFill => "c = c_z, φ = φ_z",
            Works::Columns => "c = a c_z + (1 - a) κ (c_s + Δc), tan(φ) = (1 - a) κ tan(φ_s)",
            Works::SandPiles => "c = (1 - a) (c_s + Δc), tan(φ) = s tan(φ_z) + (1 - s) tan(φ_s)",
            _ => "c = c_s + Δc",
        };
        page.state(
            t!("Composite strength of the zone (s: original soil)", "改良範囲内の強度（添字 s は原地盤）",),
            formula,
        )
        .source(t!("Area-weighted average strength", "面積による強度の平均"));
        if kind == Works::SandPiles {
            page.state(
                t!("Fraction of the stress on the piles", "砂杭が分担する応力の割合"),
                "s = a (1 + (n/(1 + (n - 1) a) - 1) p/σ′)",
            )
            .note(t!(
                "p is the effective stress on the piles' heads, and σ′ that at the slip. Loads do not spread.",
                "p は杭頭、σ′ はすべり面での有効鉛直応力です。荷重の分散は考えません。",
            ));
        }
    }
}

fn centre_and_radius(page: &mut Explanation, found: &Found) {
    let Some(circle) = found.slip.circle() else { return };
    let (x, y) = found.placed(circle.centre);
    for (output, value) in [(&SLIP_CENTRE_X, x), (&SLIP_CENTRE_Y, y), (&SLIP_RADIUS, circle.radius)] {
        figure(page, output, value);
    }
}

fn slip(page: &mut Explanation, inputs: &Inputs, case: &Case) {
    let Case { slope, critical, study, .. } = case;
    page.heading(case_name(inputs, case));
    if slope.crack_depth > 0.0 && !inputs.has(&CRACK_DEPTH) {
        page.found(CRACK_DEPTH.label, "z_c", Length.of(slope.crack_depth)).note(t!(
            "The depth is assumed. The crack ends where the vertical stress reaches 2c tan(45° + φ/2), or sooner \
             at the toe's level, at reinforcement, or at the water table in frictional soil. Slips are tried with \
             and without the crack.",
            "仮定値です。鉛直応力が 2c tan(45° + φ/2) に達する深さとし、のり尻の高さ、補強材、φ > 0 \
             の層の地下水位のいずれかで止めます。亀裂の有無の両方を調べています。",
        ));
    }
    let found_by = match study.trial {
        Trial::Search(_) => t!(
            "The slip surface is the most critical arc within the search limits.",
            "探索範囲内の円弧のうち、安全率が最小のものです。",
        ),
        Trial::Optimised(_) | Trial::All(_) => t!(
            "The slip surface is the most critical of the circles within the search limits and the polylines \
             optimised from them. The section's data table gives its points.",
            "探索範囲内の円弧と、それを変形した折れ線のうち、安全率が最小のものです。座標は図の数表にあります。",
        ),
        _ => t!(
            "The slip surface is the part of the specified surface that lies below the ground.",
            "指定したすべり面の、地中の部分です。",
        ),
    };
    let [entry, exit] = case.ends();
    figure(page, &ENTRY, entry).note(found_by);
    figure(page, &EXIT, exit);
    figure(page, &SLIP_DEPTH, critical.depth).in_appendix();
    if critical.circle.is_none() {
        centre_and_radius(page, &critical.found);
    }
    page.found(WEIGHT.label, "W = Σ W_i", LineForce.of(case.weight())).in_appendix();
    if critical.balance.is_partly_unloaded {
        let title = t!("Base inclination below which a live load is favourable", "活荷重が安定側に働く底面角度の上限",);
        page.state(title, "α_0 = atan(tan(φ)/F) - atan(k)").in_appendix().note(t!(
            "Loads that are not permanent are left off every slice whose base inclination is below this angle.",
            "底面の角度がこれより小さいスライスには、常時載荷でない荷重を載せていません。",
        ));
    }
    if slope.sheets.iter().any(|sheet| sheet.pullout_resistance.is_none()) {
        let title = t!("Assumed pull-out resistance of each face", "片面当たりの引抜き抵抗（仮定）");
        page.state(title, "τ = 2/3 (c + σ′_v tan(φ))").in_appendix().note(t!(
            "The resistance uses the strength of the soil against that face, and the effective overburden pressure \
             without loads.",
            "各面に接する土の強度と、上載荷重を除いた有効土被り圧を使います。",
        ));
    }
    let Some(force) = case.sheet_force() else { return };
    page.found(SHEET_FORCE.label, "T = Σ min(T_d, P_b, P_f)", LineForce.of(force)).note(t!(
        "Pb and Pf are the pull-out resistances of the lengths behind the slip and in front of it. Pf does not limit \
         reinforcement that is wrapped at the face.",
        "Pb と Pf は、すべり面の背後側と前面側の引抜き抵抗力です。のり面で巻き込んだ補強材では Pf を考えません。",
    ));
}

fn forces(page: &mut Explanation, critical: &Critical) {
    let sum = |term: fn(&Slice, &Forces) -> f64| {
        LineForce.of(critical
            .slices
            .iter()
            .zip(&critical.balance.forces)
            .map(|(slice, forces)| term(slice, forces))
            .sum())
    };
    page.heading(t!("Horizontal forces", "水平方向の力"));
    let driving =
        sum(|slice, forces| (forces.normal + slice.soil.pore_pressure * slice.length) * slice.sin + slice.horizontal);
    page.found(t!("Driving force", "滑動力"), "P_D = Σ ((N + u l) sin(α) + H)", driving);
    page.found(
        t!("Resisting force", "抵抗力"),
        "P_R = Σ (S cos(α) + T)",
        sum(|slice, forces| forces.strength * slice.cos + slice.pull),
    );
}
