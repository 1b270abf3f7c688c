//! A section to scale, with its loads and its slip.

use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::mechanics::slope::{Found, Load, Outline, Push, Slope};

pub const DISTANCE: Text = t!("Distance", "距離");
pub const LEVEL: Text = t!("Level", "標高");

/// A load's arrows are this share of the view's width long, and twice as far apart at most.
const ARROW: f64 = 0.03;

/// With room above for the loads and their labels.
pub fn plot(page: &Explanation, (left, right): (f64, f64), (bottom, top): (f64, f64)) -> Plot {
    let (across, up) = (Scale::linear(DISTANCE, Length), Scale::linear(LEVEL, Length));
    page.plot(across.from(left).to(right), up.from(bottom).to(top + 2.5 * ARROW * (right - left))).at_one_scale()
}

/// `view` is the range of x on show.
pub fn arrows(plot: &mut Plot, ground: &Outline, load: &Load, size: Message, view: (f64, f64)) {
    let (length, (left, right)) = (ARROW * (view.1 - view.0), (load.span.0.max(view.0), load.span.1.min(view.1)));
    if left >= right {
        return;
    }
    let (middle, gaps) = (left.midpoint(right), ((right - left) / length).round() as usize);
    for x in if gaps == 0 { vec![middle] } else { spaced(left, right, gaps + 1).collect() } {
        plot.draw(Pen::Arrow, Tone::Ink, [(x, ground.at(x) + length), (x, ground.at(x))]);
    }
    plot.draw(Pen::Thin, Tone::Ink, ground.cut((left, right)).raised(length).points().iter().copied());
    plot.label(size, (middle, ground.at(middle) + length), Align::Above, Tone::Ink);
}

/// With its crack.
pub fn outline(slope: &Slope, found: &Found) -> Vec<Point> {
    let trace = found.trace();
    let crack = found.slip.cracked.then(|| (trace[0].0, slope.surface.at(trace[0].0)));
    crack.into_iter().chain(trace).collect()
}

pub fn push_arrow(plot: &mut Plot, ground: &Outline, push: &Push, view: (f64, f64)) {
    let (foot, length) = ((push.x, ground.at(push.x)), 2.0 * ARROW * (view.1 - view.0));
    let (tail, tip) = ((push.x, foot.1 + push.height), (push.x + length.copysign(push.force), foot.1 + push.height));
    plot.draw(Pen::Thin, Tone::Ink, [foot, tail]);
    plot.draw(Pen::Arrow, Tone::Ink, [tail, tip]);
    plot.label(
        LineForce.of(push.force.abs()),
        tip,
        if push.force < 0.0 { Align::Left } else { Align::Right },
        Tone::Ink,
    );
}
