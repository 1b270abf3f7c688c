//! The fill that has been placed, joined to what remains of the plan.
//!
//! The plan keeps its dates wherever it can. Work that is overdue is done at its planned rate, and the rests after it
//! are shortened to suit, so lateness never earns the clay more time than the plan's dates give it.

use super::Stage;
use crate::mechanics::numeric::{Point, interpolate};

/// A fill within this of its plan is on it, in metres.
pub const ON_PLAN: f64 = 0.15;
/// How closely the stages follow the record, unless that takes more than `MOST_CORNERS`.
const CLOSE_ENOUGH: f64 = 0.05;
/// Each costs a search for slips.
const MOST_CORNERS: usize = 12;

pub struct AsBuilt {
    /// The past as it was, and then the rest of the plan.
    pub stages: Vec<Stage>,
    /// The time and the thickness of the last record.
    pub now: Point,
    /// The thickness that the plan has for that time.
    pub planned: f64,
}

impl AsBuilt {
    /// `placed` is thickness against time, in order. `None` if it is empty.
    pub fn new(plan: &[Stage], placed: &[Point]) -> Option<Self> {
        let now = *placed.last()?;
        let mut stages = past(plan, &corners(placed));
        stages.extend(remainder(plan, placed, stages[stages.len() - 1]));
        stages.dedup();
        Some(Self { stages, now, planned: planned(plan, now.0, |stage| stage.thickness) })
    }
}

/// Just after `time`, if there is a sudden change then.
fn planned(plan: &[Stage], time: f64, value: fn(&Stage) -> f64) -> f64 {
    let rows = plan.iter().map(|stage| (stage.time, value(stage)));
    interpolate(&[(plan[0].time, 0.0)].into_iter().chain(rows).collect::<Vec<_>>(), time)
}

fn peak(placed: &[Point]) -> f64 {
    placed.iter().map(|point| point.1).fold(0.0, f64::max)
}

/// The few points whose straight lines follow `placed` best, by Douglas and Peucker's splitting.
fn corners(placed: &[Point]) -> Vec<Point> {
    let last = placed[placed.len() - 1];
    // A survey's scatter must not read as a surcharge that has come off.
    let ceiling = if peak(placed) > last.1 + ON_PLAN { f64::INFINITY } else { last.1 };
    let placed: Vec<_> = placed.iter().map(|&(time, thickness)| (time, thickness.min(ceiling))).collect();
    let highest = placed.iter().copied().reduce(|high, point| if point.1 > high.1 { point } else { high });
    let mut corners: Vec<_> = [placed[0]].into_iter().chain(highest).chain([last]).collect();
    corners.dedup();
    while corners.len() < MOST_CORNERS {
        let departures = placed.iter().map(|&point| ((point.1 - interpolate(&corners, point.0)).abs(), point));
        let worst = departures.max_by(|a, b| a.0.total_cmp(&b.0));
        let Some((_, point)) = worst.filter(|worst| worst.0 > CLOSE_ENOUGH) else { break };
        corners.insert(corners.partition_point(|corner| corner.0 < point.0), point);
    }
    corners
}

/// The plan stands in for what is not recorded: the vacuum, and the fill before the first record.
fn past(plan: &[Stage], corners: &[Point]) -> Vec<Stage> {
    let (first, last) = (corners[0], corners[corners.len() - 1]);
    let thickness = |stage: &Stage| {
        if stage.time < first.0 { stage.thickness.min(first.1) } else { interpolate(corners, stage.time) }
    };
    let turns_the_vacuum = |row: usize| {
        let around =
            [row.checked_sub(1).map_or(0.0, |before| plan[before].vacuum), plan[(row + 1).min(plan.len() - 1)].vacuum];
        around.iter().any(|vacuum| (vacuum - plan[row].vacuum).abs() > 0.0)
    };
    let kept =
        (0..plan.len()).filter(|&row| plan[row].time < first.0 || plan[row].time <= last.0 && turns_the_vacuum(row));
    let recorded = corners.iter().map(|&(time, thickness)| Stage {
        time,
        thickness,
        vacuum: planned(plan, time, |stage| stage.vacuum),
    });
    let mut stages: Vec<_> =
        kept.map(|row| Stage { thickness: thickness(&plan[row]), ..plan[row] }).chain(recorded).collect();
    stages.sort_by(|a, b| a.time.total_cmp(&b.time));
    stages
}

/// The rows of the plan that are still to be done, from `now` on.
fn remainder(plan: &[Stage], placed: &[Point], now: Stage) -> Vec<Stage> {
    let next = plan.partition_point(|stage| stage.time <= now.time);
    let overdue = first_overdue(plan, next, placed, now);
    let (mut stages, mut latest, mut is_under_way) = (Vec::new(), now, false);
    for (row, stage) in plan.iter().enumerate().skip(overdue.unwrap_or(next)) {
        let before = row.checked_sub(1).map_or(Stage { thickness: 0.0, ..*stage }, |before| plan[before]);
        let change = stage.thickness - before.thickness;
        // Until a row takes the fill further, it stays as it is: nothing is taken off, or put back, to rejoin the plan.
        is_under_way |= change * (stage.thickness - now.thickness) > 0.0;
        let thickness = if is_under_way { stage.thickness } else { now.thickness };
        let duration = stage.time - before.time;
        let needed = if change == 0.0 { 0.0 } else { (duration * (thickness - latest.thickness) / change).ceil() };
        let earliest = latest.time + overdue.map_or(0.0, |_| needed.min(duration));
        let vacuum = if row < next { now.vacuum } else { stage.vacuum };
        latest = Stage { time: stage.time.max(earliest), thickness, vacuum };
        stages.push(latest);
    }
    stages
}

