//! The works on consolidation, drains and soft clay that steps cite.

use crate::framework::Source;
use crate::framework::prelude::*;

/// A method's name and the work that it comes from.
pub struct Method(pub Text, pub &'static Reference);

impl From<Method> for Source {
    fn from(Method(name, work): Method) -> Self {
        work.cite(t!("{name}, {work}", "{name}、{work}").with("name", name))
    }
}

const fn work(short: &'static str, full: &'static str) -> Reference {
    Reference { short: Text::neutral(short), full: Text::neutral(full) }
}

pub static TERZAGHI_1943: Reference =
    work("Terzaghi (1943)", "Terzaghi, K. (1943). Theoretical Soil Mechanics. Wiley, New York.");

pub static GIBSON_1967: Reference = work(
    "Gibson et al. (1967)",
    "Gibson, R. E., England, G. L. and Hussey, M. J. L. (1967). The theory of one-dimensional consolidation of \
     saturated clays, I. Géotechnique 17(3), 261–273.",
);

pub static BARRON_1948: Reference = work(
    "Barron (1948)",
    "Barron, R. A. (1948). Consolidation of fine-grained soils by drain wells. Transactions of the ASCE 113, \
     718–742.",
);

pub static HANSBO_1979: Reference = work(
    "Hansbo (1979)",
    "Hansbo, S. (1979). Consolidation of clay by band-shaped prefabricated drains. Ground Engineering 12(5), \
     16–25.",
);

pub static HANSBO_1981: Reference = work(
    "Hansbo (1981)",
    "Hansbo, S. (1981). Consolidation of fine-grained soils by prefabricated drains. Proc. 10th ICSMFE, \
     Stockholm, 3, 677–682.",
);

pub static CARRILLO_1942: Reference = work(
    "Carrillo (1942)",
    "Carrillo, N. (1942). Simple two and three dimensional cases in the theory of consolidation of soils. Journal \
     of Mathematics and Physics 21, 1–5.",
);

pub static OSTERBERG_1957: Reference = work(
    "Osterberg (1957)",
    "Osterberg, J. O. (1957). Influence values for vertical stresses in a semi-infinite mass due to an embankment \
     loading. Proc. 4th ICSMFE, London, 1, 393–394.",
);

pub static BJERRUM_1967: Reference = work(
    "Bjerrum (1967)",
    "Bjerrum, L. (1967). Engineering geology of Norwegian normally-consolidated marine clays as related to \
     settlements of buildings. Géotechnique 17(2), 81–118.",
);

pub static MESRI_1977: Reference = work(
    "Mesri and Godlewski (1977)",
    "Mesri, G. and Godlewski, P. M. (1977). Time- and stress-compressibility interrelationship. Journal of the \
     Geotechnical Engineering Division, ASCE 103(GT5), 417–430.",
);

pub static LADD_1974: Reference = work(
    "Ladd and Foott (1974)",
    "Ladd, C. C. and Foott, R. (1974). New design procedure for stability of soft clays. Journal of the \
     Geotechnical Engineering Division, ASCE 100(GT7), 763–786.",
);

pub static PRANDTL_1920: Reference = work(
    "Prandtl (1920)",
    "Prandtl, L. (1920). Über die Härte plastischer Körper. Nachrichten von der Gesellschaft der Wissenschaften \
     zu Göttingen, 74–85.",
);
