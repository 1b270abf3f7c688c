//! The cells that hold a number so far, to which a formula may refer.

use std::collections::BTreeMap;

use super::runs::Trail;
use super::words;
use crate::framework::Term;
use crate::text::Text;
use crate::units::{Measure, Quantity, Units};

/// Beyond this many depths, their differences are not searched.
const MOST_DEPTHS: usize = 80;

/// How far a value follows an edit of the inputs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Liveness {
    Fixed,
    Partly,
    Live,
}

impl Liveness {
    /// That of a formula which uses both. `None` is one that has used nothing yet.
    pub fn and(self, other: Option<Self>) -> Self {
        if other.is_none_or(|other| other == self) { self } else { Self::Partly }
    }

    pub const fn word(self) -> Text {
        match self {
            Self::Fixed => words::FIXED,
            Self::Partly => words::PARTLY_FIXED,
            Self::Live => words::LIVE,
        }
    }
}

#[derive(Clone)]
pub struct Known {
    /// A cell's address, or a sum of cells. It is in the display unit of `measure`.
    pub reference: String,
    pub measure: Measure,
    pub trail: Trail,
    pub liveness: Liveness,
    pub symbol: &'static str,
    pub label: String,
}

impl Known {
    pub fn term(&self, units: Units) -> Term {
        let quantity = self.measure.of(self.trail.value() / self.measure.base().size);
        Term::of(&self.reference, quantity, units)
    }

    /// The formula of a cell that repeats it as `quantity`.
    pub fn repeated_as(&self, Quantity { measure, .. }: Quantity, units: Units) -> String {
        let is_same_unit = measure.shown(units) == self.measure.shown(units);
        if is_same_unit { self.reference.clone() } else { self.term(units).shown_as(measure, units) }
    }

    fn combined(&self, reference: String, trail: Trail, other: &Self) -> Self {
        Self { reference, trail, liveness: self.liveness.and(Some(other.liveness)), ..self.clone() }
    }
}

#[derive(Default)]
pub struct Cells {
    /// Every input's, by its path.
    pub inputs: BTreeMap<String, Known>,
    /// Those that a bare number may turn out to be, from the top of the sheet.
    searched: Vec<Known>,
    /// The lengths among the inputs, and the running totals of layers' thicknesses.
    depths: Vec<Known>,
}

impl Cells {
    pub fn add(&mut self, known: Known) {
        // An empirical formula takes a percentage as the plain number that its cell shows.
        if known.measure == Measure::Percent {
            let trail = known.trail.times(Measure::Percent.base().size.recip());
            self.searched.push(Known { measure: Measure::Ratio, trail, ..known.clone() });
        }
        self.searched.push(known);
    }

    /// `column` is a single input, or a table's cells from the top.
    pub fn add_depths(&mut self, column: &[Known]) {
        let Some(first) = column.first().filter(|first| first.measure == Measure::Length) else { return };
        if self.depths.iter().any(|known| known.reference == first.reference) {
            return;
        }
        let mut total = first.clone();
        for cell in &column[1..] {
            let reference = format!("SUM({}:{})", first.reference, cell.reference);
            let next = total.combined(reference, total.trail.plus(&cell.trail), cell);
            self.depths.push(std::mem::replace(&mut total, next));
        }
        self.depths.push(total);
    }

    /// What a bare number is, if the runs show it. Of several cells that all are that number, `symbol` picks one.
    pub fn identify(&self, trail: &Trail, symbol: &str) -> Option<Known> {
        let is_it = |known: &&Known| known.trail.follows(trail);
        let rank = |known: &&Known| (known.symbol == symbol, known.liveness);
        let cell = || self.searched.iter().filter(is_it).max_by_key(rank).or_else(|| self.depths.iter().find(is_it));
        trail.moves().then(|| cell().cloned().or_else(|| self.thickness(trail))).flatten()
    }

    /// The step that goes by a result's own label or symbol and has its value, or else what that value is.
    pub fn of_result(&self, trail: &Trail, label: &str, symbol: &str) -> Option<Known> {
        let steps = || self.searched.iter().rev().filter(|known| known.trail.follows(trail));
        let named = steps().find(|known| known.label == label);
        let named = named.or_else(|| steps().find(|known| !symbol.is_empty() && known.symbol == symbol));
        named.cloned().or_else(|| self.identify(trail, symbol))
    }

    /// As the distance between two depths, such as the water table and the base of a layer.
    fn thickness(&self, trail: &Trail) -> Option<Known> {
        let depths = &self.depths[..self.depths.len().min(MOST_DEPTHS)];
        depths.iter().find_map(|top| {
            let wanted = top.trail.plus(trail);
            let base = depths.iter().find(|base| base.trail.follows(&wanted))?;
            Some(base.combined(format!("({}-{})", base.reference, top.reference), trail.clone(), top))
        })
    }
}
