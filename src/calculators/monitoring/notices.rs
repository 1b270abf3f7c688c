use super::*;

const MOST_NAMED: usize = 8;

/// Those of which `is_so` holds, the worst first.
fn names(Analysis { site, .. }: &Analysis, is_so: &dyn Fn(&Instrument, &Standing) -> bool) -> Option<String> {
    let found = site.ranked().into_iter().filter(|&at| is_so(&site.instruments[at], &site.standings[at]));
    let mut names: Vec<_> = found.map(|at| site.instruments[at].listing.name).take(MOST_NAMED + 1).collect();
    names.iter_mut().skip(MOST_NAMED).for_each(|name| *name = "…");
    (!names.is_empty()).then(|| names.join(", "))
}

pub const BLIND: Text = t!(
    "No peg that is paired with a plate is watching the fill, so nothing would show a slip coming.",
    "沈下板と対応づけた変位杭による観測がなく、すべりの前兆を捉えられません。",
);
const ALL_PLACED: Text =
    t!("No peg is watching for any further fill.", "追加の盛土に対しては、安定を観測する変位杭がありません。");

pub fn judge(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    let verdict = site.verdict();
    let at = names(analysis, &|_, standing| standing.verdict() == verdict);
    let steepening = names(analysis, &|_, standing| standing.steep_leg.is_some());
    let grounds = match (verdict, at, steepening) {
        (Verdict::Go, _, Some(names)) => t!(
            "Within the week's limits, but the latest leg at {names} is steep: read it again before the next lift.",
            "1週間の値は基準値内ですが、{names} の直近の勾配が急です。次の盛立ての前に再測定してください。",
        )
        .with("names", &*names),
        (Verdict::Go, _, None) => {
            t!("Every instrument is current and within its limits.", "すべての計器の測定値が最新で、基準値内です。")
                .into()
        }
        (_, Some(names), _) => t!("See {names}.", "{names} を確認してください。").with("names", &*names),
        (_, None, _) => if site.is_finished() { ALL_PLACED } else { BLIND }.into(),
    };
    let check = report.check("filling", VERDICT.label, Ratio.of(f64::from(verdict as u8)), Limit::AtMost(0.0));
    check.titled(words::VERDICTS[verdict as usize].1);
    if matches!(verdict, Verdict::Go | Verdict::Stop) {
        check.because(grounds);
    } else {
        check.undecided(grounds);
    }
    report.leaves_unchecked(t!("cracks, heave and ground between the instruments", "亀裂、隆起、計器のない箇所の地盤"));
}

pub fn raise(analysis: &Analysis, report: &mut Report) {
    of_instruments(analysis, report);
    of_the_site(analysis, report);
}

fn of_instruments(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    let mut caution = |code, is_so: &dyn Fn(&Instrument, &Standing) -> bool, message: Text| {
        report
            .notices
            .extend(names(analysis, is_so).map(|names| Notice::caution(code, message.with("names", &*names))));
    };
    let has = |kind: &'static str| {
        move |_: &Instrument, standing: &Standing| {
            standing.reasons.iter().any(|reason| words::kind_of(reason.1).0 == kind)
        }
    };
    caution(
        "rod-extension-unused",
        &|plate, _| !plate.is_levelled() && plate.rows.iter().any(|row| row.rod_extension != 0.0),
        t!(
            "{names}: an added rod counts only in levels. Correct the settlements for it yourself.",
            "{names}：ロッド継足し長はロッド天端高にのみ反映します。沈下量は補正した値を入力してください。"
        ),
    );
    caution(
        "accelerating-movement",
        &has("accelerating"),
        t!(
            "{names}: speeding up under a constant load. Inspect the fill at once.",
            "{names}：荷重が一定のまま加速しています。直ちに盛土を点検してください。"
        ),
    );
    caution(
        "steep-latest-leg",
        &|_, standing| standing.steep_leg.is_some(),
        t!(
            "{names}: since the reading before, Δδ/ΔS is past its limit to stop. The verdict goes by the whole week, \
             so read it again before the next lift.",
            "{names}：前回の測定からの Δδ/ΔS が中止の基準値を超えています。判定は直近1週間の値によるため、次の盛立ての前に再測定してください。",
        ),
    );
    caution(
        "fill-left-behind",
        &|instrument, _| site.missed_lift(instrument).is_some(),
        t!(
            "{names}: no fill was entered, though it has risen at an instrument that had the same. The old thickness \
             is used.",
            "{names}：盛土厚が未入力のため、前回の値で計算しています。同じ盛土厚だった他の計器では盛り立てられています。",
        ),
    );
    caution(
        "old-readings",
        &has("old"),
        t!("{names}: readings are old or missing.", "{names}：測定値が古いか、不足しています。"),
    );
    caution(
        "doubtful-readings",
        &|_, standing| standing.doubts.iter().any(|doubt| !doubt.is_checked),
        t!(
            "{names}: readings look wrong. They are used until they are left out.",
            "{names}：疑わしい測定値があります。除外しない限り計算に用います。"
        ),
    );
    caution(
        "unpaired-instrument",
        &has("unpaired"),
        t!(
            "{names}: needs a plate, a fill or a static pressure.",
            "{names}：対応する沈下板、盛土厚、静水圧のいずれかがありません。"
        ),
    );
    caution(
        "load-ratio-eased",
        &|_, standing| standing.is_eased,
        t!(
            "{names}: q/qf is past a limit, but the toe is quiet, so it is taken as consolidation and counts for less.",
            "{names}：q/qf は基準値を超えていますが、水平変位が小さいため圧密によるものとみなし、判定を緩和しています。",
        ),
    );
    caution(
        "fill-sinking",
        &|instrument, _| instrument.has_own_fill && instrument.loading.is_sinking,
        t!(
            "{names}: the fill falls as the ground settles. Enter the thickness placed, not a surveyed height.",
            "{names}：盛土厚が沈下とともに減っています。測量した高さではなく、盛り立てた厚さを入力してください。",
        ),
    );
    caution(
        "series-turned-over",
        &|instrument, _| instrument.zero.is_some() && !instrument.is_levelled(),
        t!(
            "{names}: the readings fall with time, and are counted downward.",
            "{names}：測定値が減少しているため、減少量を沈下量としています。"
        ),
    );
}

fn of_the_site(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    if site.is_blind() {
        report.notice(Notice::caution("no-stability-data", if site.is_finished() { ALL_PLACED } else { BLIND }));
    }
    if let Some(name) = analysis.unknown {
        let message = t!(
            "“{name}” is not in service, so the charts show the worst instrument.",
            "「{name}」は使用中の計器にないため、判定が最も悪い計器を示します。"
        );
        report.notice(Notice::caution("no-such-instrument", message.with("name", name)).at(&SHOWN));
    }
    let message = t!(
        "No original paper or code of practice was seen for these methods. Four of the five q/qf contours are recalled \
         and unverified. q/qf is no safety factor, and 0.6 stands for anything less. The default limits are from a \
         slide of unknown authorship, or are our own. The site's specified limits govern.",
        "これらの方法は原論文や基準と照合していません。q/qf の5本の等値線のうち4本は未検証で、q/qf は安全率ではありません（0.6 未満は 0.6 と表示します）。\
         基準値の初期値は著者不明の資料または独自の値です。現場の管理基準値が優先します。",
    );
    report.notice(Notice::note("method-limits", message));
}
