//! From the inputs to the solver's ground.

use super::*;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::settlement_plate;
use crate::calculators::parts::soft_ground::reading;
use crate::mechanics::consolidation::{Loading, Soil};

pub fn rules(inputs: &Record, problems: &mut Problems) {
    reading::drain_rules(inputs, problems);
    if !reading::has_drains(inputs) && !reading::has_outlet(inputs) {
        problems.push(Problem::at(
            &TOP,
            "no-outlet",
            t!(
                "The water has no way out. Drain a face, or add drains.",
                "水の出口がありません。上面か下面を排水にするか、ドレーンを設けてください。",
            ),
        ));
    }
    let greatest = inputs.rows(&LOADS).iter().filter_map(|load| load.optional(&PRESSURE)).fold(0.0, f64::max);
    reading::layer_rules(inputs, greatest, false, problems);
    reading::order_rules(inputs, &LOADS, problems);
    problems.extend(settlement_plate::lacking_start(inputs, &START_DATE));
}

pub fn ground(inputs: &Record) -> Ground {
    let fill = inputs.optional(&FILL_UNIT_WEIGHT).map(|weight| weight.max(inputs.number(&WATER_UNIT_WEIGHT)));
    reading::ground(inputs, Loading::new(&inputs.points(&LOADS, &TIME, &PRESSURE)), fill)
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Record, Analysis { ground, drains_freely, .. }: &Analysis) {
    reading::derive_blanks(page, inputs, ground);
    for (index, is_sand) in drains_freely.iter().enumerate() {
        let overall = inputs.optional(&UNDRAINED_STRENGTH).filter(|_| !is_sand || !drains_freely.contains(&false));
        page.derive_in(inputs, (&LAYERS, index), &layer_fields::OWN_STRENGTH, overall);
        if let Soil::Linear { weights, .. } = ground.layers[index].soil {
            page.derive_in(inputs, (&LAYERS, index), &layer_fields::UNIT_WEIGHT, weights.bulk);
        }
    }
}
