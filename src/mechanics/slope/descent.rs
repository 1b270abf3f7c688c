//! Finds a local minimum without derivatives, which a factor lacks wherever its slip meets a corner or a boundary.

/// Hooke and Jeeves's pattern search, in a box. It can be stopped and taken up again, with a finer function.
#[derive(Clone, Copy)]
pub struct Descent {
    pub at: [f64; 3],
    pub value: f64,
    /// Zero along an axis that is held.
    pub steps: [f64; 3],
    pub bounds: [(f64, f64); 3],
}

/// On a plateau, rounding alone could keep it walking.
const LEAST_GAIN: f64 = 1e-6;
const MOST_MOVES: usize = 40;

impl Descent {
    /// Goes on until the steps have been halved `halvings` times. With `slants` it also tries between the first two axes.
    pub fn run(&mut self, halvings: usize, slants: bool, function: &mut dyn FnMut([f64; 3]) -> f64) {
        self.value = function(self.at);
        for _ in 0..halvings {
            let mut heading = [0.0; 3];
            for _ in 0..MOST_MOVES {
                let is_coasting = heading.iter().any(|distance| *distance != 0.0);
                let ahead = self.within([0, 1, 2].map(|axis| self.at[axis] + heading[axis]));
                let start = if is_coasting { (ahead, function(ahead)) } else { (self.at, self.value) };
                let (mut at, mut value) = self.explore(start, function);
                if slants && !is_coasting && value >= self.value {
                    (at, value) = self.slant(function);
                }
                if value < self.value * (1.0 - LEAST_GAIN) {
                    heading = [0, 1, 2].map(|axis| at[axis] - self.at[axis]);
                    (self.at, self.value) = (at, value);
                } else if is_coasting {
                    heading = [0.0; 3];
                } else {
                    break;
                }
            }
            self.steps = self.steps.map(|step| step / 2.0);
        }
    }

    /// Tries a step each way along each axis, keeping those that help. Next time the way that helped is tried first.
    fn explore(&mut self, mut best: ([f64; 3], f64), function: &mut dyn FnMut([f64; 3]) -> f64) -> ([f64; 3], f64) {
        for axis in 0..3 {
            for step in [self.steps[axis], -self.steps[axis]] {
                let mut at = best.0;
                at[axis] += step;
                at = self.within(at);
                let value = if (at[axis] - best.0[axis]).abs() > 0.0 { function(at) } else { continue };
                if value < best.1 {
                    (best, self.steps[axis]) = ((at, value), step);
                    break;
                }
            }
        }
        best
    }

    /// Where two creases meet, the way down runs along neither axis.
    fn slant(&self, function: &mut dyn FnMut([f64; 3]) -> f64) -> ([f64; 3], f64) {
        let step = self.steps[0].abs().max(self.steps[1].abs());
        let ways = [(1.0, 1.0), (1.0, 0.45), (0.45, 1.0), (1.0, 0.15), (0.15, 1.0)];
        for (first, second) in ways.into_iter().flat_map(|(a, b)| [(a, b), (-a, -b), (a, -b), (-a, b)]) {
            let at = self.within([self.at[0] + first * step, self.at[1] + second * step, self.at[2]]);
            let value = function(at);
            if value < self.value {
                return (at, value);
            }
        }
        (self.at, self.value)
    }

    fn within(&self, at: [f64; 3]) -> [f64; 3] {
        [0, 1, 2].map(|axis| at[axis].clamp(self.bounds[axis].0, self.bounds[axis].1))
    }
}
