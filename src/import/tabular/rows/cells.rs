//! One row of text, read into values in base units.

use super::conventions::{date_order, decimal_comma};
use crate::framework::{Kind, Message, Problem, Value, out_of_range, unreadable};
use crate::import::answers::Answers;
use crate::import::dataset::Cells;
use crate::import::problems::refuse;
use crate::import::tabular::columns::clock::elapsed;
use crate::import::tabular::columns::mapping::{Column, Mapping};
use crate::import::tabular::layout::Layout;
use crate::import::text::export::restored;
use crate::import::text::grid::{Row, SPACES, is_value};
use crate::import::vocabulary::names::{is_blank, tidied};
use crate::import::vocabulary::units::{factor, header_unit, is_weight};
use crate::text::t;
use crate::units::date::{self, Order};
use crate::units::{Measure, Unreadable, normalise, split_number};

pub struct Reader<'a> {
    layout: &'a Layout<'a>,
    /// Each with the factor for its bare numbers.
    columns: Vec<(&'a Column, f64)>,
    /// The mould's columns, and the factor from their quotient to g/cm³.
    mould: Option<([usize; 3], f64)>,
    clock: Option<usize>,
    /// In spaced text, the cells that a row must have for each to be known by its place.
    least_width: usize,
    decimal_comma: bool,
    date_order: Option<Order>,
}

impl<'a> Reader<'a> {
    pub fn new(layout: &'a Layout, mapping: &'a Mapping, answers: &Answers) -> Result<Self, Problem> {
        let measure = |column: &Column| column.field.as_number().map(|number| number.measure);
        let holding = |dates: bool| {
            let wanted = |column: &&Column| measure(column).is_some_and(|measure| (measure == Measure::Date) == dates);
            mapping.columns.iter().filter(wanted).map(|column| column.index).collect::<Vec<_>>()
        };
        let dates = holding(true).into_iter().flat_map(|column| layout.column(column));
        let mould = mapping.mould.map(|columns| {
            let size = |index: usize, measure, usual| {
                factor(header_unit(&layout.header[index], measure).as_deref().unwrap_or(usual), measure)
            };
            let density = size(columns[1], Measure::Mass, "g")
                .filter(|mass| Some(*mass) == size(columns[2], Measure::Mass, "g"))
                .zip(size(columns[0], Measure::Volume, "cm3"));
            let message = t!(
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
            clock: mapping.clock,
            least_width: if layout.delimiter == SPACES { usual_width(layout) } else { 0 },
            decimal_comma: answers.decimal_comma.map_or_else(|| decimal_comma(layout, &holding(false)), Ok)?,
            date_order: answers.date_order.map_or_else(|| date_order(dates), |order| Ok(Some(order)))?,
        })
    }

    /// `None` if a value that is needed is blank.
    pub fn row(&self, row: Row) -> Result<Option<Cells>, Problem> {
        let at_line = |message: Message| {
            let place = if self.layout.sideways {
                t!("Column {line}: {message}", "{line}列目：{message}")
            } else {
                t!("Line {line}: {message}", "{line}行目：{message}")
            };
            Problem::new("skipUnreadable", "unreadable-row", place.with("line", row.line).with("message", message))
        };
        // An unquoted decimal comma makes one cell two, and shifts all that follow.
        if self.layout.delimiter == b','
            && !self.layout.header.is_empty()
            && row.cells().skip(self.layout.header.len()).any(|cell| cell.parse::<f64>().is_ok())
        {
            return Err(at_line(
                t!(
                    "it has more numbers than the header has names. Check it for stray commas.",
                    "見出しより数値の数が多くなっています。余分なカンマがないか確認してください。",
                )
                .into(),
            ));
        }
        if (2..self.least_width).contains(&row.width) {
            let message = t!(
                "a value is missing, and spaces cannot show which. Put “-” in its place.",
                "値が欠けており、空白区切りではどの列か分かりません。欠けた位置に「-」を入れてください。",
            );
            return Err(at_line(message.into()));
        }
        let mut cells = Vec::with_capacity(self.columns.len());
        for &(column, scale) in &self.columns {
            let (text, field) = (row.cell(column.index), column.field);
            if is_blank(text) {
                let stands_in =
                    |(other, _): &(&Column, f64)| field.rivals(other.field) && !is_blank(row.cell(other.index));
                if field.optional || self.columns.iter().any(stands_in) {
                    continue;
                }
                return Ok(None);
            }
            let fault = |message: Message| {
                at_line(
                    t!("“{text}” as “{label}”. {message}", "「{label}」の「{text}」。{message}")
                        .with("text", text)
                        .with("label", field.label)
                        .with("message", message),
                )
            };
            let value = match &field.kind {
                Kind::Number(spec) if spec.measure == Measure::Date => {
                    let day =
                        date::parse(text, self.date_order).map_err(|why| fault(unreadable(why, spec.measure).1))?;
                    let clock = self.clock.map(|index| row.cell(index)).filter(|clock| !is_blank(clock));
                    let time = clock.map_or(Ok(0.0), |clock| {
                        let message = t!("“{text}” is not a time of day.", "「{text}」は時刻として読めません。");
                        date::time_of_day(clock).ok_or_else(|| at_line(message.with("text", clock)))
                    })?;
                    Value::Text(date::format(if clock.is_some() { day.floor() + time } else { day }))
                }
                Kind::Number(spec) => {
                    let number =
                        self.number(text, spec.measure, scale).map_err(|why| fault(unreadable(why, spec.measure).1))?;
                    out_of_range(spec, number).map_or(Ok(Value::Number(number)), |message| Err(fault(message)))?
                }
                Kind::Flag => {
                    Value::Text(text.to_owned()).as_flag().map_or_else(|| Value::Text(text.to_owned()), Value::Bool)
                }
                _ => restored(&tidied(text)).into(),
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
        if plain.is_none()
            && let Some((clock, hour)) = elapsed(text).and_then(|clock| Some((clock, factor("h", measure)?)))
        {
            return Ok(rounded(clock.amount * if clock.has_three_parts { hour } else { scale }));
        }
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
        let scale = match &*unit {
            "" => scale,
            unit if is_weight(unit, measure) => factor(unit, measure).unwrap_or(scale),
            unit => crate::units::unit_factor(unit, measure)?,
        };
        let value = number * scale;
        if value.is_finite() { Ok(rounded(value)) } else { Err(Unreadable::NotANumber) }
    }
}

/// As far as the last value of a usual row.
fn usual_width(layout: &Layout) -> usize {
    let width = |row: &Row| (0..row.width.min(500)).rfind(|&index| is_value(row.cell(index))).map(|last| last + 1);
    let mut widths: Vec<_> = layout.data.iter().take(50).filter_map(width).collect();
    widths.sort_unstable();
    widths.get(widths.len() / 2).copied().unwrap_or(0)
}

/// To twelve digits, so that a conversion leaves no trail of nines.
fn rounded(value: f64) -> f64 {
    let scale = 10_f64.powi(11 - value.abs().log10().floor().clamp(-11.0, 11.0) as i32);
    (value * scale).round() / scale + 0.0
}
