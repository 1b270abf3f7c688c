//! The first sheet: the project's details, and each calculation with its verdict.

use super::calculation::{Digest, VERDICT_CELL};
use super::outcome::Headline;
use super::sheet::{COLUMNS, Cell, Sheet};
use super::style::Style;
use super::{Member, words};
use crate::framework::{Locale, Value};
use crate::text::{Text, t};

const DETAILS: [(&str, Text); 5] = [
    ("job", t!("Job number", "業務番号")),
    ("revision", t!("Revision", "改訂")),
    ("engineer", t!("Engineer", "担当者")),
    ("checkedBy", t!("Checked by", "照査者")),
    ("notes", t!("Notes", "メモ")),
];

pub fn write<'a>(
    project: &Value,
    calculations: impl Iterator<Item = (&'a Member<'a>, Digest)>,
    locale: Locale,
) -> Sheet {
    let name = Some(project.text_at("name").trim()).filter(|name| !name.is_empty());
    let mut sheet = Sheet::new(name.unwrap_or(locale.text(words::SUMMARY)), locale);
    for (key, label) in DETAILS {
        sheet.line([sheet.said(label).styled(Style::Strong), Cell::text(project.text_at(key)).across(COLUMNS - 1)]);
    }
    sheet.section(t!("Calculations", "計算一覧"));
    sheet.column_heads(&[
        (t!("Calculation", "計算"), 1),
        (t!("Calculator", "計算の種類"), 3),
        (t!("Main result, as exported", "主な結果（出力時）"), 3),
        (words::VALUE, 1),
        (words::UNIT, 1),
        (words::VERDICT, 2),
    ]);
    for (number, (member, Digest { verdict, headline, remarks })) in (1..).zip(calculations) {
        let name = Cell::text(&format!("{number} {}", member.name)).leading_to(member.cell("A1"));
        let mut line = vec![name, sheet.said(member.calculator.title).across(3)];
        match headline {
            Some(Headline { label, value, unit }) => {
                // The summary has no mark for a value that is out of date, so it shows the one that was exported.
                line.extend([sheet.said(label).across(3), value.computed_by(None), unit]);
            }
            None => line.push(Cell::text("").across(5)),
        }
        line.push(verdict.computed_by(member.cell(VERDICT_CELL)).styled(Style::Strong).across(2));
        sheet.line(line);
        for remark in remarks {
            sheet.paragraph(&remark, Style::Note);
        }
    }
    sheet
}
