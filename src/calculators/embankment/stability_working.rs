//! The steps from the strength of the ground to the factors of safety and the shortest programme.

use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::references::SPENCER;
use crate::calculators::parts::slip::working::{method_source, moments, slice_forces};
use crate::calculators::parts::soft_ground;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Condition, Instant, LEAST_PENETRATION, NEAR_THE_LEAST, Stability, Standing};
use crate::mechanics::slope::{Critical, ISOLATED_COLUMN_STRENGTH};

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    strength(page, inputs, analysis);
    while_building(page, analysis);
    in_service(page, &analysis.outcome.stability);
    if let Some(shaken) = analysis.outcome.stability.weakest(Condition::Earthquake) {
        in_an_earthquake(page, shaken);
    }
    if analysis.programme.is_some() {
        page.heading(PROGRAMME.title);
        page.found_result(&SAFE_THICKNESS, "h_q").note(t!(
            "Each waiting period is the minimum number of whole days that passes the check on stability at \
             the end of the next lift.",
            "各盛立ての前に、盛立て終了時に安定の照査を満たす最小の日数だけ放置します。"
        ));
        page.found_result(&PROGRAMME_TIME, "t_q").note(t!(
            "The period runs to the end of the last lift. A change of 1% in the factor of safety changes it by \
             about 10%.",
            "最後の盛立ての終了時点です。安全率の 1% の差で 10% 程度変わります。"
        ));
    }
}

fn strength(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    page.heading(t!("Shear strength", "地盤の強度"));
    page.state(t!("Undrained shear strength before loading", "載荷前の非排水せん断強さ"), "c_u0 = c_u + k_u z").note(
        t!(
            "z is the depth below the top of the layer. Sand has its drained strength, with any excess pore \
             pressure.",
            "z は層の上面からの深さです。砂は排水条件の強度とし、過剰間隙水圧を考慮します。"
        ),
    );
    if inputs.has(&STRENGTH_RATIO) {
        soft_ground::working::strength_gain(page);
    }
    if let Some(piles) = analysis.embankment.piles {
        let formula = if piles.friction > 0.0 {
            "c = (1 - a) c_s, tan(φ) = s tan(φ_p) + (1 - s) tan(φ_s)"
        } else if piles.is_isolated {
            page.found(
                t!("Limit on an isolated column's shear strength", "杭式の改良柱体のせん断強さの上限"),
                "c_max",
                Pressure.of(ISOLATED_COLUMN_STRENGTH),
            )
            .note(t!("Isolated columns bend before they shear.", "杭式の改良柱体は、せん断より先に曲げで破壊します。"));
            "c = a min(q_u/2, max(c_max, c_s)) + (1 - a) c_s, tan(φ) = (1 - a) tan(φ_s)"
        } else {
            "c = a q_u/2 + (1 - a) c_s, tan(φ) = (1 - a) tan(φ_s)"
        };
        page.state(
            t!("Composite strength of the treated zone (s: soil)", "改良範囲内の強度（添字 s は原地盤）"),
            formula,
        )
        .source(t!("Area-weighted mean strength", "面積による強度の平均"))
        .note(t!(
            "a is the improvement ratio. For sand compaction piles, s is the fraction of the load that the piles \
             carry.",
            "a は改良率です。砂杭の s は、杭が分担する応力の割合です。"
        ));
    }
}

fn while_building(page: &mut Explanation, Analysis { embankment, outcome, .. }: &Analysis) {
    let least = outcome.stability.least();
    page.heading(t!("Stability during construction", "施工時の安定"));
    let searched = t!(
        "Slips at least {depth} into the ground are searched at each stage. The governing case is {case}.",
        "各段階で、原地盤に {depth} 以上入るすべり面を探索します。決定ケース：{case}。",
    );
    let searched =
        searched.with("depth", Length.of(LEAST_PENETRATION)).with("case", case_in(Condition::Construction, least));
    page.found_result(&LEAST_TIME, "t_F").note(searched);
    let Some(critical) = &least.critical else {
        page.found_result(&LEAST_FACTOR, "F_min").note(t!("There is no driving force.", "滑動力がありません。"));
        return;
    };
    if !least.is_non_circular() {
        circle(page, least);
        page.in_appendix(|page| slice_forces(page, critical));
        moments(page, critical);
        page.result(&LEAST_FACTOR, "F_min = M_R/M_D").source(method_source(critical));
        if embankment.searches_polylines {
            page.state(t!("Non-circular search", "非円弧すべりの探索"), "F_min = min(F_c, F_n)")
                .in_appendix()
                .source(&SPENCER)
                .note(non_circular_search());
        }
        return;
    }
    if let Some(circle) = critical.critical_circle() {
        let note = t!("A non-circular slip governs.", "非円弧すべりで決定されます。");
        let place = with_its_circle(note.into(), Some(circle));
        let title = t!("Factor of safety of the critical circle", "円弧すべりの最小安全率");
        page.found(title, "F_c", Ratio.of(circle.found.factor)).source(method_source(circle)).note(place);
    }
    page.found_result(&LEAST_FACTOR, "F_min").source(&SPENCER).note(non_circular_search());
    page.in_appendix(|page| slice_forces(page, critical));
}

