//! Messages that carry their own words.

use super::Language;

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

/// What a field is, which is read only when the reader asks.
#[derive(Clone, Copy, Debug)]
pub struct Help(Text);

impl Help {
    pub const fn new(text: Text) -> Self {
        Self(text)
    }

    pub fn get(self, language: Language) -> String {
        self.0.get(language).to_owned()
    }
}
