//! Tables of readings, any of which the user can leave out.

use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, averaged, centroid};

pub const MOST_READINGS: usize = 100_000;
pub const READINGS_TITLE: Text = t!("Readings", "測定値");
pub const READING: Text = t!("Reading", "測定値");
pub const PICKS: Text = t!("Graphical construction", "作図の調整");
pub const SETTLEMENT_NAME: Text = t!("Settlement", "沈下量");
pub const SYNTHETIC: Text =
    t!("The readings are illustrative, not measured.", "測定値は説明用に作成したもので、実測値ではありません。");
pub const HOW_TO_PICK: Text = t!(
    "Drag a handle to move the construction. Touch a reading to exclude it.",
    "ハンドルをドラッグすると作図を調整できます。測定点をタップすると除外できます。",
);

pub static OMIT: Field<Flag> = Field::flag("omit", t!("Exclude", "除外"))
    .help(t!("Keeps the row in the table but out of the calculation.", "行を表に残したまま、計算から除きます。"));

/// A table's rows as points with their row numbers: those used, and those left out.
pub struct Readings {
    table: &'static Field,
    pub used: Vec<(usize, Point)>,
    omitted: Vec<(usize, Point)>,
}

impl Readings {
    pub fn new<P: Into<Option<Point>>>(inputs: &Inputs, table: &'static Field, point: &dyn Fn(&Inputs) -> P) -> Self {
        let rows = inputs.rows(table).iter().enumerate();
        Self::placed(inputs, table, rows.filter_map(|(index, row)| Some((index, point(row).into()?))).collect())
    }

    pub fn placed(inputs: &Inputs, table: &'static Field, points: Vec<(usize, Point)>) -> Self {
        let rows = inputs.rows(table);
        let (omitted, used) = points.into_iter().partition(|(row, _)| rows[*row].flag(&OMIT));
        Self { table, used, omitted }
    }

    pub fn are_dated(&self, inputs: &Inputs) -> bool {
        inputs.rows(self.table).first().is_some_and(|row| row.has(&super::settlement_plate::DATE))
    }

    pub fn points(&self) -> Vec<Point> {
        self.used.iter().map(|row| row.1).collect()
    }

    /// In order of x, with repeats averaged. Refused with fewer than `least`.
    pub fn in_order(&self, least: usize) -> Result<Vec<Point>, Problem> {
        let message = t!(
            "At least {least} distinct readings are needed. Add readings, or restore excluded ones.",
            "異なる測定値が{least}点以上必要です。行を追加するか、除外を解除してください。",
        );
        Some(averaged(self.points()))
            .filter(|points| points.len() >= least)
            .ok_or_else(|| self.refuse("too-few-rows", message.with("least", least)))
    }

    pub fn refuse(&self, code: &'static str, message: impl Into<Message>) -> Problem {
        Problem::at(self.table, code, message)
    }

    /// Makes settlement grow with time. Negative values are turned over; a falling gauge or level is counted from
    /// its first reading.
    pub fn count_downward(&mut self, report: &mut Report) {
        let points = averaged(self.points());
        let (early, late) = points.split_at(points.len() / 2);

        if let Some(&(_, first)) = points.first().filter(|_| centroid(late).1 < centroid(early).1) {
            self.turn_over(first.max(0.0), report);
        }
    }

    /// Takes each value as its distance below `zero`, and says so.
    pub fn turn_over(&mut self, zero: f64, report: &mut Report) {
        self.used.iter_mut().chain(&mut self.omitted).for_each(|(_, point)| point.1 = zero - point.1);
        let message = if zero > 0.0 {
            t!(
                "The readings fall with time, so settlement is taken as the drop from the first one.",
                "測定値が時間とともに減少しているため、最初の値からの減少量を沈下量としています。",
            )
        } else {
            t!(
                "The readings are negative downward, so their sign is changed.",
                "測定値が下向きを負としているため、符号を反転しています。",
            )
        };
        report.notice(Notice::note("counted-down", message));
    }

    pub fn delay(&mut self, by: f64) {
        self.used.iter_mut().chain(&mut self.omitted).for_each(|(_, point)| point.0 += by);
    }

    pub fn note_omissions(&self, report: &mut Report) {
        if !self.omitted.is_empty() {
            let message =
                t!("Readings excluded from the calculation: {count}.", "計算から除外した測定値：{count}点。",);
            report.notice(Notice::note("readings-left-out", message.with("count", self.omitted.len())));
        }
    }

    pub fn plot(&self, plot: &mut Plot) {
        plot.readings(READINGS_TITLE, Pen::Dots, Tone::Ink, self.table, &self.used);
        plot.readings(t!("Excluded", "除外した値"), Pen::Crosses, Tone::Muted, self.table, &self.omitted);
    }
}
