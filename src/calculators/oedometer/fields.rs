use crate::calculators::parts::load_steps::{STRESS, VOID_RATIO};
use crate::calculators::parts::reading_table::{MOST_READINGS, OMIT, PICKS, READINGS_TITLE};
use crate::framework::prelude::*;

pub static READINGS: Field<Rows> =
    Field::table("readings", t!("Load steps", "載荷段階"), t!("Step", "段階"), &[&STRESS, &VOID_RATIO, &OMIT])
        .rows(3, MOST_READINGS)
        .help(t!(
            "Enter the steps in test order, including any unloading and reloading. A first row at zero stress \
             gives the initial void ratio.",
            "除荷・再載荷を含め、試験の順に入力します。先頭に圧力 0 の行があれば初期間隙比とします。",
        ));

pub static EFFECTIVE_STRESS: Field<Optional> =
    Field::number("effectiveStress", "σ_0", Pressure, t!("Effective overburden pressure", "有効土被り圧"))
        .of_the_data()
        .within(0.01, 1e6)
        .help(t!(
            "The in-situ value at the sample's depth. It gives the overconsolidation ratio, which a linked soil layer \
     needs.",
            "試料の採取深さでの値です。入力すると過圧密比を求めます。多層地盤の層へ送るときに必要です。",
        ));

const fn pick(key: &'static str, label: Text) -> Field<Optional> {
    Field::number(key, "", Pressure, label).pick().within(0.001, 1e6)
}

const VIRGIN_HELP: Text = t!(
    "The virgin compression line is fitted to the first-loading readings between these two stresses.",
    "この2つの圧力の間の初期載荷の測定値に正規圧密線を当てはめます。",
);
pub static BEND: Field<Optional> = pick("bendStress", t!("Point of maximum curvature", "最大曲率点"))
    .help(t!("The stress at which Casagrande's tangent is drawn.", "キャサグランデ法の接線を引く点です。",));
pub static VIRGIN_FROM: Field<Optional> =
    pick("virginFrom", t!("Start of virgin compression line", "正規圧密線の始点")).help(VIRGIN_HELP);
pub static VIRGIN_TO: Field<Optional> =
    pick("virginTo", t!("End of virgin compression line", "正規圧密線の終点")).help(VIRGIN_HELP);

pub static SECTIONS: [Section; 3] = [
    Section::open(t!("Sample", "試料"), &[&EFFECTIVE_STRESS]),
    Section::open(READINGS_TITLE, &[&READINGS]),
    Section::folded(PICKS, &[&BEND, &VIRGIN_FROM, &VIRGIN_TO]),
];
