//! A design basis: the rules of a standard or of an agency, as a JSON document. docs/design-basis.md describes it.
//!
//! A `document` is read into the `Provisions` for one calculator, and every calculation runs through those.

mod combinations;
mod defaults;
mod document;
mod extras;
mod formula;
mod operand;
mod provisions;
mod schema;
mod words;

pub use combinations::MOST_COMBINATIONS;
pub use defaults::{BasisValue, shown};
pub use document::{Basis, built_in};
pub use extras::ExtraResult;
pub use provisions::Provisions;
pub use schema::schema;
