//! Spencer's method: the forces between slices are parallel, and both forces and moments balance.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3};

use super::Slice;
use super::slices::{LEAST_FACTOR, LEAST_M};
use crate::mechanics::numeric::{extent, root};

const STEEPEST_DIP: f64 = FRAC_PI_3;
/// The dips tried are this far apart, in radians.
const STRIDE: f64 = 0.07;

/// One slice's interslice force, as (g (a + g b) − c)/(cos + g tilt), where g is 1/F.
#[derive(Clone, Copy)]
struct Term {
    a: f64,
    b: f64,
    c: f64,
    cos: f64,
    tilt: f64,
}

impl Term {
    fn new(slice: &Slice, (sin, cos): (f64, f64)) -> Self {
        let friction = slice.soil.friction;
        Self {
            a: slice.soil.cohesion * slice.length + unpulled_normal(slice) * friction + slice.pull * slice.cos,
            b: slice.pull * slice.sin * friction,
            c: slice.vertical * slice.sin + slice.horizontal * slice.cos,
            cos: slice.cos * cos + slice.sin * sin,
            tilt: (slice.sin * cos - slice.cos * sin) * friction,
        }
    }

    fn m(&self, g: f64) -> f64 {
        self.cos + g * self.tilt
    }

    /// The force, and its rate with g.
    fn force(&self, g: f64) -> (f64, f64) {
        let per_m = 1.0 / self.m(g);
        let force = (g * (self.a + g * self.b) - self.c) * per_m;
        (force, (self.a + 2.0 * g * self.b - force * self.tilt) * per_m)
    }
}

/// The effective normal force with no sheet, and no forces on the sides.
fn unpulled_normal(slice: &Slice) -> f64 {
    slice.vertical * slice.cos - slice.horizontal * slice.sin - slice.soil.pore_pressure * slice.length
}

#[derive(Default)]
pub struct Spencer {
    terms: Vec<Term>,
    /// The latest 1/F at which the forces balanced, from which the next is sought.
    g: f64,
}

impl Spencer {
    /// The effective normal force on a slice's base, and the resultant of the forces on its sides.
    pub fn forces(slice: &Slice, factor: f64, dip: f64) -> (f64, f64) {
        let (sin, cos) = dip.sin_cos();
        let (interslice, _) = Term::new(slice, (sin, cos)).force(1.0 / factor);
        let normal = unpulled_normal(slice) + slice.pull / factor * slice.sin;
        (normal - interslice * (slice.sin * cos - slice.cos * sin), interslice)
    }

    /// The factor and the dip. Of several roots it takes the one nearest to the dip between the slip's ends.
    pub fn solve(&mut self, slices: &[Slice], guess: f64) -> Option<(f64, f64)> {
        self.g = 1.0 / guess.max(LEAST_FACTOR);
        let (fall, run) = slices.iter().fold((0.0, 0.0), |sum, s| (sum.0 + s.length * s.sin, sum.1 + s.width));
        let chord = f64::atan2(fall, run);
        let (least_sin, most_sin) = extent(slices.iter().map(|slice| slice.sin));
        if most_sin - least_sin < 1e-6 {
            return Some((1.0 / self.balance_forces(slices, chord)?, chord));
        }
        // Past these some m is negative, whatever F is.
        let (_, steepest_clay) = extent(slices.iter().filter(|s| s.soil.friction == 0.0).map(|slice| slice.sin));
        let lowest = (steepest_clay.max(-1.0).asin() - FRAC_PI_2 + 1e-4).max(-STEEPEST_DIP);
        let highest = (least_sin.asin() + FRAC_PI_2 - 1e-4).min(STEEPEST_DIP);
        if lowest >= highest {
            return None;
        }
        let start = chord.clamp(lowest, highest);
        let mut fronts = [(start, self.unbalanced_moment(slices, start), self.g); 2];
        while fronts[0].0 > lowest || fronts[1].0 < highest {
            let mut roots = [None; 2];
            for ((front, stride), found) in fronts.iter_mut().zip([-STRIDE, STRIDE]).zip(&mut roots) {
                let (from, before, g) = *front;
                let to = (from + stride).clamp(lowest, highest);
                self.g = g;
                *front = (to, self.unbalanced_moment(slices, to), self.g);
                if before.zip(front.1).is_some_and(|(before, after)| before * after <= 0.0) {
                    *found = self.root_between(slices, from, to);
                }
            }
            let nearest =
                roots.into_iter().flatten().min_by(|a, b| (a.1 - chord).abs().total_cmp(&(b.1 - chord).abs()));
            if nearest.is_some() {
                return nearest;
            }
        }
        None
    }

