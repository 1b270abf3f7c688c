//! Final settlement from a record under constant load, and whether a target degree has been reached.

mod asaoka;
mod filling;
mod hyperbola;
mod outlook;
mod tail;

pub use asaoka::{Asaoka, LEAST_PAIRS};
pub use filling::Filling;
pub use hyperbola::Hyperbola;
pub use outlook::{Doubt, LEAST_READINGS, Outlook, Progress};
pub use tail::Tail;
