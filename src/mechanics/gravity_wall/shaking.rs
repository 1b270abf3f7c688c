//! The thrusts that an earthquake adds behind a wall that cannot yield, and behind one whose backfill has liquefied.

use super::Case;
use crate::mechanics::earth_pressure::Slice;

/// A horizontal force on the back plane.
#[derive(Clone, Copy, Debug, Default)]
pub struct Thrust {
    pub size: f64,
    /// About the base.
    pub moment: f64,
}

impl Thrust {
    pub fn height(self) -> f64 {
        self.moment / self.size
    }
}

impl Case {
    /// The backfill's mean total unit weight.
    pub fn mean_unit_weight(&self) -> f64 {
        let height = self.plane.height();
        let effective = self.pressures.slices.last().map_or(0.0, |slice| slice.stress(slice.bottom));
        (effective + self.plane.water_pressure(height)) / height
    }

    /// Wood's (1973) increment. A wall that yields has none.
    pub(super) fn wood_increment(&self) -> Thrust {
        if self.plane.method.is_active() {
            return Thrust::default();
        }
        let height = self.plane.height();
        let size = self.seismic_coefficient * self.mean_unit_weight() * height * height;
        Thrust { size, moment: 0.6 * height * size }
    }

    pub fn fluid_slices(&self) -> impl Iterator<Item = &Slice> {
        self.pressures.slices.iter().filter(|slice| slice.is_fluid())
    }

    /// What liquefied soil adds to the water's pressure by its weight and the surcharge.
    pub fn static_fluid_thrust(&self, slice: &Slice) -> Thrust {
        let (upper, lower) = (slice.pressure(slice.top), slice.pressure(slice.bottom));
        let thickness = slice.bottom - slice.top;
        let size = upper.midpoint(lower) * thickness;
        let about_its_foot = thickness * thickness * (2.0 * upper + lower) / 6.0;
        Thrust { size, moment: about_its_foot + size * (self.plane.height() - slice.bottom) }
    }

    /// Westergaard's pressure for the liquefied soil, (7/8) k γsat √(hb zw), integrated over `slice`.
    pub fn dynamic_fluid_thrust(&self, slice: &Slice) -> Thrust {
        let water_depth = self.plane.water_depth.unwrap_or(0.0);
        let head = self.plane.height() - water_depth;
        let unit_weight = self.plane.layers[slice.layer].saturated_unit_weight;
        let scale = 7.0 / 8.0 * self.seismic_coefficient * unit_weight * head.sqrt();
        let [top, bottom] = [slice.top, slice.bottom].map(|depth| (depth - water_depth).max(0.0));
        let integral = |power: f64| scale * (bottom.powf(power) - top.powf(power)) / power;
        Thrust { size: integral(1.5), moment: head * integral(1.5) - integral(2.5) }
    }

    /// One of those two, summed over the liquefied soil.
    pub(super) fn fluid_thrust(&self, part: fn(&Self, &Slice) -> Thrust) -> Thrust {
        let add = |sum: Thrust, next: Thrust| Thrust { size: sum.size + next.size, moment: sum.moment + next.moment };
        self.fluid_slices().map(|slice| part(self, slice)).fold(Thrust::default(), add)
    }
}
