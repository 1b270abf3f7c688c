//! What a follower is told about its links.

use crate::framework::{Field, Message, Notice};
use crate::text::{Text, t};

/// A code, and a message that names the `source`. It leaves the follower without an answer.
pub type Fault = (&'static str, Text);

pub const INVALID: Fault = (
    "source-invalid",
    t!(
        "This calculation is linked to “{source}”, which has no answer. Complete that calculation first, or \
             unlink it.",
        "参照元の「{source}」に結果がありません。先に参照元の入力を完了するか、リンクを解除してください。",
    ),
);
pub const NO_RESULT: Fault = (
    "source-lacks-result",
    t!(
        "This calculation is linked to “{source}”, which does not give the value needed. Complete that \
             calculation, or unlink it.",
        "参照元の「{source}」から必要な値が得られません。参照元の入力を補うか、リンクを解除してください。",
    ),
);
pub const MISFIT: Fault = (
    "link-does-not-fit",
    t!(
        "The link from “{source}” names an input or a result that is not there, or is of another kind. Unlink it.",
        "「{source}」からのリンクの入力または結果が存在しないか、種類が合いません。リンクを解除してください。",
    ),
);
pub const CYCLE: Fault = (
    "link-cycle",
    t!(
        "The links through “{source}” form a circular reference. Remove one of them.",
        "「{source}」を経由するリンクが循環しています。いずれかのリンクを解除してください。",
    ),
);

pub const DELETED: &str = "source-deleted";

pub fn deleted() -> Notice {
    let message = t!(
        "A calculation that this one is linked to was deleted. Its last values are still in use: check them.",
        "参照元の計算が削除されました。削除前の値をそのまま使っているため、確認してください。",
    );
    Notice::caution(DELETED, message)
}

pub fn deleted_upstream(source: Message) -> Notice {
    let message = t!(
        "“{source}” is linked to a calculation that was deleted. Its last values are still in use here too: \
             check them.",
        "参照元の「{source}」は、削除された計算の値を使っています。この計算にも影響するため、確認してください。",
    );
    Notice::caution(DELETED, message.with("source", source))
}

pub fn own_value(field: &Field, source: Message) -> Notice {
    let message = t!(
        "“{label}” has a value of its own here, and is not linked to “{source}”. Make the link again to use \
             the source's value.",
        "「{label}」はこの計算独自の値で、「{source}」を参照していません。参照元の値を使うには、リンクをやり直してください。",
    );
    Notice::caution("link-overridden", message.with("label", field.label).with("source", source)).at(field)
}
