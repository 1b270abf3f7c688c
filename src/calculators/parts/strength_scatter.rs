//! The scatter of strength, as the size effect and the statistics of cores both put it.

use super::references::OKUHATA;
use crate::framework::prelude::*;
use crate::mechanics::size_effect::weibull_variation;

pub const VARIATION_NAME: Text = t!("Coefficient of variation", "変動係数");

pub static MODULUS: Output = Output::new("weibullModulus", "β", Ratio, t!("Weibull modulus", "ワイブル係数"));
pub static BUNDLE_FACTOR: Output = Output::new("bundleFactor", "c", Ratio, t!("Bundle factor", "束モデルの係数"));

/// From the variation to β and c.
pub fn working(page: &mut Explanation, modulus: f64) {
    page.found(MODULUS.label, "β", Ratio.of(modulus)).note(t!(
        "The modulus is found by iteration, and the next step confirms it.",
        "試算で求め、次のステップで確認します。",
    ));
    let variation = percent(weibull_variation(modulus));
    page.step(VARIATION_NAME, "V = sqrt(Γ(1 + 2/β) - Γ²(1 + 1/β))/Γ(1 + 1/β)", variation)
        .source(OKUHATA.equation("①"))
        .note(t!(
            "The printed equation omits the square root and a factor of 2, which are restored here.",
            "論文の式では根号と係数 2 が抜けています。",
        ));
    page.result(&BUNDLE_FACTOR, "c = (β - 1)^(-1/β) exp(-1/β)").source(OKUHATA.equation("①")).note(t!(
        "The printed equation omits an exponent, which is restored here to match the paper's table 2.",
        "論文の式では指数が抜けています。この形で論文の表-2 と一致します。",
    ));
}

/// What a link sets, so that a slope's zone takes the strength sent as that of its columns.
pub const AS_COLUMNS: &[(&str, &str)] = &[("zones.*.kind", r#""columns""#), ("zones.*.cohesion", "null")];
