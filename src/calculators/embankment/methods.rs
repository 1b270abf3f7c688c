//! The methods side by side, each planned for the same ground and section.

use std::f64::consts::FRAC_PI_4;

use super::costs::{self, Cost, Quantities};
use super::fields::*;
use super::own_plan::FIND;
use super::planning::Plan;
use super::trial_fields::COMPARE;
use super::trials::{self, METHODS};
use crate::framework::prelude::*;
use crate::mechanics::embankment::Embankment;

pub struct Comparison {
    pub method: Choice,
    /// None, if the method is ruled out.
    pub plan: Option<Plan>,
}

pub fn compare(inputs: &Inputs, embankment: &Embankment, progress: &dyn Fn(f64)) -> Vec<Comparison> {
    let compared =
        trials::all(inputs, embankment).into_iter().zip(METHODS).enumerate().map(|(index, (brief, method))| {
            let progress = |share: f64| progress((index as f64 + share) / METHODS.len() as f64);
            Comparison { method, plan: brief.and_then(|brief| Plan::new(inputs, &brief, &progress)) }
        });
    compared.collect()
}

impl Comparison {
    pub fn cost(&self, inputs: &Inputs) -> Option<Cost> {
        costs::of(inputs, &quantities(self.plan.as_ref()?))
    }

    pub fn adoption(&self) -> Option<SuggestedEdit> {
        let start = SuggestedEdit::new(self.method.1).on_a_copy();
        Some(self.plan.as_ref()?.adoption(start).clear(COMPARE.key).clear(FIND.key))
    }
}

/// A fill that cannot be built has none.
pub fn handover(plan: &Plan) -> Option<f64> {
    (!plan.scheme.stalls).then_some(plan.scheme.embankment.handover)
}

/// The share of the plan area that columns or piles take.
pub fn improvement_ratio(plan: &Plan) -> Option<f64> {
    plan.scheme.embankment.piles.map(|piles| piles.ratio)
}

pub fn quantities(plan: &Plan) -> Quantities {
    let embankment = &plan.scheme.embankment;
    let (width, drains) = (2.0 * embankment.treated_edge(), embankment.ground.drains);
    // Their whole length is paid for, even where it runs below the layers.
    let zone = drains.map(|drains| width * drains.length);
    let cell_area = drains.and_then(|drains| drains.cell).map(|cell| FRAC_PI_4 * cell.influence_diameter.powi(2));
    let treated = zone.zip(improvement_ratio(plan)).map(|(zone, ratio)| zone * ratio);
    let is_piled = plan.inputs.has(&PILE_FRICTION);
    Quantities {
        fill: embankment.fill().area(embankment.last().thickness),
        surcharge: Some(embankment.surcharge_volume()).filter(|volume| *volume > 0.0),
        drains: zone.zip(cell_area).map(|(zone, area)| zone / area).filter(|_| !is_piled),
        columns: treated.filter(|_| !is_piled),
        piles: treated.filter(|_| is_piled),
        vacuum: (embankment.greatest_vacuum() > 0.0).then_some(width),
    }
}