    /// The factor, the dip and the least m, by Newton's method from the factor and the dip of a slip like this one.
    ///
    /// It takes two or three passes where `solve` takes dozens, but may find another root or none. So it serves to
    /// steer a search, whose last word is `solve`'s.
    pub fn solve_near(slices: &[Slice], (factor, mut dip): (f64, f64)) -> Option<(f64, f64, f64)> {
        const MOST_TURN: f64 = 0.2;
        let (mut g, first) = (1.0 / factor, slices.first()?);
        for _ in 0..8 {
            let (sin, cos) = dip.sin_cos();
            // The unbalanced force and moment, each with its rates with g and with the dip.
            let (mut force, mut moment, mut least_m, mut is_admissible) = ([0.0; 3], [0.0; 3], f64::INFINITY, true);
            for slice in slices {
                let term = Term::new(slice, (sin, cos));
                let (m, (q, with_g)) = (term.m(g), term.force(g));
                let with_dip = q * (g * slice.soil.friction * term.cos - (slice.sin * cos - slice.cos * sin)) / m;
                let (across, up) = (slice.x - first.x, slice.y - first.y);
                let arm = across * sin + up * cos;
                force = [force[0] + q, force[1] + with_g, force[2] + with_dip];
                moment[0] += q * arm - (slice.moment - g * slice.pull_moment);
                moment[1] += with_g * arm + slice.pull_moment;
                moment[2] += with_dip * arm + q * (across * cos - up * sin);
                least_m = if m < least_m { m } else { least_m };
                is_admissible &= m >= LEAST_M || m >= term.cos;
            }
            let determinant = force[1] * moment[2] - force[2] * moment[1];
            let step = (force[0] * moment[2] - force[2] * moment[0]) / determinant;
            let turn = (force[1] * moment[0] - force[0] * moment[1]) / determinant;
            let share = (MOST_TURN / turn.abs()).min(0.5 * g / step.abs()).min(1.0);
            (g, dip) = (g - share * step, dip - share * turn);
            if !(least_m > 0.0 && dip.abs() < STEEPEST_DIP) {
                return None;
            }
            if step.abs() < 1e-3 * g && turn.abs() < 3e-3 {
                return is_admissible.then_some((1.0 / g, dip, least_m));
            }
        }
        None
    }

    /// At the root last found.
    pub fn least_m(&self) -> f64 {
        extent(self.terms.iter().map(|term| term.m(self.g))).0
    }

    fn root_between(&mut self, slices: &[Slice], from: f64, to: f64) -> Option<(f64, f64)> {
        const BALANCED: f64 = 1e-8;
        let moment = |dip| self.unbalanced_moment(slices, dip).filter(|moment| moment.abs() > BALANCED).unwrap_or(0.0);
        let dip = root(from, to, moment)?;
        let is_root = self.unbalanced_moment(slices, dip)?.abs() < 100.0 * BALANCED;
        let is_admissible = self.terms.iter().all(|term| term.m(self.g) >= term.cos.min(LEAST_M));
        (is_root && is_admissible).then_some((1.0 / self.g, dip))
    }

    /// Once the forces balance, as a share of the load times the slip's width.
    fn unbalanced_moment(&mut self, slices: &[Slice], dip: f64) -> Option<f64> {
        let (g, (sin, cos), first) = (self.balance_forces(slices, dip)?, dip.sin_cos(), slices.first()?);
        let (mut moment, mut load, mut width) = (0.0, 0.0, 0.0);
        for (slice, term) in slices.iter().zip(&self.terms) {
            let arm = (slice.x - first.x) * sin + (slice.y - first.y) * cos;
            moment += term.force(g).0 * arm - (slice.moment - g * slice.pull_moment);
            (load, width) = (load + slice.vertical, width + slice.width);
        }
        Some(moment / (load * width))
    }

    /// The 1/F at which the forces balance with every m positive: Newton's method, kept within a bracket.
    fn balance_forces(&mut self, slices: &[Slice], dip: f64) -> Option<f64> {
        let turn = dip.sin_cos();
        self.terms.clear();
        self.terms.extend(slices.iter().map(|slice| Term::new(slice, turn)));
        let (mut low, mut high) = (0.0, 1.0 / LEAST_FACTOR);
        for term in &self.terms {
            if term.m(high) <= 0.0 {
                high = if term.tilt < 0.0 { -term.cos / term.tilt } else { return None };
            } else if term.m(low) <= 0.0 {
                low = -term.cos / term.tilt;
            }
        }
        let mut g = self.g;
        for _ in 0..60 {
            if high - low <= 1e-9 * high {
                break;
            }
            if !(g > low && g < high) {
                g = low.midpoint(high).min(2.0 * low + 1.0);
            }
            let (sum, rate) = self.terms.iter().map(|t| t.force(g)).fold((0.0, 0.0), |s, f| (s.0 + f.0, s.1 + f.1));
            *(if sum < 0.0 { &mut low } else { &mut high }) = g;
            let step = sum / rate;
            g -= step;
            if rate > 0.0 && step.abs() <= 1e-6 * g {
                self.g = g;
                return Some(g);
            }
        }
        None
    }
}
