//! The legend, which goes under the chart, where it can cover no data.

use plotters_backend::DrawingBackend;

use super::labels::Placed;
use super::metrics::{LINE_HEIGHT, SWATCH, text_width, wrap};
use super::painter::Style;
use super::{Drawn, Painter, Point};
use crate::framework::chart::{Align, Chart, Pen, Tone};

const ROW: f64 = 21.0;
const MARGIN: f64 = 4.0;
/// More soils than this could not be told apart by their swatches. The chart's table lists them all.
const MOST_SOILS: usize = 24;

#[derive(PartialEq)]
pub struct Entry {
    lines: Vec<String>,
    style: Style,
    at: Point,
}

/// Each name once, without the soils that their own labels describe.
fn items<'a>(chart: &'a Chart, labels: &[Vec<Placed>]) -> Vec<(&'a str, Style)> {
    let (mut items, mut soils) = (Vec::<(&str, Style)>::new(), 0);
    for (panel, labels) in chart.panels.iter().zip(labels) {
        let traces = panel.traces.iter().filter(|trace| !trace.inline && !trace.x.is_empty());
        let contours =
            panel.contours.iter().map(|(name, tone)| (name, Style { pen: Pen::Thin, tone: *tone, shade: None }));
        for (name, style) in traces.map(|trace| (&trace.name, trace.into())).chain(contours) {
            let is_soil = style.shade.is_some();
            let is_spared = is_soil && (soils == MOST_SOILS || labels.iter().any(|label| label.text == *name));
            if !name.is_empty() && !is_spared && items.iter().all(|item| item.0 != name) {
                items.push((name, style));
                soils += usize::from(is_soil);
            }
        }
    }
    items
}

/// The entries in rows below `top`, and where they end.
pub fn place(chart: &Chart, labels: &[Vec<Placed>], width: f64, top: f64) -> (Vec<Entry>, f64) {
    let mut entries = Vec::new();
    let (mut x, mut y, mut bottom) = (MARGIN, top + MARGIN, top);
    for (name, style) in items(chart, labels) {
        let needed = SWATCH + text_width(name);
        if x + needed > width && x > MARGIN {
            (x, y) = (MARGIN, bottom);
        }
        let lines = wrap(name, width - x - SWATCH);
        bottom = y + ROW + (lines.len() - 1) as f64 * LINE_HEIGHT;
        entries.push(Entry { lines, style, at: (x, y + ROW / 2.0) });
        x += needed + 14.0;
    }
    (entries, bottom)
}

pub fn draw<B: DrawingBackend>(entries: &[Entry], painter: &mut Painter<B>) -> Drawn<B> {
    for Entry { lines, style, at } in entries {
        painter.swatch(*style, *at)?;
        for (row, line) in lines.iter().enumerate() {
            painter.text(line, (at.0 + SWATCH, at.1 + row as f64 * LINE_HEIGHT), Align::Right, Tone::Ink);
        }
    }
    Ok(())
}
