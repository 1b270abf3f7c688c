//! Bends critical circles into polylines, which can follow a thin weak layer as no circle can.
//!
//! A start has few corners, so that whole wedges move at once. Each corner is tried along the two sides that meet at it,
//! which keeps it in a seam, and up and down. Then every side is halved and the moves go on.

use super::equilibrium::Judge;
use super::outline::{distance, towards};
use super::search::CLEARANCE;
use super::slices::MOST_FACTOR;
use super::stations::Ground;
use super::{Limits, Outline, Shape, Slip, Slope};
use crate::mechanics::numeric::{Point, sort_by};

/// tan 80° and tan 50°. Sides steeper than these give Spencer's equations roots that no soil would follow.
const STEEPEST_FALL: f64 = 5.67;
const STEEPEST_RISE: f64 = 1.19;
const CIRCLES_BENT: usize = 3;
const SLICES_WHILE_BENDING: usize = 20;
/// The boundaries that blocks are tried on.
const MOST_FLOORS: usize = 8;
/// For each round: the most polylines that go on, how far above the best they may be, and the step as a share of the
/// slip's length. Every side is halved before a round whose step is longer than the last.
const ROUNDS: [(usize, f64, f64); 10] = [
    (10, 2.6, 0.08),
    (6, 1.5, 0.04),
    (4, 1.25, 0.02),
    (3, 1.12, 0.01),
    (3, 1.1, 0.02),
    (2, 1.06, 0.01),
    (2, 1.03, 0.005),
    (1, 1.0, 0.0025),
    (1, 1.0, 0.005),
    (1, 1.0, 0.002),
];
/// Finer slices move a sound factor by less than this multiple.
const CONFIRMED: f64 = 1.002;
const MOST_SWEEPS: usize = 12;
/// A sweep that lowers the factor by a smaller share than this is the last of its round.
const LEAST_SWEEP_GAIN: f64 = 3e-4;
/// A corner that slides along a straight side changes the factor by rounding alone, which must not steer the search.
const LEAST_GAIN: f64 = 1e-5;

/// A polyline's ends, as distances along the ground, and the corners between them.
#[derive(Clone)]
struct Trial {
    ends: [f64; 2],
    corners: Vec<Point>,
    cracked: bool,
    factor: f64,
    /// Its factor by Spencer's method, flawed or not, and the dip.
    root: Option<(f64, f64)>,
}

struct Bender<'a> {
    judge: Judge<'a>,
    slope: &'a Slope,
    ground: Ground<'a>,
    limits: &'a Limits,
}

/// The worst polyline that comes from bending `circles`, which are in order from the least factor.
pub fn polyline(judge: &mut Judge, limits: &Limits, circles: &[(f64, Slip)]) -> Option<(f64, Slip)> {
    let (section, slope) = (judge.section, &judge.section.slope);
    let quick = Judge::new(section, judge.method, SLICES_WHILE_BENDING);
    let mut bender = Bender { judge: quick, slope, ground: Ground::new(slope), limits };
    let mut trials = bender.starts(circles);
    let (mut last_share, mut found) = (f64::INFINITY, Vec::new());
    for (most, margin, share) in ROUNDS {
        sort_by(&mut trials, |trial| trial.factor);
        let worst = trials.first().map_or(0.0, |best| margin * best.factor);
        // A flawed start is given the first rounds to mend itself.
        trials.retain(|trial| trial.factor <= worst || trial.factor >= MOST_FACTOR && last_share > ROUNDS[2].2);
        trials.truncate(most);
        for trial in &mut trials {
            if share > last_share {
                bender.halve_sides(trial);
            }
            bender.bend(trial, share);
        }
        found.extend(trials.iter().filter(|trial| trial.factor < MOST_FACTOR).cloned());
        last_share = share;
    }
    // The best shape is often on the very edge of having a sound root, and finer slices can tip it over.
    sort_by(&mut found, |trial| trial.factor);
    let mut least: Option<(f64, Slip)> = None;
    for trial in &found {
        if least.as_ref().is_some_and(|(factor, _)| *factor <= CONFIRMED * trial.factor) {
            break;
        }
        let judged = bender.slip(trial).and_then(|slip| Some((judge.factor(&slip).ok()?, slip)));
        least = least.into_iter().chain(judged).min_by(|a, b| a.0.total_cmp(&b.0));
    }
    least
}

