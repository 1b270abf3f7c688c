use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::references::KITAZUME;
use crate::calculators::parts::slip::working::{moments, slice_forces};
use crate::calculators::parts::soft_ground;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::{Embankment, Instant, LEAST_PENETRATION, NEAR_THE_LEAST, Stability, Standing};
use crate::mechanics::slope::ISOLATED_COLUMN_STRENGTH;

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    section(page, &analysis.embankment);
    settlement(page, inputs, analysis);
    fill_to_order(page, analysis);
    strength(page, inputs, analysis);
    while_building(page, analysis);
    in_service(page, &analysis.outcome.stability);
    if analysis.programme.is_some() {
        page.heading(PROGRAMME.title);
        page.found_result(&SAFE_THICKNESS, "h_q").note(t!(
            "Before each lift, the wait is the least whole number of days for which F at that lift's end is as required.",
            "各盛立ての前に、盛立て終了時の安全率が必要安全率以上となる最小の日数だけ放置します。",
        ));
        page.found_result(&PROGRAMME_TIME, "t_q").note(t!(
            "The end of the last lift. It is sensitive: 1% in F moves it by about 10%.",
            "最後の盛立ての終了時点です。安全率の 1% の差で 10% 程度変わります。",
        ));
    }
}

fn section(page: &mut Explanation, embankment: &Embankment) {
    let (fill, last, greatest) = (embankment.fill(), embankment.last().thickness, embankment.greatest_thickness());
    page.heading(t!("The section, and the stress under it", "盛土断面と地中応力"));
    page.found(t!("Fill in place at the end", "最終の盛土厚"), "h_f", Length.of(last));
    page.found(t!("Greatest fill in place", "最大の盛土厚"), "h_max", Length.of(greatest));
    page.step(t!("Level of the crest as built", "施工時の天端高"), "R = max(H_d, h_f)", Length.of(fill.crest_level));
    let toe = if fill.berm.is_some() { "w_0 = B/2 + n_f R + B_b" } else { "w_0 = B/2 + n_f R" };
    page.step(t!("From the centre line to the toe", "中心からのり尻までの距離"), toe, Length.of(fill.toe()));
    page.result(
        &FILL_VOLUME,
        if fill.berm.is_some() {
            "V_f = (B + n_f (2 R - h_f)) h_f + 2 B_b min(H_b, h_f)"
        } else {
            "V_f = (B + n_f (2 R - h_f)) h_f"
        },
    );
    page.found(t!("Fill at its greatest", "最大時の盛土量"), "V_max", VolumePerLength.of(fill.area(greatest)));
    page.result(&SURCHARGE_VOLUME, "V_s = V_max - V_f");
    page.state(t!("Stress added by each trapezoid", "台形ごとの増加応力"), "Δσ = γ_f (G(w_1) - G(w_2))/n_f")
        .source(t!("Osterberg's elastic solution", "オスターバーグの弾性解"))
        .note(t!(
            "w1 and w2 are its half-widths at its foot and its top. It is found afresh as the fill rises.",
            "w1、w2 は台形の下辺と上辺の半幅です。盛立ての進行に合わせて計算し直します。",
        ));
    page.state(
        t!("Influence of a half-width", "半幅 w の影響関数"),
        "G(w) = ((w + x) atan((w + x)/z) + (w - x) atan((w - x)/z))/π",
    );
    let depth = embankment.ground.thickness() / 2.0;
    let title = t!("Greatest stress added at the centre, {depth} down", "盛土中央・深さ {depth} の最大増加応力");
    page.found(title.with("depth", Length.of(depth)), "Δσ", Pressure.of(fill.stress(greatest, 0.0, depth)));
}

