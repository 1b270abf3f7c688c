//! From the inputs to the wall and its pressures.

use super::*;

/// A wall with its pressures, as built and with its treatment taken away.
pub struct Analysis<'a> {
    pub names: Names<'a>,
    pub wall: Wall,
    pub pressures: Pressures,
    /// `None` when no layer is treated.
    pub untreated: Option<Result<Pressures, CannotStand>>,
}

impl<'a> Analysis<'a> {
    pub fn new(inputs: &'a Record) -> Result<Self, Problem> {
        let (wall, names) = (wall(inputs), Names(inputs.rows(&LAYERS)));
        let pressures = wall.pressures().map_err(|failure| cannot_stand(&wall, names, failure))?;
        let untreated = wall.layers.iter().any(|layer| layer.treated).then(|| wall.untreated().pressures());
        Ok(Self { names, wall, pressures, untreated })
    }

    pub fn derive_blanks(&self, page: &mut Explanation, inputs: &Record) {
        page.derive(inputs, &HEIGHT, self.wall.height());
        for (row, layer) in self.wall.layers.iter().enumerate() {
            let at_rest = matches!(self.wall.method, Method::AtRest { .. }).then_some(layer.at_rest_coefficient);
            for (field, value) in [
                (&layers::SATURATED_UNIT_WEIGHT, Some(layer.saturated_unit_weight)),
                (&COHESION, Some(layer.strength.cohesion)),
                (&UNCONFINED_STRENGTH, Some(layer.strength.unconfined)),
                (&AT_REST_COEFFICIENT, at_rest),
            ] {
                page.derive_in(inputs, (&LAYERS, row), field, value);
            }
        }
    }

    pub fn comparison(&self) -> Option<&Pressures> {
        self.untreated.as_ref()?.as_ref().ok()
    }
}

fn wall(inputs: &Record) -> Wall {
    let layer = |row: &Record| {
        let (friction_angle, unit_weight) = (row.number(&FRICTION_ANGLE), row.number(&UNIT_WEIGHT));
        Layer {
            thickness: row.number(&THICKNESS),
            unit_weight,
            saturated_unit_weight: row.optional(&layers::SATURATED_UNIT_WEIGHT).unwrap_or(unit_weight),
            friction_angle,
            strength: Strength::new(row.optional(&COHESION), row.optional(&UNCONFINED_STRENGTH), friction_angle),
            at_rest_coefficient: row
                .optional(&AT_REST_COEFFICIENT)
                .unwrap_or_else(|| at_rest_coefficient(friction_angle)),
            treated: row.flag(&TREATED),
        }
    };
    let method = match inputs.choice(&METHOD) {
        "coulomb" => Method::Coulomb {
            geometry: Geometry {
                wall_friction: inputs.number(&WALL_FRICTION),
                wall_batter: inputs.number(&WALL_BATTER),
                ground_slope: inputs.number(&GROUND_SLOPE),
            },
            seismic_coefficient: inputs.number(&SEISMIC),
        },
        "at-rest" => Method::AtRest { curing_factor: inputs.number(&CURING_FACTOR) },
        "passive" => Method::Passive,
        _ => Method::Rankine,
    };
    let wall = Wall {
        method,
        layers: inputs.rows(&LAYERS).iter().map(layer).collect(),
        surcharge: inputs.number(&SURCHARGE),
        water_depth: inputs.optional(&WATER_DEPTH),
        water_unit_weight: inputs.number(&WATER_UNIT_WEIGHT),
        clay_coefficient: inputs.number(&CLAY_COEFFICIENT),
    };
    wall.down_to(inputs.optional(&HEIGHT).unwrap_or(f64::INFINITY))
}

/// Blames the shaking if the ground would stand without it, and otherwise the slope.
fn cannot_stand(wall: &Wall, names: Names, failure: CannotStand) -> Problem {
    let still = Method::Coulomb { geometry: wall.method.geometry(), seismic_coefficient: 0.0 };
    let (field, message, failure) = match (Wall { method: still, ..wall.clone() }).pressures() {
        Ok(_) => (
            &SEISMIC,
            t!(
                "Layer {layer} cannot stand this shaking, whatever the wall. Lower the seismic coefficient or \
                 strengthen the layer.",
                "この震度では{layer}の地盤自体が安定せず、土圧を求められません。震度を下げるか、\
                 層の強度を上げてください。",
            ),
            failure,
        ),
        Err(failure) => (
            &GROUND_SLOPE,
            t!(
                "Layer {layer} cannot stand at this slope, whatever the wall. Flatten the slope or strengthen the \
                 layer.",
                "この勾配では{layer}の地盤自体が安定せず、土圧を求められません。勾配を緩くするか、\
                 層の強度を上げてください。",
            ),
            failure,
        ),
    };
    Problem::at(field, "cannot-stand", message.with("layer", names.mention(failure.layer))).because(Cause::Collapse)
}
