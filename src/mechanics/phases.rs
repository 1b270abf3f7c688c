//! Solids, water and air. Densities are in g/cm³, so water's is one.

pub fn void_ratio(dry_density: f64, specific_gravity: f64) -> f64 {
    specific_gravity / dry_density - 1.0
}

pub fn dry_density(void_ratio: f64, specific_gravity: f64) -> f64 {
    specific_gravity / (1.0 + void_ratio)
}

pub fn saturation(water_content: f64, dry_density: f64, specific_gravity: f64) -> f64 {
    water_content * specific_gravity / void_ratio(dry_density, specific_gravity)
}

/// As a share of the whole volume.
pub fn air_voids(water_content: f64, dry_density: f64, specific_gravity: f64) -> f64 {
    1.0 - dry_density / saturated_dry_density(water_content, specific_gravity)
}

/// The dry density at which this much water leaves no air.
pub fn saturated_dry_density(water_content: f64, specific_gravity: f64) -> f64 {
    dry_density(water_content * specific_gravity, specific_gravity)
}

/// Up to here a saturation above one is put down to measuring error.
pub const MOST_SATURATION: f64 = 1.02;

/// The water content at which soil of this dry density has this saturation.
pub fn water_content(saturation: f64, dry_density: f64, specific_gravity: f64) -> f64 {
    saturation * void_ratio(dry_density, specific_gravity) / specific_gravity
}
