//! Reads the mapped columns, row by row, into datasets. No row is dropped without a word.

use super::grid::Row;
use super::layout::Layout;
use super::mapping::{Column, Mapping, factor, named};
use super::vocabulary::{GROUP, ORDER, header_unit, is_blank, is_summary};
use super::{Answers, Dataset, refuse, too_many_rows};
use crate::mechanics::numeric::sort_by_x;
use crate::sheet::{Field, Kind, Message, Notice, Problem, Problems, Value, out_of_range, unreadable};
use crate::text::{Text, t};
use crate::units::date::{self, Order};
use crate::units::{Measure, Unreadable, normalise, split_number};

const MOST_FAULTS: usize = 10;
const MOST_DATASETS: usize = 500;

type Cells = Vec<(String, Value)>;

pub fn read(
    layout: &Layout,
    mapping: &Mapping,
    table: &Field,
    fields: &[&Field],
    answers: &Answers,
    notices: &mut Vec<Notice>,
) -> Result<Vec<Dataset>, Problems> {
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
        let is_footer = index > last_data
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
    for (lines, code, message) in [
        (
            incomplete,
            "rows-incomplete",
            t(
                "Lines left out for a missing value ({count}): {lines}.",
                "値が欠けているため読み込まなかった行（{count}行）：{lines}",
            ),
        ),
        (
            skipped,
            "rows-unreadable",
            t("Lines left out as unreadable ({count}): {lines}.", "読み取れないため除いた行（{count}行）：{lines}"),
        ),
        (
            other,
            "rows-not-data",
            t(
                "Lines passed over as totals, headers or notes ({count}): {lines}.",
                "集計・見出し・注記として読み飛ばした行（{count}行）：{lines}",
            ),
        ),
    ] {
        notices.extend((!lines.is_empty()).then(|| Notice::caution(code, listing(message, &lines))));
    }
    if kept.is_empty() {
        return Err(refuse(
            "no-data",
            t(
                "No row has all the values needed. Check the columns chosen.",
                "必要な値がそろった行がありません。列の指定を確認してください。",
            ),
        )
        .into());
    }
    let groups = groups(layout, mapping, table, kept);
    groups.into_iter().map(|(name, rows)| dataset(layout, table, fields, name, rows).map_err(Problems::from)).collect()
}

pub fn listing(message: Text, lines: &[usize]) -> Message {
    let shown: Vec<_> =
        lines.iter().take(12).map(usize::to_string).chain((lines.len() > 12).then(|| "…".to_owned())).collect();
    message.with("count", lines.len()).with("lines", &*shown.join(", "))
}

type Group<'a> = (String, Vec<(Row<'a>, Cells)>);

/// Several tests on one sheet, each named on all of its rows or on its first alone.
fn groups<'a>(layout: &Layout, mapping: &Mapping, table: &Field, rows: Vec<(Row<'a>, Cells)>) -> Vec<Group<'a>> {
    let is_curve = table.columns().iter().any(|field| field.key == "omit") && table.columns().len() > 2;
    let columns: Vec<_> = named(layout, GROUP, None)
        .1
        .into_iter()
        .filter(|&index| is_curve && !mapping.columns.iter().any(|c| c.index == index))
        .collect();
    let (mut names, mut current, mut membership) = (Vec::new(), vec![""; columns.len()], Vec::new());
    for (row, _) in &rows {
        current
            .iter_mut()
            .zip(&columns)
            .filter(|(_, index)| !row.cell(**index).is_empty())
            .for_each(|(name, index)| *name = row.cell(*index));
        let name = current.join(" ");
        membership.push(names.iter().position(|known| *known == name).unwrap_or_else(|| {
            names.push(name);
            names.len() - 1
        }));
        // A name for every row or two is a label, not a test.
        if names.len() > MOST_DATASETS.min(rows.len() / 3).max(1) {
            return vec![(String::new(), rows)];
        }
    }
    let mut groups: Vec<Group> = names.into_iter().map(|name| (name, Vec::new())).collect();
    rows.into_iter().zip(membership).for_each(|(row, group)| groups[group].1.push(row));
    groups
}

fn dataset(
    layout: &Layout,
    table: &Field,
    fields: &[&Field],
    name: String,
    mut rows: Vec<(Row, Cells)>,
) -> Result<Dataset, Problem> {
    if let Kind::Table { most, .. } = table.kind
        && rows.len() > most
    {
        return Err(too_many_rows(most));
    }
    let numbers = |index: usize| {
        rows.iter().map(|(row, _)| split_number(row.cell(index)).ok().map(|read| read.0)).collect::<Option<Vec<_>>>()
    };
    let mut inputs = Vec::new();
    if let Some(field) = fields
        .iter()
        .find(|field| field.key == "specificGravity" && !table.columns().iter().any(|column| column.key == field.key))
    {
        let values = named(layout, field.key, Some(field)).1.first().and_then(|&index| numbers(index));
        let constant = values.filter(|values| values.windows(2).all(|pair| pair[0].total_cmp(&pair[1]).is_eq()));
        inputs.extend(constant.map(|values| (field.key.to_owned(), Value::Number(values[0]))));
    }
    let steps = named(layout, ORDER, None).1.first().and_then(|&index| numbers(index));
    let mut order: Vec<_> =
        (0..rows.len()).map(|row| (steps.as_ref().map_or(0.0, |steps| steps[row]), row as f64)).collect();
    sort_by_x(&mut order);
    let rows = order.iter().map(|&(_, row)| Value::Map(std::mem::take(&mut rows[row as usize].1)));
    inputs.push((table.key.to_owned(), Value::List(rows.collect())));
    Ok(Dataset { name, inputs: Value::Map(inputs) })
}

