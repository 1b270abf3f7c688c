//! From the inputs to the slope's ground: its surface, its layers and its water.

use super::fields::*;
use super::ground_fields::*;
use super::works;
use super::works_fields::*;
use crate::calculators::parts::backfill;
use crate::calculators::parts::layers::{Names, SATURATED_UNIT_WEIGHT, unit_weights};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, extent, tan};
use crate::mechanics::overburden::UnitWeights;
use crate::mechanics::partial_factors::StrengthFactors;
use crate::mechanics::slope::{Layer, Outline, Slope};
use crate::mechanics::strength::cohesion_from;

/// A shape's level ground runs on for this many times its depth to the base, which a slip seldom passes.
const MARGIN: f64 = 2.0;

/// The state of the clay that has both an undrained and a drained strength.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Term {
    Short,
    Long,
}

/// For each layer, the level of its top and of its foot, where those are level and known.
pub fn levels(inputs: &Inputs) -> Vec<(Option<f64>, Option<f64>)> {
    let mut above = inputs.optional(&GROUND_LEVEL);
    let level = |(index, row): (usize, &Inputs)| {
        let top = row.optional(&TOP).or(above);
        let lowest = top.or_else(|| boundary(inputs, index).map(|(_, point)| point.1).reduce(f64::min));
        above = lowest.zip(row.optional(&THICKNESS)).map(|(top, thickness)| top - thickness);
        (top, above)
    };
    inputs.rows(&LAYERS).iter().enumerate().map(level).collect()
}

pub fn base_level(inputs: &Inputs) -> Option<f64> {
    inputs.optional(&BASE_LEVEL).or_else(|| levels(inputs).last()?.1)
}

pub fn has_firm_base(inputs: &Inputs) -> bool {
    inputs.flag(&FIRM_BASE) || inputs.has(&BASE_LEVEL)
}

/// The rows of `boundaries` that are on the top of the layer at `index`, each with its place in that table.
pub fn boundary(inputs: &Inputs, index: usize) -> impl Iterator<Item = (usize, Point)> {
    let rows = inputs.rows(&BOUNDARIES).iter().enumerate();
    rows.filter(move |(_, row)| row.optional(&BOUNDARY_LAYER).is_some_and(|layer| layer as usize == index + 1))
        .filter_map(|(place, row)| Some((place, row.optional(&X).zip(row.optional(&Y))?)))
}

pub fn is_quay(inputs: &Inputs) -> bool {
    inputs.has(&HEIGHT) && inputs.is(&SHAPE, Shape::Quay)
}

pub fn is_flooded(inputs: &Inputs) -> bool {
    is_quay(inputs) || inputs.flag(&FLOODED)
}

/// A cut stays one when its shape is dragged into points: it is still dug into the layers of a log.
pub fn is_cut(inputs: &Inputs) -> bool {
    if inputs.has(&HEIGHT) {
        return inputs.is(&SHAPE, Shape::Cut);
    }
    let (lowest, _) = extent(surface(inputs).iter().map(|point| point.1));
    let is_logged = inputs.rows(&LAYERS).first().is_some_and(|row| row.has(&THICKNESS));
    is_logged && !inputs.has(&FILL_WEIGHT) && Some(lowest) < inputs.optional(&GROUND_LEVEL)
}

/// As given, or as the shape makes them. None, if the shape lacks a value.
pub fn surface(inputs: &Inputs) -> Vec<Point> {
    if inputs.has(&HEIGHT) { shape(inputs).unwrap_or_default() } else { inputs.points(&SURFACE, &X, &Y) }
}

/// How far a shape's ground runs on at each side.
pub fn margin(inputs: &Inputs) -> Option<f64> {
    let height = inputs.optional(&HEIGHT)?;
    let fill = if inputs.is(&SHAPE, Shape::Fill) { height } else { 0.0 };
    let depth = inputs.optional(&GROUND_LEVEL)? + fill - base_level(inputs)?;
    inputs.optional(&QUAY_MARGIN).or(Some((MARGIN * depth.clamp(height, 8.0 * height) / 5.0).ceil() * 5.0))
}

