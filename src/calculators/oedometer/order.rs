//! The order in which the readings were taken.

use crate::calculators::parts::reading_table::Readings;
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, extent};

/// The readings in the order of the test. Loading alone can be put back in order; with a loop, it cannot.
pub fn sequence(readings: &Readings, report: &mut Report) -> Result<Vec<Point>, Problem> {
    let (given, sorted) = (readings.points(), readings.in_order(3)?);
    let (densest, loosest) = extent(given.iter().map(|reading| reading.1));
    let noise = 0.02 * (loosest - densest);
    let unloads = given.windows(2).any(|pair| pair[1].0 < pair[0].0);
    if unloads
        && sorted.len() == given.len()
        && sorted.windows(2).all(|pair| pair[1].1 <= pair[0].1)
        && !is_one_loop(&given)
        && !unloads_below_start(&given)
    {
        let message = t!(
            "The rows are treated as a single loading sequence, and are sorted by stress.",
            "各行を除荷のない載荷過程とみなし、圧力の順に並べ替えています。",
        );
        report.notice(Notice::note("rows-sorted", message));
        return Ok(sorted);
    }
    // Soil swells under less stress and compresses under more. Only a soaked specimen's first steps may swell.
    let mut pairs = given.windows(2).zip(&readings.used[1..]).skip(2);
    match pairs.find(|(pair, _)| {
        (pair[1].0 - pair[0].0).signum() * (pair[1].1 - pair[0].1) > 3.0 * noise
            && (pair[1].0 - pair[0].0).abs() > 0.2 * pair[0].0
    }) {
        None => Ok(given),
        Some((_, &(row, _))) => Err(readings.refuse(
            "out-of-order",
            t!(
                "At row {row}, the void ratio changes in the wrong direction for the change in load. Put the rows \
                 in test order, or exclude that row.",
                "{row}行目で間隙比が圧力の増減と逆に変化しています。行を試験の順に並べるか、その行を除外してください。",
            )
            .with("row", row + 1),
        )),
    }
}

/// Whether the stress rises to a peak and then only falls, as in a test with one unloading.
fn is_one_loop(readings: &[Point]) -> bool {
    let rising = readings.windows(2).take_while(|pair| pair[1].0 > pair[0].0).count();
    rising >= 3 && readings[rising..].windows(2).all(|pair| pair[1].0 < pair[0].0)
}

/// Whether the test opens with an unbroken run of loads and then falls below them all. Sorted, that unloading would
/// pass for a flat start.
fn unloads_below_start(readings: &[Point]) -> bool {
    let stresses: Vec<_> = readings.iter().map(|reading| reading.0).skip_while(|stress| *stress <= 0.0).collect();
    let rising = stresses.windows(2).take_while(|pair| pair[1] > pair[0]).count();
    let (first, peak, later) = (stresses[0], stresses[rising], &stresses[rising + 1..]);
    // A reloading seldom stops at exactly the old peak.
    rising >= 2
        && later.iter().any(|stress| *stress < first)
        && !later.iter().any(|stress| (first..0.9 * peak).contains(stress))
}
