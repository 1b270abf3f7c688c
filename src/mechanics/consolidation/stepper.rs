//! One implicit time step of Gibson's finite-strain equation, by Newton's method on the cells' effective stresses.
//!
//! A cell settles by exactly the water that leaves it, so the scheme conserves water whatever the step.

use super::cells::{Body, Cell, LEAST_STRESS, Response};
use super::shares::Shares;
use super::{Action, Ground};

const MOST_ITERATIONS: usize = 25;
/// A last correction under this share of the tolerance is not worth working out the ground's response again.
const NEGLIGIBLE: f64 = 0.01;

/// The greatest stress that a cell has borne. Its logarithm is kept too, since both are needed at every iteration.
#[derive(Clone, Copy)]
pub struct Peak {
    pub stress: f64,
    pub log: f64,
}

impl Peak {
    pub fn new(stress: f64) -> Self {
        Self { stress, log: stress.ln() }
    }
}

/// A step to take. The rate of each cell's settlement is `(settlement − history) / span`.
pub struct Step<'a> {
    pub action: Action,
    /// The settlement that sinks the fill, where that is not this ground's own.
    pub sunk: Option<f64>,
    pub history: &'a [f64],
    pub span: f64,
    pub yields: &'a [Peak],
    /// The change of settlement, summed over the cells, at which Newton's method has converged.
    pub tolerance: f64,
}

#[derive(Clone)]
pub struct Stepper<'a> {
    ground: &'a Ground,
    cells: &'a [Cell],
    shares: Shares,
    /// Whether one step of Newton's method is exact.
    is_linear: bool,
    pub responses: Vec<Response>,
    pub pore_pressures: Vec<f64>,
    /// The rate at which water leaves the ground.
    pub outflow: f64,
    /// Each row of the Jacobian: below, on and above the diagonal; the residual; and its derivative by the load.
    rows: Vec<[f64; 5]>,
}

impl<'a> Stepper<'a> {
    pub fn new(ground: &'a Ground, cells: &'a [Cell]) -> Self {
        let count = cells.len();
        Self {
            ground,
            cells,
            shares: Shares::new(cells),
            is_linear: cells.iter().all(|cell| matches!(cell.body, Body::Linear { .. })),
            responses: vec![Response::default(); count],
            pore_pressures: vec![0.0; count],
            outflow: 0.0,
            rows: vec![[0.0; 5]; count],
        }
    }

    /// Improves the guess in `stresses` until it solves the step. False if it will not.
    pub fn solve(&mut self, step: &Step, stresses: &mut [f64]) -> bool {
        self.shares.update(self.ground, self.cells, step.action.load);
        let is_exact = self.is_linear && (self.ground.fill_unit_weight.is_none() || step.sunk.is_some());
        let mut moved = f64::INFINITY;
        for iteration in 0..MOST_ITERATIONS {
            let relief = self.assemble(step, stresses);
            if moved <= step.tolerance || moved.is_nan() {
                return moved.is_finite();
            }
            self.eliminate();
            // Submergence ties the load to the whole settlement: one more unknown, found by Sherman and Morrison.
            let weighted = |column: usize| {
                self.rows.iter().zip(&self.responses).map(|(row, r)| row[column] * r.settlement.1).sum::<f64>()
            };
            let load_change = if relief > 0.0 { relief * weighted(3) / (1.0 - relief * weighted(4)) } else { 0.0 };
            let change = |index: usize| -self.rows[index][3] - self.rows[index][4] * load_change;
            let movement = |index: usize| change(index).abs() * self.cells[index].softest(stresses[index]);
            moved = (0..stresses.len()).map(movement).sum();
            // Not at the first, when a stiff layer's stress may be far out though it hardly moves.
            if iteration > 0 && moved <= NEGLIGIBLE * step.tolerance {
                return true;
            }
            for (index, stress) in stresses.iter_mut().enumerate() {
                let change = change(index);
                *stress = match self.cells[index].body {
                    Body::Linear { .. } => *stress + change,
                    // The curve is logarithmic, so a long stride overshoots.
                    Body::Clay { .. } => {
                        let scale = stress.abs().max(LEAST_STRESS);
                        let next = *stress + change.max(-0.6 * scale).min(2.0 * scale);
                        // Rising past the yield stress on the stiff slope would overshoot far, and then chatter.
                        let yielded = step.yields[index].stress;
                        if *stress < yielded * (1.0 - 1e-9) { next.min(yielded * (1.0 + 1e-9)) } else { next }
                    }
                };
            }
            if is_exact && moved.is_finite() {
                moved = 0.0;
            }
        }
        false
    }

