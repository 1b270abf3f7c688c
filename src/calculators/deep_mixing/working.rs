use super::fields::*;
use super::results::*;
use crate::calculators::parts::references::OKUHATA;
use crate::calculators::parts::strength_scatter;
use crate::framework::prelude::*;

pub fn write(page: &mut Explanation, inputs: &Inputs, modulus: f64) {
    page.heading(t!("Size effect", "寸法効果"));
    strength_scatter::working(page, modulus);
    page.result(&COLUMN_STRENGTH, "q_u = ((1 - sqrt(c)) (d/d_0)^(-1/β) + sqrt(c))² (H/h_0)^(-1/β) q_u0")
        .source(OKUHATA.equation("①"));
    if inputs.has(&COLUMN_COUNT) {
        page.result(&AREA_RATIO, "a_p = N π d²/(4 B L)");
    }
    page.result(&EQUIVALENT_DIAMETER, "D = 2 sqrt(B L a_p/π)").source(OKUHATA.section("3.2"));
    page.result(&SIZE_FACTOR, "k_sp = ((1 - sqrt(c)) (D/d_0)^(-1/β) + sqrt(c))² (H/h_0)^(-1/β)")
        .source(OKUHATA.section("3.2"))
        .note(t!("Both exponents are −1/β, as in eq. ①.", "指数は式①と同じく、どちらも −1/β です。"));
    page.heading(t!("Bearing", "支持力"));
    page.result(&CAPACITY, "q = k_fp k_sp q_u0/2 a_p + k_f0 c_u (1 - a_p)").source(OKUHATA.equation("②"));
    page.result(&WITHOUT_SIZE, "q_0 = k_fp q_u0/2 a_p + k_f0 c_u (1 - a_p)");
    page.result(&UNTREATED, "q_c = k_f0 c_u");
    page.result(&ALLOWABLE, "q_a = q/F_s").source(t!("a safety factor on the capacity", "極限支持力に対する安全率"));
}
