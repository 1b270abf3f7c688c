//! The check of the factor of safety, and what keeps a pass undecided.

use super::analysis::{Case, Slips};
use super::fields::*;
use super::ground::{self, Term};
use super::ground_fields::*;
use super::reporting::case_name;
use super::results::*;
use super::suggestions;
use super::verification::{Verification, Verifications};
use crate::framework::prelude::*;
use crate::framework::{Check, Value};
use crate::mechanics::numeric::tan;
use crate::mechanics::slope::{Section, Slope, Trial};

/// Below this friction angle, a cohesive soil's strength is a total-stress one, which does not last.
const LEAST_DRAINED_ANGLE: f64 = 10.0;
/// A slope with less of such soil in its height does not depend on it.
const LEAST_UNDRAINED_HEIGHT: f64 = 1.0;
/// A case whose slip is cut short by the section could govern if it is within this multiple of the least margin.
const WITHIN_REACH: f64 = 1.25;

/// Why a pass cannot be given yet, and the edits that would settle it.
type Doubt = (Message, Vec<SuggestedEdit>);

/// Slips, and the factor that they must reach.
#[derive(Clone, Copy)]
struct Demand<'a> {
    slips: &'a Slips,
    required: f64,
}

impl Demand<'_> {
    fn is_met_by(self, case: &Case) -> bool {
        Limit::AtLeast(self.required).allows(case.factor())
    }

    fn margin(self, case: &Case) -> f64 {
        case.factor() / self.required
    }
}

/// `entered` are the slips of the values as entered.
pub fn judge(inputs: &Inputs, entered: &Slips, verifications: &Verifications, report: &mut Report) {
    let governing = verifications.governing();
    let unfactored = entered.governing();
    let is_unstable = !verifications.are_global() && !Limit::AtLeast(1.0).allows(unfactored.factor());
    let check = match governing {
        Some(governing) => compare(inputs, entered, governing, report),
        None => report.check("stability", FACTOR.label, Ratio.of(unfactored.factor()), Limit::AtLeast(1.0)),
    };
    let shortfall = governing.filter(|_| !check.passes()).map(shortfall);
    if is_unstable && shortfall.is_none() {
        let reason = t!(
            "The factor of safety with no partial factors is {factor}. A slope whose factor is below 1 fails under \
             any combination.",
            "部分係数を考慮しない安全率が {factor} です。これが 1 未満の斜面は、どの組合せでも不合格とします。",
        );
        check.in_case(case_name(inputs, unfactored)).fail(reason.with("factor", FACTOR.shown(unfactored.factor())));
    } else if check.passes()
        && let Some((doubt, suggestions)) = doubt(inputs, entered, verifications)
    {
        check.withhold_pass(doubt.clone(), suggestions);
        if governing.is_none() {
            check.undecided(doubt);
        }
    }
    report.notices.extend(shortfall);
    leave_unchecked(inputs, unfactored, report);
}

fn compare<'a>(inputs: &Inputs, entered: &Slips, governing: &Verification, report: &'a mut Report) -> &'a mut Check {
    let label = match governing.combination {
        Some(_) => DESIGN_FACTOR.label,
        None if entered.searched.is_empty() => FACTOR.label,
        None => GOVERNING_FACTOR.label,
    };
    let check = report.check("stability", label, Ratio.of(governing.factor()), Limit::AtLeast(governing.required));
    match governing.case() {
        Some(case) => check.in_case(case_name(inputs, case)),
        None => check
            .because(t!("Nothing drives a slip under the design loads.", "設計荷重ではすべりを起こす力がありません。")),
    };
    if let Some(combination) = governing.combination {
        check.under(combination);
        if governing.has_no_resistance() {
            check.fail(t!("The critical slip has no resistance.", "臨界すべり面に抵抗力がありません。"));
        }
    }
    check
}

fn shortfall(governing: &Verification) -> Notice {
    let message = match governing.combination {
        Some(combination) => t!(
            "In combination {name}, the factor of safety with design values is below the required {required}.",
            "組合せ {name} で、設計用値による安全率が所要値 {required} を下回っています。",
        )
        .with("name", &*combination.name),
        None => t!(
            "The factor of safety is below the required {required}.",
            "安全率が所要安全率 {required} を下回っています。",
        )
        .into(),
    };
    Notice::caution("below-required", message.with("required", Ratio.of(governing.required)))
}

