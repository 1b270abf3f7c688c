//! Site records keep their meaning under the headings that exported files have, and their units are never guessed.

use serde_json::json;

use super::contract::import;
use crate::import::vocabulary::names::is_name_of;

#[test]
fn the_headings_of_files_from_earlier_releases_are_known() {
    for (heading, key) in [
        ("Rod's level (m)", "level"),
        ("Rod added (m)", "rodExtension"),
        ("Fill (m)", "fill"),
        ("Toe movement (m)", "displacement"),
        ("Leave out", "omit"),
        ("Exclude toe movement", "omitDisplacement"),
        ("Its plate", "plate"),
        ("Place", "name"),
        ("Blow count", "blowCount"),
        ("Can liquefy", "liquefiable"),
        ("10% grain size (mm)", "d10"),
        ("Ageing from", "aging"),
        ("End of primary (year)", "primaryTime"),
        ("Pressure removed (kPa)", "removedPressure"),
        ("Greatest unloading ratio", "maxUnloadingRatio"),
        ("Saturated weight (kN/m³)", "saturatedUnitWeight"),
        ("Vertical consolidation (m²/day)", "cv"),
        ("Horizontal consolidation (m²/day)", "ch"),
        ("Compressibility (1/kPa)", "mv"),
        ("Own weight carried (%)", "initialDegree"),
        ("Rise of cu with depth (kPa/m)", "strengthGradient"),
        ("Fill in place (m)", "thickness"),
    ] {
        assert!(is_name_of(heading, key, None), "{heading}");
    }
}

#[test]
fn a_movement_with_no_unit_is_asked_about() {
    for (calculator, key) in
        [("settlement-forecast", "settlement"), ("monitoring", "settlement"), ("monitoring", "displacement")]
    {
        let text = format!("Time (day),{key}|0,0|10,12|20,20|30,25");
        let read = import(&text, json!({"calculator": calculator, "name": "A"}));
        assert_eq!(read["errors"][0]["code"], "which-unit", "{read}");
    }
}
