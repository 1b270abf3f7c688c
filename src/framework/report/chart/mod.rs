//! Charts and sketches as plain data, in display units. `crate::chart` draws them.

mod contours;
mod editing;
#[cfg(all(target_arch = "wasm32", feature = "light"))]
mod overlay;
mod plot;

pub use contours::{Grid, round_levels, round_log_levels};
pub use editing::{DragHandle, Group, PlacedHandle, Region};
pub use plot::{Plot, Scale, log_spaced, spaced};
use serde::{Deserialize, Serialize};

use crate::units::{date, significant};

/// A chart or a sketch, as data that any backend can draw.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Chart {
    /// Stable within its calculator: `section`, `pressure`.
    pub id: String,
    /// What it shows.
    pub title: String,
    /// How to read it. May be empty.
    pub caption: String,
    pub(crate) hint: String,
    /// Whether the report leaves it to the optional appendix.
    pub(crate) appendix: bool,
    pub(crate) columns: usize,
    pub(crate) panels: Vec<Panel>,
    /// For the page's slider: the same drawing at a run of times, each with its caption.
    #[serde(skip)]
    pub(crate) frames: Vec<(String, Panel)>,
    /// The frame that is the drawing itself.
    #[serde(skip)]
    pub(crate) still: usize,
}

impl Chart {
    pub(crate) fn new(id: &str, title: String, columns: usize, panels: Vec<Panel>) -> Self {
        let (caption, hint, appendix) = Default::default();
        Self { id: id.to_owned(), title, caption, hint, appendix, columns, panels, frames: Vec::new(), still: 0 }
    }

    /// Whether it is a drawing to one scale, such as a section or a plan, and not a graph.
    pub(crate) fn is_section(&self) -> bool {
        matches!(&self.panels[..], [panel] if panel.to_scale || panel.margins.is_some())
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Panel {
    pub x: Axis,
    pub y: Axis,
    /// For a sketch, which has one scale and no axes: the pixels kept clear on the left, top, right and bottom.
    pub margins: Option<[f64; 4]>,
    /// A strip above the main panel, such as the load over a settlement.
    pub short: bool,
    /// It has axes, with one scale along both.
    pub to_scale: bool,
    pub traces: Vec<Trace>,
    pub labels: Vec<Label>,
    /// For the legend: what each family of contours shows, with its unit.
    pub contours: Vec<(String, Tone)>,
    pub groups: Vec<Group>,
    pub regions: Vec<Region>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Axis {
    pub label: String,
    pub unit: String,
    pub spacing: Spacing,
    /// Values grow downward, or to the left.
    pub reversed: bool,
    /// Ends that are not given follow the data.
    pub min: Option<f64>,
    pub max: Option<f64>,
}

impl Axis {
    /// A value on this axis, without its unit.
    pub fn number(&self, value: f64) -> String {
        if self.spacing == Spacing::Dates { date::format(value.floor()) } else { significant(value, 4) }
    }

    pub fn title(&self) -> String {
        if self.unit.is_empty() { self.label.clone() } else { format!("{} ({})", self.label, self.unit) }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Spacing {
    #[default]
    Linear,
    Log,
    /// Labelled in the value, spaced by its square root.
    Root,
    Dates,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trace {
    /// Shown in the legend and the table view. May be empty.
    pub name: String,
    pub pen: Pen,
    pub tone: Tone,
    /// For a soil, which is hatched as its tone is by convention: how many other soils of that tone came before it.
    pub shade: Option<usize>,
    /// Data set the axes' ranges and can be read off. Guides, shading and outlines do neither.
    pub data: bool,
    /// Named beside the line, by a label, rather than in the legend.
    pub inline: bool,
    /// If the points are rows of an input table: its key, and each point's row.
    pub rows: Option<(String, Vec<usize>)>,
    /// If those rows hold other readings too: the key of the flag that excludes only this one.
    pub exclusion: Option<String>,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
}

impl Trace {
    pub fn points(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.x.iter().copied().zip(self.y.iter().copied())
    }
}

/// How a trace is drawn. Traces on one chart differ in pen as well as tone, so that colour is never the only cue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Pen {
    Bold,
    Line,
    Thin,
    /// One of many, in the background.
    Faint,
    Dashed,
    Dotted,
    Dots,
    Rings,
    Crosses,
    /// The user's own case.
    Target,
    /// A see-through area.
    Tint,
    /// An area with an outline.
    Solid,
    Hatched,
    Arrow,
    /// A dimension line.
    Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    Accent,
    Ink,
    Muted,
    Water,
    Warning,
    Sand,
    Clay,
    Treated,
    Concrete,
    Fill,
    /// A soil that is not known to be sand or clay.
    Ground,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Label {
    pub text: String,
    pub x: f64,
    pub y: f64,
    pub align: Align,
    pub tone: Tone,
    pub fit: Fit,
}

/// What becomes of a label that the drawing has no room for.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Fit {
    /// It is left out if its point is off the drawing.
    Free,
    /// It waits at the edge if its point is off the drawing.
    Pinned,
    /// It describes a soil, within a width and a height. If those are too small, the legend does, and `name` stands in.
    Soil { size: [f64; 2], name: String },
}

/// Where a label lies from its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Align {
    Centre,
    Left,
    Right,
    Above,
    Below,
}