struct Reader<'a> {
    layout: &'a Layout<'a>,
    /// Each with the factor for its bare numbers.
    columns: Vec<(&'a Column, f64)>,
    /// The mould's columns, and the factor from their quotient to g/cm³.
    mould: Option<([usize; 3], f64)>,
    decimal_comma: bool,
    date_order: Option<Order>,
}

impl<'a> Reader<'a> {
    fn new(layout: &'a Layout, mapping: &'a Mapping, answers: &Answers) -> Result<Self, Problem> {
        let measure = |column: &Column| column.field.as_number().map(|number| number.measure);
        let cells = |dates: bool| {
            let wanted =
                move |column: &&Column| measure(column).is_some_and(|measure| (measure == Measure::Date) == dates);
            mapping.columns.iter().filter(wanted).flat_map(|column| layout.column(column.index))
        };
        let mould = mapping.mould.map(|columns| {
            let size = |index: usize, measure, usual| {
                factor(header_unit(&layout.header[index], measure).as_deref().unwrap_or(usual), measure)
            };
            let density = size(columns[1], Measure::Mass, "g")
                .filter(|mass| Some(*mass) == size(columns[2], Measure::Mass, "g"))
                .zip(size(columns[0], Measure::Volume, "cm3"));
            let message = t(
                "The mould's masses or volume are in an unknown unit. Add a column of wet density.",
                "モールドの質量か容量の単位を読めません。湿潤密度の列を追加してください。",
            );
            density.map(|(mass, volume)| (columns, mass / volume)).ok_or_else(|| refuse("unknown-unit", message))
        });
        let scale = |column: &Column| {
            column.unit.as_deref().zip(measure(column)).and_then(|(unit, measure)| factor(unit, measure))
        };
        Ok(Self {
            layout,
            columns: mapping.columns.iter().map(|column| (column, scale(column).unwrap_or(1.0))).collect(),
            mould: mould.transpose()?,
            decimal_comma: answers.decimal_comma.map_or_else(|| decimal_comma(cells(false), layout.delimiter), Ok)?,
            date_order: answers.date_order.map_or_else(|| date_order(cells(true)), |order| Ok(Some(order)))?,
        })
    }

    /// `None` if a value that is needed is blank.
    fn row(&self, row: Row) -> Result<Option<Cells>, Problem> {
        let at_line = |message: Message| {
            Problem::new(
                "skipUnreadable",
                "unreadable-row",
                t("Line {line}: {message}", "{line}行目：{message}").with("line", row.line).with("message", message),
            )
        };
        // An unquoted decimal comma makes one cell two, and shifts all that follow.
        if self.layout.delimiter == b','
            && !self.layout.header.is_empty()
            && row.cells().skip(self.layout.header.len()).any(|cell| cell.parse::<f64>().is_ok())
        {
            return Err(at_line(
                t(
                    "it has more numbers than the header has names. Check it for stray commas.",
                    "見出しより数値の数が多くなっています。余分なカンマがないか確認してください。",
                )
                .into(),
            ));
        }
        let mut cells = Vec::with_capacity(self.columns.len());
        for &(column, scale) in &self.columns {
            let (text, field) = (row.cell(column.index), column.field);
            if is_blank(text) {
                if field.optional {
                    continue;
                }
                return Ok(None);
            }
            let fault = |message: Message| {
                at_line(
                    t("“{text}” as “{label}”. {message}", "「{label}」の「{text}」。{message}")
                        .with("text", text)
                        .with("label", field.label)
                        .with("message", message),
                )
            };
            let value = match &field.kind {
                Kind::Number(spec) if spec.measure == Measure::Date => Value::Text(date::format(
                    date::parse(text, self.date_order).map_err(|why| fault(unreadable(why, spec.measure).1))?,
                )),
                Kind::Number(spec) => {
                    let number =
                        self.number(text, spec.measure, scale).map_err(|why| fault(unreadable(why, spec.measure).1))?;
                    out_of_range(spec, number).map_or(Ok(Value::Number(number)), |message| Err(fault(message)))?
                }
                Kind::Flag => {
                    Value::Text(text.to_owned()).as_flag().map_or_else(|| Value::Text(text.to_owned()), Value::Bool)
                }
                _ => Value::Text(text.to_owned()),
            };
            cells.push((field.key.to_owned(), value));
        }
        if let Some((columns, scale)) = self.mould {
            let [Ok(volume @ f64::MIN_POSITIVE..), Ok(empty), Ok(filled)] =
                columns.map(|index| self.number(row.cell(index), Measure::Ratio, 1.0))
            else {
                return Ok(None);
            };
            cells.push(("wetDensity".to_owned(), Value::Number(rounded(scale * (filled - empty) / volume))));
        }
        Ok(Some(cells).filter(|cells| !cells.is_empty()))
    }

