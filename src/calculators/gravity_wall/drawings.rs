use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use super::{labels, section};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{GravityWall, Kind};

/// In the order of `Kind`.
const PENS: [(Pen, Tone); 7] = [
    (Pen::Line, Tone::Muted),
    (Pen::Line, Tone::Warning),
    (Pen::Dashed, Tone::Ink),
    (Pen::Dotted, Tone::Water),
    (Pen::Dashed, Tone::Muted),
    (Pen::Dashed, Tone::Water),
    (Pen::Dotted, Tone::Ink),
];
/// Along the axis of strength.
const POINTS: usize = 11;

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    section::draw(page, analysis);
    page.in_appendix(|page| {
        margins(page, analysis);
        if analysis.given.is_treated() {
            strengths(page, inputs, analysis);
        }
    });
}

fn margins(page: &mut Explanation, analysis @ Analysis { design, width, .. }: &Analysis) {
    const MOST: f64 = 2.0;
    let (search, shape) = (design.search(), design.wall.shape);
    let end = page.axis_end(Length, 1.4 * width.max(analysis.required.unwrap_or(2.0 * shape.height)));
    let usage = Scale::fraction(t!("Utilisation", "許容値に対する比")).from(0.0).to(MOST);
    let mut plot = page.plot(Scale::linear(WIDTH.label, Length).from(0.0).to(end), usage);
    plot.guide(t!("Fails", "不適合"), Pen::Tint, Tone::Warning, Plot::rectangle((0.0, 1.0), (end, MOST)));
    for case in &design.cases {
        let (pen, tone) = PENS[case.kind as usize];
        let point = |width| (width, search.usage(case.kind, width));
        plot.series(labels::case(case.kind), pen, tone, spaced(shape.narrowest(), end, 40).map(point));
    }
    let own = (*width, design.governing(*width).usage());
    plot.series(t!("This wall", "今回の壁体"), Pen::Target, Tone::Accent, [own]);
    page.chart(
        CASES.key,
        t!("Utilisation of each load case against base width", "壁体幅と各荷重状態の許容値に対する比"),
        plot,
    );
    if analysis.is_factored() {
        page.caption(t!(
            "Each curve is the worst check in the worst combination, or the reciprocal of an unfactored factor of \
             safety where that is greater.",
            "各曲線は、最も不利な組合せでの最大の照査比です。特性値による安全率の逆数の方が大きい場合は、その値を示します。",
        ));
    }
}

/// What the wall needs at one strength.
struct Trial {
    strength: f64,
    width: f64,
    each: Vec<(Kind, f64)>,
    governing: Message,
}

impl Trial {
    fn new(wall: &GravityWall, strength: f64) -> Option<Self> {
        let design = wall.treated_to(strength).design().ok()?;
        let (each, width) = design.search().roughly();
        let each = design.cases.iter().zip(each).filter_map(|(case, width)| Some((case.kind, width?))).collect();
        Some(Self {
            strength,
            width: width?,
            each,
            governing: labels::governing(&design.governing(width?).governing()),
        })
    }
}

fn strengths(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    // A blank treated width follows the strength.
    let given = &GravityWall { treated_width: inputs.optional(&TREATED_WIDTH), ..analysis.given.clone() };
    let treated = given.backfill.layers.iter().filter(|layer| layer.treated);
    let (weakest, strongest) = crate::mechanics::numeric::extent(treated.map(|layer| layer.strength.unconfined));
    let end = page.axis_end(Pressure, (1.5 * strongest).max(200.0));
    // Weaker fill would be drawn as if it could not liquefy.
    let start = if given.liquefies() { STANDARD_STRENGTH } else { 0.0 };
    let trials: Vec<_> = spaced(start, end, POINTS).filter_map(|strength| Trial::new(given, strength)).collect();
    let Some(best) = trials.iter().min_by(|a, b| a.width.total_cmp(&b.width)) else { return };

    let across =
        Scale::linear(t!("Unconfined compressive strength of the treated fill", "処理土の一軸圧縮強さ"), Pressure)
            .from(start.min(weakest))
            .to(end);
    let mut plot = page.plot(across, Scale::linear(REQUIRED_WIDTH.label, Length).from(0.0));
    plot.series(
        REQUIRED_WIDTH.label,
        Pen::Bold,
        Tone::Accent,
        trials.iter().map(|trial| (trial.strength, trial.width)),
    );
    for (kind, (pen, tone)) in Kind::ALL.into_iter().zip(PENS) {
        let point = |trial: &Trial| Some((trial.strength, trial.each.iter().find(|each| each.0 == kind)?.1));
        plot.series(labels::case(kind), pen, tone, trials.iter().filter_map(point));
    }
    let own = analysis.required.filter(|_| strongest - weakest < 1e-6).map(|width| (strongest, width));
    plot.series(t!("This fill", "今回の処理土"), Pen::Target, Tone::Accent, own);
    // Within a hundredth of the least width, more cement buys nothing worth having.
    let enough = trials.iter().find(|trial| trial.width <= 1.01 * best.width).unwrap_or(best);
    let caption = if enough.strength < end {
        plot.draw(Pen::Thin, Tone::Ink, Plot::vertical(enough.strength));
        t!(
            "A strength above about {strength} does not reduce the required base width. That width is {width}, and the governing check is “{check}”.",
            "一軸圧縮強さ約 {strength} 以上ではセメントを増やしても幅は減りません。そのときの必要幅は {width} で、「{check}」で決まります。",
        )
    } else {
        t!(
            "The required base width is still decreasing at a strength of {strength}. That width is {width}, and the governing check is “{check}”.",
            "一軸圧縮強さ {strength} でもなお幅は減り続けます。そのときの必要幅は {width} で、「{check}」で決まります。",
        )
    };
    page.chart(
        "strength",
        t!("Required base width against strength of the treated fill", "処理土の強さと必要壁体幅"),
        plot,
    );
    let caption = caption.with("strength", Pressure.of(enough.strength)).with("check", enough.governing.clone());
    page.caption(caption.with("width", REQUIRED_WIDTH.shown(enough.width)));
}
