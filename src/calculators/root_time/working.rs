use super::results::*;
use crate::calculators::parts::reading_references::TAYLOR_1948;
use crate::framework::prelude::*;
use crate::mechanics::root_time::Construction;

pub fn write(page: &mut Explanation, construction: &Construction) {
    let [from, to] = [construction.window.0, construction.window.1].map(|root| Minutes.of(root * root));
    let fitted = t!(
        "A line is fitted by least squares to the readings from {from} to {to}, and is extended back to time \
         zero.",
        "{from}〜{to} の測定値に最小二乗法で当てはめた直線の、時間 0 での値です。",
    );
    page.found(ZERO.label, "d_0", SmallLength.of(construction.line.intercept))
        .source(&TAYLOR_1948)
        .note(fitted.with("from", from).with("to", to));
    page.found(T90.label, "t_90", Minutes.of(construction.t90())).source(&TAYLOR_1948).note(t!(
        "The time at which the curve meets a second line, whose √t values are 1.15 times those of the first.",
        "最初の直線の √t を 1.15 倍した直線と曲線の交点です。",
    ));
    page.found(AT_90.label, "d_90", SmallLength.of(construction.second_line().at(construction.root_t90)));
    page.result(&AT_100, "d_100 = d_0 + (d_90 - d_0)/0.9");
    page.result(&COEFFICIENT, "c_v = 0.848 l²/t_90").source(&TAYLOR_1948);
    page.found_result(&CV_LOW, "c_vmin").note(t!(
        "The range covers this construction and three others, with the line fitted over 5 to 40%, 20 to 50% and \
         25 to 65% consolidation.",
        "この作図と、圧密度 5〜40%・20〜50%・25〜65% の範囲に直線を当てはめた3通りの作図のうちの、最小値と最大値です。",
    ));
    page.found_result(&CV_HIGH, "c_vmax");
}
