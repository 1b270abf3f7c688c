//! Whether a plate is ready for its surcharge to come off, by the settlement forecast's own verdict.

use super::*;
use crate::calculators::parts::plate_forecast::{self, Forecast};
use crate::calculators::parts::reading_table::Readings;
use crate::sheet::Severity;

pub struct Outlook {
    pub is_ready: bool,
    pub is_unloaded: bool,
    pub forecast: Option<Forecast>,
    /// Why it is ready or not, and the forecast's cautions. Nothing, while it is still being filled.
    pub remarks: Vec<Message>,
}

impl Outlook {
    /// None, unless the instrument is a plate.
    pub fn of(inputs: &Record, plate: &Instrument, standing: &Standing) -> Option<Self> {
        let (series, is_unloaded) = (&plate.settlement, plate.loading.is_unloaded(f64::INFINITY));
        series.latest()?;
        let waiting = |remark: Option<Message>| Self {
            is_ready: false,
            is_unloaded,
            forecast: None,
            remarks: Vec::from_iter(remark),
        };
        let Some(lift) = plate.loading.last_lift().filter(|_| standing.is_finished && !is_unloaded) else {
            return Some(waiting(is_unloaded.then(|| t!("Unloaded.", "撤去済みです。").into())));
        };
        let points = series.sources.iter().map(|source| source.row).zip(series.points.iter().copied()).collect();
        let forecast = match Forecast::new(inputs, &Readings::placed(inputs, &READINGS, points), Some(lift.time)) {
            Ok(forecast) => forecast,
            Err(refusal) if refusal.code == "too-few-rows" => {
                return Some(waiting(Some(
                    t!(
                        "Too few readings follow the last lift to forecast.",
                        "載荷完了後の測定値が少なく、予測できません。"
                    )
                    .into(),
                )));
            }
            Err(refusal) => return Some(waiting(Some(refusal.message))),
        };
        let mut own = Report::default();
        plate_forecast::judge(&forecast, None, inputs.number(&TARGET_DEGREE), &mut own);
        plate_forecast::caution(&forecast, &mut own);
        let is_doubted = standing.doubts.iter().any(|doubt| !doubt.is_checked && doubt.point.0 >= lift.time);
        let (is_reached, is_sound) = (own.checks[0].passes(), standing.verdict() == Verdict::Go && !is_doubted);
        let mut remarks = vec![own.checks[0].in_words()];
        if is_reached && !is_sound {
            remarks.push(
                t!(
                    "It is not ready until its readings are current, quiet and free of doubt.",
                    "測定値が最新で、異常や疑いがなくなるまでは撤去できません。"
                )
                .into(),
            );
        }
        remarks.extend(
            own.notices.into_iter().filter(|notice| notice.severity == Severity::Caution).map(|notice| notice.message),
        );
        Some(Self { is_ready: is_reached && is_sound, is_unloaded, forecast: Some(forecast), remarks })
    }
}
