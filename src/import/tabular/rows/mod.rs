//! Sorts the lines of data into those read and those left out. None is dropped without a word.

mod cells;
mod conventions;
mod words;

use super::columns::mapping::Mapping;
use super::layout::Layout;
use super::series::Series;
use crate::framework::{Field, Notice, Problem, Problems};
use crate::import::answers::Answers;
use crate::import::dataset::Cells;
use crate::import::problems::{listing, refuse};
use crate::import::text::grid::{Row, SPACES, is_value};
use crate::import::vocabulary::auxiliary::{is_log, is_of_tests};
use crate::import::vocabulary::names::{is_plate_name, is_summary};
use crate::text::t;
use crate::units::Measure;
use cells::{Line, Reader};
pub use words::depth_range;

const MOST_FAULTS: usize = 10;

/// What becomes of a row that has some of its values, and lacks one that is needed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Blanks {
    /// It is no point of its curve, which the other points still give.
    LeftOut,
    /// It could change the verdict, though a log or a record has many rows that are no test or reading.
    Asked,
    /// It could change the verdict, so it comes in with its blank for the form to ask for.
    Kept,
}

impl Blanks {
    pub fn of(table: &Field) -> Self {
        match () {
            () if is_of_tests(table) || table.is_site_record => Self::Asked,
            () if Series::of(table).is_some() => Self::LeftOut,
            () => Self::Kept,
        }
    }
}

pub fn read<'a>(
    layout: &Layout<'a>,
    table: &Field,
    mapping: &Mapping,
    answers: &Answers,
    notices: &mut Vec<Notice>,
) -> Result<Vec<(Row<'a>, Cells)>, Problems> {
    check_quotes(layout)?;
    let reader = Reader::new(layout, table, mapping, answers)?;
    // A total is labelled before its figures. The same word after them is a remark on a row of data.
    let figures = mapping
        .columns
        .iter()
        .filter(|column| column.field.as_number().is_some_and(|number| number.measure != Measure::Date));
    let label_width = figures.map(|column| column.index + 1).max().unwrap_or(layout.width());
    let mut with_blanks = Vec::new();
    let last_data = layout.data.iter().rposition(|row| row.values() > 0).unwrap_or(0);
    let (mut kept, mut problems) = (Vec::new(), Problems::new());
    let (mut incomplete, mut skipped, mut other) = (Vec::new(), Vec::new(), layout.passed_over.clone());
    for (index, &row) in layout.data.iter().enumerate() {
        let repeats_header = layout.header.first().is_some_and(|name| {
            row.width > 1
                && name.starts_with(row.cell(0))
                && layout.header.get(1).is_some_and(|name| !row.cell(1).is_empty() && name.starts_with(row.cell(1)))
        });
        let is_comment = row.cell(0).starts_with('#') && row.values() == 0;
        let is_footer = !layout.is_list
            && index > last_data
            && (row.width == 1 || layout.width() == 1 || row.cells().take(1).any(|cell| cell.len() > 20));
        let is_hole_title = is_log(table) && row.width == 1 && row.values() == 0 && is_plate_name(row.cell(0));
        if repeats_header || is_comment || is_footer || is_hole_title || row.cells().take(label_width).any(is_summary) {
            other.push(row.line);
            continue;
        }
        match reader.row(row) {
            Ok(Line::Whole(cells)) => kept.push((row, cells)),
            Ok(Line::WithBlanks(cells)) => {
                with_blanks.push(row.line);
                kept.push((row, cells));
            }
            Ok(Line::Incomplete) => incomplete.push(row.line),
            Err(_) if answers.skip_unreadable => skipped.push(row.line),
            Err(problem) => problems.push(problem),
        }
        if problems.len() == MOST_FAULTS {
            break;
        }
    }
    if !problems.is_empty() {
        return Err(problems);
    }
    let kind = if layout.sideways { t!("Columns", "列") } else { t!("Lines", "行") };
    for (lines, code, message) in [
        (
            incomplete,
            "rows-incomplete",
            t!(
                "{kind} left out for a missing value ({count}): {lines}.",
                "値が欠けているため読み込まなかった{kind}（{count}{kind}）：{lines}",
            ),
        ),
        (
            with_blanks,
            "cells-blank",
            t!(
                "{kind} read with a blank for a missing or unreadable value ({count}): {lines}. Fill it in.",
                "値がない、または読めないため、空欄のまま読み込んだ{kind}（{count}{kind}）：{lines}。値を入力してください。",
            ),
        ),
        (
            skipped,
            "rows-unreadable",
            t!(
                "{kind} left out as unreadable ({count}): {lines}.",
                "読み取れないため除いた{kind}（{count}{kind}）：{lines}"
            ),
        ),
        (
            other,
            "rows-not-data",
            t!(
                "{kind} passed over as totals, headers or notes ({count}): {lines}.",
                "集計・見出し・注記として読み飛ばした{kind}（{count}{kind}）：{lines}",
            ),
        ),
    ] {
        notices.extend((!lines.is_empty()).then(|| Notice::caution(code, listing(message, &lines).with("kind", kind))));
    }
    if kept.is_empty() {
        return Err(refuse(
            "no-data",
            t!(
                "No row has all the values needed. Check the columns chosen.",
                "必要な値がそろった行がありません。列の指定を確認してください。",
            ),
        )
        .into());
    }
    Ok(kept)
}

/// A remark that opens with a quotation mark, as a ditto does, makes one cell of all the lines down to the next.
fn check_quotes(layout: &Layout) -> Result<(), Problem> {
    let delimiter = char::from(if layout.delimiter == SPACES { b'\t' } else { layout.delimiter });
    let is_data = |line: &&str| line.split(delimiter).filter(|cell| is_value(cell.trim())).count() > 1;
    let cells = layout.data.iter().flat_map(|row| row.cells()).filter(|cell| cell.contains('\n'));
    let Some(line) = cells.flat_map(str::lines).find(is_data) else { return Ok(()) };
    let message = t!(
        "A quotation mark just before “{line}” takes the lines that follow into one cell. Remove it.",
        "「{line}」の直前の引用符（\"）により、続く行が1つのセルになっています。引用符を削除してください。",
    );
    Err(refuse("stray-quote", message.with("line", line)))
}
