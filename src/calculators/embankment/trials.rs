//! The ways of treating the ground that are compared, each as a change of the inputs.

use super::fields::*;
use super::{reading, requirements};
use crate::calculators::parts::drain_layout::{BAND_THICKNESS, BAND_WIDTH};
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Aims, Condition, Embankment, Preload};

pub const TITLE: Text = t!("Compare methods", "工法の比較");

/// How fast fill is placed, when nothing says.
pub const USUAL_RATE: f64 = 0.1;
/// The diameter that stands for a 100 mm band, when the design has no drains of its own.
const USUAL_DRAIN: f64 = 0.05;
/// The clay that is left between a vacuum and an outlet.
const SEAL: f64 = 1.0;

choices! {
    pub enum Compare {
        No("no", t!("No", "しない")),
        Yes("yes", t!("Yes", "する")),
    }
}

pub static COMPARE: Field<Compare> = Field::choice("compareMethods", TITLE).help(t!(
    "Finds the required fill thickness and the shortest safe programme for five methods on this ground. \
     Each change then takes some seconds.",
    "同じ地盤で5つの工法について、必要盛土厚と最短の安全な工程を求めます。\
     入力を変えるたびに数秒以上かかります。"
));

/// Like `own`, which it falls back on.
const fn trial(key: &'static str, own: &Field<Optional>, fallback: Text) -> Field<Optional> {
    Field { key, symbol: "", alternatives: &[], needed_with: &[], ..*own }
        .or_else(fallback)
        .only_for("compareMethods", const { &[Compare::Yes.key()] })
        .help(t!(
            "This value is used only in the comparison. A blank takes the design's own value, or else the \
             illustrative one shown in the box.",
            "比較にのみ使います。空欄ではこの設計の値を、それもなければ説明用の仮の値を使い、欄内に表示します。"
        ))
}

const OWN_OR_USUAL: Text = t!("automatic", "自動");
static RATE: Field<Optional> = trial("trialRate", &FILL_RATE, OWN_OR_USUAL);
static RESIDUAL: Field<Optional> = trial("trialResidual", &ALLOWABLE_RESIDUAL, OWN_OR_USUAL).within(0.001, 100.0);
static TRIAL_SPACING: Field<Optional> = trial("trialSpacing", &SPACING, OWN_OR_USUAL);
static TRIAL_SURCHARGE: Field<Optional> = trial("trialSurcharge", &SURCHARGE, OWN_OR_USUAL);
static TRIAL_VACUUM: Field<Optional> = trial("trialVacuum", &VACUUM.overriding(), OWN_OR_USUAL);
static RATIO: Field<Optional> = trial("trialImprovementRatio", &IMPROVEMENT_RATIO, OWN_OR_USUAL);
static SHARE: Field<Optional> = trial("trialStressRatio", &STRESS_RATIO, OWN_OR_USUAL);
static STRENGTH: Field<Optional> = trial("trialColumnStrength", &COLUMN_STRENGTH, OWN_OR_USUAL);

pub static FIELDS: [&Field; 9] =
    [&COMPARE, &RATE, &RESIDUAL, &TRIAL_SPACING, &TRIAL_SURCHARGE, &TRIAL_VACUUM, &RATIO, &SHARE, &STRENGTH];

pub const METHODS: [Choice; 5] = [
    Choice("none", t!("Untreated", "無対策")),
    Choice("drains", t!("Drains", "ドレーン")),
    Choice("surcharge", t!("Drains and surcharge", "ドレーン＋余盛り")),
    Choice("vacuum", t!("Vacuum consolidation", "真空圧密")),
    Choice("mixing", t!("Deep mixing", "深層混合処理")),
];

