use super::analysis::Analysis;
use crate::calculators::parts::backfill;
use crate::calculators::parts::backfill::fields::FREE_STANDING_HEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Method, Slice, Stretch};
use crate::mechanics::numeric::{cos, sin, tan};
use crate::mechanics::strength::active_coefficient;

pub fn raise(analysis: &Analysis, report: &mut Report) {
    backfill::notices::raise(&analysis.wall, analysis.names, report);
    nearly_clay(analysis, report);
    treatment(analysis, report);
    clay(analysis, report);
    limits_of_method(analysis, report);
}

fn nearly_clay(Analysis { wall, pressures, names, .. }: &Analysis, report: &mut Report) {
    // Friction too slight to bring the pressure under Kc by itself still switches the rule off.
    let escapes = |slice: &&Slice| {
        let layer = &wall.layers[slice.layer];
        let is_under = |depth| slice.pressure(depth) < wall.clay_coefficient * (slice.stress(depth) + wall.surcharge);
        !layer.treated
            && layer.strength.cohesion > 0.0
            && layer.friction_angle > 0.0
            && active_coefficient(layer.friction_angle) > wall.clay_coefficient
            && wall.clay_coefficient > 0.0
            && is_under(slice.top.midpoint(slice.bottom))
    };
    if let Some(slice) = pressures.slices.iter().filter(|_| wall.method.is_active()).find(escapes) {
        let message = t!(
            "The pressure in layer {layer} is below Kc (σ + q), a minimum that applies only where φ is 0. If the \
             layer is undrained clay, enter φ = 0.",
            "{layer}の土圧は Kc (σ + q) を下回っています。この下限は φ = 0 の層にだけ適用します。非排水の粘土では \
             φ = 0 としてください。",
        );
        report.notice(Notice::caution("kc-not-applied", message.with("layer", names.mention(slice.layer))));
    }
}

fn clay(Analysis { pressures, names, .. }: &Analysis, report: &mut Report) {
    let slice = |stretch: &Stretch| &pressures.slices[stretch.slice];
    let mut governed = pressures.stretches.iter().filter(|s| slice(s).is_on_floor(s.top.midpoint(s.bottom))).peekable();
    if let Some(layer) = governed.peek().map(|first| slice(first).layer) {
        let share = governed.map(|stretch| stretch.thrust).sum::<f64>() / pressures.thrust;
        let message = t!(
            "The minimum pressure in clay, Kc (σ + q), gives {share} of the thrust, starting in layer {layer}. \
             Where this minimum governs, more cohesion does not lower the pressure.",
            "土圧合力の {share} は粘土の下限値 Kc (σ + q) で決まっています（{layer}から）。\
             その範囲では粘着力を増やしても土圧は減りません。",
        );
        report.notice(Notice::note(
            "kc-governs",
            message.with("share", percent(share)).with("layer", names.mention(layer)),
        ));
    }
}

fn treatment(analysis: &Analysis, report: &mut Report) {
    let wall = &analysis.wall;
    let at_rest = matches!(wall.method, Method::AtRest { .. });
    if let Some(untreated) = analysis.comparison().filter(|_| at_rest) {
        let message = t!(
            "The wall must also carry the untreated thrust, {thrust}, which acts until the fill has cured.",
            "処理土が固化するまでは未処理の土圧合力 {thrust} が作用します。壁はこれにも耐える必要があります。",
        );
        report.notice(Notice::caution("before-curing", message.with("thrust", LineForce.of(untreated.thrust))));
    }
    if let Some(Err(failure)) = analysis.untreated {
        let message = t!(
            "Without its treatment layer {layer} is unstable, so there is no untreated thrust to compare. The \
             ground's stability depends on the cement.",
            "未処理では{layer}が安定しないため、未処理の土圧合力は求められません。\
             地盤の安定は固化に依存しています。",
        );
        report.notice(Notice::caution(
            "untreated-cannot-stand",
            message.with("layer", analysis.names.mention(failure.layer)),
        ));
    }
    if wall.layers.iter().any(|layer| layer.treated && layer.strength.cohesion > 0.0) {
        let message = t!(
            "Treated sand is brittle: past its peak the cohesion largely goes, and after large movement the thrust \
             returns toward the untreated value. The tests were on a 0.5 m wall with at most 5% cement.",
            "処理土は脆性的で、ピーク後は粘着力の多くが失われ、大変位では土圧が未処理の値に近づきます。実験は高さ 0.5 \
             m の壁、セメント添加率 5% 以下で行われました。",
        );
        report.notice(Notice::note("brittle-fill", message));
    }
}

