//! What makes a drawing an editor: points that set inputs when dragged, and parts that answer when touched.

use serde::{Deserialize, Serialize};

use crate::framework::{Button, Locale, Message, SuggestedEdit};
use crate::text::Text;

type Point = (f64, f64);

/// The handles and buttons for one kind of thing. The page shows one group at a time, so that they do not crowd.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Group {
    pub name: String,
    pub handles: Vec<PlacedHandle>,
    pub buttons: Vec<Button>,
}

/// An input that moves with a handle, along x (0) or y (1).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Tie {
    pub path: String,
    pub axis: usize,
    pub value: f64,
    /// 1, or −1 for a depth or a width that grows against the axis.
    pub sense: f64,
}

/// A handle in display units.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PlacedHandle {
    pub label: String,
    pub at: [f64; 2],
    pub ties: Vec<Tie>,
    /// For each axis, the least and the most that it can be dragged to.
    pub bounds: [[f64; 2]; 2],
    /// Changes that must come first, as a button has them.
    pub first: String,
    /// It picks a place on the x axis, whatever its spacing, and snaps to nothing.
    pub slides: bool,
}

/// An area that gives its own values when touched.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Region {
    pub name: String,
    pub corners: Vec<[f64; 2]>,
    pub values: Vec<String>,
}

/// A point of a drawing, as a calculator asks for it.
pub struct DragHandle {
    pub(super) group: Text,
    label: Message,
    at: [f64; 2],
    ties: Vec<Tie>,
    bounds: [[f64; 2]; 2],
    first: SuggestedEdit,
    slides: bool,
}

impl DragHandle {
    pub fn new(group: Text, label: impl Into<Message>, at: Point) -> Self {
        let bounds = [[f64::NEG_INFINITY, f64::INFINITY]; 2];
        let first = SuggestedEdit::new(Text::NONE);
        Self { group, label: label.into(), at: at.into(), ties: Vec::new(), bounds, first, slides: false }
    }

    fn tied(mut self, path: impl Into<String>, value: f64, axis: usize, sense: f64) -> Self {
        self.ties.push(Tie { path: path.into(), axis, value, sense });
        self
    }

    /// The input at `path`, which is now `value`, grows as the handle goes to the right.
    pub fn across(self, path: impl Into<String>, value: f64) -> Self {
        self.tied(path, value, 0, 1.0)
    }

    /// It grows as the handle goes to the left.
    pub fn back(self, path: impl Into<String>, value: f64) -> Self {
        self.tied(path, value, 0, -1.0)
    }

    pub fn up(self, path: impl Into<String>, value: f64) -> Self {
        self.tied(path, value, 1, 1.0)
    }

    pub fn down(self, path: impl Into<String>, value: f64) -> Self {
        self.tied(path, value, 1, -1.0)
    }

    pub fn across_to(self, least: f64, most: f64) -> Self {
        Self { bounds: [[least, most], self.bounds[1]], ..self }
    }

    pub fn up_to(self, least: f64, most: f64) -> Self {
        Self { bounds: [self.bounds[0], [least, most]], ..self }
    }

    pub fn after(self, first: SuggestedEdit) -> Self {
        Self { first, ..self }
    }

    pub(super) fn sliding(self) -> Self {
        Self { slides: true, ..self }
    }

    pub(super) fn placed(self, locale: Locale, factors: [f64; 2]) -> PlacedHandle {
        PlacedHandle {
            label: locale.say(self.label),
            at: [0, 1].map(|axis| self.at[axis] * factors[axis]),
            ties: self.ties.into_iter().map(|tie| Tie { value: tie.value * factors[tie.axis], ..tie }).collect(),
            // JSON has no infinity.
            bounds: [0, 1].map(|axis| self.bounds[axis].map(|end| (end * factors[axis]).clamp(-1e9, 1e9))),
            first: self.first.button(locale).changes,
            slides: self.slides,
        }
    }
}
