//! A formula as a tree.

use crate::framework::Locale;
use crate::units::Quantity;

/// One of this crate's own formulas.
pub type Node = Tree<'static>;

#[derive(Clone, Debug)]
pub enum Tree<'a> {
    /// A number or a constant as written: `45°`, `π`.
    Literal(&'a str),
    Symbol(&'a str),
    /// A symbol's value and unit.
    Value(String, &'static str),
    /// Terms, each after its operator: `+`, `−`, `=` or `,`. The first has none unless it is negated.
    Chain(Vec<(&'static str, Self)>),
    Product(Vec<Self>),
    Fraction(Box<Self>, Box<Self>),
    Power(Box<Self>, Box<Self>),
    Call {
        name: &'a str,
        squared: bool,
        argument: Box<Self>,
    },
    Group(Box<Self>),
}

impl Node {
    pub fn value(quantity: Quantity, locale: Locale) -> Self {
        let value = Self::Value(locale.number(quantity), locale.unit(quantity.measure));
        if quantity.value < 0.0 { Self::Group(Box::new(value)) } else { value }
    }

    pub fn ungrouped(&self) -> &Self {
        if let Self::Group(inner) = self { inner } else { self }
    }

    /// Factors that are numbers need a sign between them.
    pub fn has_values(&self) -> bool {
        match self {
            Self::Value(..) => true,
            Self::Literal(_) | Self::Symbol(_) => false,
            Self::Chain(terms) => terms.iter().any(|(_, term)| term.has_values()),
            Self::Product(factors) => factors.iter().any(Self::has_values),
            Self::Fraction(a, b) | Self::Power(a, b) => a.has_values() || b.has_values(),
            Self::Call { argument: inner, .. } | Self::Group(inner) => inner.has_values(),
        }
    }

    pub fn substitute(&mut self, value_of: &impl Fn(&str) -> Option<Self>) {
        // "(2 m)²", and "3 / (2 kN/m)" rather than a unit that seems to run on.
        let bracket_if_united = |node: &mut Self| {
            if matches!(node, Self::Value(_, unit) if !unit.is_empty()) {
                *node = Self::Group(Box::new(node.clone()));
            }
        };
        match self {
            Self::Symbol(symbol) => {
                let value = value_of(symbol);
                debug_assert!(value.is_some(), "{symbol} has no value");
                *self = value.unwrap_or(Self::Symbol(symbol));
            }
            Self::Literal(_) | Self::Value(..) => {}
            Self::Chain(terms) => terms.iter_mut().for_each(|(_, term)| term.substitute(value_of)),
            Self::Product(factors) => factors.iter_mut().for_each(|factor| factor.substitute(value_of)),
            Self::Fraction(above, below) => {
                above.substitute(value_of);
                below.substitute(value_of);
                bracket_if_united(below);
            }
            Self::Power(base, exponent) => {
                base.substitute(value_of);
                exponent.substitute(value_of);
                bracket_if_united(base);
            }
            Self::Call { argument: inner, .. } | Self::Group(inner) => inner.substitute(value_of),
        }
    }
}
