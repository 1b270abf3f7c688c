use super::analysis::Analysis;
use super::references::{BOULANGER_IDRISS, ROAD_BRIDGES};
use super::results::*;
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::boulanger_idriss::{self, ATMOSPHERE, TOO_DENSE};
use crate::mechanics::liquefaction::road_bridges::{self, Adjustment, COARSEST, DENSE, Edition};
use crate::mechanics::liquefaction::{Assessment, Share, Site, Survey, Test, Workings};

const CYCLIC_STRENGTH: Text = t!("Cyclic strength ratio", "繰返し強度比");
const FOR_FINES: Text = t!("Adjustment for fines", "細粒分による補正");

pub fn write(page: &mut Explanation, analysis: &Analysis) {
    if let Some((share, assessment)) = analysis.survey.critical() {
        let heading = t!("The test with the least FL, in layer {layer}", "FL が最小の試験（{layer}）");
        page.heading(heading.with("layer", analysis.names.mention(share.layer)));
        stresses(page, &analysis.site, share);
        match assessment.workings {
            Workings::RoadBridges(workings) => road(page, &share.test, assessment, workings),
            Workings::BoulangerIdriss(workings) => american(page, assessment, workings),
        }
        let note = match analysis.governing_edition() {
            Some(edition) => t!(
                "Of the two editions, {edition} gives the lower FL here. The table gives the lower FL at every depth.",
                "この深さでは{edition}の式が小さい方の FL を与えます。表には各深さの小さい方の FL を示します。",
            )
            .with("edition", edition_name(edition)),
            None => t!("The table gives the same for every depth.", "他の深さも同様で、結果は表に示します。").into(),
        };
        page.result(&LEAST_FACTOR, "F_L = R/L").note(note);
    }
    totals(page, analysis);
}

fn stresses(page: &mut Explanation, site: &Site, Share { test, level, .. }: &Share) {
    page.found_result(&CRITICAL_DEPTH, "z");
    page.found(TOTAL_STRESS.label, "σ = Σ γ h", Pressure.of(level.total()));
    page.step(EFFECTIVE_STRESS.label, "σ′ = σ - γ_w (z - z_w)", Pressure.of(level.effective));
    let test_stress = site.test_stress(test.depth);
    let title = t!("Effective stress during drilling", "調査時の有効上載圧");
    page.found(title, "σ′_t", Pressure.of(test_stress)).note(t!(
        "The formulas below take plain numbers of metres, kPa, millimetres and percent.",
        "以下の式には m・kPa・mm・% で表した数値を代入します。",
    ));
    for (symbol, number) in [
        ("z", test.depth),
        ("σ", level.total()),
        ("σ′", level.effective),
        ("σ′_t", test_stress),
        ("N", test.blows),
        ("FC", test.grading.fines.unwrap_or(0.0)),
        ("D_50", test.grading.d50.unwrap_or(0.0)),
        ("E_r", test.energy_ratio),
        ("P_a", ATMOSPHERE),
    ] {
        page.define(symbol, Ratio.of(number));
    }
}

fn road(page: &mut Explanation, test: &Test, assessment: &Assessment, workings: road_bridges::Workings) {
    let road_bridges::Workings { edition, standard_blows, normalised, adjustment, cyclic_strength, motion_factor } =
        workings;
    let mut step = |title: Text, formula, value| {
        page.step(title, formula, Ratio.of(value)).source(ROAD_BRIDGES.short);
    };
    step(t!("N at 72% energy", "エネルギー比 72% のN値"), "N_72 = N E_r/72", standard_blows);
    step(t!("N at 100 kPa", "換算N値"), "N_1 = 170 N_72/(σ′_t + 70)", normalised);
    let adjusted = match adjustment {
        Adjustment::Gravel if test.grading.d50 > Some(COARSEST) => "N_a = (1 - 0.36 log(min(D_50, 10)/2)) N_1",
        Adjustment::Gravel => "N_a = (1 - 0.36 log(D_50/2)) N_1",
        Adjustment::Fines2017(factor) => {
            step(FOR_FINES, "c_FC = max(1, max((FC + 20)/30, (FC - 16)/12))", factor);
            "N_a = c_FC (N_1 + 2.47) - 2.47"
        }
        Adjustment::Fines2012(factor, added) => {
            step(FOR_FINES, "c_1 = max(1, max((FC + 40)/50, FC/20 - 1))", factor);
            step(FOR_FINES, "c_2 = max(0, (FC - 10)/18)", added);
            "N_a = c_1 N_1 + c_2"
        }
    };
    step(ADJUSTED.label, adjusted, assessment.blows);
    let strength = match assessment.blows {
        DENSE.. => "R_L = 0.0882 sqrt(N_a/1.7) + 0.0000016 (N_a - 14)^4.5",
        _ if edition == Edition::Of2017 => "R_L = 0.0882 sqrt((0.85 N_a + 2.1)/1.7)",
        _ => "R_L = 0.0882 sqrt(N_a/1.7)",
    };
    step(CYCLIC_STRENGTH, strength, cyclic_strength);
    let resistance = if motion_factor > 1.0 { "R = min(2, 3.3 R_L + 0.67) R_L" } else { "R = R_L" };
    step(RESISTANCE.label, resistance, assessment.resistance);
    step(LOAD.label, "L = (1 - 0.015 z) k σ/σ′", assessment.load);
}

