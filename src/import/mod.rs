//! Users' files and pasted blocks, turned into tables.

pub mod delimited;
