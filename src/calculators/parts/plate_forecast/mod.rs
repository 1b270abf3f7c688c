//! A plate's final settlement from its readings, and whether it has reached its target.

mod forecast;
mod verdict;

pub use forecast::{Course, Forecast};
pub use verdict::{Unsteady, advice, judge};

use super::reading_table::Readings;
use crate::mechanics::forecast::{Hyperbola, LEAST_PAIRS, Outlook, Plateau};
use crate::mechanics::numeric::{Point, interpolate, thinned};
use crate::sheet::prelude::*;

pub const BY_ASAOKA: Text = t!("Asaoka", "浅岡法");
pub const LEVEL_READINGS: Text = t!("Mean of the level readings", "収束後の測定値の平均");

pub static FROM: Field<Optional> = Field::number("from", "", Days, t!("End of loading", "載荷完了の時点"))
    .pick()
    .or_date()
    .within(0.0, 1e6)
    .help(t!(
        "Both methods need a constant load, so they use only what follows. A date, or a time; with dated readings, \
         days after the first one used. If blank, when the fill height stops changing, or else the first reading.",
        "どちらの方法も一定荷重が前提のため、ここから後の記録を使います。日付か時間で入力します。測定値が日付の場合、\
         時間は除外していない最初の測定からの日数です。空欄なら盛土高が一定になった時点、盛土高がなければ最初の測定とします。",
    ));

pub static INTERVAL: Field<Optional> =
    Field::number("interval", "Δt", Days, t!("Asaoka's interval", "浅岡法の時間間隔")).pick().within(1e-4, 1e5).help(
        t!(
            "The record is read off at this spacing. Too short an interval magnifies survey error.",
            "記録をこの間隔で読み取ります。短すぎると測量誤差の影響が大きくなります。",
        ),
    );

pub static CAUTIOUS_DEGREE: Output =
    Output::fraction("cautiousDegree", "U_c", t!("Degree reached (cautious)", "圧密度（安全側）"))
        .headline()
        .more_is_safer();

/// What to know of a forecast, whichever calculator shows it. `target` is in percent.
pub fn raise(forecast: &Forecast, target: f64, report: &mut Report) {
    match &forecast.course {
        Course::Slowing(outlook) => about_the_fit(outlook, report),
        Course::Level(plateau, _) if !plateau.shows_a_slow_layer() => {
            let message = t!(
                "Settlement has ended: the readings have been level within survey error since {when}. A very slow layer \
                 would look the same, so compare the boreholes and the piezometers.",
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
            "The record covers only {share} of the settlement expected after loading. Below about 60% a forecast is \
             unsure, and usually too low.",
            "記録は載荷完了後に見込まれる沈下の {share} しか含みません。60% \
             程度に満たない段階の予測は不確かで、過小になりがちです。",
        );
        report.notice(Notice::caution("short-record", message.with("share", percent(outlook.share_seen()))));
    }
    if outlook.asaoka.limit() < outlook.latest().1 {
        let message = t!(
            "Asaoka's forecast is below the latest reading, as it can be with creep or survey error. The verdict uses the \
             top of the band, which is above that reading.",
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
        "The first reading is already {first}, and is counted as settlement under this load. If it is only the gauge's \
         zero, subtract it from every reading: the cautious degree is then about {degree}.",
        "最初の測定値がすでに {first} あり、この荷重による沈下量として扱っています。計器の初期値である場合は、\
         すべての測定値から差し引いてください。その場合の安全側の圧密度は約 {degree} です。",
    );
    let message = message.with("first", Length.of(first)).with("degree", CAUTIOUS_DEGREE.shown(without));
    let notice = if without < target && target <= forecast.cautious_degree() { Notice::caution } else { Notice::note };
    report.notice(notice("large-first-reading", message));
}
