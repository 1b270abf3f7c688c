//! Colours. Lines and text keep a contrast of at least 4.5 to 1 with the paper.

#![expect(clippy::unreadable_literal, reason = "colours are written as in CSS")]

use plotters::style::RGBColor;

use crate::framework::chart::Tone;

#[derive(Clone, Copy, Debug, Default)]
pub struct Palette {
    pub dark: bool,
}

const fn rgb(hex: u32) -> RGBColor {
    RGBColor((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

impl Palette {
    pub fn tone(self, tone: Tone) -> RGBColor {
        self.pick(match tone {
            Tone::Accent => (0x0b6b62, 0x5fd4c4),
            Tone::Ink => (0x1b2429, 0xe6ecee),
            Tone::Muted => (0x58666d, 0xa3b1b7),
            Tone::Water => (0x1f62b8, 0x7fb4f5),
            Tone::Warning => (0xad4a00, 0xf5a862),
            Tone::Sand => (0xf0e4c3, 0x4d452e),
            Tone::Clay => (0xd8ccc2, 0x463c36),
            Tone::Treated => (0xc4e3dc, 0x1f4a45),
            Tone::Concrete => (0xc9cfd2, 0x566167),
            Tone::Fill => (0xe6c79c, 0x5e4729),
            Tone::Ground => (0xe6e4dc, 0x383b38),
        })
    }

    /// Soils of one kind take turns at three colours, which differ in grey too.
    pub fn soil(self, tone: Tone, shade: usize) -> RGBColor {
        let (tint, share) = [(0, 0.0), (0x74854f, 0.25), (0xc4805f, 0.2)][shade % 3];
        let (RGBColor(r, g, b), tint) = (self.tone(tone), rgb(tint));
        let mix = |own: u8, other: u8| (f64::from(own) * (1.0 - share) + f64::from(other) * share) as u8;
        RGBColor(mix(r, tint.0), mix(g, tint.1), mix(b, tint.2))
    }

    pub fn paper(self) -> RGBColor {
        self.pick((0xffffff, 0x182024))
    }

    pub fn grid(self) -> RGBColor {
        self.pick((0xe1e6e8, 0x303b41))
    }

    fn pick(self, (light, dark): (u32, u32)) -> RGBColor {
        rgb(if self.dark { dark } else { light })
    }
}
