//! A section to scale, with its loads and its slip.

use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::mechanics::slope::{Found, Load, Outline, Push, Slope};

pub const DISTANCE: Text = t!("Distance", "距離");
pub const LEVEL: Text = t!("Elevation", "標高");
/// For a section that has no datum but its own base.
pub const HEIGHT_AXIS: Text = t!("Height", "高さ");
pub const CRITICAL_SLIP: Text = t!("Critical slip surface", "臨界すべり面");

/// A load's arrows are this share of the view's width long, and twice as far apart at most.
pub const ARROW: f64 = 0.03;

/// With room above for the loads and their labels.
pub fn plot(page: &Explanation, up: Text, (left, right): (f64, f64), (bottom, top): (f64, f64)) -> Plot {
    let (across, up) = (Scale::linear(DISTANCE, Length), Scale::linear(up, Length));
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

/// The factor of safety, with the centre and the radius of a circle. A distant centre is left off the drawing, where its
/// radii point to it.
pub fn annotate(plot: &mut Plot, found: &Found, factor: Message) {
    let trace = found.trace();
    let Some(circle) = found.slip.circle() else {
        return plot.pinned_label(factor, trace[3 * trace.len() / 5], Align::Below, Tone::Accent);
    };
    let centre = found.placed(circle.centre);
    plot.draw(Pen::Faint, Tone::Accent, [trace[0], centre, trace[trace.len() - 1]]);
    plot.draw(Pen::Crosses, Tone::Accent, [centre]);
    let length = |length: f64| Message::rounded(Length.of(length), Digits::Hundredths);
    let text = t!(
        "Circle: {factor}, R = {radius}, centre ({x},\u{a0}{y})",
        "円弧: {factor}, R = {radius}, 中心 ({x},\u{a0}{y})"
    );
    let text = text.with("factor", factor).with("radius", length(circle.radius));
    plot.pinned_label(text.with("x", length(centre.0)).with("y", length(centre.1)), centre, Align::Right, Tone::Accent);
}

/// As on a drawing: 1 down for `run` across. It lies beside a face that falls to the right, or to the left if negative.
pub fn gradient(plot: &mut Plot, run: f64, at: Point) {
    let align = if run < 0.0 { Align::Left } else { Align::Right };
    plot.label(Text::neutral("1:{run}").with("run", Ratio.of(run.abs())), at, align, Tone::Ink);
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
