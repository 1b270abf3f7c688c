//! An axis's range and ticks. Every range passes through here, since plotters hangs on an empty or infinite one.

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use crate::framework::chart::{Axis, Spacing};
use crate::units::{date, significant};

const LARGEST: f64 = 1e15;
const SMALLEST: f64 = 1e-15;

#[derive(Clone, Debug, PartialEq)]
pub struct Range {
    min: f64,
    max: f64,
    spacing: Spacing,
    reversed: bool,
    pub title: String,
    pub ticks: Vec<Tick>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    pub value: f64,
    /// Empty for a minor tick.
    pub label: String,
}

impl Range {
    /// The range of `axis` that holds `values`, with at most about `count` labelled ticks.
    pub fn fit(axis: &Axis, values: impl Iterator<Item = f64>, count: usize) -> Self {
        let (low, high) = bounds(axis, values);
        let (min, max, ticks) = match axis.spacing {
            Spacing::Linear => linear(axis, low, high, count.max(3)),
            Spacing::Log => logarithmic(axis, low, high, count.max(3)),
            Spacing::Root => root(high, count.max(3)),
            Spacing::Dates => dates(axis, low, high, (count / 2).max(2)),
        };
        Self { min, max, spacing: axis.spacing, reversed: axis.reversed, title: axis.title(), ticks }
    }

    pub fn exact(axis: &Axis, min: f64, max: f64) -> Self {
        Self { min, max, spacing: Spacing::Linear, reversed: axis.reversed, title: axis.title(), ticks: Vec::new() }
    }

    /// How far along the axis `value` lies: 0 at the left or the bottom, 1 at the other end.
    pub fn fraction(&self, value: f64) -> f64 {
        let along = match self.spacing {
            Spacing::Linear | Spacing::Dates => (value - self.min) / (self.max - self.min),
            Spacing::Root => (value / self.max).max(0.0).sqrt(),
            Spacing::Log => (value.max(f64::MIN_POSITIVE) / self.min).ln() / (self.max / self.min).ln(),
        };
        (if self.reversed { 1.0 - along } else { along }).clamp(-1e6, 1e6)
    }

    /// The inverse of `fraction`, held within the axis.
    pub fn value(&self, fraction: f64) -> f64 {
        let along = (if self.reversed { 1.0 - fraction } else { fraction }).clamp(0.0, 1.0);
        match self.spacing {
            Spacing::Linear | Spacing::Dates => self.min + along * (self.max - self.min),
            Spacing::Root => self.max * along * along,
            Spacing::Log => self.min * (self.max / self.min).powf(along),
        }
    }
}

/// Finite and distinct ends, whatever the values.
pub fn bounds(axis: &Axis, values: impl Iterator<Item = f64>) -> (f64, f64) {
    let log = axis.spacing == Spacing::Log;
    let usable = |value: &f64| value.abs() <= LARGEST && (!log || *value >= SMALLEST);
    let (least, most) = values.filter(usable).fold((LARGEST, -LARGEST), |(least, most), v| (v.min(least), v.max(most)));
    let (low, high) = (axis.min.filter(usable).unwrap_or(least), axis.max.filter(usable).unwrap_or(most));
    if high - low > (1e-6 * low.abs().max(high.abs())).max(SMALLEST) {
        return (low, high);
    }
    match [low, high].into_iter().find(|end| (SMALLEST..LARGEST).contains(&end.abs())) {
        Some(only) if log => (only / 2.0, only * 2.0),
        Some(only) => (only - 0.1 * only.abs(), only + 0.1 * only.abs()),
        None if log => (1.0, 10.0),
        None => (0.0, 1.0),
    }
}

fn linear(axis: &Axis, low: f64, high: f64, count: usize) -> (f64, f64, Vec<Tick>) {
    // plotters is given a span near one, where its own tolerances hold.
    let magnitude = 10_f64.powf((high - low).log10().floor());
    let step = match RangedCoordf64::from(0.0..(high - low) / magnitude).key_points(count)[..] {
        [first, second, ..] => (second - first) * magnitude,
        _ => magnitude,
    };
    let min = if axis.min == Some(low) { low } else { (low / step + 1e-9).floor() * step };
    let max = if axis.max == Some(high) { high } else { (high / step - 1e-9).ceil() * step };
    let indices = (min / step - 1e-9).ceil() as i64..=(max / step + 1e-9).floor() as i64;
    let ticks = indices.map(|index| index as f64 * step).map(|value| Tick { value, label: significant(value, 8) });
    (min, max, ticks.collect())
}

