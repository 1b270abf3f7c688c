//! A slip by the method of slices: how it is tabulated, explained and drawn, whatever section it is in.

pub mod drawing;
pub mod fields;
pub mod table;
pub mod working;

use crate::framework::prelude::*;

pub const COLUMNS_MAY_BEND: Text = t!(
    "Columns can bend, tilt or slide at a far lower load than their average strength implies. Check these failure \
     modes separately.",
    "改良柱体は、平均強度から求まる荷重よりはるかに小さい荷重で、曲げ・倒れ・滑動を起こすことがあります。\
     別途照査してください。",
);
