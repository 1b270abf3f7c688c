//! The inputs and the results of the update.

use crate::calculators::embankment::fields::HANDOVER;
use crate::calculators::embankment::results::{CENTRE, day, volume};
use crate::calculators::parts::settlement_plate;
use crate::calculators::parts::soft_ground::fit;
use crate::framework::prelude::*;

pub static READINGS: Field<Rows> = settlement_plate::READINGS.help(t!(
    "The readings are from a plate on the centre line that was installed before filling, and are checked against the \
     predicted settlement. The stages must show the fill actually placed up to the last reading.",
    "盛立て前に盛土中央に設置した沈下板の測定値で、予測沈下量と照合します。\
     盛土工程には、最後の測定日までの施工実績を入力してください。"
));

pub static FIT: Field<Flag> = fit::FIT.help(t!(
    "Scales every layer's compressibility by one factor and ch by another (cv, with no drains), then plans the \
     remaining fill and the removal of the surcharge. The stages must show the fill actually placed up to the last \
     reading.",
    "全層の圧縮性と ch（ドレーンなしでは cv）にそれぞれ一律の倍率を掛けて測定値に合わせ、残りの盛土と余盛りの撤去時期を\
     計画し直します。盛土工程には、最後の測定日までの施工実績を入力してください。"
));

pub static SETTLEMENT_RATIO: Output = Output::new(
    "settlementRatio",
    "R_S",
    Ratio,
    t!("Measured over predicted settlement", "実測沈下量と設計予測値の比"),
)
.needs(&READINGS);
pub static COMPRESSIBILITY: Output = fit::SIZE_FACTOR.needs(&FIT);
pub static RATE: Output = fit::RATE_FACTOR.needs(&FIT);
pub static MISFIT: Output = fit::MISFIT.needs(&FIT);

pub static DESIGN_SETTLEMENT: Output =
    Output::settlement("designSettlement", "S_fd", t!("Final settlement, as designed", "最終沈下量（当初設計）"))
        .needs(&FIT);
pub static SETTLEMENT_LOW: Output =
    Output::settlement("settlementLow", "S_fl", t!("Final settlement, favourable estimate", "最終沈下量（下限推定）"))
        .needs(&FIT);
pub static SETTLEMENT_HIGH: Output =
    Output::settlement("settlementHigh", "S_fu", t!("Final settlement, cautious estimate", "最終沈下量（安全側推定）"))
        .needs(&FIT);
pub static ADDED_THICKNESS: Output =
    Output::length("addedThickness", "h_a", t!("Additional fill thickness", "追加盛土厚"))
        .required_minimum()
        .needs(&FIT);
pub static ADDED_VOLUME: Output = volume("addedVolume", "V_a", t!("Additional fill volume", "追加盛土量")).needs(&FIT);

pub static DESIGN_REMOVAL: Output = day(
    "designRemovalTime",
    "t_rd",
    t!("Earliest surcharge removal or handover, as designed", "余盛り撤去・供用開始の最早時期（当初設計）"),
)
.needs(&FIT);
pub static LIKELY_REMOVAL: Output = day(
    "likelyRemovalTime",
    "t_rl",
    t!("Earliest surcharge removal or handover, likely estimate", "余盛り撤去・供用開始の最早時期（最確推定）"),
)
.needs(&FIT);
pub static REMOVAL: Output = day(
    "removalTime",
    "t_r",
    t!("Earliest surcharge removal or handover, cautious estimate", "余盛り撤去・供用開始の最早時期（安全側推定）"),
)
.needs(&FIT);

pub const DESIGNED: Choice = Choice("design", t!("Design", "当初設計"));
pub const LIKELY: Choice = Choice("likely", t!("Likely", "最確推定"));
pub const CAUTIOUS: Choice = Choice("cautious", t!("Cautious", "安全側推定"));

pub static TABLE: TableOutput = TableOutput {
    key: "update",
    title: t!("Design updated from the readings", "測定値による設計の見直し"),
    appendix: false,
    columns: &[
        &Output::choice("ground", t!("Estimate", "推定"), &[DESIGNED, LIKELY, CAUTIOUS]).across(),
        &CENTRE,
        &Output::length("thickness", "h_f", t!("Final fill thickness", "最終の盛土厚")).required_minimum(),
        &ADDED_THICKNESS,
        &ADDED_VOLUME,
        &day("removalTime", "t_r", t!("Removal of the surcharge or vacuum", "余盛り撤去・真空停止")),
        &Output::new("removalDate", "", Date, t!("Date of removal", "撤去・停止日")),
        &day("handover", "t_h", HANDOVER.label),
        &Output::new("handoverDate", "", Date, t!("Date of handover", "供用開始日")),
    ],
};
