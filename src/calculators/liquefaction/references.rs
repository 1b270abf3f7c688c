//! The sources of the two methods.

use crate::framework::prelude::*;

pub static ROAD_BRIDGES: Reference = Reference {
    short: t!("road bridge method", "道路橋の方法"),
    full: t!(
        "Japan Road Association (2012, 2017). Specifications for Highway Bridges, part V. Its own text was not seen.",
        "日本道路協会 (2012, 2017)：道路橋示方書・同解説 V 耐震設計編（原文とは照合していません）．",
    ),
};

pub static BOULANGER_IDRISS: Reference = Reference {
    short: t!("Boulanger and Idriss 2014", "Boulanger・Idriss (2014)"),
    full: Text::neutral(
        "Boulanger, R. W. and Idriss, I. M. (2014). CPT and SPT based liquefaction triggering procedures.",
    ),
};
