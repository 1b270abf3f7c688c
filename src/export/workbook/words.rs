//! The words that several parts of a workbook share.

use crate::framework::Verdict;
use crate::text::{Text, t};

pub const SUMMARY: Text = t!("Summary", "総括表");
pub const SYMBOL: Text = t!("Symbol", "記号");
pub const VALUE: Text = t!("Value", "値");
pub const UNIT: Text = t!("Unit", "単位");
pub const CASE: Text = t!("Case", "ケース");
pub const SOURCE: Text = t!("Source", "出典");
pub const VERDICT: Text = t!("Verdict", "判定");
pub const ON_EDITING: Text = t!("On editing", "編集時");

pub const LIVE: Text = t!("Live", "連動");
pub const PARTLY_FIXED: Text = t!("Partly fixed", "一部固定");
pub const FIXED: Text = t!("Fixed", "固定値");

pub const RECALCULATE: Text = t!("Edited: recalculate in Jiban", "編集あり：Jiban で再計算が必要");
pub const WITHIN_LIMIT: Text = t!("Within the limit: confirm in Jiban", "許容値内：Jiban で確認が必要");

pub const fn verdict(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Pass => t!("OK", "OK（適合）"),
        Verdict::Fail => t!("Not OK", "NG（不適合）"),
        Verdict::Undecided => t!("No verdict", "判定不能"),
    }
}

pub const ABOUT_EDITING: Text = t!(
    "A “Live” value is a formula that follows the inputs on its sheet. A “Fixed” value, such as one that was found \
     numerically, does not follow an edit, and a “Partly fixed” value rests on a fixed one. Both are struck through \
     after an edit. The formulas and the governing case are those that applied to the exported inputs, and an edit \
     may call for others, so only Jiban can pass an edited design.",
    "「連動」の値は、同じシートの入力に連動する数式です。数値計算で求めた値などの「固定値」は編集に連動せず、「一部固定」の値は固定値を\
     用いています。どちらも編集後は取り消し線で示します。計算式と支配ケースは出力時の入力に対するもので、編集によって変わることがあるため、\
     編集後の適合判定は Jiban で行ってください。",
);
