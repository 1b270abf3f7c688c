//! Steps non-linear ground through time, choosing its own steps and mesh.

use super::cells::{Body, Cell, Lines, mesh};
use super::stepper::{Step, Stepper};
use super::{Failure, Ground, Sample, Soil};

/// The error allowed, as a share of the greatest settlement.
pub const TOLERANCE: f64 = 1e-3;
const FINEST_LEVEL: u32 = 5;
/// Cells times steps in one run, which bounds its time and memory.
const MOST_WORK: usize = 3_000_000;
/// A layer's secondary compression is counted from this degree of its primary.
const END_OF_PRIMARY: f64 = 0.95;

/// The ground at the end of one step.
struct Moment {
    time: f64,
    settlement: f64,
    /// Not known at the start of a stage, where it may be infinite.
    rate: Option<f64>,
    /// Each cell's settlement, effective stress and pore pressure.
    cells: Vec<[f32; 3]>,
}

pub struct FiniteStrain {
    cells: Vec<Cell>,
    moments: Vec<Moment>,
    pub finals: Vec<f64>,
    /// For each layer that creeps: its settlement for a tenfold of time, and the time that it starts.
    pub creep: Vec<(usize, f64, f64)>,
    /// When loading starts, from which creep's logarithm is counted.
    origin: f64,
    /// Summed from the flows at the faces and into the drains.
    pub water_expelled: f64,
    /// As a share of the greatest settlement.
    pub error: f64,
}

/// The solution at one time, with the water expelled as one more entry after the cells' settlements.
#[derive(Clone)]
struct State {
    time: f64,
    settlements: Vec<f64>,
    stresses: Vec<f64>,
}

impl FiniteStrain {
    /// Halves the cells and the steps until the curve stops changing. The scheme is of second order, so the finer
    /// run's error is about a third of the change; half is taken.
    pub fn converged(ground: &Ground) -> Result<Self, Failure> {
        let mut coarse = Self::at_level(ground, 0)?;
        for level in 1..=FINEST_LEVEL {
            let mut fine = Self::at_level(ground, level)?;
            let greatest = fine.moments.iter().map(|moment| moment.settlement.abs()).fold(1e-12, f64::max);
            let change = fine
                .moments
                .iter()
                .map(|moment| (moment.settlement - coarse.settlement(moment.time)).abs())
                .fold(0.0, f64::max);
            fine.error = change / 2.0 / greatest;
            if fine.error <= TOLERANCE {
                return Ok(fine);
            }
            coarse = fine;
        }
        Err(Failure::NotConverged)
    }

    pub fn at_level(ground: &Ground, level: u32) -> Result<Self, Failure> {
        let cells = mesh(ground, level)?;
        let (moments, water_expelled) = March::new(ground, &cells, level).run().ok_or(Failure::NotConverged)?;
        let under_own_weight = cells.iter().any(|cell| cell.settled_stress > cell.initial_stress * (1.0 + 1e-9));
        let origin = ground.loading.changes().next().filter(|_| !under_own_weight).map_or(0.0, |change| change.start);
        let mut solution =
            Self { cells, moments, finals: Vec::new(), creep: Vec::new(), origin, water_expelled, error: 0.0 };
        solution.finals = solution.by_layer(solution.moments.len() - 1);
        for (index, layer) in ground.layers.iter().enumerate() {
            if let Soil::Clay(clay) = layer.soil
                && clay.secondary_index > 0.0
            {
                let solids = |cell: &Cell| {
                    if let (true, Body::Clay { solids, .. }) = (cell.layer == index, cell.body) { solids } else { 0.0 }
                };
                let per_cycle = clay.secondary_index * solution.cells.iter().map(solids).sum::<f64>();
                // Never sooner than the one day at which an oedometer's Cα is counted from.
                let start = solution.end_of_primary(index).max(ground.loading.end()).max(origin + 1.0);
                solution.creep.push((index, per_cycle, start));
            }
        }
        Ok(solution)
    }

    fn by_layer(&self, moment: usize) -> Vec<f64> {
        let mut sums = vec![0.0; self.cells[self.cells.len() - 1].layer + 1];
        self.cells
            .iter()
            .zip(&self.moments[moment].cells)
            .for_each(|(cell, state)| sums[cell.layer] += f64::from(state[0]));
        sums
    }

