//! Text in both languages. A message cannot be written in only one: the type has no room for it.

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    pub english: &'static str,
    pub japanese: &'static str,
}

/// A message in English and in Japanese. `{name}` marks where a value goes.
macro_rules! t {
    ($english:literal, $japanese:literal $(,)?) => {
        $crate::text::Text { english: $english, japanese: $japanese }
    };
}
pub(crate) use t;

impl Text {
    pub const NONE: Self = Self::neutral("");

    /// Symbols and numbers, which read the same in both languages.
    pub const fn neutral(text: &'static str) -> Self {
        Self { english: text, japanese: text }
    }

    pub const fn get(self, language: Language) -> &'static str {
        match language {
            Language::English => self.english,
            Language::Japanese => self.japanese,
        }
    }
}
