//! The inputs of the comparison of methods, and what a blank in each stands for.

use super::fields::*;
use super::{reading, suggestions, trials};
use crate::calculators::parts::drain_layout;
use crate::framework::prelude::*;
use crate::mechanics::embankment::Embankment;

pub const TITLE: Text = t!("Compare methods", "工法の比較");

choices! {
    pub enum Compare {
        No("no", t!("No", "しない")),
        Yes("yes", t!("Yes", "する")),
    }
}

pub static COMPARE: Field<Compare> = Field::choice("compareMethods", TITLE).help(t!(
    "Finds the required fill thickness and the shortest safe programme for six methods on this ground. \
     Each change then takes some seconds.",
    "同じ地盤で6つの工法について、必要盛土厚と最短の安全な工程を求めます。\
     入力を変えるたびに数秒以上かかります。"
));

const fn when_compared(field: &Field<Optional>, rule: Text) -> Field<Optional> {
    field.assumed(rule).only_for("compareMethods", const { &[Compare::Yes.key()] })
}

/// With the limits of `own`, which it falls back on.
const fn trial(key: &'static str, own: &Field<Optional>, label: Text) -> Field<Optional> {
    let field = Field { key, label, symbol: "", alternatives: &[], needed_with: &[], overrides: &[], ..*own };
    when_compared(&field, t!("own or illustrative", "設計の値か説明用の値")).help(t!(
        "This value is used only in the comparison. A blank takes the design's own value, or else the \
         illustrative one shown in the box.",
        "比較にのみ使います。空欄ではこの設計の値を、それもなければ説明用の仮の値を使い、欄内に表示します。"
    ))
}

const fn period(key: &'static str, label: Text) -> Field<Optional> {
    when_compared(&Field::number(key, "", Days, label).optional().within(0.0, 3650.0), t!("illustrative", "説明用の値"))
        .help(t!(
            "Filling starts after this period. The value for a blank is only illustrative, so take yours from the \
             contractor's programme.",
            "この期間の後に盛立てを始めます。空欄での値は説明用ですので、施工計画に基づく値を入力してください。"
        ))
}

pub static RATE: Field<Optional> = trial("trialRate", &FILL_RATE, FILL_RATE.label).help(t!(
    "This value is used only in the comparison. A blank takes the filling rate of the shortest safe programme, or \
     else the mean rate at which your stages rise.",
    "比較にのみ使います。空欄では最短の安全な工程の盛土速度を、それもなければ工程の表の平均の盛土速度を使います。"
));
pub static RESIDUAL: Field<Optional> =
    trial("trialResidual", &ALLOWABLE_RESIDUAL, ALLOWABLE_RESIDUAL.label).within(0.001, 100.0);
pub static DEPTH: Field<Optional> = trial("trialDepth", &MIXED_DEPTH, t!("Treatment depth", "改良深さ")).help(t!(
    "This value is used only in the comparison. A blank takes the depth of the design's own treatment, or else the \
     base of the lowest clay.",
    "比較にのみ使います。空欄ではこの設計の改良深さを、それもなければ最下部の粘土層の下端を使います。"
));
pub static TRIAL_SPACING: Field<Optional> = trial("trialSpacing", &SPACING, SPACING.label);
pub static DIAMETER: Field<Optional> = trial("trialDrainDiameter", &DRAIN_DIAMETER, DRAIN_DIAMETER.label);
pub static DRAIN_PERIOD: Field<Optional> =
    period("trialDrainPeriod", t!("Installation period of drains", "ドレーンの打設期間"));
pub static TRIAL_SURCHARGE: Field<Optional> = trial("trialSurcharge", &SURCHARGE, SURCHARGE.label);
pub static TRIAL_VACUUM: Field<Optional> = trial("trialVacuum", &VACUUM.overriding(), VACUUM.label);
pub static VACUUM_PERIOD: Field<Optional> =
    period("trialVacuumPeriod", t!("Installation period of the vacuum system", "真空設備の設置期間"));
pub static RATIO: Field<Optional> = trial("trialImprovementRatio", &IMPROVEMENT_RATIO, IMPROVEMENT_RATIO.label);
pub static SHARE: Field<Optional> =
    trial("trialStressRatio", &STRESS_RATIO, t!("Stress concentration ratio of columns", "改良柱体の応力分担比"));
pub static STRENGTH: Field<Optional> = trial("trialColumnStrength", &COLUMN_STRENGTH, COLUMN_STRENGTH.label);
pub static MIXING_PERIOD: Field<Optional> =
    period("trialMixingPeriod", t!("Installation period of columns", "改良柱体の施工期間"));
pub static CURING_PERIOD: Field<Optional> =
    period("trialCuringPeriod", t!("Curing period of columns", "改良柱体の養生期間"));
pub static PILE_SPACING: Field<Optional> =
    trial("trialPileSpacing", &SPACING, t!("Spacing of sand compaction piles", "砂杭の打設間隔"));
pub static PILE_DIAMETER: Field<Optional> =
    trial("trialPileDiameter", &DRAIN_DIAMETER, t!("Diameter of sand compaction piles", "砂杭の直径"));
