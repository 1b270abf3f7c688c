//! The unit that a column is in.

use super::clock::elapsed;
use crate::framework::{Field, Message, Notice, Problem};
use crate::import::answers::Answers;
use crate::import::tabular::layout::Layout;
use crate::import::vocabulary::units::{as_head, factor, header_unit, is_weight, plausible};
use crate::mechanics::numeric::extent;
use crate::text::t;
use crate::units::{Measure, UnitSystem, normalise, split_number};

/// The unit of the bare numbers in column `index`: as answered, as its header says, or the usual one if that is safe.
pub fn unit(
    layout: &Layout,
    field: &Field,
    index: usize,
    answers: &Answers,
    notices: &mut Vec<Notice>,
) -> Result<Option<String>, Problem> {
    let Some(measure) = field.as_number().map(|number| number.measure).filter(|measure| *measure != Measure::Date)
    else {
        return Ok(None);
    };
    let ask = |message: Message| {
        Problem::new(format!("columnUnits.{}", field.key), "which-unit", message.with("label", field.label))
    };
    let answered = answers.column_units.iter().find(|(key, _)| key == field.key).map(|(_, unit)| unit.clone());
    let stated = answered.clone().or_else(|| header_unit(layout.header.get(index)?, measure));
    let is_of_water = ["porePressure", "staticPressure"].contains(&field.key);
    let stated = stated.map(|unit| if is_of_water { as_head(&unit) } else { unit });
    // Loam and peat hold more water than solids, so their fractions pass one.
    let most_fraction = if field.key == "waterContent" { 4.0 } else { 1.0 };
    let only_fractions = measure == Measure::Percent
        && greatest(layout, index).is_some_and(|greatest| greatest > 0.0 && greatest < most_fraction);
    let clock = layout.column(index).take(50).find_map(elapsed).filter(|_| factor("h", measure).is_some());
    match stated {
        Some(unit) if is_weight(&unit, measure) => {
            let message = t!(
                "“{label}” is given as a unit weight, and is divided by g = 9.80665 m/s².",
                "「{label}」は単位体積重量で与えられているため、g = 9.80665 m/s² で除して換算します。",
            );
            notices.push(Notice::caution("unit-converted", message.with("label", field.label)));
            Ok(Some(unit))
        }
        None if clock.as_ref().is_some_and(|clock| clock.has_three_parts) => Ok(Some("h:mm:ss".to_owned())),
        None if clock.is_some() => Err(ask(t!(
            "Is “{label}” in hours and minutes (h), or in minutes and seconds (min)?",
            "「{label}」は 時:分（h）ですか、分:秒（min）ですか。",
        )
        .into())),
        // A spreadsheet that shows 8.2% holds 0.082, whatever its header says.
        Some(unit) if unit == "%" && answered.is_none() && only_fractions => Err(ask(t!(
            "Every “{label}” is very small. Are they percentages or fractions?",
            "「{label}」がどれも非常に小さい値です。百分率ですか、小数ですか。",
        )
        .into())),
        Some(unit) if factor(&unit, measure).is_some() => Ok(Some(unit)),
        // Brackets after a plain number hold a symbol or a remark.
        _ if measure == Measure::Ratio => Ok(None),
        Some(unit) => Err(ask(t!(
            "“{unit}” is not a unit of “{label}”. Which unit is it in?",
            "「{unit}」は「{label}」の単位として読めません。単位は何ですか。",
        )
        .with("unit", &*unit))),
        None if greatest(layout, index).is_none() => Ok(None),
        None if is_plausible(layout, field, index) => {
            // The plausible range of a cv is in its base unit, which is not the one that is shown.
            let unit =
                if measure == Measure::Diffusivity { measure.base() } else { measure.shown(UnitSystem::Si) }.symbol;
            let message = t!(
                "The file gives no unit for “{label}”. It is read as {unit}.",
                "ファイルに「{label}」の単位がありません。{unit} として読み込みます。",
            );
            notices.push(Notice::caution("unit-assumed", message.with("label", field.label).with("unit", unit)));
            Ok(Some(unit.to_owned()))
        }
        None => Err(ask(t!("Which unit is “{label}” in?", "「{label}」の単位は何ですか。").into())),
    }
}

/// The greatest magnitude among a column's bare numbers, if it has any.
fn greatest(layout: &Layout, index: usize) -> Option<f64> {
    let number = |cell: &str| {
        cell.parse().ok().or_else(|| {
            let read = split_number(cell).or_else(|_| split_number(&normalise(cell).replace(',', ".")));
            read.ok().filter(|(_, unit)| unit.is_empty()).map(|(number, _)| number)
        })
    };
    Some(extent(layout.column(index).filter_map(number).map(f64::abs)).1).filter(|greatest| *greatest >= 0.0)
}

pub fn is_plausible(layout: &Layout, field: &Field, index: usize) -> bool {
    plausible(field)
        .zip(greatest(layout, index))
        .is_some_and(|((low, high), greatest)| (low..=high).contains(&greatest))
}
