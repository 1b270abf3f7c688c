//! The drawing layer of each trace, which its pen and its tone tell. The names are the same in both languages.

use crate::framework::chart::{Pen, Tone, Trace};

/// In R12, whose names hold only ASCII letters, digits, hyphens and underscores.
const LONGEST_NAME: usize = 31;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Ground,
    Soil,
    Water,
    /// Standing water, which is no part of the water table's line.
    OpenWater,
    Treatment,
    Structure,
    Slip,
    OtherSlips,
    Loads,
    Contours,
    Dimensions,
    Guides,
    Text,
}

pub const fn is_area(pen: Pen) -> bool {
    matches!(pen, Pen::Tint | Pen::Solid | Pen::Hatched)
}

impl Role {
    fn of(trace: &Trace) -> Self {
        let is_named = !trace.name.is_empty();
        let is_level = trace.y.iter().all(|y| (y - trace.y[0]).abs() < 1e-9);
        let is_closed = trace.points().next() == trace.points().last();
        match (trace.pen, trace.tone) {
            _ if trace.inline => Self::Contours,
            (Pen::Span, _) | (Pen::Faint, Tone::Muted) if !is_named => Self::Dimensions,
            (Pen::Arrow, _) | (Pen::Thin, Tone::Ink | Tone::Muted) if !is_named => Self::Loads,
            (_, Tone::Treated) | (Pen::Faint, Tone::Ink) => Self::Treatment,
            // A geosynthetic, and not a crack.
            (Pen::Bold, Tone::Warning) if is_level && !trace.data => Self::Treatment,
            (_, Tone::Concrete) => Self::Structure,
            (Pen::Solid | Pen::Hatched, _) => Self::Soil,
            (Pen::Tint, Tone::Water) => Self::OpenWater,
            (Pen::Faint, _) if is_named => Self::OtherSlips,
            (_, Tone::Water) => Self::Water,
            (Pen::Line, Tone::Ink) if !is_named && is_closed => Self::Structure,
            (Pen::Line, Tone::Ink) if !is_named => Self::Ground,
            (Pen::Bold | Pen::Faint | Pen::Crosses, Tone::Accent)
            | (Pen::Bold | Pen::Dashed | Pen::Dotted, Tone::Warning) => Self::Slip,
            _ if trace.data => Self::OtherSlips,
            _ => Self::Guides,
        }
    }

    pub const fn layer(self) -> &'static str {
        match self {
            Self::Ground => "GROUND",
            Self::Soil => "SOIL",
            Self::Water => "WATER",
            Self::OpenWater => "OPEN-WATER",
            Self::Treatment => "TREATMENT",
            Self::Structure => "STRUCTURE",
            Self::Slip => "SLIP",
            Self::OtherSlips => "OTHER-SLIPS",
            Self::Loads => "LOADS",
            Self::Contours => "CONTOURS",
            Self::Dimensions => "DIMENSIONS",
            Self::Guides => "GUIDES",
            Self::Text => "TEXT",
        }
    }

    /// In CAD's own palette.
    pub const fn colour(self) -> u8 {
        match self {
            Self::Slip => 1,
            Self::Treatment => 3,
            Self::Water | Self::OpenWater => 150,
            Self::Loads => 6,
            Self::Ground | Self::Structure | Self::Text => 7,
            Self::Dimensions | Self::Guides | Self::OtherSlips => 8,
            Self::Contours => 30,
            Self::Soil => 33,
        }
    }
}

#[derive(Default)]
pub struct Layers {
    /// In the order drawn.
    soils: Vec<String>,
}

impl Layers {
    /// Each soil has a layer of its own, such as `SOIL-2-SOFT-CLAY`.
    pub fn of(&mut self, trace: &Trace) -> (Role, String) {
        let role = Role::of(trace);
        if role != Role::Soil {
            return (role, role.layer().to_owned());
        }
        let known = self.soils.iter().position(|soil| !soil.is_empty() && *soil == trace.name);
        let number = 1 + known.unwrap_or(self.soils.len());
        self.soils.extend(known.is_none().then(|| trace.name.clone()));
        // Its parameters follow the colon.
        let name = trace.name.rsplit_once(": ").map_or(&*trace.name, |(name, _)| name);
        let name = if name.is_ascii() { name.to_ascii_uppercase() } else { String::new() };
        let words = name.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let mut layer = words.fold(format!("{}-{number}", role.layer()), |layer, word| layer + "-" + word);
        layer.truncate(LONGEST_NAME);
        (role, layer)
    }
}
