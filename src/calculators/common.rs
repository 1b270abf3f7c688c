//! Fields and words that more than one calculator uses.

use crate::sheet::prelude::*;

pub const DEPTH: Text = t("Depth", "深さ");

pub static WATER_UNIT_WEIGHT: Field =
    Field::number("waterUnitWeight", "γ_w", UnitWeight, t("Unit weight of water", "水の単位体積重量"))
        .default(9.81)
        .within(5.0, 20.0)
        .usual(9.7, 10.3)
        .help(t(
            "9.81 kN/m³ for fresh water and about 10.1 for sea water.",
            "淡水で 9.81 kN/m³、海水で約 10.1 kN/m³ です。",
        ));
