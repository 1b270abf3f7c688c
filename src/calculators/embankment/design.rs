//! The embankment, its stages and the treatment, in sentences for the report's summary.

use super::fields::*;
use super::reading;
use crate::calculators::parts::drain_layout;
use crate::calculators::parts::slip::fields::has_isolated_columns;
use crate::calculators::parts::soft_ground::fields::UNTREATED;
use crate::framework::prelude::*;
use crate::mechanics::embankment::Embankment;

pub fn describe(page: &mut Explanation, inputs: &Inputs, embankment: &Embankment) {
    section(page, embankment);
    stages(page, embankment);
    treatment(page, inputs, embankment);
    if embankment.seismic_coefficient > 0.0 {
        let shaking = t!(
            "The finished embankment is designed for a seismic coefficient of {k}.",
            "完成後の盛土は、設計水平震度 {k} に対して設計します。",
        );
        page.describe(shaking.with("k", Ratio.of(embankment.seismic_coefficient)));
    }
}

fn section(page: &mut Explanation, embankment: &Embankment) {
    let fill = t!(
        "The embankment is {height} high, with a {width} crest and 1:{slope} side slopes, on {depth} of compressible \
         ground.",
        "厚さ {depth} の圧密層の上に、計画高 {height}、天端幅 {width}、のり面勾配 1:{slope} の盛土を築造します。",
    );
    let fill = fill.with("height", Length.of(embankment.height)).with("width", Length.of(embankment.crest_width));
    page.describe(
        fill.with("slope", Ratio.of(embankment.side_slope)).with("depth", Length.of(embankment.ground.thickness())),
    );
    if let Some(berm) = embankment.berm {
        let berms = t!(
            "Each side has a counterweight berm {width} wide and {height} high.",
            "両側に幅 {width}、高さ {height} の押え盛土を設けます。",
        );
        page.describe(berms.with("width", Length.of(berm.width)).with("height", Length.of(berm.height)));
    }
}

fn stages(page: &mut Explanation, embankment: &Embankment) {
    let (greatest, stages) = (embankment.greatest_thickness(), &embankment.stages);
    let full = stages.iter().position(|stage| stage.thickness >= greatest).unwrap_or_default();
    let is_rest = |row: &usize| {
        let (from, to) = (stages[row - 1], stages[*row]);
        let is_level = from.thickness > 0.0 && to.thickness <= from.thickness && to.time > from.time;
        is_level && stages[row + 1].thickness > to.thickness
    };
    let filling = match (1..full).filter(is_rest).count() {
        0 => t!(
            "The fill is placed in one stage, and is {thickness} thick at {time}.",
            "盛土は1段階で施工し、{time} に盛土厚 {thickness} とします。",
        )
        .into(),
        rests => t!(
            "The fill is placed in {count} stages, and is {thickness} thick at {time}.",
            "盛土は{count}段階で施工し、{time} に盛土厚 {thickness} とします。",
        )
        .with("count", rests + 1),
    };
    page.describe(filling.with("thickness", Length.of(greatest)).with("time", Days.of(stages[full].time)));
    let (surcharge, last) = (reading::surcharge(stages), embankment.last());
    if surcharge > 0.0 {
        let removal = t!(
            "A surcharge of {surcharge} is removed by {time}, leaving {thickness} of fill.",
            "余盛り {surcharge} を {time} までに撤去し、盛土厚を {thickness} とします。",
        );
        let removal = removal.with("surcharge", Length.of(surcharge)).with("time", Days.of(last.time));
        page.describe(removal.with("thickness", Length.of(last.thickness)));
    }
    page.describe(t!("Handover is at {time}.", "供用開始は {time} です。").with("time", Days.of(embankment.handover)));
}

fn treatment(page: &mut Explanation, inputs: &Inputs, embankment: &Embankment) {
    let Some(drains) = embankment.ground.drains else { return page.describe(UNTREATED) };
    if let Some(cell) = drains.cell {
        let kind = if inputs.has(&PILE_FRICTION) {
            t!("sand compaction piles", "サンドコンパクションパイル")
        } else {
            drain_layout::kind(inputs, cell.drain_diameter)
        };
        drain_layout::describe(page, inputs, kind, &cell, drains.length);
    } else {
        columns(page, inputs, drains.length);
    }
    let width = t!("The treated width is {width}.", "改良幅は {width} です。");
    page.describe(width.with("width", Length.of(2.0 * embankment.treated_edge())));
    if embankment.greatest_vacuum() > 0.0 {
        let vacuum = t!("Vacuum consolidation is applied at {vacuum}.", "真空圧 {vacuum} で真空圧密を行います。");
        page.describe(vacuum.with("vacuum", Pressure.of(embankment.greatest_vacuum())));
    }
}

fn columns(page: &mut Explanation, inputs: &Inputs, depth: f64) {
    let Some(ratio) = inputs.optional(&IMPROVEMENT_RATIO) else { return };
    let layout = if has_isolated_columns(inputs) {
        t!("isolated", "杭式")
    } else {
        t!("overlapping", "壁式・ブロック式")
    };
    let sentence = t!(
        "The ground is treated with {layout} deep-mixing columns at an improvement ratio of {ratio}, to a depth of \
         {depth}.",
        "深層混合処理（{layout}、改良率 {ratio}）を深さ {depth} まで行います。",
    );
    page.describe(sentence.with("layout", layout).with("ratio", percent(ratio)).with("depth", Length.of(depth)));
    if let Some(strength) = inputs.optional(&COLUMN_STRENGTH) {
        let sentence = t!("The columns' design strength is {strength}.", "改良体の設計基準強度は {strength} です。");
        page.describe(sentence.with("strength", Pressure.of(strength)));
    }
}
