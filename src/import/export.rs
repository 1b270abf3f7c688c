//! Tables as CSV that spreadsheets open correctly.

use crate::units::decimal;

/// The mark makes Japanese Excel read UTF-8 rather than Shift JIS.
pub fn csv(rows: &[Vec<String>]) -> String {
    let line = |row: &Vec<String>| row.iter().map(|cell| quoted(defused(cell))).collect::<Vec<_>>().join(",") + "\r\n";
    rows.iter().fold("\u{feff}".to_owned(), |file, row| file + &line(row))
}

/// By hand, since `csv_core`'s writer would bring the standard library's number reader into the page's download.
fn quoted(cell: String) -> String {
    if cell.contains([',', '"', '\r', '\n']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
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
