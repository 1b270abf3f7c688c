//! A drawing layer, as straight segments in the drawing's unit.

use crate::mechanics::numeric::Point;

pub type Segment = [Point; 2];

#[derive(Default)]
pub struct Sketch {
    pub name: String,
    pub segments: Vec<Segment>,
    /// Whether it also has a spline, an ellipse or a line that leaves the plane of x and y.
    pub has_unread: bool,
}
