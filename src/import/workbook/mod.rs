//! Workbooks: bytes → sheets → a `Grid` for each, which is then read like any other table.
//!
//! `calamine` gives the values. A second pass finds what it leaves out and would change one: which formulas have no
//! result, the percent formats of xls and ods, and the merged cells of ods. On its way it notes hidden rows and columns,
//! and the merged cells of xlsx, for which `calamine` would parse the sheet a third time.

mod archive;
mod cell;
mod choice;
mod ods;
mod sheet;
#[cfg(test)]
mod tests;
mod xls;
mod xlsx;

pub use choice::read;

use super::problems::refuse;
use crate::framework::Problem;
use crate::text::t;
use archive::Archive;
use sheet::Sheet;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

/// A cell takes about 40 bytes in xlsx and 120 in ods, so this holds 100,000 rows of 20 columns, or of 8.
const MOST_UNPACKED: usize = 100_000_000;
/// Blanks before a row's last value count too.
const MOST_CELLS: usize = 4_000_000;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// The sheets that have anything in them, the visible ones first.
fn open(bytes: &[u8]) -> Result<Vec<Sheet>, Fault> {
    let mut sheets = if bytes.starts_with(ZIP) {
        let mut archive = Archive::open(bytes)?;
        if archive.has(ods::MANIFEST) { ods::sheets(bytes, &mut archive)? } else { xlsx::sheets(bytes, &mut archive)? }
    } else {
        xls::sheets(bytes)?
    };
    sheets.retain(|sheet| !sheet.is_empty());
    sheets.sort_by_key(|sheet| sheet.hidden);
    Ok(sheets)
}

/// What a workbook may still take. A few bytes of a file can stand for any number of cells.
struct Allowance {
    cells: usize,
    text: usize,
}

impl Allowance {
    fn new() -> Self {
        Self { cells: MOST_CELLS, text: MOST_UNPACKED }
    }

    fn spend(&mut self, cells: usize, text: usize) -> Result<(), Fault> {
        self.cells = self.cells.checked_sub(cells).ok_or(Fault::TooLarge)?;
        self.text = self.text.checked_sub(text).ok_or(Fault::TooLarge)?;
        Ok(())
    }
}

/// Why a workbook cannot be opened.
#[derive(Clone, Copy, Debug)]
enum Fault {
    Damaged,
    Locked,
    TooLarge,
}

impl<E: std::error::Error> From<E> for Fault {
    fn from(_: E) -> Self {
        Self::Damaged
    }
}

impl Fault {
    fn problem(self) -> Problem {
        match self {
            Self::Damaged => refuse(
                "workbook",
                t!(
                    "The file is damaged, or is not an xlsx, xls or ods workbook. Save the sheet as xlsx or CSV.",
                    "ファイルが壊れているか、xlsx・xls・ods のブックではありません。xlsx か CSV で保存してください。",
                ),
            ),
            Self::Locked => refuse(
                "password",
                t!(
                    "The workbook is protected by a password. Save a copy without one.",
                    "ブックがパスワードで保護されています。パスワードを解除して保存してください。",
                ),
            ),
            Self::TooLarge => refuse(
                "too-large",
                t!(
                    "The workbook unpacks to more than 100 MB or 4 million cells. Copy the readings to a new one.",
                    "ブックが展開後に 100 MB または 400 万セルを超えます。測定値だけを新しいブックに写してください。",
                ),
            ),
        }
    }
}
