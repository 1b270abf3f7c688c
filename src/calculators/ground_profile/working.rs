use super::profile::{Profile, Stratum};
use super::results::*;
use crate::framework::prelude::*;

pub fn write(page: &mut Explanation, Profile { names, water, strata, .. }: &Profile) {
    for (index, &Stratum { thickness, weights, top, base }) in strata.iter().enumerate() {
        page.heading(names.heading(index, top.depth, base.depth));
        page.define("z_top", Length.of(top.depth));
        page.define("σ_top", Pressure.of(top.total()));
        page.define("h", Length.of(thickness));
        page.define("γ", UnitWeight.of(weights.bulk));
        page.define("γ_sat", UnitWeight.of(weights.saturated));
        page.step(DEPTH.label, "z = z_top + h", Length.of(base.depth));
        let (above, below) = water.split(top.depth, thickness);
        let total = match (above > 0.0, below > 0.0) {
            (true, true) => "σ = σ_top + γ (z_w - z_top) + γ_sat (z - z_w)",
            (true, false) => "σ = σ_top + γ h",
            (false, _) => "σ = σ_top + γ_sat h",
        };
        page.step(TOTAL_STRESS.label, total, Pressure.of(base.total()));
        page.define("u", Pressure.of(base.water));
        if base.water > 0.0 {
            page.step(WATER_PRESSURE.label, "u = γ_w (z - z_w)", Pressure.of(base.water));
        }
        page.step(EFFECTIVE_STRESS.label, "σ_e = σ - u", Pressure.of(base.effective));
    }
}
