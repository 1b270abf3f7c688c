//! A plate's final settlement from its readings, and whether it has reached its target.

mod fields;
mod forecast;
mod verdict;

pub use fields::{BY_ASAOKA, CAUTIOUS_DEGREE, FROM, INTERVAL, LEVEL_READINGS, UPPER_BOUND};
pub use forecast::{Course, Forecast};
pub use verdict::{Unsteady, advice, judge};

use crate::framework::prelude::*;
use crate::mechanics::forecast::Outlook;

/// What to know of a forecast, whichever calculator shows it. `target` is in percent.
pub fn raise(forecast: &Forecast, target: f64, report: &mut Report) {
    match &forecast.course {
        Course::Slowing(outlook) => about_the_fit(outlook, report),
        Course::Level(plateau, _) if !plateau.shows_a_slow_layer() => {
            let message = t!(
                "Settlement has ended: the readings have been constant within survey error since {when}. A very \
                 slowly consolidating layer would look the same, so check against the borehole logs and \
                 piezometers.",
                "沈下は終了しています。{when} 以降の測定値は測量誤差の範囲で一定です。圧密の極めて遅い層は同じように見えるため、\
                 ボーリング結果や間隙水圧と照合してください。",
            );
            report
                .notice(Notice::note("settlement-ended", message.with("when", forecast.moment(plateau.level.ends.0))));
        }
        Course::Level(..) => {}
    }
    about_the_first_reading(forecast, target, report);
}

fn about_the_fit(outlook: &Outlook, report: &mut Report) {
    if outlook.is_short() {
        let message = t!(
            "The record covers only {share} of the settlement expected after loading. Below about 60% a forecast \
             is uncertain, and usually too low.",
            "記録は載荷完了後に見込まれる沈下の {share} しか含みません。60% \
             程度に満たない段階の予測は不確かで、過小になりがちです。",
        );
        report.notice(Notice::caution("short-record", message.with("share", percent(outlook.share_seen()))));
    }
    if outlook.asaoka.limit() < outlook.latest().1 {
        let message = t!(
            "Asaoka's forecast is below the latest reading, as it can be with creep or survey error. The verdict \
             uses the upper bound of the forecast range, which is above that reading.",
            "二次圧密や測量誤差のため、浅岡法の予測値が最新の測定値を下回っています。判定には、最新の測定値より大きい予測幅の上限を用いています。",
        );
        report.notice(Notice::note("below-latest", message));
    }
}

/// It is a caution only where counting from the first reading would overturn a pass.
fn about_the_first_reading(forecast: &Forecast, target: f64, report: &mut Report) {
    let (first, settled) = (forecast.record[0].1, forecast.settled());
    if first <= 0.5 * settled {
        return;
    }
    let without = if first < settled { (settled - first) / (forecast.band().1 - first) } else { 0.0 };
    let message = t!(
        "The first reading is already {first}, and is counted as settlement under this load. If that value is \
         only the gauge's zero offset, subtract it from every reading: the conservative degree of consolidation \
         is then about {degree}.",
        "最初の測定値がすでに {first} あり、この荷重による沈下量として扱っています。計器の初期値である場合は、\
         すべての測定値から差し引いてください。その場合の安全側の圧密度は約 {degree} です。",
    );
    let message = message.with("first", Movement.of(first)).with("degree", CAUTIOUS_DEGREE.shown(without));
    let notice = if without < target && target <= forecast.cautious_degree() { Notice::caution } else { Notice::note };
    report.notice(notice("large-first-reading", message));
}
