use super::analysis::{Analysis, Case, Slips};
use super::fields::*;
use super::ground_fields::*;
use super::results::*;
use super::works_fields::*;
use super::{ground, suggestions};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::COLUMNS_MAY_BEND;
use crate::framework::prelude::*;
use crate::mechanics::slope::{Critical, Method, Slope, Trial, tension_crack_depth};

/// Above this, soil that is taken to stay whole at the top of a slip adds strength that matters.
const CRACKING_COHESION: f64 = 10.0;

/// `design` are the slips of the governing combination, where they differ.
pub fn raise(inputs: &Inputs, analysis: &Analysis, design: Option<&Slips>, report: &mut Report) {
    if analysis.slips.governing().factor() < 1.0 {
        let message = t!(
            "The factor of safety is below 1, so the slope fails by this method.",
            "安全率が 1 未満です。この計算法では斜面は崩壊します。",
        );
        report.notice(Notice::caution("unstable", message));
    }
    of_the_slips(inputs, &analysis.slips, report);
    if let Some(design) = design {
        let mut further = Report::default();
        of_the_slips(inputs, design, &mut further);
        further.notices.retain(|notice| report.notices.iter().all(|raised| raised.code != notice.code));
        report.notices.append(&mut further.notices);
    }
    of_the_works(inputs, &analysis.slips.main().slope, report);
    if inputs.flag(&FIND_YIELD) && report.wants_any(&[&YIELD]) && analysis.yield_coefficient.is_none() {
        let message = t!(
            "No seismic coefficient from 0 to 1 brings the minimum factor of safety to 1, so there is no yield \
             seismic coefficient.",
            "0〜1 の水平震度では最小安全率が 1 にならないため、降伏震度はありません。",
        );
        report.notice(Notice::note("no-yield-coefficient", message));
    }
}

fn of_the_slips(inputs: &Inputs, slips: &Slips, report: &mut Report) {
    of_the_search(inputs, slips, report);
    of_the_crack(inputs, slips.main(), report);
    of_the_method(inputs, slips, report);
}

fn of_the_search(inputs: &Inputs, slips: &Slips, report: &mut Report) {
    let Some((case, limits)) = slips.searches().next().and_then(|case| Some((case, case.limits()?))) else {
        let message = t!(
            "This factor of safety is for the specified slip surface, which may not be the critical one.",
            "指定したすべり面の安全率で、最小の安全率とは限りません。",
        );
        return report.notice(Notice::caution("given-slip", message).suggesting(suggestions::search_all()));
    };
    if let Some(seam) = slips.seam().and_then(|layer| layer.checked_sub(ground::fill_count(inputs))) {
        let message = t!(
            "Layer {layer} is thin and weak. No circle can follow the layer, so this factor of safety may be far \
             too high.",
            "{layer}は薄い弱層です。円弧はこの層に沿えないため、安全率を大きく見積もるおそれがあります。",
        );
        let message = message.with("layer", Names(inputs.rows(&LAYERS)).mention(seam));
        report.notice(Notice::caution("thin-weak-layer", message).suggesting(suggestions::search_all()));
    }
    if case.is_at_the_edge() || case.is_at_a_limit() {
        let message = t!(
            "The slip ends at the edge of the section or at a search limit, so a more critical slip may lie \
             beyond. Extend the section or widen the limits.",
            "すべり面の端が断面または探索範囲の端にあり、その外側により危険なすべりがあるかもしれません。\
             範囲を広げてください。",
        );
        report.notice(Notice::caution("at-search-limit", message));
    }
    if case.reaches_the_base() {
        let message = t!(
            "The slip reaches the base, so the factor of safety relies on firm ground at that level.",
            "すべり面が基盤面に達しています。この安全率は、基盤が十分に強いことを前提とします。",
        );
        report.notice(Notice::note("reaches-base", message));
    }
    if case.critical.depth < 1.2 * limits.minimum_depth {
        let message = t!(
            "The critical slip is at the minimum depth. A shallow slip in a sand face or under a narrow load hides \
             the deep slip, and the effect of any improvement. Increase the minimum slip depth to check the deep \
             slip too.",
            "すべり面が最小深さで決まっています。砂質ののり面や狭い荷重の浅いすべりが、\
             深いすべりと改良の効果を隠しています。最小深さを大きくして確認してください。",
        );
        report.notice(Notice::note("shallow-slip", message).at(&MINIMUM_DEPTH));
    }
}

