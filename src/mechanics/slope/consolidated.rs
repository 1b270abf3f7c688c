//! What a load has done to level ground whose surface is at y = 0: the same on either side of x = 0.

use std::cell::Cell;

use crate::mechanics::numeric::{Point, positive};

#[derive(Clone, Copy, Default)]
pub struct Change {
    pub strength_gain: f64,
    pub excess_pore_pressure: f64,
}

/// Values on a grid, straight between its lines and level beyond them. Two lines close together make a step.
pub struct Consolidated {
    offsets: Knots,
    depths: Knots,
    changes: Vec<Change>,
}

/// At least two, in order.
struct Knots {
    values: Vec<f64>,
    /// One slice lies beside the last, so a walk from there is sooner than a binary search.
    last_found: Cell<usize>,
}

impl Knots {
    /// The one before `value`, and the share of the way to the next.
    #[inline]
    fn place(&self, value: f64) -> (usize, f64) {
        let (knots, mut before) = (&self.values[..], self.last_found.get());
        while before > 0 && knots[before] > value {
            before -= 1;
        }
        while before + 2 < knots.len() && knots[before + 1] <= value {
            before += 1;
        }
        self.last_found.set(before);
        let (along, gap) = (value - knots[before], knots[before + 1] - knots[before]);
        (before, if along >= gap { 1.0 } else { positive(along / gap) })
    }
}

impl Change {
    fn towards(self, other: Self, share: f64) -> Self {
        let between = |from: f64, to: f64| from + share * (to - from);
        Self {
            strength_gain: between(self.strength_gain, other.strength_gain),
            excess_pore_pressure: between(self.excess_pore_pressure, other.excess_pore_pressure),
        }
    }
}

impl Consolidated {
    /// `changes` has, for each offset, one for each depth.
    pub fn new(offsets: Vec<f64>, depths: Vec<f64>, changes: Vec<Change>) -> Self {
        let [offsets, depths] = [offsets, depths].map(|values| Knots { values, last_found: Cell::new(0) });
        Self { offsets, depths, changes }
    }

    pub(super) fn map(&self, change: impl Fn(Change) -> Change) -> Self {
        let changes = self.changes.iter().copied().map(change).collect();
        Self::new(self.offsets.values.clone(), self.depths.values.clone(), changes)
    }

    pub fn at(&self, (x, y): Point) -> Change {
        if y >= 0.0 {
            return Change::default();
        }
        let ((column, across), (row, down)) = (self.offsets.place(x.abs()), self.depths.place(-y));
        let [near, far] = [column, column + 1].map(|column| {
            let index = column * self.depths.values.len() + row;
            self.changes[index].towards(self.changes[index + 1], down)
        });
        near.towards(far, across)
    }

    /// Each x at which the values may step.
    pub(super) fn steps(&self) -> impl Iterator<Item = f64> {
        self.offsets.values.windows(2).filter(|pair| pair[1] - pair[0] < 0.002).flat_map(|pair| [-pair[0], pair[0]])
    }
}
