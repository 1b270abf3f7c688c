//! The D value: what it is measured against, and when it is too high to believe.

use crate::framework::prelude::*;

pub const MAX_DRY_DENSITY: Field<Required> =
    Field::number("maxDryDensity", "ρ_dmax", Density, t!("Maximum dry density", "最大乾燥密度"))
        .within(0.1, 4.0)
        .usual(0.7, 2.4);

pub static REQUIRED_COMPACTION: Field<Defaulted> =
    Field::number("requiredCompaction", "D_req", Percent, t!("Required relative compaction", "規定の締固め度"))
        .default(90.0)
        .within(50.0, 120.0)
        .help(t!("The value in the specification. 90% is common.", "仕様書の規定値です。90% が一般的です。",));

pub const DOUBTFUL: Text = t!("Check the test", "試験値を要確認");

/// A caution if the D value, in percent, is too far above both the maximum and the requirement to be believed.
pub fn too_high(compaction: f64, required: f64) -> Option<Notice> {
    let message = t!(
        "A relative compaction of {value} is implausibly high. Check that a wet density was not entered as a dry \
         density, and that the maximum dry density is for this soil and compaction effort.",
        "締固め度 {value} は高すぎます。湿潤密度を乾燥密度として入力していないか、最大乾燥密度が同じ土・同じ締固めエネルギーの値かを確認してください。",
    );
    (!Limit::AtMost(required.max(100.0) + 5.0).allows(compaction))
        .then(|| Notice::caution("implausible-compaction", message.with("value", Percent.of(compaction))))
}
