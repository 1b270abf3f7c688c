//! Messages in the light build, which keeps only a key to each. The page fetches the words of the reader's language.
//!
//! `scripts/lib/words.js` writes those files. It makes the same keys, and keeps the ones that it finds in the wasm.

use std::cell::RefCell;

use super::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Text {
    Neutral(&'static str),
    /// By reference, so that the key lies in the wasm's data, where the build can find it.
    Keyed(&'static u32),
}

macro_rules! t {
    ($english:literal, $japanese:literal $(,)?) => {
        $crate::text::Text::Keyed(const { &$crate::text::key($english, $japanese) })
    };
}
pub(crate) use t;

/// In order of key.
type Words = Vec<(u32, &'static str)>;

thread_local! {
    static WORDS: RefCell<[Words; 2]> = const { RefCell::new([Vec::new(), Vec::new()]) };
}

/// FNV-1a over the English and then the Japanese.
pub const fn key(english: &str, japanese: &str) -> u32 {
    const fn mix(mut hash: u32, mut bytes: &[u8]) -> u32 {
        while let [first, rest @ ..] = bytes {
            (hash, bytes) = ((hash ^ *first as u32).wrapping_mul(0x0100_0193), rest);
        }
        hash
    }
    mix(mix(0x811c_9dc5, english.as_bytes()), japanese.as_bytes())
}

/// Takes in a language's file: a line a message, with its key in eight hexadecimal digits in front.
pub fn learn(language: Language, file: String) {
    let mut words = Words::new();
    for (key, text) in file.leak().lines().filter_map(|line| line.split_at_checked(8)) {
        let key = u32::from_str_radix(key, 16).unwrap_or_default();
        words.insert(words.partition_point(|known| known.0 < key), (key, text));
    }
    WORDS.with_borrow_mut(|languages| languages[language as usize] = words);
}

impl Text {
    /// Symbols and numbers, which read the same in both languages.
    pub const fn neutral(text: &'static str) -> Self {
        Self::Neutral(text)
    }

    /// In the other language, if only that one has been fetched.
    #[inline(never)]
    pub fn get(self, language: Language) -> &'static str {
        let key = match self {
            Self::Neutral(text) => return text,
            Self::Keyed(key) => key,
        };
        let find = |words: &Words| Some(words[words.binary_search_by_key(key, |known| known.0).ok()?].1);
        WORDS
            .with_borrow(|languages| find(&languages[language as usize]).or_else(|| languages.iter().find_map(find)))
            .unwrap_or("?")
    }
}

/// A field's help. Its words are in a file of their own, which the build tells by the complement of their key.
#[derive(Clone, Copy, Debug)]
pub struct Help(u32);

impl Help {
    pub const fn new(text: Text) -> Self {
        Self(if let Text::Keyed(key) = text { !*key } else { 0 })
    }

    /// The key, for the page to look up.
    pub fn get(self, _: Language) -> String {
        if self.0 == 0 { String::new() } else { format!("{:08x}", !self.0) }
    }
}
