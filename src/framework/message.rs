//! Messages with values in them. They stay as data until shown, so a calculation that shows nothing builds no text.

use crate::framework::{Locale, Rounding};
use crate::text::{Language, Text};
use crate::units::{Digits, Quantity};

impl Locale {
    /// Fills the template in one pass, so braces in a user's text are never taken for placeholders.
    pub fn say(self, message: impl Into<Message>) -> String {
        let Message { template, arguments } = message.into();
        let mut pieces = self.text(template).split('{');
        let mut said = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (name, rest) = piece.split_once('}').unwrap_or((piece, ""));
            let argument = arguments.iter().find(|(known, _)| *known == name);
            debug_assert!(argument.is_some(), "no value for {name} in {template:?}");
            match argument.map(|(_, argument)| argument) {
                Some(Argument::Quantity(quantity)) => said += &self.quantity(*quantity),
                Some(&Argument::Rounded(quantity, digits)) => said += &Rounding::default().text(quantity, digits, self),
                Some(Argument::Message(inner)) => said += &self.say(inner.clone()),
                Some(Argument::Count(count)) => said += &count.to_string(),
                Some(Argument::Verbatim(text)) => said += text,
                Some(Argument::Authored(english, _)) if self.language == Language::English => said += english,
                Some(Argument::Authored(_, japanese)) => said += japanese,
                None => {}
            }
            said += rest;
        }
        said
    }
}

#[derive(Clone, Debug)]
pub struct Message {
    template: Text,
    arguments: Vec<(&'static str, Argument)>,
}

impl Message {
    pub fn with(mut self, name: &'static str, argument: impl Into<Argument>) -> Self {
        self.arguments.push((name, argument.into()));
        self
    }
}

impl Text {
    pub fn with(self, name: &'static str, argument: impl Into<Argument>) -> Message {
        Message::from(self).with(name, argument)
    }
}

impl From<Text> for Message {
    fn from(template: Text) -> Self {
        Self { template, arguments: Vec::new() }
    }
}

impl From<Quantity> for Message {
    fn from(quantity: Quantity) -> Self {
        Text::neutral("{value}").with("value", quantity)
    }
}

impl Message {
    /// A text from a design basis, which is shown whole and as it was written.
    pub fn authored(english: &str, japanese: &str) -> Self {
        Text::neutral("{text}").with("text", Argument::Authored(english.to_owned(), japanese.to_owned()))
    }

    pub fn is(&self, text: Text) -> bool {
        self.template == text
    }

    /// For a value that was worked out, which has earned fewer digits than one that was given.
    pub fn rounded(quantity: Quantity, digits: Digits) -> Self {
        Text::neutral("{value}").with("value", Argument::Rounded(quantity, digits))
    }
}

impl From<&str> for Message {
    fn from(verbatim: &str) -> Self {
        Text::neutral("{text}").with("text", verbatim)
    }
}

#[derive(Clone, Debug)]
pub enum Argument {
    Quantity(Quantity),
    /// With the digits of a result.
    Rounded(Quantity, Digits),
    Message(Message),
    Count(usize),
    Verbatim(String),
    Authored(String, String),
}

impl From<Quantity> for Argument {
    fn from(quantity: Quantity) -> Self {
        Self::Quantity(quantity)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl From<Text> for Argument {
    fn from(text: Text) -> Self {
        Self::Message(text.into())
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<&str> for Argument {
    /// Cut short, since it may be anything that a user pasted.
    fn from(text: &str) -> Self {
        Self::Verbatim(match text.char_indices().nth(240) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text.to_owned(),
        })
    }
}
