//! A soil in a section: coloured and hatched by its kind, and labelled with its name and main parameters.

use super::layers::{self, NAME, Names};
use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::units::Quantity;

pub const FILL: Text = t!("Fill", "盛土");
pub const CLAY: Text = t!("Clay", "粘土");
pub const WATER_TABLE: Text = t!("Water table", "地下水位");

pub struct Soil {
    tone: Tone,
    name: Message,
    parameters: Option<Message>,
}

/// A soil with no friction is an undrained clay.
pub fn tone_of(friction_angle: f64) -> Tone {
    if friction_angle > 0.0 { Tone::Sand } else { Tone::Clay }
}

impl Soil {
    pub fn new(name: impl Into<Message>, tone: Tone) -> Self {
        Self { tone, name: name.into(), parameters: None }
    }

    /// A row of a table of layers, with its unit weight.
    pub fn layer(names: Names, index: usize, tone: Tone) -> Self {
        let (row, tag) = (&names.0[index], names.tag(index));
        let name = if row.name(&NAME).is_some() { tag } else { t!("Layer {n}", "第{n}層").with("n", tag) };
        let weights = layers::unit_weights(row);
        let saturated = weights.filter(|weights| (weights.saturated - weights.bulk).abs() > 1e-9);
        Self::new(name, tone).with("γ", UnitWeight, weights.map(|weights| weights.bulk)).with(
            "γsat",
            UnitWeight,
            saturated.map(|weights| weights.saturated),
        )
    }

    pub fn treated(self) -> Self {
        let name = t!("{name} (treated)", "{name}（処理土）").with("name", self.name);
        Self { name, tone: Tone::Treated, ..self }
    }

    /// Adds a parameter, unless it is absent or zero.
    pub fn with(self, symbol: &'static str, measure: Measure, value: impl Into<Option<f64>>) -> Self {
        match value.into().filter(|value| *value != 0.0) {
            Some(value) => self.with_quantity(symbol, measure.of(value)),
            None => self,
        }
    }

    /// Adds the value that `row` has for `field`, if it has one.
    pub fn with_input(self, symbol: &'static str, row: &Inputs, field: &Field) -> Self {
        match row.quantity(field) {
            Some(quantity) => self.with_quantity(symbol, quantity),
            None => self,
        }
    }

    fn with_quantity(self, symbol: &'static str, quantity: Quantity) -> Self {
        let parameter = Text::neutral("{symbol} {value}").with("symbol", Text::neutral(symbol));
        self.and(parameter.with("value", quantity))
    }

    fn and(self, parameter: Message) -> Self {
        let parameters = match self.parameters {
            Some(before) => Text::neutral("{before}, {next}").with("before", before).with("next", parameter),
            None => parameter,
        };
        Self { parameters: Some(parameters), ..self }
    }

    /// Its undrained strength at the top, and the rise of that with depth.
    pub fn undrained(self, strength: f64, gradient: f64) -> Self {
        self.with_quantity("cu", Pressure.of(strength)).rising(gradient)
    }

    /// The rise with depth of the strength that was added last.
    pub fn rising(self, gradient: f64) -> Self {
        self.with("Δc/Δz", StrengthGradient, gradient)
    }

    /// Drained if it has friction, and otherwise undrained.
    pub fn strength(self, cohesion: f64, friction_angle: f64) -> Self {
        if friction_angle > 0.0 {
            self.with("c′", Pressure, cohesion).with("φ′", Angle, friction_angle)
        } else {
            self.undrained(cohesion, 0.0)
        }
    }

    fn description(&self) -> Message {
        match self.parameters.clone() {
            Some(parameters) => Text::neutral("{name}: {all}").with("name", self.name.clone()).with("all", parameters),
            None => self.name.clone(),
        }
    }

    /// The legend describes it, unless it is given a label that finds room.
    pub fn draw(&self, plot: &mut Plot, corners: &[Point]) -> &Self {
        plot.soil(self.description(), self.tone, corners);
        self
    }

    /// Within the box that has the opposite corners in `room`, lying `align` of the first.
    pub fn label(&self, plot: &mut Plot, room: [Point; 2], align: Align) {
        plot.soil_label(self.name.clone(), self.description(), room, align);
    }

    /// As a band of a borehole log, which is one unit wide.
    pub fn draw_in_log(&self, log: &mut Plot, top: f64, bottom: f64) {
        let room @ [from, to] = [(0.0, top), (1.0, bottom)];
        self.draw(log, &Plot::rectangle(from, to)).label(log, room, Align::Centre);
    }
}

/// A length by its symbol, for a dimension line.
pub fn length(symbol: &'static str, length: f64) -> Message {
    Text::neutral("{symbol} = {length}").with("symbol", Text::neutral(symbol)).with("length", Length.of(length))
}

/// The top or the base of ground that consolidates.
pub fn boundary(plot: &mut Plot, is_drained: bool, corners: [Point; 4]) {
    if is_drained {
        Soil::new(t!("Drained boundary", "排水境界"), Tone::Sand).draw(plot, &corners);
    } else {
        plot.guide(t!("Impermeable boundary", "非排水境界"), Pen::Hatched, Tone::Concrete, corners);
    }
}
