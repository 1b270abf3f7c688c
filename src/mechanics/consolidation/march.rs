//! One run through time on one mesh, by the second-order backward formula with steps set by its own error.

use super::Ground;
use super::cells::Cell;
use super::stepper::{Peak, Step, Stepper};

/// Cells times steps in one run, which bounds its time and memory.
const MOST_WORK: usize = 3_000_000;

/// The ground at the end of one step.
pub struct Moment {
    pub time: f64,
    pub settlement: f64,
    /// Not known at the start of a stage, where it may be infinite.
    pub rate: Option<f64>,
    /// Each cell's settlement, effective stress and pore pressure.
    pub cells: Vec<[f32; 3]>,
}

/// The solution at one time, with the water expelled as one more entry after the cells' settlements.
#[derive(Clone)]
struct State {
    time: f64,
    settlements: Vec<f64>,
    stresses: Vec<f64>,
}

pub struct March<'a> {
    ground: &'a Ground,
    cells: &'a [Cell],
    stepper: Stepper<'a>,
    yields: Vec<Peak>,
    /// The last three at most, latest last, since the present stage began.
    states: Vec<State>,
    moments: Vec<Moment>,
    /// For one step, in metres.
    tolerance: f64,
    attempts: usize,
}

impl<'a> March<'a> {
    pub fn new(ground: &'a Ground, cells: &'a [Cell], level: u32) -> Self {
        let yields = cells.iter().map(|cell| Peak::new(cell.initial_yield)).collect();
        let greatest = ground.loading.greatest();
        let scale = cells.iter().map(|cell| cell.settlement_at_rest(greatest, greatest)).sum::<f64>().max(1e-9);
        let state = State {
            time: 0.0,
            settlements: vec![0.0; cells.len() + 1],
            stresses: cells.iter().map(|cell| cell.initial_stress).collect(),
        };
        let at_rest =
            |cell: &Cell| [0.0, cell.initial_stress as f32, (cell.settled_stress - cell.initial_stress) as f32];
        let moments =
            vec![Moment { time: 0.0, settlement: 0.0, rate: None, cells: cells.iter().map(at_rest).collect() }];
        let tolerance = 6e-4 * scale / 8_f64.powi(level.cast_signed());
        Self {
            ground,
            cells,
            stepper: Stepper::new(ground, cells),
            yields,
            states: vec![state],
            moments,
            tolerance,
            attempts: 0,
        }
    }

    fn now(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    /// Every moment, and the water expelled. `None` if it takes too much work.
    pub fn run(mut self) -> Option<(Vec<Moment>, f64)> {
        let loading = &self.ground.loading;
        let mut from = (0.0, 0.0);
        for &to in &loading.points {
            if to.0 > from.0 {
                self.stage(to.0, &|time| from.1 + (to.1 - from.1) * (time - from.0) / (to.0 - from.0))?;
            }
            from = to;
        }
        self.stage(f64::INFINITY, &|_| loading.last())?;
        let expelled = self.now().settlements[self.cells.len()];
        Some((self.moments, expelled))
    }

    /// Steps to `end`, or with no end until the pore pressure is gone, under a load that is smooth meanwhile.
    fn stage(&mut self, end: f64, load: &dyn Fn(f64) -> f64) -> Option<()> {
        self.states.drain(..self.states.len() - 1);
        let first = self.moments.len();
        let mut step = (1e-3 * (end - self.now().time)).min(1.0);
        while self.now().time < end {
            self.attempts += 1;
            let now = self.now().time;
            if self.attempts * self.cells.len() > MOST_WORK || now + step <= now {
                return None;
            }
            // Stretched by less than a refused step shrinks, or the two would undo each other for ever.
            let time = if now + 1.1 * step >= end { end } else { now + step };
            let Some((state, error)) = self.attempt(time, load(time)) else {
                step = (time - now) / 4.0;
                continue;
            };
            step = (time - now) * (0.85 / error.cbrt()).clamp(0.1, 2.0);
            if error <= 1.0 {
                self.accept(state);
                let left = self
                    .stepper
                    .pore_pressures
                    .iter()
                    .zip(&self.stepper.responses)
                    .map(|(u, response)| (u * response.settlement.1).abs());
                if end.is_infinite() && left.sum::<f64>() < 0.02 * self.tolerance {
                    break;
                }
            }
        }
        self.moments[first].rate = None;
        Some(())
    }

    /// The state at `time`, and its error over the tolerance.
    fn attempt(&mut self, time: f64, load: f64) -> Option<(State, f64)> {
        let (now, count) = (self.now(), self.cells.len());
        let before = &self.states[self.states.len().saturating_sub(2)];
        let ratio = if self.states.len() > 1 { (time - now.time) / (now.time - before.time) } else { 0.0 };
        let (lean, span) =
            (ratio * ratio / (1.0 + 2.0 * ratio), (time - now.time) * (1.0 + ratio) / (1.0 + 2.0 * ratio));
        let history: Vec<_> =
            now.settlements.iter().zip(&before.settlements).map(|(now, before)| now + lean * (now - before)).collect();
        let ahead = |(now, before): (&f64, &f64)| now + (ratio * (now - before)).max(-0.3 * now.abs());
        let mut stresses: Vec<_> = now.stresses.iter().zip(&before.stresses).map(ahead).collect();
        let step = Step { load, history: &history, span, yields: &self.yields, tolerance: 0.02 * self.tolerance };
        if !self.stepper.solve(&step, &mut stresses) {
            return None;
        }
        let mut settlements: Vec<_> = self.stepper.responses.iter().map(|response| response.settlement.0).collect();
        settlements.push(history[count] + span * self.stepper.outflow);

        // The error is judged by the distance from the polynomial through the states before.
        let weight = |own: &State| {
            self.states
                .iter()
                .filter(|other| !std::ptr::eq(*other, own))
                .map(|other| (time - other.time) / (own.time - other.time))
                .product()
        };
        let weights: Vec<f64> = self.states.iter().map(weight).collect();
        let predicted = |cell: usize| {
            self.states.iter().zip(&weights).map(|(state, weight)| weight * state.settlements[cell]).sum::<f64>()
        };
        let distance: f64 = (0..count).map(|cell| (settlements[cell] - predicted(cell)).abs()).sum();
        let error = 0.2 * distance / self.tolerance;
        error.is_finite().then_some((State { time, settlements, stresses }, error))
    }

    fn accept(&mut self, state: State) {
        for (peak, &stress) in self.yields.iter_mut().zip(&state.stresses) {
            if stress > peak.stress {
                *peak = Peak::new(stress);
            }
        }
        let cell = |index: usize| {
            [state.settlements[index], state.stresses[index], self.stepper.pore_pressures[index]]
                .map(|value| value as f32)
        };
        let (count, rate) = (self.cells.len(), Some(self.stepper.outflow));
        self.moments.push(Moment {
            time: state.time,
            settlement: state.settlements[..count].iter().sum(),
            rate,
            cells: (0..count).map(cell).collect(),
        });
        self.states.drain(..self.states.len().saturating_sub(2));
        self.states.push(state);
    }
}
