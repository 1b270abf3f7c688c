//! Every column of every table can be imported: by its label in either language, or by the user's choice.

use serde_json::{Value, json};

use crate::api::import::import_file;
use crate::calculators::ALL;
use crate::framework::{Field, Kind};
use crate::import::vocabulary::units::{factor, units_to_offer};
use crate::text::Language;
use crate::units::Measure;

/// Lines are set off by "|".
pub fn import(text: &str, options: Value) -> Value {
    let text = text.replace('|', "\n");
    let options = crate::framework::Value::from_json(options);
    serde_json::to_value(import_file(text.len(), &|| text.clone().into(), options)).unwrap()
}

/// A cell with its unit, and what it is read as.
fn sample(field: &Field, language: Language) -> (String, Value) {
    match field.kind {
        Kind::Number(number) if number.measure == Measure::Date => ("2026-04-01".to_owned(), json!("2026-04-01")),
        Kind::Number(number) => {
            let allowed = |value: &f64| crate::framework::out_of_range(&number, *value).is_none();
            let value = [7.0, 2.0, 0.5, 0.01, 50.0].into_iter().find(allowed).unwrap_or_else(|| number.any_allowed());
            (value.to_string(), json!(crate::framework::Value::Number(value)))
        }
        Kind::Choice([.., last]) => (last.1.get(language).to_owned(), json!(last.0)),
        Kind::Flag => ("yes".to_owned(), json!(true)),
        _ => ("A-1".to_owned(), json!("A-1")),
    }
}

/// `field` with as few other columns as its table needs.
fn company(table: &Field, field: &'static Field) -> Vec<&'static Field> {
    let mut columns = vec![field];
    for &other in table.columns() {
        let is_needed = !other.optional
            || ["instrument", "waterContent", "thickness", "right", "porePressure"].contains(&other.key);
        if is_needed && !columns.iter().any(|taken| taken.key == other.key || taken.rivals(other)) {
            columns.push(other);
        }
    }
    columns
}

#[test]
fn every_column_of_every_table_can_be_imported() {
    let mut faults = Vec::new();
    let tables = ALL.iter().flat_map(|calculator| calculator.fields().map(move |table| (calculator.id, table)));
    for (id, table, field) in
        tables.flat_map(|(id, table)| table.columns().iter().map(move |&field| (id, table, field)))
    {
        let columns = company(table, field);
        for (language, is_chosen) in
            [(Language::English, false), (Language::Japanese, false), (Language::English, true)]
        {
            let heading = |column: &&Field| {
                let name = if is_chosen && column.key == field.key { "Unknown" } else { column.label.get(language) };
                let unit = column.as_number().map_or("", |number| number.measure.base().symbol);
                if unit.is_empty() { name.to_owned() } else { format!("{name} ({unit})") }
            };
            let header: Vec<_> = columns.iter().map(heading).collect();
            let cells: Vec<_> = columns.iter().map(|column| sample(column, language).0).collect();
            let text = format!("{}\tNote|{row}\t1|{row}\t1", header.join("\t"), row = cells.join("\t"));
            let chosen = if is_chosen { json!({ field.key: 0 }) } else { json!({}) };
            let read = import(&text, json!({"calculator": id, "table": table.key, "columns": chosen, "name": "A"}));
            let is_offered =
                read["preview"]["columns"].as_array().into_iter().flatten().any(|column| column["key"] == field.key);
            if !is_offered || read["datasets"][0]["inputs"][table.key][0][field.key] != sample(field, language).1 {
                faults.push(format!(
                    "{id} {}.{}: {text} gives {} {}",
                    table.key, field.key, read["errors"], read["datasets"]
                ));
            }
        }
        if let Some(measure) =
            field.as_number().map(|number| number.measure).filter(|measure| !measure.base().symbol.is_empty())
        {
            let units = units_to_offer(measure);
            assert!(!units.is_empty() && units.iter().all(|unit| factor(unit, measure).is_some()), "{measure:?}");
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
