use super::*;
use crate::calculators::parts::slip::working::{moments, slice_forces};
use crate::mechanics::slope::{Forces, Slice};

pub fn write(page: &mut Explanation, inputs: &Record, analysis: &Analysis) {
    zones(page, inputs, &analysis.slope);
    slip(page, analysis);
    slice_forces(page, &analysis.critical);
    page.found_result(&INTERSLICE_ANGLE, "θ");
    if analysis.critical.found.slip.circle().is_some() {
        moments(page, &analysis.critical);
        page.result(&FACTOR, "F = M_R/M_D");
    } else {
        forces(page, &analysis.critical);
    }
    if analysis.untreated.is_some() || analysis.yield_coefficient.is_some() {
        page.heading(t!("Further analyses", "追加の計算"));
    }
    page.found_result(&UNTREATED, "F_u").note(t!(
        "A fresh analysis with no zones or sheets. Treated fill stays, with no cohesion.",
        "改良範囲と補強材を除いて計算し直した値です。処理土は粘着力を 0 として残します。",
    ));
    page.found_result(&YIELD, "k_y").note(t!(
        "The coefficient at which F is 1, with a fresh analysis at each one tried.",
        "水平震度ごとに計算し直して求めた、F = 1 となる値です。",
    ));
}

fn zones(page: &mut Explanation, inputs: &Record, slope: &Slope) {
    for (index, (row, zone)) in inputs.rows(&ZONES).iter().zip(&slope.zones).enumerate() {
        let (material, kind) = (zone.improvement, row.choice(&KIND));
        page.heading(
            t!("Zone {number}: {kind}", "改良範囲 {number}：{kind}")
                .with("number", index + 1)
                .with("kind", works::kind_name(row)),
        );
        if kind == WALL {
            page.found(
                t!("Cohesion that keeps slips out of it", "すべり面を通さないための粘着力"),
                "c",
                Pressure.of(material.cohesion),
            );
            continue;
        }
        if row.has(&ZONE_STRENGTH) && !row.has(&ZONE_COHESION) {
            page.define_inputs([&ZONE_STRENGTH, &ZONE_FRICTION], row);
            let formula = if kind == COLUMNS { "c_z = q_u/2" } else { "c_z = q_u (1 - sin(φ))/(2 cos(φ))" };
            page.step(t!("Cohesion of the treated soil", "処理土の粘着力"), formula, Pressure.of(material.cohesion))
                .source(ZEN.equation("4"));
        }
        let formula = match kind {
            TREATED_FILL => "c = c_z, φ = φ_z",
            COLUMNS => "c = a c_z + (1 - a) κ (c_s + Δc), tan(φ) = (1 - a) κ tan(φ_s)",
            SAND_PILES => "c = (1 - a) (c_s + Δc), tan(φ) = s tan(φ_z) + (1 - s) tan(φ_s)",
            _ => "c = c_s + Δc",
        };
        page.state(t!("Strength in the zone, from the soil's own (s)", "改良範囲内の強度（添字 s は原地盤）"), formula)
            .extension(t!("strength averaged by area", "面積による強度の平均"));
        if kind == SAND_PILES {
            page.state(
                t!("The piles' share of the stress", "砂杭が分担する応力の割合"),
                "s = a (1 + (n/(1 + (n - 1) a) - 1) p/σ′)",
            )
            .note(t!(
                "p is the effective stress on the piles' heads, and σ′ that at the slip. Loads do not spread.",
                "p は杭頭、σ′ はすべり面での有効鉛直応力です。荷重の分散は考えません。",
            ));
        }
    }
}

fn slip(page: &mut Explanation, analysis: &Analysis) {
    page.heading(t!("The slip", "すべり面"));
    let found_by = match analysis.study.trial {
        Trial::Search(_) => t!(
            "The slip is the worst of all the arcs within the limits.",
            "探索範囲内の円弧のうち、安全率が最小のものです。"
        ),
        Trial::Optimised(_) => t!(
            "The slip is the worst found by bending the critical circles. Its corners are in the chart's table.",
            "安全率の小さい円弧を変形して求めた、最も危険なすべり面です。折れ点の座標は図の数表にあります。",
        ),
        _ => t!("The slip is the given one, where it runs underground.", "指定したすべり面の、地中の部分です。"),
    };
    page.found_result(&ENTRY, "x_1").note(found_by);
    for output in [&EXIT, &SLIP_DEPTH, &SLIP_CENTRE_X, &SLIP_CENTRE_Y, &SLIP_RADIUS] {
        page.found_result(output, output.symbol);
    }
    page.found_result(&WEIGHT, "W = Σ W_i");
    page.found_result(&SHEET_FORCE, "T = Σ min(T_d, τ_p L)").note(t!(
        "L is the shorter of a sheet's lengths either side of the slip.",
        "L は、すべり面の両側の補強材の長さのうち短い方です。",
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
    page.found(t!("Driving", "滑動力"), "P_D = Σ ((N + u l) sin(α) + H)", driving);
    page.found(
        t!("Resisting", "抵抗力"),
        "P_R = Σ (S cos(α) + T)",
        sum(|slice, forces| forces.strength * slice.cos + slice.pull),
    );
    page.result(&FACTOR, "F = P_R/P_D");
}
