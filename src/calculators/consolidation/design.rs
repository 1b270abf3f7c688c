//! The load and the treatment, in sentences for the report's summary.

use crate::calculators::parts::drain_layout;
use crate::calculators::parts::soft_ground::fields::UNTREATED;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Ground;

pub fn describe(page: &mut Explanation, inputs: &Inputs, ground: &Ground) {
    let loading = &ground.loading;
    let load = t!(
        "A wide load on {depth} of compressible ground reaches its final value, {load}, at {time}.",
        "厚さ {depth} の圧密層に広く載荷し、{time} に最終荷重 {load} とします。",
    );
    let load = load.with("depth", Length.of(ground.thickness())).with("load", Pressure.of(loading.last()));
    page.describe(load.with("time", Days.of(loading.end())));
    if loading.greatest() > loading.last() {
        let surcharge = t!("The maximum load, with the surcharge, is {load}.", "余盛りを含む最大荷重は {load} です。");
        page.describe(surcharge.with("load", Pressure.of(loading.greatest())));
    }
    match ground.drains.and_then(|drains| Some((drains.cell?, drains.length))) {
        Some((cell, length)) => {
            drain_layout::describe(page, inputs, drain_layout::kind(inputs, cell.drain_diameter), &cell, length);
        }
        None => page.describe(UNTREATED),
    }
}
