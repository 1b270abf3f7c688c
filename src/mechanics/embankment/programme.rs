//! The quickest way up that keeps every lift safe.
//!
//! Each wait is tried on a copy of the columns, with the very steps that they would take if the programme were given
//! as stages. So the programme has the factors that it was found with, and putting it on whole days only slows it.

use super::columns::{COUNT, Course, LEVEL};
use super::criterion::Margins;
use super::{Criterion, Embankment, NEAR_THE_LEAST, Stage, Standing};
use crate::mechanics::consolidation::{Cell, Failure, Ground, March};
use crate::mechanics::numeric::{least_whole, sort_by, tidy};

/// Days.
const SLACK: f64 = 1e-3;

#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// Metres a day, while fill is being placed.
    pub rate: f64,
    pub lift: f64,
    /// In whole days.
    pub longest_wait: f64,
}

pub struct Programme {
    /// From no fill, or from today, to the end of the last lift that is safe.
    pub stages: Vec<Stage>,
    /// Whether it reaches the greatest thickness.
    pub is_complete: bool,
}

impl Programme {
    pub fn end(&self) -> Stage {
        self.stages[self.stages.len() - 1]
    }
}

/// Rounded up, but not for what is left over from rounding the times of many lifts.
fn whole_days(span: f64) -> f64 {
    (span - SLACK).ceil().max(0.0)
}

/// A steady `rise` with every row on a whole day. No lift is placed faster, and no wait is shorter. Lifts that follow
/// without a wait are joined until they take whole days, so that a run of thin ones loses less than a day in all.
pub(super) fn on_whole_days(rise: &[Stage]) -> Vec<Stage> {
    let mut from = rise[0];
    let mut day = whole_days(from.time);
    let mut stages = vec![Stage { time: day, ..from }];
    for (row, &stage) in rise.iter().enumerate().skip(1) {
        let span = stage.time - from.time;
        let rises_on = rise.get(row + 1).is_some_and(|next| next.thickness > stage.thickness);
        if !(rises_on && stage.thickness > from.thickness && whole_days(span) - span > SLACK) {
            (from, day) = (stage, day + whole_days(span));
            stages.push(Stage { time: day, ..stage });
        }
    }
    stages
}

impl Embankment {
    /// The first row at the greatest thickness that is still to come.
    fn top_row(&self) -> usize {
        let thicker =
            |top: usize, row: usize| if self.stages[row].thickness > self.stages[top].thickness { row } else { top };
        (self.row_of_today()..self.stages.len()).reduce(thicker).unwrap_or_default()
    }

    /// The thickness at the end of each.
    fn lifts(&self, lift: f64) -> Vec<f64> {
        let top = self.stages[self.top_row()].thickness;
        let mut ends: Vec<_> = self.berm.map(|berm| berm.height).into_iter().collect();
        let multiples = (1..=(top / lift) as usize).map(|count| tidy(count as f64 * lift));
        ends.extend(multiples.filter(|end| self.berm.is_none_or(|berm| (end - berm.height).abs() > 1e-6)));
        ends.retain(|end| *end < top - 1e-6);
        sort_by(&mut ends, |end| *end);
        ends.push(top);
        ends.retain(|end| self.past().last().is_none_or(|today| *end > today.thickness + 1e-6));
        ends
    }

