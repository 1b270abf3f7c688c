//! How far and how fast clay settles, and how much of that to wait for.

use crate::framework::prelude::*;

pub static TARGET_DEGREE: Field<Defaulted> =
    Field::number("targetDegree", "U_t", Percent, t!("Target degree", "目標圧密度"))
        .fraction()
        .default(90.0)
        .within(0.001, 100.0)
        .below(100.0)
        .usual(50.0, 99.0)
        .help(t!(
            "The share of the final settlement to wait for, commonly 80 to 90%. 100% is never reached.",
            "最終沈下量に対して待つ割合で、80〜90% が一般的です。100% には到達しません。",
        ));

pub static CV: Field<Required> = Field::number(
    "cv",
    "c_v",
    Diffusivity,
    t!("Vertical consolidation", "圧密係数（鉛直）"),
)
.within(1e-9, 1e6)
.usual(2e-4, 1.0)
.help(t!(
    "The coefficient of consolidation, from an oedometer test at the design stress. 0.002 to 0.03 m²/day for soft \
         clay. Any unit will do: 1.5 m²/year, 40 cm²/day.",
    "設計荷重付近の圧密試験から求めます。軟弱粘土で 0.002〜0.03 m²/day です。40 cm²/日 \
         のように単位付きでも入力できます。",
));

pub static CH: Field<Optional> =
    Field::number("ch", "c_h", Diffusivity, t!("Horizontal consolidation", "圧密係数（水平）"))
        .or_else(Text::neutral("= cv"))
        .within(1e-9, 1e6)
        .usual(2e-4, 2.0)
        .help(t!(
            "Governs flow to the drains. From dissipation tests or a settlement record; often 1 to 3 times cv.",
            "ドレーンへの排水を支配します。消散試験や沈下観測から求めます。cv の 1〜3 倍程度です。",
        ));

pub static MV: Field<Required> = Field::number("mv", "m_v", Compressibility, t!("Compressibility", "体積圧縮係数"))
    .within(1e-9, 1.0)
    .usual(1e-5, 0.02)
    .help(t!(
        "Strain per unit of stress, from an oedometer test over the load's range. About 0.001 per kPa for soft clay.",
        "単位応力当たりのひずみで、載荷応力の範囲の圧密試験から求めます。軟弱粘土で 0.001 /kPa 程度です。",
    ));

pub const TOO_MUCH_STRAIN: Text = t!(
    "With this load the clay would settle by more than its thickness. Check the compressibility and its unit.",
    "この荷重では沈下量が層厚を超えてしまいます。体積圧縮係数の値と単位を確認してください。",
);

pub static TARGET_TIME: Output =
    Output::new("targetTime", "t_U", Days, t!("Time to the target", "目標圧密度までの時間")).headline();
