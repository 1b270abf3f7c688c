//! The fill column: the end of loading that it shows, and what it forbids.

use super::fields::*;
use crate::calculators::parts::plate_forecast::{Forecast, Unsteady};
use crate::calculators::parts::reading_table::{OMIT, Readings};
use crate::framework::prelude::*;
use crate::mechanics::filling::Filling;
use crate::mechanics::numeric::{Point, averaged, extent, thinned};

/// One button changes no more rows than this.
const MOST_OMITTED: usize = 500;

const LOWERED: Text = t!(
    "Fill was removed, and a forecast needs a constant load. Exclude the readings that follow unloading.",
    "盛土が撤去されていますが、予測は一定荷重が前提です。除荷後の測定値を除外してください。",
);

pub struct Fill {
    /// In order of time.
    pub heights: Vec<Point>,
    pub filling: Filling,
}

impl Fill {
    /// `None` if the column says nothing: it has under two heights, or only zeros.
    pub fn new(inputs: &Inputs, readings: &Readings) -> Option<Self> {
        let rows = inputs.rows(&READINGS);
        let height = |&(row, (time, _)): &(usize, Point)| Some((time, rows[row].optional(&FILL)?));
        let heights = averaged(readings.used.iter().filter_map(height).collect());
        let says_something = heights.len() > 1 && heights.iter().any(|point| point.1 != 0.0);
        let filling = Filling::new(&heights, &averaged(readings.points())).filter(|_| says_something)?;
        Some(Self { heights, filling })
    }

    /// Why the record cannot be forecast, where the fill is a better reason than `problem`.
    pub fn explain(&self, inputs: &Inputs, problem: Problem) -> Problem {
        if self.filling.lowered_after.is_some() {
            Problem::at(&READINGS, "fill-removed", LOWERED)
        } else if problem.code == "too-few-rows" && self.filling.last_unfinished.is_some() && !inputs.has(&FROM) {
            let message = t!(
                "At least four readings must follow the last change in fill height. Take more readings.",
                "盛土高が最後に変化した後の測定値が4点以上必要です。測定を続けてください。",
            );
            Problem::at(&READINGS, "too-few-rows", message)
        } else {
            problem
        }
    }

    /// Why no verdict can rest on `forecast`.
    pub fn doubt(&self, readings: &Readings, forecast: &Forecast) -> Option<Unsteady> {
        if let Some(time) = self.filling.lowered_after {
            return Some((LOWERED.into(), omit_after(time, readings)));
        }
        let message = t!(
            "The fill height changes after the end of loading, until {when}. Clear the end of loading, or set it \
             to that time.",
            "載荷完了の時点より後も {when} まで盛土高が変化しています。載荷完了の時点を空欄にするか、改めてください。",
        );
        let suggestion =
            SuggestedEdit::new(t!("Take the end of loading from the fill", "載荷完了の時点を盛土高から求める"));
        (self.filling.changes_after(forecast.from))
            .then(|| (message.with("when", forecast.moment(self.filling.end)), suggestion.clear(FROM.key)))
    }

    pub fn write(&self, page: &mut Explanation, forecast: &Forecast) {
        let note = t!(
            "This is the first reading at the final fill height. Changes within {tolerance}, and sinking with the \
             ground, are not counted as loading.",
            "最終の盛土高に達した最初の測定です。{tolerance} 以内の変動と、地盤とともに生じる沈下は載荷とみなしません。",
        );
        page.heading(FILL.label);
        page.found(t!("End of filling", "盛立て終了"), "t_f", forecast.moment(self.filling.end))
            .note(note.with("tolerance", Length.of(self.filling.tolerance)));
    }

    /// A strip to go above the settlement.
    pub fn plot(&self, page: &Explanation, across: Scale) -> Plot {
        let (low, high) = extent(self.heights.iter().map(|point| point.1));
        // A level far from its datum would look flat from zero.
        let base = if (0.0..0.7 * high).contains(&low) { 0.0 } else { low - 0.5 };
        let up = Scale::linear(FILL.label, Length).from(base).to(high + 0.15 * (high - base));
        let mut plot = page.plot(across, up).short();
        let (first, last) = (self.heights[0], self.heights[self.heights.len() - 1]);
        let mut outline = thinned(&self.heights, (last.0 - first.0) / 500.0);
        plot.series(Text::NONE, Pen::Line, Tone::Ink, outline.iter().copied());
        outline.extend([(last.0, base), (first.0, base)]);
        plot.draw(Pen::Tint, Tone::Muted, outline);
        plot
    }
}

/// Leaves out the readings that follow `time`, or leads to their table if they are too many.
fn omit_after(time: f64, readings: &Readings) -> SuggestedEdit {
    let later = readings.used.iter().filter(|(_, reading)| reading.0 > time);
    if later.clone().count() > MOST_OMITTED {
        return SuggestedEdit::enter(&READINGS);
    }
    let suggestion = SuggestedEdit::new(t!("Exclude the readings after unloading", "除荷後の測定値を除外する"));
    later.fold(suggestion, |suggestion, (row, _)| suggestion.set(READINGS.cell(*row, &OMIT), true))
}