fn limits_of_method(Analysis { wall, pressures, names, .. }: &Analysis, report: &mut Report) {
    if wall.water_thrust() > 0.0 {
        let message = t!(
            "The water thrust is for the water behind the wall only. For the net force on a quay with water in \
             front, use “Gravity wall”.",
            "水圧合力は壁背後の値だけです。前面の水圧を差し引いた岸壁の作用力は「重力式壁の安定」で求めてください。",
        );
        report.notice(Notice::note("water-behind-only", message));
    }
    if wall.method.is_active() && pressures.crack_depth() > 0.0 {
        let message = t!(
            "The top {depth} is in tension, and its earth pressure is taken as zero. A tension crack can fill with \
             water, which would push on the wall.",
            "上部 {depth} は引張域で、土圧を 0 としています。亀裂に水が入ると、その水圧が壁に作用します。",
        );
        report.notice(Notice::note("crack-can-fill", message.with("depth", Length.of(pressures.crack_depth()))));
    }
    if report.value(FREE_STANDING_HEIGHT.key).is_some_and(|height| height > 0.0) {
        let message = t!(
            "The free-standing height allows for no surcharge, crack or factor of safety. It is never a safe height to cut.",
            "自立高さは上載荷重・亀裂・安全率を考慮していない理論値で、安全に掘削できる高さではありません。",
        );
        report.notice(Notice::note("not-a-safe-cut", message));
    }
    if let Method::Coulomb { geometry, seismic_coefficient } = wall.method {
        if seismic_coefficient > 0.0 {
            let message = t!(
                "The seismic earth pressure is Mononobe–Okabe's, with cohesion, and has not been tested on treated \
                 sand. The wall's inertia, hydrodynamic pressure and liquefaction are not included.",
                "地震時土圧は粘着力を考慮した物部・岡部式によるもので、処理土での実験による検証はありません。\
                 壁体の慣性力、動水圧、液状化は含みません。",
            );
            report.notice(Notice::note("seismic-extension", message));
        }
        // Ground that slides away from the wall puts no bound on the wedge, so it is not refused as rising ground is.
        let slides_away = |slice: &&Slice| {
            let (layer, fall) = (&wall.layers[slice.layer], -geometry.ground_slope);
            let load = geometry.load(slice.stress(slice.bottom), wall.surcharge);
            load * (sin(fall) - cos(fall) * tan(layer.friction_angle)) > layer.strength.cohesion + 1e-9
        };
        if let Some(slice) = pressures.slices.iter().filter(|_| geometry.ground_slope < 0.0).find(slides_away) {
            let message = t!(
                "Layer {layer} is unstable on ground that falls this steeply, so do not rely on the low thrust. \
                 Flatten the slope.",
                "この下り勾配では{layer}が安定しないため、この小さな土圧は設計に使えません。\
                 勾配を緩くしてください。",
            );
            report
                .notice(Notice::caution("slope-falls-too-steeply", message.with("layer", names.mention(slice.layer))));
        }
        if pressures.has_second_plane() {
            let message = t!(
                "The wall's back is so flat and rough that soil moves with the wall, and slips on a second plane. \
                 The thrust includes that soil's weight and inertia, and uses only part of the wall friction.",
                "壁背面が緩く粗いため、背面上の土は壁と一体に動き、第2すべり面が生じます。\
                 土圧合力はその土の重量と慣性力を含み、壁面摩擦は一部だけ発揮されます。",
            );
            report.notice(Notice::note("second-slip-plane", message));
        }
    }
    if matches!(wall.method, Method::Passive) {
        let message = t!(
            "The passive pressure is Rankine's, and has not been tested on treated sand. Mobilising it takes a \
             large displacement, by which time treated sand may have lost its cohesion.",
            "受働土圧はランキン式によるもので、処理土での実験による検証はありません。発揮には大きな変位が必要で、\
             その時点で処理土の粘着力は失われているおそれがあります。",
        );
        report.notice(Notice::note("passive-extension", message));
    }
}