impl Bender<'_> {
    /// The worst circles as four chords, and for each layer and each sheet the worst block that slides on its top.
    fn starts(&mut self, circles: &[(f64, Slip)]) -> Vec<Trial> {
        let (slope, mut starts) = (self.slope, Vec::new());
        for (_, circle) in circles.iter().take(CIRCLES_BENT) {
            starts.extend(self.start(circle, circle.points(4)[1..4].to_vec(), 0.0));
        }
        let levels = slope.sheets.iter().map(|sheet| sheet.level + CLEARANCE).chain([slope.base_level]);
        let levels: Vec<_> = levels.map(|level| Outline::level(level, slope.surface.span())).collect();
        for floor in slope.boundaries().take(MOST_FLOORS).chain(&levels) {
            let mut blocks = Vec::new();
            for (_, circle) in circles {
                let width = circle.exit - circle.entry;
                for (near, far, wider) in
                    [(0.3, 0.9, 0.0), (0.2, 0.7, 0.0), (0.4, 1.0, 0.0), (0.2, 0.9, 0.25), (0.1, 1.0, 0.6)]
                {
                    let corners = [near, far].map(|share| circle.entry + share * width).map(|x| (x, floor.at(x)));
                    let buried =
                        corners.into_iter().filter(|&(x, y)| y < slope.surface.at(x) && x < circle.exit + wider);
                    blocks.extend(self.start(circle, buried.collect(), wider * width));
                }
            }
            starts.extend(blocks.into_iter().min_by(|a, b| a.factor.total_cmp(&b.factor)));
        }
        starts
    }

    /// With the ends of `circle`, moved apart by `wider` each.
    fn start(&mut self, circle: &Slip, corners: Vec<Point>, wider: f64) -> Option<Trial> {
        let Limits { entry, exit, .. } = self.limits;
        let ends = [(circle.entry - wider).max(entry.0), (circle.exit + wider).min(exit.1)];
        let ends = ends.map(|x| self.ground.distance_at(x));
        let mut trial = Trial { ends, corners, cracked: circle.cracked, factor: 0.0, root: None };
        self.judge(&mut trial);
        trial.factor.is_finite().then_some(trial)
    }

    fn points(&self, trial: &Trial) -> Vec<Point> {
        let [mut entry, exit] = trial.ends.map(|end| self.ground.point_at(end));
        entry.1 -= if trial.cracked { self.slope.crack_depth } else { 0.0 };
        [&[entry], &trial.corners[..], &[exit]].concat()
    }

    /// If it is within the limits, underground, and bends only upward, as a slip must to move.
    fn slip(&self, trial: &Trial) -> Option<Slip> {
        let (points, surface) = (self.points(trial), &self.slope.surface);
        let (entry, exit) = (points[0].0, points[points.len() - 1].0);
        let mut before = -STEEPEST_FALL;
        for side in points.windows(2) {
            let rise = (side[1].1 - side[0].1) / (side[1].0 - side[0].0);
            if side[1].0 - side[0].0 < 0.01 || !(before - 1e-9..=STEEPEST_RISE).contains(&rise) {
                return None;
            }
            before = rise;
        }
        let is_deep = points.iter().any(|&(x, y)| surface.at(x) - y >= self.limits.minimum_depth);
        let holds = |(from, to): (f64, f64), x: f64| (from - 1e-9..=to + 1e-9).contains(&x);
        let slip = Slip { shape: Shape::Polyline(Outline::new(points)), entry, exit, cracked: trial.cracked };
        let is_allowed = holds(self.limits.entry, entry)
            && holds(self.limits.exit, exit)
            && (self.slope.base_level..=self.limits.reaches.unwrap_or(f64::INFINITY)).contains(&slip.lowest())
            && surface.between(entry, exit).iter().all(|&(x, y)| slip.at(x) <= y + 1e-9)
            && (is_deep || slip.depth(surface) >= self.limits.minimum_depth);
        is_allowed.then_some(slip)
    }

    /// Finds its root from the one that it had, or afresh if it had none. A plane has no one dip to start from.
    fn judge(&mut self, trial: &mut Trial) {
        self.judge.near = trial.root.filter(|_| !trial.corners.is_empty());
        let found = self.slip(trial).and_then(|slip| self.judge.factor_and_flaw(&slip));
        trial.root = found.map(|(factor, dip, _)| (factor, dip));
        trial.factor = match found {
            // Worse than any factor, and sloping, so that a flawed start can find its way out.
            Some((.., flaw)) if flaw > 0.0 => MOST_FACTOR * (1.0 + 100.0 * flaw),
            Some((factor, ..)) => factor,
            None => f64::INFINITY,
        };
    }

    fn halve_sides(&self, trial: &mut Trial) {
        let points = self.points(trial);
        trial.corners = points.windows(2).flat_map(|side| [side[0], towards(side[0], side[1], 0.5)]).skip(1).collect();
    }

    fn bend(&mut self, trial: &mut Trial, share: f64) {
        let step = share * (trial.ends[1] - trial.ends[0]);
        for _ in 0..MOST_SWEEPS {
            let before = trial.factor;
            for index in 0..trial.corners.len() + 2 {
                self.shift(trial, index, step);
            }
            if trial.factor > before * (1.0 - LEAST_SWEEP_GAIN) {
                break;
            }
        }
    }

    /// Takes the first move of the point `index` that lowers the factor.
    fn shift(&mut self, trial: &mut Trial, index: usize, step: f64) {
        let points = self.points(trial);
        let moves = [step, -step].into_iter().flat_map(|step| (0..4).map(move |way| (way, step)));
        for (way, step) in moves {
            let mut moved = trial.clone();
            let along = |other: Point| towards(points[index], other, step / distance(points[index], other));
            match (index.checked_sub(1).filter(|corner| *corner < trial.corners.len()), way) {
                (None, 0) => moved.ends[index.min(1)] += step,
                (Some(corner), 0) => moved.corners[corner] = along(points[index - 1]),
                (Some(corner), 1) => moved.corners[corner] = along(points[index + 1]),
                (Some(corner), 2) => moved.corners[corner].1 += step / 4.0,
                // The wedge at an end moves whole, keeping its angle.
                (None, 1) if !trial.corners.is_empty() && points.len() > 3 => {
                    let (corner, inner) = if index == 0 { (1, 2) } else { (index - 1, index - 2) };
                    let share = step / (points[inner].0 - points[corner].0);
                    moved.corners[corner - 1] = towards(points[corner], points[inner], share);
                    moved.ends[index.min(1)] += step;
                }
                _ => continue,
            }
            self.judge(&mut moved);
            if moved.factor < trial.factor * (1.0 - LEAST_GAIN) {
                return *trial = moved;
            }
        }
    }
}
