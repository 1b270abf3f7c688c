//! The steps to each neighbour's settlement and tilt. Only the sums that govern a check are outside the appendix.

use super::checks::REQUIREMENTS;
use super::fields::*;
use super::mention;
use crate::framework::prelude::*;
use crate::mechanics::embankment::Disturbance;

pub fn write(page: &mut Explanation, inputs: &Inputs, disturbances: &[Disturbance]) {
    let [in_settlement, in_tilt] =
        REQUIREMENTS.each_ref().map(|it| it.governing(inputs, disturbances).map(|(row, _)| row));
    for (row, disturbance) in disturbances.iter().enumerate() {
        page.heading(t!("Settlement and tilt: {name}", "沈下量と傾斜：{name}").with("name", mention(inputs, row)));
        page.define("b_n", Length.of(inputs.rows(&NEIGHBOURS)[row].number(&WIDTH)));
        page.in_appendix(|page| from_the_columns(page, disturbance));
        page.in_appendix_unless(in_settlement == Some(row), |page| {
            let place = t!(
                "The sum of the primary settlement and the secondary compression, {offset} from the centre line.",
                "盛土中心から {offset} の位置での、一次圧密沈下量と二次圧密量の和です。"
            );
            page.step(SETTLEMENT.label, "S_n = S_np + S_ns", Movement.of(disturbance.settlement()))
                .note(place.with("offset", Message::rounded(Length.of(disturbance.at), Digits::Hundredths)));
        });
        page.in_appendix_unless(in_tilt == Some(row), |page| {
            page.step(TILT.label, "θ_n = δ_n/b_n", Ratio.of(disturbance.tilt))
                .note(t!("The differential settlement over the width.", "不同沈下量を幅で除した値です。"));
        });
    }
}

fn from_the_columns(page: &mut Explanation, disturbance: &Disturbance) {
    let primary = t!("Primary settlement, without rebound", "一次圧密沈下量（リバウンドを除く）");
    page.found(primary, "S_np", Movement.of(disturbance.primary))
        .note(t!("Each depth counts with its maximum compression.", "各深さの圧縮量は、その最大値をとります。"));
    let creep = t!("Secondary compression by the end of service", "供用期間末までの二次圧密量");
    page.found(creep, "S_ns", Movement.of(disturbance.creep)).note(t!(
        "At each depth, it is limited to the plastic compression that the stress increase would cause on the virgin line.",
        "各深さで、増加応力による正規圧密線上の塑性圧縮量を上限とします。"
    ));
    let differential = t!("Maximum differential settlement between the edges", "両端の間の最大不同沈下量");
    page.found(differential, "δ_n", Movement.of(disturbance.differential));
}
