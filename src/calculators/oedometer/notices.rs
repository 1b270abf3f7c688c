use super::analysis::{Analysis, NoYield};
use super::results::*;
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;

pub fn raise(Analysis { test, virgin, yielding, .. }: &Analysis, report: &mut Report) {
    match yielding {
        Ok(found) => about_yield(test.curve.span().1 - found.at, report),
        Err(why) => report.notice(no_yield(*why)),
    }
    if test.swelling.is_some_and(|line| line.slope < 0.5 * virgin.slope) {
        let message = t!(
            "Cs is over half of Cc. A loading row may be out of order, or the test may not have reached the \
             virgin compression line.",
            "Cs が Cc の半分を超えています。載荷の行の順序が違うか、正規圧密域に達していない可能性があります。",
        );
        report.notice(Notice::caution("steep-swelling", message));
    }
}

fn no_yield(why: NoYield) -> Notice {
    let message = match why {
        NoYield::FewLoads => t!(
            "No preconsolidation pressure is given, because at least five increasing loads are needed to find it. \
             Cc is the steepest slope measured, and is too low if the test ended before yield.",
            "折れ曲がりの判定には5段階以上の載荷が必要なため、圧密降伏応力は求めません。Cc は測定範囲の最大の傾きで、降伏前に試験を終えていれば過小です。",
        ),
        NoYield::NoBend => t!(
            "No preconsolidation pressure is given, because the curve has no clear break before the virgin \
             compression line. The test either began beyond yield or ended before yield. In the second case Cc is \
             too low.",
            "正規圧密線の手前に明瞭な折れ曲がりがないため、圧密降伏応力は求めません。初めから降伏していたか、降伏前に試験を終えています。後者では Cc が過小です。",
        ),
    };
    Notice::caution("no-bend", message)
}

/// `cycles_beyond` is how far the test went past the yield stress, in log cycles.
fn about_yield(cycles_beyond: f64, report: &mut Report) {
    let (low, high) =
        extent([&YIELD_STRESS, &PACHECO_SILVA, &BECKER].iter().filter_map(|output| report.value(output.key)));
    let spread = t!(
        "The methods give preconsolidation pressures from {low} to {high}. A wide spread indicates a rounded \
         curve, which is typical of a disturbed sample.",
        "作図法によって圧密降伏応力は {low}〜{high} \
         となります。幅が大きいときは曲線が丸く、試料の乱れなどが考えられます。",
    );
    let notice = if high > 1.5 * low { Notice::caution } else { Notice::note };
    report.notice(notice("method-spread", spread.with("low", Pressure.of(low)).with("high", Pressure.of(high))));
    if cycles_beyond < 0.6 {
        let message = t!(
            "The test ends at less than four times the preconsolidation pressure. The curve may still be \
             steepening, which would raise both that pressure and the compression index.",
            "最大圧力が圧密降伏応力の4倍未満です。曲線がさらに急になる可能性があり、\
             その場合は圧密降伏応力も圧縮指数も大きくなります。",
        );
        report.notice(Notice::caution("short-record", message));
    }
    if report.value(OCR.key).is_some_and(|ratio| ratio < 1.0) {
        let message = t!(
            "The OCR is below 1, which other calculators refuse. If the sample was disturbed, enter 1 in the \
             linked calculation. If the ground is still consolidating, also lower the layer's “Initial degree of \
             consolidation”.",
            "過圧密比が 1 未満で、他の計算には使えません。試料の乱れが原因なら送り先で 1 とし、未圧密地盤ならさらに層の「自重圧密の進行度」を下げてください。",
        );
        report.notice(Notice::caution("ocr-below-one", message));
    }
}
