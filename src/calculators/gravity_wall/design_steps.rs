//! The steps under partial factors: the design values, the factored sums and the utilisation.

use super::analysis::Analysis;
use super::results::*;
use super::working::{self, Titled};
use super::{comparisons, labels, utilisations};
use crate::calculators::parts::backfill;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Layer, Method};
use crate::mechanics::gravity_wall::{
    Arrangement, Assessment, Back, Factoring, Kind, Mode, PartialFactors, Stability, Totals, greatest,
};
use crate::mechanics::partial_factors::StrengthFactors;

/// One check in the arrangement that governs it.
pub struct DesignCheck<'a> {
    pub unfactored: Stability<'a>,
    pub design: Stability<'a>,
    pub mode: Mode,
}

impl<'a> DesignCheck<'a> {
    /// There is none if no combination applies to `cases`.
    fn worst<'b>(cases: impl Iterator<Item = &'b Assessment<'a>>, mode: Mode) -> Option<Self>
    where
        'a: 'b,
    {
        let (case, design) = utilisations::worst(cases.filter(|case| !case.factored.is_empty()), mode)?;
        Some(Self { unfactored: case.unfactored, design, mode })
    }

    /// Each of the wall's checks in `cases`, and then the block's.
    pub fn all(cases: &[Assessment<'a>]) -> Vec<Self> {
        let modes = [Mode::Sliding, Mode::Eccentricity, Mode::Bearing];
        let blocks = cases.iter().filter(|case| case.unfactored.case.kind == Kind::Block);
        let of_the_wall = modes.map(|mode| Self::worst(utilisations::of_the_wall(cases), mode));
        of_the_wall.into_iter().chain([Self::worst(blocks, Mode::Sliding)]).flatten().collect()
    }

    /// The place of the one that is nearest its limit. A block that was sized to be on it counts only if it fails.
    pub fn governing(checks: &[Self]) -> Option<usize> {
        let counts = |check: &Self| check.design.case.kind != Kind::Block || !check.design.passes(check.mode);
        let counted = checks.iter().enumerate().filter(|(_, check)| counts(check));
        greatest(counted, |(_, check)| check.design.usage(check.mode)).map(|(place, _)| place)
    }

    /// `case` is the load case's name. The earth pressure and each force are left to the appendix unless it `has_room`.
    pub fn write(&self, page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, case: &Message, has_room: bool) {
        let (design, mode) = (&self.design, self.mode);
        let name = labels::in_combination(case.clone(), design);
        let titled = |part: Message| working::titled(&name, part);
        let check_heading = titled(labels::MODE_NAMES[mode as usize].1.into());
        let Factoring::By(factors, arrangement) = design.factoring else {
            page.heading(check_heading);
            return self.no_resistance(page, analysis);
        };
        page.in_appendix_unless(has_room, |page| {
            self.earth_pressure(page, inputs, &analysis.rows, (factors, arrangement), &titled);
            working::forces(page, inputs, design, &titled, true);
        });
        page.heading(check_heading);
        let working = design.worse_working(mode);
        page.found(t!("Partial factor on earth pressure", "土圧の部分係数"), "γ_E", Ratio.of(arrangement.earth))
            .note(arrangement_in_words(arrangement, working));
        working::sums(page, design, working, mode != Mode::Sliding);
        if design.usage(mode).is_infinite() {
            return self.no_resistance(page, analysis);
        }
        self.utilisation(page, factors, design.workings[working]);
    }

    fn no_resistance(&self, page: &mut Explanation, analysis: &Analysis) {
        page.state(RESISTANCE, "R_d = 0").note(comparisons::no_resistance(analysis, &self.design, self.mode));
    }

    fn earth_pressure(
        &self,
        page: &mut Explanation,
        inputs: &Inputs,
        rows: &[Inputs],
        (factors, arrangement): (&PartialFactors, &Arrangement),
        titled: Titled,
    ) {
        let (given, case) = (&self.unfactored.case.plane, self.design.case);
        working::define(page, inputs, &self.design, case.plane.surcharge);
        page.heading(titled(t!("design values", "設計値").into()));
        if given.surcharge > 0.0 {
            page.define("q_k", Pressure.of(given.surcharge));
            page.define("γ_Q", Ratio.of(arrangement.surcharge));
            page.define("γ_E", Ratio.of(arrangement.earth));
            let title = t!("Surcharge for the earth pressure", "土圧の算定に用いる上載荷重");
            page.step(title, "q = γ_Q q_k/γ_E", Pressure.of(case.plane.surcharge)).note(t!(
                "The thrust is multiplied by γE in the sums, which leaves the surcharge with its own factor γQ.",
                "土圧合力には集計で γE を乗じるため、上載荷重による分の係数は γQ となります。",
            ));
        }
        let [friction, design_friction] = [given, &case.plane].map(|plane| plane.method.geometry().wall_friction);
        if friction > 0.0 && factors.strength.friction > 1.0 {
            page.define("δ_k", Angle.of(friction));
            page.define("γ_M", Ratio.of(factors.strength.friction));
            let formula = match case.back {
                Back::Wall => "δ = atan(tan(δ_k)/γ_M)",
                _ => "δ = max(atan(tan(δ_k)/γ_M), min(δ_k, β))",
            };
            page.step(t!("Design wall friction angle", "壁面摩擦角の設計値"), formula, Angle.of(design_friction));
        }
        let is_at_rest = matches!(given.method, Method::AtRest { .. });
        let strengths = |page: &mut Explanation, layer: usize| {
            layer_strength(page, [&given.layers[layer], &case.plane.layers[layer]], factors.strength, is_at_rest);
        };
        backfill::working::write_at_design_strength(page, rows, &case.plane, &case.pressures, titled, &strengths);
    }

    fn utilisation(&self, page: &mut Explanation, factors: &PartialFactors, totals: Totals) {
        let (design, mode) = (&self.design, self.mode);
        let Some((_, resistance)) = design.demand_and_resistance(mode) else { return };
        let formula = if mode == Mode::Sliding {
            let title = t!("Design base friction coefficient", "底面の摩擦係数の設計値");
            let frictions = [self.unfactored.wall.base_friction, design.wall.base_friction];
            divided(page, title, ("μ", "μ_k", "μ = μ_k/γ_M"), Ratio, frictions, factors.strength.friction);
            page.define("γ_R", Ratio.of(factors.sliding));
            page.step(RESISTANCE, "R_d = μ V/γ_R", LineForce.of(resistance));
            "η = P/R_d"
        } else if mode == Mode::Eccentricity {
            eccentricity(page, design, totals);
            page.define("λ", Ratio.of(factors.eccentricity));
            "η = e/(λ B)"
        } else {
            eccentricity(page, design, totals);
            self.capacity(page, factors.strength, totals);
            page.define("γ_R", Ratio.of(factors.bearing));
            page.step(RESISTANCE, "R_d = q_f B′/γ_R", LineForce.of(resistance));
            "η = V/R_d"
        };
        page.step(t!("Utilisation", "照査比"), formula, Ratio.of(design.usage(mode)));
    }

    fn capacity(&self, page: &mut Explanation, factors: StrengthFactors, totals: Totals) {
        let foundations = self.unfactored.wall.foundation.zip(self.design.wall.foundation);
        let Some(((given, design), width)) = foundations.zip(self.design.effective_width(totals)) else { return };
        let title = t!("Design friction angle of the foundation", "基礎地盤のせん断抵抗角の設計値");
        let (symbols, angles) =
            (("φ_f", "φ_k", "φ_f = atan(tan(φ_k)/γ_M)"), [given.friction_angle, design.friction_angle]);
        divided(page, title, symbols, Angle, angles, factors.friction);
        let title = t!("Design cohesion of the foundation", "基礎地盤の粘着力の設計値");
        let (symbols, cohesions) = (("c_f", "c_k", "c_f = c_k/γ_M"), [given.cohesion, design.cohesion]);
        divided(page, title, symbols, Pressure, cohesions, given.factor_on_cohesion(factors));
        working::capacity(page, design, totals, width);
    }
}

const RESISTANCE: Text = t!("Design resistance", "設計抵抗力");

fn eccentricity(page: &mut Explanation, design: &Stability, totals: Totals) {
    if let Some(e) = design.in_working(Mode::Eccentricity, totals) {
        page.step(t!("Design eccentricity", "偏心量の設計値"), working::eccentricity(design, totals), Length.of(e));
    }
}

/// A design strength from its characteristic value. One that the factor leaves as it is needs no step.
fn divided(
    page: &mut Explanation,
    title: Text,
    (symbol, given_symbol, formula): (&'static str, &'static str, &'static str),
    measure: Measure,
    [given, design]: [f64; 2],
    factor: f64,
) {
    if factor > 1.0 && given > 0.0 {
        page.define(given_symbol, measure.of(given));
        page.define("γ_M", Ratio.of(factor));
        page.step(title, formula, measure.of(design));
    } else {
        page.define(symbol, measure.of(design));
    }
}

/// `layers` are the characteristic one and the design one.
fn layer_strength(page: &mut Explanation, layers: [&Layer; 2], factors: StrengthFactors, is_at_rest: bool) {
    let (title, symbols) =
        (t!("Design friction angle", "せん断抵抗角の設計値"), ("φ", "φ_k", "φ = atan(tan(φ_k)/γ_M)"));
    divided(page, title, symbols, Angle, layers.map(|layer| layer.friction_angle), factors.friction);
    let (title, symbols) = (t!("Design cohesion", "粘着力の設計値"), ("c", "c_k", "c = c_k/γ_M"));
    let factor = layers[0].factor_on_cohesion(factors);
    divided(page, title, symbols, Pressure, layers.map(|layer| layer.strength.cohesion), factor);
    if is_at_rest && layers[0].treated {
        let title = t!("Design unconfined compressive strength", "一軸圧縮強さの設計値");
        let strengths = layers.map(|layer| layer.strength.unconfined);
        divided(page, title, ("q_u", "q_uk", "q_u = q_uk/γ_M"), Pressure, strengths, factors.undrained);
    }
}

fn arrangement_in_words(arrangement: &Arrangement, working: usize) -> Message {
    let Arrangement { wall, soil, water, surcharge, bollard, .. } = *arrangement;
    let words = t!(
        "The worst arrangement is at the {working}. Its other factors are {wall} on the wall's weight, {soil} on the \
         soil's weight, {water} on water pressure, {surcharge} on the surcharge and {bollard} on the bollard pull.",
        "最も不利となるのは{working}です。そのほかの係数は、壁体の重量 {wall}、土の重量 {soil}、水圧 {water}、\
         上載荷重 {surcharge}、けん引力 {bollard} です。",
    );
    let factors = [("wall", wall), ("soil", soil), ("water", water), ("surcharge", surcharge), ("bollard", bollard)];
    let words = words.with("working", labels::WORKING_NAMES[working]);
    factors.into_iter().fold(words, |words, (name, factor)| words.with(name, Ratio.of(factor)))
}

/// Where each check's greatest utilisation and the design bearing pressure come from.
pub fn summary(page: &mut Explanation, cases: &[Assessment]) {
    page.heading(t!("Utilisations", "照査比"));
    for (mode, check) in utilisations::CHECKS {
        let Some((_, worst)) = utilisations::worst(utilisations::of_the_wall(cases), mode) else { continue };
        let note = if worst.factors().is_some() || mode == Mode::Eccentricity {
            t!("This is the greatest, in “{case}”.", "「{case}」での値が最大です。")
        } else {
            t!(
                "This is the required factor of safety over the actual one, in “{case}”.",
                "「{case}」での、安全率に対する所要安全率の比です。",
            )
        };
        let case = labels::in_combination(labels::case(worst.case.kind).into(), &worst);
        page.found_result(check.result(), "η").note(note.with("case", case));
    }
    let Some((stability, working, _)) = utilisations::design_pressure(cases) else { return };
    let totals = stability.workings[working];
    page.define("B", Length.of(stability.width));
    page.define("V", LineForce.of(totals.vertical));
    page.define("e", Length.of(stability.in_working(Mode::Eccentricity, totals).unwrap_or(0.0)));
    let note = t!("V and e are design values in “{case}”.", "V と e は「{case}」での設計値です。");
    let case = labels::in_combination(labels::case(stability.case.kind).into(), &stability);
    page.result(&DESIGN_PRESSURE, "p_d = V/(B - 2 e)").note(note.with("case", case));
}
