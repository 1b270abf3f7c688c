//! Consolidation around a vertical drain: Barron's equal-strain solution, with Hansbo's smear and well resistance.

use std::f64::consts::PI;

use super::terzaghi;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    Square,
    Triangle,
}

impl Pattern {
    /// The diameter of the circle with one cell's area, over the spacing.
    pub fn diameter_per_spacing(self) -> f64 {
        let area = if self == Self::Square { 1.0 } else { 3_f64.sqrt() / 2.0 };
        2.0 * (area / PI).sqrt()
    }
}

/// The round drain with the perimeter of a band.
pub fn band_diameter(width: f64, thickness: f64) -> f64 {
    2.0 * (width + thickness) / PI
}

/// The widest drain that is pushed in with a slender mandrel, as a band is. Wider ones are sand drains.
const WIDEST_BAND: f64 = 0.1;

pub fn is_band_sized(diameter: f64) -> bool {
    diameter <= WIDEST_BAND * (1.0 + 1e-9)
}

/// κ where it has not been measured: remoulding wipes out the fabric that makes clay more permeable sideways.
pub fn usual_permeability_ratio(anisotropy: f64) -> f64 {
    anisotropy.max(1.0)
}

/// One drain and the cylinder of clay that it serves.
#[derive(Clone, Copy, Debug)]
pub struct UnitCell {
    pub influence_diameter: f64,
    pub drain_diameter: f64,
    pub smear_ratio: f64,
    pub permeability_ratio: f64,
    /// kh/qw, in 1/m². Zero for a drain that carries any flow.
    pub well_ratio: f64,
}

impl UnitCell {
    pub fn spacing_ratio(&self) -> f64 {
        self.influence_diameter / self.drain_diameter
    }

    pub fn replacement_ratio(&self) -> f64 {
        self.spacing_ratio().powi(-2)
    }

    /// s where it has not been measured. It reaches at most half-way from the drain to the edge of the cell.
    pub fn usual_smear_ratio(&self, is_band: bool) -> f64 {
        let ratio: f64 = if is_band || is_band_sized(self.drain_diameter) { 3.0 } else { 2.0 };
        ratio.min(self.spacing_ratio().midpoint(1.0))
    }

    /// Smear has no effect unless both of its ratios differ from 1.
    pub fn has_smear(&self) -> bool {
        self.smear_ratio > 1.0 && (self.permeability_ratio - 1.0).abs() > 0.0
    }

    /// In full: the short form ln n − ¾ is 8% low at n = 5, which is where sand drains are.
    pub fn geometry_factor(&self) -> f64 {
        let (n, s, kappa) = (self.spacing_ratio(), self.smear_ratio, self.permeability_ratio);
        let (n2, s2) = (n * n, s * s);
        (n2 * ((n / s).ln() + kappa * s.ln() - 0.75)
            + s2 * (1.0 - s2 / (4.0 * n2))
            + kappa * ((s2 * s2 - 1.0) / (4.0 * n2) - s2 + 1.0))
            / (n2 - 1.0)
    }

    /// Averaged over `flow_length`, the longest way that water travels in the drain.
    pub fn well_factor(&self, flow_length: f64) -> f64 {
        2.0 * PI / 3.0 * flow_length.powi(2) * self.well_ratio * (1.0 - self.replacement_ratio())
    }

    /// μ.
    pub fn drain_factor(&self, flow_length: f64) -> f64 {
        self.geometry_factor() + self.well_factor(flow_length)
    }

    /// 8/(μ de²). Times ch, it is the rate at which excess pore pressure decays by radial flow.
    pub fn sink(&self, flow_length: f64) -> f64 {
        8.0 / (self.drain_factor(flow_length) * self.influence_diameter.powi(2))
    }
}

/// Radial and vertical flow together (Carrillo).
#[derive(Clone, Copy, Debug)]
pub struct Drainage {
    /// 8 ch/(μ de²), per day.
    pub radial_rate: f64,
    /// cv/l², per day. Zero under a sealed crust.
    pub vertical_rate: f64,
}

impl Drainage {
    pub fn radial_degree(&self, time: f64) -> f64 {
        -(-self.radial_rate * time).exp_m1()
    }

    pub fn vertical_degree(&self, time: f64) -> f64 {
        1.0 - terzaghi::remaining(self.vertical_rate * time)
    }

    pub fn degree(&self, time: f64) -> f64 {
        1.0 - (1.0 - self.radial_degree(time)) * (1.0 - self.vertical_degree(time))
    }

    pub fn radial_time(&self, degree: f64) -> f64 {
        -(-degree).ln_1p() / self.radial_rate
    }

    pub fn vertical_time(&self, degree: f64) -> Option<f64> {
        (self.vertical_rate > 0.0).then(|| terzaghi::time_factor(degree) / self.vertical_rate)
    }

    pub fn time(&self, degree: f64) -> f64 {
        terzaghi::time_to(degree, self.vertical_rate, self.radial_rate)
    }
}
