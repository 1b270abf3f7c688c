//! From the inputs to the slope's ground: its surface, its layers and its water.

use super::*;
use crate::calculators::parts::layers::{SATURATED_UNIT_WEIGHT, unit_weights};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::mechanics::numeric::tan;
use crate::mechanics::overburden::UnitWeights;
use crate::mechanics::slope::Layer;
use crate::mechanics::strength::cohesion_from;

/// A shape's level ground runs on for this many times its depth to the base, which a slip seldom passes.
const MARGIN: f64 = 2.0;

/// For each layer, the level of its top and of its foot, where those are level and known.
pub fn levels(inputs: &Record) -> Vec<(Option<f64>, Option<f64>)> {
    let mut above = inputs.optional(&GROUND_LEVEL);
    let level = |row: &Record| {
        let top = row.optional(&TOP).or(above);
        above = top.zip(row.optional(&THICKNESS)).map(|(top, thickness)| top - thickness);
        (top, above)
    };
    inputs.rows(&LAYERS).iter().map(level).collect()
}

pub fn base_level(inputs: &Record) -> Option<f64> {
    inputs.optional(&BASE_LEVEL).or_else(|| levels(inputs).last()?.1)
}

/// The rows of `boundaries` that are on the top of the layer at `index`, each with its place in that table.
pub fn boundary(inputs: &Record, index: usize) -> impl Iterator<Item = (usize, Point)> {
    let rows = inputs.rows(&BOUNDARIES).iter().enumerate();
    rows.filter(move |(_, row)| row.optional(&BOUNDARY_LAYER).is_some_and(|layer| layer as usize == index + 1))
        .filter_map(|(place, row)| Some((place, row.optional(&X).zip(row.optional(&Y))?)))
}

fn is_quay(inputs: &Record) -> bool {
    inputs.has(&HEIGHT) && inputs.choice(&SHAPE) == "quay"
}

pub fn is_flooded(inputs: &Record) -> bool {
    is_quay(inputs) || inputs.flag(&FLOODED)
}

/// As given, or as the shape makes them. None, if the shape lacks a value.
pub fn surface(inputs: &Record) -> Vec<Point> {
    if inputs.has(&HEIGHT) { shape(inputs).unwrap_or_default() } else { inputs.points(&SURFACE, &X, &Y) }
}

fn shape(inputs: &Record) -> Option<Vec<Point>> {
    let (height, ground) = (inputs.optional(&HEIGHT)?, inputs.optional(&GROUND_LEVEL)?);
    let gradient = if is_quay(inputs) { 0.0 } else { inputs.optional(&GRADIENT)? };
    let crest = if inputs.choice(&SHAPE) == "fill" { ground + height } else { ground };
    let margin = (MARGIN * (crest - base_level(inputs)?).clamp(height, 8.0 * height) / 5.0).ceil() * 5.0;
    let berm = inputs.optional(&BERM_WIDTH).filter(|width| *width > 0.0).zip(inputs.optional(&BERM_HEIGHT));
    let mut points = vec![(-margin, crest), (0.0, crest)];
    if let Some((width, above_toe)) = berm {
        let fall = height - above_toe;
        points.extend([(gradient * fall, crest - fall), (gradient * fall + width, crest - fall)]);
    }
    let toe = gradient * height + berm.map_or(0.0, |(width, _)| width);
    points.extend([(toe, crest - height), (toe + margin, crest - height)]);
    Some(points)
}

/// A layer's cohesion and friction angle.
pub fn strength(row: &Record) -> Option<(f64, f64)> {
    if row.has(&UNDRAINED_STRENGTH) {
        return Some((row.optional(&UNDRAINED_STRENGTH)?, 0.0));
    }
    let angle = row.optional(&FRICTION_ANGLE)?;
    let cohesion = match (row.has(&COHESION), row.has(&UNCONFINED_STRENGTH)) {
        (true, _) => row.optional(&COHESION)?,
        (false, true) => cohesion_from(row.optional(&UNCONFINED_STRENGTH)?, angle),
        (false, false) => 0.0,
    };
    Some((cohesion, angle))
}