pub static PILE_SHARE: Field<Optional> = trial(
    "trialPileStressRatio",
    &STRESS_RATIO,
    t!("Stress concentration ratio of sand compaction piles", "砂杭の応力分担比"),
);
pub static PILE_ANGLE: Field<Optional> = trial("trialPileFrictionAngle", &PILE_FRICTION, PILE_FRICTION.label);
pub static PILE_PERIOD: Field<Optional> =
    period("trialPilePeriod", t!("Installation period of sand compaction piles", "砂杭の打設期間"));

pub static FIELDS: [&Field; 20] = [
    &COMPARE,
    &RATE,
    &RESIDUAL,
    &DEPTH,
    &TRIAL_SPACING,
    &DIAMETER,
    &DRAIN_PERIOD,
    &TRIAL_SURCHARGE,
    &TRIAL_VACUUM,
    &VACUUM_PERIOD,
    &RATIO,
    &SHARE,
    &STRENGTH,
    &MIXING_PERIOD,
    &CURING_PERIOD,
    &PILE_SPACING,
    &PILE_DIAMETER,
    &PILE_SHARE,
    &PILE_ANGLE,
    &PILE_PERIOD,
];

/// What the design's own inputs for drains describe.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Inclusion {
    Drains,
    Piles,
}

pub fn own_inclusion(inputs: &Inputs) -> Option<Inclusion> {
    let carries_load = reading::stress_ratio(inputs) > 1.0 || inputs.has(&PILE_FRICTION);
    reading::drain_spacing(inputs).map(|_| if carries_load { Inclusion::Piles } else { Inclusion::Drains })
}

/// It takes no more than four fifths of the width of the crest.
pub fn usual_surcharge(embankment: &Embankment) -> f64 {
    ((4.0 * embankment.crest_width / embankment.side_slope).floor() / 10.0).min(1.5)
}

/// The depth of the treatment that the design has, or else the foot of the lowest clay.
fn depth(embankment: &Embankment) -> f64 {
    let feet = embankment.tops().into_iter().zip(&embankment.ground.layers).map(|(top, layer)| top + layer.thickness);
    let mut clays = feet.zip(&embankment.strengths).filter(|(_, strength)| strength.is_clay());
    let lowest = clays.next_back().map_or(embankment.ground.thickness(), |(foot, _)| foot);
    embankment.ground.drains.map_or(lowest, |own| own.length)
}

/// Each trial field with the value that it is given, or the design's own, or an illustrative one, in its base unit.
pub struct Values([(&'static Field<Optional>, f64); 19]);

impl Values {
    pub fn new(inputs: &Inputs, embankment: &Embankment) -> Self {
        let positive = |value: f64| Some(value).filter(|value| *value > 0.0);
        let mixed = |field: &Field| inputs.in_base_unit(field).filter(|_| inputs.has(&MIXED_DEPTH));
        let of = |kind: Inclusion, value: Option<f64>| value.filter(|_| own_inclusion(inputs) == Some(kind));
        // One that is worked out from the diameter of influence goes up to the next centimetre.
        let spacing =
            inputs.optional(&SPACING).or(reading::drain_spacing(inputs).map(|it| (100.0 * it).ceil() / 100.0));
        let (diameter, preload) = (drain_layout::cell(inputs).map(|cell| cell.drain_diameter), embankment.preload());
        let values = [
            (&RATE, inputs.optional(&FILL_RATE), suggestions::rate(embankment)),
            (&RESIDUAL, inputs.optional(&ALLOWABLE_RESIDUAL).and_then(positive), 0.1),
            (&DEPTH, None, depth(embankment)),
            (&TRIAL_SPACING, of(Inclusion::Drains, spacing), 1.2),
            // It stands for a 100 mm band.
            (&DIAMETER, of(Inclusion::Drains, diameter), 0.05),
            (&DRAIN_PERIOD, of(Inclusion::Drains, positive(inputs.number(&INSTALLED))), 30.0),
            (&TRIAL_SURCHARGE, positive(preload.surcharge), usual_surcharge(embankment)),
            (&TRIAL_VACUUM, positive(preload.vacuum), 60.0),
            (&VACUUM_PERIOD, None, 15.0),
            (&RATIO, mixed(&IMPROVEMENT_RATIO), 25.0),
            (&SHARE, mixed(&STRESS_RATIO), 10.0),
            (&STRENGTH, mixed(&COLUMN_STRENGTH), 600.0),
            (&MIXING_PERIOD, None, 60.0),
            (&CURING_PERIOD, None, 28.0),
            (&PILE_SPACING, of(Inclusion::Piles, spacing), 1.6),
            (&PILE_DIAMETER, of(Inclusion::Piles, diameter), 0.7),
            (&PILE_SHARE, of(Inclusion::Piles, inputs.optional(&STRESS_RATIO)), 3.0),
            (&PILE_ANGLE, inputs.optional(&PILE_FRICTION), 30.0),
            (&PILE_PERIOD, None, 45.0),
        ];
        Self(values.map(|(field, own, usual)| (field, inputs.in_base_unit(field).or(own).unwrap_or(usual))))
    }

    pub fn of(&self, field: &Field<Optional>) -> f64 {
        self.0.iter().find(|(known, _)| known.key == field.key).expect("every trial field has a value").1
    }
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, embankment: &Embankment) {
    if trials::are_wanted(inputs) {
        for (field, value) in Values::new(inputs, embankment).0 {
            page.derive(inputs, field, value);
        }
    }
}
