//! A plate's final settlement from its readings, and whether it has reached its target.

mod forecast;
mod verdict;

pub use forecast::Forecast;
pub use verdict::judge;

use super::reading_table::Readings;
use crate::mechanics::forecast::{Hyperbola, LEAST_PAIRS, Outlook};
use crate::mechanics::numeric::{Point, thinned};
use crate::sheet::prelude::*;

pub static FROM: Field = Field::number("from", "", Days, t!("End of loading", "載荷完了の時点"))
    .pick()
    .or_date()
    .within(0.0, 1e6)
    .help(t!(
        "Both methods need a constant load, so they use only what follows. A date, or a time; with dated readings, \
         days after the first one used. If blank, when the fill height stops changing, or else the first reading.",
        "どちらの方法も一定荷重が前提のため、ここから後の記録を使います。日付か時間で入力します。測定値が日付の場合、\
         時間は除外していない最初の測定からの日数です。空欄なら盛土高が一定になった時点、盛土高がなければ最初の測定とします。",
    ));

pub static INTERVAL: Field = Field::number("interval", "Δt", Days, t!("Asaoka's interval", "浅岡法の時間間隔"))
    .pick()
    .within(1e-4, 1e5)
    .help(t!(
        "The record is read off at this spacing. Too short an interval magnifies survey error.",
        "記録をこの間隔で読み取ります。短すぎると測量誤差の影響が大きくなります。",
    ));

pub static CAUTIOUS_DEGREE: Output =
    Output::new("cautiousDegree", "U_c", Percent, t!("Degree reached (cautious)", "圧密度（安全側）"))
        .headline()
        .more_is_safer();

pub fn caution(Forecast { outlook, record, .. }: &Forecast, report: &mut Report) {
    let (limit, latest) = (outlook.asaoka.limit(), outlook.latest().1);
    if outlook.is_short() {
        let message = t!(
            "The record covers only {share} of the settlement expected after loading. Below about 60% a forecast is \
             unsure, and usually too low.",
            "記録は載荷完了後に見込まれる沈下の {share} しか含みません。60% \
             程度に満たない段階の予測は不確かで、過小になりがちです。",
        );
        report.notice(Notice::caution("short-record", message.with("share", Percent.of(100.0 * outlook.share_seen()))));
    }
    if limit < latest {
        let message = t!(
            "The forecast is below the latest reading. Settlement may have ended, or creep or a new load may be at \
             work. Try a later start.",
            "予測値が最新の測定値を下回っています。沈下が終了したか、二次圧密や追加の載荷が影響しています。\
             開始時点を遅らせてみてください。",
        );
        report.notice(Notice::caution("below-latest", message));
    }
    if record[0].1 > 0.5 * latest {
        let message = t!(
            "The first reading is already {first}, and it counts toward the degree. Check that it is settlement under \
             this load, and not a gauge's zero.",
            "最初の測定値がすでに {first} あり、圧密度に算入されます。計器の初期値ではなく、この荷重による沈下量であることを確認してください。",
        );
        report.notice(Notice::caution("large-first-reading", message.with("first", Length.of(record[0].1))));
    }
}
