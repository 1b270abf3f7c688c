//! What a load has done to level ground whose surface is at y = 0: the same on either side of x = 0.

use crate::mechanics::numeric::Point;

#[derive(Clone, Copy, Default)]
pub struct Change {
    pub strength_gain: f64,
    pub excess_pore_pressure: f64,
}

/// Values on a grid, straight between its lines and level beyond them. Two lines close together make a step.
pub struct Consolidated {
    pub offsets: Vec<f64>,
    pub depths: Vec<f64>,
    /// For each offset, one for each depth.
    pub changes: Vec<Change>,
}

/// Among at least two `knots`: the one before `value`, and the share of the way to the next.
#[inline]
fn place(knots: &[f64], value: f64) -> (usize, f64) {
    let before = knots[1..knots.len() - 1].partition_point(|knot| *knot <= value);
    let (along, gap) = (value - knots[before], knots[before + 1] - knots[before]);
    (
        before,
        if along >= gap {
            1.0
        } else if along > 0.0 {
            along / gap
        } else {
            0.0
        },
    )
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
    pub fn at(&self, (x, y): Point) -> Change {
        if y >= 0.0 {
            return Change::default();
        }
        let ((column, across), (row, down)) = (place(&self.offsets, x.abs()), place(&self.depths, -y));
        let [near, far] = [column, column + 1].map(|column| {
            let index = column * self.depths.len() + row;
            self.changes[index].towards(self.changes[index + 1], down)
        });
        near.towards(far, across)
    }

    /// Each x at which the values may step.
    pub(super) fn steps(&self) -> impl Iterator<Item = f64> {
        self.offsets.windows(2).filter(|pair| pair[1] - pair[0] < 0.002).flat_map(|pair| [-pair[0], pair[0]])
    }
}