    /// The end of every lift meets all of `criteria`. Work that is under way must be `frozen`, and goes on from today.
    pub fn programme(&self, pace: Pace, criteria: &[Criterion], progress: &dyn Fn(f64)) -> Result<Programme, Failure> {
        let (offsets, lifts, vacuum) = (self.offsets(COUNT), self.lifts(pace.lift), self.vacuum_to_come());
        let heaviest = [Stage { time: 0.0, thickness: self.greatest_thickness(), vacuum: self.greatest_vacuum() }];
        let grounds: Vec<Ground> = offsets.iter().map(|&offset| self.column(offset, &heaviest)).collect();
        let cells: Vec<Vec<Cell>> = grounds.iter().map(|ground| ground.cells(LEVEL)).collect::<Result<_, _>>()?;
        let mut marches: Vec<_> = grounds.iter().zip(&cells).map(|(at, cells)| March::new(at, cells, LEVEL)).collect();

        // A vacuum has nothing to act through until the drains are in.
        let time = self.ground.drains.filter(|_| vacuum > 0.0).map_or(0.0, |drains| drains.installed);
        let mut stages = match self.past().last() {
            None => vec![Stage { time, thickness: 0.0, vacuum }],
            Some(&today) if lifts.is_empty() || today.vacuum >= vacuum => vec![today],
            Some(&today) => {
                let ready = Stage { time: time.max(today.time), ..today };
                vec![today, ready, Stage { vacuum, ..ready }]
            }
        };
        stages.dedup();
        let so_far = [self.past(), &stages].concat();
        self.advance(&mut marches, &offsets, &[Stage { thickness: 0.0, vacuum: 0.0, ..so_far[0] }])?;
        self.advance(&mut marches, &offsets, &so_far)?;
        let (mut margins, mut last_wait) = (Margins::against(criteria), 0.0);
        for (index, &thickness) in lifts.iter().enumerate() {
            // The lower lifts seldom wait, and cost little.
            progress((index as f64 / lifts.len() as f64).powi(2));
            marches.iter_mut().for_each(March::forget);
            let from = stages[stages.len() - 1];
            margins.forget_failures();
            let attempt = |wait: f64| {
                let waited = Stage { time: tidy(from.time + wait), ..from };
                let end =
                    Stage { time: tidy(waited.time + (thickness - from.thickness) / pace.rate), thickness, vacuum };
                let rows: Vec<_> = (wait > 0.0).then_some(waited).into_iter().chain([end]).collect();
                let mut ahead = marches.clone();
                self.advance(&mut ahead, &offsets, &rows)?;
                let course =
                    |at: usize| Course { ground: &grounds[at], cells: &cells[at], history: ahead[at].history() };
                let courses: Vec<_> = (0..offsets.len()).map(course).collect();
                let margin = margins.least(self, |factored, required, failed| {
                    factored.margin(&offsets, &courses, &rows, required, failed)
                });
                Ok((margin, (rows, ahead)))
            };
            let Some((wait, (rows, ahead))) = least_whole(last_wait, pace.longest_wait, attempt)? else {
                return Ok(Programme { stages, is_complete: false });
            };
            stages.extend(rows);
            (marches, last_wait) = (ahead, wait);
        }
        Ok(Programme { stages, is_complete: true })
    }

    /// How far the factor is above `required` at the end of a lift, or how far below at the first check that fails.
    /// `rows` are those that the lift adds to the stages, and `failed` is the lift's end after a shorter wait.
    fn margin(
        &self,
        offsets: &[f64],
        columns: &[Course],
        rows: &[Stage],
        required: f64,
        failed: &mut Option<Standing>,
    ) -> f64 {
        let section = |row: Stage| {
            let instant = self.while_building(row.time, row.thickness);
            (self.section(offsets, columns, instant), instant)
        };
        let (slope, instant) = section(rows[rows.len() - 1]);
        let margin = self.margin_at(slope, instant, required, failed);
        let is_near = (0.0..=NEAR_THE_LEAST * required).contains(&margin);
        if is_near && rows.len() > 1 && rows[0].thickness > 0.0 && rows[0].vacuum > 0.0 {
            // Under a vacuum the end of a wait is searched afresh, which may find a polyline that was missed before it.
            let (slope, instant) = section(rows[0]);
            return margin.min(self.standing(slope, instant, self.searches_polylines).factor() - required);
        }
        margin
    }

    /// With `programme` in place of the way up, on whole days. The stages that follow it, and hand-over, keep their distance from it.
    pub fn adopting(&self, programme: &Programme) -> Self {
        let top = self.top_row();
        let mut stages = [self.past(), &on_whole_days(&programme.stages)].concat();
        stages.dedup();
        let end = stages[stages.len() - 1];
        let moved = |time: f64| end.time + whole_days(time - self.stages[top].time);
        stages.extend(self.stages[top + 1..].iter().map(|stage| Stage { time: moved(stage.time), ..*stage }));
        if top + 1 == self.stages.len() && end.vacuum > 0.0 {
            stages.push(Stage { vacuum: 0.0, ..end });
        }
        Self { stages, handover: moved(self.handover), ..self.clone() }
    }

    /// Whether adopting `programme` would change nothing.
    pub fn follows(&self, programme: &Programme) -> bool {
        let rows = |stages: &[Stage]| -> Vec<_> {
            stages.iter().map(|stage| [stage.time, stage.thickness, stage.vacuum].map(tidy)).collect()
        };
        rows(&self.adopting(programme).stages) == rows(&self.stages)
    }

    fn advance(&self, marches: &mut [March], offsets: &[f64], rows: &[Stage]) -> Result<(), Failure> {
        let Some((centre, others)) = marches.split_first_mut() else { return Ok(()) };
        for &row in rows {
            centre.advance(self.action(row, 0.0), None).ok_or(Failure::NotConverged)?;
            for (march, &offset) in others.iter_mut().zip(&offsets[1..]) {
                let leader = self.leader(Some(centre.history()));
                march.advance(self.action(row, offset), leader).ok_or(Failure::NotConverged)?;
            }
        }
        Ok(())
    }
}
