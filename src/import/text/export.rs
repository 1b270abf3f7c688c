//! Tables as CSV that spreadsheets open correctly.

use csv::{Terminator, WriterBuilder};

use crate::units::decimal;

pub fn csv(rows: &[Vec<String>]) -> String {
    // The mark makes Japanese Excel read UTF-8 rather than Shift JIS.
    let file = Vec::from("\u{feff}");
    let mut writer = WriterBuilder::new().terminator(Terminator::CRLF).flexible(true).from_writer(file);
    for row in rows {
        writer.write_record(row.iter().map(|cell| defused(cell))).expect("memory takes any row");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// An apostrophe keeps text that starts like a formula from being run as one.
fn defused(cell: &str) -> String {
    let risky =
        cell.starts_with(['\t', '\r']) || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if risky && decimal(cell).is_none() { format!("'{cell}") } else { cell.to_owned() }
}

/// A cell as it was before it was `defused`.
pub fn restored(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| defused(text) == cell).unwrap_or(cell)
}

#[cfg(test)]
mod tests {
    use super::csv;

    #[test]
    fn exported_text_cannot_become_a_formula() {
        let rows =
            [["=1+1", "-1.5", "a,\"b\""], ["@x", "＝SUM(A1)", "-2+3"]].map(|row| row.map(str::to_owned).to_vec());
        assert_eq!(csv(&rows), "\u{feff}'=1+1,-1.5,\"a,\"\"b\"\"\"\r\n'@x,'＝SUM(A1),'-2+3\r\n");
    }
}
