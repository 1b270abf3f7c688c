//! A borehole's blow counts, and the grading that says whether its soil can liquefy.

use super::labels::DEPTH;
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::SLACK;

pub static FINES: Field<Optional> = Field::number("finesContent", "FC", Percent, t!("Fines content", "細粒分含有率"))
    .optional()
    .within(0.0, 100.0)
    .help(t!(
        "The percentage passing the 0.075 mm sieve. A blank is treated as clean sand.",
        "粒度試験による 0.075 mm 未満の質量百分率です。空欄は細粒分のない砂として扱います。",
    ));

pub static PLASTICITY: Field<Optional> =
    Field::number("plasticityIndex", "I_p", Percent, t!("Plasticity index", "塑性指数"))
        .optional()
        .within(0.0, 1000.0)
        .help(t!(
            "The index from the Atterberg limits. Soil with over 35% fines and an index over 15 is treated as \
             non-liquefiable.",
            "液性・塑性限界試験から求めます。細粒分含有率が 35% を超え、塑性指数が 15 を超える土は判定対象外です。",
        ));

const fn grain_size(key: &'static str, symbol: &'static str, label: Text) -> Field<Optional> {
    Field::number(key, symbol, GrainSize, label).optional().within(1e-4, 300.0).rare().help(t!(
        "The size in millimetres, from the grading curve. The JRA methods exclude soil with D10 over 1 mm. JRA \
         2017 or JRA 2012, if chosen alone, also excludes soil with D50 over 10 mm.",
        "粒径加積曲線から mm で求めます。道路橋の方法では D10 が 1 mm を超える土は判定対象外です。\
         2017年版か2012年版を単独で選んだ場合は、D50 が 10 mm を超える土も対象外です。",
    ))
}

pub static D50: Field<Optional> = grain_size("d50", "D_50", t!("Mean grain size", "50%粒径"));
pub static D10: Field<Optional> = grain_size("d10", "D_10", t!("Effective grain size", "10%粒径"));

pub static LIQUEFIABLE: Field<Flag> =
    Field::flag("liquefiable", t!("Liquefiable", "判定対象")).on_by_default().help(t!(
        "Clear this only for clay, peat and rock. Silt and fill can liquefy.",
        "粘土・泥炭・岩の場合に限り外します。シルトや埋土は液状化することがあります。",
    ));

pub static ENERGY_RATIO: Field<Required> =
    Field::number("energyRatio", "E_r", Percent, t!("Hammer energy ratio", "エネルギー比"))
        .within(10.0, 100.0)
        .usual(40.0, 95.0)
        .help(t!(
            "The ratio from the hammer's calibration. The JRA methods correct N to 72%, and Boulanger and Idriss's to \
     60%. A blank leaves N as measured.",
            "ハンマーの検定値です。N値を、道路橋の方法では 72%、Boulanger・Idriss の方法では 60% の値に補正します。\
             空欄では実測値のまま用います。",
        ));

pub static TEST_WATER_DEPTH: Field<Optional> = Field::number(
    "testWaterDepth",
    "z_wt",
    Length,
    t!("Groundwater depth during drilling", "調査時の地下水位の深さ"),
)
.blank_means(t!("not recorded", "記録なし"))
.within(0.0, 1000.0)
.help(t!(
    "N is normalised by the effective stress on the day of the test. Enter the depth on the log if the water \
             was then lower than the design level, because a blank overstates the resistance in that case.",
    "N値は試験時の有効上載圧で換算します。調査時の水位が設計水位より低かった場合、空欄では抵抗を過大に評価するため、\
             柱状図の水位を入力してください。",
));

pub static TEST_DEPTH: Field<Required> = Field::number("depth", "z", Length, DEPTH).within(0.001, 1000.0).help(t!(
    "The depth to the middle of the test drive, below the top of the first layer.",
    "最上層の上面から本打ち区間の中央までの深さです。",
));

pub static BLOWS: Field<Required> =
    Field::number("blowCount", "N", Ratio, t!("SPT N-value", "N値")).within(0.0, 1000.0).help(t!(
        "The measured, uncorrected value. Enter 0 if the rods sank under their own weight. For a planned or treated \
     fill, enter the value for the untreated fill.",
        "補正前の実測値で、自沈は 0 です。計画中の埋立土や処理土では、未処理の状態の値を入力します。",
    ));

pub static TESTS: Field<Rows> = Field::table(
    "tests",
    t!("Standard penetration tests", "標準貫入試験"),
    t!("Test", "試験"),
    &[
        &TEST_DEPTH,
        &BLOWS,
        &FINES.blank_means(t!("as the layer", "層の値")).overrides(&["layers.*.finesContent"]),
        &PLASTICITY.rare().overrides(&["layers.*.plasticityIndex"]),
        &D50.overrides(&["layers.*.d50"]),
        &D10.overrides(&["layers.*.d10"]),
        &ENERGY_RATIO.optional().rare().overrides(&["energyRatio"]),
    ],
)
.help(t!(
    "Enter the tests from the top down. A blank takes the layer's value. Importing a borehole file (AGS or \
     Japanese exchange XML) fills in the layers, the tests and the groundwater.",
    "上から順に入力します。空欄には層の値を用います。ボーリング交換用データ（XML）や AGS を読み込むと、\
     土層・試験・地下水位がまとめて入ります。",
));

pub fn check_depths(inputs: &Inputs, layers: &Field, problems: &mut Problems) {
    let reach = super::layers::reach(inputs.rows(layers));
    let mut above = 0.0;
    for (index, row) in inputs.rows(&TESTS).iter().enumerate() {
        let Some(depth) = row.optional(&TEST_DEPTH) else { continue };
        let mut refuse = |code, message: Text, limit| {
            problems
                .push(Problem::at(&TEST_DEPTH, code, message.with("limit", Length.of(limit))).in_row(&TESTS, index));
        };
        if depth <= above {
            let message = t!(
                "Tests must be listed from the top down. Enter more than {limit}, or move this row up.",
                "試験は上から順に並べます。{limit} より深い値を入力するか、この行を上へ移してください。",
            );
            refuse("out-of-order", message, above);
        } else if let Some(reach) = reach.filter(|&reach| reach > 0.0 && depth > reach + SLACK) {
            let message = t!(
                "The layers end at {limit}. Add a layer down to this test, or remove the test.",
                "土層は深さ {limit} までです。この試験の深さまで層を追加するか、この行を削除してください。",
            );
            refuse("below-the-layers", message, reach);
        }
        above = depth;
    }
}

/// N against depth. Counts over 55 stand at the edge, as on a log.
pub fn blows_panel(page: &Explanation, inputs: &Inputs, down: Scale) -> Plot {
    let mut plot = page.plot(Scale::linear(t!("SPT N-value", "N値"), Ratio).from(0.0).to(55.0), down);
    let points = inputs.points(&TESTS, &BLOWS, &TEST_DEPTH);
    plot.draw(Pen::Thin, Tone::Ink, points.iter().map(|&(blows, depth)| (blows.min(55.0), depth)));
    plot.draw(Pen::Crosses, Tone::Ink, points.iter().filter(|point| point.0 > 55.0).map(|point| (55.0, point.1)));
    plot.series(BLOWS.label, Pen::Dots, Tone::Ink, points);
    plot
}
