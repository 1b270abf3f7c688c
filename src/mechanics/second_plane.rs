//! The second slip plane behind a flat, rough back.
//!
//! Rankine's state in a slope has two families of slip planes. Where the back is flatter than the second, and rough
//! enough to carry that state's stress, the soil between them moves with the wall and the back's friction is only
//! partly used. Coulomb's wedge with the friction that is used gives exactly Rankine's stress.

use super::active_wedge::{Geometry, Wedge};
use super::numeric::{cos, sin};

/// Rankine's active state, with slope, cohesion and shaking. Angles are in degrees.
#[derive(Clone, Copy, Debug)]
pub struct SecondPlane {
    /// Of Mohr's circle.
    pub centre: f64,
    pub radius: f64,
    /// ω: twice the angle from the ground's normal to the major principal stress.
    pub rotation: f64,
    /// From the vertical, as the wall's batter is.
    pub batter: f64,
    /// The wall friction that is used.
    pub friction: f64,
}

impl SecondPlane {
    /// `None` where the soil slips along the wall's back, as Coulomb assumed.
    pub fn behind(wedge: &Wedge, load: f64) -> Option<Self> {
        let Geometry { wall_friction: delta, wall_batter: psi, ground_slope: beta } = wedge.geometry;
        if delta == 0.0 {
            return None;
        }
        let (phi, theta) = (wedge.friction_angle, wedge.seismic_angle);
        let (sin_phi, cos_phi) = (sin(phi), cos(phi));
        // The stress on a plane parallel to the ground. A trace of load takes the limit at an unloaded surface.
        let weight = load.max(1e-100) / cos(theta);
        let (normal, shear) = (weight * cos(beta + theta), weight * sin(beta + theta));
        let bond = wedge.cohesion * cos_phi;
        let reserve = (normal * sin_phi + bond).powi(2) - (shear * cos_phi).powi(2);
        if reserve < -1e-12 * weight * weight {
            return None;
        }
        let centre = (normal + bond * sin_phi - reserve.max(0.0).sqrt()) / (cos_phi * cos_phi);
        let radius = centre * sin_phi + bond;
        let rotation = shear.atan2(normal - centre).to_degrees();
        let batter = 45.0 - phi / 2.0 + beta - rotation / 2.0;
        if psi <= batter {
            return None;
        }
        let turn = 2.0 * (psi - beta) + rotation;
        let on_back = centre - radius * cos(turn);
        let obliquity = (radius * sin(turn) / on_back).atan().to_degrees();
        (on_back > 0.0 && obliquity < delta).then_some(Self {
            centre,
            radius,
            rotation,
            batter,
            friction: obliquity.max(-delta),
        })
    }

    /// `wedge`, with the wall friction that is used.
    pub fn mobilised(&self, wedge: Wedge) -> Wedge {
        Wedge { geometry: Geometry { wall_friction: self.friction, ..wedge.geometry }, ..wedge }
    }
}
