//! Cement premixing as one treatment: its depth, its width and its strength.

use super::backfill::fields::TREATED;
use super::clay_bearing::UNDRAINED_STRENGTH;
use super::layer_strength::{COHESION, UNCONFINED_STRENGTH};
use super::layers::{self, THICKNESS};
use super::wholes::Mix;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::SAME_DEPTH;

pub const TITLE: Text = t!("Treatment", "改良仕様");

pub static TREATED_DEPTH: Field<Optional> = Field::number(
    "treatedDepth",
    "z_t",
    Length,
    t!("Treated depth", "改良深さ"),
)
.optional()
.within(0.01, 1000.0)
.help(t!(
    "The liquefiable soil is treated from the surface down to this depth. Clay and rubble are left as they are.",
    "地表面からこの深さまでの、液状化しうる土を処理します。粘土と裏込石は処理しません。",
));

pub static TREATED_WIDTH: Field<Optional> = Field::number("treatedWidth", "B_t", Length, t!("Treated width", "改良幅"))
    .or_else(t!("as required", "所要改良幅"))
    .within(0.01, 1e4)
    .help(t!(
        "The width is measured back from the rear corner of the wall's base. Treatment counts only if it covers \
         the active wedge. If the width is blank, the required treated width is used.",
        "壁体底面の後端から測った幅です。主働くさびの全体を覆う場合に限り処理の効果を見込みます。\
         空欄では所要改良幅とします。",
    ));

pub static TREATED_STRENGTH: Field<Optional> = Field::number(
    "treatedStrength",
    "q_u",
    Pressure,
    t!("Unconfined strength of treated layers", "処理土層の一軸圧縮強さ（共通）"),
)
.overrides(&["layers.*.unconfinedStrength"])
.blank_means(t!("by layer", "層ごとの値"))
.needed_with(&["treatedDepth"])
.within(0.0, 1e5)
.usual(0.0, 2000.0)
.help(t!(
    "The unconfined compressive strength of the mix. This strength replaces c and qu in every treated layer.",
    "配合から求めた一軸圧縮強さです。すべての処理土層の c と qu の代わりに用います。",
));

/// The layers of `table` as they are treated. One that the treatment ends in becomes two.
pub fn treated_layers(inputs: &Inputs, table: &Field, can_be_treated: impl Fn(&Inputs) -> bool) -> Vec<Inputs> {
    let (depth, mut top) = (inputs.optional(&TREATED_DEPTH).unwrap_or(0.0), 0.0);
    let mut pieces = Vec::new();
    for (index, row) in inputs.rows(table).iter().enumerate() {
        let thickness = row.number(&THICKNESS);
        let within = if can_be_treated(row) { depth - top } else { 0.0 };
        let is_split = within > SAME_DEPTH && within < thickness - SAME_DEPTH;
        let mut upper = layers::piece(row, index, if is_split { within } else { thickness });
        if within > SAME_DEPTH {
            upper.set_flag(&TREATED);
        }
        pieces.push(upper);
        pieces.extend(is_split.then(|| layers::piece(row, index, thickness - within)));
        top += thickness;
    }
    if let Some(strength) = inputs.optional(&TREATED_STRENGTH) {
        for piece in pieces.iter_mut().filter(|piece| piece.flag(&TREATED)) {
            piece.clear(&COHESION);
            piece.clear(&UNDRAINED_STRENGTH);
            piece.set_number(None, &UNCONFINED_STRENGTH, strength);
        }
    }
    pieces
}

/// Deepens the treatment to `depth`, in whole decimetres. It asks for a strength if there is none yet.
pub fn treat_down_to(label: Text, depth: f64, inputs: &Inputs) -> SuggestedEdit {
    let depth = (10.0 * depth - 1e-6).ceil() / 10.0;
    let edit =
        SuggestedEdit::new(label).set(TREATED_DEPTH.key, depth.max(inputs.optional(&TREATED_DEPTH).unwrap_or(0.0)));
    if inputs.has(&TREATED_STRENGTH) { edit } else { edit.asking_for(TREATED_STRENGTH.key.to_owned()) }
}

/// A linked treatment alone says which of the `layers` are treated, so that no two calculations can disagree.
pub fn take(delivery: &mut Delivery, layers: &Field) {
    delivery.copy(&[&TREATED_DEPTH]);
    delivery.set(&TREATED_STRENGTH, delivery.handed().map(|Mix { strength }| *strength));
    delivery.blank_column(layers, &TREATED);
}

/// States the treatment for the report's summary. Each of `layers` is a thickness, with its strength if it is treated.
pub fn describe(page: &mut Explanation, layers: &[(f64, Option<f64>)], width: Option<f64>) {
    let mut top = 0.0;
    for alike in layers.chunk_by(|a, b| a.1 == b.1) {
        let bottom = top + alike.iter().map(|(thickness, _)| thickness).sum::<f64>();
        if let Some(strength) = alike[0].1 {
            let sentence = t!(
                "The sand is premixed with cement from a depth of {top} to {bottom}{across}, to an unconfined \
                 compressive strength of {strength}.",
                "深さ {top}〜{bottom}{across}の砂を、一軸圧縮強さ {strength} の事前混合処理土とします。",
            );
            let across = width.map_or(Text::NONE.into(), |width| {
                t!(", over a width of {width}", "、幅 {width} ")
                    .with("width", Message::rounded(Length.of(width), Digits::Hundredths))
            });
            let sentence = sentence.with("top", Length.of(top)).with("bottom", Length.of(bottom));
            page.describe(sentence.with("across", across).with("strength", Pressure.of(strength)));
        }
        top = bottom;
    }
    if layers.iter().all(|(_, strength)| strength.is_none()) {
        page.describe(t!("The ground is not treated.", "地盤改良は行いません。"));
    }
}
