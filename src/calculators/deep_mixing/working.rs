use super::*;
use crate::mechanics::size_effect::weibull_variation;

/// From the variation to β and c.
pub fn scatter(page: &mut Explanation, modulus: f64) {
    page.found(MODULUS.label, "β", Ratio.of(modulus))
        .note(t("Found by trial, and confirmed by the next step.", "試算で求め、次のステップで確認します。"));
    let variation = Percent.of(100.0 * weibull_variation(modulus));
    page.step(VARIATION.label, "V = sqrt(Γ(1 + 2/β) - Γ²(1 + 1/β))/Γ(1 + 1/β)", variation)
        .source(OKUHATA.equation("①"))
        .note(t("As printed, V has lost its root and a 2.", "論文の式では根号と係数 2 が抜けています。"));
    page.result(&BUNDLE_FACTOR, "c = (β - 1)^(-1/β) exp(-1/β)").source(OKUHATA.equation("①")).note(t(
        "As printed, c has lost its exponent. These forms give the paper's table 2.",
        "論文の式では指数が抜けています。この形で論文の表-2 と一致します。",
    ));
}

pub fn write(page: &mut Explanation, inputs: &Record, modulus: f64) {
    page.heading(t("Size effect", "寸法効果"));
    scatter(page, modulus);
    page.result(&COLUMN_STRENGTH, "q_u = ((1 - sqrt(c)) (d/d_0)^(-1/β) + sqrt(c))² (H/h_0)^(-1/β) q_u0")
        .source(OKUHATA.equation("①"));
    if inputs.has(&COLUMN_COUNT) {
        page.result(&AREA_RATIO, "a_p = N π d²/(4 B L)");
    }
    page.result(&EQUIVALENT_DIAMETER, "D = 2 sqrt(B L a_p/π)").source(OKUHATA.section("3.2"));
    page.result(&SIZE_FACTOR, "k_sp = ((1 - sqrt(c)) (D/d_0)^(-1/β) + sqrt(c))² (H/h_0)^(-1/β)")
        .source(OKUHATA.section("3.2"))
        .note(t("Both exponents are −1/β, as in eq. ①.", "指数は式①と同じく、どちらも −1/β です。"));
    page.heading(t("Bearing", "支持力"));
    page.result(&CAPACITY, "q = k_fp k_sp q_u0/2 a_p + k_f0 c_u (1 - a_p)").source(OKUHATA.equation("②"));
    page.result(&WITHOUT_SIZE, "q_0 = k_fp q_u0/2 a_p + k_f0 c_u (1 - a_p)");
    page.result(&ALLOWABLE, "q_a = q/F_s").extension(t("a safety factor on the capacity", "極限支持力に対する安全率"));
}