/// How many of the slope's layers come before those of the table: one if there is a fill.
pub fn fill_count(inputs: &Record) -> usize {
    usize::from(inputs.has(&FILL_WEIGHT))
}

fn layers(inputs: &Record, surface: &Outline) -> Vec<Layer> {
    let fill = inputs.optional(&FILL_WEIGHT).map(|weight| Layer {
        top: surface.clone(),
        weights: UnitWeights::uniform(weight),
        cohesion: inputs.number(&FILL_COHESION),
        cohesion_gradient: 0.0,
        cohesion_datum: None,
        friction: tan(inputs.number(&FILL_FRICTION)),
        pore_pressure_ratio: 0.0,
    });
    let layer = |(index, (row, (level, _))): (usize, (&Record, (Option<f64>, _)))| {
        let points: Vec<_> = boundary(inputs, index).map(|(_, point)| point).collect();
        let is_topmost = index == 0 && fill.is_none();
        let top = match level {
            _ if is_topmost => surface.clone(),
            Some(level) if points.is_empty() => Outline::level(level, surface.span()),
            _ => Outline::new(points),
        };
        // Digging into a layer of a borehole log leaves its strength as it was at each depth.
        let logged_top = level.filter(|_| is_topmost && row.has(&THICKNESS));
        let (cohesion, angle) = strength(row)?;
        Some(Layer {
            top,
            weights: unit_weights(row)?,
            cohesion,
            cohesion_gradient: row.number(&COHESION_GRADIENT),
            cohesion_datum: row.optional(&COHESION_DATUM).or(logged_top),
            friction: tan(angle),
            pore_pressure_ratio: row.number(&PORE_PRESSURE_RATIO) / 100.0,
        })
    };
    let rows = inputs.rows(&LAYERS).iter().zip(levels(inputs)).enumerate().filter_map(layer);
    fill.clone().into_iter().chain(rows).collect()
}

fn water_table(inputs: &Record, surface: &Outline) -> Option<Outline> {
    if let Some(depth) = inputs.optional(&WATER_DEPTH) {
        let table = Outline::level(inputs.number(&GROUND_LEVEL) - depth, surface.span());
        return Some(if is_flooded(inputs) { table } else { surface.lower_of(&table) });
    }
    let level = inputs.optional(&WATER_LEVEL).map(|level| Outline::level(level, surface.span()));
    level.or_else(|| inputs.has(&WATER_TABLE).then(|| Outline::new(inputs.points(&WATER_TABLE, &X, &Y))))
}

/// From inputs that have passed the rules.
pub fn slope(inputs: &Record) -> Slope {
    let surface = Outline::new(surface(inputs));
    Slope {
        base_level: base_level(inputs).unwrap_or(f64::NAN),
        layers: layers(inputs, &surface),
        water_table: water_table(inputs, &surface),
        water_unit_weight: inputs.number(&WATER_UNIT_WEIGHT),
        loads: works::loads(inputs),
        crack_depth: inputs.number(&CRACK_DEPTH),
        crack_water: inputs.number(&CRACK_WATER) / 100.0,
        seismic_coefficient: inputs.number(&SEISMIC),
        zones: inputs.rows(&ZONES).iter().map(works::zone).collect(),
        sheets: inputs.rows(&SHEETS).iter().map(works::sheet).collect(),
        consolidated: None,
        surface,
    }
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Record, slope: &Slope) {
    page.derive(inputs, &BASE_LEVEL, slope.base_level);
    for (row, layer) in slope.layers[fill_count(inputs)..].iter().enumerate() {
        page.derive_in(inputs, (&LAYERS, row), &COHESION, layer.cohesion);
        page.derive_in(inputs, (&LAYERS, row), &SATURATED_UNIT_WEIGHT, layer.weights.saturated);
    }
}
