//! Tables as CSV that spreadsheets open correctly.

use csv_core::{Terminator, WriterBuilder};

use crate::units::decimal;

/// The mark makes Japanese Excel read UTF-8 rather than Shift JIS.
pub fn csv(rows: &[Vec<String>]) -> String {
    let mut writer = WriterBuilder::new().terminator(Terminator::CRLF).build();
    let (mut file, mut buffer) = (Vec::from("\u{feff}"), Vec::new());
    for row in rows {
        for (index, cell) in row.iter().enumerate() {
            let cell = defused(cell);
            buffer.resize(2 * cell.len() + 8, 0);
            let (.., written) = writer.field(cell.as_bytes(), &mut buffer);
            let rest = &mut buffer[written..];
            let (_, ending) = if index + 1 < row.len() { writer.delimiter(rest) } else { writer.terminator(rest) };
            file.extend(&buffer[..written + ending]);
        }
    }
    String::from_utf8_lossy(&file).into_owned()
}

/// An apostrophe keeps text that starts like a formula from being run as one.
fn defused(cell: &str) -> String {
    let risky =
        cell.starts_with(['\t', '\r']) || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if risky && decimal(cell).is_none() { format!("'{cell}") } else { cell.to_owned() }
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
