//! A slope's section, from a DXF drawing.
//!
//! text → `tracing` → a `sketch` of each drawing layer → their `roles` → joined into `lines` → a `section`.
//! The `dxf` crate is slow to compile, so the builds that read no files go without it.

mod lines;
mod roles;
mod section;
mod sketch;
#[cfg(test)]
mod tests;
#[cfg(any(feature = "whole", not(target_arch = "wasm32")))]
mod tracing;

use serde::Serialize;

use super::answers::Answers;
use super::dataset::Dataset;
use super::problems::{first_few, refuse};
use super::remarks::Remarks;
use crate::framework::{Field, Notice, Problem, Problems};
use crate::mechanics::numeric::extent;
use crate::text::t;
use crate::units::{Measure, unit_factor};
pub use roles::Role;
use sketch::Sketch;

const TABLES: [&str; 4] = ["surface", "layers", "boundaries", "waterTable"];
const UNITS: [&str; 5] = ["m", "cm", "mm", "ft", "in"];
/// In metres. A drawing's stated unit is often only its template's, and is believed if it gives a width like these.
const USUAL_WIDTHS: std::ops::Range<f64> = 5.0..2000.0;

/// What each of a drawing's layers was taken for, and its unit. `None` stands where the user must say.
#[derive(Serialize)]
pub struct Legend {
    layers: Vec<LegendEntry>,
    unit: Option<&'static str>,
    units: [&'static str; 5],
}

#[derive(Serialize)]
struct LegendEntry {
    name: String,
    role: Option<Role>,
}

pub fn is_dxf(text: &str) -> bool {
    let mut lines = text.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty()).take(100).peekable();
    // 999 starts a comment.
    lines.peek().is_some_and(|code| ["0", "999"].contains(code)) && lines.any(|line| line == "SECTION")
}

#[cfg(any(feature = "whole", not(target_arch = "wasm32")))]
pub fn read(
    text: &str,
    table: &Field,
    fields: &[&Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Dataset, Problems> {
    if !TABLES.contains(&table.key) || !fields.iter().any(|field| field.key == "boundaries") {
        let message = t!(
            "A DXF drawing is read only as a section. Import it into the ground's points or the layers of “Slope \
             stability”.",
            "DXF は断面図としてのみ読み込めます。「斜面の安定」の地表面の座標か土層で読み込んでください。",
        );
        return Err(refuse("no-data", message).into());
    }
    let (sketches, stated_unit) = tracing::read(text)?;
    let roles = roles::assign(&sketches, &answers.drawing_layers);
    let with_role = |role| sketches.iter().zip(&roles).filter(move |(_, its)| **its == role).map(|(sketch, _)| sketch);
    let [surface, boundaries, water, ignored] = [Role::Surface, Role::Boundary, Role::Water, Role::Ignore]
        .map(|role| with_role(Some(role)).collect::<Vec<_>>());
    let (left, right) = extent(surface.iter().flat_map(|sketch| &sketch.segments).flatten().map(|point| point.0));
    let is_likely = |unit: &&str| surface.is_empty() || USUAL_WIDTHS.contains(&((right - left) * metres(unit)));
    let unit = answers.drawing_unit.or(stated_unit.filter(is_likely));
    let entry = |(sketch, role): (&Sketch, &Option<Role>)| LegendEntry { name: sketch.name.clone(), role: *role };
    remarks.drawing = Some(Legend { layers: sketches.iter().zip(&roles).map(entry).collect(), unit, units: UNITS });

    check_roles(&with_role(None).collect::<Vec<_>>(), &surface)?;
    let unit = unit.ok_or_else(|| which_unit(right - left))?;
    if !ignored.is_empty() {
        let message = t!("These drawing layers are not used: {names}.", "使用しない画層：{names}");
        remarks.notices.push(Notice::note("drawing-layers-left", message.with("names", &*names(&ignored))));
    }
    Ok(section::dataset([&surface, &boundaries, &water], metres(unit), &mut remarks.notices)?)
}

/// The choices of the option `drawingUnit`.
pub fn units() -> [(&'static str, &'static str); 5] {
    UNITS.map(|unit| (unit, unit))
}

fn metres(unit: &str) -> f64 {
    unit_factor(unit, Measure::Length).unwrap_or(f64::NAN)
}

fn names(sketches: &[&Sketch]) -> String {
    first_few(&sketches.iter().map(|sketch| &sketch.name).collect::<Vec<_>>())
}

fn check_roles(unknown: &[&Sketch], surface: &[&Sketch]) -> Result<(), Problem> {
    let message = match (unknown, surface) {
        ([], []) => {
            t!("Choose the drawing layer that holds the ground surface.", "地表面の画層を選んでください。").into()
        }
        ([], _) => return Ok(()),
        _ => t!(
            "The names of these drawing layers do not say what they hold: {names}. Choose what each is.",
            "次の画層は、名前から内容を判断できません：{names}。それぞれの内容を選んでください。",
        )
        .with("names", &*names(unknown)),
    };
    Err(Problem::new("drawingLayers", "which-layer", message))
}

fn which_unit(width: f64) -> Problem {
    let message = t!(
        "The ground surface is {width} drawing units wide. Choose the unit. The section must be drawn at full size.",
        "地表面の幅は図面上で {width} です。単位を選んでください。断面は実寸で作図されている必要があります。",
    );
    Problem::new("drawingUnit", "which-unit", message.with("width", &*format!("{width:.1}")))
}
