//! The ground at the end of each time step, and between them.

/// One cell. Single precision halves the memory of a long run.
#[derive(Clone, Copy)]
pub struct CellState {
    pub settlement: f32,
    pub stress: f32,
    /// The greatest stress that it has borne, or its yield stress if that is more.
    pub peak: f32,
    pub pore_pressure: f32,
}

#[derive(Clone)]
pub struct Moment {
    pub time: f64,
    pub settlement: f64,
    /// Not known at the start of a stage, where it may be infinite.
    pub rate: Option<f64>,
    pub vacuum: f64,
    pub cells: Vec<CellState>,
}

/// At least one moment, in order of time. The ground is at rest after the last.
#[derive(Clone)]
pub struct History(pub(super) Vec<Moment>);

impl History {
    pub fn moments(&self) -> &[Moment] {
        &self.0
    }

    pub fn latest(&self) -> &Moment {
        &self.0[self.0.len() - 1]
    }

    /// The moments on either side of `time`, and how far it is between them.
    fn around(&self, time: f64) -> (&Moment, &Moment, f64) {
        let after = self.0.partition_point(|moment| moment.time <= time).max(1).min(self.0.len() - 1);
        let (a, b) = (&self.0[after.saturating_sub(1)], &self.0[after]);
        (a, b, ((time - a.time) / (b.time - a.time).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0))
    }

    pub fn settlement(&self, time: f64) -> f64 {
        let (a, b, x) = self.around(time);
        let (gain, span) = (b.settlement - a.settlement, b.time - a.time);
        let bow =
            a.rate.zip(b.rate).map_or(0.0, |(start, end)| (1.0 - x) * (start * span - gain) - x * (end * span - gain));
        a.settlement + x * gain + x * (1.0 - x) * bow.max(-gain.abs()).min(gain.abs())
    }

    pub fn cells(&self, time: f64) -> impl Iterator<Item = CellState> {
        let (a, b, x) = self.around(time);
        let between = move |a: f32, b: f32| ((1.0 - x) * f64::from(a) + x * f64::from(b)) as f32;
        a.cells.iter().zip(&b.cells).map(move |(a, b)| CellState {
            settlement: between(a.settlement, b.settlement),
            stress: between(a.stress, b.stress),
            peak: between(a.peak, b.peak),
            pore_pressure: between(a.pore_pressure, b.pore_pressure),
        })
    }
}
