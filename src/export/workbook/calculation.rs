//! One calculation's sheet.

use std::collections::BTreeSet;

use super::cells::Cells;
use super::inputs::InputWriter;
use super::outcome::{Headline, Outcome};
use super::runs::{Run, Runs};
use super::sheet::{COLUMNS, Cell, EDITS, Sheet};
use super::style::{Figures, Style};
use super::{Member, basis, steps, tables, words};
use crate::api::Answer;
use crate::api::project::{Standing, basis_of};
use crate::basis::Provisions;
use crate::framework::{Calculator, Locale, Problems, Severity, Value};
use crate::text::{Text, t};

/// The row of the verdict, which has `EDITS` under it.
const VERDICT_ROW: u32 = 2;
pub const VERDICT_CELL: &str = "$B$3";

/// What the summary says of a calculation.
pub struct Digest {
    pub verdict: Cell,
    pub headline: Option<Headline>,
    pub remarks: Vec<String>,
}

pub fn write(
    project: &Value,
    member: &Member,
    members: &[Member],
    standing: Standing,
    locale: Locale,
) -> (Sheet, Digest) {
    let Standing { inputs: entered, followed, problems, notices, .. } = standing;
    let calculator = member.calculator;
    let mut sheet = Sheet::new(member.name, locale);
    let context = [project.text_at("name").trim(), locale.text(calculator.title)];
    sheet.paragraph(context.join(" / ").trim_start_matches(" / "), Style::Paragraph);
    let provisions = match Provisions::read(basis_of(project), calculator) {
        Ok(provisions) => provisions,
        Err(problem) => return refused(sheet, calculator, problem.into()),
    };
    let given = provisions.filled(&entered);
    let (run, mut report) =
        match if problems.is_empty() { Run::new(&provisions, &given, locale) } else { Err(problems) } {
            Ok(answered) => answered,
            Err(problems) => return refused(sheet, calculator, problems),
        };
    let mut assumed_by_rule = Vec::new();
    report.explain(|page| assumed_by_rule.clone_from(&page.assumed_by_rule));
    report.notices.splice(..0, notices);
    sheet.rounding = report.rounding.clone();
    let answer = Answer::new(&provisions, &entered, report, locale);
    let runs = Runs::new(&provisions, &given, run, locale);

    sheet.row = VERDICT_ROW + 2;
    let basis_title = locale.say(basis::title(&answer.basis));
    sheet.paragraph(&basis_title, Style::Paragraph);
    sheet.paragraph(locale.text(words::ABOUT_EDITING), Style::Note);
    write_list(
        &mut sheet,
        t!("Design", "設計内容"),
        answer.design.iter().map(|sentence| (&**sentence, Style::Paragraph)),
    );

    let source = |id: &str| members.iter().find(|member| member.saved.text_at("id") == id);
    let followed: Vec<_> = followed.iter().filter_map(|input| Some((input, source(input.from)?))).collect();
    let mut cells = Cells::default();
    sheet.section(t!("Inputs", "入力条件"));
    let first_input = sheet.row;
    let named = followed.iter().map(|&(input, source)| (input, source.name)).collect();
    InputWriter {
        member,
        provisions: &provisions,
        entered: &entered,
        given: &given,
        followed: named,
        assumed_by_rule: &assumed_by_rule,
        runs: &runs,
        places_derived: false,
    }
    .write(&mut sheet, &mut cells);
    // A linked value does not follow an edit of its source's sheet, so that counts as an edit here too.
    let upstream: BTreeSet<_> = followed.iter().map(|(_, source)| source.cell(EDITS)).collect();
    let edits = upstream.iter().fold(sheet.watch(first_input..sheet.row), |sum, cell| sum + "+" + cell);

    // The outcome stands above the steps that it refers to, so it is written once to take its room, and again after.
    let (outcome, first_result) = (Outcome { calculator, answer: &answer, runs: &runs }, sheet.row);
    let write_outcome =
        |sheet: &mut Sheet, cells: &Cells| (outcome.write_results(sheet, cells), outcome.write_checks(sheet, cells));
    write_outcome(&mut sheet, &cells);
    write_notices(&mut sheet, &answer);
    basis::write(&mut sheet, &answer);
    steps::write(&mut sheet, &mut cells, &runs, &answer.steps);
    tables::write(&mut sheet, calculator, &answer);
    write_list(
        &mut sheet,
        t!("References", "参考文献"),
        answer.references.iter().map(|&work| (work, Style::Paragraph)),
    );
    sheet.row = first_result;
    let (headline, verdict) = write_outcome(&mut sheet, &cells);

    write_verdict(&mut sheet, &verdict);
    let edits = Cell::number(0.0, Figures::General).computed_by(edits);
    sheet.line([sheet.said(t!("Inputs edited since the export", "出力後に編集した入力の数")), edits]);
    let remarks = answer.design.iter().chain(&answer.unchecked).cloned().chain([basis_title]).collect();
    (sheet, Digest { verdict, headline, remarks })
}

fn write_verdict(sheet: &mut Sheet, verdict: &Cell) {
    sheet.row = VERDICT_ROW;
    sheet.line([sheet.said(words::VERDICT), verdict.clone().across(3)].map(|cell| cell.styled(Style::Strong)));
}

fn write_list<'a>(sheet: &mut Sheet, title: Text, items: impl Iterator<Item = (&'a str, Style)>) {
    for (index, (text, style)) in items.enumerate() {
        if index == 0 {
            sheet.section(title);
        }
        sheet.paragraph(text, style);
    }
}

fn write_notices(sheet: &mut Sheet, answer: &Answer) {
    let notices = answer.notices.iter().filter_map(|notice| {
        let style = if notice.severity == Severity::Caution { Style::Caution } else { Style::Paragraph };
        Some((notice.message.as_deref()?, style))
    });
    write_list(sheet, t!("Cautions and notes", "注意・備考"), notices);
}

fn refused(mut sheet: Sheet, calculator: &Calculator, problems: Problems) -> (Sheet, Digest) {
    let verdict = sheet.said(t!("Not calculated", "計算できません"));
    write_verdict(&mut sheet, &verdict);
    sheet.section(t!("Errors in the inputs", "入力の誤り"));
    for problem in problems {
        let input = Cell::text(&label_at(calculator, &problem.path, sheet.locale));
        sheet.line([input, sheet.said(problem.message).across(COLUMNS - 1)]);
    }
    (sheet, Digest { verdict, headline: None, remarks: Vec::new() })
}

/// The input at `path` in words, such as "Layer 2: Thickness". Empty if it is none of the calculator's.
fn label_at(calculator: &Calculator, path: &str, locale: Locale) -> String {
    let mut parts = path.split('.');
    let (key, row, column) = (parts.next(), parts.next().and_then(|row| row.parse::<usize>().ok()), parts.next());
    let Some(field) = calculator.fields().find(|field| Some(field.key) == key) else { return String::new() };
    let Some(row) = row else { return locale.say(field.label) };
    let column = field.columns().iter().find(|field| Some(field.key) == column);
    let label = column.map_or(field.label, |column| column.label);
    let place = t!("{row} {number}: {label}", "{row} {number}：{label}").with("row", field.row_name());
    locale.say(place.with("number", row.saturating_add(1)).with("label", label))
}
