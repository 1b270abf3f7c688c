//! A calculation as it is, and again with its inputs nudged.
//!
//! A step is often handed a bare number, with nothing to say which input or earlier step it is. Equal values prove
//! nothing, as two layers may both weigh 18 kN/m³. So each input is nudged by a different amount, and two numbers are
//! taken to be the same one only if they move together.

use std::collections::{BTreeMap, VecDeque};
use std::ops::Bound::Included;

use crate::api::run;
use crate::basis::Provisions;
use crate::framework::journal::{Event, Method};
use crate::framework::{
    Calculator, Detail, Field, Inputs, Limit, Locale, Number, Problems, Report, Value, read_partly,
};
use crate::units::{Measure, Quantity};

/// A longer table is a record of readings, whose cells are not nudged.
pub const MOST_NUDGED_ROWS: usize = 60;
const NUDGE: f64 = 1e-6;
/// How many more times a quick calculator and a heavy one may be run.
const MOST_PROBES: [usize; 2] = [16, 2];

/// The numbers of one run.
pub struct Run {
    pub inputs: Inputs,
    pub derived: BTreeMap<String, Quantity>,
    pub journal: Vec<Event>,
    pub results: BTreeMap<&'static str, Quantity>,
    pub checks: Vec<(Quantity, Limit)>,
}

impl Run {
    pub fn new(provisions: &Provisions, inputs: &Value, locale: Locale) -> Result<(Self, Report), Problems> {
        let mut report = Report::explained(locale, Detail::Steps);
        report.explain(|page| page.journal = Some(Vec::new()));
        let mut report = run(provisions, inputs, report)?;
        let mut run = Self {
            inputs: read_partly(provisions.calculator, inputs),
            derived: BTreeMap::new(),
            journal: Vec::new(),
            results: report.values.iter().map(|&(output, value)| (output.key, output.measure.of(value))).collect(),
            checks: report.checks.iter().map(|check| (check.value, check.limit)).collect(),
        };
        report.explain(|page| {
            run.derived.extend(page.derived.iter().cloned());
            run.journal = page.journal.take().unwrap_or_default();
        });
        Ok((run, report))
    }

    /// Whether both took the same steps, so that their numbers can be compared one for one.
    fn is_like(&self, other: &Self) -> bool {
        let outline = |event: &Event| match event {
            Event::Defined { symbol, .. } => (*symbol, 0),
            Event::Step { formula, method: Method::Sum(terms), .. } => (*formula, terms.len()),
            Event::Step { formula, .. } => (*formula, 0),
        };
        self.checks.len() == other.checks.len()
            && self.journal.iter().map(outline).eq(other.journal.iter().map(outline))
    }
}

/// An input, or a cell of a table.
#[derive(Clone, Copy)]
pub struct Place {
    pub row: Option<(&'static Field, usize)>,
    pub field: &'static Field,
}

impl Place {
    pub fn path(self) -> String {
        self.row.map_or_else(|| self.field.key.to_owned(), |(table, row)| table.cell(row, self.field))
    }

    /// The inputs among which it is.
    pub fn within(self, inputs: &Inputs) -> &Inputs {
        self.row.map_or(inputs, |(table, row)| &inputs.rows(table)[row])
    }

    pub fn quantity(self, run: &Run) -> Option<Quantity> {
        self.within(&run.inputs).quantity(self.field).or_else(|| run.derived.get(&self.path()).copied())
    }

    fn set(self, inputs: &mut Value, number: f64) {
        let row = match self.row {
            Some((table, row)) => &mut inputs.items_at_mut(table.key)[row],
            None => inputs,
        };
        row.replace(self.field.key, number.into());
    }
}

/// One number in each of the runs, in coherent units.
#[derive(Clone)]
pub struct Trail(Vec<f64>);

impl Trail {
    pub fn follows(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(a, b)| is_within(*a, *b, 1e-6 * NUDGE))
    }

    pub fn moves(&self) -> bool {
        self.0.iter().any(|value| !is_within(*value, self.0[0], 1e-3 * NUDGE))
    }

    pub fn times(&self, factor: f64) -> Self {
        Self(self.0.iter().map(|value| factor * value).collect())
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(a, b)| a + b).collect())
    }

    pub fn value(&self) -> f64 {
        self.0[0]
    }
}

pub fn is_within(a: f64, b: f64, share: f64) -> bool {
    (a - b).abs() <= share * a.abs().max(b.abs())
}

pub struct Runs {
    pub actual: Run,
    probes: Vec<Run>,
}

impl Runs {
    pub fn new(provisions: &Provisions, inputs: &Value, actual: Run, locale: Locale) -> Self {
        let calculator = provisions.calculator;
        // A zero that is nudged often brings in other steps, so zeros and counts are tried apart from the rest.
        let (ordinary, delicate): (Vec<_>, Vec<_>) = nudges(calculator, inputs, &actual.inputs)
            .into_iter()
            .partition(|&(place, nudged)| place.quantity(&actual).is_some_and(|it| is_within(it.value, nudged, 1e-3)));
        let (mut groups, mut probes) = (VecDeque::from([&ordinary[..], &delicate[..]]), Vec::new());
        groups.retain(|group| !group.is_empty());
        for _ in 0..MOST_PROBES[usize::from(calculator.procedure.is_costly)] {
            let Some(group) = groups.pop_front() else { break };
            let mut nudged = inputs.clone();
            for &(place, number) in group {
                place.set(&mut nudged, number);
            }
            match Run::new(provisions, &nudged, locale) {
                Ok((probe, _)) if probe.is_like(&actual) => probes.push(probe),
                _ if group.len() > 1 => groups.extend(group.chunks(group.len().div_ceil(2))),
                _ => {}
            }
        }
        Self { actual, probes }
    }

    pub fn were_probed(&self) -> bool {
        !self.probes.is_empty()
    }

    pub fn trail(&self, read: impl Fn(&Run) -> Option<Quantity>) -> Trail {
        let runs = [&self.actual].into_iter().chain(&self.probes);
        Trail(runs.map(|run| read(run).map_or(f64::NAN, Quantity::coherent)).collect())
    }
}

/// Each number that is in use, with a value close to its own.
fn nudges(calculator: &Calculator, given: &Value, inputs: &Inputs) -> Vec<(Place, f64)> {
    let cells = |table: &'static Field| {
        let count = Some(inputs.rows(table).len()).filter(|count| *count <= MOST_NUDGED_ROWS).unwrap_or(0);
        (0..count)
            .flat_map(move |row| table.columns().iter().map(move |&field| Place { row: Some((table, row)), field }))
    };
    let places = calculator.fields().flat_map(|field| cells(field).chain([Place { row: None, field }]));
    let nudge = |(index, place): (usize, Place)| {
        let number = place.field.as_number().filter(|number| number.measure != Measure::Date)?;
        let value = place.within(inputs).in_base_unit(place.field)?;
        Some((place, nudged(value, number, index)))
    };
    places.filter(|place| calculator.uses(place.field, given)).enumerate().filter_map(nudge).collect()
}

fn nudged(value: f64, number: &Number, index: usize) -> f64 {
    // Square roots differ from each other, and from each other's sums, as evenly spaced amounts would not.
    let share = NUDGE * (1.0 + (1000.5 + 37.0 * index as f64).sqrt().fract());
    let step = match value.abs() {
        _ if number.whole => 1.0,
        0.0 => share,
        size => share * size,
    };
    if matches!(number.upper, Included(most) if value + step > most) { value - step } else { value + step }
}
