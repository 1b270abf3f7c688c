use super::*;

/// The table has them all; the working shows how.
const MOST_WORKED: usize = 10;

pub fn write(page: &mut Explanation, inputs: &Record, optimum: Option<f64>, maximum: f64) {
    page.heading(t!("The peak", "ピーク"));
    if let Some(water) = optimum {
        page.found(OPTIMUM_WATER.label, "w_opt", Percent.of(water));
    }
    page.found(MAX_DRY_DENSITY.label, "ρ_dmax", Density.of(maximum)).note(if inputs.has(&POINTS) {
        t!(
            "On Akima's smooth curve through the points, which a far point cannot swing.",
            "測点を通る秋間（Akima）の補間曲線上の値です。離れた点の影響を受けません。",
        )
    } else {
        t!("As entered.", "入力値です。")
    });
    page.define("ρ_w", Density.of(1.0));
    page.result(&SATURATION, "S_r = w_opt G_s/(G_s ρ_w/ρ_dmax - 1)");
    page.result(&REQUIRED_DENSITY, "ρ_dreq = D_req ρ_dmax").source(KAWAI.equation("1"));
    for (index, row) in inputs.rows(&FIELD_TESTS).iter().enumerate().take(MOST_WORKED) {
        let number = (index + 1).to_string();
        page.heading(t!("Field test {name}", "現場密度試験 {name}").with("name", row.name(&NAME).unwrap_or(&number)));
        page.define_inputs(FIELD_TESTS.columns().iter().copied(), row);
        if row.has(&WET_DENSITY) {
            page.step(DRY_DENSITY.label, "ρ_d = ρ_t/(1 + w)", Density.of(state(row).1));
        }
        page.step(COMPACTION.label, "D = ρ_d/ρ_dmax", Percent.of(100.0 * state(row).1 / maximum))
            .source(KAWAI.equation("1"));
    }
}
