//! How far and how fast clay settles, and how much of that to wait for.

use crate::framework::prelude::*;

pub static TARGET_DEGREE: Field<Defaulted> =
    Field::number("targetDegree", "U_t", Percent, t!("Target degree of consolidation", "目標圧密度"))
        .fraction()
        .default(90.0)
        .within(0.001, 100.0)
        .below(100.0)
        .usual(50.0, 99.0)
        .help(t!(
            "The fraction of the final settlement to be reached, commonly 80 to 90%. 100% is never reached.",
            "最終沈下量に対して待つ割合で、80〜90% が一般的です。100% には到達しません。"
        ));

pub static CV: Field<Required> =
    Field::number("cv", "c_v", Diffusivity, t!("Coefficient of consolidation, vertical", "圧密係数（鉛直）"))
        .within(1e-9, 1e6)
        .usual(2e-4, 1.0)
        .help(t!(
            "An oedometer test at the design stress gives about 0.7 to 11 m²/year for soft clay. You can type any \
             unit, such as “40 cm²/day”.",
            "設計荷重付近の圧密試験から求めます。軟弱粘土で 0.7〜11 m²/年（20〜300 cm²/日） です。\
             40 cm²/日 のように単位付きでも入力できます。"
        ));

pub static CH: Field<Optional> =
    Field::number("ch", "c_h", Diffusivity, t!("Coefficient of consolidation, horizontal", "圧密係数（水平）"))
        .or_else(Text::neutral("= cv"))
        .within(1e-9, 1e6)
        .usual(2e-4, 2.0)
        .help(t!(
            "ch governs flow to the drains. It comes from dissipation tests or a settlement record, and is often \
             1 to 3 times cv.",
            "ドレーンへの排水を支配します。消散試験や沈下観測から求めます。cv の 1〜3 倍程度です。"
        ));

pub static MV: Field<Required> =
    Field::number("mv", "m_v", Compressibility, t!("Coefficient of volume compressibility", "体積圧縮係数"))
        .within(1e-9, 1.0)
        .usual(1e-5, 0.02)
        .help(t!(
            "Strain per unit of stress, from an oedometer test over the stress range of the load. It is about \
             0.001 per kPa for soft clay.",
            "単位応力当たりのひずみで、載荷応力の範囲の圧密試験から求めます。軟弱粘土で 0.001 /kPa 程度です。"
        ));

pub const TOO_MUCH_STRAIN: Text = t!(
    "With this load the clay would settle by more than its thickness. Check mv and its unit.",
    "この荷重では沈下量が層厚を超えてしまいます。体積圧縮係数の値と単位を確認してください。"
);

pub static TARGET_TIME: Output =
    Output::new("targetTime", "t_U", Days, t!("Time to the target degree", "目標圧密度までの時間")).headline();
