use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use super::{options, suggestions, words};
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Instrument, Site, Standing, Verdict};

const MOST_NAMED: usize = 8;

fn names(site: &Site, instruments: impl IntoIterator<Item = usize>) -> Option<String> {
    let mut names: Vec<_> =
        instruments.into_iter().map(|at| site.instruments[at].listing.name).take(MOST_NAMED + 1).collect();
    names.iter_mut().skip(MOST_NAMED).for_each(|name| *name = "…");
    (!names.is_empty()).then(|| names.join(", "))
}

/// The instruments of which `is_so` holds, the worst first.
fn those(site: &Site, is_so: impl Fn(&Instrument, &Standing) -> bool) -> Vec<usize> {
    site.ranked().into_iter().filter(|&at| is_so(&site.instruments[at], &site.standings[at])).collect()
}

/// A notice about `instruments`, if there are any. `message` has a place for their names.
fn about(
    site: &Site,
    instruments: Vec<usize>,
    notice: fn(&'static str, Message) -> Notice,
    code: &'static str,
    message: Text,
) -> Option<Notice> {
    names(site, instruments).map(|names| notice(code, message.with("names", &*names)))
}

pub const BLIND: Text = t!(
    "No toe peg paired with a settlement plate monitors the fill, so there would be no warning of a slip.",
    "沈下板と対応づけた変位杭による観測がなく、すべりの前兆を捉えられません。",
);
const ALL_PLACED: Text = t!(
    "No toe peg is in place to monitor any further filling.",
    "追加の盛土に対しては、安定を観測する変位杭がありません。",
);

pub fn judge(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    let verdict = site.verdict();
    let worst = those(site, |_, standing| standing.verdict() == verdict);
    let governing = worst.first().and_then(|&at| Some((at, site.standings[at].reasons.first()?.1)));
    let (grounds, suggestion) = match governing {
        Some((at, reason)) => {
            let name = site.instruments[at].listing.name;
            let case = t!("{name}: {kind}", "{name}：{kind}").with("name", name).with("kind", words::kind_of(reason).1);
            report.governed_by(&VERDICT, case);
            let grounds = match names(site, worst[1..].iter().copied()) {
                Some(others) => {
                    t!("{name}: {reason} See also {others}.", "{name}：{reason}{others} も確認してください。")
                        .with("others", &*others)
                }
                None => t!("{name}: {reason}", "{name}：{reason}").into(),
            };
            (grounds.with("name", name).with("reason", words::reason(reason)), suggestions::settling(analysis, at))
        }
        None if verdict == Verdict::Go => (all_clear(site), SuggestedEdit::enter(&READINGS)),
        None => {
            let grounds = t!("{lack} Enter the readings of a toe peg.", "{lack}変位杭の測定値を入力してください。");
            (grounds.with("lack", blindness(site)), SuggestedEdit::enter(&READINGS))
        }
    };
    let check = report.check("filling", VERDICT.label, Ratio.of(f64::from(verdict as u8)), Limit::AtMost(0.0));
    check.titled(options::VERDICTS[verdict as usize].1).case =
        governing.map(|(at, _)| words::title(&site.instruments[at]));
    if matches!(verdict, Verdict::Go | Verdict::Stop) {
        check.because(grounds);
    } else {
        check.undecided(grounds).suggesting(suggestion);
    }
    report.leaves_unchecked(t!(
        "cracks, and heave or other movement where there is no instrument",
        "亀裂、計器のない箇所の隆起や変位"
    ));
}

fn all_clear(site: &Site) -> Message {
    match names(site, those(site, |_, standing| standing.steep_leg.is_some())) {
        Some(names) => t!(
            "Every trend is within its trigger levels, but the latest Δδ/ΔS at {names} is high. Repeat the \
             reading before the next lift.",
            "傾向はすべて基準値内ですが、{names} の直近の Δδ/ΔS が大きくなっています。次の盛立ての前に再測定してください。",
        )
        .with("names", &*names),
        None => match names(site, those(site, |_, standing| standing.age > Some(0.0))) {
            Some(names) => t!(
                "Every instrument is within its trigger levels at its latest reading. Not read today: {names}.",
                "すべての計器の最新の測定値が基準値内です。本日未測定：{names}。",
            )
            .with("names", &*names),
            None => t!(
                "Every instrument is up to date and within its trigger levels.",
                "すべての計器の測定値が最新で、基準値内です。",
            ).into(),
        },
    }
}

fn blindness(site: &Site) -> Text {
    if site.is_finished() { ALL_PLACED } else { BLIND }
}

pub fn raise(analysis: &Analysis, report: &mut Report) {
    of_reasons(&analysis.site, report);
    of_records(&analysis.site, report);
    of_the_site(analysis, report);
}

/// For each kind of reason that has a notice: the kind, and the notice's code and words. The gravest come first.
const BY_REASON: [(&str, &str, Text); 6] = [
    (
        "accelerating",
        "accelerating-movement",
        t!(
            "{names}: movement is accelerating under a constant load. Inspect the fill at once.",
            "{names}：荷重が一定のまま加速しています。直ちに盛土を点検してください。",
        ),
    ),
    (
        "heave",
        "heave",
        t!(
            "{names}: the ground is heaving, which can precede a slip. Inspect the toe, and check the benchmark.",
            "{names}：地盤が隆起しており、すべりの前兆の可能性があります。のり尻を点検し、基準点も確認してください。",
        ),
    ),
    (
        "pressure-rising",
        "pressure-rising",
        t!(
            "{names}: the pore pressure is rising under a constant load. Unless the groundwater has risen or \
             vacuum loading has ended, the clay may be yielding.",
            "{names}：荷重が一定のまま間隙水圧が上昇しています。地下水位の上昇や真空載荷の終了によるものでなければ、粘土が降伏している可能性があります。",
        ),
    ),
    (
        "overfill",
        "overfill",
        t!(
            "{names}: the fill is thicker than planned. Check its stability at this thickness before increasing \
             the final fill thickness.",
            "{names}：盛土厚が計画を超えています。最終盛土厚を改める前に、この厚さでの安定を照査してください。",
        ),
    ),
    (
        "old",
        "old-readings",
        t!("{names}: readings are overdue or missing.", "{names}：測定値が古いか、不足しています。",),
    ),
    (
        "unpaired",
        "unpaired-instrument",
        t!(
            "{names}: a paired plate, a fill thickness or a hydrostatic pressure is missing.",
            "{names}：対応する沈下板、盛土厚、静水圧のいずれかがありません。",
        ),
    ),
];

fn of_reasons(site: &Site, report: &mut Report) {
    for (kind, code, message) in BY_REASON {
        let found = those(site, |_, standing| standing.reasons.iter().any(|reason| words::kind_of(reason.1).0 == kind));
        report.notices.extend(about(site, found, Notice::caution, code, message));
    }
}

fn of_records(site: &Site, report: &mut Report) {
    let mut raise = |notice, code, is_so: &dyn Fn(&Instrument, &Standing) -> bool, message| {
        report.notices.extend(about(site, those(site, is_so), notice, code, message));
    };
    raise(
        Notice::caution,
        "doubtful-readings",
        &|_, standing| standing.doubts.iter().any(|doubt| !doubt.is_checked),
        t!(
            "{names}: some readings are suspect. They are used unless you exclude them.",
            "{names}：疑わしい測定値があります。除外しない限り計算に用います。",
        ),
    );
    raise(
        Notice::caution,
        "fill-left-behind",
        &|instrument, _| site.missed_lift(instrument).is_some(),
        t!(
            "{names}: no fill thickness was entered, so the previous value is used. The fill has since been \
             raised at another instrument that had the same thickness.",
            "{names}：盛土厚が未入力のため、前回の値で計算しています。同じ盛土厚だった他の計器では盛り立てられています。",
        ),
    );
    raise(
        Notice::caution,
        "load-ratio-eased",
        &|_, standing| standing.is_eased,
        t!(
            "{names}: q/qf exceeds a trigger level, but the lateral displacement is small. The movement is \
             attributed to consolidation, and the verdict is relaxed.",
            "{names}：q/qf は基準値を超えていますが、水平変位が小さいため圧密によるものとみなし、判定を緩和しています。",
        ),
    );
    raise(
        Notice::caution,
        "fill-sinking",
        &|instrument, _| instrument.has_own_fill && instrument.loading.is_sinking,
        t!(
            "{names}: the fill thickness decreases as the ground settles. Enter the thickness placed, not a \
             surveyed height.",
            "{names}：盛土厚が沈下とともに減っています。測量した高さではなく、盛り立てた厚さを入力してください。",
        ),
    );
    raise(
        Notice::note,
        "series-turned-over",
        &|instrument, _| instrument.zero.is_some() && !instrument.is_levelled(),
        t!(
            "{names}: a falling reading is taken as settlement, and a rising one as heave.",
            "{names}：測定値の減少を沈下、増加を隆起としています。"
        ),
    );
    raise(
        Notice::note,
        "steep-latest-leg",
        &|_, standing| standing.steep_leg.is_some(),
        t!(
            "{names}: since the previous reading, Δδ/ΔS exceeds its stop level. Survey error alone can cause \
             this, so the verdict uses a period of a week or more. Repeat the reading before the next lift.",
            "{names}：前回の測定からの Δδ/ΔS が中止の基準値を超えています。測量誤差だけでも起こるため、判定は1週間以上の値によります。\
             次の盛立ての前に再測定してください。",
        ),
    );
    raise(
        Notice::note,
        "rod-extension-unused",
        &|plate, _| !plate.is_levelled() && plate.rows.iter().any(|row| row.rod_extension != 0.0),
        t!(
            "{names}: rod extensions are applied only to rod levels. Enter settlements that are already corrected \
             for them.",
            "{names}：ロッド継足し長はロッド天端高にのみ反映します。沈下量は補正した値を入力してください。",
        ),
    );
}

fn of_the_site(analysis @ Analysis { site, .. }: &Analysis, report: &mut Report) {
    let remains = t!(
        "{names}: the settlement has reached its target, but too much excess pore pressure remains to remove the surcharge.",
        "{names}：沈下は目標に達していますが、過剰間隙水圧が残っているため載荷盛土は撤去できません。"
    );
    report.notices.extend(about(site, analysis.vetoes(), Notice::caution, "pressure-remains", remains));
    if site.is_blind() {
        report.notice(Notice::caution("no-stability-data", blindness(site)));
    }
    if let Some(name) = analysis.unknown {
        let message = t!(
            "“{name}” is not in service, so the charts show the instrument with the worst verdict.",
            "「{name}」は使用中の計器にないため、判定が最も悪い計器を示します。",
        );
        report.notice(Notice::note("no-such-instrument", message.with("name", name)).at(&SHOWN));
    }
    let message = t!(
        "These methods were not checked against the original papers or a standard. Four of the five q/qf contours \
         are recalled and unverified. q/qf is not a factor of safety, and values below 0.6 are shown as 0.6. The \
         default trigger levels come from a slide of unknown authorship, or are Jiban's own. The trigger levels \
         specified for the site govern.",
        "これらの方法は原論文や基準と照合していません。q/qf の5本の等値線のうち4本は未検証で、q/qf は安全率ではありません（0.6 未満は 0.6 と表示します）。\
         基準値の初期値は著者不明の資料または独自の値です。現場の管理基準値が優先します。",
    );
    report.notice(Notice::note("method-limits", message));
}
