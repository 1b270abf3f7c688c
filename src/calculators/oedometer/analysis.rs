//! The virgin line and the yield point, from the readings and the user's picks.

use super::fields::*;
use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::mechanics::numeric::line::Line;
use crate::mechanics::oedometer::{Picks, Test};

/// With fewer loads, any kink passes for the bend.
const LEAST_LOADS: usize = 5;

pub struct Analysis {
    pub test: Test,
    /// log₁₀ of the stresses between which the virgin line is fitted.
    pub span: (f64, f64),
    pub virgin: Line,
    pub yielding: Result<Yield, NoYield>,
}

#[derive(Clone, Copy)]
pub struct Yield {
    pub picks: Picks,
    /// log₁₀ of Casagrande's yield stress.
    pub at: f64,
}

#[derive(Clone, Copy)]
pub enum NoYield {
    FewLoads,
    NoBend,
}

impl Analysis {
    pub fn new(inputs: &Inputs, sequence: &[Point]) -> Result<Self, Problem> {
        let no_curve = |field: &Field| {
            let message = t!(
                "The readings do not form a compression curve. Enter at least three increasing loads, over which \
                 the stress at least doubles and the void ratio falls.",
                "圧縮曲線になりません。圧力が2倍以上に増え、間隙比が減少する3段階以上の載荷が必要です。",
            );
            Problem::at(field, "no-bend", message)
        };
        let test = Test::new(sequence).ok_or_else(|| no_curve(&READINGS))?;
        let [bend, from, to] = [&BEND, &VIRGIN_FROM, &VIRGIN_TO].map(|field| inputs.optional(field).map(f64::log10));
        let steepest = test.steepest().ok_or_else(|| no_curve(&READINGS))?;
        let span = (from.unwrap_or(steepest.0), to.unwrap_or(steepest.1));
        let ends: [&Field; 2] = [&VIRGIN_FROM, &VIRGIN_TO];
        let blamed = ends.into_iter().find(|field| inputs.has(field)).unwrap_or(&READINGS);
        let virgin = test.line(span).ok_or_else(|| {
            let message = t!(
                "The virgin compression line needs at least two readings between its ends. Move the ends apart.",
                "正規圧密線には始点と終点の間に2点以上の測定値が必要です。両端を離してください。",
            );
            Problem::at(blamed, "no-line", message)
        })?;
        if virgin.slope > -1e-4 {
            return Err(no_curve(blamed));
        }
        let yielding = match bend {
            Some(bend) => Ok(construct(&test, virgin, Picks { virgin: span, bend }).ok_or_else(outside_test)?),
            None if test.envelope.len() < LEAST_LOADS => Err(NoYield::FewLoads),
            None => (test.sharpest_bend(virgin, span.0).filter(|_| test.bends_before(virgin, span.0)))
                .and_then(|bend| construct(&test, virgin, Picks { virgin: span, bend }))
                .ok_or(NoYield::NoBend),
        };
        Ok(Self { test, span, virgin, yielding })
    }
}

/// Casagrande's construction, if it meets the virgin line within the test.
fn construct(test: &Test, virgin: Line, picks: Picks) -> Option<Yield> {
    let ((low, high), bisector) = (test.curve.span(), test.bisector(picks.bend));
    let at = bisector.meets(virgin);
    ([picks.bend, at].iter().all(|x| (low..=high).contains(x)) && virgin.slope < bisector.slope)
        .then_some(Yield { picks, at })
}

fn outside_test() -> Problem {
    let message = t!(
        "The construction meets the virgin compression line outside the tested range. Move that line or the point \
         of maximum curvature.",
        "作図の交点が試験の範囲外になります。最大曲率点か正規圧密線を動かしてください。",
    );
    Problem::at(&BEND, "outside-test", message)
}
