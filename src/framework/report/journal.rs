//! What the calculation steps were made from, in the order written. A workbook turns it into live formulas.

use crate::units::Quantity;

pub enum Event {
    /// A symbol was given a number, with the path of its input if it is one.
    Defined { symbol: &'static str, quantity: Quantity, input: Option<String> },
    /// There is one of these for each step.
    Step { formula: &'static str, value: Option<Quantity>, method: Method },
}

/// How a step's value is arrived at.
pub enum Method {
    ClosedForm,
    /// Each term is a product.
    Sum(Vec<Vec<Quantity>>),
    Numerical,
}
