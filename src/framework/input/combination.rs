//! A named set of partial factors, from a design basis.

use crate::framework::{Factor, Situation};

#[derive(Clone, Debug)]
pub struct Combination {
    pub name: String,
    pub situation: Situation,
    /// Each that the calculator declares, with its unfavourable and its favourable value.
    pub factors: Vec<(&'static Factor, [f64; 2])>,
}

impl Combination {
    /// The unfavourable value, then the favourable one. They are equal unless a pair was given.
    pub fn pair(&self, factor: &Factor) -> [f64; 2] {
        let found = self.factors.iter().find(|(known, _)| known.key == factor.key);
        found.expect("a calculator declares each factor that it applies").1
    }

    pub fn factor(&self, factor: &Factor) -> f64 {
        self.pair(factor)[0]
    }
}
