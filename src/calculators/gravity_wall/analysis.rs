//! The wall's cases at its width, and the widths that it needs.

use super::fields::*;
use super::{labels, reading};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::{backfill, treatment};
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Method, SAME_DEPTH};
use crate::mechanics::gravity_wall::{Assessment, Back, Case, Collapse, Design, GravityWall, Kind, Mode, Stability};

/// With no strength required, treated sand weaker than this is not relied on to stay solid.
const LEAST_STRENGTH: f64 = STANDARD_STRENGTH / 2.0;

pub struct Analysis {
    /// The layers as they are treated, down to the last.
    pub rows: Vec<Inputs>,
    /// As it was entered, whether or not its treatment counts, with a blank treated width filled in.
    pub given: GravityWall,
    pub design: Design,
    /// The block case of a treated width that was left blank. It follows the wall's width, so it cannot set it.
    pub found_block: Option<Case>,
    pub width: f64,
    pub required: Option<f64>,
    /// For each of the design's cases alone.
    pub each_required: Vec<Option<f64>>,
    pub required_treated: Option<f64>,
    /// With a treated layer: the width that the plain wall needs if it can stand, and its cases.
    pub untreated: Option<(f64, Design)>,
}

impl Analysis {
    /// The searches for the widths take most of the time, so they are left out unless they are `wanted`.
    pub fn new(inputs: &Inputs, is_foundation_cemented: bool, wanted: bool) -> Result<Self, Problem> {
        let rows = treatment::treated_layers(inputs, &LAYERS, backfill::is_liquefiable);
        let shape = reading::shape(inputs).ok_or_else(|| Problem::required(&HEIGHT))?;
        let mut given = reading::wall(inputs, &rows, shape, is_foundation_cemented);
        let refusal = |collapse| cannot_stand(collapse, Names(&rows));
        let design = given.clone().design().map_err(refusal)?;
        let searches = wanted || !inputs.has(&WIDTH);
        let (each_required, required) = if searches { design.search().widths() } else { (Vec::new(), None) };
        let width = inputs.optional(&WIDTH).or(required).ok_or_else(|| no_width_suffices(&design, Names(&rows)))?;
        let untreated = (wanted && given.is_treated()).then(|| least_width(given.plain())).flatten();

        let wedge = design.wedge.filter(|_| wanted || !inputs.has(&TREATED_WIDTH));
        let required_treated = wedge.and_then(|wedge| given.required_treated_width(width, wedge.width));
        let mut found_block = None;
        if let (Some(wedge), None) = (wedge, given.treated_width) {
            let treated_width = required_treated.unwrap_or(wedge.width);
            given.treated_width = Some(treated_width);
            found_block = given.block_case(treated_width).map_err(refusal)?;
        }
        Ok(Self { rows, given, design, found_block, width, required, each_required, required_treated, untreated })
    }