/// The first reason to withhold a pass, in any load case and combination. Those that cost a search come last.
fn doubt(inputs: &Inputs, entered: &Slips, verifications: &Verifications) -> Option<Doubt> {
    let demands = demands(entered, verifications);
    let each = || demands.iter().copied();
    let least = each().map(|demand| demand.margin(demand.slips.governing())).fold(f64::INFINITY, f64::min);
    (verifications.unspecified.map(no_criterion))
        .or_else(|| liquefied_ground(inputs))
        .or_else(|| each().find_map(|demand| no_drained_strength(inputs, &demand.slips.governing().slope)))
        .or_else(|| no_groundwater(inputs))
        .or_else(|| verifications.all.iter().any(Verification::is_unsolved).then(unsolved_slip))
        .or_else(|| each().find_map(|demand| unsearched_seam(demand.slips)))
        .or_else(|| each().find_map(|demand| short_section(inputs, demand, least)))
        .or_else(|| each().find_map(|demand| short_log(inputs, demand)))
}

/// Each set of slips once, with the most that is required of it. Under combinations the entered values must reach 1.
fn demands<'a>(entered: &'a Slips, verifications: &'a Verifications) -> Vec<Demand<'a>> {
    let verified =
        verifications.all.iter().filter_map(|each| Some(Demand { slips: each.slips()?, required: each.required }));
    let unfactored = (!verifications.are_global()).then_some(Demand { slips: entered, required: 1.0 });
    let mut demands: Vec<Demand> = Vec::new();
    for demand in verified.chain(unfactored) {
        match demands.iter_mut().find(|known| known.slips.loading == demand.slips.loading) {
            Some(known) => known.required = known.required.max(demand.required),
            None => demands.push(demand),
        }
    }
    demands
}

fn leave_unchecked(inputs: &Inputs, governing: &Case, report: &mut Report) {
    let slips = match governing.study.trial {
        Trial::Search(_) => t!("non-circular slips, ", "非円弧すべり、"),
        _ => Text::NONE,
    };
    let term = if inputs.flag(&TEMPORARY) { t!("long-term stability, ", "長期の安定、") } else { Text::NONE };
    let rest = t!(
        "{slips}{term}slips outside the search limits, rapid drawdown, settlement, seepage, liquefaction, internal \
         stability of walls and columns",
        "{slips}{term}探索範囲外のすべり、水位の急低下、沈下、浸透、液状化、壁体・改良体の内部安定",
    );
    report.leaves_unchecked(rest.with("slips", slips).with("term", term));
}

fn no_criterion(situation: Situation) -> Doubt {
    let doubt = match situation {
        Situation::Normal => t!(
            "The design basis has no combination for the normal load case. Enter the required factor of safety for it.",
            "設計基準に常時の組合せがありません。常時の所要安全率を入力してください。",
        ),
        Situation::Seismic => t!(
            "The design basis has no combination for an earthquake. Enter the required factor of safety for it.",
            "設計基準に地震時の組合せがありません。地震時の所要安全率を入力してください。",
        ),
    };
    (doubt.into(), vec![SuggestedEdit::enter(&REQUIRED_FACTOR)])
}

fn unsolved_slip() -> Doubt {
    let doubt = t!(
        "The specified slip surface has no admissible solution in one of the load cases or combinations. Add a \
         tension crack, make its ends less steep, or search instead.",
        "指定したすべり面には、妥当な解が得られない荷重ケースまたは組合せがあります。引張亀裂を設けるか、両端を緩くするか、\
         探索に切り替えてください。",
    );
    (doubt.into(), vec![suggestions::search_all()])
}

fn liquefied_ground(inputs: &Inputs) -> Option<Doubt> {
    let doubt = t!(
        "Ground in this section liquefies, and the factor of safety assumes that the ground keeps its strength. \
         Treat the liquefiable ground.",
        "断面内の地盤が液状化しますが、安全率はその強度が保たれることを前提としています。\
         その地盤を改良してください。",
    );
    inputs.flag(&LIQUEFIES).then(|| (doubt.into(), vec![SuggestedEdit::enter(&LIQUEFIES)]))
}

fn declare_temporary() -> SuggestedEdit {
    SuggestedEdit::new(t!("Treat as temporary works", "仮設として扱う")).set(TEMPORARY.key, Value::Bool(true))
}

