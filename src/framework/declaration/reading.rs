//! The type parameter of a `Field`, which says how a calculator may read it.

use std::fmt::Debug;

use crate::text::Text;

pub trait Reading: Copy + Debug + Sync + 'static {
    /// What the field becomes once a blank is allowed.
    type OrBlank: Reading;
    /// Any value of the type. A field holds one only so that it can coerce to a plain `&Field`.
    const MARKER: Self;
}

macro_rules! markers {
    ($($(#[$doc:meta])* $name:ident => $or_blank:ident,)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl Reading for $name {
            type OrBlank = $or_blank;
            const MARKER: Self = Self;
        }
    )+};
}

markers! {
    /// A number that must always be given.
    Required => Optional,
    /// A number for which a blank is a fixed value.
    Defaulted => Defaulted,
    /// A number that may be absent, even if a rule or a choice sometimes demands it.
    Optional => Optional,
    Flag => Flag,
    Name => Name,
    Rows => Rows,
}

#[diagnostic::on_unimplemented(message = "this field may have no number", note = "read it with `optional` or `needed`")]
pub trait AlwaysGiven: Reading {}
impl AlwaysGiven for Required {}
impl AlwaysGiven for Defaulted {}

/// An option's key and its label.
#[derive(Clone, Copy, Debug)]
pub struct Choice(pub &'static str, pub Text);

/// An enum declared with `choices!`. The two lists are in the same order.
pub trait Choices: Reading + PartialEq {
    const ALL: &'static [Self];
    const OPTIONS: &'static [Choice];
}

/// Declares an enum, with the key and the label of each variant. The first is a field's default.
macro_rules! choices {
    ($visibility:vis enum $name:ident { $($variant:ident($key:literal, $label:expr),)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $name { $($variant,)+ }

        impl $crate::framework::Choices for $name {
            const ALL: &'static [Self] = &[$(Self::$variant,)+];
            const OPTIONS: &'static [$crate::framework::Choice] = &[$($crate::framework::Choice($key, $label),)+];
        }

        impl $crate::framework::Reading for $name {
            type OrBlank = Self;
            const MARKER: Self = <Self as $crate::framework::Choices>::ALL[0];
        }

        #[allow(dead_code, reason = "not every enum needs both")]
        impl $name {
            pub const fn option(self) -> $crate::framework::Choice {
                <Self as $crate::framework::Choices>::OPTIONS[self as usize]
            }

            pub const fn key(self) -> &'static str {
                self.option().0
            }
        }
    };
}
pub(crate) use choices;
