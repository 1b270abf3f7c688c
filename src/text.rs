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

/// One message. `{name}` marks where a value goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    english: &'static str,
    japanese: &'static str,
}

/// A message in English and in Japanese.
macro_rules! t {
    ($english:literal, $japanese:literal $(,)?) => {
        const { $crate::text::Text::new($english, $japanese) }
    };
}
pub(crate) use t;

impl Text {
    pub const NONE: Self = Self::neutral("");

    pub const fn new(english: &'static str, japanese: &'static str) -> Self {
        Self { english, japanese }
    }

    /// Symbols and numbers, which read the same in both languages.
    pub const fn neutral(text: &'static str) -> Self {
        Self::new(text, text)
    }

    pub const fn get(self, language: Language) -> &'static str {
        match language {
            Language::English => self.english,
            Language::Japanese => self.japanese,
        }
    }
}
