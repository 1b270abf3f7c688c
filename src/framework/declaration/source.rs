//! Where a step comes from.

use crate::framework::Message;
use crate::text::{Text, t};

pub struct Reference {
    /// As cited in a step: "Zen et al. 1993".
    pub short: Text,
    pub full: Text,
}

/// A step's source, with the work that it cites if it cites one.
pub struct Source {
    pub work: Option<&'static Reference>,
    pub text: Message,
}

impl Reference {
    pub fn equation(&'static self, number: &str) -> Source {
        self.cite(t!("{work}, eq. {number}", "{work} 式({number})").with("number", number))
    }

    pub fn section(&'static self, number: &str) -> Source {
        self.cite(t!("{work}, section {number}", "{work} {number}節").with("number", number))
    }

    pub fn figure(&'static self, number: &str) -> Source {
        self.cite(t!("{work}, figure {number}", "{work} 図-{number}").with("number", number))
    }

    /// `text` says where the short citation goes with `{work}`.
    pub fn cite(&'static self, text: impl Into<Message>) -> Source {
        Source { work: Some(self), text: text.into().with("work", self.short) }
    }
}

impl From<&'static Reference> for Source {
    fn from(work: &'static Reference) -> Self {
        work.cite(Text::neutral("{work}"))
    }
}

impl From<Message> for Source {
    fn from(text: Message) -> Self {
        Self { work: None, text }
    }
}

impl From<Text> for Source {
    fn from(text: Text) -> Self {
        Message::from(text).into()
    }
}