fn non_circular_search() -> Message {
    let searched = t!(
        "Non-circular slips are searched by Spencer's method, which satisfies force and moment equilibrium, at each \
         stage whose critical circle is within {share} of the minimum. The lower factor of safety governs.",
        "円弧の安全率が最小値から {share} 以内の段階では、力とモーメントのつり合いを満たすスペンサー法で非円弧すべりも探索し、\
         小さい方の安全率を採用します。",
    );
    searched.with("share", percent(NEAR_THE_LEAST))
}

fn in_service(page: &mut Explanation, stability: &Stability) {
    page.heading(t!("Stability in service and of the side slope", "供用時と盛土のり面の安定"));
    let Instant { time, load, .. } = stability.service().instant;
    let weakest = t!(
        "The search is repeated under a traffic load of {load}, with each point at its minimum strength from \
         {time} on. Governing case: {case}.",
        "交通荷重 {load} を載せ、各点の強度を {time} 以降の最小値として探索し直した値です。\
         決定ケース：{case}。"
    );
    let weakest = weakest.with("load", Pressure.of(load)).with("time", Days.of(time));
    let weakest = weakest.with("case", governing_case(&stability.service_cases[0]));
    if let [undrained, drained] = &stability.service_cases[..] {
        let title = t!("Factor of safety in service, undrained", "供用時の安全率（非排水）");
        page.found(title, "F_u", Ratio.of(undrained.factor())).note(weakest);
        let long_term = t!(
            "Each clay that has c′ and φ′ uses them, with no excess pore pressure. Governing case: {case}.",
            "c′ と φ′ を入力した粘土層にはその値を用い、過剰間隙水圧は 0 とします。決定ケース：{case}。"
        );
        let title = t!("Factor of safety in service, drained", "供用時の安全率（排水）");
        page.found(title, "F_d", Ratio.of(drained.factor())).note(long_term.with("case", governing_case(drained)));
        page.result(&SERVICE_FACTOR, "F_s = min(F_u, F_d)");
    } else {
        page.found_result(&SERVICE_FACTOR, "F_s").note(weakest);
    }
    let alone = t!(
        "Circles within the fill, at least {depth} deep, are searched. The requirement is the same as \
         during construction.",
        "盛土内の深さ {depth} 以上の円弧に対する値です。施工時と同じ条件で照査します。"
    );
    page.found_result(&FILL_FACTOR, "F_f").in_appendix().note(alone.with("depth", Length.of(LEAST_PENETRATION)));
}

fn in_an_earthquake(page: &mut Explanation, shaken: &Standing) {
    page.heading(t!("Stability in an earthquake", "地震時の安定"));
    page.state(t!("Seismic force on a slice", "スライスに働く地震力"), "H = k (W + q b)").note(t!(
        "The force acts horizontally on the fill, the ground and the traffic load, in the direction of sliding.",
        "盛土・地盤・交通荷重に対し、すべり方向へ水平に作用させます。",
    ));
    let searched = t!(
        "The undrained search in service is repeated with k = {k}, over slips whose entry point is on the fill. \
         Governing case: {case}.",
        "供用時の非排水の条件に k = {k} を加え、上端が盛土上にあるすべり面を探索した値です。決定ケース：{case}。",
    );
    let searched = searched.with("k", Ratio.of(shaken.slope.seismic_coefficient)).with("case", governing_case(shaken));
    let mut step = page.found_result(&SEISMIC_FACTOR, "F_e");
    step.note(with_its_circle(searched, shaken.critical.as_ref()));
    if let Some(critical) = &shaken.critical {
        step.source(method_source(critical));
    }
}

/// `note`, followed by the place of the slip if that is a circle.
pub fn with_its_circle(note: Message, critical: Option<&Critical>) -> Message {
    let Some((found, circle)) = critical.and_then(|it| Some((&it.found, it.found.slip.circle()?))) else { return note };
    let place = t!(
        "{note} The circle's centre is {x} from the centre line at a height of {y}, and its radius is {radius}.",
        "{note}円の中心は盛土中心から {x}、高さ {y} の位置で、半径は {radius} です。",
    );
    let (x, y) = found.placed(circle.centre);
    place.with("note", note).with("x", Length.of(x)).with("y", Length.of(y)).with("radius", Length.of(circle.radius))
}

fn circle(page: &mut Explanation, Standing { slope, critical, .. }: &Standing) {
    let Some((found, circle)) =
        critical.as_ref().and_then(|critical| Some((&critical.found, critical.found.slip.circle()?)))
    else {
        return;
    };
    let (x, y) = found.placed(circle.centre);
    page.found(t!("Centre of the critical circle, offset", "円の中心（盛土中心からの距離）"), "x_c", Length.of(x));
    page.found(t!("Centre of the critical circle, height", "円の中心の高さ"), "y_c", Length.of(y));
    page.found(t!("Radius of the critical circle", "円の半径"), "r", Length.of(circle.radius));
    if found.slip.cracked {
        page.found(
            t!("Depth of the dry tension crack", "引張亀裂の深さ"),
            "z_c = (2 c_f tan(45° + φ_f/2) - q_c)/γ_f",
            Length.of(slope.crack_depth),
        )
        .note(t!(
            "The depth is limited to the fill thickness. The factor of safety is lower with the crack than \
             without.",
            "盛土厚を上限とします。亀裂がある方が危険側です。"
        ));
    }
}
