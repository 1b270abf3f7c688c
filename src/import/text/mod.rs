//! Delimited text, in and out.

pub mod block;
pub mod decode;
pub mod export;
pub mod grid;
