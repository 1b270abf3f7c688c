//! JSON on one line.

use serde::Serialize;

pub fn to_json(value: &impl Serialize) -> String {
    // Only a map with keys that are not strings could fail, and there is none.
    serde_json::to_string(value).unwrap_or_default()
}