fn settlement(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let (embankment, centre) = (&analysis.embankment, &analysis.outcome.settlement);
    soft_ground::working::method(page, &centre.solution);
    soft_ground::working::drains(page, inputs, analysis.centre(inputs));
    if let Some((columns, ratio)) =
        embankment.ground.drains.filter(|_| inputs.has(&MIXED_DEPTH)).zip(inputs.optional(&IMPROVEMENT_RATIO))
    {
        page.heading(t!("Mixed columns", "改良柱体"));
        page.define("a_p", Ratio.of(ratio));
        let title = t!("Share of the load on the clay", "粘土が負担する荷重の割合");
        page.step(title, "β = 1/(1 + (m - 1) a_p)", Ratio.of(columns.load_share)).source(KITAZUME.equation("1"));
        page.result(&COLUMN_STRESS, "σ_p = max(γ_f h_max + q_c, γ_f h_f + q_t)/a_p").note(t!(
            "In the check for crushing, the columns carry the whole load.",
            "圧縮応力の照査では、全荷重を改良柱体が負担するものとします。",
        ));
    }
    soft_ground::working::layers(page, analysis.centre(inputs));
    let same_way = t!(
        "The layers above are under the centre line. Every other offset is solved in the same way, with no flow between them.",
        "上記の各層は盛土中央の値です。他の位置も、水平方向の水の移動はないものとして同様に計算します。",
    );
    page.found_result(&SHOULDER, "S_sh").note(same_way);
    page.found_result(&TOE, "S_t");
    soft_ground::residual::working(page, &centre.residual);
    let greatest = t!(
        "The greatest from the centre line to the shoulder. Here it is {offset} from the centre line.",
        "盛土中央からのり肩までの最大値です。この計算では中心から {offset} の位置です。",
    );
    page.found_result(&CREST_RESIDUAL, "S_rc").note(greatest.with("offset", Length.of(centre.worst.0)));
}

fn fill_to_order(page: &mut Explanation, Analysis { embankment, outcome, .. }: &Analysis) {
    let creep = outcome.settlement.solution.secondary(embankment.handover + embankment.service_life);
    page.heading(REQUIRED_THICKNESS.label);
    if creep > 0.0 {
        page.found(
            t!("All secondary compression to the end of service", "供用期間末までの全二次圧密量"),
            "S_e",
            Length.of(creep),
        );
    }
    let rebound = outcome.settlement.overstated_rebound;
    let has_rebound = rebound > 1e-5;
    if has_rebound {
        page.found(t!("Rebound that is not counted on", "見込まないリバウンド量"), "S_b", Length.of(rebound)).note(t!(
            "A linear layer swells back with the same mv as it compressed, where real clay swells about a tenth as \
             much. Nine tenths of that rebound is therefore taken off the height.",
            "線形の層は圧縮時と同じ mv で膨張しますが、実際の粘土の膨張はその 1/10 程度です。このため、リバウンドの 9 割を盛土高から差し引きます。",
        ));
    }
    let formula = match (creep > 0.0, has_rebound) {
        (true, true) => "H_f = h_f - S_f - S_e - S_b",
        (true, false) => "H_f = h_f - S_f - S_e",
        (false, true) => "H_f = h_f - S_f - S_b",
        (false, false) => "H_f = h_f - S_f",
    };
    page.result(&FINISHED_HEIGHT, formula);
    page.found_result(&REQUIRED_THICKNESS, "h_req").note(t!(
        "The last thickness that finishes at the design height, with every stage scaled alike and settled afresh.",
        "全段階の盛土厚を比例させて沈下を計算し直し、計画高に仕上がる最終の盛土厚を求めたものです。",
    ));
    page.result(&EXTRA_FILL, "h_x = h_req - H_d");
    page.found_result(&REQUIRED_VOLUME, "V_req").note(t!(
        "The section at that thickness, compacted, and without any surcharge.",
        "その盛土厚での断面積（締固め後の体積）で、余盛りを含みません。",
    ));
}

fn strength(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    page.heading(t!("Strength", "地盤の強度"));
    page.state(t!("Clay, before loading", "載荷前の粘土"), "c_u0 = c_u + k_u z").note(t!(
        "z is from the top of its layer. Sand has its drained strength, and any excess pore pressure acts in it.",
        "z は層の上面からの深さです。砂は排水条件の強度とし、過剰間隙水圧を考慮します。",
    ));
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
        page.state(t!("In the treated zone, from the soil's own (s)", "改良範囲内の強度（添字 s は原地盤）"), formula)
            .source(t!("strength averaged by area", "面積による強度の平均"))
            .note(t!(
                "a is the share of the plan that is treated. For sand piles, s is their share of the stress.",
                "a は改良率です。砂杭の s は、杭が分担する応力の割合です。",
            ));
    }
}

