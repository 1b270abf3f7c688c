//! A block of cells copied from a spreadsheet.

use super::grid::Grid;
use crate::import::problems::MOST_ROWS;

/// The rows of the block, with every blank in its place. Blank rows at the end are dropped, since a copied
/// column runs on to the foot of its sheet. `None` if it has a row of words, such as a header, or is too long.
pub fn split(text: &str) -> Option<Vec<Vec<String>>> {
    let grid = Grid::split(text, b'\t')?;
    let (mut block, mut next_line) = (Vec::new(), 1);
    for row in grid.rows() {
        // A row is known by its last line, and a quoted cell may hold line breaks.
        let breaks: usize = row.cells().map(|cell| cell.matches('\n').count()).sum();
        let blanks = row.line.saturating_sub(next_line + breaks);
        if row.values() == 0 || block.len() + blanks > MOST_ROWS {
            return None;
        }
        block.resize(block.len() + blanks, Vec::new());
        block.push(row.cells().map(str::to_owned).collect());
        next_line = row.line + 1;
    }
    // The first line is as wide as the block, though its last cells be blank.
    let width = text.split(['\r', '\n']).next().map_or(0, |line| line.split('\t').count());
    if let Some(first) = block.first_mut() {
        first.resize(width.max(first.len()), String::new());
    }
    Some(block)
}

#[cfg(test)]
mod tests {
    use super::split;

    #[test]
    fn a_blank_keeps_its_place() {
        let shown = |text| split(text).map(|rows| rows.iter().map(|row| row.join("|")).collect::<Vec<_>>().join("/"));
        for (text, expected) in [
            ("1\r\n2\r\n\r\n4\r\n", "1/2//4"),
            ("\n\n3\r\r5\n\n\n", "//3//5"),
            ("1\t\n\t\n\t3", "1|//|3"),
            ("\"a\nb\"\t1\n\nc\t2\n", "a\nb|1//c|2"),
        ] {
            assert_eq!(shown(text).as_deref(), Some(expected));
        }
        assert_eq!(shown("Depth\n1\n"), None);
    }
}
