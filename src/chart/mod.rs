//! Draws chart data on any plotters backend.
//!
//! plotters supplies the canvas backend and the linear ticks. Layout and clipping are done here, because plotters clamps
//! points to the frame, which bends slopes, and measures text through the DOM, which is slow.

mod axes;
mod clip;
mod handles;
mod hatching;
mod labels;
mod layout;
mod legend;
mod metrics;
mod painter;
mod palette;
mod range;
mod reading;
mod svg;

use plotters_backend::{DrawingBackend, DrawingErrorKind};

pub use clip::{Rect, sides};
pub use handles::{Move, move_handle, place_handles};
pub use layout::Layout;
pub use metrics::FONT_SIZE;
pub use painter::{Painter, SUBPIXELS, Shortcuts};
pub use palette::Palette;
pub use range::bounds;
pub use reading::{read_off, tabulate};

use crate::framework::chart::Chart;

/// In CSS pixels.
type Point = (f64, f64);
type Drawn<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

/// What lies outside the plots: tick labels, axis titles and the legend. It is most of the text, and seldom changes.
pub fn draw_surround<B: DrawingBackend>(layout: &Layout, painter: &mut Painter<B>) -> Drawn<B> {
    for frame in &layout.frames {
        axes::draw_labels(frame, painter);
    }
    legend::draw(&layout.legend, painter)
}

/// What lies within `layout.plots()`.
pub fn draw_plots<B: DrawingBackend>(chart: &Chart, layout: &Layout, painter: &mut Painter<B>) -> Drawn<B> {
    for ((panel, frame), labels) in chart.panels.iter().zip(&layout.frames).zip(&layout.labels) {
        if panel.margins.is_none() {
            axes::draw_grid(frame, painter)?;
        }
        for trace in &panel.traces {
            let points: Vec<_> = trace.points().map(|point| frame.project(point)).collect();
            painter.trace(trace.into(), &points, frame.area)?;
        }
        labels::draw(labels, painter)?;
    }
    Ok(())
}
