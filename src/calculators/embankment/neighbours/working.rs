//! The steps to each neighbour's settlement and tilt. Those of a neighbour that governs no check are in the appendix.

use super::checks::REQUIREMENTS;
use super::fields::*;
use super::mention;
use crate::framework::prelude::*;
use crate::mechanics::embankment::Disturbance;

pub fn write(page: &mut Explanation, inputs: &Inputs, disturbances: &[Disturbance]) {
    let governing = REQUIREMENTS.each_ref().map(|it| it.governing(inputs, disturbances).map(|(row, _)| row));
    for (row, disturbance) in disturbances.iter().enumerate() {
        let governs = governing.map(|it| it == Some(row));
        page.in_appendix_unless(governs.contains(&true), |page| {
            page.heading(t!("Settlement and tilt: {name}", "沈下量と傾斜：{name}").with("name", mention(inputs, row)));
            page.define("b_n", Length.of(inputs.rows(&NEIGHBOURS)[row].number(&WIDTH)));
            steps(page, disturbance, governs);
        });
    }
}

fn steps(page: &mut Explanation, disturbance: &Disturbance, [in_settlement, in_tilt]: [bool; 2]) {
    let place = t!(
        "The soil column is {offset} from the centre line. Each depth counts with its maximum compression.",
        "盛土中心から {offset} の位置の値です。各深さの圧縮量は、その最大値をとります。"
    );
    page.found(
        t!("Primary settlement, without rebound", "一次圧密沈下量（リバウンドを除く）"),
        "S_np",
        Movement.of(disturbance.primary),
    )
    .note(place.with("offset", Message::rounded(Length.of(disturbance.at), Digits::Hundredths)));
    let creep =
        t!("Secondary compression due to the fill, by the end of service", "盛土による供用期間末までの二次圧密量");
    page.found(creep, "S_ns", Movement.of(disturbance.creep));
    conclude(page, &GOVERNING_SETTLEMENT, in_settlement, "S_n = S_np + S_ns", disturbance.settlement());
    let differential = t!("Maximum differential settlement between the edges", "両端の間の最大不同沈下量");
    page.found(differential, "δ_n", Movement.of(disturbance.differential));
    conclude(page, &GOVERNING_TILT, in_tilt, "θ_n = δ_n/b_n", disturbance.tilt);
}

fn conclude(page: &mut Explanation, result: &Output, governs: bool, formula: &'static str, value: f64) {
    if governs {
        page.result(result, formula);
    } else {
        page.step(result.label, formula, result.measure.of(value));
    }
}
