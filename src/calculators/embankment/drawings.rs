use super::analysis::Analysis;
use super::results::*;
use super::{animation, methods, section, timeline, update};
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    update::draw(page, inputs, analysis);
    let (frames, still) = animation::frames(analysis);
    section::draw(page, inputs, analysis, &frames, still);
    section::draw_shaken(page, inputs, analysis);
    timeline::draw(page, inputs, analysis, &frames);
    page.in_appendix(|page| {
        methods::draw(page, &analysis.comparison);
        trough(page, analysis);
    });
}

fn trough(page: &mut Explanation, Analysis { embankment, outcome, .. }: &Analysis) {
    let fill = embankment.fill();
    let across =
        Scale::linear(TROUGH.columns[0].label, Length).from(0.0).to(fill.toe() + embankment.ground.thickness());
    let mut plot = page.plot(across, Scale::linear(SETTLEMENT_NAME, Movement).from(0.0).reversed());
    plot.guide(t!("Under the crest", "天端の範囲"), Pen::Tint, Tone::Muted, Plot::vertical_band(0.0, fill.shoulder));
    plot.guide(t!("Toe", "のり尻"), Pen::Thin, Tone::Ink, Plot::vertical(fill.toe()));
    let at_handover = outcome.columns.trough(|column| column.settlement(embankment.handover));
    plot.series(t!("At handover", "供用開始時"), Pen::Dashed, Tone::Warning, at_handover);
    plot.series(CENTRE.label, Pen::Bold, Tone::Accent, outcome.trough(embankment));
    page.chart("trough", t!("Settlement profile across the section", "沈下量の横断分布"), plot);
}
