//! The stages from today on, planned again: the fill to add, and the day on which the preload may come off.

use super::{Embankment, Stage};
use crate::mechanics::consolidation::Failure;
use crate::mechanics::numeric::{least_whole, tidy};

/// For extra fill that has no stage left to go with.
const DAYS_TO_TOP_UP: f64 = 10.0;
/// Fill is ordered to this, and less is not worth a change of the stages.
const CENTIMETRE: f64 = 0.01;
const TEN_YEARS: f64 = 3652.0;

/// The earliest end of the wait under the greatest load.
pub struct Removal {
    /// On which that load starts to come off, or that of hand-over if it stays.
    pub day: f64,
    /// With its stages and its hand-over moved to suit.
    pub embankment: Embankment,
}

impl Embankment {
    /// The rows up to today, which are never changed.
    pub(super) fn past(&self) -> &[Stage] {
        &self.stages[..self.stages.partition_point(|stage| Some(stage.time) <= self.today)]
    }

    /// Of stages that are `frozen`. It is the first if the work has not begun.
    pub(super) fn row_of_today(&self) -> usize {
        self.past().len().saturating_sub(1)
    }

    pub(super) fn vacuum_to_come(&self) -> f64 {
        self.stages[self.row_of_today()..].iter().map(|stage| stage.vacuum).fold(0.0, f64::max)
    }

    /// The same loading, with a row at today.
    pub fn frozen(&self) -> Self {
        let Some(time) = self.today else { return self.clone() };
        let (past, later) = self.stages.split_at(self.past().len());
        let bare = |time: f64| Stage { time, thickness: 0.0, vacuum: 0.0 };
        let rows = match (past.last(), later.first()) {
            (Some(&from), Some(to)) => {
                let between = |a: f64, b: f64| tidy(a + (b - a) * (time - from.time) / (to.time - from.time));
                let (thickness, vacuum) = (between(from.thickness, to.thickness), between(from.vacuum, to.vacuum));
                vec![if from.time < time { Stage { time, thickness, vacuum } } else { from }]
            }
            (Some(&last), None) => vec![Stage { time, ..last }],
            // The first row's load comes on suddenly, and must not become a ramp.
            (None, _) => vec![bare(time), bare(self.stages[0].time)],
        };
        let mut stages = [past, &rows, later].concat();
        stages.dedup();
        Self { stages, handover: self.handover.max(time), ..self.clone() }
    }

    /// With one amount added from the next change of thickness on, so that the last row has `thickness`.
    fn topped_up_to(&self, thickness: f64) -> Self {
        let (mut changed, amount) = (self.clone(), thickness - self.last().thickness);
        let changes = |row: &usize| (self.stages[*row].thickness - self.stages[row - 1].thickness).abs() > 1e-9;
        let first = (self.row_of_today() + 1..self.stages.len()).find(changes).unwrap_or_else(|| {
            changed.stages.push(Stage { time: self.last().time + DAYS_TO_TOP_UP, ..self.last() });
            self.stages.len()
        });
        for stage in &mut changed.stages[first..] {
            stage.thickness = tidy(stage.thickness + amount).max(0.0);
        }
        Self { handover: self.handover.max(changed.last().time), ..changed }
    }

    /// The last thickness that finishes at the design height with the past left as it is, and the stages that have it,
    /// to the next centimetre. None, if they would not be possible.
    pub fn with_enough_fill(&self) -> Option<(f64, Self)> {
        let frozen = self.frozen();
        let thickness = frozen.thickness_to_finish(&|thickness| frozen.topped_up_to(thickness))?;
        if (thickness - self.last().thickness).abs() < CENTIMETRE {
            return Some((thickness, frozen));
        }
        let ordered = frozen.topped_up_to((thickness / CENTIMETRE).ceil() * CENTIMETRE);
        ordered.is_possible().then_some((thickness, ordered))
    }

    /// The first and the last row of the last wait under the greatest load, from today on.
    fn wait_under_load(&self) -> (usize, usize) {
        let load = |row: usize| self.action(self.stages[row], 0.0).load + self.stages[row].vacuum;
        let heavier = |most: usize, row: usize| if load(row) > load(most) - 1e-9 { row } else { most };
        let last = (self.row_of_today()..self.stages.len()).reduce(heavier).unwrap_or_default();
        let is_level = |row: &usize| Stage { time: self.stages[last].time, ..self.stages[*row] } == self.stages[last];
        ((self.row_of_today()..last).rev().take_while(is_level).last().unwrap_or(last), last)
    }

    /// The day on which the greatest load starts to come off, if it does.
    pub fn planned_removal(&self) -> Option<f64> {
        let (_, last) = self.wait_under_load();
        (last + 1 < self.stages.len()).then(|| self.stages[last].time)
    }

    /// With the wait under the greatest load ending on `day`. The later rows and hand-over keep their distance from it.
    fn waiting_until(&self, day: f64) -> Self {
        let (first, last) = self.wait_under_load();
        let mut stages = self.stages[..=first].to_vec();
        let Some(planned) = self.planned_removal() else { return Self { stages, handover: day, ..self.clone() } };
        let moved = |time: f64| tidy(day + (time - planned));
        stages.extend(self.stages[last..].iter().map(|stage| Stage { time: moved(stage.time), ..*stage }));
        stages.dedup();
        Self { stages, handover: moved(self.handover), ..self.clone() }
    }

    /// The earliest whole day that leaves no more than `allowed` to settle under the crest. None, if ten years' wait
    /// is not enough. Work that is under way must be `frozen`.
    pub fn removal(&self, allowed: f64) -> Result<Option<Removal>, Failure> {
        let earliest = self.stages[self.wait_under_load().0].time.ceil();
        // The residual dies away exponentially, so its logarithm aims the search well.
        let margin = |residual: f64| ((allowed + 1e-9) / (residual + 1e-9)).ln();
        let roughly = |wait: f64| Ok((margin(self.waiting_until(earliest + wait).rough_residual()?), ()));
        let guess = least_whole(0.0, TEN_YEARS, roughly)?.map_or(TEN_YEARS, |(wait, ())| wait);
        let as_checked = |wait: f64| {
            let (day, embankment) = (earliest + wait, self.waiting_until(earliest + wait));
            let residual = embankment.settlement(&embankment.crest_columns()?)?.worst.1.total();
            Ok((margin(residual), Removal { day, embankment }))
        };
        Ok(least_whole(guess, TEN_YEARS, as_checked)?.map(|(_, removal)| removal))
    }
}
