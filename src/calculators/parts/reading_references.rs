//! The works behind the methods for laboratory tests and site readings.

use crate::framework::prelude::*;

pub static AKIMA: Reference = Reference {
    short: Text::neutral("Akima (1970)"),
    full: Text::neutral(
        "Akima, H. (1970). A new method of interpolation and smooth curve fitting based on local procedures. Journal \
         of the ACM 17(4), 589–602.",
    ),
};

pub static BECKER_1987: Reference = Reference {
    short: t!("Becker et al. (1987)", "Becker ら (1987)"),
    full: Text::neutral(
        "Becker, D. E., Crooks, J. H. A., Been, K. and Jefferies, M. G. (1987). Work as a criterion for determining \
         in situ and yield stresses in clays. Canadian Geotechnical Journal 24(4), 549–564.",
    ),
};

pub static CASAGRANDE: Reference = Reference {
    short: Text::neutral("Casagrande (1936)"),
    full: Text::neutral(
        "Casagrande, A. (1936). The determination of the pre-consolidation load and its practical significance. \
         Proc. 1st International Conference on Soil Mechanics and Foundation Engineering 3, 60–64.",
    ),
};

pub static MATSUO_KAWAMURA: Reference = Reference {
    short: t!("Matsuo and Kawamura (1977)", "松尾・川村 (1977)"),
    full: Text::neutral(
        "Matsuo, M. and Kawamura, K. (1977). Diagram for construction control of embankment on soft ground. Soils and \
         Foundations 17(3), 37–52.",
    ),
};

pub static MAYNE_KULHAWY: Reference = Reference {
    short: Text::neutral("Mayne and Kulhawy (1982)"),
    full: Text::neutral(
        "Mayne, P. W. and Kulhawy, F. H. (1982). K0–OCR relationships in soil. Journal of the Geotechnical \
         Engineering Division, ASCE 108(GT6), 851–872.",
    ),
};

pub static PACHECO_SILVA_1970: Reference = Reference {
    short: Text::neutral("Pacheco Silva (1970)"),
    full: Text::neutral(
        "Pacheco Silva, F. (1970). Uma nova construção gráfica para a determinação da pressão de pré-adensamento de \
         uma amostra de solo. Proc. 4th Brazilian Conference on Soil Mechanics and Foundation Engineering.",
    ),
};

pub static SKEMPTON_1944: Reference = Reference {
    short: Text::neutral("Skempton (1944)"),
    full: Text::neutral(
        "Skempton, A. W. (1944). Notes on the compressibility of clays. Quarterly Journal of the Geological Society \
         100, 119–135.",
    ),
};

pub static TAN_1991: Reference = Reference {
    short: t!("Tan et al. (1991)", "Tan ら (1991)"),
    full: Text::neutral(
        "Tan, T.-S., Inoue, T. and Lee, S.-L. (1991). Hyperbolic method for consolidation analysis. Journal of \
         Geotechnical Engineering, ASCE 117(11), 1723–1737.",
    ),
};

pub static TAYLOR_1948: Reference = Reference {
    short: Text::neutral("Taylor (1948)"),
    full: Text::neutral("Taylor, D. W. (1948). Fundamentals of Soil Mechanics. Wiley, New York."),
};

pub static TOMINAGA_HASHIMOTO: Reference = Reference {
    short: t!("Tominaga and Hashimoto (1974)", "富永・橋本 (1974)"),
    full: t!(
        "Tominaga and Hashimoto (1974). Paper, in Japanese, on the construction control of embankments by field \
         measurement of lateral displacement. Tsuchi-to-Kiso 22(11).",
        "富永・橋本 (1974)：側方変位の現地計測による盛土の施工管理について，土と基礎 22(11)．",
    ),
};
