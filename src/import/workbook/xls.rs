//! Excel's binary workbooks, whose records are named here as [MS-XLS] names them.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use calamine::{Reader, SheetType, Xls, XlsError, XlsOptions};

use super::cell::{self, Format};
use super::sheet::{Marks, Position, Sheet, used_cells};
use super::{Allowance, Fault, MOST_CELLS, MOST_UNPACKED};

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000A;
const FILE_PASS: u16 = 0x002F;
const COL_INFO: u16 = 0x007D;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00BD;
const XF: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const BOF: u16 = 0x0809;

const BIFF8: u16 = 0x0600;
const BUILT_IN_PERCENTS: [u16; 2] = [9, 10];

pub(super) fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Fault> {
    let stream = stream(bytes)?;
    let globals = Globals::read(&stream)?;
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Fault::TooLarge,
        _ => Fault::Damaged,
    })?;
    let (mut sheets, mut allowance, from_1904) = (Vec::new(), Allowance::new(), workbook.has_1904_epoch());
    for (listed, &start) in workbook.sheets_metadata().to_vec().iter().zip(&globals.starts) {
        if listed.typ != SheetType::WorkSheet {
            continue;
        }
        let (mut marks, percents) = survey(stream.get(start..).ok_or(Fault::Damaged)?, &globals);
        marks.merges = workbook.merge_cells_by_sheet_name(&listed.name)?;
        let mut sheet = Sheet::new(listed);
        for (position, value) in used_cells(&workbook.worksheet_range(&listed.name)?) {
            let format = Format { percent: percents.contains(&position), from_1904 };
            sheet.set(position, value, format, &mut allowance)?;
        }
        sheets.push(sheet.marked(marks, &mut allowance)?);
    }
    Ok(sheets)
}

fn stream(bytes: &[u8]) -> Result<Vec<u8>, Fault> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
    // An xlsx file with a password comes in the same container.
    if file.exists("EncryptedPackage") {
        return Err(Fault::Locked);
    }
    let mut stream = Vec::new();
    file.open_stream("Workbook")
        .or_else(|_| file.open_stream("Book"))?
        .take(MOST_UNPACKED as u64)
        .read_to_end(&mut stream)?;
    Ok(stream)
}

/// The kind and data of each record up to the end of the substream, without those of the charts inside it.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        loop {
            let (kind, length) = (word(stream, 0), usize::from(word(stream, 2)));
            let (data, rest) = stream.get(4..)?.split_at_checked(length)?;
            stream = rest;
            depth += i32::from(kind == BOF) - i32::from(kind == EOF);
            match depth {
                ..1 => return None,
                1 => return Some((kind, data)),
                _ => {}
            }
        }
    })
}

fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..at + 2).map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]))
}

struct Globals {
    /// Where each sheet's records begin.
    starts: Vec<usize>,
    /// Whether each cell style shows a percentage.
    percents: Vec<bool>,
}

impl Globals {
    fn read(stream: &[u8]) -> Result<Self, Fault> {
        let (mut version, mut starts, mut styles) = (0, Vec::new(), Vec::new());
        let mut formats = BTreeMap::from(BUILT_IN_PERCENTS.map(|id| (id, true)));
        for (kind, data) in records(stream) {
            match kind {
                FILE_PASS => return Err(Fault::Locked),
                BOF => version = word(data, 0),
                BOUND_SHEET => starts.push(usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16),
                FORMAT => _ = formats.insert(word(data, 0), cell::is_percent(&format_code(data, version))),
                XF => styles.push(word(data, 2)),
                _ => {}
            }
        }
        Ok(Self { starts, percents: styles.iter().map(|id| formats.get(id) == Some(&true)).collect() })
    }
}

fn format_code(data: &[u8], version: u16) -> String {
    let text = data.get(if version == BIFF8 { 5 } else { 3 }..).unwrap_or_default();
    if version == BIFF8 && word(data, 4) & 1 == 1 {
        String::from_utf16_lossy(&text.chunks_exact(2).map(|pair| word(pair, 0)).collect::<Vec<_>>())
    } else {
        text.iter().copied().map(char::from).collect()
    }
}

/// A sheet's marks, and its cells that show percentages.
fn survey(stream: &[u8], globals: &Globals) -> (Marks, BTreeSet<Position>) {
    let (mut marks, mut percents, mut any_result) = (Marks::default(), BTreeSet::new(), false);
    let is_percent = |style: u16| globals.percents.get(usize::from(style)) == Some(&true);
    for (kind, data) in records(stream) {
        let (first, second) = (u32::from(word(data, 0)), u32::from(word(data, 2)));
        match kind {
            ROW if word(data, 12) & 0x20 != 0 => marks.hidden_rows.push(first..=first),
            COL_INFO if word(data, 8) & 1 != 0 => marks.hidden_columns.push(first..=second),
            NUMBER | RK | FORMULA if is_percent(word(data, 4)) => _ = percents.insert((first, second)),
            MUL_RK => {
                let cells = data.get(4..).unwrap_or_default().chunks_exact(6).zip(second..);
                percents.extend(cells.filter(|(cell, _)| is_percent(word(cell, 0))).map(|(_, column)| (first, column)));
            }
            _ => {}
        }
        if kind == FORMULA {
            let is_blank = word(data, 6) == 3 && word(data, 12) == 0xFFFF;
            any_result |= !is_blank;
            marks.uncalculated.extend(is_blank.then_some((first, second)));
        }
    }
    // A writer that does not calculate leaves every result blank. Among others, a blank is a result.
    if any_result {
        marks.uncalculated.clear();
    }
    (marks, percents)
}
