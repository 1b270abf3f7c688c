//! Sorts the lines of data into those read and those left out. None is dropped without a word.

mod cells;
mod conventions;

use super::columns::mapping::Mapping;
use super::layout::Layout;
use crate::framework::{Notice, Problem, Problems};
use crate::import::answers::Answers;
use crate::import::dataset::Cells;
use crate::import::problems::{listing, refuse};
use crate::import::text::grid::{Row, SPACES, is_value};
use crate::import::vocabulary::names::is_summary;
use crate::text::t;
use cells::Reader;

const MOST_FAULTS: usize = 10;

pub fn read<'a>(
    layout: &Layout<'a>,
    mapping: &Mapping,
    answers: &Answers,
    notices: &mut Vec<Notice>,
) -> Result<Vec<(Row<'a>, Cells)>, Problems> {
    check_quotes(layout)?;
    let reader = Reader::new(layout, mapping, answers)?;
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
        if repeats_header || is_comment || is_footer || row.cells().take(500).any(is_summary) {
            other.push(row.line);
            continue;
        }
        match reader.row(row) {
            Ok(Some(cells)) => kept.push((row, cells)),
            Ok(None) => incomplete.push(row.line),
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
