//! A sand pile in a fabric bag, inside an elastic tube of clay (Kitazume et al. 1993, section 8).
//!
//! Derived from the paper's stated model, since its eqs. 7 and 8 as printed would make a bag soften its pile.

#[derive(Clone, Copy, Debug)]
pub struct Lame {
    pub lambda: f64,
    pub shear: f64,
}

impl Lame {
    pub fn new(modulus: f64, poisson: f64) -> Self {
        let shear = modulus / (2.0 * (1.0 + poisson));
        Self { lambda: 2.0 * shear * poisson / (1.0 - 2.0 * poisson), shear }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct PackedPile {
    pub sand: Lame,
    pub clay: Lame,
    pub replacement_ratio: f64,
    pub diameter: f64,
    /// Hoop force per unit of height per unit of strain.
    pub bag_stiffness: f64,
}

impl PackedPile {
    /// A bag takes no compression, so it counts only if the pile bulges.
    pub fn acting_stiffness(&self) -> f64 {
        if self.sand.lambda > self.clay.lambda { self.bag_stiffness } else { 0.0 }
    }

    /// The pile's hoop strain for a unit of axial strain.
    pub fn bulge(&self) -> f64 {
        let Self { sand, clay, replacement_ratio: a, .. } = *self;
        let confinement = ((clay.lambda + clay.shear) * a + clay.shear) / (1.0 - a);
        (sand.lambda - clay.lambda)
            / (2.0 * (sand.lambda + sand.shear + confinement + self.acting_stiffness() / self.diameter))
    }

    /// Vertical stress in the pile over that in the clay.
    pub fn stress_ratio(&self) -> f64 {
        let (Self { sand, clay, replacement_ratio: a, .. }, x) = (*self, self.bulge());
        (sand.lambda + 2.0 * sand.shear - 2.0 * sand.lambda * x)
            / (clay.lambda + 2.0 * clay.shear + 2.0 * clay.lambda * x * a / (1.0 - a))
    }
}

/// Eq. 1: settlement with the piles over settlement without.
pub fn settlement_factor(stress_ratio: f64, replacement_ratio: f64) -> f64 {
    1.0 / (1.0 + (stress_ratio - 1.0) * replacement_ratio)
}
