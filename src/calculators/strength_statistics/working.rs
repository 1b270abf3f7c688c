use super::results::*;
use super::sample::Sample;
use crate::calculators::parts::strength_scatter;
use crate::framework::prelude::*;

pub fn describe(page: &mut Explanation, sample: &Sample) {
    let sentence = t!(
        "The sample is {count} specimens of treated soil, with a mean unconfined compressive strength of {mean}.",
        "処理土の供試体は{count}本で、一軸圧縮強さの平均は {mean} です。",
    );
    page.describe(sentence.with("count", sample.strengths.len()).with("mean", MEAN.shown(sample.mean)));
}

pub fn write(page: &mut Explanation, sample: &Sample, below: Option<f64>) {
    page.found(COUNT.label, "N", Ratio.of(sample.strengths.len() as f64));
    page.found(MEAN.label, "q_m = (Σ q_u)/N", Pressure.of(sample.mean));
    page.found(DEVIATION.label, "s = sqrt((Σ (q_u - q_m)²)/(N - 1))", Pressure.of(sample.deviation));
    page.result(&VARIATION, "V = s/q_m");
    page.result(&MEAN_ERROR, "s_m = s/sqrt(N)").in_appendix();
    if let Some(below) = below {
        page.define("N_d", Ratio.of(below));
        page.result(&SHARE_BELOW, "P = N_d/N");
    }
    if let Some(fit) = sample.by_moments {
        strength_scatter::working(page, fit.modulus);
        page.step(t!("Weibull scale parameter", "尺度母数"), "η = q_m/Γ(1 + 1/β)", Pressure.of(fit.scale));
        page.result(&FITTED_SHARE, "P_W = 1 - exp(-(q_d/η)^β)");
    }
    page.found_result(&LIKELY_MODULUS, "β_L").in_appendix().note(t!(
        "This modulus maximises the likelihood of these strengths. It is for comparison only; the size effect uses \
         β.",
        "これらの強さの尤度を最大にする値です。比較のためのもので、寸法効果には β を使います。",
    ));
}
