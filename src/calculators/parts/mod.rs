//! Fields, checks, working and words that more than one calculator is built from, one subject a module.

pub mod backfill;
pub mod borehole;
pub mod clay_bearing;
pub mod d_value;
pub mod drain_layout;
pub mod labels;
pub mod layer_compression;
pub mod layer_strength;
pub mod layers;
pub mod load_steps;
pub mod phases;
pub mod phrases;
pub mod plate_forecast;
pub mod reading_references;
pub mod reading_table;
pub mod references;
pub mod settlement_plate;
pub mod settling;
pub mod slip;
pub mod smear;
pub mod soft_ground;
pub mod soil_drawing;
pub mod strength_scatter;
pub mod treatment;
pub mod wholes;
