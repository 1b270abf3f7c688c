//! Every input that was used, with where its value came from.

use super::Member;
use super::cells::{Cells, Known, Liveness};
use super::runs::{MOST_NUDGED_ROWS, Place, Runs};
use super::sheet::{COLUMNS, Cell, Sheet, VALUE_COLUMN};
use super::style::Style;
use super::tables::{BAND, column_head};
use super::words;
use crate::api::project::Followed;
use crate::basis::Provisions;
use crate::framework::{Entry, Field, Kind, Message, Value};
use crate::text::{Text, t};
use crate::units::{Digits, Measure, Quantity};

/// Of the rows that a note under a table names.
const MOST_LISTED_ROWS: usize = 20;

pub struct InputWriter<'a> {
    pub member: &'a Member<'a>,
    pub provisions: &'a Provisions,
    /// With the links followed.
    pub entered: &'a Value,
    /// The same, with the design basis's values in its blanks.
    pub given: &'a Value,
    /// The linked inputs, each with the name of its source.
    pub followed: Vec<(&'a Followed<'a>, &'a str)>,
    pub assumed_by_rule: &'a [String],
    pub runs: &'a Runs,
    /// Whether it is the derived inputs' turn to have their cells noted, or the others'.
    pub places_derived: bool,
}

enum Used<'a> {
    Number(Quantity),
    Words(Text),
    Name(&'a str),
}

