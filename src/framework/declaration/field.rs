//! The one declaration of an input. The form, validation, types and reference are all made from it.

use std::fmt::Debug;
use std::ops::Bound::{Excluded, Included, Unbounded};

use super::reading::{Choice, Choices, Defaulted, Flag, Name, Optional, Reading, Required, Rows};
use crate::framework::{Situation, Value};
use crate::text::{Text, t};
use crate::units::Measure;

pub type Bound = std::ops::Bound<f64>;

/// `T` says how it is read. A reference to any field coerces to a plain `&Field`, which is what lists hold.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "independent facts, each set by a method of its own")]
pub struct Field<T: ?Sized = dyn Debug + Sync> {
    pub key: &'static str,
    /// As in formulas: `q_u`.
    pub symbol: &'static str,
    pub label: Text,
    /// What it is, where one gets it and what is usual.
    pub help: Text,
    pub kind: Kind,
    pub optional: bool,
    /// What a blank means, where that is not a fixed number: "1 − sin φ", "dry".
    pub fallback: Text,
    /// Whether a blank is a number that the calculator works out, and reports through `Explanation::derive`.
    pub is_derived: bool,
    /// Whether that number stands in for data that the user has not given, and so is shown as assumed.
    pub is_assumed: bool,
    /// Optional fields that make this one necessary when any of them is given.
    pub needed_with: &'static [&'static str],
    /// Other ways to say the same thing. Exactly one is given, or at most one if this field is optional.
    pub alternatives: &'static [&'static str],
    /// Fields that the form offers in its place, though both may be given.
    pub pairs_with: &'static [&'static str],
    /// What a value here takes precedence over: a key in the same row or else on the form, or `table.*.column`. A lock
    /// on one of those holds this field too. An `overriding` column need not name its namesake.
    pub overrides: &'static [&'static str],
    /// It means nothing unless one of these is given.
    pub belongs_to: &'static [&'static str],
    /// The choice field, on the form or in the same row, and those of its options under which this field is used at all.
    pub only_for: Option<(&'static str, &'static [&'static str])>,
    /// A column that the table editor folds away.
    pub rare: bool,
    /// It belongs to the data in a table, as a point picked on them does. New data clear it.
    pub pick: bool,
    /// A flag that is set unless it is cleared.
    pub is_on: bool,
    /// A column that means something else than its namesakes, and so stays out of a link between tables.
    pub unshared: bool,
    /// The page puts the day's date in a blank.
    pub is_today: bool,
    /// A table to which an import adds.
    pub accumulates: bool,
    /// Such a table that holds many instruments, and so takes all of a file's at once.
    pub is_site_record: bool,
    /// A column in which a new row starts with the cell of the row above.
    pub is_carried: bool,
    pub role: Role,
    pub reading: T,
}

/// What a design basis may do with an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Ordinary,
    /// It describes one site or one day, so no basis can give it.
    SiteFact,
    /// A required factor of safety, which a basis cannot set below 1. The situation's combinations replace it.
    /// With no situation it serves either, so only combinations for both replace it.
    GlobalFactor(Option<Situation>),
    /// Any other limit that they replace.
    GlobalLimit(Situation),
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Number(Number),
    /// The first option is the default.
    Choice(&'static [Choice]),
    Flag,
    Name,
    Table {
        columns: &'static [&'static Field],
        row_name: Text,
        least: usize,
        most: usize,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub measure: Measure,
    pub default: Option<f64>,
    pub lower: Bound,
    pub upper: Bound,
    /// Outside this the value gets a caution.
    pub usual: Option<(f64, f64)>,
    pub whole: bool,
    /// A time that may also be given as a date.
    pub or_date: bool,
    /// A percentage that the calculator reads as a fraction.
    pub is_fraction: bool,
}

impl Number {
    pub const fn any(measure: Measure) -> Self {
        Self {
            measure,
            default: None,
            lower: Unbounded,
            upper: Unbounded,
            usual: None,
            whole: false,
            or_date: false,
            is_fraction: false,
        }
    }

    pub const fn within(self, least: f64, most: f64) -> Self {
        Self { lower: Included(least), upper: Included(most), ..self }
    }

    /// Some value within the limits.
    pub fn any_allowed(&self) -> f64 {
        match (self.lower, self.upper) {
            (Included(end), _) | (_, Included(end)) => end,
            (Excluded(low), Excluded(high)) => low.midpoint(high),
            (Excluded(low), Unbounded) => low + 1.0,
            (Unbounded, Excluded(high)) => high - 1.0,
            (Unbounded, Unbounded) => 0.0,
        }
    }
}

impl Field<Required> {
    pub const fn number(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Self {
        Self { symbol, ..Self::new(key, label, Kind::Number(Number::any(measure))) }
    }
}

impl Field<Flag> {
    pub const fn flag(key: &'static str, label: Text) -> Self {
        Self::new(key, label, Kind::Flag)
    }
}

impl Field<Name> {
    pub const fn name(key: &'static str, label: Text) -> Self {
        Self::new(key, label, Kind::Name)
    }
}

impl Field<Rows> {
    pub const fn table(key: &'static str, label: Text, row_name: Text, columns: &'static [&'static Field]) -> Self {
        Self::new(key, label, Kind::Table { columns, row_name, least: 1, most: 200 })
    }
}

impl<T: Choices> Field<T> {
    pub const fn choice(key: &'static str, label: Text) -> Self {
        Self::new(key, label, Kind::Choice(T::OPTIONS))
    }

    /// Offers only these of the enum's options, in this order.
    pub const fn among(self, options: &'static [Choice]) -> Self {
        Self { kind: Kind::Choice(options), ..self }
    }

    /// For a choice with no default.
    pub const fn required(self) -> Self {
        Self { optional: false, ..self }
    }
}

impl<T: Reading> Field<T> {
    const fn new(key: &'static str, label: Text, kind: Kind) -> Self {
        Self {
            key,
            symbol: "",
            label,
            help: Text::NONE,
            kind,
            optional: !matches!(kind, Kind::Number(_) | Kind::Table { .. }),
            fallback: Text::NONE,
            is_derived: false,
            is_assumed: false,
            needed_with: &[],
            alternatives: &[],
            pairs_with: &[],
            overrides: &[],
            belongs_to: &[],
            only_for: None,
            rare: false,
            pick: false,
            is_on: false,
            unshared: false,
            is_today: false,
            accumulates: false,
            is_site_record: false,
            is_carried: false,
            role: Role::Ordinary,
            reading: T::MARKER,
        }
    }

    /// Written out, because `..self` cannot change the type.
    const fn read_as<U: Reading>(self) -> Field<U> {
        Field {
            key: self.key,
            symbol: self.symbol,
            label: self.label,
            help: self.help,
            kind: self.kind,
            optional: self.optional,
            fallback: self.fallback,
            is_derived: self.is_derived,
            is_assumed: self.is_assumed,
            needed_with: self.needed_with,
            alternatives: self.alternatives,
            pairs_with: self.pairs_with,
            overrides: self.overrides,
            belongs_to: self.belongs_to,
            only_for: self.only_for,
            rare: self.rare,
            pick: self.pick,
            is_on: self.is_on,
            unshared: self.unshared,
            is_today: self.is_today,
            accumulates: self.accumulates,
            is_site_record: self.is_site_record,
            is_carried: self.is_carried,
            role: self.role,
            reading: U::MARKER,
        }
    }

    pub const fn help(self, help: Text) -> Self {
        Self { help, ..self }
    }

    pub const fn optional(self) -> Field<T::OrBlank> {
        Field { optional: true, ..self.read_as() }
    }

    /// A blank is worked out in this way.
    pub const fn or_else(self, fallback: Text) -> Field<T::OrBlank> {
        Field { fallback, is_derived: true, ..self.optional() }
    }

    /// A blank is the unfavourable ordinary case, worked out by this rule.
    pub const fn assumed(self, rule: Text) -> Field<T::OrBlank> {
        Field { is_assumed: true, ..self.or_else(rule) }
    }

    /// A blank is this state of affairs, and no number.
    pub const fn blank_means(self, fallback: Text) -> Field<T::OrBlank> {
        Field { fallback, is_derived: false, is_assumed: false, ..self.optional() }
    }

    pub const fn pairs_with(self, pairs_with: &'static [&'static str]) -> Self {
        Self { pairs_with, ..self }
    }

    pub const fn overrides(self, overrides: &'static [&'static str]) -> Self {
        Self { overrides, ..self }
    }

    pub const fn belongs_to(self, belongs_to: &'static [&'static str]) -> Self {
        Self { belongs_to, ..self }
    }

    pub const fn needed_with(self, needed_with: &'static [&'static str]) -> Field<T::OrBlank> {
        Field { needed_with, ..self.optional() }
    }

    pub const fn instead_of(self, alternatives: &'static [&'static str]) -> Field<T::OrBlank> {
        Field { alternatives, ..self.read_as() }
    }

    pub const fn only_for(self, choice: &'static str, options: &'static [&'static str]) -> Field<T::OrBlank> {
        Field { only_for: Some((choice, options)), ..self.read_as() }
    }

    pub const fn rare(self) -> Self {
        Self { rare: true, ..self }
    }

    pub const fn on_by_default(self) -> Self {
        Self { is_on: true, ..self }
    }

    pub const fn today(self) -> Self {
        Self { is_today: true, fallback: t!("today", "今日"), ..self.site_fact() }
    }

    pub const fn site_fact(self) -> Self {
        Self { role: Role::SiteFact, ..self }
    }

    pub const fn global_factor(self, situation: Situation) -> Self {
        Self { role: Role::GlobalFactor(Some(situation)), ..self }
    }

    pub const fn global_factor_of_any_situation(self) -> Self {
        Self { role: Role::GlobalFactor(None), ..self }
    }

    pub const fn global_limit(self, situation: Situation) -> Self {
        Self { role: Role::GlobalLimit(situation), ..self }
    }

    pub const fn accumulating(self) -> Self {
        Self { accumulates: true, ..self }
    }

    pub const fn site_record(self) -> Self {
        Self { is_site_record: true, ..self.accumulating() }
    }

    pub const fn carried(self) -> Self {
        Self { is_carried: true, ..self }
    }

    pub const fn unshared(self) -> Self {
        Self { unshared: true, ..self }
    }

    pub const fn of_the_data(self) -> Field<T::OrBlank> {
        Field { pick: true, ..self.optional() }
    }

    pub const fn pick(self) -> Field<T::OrBlank> {
        Field { pick: true, ..self.or_else(t!("automatic", "自動")) }
    }

    pub const fn or_date(mut self) -> Field<Optional> {
        self.number_mut().or_date = true;
        self.read_as()
    }

    /// As a column whose blank cells take the value of this field on the form.
    pub const fn overriding(mut self) -> Field<Optional> {
        if let Kind::Number(number) = &mut self.kind {
            number.default = None;
        }
        Field {
            only_for: None,
            needed_with: &[],
            belongs_to: &[],
            ..self.or_else(t!("as above", "上の入力と同じ")).read_as()
        }
    }

    pub const fn rows(mut self, at_least: usize, at_most: usize) -> Self {
        let Kind::Table { least, most, .. } = &mut self.kind else { panic!("only a table has rows") };
        (*least, *most) = (at_least, at_most);
        self
    }

    pub const fn default(mut self, value: f64) -> Field<Defaulted> {
        self.number_mut().default = Some(value);
        self.optional().read_as()
    }

    /// The hard limits, both allowed.
    pub const fn within(mut self, least: f64, most: f64) -> Self {
        *self.number_mut() = self.number_mut().within(least, most);
        self
    }

    /// Makes the lower limit one that the value must exceed.
    pub const fn above(mut self, limit: f64) -> Self {
        self.number_mut().lower = Excluded(limit);
        self
    }

    /// Makes the upper limit one that the value must stay under.
    pub const fn below(mut self, limit: f64) -> Self {
        self.number_mut().upper = Excluded(limit);
        self
    }

    pub const fn usual(mut self, least: f64, most: f64) -> Self {
        self.number_mut().usual = Some((least, most));
        self
    }

    /// A percentage that the calculator reads as a fraction. Its default and limits are still in percent.
    pub const fn fraction(mut self) -> Self {
        self.number_mut().is_fraction = true;
        self
    }

    pub const fn whole(mut self) -> Self {
        self.number_mut().whole = true;
        self
    }

    /// Runs at compile time, where a panic is an error in the declaration.
    const fn number_mut(&mut self) -> &mut Number {
        let Kind::Number(number) = &mut self.kind else { panic!("only a number has limits and a default") };
        number
    }
}

