//! An instrument's rows, made into its series.

use super::doubts::{Doubt, Walk};
use super::loading::{LIFT, Loading};
use super::series::{Entry, Quantity, Series};
use super::{Rules, WEEK, exceeds, reaches};

#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub index: usize,
    pub time: f64,
    /// For each `Quantity`.
    pub values: [Option<f64>; 4],
    /// Of the rod's top, in place of a settlement.
    pub level: Option<f64>,
    pub rod_extension: f64,
    /// For each `Quantity`.
    pub is_omitted: [bool; 4],
    pub is_checked: bool,
}

impl Row {
    /// As it was written, so a level for a plate that is levelled.
    pub fn written(&self, quantity: Quantity) -> Option<f64> {
        self.values[quantity as usize].or(self.level.filter(|_| quantity == Quantity::Settlement))
    }

    pub const fn omits(&self, quantity: Quantity) -> bool {
        self.is_omitted[quantity as usize]
    }
}

/// What is said of an instrument beside its readings.
#[derive(Clone, Copy, Debug, Default)]
pub struct Listing<'a> {
    pub name: &'a str,
    pub plate: Option<&'a str>,
    pub area: Option<&'a str>,
    pub final_fill: Option<f64>,
    pub static_pressure: Option<f64>,
    pub is_retired: bool,
}

pub struct Instrument<'a> {
    pub listing: Listing<'a>,
    /// In order of time.
    pub rows: Vec<Row>,
    pub settlement: Series,
    pub displacement: Series,
    pub pressure: Series,
    /// Its own, or else its plate's.
    pub loading: Loading,
    pub has_own_fill: bool,
    /// Its own H has been above a lift's thickness.
    pub is_under_fill: bool,
    /// It is levelled beside the fill and names another plate, so it watches for heave and is no plate itself.
    pub is_marker: bool,
    /// Where its readings fall as it settles: settlement is this, less the latest reading.
    pub zero: Option<f64>,
    /// Among the site's instruments. A plate is its own.
    pub plate: Option<usize>,
}

impl<'a> Instrument<'a> {
    pub fn new(listing: Listing<'a>, mut rows: Vec<Row>) -> Self {
        rows.sort_by(|a, b| a.time.total_cmp(&b.time));
        let entries = |quantity: Quantity, value: &mut dyn FnMut(&Row) -> Option<f64>| -> Vec<_> {
            let entry = |row: &Row| {
                let Row { index, time, is_checked, .. } = *row;
                Some(Entry { row: index, point: (time, value(row)?), is_omitted: row.omits(quantity), is_checked })
            };
            rows.iter().filter_map(entry).collect()
        };
        let [fill, mut settlement, displacement, pressure] =
            Quantity::ALL.map(|quantity| Series::new(entries(quantity, &mut |row| row.values[quantity as usize])));
        let mut rod = 0.0;
        let mut sunk = entries(Quantity::Settlement, &mut |row| {
            rod += row.rod_extension;
            row.level.map(|level| rod - level)
        });
        let first = sunk.iter().find(|entry| !entry.is_omitted).or(sunk.first()).map(|entry| entry.point.1);
        if let Some(first) = first {
            for entry in &mut sunk {
                entry.point.1 -= first;
            }
            settlement = Series::new(sunk);
        }
        Self {
            has_own_fill: !fill.is_empty(),
            is_under_fill: fill.points.iter().any(|point| exceeds(point.1, LIFT)),
            is_marker: false,
            loading: Loading::new(fill, &settlement),
            zero: first.map(|first| rod - first),
            plate: None,
            listing,
            rows,
            settlement,
            displacement,
            pressure,
        }
    }

    /// Counts its settlement the other way, as the drop from its first reading or from zero.
    pub(super) fn turn_over(&mut self) {
        let zero = self.settlement.points[0].1.max(0.0);
        self.settlement.turn_over(zero);
        self.zero = Some(zero);
        self.loading = Loading::new(std::mem::take(&mut self.loading.fill), &self.settlement);
    }

    pub fn is_plate(&self) -> bool {
        !self.settlement.is_empty() && !self.is_marker
    }

    pub fn is_levelled(&self) -> bool {
        self.rows.iter().any(|row| row.level.is_some())
    }

    pub const fn series(&self, quantity: Quantity) -> &Series {
        match quantity {
            Quantity::Fill => &self.loading.fill,
            Quantity::Settlement => &self.settlement,
            Quantity::Displacement => &self.displacement,
            Quantity::Pressure => &self.pressure,
        }
    }

    /// Those that are read at this instrument.
    pub fn quantities(&self) -> impl Iterator<Item = Quantity> {
        let is_own = |quantity: &Quantity| *quantity != Quantity::Fill || self.has_own_fill;
        Quantity::ALL.into_iter().filter(is_own).filter(|quantity| !self.series(*quantity).entries.is_empty())
    }

    pub fn final_fill(&self, rules: &Rules) -> Option<f64> {
        self.listing.final_fill.or(rules.final_fill)
    }

    /// It has all its fill, and has had for over a week.
    pub fn is_finished(&self, rules: &Rules) -> bool {
        (self.loading.last_lift().zip(self.final_fill(rules)))
            .is_some_and(|(lift, planned)| reaches(lift.fill, planned - LIFT) && rules.age(lift.time) > WEEK)
    }

    /// u0: as given, or the first reading if there was no fill then.
    pub fn static_pressure(&self) -> Option<f64> {
        let unloaded = |first: &&(f64, f64)| self.loading.fill.held(first.0).is_some_and(|fill| !exceeds(fill, LIFT));
        self.listing.static_pressure.or(self.pressure.points.first().filter(unloaded).map(|first| first.1))
    }

    pub fn doubts(&self, rules: &Rules) -> Vec<Doubt> {
        let of = |quantity| {
            Walk::new(quantity, rules, &self.loading).through(self.series(quantity), self.series(quantity).points.len())
        };
        self.quantities().flat_map(of).collect()
    }

    /// The range in which today's reading would raise no doubt.
    pub fn expected(&self, quantity: Quantity, rules: &Rules) -> Option<(f64, f64)> {
        let series = self.series(quantity);
        let earlier = series.points.partition_point(|point| rules.age(point.0) > 0.0);
        let mut walk = Walk::new(quantity, rules, &self.loading);
        walk.through(series, earlier);
        walk.expected(rules.today)
    }
}
