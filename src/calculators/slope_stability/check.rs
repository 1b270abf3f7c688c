//! The check of the factor of safety, and what keeps a pass undecided.

use super::analysis::{Analysis, Case};
use super::fields::*;
use super::ground::{self, Term};
use super::ground_fields::*;
use super::reporting::case_name;
use super::results::*;
use super::suggestions;
use crate::calculators::parts::backfill;
use crate::calculators::parts::layers::Names;
use crate::framework::Value;
use crate::framework::prelude::*;
use crate::mechanics::numeric::tan;
use crate::mechanics::slope::{Section, Slope, Trial};

/// Below this friction angle, a cohesive soil's strength is a total-stress one, which does not last.
const LEAST_DRAINED_ANGLE: f64 = 10.0;
/// A slope with less of such soil in its height does not depend on it.
const LEAST_UNDRAINED_HEIGHT: f64 = 1.0;
/// A case whose slip is cut short by the section could govern if it is within this multiple of the least factor.
const WITHIN_REACH: f64 = 1.25;

/// Why a pass cannot be given yet, and the edits that would settle it.
type Doubt = (Message, Vec<SuggestedEdit>);

pub fn judge(inputs: &Inputs, analysis: &Analysis, required: f64, report: &mut Report) {
    let governing = analysis.governing();
    let label = if analysis.searched.is_empty() { FACTOR.label } else { GOVERNING_FACTOR.label };
    let check = report.check("stability", label, Ratio.of(governing.factor()), Limit::AtLeast(required));
    check.in_case(case_name(inputs, governing));
    if !check.passes() {
        let message = t!(
            "The factor of safety is below the required {required}.",
            "安全率が所要安全率 {required} を下回っています。",
        );
        report.notice(Notice::caution("below-required", message.with("required", Ratio.of(required))));
    } else if let Some((doubt, suggestions)) = liquefied_ground(inputs)
        .or_else(|| no_drained_strength(inputs, &governing.slope))
        .or_else(|| no_groundwater(inputs))
        .or_else(|| unsearched_seam(analysis))
        .or_else(|| short_section(inputs, analysis, required))
        .or_else(|| short_log(inputs, analysis, required))
    {
        check.withhold_pass(doubt, suggestions);
    }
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
    let (soil, enter) = match layer.checked_sub(ground::fill_count(inputs)) {
        Some(row) => (
            backfill::layer_case(Names(inputs.rows(&LAYERS)), row),
            SuggestedEdit::enter_cell(&LAYERS, row, &FRICTION_ANGLE),
        ),
        None => (t!("The fill", "盛土材").into(), SuggestedEdit::enter(&FILL_FRICTION)),
    };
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

fn unsearched_seam(analysis: &Analysis) -> Option<Doubt> {
    let doubt = t!(
        "No circle fails, but none can follow the thin weak layer. Search non-circular slips too.",
        "円弧では満足しますが、薄い弱層に沿うすべりが未照査です。非円弧すべりも探索してください。",
    );
    analysis.seam().map(|_| (doubt.into(), vec![suggestions::search_all()]))
}

fn short_section(inputs: &Inputs, analysis: &Analysis, required: f64) -> Option<Doubt> {
    let could_govern = |case: &&Case| case.factor() <= WITHIN_REACH * analysis.governing().factor();
    let doubt = t!(
        "The slip ends at the edge of the section, and a longer slip may be more critical. Extend the ground.",
        "すべり面が断面の端に達しており、より大きなすべりが危険な可能性があります。断面を延長してください。",
    );
    let is_cut_short = analysis.searches().filter(could_govern).any(Case::is_at_the_edge);
    let holds = |case: Case| Limit::AtLeast(required).allows(case.factor());
    (is_cut_short && !analysis.with_longer_ground(inputs).is_some_and(holds))
        .then(|| (doubt.into(), vec![suggestions::extend_ground(inputs)]))
}

fn short_log(inputs: &Inputs, analysis: &Analysis, required: f64) -> Option<Doubt> {
    let deeper = analysis.with_deeper_base(inputs).filter(|case| !Limit::AtLeast(required).allows(case.factor()))?;
    let doubt = t!(
        "If the last layer extends {depth} deeper, the factor of safety is {factor}. Add the deeper layers, or \
         declare that firm ground lies below the last layer.",
        "最下層がさらに {depth} 続くと、安全率は {factor} になります。その下の層を追加するか、\
         最下層の下が堅固な地盤であることを指定してください。",
    );
    let depth = Length.of(analysis.main().slope.base_level - deeper.slope.base_level);
    let declare = SuggestedEdit::new(FIRM_BASE.label).set(FIRM_BASE.key, Value::Bool(true));
    Some((doubt.with("depth", depth).with("factor", FACTOR.shown(deeper.factor())), vec![declare]))
}
