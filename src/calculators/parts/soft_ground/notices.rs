//! Where the drains or the soil model may not be what the user takes them for.

use super::column::Column;
use super::fields::*;
use super::{layer_notices, reading};
use crate::calculators::parts::smear;
use crate::framework::Value;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Soil;

pub fn raise(inputs: &Inputs, column: Column, report: &mut Report) {
    let Column { ground, solution, .. } = column;
    let drains = ground.drains.filter(|_| reading::has_drains(inputs));
    layer_notices::raise(inputs, column, report);
    report.notices.extend(smear::notice(inputs, &ground.drain_cells()));
    if drains.is_none() && (inputs.has(&SPACING) || inputs.has(&INFLUENCE_DIAMETER)) {
        report.notice(Notice::caution(
            "no-drain-length",
            t!(
                "The drains have no length, so they are ignored.",
                "ドレーンの長さがないため、ドレーンなしで計算しています。"
            ),
        ));
    }
    if drains.is_some_and(|drains| drains.length > ground.thickness() * (1.0 + 1e-9)) {
        report.notice(Notice::note(
            "drains-below-ground",
            t!(
                "The drains extend below the last layer. Only their length within the layers is counted.",
                "ドレーンが全層厚より長いため、層の範囲でのみ効果を見込みます。"
            ),
        ));
    }
    let linear = || {
        ground.layers.iter().filter_map(|layer| if let Soil::Linear { mv, .. } = layer.soil { Some(mv) } else { None })
    };
    if linear().any(|mv| mv * ground.loading.greatest() > 0.2) {
        let message = t!(
            "The strain in a layer with mv exceeds 20%, so constant mv and cv are a rough approximation. Enter Cc \
             and a void ratio instead.",
            "mv の層のひずみが 20% を超えており、mv と cv を一定とする仮定は粗い近似です。\
             Cc と間隙比を指定してください。"
        );
        report.notice(Notice::caution("large-strain", message));
    }
    if ground.loading.ever_falls() && linear().next().is_some() {
        let message = t!(
            "A layer with mv swells as much on unloading as it compressed, which overstates the rebound. Enter Cc \
             and Cs to model a surcharge.",
            "mv の層は除荷時も同じ mv で膨張するため、リバウンドを過大に見積もります。\
             余盛りの撤去を扱う場合は Cc と Cs を指定してください。"
        );
        report.notice(Notice::note("linear-rebound", message));
    }
    if !solution.creep().cells.is_empty() {
        let message = t!(
            "Secondary compression is included, with Cα = 0.04 Cc assumed where no index is entered. It starts at \
             each depth at 95% primary consolidation, and is slower in overconsolidated clay or after a surcharge \
             is removed before handover. A later load does not restart it.",
            "二次圧密を考慮しており、二次圧密係数が空欄の粘土層では Cα = 0.04 Cc と仮定しています。\
             各深さの一次圧密が 95% に達した時点から加算し、\
             過圧密の場合や供用開始までに余盛りを撤去する場合は低減します。その後の載荷による再開は考慮しません。"
        );
        report.notice(Notice::note("secondary-compression", message));
    }
    if let Some(layer) = ground.layers.iter().position(|layer| layer.is_free_draining) {
        let message = t!(
            "A free-draining layer, such as layer {layer}, is assumed to be continuous to an outlet. If it is a \
             lens, the adjacent clay consolidates far more slowly.",
            "排水層（{layer}など）は外部へ連続しているものとします。途切れている場合、\
             隣接する粘土の圧密は大幅に遅れます。"
        );
        report.notice(Notice::note("outlet-assumed", message.with("layer", column.names.mention(layer))));
    }
}

/// One row of “80 days, 4 m” is easily meant as 4 m built up over 80 days.
pub fn sudden_start(inputs: &Inputs, table: &'static Field, amount: &'static Field) -> Option<Notice> {
    let first = inputs.rows(table).first()?;
    let time = Some(first.number(&TIME)).filter(|time| *time > 0.0 && first.optional(amount) > Some(0.0))?;
    let message = t!(
        "No load is applied for {time}, and then the first row is applied instantaneously. If the load is \
         built up over that time, start with a row of zeros.",
        "{time} までは載荷せず、その時点で最初の行の値を瞬時に載荷します。それまでの期間で施工する場合は、\
         0 の行から始めてください。"
    );
    let zeros = Value::map([(TIME.key, 0.0.into()), (amount.key, 0.0.into())]);
    let suggestion = SuggestedEdit::new(t!("Start loading on day 0", "0 日から施工する")).insert(table, 0, zeros);
    Some(
        Notice::caution("sudden-start", message.with("time", Days.of(time)))
            .in_row(table, 0, &TIME)
            .suggesting(suggestion),
    )
}
