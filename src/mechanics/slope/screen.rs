//! Tries arcs between the stations of a grid, closely only where they are promising.
//!
//! Free arcs are first tried between every other station, and between stations that are near each other. The pairs
//! around the best are then filled in, and the creases are tried at the best of all those.

use super::descent::Descent;
use super::equilibrium::Judge;
use super::search::{Family, Grid, Lead, Search};
use crate::mechanics::numeric::sort_by;

/// The bulges of free arcs, as shares of the way from the least that is allowed to the most.
const SHARES: [f64; 5] = [0.45, 0.0, 0.2, 0.72, 1.0];
/// A pair of stations is promising if its best arc is within this multiple of the least factor.
const PROMISING: f64 = 1.4;
const PROMISING_IF_SMALL: f64 = 3.0;
/// How many of the best pairs are looked at more closely, besides those that are better than all around them.
const BEST_PAIRS: usize = 10;
/// Small slips fall between every other station, so pairs with at most this many stations between them are all tried.
const NEAR: usize = 4;

type Pair = (usize, usize);

pub(super) struct Screen<'a, 's> {
    search: &'a Search<'s>,
    grid: &'a Grid,
    cracked: bool,
    /// For each pair, the factor of each free arc and then of each crease's. Empty until the pair is tried.
    factors: Vec<Vec<f64>>,
    /// For each pair, the least of those.
    least: Vec<f64>,
}

impl<'a, 's> Screen<'a, 's> {
    /// A pair far above the factor `known` is not promising.
    pub fn new(search: &'a Search<'s>, judge: &mut Judge, grid: &'a Grid, cracked: bool, known: f64) -> Self {
        let count = grid.entries.len() * grid.exits.len();
        let mut screen =
            Self { search, grid, cracked, factors: vec![Vec::new(); count], least: vec![f64::INFINITY; count] };
        let Grid { entries, exits } = grid;
        let is_coarse = |index: usize, stations: &[f64]| index.is_multiple_of(2) || index + 1 == stations.len();
        let mut small = Vec::new();
        for (row, &entry) in entries.iter().enumerate() {
            let first = exits.partition_point(|exit| *exit <= entry);
            for column in first..exits.len() {
                let is_small = column <= first + NEAR;
                small.extend(is_small.then_some((row, column)));
                if is_small || is_coarse(row, entries) && is_coarse(column, exits) {
                    screen.try_free(judge, (row, column));
                }
            }
        }
        // Limits can leave room only between the stations that were passed over.
        let promising = if screen.least.iter().any(|factor| factor.is_finite()) || count > 400 {
            screen.promising(known, 2)
        } else {
            screen.pairs().collect()
        };
        for pair in promising {
            screen.around(pair, 1).for_each(|near| screen.try_free(judge, near));
        }
        // The stations are far apart for a small slip, whose free arcs therefore say little of a thin weak layer.
        let limit = PROMISING_IF_SMALL * screen.least.iter().copied().fold(known, f64::min);
        small.retain(|&pair| screen.least[screen.place(pair)] < limit);
        for pair in screen.promising(known, 1).into_iter().chain(small) {
            screen.try_creases(judge, pair);
        }
        screen
    }

    pub fn has_room(&self) -> bool {
        self.factors.iter().any(|factors| !factors.is_empty())
    }

    fn place(&self, (row, column): Pair) -> usize {
        row * self.grid.exits.len() + column
    }

    fn pairs(&self) -> impl Iterator<Item = Pair> + use<> {
        let columns = self.grid.exits.len();
        (0..self.least.len()).map(move |place| (place / columns, place % columns))
    }

    /// With `pair` itself.
    fn around(&self, (row, column): Pair, reach: usize) -> impl Iterator<Item = Pair> + use<> {
        let near =
            |index: usize, stations: &[f64]| index.saturating_sub(reach)..(index + reach + 1).min(stations.len());
        let columns = near(column, &self.grid.exits);
        near(row, &self.grid.entries).flat_map(move |row| columns.clone().map(move |column| (row, column)))
    }

