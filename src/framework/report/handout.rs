//! One page for someone who acts on a calculation and does not check it.

use serde::Serialize;

/// The report offers it as a level of detail. It always has the title block, the checks, the cautions and the basis.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Handout {
    pub title: String,
    /// The keys of its tables and charts.
    pub prints: &'static [&'static str],
    /// The keys of long, narrow tables, which stand beside those.
    pub beside: &'static [&'static str],
    /// How to use it.
    pub note: String,
}