impl<T: ?Sized> Field<T> {
    /// The option that a blank stands for.
    pub const fn default_option(&self) -> Option<&'static str> {
        match self.kind {
            Kind::Choice([first, ..]) if self.optional => Some(first.0),
            _ => None,
        }
    }

    pub const fn as_number(&self) -> Option<&Number> {
        if let Kind::Number(number) = &self.kind { Some(number) } else { None }
    }

    /// Whether a blank is a number: a default, or one that is worked out.
    pub fn has_stand_in(&self) -> bool {
        self.is_derived || self.as_number().is_some_and(|number| number.default.is_some())
    }

    /// Whether the choice among `fields`, as `values` has it, leaves this field in use. A choice elsewhere is not asked.
    /// If the choice itself is wrong, that is the one thing to mend.
    pub fn is_chosen<'a>(&self, mut fields: impl Iterator<Item = &'a Field>, values: &Value) -> bool {
        let Some((key, wanted)) = self.only_for else { return true };
        let Some(choice) = fields.find(|field| field.key == key) else { return true };
        let given = values.get(key).filter(|value| !value.is_blank());
        let chosen = given.map_or_else(|| choice.default_option(), Value::as_text);
        chosen.is_some_and(|chosen| wanted.iter().any(|option| option.eq_ignore_ascii_case(chosen.trim())))
    }

    /// The path of one of this table's cells.
    pub fn cell(&self, row: usize, column: &Field) -> String {
        format!("{}.{row}.{}", self.key, column.key)
    }

    /// Whether the two say the same thing.
    pub fn rivals(&self, other: &Field) -> bool {
        self.alternatives.contains(&other.key) || other.alternatives.contains(&self.key)
    }

    pub const fn row_name(&self) -> Text {
        if let Kind::Table { row_name, .. } = self.kind { row_name } else { Text::NONE }
    }

    pub const fn columns(&self) -> &'static [&'static Field] {
        if let Kind::Table { columns, .. } = self.kind { columns } else { &[] }
    }
}
