use super::analysis::Analysis;
use super::fields::{STRENGTH, TREATED};
use super::references::{BOULANGER_IDRISS, IDRISS_BOULANGER, IWASAKI, ROAD_BRIDGES};
use super::results::*;
use crate::calculators::parts::treatment;
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::boulanger_idriss::{self, ATMOSPHERE, TOO_DENSE};
use crate::mechanics::liquefaction::road_bridges::{self, Adjustment, COARSEST, DENSE, Edition};
use crate::mechanics::liquefaction::{Assessment, Share, Site, Survey, Test, Workings};

const CYCLIC_STRENGTH: Text = t!("Basic cyclic resistance ratio", "繰返し強度比");
const PLAIN_NUMBERS: Text = t!(
    "The formulas take plain numbers of metres, kPa, millimetres and percent. The table gives σ and σ′.",
    "各式には m・kPa・mm・% で表した数値を代入します。σ と σ′ は表に示します。",
);
const FOR_FINES: Text = t!("Fines correction", "細粒分による補正");

pub fn describe(page: &mut Explanation, Analysis { site, names, .. }: &Analysis) {
    let ground = t!(
        "The level ground is logged to a depth of {depth}, with the water table at {water}.",
        "深さ {depth} までの水平地盤で、地下水位の深さは {water} です。",
    );
    page.describe(ground.with("depth", Length.of(site.depth())).with("water", Length.of(site.water.depth)));
    let layers = site.layers.iter().zip(names.0);
    let layers =
        layers.map(|(layer, row)| (layer.bottom - layer.top, row.optional(&STRENGTH).filter(|_| row.flag(&TREATED))));
    treatment::describe(page, &layers.collect::<Vec<_>>(), None);
}

pub fn write(page: &mut Explanation, analysis: &Analysis) {
    let untreated = analysis.untreated.as_ref().and_then(Survey::critical);
    if let Some((share, assessment)) = untreated {
        let name = t!("{place}, untreated", "{place}（未処理）").with("place", analysis.place(share));
        ratios(page, &analysis.site, share, assessment, &name);
        page.result(&UNTREATED_FACTOR, "F_Lu = R/L");
    }
    if let Some((share, assessment)) = analysis.survey.critical() {
        // The main report has room to work one depth, and the table has the ratios of this one.
        let name = analysis.place(share);
        page.in_appendix_unless(untreated.is_none(), |page| ratios(page, &analysis.site, share, assessment, &name));
        if untreated.is_some() {
            page.heading(t!("{place}, after treatment", "{place}（処理後）").with("place", name));
        }
        let note = match analysis.governing_edition() {
            Some(edition) => t!(
                "Of the two editions, {edition} gives the lower FL here. The table gives the lower FL at every depth.",
                "この深さでは{edition}の式が小さい方の FL を与えます。表には各深さの小さい方の FL を示します。",
            )
            .with("edition", edition_name(edition)),
            None => t!("The table gives R, L and FL at every depth.", "各深さの R、L、FL は表に示します。").into(),
        };
        page.result(&LEAST_FACTOR, "F_L = R/L").note(note);
    }
    totals(page, analysis);
}

/// Defines `R` and `L` at one test.
fn ratios(page: &mut Explanation, site: &Site, share: &Share, assessment: &Assessment, name: &Message) {
    page.heading(t!("{place}: stresses", "{place}：上載圧").with("place", name.clone()));
    stresses(page, site, share);
    page.heading(t!("{place}: resistance and load", "{place}：強度比と応力比").with("place", name.clone()));
    match assessment.workings {
        Workings::RoadBridges(workings) => road(page, &share.test, assessment, workings),
        Workings::BoulangerIdriss(workings) => american(page, assessment, workings),
    }
}

fn stresses(page: &mut Explanation, site: &Site, Share { test, level, .. }: &Share) {
    page.found(CRITICAL_DEPTH.label, "z", Length.of(test.depth)).in_appendix();
    page.found(TOTAL_STRESS.label, "σ = Σ γ h", Pressure.of(level.total())).in_appendix();
    page.step(EFFECTIVE_STRESS.label, "σ′ = σ - γ_w (z - z_w)", Pressure.of(level.effective)).in_appendix();
    let test_stress = site.test_stress(test.depth);
    let title = t!("Effective stress during drilling", "調査時の有効上載圧");
    // The table has the other stresses, and this one too unless the water table has moved.
    page.in_appendix_unless((test_stress - level.effective).abs() > 1e-9, |page| {
        page.found(title, "σ′_t", Pressure.of(test_stress));
    });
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
        page.step(title, formula, Ratio.of(value)).source(ROAD_BRIDGES.cite(edition_name(edition)));
    };
    step(t!("N-value at 72% energy", "エネルギー比 72% のN値"), "N_72 = N E_r/72", standard_blows);
    step(t!("N-value normalised to 100 kPa", "換算N値"), "N_1 = 170 N_72/(σ′_t + 70)", normalised);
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
    page.step(LOAD.label, "L = (1 - 0.015 z) k σ/σ′", Ratio.of(assessment.load))
        .source(ROAD_BRIDGES.cite(edition_name(edition)))
        .note(PLAIN_NUMBERS);
}

