//! The least width that passes. A wider wall can fail its bearing or its eccentricity again, so none is skipped.

use std::ops::RangeInclusive;

use super::{Case, Design, Mode, Stability, Totals};

/// A case at every width. Each total is at most quadratic in the width, so three widths give them all.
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
    trends: Vec<Trend<'a>>,
    narrowest: usize,
    widest: usize,
}

impl Design {
    pub fn search(&self) -> Search<'_> {
        let (narrowest, height) = (self.wall.shape.narrowest(), self.wall.shape.height);
        let trend = |case: &'_ Case| {
            let totals = |steps: f64| self.wall.stability(case, narrowest + steps * height).workings;
            [totals(1.0), totals(2.0)]
        };
        let trends =
            self.cases.iter().map(|case| Trend { first: self.wall.stability(case, narrowest), others: trend(case) });
        let (narrowest, widest) = centimetres(narrowest, 5.0 * height).into_inner();
        Search { trends: trends.collect(), narrowest, widest }
    }
}

impl<'a> Search<'a> {
    pub fn at(&self, case: usize, width: f64) -> Stability<'a> {
        self.trends[case].at(width)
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
        let each: Vec<_> = self.trends.chunks(1).map(|alone| self.least(alone, self.narrowest, stride)).collect();
        let from = each.iter().try_fold(0, |most, width| Some(most.max((*width)?)));
        let all = from.and_then(|from| self.least(&self.trends, from, stride));
        (each.into_iter().map(|width| width.map(metres)).collect(), all.map(metres))
    }

    fn least(&self, trends: &[Trend], from: usize, stride: usize) -> Option<usize> {
        // The check that failed last will most likely fail again.
        let mut suspect = (0, Mode::Sliding);
        let mut passes = |width: &usize| {
            let fails = |&(case, mode): &(usize, Mode)| !trends[case].at(metres(*width)).passes(mode);
            let all = (0..trends.len()).flat_map(|case| Mode::ALL.map(|mode| (case, mode)));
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