fn shape(inputs: &Inputs) -> Option<Vec<Point>> {
    let (height, ground) = (inputs.optional(&HEIGHT)?, inputs.optional(&GROUND_LEVEL)?);
    let gradient = if is_quay(inputs) { 0.0 } else { inputs.optional(&GRADIENT)? };
    let crest = if inputs.is(&SHAPE, Shape::Fill) { ground + height } else { ground };
    let margin = margin(inputs)?;
    // The slips behind a quay pass round its wall and its treated block.
    let has_wall = is_quay(inputs) && inputs.rows(&ZONES).iter().any(|zone| zone.is(&KIND, Works::Wall));
    let zones = inputs.rows(&ZONES).iter().filter_map(works::span).filter(|_| has_wall);
    let behind = margin + zones.map(|(left, _)| -left).fold(0.0, f64::max).min(10.0 * height).ceil();
    let berm = inputs.optional(&BERM_WIDTH).filter(|width| *width > 0.0).zip(inputs.optional(&BERM_HEIGHT));
    let mut points = vec![(-behind, crest + behind * tan(inputs.optional(&GROUND_SLOPE)?)), (0.0, crest)];
    if let Some((width, above_toe)) = berm {
        let fall = height - above_toe;
        points.extend([(gradient * fall, crest - fall), (gradient * fall + width, crest - fall)]);
    }
    let toe = gradient * height + berm.map_or(0.0, |(width, _)| width);
    points.push((toe, crest - height));
    let mound = inputs.optional(&MOUND_HEIGHT)?;
    let mut foot = (toe, crest - height - mound);
    if mound > 0.0 {
        let shoulder = toe + inputs.optional(&MOUND_BERM)?;
        foot.0 = shoulder + mound * inputs.optional(&MOUND_GRADIENT)?;
        points.extend((shoulder > toe).then_some((shoulder, crest - height)));
        points.push(foot);
    }
    points.push((foot.0 + margin, foot.1));
    Some(points)
}

pub fn has_both_strengths(row: &Inputs) -> bool {
    row.has(&UNDRAINED_STRENGTH) && row.optional(&FRICTION_ANGLE) > Some(0.0)
}

/// The short term, and the long term too if that is another analysis.
pub fn terms(inputs: &Inputs) -> &'static [Term] {
    let drains = !inputs.flag(&TEMPORARY) && inputs.rows(&LAYERS).iter().any(has_both_strengths);
    if drains { &[Term::Short, Term::Long] } else { &[Term::Short] }
}

fn has_drained(row: &Inputs, term: Term) -> bool {
    term == Term::Long && has_both_strengths(row)
}

/// The rise of a layer's cohesion with depth. That of an undrained strength is lost when the layer drains.
pub fn cohesion_gradient(row: &Inputs, term: Term) -> Option<f64> {
    let is_undrained = strength(row, term)?.1 == 0.0;
    match (has_drained(row, term), row.has(&COHESION_GRADIENT)) {
        (false, true) => row.optional(&COHESION_GRADIENT),
        (false, false) if is_undrained => row.optional(&STRENGTH_GRADIENT),
        _ => Some(0.0),
    }
}

/// A layer's cohesion and friction angle.
pub fn strength(row: &Inputs, term: Term) -> Option<(f64, f64)> {
    if row.has(&UNDRAINED_STRENGTH) && !has_drained(row, term) {
        return Some((row.optional(&UNDRAINED_STRENGTH)?, 0.0));
    }
    let angle = row.optional(&FRICTION_ANGLE)?;
    let cohesion = match (row.has(&COHESION), row.has(&UNCONFINED_STRENGTH)) {
        (true, _) => row.optional(&COHESION)?,
        // A clay's unconfined strength is an undrained one, and says nothing of its drained cohesion.
        (false, true) if !has_drained(row, term) => cohesion_from(row.optional(&UNCONFINED_STRENGTH)?, angle),
        (false, _) => 0.0,
    };
    Some((cohesion, angle))
}

/// How many of the slope's layers come before those of the table: one if there is a fill.
pub fn fill_count(inputs: &Inputs) -> usize {
    usize::from(inputs.has(&FILL_WEIGHT))
}

/// Of one of the slope's layers.
pub fn soil_name(inputs: &Inputs, layer: usize) -> Message {
    match layer.checked_sub(fill_count(inputs)) {
        Some(row) => backfill::layer_case(Names(inputs.rows(&LAYERS)), row),
        None => t!("The fill", "盛土材").into(),
    }
}