    fn number(&self, text: &str, measure: Measure, scale: f64) -> Result<f64, Unreadable> {
        let plain = text.parse::<f64>().ok().filter(|_| !(self.decimal_comma && text.contains('.')));
        let (number, unit) = match plain {
            Some(number) => (number, String::new()),
            None => match split_number(text) {
                Err(Unreadable::AmbiguousComma { decimal, thousands }) => {
                    let written = normalise(text);
                    split_number(&written.replacen(
                        &decimal.replace('.', ","),
                        if self.decimal_comma { &decimal } else { &thousands },
                        1,
                    ))?
                }
                // Beside decimal commas, a point that sets off three digits marks thousands.
                Ok(_)
                    if self.decimal_comma
                        && matches!(split_number(&text.replace('.', ",")), Err(Unreadable::AmbiguousComma { .. })) =>
                {
                    split_number(&text.replace('.', ""))?
                }
                read => read?,
            },
        };
        let value = number * if unit.is_empty() { scale } else { crate::units::unit_factor(&unit, measure)? };
        if value.is_finite() { Ok(rounded(value)) } else { Err(Unreadable::NotANumber) }
    }
}

/// To twelve digits, so that a conversion leaves no trail of nines.
fn rounded(value: f64) -> f64 {
    let scale = 10_f64.powi(11 - value.abs().log10().floor().clamp(-11.0, 11.0) as i32);
    (value * scale).round() / scale + 0.0
}

/// Whether the file's decimal mark is the comma. One "1,5" or "1.5" settles every "1,234" beside it.
fn decimal_comma<'a>(cells: impl Iterator<Item = &'a str>, delimiter: u8) -> Result<bool, Problem> {
    let (mut commas, mut points, mut doubtful) = (false, false, None);
    for cell in cells.filter(|cell| cell.contains([',', '.', '，', '．'])) {
        let cell = if cell.is_ascii() { cell.into() } else { std::borrow::Cow::Owned(normalise(cell)) };
        let comma_last = cell.rfind(',') > cell.rfind('.');
        if !comma_last && points {
            continue;
        }
        let as_comma =
            if comma_last { cell.clone() } else { cell.replace('.', ";").replace(',', ".").replace(';', ",").into() };
        match split_number(&as_comma) {
            Err(Unreadable::AmbiguousComma { .. }) if comma_last => doubtful = Some(cell.into_owned()),
            Ok(_) if as_comma.matches(',').count() == 1 => *(if comma_last { &mut commas } else { &mut points }) = true,
            _ => {}
        }
    }
    match doubtful {
        Some(cell) if commas == points && (commas || delimiter != b';') => {
            let message = t(
                "In “{text}”, is the comma a decimal mark or a thousands mark?",
                "「{text}」のカンマは小数点ですか、桁区切りですか。",
            );
            Err(Problem::new("decimal", "which-decimal", message.with("text", &*cell)))
        }
        Some(_) => Ok(!points),
        None => Ok(commas && !points),
    }
}

/// Day first or month first, if any date in the file can be only one of them.
fn date_order<'a>(cells: impl Iterator<Item = &'a str>) -> Result<Option<Order>, Problem> {
    let (mut possible, mut doubtful) = (vec![Order::DayFirst, Order::MonthFirst], None);
    for cell in cells {
        let reading = date::parse(cell, None);
        if reading == Err(Unreadable::AmbiguousDate) {
            doubtful.get_or_insert(cell);
        }
        if reading != Err(Unreadable::NotADate) && possible.len() == 2 {
            let readable = |order: &Order| date::parse(cell, Some(*order)).is_ok();
            possible = Some(possible.iter().copied().filter(readable).collect::<Vec<_>>())
                .filter(|left| !left.is_empty())
                .unwrap_or(possible);
        }
    }
    match (doubtful, &possible[..]) {
        // With a year of two digits, 15/4/26 could start with the year, so no date settles it.
        (_, &[only])
            if doubtful.is_none_or(|cell| cell.split(|c: char| !c.is_ascii_digit()).any(|part| part.len() == 4)) =>
        {
            Ok(Some(only))
        }
        (None, _) => Ok(None),
        (Some(cell), _) => {
            let message = t("In “{text}”, which comes first?", "「{text}」は年・月・日のどれが先ですか。");
            Err(Problem::new("dateOrder", "which-date-order", message.with("text", cell)))
        }
    }
}
