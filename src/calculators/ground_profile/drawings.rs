use super::fields::*;
use super::profile::Profile;
use crate::calculators::parts::layer_compression::{COMPRESSION_INDEX, MV};
use crate::calculators::parts::layer_strength::COHESION;
use crate::calculators::parts::soil_drawing::{Soil, WATER_TABLE};
use crate::calculators::parts::{borehole, labels};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::FREE_DRAINING_CV;
use crate::mechanics::overburden::Level;

pub fn draw(page: &mut Explanation, inputs: &Inputs, profile: &Profile) {
    let Profile { names, water, strata, base } = profile;
    let down = Scale::linear(labels::DEPTH, Length).from(0.0).to(base.depth).reversed();
    let mut log = page.plot(Scale::linear(Text::NONE, Ratio), down);
    let mut stress = page.plot(Scale::linear(labels::VERTICAL_STRESS, Pressure).from(0.0), down);
    let mut levels = vec![Level::default()];
    for (index, (layer, row)) in strata.iter().zip(inputs.rows(&LAYERS)).enumerate() {
        let (top, base) = (layer.top.depth, layer.base.depth);
        Soil::layer(*names, index, tone(row))
            .with_input("cu", row, &UNDRAINED_STRENGTH)
            .with_input(if row.optional(&FRICTION_ANGLE) > Some(0.0) { "c′" } else { "c" }, row, &COHESION)
            .with("φ′", Angle, row.optional(&FRICTION_ANGLE))
            .with_input("Cc", row, &COMPRESSION_INDEX)
            .with_input("mv", row, &MV)
            .draw_in_log(&mut log, top, base);
        stress.draw(Pen::Thin, Tone::Muted, Plot::horizontal(base));
        let (above, _) = water.split(top, layer.thickness);
        levels.extend([layer.top.under(above, layer.weights, *water), layer.base]);
    }
    levels.dedup_by(|lower, upper| lower.depth <= upper.depth);
    if water.depth < base.depth {
        for plot in [&mut log, &mut stress] {
            plot.guide(WATER_TABLE, Pen::Dashed, Tone::Water, Plot::horizontal(water.depth));
        }
        let total = levels.iter().map(|level| (level.total(), level.depth));
        stress.series(t!("Total stress", "全応力"), Pen::Dotted, Tone::Ink, total);
    }
    let effective = levels.iter().map(|level| (level.effective, level.depth));
    stress.series(t!("Effective stress", "有効応力"), Pen::Bold, Tone::Accent, effective);
    let blows = inputs.has(&TESTS).then(|| borehole::blows_panel(page, inputs, down));
    let panels: Vec<_> = [Some(log), blows, Some(stress)].into_iter().flatten().collect();
    page.panels("log", t!("Borehole log and overburden stress", "柱状図と土被り圧"), panels.len(), panels);
}

/// Clay or sand, where the layer's values tell which.
fn tone(row: &Inputs) -> Tone {
    let is_clay = (row.optional(&CV).map(|cv| cv <= FREE_DRAINING_CV))
        .or((row.has(&COMPRESSION_INDEX) || row.has(&UNDRAINED_STRENGTH)).then_some(true))
        .or(row.optional(&FRICTION_ANGLE).map(|angle| angle == 0.0))
        .or((!row.flag(&borehole::LIQUEFIABLE)).then_some(true));
    is_clay.map_or(Tone::Ground, |is_clay| if is_clay { Tone::Clay } else { Tone::Sand })
}
