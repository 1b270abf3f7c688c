//! The wall's section, at any width.

use crate::mechanics::numeric::{Point, tan};

/// The narrowest crest that counts as one.
const LEAST_CREST: f64 = 0.1;

/// Both batters narrow it upward. A face with no toe or heel rises from the base.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub height: f64,
    pub toe: f64,
    pub heel: f64,
    pub footing: f64,
    pub front_batter: f64,
    pub back_batter: f64,
}

/// An area, and its first moments about the toe and the base.
#[derive(Clone, Copy, Debug, Default)]
pub struct Area {
    pub size: f64,
    pub about_toe: f64,
    pub about_base: f64,
}

impl Area {
    /// Of the part of an anticlockwise outline that lies between two levels.
    pub fn of(outline: &[Point], low: f64, high: f64) -> Self {
        let mut area = Self::default();
        for (&(x1, y1), &(x2, y2)) in outline.iter().zip(outline.iter().cycle().skip(1)) {
            let [from, to] = [y1, y2].map(|y| y.clamp(low, high));
            if (to - from).abs() > 0.0 {
                // By Green's theorem; Simpson's rule is exact along a straight side.
                for (y, share) in [(from, 1.0), (from.midpoint(to), 4.0), (to, 1.0)] {
                    let x = x1 + (x2 - x1) * (y - y1) / (y2 - y1);
                    area.add(Self { size: x, about_toe: x * x / 2.0, about_base: x * y }, share * (to - from) / 6.0);
                }
            }
        }
        area
    }

    pub fn add(&mut self, other: Self, times: f64) {
        self.size += times * other.size;
        self.about_toe += times * other.about_toe;
        self.about_base += times * other.about_base;
    }

    pub fn centroid(self) -> Point {
        (self.about_toe / self.size, self.about_base / self.size)
    }
}

impl Shape {
    /// The level from which a face rises.
    fn foot(self, ledge: f64) -> f64 {
        if ledge > 0.0 { self.footing } else { 0.0 }
    }

    /// The x of the crest's front edge.
    pub fn front(self) -> f64 {
        self.toe + (self.height - self.foot(self.toe)) * tan(self.front_batter)
    }

    /// From the crest's back edge to the base's rear corner.
    pub fn setback(self) -> f64 {
        self.heel + (self.height - self.foot(self.heel)) * tan(self.back_batter)
    }

    pub fn narrowest(self) -> f64 {
        self.front() + LEAST_CREST + self.setback()
    }

    pub fn outline(self, width: f64) -> [Point; 8] {
        let (front, back) = (self.foot(self.toe), self.foot(self.heel));
        [
            (0.0, 0.0),
            (width, 0.0),
            (width, back),
            (width - self.heel, back),
            (width - self.setback(), self.height),
            (self.front(), self.height),
            (self.toe, front),
            (0.0, front),
        ]
    }

    /// The soil between the back and the upright through the base's rear corner, where the ground is `rise` higher.
    pub fn soil_outline(self, width: f64, rise: f64) -> [Point; 4] {
        let [_, _, corner, foot, crest, ..] = self.outline(width);
        [foot, corner, (width, self.height + rise), crest]
    }

    /// The soil between two verticals, at which the ground is `rises` above the crest.
    pub fn block_outline(self, (from, to): (f64, f64), rises: [f64; 2]) -> [Point; 4] {
        [(from, 0.0), (to, 0.0), (to, self.height + rises[1]), (from, self.height + rises[0])]
    }
}
