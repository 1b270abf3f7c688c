//! The sliding mass close up, and the stresses along its base.

use super::analysis::Case;
use super::ground_fields::*;
use super::results::*;
use super::section;
use crate::calculators::parts::slip::drawing;
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, extent};
use crate::mechanics::slope::{Forces, Slice};

/// The slice's corners, from the foot of its upper side.
fn corners(case: &Case, slice: &Slice) -> [Point; 4] {
    let [upper, lower] = [-0.5, 0.5].map(|side| {
        case.critical.found.placed((slice.x + side * slice.width, slice.y - side * slice.length * slice.sin))
    });
    let top = |(x, _): Point| (x, case.slope.surface.at(x));
    [upper, lower, top(lower), top(upper)]
}

/// Makes each slice give its forces when it is touched.
pub fn read_outs(plot: &mut Plot, case: &Case) {
    for (index, (slice, row)) in case.critical.slices.iter().zip(slice_rows(&case.critical)).enumerate() {
        let values = SLICES.columns.iter().zip(row).skip(3).filter_map(|(column, value)| Some((*column, value?)));
        plot.region(t!("Slice {number}", "スライス {number}").with("number", index + 1), &corners(case, slice), values);
    }
}

pub fn draw(page: &mut Explanation, inputs: &Inputs, case: &Case) {
    let Case { slope, critical, .. } = case;
    let (left, right) = extent(case.ends());
    let (margin, (_, top)) =
        (0.06 * (right - left), extent(slope.surface.cut((left, right)).points().iter().map(|point| point.1)));
    let view = (left - margin, right + margin);
    let mut plot = drawing::plot(page, drawing::LEVEL, view, (critical.found.slip.lowest() - margin, top));
    section::draw(&mut plot, inputs, slope, view);
    for slice in &critical.slices {
        let [foot, _, _, head] = corners(case, slice);
        plot.draw(Pen::Faint, Tone::Muted, [foot, head]);
    }
    section::critical_slip(&mut plot, case);
    read_outs(&mut plot, case);
    page.chart("slices", t!("Sliding mass and slices", "すべり土塊"), plot);
    page.hint(t!("Touch a slice to read its forces.", "スライスをタップすると、働く力を表示します。"));

    let along = |stress: fn(&Slice, &Forces) -> f64| {
        // The sliver under an upright face carries that face's whole water pressure.
        let slices = critical.slices.iter().zip(&critical.balance.forces).filter(|(slice, _)| slice.width > 0.002);
        slices.map(move |(slice, forces)| (critical.found.placed((slice.x, 0.0)).0, stress(slice, forces)))
    };
    let mut plot = page.plot(Scale::linear(X.label, Length), Scale::linear(t!("Stress", "応力"), Pressure));
    plot.draw(Pen::Thin, Tone::Muted, Plot::horizontal(0.0));
    plot.series(
        t!("Effective normal stress", "有効垂直応力"),
        Pen::Line,
        Tone::Ink,
        along(|slice, forces| forces.normal / slice.length),
    );
    if critical.slices.iter().any(|slice| slice.soil.pore_pressure > 0.0) {
        plot.series(
            t!("Pore pressure", "間隙水圧"),
            Pen::Dashed,
            Tone::Water,
            along(|slice, _| slice.soil.pore_pressure),
        );
    }
    plot.series(
        t!("Shear strength", "せん断強さ"),
        Pen::Bold,
        Tone::Accent,
        along(|slice, forces| forces.strength / slice.length),
    );
    page.chart("stresses", t!("Stresses along the slip surface", "すべり面上の応力"), plot);
}
