//! Slow trends in one series, told from the scatter of its own readings.

use super::{Series, WEEK, exceeds, reaches};
use crate::mechanics::numeric::Point;
use crate::mechanics::numeric::rate::FittedRate;

/// Days. A movement or a rise is looked for over each of these.
const WINDOWS: [f64; 3] = [WEEK, 2.0 * WEEK, 4.0 * WEEK];
/// Days. An acceleration is looked for between two successive periods of each of these lengths.
const PERIODS: [f64; 3] = [3.0, WEEK, 2.0 * WEEK];
/// The scatter is measured on at most the second of these many readings, and needs the first.
const SCATTER_READINGS: (usize, usize) = (8, 30);
/// A difference of more standard errors than this is not scatter.
pub const SIGNIFICANT: f64 = 4.0;

/// What a series did over a window that ends at its latest reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Movement {
    /// The end readings of the week's window, or the ends of the line fitted to a longer one.
    pub ends: [Point; 2],
    pub is_weekly: bool,
}

impl Movement {
    pub fn amount(&self) -> f64 {
        self.ends[1].1 - self.ends[0].1
    }

    pub fn span(&self) -> f64 {
        self.ends[1].0 - self.ends[0].0
    }
}

/// Two successive periods, of which the later is the faster.
#[derive(Clone, Copy, Debug)]
pub struct Acceleration {
    pub periods: [FittedRate; 2],
    /// v1 and v2, as they are compared.
    pub rates: [f64; 2],
}

impl Acceleration {
    /// The standard error of the rise in rate.
    pub fn error(&self) -> f64 {
        self.periods[0].error.hypot(self.periods[1].error)
    }

    /// The rise in rate, in standard errors.
    pub fn significance(&self) -> f64 {
        (self.rates[1] - self.rates[0]) / self.error()
    }
}

/// A series that has a reading, with what is known of its precision.
pub struct Trend<'a> {
    series: &'a Series,
    latest: Point,
    /// From end to end of the last week.
    pub week: Movement,
    tolerance: f64,
    /// σ: the standard error of one reading.
    scatter: f64,
}

impl<'a> Trend<'a> {
    pub fn new(series: &'a Series, tolerance: f64) -> Option<Self> {
        let week = Movement { ends: series.last_week()?, is_weekly: true };
        Some(Self { series, latest: week.ends[1], week, tolerance, scatter: scatter(&series.points, tolerance) })
    }

    fn fit(&self, from: Point, to: Point) -> Option<FittedRate> {
        FittedRate::new(self.series.between(from, to), self.scatter)
    }

    /// The movement over the shortest window in which it exceeds the tolerance, unless it has since stopped.
    pub fn significant_movement(&self) -> Option<Movement> {
        let mut movement = self.week;
        let mut longer_windows = WINDOWS[1..].iter();
        while !exceeds(movement.amount().abs(), self.tolerance) {
            let [first, latest] = self.series.window(*longer_windows.next()?)?;
            let fit = self.fit(first, latest)?;
            let has_stopped = !reaches(movement.amount() * fit.rate.signum(), fit.change().abs() / 4.0);
            if has_stopped {
                return None;
            }
            movement = Movement { ends: fit.line(), is_weekly: false };
        }
        Some(movement)
    }

    /// The clearest rise in rate among periods that start no earlier than `since`. `speed` turns the later rate into
    /// the one that is compared.
    pub fn acceleration(&self, since: f64, speed: fn(f64) -> f64) -> Option<Acceleration> {
        let over = |days: f64| {
            let middle = self.series.back(self.latest, days)?;
            let first = self.series.back(middle, days).filter(|first| reaches(first.0, since))?;
            let periods = [self.fit(first, middle)?, self.fit(middle, self.latest)?];
            let rates @ [before, after] = [periods[0].rate.abs(), speed(periods[1].rate)];
            let counts =
                exceeds(after, 1.5 * before) && exceeds((after - before) * periods[1].span(), self.tolerance / 2.0);
            counts.then_some(Acceleration { periods, rates })
        };
        PERIODS.into_iter().filter_map(over).max_by(|a, b| a.significance().total_cmp(&b.significance()))
    }

    /// The greatest significant rise among windows that start no earlier than `since`.
    pub fn rise(&self, since: f64) -> Option<Movement> {
        let over = |days: f64| {
            let first = self.series.back(self.latest, days).filter(|first| reaches(first.0, since))?;
            let fit = self.fit(first, self.latest).filter(|fit| exceeds(fit.rate, SIGNIFICANT * fit.error))?;
            Some(Movement { ends: fit.line(), is_weekly: false })
        };
        WINDOWS.into_iter().filter_map(over).max_by(|a, b| a.amount().total_cmp(&b.amount()))
    }
}

/// From each reading's departure from the line that joins its neighbours, which a smooth trend hardly affects.
fn scatter(points: &[Point], tolerance: f64) -> f64 {
    let (least, most) = (tolerance / 20.0, tolerance / 4.0);
    if points.len() < SCATTER_READINGS.0 {
        return most;
    }
    let square = |three: &[Point]| {
        let weight = (three[1].0 - three[0].0) / (three[2].0 - three[0].0);
        let departure = three[1].1 - (1.0 - weight) * three[0].1 - weight * three[2].1;
        departure.powi(2) / (1.0 + weight.powi(2) + (1.0 - weight).powi(2))
    };
    let triples = points[points.len().saturating_sub(SCATTER_READINGS.1)..].windows(3);
    let count = triples.len() as f64;
    (triples.map(square).sum::<f64>() / count).sqrt().clamp(least, most)
}
