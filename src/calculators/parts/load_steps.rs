//! The columns of an oedometer test's load steps.

use crate::framework::prelude::*;

pub static STRESS: Field<Required> = Field::number("stress", "σ", Pressure, t!("Consolidation pressure", "圧密圧力"))
    .within(0.0, 1e6)
    .help(t!("The vertical stress of the load step.", "各載荷段階の鉛直応力です。"));

pub static VOID_RATIO: Field<Required> = Field::number("voidRatio", "e", Ratio, t!("Void ratio", "間隙比"))
    .within(0.01, 50.0)
    .help(t!("The void ratio at the end of the load step.", "各載荷段階の終了時の値です。"));
