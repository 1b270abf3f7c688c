//! Final settlement from a record under constant load, and whether a target degree has been reached.

mod asaoka;
mod hyperbola;
mod outlook;
mod plateau;
mod tail;

pub use asaoka::{Asaoka, LEAST_PAIRS};
pub use hyperbola::Hyperbola;
pub use outlook::{Doubt, LEAST_READINGS, Outlook, Progress};
pub use plateau::Plateau;
pub use tail::Tail;
