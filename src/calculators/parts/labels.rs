//! Words for axes, legends and examples.

use crate::framework::prelude::*;

pub const DEPTH: Text = t!("Depth", "深さ");
pub const TIME: Text = t!("Time", "時間");
pub const THIS_CASE: Text = t!("This case", "今回の条件");
pub const TESTED_RANGE: Text = t!("Tested range", "実験の範囲");
pub const VERTICAL_STRESS: Text = t!("Vertical stress", "鉛直応力");
pub const WHAT_TO_FIND: Text = t!("Design criteria", "設計条件");
pub const ILLUSTRATIVE: Text = t!("The values are illustrative.", "数値は説明用の例です。");
