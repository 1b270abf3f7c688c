//! A site's plates, pegs and piezometers, and whether their readings let the filling go on.

pub mod contours;
mod doubts;
mod instrument;
mod loading;
mod piezometer;
mod series;
mod site;
mod toe;
mod trend;
mod verdict;

pub use doubts::{Doubt, Fault};
pub use instrument::{Instrument, Listing, Row};
pub use series::{Quantity, Series};
pub use site::{Area, Site};
pub use trend::{Acceleration, Movement};
pub use verdict::{Excess, Gauge, Reason, Slope, Standing, Verdict};

/// In comparisons, so that 0.06 − 0.04 reaches 0.02.
const SLACK: f64 = 1e-9;
/// Days. The shortest window of a trend, and how long a lift or a doubt counts as recent.
const WEEK: f64 = 7.0;

fn reaches(value: f64, limit: f64) -> bool {
    value >= limit - SLACK
}

fn exceeds(value: f64, limit: f64) -> bool {
    value > limit + SLACK
}

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub today: f64,
    pub final_fill: Option<f64>,
    /// As a share of the final settlement, and of the greatest excess pore pressure.
    pub target_degree: f64,
    pub max_age: f64,
    /// e: what a survey cannot tell from no movement.
    pub tolerance: f64,
    pub pressure_tolerance: f64,
    pub fill_unit_weight: f64,
    /// Below this δ/S the movement is taken for consolidation.
    pub drained_ratio: f64,
    /// To watch and to stop, for each `Gauge`.
    pub limits: [[f64; 2]; 5],
    pub watch_load_slope: f64,
}

impl Rules {
    /// In whole days.
    pub fn age(&self, time: f64) -> f64 {
        self.today.floor() - time.floor()
    }

    /// The limits to watch and to stop.
    pub const fn limits_of(&self, gauge: Gauge) -> [f64; 2] {
        self.limits[gauge as usize]
    }

    pub const fn tolerance_of(&self, quantity: Quantity) -> f64 {
        match quantity {
            Quantity::Settlement | Quantity::Displacement => self.tolerance,
            Quantity::Pressure => self.pressure_tolerance,
            Quantity::Fill => loading::LIFT,
        }
    }
}