fn american(page: &mut Explanation, assessment: &Assessment, workings: boulanger_idriss::Workings) {
    corrected_blows(page, assessment.blows, workings);
    let strength = match assessment.blows {
        TOO_DENSE.. => "CRR = 2",
        _ => "CRR = exp(n/14.1 + (n/126)² - (n/23.6)³ + (n/25.4)^4 - 2.8)",
    };
    for (title, formula, value) in [
        (CYCLIC_STRENGTH, strength, workings.cyclic_strength),
        (
            t!("Magnitude scaling factor", "マグニチュードの補正"),
            "MSF = 1 + (min(2.2, 1.09 + (n/31.5)²) - 1) (8.64 exp(-M/4) - 1.325)",
            workings.magnitude_factor,
        ),
        (
            t!("Overburden correction factor", "上載圧の補正"),
            "K_σ = min(1.1, 1 - ln(σ′/P_a)/(18.9 - 2.55 sqrt(min(n, 37))))",
            workings.overburden_factor,
        ),
        (RESISTANCE.label, "R = CRR MSF K_σ", assessment.resistance),
        (
            t!("Stress reduction coefficient (angles in radians)", "深さ方向の低減係数（角度はラジアン）",),
            "r_d = exp(-1.012 - 1.126 sin(z/11.73 + 5.133) + M (0.106 + 0.118 sin(z/11.28 + 5.142)))",
            workings.stress_reduction,
        ),
    ] {
        page.step(title, formula, Ratio.of(value)).source(&BOULANGER_IDRISS);
    }
    page.step(LOAD.label, "L = 0.65 r_d k σ/σ′", Ratio.of(assessment.load))
        .source(&BOULANGER_IDRISS)
        .note(PLAIN_NUMBERS);
}

/// The clean-sand count comes first, since its exponent depends on it.
fn corrected_blows(page: &mut Explanation, blows: f64, workings: boulanger_idriss::Workings) {
    let parts = [
        (
            t!("N-value at 60% energy", "エネルギー比 60% のN値"),
            "N_60",
            "N_60 = N C_E C_R E_r/60",
            workings.standard_blows,
        ),
        (FOR_FINES, "Δn", "Δn = exp(1.63 + 9.7/(FC + 0.01) - (15.7/(FC + 0.01))²)", workings.for_fines),
        (t!("Overburden exponent", "上載圧補正の指数"), "m", "m = 0.784 - 0.0768 sqrt(min(n, 46))", workings.exponent),
    ];
    for (_, symbol, _, value) in parts {
        page.define(symbol, Ratio.of(value));
    }
    let note = t!(
        "The N-value at 60% energy is N60 = {blows}, the fines correction is Δn = {fines}, and \
         iteration gives m = {exponent}.",
        "エネルギー比 60% のN値は N60 = {blows}、細粒分による補正は Δn = {fines}、反復計算による指数は m = {exponent} です。",
    );
    let [standard, fines, exponent] = parts.map(|(.., value)| Ratio.of(value));
    page.step(ADJUSTED.label, "n = N_60 min(1.7, (P_a/σ′_t)^m) + Δn", Ratio.of(blows))
        .source(&BOULANGER_IDRISS)
        .note(note.with("blows", standard).with("fines", fines).with("exponent", exponent));
    page.found(t!("Rod length correction", "ロッド長の補正"), "C_R", Ratio.of(workings.rod_factor)).in_appendix();
    for (title, _, formula, value) in parts {
        page.step(title, formula, Ratio.of(value)).source(&BOULANGER_IDRISS).in_appendix();
    }
}

fn totals(page: &mut Explanation, analysis @ Analysis { survey, untreated, .. }: &Analysis) {
    page.heading(t!("Whole borehole", "地盤全体"));
    let index = |page: &mut Explanation, output: &Output, formula, survey: &Survey| {
        let counted = survey.0.iter().filter(|share| share.index() > 0.0);
        let terms = counted.map(|share| vec![Ratio.of(share.index() / share.weight()), Ratio.of(share.weight())]);
        page.sum(output.label, formula, terms, Ratio.of(survey.index())).source(&IWASAKI).note(t!(
            "w is the integral of 10 − z/2 over the depths that a test represents, down to 20 m.",
            "w は、各試験が分担する範囲（深さ 20 m まで）での 10 − z/2 の積分値です。",
        ));
    };
    index(page, &INDEX, "P_L = Σ (1 - F_L) w", survey);
    if let Some(untreated) = untreated {
        index(page, &UNTREATED_INDEX, "P_Lu = Σ (1 - F_Lu) w", untreated);
    }
    page.in_appendix(|page| {
        extent(page, survey);
        if analysis.gives_settlement() {
            settlement(page, analysis);
        }
    });
}

fn extent(page: &mut Explanation, survey: &Survey) {
    page.found_result(&LOG_DEPTH, "z_max");
    let thicknesses = || survey.stretches().into_iter().map(|(top, bottom)| bottom - top);
    let terms = thicknesses().map(|thickness| vec![Length.of(thickness)]);
    page.sum(THICKNESS_LIQUEFIED.label, "H_L = Σ h", terms, Length.of(thicknesses().sum()));
    page.found_result(&TOP, "z_top");
    page.found_result(&BOTTOM, "z_base");
}

fn settlement(page: &mut Explanation, Analysis { survey, untreated, .. }: &Analysis) {
    page.state(
        t!("Reconsolidation volumetric strain", "排水に伴う体積ひずみ"),
        "ε = 1.5 exp(-0.369 sqrt(n)) min(0.08, γ_max)",
    )
    .source(
        IDRISS_BOULANGER
            .cite(t!("Ishihara and Yoshimine's chart, as fitted by {work}", "石原・吉嶺の図の {work} による近似")),
    )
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
        page.sum(output.label, formula, terms, Movement.of(survey.settlement()));
    }
}
