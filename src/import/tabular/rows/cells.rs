//! One row of text, read into values in base units.

use super::conventions::{date_order, decimal_comma};
use super::{Blanks, words};
use crate::framework::{Field, Kind, Message, Problem, Value, out_of_range, unreadable};
use crate::import::answers::Answers;
use crate::import::dataset::Cells;
use crate::import::problems::refuse;
use crate::import::tabular::columns::clock::elapsed;
use crate::import::tabular::columns::mapping::{Column, Mapping};
use crate::import::tabular::layout::Layout;
use crate::import::text::export::restored;
use crate::import::text::grid::{Row, SPACES, is_value};
use crate::import::vocabulary::auxiliary::is_log;
use crate::import::vocabulary::names::{is_blank, tidied};
use crate::import::vocabulary::units::{factor, header_unit, is_weight};
use crate::text::t;
use crate::units::date::{self, Order};
use crate::units::{Measure, Unreadable, normalise, split_number};

pub enum Line {
    Whole(Cells),
    /// It lacks a value that is needed, or one that could not be read.
    WithBlanks(Cells),
    Incomplete,
}

pub struct Reader<'a> {
    layout: &'a Layout<'a>,
    blanks: Blanks,
    is_log: bool,
    skips_unreadable: bool,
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
    pub fn new(layout: &'a Layout, table: &Field, mapping: &'a Mapping, answers: &Answers) -> Result<Self, Problem> {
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
            blanks: Blanks::of(table),
            is_log: is_log(table),
            skips_unreadable: answers.skip_unreadable,
            columns: mapping.columns.iter().map(|column| (column, scale(column).unwrap_or(1.0))).collect(),
            mould: mould.transpose()?,
            clock: mapping.clock,
            least_width: if layout.delimiter == SPACES { usual_width(layout) } else { 0 },
            decimal_comma: answers.decimal_comma.map_or_else(|| decimal_comma(layout, &holding(false)), Ok)?,
            date_order: answers.date_order.map_or_else(|| date_order(dates), |order| Ok(Some(order)))?,
        })
    }

    pub fn row(&self, row: Row) -> Result<Line, Problem> {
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
        let (mut missing, mut has_figure, mut blanked) = (None, false, None);
        for &(column, scale) in &self.columns {
            let (field, before) = (column.field, cells.len());
            match self.read_cell(row, column, scale, &mut cells) {
                Ok(()) => {}
                // The rest of the row could change the verdict, so only the cell is left out.
                Err(message) if self.skips_unreadable && self.may_blank(field) => blanked = Some(message),
                Err(message) => return Err(at_line(message)),
            }
            let is_read = cells.len() > before;
            has_figure |= is_read && !["date", "time"].contains(&field.key) && field.as_number().is_some();
            if !is_read && self.is_needed(field, row) {
                missing.get_or_insert(field);
            }
        }
        if let Some((columns, scale)) = self.mould {
            let [Ok(volume @ f64::MIN_POSITIVE..), Ok(empty), Ok(filled)] =
                columns.map(|index| self.number(row.cell(index), Measure::Ratio, 1.0))
            else {
                return Ok(Line::Incomplete);
            };
            cells.push(("wetDensity".to_owned(), Value::Number(rounded(scale * (filled - empty) / volume))));
        }
        if let Some(message) = blanked.take_if(|_| !has_figure) {
            return Err(at_line(message));
        }
        match (missing, self.blanks) {
            _ if cells.is_empty() => Ok(Line::Incomplete),
            (None, _) => Ok(if blanked.is_some() { Line::WithBlanks(cells) } else { Line::Whole(cells) }),
            (Some(_), Blanks::Kept) if has_figure => Ok(Line::WithBlanks(cells)),
            (Some(field), Blanks::Asked) if has_figure => {
                let message = if field.key == "blowCount" {
                    t!(
                        "“{label}” is blank. Write 0 if the rods sank, or leave the line out if no test was made.",
                        "「{label}」が空欄です。自沈の場合は 0 を記入し、試験をしていない場合はこの行を除いてください。",
                    )
                } else {
                    t!(
                        "“{label}” is blank. Fill it in, or leave the line out.",
                        "「{label}」が空欄です。記入するか、この行を除いてください。"
                    )
                };
                Err(at_line(message.with("label", field.label)))
            }
            (Some(_), _) => Ok(Line::Incomplete),
        }
    }

    fn is_needed(&self, field: &Field, row: Row) -> bool {
        let gives = |is_it: &dyn Fn(&Field) -> bool| {
            self.columns.iter().any(|(other, _)| {
                other.field.key != field.key && is_it(other.field) && !is_blank(row.cell(other.index))
            })
        };
        match field.key {
            "depthFrom" | "depthTo" => !gives(&|other| other.key.starts_with("depth")),
            _ if field.optional => gives(&|other| field.needed_with.contains(&other.key)),
            _ => !gives(&|other| field.rivals(other)),
        }
    }

    fn may_blank(&self, field: &Field) -> bool {
        self.blanks == Blanks::Kept || self.blanks == Blanks::Asked && field.optional
    }

    /// Adds what the row's cell in `column` gives, if anything.
    fn read_cell(&self, row: Row, column: &Column, scale: f64, cells: &mut Cells) -> Result<(), Message> {
        let (text, field) = (row.cell(column.index), column.field);
        if let Some(values) = words::values(field, text, row) {
            cells.extend(values.into_iter().map(|(key, value)| (key.to_owned(), value.into())));
            return Ok(());
        }
        if is_blank(text) {
            return Ok(());
        }
        let fault = |message: Message| {
            t!("“{text}” as “{label}”. {message}", "「{label}」の「{text}」。{message}")
                .with("text", text)
                .with("label", field.label)
                .with("message", message)
        };
        let value = match &field.kind {
            Kind::Number(spec) if spec.measure == Measure::Date => {
                let day = date::parse(text, self.date_order).map_err(|why| fault(unreadable(why, spec.measure).1))?;
                let clock = self.clock.map(|index| row.cell(index)).filter(|clock| !is_blank(clock));
                let time = clock.map_or(Ok(0.0), |clock| {
                    let message = t!("“{text}” is not a time of day.", "「{text}」は時刻として読めません。");
                    date::time_of_day(clock).ok_or_else(|| message.with("text", clock))
                })?;
                Value::Text(date::format(if clock.is_some() { day.floor() + time } else { day }))
            }
            Kind::Number(spec) => {
                let read = |text: &str| {
                    self.number(text, spec.measure, scale).map_err(|why| fault(unreadable(why, spec.measure).1))
                };
                let is_depth = self.is_log && field.key.starts_with("depth");
                if let Some([(from_key, from), (to_key, to)]) = is_depth.then(|| words::depth_range(text)).flatten() {
                    cells.extend([(from_key.to_owned(), read(&from)?.into()), (to_key.to_owned(), read(&to)?.into())]);
                    return Ok(());
                }
                let number = read(text)?;
                out_of_range(spec, number).map_or(Ok(Value::Number(number)), |message| Err(fault(message)))?
            }
            Kind::Flag => {
                Value::Text(text.to_owned()).as_flag().map_or_else(|| Value::Text(text.to_owned()), Value::Bool)
            }
            _ => words::option(field, text).map_or_else(|| restored(&tidied(text)).into(), Value::from),
        };
        cells.push((field.key.to_owned(), value));
        Ok(())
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
