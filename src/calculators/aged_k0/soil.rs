//! One soil: the single one on the form, or a sample with its blanks filled from it.

use super::fields::*;
use crate::framework::prelude::*;
use crate::mechanics::aged_clay::{
    AgedClay, aging_by_creep, aging_by_water_content, compression_index_from, sin_friction_from_plasticity,
};
use crate::mechanics::numeric::sin;

/// The fields that this soil needs and lacks.
pub fn missing(soil: &Inputs) -> impl Iterator<Item = &'static Field> {
    let for_aging: Vec<&Field> = match soil.chosen(&AGING) {
        Some(Aging::Time) => vec![&AGE, &PRIMARY_TIME, &CREEP_RATIO],
        Some(Aging::WaterContent) => vec![&LIQUID_LIMIT, &WATER_CONTENT, &SPECIFIC_GRAVITY],
        Some(Aging::Given) | None => vec![],
    };
    let for_friction = (!soil.has(&FRICTION_ANGLE)).then_some::<&Field>(&PLASTICITY_INDEX);
    let for_unloading =
        soil.has(&REMOVED_PRESSURE).then_some::<[&Field; 2]>([&EFFECTIVE_UNIT_WEIGHT, &DEPTH]).into_iter().flatten();
    for_friction.into_iter().chain(for_aging).chain(for_unloading).filter(|field| !soil.has(field))
}

pub struct Soil {
    pub inputs: Inputs,
    /// The row of the borehole, if it is a sample.
    pub row: Option<usize>,
    pub by_plasticity: bool,
    /// Skempton's, if it had to be assumed.
    pub assumed_compression_index: Option<f64>,
    /// Before it is held between one and the measured OCR.
    pub estimated_aging: f64,
    pub clay: AgedClay,
    pub unloading: f64,
    pub greatest_unloading: f64,
}

impl Soil {
    pub fn sample(row: usize, cells: &Inputs, form: &Inputs) -> Result<Self, Problem> {
        let inputs = cells.over(form);
        // A sample's own plasticity says more about it than the form's friction angle does.
        let by_plasticity =
            !inputs.has(&FRICTION_ANGLE) || (cells.has(&PLASTICITY_INDEX) && !cells.has(&FRICTION_ANGLE));
        Self::new(inputs, Some(row), by_plasticity).map_err(|problem| problem.in_row(&SAMPLES, row))
    }

    pub fn single(form: &Inputs) -> Result<Self, Problem> {
        Self::new(form.over(&Inputs::default()), None, !form.has(&FRICTION_ANGLE))
    }

    fn new(inputs: Inputs, row: Option<usize>, by_plasticity: bool) -> Result<Self, Problem> {
        let sin_friction = if by_plasticity {
            sin_friction_from_plasticity(inputs.needed(&PLASTICITY_INDEX)?)
        } else {
            sin(inputs.needed(&FRICTION_ANGLE)?)
        };
        let mut assumed_compression_index = None;
        let estimated_aging = match inputs.choice(&AGING) {
            Aging::Time => {
                inputs.number(&CEMENTATION)
                    * aging_by_creep(
                        inputs.needed(&AGE)? / inputs.needed(&PRIMARY_TIME)?,
                        inputs.needed(&CREEP_RATIO)?,
                        inputs.number(&REBOUND_RATIO),
                    )
            }
            Aging::WaterContent => {
                let limit = inputs.needed(&LIQUID_LIMIT)?;
                let index = inputs
                    .optional(&COMPRESSION_INDEX)
                    .unwrap_or_else(|| *assumed_compression_index.insert(compression_index_from(limit)));
                if index < 0.005 {
                    let message = t!(
                        "Skempton's correlation does not apply at such a low liquid limit. Enter the compression \
                         index.",
                        "液性限界が小さく、スケンプトンの式は使えません。圧縮指数を入力してください。",
                    );
                    return Err(Problem::at(&COMPRESSION_INDEX, "required", message));
                }
                inputs.number(&CEMENTATION)
                    * aging_by_water_content(
                        limit - inputs.needed(&WATER_CONTENT)?,
                        inputs.needed(&SPECIFIC_GRAVITY)?,
                        index,
                        inputs.number(&REBOUND_RATIO),
                    )
            }
            Aging::Given => inputs.number(&AGING_RATIO),
        };
        let ocr = inputs.optional(&OCR);
        let aging_ratio = estimated_aging.clamp(1.0, ocr.unwrap_or(f64::INFINITY));
        let stress =
            inputs.optional(&EFFECTIVE_UNIT_WEIGHT).zip(inputs.optional(&DEPTH)).map(|(weight, depth)| weight * depth);
        let removed = inputs.optional(&REMOVED_PRESSURE).zip(stress).map(|(removed, stress)| 1.0 + removed / stress);
        let unloading = ocr.map(|ocr| ocr / aging_ratio).or(removed).unwrap_or(1.0);
        let greatest_unloading = inputs.optional(&MAX_UNLOADING).unwrap_or(unloading);
        if greatest_unloading < unloading * (1.0 - 1e-9) {
            let message = t!(
                "The maximum unloading ratio cannot be less than the present ratio. Enter at least {ratio}, or \
                 leave the box blank.",
                "過去最大の除荷比は現在の除荷比より小さくできません。{ratio} 以上を入力するか、空欄にしてください。",
            );
            return Err(Problem::at(&MAX_UNLOADING, "below-present", message.with("ratio", Ratio.of(unloading))));
        }
        let clay = AgedClay { sin_friction, aging_ratio };
        Ok(Self {
            inputs,
            row,
            by_plasticity,
            assumed_compression_index,
            estimated_aging,
            clay,
            unloading,
            greatest_unloading,
        })
    }

    /// A sample's blank cells are those of the form, which is `inputs`.
    pub fn derive_blanks(&self, page: &mut Explanation, inputs: &Inputs) {
        let own = |key| Section::fields_of(&SECTIONS).find(|own| own.key == key);
        let is_chosen =
            |own: &&Field| own.only_for.is_none_or(|(_, ways)| ways.contains(&self.inputs.choice(&AGING).key()));
        let used = |field: &Field| match own(field.key).filter(is_chosen)?.key {
            key if key == FRICTION_ANGLE.key => Some(self.clay.sin_friction.asin().to_degrees()),
            key if key == COMPRESSION_INDEX.key => self.assumed_compression_index.or(self.inputs.optional(field)),
            key => self.inputs.optional(own(key)?),
        };
        match self.row {
            Some(row) => {
                SAMPLES.columns().iter().for_each(|field| page.derive_in(inputs, (&SAMPLES, row), field, used(field)));
            }
            None => [&FRICTION_ANGLE, &COMPRESSION_INDEX]
                .into_iter()
                .for_each(|field| page.derive(inputs, field, used(field))),
        }
    }

    pub fn aged(&self) -> f64 {
        self.clay.aged().min(self.clay.passive_limit())
    }

    pub fn k0(&self) -> f64 {
        self.clay.unloaded(self.unloading, self.greatest_unloading).min(self.clay.passive_limit())
    }

    pub fn is_capped(&self) -> bool {
        self.clay.aged().max(self.clay.unloaded(self.unloading, self.greatest_unloading)) > self.clay.passive_limit()
    }

    /// The sample's name, or else its row.
    pub fn name(&self) -> Option<String> {
        self.row.map(|row| self.inputs.name(&NAME).map_or_else(|| (row + 1).to_string(), str::to_owned))
    }
}
