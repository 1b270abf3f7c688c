//! Coulomb's wedge with cohesion and shaking: the greatest pressure over all plane slip surfaces, in closed form.
//!
//! With u = cot(ζ − β) the pressure on one plane is a quadratic over a linear function of u, so its greatest value
//! is at a root of a quadratic.

use super::numeric::{cos, sin};

/// All in degrees.
#[derive(Clone, Copy, Debug, Default)]
pub struct Geometry {
    pub wall_friction: f64,
    /// From the vertical, positive where the soil rests on the wall's back.
    pub wall_batter: f64,
    pub ground_slope: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Wedge {
    pub geometry: Geometry,
    pub friction_angle: f64,
    pub cohesion: f64,
    /// θ = atan k′.
    pub seismic_angle: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Critical {
    /// Per unit of vertical depth. Negative where the soil stands by itself.
    pub pressure: f64,
    /// ζ, from the horizontal.
    pub slip_angle: f64,
}

impl Geometry {
    /// W: the weight that drives the wedge, from the soil's own vertical stress and the surcharge.
    pub fn load(self, stress: f64, surcharge: f64) -> f64 {
        stress * cos(self.wall_batter - self.ground_slope) / cos(self.wall_batter) + surcharge
    }
}

impl Wedge {
    /// `None` where the pressure has no greatest value, because the ground cannot stand.
    pub fn critical(&self, load: f64) -> Option<Critical> {
        let Geometry { wall_batter, ground_slope, .. } = self.geometry;
        let (pressure, u) = self.against_load()(load)?;
        Some(Critical { pressure, slip_angle: (ground_slope + 1_f64.atan2(u).to_degrees()).min(90.0 + wall_batter) })
    }

    /// The greatest pressure and its u, for many loads, with the angles worked out once.
    pub fn against_load(&self) -> impl Fn(f64) -> Option<(f64, f64)> + use<> {
        let Geometry { wall_friction: delta, wall_batter: psi, ground_slope: beta } = self.geometry;
        let (phi, theta) = (self.friction_angle, self.seismic_angle);
        let (a, b, big_a) = (beta - psi, beta - phi + theta, phi + delta + psi - beta);
        let (sin_a, cos_a) = (sin(big_a), cos(big_a));
        let [(sin_back, cos_back), (sin_b, cos_b)] = [a, b].map(|angle| (sin(angle), cos(angle)));
        let (cos_theta, cos_psi, bond) = (cos(theta), cos(psi), self.cohesion * cos_back * cos(phi));
        let [w2, w1, w0] = [cos_back * sin_b, cos(a + b), -sin_back * cos_b];
        let w_pole = -sin(phi + delta) * cos(delta + psi + theta);

        move |load| {
            // A trace of load and of cohesion takes the limit where the maximum is flat: at an unloaded surface, in a
            // fluid, or on ground exactly at its angle of repose.
            let weight = load.max(1e-100) / cos_theta;
            let resistance = bond.max(1e-15 * weight);
            let (n2, n1, n0) = (weight * w2 - resistance, weight * w1, weight * w0 - resistance);
            if n2 >= 0.0 {
                return None;
            }
            // The denominator at the maximum, from the numerator's value where the denominator vanishes.
            let at_pole = weight * w_pole - resistance;
            if at_pole > 0.0 {
                return None;
            }
            let denominator = (at_pole / n2).sqrt();
            let u = if sin_a > 0.0 {
                (n0 * cos_a - n1 * sin_a) / (n2 * (denominator + sin_a))
            } else {
                (denominator - sin_a) / cos_a
            };
            // At a maximum the ratio equals the ratio of the derivatives, which survives a vanishing denominator.
            let ratio =
                if denominator > 1e-3 { ((n2 * u + n1) * u + n0) / denominator } else { (2.0 * n2 * u + n1) / cos_a };
            // Past the wall's back there is no wedge, as under an overhang flatter than the friction angle.
            Some((if u * cos_back < sin_back { ratio.min(0.0) } else { ratio / cos_psi }, u))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The pressure on one trial plane, straight from the force polygon.
    fn trial(wedge: &Wedge, load: f64, zeta: f64) -> f64 {
        let Geometry { wall_friction: delta, wall_batter: psi, ground_slope: beta } = wedge.geometry;
        let (phi, theta) = (wedge.friction_angle, wedge.seismic_angle);
        (load * cos(zeta - psi) * sin(zeta - phi + theta) / cos(theta) - wedge.cohesion * cos(psi - beta) * cos(phi))
            / (cos(psi) * sin(zeta - beta) * cos(zeta - phi - delta - psi))
    }

    #[test]
    fn the_closed_form_matches_a_search_over_trial_planes() {
        let mut random = fastrand::Rng::with_seed(1993);
        let mut within = |low: f64, high: f64| low + (high - low) * random.f64();
        let mut compared = 0;
        for _ in 0..2000 {
            let (delta, psi, beta) = (within(0.0, 35.0), within(-30.0, 40.0), within(-25.0, 30.0));
            let wedge = Wedge {
                geometry: Geometry { wall_friction: delta, wall_batter: psi, ground_slope: beta },
                friction_angle: within(-5.0, 50.0).max(0.0),
                cohesion: within(-20.0, 30.0).max(0.0),
                seismic_angle: within(-10.0, 25.0).max(0.0),
            };
            let load = within(1.0, 300.0);
            let flattest = beta.max(wedge.friction_angle + delta + psi - 90.0);
            let planes = (1..20_000).map(|step| flattest + (90.0 + psi - flattest) * f64::from(step) / 2e4);
            let greatest = planes.map(|zeta| trial(&wedge, load, zeta)).fold(0.0, f64::max);
            match wedge.critical(load) {
                Some(critical) => {
                    assert!((critical.pressure.max(0.0) - greatest).abs() < 1e-4 * load, "{wedge:?} under {load}");
                    compared += 1;
                }
                None => assert!(trial(&wedge, load, flattest + 1e-9) > 1e3 * load, "{wedge:?} under {load}"),
            }
        }
        assert!(compared > 1000);
    }

    #[test]
    fn a_fluid_and_a_slope_at_repose_take_their_limits() {
        let level = Wedge { geometry: Geometry::default(), friction_angle: 0.0, cohesion: 0.0, seismic_angle: 0.0 };
        assert!((level.critical(50.0).unwrap().pressure - 50.0).abs() < 1e-4);
        let geometry = Geometry { ground_slope: 30.0, ..Geometry::default() };
        let repose = Wedge { geometry, friction_angle: 30.0, ..level };
        // Coulomb's coefficient is cos²φ here.
        assert!((repose.critical(geometry.load(1.0, 0.0)).unwrap().pressure - 0.75).abs() < 1e-6);
    }
}
