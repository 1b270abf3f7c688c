//! The row of columns across the section, and the strength that they have gained.

use super::{Embankment, Strength};
use crate::mechanics::consolidation::{self, Cell, CellState, Failure, FiniteStrain, Ground, History};
use crate::mechanics::numeric::{Point, halve_coarsest, sort_by};
use crate::mechanics::slope::{Change, Consolidated};

pub(super) const COUNT: usize = 34;
/// Enough to tell how the factor of safety changes with an input, though not what it is.
const FEW: usize = 9;
/// The column outside the treated edge is this far from the one on it.
const BESIDE: f64 = 1e-3;
/// The coarsest mesh. Its error in strength moves the safety factor by a few parts in a thousand.
pub(super) const LEVEL: u32 = 0;

/// What is to be checked.
#[derive(Clone, Copy, Debug)]
pub struct Instant {
    pub time: f64,
    pub thickness: f64,
    /// On top of the fill.
    pub load: f64,
    /// Each point has the least strength that it has from `time` to this.
    pub weakest_until: f64,
    /// No excess pore pressure is left, and each clay that has a drained strength has that.
    pub is_long_term: bool,
    /// By the design earthquake.
    pub is_shaken: bool,
}

/// Each column through all the stages, from the centre line outward.
pub struct Columns {
    pub offsets: Vec<f64>,
    pub grounds: Vec<Ground>,
    pub solved: Vec<FiniteStrain>,
}

/// One column, as far as it has been taken.
#[derive(Clone, Copy)]
pub(super) struct Course<'a> {
    pub ground: &'a Ground,
    pub cells: &'a [Cell],
    pub history: &'a History,
}

impl Embankment {
    /// Closest under the slopes and at the treated edge, where the ground changes fastest.
    pub(super) fn offsets(&self, count: usize) -> Vec<f64> {
        let fill = self.fill();
        let (brow, toe) = (fill.half_width(self.greatest_thickness()).min(fill.shoulder), fill.toe());
        let last = toe + self.reach();
        let edge = Some(self.treated_edge()).filter(|edge| self.ground.drains.is_some() && *edge < last - 1.0);
        let mut offsets = vec![0.0, fill.shoulder, toe, last];
        offsets.extend(edge.into_iter().flat_map(|edge| [edge, edge + BESIDE]));
        sort_by(&mut offsets, |offset| *offset);
        offsets.dedup_by(|next, kept| *next - *kept < 1e-9);
        let grain = 0.25 * self.ground.thickness() + 0.1 * (toe - brow);
        let coarseness = |pair: &[f64]| {
            let x = pair[0].midpoint(pair[1]);
            let from_slope = (brow - x).max(2.0 * (x - toe)).max(0.0);
            (pair[1] - pair[0]) / (grain + edge.map_or(from_slope, |edge| from_slope.min(2.0 * (x - edge).abs())))
        };
        while offsets.len() < count {
            halve_coarsest(&mut offsets, coarseness);
        }
        offsets
    }

    /// Only those within `creep_to` of the centre line creep. The results need no more than the crest's.
    pub fn columns(&self, creep_to: f64) -> Result<Columns, Failure> {
        self.columns_by(self.offsets(COUNT), |ground, leader| {
            let primary = FiniteStrain::primary(ground, LEVEL, f64::INFINITY, leader)?;
            let creeps = ground.footprint.is_some_and(|footprint| footprint.offset <= creep_to);
            Ok(if creeps { primary.creeping(ground, leader) } else { primary })
        })
    }

    /// Enough for `settlement`, but not for a slip.
    pub fn crest_columns(&self) -> Result<Columns, Failure> {
        let mut offsets = self.offsets(COUNT);
        offsets.retain(|offset| *offset <= self.fill().shoulder);
        self.columns_by(offsets, |ground, leader| FiniteStrain::at_level(ground, LEVEL, leader))
    }

    /// Enough for the strength at any time up to `until`, but not for settlements.
    pub fn strength_columns(&self, until: f64) -> Result<Columns, Failure> {
        self.columns_by(self.offsets(COUNT), |ground, leader| FiniteStrain::primary(ground, LEVEL, until, leader))
    }

