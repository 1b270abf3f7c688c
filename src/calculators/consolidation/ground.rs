//! From the inputs to the solver's ground.

use super::fields::*;
use super::layer_fields::{LAYERS, OWN_STRENGTH};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::settlement_plate;
use crate::calculators::parts::soft_ground::reading;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Ground, Loading, Strength};

pub fn rules(inputs: &Inputs, problems: &mut Problems) {
    reading::drain_rules(inputs, problems);
    if !reading::has_drains(inputs) && !reading::has_outlet(inputs) {
        problems.push(Problem::at(
            &TOP,
            "no-outlet",
            t!(
                "The ground has no drainage boundary. Make the top or the base drained, or add drains.",
                "水の出口がありません。上面か下面を排水にするか、ドレーンを設けてください。"
            ),
        ));
    }
    let greatest = inputs.rows(&LOADS).iter().filter_map(|load| load.optional(&PRESSURE)).fold(0.0, f64::max);
    reading::layer_rules(inputs, greatest, false, problems);
    reading::order_rules(inputs, &LOADS, problems);
    problems.extend(settlement_plate::lacking_start(inputs, &START_DATE));
}

pub fn ground(inputs: &Inputs) -> Ground {
    let fill = inputs.optional(&FILL_UNIT_WEIGHT).map(|weight| weight.max(inputs.number(&WATER_UNIT_WEIGHT)));
    reading::ground(inputs, Loading::new(&inputs.points(&LOADS, &TIME, &PRESSURE)), fill)
}

/// Each layer's strength, if any was given. Then every clay needs one, or the weakest might be the one left out.
pub fn by_layer(inputs: &Inputs, drains_freely: &[bool]) -> Result<Option<Vec<Option<Strength>>>, Problem> {
    let (rows, overall) = (inputs.rows(&LAYERS), inputs.optional(&UNDRAINED_STRENGTH));
    if overall.is_none() && !rows.iter().any(|row| row.has(&OWN_STRENGTH)) {
        return Ok(None);
    }
    let (ratio, has_clay) = (inputs.optional(&STRENGTH_RATIO).unwrap_or(0.0), drains_freely.contains(&false));
    let strength = |(index, row): (usize, &Inputs)| {
        let own = row.optional(&OWN_STRENGTH);
        if drains_freely[index] {
            return Ok(own.or(overall.filter(|_| !has_clay)).map(|initial| Strength { initial, ratio: 0.0 }));
        }
        let missing = t!(
            "To check bearing capacity, give this layer an undrained shear strength too, or give one for the \
             whole ground.",
            "支持力の照査には、この層の非排水せん断強さも入力するか、地盤全体の値を入力してください。"
        );
        let initial =
            own.or(overall).ok_or_else(|| Problem::at(&OWN_STRENGTH, "required", missing).in_row(&LAYERS, index))?;
        Ok(Some(Strength { initial, ratio }))
    };
    rows.iter().enumerate().map(strength).collect::<Result<_, _>>().map(Some)
}
