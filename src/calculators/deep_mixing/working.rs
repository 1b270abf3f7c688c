use super::fields::*;
use super::results::*;
use crate::calculators::parts::references::OKUHATA;
use crate::calculators::parts::strength_scatter;
use crate::framework::prelude::*;

pub fn describe(page: &mut Explanation, inputs: &Inputs, improvement_ratio: f64) {
    let length = |field| Length.of(inputs.number(field));
    let footing = t!("The footing is {width} by {length}.", "基礎の寸法は {width} × {length} です。");
    page.describe(footing.with("width", length(&FOOTING_WIDTH)).with("length", length(&FOOTING_LENGTH)));
    let columns = t!(
        "Deep-mixing columns {diameter} in diameter and {length} long improve {ratio} of its area. Their specimens \
         have a mean unconfined compressive strength of {strength}.",
        "直径 {diameter}、長さ {length} の深層混合処理の改良柱体で、改良率は {ratio}、供試体の平均一軸圧縮強さは \
         {strength} です。",
    );
    let columns = columns.with("diameter", length(&COLUMN_DIAMETER)).with("length", length(&COLUMN_LENGTH));
    page.describe(
        columns.with("ratio", percent(improvement_ratio)).with("strength", Pressure.of(inputs.number(&STRENGTH))),
    );
}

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
        .source(OKUHATA.section("3.2"));
    page.heading(t!("Bearing capacity", "支持力"));
    page.result(&CAPACITY, "q = k_fp k_sp q_u0/2 a_p + k_f0 c_u (1 - a_p)").source(OKUHATA.equation("②"));
    page.result(&WITHOUT_SIZE, "q_0 = k_fp q_u0/2 a_p + k_f0 c_u (1 - a_p)").in_appendix();
    page.result(&UNTREATED, "q_c = k_f0 c_u");
    page.result(&ALLOWABLE, "q_a = q/F_s");
}
