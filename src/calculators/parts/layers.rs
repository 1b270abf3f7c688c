//! What every table of layers has: a name, a thickness and a weight.

use super::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::SAME_DEPTH;
use crate::mechanics::overburden::UnitWeights;

/// The room for a name in a sketch, in Latin letters. A Japanese character takes two.
const TAG_WIDTH: usize = 20;

pub const TITLE: Text = t!("Layers, from the top", "土層（上から）");
pub const LAYER: Text = t!("Layer", "層");

pub static NAME: Field<Name> = Field::name("name", t!("Name", "土層名"))
    .help(t!("Use the name on the borehole log.", "柱状図の土層名や記号です。"));

pub static THICKNESS: Field<Required> = Field::number("thickness", "h", Length, t!("Thickness", "層厚"))
    .within(0.001, 1000.0)
    .help(t!("The thickness before loading, from the borehole log.", "載荷前の厚さで、柱状図から求めます。"));

pub static UNIT_WEIGHT: Field<Required> = Field::number(
    "unitWeight",
    "γ",
    UnitWeight,
    t!("Unit weight", "単位体積重量"),
)
.within(0.01, 100.0)
.usual(10.0, 24.0)
.help(t!(
    "Bulk unit weight above the water table, from density tests. About 18 kN/m³ for sand and 15 to 17 for soft \
     clay.",
    "地下水位より上の湿潤単位体積重量で、密度試験から求めます。砂で 18 kN/m³ 程度、軟弱粘土で 15〜17 kN/m³ です。",
));

pub static SATURATED_UNIT_WEIGHT: Field<Optional> =
    Field::number("saturatedUnitWeight", "γ_sat", UnitWeight, t!("Saturated unit weight", "飽和単位体積重量"))
        .or_else(Text::neutral("= γ"))
        .within(0.01, 100.0)
        .usual(12.0, 24.0)
        .help(t!(
            "Total unit weight below the water table, not the submerged one. About 19 to 20 kN/m³ for sand.",
            "地下水位より下の全単位体積重量です（水中単位体積重量ではありません）。砂で 19〜20 kN/m³ 程度です。",
        ));

pub static NAME_COLUMN: Output = Output::new("name", "", Ratio, NAME.label);

/// Either weight stands in for the other.
pub fn unit_weights(row: &Inputs) -> Option<UnitWeights> {
    let (bulk, saturated) = (row.optional(&UNIT_WEIGHT), row.optional(&SATURATED_UNIT_WEIGHT));
    Some(UnitWeights { bulk: bulk.or(saturated)?, saturated: saturated.or(bulk)? })
}

/// Each calculator adds its own help.
pub const WATER_DEPTH: Field<Required> =
    Field::number("waterDepth", "z_w", Length, t!("Depth to the water table", "地下水位の深さ")).within(0.0, 1000.0);

/// The depth of their base. None, if a thickness was refused.
pub fn reach(rows: &[Inputs]) -> Option<f64> {
    rows.iter().map(|row| row.optional(&THICKNESS)).sum()
}

/// Refuses each layer that is no heavier than the water it lies in, down to `deepest`.
pub fn refuse_floating(inputs: &Inputs, table: &Field, water_depth: &Field, deepest: f64, problems: &mut Problems) {
    let Some((level, water)) = inputs.optional(water_depth).zip(inputs.optional(&WATER_UNIT_WEIGHT)) else { return };
    let mut top = 0.0;
    for (index, row) in inputs.rows(table).iter().enumerate() {
        let base = deepest.min(top + row.optional(&THICKNESS).unwrap_or(0.0));
        let weight = if row.has(&SATURATED_UNIT_WEIGHT) {
            row.optional(&SATURATED_UNIT_WEIGHT)
        } else {
            row.optional(&UNIT_WEIGHT)
        };
        if top < deepest - SAME_DEPTH && base > level + SAME_DEPTH && weight.is_some_and(|weight| weight <= water) {
            let message = t!(
                "This layer would float. Enter a saturated unit weight above that of water, {water}, and not the \
                 submerged one.",
                "この層は水に浮いてしまいます。水中単位体積重量ではなく、水の {water} \
                 より大きい飽和単位体積重量を入力してください。",
            );
            let message = message.with("water", UnitWeight.of(water));
            problems.push(Problem::at(&SATURATED_UNIT_WEIGHT, "lighter-than-water", message).in_row(table, index));
        }
        top = base;
    }
}

/// The row of the table that a piece was cut from.
static ROW: Field<Optional> = Field::number("row", "", Ratio, LAYER).optional();

/// Part of the layer in row `index`, which goes by that layer's name and number.
pub fn piece(layer: &Inputs, index: usize, thickness: f64) -> Inputs {
    let mut piece = layer.clone();
    piece.set_number(None, &THICKNESS, thickness);
    piece.set_number(None, &ROW, index as f64);
    piece
}

/// What the layers, or the pieces of them, are called, by their index.
#[derive(Clone, Copy)]
pub struct Names<'a>(pub &'a [Inputs]);

impl<'a> Names<'a> {
    fn given(self, layer: usize) -> Option<&'a str> {
        self.0[layer].name(&NAME)
    }

    /// Its row in the table.
    pub fn row(self, layer: usize) -> usize {
        self.0[layer].optional(&ROW).map_or(layer, |row| row as usize)
    }

    /// For a sentence, where in English it follows the word "layer".
    pub fn mention(self, layer: usize) -> Message {
        let mention = match self.given(layer) {
            Some(name) => t!("{number} ({name})", "第{number}層（{name}）").with("name", name),
            None => t!("{number}", "第{number}層").into(),
        };
        mention.with("number", self.row(layer) + 1)
    }

    pub fn heading(self, layer: usize, top: f64, bottom: f64) -> Message {
        let heading = t!("Layer {layer}, {top} to {bottom}", "{layer}　{top}〜{bottom}");
        heading.with("layer", self.mention(layer)).with("top", Length.of(top)).with("bottom", Length.of(bottom))
    }

    /// For a sketch: the name on one short line, or else the number.
    pub fn tag(self, layer: usize) -> Message {
        let Some(name) = self.given(layer) else {
            return Text::neutral("{number}").with("number", self.row(layer) + 1);
        };
        let (mut tag, mut width) = (String::new(), 0);
        for letter in name.trim().chars() {
            width += if letter < '\u{2e80}' { 1 } else { 2 };
            if width > TAG_WIDTH {
                tag.push('…');
                break;
            }
            tag.push(if letter.is_control() { ' ' } else { letter });
        }
        tag.as_str().into()
    }

    pub fn cell(self, layer: usize) -> Cell {
        Cell::name(self.given(layer))
    }
}
