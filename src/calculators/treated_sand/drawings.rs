use super::analysis::Mix;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::labels::THIS_CASE;
use crate::framework::prelude::*;
use crate::mechanics::numeric::tan;

pub fn draw(page: &mut Explanation, inputs: &Inputs, mix: &Mix, effective_stress: Option<f64>) {
    strength_chart(page, inputs, mix);
    envelope_chart(page, inputs, mix, effective_stress);
}

fn strength_chart(page: &mut Explanation, inputs: &Inputs, mix: &Mix) {
    let mut plot =
        page.plot(Scale::linear(DOSE.label, Percent).from(0.0), Scale::linear(STRENGTH.label, Pressure).from(0.0));
    let curve = mix
        .trials
        .brackets()
        .flat_map(|pair| spaced(pair.0.0, pair.1.0, 9).map(move |cement| (cement, pair.strength(cement))));
    plot.draw(Pen::Dotted, Tone::Muted, [(0.0, mix.strength), (mix.cement, mix.strength), (mix.cement, 0.0)]);
    plot.series(t!("Interpolated mean strength", "平均値の内挿"), Pen::Bold, Tone::Accent, curve);
    plot.series(
        t!("Specimens", "供試体"),
        Pen::Rings,
        Tone::Ink,
        inputs.points(&TRIAL_MIXES, &MIX_CEMENT, &MIX_STRENGTH),
    );
    plot.series(THIS_CASE, Pen::Target, Tone::Warning, [(mix.cement, mix.strength)]);
    page.chart(
        "strength",
        t!("Unconfined compressive strength against cement content", "セメント添加率と一軸圧縮強さ"),
        plot,
    );
}

fn envelope_chart(page: &mut Explanation, inputs: &Inputs, mix: &Mix, effective_stress: Option<f64>) {
    let slope = tan(inputs.number(&FRICTION_ANGLE));
    let reach =
        page.axis_end(Pressure, 1.2 * mix.strength.max(inputs.optional(&NORMAL_STRESS).unwrap_or(0.0)).max(1.0));
    let across = Scale::linear(t!("Effective normal stress", "有効垂直応力"), Pressure).from(0.0).to(reach);
    let mut plot = page.plot(across, Scale::linear(t!("Shear stress", "せん断応力"), Pressure).from(0.0));
    let circle = Plot::circle((mix.strength / 2.0, 0.0), mix.strength, 48).take(25);
    plot.guide(t!("Unconfined compression test", "一軸圧縮試験"), Pen::Thin, Tone::Muted, circle);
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
        "Cement adds cohesion and leaves the friction angle unchanged.",
        "セメントにより包絡線は傾きを変えずに上へ移動します。",
    ));
}
