//! The results and the checks, which refer to their steps.
//!
//! No edited sheet says "OK". Its formulas hold for the case that was exported, and know neither the ranges of the
//! inputs nor the doubts for which the engine withholds a pass.

use rust_xlsxwriter::utility::cell_range;

use super::cells::{Cells, Known, Liveness};
use super::runs::Runs;
use super::sheet::{Cell, EDITS, Sheet, VERDICT_COLUMN};
use super::style::{Figures, Style};
use super::words;
use crate::api::{Answer, Check, CheckRow};
use crate::framework::{Calculator, Limit, Output, Verdict};
use crate::text::{Text, t};
use crate::units::{Digits, Quantity};

pub struct Outcome<'a> {
    pub calculator: &'a Calculator,
    pub answer: &'a Answer,
    pub runs: &'a Runs,
}

/// The result that leads, for the summary.
pub struct Headline {
    pub label: Text,
    pub value: Cell,
    pub unit: Cell,
}

/// A word, as a formula has it.
fn quoted(sheet: &Sheet, word: Text) -> String {
    format!(r#""{}""#, sheet.locale.text(word))
}

pub fn verdict_until_edited(sheet: &Sheet, verdict: Verdict) -> Cell {
    let [edited, exported] = [words::RECALCULATE, words::verdict(verdict)].map(|word| quoted(sheet, word));
    sheet.said(words::verdict(verdict)).computed_by(format!("IF({EDITS}>0,{edited},{exported})"))
}

/// A number that repeats the cell `source`, if it has one.
fn repeated(sheet: &Sheet, quantity: Quantity, digits: Digits, source: Option<Known>) -> (Cell, Liveness) {
    let cell = sheet.quantity(quantity, digits);
    match source {
        Some(source) => (cell.computed_by(source.repeated_as(quantity, sheet.locale.units)), source.liveness),
        None => (cell.styled(Style::Fixed), Liveness::Fixed),
    }
}

impl Outcome<'_> {
    pub fn write_results(&self, sheet: &mut Sheet, cells: &Cells) -> Option<Headline> {
        sheet.section(t!("Results", "計算結果"));
        sheet.column_heads(&[
            (t!("Result", "項目"), 1),
            (words::SYMBOL, 1),
            (words::VALUE, 1),
            (words::UNIT, 1),
            (words::CASE, 4),
            (words::ON_EDITING, 1),
        ]);
        let mut headline = None;
        for output in self.calculator.results.iter().filter(|output| !output.unlisted) {
            let Some(figure) = self.answer.results.get(output.key) else { continue };
            let quantity = output.measure.of(figure.value);
            let (value, liveness) = if output.options.is_empty() {
                repeated(sheet, quantity, output.digits, self.step_of(output, sheet, cells))
            } else {
                (Cell::text(figure.text.as_deref().unwrap_or_default()).styled(Style::Fixed), Liveness::Fixed)
            };
            if output.headline && headline.is_none() {
                let value = value.clone().styled(Style::Plain);
                headline = Some(Headline { label: output.label, value, unit: sheet.unit(quantity) });
            }
            sheet.line([
                sheet.said(output.label).styled(if output.headline { Style::Strong } else { Style::Plain }),
                Cell::text(output.symbol),
                value,
                sheet.unit(quantity),
                Cell::text(figure.case.as_deref().unwrap_or_default()).across(4),
                sheet.said(liveness.word()),
            ]);
        }
        headline
    }

    fn step_of(&self, output: &Output, sheet: &Sheet, cells: &Cells) -> Option<Known> {
        let trail = self.runs.trail(|run| run.results.get(output.key).copied());
        cells.of_result(&trail, sheet.locale.text(output.label), output.symbol)
    }

    /// Gives the cell that sums the verdicts up.
    pub fn write_checks(&self, sheet: &mut Sheet, cells: &Cells) -> Cell {
        let checks = &self.answer.checks;
        let has = |verdict: &Verdict| checks.iter().any(|check| check.verdict == *verdict);
        let Some(worst) = [Verdict::Fail, Verdict::Undecided, Verdict::Pass].into_iter().find(has) else {
            return sheet.said(t!("No checks", "照査項目なし"));
        };
        sheet.section(t!("Checks", "照査"));
        sheet.column_heads(&[
            (t!("Check", "照査項目"), 1),
            (words::CASE, 2),
            (words::VALUE, 1),
            (t!("Limit", "許容値"), 2),
            (words::UNIT, 1),
            (t!("Utilisation", "照査比"), 1),
            (words::ON_EDITING, 1),
            (words::VERDICT, 2),
        ]);
        let first = sheet.row;
        for (index, check) in checks.iter().enumerate() {
            let Some(row) = &check.row else { continue };
            self.write_check(sheet, cells, index, check, row);
        }
        let verdicts = cell_range(first, VERDICT_COLUMN, sheet.row - 1, VERDICT_COLUMN);
        if let Some(unchecked) = &self.answer.unchecked {
            sheet.paragraph(unchecked, Style::Paragraph);
        }
        let [fails, edited, exported] =
            [words::verdict(Verdict::Fail), words::RECALCULATE, words::verdict(worst)].map(|word| quoted(sheet, word));
        let formula = format!("IF(SUMPRODUCT(--({verdicts}={fails}))>0,{fails},IF({EDITS}>0,{edited},{exported}))");
        sheet.said(words::verdict(worst)).computed_by(formula)
    }

    fn write_check(&self, sheet: &mut Sheet, cells: &Cells, index: usize, check: &Check, row: &CheckRow) {
        let label = if row.governs { t!("{label} (governs)", "{label}（支配）") } else { Text::neutral("{label}") };
        let label = sheet.said(label.with("label", &*row.label));
        let mut line = vec![label.styled(if row.governs { Style::Strong } else { Style::Plain })];
        line.push(Cell::text(&row.case).across(2));
        let verdict = if row.value.is_empty() {
            line.extend([Cell::text("").across(5), sheet.said(words::FIXED)]);
            verdict_until_edited(sheet, check.verdict)
        } else {
            self.compare(sheet, cells, (index, check), &row.label, &mut line)
        };
        line.push(verdict.styled(Style::Strong).across(2));
        sheet.line(line);
        let cited = |phrase: Text, name: &Option<String>| {
            name.as_deref().map(|name| sheet.locale.say(phrase.with("name", name))).unwrap_or_default()
        };
        let combination = cited(t!("Combination {name} governs.", "組合せ {name} で決まります。"), &check.combination);
        let clause = cited(t!("Clause: {name}", "条項：{name}"), &check.clause);
        let remarks = [check.title.as_deref().unwrap_or_default(), &row.note, &combination, &clause];
        for remark in remarks.into_iter().filter(|remark| !remark.is_empty()) {
            sheet.paragraph(remark, Style::Note);
        }
    }

    /// Adds a check's numbers to `line`, and gives its verdict.
    fn compare(
        &self,
        sheet: &Sheet,
        cells: &Cells,
        (index, check): (usize, &Check),
        label: &str,
        line: &mut Vec<Cell>,
    ) -> Cell {
        let bound = |(value, limit): (Quantity, Limit)| value.measure.of(limit.value());
        let (judged, limit) = self.runs.actual.checks[index];
        let source = cells.of_result(&self.runs.trail(|run| Some(run.checks[index].0)), label, "");
        let (value, of_value) = repeated(sheet, judged, Digits::Four, source);
        let trail = self.runs.trail(|run| Some(bound(run.checks[index])));
        let (allowed, of_limit) = repeated(sheet, bound((judged, limit)), Digits::AsGiven, cells.identify(&trail, ""));
        let liveness = of_value.and(Some(of_limit));

        let (own, other) = (sheet.address(3), sheet.address(5));
        let (sign, demand, capacity) =
            if matches!(limit, Limit::AtMost(_)) { ("≤", own, other) } else { ("≥", other, own) };
        let utilisation = check.utilisation.map_or(Cell::text(""), |ratio| {
            Cell::number(ratio, Figures::Decimals(3)).computed_by(format!("{demand}/{capacity}"))
        });
        let sign = Cell::text(sign).styled(Style::Centred);
        line.extend([value, sign, allowed, sheet.unit(judged), utilisation, sheet.said(liveness.word())]);

        let unless_exceeded = |word| {
            let [fails, word] = [words::verdict(Verdict::Fail), word].map(|word| quoted(sheet, word));
            format!("IF({demand}>{capacity}+1E-9*ABS({capacity}),{fails},{word})")
        };
        let word = words::verdict(check.verdict);
        let exported = if check.passes { unless_exceeded(word) } else { quoted(sheet, word) };
        let edited = match (liveness, check.verdict) {
            (Liveness::Live, Verdict::Pass | Verdict::Fail) => unless_exceeded(words::WITHIN_LIMIT),
            _ => quoted(sheet, words::RECALCULATE),
        };
        sheet.said(word).computed_by(format!("IF({EDITS}>0,{edited},{exported})"))
    }
}
