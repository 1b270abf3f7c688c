//! A bare "Level" or "Elevation", which may be a rod's or the water's.

use super::columns::mapping::Mapping;
use super::groups::Rows;
use super::layout::Layout;
use crate::import::text::grid::{Grid, Row};
use crate::import::vocabulary::auxiliary::WATER_LEVEL;
use crate::import::vocabulary::names::INSTRUMENT;
use crate::import::vocabulary::water::{ELEVATION, PIEZOMETER, is_kind, mentions, names_ground_reading, names_rod};

/// Makes it the water's where a title, a heading or a column of kinds says so, and else leaves it to the instrument's name.
pub fn reassign(grid: &Grid, layout: &Layout, mapping: &Mapping, rows: &mut Rows) {
    if mapping.index("level").is_none_or(|index| names_rod(layout.heading(index))) {
        return;
    }
    let titles = grid.rows().take(layout.titles.len()).flat_map(Row::cells);
    let about: Vec<_> = titles.chain(mapping.index(INSTRUMENT).map(|index| layout.heading(index))).collect();
    let is_of_water = |text: &str| mentions(text, PIEZOMETER) && !names_ground_reading(text);
    let are_all_water = is_of_water(&about.join(" "));
    let kinds = layout.header.iter().position(|heading| is_kind(heading));
    for (row, cells) in rows {
        let is_water = are_all_water || kinds.is_some_and(|index| is_of_water(row.cell(index)));
        let read_as = if is_water { WATER_LEVEL.key } else { ELEVATION };
        cells.iter_mut().filter(|(key, _)| key == "level").for_each(|(key, _)| read_as.clone_into(key));
    }
}