fn no_drained_strength(inputs: &Inputs, slope: &Slope) -> Option<Doubt> {
    if inputs.flag(&TEMPORARY) {
        return None;
    }
    let long_term = ground::slope(inputs, Term::Long)?.layers;
    let lacks_friction = |layer: usize| {
        let is_cohesive = slope.layers[layer].cohesion > 0.0 || slope.layers[layer].cohesion_gradient > 0.0;
        is_cohesive && long_term[layer].friction < tan(LEAST_DRAINED_ANGLE)
    };
    let (thickness, layer) = Section::new(slope.clone()).thickness_above_toe(lacks_friction)?;
    let enter = match layer.checked_sub(ground::fill_count(inputs)) {
        Some(row) => SuggestedEdit::enter_cell(&LAYERS, row, &FRICTION_ANGLE),
        None => SuggestedEdit::enter(&FILL_FRICTION),
    };
    let soil = ground::soil_name(inputs, layer);
    let doubt = t!(
        "{soil} has only a short-term strength, and clay slopes weaken as they drain. Enter its drained friction angle \
         and cohesion, or declare the slope temporary.",
        "{soil}には短期の強度しかありません。粘土の斜面は排水とともに弱くなります。排水条件のせん断抵抗角と粘着力を入力するか、\
         仮設として扱ってください。",
    );
    (thickness >= LEAST_UNDRAINED_HEIGHT - 1e-9).then(|| (doubt.with("soil", soil), vec![enter, declare_temporary()]))
}

fn no_groundwater(inputs: &Inputs) -> Option<Doubt> {
    let rows = inputs.rows(&LAYERS);
    let is_given = inputs.has(&WATER_DEPTH)
        || inputs.has(&WATER_LEVEL)
        || inputs.has(&WATER_TABLE)
        || rows.iter().any(|row| row.has(&PORE_PRESSURE_RATIO));
    let matters = !inputs.flag(&TEMPORARY) && (ground::is_cut(inputs) || rows.iter().any(ground::has_both_strengths));
    let doubt = t!(
        "The slope is stable when dry, but no groundwater is given. Enter the water table depth, even if the water \
         lies below the slope.",
        "地下水がなければ安定ですが、地下水位が未入力です。斜面より深い場合も、地下水位の深さを入力してください。",
    );
    (matters && !is_given).then(|| (doubt.into(), vec![SuggestedEdit::enter(&WATER_DEPTH), declare_temporary()]))
}

fn unsearched_seam(slips: &Slips) -> Option<Doubt> {
    let doubt = t!(
        "No circle fails, but none can follow the thin weak layer. Search non-circular slips too.",
        "円弧では満足しますが、薄い弱層に沿うすべりが未照査です。非円弧すべりも探索してください。",
    );
    slips.seam().map(|_| (doubt.into(), vec![suggestions::search_all()]))
}

/// `least` is the least margin of any demand.
fn short_section(inputs: &Inputs, demand: Demand, least: f64) -> Option<Doubt> {
    let could_govern = |case: &&Case| demand.margin(case) <= WITHIN_REACH * least;
    let doubt = t!(
        "The slip ends at the edge of the section, and a longer slip may be more critical. Extend the ground.",
        "すべり面が断面の端に達しており、より大きなすべりが危険な可能性があります。断面を延長してください。",
    );
    let is_cut_short = demand.slips.searches().filter(could_govern).any(Case::is_at_the_edge);
    let holds = |case: Case| demand.is_met_by(&case);
    (is_cut_short && !demand.slips.with_longer_ground(inputs).is_some_and(holds))
        .then(|| (doubt.into(), vec![suggestions::extend_ground(inputs)]))
}

fn short_log(inputs: &Inputs, demand: Demand) -> Option<Doubt> {
    let deeper = demand.slips.with_deeper_base(inputs).filter(|case| !demand.is_met_by(case))?;
    let doubt = t!(
        "If the last layer extends {depth} deeper, the factor of safety{values} is {factor}. Add the deeper layers, or \
         declare that firm ground lies below the last layer.",
        "最下層がさらに {depth} 続くと、{values}安全率は {factor} になります。その下の層を追加するか、\
         最下層の下が堅固な地盤であることを指定してください。",
    );
    let depth = Length.of(demand.slips.main().slope.base_level - deeper.slope.base_level);
    let values = if demand.slips.loading.is_factored() {
        t!(" with design values", "設計用値による")
    } else {
        Text::NONE
    };
    let doubt = doubt.with("values", values);
    let declare = SuggestedEdit::new(FIRM_BASE.label).set(FIRM_BASE.key, Value::Bool(true));
    Some((doubt.with("depth", depth).with("factor", FACTOR.shown(deeper.factor())), vec![declare]))
}
