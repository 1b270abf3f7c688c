//! The laboratory's compaction test: its curve and its peak.

use super::fields::*;
use crate::calculators::parts::reading_table::Readings;
use crate::framework::prelude::*;
use crate::mechanics::numeric::akima::Akima;
use crate::mechanics::numeric::{Point, extent};

pub struct Laboratory {
    pub readings: Readings,
    pub points: Vec<Point>,
    pub curve: Akima,
    pub peak: Point,
}

/// The curve through `points`, unless its highest point is at an end.
pub fn peaked(points: &[Point]) -> Option<Akima> {
    let [first, inner @ .., last] = points else { return None };
    let highest = extent(inner.iter().map(|point| point.1)).1;
    (highest >= first.1.max(last.1) && highest > first.1.min(last.1)).then(|| Akima::new(points.to_vec())).flatten()
}

impl Laboratory {
    pub fn new(inputs: &Inputs) -> Result<Self, Problem> {
        let readings = Readings::new(inputs, &POINTS, &state);
        let points = readings.in_order(3)?;
        let curve = peaked(&points).ok_or_else(|| {
            readings.refuse(
                "no-peak",
                t!(
                    "The highest dry density is at one end of the curve, so the peak is not defined. Add a point \
                     beyond that end.",
                    "最も高い点が端にあり、ピークが確認できません。その外側の含水比で測点を追加してください。",
                ),
            )
        })?;
        let peak = inputs.optional(&OPTIMUM).map_or_else(|| curve.peak(), |water| (water, curve.at(water)));
        let (driest, wettest) = curve.span();
        if !(driest..=wettest).contains(&peak.0) || peak.1 <= 0.0 {
            let message = t!(
                "Enter a water content on the curve, from {low} to {high}.",
                "曲線上の含水比（{low}〜{high}）を入力してください。",
            );
            return Err(Problem::at(
                &OPTIMUM,
                "outside-test",
                message.with("low", Percent.of(driest)).with("high", Percent.of(wettest)),
            ));
        }
        Ok(Self { readings, points, curve, peak })
    }

    /// Whether a chosen optimum gives a maximum that is well below the curve's.
    pub fn is_off_peak(&self) -> bool {
        self.peak.1 < 0.99 * self.curve.peak().1
    }
}

/// Water content in percent, and dry density.
pub fn state(row: &Inputs) -> Option<Point> {
    let water = row.number(&WATER_CONTENT);
    Some((water, row.optional(&DRY_DENSITY).or_else(|| Some(row.optional(&WET_DENSITY)? / (1.0 + water / 100.0)))?))
}
