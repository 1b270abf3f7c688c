//! How a cell looks.

#![expect(clippy::unreadable_literal, reason = "colours are written as in CSS")]

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, FormatUnderline};

use crate::framework::{Locale, Rounding};
use crate::text::Language;
use crate::units::{Digits, Measure, Quantity, plain};

const ACCENT: u32 = 0x0b6b62;
const MUTED: u32 = 0x58666d;
const WARNING: u32 = 0xad2a00;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Style {
    Title,
    Section,
    Subheading,
    ColumnHead,
    Plain,
    Centred,
    Strong,
    Link,
    Paragraph,
    Note,
    Caution,
    /// An input that the user gave.
    Entered,
    /// An input that stands in for a blank.
    StandIn,
    /// A number that does not follow an edit.
    Fixed,
}

/// The digits that a cell shows. It always holds them all.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Figures {
    Text,
    /// Text that would turn into a formula if its cell were edited.
    Quoted,
    General,
    Decimals(usize),
    Scientific,
    Date,
    DateAndTime,
}

impl Figures {
    /// As many as the report shows. A spreadsheet rounds to the nearest, so what is rounded one way gains a digit.
    pub fn rounded(quantity: Quantity, digits: Digits, rounding: &Rounding, locale: Locale) -> Self {
        let digits = match digits {
            _ if quantity.measure == Measure::Date => {
                return if quantity.value.fract() == 0.0 { Self::Date } else { Self::DateAndTime };
            }
            Digits::SafetyFactor | Digits::RequiredMinimum => Digits::Thousandths,
            Digits::AsGiven | Digits::AsGivenRoundedUp => {
                let shown = quantity.shown(locale.units);
                if plain(shown, 6) == plain(shown, 12) {
                    return Self::General;
                }
                Digits::Four
            }
            digits => digits,
        };
        match rounding.round(quantity, digits, locale).1 {
            text if text == "0" && quantity.value == 0.0 => Self::General,
            text if text.contains('×') => Self::Scientific,
            text => Self::Decimals(text.split_once('.').map_or(0, |(_, decimals)| decimals.len())),
        }
    }

    fn apply(self, format: Format) -> Format {
        let code = match self {
            Self::Text => return format.set_align(FormatAlign::Left).set_text_wrap(),
            Self::Quoted => return Self::Text.apply(format).set_quote_prefix(),
            Self::General => "General",
            Self::Decimals(0) => "0",
            Self::Decimals(count) => &format!("0.{}", "0".repeat(count)),
            Self::Scientific => "0.000E+00",
            Self::Date => "yyyy-mm-dd",
            Self::DateAndTime => "yyyy-mm-dd hh:mm",
        };
        format.set_num_format(code).set_align(FormatAlign::Right).set_indent(1).set_shrink()
    }
}

impl Style {
    pub const fn font_size(self) -> f64 {
        match self {
            Self::Title => 16.0,
            Self::Section => 12.0,
            Self::Note => 9.0,
            _ => 10.0,
        }
    }

    pub fn format(self, figures: Figures, language: Language) -> Format {
        let font = if language == Language::Japanese { "Yu Gothic" } else { "Arial" };
        let base = Format::new().set_font_name(font).set_font_size(self.font_size());
        let base = figures.apply(base.set_align(FormatAlign::VerticalCenter));
        let ruled = base.clone().set_border(FormatBorder::Thin).set_border_color(0xd0d7da);
        match self {
            Self::Title => base.set_bold(),
            Self::Section => base.set_bold().set_font_color(ACCENT),
            Self::Subheading => ruled.set_bold(),
            Self::ColumnHead => ruled.set_bold().set_background_color(0xdcebe8).set_align(FormatAlign::Center),
            Self::Plain => ruled,
            Self::Centred => ruled.set_align(FormatAlign::Center),
            Self::Strong => ruled.set_bold().set_background_color(0xf6f8f8),
            Self::Link => ruled.set_font_color(ACCENT).set_underline(FormatUnderline::Single),
            Self::Paragraph => base,
            Self::Note => base.set_font_color(MUTED),
            Self::Caution => base.set_font_color(WARNING),
            Self::Entered => ruled.set_font_color(0x0000c0).set_background_color(0xfff8dc),
            Self::StandIn => ruled.set_italic().set_background_color(0xfff8dc),
            Self::Fixed => ruled.set_background_color(0xececec),
        }
    }
}

pub fn failure() -> Format {
    Format::new().set_font_color(WARNING).set_background_color(0xfde3dc)
}

pub fn out_of_date() -> Format {
    Format::new().set_font_color(MUTED).set_font_strikethrough()
}
