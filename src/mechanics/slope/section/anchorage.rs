//! The resistance of a sheet of reinforcement to being pulled out of the soil.

use super::{SAME_CUT, Section, Stress, Strip};
use crate::mechanics::numeric::line::Line;
use crate::mechanics::numeric::{positive, sort_by};
use crate::mechanics::slope::Sheet;
use crate::mechanics::slope::outline::through;

/// The share of the soil's strength that acts between it and a sheet.
const INTERFACE_FACTOR: f64 = 2.0 / 3.0;
/// The soil against a face is looked for this far from it.
const FACE: f64 = 1e-4;
/// A sheet this little above the ground is in it, since levels are typed to the centimetre.
const NEAR: f64 = 0.01;

pub struct Anchorage {
    /// From the sheet's left end to its right. Where it is in the air, it has no resistance.
    stretches: Vec<Stretch>,
    total: f64,
}

/// A length of a sheet along which the resistance of its two faces is straight.
struct Stretch {
    left: f64,
    resistance: Line,
    /// The force that all of the sheet to its left can hold.
    held_before: f64,
}

impl Stretch {
    fn held_up_to(&self, x: f64) -> f64 {
        self.held_before + (x - self.left) * self.resistance.at(self.left.midpoint(x))
    }
}

impl Anchorage {
    pub(super) fn new(section: &Section, sheet: &Sheet) -> Self {
        let (mut stretches, mut total) = (Vec::new(), 0.0);
        for ends in changes(section, sheet).windows(2) {
            let strip = &section.strips_from(ends[0].midpoint(ends[1]))[0];
            let [first, second] = [0.25, 0.75].map(|share| ends[0] + share * (ends[1] - ends[0]));
            let sample = |x: f64| (x, resistance(section, strip, sheet, x));
            let stretch =
                Stretch { left: ends[0], resistance: through(sample(first), sample(second)), held_before: total };
            total = stretch.held_up_to(ends[1]);
            stretches.push(stretch);
        }
        Self { stretches, total }
    }

    /// What `sheet` holds back where a slip to the right cuts it at `x`.
    pub fn pull(&self, sheet: &Sheet, x: f64) -> f64 {
        let passed = &self.stretches[..self.stretches.partition_point(|stretch| stretch.left <= x)];
        let Some(stretch) = passed.last().filter(|_| x <= sheet.span.1) else { return 0.0 };
        let behind = stretch.held_up_to(x);
        let in_front = if sheet.is_wrapped { f64::INFINITY } else { self.total - behind };
        positive(sheet.tension.min(behind).min(in_front))
    }

    /// The mean resistance of both faces together, over the sheet's whole length.
    pub fn mean_resistance(&self, sheet: &Sheet) -> f64 {
        self.total / (sheet.span.1 - sheet.span.0)
    }
}

/// The sheet's ends, and each x between them at which it enters another strip or another soil.
fn changes(section: &Section, sheet: &Sheet) -> Vec<f64> {
    let (left, right) = sheet.span;
    let mut changes = vec![left, right];
    for strip in &section.strips {
        let crossings = strip.bands.iter().map(|band| (sheet.level - band.top.intercept) / band.top.slope);
        let within = crossings.filter(|x| (strip.left..strip.right).contains(x)).chain([strip.left, strip.right]);
        changes.extend(within.filter(|x| (left..right).contains(x)));
    }
    sort_by(&mut changes, |x| *x);
    changes.dedup_by(|next, kept| *next - *kept < SAME_CUT);
    changes
}

/// Of both faces together, under the overburden alone. Past the section's edge, the ground is as at that edge.
fn resistance(section: &Section, strip: &Strip, sheet: &Sheet, x: f64) -> f64 {
    let x = x.clamp(strip.left, strip.right);
    let ground = strip.ground().at(x);
    if let Some(resistance) = sheet.pullout_resistance {
        return if ground >= sheet.level - NEAR { resistance } else { 0.0 };
    }
    let stress = Stress { surcharge: 0.0, ..section.stress(strip, (x, sheet.level)) };
    let faces = [sheet.level + FACE, sheet.level - FACE].into_iter().filter(|y| *y < ground);
    INTERFACE_FACTOR * faces.map(|y| section.resistance(strip, (x, y), stress).strength(stress.total())).sum::<f64>()
}