fn of_the_crack(inputs: &Inputs, case: &Case, report: &mut Report) {
    let (Critical { found, slices, balance, .. }, slope) = (&case.critical, &case.slope);
    let is_assumed = case.limits().is_some() && !inputs.has(&CRACK_DEPTH);
    let pulled = slices.iter().zip(&balance.forces).filter(|(_, forces)| forces.normal < 0.0);
    let [pulled, whole]: [f64; 2] =
        [pulled.map(|(slice, _)| slice.length).sum(), slices.iter().map(|slice| slice.length).sum()];
    if !is_assumed && pulled > 0.1 * whole {
        let message = t!(
            "Over a tenth of the slip surface is in tension, which soil cannot carry. Add a tension crack, or \
             deepen the crack.",
            "すべり面の1割以上が引張りになっています。引張亀裂を設けるか、深くしてください。",
        );
        report.notice(Notice::caution("tension-in-slip", message));
    }
    if !is_assumed
        && slope.crack_depth == 0.0
        && slices.first().is_some_and(|first| first.soil.cohesion > CRACKING_COHESION)
    {
        let message = t!(
            "The slip starts in cohesive soil, with no tension crack. Stiff fill on soft clay cracks, and the factor of \
             safety can then be a quarter too high or more.",
            "すべり面の上端が粘性土にあり、引張亀裂を考慮していません。軟弱地盤上の硬い盛土には亀裂が入り、安全率を 25% \
             以上過大に評価することがあります。",
        );
        let (notice, depth) = (Notice::caution("no-crack", message).at(&CRACK_DEPTH), tension_crack_depth(slope));
        let suggestion = SuggestedEdit::new(t!("Allow for a tension crack", "亀裂を考慮する"));
        let suggestion = match case.limits() {
            Some(_) => suggestion.clear(CRACK_DEPTH.key),
            None => suggestion.set(CRACK_DEPTH.key, (10.0 * depth).ceil() / 10.0),
        };
        report.notice(if depth > 0.0 { notice.suggesting(suggestion) } else { notice });
    }
    if found.slip.cracked && slices.first().is_some_and(|first| first.horizontal > first.shaking) && found.factor < 0.5
    {
        let message = t!(
            "A water-filled tension crack just behind a steep face pushes off a sliver, whose factor of safety is \
             near 0. To exclude that slip, limit the entry point.",
            "急な斜面のすぐ背後の亀裂に水圧が働くと、薄い土塊の安全率が 0 に近づきます。それ以外を調べるには、\
             上端の範囲を限ってください。",
        );
        report.notice(Notice::note("wet-crack", message));
    }
}

fn of_the_method(inputs: &Inputs, slips: &Slips, report: &mut Report) {
    let Case { slope, study, critical: Critical { found, balance, .. }, .. } = slips.main();
    let is_spencer_tried = slips.searches().any(|case| !matches!(case.study.trial, Trial::Search(_)));
    if balance.has_steep_toe && !is_spencer_tried {
        let message = t!(
            "The slip rises so steeply at its toe that Bishop's m was held at 0.2, and F may be too high. Compare \
             Spencer's method.",
            "すべり面の下端が急なため、ビショップ法の m を 0.2 に制限しました。安全率が過大なおそれがあり、\
             スペンサー法と比較してください。",
        );
        report.notice(Notice::caution("steep-toe", message));
    }
    if balance.method != found.method {
        let message = t!(
            "Spencer's method has no admissible solution on this circle, so the factor of safety is by Bishop's \
             method.",
            "この円弧ではスペンサー法の妥当な解がないため、ビショップ法の安全率を示します。",
        );
        report.notice(Notice::note("spencer-fallback", message));
    }
    let depth = slope.free_water();
    if depth > 0.01 {
        let message = t!(
            "Standing water up to {depth} deep stabilises the slope. Check the lowest water level and rapid \
             drawdown too.",
            "地表面の上に最大 {depth} の水があり、斜面を押さえています。最低水位と水位の急低下も確認してください。",
        );
        report.notice(Notice::note("free-water", message.with("depth", Length.of(depth))));
        if study.method == Method::Fellenius {
            let message = t!(
                "Under deep water, Fellenius's method gives far too low a factor of safety. Use another method.",
                "水深が大きいと、フェレニウス法の安全率は著しく小さくなります。他の計算法を使ってください。",
            );
            report.notice(Notice::caution("fellenius-under-water", message).at(&METHOD));
        }
    }
    if slope.seismic_coefficient > 0.0 || inputs.flag(&FIND_YIELD) {
        let message = t!(
            "The earthquake is a pseudo-static horizontal force. Loss of strength and hydrodynamic pressure are \
             not included.",
            "地震力は静的な水平力として扱います。土の強度低下や動水圧は考慮しません。",
        );
        report.notice(Notice::note("pseudo-static", message));
    }
    if study.method == Method::ModifiedFellenius || !slope.zones.is_empty() {
        let message = t!(
            "The modified Fellenius method and the formulas for improved zones were not checked against any standard's own text.",
            "修正フェレニウス法と改良範囲の式は、基準類の原文とは照合していません。",
        );
        report.notice(Notice::note("method-limits", message));
    }
}

fn of_the_works(inputs: &Inputs, slope: &Slope, report: &mut Report) {
    let has = |kind| inputs.rows(&ZONES).iter().any(|row| row.is(&KIND, kind));
    if has(Works::Columns) {
        report.notice(Notice::note("columns-may-bend", COLUMNS_MAY_BEND));
    }
    if has(Works::TreatedFill) {
        let message = t!(
            "Treated soil is brittle, and may pass its peak strength before the surrounding soil does. This \
             analysis counts both peak strengths.",
            "処理土は脆性的で、周囲の土が強度を発揮する前にピークを過ぎることがあります。\
             この計算は両方のピーク強度を見込んでいます。",
        );
        report.notice(Notice::note("treated-soil-is-brittle", message));
    }
    let (left, right) = slope.surface.span();
    report.caution_if([
        (
            slope.zones.iter().any(|zone| zone.improvement.strength_gain > 0.0 && !zone.improvement.gain_tapers),
            "uniform-gain",
            t!(
                "The strength gain is set to be uniform across a zone. The gain under a fill's centre, used out to its \
                 toe, can make the factor of safety 20 to 50% too high.",
                "強度増加量を改良範囲内で一定としています。盛土中央の値をのり尻まで使うと、安全率が 20〜50% 過大になります。",
            ),
        ),
        (
            slope.loads.iter().any(|load| load.span.1 <= left || load.span.0 >= right),
            "load-off-the-section",
            t!(
                "A load lies wholly outside the section, and has no effect. Check its position.",
                "断面の範囲外にあり、作用していない荷重があります。位置を確認してください。",
            ),
        ),
    ]);
}
