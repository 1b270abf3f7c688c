//! From the inputs to the embankment.

use super::fields::*;
use super::{neighbours, site};
use crate::calculators::parts::layer_strength::STRENGTH_GRADIENT;
use crate::calculators::parts::slip::fields::has_isolated_columns;
use crate::calculators::parts::{drain_layout, soft_ground};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Drains, Ground, Loading};
use crate::mechanics::embankment::{Drained, Embankment, Material, Pace, Stage, Strength};
use crate::mechanics::fill::Berm;
use crate::mechanics::numeric::tan;
use crate::mechanics::packed_pile::settlement_factor;
use crate::mechanics::slope::{Improvement, Method, Role, SlopeFactors};

pub fn embankment(inputs: &Inputs) -> Embankment {
    let stages = site::as_built(inputs).map_or_else(|| stages(inputs), |built| built.stages);
    let berm = inputs.optional(&BERM_HEIGHT).map(|height| Berm { width: inputs.number(&BERM_WIDTH), height });
    let alone = Embankment {
        height: inputs.number(&HEIGHT),
        crest_width: inputs.number(&CREST_WIDTH),
        side_slope: inputs.number(&SIDE_SLOPE),
        berm: berm.filter(|berm| berm.width > 0.0),
        material: Material {
            unit_weight: inputs.number(&FILL_WEIGHT),
            cohesion: inputs.number(&FILL_COHESION),
            friction_angle: inputs.number(&FILL_FRICTION),
        },
        ground: ground(inputs),
        strengths: inputs.rows(&LAYERS).iter().map(strength).collect(),
        strength_ratio: inputs.optional(&STRENGTH_RATIO).unwrap_or(0.0),
        treated_width: inputs.optional(&TREATED_WIDTH),
        piles: piles(inputs),
        method: match inputs.choice(&METHOD) {
            CircleMethod::Bishop => Method::Bishop,
            CircleMethod::ModifiedFellenius => Method::ModifiedFellenius,
        },
        searches_polylines: inputs.is(&SLIP, SlipSearch::All),
        construction_load: inputs.number(&CONSTRUCTION_LOAD),
        traffic: inputs.number(&TRAFFIC),
        seismic_coefficient: inputs.number(&SEISMIC),
        handover: inputs.optional(&HANDOVER).unwrap_or(0.0).max(stages[stages.len() - 1].time),
        service_life: inputs.number(&SERVICE_LIFE),
        today: None,
        partial_factors: SlopeFactors::NONE,
        neighbours: Vec::new(),
        stages,
    };
    Embankment { neighbours: neighbours::read(inputs, alone.fill().toe()), ..alone }
}

/// As in their table. A row that was refused is left out.
pub fn written_stages(inputs: &Inputs) -> Vec<Stage> {
    let stage = |row: &Inputs| {
        Some(Stage { time: row.optional(&TIME)?, thickness: row.optional(&THICKNESS)?, vacuum: row.optional(&VACUUM)? })
    };
    inputs.rows(&STAGES).iter().filter_map(stage).collect()
}

/// How far `stages` rise above their last.
pub fn surcharge(stages: &[Stage]) -> f64 {
    let last = stages.last().map_or(0.0, |stage| stage.thickness);
    stages.iter().map(|stage| stage.thickness - last).fold(0.0, f64::max)
}

/// As planned, with the surcharge that is being tried.
pub fn stages(inputs: &Inputs) -> Vec<Stage> {
    let mut stages = written_stages(inputs);
    if let Some((wanted, &Stage { thickness: last, .. })) = inputs.optional(&SURCHARGE).zip(stages.last()) {
        let scale = wanted / surcharge(&stages);
        for stage in stages.iter_mut().filter(|stage| stage.thickness > last) {
            stage.thickness = last + scale * (stage.thickness - last);
        }
    }
    stages
}

pub fn stress_ratio(inputs: &Inputs) -> f64 {
    inputs.optional(&STRESS_RATIO).unwrap_or(1.0)
}

fn ground(inputs: &Inputs) -> Ground {
    let buoyed = inputs.flag(&SUBMERGENCE).then(|| inputs.number(&FILL_WEIGHT));
    let ground = soft_ground::reading::ground(inputs, Loading::new(&[]), buoyed);
    let columns = inputs.optional(&MIXED_DEPTH).zip(inputs.optional(&IMPROVEMENT_RATIO)).map(|(length, ratio)| {
        let load_share = settlement_factor(stress_ratio(inputs), ratio);
        Drains { length, cell: None, flow_length: 0.0, load_share, installed: 0.0 }
    });
    Ground { drains: ground.drains.or(columns), ..ground }
}

fn strength(row: &Inputs) -> Strength {
    let drained =
        Drained { cohesion: row.number(&COHESION), friction_angle: row.optional(&FRICTION_ANGLE).unwrap_or(0.0) };
    row.optional(&UNDRAINED_STRENGTH).map_or(Strength::Sand(drained), |at_top| Strength::Clay {
        at_top,
        gradient: row.number(&STRENGTH_GRADIENT),
        drained: (drained.friction_angle > 0.0).then_some(drained),
    })
}

fn piles(inputs: &Inputs) -> Option<Improvement> {
    let (ratio, cohesion, friction, stress_ratio) = if let Some(strength) = inputs.optional(&COLUMN_STRENGTH) {
        (inputs.optional(&IMPROVEMENT_RATIO)?, strength / 2.0, 0.0, 1.0)
    } else {
        let friction = tan(inputs.optional(&PILE_FRICTION)?);
        (drain_layout::cell(inputs)?.replacement_ratio(), 0.0, friction, stress_ratio(inputs))
    };
    let (weights, soil_factor, strength_gain, role) = (None, 1.0, 0.0, Role::Inclusion);
    Some(Improvement {
        ratio,
        cohesion,
        friction,
        weights,
        soil_factor,
        stress_ratio,
        strength_gain,
        gain_tapers: false,
        is_isolated: inputs.has(&COLUMN_STRENGTH) && has_isolated_columns(inputs),
        role,
    })
}

pub fn pace(inputs: &Inputs, rate: f64) -> Pace {
    let (lift, longest_wait) = (inputs.number(&LIFT), inputs.number(&LONGEST_WAIT).floor());
    Pace { start: inputs.number(&EARLIEST_START), rate, lift, longest_wait }
}

/// From one drain to the next.
pub fn drain_spacing(inputs: &Inputs) -> Option<f64> {
    let cell = drain_layout::cell(inputs).filter(|_| soft_ground::reading::has_drains(inputs))?;
    Some(drain_layout::pitch(inputs, &cell))
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, embankment: &Embankment) {
    soft_ground::reading::derive_blanks(page, inputs, &embankment.ground);
    page.derive(inputs, &HANDOVER, embankment.handover);
    page.derive(inputs, &TREATED_WIDTH, embankment.ground.drains.map(|_| 2.0 * embankment.treated_edge()));
    page.derive(inputs, &SURCHARGE, Some(surcharge(&embankment.stages)).filter(|thickness| *thickness > 0.0));
}
