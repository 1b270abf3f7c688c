//! Layered ground that consolidates: how it is entered, read, doubted and explained, whatever loads it.

pub mod by_layer;
mod column;
pub mod creep;
pub mod drainage;
pub mod fields;
pub mod fit;
mod layer_notices;
pub mod notices;
pub mod reading;
pub mod references;
pub mod residual;
pub mod working;

pub use column::Column;
