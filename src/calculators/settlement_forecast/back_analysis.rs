//! ch from the fitted decay and the drains' layout.

use std::f64::consts::PI;

use super::fields::*;
use super::results::*;
use crate::calculators::parts::drain_layout;
use crate::framework::prelude::*;
use crate::mechanics::drain::UnitCell;
use crate::mechanics::forecast::Asaoka;

pub struct BackAnalysis {
    cell: UnitCell,
    /// The decay of what remains, per day, by all flow together.
    rate: f64,
    vertical: VerticalFlow,
}

#[derive(Clone, Copy)]
enum VerticalFlow {
    Unknown,
    Sealed,
    Drained { thickness: f64, path: f64, cv: f64 },
}

impl BackAnalysis {
    /// `None` without drains.
    pub fn new(inputs: &Inputs, fit: &Asaoka) -> Option<Self> {
        let vertical = match (inputs.choice(&DRAINAGE), inputs.optional(&THICKNESS).zip(inputs.optional(&CV))) {
            (Outlets::RadialOnly, _) => VerticalFlow::Sealed,
            (_, Some((thickness, cv))) => {
                VerticalFlow::Drained { thickness, path: drain_layout::drainage_path(inputs, thickness).0, cv }
            }
            (_, None) => VerticalFlow::Unknown,
        };
        Some(Self { cell: drain_layout::cell(inputs)?, rate: fit.rate(), vertical })
    }

    /// The share of the decay that Terzaghi's slowest mode accounts for.
    fn vertical_share(&self) -> f64 {
        let VerticalFlow::Drained { path, cv, .. } = self.vertical else { return 0.0 };
        PI * PI * cv / (4.0 * path * path) / self.rate
    }

    pub fn report(&self, report: &mut Report) {
        let share = self.vertical_share();
        if share >= 1.0 {
            let message = t!(
                "Vertical drainage alone would be faster than the measured settlement, so ch is not given. Check \
                 cv, the clay thickness and the drainage condition.",
                "鉛直排水だけで実測より速く圧密が進む計算になるため、ch は省略しています。cv、層厚、排水条件を確認してください。",
            );
            return report.notice(Notice::caution("vertical-flow-exceeds", message));
        }
        report.result(&CH, (1.0 - share) * self.rate / self.cell.sink(0.0));
        report.result(&SMEAR, self.cell.smear_ratio);
        report.result(&SMEAR_PERMEABILITY, self.cell.permeability_ratio);
        if matches!(self.vertical, VerticalFlow::Unknown) {
            let message = t!(
                "ch is an upper bound, because it includes vertical drainage, which is significant in thin clay. \
                 Enter the clay thickness and cv before using ch in design.",
                "ch は鉛直排水の分を含む上限値で、薄い粘土層ではかなり過大になります。設計に使う前に層厚と cv を入力してください。",
            );
            report.notice(Notice::caution("ch-upper-bound", message));
        } else if share > 0.5 {
            let message = t!(
                "Vertical drainage accounts for {share} of the consolidation rate, so ch depends heavily on cv.",
                "鉛直排水が圧密速度の {share} を占めるため、ch は cv に大きく左右されます。",
            );
            report.notice(Notice::caution("mostly-vertical-flow", message.with("share", percent(share))));
        }
        let message = t!(
            "ch is back-calculated for a drain diameter of {drain} and an influence diameter of {circle}. Check \
             that these match the drains under this plate. Use ch only with a smear ratio of {smear} and a \
             permeability ratio of {permeability}; a link sends both.",
            "ch は、ドレーン径 {drain}、有効径 {circle} の条件で逆算した値です。この沈下板の位置のドレーンと一致するか確認してください。\
             必ずスミア域の径比 {smear}、透水係数比 {permeability} と組で用いてください（リンクではともに送ります）。",
        );
        let message = message
            .with("drain", Length.of(self.cell.drain_diameter))
            .with("smear", Ratio.of(self.cell.smear_ratio))
            .with("permeability", Ratio.of(self.cell.permeability_ratio));
        report.notice(Notice::note("ch-from-drains", message.with("circle", Length.of(self.cell.influence_diameter))));
    }

    pub fn write(&self, page: &mut Explanation, inputs: &Inputs) {
        page.heading(CH.label);
        page.found_result(&SMEAR, "s");
        page.found_result(&SMEAR_PERMEABILITY, "κ");
        drain_layout::working(page, inputs, &self.cell, 0.0);
        if let VerticalFlow::Drained { thickness, .. } = self.vertical {
            let (path, formula) = drain_layout::drainage_path(inputs, thickness);
            page.step(drain_layout::DRAINAGE_PATH, formula, Length.of(path));
            page.result(&CH, "c_h = (-ln(β_1)/Δt - π² c_v/(4 l²)) μ d_e²/8").source(drain_layout::BARRON);
        } else {
            let mut step = page.result(&CH, "c_h = -ln(β_1) μ d_e²/(8 Δt)");
            step.source(drain_layout::BARRON);
            if matches!(self.vertical, VerticalFlow::Unknown) {
                step.note(t!(
                    "This is an upper bound, because all drainage is assumed to be radial.",
                    "排水はすべてドレーンによるとみなした上限値です。",
                ));
            }
        }
    }
}
