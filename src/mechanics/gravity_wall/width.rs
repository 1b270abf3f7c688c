//! The least width that passes. A wider wall can fail its bearing or its eccentricity again, so none is skipped.

use std::ops::RangeInclusive;

use super::{Design, Kind, Mode, Stability, Totals};

/// A case, or one arrangement of its partial factors, at every width. Each total is at most quadratic in the width, so three widths give them all.
struct Trend<'a> {
    first: Stability<'a>,
    /// The second and third widths' totals, each a wall's height wider than the last.
    others: [[Totals; 2]; 2],
}

impl<'a> Trend<'a> {
    fn at(&self, width: f64) -> Stability<'a> {
        let steps = (width - self.first.width) / self.first.wall.shape.height;
        let along = |a: f64, b: f64, c: f64| a + steps * (b - a + (steps - 1.0) / 2.0 * (c - b - (b - a)));
        let working = |index: usize| {
            let (a, b, c) = (self.first.workings[index], self.others[0][index], self.others[1][index]);
            Totals {
                vertical: along(a.vertical, b.vertical, c.vertical),
                restoring: along(a.restoring, b.restoring, c.restoring),
                horizontal: along(a.horizontal, b.horizontal, c.horizontal),
                overturning: along(a.overturning, b.overturning, c.overturning),
            }
        };
        Stability { width, workings: [working(0), working(1)], ..self.first }
    }
}

/// Widths are tried in whole centimetres, from the narrowest shape to five times the height.
pub struct Search<'a> {
    /// Case after case.
    trends: Vec<Trend<'a>>,
    narrowest: usize,
    widest: usize,
}

impl Design {
    pub fn search(&self) -> Search<'_> {
        let (narrowest, height) = (self.wall.shape.narrowest(), self.wall.shape.height);
        let mut trends = Vec::with_capacity(self.cases.len());
        for case in &self.cases {
            let [first, second, third] =
                [0.0, 1.0, 2.0].map(|steps| self.wall.assess(case, narrowest + steps * height));
            let others = second.all().zip(third.all()).map(|(second, third)| [second.workings, third.workings]);
            trends.extend(first.all().zip(others).map(|(first, others)| Trend { first, others }));
        }
        let (narrowest, widest) = centimetres(narrowest, 5.0 * height).into_inner();
        Search { trends, narrowest, widest }
    }
}

impl Search<'_> {
    /// Of the check that is nearest its limit in one case.
    pub fn usage(&self, kind: Kind, width: f64) -> f64 {
        let trends = self.trends.iter().filter(|trend| trend.first.case.kind == kind);
        trends.map(|trend| trend.at(width).governing().1).fold(0.0, f64::max)
    }

    /// For each case alone, and then for them all.
    pub fn widths(&self) -> (Vec<Option<f64>>, Option<f64>) {
        self.in_strides(1)
    }

    /// The same for a chart, sooner. It can miss a narrow run of widths that pass, and so errs wide.
    pub fn roughly(&self) -> (Vec<Option<f64>>, Option<f64>) {
        self.in_strides(16)
    }

    fn in_strides(&self, stride: usize) -> (Vec<Option<f64>>, Option<f64>) {
        let cases = self.trends.chunk_by(|a, b| a.first.case.kind == b.first.case.kind);
        let each: Vec<_> = cases.map(|alone| self.least(alone, self.narrowest, stride)).collect();
        let from = each.iter().try_fold(0, |most, width| Some(most.max((*width)?)));
        let all = from.and_then(|from| self.least(&self.trends, from, stride));
        (each.into_iter().map(|width| width.map(metres)).collect(), all.map(metres))
    }

    fn least(&self, trends: &[Trend], from: usize, stride: usize) -> Option<usize> {
        // The check that failed last will most likely fail again.
        let mut suspect = (0, Mode::Sliding);
        let mut passes = |width: &usize| {
            let fails = |&(trend, mode): &(usize, Mode)| !trends[trend].at(metres(*width)).passes(mode);
            let all = (0..trends.len()).flat_map(|trend| Mode::ALL.map(|mode| (trend, mode)));
            !fails(&suspect) && all.clone().find(fails).map(|failed| suspect = failed).is_none()
        };
        let found = (from..=self.widest).step_by(stride).find(&mut passes)?;
        (from.max((found + 1).saturating_sub(stride))..=found).find(passes)
    }
}

/// The whole centimetres between two lengths.
pub(super) fn centimetres(least: f64, most: f64) -> RangeInclusive<usize> {
    (100.0 * least - 1e-7).ceil() as usize..=(100.0 * most + 1e-7) as usize
}

pub(super) fn metres(centimetres: usize) -> f64 {
    centimetres as f64 / 100.0
}
