//! Phrases joined into a sentence.

use crate::framework::prelude::*;

/// The items with a comma between each and the next.
pub fn comma_separated(items: impl IntoIterator<Item = Message>) -> Message {
    let join = |list, item| t!("{list}, {item}", "{list}、{item}").with("list", list).with("item", item);
    items.into_iter().reduce(join).unwrap_or_else(|| Text::NONE.into())
}
