//! Boulanger and Idriss (2014), with Idriss and Boulanger's (2008) fit to Ishihara and Yoshimine for settlement.

use super::{Assessment, Level, Test};

/// The hammer energy, in percent, to which blow counts are corrected.
pub const STANDARD_ENERGY: f64 = 60.0;
/// One atmosphere.
pub const ATMOSPHERE: f64 = 101.325;
/// The clean-sand count from which sand is too dense to liquefy.
pub const TOO_DENSE: f64 = 37.5;

#[derive(Clone, Copy, Debug)]
pub struct Method {
    pub magnitude: f64,
    /// The rod above the ground.
    pub rod_extension: f64,
    pub equipment_factor: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Workings {
    /// CR.
    pub rod_factor: f64,
    /// N60.
    pub standard_blows: f64,
    /// Δn.
    pub for_fines: f64,
    /// m.
    pub exponent: f64,
    /// CRR.
    pub cyclic_strength: f64,
    /// MSF.
    pub magnitude_factor: f64,
    /// Kσ.
    pub overburden_factor: f64,
    /// rd.
    pub stress_reduction: f64,
    pub volumetric_strain: f64,
}

impl Method {
    /// `test_stress` is σ′ on the day of the test, and `shaking` is k σ/σ′.
    pub(super) fn assess(self, test: &Test, level: Level, test_stress: f64, shaking: f64) -> Assessment {
        let (z, magnitude, stress) = (test.depth, self.magnitude, level.effective / ATMOSPHERE);
        let rod_factor = match z + self.rod_extension {
            ..3.0 => 0.75,
            ..4.0 => 0.8,
            ..6.0 => 0.85,
            ..10.0 => 0.95,
            _ => 1.0,
        };
        let standard_blows = test.blows * test.energy_ratio / STANDARD_ENERGY * self.equipment_factor * rod_factor;
        let fines = test.grading.fines.unwrap_or(0.0) + 0.01;
        let for_fines = (1.63 + 9.7 / fines - (15.7 / fines).powi(2)).exp();
        let exponent = |n: f64| 0.784 - 0.0768 * n.min(46.0).sqrt();
        let for_overburden = |n: f64| (ATMOSPHERE / test_stress).powf(exponent(n)).min(1.7);
        let n = fixed_point(standard_blows, |n| standard_blows * for_overburden(n) + for_fines);

        let cyclic_strength = match n {
            TOO_DENSE.. => 2.0,
            _ => (n / 14.1 + (n / 126.0).powi(2) - (n / 23.6).powi(3) + (n / 25.4).powi(4) - 2.8).exp(),
        };
        let magnitude_factor =
            1.0 + ((1.09 + (n / 31.5).powi(2)).min(2.2) - 1.0) * (8.64 * (-magnitude / 4.0).exp() - 1.325);
        let overburden_factor = (1.0 - stress.ln() / (18.9 - 2.55 * n.min(37.0).sqrt())).min(1.1);
        let stress_reduction = (-1.012 - 1.126 * (z / 11.73 + 5.133).sin()
            + magnitude * (0.106 + 0.118 * (z / 11.28 + 5.142).sin()))
        .exp();
        let load = 0.65 * stress_reduction * shaking;
        let resistance = cyclic_strength * magnitude_factor * overburden_factor;
        let shear_strain = shear_strain(n, resistance / load);
        let workings = super::Workings::BoulangerIdriss(Workings {
            rod_factor,
            standard_blows,
            for_fines,
            exponent: exponent(n),
            cyclic_strength,
            magnitude_factor,
            overburden_factor,
            stress_reduction,
            volumetric_strain: 1.5 * (-0.369 * n.sqrt()).exp() * shear_strain.min(0.08),
        });
        Assessment { blows: n, load, resistance, workings }
    }
}

/// The map is a contraction at any stress in the top 34 m.
fn fixed_point(mut value: f64, next: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..200 {
        let before = value;
        value = next(before);
        if (value - before).abs() < 1e-10 {
            break;
        }
    }
    value
}

/// The greatest in the earthquake.
fn shear_strain(n: f64, factor: f64) -> f64 {
    let limit = (1.859 * (1.1 - (n / 46.0).sqrt()).powi(3)).max(0.0);
    let threshold = 0.032 + 0.69 * n.max(7.0).sqrt() - 0.13 * n.max(7.0);
    match factor {
        2.0.. => 0.0,
        _ if factor <= threshold => limit,
        _ => limit.min(0.035 * (2.0 - factor) * (1.0 - threshold) / (factor - threshold)),
    }
}