/// The row towards which the plan was filling, or unloading, when it passed the present thickness. `None` unless the
/// site is behind the plan, whose first row after now is `next`.
fn first_overdue(plan: &[Stage], next: usize, placed: &[Point], now: Stage) -> Option<usize> {
    let due = planned(plan, now.time, |stage| stage.thickness);
    // Fill above all that was due so far is ahead of the plan.
    let reached = now.thickness.min(plan[..next].iter().map(|stage| stage.thickness).fold(due, f64::max));
    let next_change = plan[next..].iter().map(|stage| stage.thickness - due).find(|change| *change != 0.0);
    let is_unloaded_early =
        due > reached && peak(placed) > now.thickness + ON_PLAN && next_change.is_some_and(|change| change < 0.0);
    let lag = due - reached;
    let is_done = |stage: &Stage| lag.signum() * (stage.thickness - reached) <= ON_PLAN;
    (lag.abs() > ON_PLAN && !is_unloaded_early).then(|| plan[..next].iter().rposition(is_done).map_or(0, |row| row + 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two rises with a rest between them, and a surcharge.
    const PLAN: [Point; 6] = [(0.0, 0.0), (40.0, 4.0), (100.0, 4.0), (160.0, 7.0), (330.0, 7.0), (340.0, 6.0)];

    fn stages(points: &[Point]) -> Vec<Stage> {
        points.iter().map(|&(time, thickness)| Stage { time, thickness, vacuum: 0.0 }).collect()
    }

    /// What follows a record that starts with no fill on day 0.
    fn assert_remains(placed: &[Point], expected: &[Point]) {
        let placed = [&[(0.0, 0.0)], placed].concat();
        let built = AsBuilt::new(&stages(&PLAN), &placed).unwrap();
        assert_eq!(built.stages, stages(&[&placed, expected].concat()));
        // Adopted as the plan, they stay as they are.
        assert_eq!(AsBuilt::new(&built.stages, &placed).unwrap().stages, built.stages);
    }

    #[test]
    fn a_site_on_its_plan_keeps_the_later_rows_and_rests_at_its_own_thickness() {
        assert_remains(&[(20.0, 2.1)], &PLAN[1..]);
        assert_remains(&[(45.0, 3.9), (70.0, 3.9)], &[&[(100.0, 3.9)], &PLAN[3..]].concat());
        assert_remains(&[(150.0, 7.1), (200.0, 7.1)], &[(330.0, 7.1), (340.0, 6.0)]);
    }

    #[test]
    fn overdue_work_is_done_at_its_planned_rate_and_shortens_the_rest_after_it() {
        assert_remains(&[(50.0, 2.0)], &[&[(70.0, 4.0)], &PLAN[2..]].concat());
        assert_remains(&[(110.0, 4.0)], &[&[(170.0, 7.0)], &PLAN[4..]].concat());
        assert_remains(&[(400.0, 5.0)], &[(440.0, 7.0), (450.0, 6.0)]);
        assert_remains(&[(160.0, 7.5), (350.0, 7.5)], &[(360.0, 6.0)]);
    }

    #[test]
    fn work_that_is_ahead_is_not_undone() {
        assert_remains(&[(90.0, 5.0)], &[&[(100.0, 5.0)], &PLAN[3..]].concat());
        assert_remains(&[(160.0, 7.0), (300.0, 6.0)], &[(330.0, 6.0), (340.0, 6.0)]);
    }

    #[test]
    fn the_vacuum_keeps_its_dates() {
        let rows = [(0.0, 0.0, 60.0), (80.0, 5.0, 60.0), (150.0, 5.0, 60.0), (150.0, 5.0, 0.0)];
        let plan = rows.map(|(time, thickness, vacuum)| Stage { time, thickness, vacuum });
        for today in [100.0, 150.0, 200.0] {
            let built = AsBuilt::new(&plan, &[(0.0, 0.0), (80.0, 5.0), (today, 5.0)]).unwrap();
            let vacuum = |time| planned(&built.stages, time, |stage| stage.vacuum);
            assert_eq!([1.0, 149.0, 151.0].map(|time| vacuum(time).round() as u8), [60, 60, 0]);
        }
    }

    #[test]
    fn any_daily_record_gives_a_few_stages_in_order_that_follow_it() {
        let mut random = fastrand::Rng::with_seed(32);
        for _ in 0..200 {
            let mut thickness = 0.0;
            let day = |day: u32| {
                thickness += if day % 100 < 60 && random.u8(..8) == 0 { 0.3 } else { 0.0 };
                (f64::from(day), thickness + 0.02 * random.f64())
            };
            let placed: Vec<_> = (0..300).map(day).collect();
            let placed = &placed[..random.usize(1..300)];
            let AsBuilt { stages, now, .. } = AsBuilt::new(&self::stages(&PLAN), placed).unwrap();
            assert!(stages.len() <= MOST_CORNERS + PLAN.len() && stages.is_sorted_by_key(|stage| stage.time));
            let departure = |point: &Point| (planned(&stages, point.0, |stage| stage.thickness) - point.1).abs();
            assert!(departure(&now) < 1e-9 && placed.iter().all(|point| departure(point) < 0.7));
            assert!((stages[stages.len() - 1].thickness - 6.0).abs() <= ON_PLAN);
        }
    }
}
