use super::profile::{Profile, Stratum};
use super::results::*;
use crate::calculators::parts::phrases::comma_separated;
use crate::framework::prelude::*;

pub fn describe(page: &mut Explanation, Profile { names, water, strata, .. }: &Profile) {
    let layer = |(index, stratum): (usize, &Stratum)| {
        let layer = t!("layer {layer} to {depth}", "深さ {depth} まで{layer}");
        layer.with("layer", names.mention(index)).with("depth", Length.of(stratum.base.depth))
    };
    let sentence = t!(
        "The ground consists of {layers}, with the water table at a depth of {water}.",
        "地盤は、{layers}からなり、地下水位の深さは {water} です。",
    );
    let layers = comma_separated(strata.iter().enumerate().map(layer));
    page.describe(sentence.with("layers", layers).with("water", Length.of(water.depth)));
}

/// The last layer gives the results. The table has the others, so their steps go to the appendix.
pub fn write(page: &mut Explanation, profile: &Profile) {
    let Some(last) = profile.strata.len().checked_sub(1) else { return };
    page.in_appendix(|page| (0..last).for_each(|index| layer(page, profile, index)));
    layer(page, profile, last);
}

fn layer(page: &mut Explanation, Profile { names, water, strata, .. }: &Profile, index: usize) {
    let Stratum { thickness, weights, top, base } = strata[index];
    page.heading(names.heading(index, top.depth, base.depth));
    page.found(TOP.label, "z_top", Length.of(top.depth));
    page.found(t!("Total stress at the top", "上端の全応力"), "σ_top", Pressure.of(top.total()));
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