    fn end_of_primary(&self, layer: usize) -> f64 {
        let short = |moment: usize| END_OF_PRIMARY * self.finals[layer] - self.by_layer(moment)[layer];
        let Some(after) = (1..self.moments.len()).find(|&moment| short(moment) <= 0.0) else { return 0.0 };
        let share = short(after - 1) / (short(after - 1) - short(after)).max(f64::MIN_POSITIVE);
        self.moments[after - 1].time + share * (self.moments[after].time - self.moments[after - 1].time)
    }

    /// The moments on either side of `time`, and how far it is between them.
    fn around(&self, time: f64) -> (&Moment, &Moment, f64) {
        let after = self.moments.partition_point(|moment| moment.time <= time).clamp(1, self.moments.len() - 1);
        let (a, b) = (&self.moments[after - 1], &self.moments[after]);
        (a, b, ((time - a.time) / (b.time - a.time).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0))
    }

    pub fn settlement(&self, time: f64) -> f64 {
        let (a, b, x) = self.around(time);
        let (gain, span) = (b.settlement - a.settlement, b.time - a.time);
        let bow =
            a.rate.zip(b.rate).map_or(0.0, |(start, end)| (1.0 - x) * (start * span - gain) - x * (end * span - gain));
        a.settlement + x * gain + x * (1.0 - x) * bow.max(-gain.abs()).min(gain.abs())
    }

    pub fn secondary(&self, time: f64) -> f64 {
        self.creep
            .iter()
            .map(|&(_, per_cycle, start)| per_cycle * ((time - self.origin) / (start - self.origin)).max(1.0).log10())
            .sum()
    }

    pub fn profile(&self, time: f64) -> Vec<Sample> {
        let (a, b, x) = self.around(time);
        let sample = |(index, cell): (usize, &Cell)| {
            let [settlement, stress, pore_pressure] =
                [0, 1, 2].map(|at| (1.0 - x) * f64::from(a.cells[index][at]) + x * f64::from(b.cells[index][at]));
            let (virgin_gain, void_ratio) =
                ((stress - cell.initial_yield).max(0.0), cell.void_ratio(0.0).zip(cell.void_ratio(settlement)));
            Sample {
                layer: cell.layer,
                depth: cell.depth,
                thickness: cell.thickness,
                pore_pressure,
                settlement,
                virgin_gain,
                void_ratio,
            }
        };
        self.cells.iter().enumerate().map(sample).collect()
    }

    pub fn lines(&self, layer: usize) -> Option<Lines> {
        self.cells.iter().find_map(|cell| {
            if let (true, Body::Clay { lines, .. }) = (cell.layer == layer, cell.body) { Some(lines) } else { None }
        })
    }

    /// How many cells and steps it took.
    pub fn size(&self) -> (usize, usize) {
        (self.cells.len(), self.moments.len() - 1)
    }
}

/// One run through time, by the second-order backward formula with steps set by its own error.
struct March<'a> {
    ground: &'a Ground,
    cells: &'a [Cell],
    stepper: Stepper<'a>,
    log_yields: Vec<f64>,
    /// The last three at most, latest last, since the present stage began.
    states: Vec<State>,
    moments: Vec<Moment>,
    /// For one step, in metres.
    tolerance: f64,
    attempts: usize,
}

impl<'a> March<'a> {
    fn new(ground: &'a Ground, cells: &'a [Cell], level: u32) -> Self {
        let log_yields: Vec<_> = cells.iter().map(|cell| cell.initial_yield.ln()).collect();
        let most = |(cell, log_yield): (&Cell, &f64)| {
            cell.respond(cell.settled_stress + cell.load_share * ground.loading.greatest(), *log_yield).settlement.0
        };
        let scale = cells.iter().zip(&log_yields).map(most).sum::<f64>().max(1e-9);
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
            log_yields,
            states: vec![state],
            moments,
            tolerance,
            attempts: 0,
        }
    }

    fn now(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    fn run(mut self) -> Option<(Vec<Moment>, f64)> {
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
        let step =
            Step { load, history: &history, span, log_yields: &self.log_yields, tolerance: 0.02 * self.tolerance };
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
        for (log_yield, stress) in self.log_yields.iter_mut().zip(&state.stresses) {
            *log_yield = log_yield.max(stress.ln());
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
