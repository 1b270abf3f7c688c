//! Ground-improvement calculations that show their working.
//!
//! ```
//! use serde_json::json;
//!
//! let wall = json!({ "layers": [{ "thickness": "6 m", "unitWeight": 18, "frictionAngle": 30 }] });
//! let answer = jiban::calculate(&jiban::Request::new("earth-pressure", wall))?;
//! assert!((answer.results["thrust"].value - 108.0).abs() < 1e-9);
//! # Ok::<(), jiban::Refusal>(())
//! ```
//!
//! Data flows one way, and so do imports: typed text → checked inputs → mechanics → report → page.

// Some code is reached only through the wasm boundary, so dead code is looked for with all of that present.
#![cfg_attr(not(all(target_arch = "wasm32", feature = "light", feature = "whole")), allow(dead_code, unused_imports))]

mod api;
mod basis;
mod calculators;
mod chart;
#[cfg(any(feature = "whole", not(target_arch = "wasm32")))]
mod export;
mod framework;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod import;
mod mechanics;
mod study;
mod text;
mod units;
#[cfg(all(target_arch = "wasm32", any(feature = "light", feature = "heavy")))]
mod web;

pub use api::basis::{BasisFactors, BasisFormula, BasisInput, BasisStatement, bases, basis_schema, check_basis};
pub use api::project::calculate_project;
pub use api::study::{Findings, reliability, solve, sweep};
pub use api::{
    Answer, Catalogue, Check, CheckRow, Error, Figure, Notice, Options, Refusal, Request, calculate, calculators,
    calculators_under,
};
#[cfg(any(feature = "whole", not(target_arch = "wasm32")))]
pub use export::{Export, export_dxf, export_workbook};
pub use framework::chart::Chart;
pub use framework::{Cell, Expression, Severity, Step, Table, Verdict};
pub use text::Language;
pub use units::UnitSystem;
