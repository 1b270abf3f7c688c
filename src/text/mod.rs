//! Text in both languages. A message cannot be written in only one: the type has no room for it.

#[cfg_attr(all(target_arch = "wasm32", feature = "light"), path = "fetched.rs")]
#[cfg_attr(not(all(target_arch = "wasm32", feature = "light")), path = "built_in.rs")]
mod store;

pub(crate) use store::*;

/// The language of labels, help, notices and errors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// English, `en`.
    #[default]
    English,
    /// Japanese, `ja`.
    Japanese,
}

impl Text {
    pub const NONE: Self = Self::neutral("");
}
