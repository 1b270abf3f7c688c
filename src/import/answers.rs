//! What the user has said about a file.

use super::dxf::Role;
use crate::framework::Value;
use crate::units::date::Order;

/// The answers to questions that a file may raise.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    pub sheet: Option<String>,
    /// Each key's column, counted from zero, or `None` for a key that the file does not have.
    pub columns: Vec<(String, Option<usize>)>,
    pub column_units: Vec<(String, String)>,
    pub date_order: Option<Order>,
    pub decimal_comma: Option<bool>,
    pub skip_unreadable: bool,
    pub drawing_layers: Vec<(String, Role)>,
    pub drawing_unit: Option<&'static str>,
    /// The layers and tests on which to place laboratory results that come without their log.
    pub existing_hole: Value,
}
