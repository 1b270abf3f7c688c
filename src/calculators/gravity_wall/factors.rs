//! The partial factors on a wall.

use crate::calculators::parts::partial_factors::{COHESION, FRICTION, UNDRAINED, VARIABLE};
use crate::framework::prelude::*;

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