fn while_building(page: &mut Explanation, Analysis { embankment, outcome, .. }: &Analysis) {
    let least = outcome.stability.least();
    page.heading(t!("The least factor while building", "施工時の最小安全率"));
    let searched = t!(
        "At each stage, the worst of the slips that go at least {depth} into the ground is found. The least is at \
         {thickness} of fill.",
        "各段階で、原地盤に {depth} 以上入るすべり面の最小安全率を求めます。最小となるのは盛土厚 {thickness} のときです。",
    );
    let searched = searched.with("depth", Length.of(LEAST_PENETRATION));
    page.found_result(&LEAST_TIME, "t_F").note(searched.with("thickness", Length.of(least.instant.thickness)));
    let Some(critical) = &least.critical else {
        page.found_result(&LEAST_FACTOR, "F_min").note(t!("Nothing drives a slip.", "すべりを起こす力がありません。"));
        return;
    };
    if let Some(circle) = least.circle().filter(|_| embankment.searches_polylines) {
        let compared = t!(
            "Non-circular slips are also searched, by Spencer's method, at each stage whose critical circle is within \
             {share} of the lowest. The lower factor governs.",
            "円弧の安全率が最小値から {share} 以内の段階では、スペンサー法で非円弧すべりも探索し、小さい方の安全率を採用します。",
        );
        let title =
            t!("Factor of safety of the critical circle, by Bishop's method", "簡易ビショップ法による円弧の最小安全率");
        page.found(title, "F_c", Ratio.of(circle.factor)).note(compared.with("share", percent(NEAR_THE_LEAST)));
    }
    circle(page, least);
    slice_forces(page, critical);
    if least.is_non_circular() {
        page.found_result(&LEAST_FACTOR, "F_min").note(t!(
            "The factor at which the forces and the moments on the non-circular slip both balance.",
            "非円弧すべり面について、力とモーメントがともにつり合う安全率です。",
        ));
    } else {
        moments(page, critical);
        page.result(&LEAST_FACTOR, "F_min = M_R/M_D");
    }
}

fn in_service(page: &mut Explanation, stability: &Stability) {
    page.heading(t!("In service, and the fill alone", "供用時と盛土のり面"));
    let Instant { time, load, .. } = stability.service().instant;
    let weakest = t!(
        "A fresh search under {load} of traffic, with each point as weak as it ever is from {time} on. Governing case: {case}.",
        "交通荷重 {load} を載せ、各点の強度を {time} 以降の最小値として探索し直した値です。決定ケース：{case}。",
    );
    let weakest = weakest.with("load", Pressure.of(load)).with("time", Days.of(time));
    let weakest = weakest.with("case", governing_case(&stability.service_cases[0]));
    if let [undrained, drained] = &stability.service_cases[..] {
        let title = t!("Factor of safety in service, undrained", "供用時の安全率（非排水）");
        page.found(title, "F_u", Ratio.of(undrained.factor())).note(weakest);
        let long_term = t!(
            "With c′ and φ′ in each clay that has them, and no excess pore pressure. Governing case: {case}.",
            "c′ と φ′ を入力した粘土層にはその値を用い、過剰間隙水圧は 0 とします。決定ケース：{case}。",
        );
        let title = t!("Factor of safety in service, drained", "供用時の安全率（排水）");
        page.found(title, "F_d", Ratio.of(drained.factor())).note(long_term.with("case", governing_case(drained)));
        page.result(&SERVICE_FACTOR, "F_s = min(F_u, F_d)");
    } else {
        page.found_result(&SERVICE_FACTOR, "F_s").note(weakest);
    }
    let alone = t!(
        "Of circles in the fill, at least {depth} deep. It must reach the factor required while building.",
        "盛土内の深さ {depth} 以上の円弧に対する値です。施工時の必要安全率以上が必要です。",
    );
    page.found_result(&FILL_FACTOR, "F_f").note(alone.with("depth", Length.of(LEAST_PENETRATION)));
}

fn circle(page: &mut Explanation, Standing { slope, critical, .. }: &Standing) {
    let Some((found, circle)) =
        critical.as_ref().and_then(|critical| Some((&critical.found, critical.found.slip.circle()?)))
    else {
        return;
    };
    let (x, y) = found.placed(circle.centre);
    page.found(t!("Centre of the circle, from the centre line", "円の中心（盛土中心からの距離）"), "x_c", Length.of(x));
    page.found(t!("Its level", "円の中心の高さ"), "y_c", Length.of(y));
    page.found(t!("Radius", "半径"), "r", Length.of(circle.radius));
    if found.slip.cracked {
        page.found(
            t!("Depth of the dry crack", "引張亀裂の深さ"),
            "z_c = (2 c_f tan(45° + φ_f/2) - q_c)/γ_f",
            Length.of(slope.crack_depth),
        )
        .note(t!(
            "At most the fill's thickness. The slip is worse with it than without.",
            "盛土厚を上限とします。亀裂がある方が危険側です。"
        ));
    }
}
