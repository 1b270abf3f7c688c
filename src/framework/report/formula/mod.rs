//! Formulas, written once as text and shown both in symbols and with the numbers put in.
//!
//! The notation is the one used on paper: `K_a = tan²(45° - φ/2)`. A space multiplies, `/` divides by the one factor
//! after it, `_` starts a subscript, and `^`, `²` or `³` raises.

mod mathml;
mod node;
mod parse;
mod plain;
mod spreadsheet;

/// The formulas that an author types in a design basis.
pub mod typed {
    pub use super::node::Tree;
    pub use super::parse::{Expected, parse_typed as parse};
}

use node::Node;
use serde::Serialize;
pub use spreadsheet::Term;

use crate::framework::Locale;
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

impl Node {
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

    fn right_side(&self) -> &Node {
        match &self.0 {
            Node::Chain(sides) => sides.last().map_or(&self.0, |(_, side)| side),
            whole => whole,
        }
    }

    /// The right side as a spreadsheet's formula, with the cells that `operands` gives for its symbols.
    pub fn in_spreadsheet(&self, operands: &mut spreadsheet::Operands) -> Option<Term> {
        spreadsheet::write(self.right_side(), operands)
    }

    /// The right side, with each symbol replaced by its value and unit.
    pub fn substituted(&self, symbols: &[(&'static str, Quantity)], locale: Locale) -> Expression {
        let mut right = self.right_side().clone();
        right.substitute(&|symbol| {
            symbols.iter().find(|(known, _)| *known == symbol).map(|&(_, quantity)| Node::value(quantity, locale))
        });
        right.expression()
    }

    pub fn sum_of_products(terms: &[Vec<Quantity>], locale: Locale) -> Option<Expression> {
        let product =
            |factors: &[Quantity]| Node::Product(factors.iter().map(|&factor| Node::value(factor, locale)).collect());
        let terms: Vec<_> = terms
            .iter()
            .enumerate()
            .map(|(index, factors)| (if index == 0 { "" } else { "+" }, product(factors)))
            .collect();
        (!terms.is_empty()).then(|| Node::Chain(terms).expression())
    }
}
