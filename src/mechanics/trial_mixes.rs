//! Strength against cement, between trial mixes.

use super::numeric::{Point, averaged};

/// Mean strength at each cement ratio, rising throughout.
pub struct TrialMixes(pub Vec<Point>);

/// Two neighbouring mixes, and the curve between them.
#[derive(Clone, Copy)]
pub struct Bracket(pub Point, pub Point);

impl TrialMixes {
    /// Fails with the first pair whose strength does not rise.
    pub fn new(specimens: Vec<Point>) -> Result<Self, Bracket> {
        let means = averaged(specimens);
        match means.windows(2).find(|pair| pair[1].1 <= pair[0].1) {
            Some(pair) => Err(Bracket(pair[0], pair[1])),
            None => Ok(Self(means)),
        }
    }

    pub fn richest(&self) -> Point {
        self.0.last().copied().unwrap_or_default()
    }

    pub fn brackets(&self) -> impl Iterator<Item = Bracket> {
        let single = (self.0.len() == 1).then(|| Bracket(self.0[0], self.0[0]));
        self.0.windows(2).map(|pair| Bracket(pair[0], pair[1])).chain(single)
    }

    /// The pair between which `coordinate` reaches `value`. There is none outside the mixes tried.
    pub fn bracket(&self, value: f64, coordinate: fn(Point) -> f64) -> Option<Bracket> {
        let slack = 1e-9 * value.abs();
        self.brackets().find(|pair| (coordinate(pair.0) - slack..=coordinate(pair.1) + slack).contains(&value))
    }
}

impl Bracket {
    pub fn is_single(self) -> bool {
        self.1.0 <= self.0.0
    }

    /// Strength grows faster than the cement, so a straight line between mixes would overstate it. A geometric one
    /// lies lower, but cannot start from zero.
    pub fn is_geometric(self) -> bool {
        self.0.1 > 0.0
    }

    pub fn strength(self, cement: f64) -> f64 {
        let Self((c1, q1), (c2, q2)) = self;
        let along = if self.is_single() { 0.0 } else { (cement - c1) / (c2 - c1) };
        if self.is_geometric() { q1 * (q2 / q1).powf(along) } else { q2 * along }
    }

    pub fn cement(self, strength: f64) -> f64 {
        let Self((c1, q1), (c2, q2)) = self;
        let along = if self.is_geometric() { (strength / q1).ln() / (q2 / q1).ln() } else { strength / q2 };
        if self.is_single() { c1 } else { c1 + (c2 - c1) * along }
    }
}
