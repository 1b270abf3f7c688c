//! One chart of two calculations, on shared axes.

use super::{Axis, Chart, Panel, Pen, Tone, Trace};

/// How one calculation is drawn.
struct Style {
    tone: Tone,
    line: Pen,
    readings: Pen,
    point: Pen,
}

const STYLES: [Style; 2] = [
    Style { tone: Tone::Accent, line: Pen::Bold, readings: Pen::Dots, point: Pen::Target },
    Style { tone: Tone::Warning, line: Pen::Dashed, readings: Pen::Rings, point: Pen::Crosses },
];

impl Chart {
    /// The leading curves and the points of both. `None` for sketches, and for charts whose axes differ in kind.
    pub(crate) fn overlay(&self, other: &Self, names: [&str; 2]) -> Option<Self> {
        let mut panels = Vec::new();
        for (first, second) in self.panels.iter().zip(&other.panels) {
            let (x, y) = (first.x.covering(&second.x)?, first.y.covering(&second.y)?);
            let mut traces = leading(first, names[0], &STYLES[0]);
            traces.append(&mut leading(second, names[1], &STYLES[1]));
            panels.push(Panel { x, y, short: first.short, to_scale: first.to_scale, traces, ..Panel::default() });
        }
        let is_drawn = self.panels.len() == other.panels.len() && panels.iter().any(|panel| !panel.traces.is_empty());
        is_drawn.then(|| Self::new(&self.id, self.title.clone(), self.columns, panels))
    }
}

impl Axis {
    fn covering(&self, other: &Self) -> Option<Self> {
        let end = |ends: (Option<f64>, Option<f64>), outer: fn(f64, f64) -> f64| Some(outer(ends.0?, ends.1?));
        (self.label == other.label && self.spacing == other.spacing).then(|| Self {
            min: end((self.min, other.min), f64::min),
            max: end((self.max, other.max), f64::max),
            ..self.clone()
        })
    }
}

/// Guides and families of curves are left out: twice over, they would hide the difference.
fn leading(panel: &Panel, name: &str, style: &Style) -> Vec<Trace> {
    let data = || panel.traces.iter().filter(|trace| trace.data && !trace.inline && panel.margins.is_none());
    let lead = if data().any(|trace| trace.pen == Pen::Bold) { Pen::Bold } else { Pen::Line };
    let restyled = |trace: &Trace| {
        let pen = match trace.pen {
            pen if pen == lead => style.line,
            // A section is nothing without its ground.
            Pen::Line if panel.to_scale => Pen::Thin,
            Pen::Dots => style.readings,
            Pen::Target => style.point,
            _ => return None,
        };
        let name = if trace.name.is_empty() { String::new() } else { format!("{name}: {}", trace.name) };
        Some(Trace { name, pen, tone: style.tone, rows: None, ..trace.clone() })
    };
    data().filter_map(restyled).collect()
}
