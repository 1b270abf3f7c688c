//! One run through time on one mesh, by the second-order backward formula with steps set by its own error.

use super::cells::Cell;
use super::history::{CellState, History, Moment};
use super::stepper::{Peak, Step, Stepper};
use super::{Action, Ground};

/// Cells times steps in one run, which bounds its time and memory.
const MOST_WORK: usize = 3_000_000;
/// A step this short, in days, lets only free-draining layers answer to a sudden change.
const INSTANT: f64 = 1e-7;

/// The solution at one time, with the water expelled as one more entry after the cells' settlements.
#[derive(Clone)]
struct State {
    time: f64,
    settlements: Vec<f64>,
    stresses: Vec<f64>,
}

/// A copy can be taken on from any point, to try one future after another.
#[derive(Clone)]
pub struct March<'a> {
    ground: &'a Ground,
    cells: &'a [Cell],
    stepper: Stepper<'a>,
    yields: Vec<Peak>,
    /// The last three at most, latest last, since the present stage began.
    states: Vec<State>,
    history: History,
    /// What the last stage ended with.
    action: Action,
    /// For one step, in metres.
    tolerance: f64,
    attempts: usize,
}

impl<'a> March<'a> {
    pub fn new(ground: &'a Ground, cells: &'a [Cell], level: u32) -> Self {
        let yields = cells.iter().map(|cell| Peak::new(cell.initial_yield)).collect();
        let greatest = ground.loading.greatest();
        let heaviest = ground.loading.points.iter().map(|point| point.1).fold(0.0, f64::max);
        // Beside a fill the ground hardly moves, and is not worth many steps.
        let felt = |cell: &Cell| greatest * ground.spread(heaviest, cell.depth).max(0.2);
        let scale = cells.iter().map(|cell| cell.settlement_at_rest(felt(cell), felt(cell))).sum::<f64>().max(1e-9);
        let state = State {
            time: 0.0,
            settlements: vec![0.0; cells.len() + 1],
            stresses: cells.iter().map(|cell| cell.initial_stress).collect(),
        };
        let at_rest = |cell: &Cell| CellState {
            settlement: 0.0,
            stress: cell.initial_stress as f32,
            peak: cell.initial_yield as f32,
            pore_pressure: (cell.settled_stress - cell.initial_stress) as f32,
        };
        let start =
            Moment { time: 0.0, settlement: 0.0, rate: None, vacuum: 0.0, cells: cells.iter().map(at_rest).collect() };
        let tolerance = 6e-4 * scale / 8_f64.powi(level.cast_signed());
        Self {
            ground,
            cells,
            stepper: Stepper::new(ground, cells),
            yields,
            states: vec![state],
            history: History(vec![start]),
            action: Action::default(),
            tolerance,
            attempts: 0,
        }
    }

