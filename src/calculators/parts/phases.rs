//! Solids, water and air: the fields that say how much a soil has of each.

use crate::framework::prelude::*;
use crate::mechanics::phases::saturated_dry_density;

pub static WATER_UNIT_WEIGHT: Field<Defaulted> =
    Field::number("waterUnitWeight", "γ_w", UnitWeight, t!("Unit weight of water", "水の単位体積重量"))
        .default(9.81)
        .within(5.0, 20.0)
        .usual(9.7, 10.3)
        .help(t!(
            "9.81 kN/m³ for fresh water and about 10.1 for sea water.",
            "淡水で 9.81 kN/m³、海水で約 10.1 kN/m³ です。",
        ));

pub static SPECIFIC_GRAVITY: Field<Required> =
    Field::number("specificGravity", "G_s", Ratio, t!("Specific gravity", "土粒子の比重"))
        .within(1.0, 6.0)
        .usual(2.4, 2.9)
        .help(t!(
            "The specific gravity of the solids, from a pycnometer test, is 2.65 to 2.75 for most inorganic soils.",
            "土粒子の密度試験から求めます。無機質土の多くは 2.65〜2.75 です。"
        ));

pub static WATER_CONTENT: Field<Required> =
    Field::number("waterContent", "w", Percent, t!("Water content", "含水比")).within(0.0, 2000.0).help(t!(
        "Mass of water over mass of dry soil, from oven drying.",
        "乾燥土の質量に対する水の質量の比で、含水比試験から求めます。",
    ));

pub static DRY_DENSITY: Field<Required> = Field::number("dryDensity", "ρ_d", Density, t!("Dry density", "乾燥密度"))
    .within(0.1, 4.0)
    .usual(0.7, 2.4)
    .help(t!(
        "A density test gives 1.3 to 2.0 g/cm³ for most fills.",
        "密度試験から求めます。多くの盛土で 1.3〜2.0 g/cm³ です。"
    ));

/// The line above which compacted soil would need more water than its voids hold.
pub fn zero_air_voids(plot: &mut Plot, (driest, wettest): (f64, f64), specific_gravity: f64) {
    let line = spaced(driest, wettest, 16).map(|w| (w, saturated_dry_density(w / 100.0, specific_gravity)));
    plot.guide(t!("Zero air voids", "ゼロ空気間隙曲線"), Pen::Dotted, Tone::Water, line);
}
