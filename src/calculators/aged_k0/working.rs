use super::fields::*;
use super::results::*;
use super::soil::Soil;
use crate::calculators::parts::reading_references::{MAYNE_KULHAWY, SKEMPTON_1944};
use crate::calculators::parts::references::{K0_PAPER, RANKINE};
use crate::framework::prelude::*;

/// The soil on the form and the sample with the maximum K₀ are worked first, and the others in the appendix.
pub fn write(page: &mut Explanation, soils: &[&Soil]) {
    let samples = soils.iter().filter(|soil| soil.row.is_some());
    let maximum = samples.max_by(|a, b| a.k0().total_cmp(&b.k0())).and_then(|soil| soil.row);
    let governs = |soil: &&&Soil| soil.row.is_none() || soil.row == maximum;
    soils.iter().filter(governs).for_each(|soil| one_soil(page, soil));
    page.in_appendix(|page| soils.iter().filter(|soil| !governs(soil)).for_each(|soil| one_soil(page, soil)));
}

fn one_soil(page: &mut Explanation, soil: &Soil) {
    let Soil { inputs, clay, .. } = soil;
    if let Some(name) = soil.name() {
        page.heading(t!("Sample {name}", "試料 {name}").with("name", &*name));
    }
    page.define_inputs(Section::fields_of(&SECTIONS), inputs);
    // The empirical formulas take these in percentage points.
    for field in [&PLASTICITY_INDEX, &LIQUID_LIMIT, &WATER_CONTENT] {
        page.define(field.symbol, Ratio.of(inputs.optional(field).unwrap_or_default()));
    }
    if soil.by_plasticity {
        page.step(
            FRICTION_ANGLE.label,
            "φ = asin(0.807 - 0.229 log(I_p))",
            Angle.of(clay.sin_friction.asin().to_degrees()),
        )
        .source(K0_PAPER.equation("7"));
    }
    page.step(K0_NORMAL.label, "K_0n = 1 - sin(φ)", Ratio.of(clay.normal())).source(K0_PAPER.equation("6"));
    aging_ratio(page, soil);
    page.step(K0_AGED.label, "K_0a = K_0n (n_q + 3)/4", Ratio.of(clay.aged())).source(K0_PAPER.equation("4")).note(t!(
        "The paper's worked example uses 1.125 for nq = 1.33, where this equation gives 1.0825.",
        "論文の計算例は nq = 1.33 に対して 1.125 を用いていますが、この式では 1.0825 です。",
    ));
    if inputs.has(&OCR) {
        page.step(UNLOADING.label, "m = OCR/n_q", Ratio.of(soil.unloading)).source(K0_PAPER.equation("10"));
    } else if inputs.has(&REMOVED_PRESSURE) {
        page.step(UNLOADING.label, "m = 1 + Δp/(γ′ z)", Ratio.of(soil.unloading));
    } else {
        page.found(UNLOADING.label, "m", Ratio.of(soil.unloading));
    }
    let uncapped = Ratio.of(clay.unloaded(soil.unloading, soil.greatest_unloading));
    if inputs.has(&MAX_UNLOADING) {
        page.step(K0.label, "K_0 = K_0a (m/M^(1 - sin(φ)) + 3/4 (1 - m/M))", uncapped).source(&MAYNE_KULHAWY).note(t!(
            "Mayne and Kulhawy's form is used, because the paper's eq. 2 is misprinted.",
            "論文の式(2)は印刷が乱れているため、Mayne and Kulhawy の式を用います。",
        ));
    } else {
        page.step(K0.label, "K_0 = K_0a m^sin(φ)", uncapped).source(K0_PAPER.equation("11")).note(t!(
            "As printed, eq. 11 lacks the factor K0n that eq. 12 has.",
            "論文の式(11)には、式(12)にある係数 K0n が抜けています。",
        ));
    }
    page.step(PASSIVE_LIMIT.label, "K_p = (1 + sin(φ))/(1 - sin(φ))", Ratio.of(clay.passive_limit())).source(&RANKINE);
    if soil.is_capped() {
        page.step(
            t!("K₀ capped at the passive value", "受働土圧係数による頭打ち"),
            "K_0 = min(K_0, K_p)",
            Ratio.of(soil.k0()),
        );
    }
}

fn aging_ratio(page: &mut Explanation, soil: &Soil) {
    if let Some(index) = soil.assumed_compression_index {
        page.step(COMPRESSION_INDEX.label, "C_c = 0.009 (w_L - 10)", Ratio.of(index)).source(&SKEMPTON_1944);
    }
    let estimate = Ratio.of(soil.estimated_aging);
    match soil.inputs.choice(&AGING) {
        Aging::Time => {
            page.step(AGING_USED.label, "n_q = α (t_1/t_0)^(R/(1 - λ))", estimate).source(K0_PAPER.equation("3"));
        }
        Aging::WaterContent => {
            page.step(AGING_USED.label, "n_q = α exp(G_s (w_L - w)/(43.5 C_c (1 - λ)))", estimate)
                .source(K0_PAPER.equation("5"))
                .note(t!(
                    "The paper prints a minus sign, which would make all its mudstones under-consolidated.",
                    "論文の式には負号がありますが、そのままでは論文の泥岩がすべて未圧密になります。",
                ));
        }
        Aging::Given => {}
    }
    let (title, used) = (t!("Ageing ratio used", "計算に用いる擬似過圧密比"), soil.clay.aging_ratio);
    if used > soil.estimated_aging {
        page.step(title, "n_q = max(n_q, 1)", Ratio.of(used));
    } else if used < soil.estimated_aging {
        page.step(title, "n_q = min(n_q, OCR)", Ratio.of(used));
    }
}
