//! The partial factors on a wall.

use crate::calculators::parts::partial_factors::{COHESION, FRICTION, UNDRAINED, VARIABLE, on_strength};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{PartialFactors, Stability};

pub static WALL_WEIGHT: Factor = Factor::permanent("wallWeight", t!("Wall weight", "壁体の重量")).paired();
pub static SOIL_WEIGHT: Factor =
    Factor::permanent("soilWeight", t!("Weight of soil on the wall", "載っている土の重量")).paired();
pub static EARTH_PRESSURE: Factor = Factor::permanent("earthPressure", t!("Earth pressure", "土圧")).paired();
pub static WATER_PRESSURE: Factor = Factor::permanent("waterPressure", t!("Water pressure", "水圧")).paired();
pub static BOLLARD: Factor = Factor::variable("bollard", t!("Bollard pull", "けん引力")).or_like(&VARIABLE);
pub static SLIDING: Factor = Factor::divisor("sliding", t!("Sliding resistance", "滑動抵抗"));
pub static BEARING: Factor = Factor::divisor("bearing", t!("Bearing resistance", "支持力"));
pub static ECCENTRICITY: Factor = Factor::share("eccentricity", t!("Maximum e/B", "許容偏心量 e/B"), 0.5, 1.0 / 3.0);

pub static ALL: [&Factor; 12] = [
    &WALL_WEIGHT,
    &SOIL_WEIGHT,
    &EARTH_PRESSURE,
    &WATER_PRESSURE,
    &VARIABLE,
    &BOLLARD,
    &FRICTION,
    &COHESION,
    &UNDRAINED,
    &SLIDING,
    &BEARING,
    &ECCENTRICITY,
];

fn combinations(inputs: &Inputs) -> impl Iterator<Item = &Combination> {
    inputs.combinations(Situation::Normal).chain(inputs.combinations(Situation::Seismic))
}

pub fn read(inputs: &Inputs) -> Vec<PartialFactors> {
    let read = |combination: &Combination| PartialFactors {
        name: combination.name.clone(),
        is_seismic: combination.situation == Situation::Seismic,
        wall: combination.pair(&WALL_WEIGHT),
        soil: combination.pair(&SOIL_WEIGHT),
        earth: combination.pair(&EARTH_PRESSURE),
        water: combination.pair(&WATER_PRESSURE),
        surcharge: combination.factor(&VARIABLE),
        bollard: combination.factor(&BOLLARD),
        strength: on_strength(combination),
        sliding: combination.factor(&SLIDING),
        bearing: combination.factor(&BEARING),
        eccentricity: combination.factor(&ECCENTRICITY),
    };
    combinations(inputs).map(read).collect()
}

/// The one whose factors `stability` has, if it has any.
pub fn combination<'a>(inputs: &'a Inputs, stability: &Stability) -> Option<&'a Combination> {
    let name = stability.combination_name()?;
    combinations(inputs).find(|combination| combination.name == name)
}
