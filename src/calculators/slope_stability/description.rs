//! The slope and its improvement, in sentences for the report's summary.

use super::ground_fields::*;
use super::works;
use super::works_fields::*;
use crate::framework::prelude::*;
use crate::mechanics::slope::{Role, Slope, Zone};
use crate::units::Quantity;

pub fn write(page: &mut Explanation, inputs: &Inputs, slope: &Slope) {
    page.describe(shape(inputs, slope));
    if let Some((width, height)) = inputs.optional(&BERM_WIDTH).zip(inputs.optional(&BERM_HEIGHT)) {
        let berm = t!(
            "A berm {width} wide lies {height} above the toe.",
            "のり尻から {height} の高さに幅 {width} の小段を設けます。"
        );
        page.describe(berm.with("width", Length.of(width)).with("height", Length.of(height)));
    }
    for (row, zone) in inputs.rows(&ZONES).iter().zip(&slope.zones) {
        page.describe(improvement(row, zone));
    }
    for sheet in &slope.sheets {
        let sentence = t!(
            "Geosynthetic reinforcement {length} long lies at level {level}, with a design tensile strength of {tension}.",
            "高さ {level} に、長さ {length}、設計引張強さ {tension} の補強材を敷設します。",
        );
        let sentence =
            sentence.with("length", Length.of(sheet.span.1 - sheet.span.0)).with("level", Length.of(sheet.level));
        page.describe(sentence.with("tension", LineForce.of(sheet.tension)));
    }
    if slope.sheets.is_empty() && slope.zones.iter().all(|zone| matches!(zone.improvement.role, Role::Wall)) {
        page.describe(t!("The ground is neither improved nor reinforced.", "地盤改良・補強は行いません。"));
    }
}

fn shape(inputs: &Inputs, slope: &Slope) -> Message {
    let sentence = match inputs.has(&HEIGHT).then(|| inputs.choice(&SHAPE)) {
        None => t!("The slope is {height} high.", "斜面の高さは {height} です。"),
        Some(Shape::Quay) => t!("The quay is {height} high.", "高さ {height} の岸壁です。"),
        Some(Shape::Cut) => {
            t!("The cutting is {height} deep, at 1 in {gradient}.", "高さ {height}、勾配 1:{gradient} の切土です。")
        }
        Some(Shape::Fill) => {
            t!("The embankment is {height} high, at 1 in {gradient}.", "高さ {height}、勾配 1:{gradient} の盛土です。")
        }
    };
    let height = inputs.optional(&HEIGHT).unwrap_or_else(|| slope.height());
    sentence.with("height", Length.of(height)).with("gradient", Ratio.of(inputs.optional(&GRADIENT).unwrap_or(0.0)))
}

fn improvement(row: &Inputs, zone: &Zone) -> Message {
    let sentence = t!(
        "{kind}: {width} wide, from level {top} down to {bottom}{details}.",
        "{kind}：幅 {width}、上端の高さ {top}、下端の高さ {bottom}{details}。",
    );
    let entered = |field: &Field, quantity: fn(f64) -> Quantity| {
        row.optional(field).filter(|_| row.has(field)).map(|value| (field.label, quantity(value)))
    };
    let given = [
        entered(&IMPROVEMENT_RATIO, percent),
        entered(&ZONE_STRENGTH, |value| Pressure.of(value)),
        entered(&ZONE_COHESION, |value| Pressure.of(value)),
        entered(&ZONE_FRICTION, |value| Angle.of(value)),
        entered(&STRENGTH_GAIN, |value| Pressure.of(value)),
    ];
    let details = given.into_iter().flatten().rfold(Text::NONE.into(), |rest: Message, (label, value)| {
        t!(". {label} {value}{rest}", "、{label} {value}{rest}")
            .with("label", label)
            .with("value", value)
            .with("rest", rest)
    });
    let sentence = sentence.with("kind", works::kind_name(row)).with("width", Length.of(zone.span.1 - zone.span.0));
    sentence.with("top", Length.of(zone.top)).with("bottom", Length.of(zone.bottom)).with("details", details)
}
