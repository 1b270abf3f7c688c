//! What keeps a check from passing although its numbers do, and the input that would settle it.

use super::fields::*;
use super::neighbours::{SETTLEMENT_CHECK, TILT_CHECK};
use super::outcome::Outcome;
use super::results::*;
use super::verification::Search;
use crate::calculators::parts::layer_compression::{OCR, YIELD_STRESS};
use crate::calculators::parts::layers::Names;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Condition, Embankment, Strength};

/// About half the least that soft clays have.
const LOW_STRENGTH_OVER_YIELD: f64 = 0.11;

pub struct Doubt {
    /// The codes of the checks that it leaves undecided.
    pub checks: &'static [&'static str],
    /// It has a place for the label of the check.
    pub reason: Message,
    pub suggestion: SuggestedEdit,
}

impl Doubt {
    pub fn withhold_passes(&self, report: &mut Report) {
        for check in report.checks.iter_mut().filter(|check| self.checks.contains(&&*check.code)) {
            check.withhold_pass(self.reason.clone().with("check", check.label.clone()), [self.suggestion.clone()]);
        }
    }
}

/// From the most telling.
pub fn all(inputs: &Inputs, embankment: &Embankment, outcome: &Outcome) -> impl Iterator<Item = Doubt> {
    let weak_clay = WeakClay::find(embankment, outcome).map(|clay| clay.doubt(inputs));
    [slips_first(outcome), open_base(inputs, embankment), weak_clay, endless_slip(outcome)].into_iter().flatten()
}

fn slips_first(outcome: &Outcome) -> Option<Doubt> {
    let reason = t!(
        "{check}: the embankment is unstable. Add berms, fill more slowly or improve the ground.",
        "{check}：盛土が不安定です。押え盛土・緩速施工・地盤改良を検討してください。"
    );
    outcome.is_unstable().then(|| Doubt {
        checks: &["residual", SETTLEMENT_CHECK, TILT_CHECK],
        reason: reason.into(),
        suggestion: SuggestedEdit::enter(&BERM_WIDTH),
    })
}

fn open_base(inputs: &Inputs, embankment: &Embankment) -> Option<Doubt> {
    let reason = t!(
        "{check}: the layers end in soft clay, so slips and settlement may extend deeper. Add the layers down \
         to firm ground, or tick “{flag}”.",
        "{check}：土層が軟弱粘土の途中で終わっており、それより下でもすべりや沈下が生じるおそれがあります。\
         基盤までの土層を追加するか、「{flag}」を選択してください。"
    );
    (!inputs.flag(&FIRM_BASE) && !embankment.ends_on_firm_ground()).then(|| Doubt {
        checks: &["stability", "service", "seismic", "height", "residual"],
        reason: reason.with("flag", FIRM_BASE.label),
        suggestion: SuggestedEdit::new(FIRM_BASE.label).set(FIRM_BASE.key, true),
    })
}

/// Where shaking strains the level ground more than the fill, every longer slip is worse.
fn endless_slip(outcome: &Outcome) -> Option<Doubt> {
    let reason = t!(
        "{check}: the slip runs to the end of the ground that was analysed, and a longer slip may fail. \
         Check “{coefficient}” and the strength of the deepest clay.",
        "{check}：すべり面が解析範囲の端に達しており、より長いすべりでは照査を満たさないおそれがあります。\
         「{coefficient}」と深部の粘土の強度を確認してください。"
    );
    let searches = &outcome.verification(Condition::Earthquake)?.searches;
    let may_fail = |search: &Search| {
        search.weakest().factor_if_endless().is_some_and(|factor| factor < search.requirement.criterion.required)
    };
    searches.iter().any(may_fail).then(|| Doubt {
        checks: &["seismic"],
        reason: reason.with("coefficient", SEISMIC.label),
        suggestion: SuggestedEdit::enter(&SEISMIC),
    })
}

/// One specimen's OCR, taken for a whole layer, can hide most of the settlement. The layer's strength betrays it.
pub struct WeakClay {
    layer: usize,
    /// At mid-depth.
    yield_stress: f64,
    /// Its undrained strength over that.
    ratio: f64,
}

impl WeakClay {
    pub fn find(embankment: &Embankment, Outcome { settlement, .. }: &Outcome) -> Option<Self> {
        (0..embankment.strengths.len()).find_map(|layer| {
            let middle = settlement.solution.lines(layer)?.middle;
            let (mut depth, mut resistance) = (0.0, 0.0);
            for part in embankment.ground.deposit(layer) {
                let Strength::Clay { at_top, gradient, .. } = embankment.strengths[part] else { return None };
                let thickness = embankment.ground.layers[part].thickness;
                depth += thickness;
                resistance += thickness * (at_top + gradient * thickness / 2.0);
            }
            let (yield_stress, ratio) = (middle.yield_stress, resistance / depth / middle.yield_stress);
            (yield_stress > middle.stress && ratio < LOW_STRENGTH_OVER_YIELD).then_some(Self {
                layer,
                yield_stress,
                ratio,
            })
        })
    }

    /// The column that made it overconsolidated.
    fn cause(&self, inputs: &Inputs) -> &'static Field {
        if inputs.rows(&LAYERS)[self.layer].has(&YIELD_STRESS) { &YIELD_STRESS } else { &OCR }
    }

    fn doubt(&self, inputs: &Inputs) -> Doubt {
        let reason = t!(
            "{check}: layer {layer} is too weak for its preconsolidation pressure, and may settle far more. Check \
             its “{cause}”.",
            "{check}：{layer}は過圧密の程度に比べて強度が小さく、沈下量がはるかに大きくなるおそれがあります。\
             この層の「{cause}」を確認してください。"
        );
        let (layer, cause) = (Names(inputs.rows(&LAYERS)).mention(self.layer), self.cause(inputs));
        Doubt {
            checks: &["height", "residual", SETTLEMENT_CHECK, TILT_CHECK],
            reason: reason.with("layer", layer).with("cause", cause.label),
            suggestion: SuggestedEdit::enter_cell(&LAYERS, self.layer, cause),
        }
    }

    pub fn notice(&self, inputs: &Inputs) -> Notice {
        let message = t!(
            "Layer {layer} has an undrained shear strength of only {ratio} times its preconsolidation pressure, \
             {stress} at mid-depth. Soft clays have about 0.2 to 0.4. If the preconsolidation pressure is too \
             high, the settlement is greatly underestimated.",
            "{layer}の非排水せん断強さは、\
             層中央の圧密降伏応力 {stress} の {ratio} 倍しかありません（軟弱粘土では 0.2〜0.4 程度）。\
             圧密降伏応力が過大であれば、沈下量を著しく過小に見積もります。"
        );
        let message = message.with("layer", Names(inputs.rows(&LAYERS)).mention(self.layer));
        let message = message.with("ratio", FACTOR.shown(self.ratio)).with("stress", Pressure.of(self.yield_stress));
        Notice::caution("too-weak-for-its-yield", message).in_row(&LAYERS, self.layer, self.cause(inputs))
    }
}
