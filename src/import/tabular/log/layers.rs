//! One hole's layers, from the depths of their tops, of their bases, or of both.

use super::take;
use crate::framework::{Notice, Problem};
use crate::import::problems::{listing, refuse};
use crate::import::tabular::groups::Rows;
use crate::import::vocabulary::auxiliary::{FROM, TO};
use crate::mechanics::numeric::tidy;
use crate::text::t;

/// Depths that differ by less are one, rounded in two ways.
const SLACK: f64 = 0.0105;

pub fn to_thicknesses<'a>(mut rows: Rows<'a>, notices: &mut Vec<Notice>) -> Result<Rows<'a>, Problem> {
    let mut spans: Vec<_> = rows.iter_mut().map(|(_, cells)| (take(cells, FROM.key), take(cells, TO.key))).collect();
    if spans.iter().all(|span| *span == (None, None)) {
        return Ok(rows);
    }
    if spans.iter().all(|span| span.0.is_none()) {
        // No layer ends at the surface, so depths that start there are those of the tops.
        let are_tops = spans[0].1 == Some(0.0);
        spans.iter_mut().filter(|_| are_tops).for_each(|span| *span = (span.1, None));
        let message = t!("Each depth is taken as the base of its layer.", "深度は各層の下端深度として読み込みます。");
        notices.extend((!are_tops).then(|| Notice::caution("column-assumed", message)));
    }
    let (mut layers, mut reached) = (Vec::new(), Some(0.0));
    let (mut gaps, mut open) = (Vec::new(), Vec::new());
    let thickness = |size: f64| ("thickness".to_owned(), tidy(size).into());
    for (at, (row, mut cells)) in rows.into_iter().enumerate() {
        let (mut top, base) = (spans[at].0.or(reached), spans[at].1.or_else(|| spans.get(at + 1)?.0));
        match top.zip(reached).map(|(top, reached)| top - reached) {
            Some(gap) if gap > SLACK => {
                layers.push((row, vec![thickness(gap)]));
                gaps.push(row.line);
            }
            Some(gap) if gap < -SLACK => return Err(out_of_order(row.line)),
            Some(_) => top = reached,
            None => {}
        }
        match top.zip(base).map(|(top, base)| base - top) {
            Some(size) if size <= 0.0 => return Err(out_of_order(row.line)),
            Some(size) => cells.push(thickness(size)),
            None => open.push(row.line),
        }
        reached = base;
        layers.push((row, cells));
    }
    let gap = t!(
        "The log has a gap above lines {lines}. A layer is added for each gap; enter its soil's properties.",
        "{lines} 行目の上に柱状図の欠落があります。欠落部に層を補ったため、土質定数を入力してください。",
    );
    let unknown = t!(
        "The depths do not give the thickness of the layers at lines {lines}. Enter it.",
        "{lines} 行目の層は、深度から層厚が求まりません。層厚を入力してください。",
    );
    notices.extend((!gaps.is_empty()).then(|| Notice::caution("layer-added", listing(gap, &gaps))));
    notices.extend((!open.is_empty()).then(|| Notice::caution("cells-blank", listing(unknown, &open))));
    Ok(layers)
}

fn out_of_order(line: usize) -> Problem {
    let message = t!(
        "The layer at line {line} overlaps the one above, or its base is not below its top. Check that the columns \
         hold depths, and not elevations.",
        "{line} 行目の層は上の層と重なっているか、下端が上端より深くありません。標高ではなく深度の列であることを確認してください。",
    );
    refuse("layers-overlap", message.with("line", line))
}