    fn now(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    pub const fn history(&self) -> &History {
        &self.history
    }

    /// Drops all but the latest moment, which makes a copy cheap.
    pub fn forget(&mut self) {
        self.history.0.drain(..self.history.0.len() - 1);
        self.attempts = 0;
    }

    /// Every moment under the ground's own loading, and the water expelled. `None` if it takes too much work. After the
    /// loading it stops at rest, or once it has passed `until`.
    ///
    /// Here and below, `leader` is the ground whose settlement sinks the fill, if that is not this one.
    pub fn run(mut self, until: f64, leader: Option<&History>) -> Option<(History, f64)> {
        for action in self.ground.loading.actions() {
            self.advance(action, leader)?;
        }
        let installed = self.ground.drains.map_or(0.0, |drains| drains.installed);
        self.advance(Action { time: installed.max(self.action.time), ..self.action }, leader)?;
        let last = self.action;
        self.stage((f64::INFINITY, until), &|time| Action { time, ..last }, leader)?;
        let expelled = self.now().settlements[self.cells.len()];
        Some((self.history, expelled))
    }

    /// Goes straight from what acts now to `to`.
    pub fn advance(&mut self, to: Action, leader: Option<&History>) -> Option<()> {
        let from = std::mem::replace(&mut self.action, to);
        let installed = self.ground.drains.map(|drains| drains.installed).filter(|day| *day < to.time);
        for end in installed.into_iter().chain([to.time]) {
            if end > from.time.max(self.now().time) {
                self.stage((end, end), &|time| from.towards(to, time), leader)?;
            }
        }
        Some(())
    }

    /// Steps to `end`, or with no end until the pore pressure is gone, under an action that is smooth meanwhile.
    /// It breaks off once it has passed `until`, having taken the same steps so far.
    fn stage(
        &mut self,
        (end, until): (f64, f64),
        action: &dyn Fn(f64) -> Action,
        leader: Option<&History>,
    ) -> Option<()> {
        self.states.drain(..self.states.len() - 1);
        if self.cells.iter().any(|cell| cell.is_free_draining) {
            let instant = action(end.min(self.now().time + INSTANT * self.now().time.max(1e3) / 1e3));
            let (state, _) = self.attempt(instant, leader)?;
            self.accept(state, instant);
            self.states.drain(..1);
            self.history.0.last_mut()?.rate = None;
        }
        let (first, sinks_until) = (self.history.0.len(), leader.map_or(0.0, |leader| leader.latest().time));
        let mut step = (1e-3 * (end - self.now().time)).min(1.0);
        while self.now().time < until {
            self.attempts += 1;
            let now = self.now().time;
            if self.attempts * self.cells.len() > MOST_WORK || now + step <= now {
                return None;
            }
            // Stretched by less than a refused step shrinks, or the two would undo each other for ever.
            let time = if now + 1.1 * step >= end { end } else { now + step };
            let Some((state, error)) = self.attempt(action(time), leader) else {
                step = (time - now) / 4.0;
                continue;
            };
            step = (time - now) * (0.85 / error.cbrt()).clamp(0.1, 2.0);
            if error <= 1.0 {
                self.accept(state, action(time));
                let left = self
                    .stepper
                    .pore_pressures
                    .iter()
                    .zip(&self.stepper.responses)
                    .map(|(u, response)| (u * response.settlement.1).abs());
                if end.is_infinite() && time >= sinks_until && left.sum::<f64>() < 0.02 * self.tolerance {
                    break;
                }
            }
        }
        if let Some(moment) = self.history.0.get_mut(first) {
            moment.rate = None;
        }
        Some(())
    }

    /// The state at the time of `action`, and its error over the tolerance.
    fn attempt(&mut self, action: Action, leader: Option<&History>) -> Option<(State, f64)> {
        let (now, count, time) = (self.now(), self.cells.len(), action.time);
        let before = &self.states[self.states.len().saturating_sub(2)];
        let ratio = if self.states.len() > 1 { (time - now.time) / (now.time - before.time) } else { 0.0 };
        let (lean, span) =
            (ratio * ratio / (1.0 + 2.0 * ratio), (time - now.time) * (1.0 + ratio) / (1.0 + 2.0 * ratio));
        let history: Vec<_> =
            now.settlements.iter().zip(&before.settlements).map(|(now, before)| now + lean * (now - before)).collect();
        // The polynomial through the states before gives the first guess, and the distance from it is the error.
        let weight = |own: &State| {
            self.states
                .iter()
                .filter(|other| !std::ptr::eq(*other, own))
                .map(|other| (time - other.time) / (own.time - other.time))
                .product()
        };
        let weights: Vec<f64> = self.states.iter().map(weight).collect();
        let predicted = |values: fn(&State) -> &[f64]| {
            let mut sums = vec![0.0; count];
            for (state, weight) in self.states.iter().zip(&weights) {
                sums.iter_mut().zip(values(state)).for_each(|(sum, value)| *sum += weight * value);
            }
            sums
        };
        let (expected, mut stresses) = (predicted(|state| &state.settlements), predicted(|state| &state.stresses));
        for (guess, now) in stresses.iter_mut().zip(&now.stresses) {
            *guess = guess.max(now - 0.3 * now.abs());
        }
        let sunk = leader.map(|leader| leader.settlement(time));
        let step =
            Step { action, sunk, history: &history, span, yields: &self.yields, tolerance: 0.02 * self.tolerance };
        if !self.stepper.solve(&step, &mut stresses) {
            return None;
        }
        let mut settlements: Vec<_> = self.stepper.responses.iter().map(|response| response.settlement.0).collect();
        settlements.push(history[count] + span * self.stepper.outflow);
        let distance: f64 = settlements.iter().zip(&expected).map(|(found, expected)| (found - expected).abs()).sum();
        let error = 0.2 * distance / self.tolerance;
        error.is_finite().then_some((State { time, settlements, stresses }, error))
    }

    fn accept(&mut self, state: State, action: Action) {
        for (peak, &stress) in self.yields.iter_mut().zip(&state.stresses) {
            if stress > peak.stress {
                *peak = Peak::new(stress);
            }
        }
        let cell = |index: usize| CellState {
            settlement: state.settlements[index] as f32,
            stress: state.stresses[index] as f32,
            peak: self.yields[index].stress as f32,
            pore_pressure: self.stepper.pore_pressures[index] as f32,
        };
        let (count, rate) = (self.cells.len(), Some(self.stepper.outflow));
        self.history.0.push(Moment {
            time: state.time,
            settlement: state.settlements[..count].iter().sum(),
            rate,
            vacuum: action.vacuum,
            cells: (0..count).map(cell).collect(),
        });
        self.states.drain(..self.states.len().saturating_sub(2));
        self.states.push(state);
    }
}
