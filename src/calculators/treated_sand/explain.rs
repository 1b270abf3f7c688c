use super::*;
use crate::calculators::common::THIS_CASE;

pub fn working(page: &mut Explanation, inputs: &Record, mix: &Mix) {
    page.heading(t!("Strength and dose", "強さと添加率"));
    let Bracket(lean, rich) = mix.bracket;
    let specimens = inputs.points(&TRIAL_MIXES, &MIX_CEMENT, &MIX_STRENGTH);
    for ((cement, mean), cement_symbol, formula) in [(lean, "C_1", "q_1 = (Σ q_u)/N"), (rich, "C_2", "q_2 = (Σ q_u)/N")]
    {
        let alike = || specimens.iter().filter(|specimen| (specimen.0 - cement).abs() < 1e-9);
        let title = t!("Mean strength at {cement} cement (specimens: {count})", "添加率 {cement} の{count}本の平均");
        page.found(title.with("count", alike().count()).with("cement", Percent.of(cement)), formula, Pressure.of(mean));
        page.define(cement_symbol, Percent.of(cement));
    }
    let interpolated = t!("interpolation between trial mixes", "配合試験の内挿");
    let geometric = mix.bracket.is_geometric();
    if inputs.has(&CEMENT_RATIO) {
        let formula = match (mix.bracket.is_single(), geometric) {
            (true, _) => "q_u = q_1",
            (false, true) => "q_u = q_1 (q_2/q_1)^((C - C_1)/(C_2 - C_1))",
            (false, false) => "q_u = q_2 (C - C_1)/(C_2 - C_1)",
        };
        page.result(&STRENGTH, formula).extension(interpolated);
        page.result(&COHESION, "c = q_u (1 - sin(φ))/(2 cos(φ))").source(ZEN.equation("4"));
    } else {
        page.result(&STRENGTH, "q_u = 2 c cos(φ)/(1 - sin(φ))").source(ZEN.equation("4"));
        let formula = match (mix.bracket.is_single(), geometric) {
            (true, _) => "C = C_1",
            (false, true) => "C = C_1 + (C_2 - C_1) ln(q_u/q_1)/ln(q_2/q_1)",
            (false, false) => "C = C_1 + (C_2 - C_1) q_u/q_2",
        };
        page.result(&DOSE, formula).extension(interpolated);
    }
    page.heading(t!("What it gives", "処理土の性能と数量"));
    page.result(&FREE_STANDING_HEIGHT, "H_c = 4 c/γ tan(45° + φ/2)").source(ZEN.equation("2"));
    page.result(&UNTREATED_SHEAR_STRENGTH, "τ_0 = σ (1 - r_u) tan(φ)").source(ZEN.equation("1"));
    page.result(&SHEAR_STRENGTH, "τ = c + τ_0").source(ZEN.equation("1")).note(t!(
        "The cohesion remains even where plain sand would have liquefied.",
        "未処理の砂が液状化する条件でも粘着力は残ります。",
    ));
    page.result(&CEMENT_CONTENT, "W = ρ_d C/(1 + C)");
    page.result(&CEMENT_MASS, "M = W V");
}

pub fn strength_chart(page: &mut Explanation, inputs: &Record, mix: &Mix) {
    let mut plot =
        page.plot(Scale::linear(DOSE.label, Percent).from(0.0), Scale::linear(STRENGTH.label, Pressure).from(0.0));
    let curve = mix
        .trials
        .brackets()
        .flat_map(|pair| spaced(pair.0.0, pair.1.0, 9).map(move |cement| (cement, pair.strength(cement))));
    plot.draw(Pen::Dotted, Tone::Muted, [(0.0, mix.strength), (mix.cement, mix.strength), (mix.cement, 0.0)]);
    plot.series(t!("Through the means", "平均値の内挿"), Pen::Bold, Tone::Accent, curve);
    plot.series(
        t!("Specimens", "供試体"),
        Pen::Rings,
        Tone::Ink,
        inputs.points(&TRIAL_MIXES, &MIX_CEMENT, &MIX_STRENGTH),
    );
    plot.series(THIS_CASE, Pen::Target, Tone::Warning, [(mix.cement, mix.strength)]);
    page.chart("strength", t!("Strength against cement", "セメント添加率と一軸圧縮強さ"), plot);
}

pub fn envelope_chart(page: &mut Explanation, inputs: &Record, mix: &Mix, effective_stress: Option<f64>) {
    let slope = tan(inputs.number(&FRICTION_ANGLE));
    let reach =
        page.axis_end(Pressure, 1.2 * mix.strength.max(inputs.optional(&NORMAL_STRESS).unwrap_or(0.0)).max(1.0));
    let across = Scale::linear(t!("Effective normal stress", "有効垂直応力"), Pressure).from(0.0).to(reach);
    let mut plot = page.plot(across, Scale::linear(t!("Shear stress", "せん断応力"), Pressure).from(0.0));
    let circle = Plot::circle((mix.strength / 2.0, 0.0), mix.strength, 48).take(25);
    plot.guide(t!("Unconfined test", "一軸圧縮試験"), Pen::Thin, Tone::Muted, circle);
    plot.series(t!("Untreated", "未処理土"), Pen::Dashed, Tone::Ink, [(0.0, 0.0), (reach, reach * slope)]);
    plot.series(
        t!("Treated", "処理土"),
        Pen::Bold,
        Tone::Accent,
        [(0.0, mix.cohesion), (reach, mix.cohesion + reach * slope)],
    );
    plot.series(
        THIS_CASE,
        Pen::Target,
        Tone::Warning,
        effective_stress.map(|stress| (stress, mix.cohesion + stress * slope)),
    );
    page.chart("envelopes", t!("Failure envelopes", "破壊包絡線"), plot);
    page.caption(t!(
        "Cement lifts the envelope without turning it.",
        "セメントにより包絡線は傾きを変えずに上へ移動します。",
    ));
}
