//! The wall's cases at its width, and the widths that it needs.

use super::*;
use crate::mechanics::gravity_wall::{Collapse, Design};

pub struct Analysis {
    pub rows: Vec<Record>,
    pub has_fill_strength: bool,
    /// As it was entered, whether or not its treatment counts.
    pub given: GravityWall,
    pub design: Design,
    pub width: f64,
    pub required: Option<f64>,
    /// For each case alone.
    pub each_required: Vec<Option<f64>>,
    /// With a treated layer: what the plain wall needs, if it can stand.
    pub untreated: Option<f64>,
}

impl Analysis {
    /// The searches for the widths take most of the time, so they are left out unless they are `wanted`.
    pub fn new(inputs: &Record, wanted: bool) -> Result<Self, Problem> {
        let rows = reading::rows(inputs);
        let given = reading::wall(inputs, &rows, reading::shape(inputs).ok_or_else(|| Problem::required(&HEIGHT))?);
        let refusal = |Collapse { plane, failure }| backfill::cannot_stand(&plane, Names(&rows), failure);
        let design = given.clone().design().map_err(refusal)?;
        let searches = wanted || !inputs.has(&WIDTH);
        let (each_required, required) =
            if searches { design.search().widths() } else { (vec![None; design.cases.len()], None) };
        let width = inputs.optional(&WIDTH).or(required).ok_or_else(|| {
            let message = t!(
                "No width up to five times the height passes every check. Enter a width, to see which fail.",
                "壁高の5倍までに、すべての照査を満たす幅がありません。幅を入力すると、満たさない項目を確認できます。",
            );
            Problem::at(&WIDTH, "no-width-suffices", message).because(Cause::Collapse)
        })?;
        let untreated =
            (wanted && given.is_treated()).then(|| given.plain().design().ok()?.search().widths().1).flatten();
        Ok(Self {
            rows,
            has_fill_strength: inputs.has(&FILL_STRENGTH),
            given,
            design,
            width,
            required,
            each_required,
            untreated,
        })
    }

    pub fn names(&self) -> Names<'_> {
        Names(&self.rows)
    }

    pub fn cases(&self) -> impl Iterator<Item = Stability<'_>> {
        self.design.at(self.width)
    }

    /// To the centimetre, as both widths are.
    pub fn saving(&self) -> Option<f64> {
        Some((100.0 * (self.untreated? - self.required?)).round() / 100.0)
    }
}
