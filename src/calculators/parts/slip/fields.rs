//! Inputs that every analysis of a slip has.

use crate::framework::prelude::*;

pub const FIRM_BASE: Field<Flag> =
    Field::flag("firmBase", t!("Firm ground lies below the last layer", "最下層の下は堅固な地盤")).site_fact().help(
        t!(
            "Tick this only if the ground investigation shows firm ground. Otherwise the soil may go on below the last \
         layer, and a check that depends on the deeper ground is undecided.",
            "調査で確認できた場合に限り選択します。選択しなければ最下層の下にも同じ土が続く可能性があるものとし、\
         それに左右される照査は判定不能とします。",
        ),
    );

choices! {
    pub enum ColumnLayout {
        Isolated("isolated", t!("Isolated columns", "杭式")),
        Walls("walls", t!("Overlapping walls or blocks", "壁式・ブロック式")),
    }
}

pub const COLUMN_LAYOUT: Field<ColumnLayout> = Field::choice("columnLayout", t!("Column layout", "改良形式")).help(t!(
    "Isolated columns bend before they shear, so their shear strength is limited to 72 kPa. Columns that overlap to \
     form walls across the slope keep their full strength.",
    "杭式の改良柱体はせん断より先に曲げで破壊するため、せん断強さの上限を 72 kPa とします。\
     オーバーラップさせて横断方向の壁とする場合は、強度をそのまま見込みます。",
));

pub fn has_isolated_columns(inputs: &Inputs) -> bool {
    inputs.is(&COLUMN_LAYOUT, ColumnLayout::Isolated)
}
