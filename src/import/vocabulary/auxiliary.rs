//! Columns that a file may have and its table does not. They are mapped like the others, and then turned into those.

use super::names::has_column;
use crate::framework::{Field, Name, Optional};
use crate::text::{Text, t};
use crate::units::Measure::{Length, SmallLength};

const fn length(key: &'static str, label: Text, least: f64) -> Field<Optional> {
    Field::number(key, "", Length, label).optional().within(least, 1e4)
}

pub static HOLE: Field<Name> = Field::name("hole", t!("Borehole", "ボーリング名"));
pub static FROM: Field<Optional> = length("depthFrom", t!("Depth of top", "上端深度"), 0.0);
pub static TO: Field<Optional> = length("depthTo", t!("Depth of base", "下端深度"), 0.0);
pub static PENETRATION: Field<Optional> =
    Field::number("penetration", "", SmallLength, t!("Penetration", "貫入量")).optional().within(0.0, 10.0);
pub static WATER_LEVEL: Field<Optional> = length("waterLevel", t!("Water elevation", "水位標高"), -1e4);
pub static DEPTH_TO_WATER: Field<Optional> = length("depthToWater", t!("Depth to water", "水位の深さ"), -1e4);

pub fn is_of_tests(table: &Field) -> bool {
    has_column(table, "blowCount")
}

pub fn is_of_layers(table: &Field) -> bool {
    table.key == "layers"
}

/// Whether its rows go down a borehole.
pub fn is_log(table: &Field) -> bool {
    is_of_tests(table) || is_of_layers(table)
}

/// All that a file's columns may be read as. Of two that a heading names equally well, the earlier is taken.
pub fn columns_of(table: &Field) -> Vec<&'static Field> {
    let auxiliary: &[&'static Field] = match () {
        () if is_of_tests(table) => &[&HOLE, &FROM, &TO, &PENETRATION],
        () if is_of_layers(table) => &[&HOLE, &FROM, &TO],
        () if table.is_site_record => &[&WATER_LEVEL, &DEPTH_TO_WATER],
        () => &[],
    };
    [auxiliary, table.columns()].concat()
}
