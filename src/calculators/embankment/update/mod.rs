//! The observational method: the design is compared with a settlement plate, fitted to it, and planned again from today.

mod chart;
mod declarations;
mod notices;
mod plan;
mod reporting;
pub mod working;

pub use chart::draw;
pub use declarations::*;
pub use notices::{adoption, suggestion};
pub use reporting::report;

use plan::Plan;

use super::fields::*;
use super::outcome::{self, Outcome};
use super::verification::Verification;
use crate::calculators::parts::settlement_plate;
use crate::calculators::parts::soft_ground::reading::refusal;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::fit::{Fit, WIDEST};
use crate::mechanics::consolidation::{Failure, FiniteStrain, Settles, Solution};
use crate::mechanics::embankment::{
    Agreement, Condition, Embankment, Factors, Plate, Programme, Removal, Settlement, Stability,
};

const FEWEST_TO_FIT: usize = 4;

/// The readings, beside what the design predicts.
pub struct Monitored {
    pub plate: Plate,
    /// The centre line, on the ground as it was entered.
    designed: FiniteStrain,
}

impl Monitored {
    /// None, with no readings.
    pub fn read(inputs: &Inputs, design: &Embankment, report: &mut Report) -> Result<Option<Self>, Problem> {
        let readings = settlement_plate::since_start(inputs, &START_DATE, report);
        readings.note_omissions(report);
        let record = readings.in_order(if inputs.flag(&FIT) { FEWEST_TO_FIT } else { 0 })?;
        Plate::new(&record).map(|plate| Ok(Self { plate, designed: design.centre().map_err(refusal)? })).transpose()
    }
}

pub struct Update {
    /// As it was entered.
    pub design: Embankment,
    fit: Fit,
    today: f64,
    /// The centre line under the entered stages, on the cautious ground.
    cautious: Solution,
    /// The same on the favourable ground, in the end.
    least_settlement: f64,
    /// What the design's own ground would allow.
    design_removal: Option<Removal>,
    /// None, if no amount of fill finishes at the design height.
    pub plan: Option<Plan>,
    /// Whether some factor of safety is that of the updated stages.
    is_weakened: bool,
}

fn no_fit() -> Problem {
    let message = t!(
        "No ground matches these readings with a compressibility within {size} times and a rate within {rate} times \
         the design's, and can still be calculated. Check the readings' unit and times, and that the stages show the \
         fill actually placed.",
        "圧縮性が設計値の{size}倍以内、圧密速度が{rate}倍以内で、測定値に合い、かつ計算できる地盤がありません。\
         測定値の単位と時間、および盛土工程が施工実績どおりかを確認してください。"
    );
    Problem::at(&READINGS, "no-fit", message.with("size", Plate::WIDEST as usize).with("rate", WIDEST as usize))
}

fn agrees(agreement: Agreement) -> bool {
    Limit::AtMost(agreement.limit()).allows(agreement.departure())
}

impl Update {
    /// With the outcome of the entered stages, and the programme from today if there is a rate of filling.
    pub fn new(
        inputs: &Inputs,
        design: Embankment,
        Monitored { plate, .. }: &Monitored,
        report: &Report,
        progress: &dyn Fn(f64),
    ) -> Result<(Self, Outcome, Option<Programme>), Problem> {
        let fit =
            plate.fit(&design).filter(|fit| design.on(Factors::cautious(fit)).is_possible()).ok_or_else(no_fit)?;
        // The design's own ground has been solved, so a failure from here on is the fitted ground's.
        Self::with_fit(inputs, design, (plate, fit), report, progress).map_err(|_| no_fit())
    }

    fn with_fit(
        inputs: &Inputs,
        design: Embankment,
        (plate, fit): (&Plate, Fit),
        report: &Report,
        progress: &dyn Fn(f64),
    ) -> Result<(Self, Outcome, Option<Programme>), Failure> {
        let part = |from: f64, to: f64| move |share: f64| progress(from + share * (to - from));
        let (today, caution) = (plate.today(), Factors::cautious(&fit));
        let entered = Embankment { today: Some(today), ..design.clone() };
        let (columns, likely) = outcome::settle(&entered.on(Factors::likely(&fit)), report)?;
        let cautious = entered.on(caution);
        let Settlement { solution: cautious, residual, worst, disturbances, .. } =
            cautious.settlement(&cautious.crest_columns()?)?;
        let least_settlement = entered.on(Factors::favourable(&fit)).centre()?.final_settlement();
        let allowed = inputs
            .optional(&ALLOWABLE_RESIDUAL)
            .filter(|_| report.wants_notices() || report.wants_any(&[&DESIGN_REMOVAL]));
        let design_removal = allowed.map(|allowed| design.removal(allowed)).transpose()?.flatten();

        let is_trusted = agrees(plate.agreement(&likely.solution));
        let (plan, programme) = Plan::new(inputs, &entered, (plate, &fit), is_trusted, report, &part(0.15, 0.7))?;

        let search = |stages: &Embankment, progress: &dyn Fn(f64)| {
            let embankment = stages.on(caution.for_strength());
            let columns = embankment.strength_columns(f64::INFINITY)?;
            let (stability, verifications) = outcome::search(inputs, (&embankment, &columns), report, progress);
            Ok(((embankment, columns), stability, verifications))
        };
        let (mut searched, mut stability, mut verifications) = search(&entered, &part(0.7, 0.85))?;
        let mut is_weakened = false;
        // With no programme, nothing else shows whether the extra fill can be placed on the entered dates.
        if let Some(plan) = plan.as_ref().filter(|plan| plan.is_thickness_changed && !inputs.has(&FILL_RATE)) {
            let (updated, other, others): (_, Stability, _) = search(&plan.topped_up, &part(0.85, 1.0))?;
            is_weakened = Condition::ALL.into_iter().any(|condition| other.is_weaker(&stability, condition));
            if other.is_weaker(&stability, Condition::Construction) {
                searched = updated;
            }
            (stability, verifications) = (stability.or_weaker(&other), worse_of_each(verifications, others));
        }
        let disturbances = disturbances.iter().zip(&likely.disturbances).map(|(a, b)| a.or_worse(*b)).collect();
        let settlement = Settlement { residual, worst, disturbances, ..likely };
        let outcome = Outcome { columns, settlement, stability, verifications, searched: Some(searched) };
        let update = Self { design, fit, today, cautious, least_settlement, design_removal, plan, is_weakened };
        Ok((update, outcome, programme))
    }

    /// The entered stages on the likely ground.
    pub fn likely(&self) -> Embankment {
        Embankment { today: Some(self.today), ..self.design.on(Factors::likely(&self.fit)) }
    }

    pub fn latest_handover(&self) -> f64 {
        self.plan.as_ref().map_or(0.0, |plan| plan.adopted().unwrap_or(&plan.topped_up).handover)
    }
}

/// For each condition, the verification that fails, or else that has the least margin.
fn worse_of_each(mut verifications: Vec<Verification>, others: Vec<Verification>) -> Vec<Verification> {
    let badness = |it: &Verification| (!it.passes(), it.governing().utilisation().unwrap_or(f64::INFINITY));
    for other in others {
        match verifications.iter_mut().find(|own| own.condition == other.condition) {
            Some(own) if badness(&other) > badness(own) => *own = other,
            Some(_) => {}
            None => verifications.push(other),
        }
    }
    verifications
}