    /// Fills the rows at `stresses`. Returns the load lost for each metre more of settlement.
    fn assemble(&mut self, step: &Step, stresses: &[f64]) -> f64 {
        let (cells, last) = (self.cells, self.cells.len() - 1);
        for (index, cell) in cells.iter().enumerate() {
            self.responses[index] = cell.respond(stresses[index], step.yields[index].log);
        }
        let settlement: f64 = self.responses.iter().map(|response| response.settlement.0).sum();
        let (load, relief) = self.ground.buoyed(step.action.load, step.sunk.unwrap_or(settlement));
        let (shares, vacuum) = (&self.shares.values, step.action.vacuum);
        let drains = f64::from(self.ground.drains.is_some_and(|drains| step.action.time > drains.installed));

        self.outflow = 0.0;
        for (index, cell) in cells.iter().enumerate() {
            let Response { settlement, resistance, to_drains } = self.responses[index];
            let pressure = cell.settled_stress + shares[index] * load - stresses[index];
            // Each way out, as a conductance and its derivative. The vacuum pulls on all but the bottom.
            let (mut out, mut pulled) = ((drains * to_drains.0, drains * to_drains.1), (0.0, 0.0));
            let face = || (1.0 / resistance.0, -resistance.1 / resistance.0.powi(2));
            if index == 0 && self.ground.top_drained {
                out = (out.0 + face().0, out.1 + face().1);
            }
            if vacuum > 0.0 {
                pulled = (out.0 * vacuum, out.1 * vacuum);
            }
            if index == last && self.ground.bottom_drained {
                out = (out.0 + face().0, out.1 + face().1);
            }
            let leaving = out.0 * pressure + pulled.0;
            let residual = (settlement.0 - step.history[index]) / step.span - leaving;
            let diagonal = settlement.1 / step.span + out.0 - out.1 * pressure - pulled.1;
            self.rows[index] = [0.0, diagonal, 0.0, residual, -out.0 * shares[index]];
            self.pore_pressures[index] = pressure;
            self.outflow += leaving;
        }
        for upper in 0..last {
            let lower = upper + 1;
            let [above, below] = match [upper, lower].map(|index| cells[index].is_free_draining) {
                [true, true] => continue,
                [true, false] => [(0.0, 0.0), self.responses[lower].resistance],
                [false, true] => [self.responses[upper].resistance, (0.0, 0.0)],
                [false, false] => [self.responses[upper].resistance, self.responses[lower].resistance],
            };
            let conductance = 1.0 / (above.0 + below.0);
            let flow = conductance * (self.pore_pressures[upper] - self.pore_pressures[lower]);
            // The downward flow's derivatives: by the upper cell's stress, the lower's, and the load.
            let by = [
                -conductance * (1.0 + flow * above.1),
                conductance * (1.0 - flow * below.1),
                conductance * (shares[upper] - shares[lower]),
            ];
            for (row, sign, first) in [(upper, -1.0, 1), (lower, 1.0, 0)] {
                let row = &mut self.rows[row];
                row[first] += sign * by[0];
                row[first + 1] += sign * by[1];
                row[3] += sign * flow;
                row[4] += sign * by[2];
            }
        }
        // Whatever water a free-draining cell would gather leaves by its outlet.
        for index in (0..=last).filter(|&index| cells[index].is_free_draining) {
            self.outflow += self.rows[index][3];
            self.rows[index] = [0.0, 1.0, 0.0, -self.pore_pressures[index], -shares[index]];
        }
        if step.sunk.is_some() { 0.0 } else { relief }
    }

    /// Thomas's algorithm, on both right sides.
    fn eliminate(&mut self) {
        let mut above = [0.0; 5];
        for row in &mut self.rows {
            let scale = 1.0 / (row[1] - row[0] * above[2]);
            *row =
                [0.0, 1.0, row[2] * scale, (row[3] - row[0] * above[3]) * scale, (row[4] - row[0] * above[4]) * scale];
            above = *row;
        }
        let mut below = [0.0; 5];
        for row in self.rows.iter_mut().rev() {
            (row[3], row[4]) = (row[3] - row[2] * below[3], row[4] - row[2] * below[4]);
            below = *row;
        }
    }
}