impl InputWriter<'_> {
    /// A blank may be derived from inputs below it, as a wall's height is from its layers, so those are placed first.
    pub fn write(&mut self, sheet: &mut Sheet, cells: &mut Cells) {
        let first = sheet.row;
        for places_derived in [false, true] {
            (sheet.row, self.places_derived) = (first, places_derived);
            self.write_all(sheet, cells);
        }
    }

    fn write_all(&self, sheet: &mut Sheet, cells: &mut Cells) {
        sheet.column_heads(&[
            (t!("Input", "項目"), 1),
            (words::SYMBOL, 1),
            (words::VALUE, 1),
            (words::UNIT, 1),
            (t!("Origin", "値の由来"), COLUMNS - 4),
        ]);
        for section in self.member.calculator.sections {
            let singles = section.fields.iter().map(|&field| Place { row: None, field });
            let singles: Vec<_> = singles.filter_map(|place| Some((place, self.used(place)?))).collect();
            if !singles.is_empty() {
                sheet.paragraph(sheet.locale.text(section.title), Style::Subheading);
            }
            for (place, used) in singles {
                self.write_single(sheet, cells, place, &used);
            }
        }
        for table in self.member.calculator.fields() {
            self.write_table(sheet, cells, table);
        }
    }

    fn write_single(&self, sheet: &mut Sheet, cells: &mut Cells, place: Place, used: &Used) {
        let mut line = vec![sheet.said(place.field.label), Cell::text(place.field.symbol)];
        let value = self.cell(sheet, cells, place, used, VALUE_COLUMN);
        match used {
            Used::Number(quantity) => line.extend([value, sheet.unit(*quantity)]),
            _ => line.push(value.across(2)),
        }
        line.push(sheet.said(self.origin(place).unwrap_or(t!("Entered", "入力値").into())).across(COLUMNS - 4));
        sheet.line(line);
        let known = cells.inputs.get(place.field.key).cloned();
        cells.add_depths(known.as_slice());
    }

    fn write_table(&self, sheet: &mut Sheet, cells: &mut Cells, table: &'static Field) {
        let (rows, locale) = (self.runs.actual.inputs.rows(table), sheet.locale);
        let places = |field| (0..rows.len()).map(move |row| Place { row: Some((table, row)), field });
        let is_filled = |field: &&'static Field| match field.kind {
            Kind::Flag => rows.iter().any(|row| row.has(field)),
            _ => places(*field).any(|place| self.used(place).is_some()),
        };
        let columns: Vec<_> = table.columns().iter().copied().filter(is_filled).collect();
        for band in columns.chunks(BAND) {
            sheet.line([]);
            let measure = |field: &Field| field.as_number().map(|number| number.measure);
            let heads = band.iter().map(|field| column_head(field.label, field.symbol, measure(field), locale));
            sheet.line([column_head(table.label, "", None, locale)].into_iter().chain(heads));
            for row in 0..rows.len() {
                let mut line = vec![Cell::text(&format!("{} {}", locale.text(table.row_name()), row + 1))];
                for (column, &field) in (1..).zip(band) {
                    let place = Place { row: Some((table, row)), field };
                    let cell = self.used(place).map(|used| self.cell(sheet, cells, place, &used, column));
                    line.push(cell.unwrap_or(Cell::text("")));
                }
                sheet.line(line);
            }
            for &field in band {
                self.write_origins(sheet, field, places(field));
                let column: Vec<_> =
                    places(field).map_while(|place| cells.inputs.get(&place.path()).cloned()).collect();
                cells.add_depths(if field.key == "thickness" { &column } else { &[] });
            }
        }
    }

    /// A note for each origin that some of a column's cells have.
    fn write_origins(&self, sheet: &mut Sheet, field: &Field, column: impl Iterator<Item = Place>) {
        let mut origins: Vec<(String, Vec<String>)> = Vec::new();
        let mut count = 0;
        for (row, place) in column.enumerate().filter(|(_, place)| self.used(*place).is_some()) {
            count += 1;
            let Some(origin) = self.origin(place).map(|origin| sheet.locale.say(origin)) else { continue };
            match origins.iter_mut().rfind(|(known, _)| *known == origin) {
                Some((_, rows)) => rows.push((row + 1).to_string()),
                None => origins.push((origin, vec![(row + 1).to_string()])),
            }
        }
        for (origin, rows) in origins {
            let note = match rows.len() {
                all if all == count => t!("{label}: {origin}", "{label}：{origin}"),
                1 => t!("{label}, row {rows}: {origin}", "{label}（{rows}行目）：{origin}"),
                _ => t!("{label}, rows {rows}: {origin}", "{label}（{rows}行目）：{origin}"),
            };
            let more = if rows.len() > MOST_LISTED_ROWS { ", …" } else { "" };
            let rows = rows[..rows.len().min(MOST_LISTED_ROWS)].join(", ") + more;
            let note = note.with("label", field.label).with("rows", &*rows).with("origin", &*origin);
            sheet.paragraph(&sheet.locale.say(note), Style::Note);
        }
    }

    /// The cell in `column` of the next line. One with a number is noted among `cells`.
    fn cell(&self, sheet: &Sheet, cells: &mut Cells, place: Place, used: &Used, column: u16) -> Cell {
        let inputs = &self.runs.actual.inputs;
        let style = if place.within(inputs).has(place.field) { Style::Entered } else { Style::StandIn };
        let quantity = match *used {
            Used::Number(quantity) => quantity,
            Used::Words(words) => return sheet.said(words).styled(style),
            Used::Name(name) => return Cell::text(name).styled(style),
        };
        let cell = sheet.quantity(quantity, Digits::AsGiven).styled(style);
        let is_derived = !place.within(inputs).has(place.field) && place.within(inputs).quantity(place.field).is_none();
        let is_reading = place.row.is_some_and(|(table, _)| inputs.rows(table).len() > MOST_NUDGED_ROWS);
        if is_reading || is_derived != self.places_derived {
            return cell;
        }
        let (path, symbol) = (place.path(), place.field.symbol);
        let trail = self.runs.trail(|run| place.quantity(run));
        // A blank that takes another input's value goes on doing so.
        let source = is_derived.then(|| cells.identify(&trail, symbol)).flatten();
        let liveness =
            if is_derived { source.as_ref().map_or(Liveness::Fixed, |it| it.liveness) } else { Liveness::Live };
        let label = sheet.locale.say(place.field.label);
        let known =
            Known { reference: sheet.address(column), measure: quantity.measure, trail, liveness, symbol, label };
        if source.is_none() {
            cells.add(known.clone());
        }
        cells.inputs.insert(path, known);
        cell.computed_by(source.map(|source| source.repeated_as(quantity, sheet.locale.units)))
    }

    fn raw_row(&self, place: Place) -> &Value {
        place.row.map_or(self.given, |(table, row)| &self.given.items_at(table.key)[row])
    }

    fn used(&self, place: Place) -> Option<Used<'_>> {
        let (Place { row, field }, run) = (place, &self.runs.actual);
        let inputs = place.within(&run.inputs);
        let is_given = |key: &&str| inputs.entry(key).is_some();
        let siblings = row.map_or(&[][..], |(table, _)| table.columns()).iter().copied();
        let applies = self.member.calculator.uses(field, self.given)
            && !self.provisions.replaces(field)
            && field.is_chosen(siblings, self.raw_row(place))
            && (inputs.has(field) || field.belongs_to.is_empty() || field.belongs_to.iter().any(is_given));
        let yes_or_no = |is_set| Used::Words(if is_set { t!("Yes", "はい") } else { t!("No", "いいえ") });
        match (field.kind, inputs.entry(field.key)) {
            _ if !applies => None,
            (_, Some(Entry::Date(date))) => Some(Used::Number(Measure::Date.of(*date))),
            (_, Some(Entry::Name(name))) => Some(Used::Name(name)),
            (_, Some(Entry::Flag(is_set))) => Some(yes_or_no(*is_set)),
            (Kind::Flag, _) => Some(yes_or_no(field.is_on)),
            (Kind::Choice(options), _) => {
                let key = inputs.option_key(field)?;
                options.iter().find(|option| option.0 == key).map(|option| Used::Words(option.1))
            }
            (Kind::Number(_), _) => place.quantity(run).map(Used::Number).or_else(|| {
                let is_state = !field.is_derived && row.is_none() && !field.alternatives.iter().any(is_given);
                let has_words =
                    field.fallback != Text::NONE && (is_state || self.assumed_by_rule.contains(&place.path()));
                has_words.then_some(Used::Words(field.fallback))
            }),
            (Kind::Name | Kind::Table { .. }, _) => None,
        }
    }

    /// `None` for a value that the user entered here.
    fn origin(&self, place: Place) -> Option<Message> {
        let (field, path) = (place.field, place.path());
        if !place.within(&self.runs.actual.inputs).has(field) {
            let origin = match (field.is_assumed, field.is_derived) {
                (true, _) => t!("Not entered, so assumed: {rule}", "未入力のため仮定：{rule}"),
                (_, true) => t!("Not entered, so derived: {rule}", "未入力のため算定：{rule}"),
                _ => t!("Default", "既定値"),
            };
            return Some(origin.with("rule", field.fallback));
        }
        if place.row.is_none() && self.entered.get(field.key).is_none_or(Value::is_blank) {
            return Some(t!("From the design basis", "設計基準の値").into());
        }
        let mut examples = self.member.saved.items_at("fromExample").iter().filter_map(Value::as_text);
        if examples.any(|example| covers(example, &path)) {
            return Some(
                t!("An example's value or an assumed one, not yet accepted", "計算例の値または仮の値（未確認）").into(),
            );
        }
        if let Some((_, source)) = self.followed.iter().rfind(|(followed, _)| covers(&followed.path, &path)) {
            return Some(t!("Linked to “{source}”", "「{source}」を参照").with("source", *source));
        }
        let specimen = self.raw_row(place).get(field.key)?.get("specimen")?.as_text()?;
        Some(t!("Measured on specimen {specimen}", "供試体 {specimen} の試験値").with("specimen", specimen))
    }
}

/// Whether `path` is at or under `pattern`, in which a `*` stands for every row.
fn covers(pattern: &str, path: &str) -> bool {
    let mut parts = path.split('.');
    pattern.split('.').all(|wanted| parts.next().is_some_and(|part| wanted == "*" || wanted == part))
}
