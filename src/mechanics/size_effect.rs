//! The fall of cement-treated soil's strength with size (Okuhata et al.): a chain along a column, a bundle across it.

use std::f64::consts::PI;

use libm::lgamma;

use super::numeric::newton;

/// The bundle factor reaches one at a variation of 74%, where the model ends.
pub const MOST_VARIATION: f64 = 0.7;

/// The coefficient of variation of a Weibull distribution.
pub fn weibull_variation(modulus: f64) -> f64 {
    (lgamma(1.0 + 2.0 / modulus) - 2.0 * lgamma(1.0 + 1.0 / modulus)).exp_m1().sqrt()
}

/// The inverse of that, by the secant method on 1/β, against which the variation is nearly straight.
pub fn weibull_modulus(variation: f64) -> f64 {
    // Within 2% for variations up to one, and a fair start beyond.
    let v = variation.min(1.0);
    let start = v * (0.78 + 0.45 * v - 0.23 * v * v) + variation.max(1.0).ln();
    let mut before = (0.0, -variation);
    1.0 / newton(start, |inverse| {
        let excess = weibull_variation(1.0 / inverse) - variation;
        let slope = (excess - before.1) / (inverse - before.0);
        before = (inverse, excess);
        (excess, slope)
    })
}

/// c: what a wide bundle keeps of one fibre's strength.
pub fn bundle_factor(modulus: f64) -> f64 {
    (-((modulus - 1.0).ln() + 1.0) / modulus).exp()
}

#[derive(Clone, Copy, Debug)]
pub struct SizeEffect {
    pub modulus: f64,
    pub bundle_factor: f64,
    pub specimen_diameter: f64,
    pub specimen_height: f64,
}

impl SizeEffect {
    /// Eq. ①: the strength of a cylinder over that of the specimens.
    pub fn factor(&self, diameter: f64, height: f64) -> f64 {
        let (root_c, exponent) = (self.bundle_factor.sqrt(), -1.0 / self.modulus);
        let across = (1.0 - root_c) * (diameter / self.specimen_diameter).powf(exponent) + root_c;
        across * across * (height / self.specimen_height).powf(exponent)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ImprovedGround {
    pub size_effect: SizeEffect,
    pub strength: f64,
    pub column_length: f64,
    pub footing_area: f64,
    pub improvement_ratio: f64,
    pub clay_strength: f64,
    pub column_factor: f64,
    pub clay_factor: f64,
}

impl ImprovedGround {
    /// Of the one column with the area of them all.
    pub fn equivalent_diameter(&self) -> f64 {
        2.0 * (self.footing_area * self.improvement_ratio / PI).sqrt()
    }

    pub fn size_factor(&self) -> f64 {
        self.size_effect.factor(self.equivalent_diameter(), self.column_length)
    }

    /// Eq. ②. A size factor of one leaves the size effect out.
    pub fn capacity(&self, size_factor: f64) -> f64 {
        self.column_factor * size_factor * self.strength / 2.0 * self.improvement_ratio
            + self.clay_factor * self.clay_strength * (1.0 - self.improvement_ratio)
    }

    pub fn untreated_capacity(&self) -> f64 {
        self.clay_factor * self.clay_strength
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_modulus_gives_its_variation_back() {
        for variation in (-50..12).map(|step| 1.2_f64.powi(step)) {
            let back = weibull_variation(weibull_modulus(variation));
            assert!((back / variation - 1.0).abs() < 1e-7, "{variation} gives {back}");
        }
    }
}