/// An input and its new value, or none to clear it.
pub type Change = (&'static Field, Option<f64>);

pub struct Trial {
    pub method: Choice,
    /// In order.
    pub changes: Vec<Change>,
    pub preload: Preload,
}

impl Trial {
    pub fn applied_to(&self, inputs: &Inputs) -> Inputs {
        let mut changed = inputs.clone();
        for &(field, value) in &self.changes {
            match value {
                Some(value) => changed.set_number(None, field, value),
                None => changed.clear(field),
            }
        }
        changed
    }
}

pub fn are_wanted(inputs: &Inputs) -> bool {
    inputs.is(&COMPARE, Compare::Yes)
}

/// Of drains that take no load. One that is worked out from their diameter of influence goes up to the next centimetre.
fn own_spacing(inputs: &Inputs) -> Option<f64> {
    let given = |spacing: f64| inputs.optional(&SPACING).unwrap_or((100.0 * spacing).ceil() / 100.0);
    reading::drain_spacing(inputs)
        .map(given)
        .filter(|_| reading::stress_ratio(inputs) <= 1.0 && !inputs.has(&PILE_FRICTION))
}

/// Each trial field with the value that it is given, or the design's own, or an illustrative one.
fn values(inputs: &Inputs, embankment: &Embankment) -> [(&'static Field<Optional>, f64); 8] {
    let positive = |value: f64| Some(value).filter(|value| *value > 0.0);
    let mixed = |field: &Field| inputs.in_base_unit(field).filter(|_| inputs.has(&MIXED_DEPTH));
    let fitting = (4.0 * embankment.crest_width / embankment.side_slope).floor() / 10.0;
    [
        (&RATE, inputs.optional(&FILL_RATE), USUAL_RATE),
        (&RESIDUAL, inputs.optional(&ALLOWABLE_RESIDUAL).and_then(positive), 0.1),
        (&TRIAL_SPACING, own_spacing(inputs), 1.2),
        (&TRIAL_SURCHARGE, positive(reading::surcharge(&embankment.stages)), fitting.min(1.5)),
        (&TRIAL_VACUUM, positive(embankment.greatest_vacuum()), 60.0),
        (&RATIO, mixed(&IMPROVEMENT_RATIO), 25.0),
        (&SHARE, mixed(&STRESS_RATIO), 10.0),
        (&STRENGTH, mixed(&COLUMN_STRENGTH), 600.0),
    ]
    .map(|(field, own, usual)| (field, inputs.in_base_unit(field).or(own).unwrap_or(usual)))
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, embankment: &Embankment) {
    for (field, value) in values(inputs, embankment).into_iter().filter(|_| are_wanted(inputs)) {
        page.derive(inputs, field, value);
    }
}

/// The depth of the treatment that the design has, or else the foot of the lowest clay.
fn depth(embankment: &Embankment) -> f64 {
    let feet = embankment.tops().into_iter().zip(&embankment.ground.layers).map(|(top, layer)| top + layer.thickness);
    let mut clays = feet.zip(&embankment.strengths).filter(|(_, strength)| strength.is_clay());
    let lowest = clays.next_back().map_or(embankment.ground.thickness(), |(foot, _)| foot);
    embankment.ground.drains.map_or(lowest, |own| own.length)
}

/// How far down a vacuum can be held.
fn sealed_depth(embankment: &Embankment) -> f64 {
    let ground = &embankment.ground;
    let seams = embankment.tops().into_iter().zip(&ground.layers).filter(|(_, layer)| layer.is_free_draining);
    let outlet = seams.map(|(top, _)| top).chain(ground.bottom_drained.then(|| ground.thickness())).next();
    outlet.map_or(f64::INFINITY, |outlet| outlet - SEAL)
}

/// One for each of `METHODS`, unless this ground rules it out, and what they all aim for.
pub fn all(inputs: &Inputs, embankment: &Embankment) -> ([Option<Trial>; 5], Aims) {
    let [rate, residual, spacing, surcharge, vacuum, ratio, share, strength] =
        values(inputs, embankment).map(|value| value.1);
    let columns: [&Field; 5] = [&MIXED_DEPTH, &IMPROVEMENT_RATIO, &STRESS_RATIO, &COLUMN_STRENGTH, &PILE_FRICTION];
    let layout: [&Field; 7] =
        [&DRAIN_LENGTH, &SPACING, &INFLUENCE_DIAMETER, &DRAIN_DIAMETER, &BAND_WIDTH, &BAND_THICKNESS, &INSTALLED];
    let cleared = |fields: &[&'static Field]| fields.iter().map(|field| (*field, None)).collect::<Vec<Change>>();
    let bare = [cleared(&columns), cleared(&layout)].concat();
    let drained = |length: f64| {
        let mut changes = match own_spacing(inputs) {
            Some(_) => [cleared(&columns), cleared(&[&INFLUENCE_DIAMETER])].concat(),
            None => [&bare[..], &[(&DRAIN_DIAMETER, Some(USUAL_DRAIN))]].concat(),
        };
        changes.push((&DRAIN_LENGTH, Some(length)));
        changes.push((&SPACING, Some(spacing)));
        changes
    };
    let (depth, sealed) = (depth(embankment), sealed_depth(embankment));
    let mixing: [(&Field, f64); 4] =
        [(&MIXED_DEPTH, depth), (&IMPROVEMENT_RATIO, ratio), (&STRESS_RATIO, share), (&COLUMN_STRENGTH, strength)];
    let mixed = bare.iter().copied().chain(mixing.map(|(field, value)| (field, Some(value)))).collect();
    let trial = |method: usize, mut changes: Vec<Change>, surcharge: f64, vacuum: f64| {
        changes.push((&ALLOWABLE_RESIDUAL, Some(residual)));
        Trial { method: METHODS[method], changes, preload: Preload { surcharge, vacuum } }
    };
    let trials = [
        Some(trial(0, bare.clone(), 0.0, 0.0)),
        Some(trial(1, drained(depth), 0.0, 0.0)),
        Some(trial(2, drained(depth), surcharge, 0.0)),
        (sealed > SEAL / 2.0).then(|| trial(3, drained(depth.min(sealed)), 0.0, vacuum)),
        Some(trial(4, mixed, 0.0, 0.0)),
    ];
    let [while_building, in_service, in_an_earthquake] =
        [Condition::Construction, Condition::Service, Condition::Earthquake]
            .map(|it| requirements::criteria(inputs, it));
    (trials, Aims { pace: reading::pace(inputs, rate), residual, while_building, in_service, in_an_earthquake })
}
