//! The design basis that a calculation followed.

use super::sheet::{COLUMNS, Cell, Sheet};
use super::style::Style;
use crate::api::Answer;
use crate::api::basis::{BasisFactors, BasisFormula, BasisInput, BasisStatement};
use crate::framework::Message;
use crate::text::{Text, t};

/// Stands beside the verdict.
pub fn title(basis: &BasisStatement) -> Message {
    let marks = [
        (basis.built_in, t!(" It is built in.", "内蔵の基準です。")),
        (!basis.confirmed, t!(" Its values are to be confirmed.", "値は要確認です。")),
        (basis.no_section, t!(" It has no section for this calculation.", "この計算についての規定はありません。")),
    ];
    let title = t!("Design basis: {name} ({revision}).", "設計基準：{name}（{revision}）。");
    let title = title.with("name", whole(&basis.name)).with("revision", whole(&basis.revision));
    let marked = |title, (_, mark)| Text::neutral("{title}{mark}").with("title", title).with("mark", mark);
    marks.into_iter().filter(|(applies, _)| *applies).fold(title, marked)
}

fn whole(text: &str) -> Message {
    Message::authored(text, text)
}

pub fn write(sheet: &mut Sheet, answer: &Answer) {
    let BasisStatement { limitations, values, unused, combinations, unfactored, formulas, .. } = &answer.basis;
    if values.is_empty() && combinations.is_empty() && formulas.is_empty() && limitations.is_none() {
        return;
    }
    sheet.section(t!("Design basis", "設計基準"));
    write_factors(sheet, combinations);
    let not_used = t!("{label}: the entered {value} is not used.", "{label}：入力された {value} は使いません。");
    let not_factored = t!("{label}: no partial factors are applied.", "{label}：部分係数は適用していません。");
    let lines = (values.iter().map(value))
        .chain(unused.iter().map(|input| not_used.with("label", whole(&input.label)).with("value", &*input.value)))
        .chain(unfactored.iter().map(|label| not_factored.with("label", whole(label))))
        .chain(formulas.iter().map(|each| formula(each, answer)))
        .chain(limitations.as_deref().map(whole));
    for line in lines {
        sheet.paragraph(&sheet.locale.say(line), Style::Paragraph);
    }
}

fn write_factors(sheet: &mut Sheet, combinations: &[BasisFactors]) {
    const { assert!(crate::basis::MOST_COMBINATIONS < COLUMNS as usize) };
    let Some(first) = combinations.first() else { return };
    let head = |combination: &BasisFactors| {
        let name = if combination.seismic {
            t!("{name} (earthquake)", "{name}（地震時）")
        } else {
            Text::neutral("{name}")
        };
        sheet.said(name.with("name", &*combination.name))
    };
    let heads: Vec<_> =
        [sheet.said(t!("Partial factor", "部分係数"))].into_iter().chain(combinations.iter().map(head)).collect();
    sheet.line(heads.into_iter().map(|head| head.styled(Style::ColumnHead)));
    for (row, (label, _)) in first.factors.iter().enumerate() {
        let factors =
            combinations.iter().map(|combination| Cell::text(&combination.factors[row].1).styled(Style::Fixed));
        sheet.line([Cell::text(label)].into_iter().chain(factors));
    }
}

fn value(BasisInput { label, value, default, entered, .. }: &BasisInput) -> Message {
    let line = match entered {
        Some(entered) => t!(
            "{label}: {value}, which is overridden by the entered {entered}.",
            "{label}：{value}（入力された {entered} を優先）",
        )
        .with("entered", &**entered),
        None => t!("{label}: {value}, in place of the default ({default}).", "{label}：{value}（既定値は {default}）")
            .with("default", &**default),
    };
    line.with("label", whole(label)).with("value", &**value)
}

fn formula(BasisFormula { key, label, formula, when, left_out }: &BasisFormula, answer: &Answer) -> Message {
    let line = match (when, answer.results.get(&**key).and_then(|figure| figure.text.as_deref())) {
        (Some(when), _) if *left_out => t!(
            "{label}: {formula}. It is left out, since it applies only when {when}.",
            "{label}：{formula}（{when} の場合のみ適用するため省略）",
        )
        .with("when", whole(when)),
        (_, Some(value)) => t!("{label}: {formula} = {value}", "{label}：{formula} = {value}").with("value", value),
        _ => t!("{label}: {formula}", "{label}：{formula}").into(),
    };
    line.with("label", whole(label)).with("formula", whole(formula))
}
