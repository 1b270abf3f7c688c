use crate::calculators::parts::layers::Names;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Layer, Method, Wall};

/// 0.1 kgf/cm²: up to here the measured thrust agreed with Rankine's.
const TESTED_COHESION: f64 = 9.806_65;
/// 0.94 kgf/cm²: the strongest mix tested.
const TESTED_STRENGTH: f64 = 92.2;

pub fn raise(wall: &Wall, names: Names, report: &mut Report) {
    treatment(wall, report);
    if let Some(index) =
        wall.layers.iter().position(|layer| layer.friction_angle < wall.method.geometry().wall_friction)
    {
        let message = t!(
            "The wall friction angle exceeds the friction angle of layer {layer}, so that layer cannot mobilise it.",
            "壁面摩擦角が{layer}のせん断抵抗角を超えています。この層ではその摩擦は発揮されません。",
        );
        report.notice(Notice::caution("wall-friction-exceeds-soil", message.with("layer", names.mention(index))));
    }
}

fn treatment(wall: &Wall, report: &mut Report) {
    let any_treated = |is_so: fn(&Layer) -> bool| wall.layers.iter().any(|layer| layer.treated && is_so(layer));
    let at_rest = matches!(wall.method, Method::AtRest { .. });
    if wall.method.is_active() && any_treated(|layer| layer.strength.cohesion > TESTED_COHESION * (1.0 + 1e-12)) {
        let message = t!(
            "A treated layer's cohesion is above {limit}. Above this value the model walls carried much less than \
             Rankine's thrust (theory was 2.5 times the measurement at qu/q near 1), and the fill broke away in \
             blocks. Check the free-standing height and local stresses too.",
            "処理土の粘着力が {limit} を超えています。この範囲では実測土圧がランキン式を大きく下回り（qu/q ≈ 1 \
             で理論値は実測値の 2.5 倍）、地盤は塊状に崩壊しました。自立高さと局所的な応力も検討してください。",
        );
        report.notice(Notice::caution("beyond-tested-cohesion", message.with("limit", Pressure.of(TESTED_COHESION))));
    }
    if at_rest && any_treated(|layer| layer.strength.unconfined > TESTED_STRENGTH) {
        let message = t!(
            "A treated layer is stronger than any tested (qu = {limit}). The reduction in pressure is an \
             extrapolation, and can remove nearly all the thrust.",
            "処理土の強さが実験の範囲（qu = {limit}）を超えています。土圧の低減は外挿であり、\
             土圧がほとんど消える結果になることがあります。",
        );
        report.notice(Notice::caution("beyond-tested-strength", message.with("limit", Pressure.of(TESTED_STRENGTH))));
    }
    if any_treated(|layer| layer.strength.cohesion == 0.0) {
        let message = t!(
            "A treated layer has no cohesion, so it counts as untreated sand. Enter its unconfined compressive \
             strength or cohesion.",
            "粘着力が 0 の処理土層があり、未処理の砂として計算しています。一軸圧縮強さか粘着力を入力してください。",
        );
        report.notice(Notice::caution("treated-without-strength", message));
    }
}
