//! From the inputs to the site and its survey.

use super::fields::*;
use crate::calculators::parts::borehole;
use crate::calculators::parts::layers::{self, Names};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::road_bridges::{self, Edition};
use crate::mechanics::liquefaction::{
    Grading, INDEX_DEPTH, Layer, Method, SLACK, Share, Site, Survey, Test, Workings, boulanger_idriss,
};
use crate::mechanics::overburden::WaterTable;

/// One test speaks badly for more ground than this.
const THICK_SHARE: f64 = 3.0;

pub struct Analysis<'a> {
    pub names: Names<'a>,
    pub site: Site,
    pub survey: Survey,
    /// With a treated layer: the same with its cement ignored.
    pub untreated: Option<Survey>,
}

impl<'a> Analysis<'a> {
    /// `rows` are the layers as they are treated.
    pub fn new(inputs: &Inputs, rows: &'a [Inputs]) -> Result<Self, Problem> {
        let site = site(inputs, rows)?;
        let untreated = rows.iter().any(|row| row.flag(&TREATED)).then(|| site.untreated().survey());
        Ok(Self { names: Names(rows), survey: site.survey(), untreated, site })
    }

    pub const fn gives_settlement(&self) -> bool {
        matches!(self.site.method, Method::BoulangerIdriss(_))
    }

    /// Where the method takes the lower of two editions: the one that gives the least factor.
    pub fn governing_edition(&self) -> Option<Edition> {
        match (self.site.method, self.survey.critical()?.1.workings) {
            (Method::RoadBridges(method), Workings::RoadBridges(workings)) if method.edition.is_none() => {
                Some(workings.edition)
            }
            _ => None,
        }
    }

    pub fn place(&self, share: &Share) -> Message {
        let place = t!("Depth {depth}, layer {layer}", "深さ {depth}、{layer}");
        place.with("depth", Length.of(share.test.depth)).with("layer", self.names.mention(share.layer))
    }

    pub fn ends_early(&self) -> bool {
        self.site.depth() < INDEX_DEPTH - SLACK
    }

    /// Whether the layer could liquefy but for its cement or its depth.
    pub fn is_wet_and_liquefiable(&self, layer: &Layer) -> bool {
        layer.is_liquefiable && layer.bottom > self.site.water.depth + SLACK
    }

    /// Whether neither its soil nor its cement puts a layer out of the question.
    pub fn is_at_risk(&self, layer: &Layer) -> bool {
        self.is_wet_and_liquefiable(layer) && !layer.is_cemented && self.site.exemption(layer.grading).is_none()
    }

    /// The treated layers that matter, each with its strength.
    pub fn treated(&self) -> impl Iterator<Item = (usize, f64)> {
        let layers = self.site.layers.iter().zip(self.names.0).enumerate();
        layers
            .filter(|(_, (layer, row))| row.flag(&TREATED) && self.is_wet_and_liquefiable(layer))
            .filter_map(|(index, (_, row))| Some((index, row.optional(&STRENGTH)?)))
    }

    /// A thick share that one test assesses, or that one sample exempts.
    pub fn sparse(&self) -> Option<&Share> {
        let rests_on_its_test = |share: &Share| {
            share.outcome.is_ok() || self.site.exemption(self.site.layers[share.layer].grading).is_none()
        };
        self.survey.0.iter().find(|share| share.thickness() > THICK_SHARE + SLACK && rests_on_its_test(share))
    }

    pub fn borrowed(&self) -> Option<&Share> {
        self.survey.0.iter().find(|share| share.is_borrowed)
    }
}

fn grading(row: &Inputs) -> Grading {
    let [fines, plasticity, d50, d10] = [&FINES, &PLASTICITY, &D50, &D10].map(|field| row.optional(field));
    Grading { fines, plasticity, d50, d10 }
}

fn site(inputs: &Inputs, rows: &[Inputs]) -> Result<Site, Problem> {
    let is_type_2 = inputs.is(&MOTION, Motion::Type2);
    let road_bridges = |edition| Method::RoadBridges(road_bridges::Method { edition, is_type_2 });
    let method = match inputs.choice(&METHOD) {
        Standard::BoulangerIdriss => Method::BoulangerIdriss(boulanger_idriss::Method {
            magnitude: inputs.needed(&MAGNITUDE)?,
            rod_extension: inputs.number(&ROD_EXTENSION),
            equipment_factor: inputs.number(&EQUIPMENT),
        }),
        Standard::JraLower => road_bridges(None),
        Standard::Jra2017 => road_bridges(Some(Edition::Of2017)),
        Standard::Jra2012 => road_bridges(Some(Edition::Of2012)),
    };
    let (enough, mut bottom) = (Limit::AtLeast(inputs.number(&REQUIRED_STRENGTH)), 0.0);
    let layer = |row: &Inputs| {
        let top = bottom;
        bottom += row.number(&layers::THICKNESS);
        Some(Layer {
            top,
            bottom,
            weights: layers::unit_weights(row)?,
            grading: grading(row),
            is_liquefiable: row.flag(&LIQUEFIABLE),
            is_cemented: row.flag(&TREATED) && row.optional(&STRENGTH).is_some_and(|strength| enough.allows(strength)),
        })
    };
    let energy_ratio = inputs.optional(&ENERGY_RATIO).unwrap_or(method.standard_energy());
    let test = |row: &Inputs| Test {
        depth: row.number(&TEST_DEPTH),
        blows: row.number(&BLOWS),
        grading: grading(row),
        energy_ratio: row.optional(&borehole::ENERGY_RATIO).unwrap_or(energy_ratio),
    };
    Ok(Site {
        method,
        seismic_coefficient: inputs.number(&SEISMIC),
        water: WaterTable { depth: inputs.number(&WATER_DEPTH), unit_weight: inputs.number(&WATER_UNIT_WEIGHT) },
        test_water_depth: inputs.optional(&TEST_WATER_DEPTH).unwrap_or_else(|| inputs.number(&WATER_DEPTH)),
        layers: rows.iter().filter_map(layer).collect(),
        tests: inputs.rows(&TESTS).iter().map(test).collect(),
    })
}
