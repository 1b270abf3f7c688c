use crate::calculators::parts::reading_table::{MOST_READINGS, OMIT, READINGS_TITLE};
use crate::framework::prelude::*;

pub static STRENGTH: Field<Required> =
    Field::number("strength", "q_u", Pressure, t!("Unconfined compressive strength", "一軸圧縮強さ"))
        .within(1e-3, 1e7)
        .help(t!("The strength of one specimen.", "供試体1本の値です。"));

pub static SPECIMENS: Field<Rows> =
    Field::table("specimens", t!("Specimens", "供試体"), t!("Specimen", "供試体"), &[&STRENGTH, &OMIT])
        .rows(2, MOST_READINGS)
        .help(t!(
            "Use specimens of one mix, size and age. The paper used 19.",
            "配合・寸法・材齢が同じ供試体です。論文では19本を用いています。",
        ));

pub static DESIGN_STRENGTH: Field<Optional> =
    Field::number("designStrength", "q_d", Pressure, t!("Design strength", "設計基準強度"))
        .optional()
        .within(1e-3, 1e7)
        .help(t!(
            "Take the value from the specification. If it is entered, the percentage of specimens below it is \
             calculated.",
            "仕様書の値です。入力するとこれを下回る割合を求めます。",
        ));

pub static SECTIONS: [Section; 2] =
    [Section::open(t!("Design", "設計条件"), &[&DESIGN_STRENGTH]), Section::open(READINGS_TITLE, &[&SPECIMENS])];
