//! The ways of treating the ground that are compared, each as a change of the inputs.

use super::fields::*;
use super::planning::{Brief, Change, changed};
use super::trial_fields::*;
use crate::calculators::parts::drain_layout::{self, BAND_THICKNESS, BAND_WIDTH, DISCHARGE_CAPACITY, PERMEABILITY};
use crate::calculators::parts::smear::SMEAR_RATIO;
use crate::calculators::parts::soft_ground::reading::drain_rules;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Embankment, Hold, Preload};

/// The clay that is left between a vacuum and an outlet.
const SEAL: f64 = 1.0;

pub const METHODS: [Choice; 6] = [
    Choice("none", t!("Untreated", "無対策")),
    Choice("drains", t!("Drains", "ドレーン")),
    Choice("surcharge", t!("Drains and surcharge", "ドレーン＋余盛り")),
    Choice("vacuum", t!("Vacuum consolidation", "真空圧密")),
    Choice("mixing", t!("Deep mixing", "深層混合処理")),
    Choice("sand-piles", t!("Sand compaction piles", "サンドコンパクションパイル")),
];

static OF_COLUMNS: [&Field; 5] = [&MIXED_DEPTH, &IMPROVEMENT_RATIO, &STRESS_RATIO, &COLUMN_STRENGTH, &PILE_FRICTION];
static OF_LAYOUT: [&Field; 4] = [&DRAIN_LENGTH, &SPACING, &INFLUENCE_DIAMETER, &INSTALLED];
static OF_SIZE: [&Field; 3] = [&DRAIN_DIAMETER, &BAND_WIDTH, &BAND_THICKNESS];

pub fn are_wanted(inputs: &Inputs) -> bool {
    inputs.is(&COMPARE, Compare::Yes)
}

/// One for each of `METHODS`, unless this ground or its values rule it out.
pub fn all(inputs: &Inputs, embankment: &Embankment) -> [Option<Brief>; 6] {
    let trials = Trials { inputs, values: Values::new(inputs, embankment) };
    let value = |field: &Field<Optional>| trials.values.of(field);
    let (depth, sealed, none) = (value(&DEPTH), sealed_depth(embankment), Preload::default());
    let (surcharge, vacuum) =
        (Preload { surcharge: value(&TRIAL_SURCHARGE), ..none }, Preload { vacuum: value(&TRIAL_VACUUM), ..none });
    [
        trials.brief(untreated(), &[], none),
        trials.brief(trials.drains(depth), &[&DRAIN_PERIOD], none),
        trials.brief(trials.drains(depth), &[&DRAIN_PERIOD], surcharge),
        trials
            .brief(trials.drains(depth.min(sealed)), &[&DRAIN_PERIOD, &VACUUM_PERIOD], vacuum)
            .filter(|_| sealed > SEAL / 2.0),
        trials.brief(trials.columns(), &[&MIXING_PERIOD, &CURING_PERIOD], none),
        trials.brief(trials.piles(), &[&PILE_PERIOD], none),
    ]
}

/// How far down a vacuum can be held.
fn sealed_depth(embankment: &Embankment) -> f64 {
    let ground = &embankment.ground;
    let seams = embankment.tops().into_iter().zip(&ground.layers).filter(|(_, layer)| layer.is_free_draining);
    let outlet = seams.map(|(top, _)| top).chain(ground.bottom_drained.then(|| ground.thickness())).next();
    outlet.map_or(f64::INFINITY, |outlet| outlet - SEAL)
}

fn cleared(fields: &[&'static Field]) -> Vec<Change> {
    fields.iter().map(|field| (*field, None)).collect()
}

fn untreated() -> Vec<Change> {
    [cleared(&OF_COLUMNS), cleared(&OF_LAYOUT), cleared(&OF_SIZE)].concat()
}

struct Trials<'a> {
    inputs: &'a Inputs,
    values: Values,
}

impl Trials<'_> {
    /// Each input of the design takes the value of a trial field.
    fn taking(&self, pairs: &[(&'static Field, &Field<Optional>)]) -> Vec<Change> {
        pairs.iter().map(|&(field, trial)| (field, Some(self.values.of(trial)))).collect()
    }

    /// The ground is loaded once `periods` have passed, one after another.
    fn brief(&self, mut changes: Vec<Change>, periods: &[&Field<Optional>], preload: Preload) -> Option<Brief> {
        let start: f64 = periods.iter().map(|period| self.values.of(period)).sum();
        changes.push((&EARLIEST_START, (start > 0.0).then_some(start)));
        changes.extend(self.taking(&[(&FILL_RATE, &RATE), (&ALLOWABLE_RESIDUAL, &RESIDUAL)]));
        let mut problems = Problems::default();
        drain_rules(&changed(self.inputs, &changes), &mut problems);
        problems.is_empty().then(|| Brief { changes, preload, hold: Hold::UntilResidual(self.values.of(&RESIDUAL)) })
    }

    fn drains(&self, length: f64) -> Vec<Change> {
        let mut changes = [cleared(&OF_COLUMNS), cleared(&OF_LAYOUT)].concat();
        // The design's own bands stay bands.
        if own_inclusion(self.inputs) != Some(Inclusion::Drains) || self.inputs.has(&DIAMETER) {
            changes.extend(cleared(&OF_SIZE));
            changes.extend(self.taking(&[(&DRAIN_DIAMETER, &DIAMETER)]));
        }
        changes.push((&DRAIN_LENGTH, Some(length)));
        changes.extend(self.taking(&[(&SPACING, &TRIAL_SPACING), (&INSTALLED, &DRAIN_PERIOD)]));
        self.smeared(changes, Inclusion::Drains)
    }

    fn piles(&self) -> Vec<Change> {
        let piles = self.taking(&[
            (&DRAIN_LENGTH, &DEPTH),
            (&SPACING, &PILE_SPACING),
            (&DRAIN_DIAMETER, &PILE_DIAMETER),
            (&STRESS_RATIO, &PILE_SHARE),
            (&PILE_FRICTION, &PILE_ANGLE),
        ]);
        self.smeared([untreated(), piles].concat(), Inclusion::Piles)
    }

    fn columns(&self) -> Vec<Change> {
        let columns = self.taking(&[
            (&MIXED_DEPTH, &DEPTH),
            (&IMPROVEMENT_RATIO, &RATIO),
            (&STRESS_RATIO, &SHARE),
            (&COLUMN_STRENGTH, &STRENGTH),
        ]);
        [untreated(), columns].concat()
    }

    /// The smear zone and the discharge capacity that were entered for drains are not those of piles, nor the reverse.
    fn smeared(&self, mut changes: Vec<Change>, kind: Inclusion) -> Vec<Change> {
        if own_inclusion(self.inputs).unwrap_or(Inclusion::Drains) != kind {
            changes.extend(cleared(&[&DISCHARGE_CAPACITY, &PERMEABILITY]));
            // It is written out, since a design basis would fill a blank again.
            let cell = drain_layout::cell(&changed(self.inputs, &changes)).filter(|_| self.inputs.has(&SMEAR_RATIO));
            changes.push((&SMEAR_RATIO, cell.map(|cell| cell.usual_smear_ratio(false))));
        }
        changes
    }
}