/// From zero, with ticks at the squares of round numbers.
fn root(high: f64, count: usize) -> (f64, f64, Vec<Tick>) {
    let end = high.max(SMALLEST).sqrt();
    let (.., ticks) = linear(&Axis { min: Some(0.0), max: Some(end), ..Axis::default() }, 0.0, end, count);
    let squared = ticks.iter().map(|tick| tick.value.powi(2)).map(|value| Tick { value, label: significant(value, 6) });
    (0.0, end * end, squared.collect())
}

/// Ticks on the first of a month, or on whole days for a short record.
fn dates(axis: &Axis, low: f64, high: f64, count: usize) -> (f64, f64, Vec<Tick>) {
    let months = (high - low) / 30.4 / count as f64;
    let stride = [1, 2, 3, 6, 12, 24, 60, 120, 600]
        .into_iter()
        .find(|stride| f64::from(*stride) >= months)
        .filter(|_| months > 0.6);
    let Some(stride) = stride else {
        let (min, max, ticks) = linear(axis, low, high.max(low + 3.0), count + 1);
        let whole = ticks.iter().filter(|tick| tick.value.fract() == 0.0);
        return (min, max, whole.map(|tick| Tick { value: tick.value, label: date::format(tick.value) }).collect());
    };
    let ticks = date::month_starts(low, high, stride)
        .map(|value| Tick { value, label: date::format(value).chars().take(7).collect() });
    (low, high, ticks.collect())
}

fn logarithmic(axis: &Axis, low: f64, high: f64, count: usize) -> (f64, f64, Vec<Tick>) {
    let decades = low.log10().floor() as i32..=high.log10().ceil() as i32;
    let marks =
        || decades.clone().flat_map(|decade| (1..10).map(move |m| (decade, m, f64::from(m) * 10_f64.powi(decade))));
    let round = || marks().filter(|(_, multiple, _)| [1, 2, 5].contains(multiple)).map(|(.., value)| value);
    let min = if axis.min == Some(low) { low } else { round().rfind(|v| *v <= low * (1.0 + 1e-9)).unwrap_or(low) };
    let max = if axis.max == Some(high) { high } else { round().find(|v| *v >= high * (1.0 - 1e-9)).unwrap_or(high) };

    let per_decade = count as f64 / (max / min).log10();
    let stride = per_decade.recip().ceil() as i32;
    let labelled: &[i32] = match per_decade {
        8.0.. => &[1, 2, 3, 5, 7],
        2.8.. => &[1, 2, 5],
        _ => &[1],
    };
    let ticks = marks().filter(|(.., value)| (min * (1.0 - 1e-9)..=max * (1.0 + 1e-9)).contains(value));
    let ticks = ticks.filter_map(|(decade, multiple, value)| {
        if labelled.contains(&multiple) && decade % stride == 0 {
            Some(Tick { value, label: significant(value, 1) })
        } else {
            (per_decade > 1.2 || multiple == 1).then(|| Tick { value, label: String::new() })
        }
    });
    (min, max, ticks.collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(spacing: Spacing, values: &[f64]) -> Vec<String> {
        let range = Range::fit(&Axis { spacing, ..Axis::default() }, values.iter().copied(), 6);
        range.ticks.into_iter().map(|tick| tick.label).filter(|label| !label.is_empty()).collect()
    }

    #[test]
    fn ranges_end_on_round_numbers() {
        assert_eq!(labels(Spacing::Linear, &[3.0, 87.0]), ["0", "20", "40", "60", "80", "100"]);
        assert_eq!(labels(Spacing::Log, &[23.0, 410.0]), ["20", "50", "100", "200", "500"]);
    }

    #[test]
    fn no_values_can_make_a_range_unusable() {
        let awkward: [&[f64]; 8] =
            [&[], &[0.0], &[f64::NAN], &[f64::INFINITY, 1.0], &[5.0, 5.0], &[-3.0], &[1e-300, 1e300], &[1e-14, 1e14]];
        for spacing in [Spacing::Linear, Spacing::Log] {
            for values in awkward {
                let range = Range::fit(&Axis { spacing, ..Axis::default() }, values.iter().copied(), 6);
                assert!(range.min < range.max && range.fraction(1.0).is_finite(), "{values:?}");
                assert!((2..100).contains(&range.ticks.len()), "{values:?}");
            }
        }
    }
}
