//! Whether a plate is ready for its surcharge to come off, by the settlement forecast's own verdict and its piezometers.

use super::fields::*;
use crate::calculators::parts::plate_forecast::{self, Forecast};
use crate::calculators::parts::reading_table::Readings;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Instrument, Standing, Verdict};

#[derive(Default)]
pub struct Outlook {
    /// By its own readings, it is ready.
    pub has_settled: bool,
    /// Its piezometers agree.
    pub is_ready: bool,
    pub is_unloaded: bool,
    pub forecast: Option<Forecast>,
    /// Why it is ready or not, and the forecast's notices. Nothing, while it is still being filled.
    pub remarks: Vec<Message>,
}

impl Outlook {
    /// None, unless the instrument is a plate.
    pub fn of(inputs: &Inputs, plate: &Instrument, standing: &Standing) -> Option<Self> {
        if !plate.is_plate() {
            return None;
        }
        if plate.loading.is_now_unloaded() {
            return Some(Self {
                is_unloaded: true,
                ..Self::waiting(t!("The surcharge has been removed.", "載荷盛土は撤去済みです。"))
            });
        }
        let Some(end) = plate.loading.end.filter(|_| standing.is_finished) else { return Some(Self::default()) };
        let series = &plate.settlement;
        let points = series.sources.iter().map(|source| source.row).zip(series.points.iter().copied()).collect();
        Some(match Forecast::new(inputs, &Readings::placed(inputs, &READINGS, points), Some(end)) {
            Ok(forecast) => Self::judged(forecast, inputs.number(&TARGET_DEGREE), standing),
            Err(refusal) if refusal.code == "too-few-rows" => Self::waiting(t!(
                "There are too few readings after the end of filling for a forecast.",
                "盛立て終了後の測定値が少なく、予測できません。",
            )),
            Err(refusal) => Self::waiting(refusal.message),
        })
    }

    fn waiting(remark: impl Into<Message>) -> Self {
        Self { remarks: vec![remark.into()], ..Self::default() }
    }

    fn judged(forecast: Forecast, target: f64, standing: &Standing) -> Self {
        let mut own = Report::default();
        plate_forecast::judge(&forecast, &READINGS, None, target, &mut own);
        plate_forecast::raise(&forecast, target, &mut own);
        let is_doubted = standing.doubts.iter().any(|doubt| !doubt.is_checked && doubt.point.0 >= forecast.from);
        let (is_reached, is_sound) = (own.checks[0].passes(), standing.verdict() == Verdict::Go && !is_doubted);
        let hindrance = match () {
            () if !is_reached => None,
            () if !is_sound => Some(t!(
                "The plate is not ready until its readings are up to date, within the trigger levels and not \
                 suspect.",
                "測定値が最新で、異常や疑いがなくなるまでは撤去できません。",
            )),
            () => standing.is_vetoed.then_some(t!(
                "The plate is not ready until the excess pore pressure under it has dissipated.",
                "過剰間隙水圧が消散するまでは撤去できません。"
            )),
        };
        let mut remarks = vec![own.checks[0].in_words()];
        remarks.extend(hindrance.map(Message::from));
        remarks.extend(own.notices.into_iter().map(|notice| notice.message));
        let has_settled = is_reached && is_sound;
        Self {
            has_settled,
            is_ready: has_settled && !standing.is_vetoed,
            is_unloaded: false,
            forecast: Some(forecast),
            remarks,
        }
    }
}
