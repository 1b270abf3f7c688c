//! The declarations of results.

use crate::framework::percent::PERCENT_IN_ONE;
use crate::framework::{Choice, Field, Inputs, Message};
use crate::text::Text;
use crate::units::{Digits, Measure};

/// The declaration of a result, or of a column of a result table.
#[derive(Clone, Copy, Debug)]
pub struct Output {
    pub key: &'static str,
    pub symbol: &'static str,
    pub measure: Measure,
    pub label: Text,
    pub headline: bool,
    pub digits: Digits,
    safer: Safer,
    /// What the calculator's value is multiplied by to give the base unit.
    pub(in crate::framework) scale: f64,
    /// The key of an optional input without which there is no such result.
    pub needs: Option<&'static str>,
    /// The key of a result that a headline shows with this one, and the words round its `{value}`.
    pub beside: Option<(&'static str, Text)>,
    /// For a column of words: what its cells stand for. For a result: what 0, 1, 2 and so on do.
    pub options: &'static [Choice],
    /// As a table's first column, it lays the rows side by side and heads them.
    pub across: bool,
    /// A table shows it, or only a link needs it, so the list of results leaves it out.
    pub unlisted: bool,
}

/// Which way a solve rounds: a capacity up, and anything else down.
#[derive(Clone, Copy, Debug)]
enum Safer {
    Less,
    More,
    MoreFor(&'static Field, &'static str),
}

impl Output {
    pub const fn new(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Self {
        Self {
            key,
            symbol,
            measure,
            label,
            headline: false,
            digits: Digits::usual_for(measure),
            safer: Safer::Less,
            scale: 1.0,
            needs: None,
            beside: None,
            options: &[],
            across: false,
            unlisted: false,
        }
    }

    pub const fn choice(key: &'static str, label: Text, options: &'static [Choice]) -> Self {
        Self { options, ..Self::new(key, "", Measure::Ratio, label) }
    }

    /// A percentage that the calculator records as a fraction.
    pub const fn fraction(key: &'static str, symbol: &'static str, label: Text) -> Self {
        Self { scale: PERCENT_IN_ONE, ..Self::new(key, symbol, Measure::Percent, label) }
    }

    pub const fn across(self) -> Self {
        Self { across: true, ..self }
    }

    pub const fn unlisted(self) -> Self {
        Self { unlisted: true, ..self }
    }

    pub const fn beside(self, other: &Self, phrase: Text) -> Self {
        Self { beside: Some((other.key, phrase)), ..self }
    }

    pub const fn digits(self, digits: Digits) -> Self {
        Self { digits, ..self }
    }

    pub const fn count(key: &'static str, label: Text) -> Self {
        Self::new(key, "n", Measure::Ratio, label).unrounded()
    }

    /// A length shown to the centimetre.
    pub const fn length(key: &'static str, symbol: &'static str, label: Text) -> Self {
        Self::new(key, symbol, Measure::Length, label).digits(Digits::Hundredths)
    }

    /// A settlement or a displacement.
    pub const fn settlement(key: &'static str, symbol: &'static str, label: Text) -> Self {
        Self::new(key, symbol, Measure::Movement, label)
    }

    pub const fn safety_factor(key: &'static str, symbol: &'static str, label: Text) -> Self {
        Self::new(key, symbol, Measure::Ratio, label).digits(Digits::SafetyFactor).more_is_safer()
    }

    /// The least width, thickness or dose that will do.
    pub const fn required_minimum(self) -> Self {
        self.digits(Digits::RequiredMinimum)
    }

    /// A count, or an input that is shown again.
    pub const fn unrounded(self) -> Self {
        self.digits(Digits::AsGiven)
    }

    pub const fn more_is_safer(self) -> Self {
        Self { safer: Safer::More, ..self }
    }

    /// A load under most options of `choice` and a capacity under one, as a thrust is when it is passive.
    pub const fn more_is_safer_for(self, choice: &'static Field, option: &'static str) -> Self {
        Self { safer: Safer::MoreFor(choice, option), ..self }
    }

    /// `value` with this result's digits, so that a drawing agrees with the headline.
    pub fn shown(&self, value: f64) -> Message {
        Message::rounded(self.measure.of(self.scale * value), self.digits)
    }

    pub fn is_capacity(&self, inputs: &Inputs) -> bool {
        match self.safer {
            Safer::Less => false,
            Safer::More => true,
            Safer::MoreFor(choice, option) => inputs.option_key(choice) == Some(option),
        }
    }

    pub const fn needs(self, input: &Field) -> Self {
        Self { needs: Some(input.key), ..self }
    }

    pub const fn headline(self) -> Self {
        Self { headline: true, ..self }
    }

    /// Another calculator's headline, which is only a detail in this one.
    pub const fn detail(self) -> Self {
        Self { headline: false, ..self }
    }
}

pub struct TableOutput {
    pub key: &'static str,
    pub title: Text,
    /// Whether the report leaves it to the optional appendix.
    pub appendix: bool,
    pub columns: &'static [&'static Output],
}