fn layers(inputs: &Inputs, surface: &Outline, term: Term) -> Vec<Layer> {
    let fill = inputs.optional(&FILL_WEIGHT).zip(inputs.optional(&FILL_FRICTION)).map(|(weight, angle)| Layer {
        top: surface.clone(),
        weights: UnitWeights::uniform(weight),
        cohesion: inputs.number(&FILL_COHESION),
        cohesion_gradient: 0.0,
        cohesion_datum: None,
        friction: tan(angle),
        pore_pressure_ratio: 0.0,
        is_cemented: false,
    });
    let layer = |(index, (row, (level, _))): (usize, (&Inputs, (Option<f64>, _)))| {
        let points: Vec<_> = boundary(inputs, index).map(|(_, point)| point).collect();
        let is_topmost = index == 0 && fill.is_none();
        let top = match level {
            _ if is_topmost => surface.clone(),
            Some(level) if points.is_empty() => Outline::level(level, surface.span()),
            _ => Outline::new(points),
        };
        // Digging into a layer of a borehole log leaves its strength as it was at each depth.
        let logged_top = level.filter(|_| is_topmost && row.has(&THICKNESS));
        let (cohesion, angle) = strength(row, term)?;
        Some(Layer {
            top,
            weights: unit_weights(row)?,
            cohesion,
            cohesion_gradient: cohesion_gradient(row, term)?,
            cohesion_datum: row.optional(&COHESION_DATUM).or(logged_top),
            friction: tan(angle),
            pore_pressure_ratio: row.number(&PORE_PRESSURE_RATIO),
            is_cemented: row.has(&UNCONFINED_STRENGTH),
        })
    };
    let rows = inputs.rows(&LAYERS).iter().zip(levels(inputs)).enumerate().filter_map(layer);
    fill.clone().into_iter().chain(rows).collect()
}

/// Before it is lowered to the ground.
fn given_water_table(inputs: &Inputs, surface: &Outline) -> Option<Outline> {
    let from_depth = || Some(inputs.optional(&GROUND_LEVEL)? - inputs.optional(&WATER_DEPTH)?);
    let level = inputs.optional(&WATER_LEVEL).or_else(from_depth).map(|level| Outline::level(level, surface.span()));
    let points = inputs.points(&WATER_TABLE, &X, &Y);
    level.or_else(|| (!points.is_empty()).then(|| Outline::new(points)))
}

/// Whether a water level or a water table, in inputs that may be unfinished, is anywhere above the ground.
pub fn has_water_above_ground(inputs: &Inputs) -> bool {
    let points = surface(inputs);
    let is_above =
        |surface: Outline| given_water_table(inputs, &surface).is_some_and(|table| surface.depth_under(&table) > 1e-6);
    !inputs.has(&WATER_DEPTH) && !points.is_empty() && is_above(Outline::new(points))
}

/// From inputs that have passed the rules. It has a crack only if one was entered.
pub fn slope(inputs: &Inputs, term: Term) -> Option<Slope> {
    let surface = Outline::new(surface(inputs));
    let as_it_stands = |table| if is_flooded(inputs) { table } else { surface.lower_of(&table) };
    Some(Slope {
        base_level: base_level(inputs)?,
        layers: layers(inputs, &surface, term),
        water_table: given_water_table(inputs, &surface).map(as_it_stands),
        water_unit_weight: inputs.number(&WATER_UNIT_WEIGHT),
        loads: works::loads(inputs),
        pushes: inputs.rows(&HORIZONTAL_LOADS).iter().map(works::push).collect(),
        crack_depth: inputs.optional(&CRACK_DEPTH).unwrap_or(0.0),
        crack_water: inputs.number(&CRACK_WATER),
        table_fills_crack: inputs.has(&CRACK_DEPTH),
        seismic_coefficient: if term == Term::Long { 0.0 } else { inputs.number(&SEISMIC) },
        zones: inputs.rows(&ZONES).iter().map(works::zone).collect(),
        sheets: inputs.rows(&SHEETS).iter().map(works::sheet).collect(),
        consolidated: None,
        divided_by: StrengthFactors::NONE,
        surface,
    })
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, slope: &Slope) {
    page.derive(inputs, &BASE_LEVEL, slope.base_level);
    page.derive(inputs, &QUAY_MARGIN, margin(inputs).filter(|_| is_quay(inputs)));
    let last_term = terms(inputs).last().copied().unwrap_or(Term::Short);
    for (row, layer) in slope.layers[fill_count(inputs)..].iter().enumerate() {
        let cohesion = strength(&inputs.rows(&LAYERS)[row], last_term).map(|(cohesion, _)| cohesion);
        page.derive_in(inputs, (&LAYERS, row), &COHESION, cohesion);
        page.derive_in(inputs, (&LAYERS, row), &SATURATED_UNIT_WEIGHT, layer.weights.saturated);
    }
}