    /// The best pairs, and those that are better than all within `reach`.
    fn promising(&self, known: f64, reach: usize) -> Vec<Pair> {
        let least = |pair: Pair| self.least[self.place(pair)];
        let limit = self.least.iter().copied().fold(known, f64::min);
        let mut pairs: Vec<_> = self.pairs().filter(|&pair| least(pair) < PROMISING.powi(2) * limit).collect();
        sort_by(&mut pairs, |&pair| least(pair));
        let is_promising = |&(rank, pair): &(usize, Pair)| {
            rank < BEST_PAIRS && least(pair) < PROMISING * limit
                || self.around(pair, reach).all(|near| least(near) >= least(pair))
        };
        pairs.into_iter().enumerate().filter(is_promising).map(|(_, pair)| pair).collect()
    }

    fn try_free(&mut self, judge: &mut Judge, pair @ (row, column): Pair) {
        let place = self.place(pair);
        let fan = || self.search.fan(self.grid.entries[row], self.grid.exits[column], self.cracked);
        let Some(fan) = self.factors[place].is_empty().then(fan).flatten() else { return };
        let mut factors = vec![f64::INFINITY; SHARES.len()];
        for (index, share) in SHARES.into_iter().enumerate() {
            let arc = fan.arc(self.search.bulge(&fan, None, share));
            match judge.factor(&arc) {
                Ok(factor) => factors[index] = factor,
                // Uphill, where the middling arc is not driven, nor are the others.
                Err(_) if index == 0 && arc.at(arc.entry) <= arc.at(arc.exit) + 1e-6 => break,
                Err(_) => {}
            }
        }
        self.least[place] = factors.iter().copied().fold(f64::INFINITY, f64::min);
        self.factors[place] = factors;
    }

    fn try_creases(&mut self, judge: &mut Judge, pair @ (row, column): Pair) {
        let place = self.place(pair);
        let fan = || self.search.fan(self.grid.entries[row], self.grid.exits[column], self.cracked);
        let Some(fan) = (self.factors[place].len() == SHARES.len()).then(fan).flatten() else { return };
        for crease in 0..self.search.crease_count() {
            let bulge =
                Some(self.search.bulge(&fan, Some(crease), 0.0)).filter(|bulge| (fan.least..fan.most).contains(bulge));
            let factor = bulge.and_then(|bulge| judge.factor(&fan.arc(bulge)).ok()).unwrap_or(f64::INFINITY);
            self.factors[place].push(factor);
            self.least[place] = self.least[place].min(factor);
        }
    }

    /// Adds each family's hollows to `leads`, and each other pair's best arc to `screened`.
    pub fn sort_out(&self, leads: &mut Vec<Lead>, screened: &mut Vec<Lead>) {
        let Grid { entries, exits } = self.grid;
        let step = |stations: &[f64], index: usize| {
            (stations[(index + 1).min(stations.len() - 1)] - stations[index.saturating_sub(1)]) / 4.0
        };
        let limit = 2.0 * self.least.iter().copied().fold(f64::INFINITY, f64::min);
        for pair @ (row, column) in self.pairs().filter(|&pair| self.least[self.place(pair)] < limit) {
            let place = self.place(pair);
            // A pair whose neighbours were passed over is compared with the next ones that were not.
            let is_alone = self.around(pair, 1).any(|near| self.factors[self.place(near)].is_empty());
            for (index, &value) in self.factors[place].iter().enumerate().filter(|(_, value)| **value < limit) {
                let (crease, share) = (index.checked_sub(SHARES.len()), SHARES.get(index).copied().unwrap_or(0.0));
                let steps = [step(entries, row), step(exits, column), if crease.is_none() { 0.12 } else { 0.0 }];
                let descent =
                    Descent { at: [entries[row], exits[column], share], value, steps, bounds: self.search.bounds };
                let lead = Lead { family: Family { cracked: self.cracked, crease }, descent };
                let is_lower = |near| self.factors[self.place(near)].get(index).is_some_and(|factor| *factor < value);
                if !self.around(pair, 1 + usize::from(is_alone)).any(is_lower) {
                    leads.push(lead);
                } else if value <= self.least[place] {
                    screened.push(lead);
                }
            }
        }
    }
}
