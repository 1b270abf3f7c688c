//! Formulas, written once as text and shown both in symbols and with the numbers put in.
//!
//! The notation is the one used on paper: `K_a = tan²(45° - φ/2)`. A space multiplies, `/` divides by the one factor
//! after it, `_` starts a subscript, and `^`, `²` or `³` raises.

mod mathml;
mod parse;
mod plain;

use serde::Serialize;

use crate::sheet::Locale;
use crate::units::Quantity;

/// A formula ready to show.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Expression {
    /// On one line, in plain text.
    pub text: String,
    /// As a run of `<math>` elements, between which a line can break. It never holds a user's text.
    pub mathml: String,
}

#[derive(Clone, Debug)]
enum Node {
    /// A number or a constant as written: `45°`, `π`.
    Literal(&'static str),
    Symbol(&'static str),
    /// A symbol's value and unit.
    Value(String, &'static str),
    /// Terms, each after its operator: `+`, `−`, `=` or `,`. The first has none unless it is negated.
    Chain(Vec<(&'static str, Node)>),
    Product(Vec<Node>),
    Fraction(Box<Node>, Box<Node>),
    Power(Box<Node>, Box<Node>),
    Call {
        name: &'static str,
        squared: bool,
        argument: Box<Node>,
    },
    Group(Box<Node>),
}

impl Node {
    fn value(quantity: Quantity, locale: Locale) -> Self {
        let value = Self::Value(locale.number(quantity), locale.unit(quantity.measure));
        if quantity.value < 0.0 { Self::Group(Box::new(value)) } else { value }
    }

    fn ungrouped(&self) -> &Self {
        if let Self::Group(inner) = self { inner } else { self }
    }

    /// Factors that are numbers need a sign between them.
    fn has_values(&self) -> bool {
        match self {
            Self::Value(..) => true,
            Self::Literal(_) | Self::Symbol(_) => false,
            Self::Chain(terms) => terms.iter().any(|(_, term)| term.has_values()),
            Self::Product(factors) => factors.iter().any(Self::has_values),
            Self::Fraction(a, b) | Self::Power(a, b) => a.has_values() || b.has_values(),
            Self::Call { argument: inner, .. } | Self::Group(inner) => inner.has_values(),
        }
    }

    fn substitute(&mut self, value_of: &impl Fn(&str) -> Option<Self>) {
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

    fn expression(&self) -> Expression {
        Expression { text: plain::text(self), mathml: mathml::markup(self) }
    }
}

pub struct Equation(Node);

impl Equation {
    pub fn parse(formula: &'static str) -> Self {
        Self(parse::parse(formula))
    }

    /// The symbol that the equation defines.
    pub fn subject(&self) -> Option<&'static str> {
        match &self.0 {
            Node::Chain(sides) => sides.first().and_then(|(_, left)| match left {
                Node::Symbol(symbol) => Some(*symbol),
                _ => None,
            }),
            Node::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    pub fn symbolic(&self) -> Expression {
        self.0.expression()
    }

    /// The right side, with each symbol replaced by its value and unit.
    pub fn substituted(&self, symbols: &[(&'static str, Quantity)], locale: Locale) -> Expression {
        let mut right = match &self.0 {
            Node::Chain(sides) => sides.last().map_or(&self.0, |(_, side)| side).clone(),
            whole => whole.clone(),
        };
        right.substitute(&|symbol| {
            symbols.iter().find(|(known, _)| *known == symbol).map(|&(_, quantity)| Node::value(quantity, locale))
        });
        right.expression()
    }

    pub fn sum_of_products(terms: impl Iterator<Item = Vec<Quantity>>, locale: Locale) -> Option<Expression> {
        let product = |factors: Vec<Quantity>| {
            Node::Product(factors.into_iter().map(|factor| Node::value(factor, locale)).collect())
        };
        let terms: Vec<_> =
            terms.enumerate().map(|(index, factors)| (if index == 0 { "" } else { "+" }, product(factors))).collect();
        (!terms.is_empty()).then(|| Node::Chain(terms).expression())
    }
}
