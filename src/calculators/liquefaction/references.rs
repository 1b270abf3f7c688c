//! The sources of the methods.

use crate::framework::prelude::*;

pub static ROAD_BRIDGES: Reference = Reference {
    short: t!("JRA (2012, 2017)", "道路橋示方書の方法"),
    full: t!(
        "Japan Road Association (2012, 2017). Specifications for Highway Bridges, part V. The original text was \
         not consulted.",
        "日本道路協会 (2012, 2017)：道路橋示方書・同解説 V 耐震設計編（原文とは照合していません）．",
    ),
};

pub static BOULANGER_IDRISS: Reference = Reference {
    short: t!("Boulanger and Idriss 2014", "Boulanger・Idriss (2014)"),
    full: Text::neutral(
        "Boulanger, R. W. and Idriss, I. M. (2014). CPT and SPT based liquefaction triggering procedures.",
    ),
};

pub static IWASAKI: Reference = Reference {
    short: t!("Iwasaki et al. (1978)", "岩崎ら (1978)"),
    full: Text::neutral(
        "Iwasaki, T., Tatsuoka, F., Tokida, K. and Yasuda, S. (1978). A practical method for assessing soil \
         liquefaction potential based on case studies at various sites in Japan.",
    ),
};

pub static IDRISS_BOULANGER: Reference = Reference {
    short: t!("Idriss and Boulanger (2008)", "Idriss・Boulanger (2008)"),
    full: Text::neutral(
        "Idriss, I. M. and Boulanger, R. W. (2008). Soil liquefaction during earthquakes. EERI monograph MNO-12.",
    ),
};