fn american(page: &mut Explanation, assessment: &Assessment, workings: boulanger_idriss::Workings) {
    page.found(t!("Factor for the rod's length", "ロッド長の補正"), "C_R", Ratio.of(workings.rod_factor));
    page.define("n", Ratio.of(assessment.blows));
    let strength = match assessment.blows {
        TOO_DENSE.. => "CRR = 2",
        _ => "CRR = exp(n/14.1 + (n/126)² - (n/23.6)³ + (n/25.4)^4 - 2.8)",
    };
    for (title, formula, value) in [
        (t!("N at 60% energy", "エネルギー比 60% のN値"), "N_60 = N C_E C_R E_r/60", workings.standard_blows),
        (FOR_FINES, "Δn = exp(1.63 + 9.7/(FC + 0.01) - (15.7/(FC + 0.01))²)", workings.for_fines),
        (
            t!("Exponent, by iteration with n", "指数（n との反復計算）"),
            "m = 0.784 - 0.0768 sqrt(min(n, 46))",
            workings.exponent,
        ),
        (ADJUSTED.label, "n = N_60 min(1.7, (P_a/σ′_t)^m) + Δn", assessment.blows),
        (CYCLIC_STRENGTH, strength, workings.cyclic_strength),
        (
            t!("Factor for the magnitude", "マグニチュードの補正"),
            "MSF = 1 + (min(2.2, 1.09 + (n/31.5)²) - 1) (8.64 exp(-M/4) - 1.325)",
            workings.magnitude_factor,
        ),
        (
            t!("Factor for the overburden", "上載圧の補正"),
            "K_σ = min(1.1, 1 - ln(σ′/P_a)/(18.9 - 2.55 sqrt(min(n, 37))))",
            workings.overburden_factor,
        ),
        (RESISTANCE.label, "R = CRR MSF K_σ", assessment.resistance),
        (
            t!("Reduction with depth, in radians", "深さ方向の低減係数（角度はラジアン）"),
            "r_d = exp(-1.012 - 1.126 sin(z/11.73 + 5.133) + M (0.106 + 0.118 sin(z/11.28 + 5.142)))",
            workings.stress_reduction,
        ),
        (LOAD.label, "L = 0.65 r_d k σ/σ′", assessment.load),
    ] {
        page.step(title, formula, Ratio.of(value)).source(BOULANGER_IDRISS.short);
    }
}

fn totals(page: &mut Explanation, analysis @ Analysis { survey, untreated, .. }: &Analysis) {
    page.heading(t!("The whole hole", "地盤全体"));
    let index = |page: &mut Explanation, output: &Output, formula, survey: &Survey| {
        let counted = survey.0.iter().filter(|share| share.index() > 0.0);
        let terms = counted.map(|share| vec![Ratio.of(share.index() / share.weight()), Ratio.of(share.weight())]);
        page.sum(output.label, formula, terms, Ratio.of(survey.index()))
            .source(t!("Iwasaki's index", "岩崎らの液状化指数"));
    };
    page.state(t!("A share's weight, down to 20 m", "分担範囲の重み（深さ 20 m まで）"), "w = ∫ (10 - z/2) dz").note(
        t!(
            "A layer's tests share its ground under water, which is split midway between them.",
            "各層の地下水位以深の範囲を、試験深さの中間で分けて分担させます。",
        ),
    );
    index(page, &INDEX, "P_L = Σ (1 - F_L) w", survey);
    page.found_result(&LOG_DEPTH, "z_max");
    let thicknesses = || survey.stretches().into_iter().map(|(top, bottom)| bottom - top);
    let terms = thicknesses().map(|thickness| vec![Length.of(thickness)]);
    page.sum(THICKNESS_LIQUEFIED.label, "H_L = Σ h", terms, Length.of(thicknesses().sum()));
    page.found_result(&TOP, "z_top");
    page.found_result(&BOTTOM, "z_base");
    if let Some(untreated) = untreated {
        index(page, &UNTREATED_INDEX, "P_Lu = Σ (1 - F_L) w", untreated);
    }
    if !analysis.gives_settlement() {
        return;
    }
    page.state(t!("Strain on draining", "排水に伴う体積ひずみ"), "ε = 1.5 exp(-0.369 sqrt(n)) min(0.08, γ_max)")
        .source(t!(
            "Idriss and Boulanger's fit to Ishihara and Yoshimine",
            "石原・吉嶺の図の Idriss・Boulanger による近似"
        ))
        .note(t!(
            "The manual gives the shear strain γmax from FL and n.",
            "せん断ひずみ γmax を FL と n から求める式はマニュアルに示します。"
        ));
    for (output, formula, survey) in
        [(&SETTLEMENT, "S = Σ ε h", Some(survey)), (&UNTREATED_SETTLEMENT, "S_u = Σ ε h", untreated.as_ref())]
    {
        let Some(survey) = survey else { continue };
        let strained =
            survey.0.iter().filter_map(|share| Some((share.strain().filter(|strain| *strain > 0.0)?, share)));
        let terms = strained.map(|(strain, share)| vec![percent(strain), Length.of(share.thickness())]);
        page.sum(output.label, formula, terms, Length.of(survey.settlement()));
    }
}
