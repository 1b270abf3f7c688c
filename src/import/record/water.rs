//! A piezometer's water levels, as the pore pressures that a site's record holds.

use std::collections::BTreeSet;

use crate::framework::{Notice, Value};
use crate::import::problems::first_few;
use crate::import::vocabulary::auxiliary::{DEPTH_TO_WATER, WATER_LEVEL};
use crate::import::vocabulary::names::INSTRUMENT;
use crate::import::vocabulary::water::{ELEVATION, names_piezometer};
use crate::mechanics::numeric::tidy;
use crate::text::t;
use crate::units::{Measure, unit_factor};

pub fn has_level(row: &Value) -> bool {
    [WATER_LEVEL.key, DEPTH_TO_WATER.key, ELEVATION].iter().any(|key| row.get(key).is_some())
}

/// Only the rise over the static pressure is judged, so the depth of the tip is not needed.
pub fn to_pressures(rows: &mut [Value]) -> Option<Notice> {
    let weight = unit_factor("m H2O", Measure::Pressure).ok()?;
    let mut converted = BTreeSet::new();
    for row in rows.iter_mut().filter(|row| has_level(row)) {
        let name = row.text_at(INSTRUMENT).to_owned();
        let [level, depth, mut elevation] = [WATER_LEVEL.key, DEPTH_TO_WATER.key, ELEVATION].map(|key| {
            let value = row.get(key).and_then(|value| value.as_number(Measure::Length));
            row.replace(key, Value::Null);
            value
        });
        let of_water = elevation.take_if(|_| names_piezometer(&name));
        if let Some(rod) = elevation {
            row.set("level", rod.into());
        }
        let head = level.or(depth.map(|depth| -depth)).or(of_water);
        if let Some(head) = head.filter(|_| row.get("porePressure").is_none()) {
            row.set("porePressure", tidy(head * weight).into());
            converted.insert(name);
        }
    }
    let message = t!(
        "{names}: the water level is read as a pore pressure, at 9.81 kPa for each metre above the level's own datum. \
         Leave the static pressure blank, or give it on that datum.",
        "{names}：水位を、その基準面からの高さ 1 m 当たり 9.81 kPa の間隙水圧として読み込みます。\
         静水圧は空欄にするか、同じ基準面で入力してください。",
    );
    let names: Vec<_> = converted.into_iter().collect();
    (!names.is_empty()).then(|| Notice::caution("level-as-pressure", message.with("names", &*first_few(&names))))
}
