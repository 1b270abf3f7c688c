//! The flag that fits the ground to a settlement plate, and the results of the fit.

use crate::framework::prelude::*;

pub static FIT: Field<Flag> = Field::flag("fit", t!("Fit to the readings", "測定値に合わせる")).help(t!(
    "Scales every layer's compressibility by one factor and ch by another (cv, with no drains), then \
     predicts the remaining stages.",
    "全層の圧縮性と ch（ドレーンなしでは cv）にそれぞれ一律の倍率を掛けて測定値に合わせ、\
     以後の工程を予測します。"
));

pub static SIZE_FACTOR: Output =
    Output::new("compressibilityFactor", "f_m", Ratio, t!("Fitted factor on compressibility", "圧縮性の補正倍率"));
pub static RATE_FACTOR: Output =
    Output::new("rateFactor", "f_c", Ratio, t!("Fitted factor on cv or ch", "圧密係数の補正倍率"));
pub static MISFIT: Output =
    Output::settlement("misfit", "", t!("Root-mean-square error", "測定値との差（二乗平均平方根）"));
