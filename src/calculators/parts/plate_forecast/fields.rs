//! The inputs, the result and the words that every forecast has.

use crate::framework::prelude::*;

pub const BY_ASAOKA: Text = t!("Asaoka's method", "浅岡法");

pub const LEVEL_READINGS: Text = t!("Mean of the stabilised readings", "収束後の測定値の平均");

pub const UPPER_BOUND: Text = t!("Final settlement, upper bound", "最終沈下量の上限");

pub static FROM: Field<Optional> = Field::number("from", "", Days, t!("End of loading", "載荷完了の時点"))
    .pick()
    .or_date()
    .within(0.0, 1e6)
    .help(t!(
        "Both methods assume a constant load, so they use only the readings from this time on. Enter a date or an \
         elapsed time; with dated readings, time counts from the first reading used. If this is blank, loading \
         ends when the fill height stops changing, or else at the first reading.",
        "どちらの方法も一定荷重が前提のため、ここから後の記録を使います。日付か時間で入力します。測定値が日付の場合、\
         時間は除外していない最初の測定からの日数です。空欄なら盛土高が一定になった時点、盛土高がなければ最初の測定とします。",
    ));

pub static INTERVAL: Field<Optional> =
    Field::number("interval", "Δt", Days, t!("Time interval (Asaoka)", "浅岡法の時間間隔"))
        .pick()
        .within(1e-4, 1e5)
        .help(t!(
            "The record is sampled at this interval. Too short an interval magnifies survey error.",
            "記録をこの間隔で読み取ります。短すぎると測量誤差の影響が大きくなります。",
        ));

pub static CAUTIOUS_DEGREE: Output =
    Output::fraction("cautiousDegree", "U_c", t!("Degree of consolidation (conservative)", "圧密度（安全側）"))
        .headline()
        .more_is_safer();
