//! A formula as a spreadsheet's. Cells are in display units, and formulas hold in metres, kilonewtons, days and radians.

use std::f64::consts::PI;

use super::node::Node;
use crate::units::{Measure, Quantity, Units, decimal};

/// Part of a spreadsheet's formula, and what it comes to in coherent units.
pub struct Term {
    text: String,
    pub value: f64,
}

impl Term {
    /// `reference` gives `quantity` in its display unit.
    pub fn of(reference: &str, quantity: Quantity, units: Units) -> Self {
        let size = quantity.measure.shown(units).size;
        let text = match scaling(size) {
            _ if quantity.measure == Measure::Angle => format!("RADIANS({reference})"),
            Some(scaling) => format!("({reference}{scaling})"),
            None => reference.to_owned(),
        };
        Self { text, value: quantity.coherent() }
    }

    pub fn sum_of_products(terms: Vec<Vec<Self>>) -> Option<Self> {
        terms.into_iter().filter_map(|factors| factors.into_iter().reduce(Self::times)).reduce(Self::plus)
    }

    /// The whole formula for a cell that shows `measure`.
    pub fn shown_as(self, measure: Measure, units: Units) -> String {
        match scaling(measure.shown(units).size.recip()) {
            _ if measure == Measure::Angle => format!("DEGREES({})", self.text),
            Some(scaling) => format!("({}){scaling}", self.text),
            None => self.text,
        }
    }

    fn joined(self, operator: char, right: Self, operation: fn(f64, f64) -> f64) -> Self {
        let Self { text, value } = right;
        Self { text: format!("{}{operator}{text}", self.text), value: operation(self.value, value) }
    }

    fn plus(self, right: Self) -> Self {
        self.joined('+', right, |a, b| a + b)
    }

    fn times(self, right: Self) -> Self {
        self.joined('*', right, |a, b| a * b)
    }

    fn inside(self, function: &str, operation: fn(f64) -> f64) -> Self {
        Self { text: format!("{function}({})", self.text), value: operation(self.value) }
    }
}

/// Multiplies by `factor` as a person would write it: `/1000` and not `*0.001`. Nothing for 1.
fn scaling(factor: f64) -> Option<String> {
    let written = |factor: f64| crate::units::plain(factor, 15);
    let (times, over) = (written(factor), written(factor.recip()));
    (times != "1").then(|| if over.len() < times.len() { format!("/{over}") } else { format!("*{times}") })
}

pub type Operands<'a> = dyn FnMut(&'static str) -> Option<Term> + 'a;

/// `None` if a spreadsheet has no way to say it, or a symbol has no value.
pub fn write(node: &Node, operands: &mut Operands) -> Option<Term> {
    Some(match node {
        Node::Literal(text) => literal(text)?,
        Node::Symbol(symbol) => operands(symbol)?,
        Node::Value(..) => return None,
        Node::Chain(terms) => {
            let mut total: Option<Term> = None;
            for (operator, term) in terms {
                let term = write(term, operands)?;
                total = Some(match (total, *operator) {
                    (None, "") => term,
                    // A spreadsheet reads -A1^2 as (-A1)^2.
                    (None, "−") => term.inside("-", |value| -value),
                    (Some(total), "+") => total.plus(term),
                    (Some(total), "−") => total.joined('-', term, |a, b| a - b),
                    _ => return None,
                });
            }
            total?
        }
        Node::Product(factors) => each(factors, operands)?.into_iter().reduce(Term::times)?,
        Node::Fraction(above, below) => write(above, operands)?.joined('/', write(below, operands)?, |a, b| a / b),
        Node::Power(base, exponent) => write(base, operands)?.joined('^', write(exponent, operands)?, f64::powf),
        Node::Call { name, squared: false, argument } => call(name, argument.ungrouped(), operands)?,
        Node::Call { name, squared: true, argument } => {
            let square = call(name, argument.ungrouped(), operands)?.joined('^', literal("2")?, f64::powf);
            square.inside("", |value| value)
        }
        Node::Group(inner) => write(inner, operands)?.inside("", |value| value),
    })
}

fn each<'a>(nodes: impl IntoIterator<Item = &'a Node>, operands: &mut Operands) -> Option<Vec<Term>> {
    nodes.into_iter().map(|node| write(node, operands)).collect()
}

fn literal(text: &str) -> Option<Term> {
    if let Some(degrees) = text.strip_suffix('°') {
        return Some(literal(degrees)?.inside("RADIANS", f64::to_radians));
    }
    let (text, value) = match text.strip_suffix('%') {
        Some(percentage) => (text, decimal(percentage)? / 100.0),
        None if text == "π" => ("PI()", PI),
        None => (text, decimal(text)?),
    };
    Some(Term { text: text.to_owned(), value })
}

fn call(name: &str, argument: &Node, operands: &mut Operands) -> Option<Term> {
    if let ("max" | "min", Node::Chain(list)) = (name, argument) {
        let pick = if name == "max" { f64::max } else { f64::min };
        let terms = each(list.iter().map(|(_, term)| term), operands)?;
        let list = terms.into_iter().reduce(|list, term| list.joined(',', term, pick))?;
        return Some(list.inside(&name.to_ascii_uppercase(), |value| value));
    }
    let (function, operation): (_, fn(f64) -> f64) = match name {
        "sin" => ("SIN", f64::sin),
        "cos" => ("COS", f64::cos),
        "tan" => ("TAN", f64::tan),
        "cot" => ("COT", |angle| angle.tan().recip()),
        "sec" => ("SEC", |angle| angle.cos().recip()),
        "asin" => ("ASIN", f64::asin),
        "atan" => ("ATAN", f64::atan),
        "sqrt" => ("SQRT", f64::sqrt),
        "exp" => ("EXP", f64::exp),
        "ln" => ("LN", f64::ln),
        "log" => ("LOG10", f64::log10),
        "Γ" => ("GAMMA", libm::tgamma),
        _ => return None,
    };
    Some(write(argument, operands)?.inside(function, operation))
}

#[cfg(test)]
mod tests {
    use super::super::Equation;
    use super::*;
    use crate::units::UnitSystem;

    fn written(formula: &'static str, operand: Quantity, result: Measure, system: UnitSystem) -> String {
        let term = Equation::parse(formula).in_spreadsheet(&mut |_| Some(Term::of("C5", operand, system.into())));
        term.unwrap().shown_as(result, system.into())
    }

    #[test]
    fn display_units_are_converted_on_the_way_in_and_out() {
        let (angle, length) = (Measure::Angle.of(30.0), Measure::Length.of(2.0));
        let coefficient = written("K = tan²(45° - φ/2)", angle, Measure::Ratio, UnitSystem::Si);
        assert_eq!(coefficient, "(TAN(RADIANS(45)-RADIANS(C5)/2)^2)");
        assert_eq!(written("S = 5% H", length, Measure::Movement, UnitSystem::Si), "(5%*C5)*1000");
        assert_eq!(
            written("h = max(0, H/2)", length, Measure::Length, UnitSystem::Us),
            "(MAX(0,(C5*0.3048)/2))/0.3048"
        );
    }

    #[test]
    fn a_minus_sign_applies_after_a_power() {
        assert_eq!(written("y = -x²", Measure::Ratio.of(3.0), Measure::Ratio, UnitSystem::Si), "-(C5^2)");
    }
}
