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
        })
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
