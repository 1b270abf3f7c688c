//! The page's locks follow each field's `overrides`, so a misspelt path there would leave a way round a lock.

use std::collections::BTreeSet;

use serde_json::{Value, to_value};

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

#[test]
fn whatever_a_field_overrides_is_an_input_of_a_calculator_that_has_the_field() {
    let (mut declared, mut found) = (BTreeSet::new(), BTreeSet::new());
    for calculator in items(&to_value(jiban::calculators(jiban::Options::default())).unwrap()) {
        let key = |field: &Value| field["key"].as_str().unwrap().to_owned();
        let fields = items(&calculator["fields"]).flat_map(|field| {
            let columns = items(&field["table"]["columns"]).map(move |column| (format!("{}.*.", key(field)), column));
            columns.chain([(String::new(), field)])
        });
        let fields: Vec<_> = fields.collect();
        let paths: BTreeSet<_> = fields.iter().map(|(row, field)| format!("{row}{}", key(field))).collect();
        for (row, field) in &fields {
            for path in items(&field["overrides"]).filter_map(Value::as_str) {
                let pair = (key(field), path.to_owned());
                if paths.contains(path) || paths.contains(&format!("{row}{path}")) {
                    found.insert(pair.clone());
                }
                declared.insert(pair);
            }
        }
    }
    assert_eq!(found, declared);
    assert!(found.contains(&("undrainedStrength".into(), "cohesion".into())));
}
