use crate::calculators::parts::reading_table::SYNTHETIC;
use crate::sheet::prelude::*;

pub static ALL: [Example; 1] = [Example {
    id: "field-cores",
    name: t!("Cores from deep-mixed columns", "深層混合処理のコア"),
    note: SYNTHETIC,
    json: r#"{"designStrength": 1000, "specimens": [
            {"strength": 1820}, {"strength": 1170}, {"strength": 1320}, {"strength": 1630}, {"strength": 1740},
            {"strength": 1900}, {"strength": 1940}, {"strength": 960}, {"strength": 1610}, {"strength": 1680},
            {"strength": 1520}, {"strength": 1140}, {"strength": 1490}, {"strength": 970}, {"strength": 2050},
            {"strength": 1910}, {"strength": 1560}, {"strength": 1300}]}"#,
}];
