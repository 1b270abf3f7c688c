//! Stored values as the page shows them. The page holds no unit factor, so it asks here.

use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

use crate::framework::{Limit, Locale, Rounding, Value};
use crate::import::export::csv;
use crate::units::{CHOOSABLE, Choosable, Digits, Measure, date, parse, plain, split_number, unit_factor};

/// What an input box shows for a stored entry, and whether the box's own unit applies to it.
///
/// Text stays exactly as it was typed, unless it is a bare number from a box with another unit. That is converted for
/// display; the entry itself is never changed.
pub fn entry(entry: &Value, measure: Measure, locale: Locale) -> (String, bool) {
    let converted = |value: f64| {
        if measure == Measure::Date {
            return (date::format(value), true);
        }
        let unchanged = (measure.display_factor(locale.units) - 1.0).abs() < 1e-12;
        (plain(measure.of(value).shown(locale.units), if unchanged { 12 } else { 5 }), true)
    };
    let Some((text, implied)) = entry.as_typed() else {
        return if let Value::Number(value) = entry { converted(*value) } else { (String::new(), true) };
    };
    let has_unit = split_number(text).is_ok_and(|(_, unit)| !unit.is_empty())
        || date::parse(text, None).is_ok_and(|_| date::is_written(text));
    let implied_factor = implied.filter(|unit| !unit.is_empty()).map_or(Ok(1.0), |unit| unit_factor(unit, measure));
    let same_box =
        implied_factor.is_ok_and(|factor| (factor * measure.display_factor(locale.units) - 1.0).abs() < 1e-12);
    match parse(text, measure, implied) {
        Ok(value) if !has_unit && !same_box => converted(value),
        _ => (text.to_owned(), !has_unit),
    }
}

/// A result table's cell. `column` is as `calculators` describes it, and `limits` are those of the answer's checks.
pub fn cell(value: f64, column: &Value, limits: &Value, locale: Locale) -> String {
    let name = |value: Option<&Value>| value.and_then(Value::as_text).unwrap_or_default().to_owned();
    let digits = Digits::deserialize(StrDeserializer::<Error>::new(&name(column.get("digits"))));
    let mut rounding = Rounding::default();
    for (measure, limit) in limits.items().iter().filter_map(|pair| pair.items().first().zip(pair.items().last())) {
        let limit = match (limit.get("atLeast"), limit.get("atMost")) {
            (Some(&Value::Number(least)), _) => Limit::AtLeast(least),
            (_, Some(&Value::Number(most))) => Limit::AtMost(most),
            _ => continue,
        };
        rounding.respect(measure_named(&name(Some(measure))).of(value), limit);
    }
    rounding.round(measure_named(&name(column.get("measure"))).of(value), digits.unwrap_or(Digits::AsGiven), locale).1
}

/// A result table as CSV in display units. `columns` are as `calculators` describes them.
pub fn export_table(columns: &Value, rows: &Value, locale: Locale) -> String {
    let text = |column: &Value, key| column.text_at(key).to_owned();
    let columns: Vec<_> = (columns.items().iter())
        .map(|column| (text(column, "key"), text(column, "label"), measure_named(&text(column, "measure"))))
        .collect();
    let header = columns.iter().map(|(_, label, measure)| match locale.unit(*measure) {
        "" => label.clone(),
        unit => format!("{label} ({unit})"),
    });
    let cell = |value: Option<&Value>, measure: Measure| match value {
        Some(Value::Number(number)) if measure == Measure::Date => date::format(*number),
        Some(Value::Number(number)) => plain(measure.of(*number).shown(locale.units), 8),
        Some(Value::Text(text)) => text.clone(),
        Some(Value::Bool(passes)) => if *passes { "OK" } else { "NG" }.to_owned(),
        Some(typed @ Value::Map(_)) => entry(typed, measure, locale).0,
        _ => String::new(),
    };
    let body =
        rows.items().iter().map(|row| columns.iter().map(|(key, _, measure)| cell(row.get(key), *measure)).collect());
    csv(&[header.collect()].into_iter().chain(body).collect::<Vec<_>>())
}

/// Each quantity whose unit can be chosen: its key, its label, the unit that its system gives it and all that it can have.
pub fn unit_choices(locale: Locale) -> Vec<Value> {
    let choice = |quantity: &Choosable| {
        Value::map([
            ("key", quantity.key.into()),
            ("label", locale.text(quantity.label).into()),
            ("usual", quantity.measure.shown(locale.units.system).symbol.into()),
            ("units", Value::List(quantity.units.iter().map(|unit| unit.symbol.into()).collect())),
        ])
    };
    CHOOSABLE.iter().map(choice).collect()
}

pub fn measure_named(name: &str) -> Measure {
    Measure::deserialize(StrDeserializer::<Error>::new(name)).unwrap_or(Measure::Ratio)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::UnitSystem;

    fn shown(json: &str, units: UnitSystem) -> (String, bool) {
        entry(
            &serde_json::from_str(json).unwrap(),
            Measure::Length,
            Locale { units: units.into(), ..Locale::default() },
        )
    }

    #[test]
    fn typing_is_kept_and_only_bare_numbers_are_converted() {
        assert_eq!(shown(r#"{"text": "１，５０", "unit": "m"}"#, UnitSystem::Si), ("１，５０".into(), true));
        assert_eq!(shown(r#"{"text": "3.048", "unit": "m"}"#, UnitSystem::Us), ("10".into(), true));
        assert_eq!(shown(r#"{"text": "60cm", "unit": "m"}"#, UnitSystem::Us), ("60cm".into(), false));
        assert_eq!(shown(r#"{"text": "1.2.", "unit": "m"}"#, UnitSystem::Us), ("1.2.".into(), true));
        assert_eq!(shown("6.096", UnitSystem::Us), ("20".into(), true));
    }
}
