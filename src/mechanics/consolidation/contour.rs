//! Inversion of a Laplace transform whose poles are all on the negative real axis, by the trapezium rule on a
//! hyperbola (Weideman and Trefethen, 2007).
//!
//! Their parameters are for a simple pole at the origin, and a ramp has a double one. These minimise the greatest
//! error in the step and ramp responses of λ/(s + λ) over all λ, of which any ground's response is a weighted sum.

use std::f64::consts::PI;

use num_complex::Complex64;

pub struct Contour {
    angle: f64,
    /// Times the latest time served.
    scale: f64,
    reach: f64,
    count: u32,
}

/// For every time from the latest down to a 45th of it, to one part in a million.
pub const WIDE: Contour = Contour { angle: 0.82, scale: 13.526, reach: 4.505, count: 22 };
/// For one time, to one part in a billion.
pub const NARROW: Contour = Contour { angle: 1.053, scale: 36.939, reach: 0.991, count: 8 };

impl Contour {
    /// Nodes s and weights w such that f(t) = Σ Re(w F(s) exp(s t)).
    pub fn nodes(&self, latest: f64) -> impl Iterator<Item = (Complex64, Complex64)> {
        let ((sin, cos), step, scale) = (self.angle.sin_cos(), self.reach / f64::from(self.count), self.scale / latest);
        let (growth, mut power) = (step.exp(), 1.0);
        (0..=self.count).map(move |index| {
            let (cosh, sinh) = (f64::midpoint(power, 1.0 / power), f64::midpoint(power, -1.0 / power));
            power *= growth;
            // Each node but the first stands for its mirror image too.
            let weight = step * scale / PI * if index == 0 { 0.5 } else { 1.0 };
            (scale * Complex64::new(1.0 - sin * cosh, cos * sinh), weight * Complex64::new(cos * cosh, sin * sinh))
        })
    }
}
