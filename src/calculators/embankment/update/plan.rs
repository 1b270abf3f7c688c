//! The rest of the job on the fitted ground: the extra fill, the programme and the day that the preload comes off.

use super::declarations::*;
use crate::calculators::embankment::fields::*;
use crate::calculators::embankment::results::*;
use crate::calculators::embankment::verification::Verification;
use crate::calculators::embankment::{outcome, reading, requirements};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Failure;
use crate::mechanics::consolidation::fit::Fit;
use crate::mechanics::embankment::{Condition, Embankment, Factors, Plate, Programme, Removal};

pub struct Plan {
    pub required_thickness: f64,
    /// How much that is above the last of the entered stages.
    pub added_thickness: f64,
    pub added_volume: f64,
    /// The entered stages with the extra fill, on the design's ground.
    pub topped_up: Embankment,
    pub is_thickness_changed: bool,
    pub dates: Dates,
    /// Whether the stages that would be adopted fail a check on a slip.
    pub is_unsafe: bool,
}

pub enum Dates {
    /// The fitted curve misses the readings, or the programme stalls.
    Withheld,
    /// No limit on the residual settlement sets the wait, so the stages keep theirs.
    Kept(Box<Embankment>),
    /// Each is none if no wait is long enough.
    Found { likely: Option<Box<Removal>>, cautious: Option<Box<Removal>> },
}

impl Plan {
    /// `entered` is on the design's ground. A fit that is not trusted gives no dates.
    pub fn new(
        inputs: &Inputs,
        entered: &Embankment,
        (plate, fit): (&Plate, &Fit),
        is_trusted: bool,
        report: &Report,
        progress: &dyn Fn(f64),
    ) -> Result<(Option<Self>, Option<Programme>), Failure> {
        let Some((required_thickness, enough)) = entered.on(Factors::likely(fit)).with_enough_fill() else {
            return Ok((None, None));
        };
        let topped_up = Embankment { ground: entered.ground.clone(), ..enough };
        let (before, after) = (entered.last().thickness, topped_up.last().thickness);
        let is_thickness_changed = before.to_bits() != after.to_bits();
        // The outline follows the extra fill, so the fit shifts a little once that is adopted. The plan must hold then too.
        let refitted = is_thickness_changed.then(|| plate.fit(&topped_up)).flatten().unwrap_or(*fit);
        let caution = Factors::cautious(fit).or_worse(Factors::cautious(&refitted));

        let wants_dates = report.wants_notices() || report.wants_any(&[&LIKELY_REMOVAL, &REMOVAL]);
        let rate = inputs
            .optional(&FILL_RATE)
            .filter(|_| wants_dates || report.wants_any(&[&PROGRAMME_TIME, &SAFE_THICKNESS]));
        let programme = rate.map(|rate| {
            let (pace, criteria) =
                (reading::pace(inputs, rate), requirements::criteria(inputs, Condition::Construction));
            topped_up.on(caution.for_strength()).programme(pace, &criteria, &|share| progress(0.6 * share))
        });
        let programme = programme.transpose()?;
        let stages = match &programme {
            Some(programme) => programme.is_complete.then(|| topped_up.adopting(programme)),
            None => Some(topped_up.clone()),
        };
        let dates = match (stages.filter(|_| is_trusted && wants_dates), inputs.optional(&ALLOWABLE_RESIDUAL)) {
            (None, _) => Dates::Withheld,
            (Some(stages), None) => Dates::Kept(Box::new(stages)),
            (Some(stages), Some(allowed)) => {
                let on = |factors: Factors| Ok(stages.on(factors).removal(allowed)?.map(Box::new));
                Dates::Found { likely: on(Factors::likely(fit))?, cautious: on(caution)? }
            }
        };
        let added_volume =
            entered.scaled_to(required_thickness).fill().area(required_thickness) - entered.fill().area(before);
        let added_thickness = required_thickness - before;
        let mut plan = Self {
            required_thickness,
            added_thickness,
            added_volume,
            topped_up,
            is_thickness_changed,
            dates,
            is_unsafe: false,
        };
        if let Some(adopted) = plan.adopted().filter(|_| report.wants_notices()) {
            let adopted = Embankment { ground: entered.ground.clone(), ..adopted.clone() }.on(caution.for_strength());
            let columns = adopted.strength_columns(f64::INFINITY)?;
            let (_, verifications) =
                outcome::search(inputs, (&adopted, &columns), report, &|share| progress(0.75 + 0.25 * share));
            plan.is_unsafe = !verifications.iter().all(Verification::passes);
        }
        Ok((Some(plan), programme))
    }

    /// On the likely ground, and on the cautious.
    pub fn removals(&self) -> [Option<&Removal>; 2] {
        match &self.dates {
            Dates::Found { likely, cautious } => [likely.as_deref(), cautious.as_deref()],
            Dates::Withheld | Dates::Kept(_) => [None, None],
        }
    }

    /// The stages and the hand-over on the likely ground, and on the cautious.
    pub fn schedules(&self) -> [Option<&Embankment>; 2] {
        match &self.dates {
            Dates::Kept(stages) => [Some(stages); 2],
            _ => self.removals().map(|removal| Some(&removal?.embankment)),
        }
    }

    /// The cautious ground's schedule governs.
    pub fn adopted(&self) -> Option<&Embankment> {
        self.schedules()[1]
    }
}
