//! JSON on one line.

use std::io;

use serde::Serialize;

pub fn to_json(value: &impl Serialize) -> String {
    /// Writes numbers as the standard library does. The faster default has a table that is 10 kB of download.
    struct Small;
    impl serde_json::ser::Formatter for Small {
        fn write_f64<W: ?Sized + io::Write>(&mut self, writer: &mut W, number: f64) -> io::Result<()> {
            write!(writer, "{number:?}")
        }
    }
    let mut json = Vec::new();
    // Only a map with keys that are not strings could fail, and there is none.
    let _ = value.serialize(&mut serde_json::Serializer::with_formatter(&mut json, Small));
    String::from_utf8(json).unwrap_or_default()
}