    pub fn names(&self) -> Names<'_> {
        Names(&self.rows)
    }

    fn load_cases(&self) -> impl Iterator<Item = &Case> {
        self.design.cases.iter().chain(&self.found_block)
    }

    /// With no partial factors.
    pub fn cases(&self) -> impl Iterator<Item = Stability<'_>> {
        self.load_cases().map(|case| self.design.wall.stability(case, self.width))
    }

    pub fn assessments(&self) -> Vec<Assessment<'_>> {
        self.load_cases().map(|case| self.design.wall.assess(case, self.width)).collect()
    }

    /// Whether partial factors apply to any load case.
    pub fn is_factored(&self) -> bool {
        self.load_cases().any(Case::is_factored)
    }

    /// Whether any load case is held to global factors.
    pub fn has_global_factors(&self) -> bool {
        !self.load_cases().all(Case::is_factored)
    }

    pub fn block(&self) -> Option<Assessment<'_>> {
        let block = self.load_cases().find(|case| case.kind == Kind::Block)?;
        Some(self.design.wall.assess(block, self.width))
    }

    /// The case that is nearest its limit. A block that was sized to be on its limit counts only if it fails.
    pub fn critical(&self) -> Assessment<'_> {
        let wall = self.design.governing(self.width);
        let is_worse = |block: &Assessment| !block.passes(Mode::Sliding) && block.usage() > wall.usage();
        self.block().filter(is_worse).unwrap_or(wall)
    }

    /// If Coulomb's method is applied to a virtual back in any case.
    pub fn virtual_back_friction(&self) -> Option<f64> {
        let is_coulomb = matches!(self.given.backfill.method, Method::Coulomb { .. });
        let has_virtual_back = matches!(self.given.back(), Back::Virtual) || self.block().is_some();
        (is_coulomb && has_virtual_back).then_some(self.given.virtual_back_friction)
    }

    /// The weakest of the treated layers that the liquefied case takes to stay solid, with its unconfined strength.
    pub fn weakest_against_liquefaction(&self) -> Option<(usize, f64)> {
        let wall = &self.design.wall;
        let relied_on = wall.backfill.saturated_sands().filter(|(_, layer)| layer.treated && wall.liquefies());
        relied_on.map(|(index, layer)| (index, layer.strength.unconfined)).min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// The same, if it is too weak for that.
    pub fn too_weak(&self, inputs: &Inputs) -> Option<(usize, f64)> {
        let enough = Limit::AtLeast(inputs.optional(&REQUIRED_STRENGTH).unwrap_or(LEAST_STRENGTH));
        self.weakest_against_liquefaction().filter(|&(_, strength)| !enough.allows(strength))
    }

    pub fn foundation_liquefies(&self, inputs: &Inputs) -> bool {
        inputs.optional(&LIQUEFIED_DEPTH) > Some(self.given.shape.height + SAME_DEPTH)
    }

    pub fn untreated_width(&self) -> Option<f64> {
        self.untreated.as_ref().map(|(width, _)| *width)
    }

    /// The case that sets the plain wall's width, at that width.
    pub fn untreated_case(&self) -> Option<Assessment<'_>> {
        self.untreated.as_ref().map(|(width, design)| design.governing(*width))
    }

    /// To the centimetre, as both widths are.
    pub fn saving(&self) -> Option<f64> {
        Some((100.0 * (self.untreated_width()? - self.required?)).round() / 100.0)
    }
}

fn least_width(wall: GravityWall) -> Option<(f64, Design)> {
    let design = wall.design().ok()?;
    let width = design.search().widths().1?;
    Some((width, design))
}

/// Says so if the backfill cannot stand at its design strength, which no width can mend.
pub fn design_collapse(design: &Design, names: Names) -> Option<Message> {
    let cases = design.cases.iter().map(|case| design.wall.assess(case, design.wall.shape.narrowest()));
    cases.flat_map(|case| case.factored).find_map(|each| Some(labels::collapse(names, &each, each.collapse()?)))
}

fn no_width_suffices(design: &Design, names: Names) -> Problem {
    let message = t!(
        "No base width up to five times the wall height passes every check. Enter a base width to see which checks \
         fail.",
        "壁高の5倍までに、すべての照査を満たす幅がありません。幅を入力すると、満たさない項目を確認できます。",
    );
    let collapsed = t!("No base width passes. {cause}", "照査を満たす幅がありません。{cause}");
    let message = design_collapse(design, names).map_or(message.into(), |cause| collapsed.with("cause", cause));
    Problem::at(&WIDTH, "no-width-suffices", message).because(Cause::Collapse)
}

/// Says so if the layer stands as it was entered, and fails only in a case that takes its cohesion away.
fn cannot_stand(Collapse { kind, plane, failure }: Collapse, names: Names) -> Problem {
    let mut problem = backfill::cannot_stand(&plane, names, failure);
    if matches!(kind, Kind::Uncured | Kind::Softened | Kind::Block) {
        let message = t!(
            "{problem} The layer's cohesion does not count in the case “{case}”.",
            "{problem}「{case}」では、この層の粘着力を見込みません。",
        );
        problem.message = message.with("problem", problem.message).with("case", labels::case(kind));
    }
    problem
}

pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, analysis @ Analysis { given, width, .. }: &Analysis) {
    backfill::derive_blanks(page, inputs, &given.backfill, analysis.names());
    let (is_shaken, is_treated) = (given.seismic_coefficient > 0.0, given.is_treated());
    page.derive(inputs, &WIDTH, *width);
    page.derive(inputs, &TREATED_WIDTH, given.treated_width);
    page.derive(inputs, &VIRTUAL_FRICTION, analysis.virtual_back_friction());
    page.derive(inputs, &SEISMIC_SURCHARGE, is_shaken.then_some(given.seismic_surcharge));
    page.derive(inputs, &UNCURED_SURCHARGE, is_treated.then_some(given.uncured.surcharge));
    page.derive(inputs, &UNCURED_BOLLARD, is_treated.then_some(given.uncured.bollard_pull));
    page.derive(inputs, &SEISMIC_ALLOWABLE, given.seismic_limits.pressure.filter(|_| is_shaken || is_treated));
}