    pub fn rough_strength_columns(&self, until: f64) -> Result<Columns, Failure> {
        self.columns_by(self.offsets(FEW), |ground, leader| FiniteStrain::primary(ground, LEVEL, until, leader))
    }

    fn columns_by(
        &self,
        offsets: Vec<f64>,
        solve: impl Fn(&Ground, Option<&History>) -> Result<FiniteStrain, Failure>,
    ) -> Result<Columns, Failure> {
        let grounds: Vec<_> = offsets.iter().map(|&offset| self.column(offset, &self.stages)).collect();
        let mut solved: Vec<FiniteStrain> = Vec::new();
        for ground in &grounds {
            let leader = self.leader(solved.first().map(|centre| &centre.history));
            solved.push(solve(ground, leader)?);
        }
        Ok(Columns { offsets, grounds, solved })
    }

    /// With submergence, the centre's settlement buoys the fill at every offset.
    pub(super) fn leader<'a>(&self, centre: Option<&'a History>) -> Option<&'a History> {
        centre.filter(|_| self.ground.fill_unit_weight.is_some())
    }

    /// The depth of each layer's top.
    pub fn tops(&self) -> Vec<f64> {
        let advance = |top: &mut f64, thickness: f64| Some(std::mem::replace(top, *top + thickness));
        self.ground.layers.iter().map(|layer| layer.thickness).scan(0.0, advance).collect()
    }

    /// The ground at `instant`.
    pub(super) fn consolidated(&self, offsets: &[f64], columns: &[Course], instant: Instant) -> Consolidated {
        let Instant { time, thickness, weakest_until, is_long_term, .. } = instant;
        let (tops, cells, load) = (self.tops(), columns[0].cells, self.material.unit_weight * thickness);
        let buoyed = self.ground.buoyed(load, columns[0].history.settlement(time)).0;
        // A layer's first and last cells stand at its faces too, so that nothing is smeared across them.
        let mut knots: Vec<(f64, usize)> = Vec::new();
        for (index, cell) in cells.iter().enumerate() {
            if index == 0 || cells[index - 1].layer != cell.layer {
                knots.extend([index.saturating_sub(1), index].map(|nearest| (tops[cell.layer], nearest)));
            }
            knots.push((cell.depth, index));
        }
        let mut changes = Vec::with_capacity(offsets.len() * knots.len());
        for &Course { ground, cells, history } in columns {
            let later = history.moments().iter().filter(|moment| moment.time > time && moment.time <= weakest_until);
            let change = |(index, (cell, state)): (usize, (&Cell, CellState))| match self.strengths[cell.layer]
                .acting(is_long_term)
            {
                Strength::Clay { at_top, gradient, .. } => {
                    let initial = at_top + gradient * (cell.depth - tops[cell.layer]);
                    let gain = |state| {
                        consolidation::Strength { initial, ratio: self.strength_ratio }.gain(cell.stresses(state))
                    };
                    let least = later.clone().map(|moment| gain(moment.cells[index])).fold(gain(state), f64::min);
                    Change { strength_gain: least, excess_pore_pressure: 0.0 }
                }
                Strength::Sand(_) if is_long_term || cell.is_free_draining => Change::default(),
                Strength::Sand(_) => {
                    let total = cell.settled_stress + cell.load_share * ground.spread(load, cell.depth) * buoyed;
                    Change { strength_gain: 0.0, excess_pore_pressure: (total - f64::from(state.stress)).max(0.0) }
                }
            };
            let column: Vec<_> = cells.iter().zip(history.cells(time)).enumerate().map(change).collect();
            changes.extend(knots.iter().map(|&(_, cell)| column[cell]));
        }
        Consolidated::new(offsets.to_vec(), knots.iter().map(|knot| knot.0).collect(), changes)
    }
}

impl Columns {
    pub(super) fn courses(&self) -> Vec<Course<'_>> {
        let columns = self.grounds.iter().zip(&self.solved);
        columns.map(|(ground, solved)| Course { ground, cells: &solved.cells, history: &solved.history }).collect()
    }

    /// `settlement` against offset.
    pub fn trough(&self, settlement: impl Fn(&FiniteStrain) -> f64) -> Vec<Point> {
        self.offsets.iter().copied().zip(self.solved.iter().map(settlement)).collect()
    }
}
