//! The design's curve and the fitted ones, over the readings.

use super::declarations::*;
use super::notices::adoption;
use crate::calculators::embankment::analysis::Analysis;
use crate::calculators::embankment::timeline::Clock;
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let Some((monitored, update)) = analysis.monitored.as_ref().zip(analysis.update.as_ref()) else { return };
    let clock = Clock::new(page, inputs, analysis.horizon);
    let mut plot = page.plot(clock.scale, Scale::linear(SETTLEMENT_NAME, Movement).from(0.0).reversed());
    let curves: [(Choice, Pen, Tone, &dyn Settles); 3] = [
        (DESIGNED, Pen::Dotted, Tone::Ink, &monitored.designed),
        (LIKELY, Pen::Bold, Tone::Accent, &analysis.outcome.settlement.solution),
        (CAUTIOUS, Pen::Dashed, Tone::Warning, &update.cautious),
    ];
    for (ground, pen, tone, centre) in curves {
        plot.series(ground.1, pen, tone, clock.curve(&update.design, centre));
    }
    clock.plot_readings(inputs, &mut plot);
    if let Some(adoption) = update.plan.as_ref().and_then(|plan| adoption(inputs, analysis, plan)) {
        plot.suggest(TABLE.title, adoption);
    }
    page.chart(TABLE.key, TABLE.title, plot);
    page.caption(t!(
        "Settlements are at the centre line, under the stages as entered. The design's dates are those of the stages, \
         and the cautious dates govern the update.",
        "沈下量は、入力した工程に対する盛土中央の値です。当初設計の日程は工程の表のもので、見直し後は安全側推定の日程を採用します。"
    ));
}
