//! The works that steps cite.

use crate::sheet::prelude::*;

pub static ZEN: Reference = Reference {
    short: t("Zen et al. 1993", "善ら (1993)"),
    full: t(
        "Zen, K., Yamazaki, H., Tachishita, T. and Nagasawa, K. (1993). Static earth pressure characteristics of \
         cement treated sand by premixing method. Report of the Port and Harbour Research Institute 32(2), 153–182.",
        "善功企・山崎浩之・館下徹・長澤啓介 (1993)：事前混合処理工法による処理土の静的土圧特性，港湾技術研究所報告 \
         32(2)，153–182．",
    ),
};
